// Writes the rule table, and each rule's header and options, from the built plugin. With `--check` it only compares.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const ROOT = path.join(import.meta.dirname, '..');
const GENERATOR = path.join(ROOT, 'node_modules/eslint-doc-generator/dist/bin/eslint-doc-generator.js');

// The generator takes the rules' prefix from the plugin's name, not from its namespace, so it is shown another name.
const standIn = path.join(ROOT, 'node_modules/.rule-docs');
fs.mkdirSync(standIn, { recursive: true });
fs.writeFileSync(path.join(standIn, 'package.json'), '{ "type": "module", "main": "index.js" }');
fs.writeFileSync(
  path.join(standIn, 'index.js'),
  `import plugin from '../../packages/eslint-plugin/dist/index.js';
   export default { ...plugin, meta: { name: 'eslint-plugin-unsingleton' } };`,
);

const options = [
  '--path-rule-doc=../../docs/rules/{name}.md',
  '--path-rule-list=../../docs/rules.md',
  '--config-emoji=essential,🎯',
  '--config-emoji=testable,🧪',
  ...process.argv.slice(2),
];
process.exitCode = spawnSync(process.execPath, [GENERATOR, ...options], { cwd: standIn, stdio: 'inherit' }).status ?? 1;
