#!/usr/bin/env node
// An install from git is built by a script. Where scripts were off, this file is all that there is.
import fs from 'node:fs';

const cli = new URL('../packages/codemod/dist/cli.js', import.meta.url);

if (fs.existsSync(cli)) {
  await import(cli);
} else {
  process.stderr.write(
    'error: unsingleton was installed from git without running its build script, so it has no code.\n' +
      'Install it again with scripts allowed, or install the tarball that `npm run tarballs` makes in a clone.\n',
  );
  process.exitCode = 2;
}
