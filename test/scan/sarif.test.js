import fs from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../support/command.js';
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
