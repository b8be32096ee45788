import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { remember } from '@unsingleton/analysis';
import manifest from '../../package.json' with { type: 'json' };
import type { ScannedSingleton, ScanReport } from '../api/types.js';
import { count, printable } from '../text.js';
import { lineHashes } from './sarif-line-hashes.js';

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

// The limits of GitHub's code scanning. It refuses a run with more results, and shows the most severe of the rest.
const MOST_RESULTS = 25_000;
const MOST_RESULTS_SHOWN = 5000;
const MOST_RELATED_LOCATIONS = 100;

/** Files are read relative to `folder`. */
export function sarifLog({ singletons, problems }: ScanReport, folder = '.'): object {
  const mostReached = singletons.toSorted((a, b) => b.accesses.length - a.accesses.length);
  const kept = new Set(mostReached.slice(0, MOST_RESULTS));
  const shown = new Set(mostReached.slice(0, MOST_RESULTS_SHOWN));
  const hashes = new Map<string, string[]>();
  const lineHashOf = ({ file, line }: ScannedSingleton): string | undefined =>
    remember(hashes, file, () => lineHashes(fs.readFileSync(path.resolve(folder, file), 'utf8')))[line - 1];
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
    invocations: [
      { executionSuccessful: true, toolExecutionNotifications: [...notifications, ...limitsMet(singletons.length)] },
    ],
    columnKind: 'utf16CodeUnits',
    results: singletons
      .filter((each) => kept.has(each))
      .map((each) => resultOf(each, shown.has(each), lineHashOf(each))),
  };
  return { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
}

function limitsMet(total: number): object[] {
  if (total <= MOST_RESULTS_SHOWN) return [];
  const leftOut = total > MOST_RESULTS ? ` The ${total - MOST_RESULTS} least reached are left out.` : '';
  const text = `Of ${total} singletons, the ${MOST_RESULTS_SHOWN} most reached are warnings and the others are notes.${leftOut}`;
  return [{ level: 'warning', message: { text } }];
}

function resultOf(singleton: ScannedSingleton, isShown: boolean, lineHash: string | undefined): object {
  const { id, name, kind, file, line, accesses, command, dependsOn, state } = singleton;
  const advice = command ? ` To preview a rewrite, run: ${command}` : '';
  // GitHub reads only the line's hash. For other consumers, this one outlives edits to the declaration.
  const fingerprint = createHash('sha256').update(id).digest('hex').slice(0, 32);
  return {
    ruleId: kind,
    ruleIndex: Object.keys(KINDS).indexOf(kind),
    level: isShown ? 'warning' : 'note',
    message: plainText(
      `${name} is a singleton (${kind}) with ${count(accesses.length, 'access', 'accesses')}.${advice}`,
    ),
    locations: [locationOf(file, { startLine: line })],
    relatedLocations: accesses.slice(0, isShown ? MOST_RELATED_LOCATIONS : 0).map((access, index) => ({
      id: index + 1,
      ...locationOf(access.file, { startLine: access.line, startColumn: access.column }),
      message: { text: 'Reached here.' },
    })),
    partialFingerprints: { primaryLocationLineHash: lineHash, 'singletonId/v1': fingerprint },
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
