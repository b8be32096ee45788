import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const ENTRY_POINTS = {
  'eslint-plugin': ['src/index.ts'],
  codemod: ['src/cli.ts', 'src/index.ts'],
};

for (const [name, entryPoints] of Object.entries(ENTRY_POINTS)) {
  const folder = path.join(import.meta.dirname, '..', 'packages', name);
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  rmSync(path.join(folder, 'dist'), { recursive: true, force: true });
  await build({
    absWorkingDir: folder,
    entryPoints,
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  });
}
