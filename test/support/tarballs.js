import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { REPOSITORY, run } from './command.js';

/** Runs a command that must succeed, and may install packages. Gives its output. */
export function succeed(cwd, command, args, options = {}) {
  const env = { ...options.env, NODE_EXTRA_CA_CERTS: process.env.INSTALL_CA_CERTS };
  const { status, stdout, stderr } = run(cwd, command, args, { ...options, env });
  expect(status, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

/** Packs the build for the tests of one file, as `npm run tarballs` does. Gives the folder that will hold them. */
export function packedTarballs() {
  const folder = path.join(os.tmpdir(), `unsingleton-tarballs-${crypto.randomUUID()}`);
  beforeAll(() => succeed(REPOSITORY, process.execPath, ['scripts/tarballs.js', folder]));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}
