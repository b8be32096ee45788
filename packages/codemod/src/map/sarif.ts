import { createHash } from 'node:crypto';
import manifest from '../../package.json' with { type: 'json' };
import type { ScannedSingleton, ScanReport } from '../api/types.js';
import { count, printable } from '../text.js';

const KINDS: Record<ScannedSingleton['kind'], { name: string; description: string; recipes: string }> = {
  accessor: {
    name: 'Accessor singleton',
    description: 'A method, getter, field or function hands out one stored object.',
    recipes: 'inject, resettable, subclass or eliminate',
  },
  'static-state': {
    name: 'Static state',
    description: "A class's static fields change after its module has loaded.",
    recipes: 'resettable, subclass or extract-class',
  },
  'module-state': {
    name: 'Module state',
    description: 'A top-level variable, object or collection changes after its module has loaded.',
    recipes: 'resettable or extract-class',
  },
  'exported-instance': {
    name: 'Exported instance',
    description: 'A module exports one object that holds changing state.',
    recipes: 'inject or resettable',
  },
  global: { name: 'Global state', description: 'State is kept on the global object.', recipes: 'resettable' },
};

// GitHub's code scanning shows no more than these.
const MOST_RELATED_LOCATIONS = 100;

export function sarifLog({ singletons, problems }: ScanReport): object {
  const rules = Object.entries(KINDS).map(([id, { name, description, recipes }]) => ({
    id,
    shortDescription: { text: name },
    fullDescription: { text: description },
    help: { text: `${description} Tests that change it affect each other. Try the recipe ${recipes}.` },
    defaultConfiguration: { level: 'warning' },
    properties: { tags: ['maintainability', 'testability'] },
  }));
  const notifications = problems.map(({ file, message }) => ({
    level: 'error',
    message: plainText(message),
    locations: [locationOf(file)],
  }));
  const run = {
    tool: { driver: { name: 'unsingleton', version: manifest.version, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    columnKind: 'utf16CodeUnits',
    results: singletons.map(resultOf),
  };
  return { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
}

function resultOf({ id, name, kind, file, line, accesses, command, dependsOn, state }: ScannedSingleton): object {
  const advice = command ? ` To preview a rewrite, run: ${command}` : '';
  // From the id alone, so that an alert outlives edits that move the declaration or change its accesses.
  const fingerprint = createHash('sha256').update(id).digest('hex').slice(0, 32);
  return {
    ruleId: kind,
    ruleIndex: Object.keys(KINDS).indexOf(kind),
    level: 'warning',
    message: plainText(
      `${name} is a singleton (${kind}) with ${count(accesses.length, 'access', 'accesses')}.${advice}`,
    ),
    locations: [locationOf(file, { startLine: line })],
    relatedLocations: accesses.slice(0, MOST_RELATED_LOCATIONS).map((access, index) => ({
      id: index + 1,
      ...locationOf(access.file, { startLine: access.line, startColumn: access.column }),
      message: { text: 'Reached here.' },
    })),
    partialFingerprints: { primaryLocationLineHash: `${fingerprint}:1`, 'singletonId/v1': fingerprint },
    properties: { id, state, dependsOn },
  };
}

function locationOf(file: string, region?: object): object {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region } };
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
function plainText(text: string): { text: string } {
  return {
    text: printable(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}
