import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const ROOT = path.join(import.meta.dirname, '..');

export const EXAMPLE = path.join(ROOT, 'examples', 'mailer');

/** With this seed, vitest's shuffle runs the example's two tests in the order that fails. */
export const UNLUCKY_SEED = 3;

/** Copies the example app into an empty folder, where it can be rewritten and tested. */
export function copyExample(folder) {
  fs.cpSync(EXAMPLE, folder, { recursive: true, filter: (source) => path.basename(source) !== 'seams' });
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
}

export function useSetupFile(folder, file) {
  fs.writeFileSync(path.join(folder, 'vitest.config.js'), `export default { test: { setupFiles: ['./${file}'] } };\n`);
}

/** Runs the folder's tests under vitest, shuffled by a seed. */
export function runShuffled(folder, seed) {
  const vitest = path.join(ROOT, 'node_modules', 'vitest', 'vitest.mjs');
  const flags = ['--no-cache', '--reporter=json', '--sequence.shuffle.tests', `--sequence.seed=${seed}`];
  const { stdout, stderr } = spawnSync(process.execPath, [vitest, 'run', ...flags], { cwd: folder, encoding: 'utf8' });
  if (!stdout.startsWith('{')) throw new Error(`vitest did not run:\n${stdout}${stderr}`);
  return JSON.parse(stdout).testResults.flatMap(({ assertionResults, message }) => {
    if (assertionResults.length === 0) throw new Error(`A test file did not load: ${message}`);
    return assertionResults.map(({ title, status }) => ({ title, status }));
  });
}
