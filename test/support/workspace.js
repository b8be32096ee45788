import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that lasts for the current test. A content is text, bytes, `{ link }` for a symbolic link, or else JSON. */
export function temporaryProject(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'unsingleton-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (typeof content === 'string' || Buffer.isBuffer(content)) fs.writeFileSync(file, content);
    else if (content.link) fs.symlinkSync(content.link, file);
    else fs.writeFileSync(file, JSON.stringify(content));
  }
}

/** Every file but git's own, by path, with each byte as one character. */
export function contentsOf(folder) {
  const files = fs.readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const names = files.map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)));
  const own = names.filter((name) => !name.startsWith(`.git${path.sep}`)).sort();
  return Object.fromEntries(own.map((name) => [name, fs.readFileSync(path.join(folder, name), 'latin1')]));
}

export function git(folder, args, input) {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false', 'core.autocrlf=false'];
  const command = [...settings.flatMap((setting) => ['-c', setting]), ...args];
  return execFileSync('git', command, { cwd: folder, input, encoding: 'utf8', stdio: 'pipe' });
}

export function commitAll(folder) {
  git(folder, ['init']);
  git(folder, ['add', '--all']);
  git(folder, ['commit', '--message', 'Start']);
  return folder;
}
