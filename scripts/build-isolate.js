import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const ROOT = path.join(import.meta.dirname, '..');
const FOLDER = path.join(ROOT, 'packages', 'isolate');
const DIST = path.join(FOLDER, 'dist');

// jest requires its parts, and `require` is the quickest way into every other runner.
const COMMONJS = {
  vitest: 'vitest/plugin',
  'vitest-worker': 'vitest/worker',
  jest: 'jest/config',
  'jest-runner': 'jest/runner',
  'jest-sequencer': 'jest/sequencer',
  'jest-setup': 'jest/setup',
  'jest-transformer': 'jest/transformer',
  mocha: 'node/mocha',
  'node-test': 'node/node-test',
};
const MODULES = { 'vitest-setup': 'vitest/setup', 'node-hooks': 'node/hooks' };

export async function buildIsolate() {
  fs.rmSync(DIST, { recursive: true, force: true });
  await bundle({ entryPoints: { instrument: 'src/instrument/index.ts' }, format: 'esm' });
  // Cached output is good for as long as the code that made it is the same.
  const hash = createHash('sha1').update(fs.readFileSync(path.join(DIST, 'instrument.js')));
  for (const name of ['runners/jest/transformer.ts', 'instrument/source-maps.ts']) {
    hash.update(fs.readFileSync(path.join(FOLDER, 'src', name)));
  }
  const define = { BUILD_ID: JSON.stringify(hash.digest('hex')) };
  await Promise.all([
    bundle({ entryPoints: runnerEntries(MODULES), format: 'esm', define }),
    bundle({
      entryPoints: runnerEntries(COMMONJS),
      format: 'cjs',
      outExtension: { '.js': '.cjs' },
      define: { ...define, 'import.meta.dirname': '__dirname', 'import.meta.filename': '__filename' },
    }),
  ]);
  fs.cpSync(path.join(FOLDER, 'types'), DIST, { recursive: true });
}

function runnerEntries(entries) {
  return Object.entries(entries).map(([out, name]) => ({ out, in: `src/runners/${name}.ts` }));
}

function bundle(options) {
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(FOLDER, 'package.json'), 'utf8'));
  return build({
    absWorkingDir: FOLDER,
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    external: [...Object.keys(dependencies), 'vitest', 'oxc-resolver'],
    // npm, which builds an install from git, does not link the workspace.
    alias: { '@unsingleton/analysis': path.join(ROOT, 'packages/analysis/src') },
    ...options,
  });
}
