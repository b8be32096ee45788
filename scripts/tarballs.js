// Packs the built packages. Usage: node scripts/tarballs.js [FOLDER]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { globSync } from 'tinyglobby';

const ROOT = path.join(import.meta.dirname, '..');
const PACKAGES = ['.', 'packages/eslint-plugin', 'packages/codemod', 'packages/isolate'];

const destination = path.resolve(process.argv[2] ?? path.join(ROOT, 'tarballs'));
const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'unsingleton-pack-'));
try {
  fs.mkdirSync(destination, { recursive: true });
  const copies = PACKAGES.map((folder, index) => copyToShip(path.join(ROOT, folder), path.join(stage, `${index}`)));
  const output = execFileSync('npm', ['pack', '--silent', ...copies.map((copy) => `./${path.basename(copy)}`)], {
    cwd: stage,
    encoding: 'utf8',
    shell: process.platform === 'win32',
  });
  for (const name of output.trim().split(/\r?\n/)) {
    // Without the version in its name, a command that installs it stays the same from release to release.
    const tarball = path.join(destination, name.replace(/-\d.*(?=\.tgz$)/, ''));
    fs.copyFileSync(path.join(stage, name), tarball);
    console.log(path.relative('.', tarball));
  }
} finally {
  fs.rmSync(stage, { recursive: true });
}

/** The copy has no scripts, so no package manager asks whether it may run one. */
function copyToShip(folder, copy) {
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  delete manifest.scripts;
  delete manifest.devDependencies;
  for (const file of globSync([...manifest.files, 'README.md', 'LICENSE'], { cwd: folder })) {
    fs.cpSync(path.join(folder, file), path.join(copy, file));
  }
  fs.mkdirSync(copy, { recursive: true });
  fs.writeFileSync(path.join(copy, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  return copy;
}
