import { RuleTester } from '@typescript-eslint/rule-tester';
import { afterAll, describe, it } from 'vitest';
import plugin from '../src/index.ts';

Object.assign(RuleTester, { afterAll, describe, it });

const CONFIG = 'class Config { static one; static get(url) { return (Config.one ??= new Config(url)); } }';

/** For each rule: code on one line, the text that is underlined, and the message. */
const REPORTS = {
  'no-instance-access': [`${CONFIG} Config.get().url;`, 'Config.get()', 'access'],
  'no-module-state': ['let count = 0; export const next = () => ++ count;', 'count', 'module-state'],
  'no-singleton-class': [CONFIG, 'Config', 'accessor'],
  'require-reset': [`${CONFIG} it('a', () => { Config.get().url = 1; });`, 'Config.get().url', 'change'],
  'no-ignored-arguments': [CONFIG, 'get', 'ignored'],
  'no-async-init-race': ['export let db; export async function f() { db ??= await a(); }', 'db ??= await a()', 'race'],
  'no-shared-subclass-instance': [`${CONFIG} class Local extends Config {}`, 'Local', 'shared'],
  'no-singleton-serialization': [`${CONFIG} use({ ...Config.get() });`, '...Config.get()', 'singleton'],
};

for (const [name, [code, underlined, messageId]] of Object.entries(REPORTS)) {
  const column = code.indexOf(underlined) + 1;
  new RuleTester().run(name, plugin.rules[name], {
    valid: [{ code, options: [{ allow: ['Config', 'count', 'db'] }] }],
    invalid: [{ code, errors: [{ messageId, column, endColumn: column + underlined.length }] }],
  });
}
