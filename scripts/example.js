import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const ROOT = path.join(import.meta.dirname, '..');
const VITEST = path.join(ROOT, 'node_modules', 'vitest', 'vitest.mjs');

export const EXAMPLE = path.join(ROOT, 'examples', 'mailer');

/** With this seed, vitest's shuffle runs the example's two tests in the order that fails. */
export const UNLUCKY_SEED = 3;

export const PLUG_IN_CONFIG = `import { isolate } from 'unsingleton/vitest';

export default { plugins: [isolate()] };
`;

/** Copies the example app into an empty folder, where it can be rewritten and tested. */
export function copyExample(folder) {
  fs.cpSync(EXAMPLE, folder, { recursive: true, filter: (source) => path.basename(source) !== 'seams' });
  fs.mkdirSync(path.join(folder, 'node_modules'));
  for (const [name, target] of Object.entries({ vitest: path.dirname(VITEST), unsingleton: ROOT })) {
    fs.symlinkSync(target, path.join(folder, 'node_modules', name), 'junction');
  }
}

export function usePlugIn(folder) {
  fs.writeFileSync(path.join(folder, 'vitest.config.js'), PLUG_IN_CONFIG);
}

export function useSetupFile(folder, file) {
  fs.writeFileSync(path.join(folder, 'vitest.config.js'), `export default { test: { setupFiles: ['./${file}'] } };\n`);
}

/** The arguments with which Node runs the tests under vitest, shuffled by a seed. */
export function shuffled(seed) {
  return [VITEST, 'run', '--no-cache', '--sequence.shuffle.tests', `--sequence.seed=${seed}`];
}

export function runShuffled(folder, seed) {
  const args = [...shuffled(seed), '--reporter=json'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  if (!stdout.startsWith('{')) throw new Error(`vitest did not run:\n${stdout}${stderr}`);
  return JSON.parse(stdout).testResults.flatMap(({ assertionResults, message }) => {
    if (assertionResults.length === 0) throw new Error(`A test file did not load: ${message}`);
    return assertionResults.map(({ title, status }) => ({ title, status }));
  });
}
