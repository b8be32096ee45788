import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import os from 'node:os';

const PACKAGE = 'matrix-react-sdk@3.114.0';
const CACHE = path.join(os.tmpdir(), 'unsingleton-bench', PACKAGE);

function sourcesIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .sort();
}

function download() {
  const unpacked = path.join(CACHE, 'package', 'src');
  if (fs.existsSync(unpacked)) return unpacked;
  fs.mkdirSync(CACHE, { recursive: true });
  const tarball = execFileSync('npm', ['pack', '--silent', PACKAGE], { cwd: CACHE, encoding: 'utf8' }).trim();
  execFileSync('tar', ['xzf', tarball, 'package/src'], { cwd: CACHE });
  return unpacked;
}

/** A project that holds the package's own TypeScript, once or several times over. */
export function corpus(copies) {
  const source = download();
  const names = sourcesIn(source);
  const folder = path.join(CACHE, `times-${copies}`);
  const manifest = path.join(folder, 'package.json');
  const files = Array.from({ length: copies }, (_, copy) =>
    names.map((name) => path.join('src', `copy${copy}`, name)),
  ).flat();
  if (!fs.existsSync(manifest)) {
    files.forEach((file, index) => fs.cpSync(path.join(source, names[index % names.length]), path.join(folder, file)));
    fs.writeFileSync(
      path.join(folder, 'tsconfig.json'),
      JSON.stringify({ compilerOptions: { strict: true, target: 'esnext', jsx: 'preserve' } }),
    );
    fs.writeFileSync(manifest, JSON.stringify({ private: true, type: 'module' }));
  }
  return { folder, files };
}
