import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { sarifLog } from '../../packages/codemod/src/map/sarif.ts';
import { lineHashes } from '../../packages/codemod/src/map/sarif-line-hashes.ts';
import { REPOSITORY } from '../support/command.js';
import { temporaryProject } from '../support/workspace.js';
import { ODD, ODD_FILE, scanAs, SHOP } from './projects.js';

const SCHEMA = path.join(REPOSITORY, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');

function validRun(files) {
  const log = JSON.parse(scanAs('sarif', files));
  const ajv = new Ajv({ schemaId: 'auto', format: 'full' });
  ajv.addMetaSchema(
    JSON.parse(fs.readFileSync(path.join(REPOSITORY, 'node_modules/ajv/lib/refs/json-schema-draft-04.json'))),
  );
  const validate = ajv.compile(JSON.parse(fs.readFileSync(SCHEMA)));
  expect(validate({ ...log, version: '1' })).toBe(false);
  expect(validate(log), ajv.errorsText(validate.errors)).toBe(true);
  return log.runs[0];
}

test('has a result for each singleton, and a notification for each file that could not be read', () => {
  const { results, tool, invocations } = validRun({ ...SHOP, 'src/broken.ts': 'class {' });
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(Array(4).fill('accessor'));
  expect(results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'src/App.ts' },
    region: { startLine: 2 },
  });
  expect(results[0].relatedLocations).toHaveLength(4);
  const [notification] = invocations[0].toolExecutionNotifications;
  expect(notification.locations[0].physicalLocation.artifactLocation.uri).toBe('src/broken.ts');
});

test('keeps fingerprints apart, and the same when code moves', () => {
  const fingerprintsOf = (files) =>
    Object.fromEntries(validRun(files).results.map((result) => [result.properties.id, result.partialFingerprints]));
  const before = fingerprintsOf(SHOP);
  expect(new Set(Object.values(before).map(JSON.stringify)).size).toBe(4);
  expect(fingerprintsOf({ ...SHOP, 'src/App.ts': `\n\n${SHOP['src/App.ts']}`, 'src/main.ts': '' })).toEqual(before);
});

test('keeps names and paths as text', () => {
  const [{ message, locations }] = validRun(ODD).results;
  expect(message.text).toContain('{{0}} \\[b\\](1)');
  const url = new URL(locations[0].physicalLocation.artifactLocation.uri, 'file:///');
  expect(decodeURIComponent(url.pathname)).toBe(`/${ODD_FILE}`);
});

test('is valid with no singletons', () => {
  expect(validRun({ 'package.json': '{}', 'a.js': '' }).results).toEqual([]);
});

// The expected hashes are those that the tests of GitHub's `upload-sarif` action give for these texts.
test('hashes a line as GitHub does', () => {
  expect(lineHashes('')).toEqual(['c129715d7a2bc9a3:1']);
  const hashes = ['271789c17abda88f:1', '54703d4cd895b18:1', '180aee12dab6264:1', 'a23a3dc5e078b07b:1'];
  expect(lineHashes('a\nb\nc\nd')).toEqual(hashes);
  expect(lineHashes('\ta \r\nb\rc\n d')).toEqual(hashes);
  const [first, second] = lineHashes('let one;\n'.repeat(30));
  expect(second).toBe(first.replace(':1', ':2'));
});

test("gives each result its line's hash", () => {
  const [{ partialFingerprints }] = validRun(SHOP).results;
  expect(partialFingerprints.primaryLocationLineHash).toBe(lineHashes(SHOP['src/App.ts'])[1]);
});

test('stays within the results that GitHub accepts, and has it show the most reached', () => {
  const access = { file: 'a.js', line: 1, column: 1 };
  const singletons = Array.from({ length: 25_002 }, (_, index) => ({
    id: `a.js#s${index}`,
    name: `s${index}`,
    kind: 'global',
    ...access,
    accesses: index === 25_001 ? [access] : [],
  }));
  const [{ results, invocations }] = sarifLog({ singletons, problems: [] }, temporaryProject({ 'a.js': '' })).runs;
  expect(results).toHaveLength(25_000);
  expect(results.filter(({ level }) => level === 'warning')).toHaveLength(5000);
  expect(results.at(-1)).toMatchObject({ level: 'warning', properties: { id: 'a.js#s25001' } });
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('The 2 least reached are left out');
});
