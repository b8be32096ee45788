import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { contentsOf, temporaryProject } from '../../../../test/support/workspace.js';
import { Journal } from '../../src/write/journal.js';

const entriesFor = (file) => [
  { file, original: btoa('old') },
  { file, wrote: 'absent' },
];

function restore(entries) {
  const folder = temporaryProject({
    'outside/kept.js': 'kept',
    'project/link': { link: '../outside' },
    'project/dangling.js': { link: '../outside/new.js' },
    'project/.unsingleton-journal': [{ pid: 0 }, ...entries].map((entry) => `${JSON.stringify(entry)}\n`).join(''),
  });
  const root = path.join(folder, 'project');
  const journal = new Journal(root);
  journal.checkStaysInside([root]);
  journal.restore();
  return root;
}

test('a journal in the format of the first release is restored', () => {
  const root = restore([{ folder: 'gone' }, ...entriesFor('a.js')]);
  expect(contentsOf(root)['a.js']).toBe('old');
  expect(fs.existsSync(path.join(root, '.unsingleton-journal'))).toBe(false);
});

test.each([
  [entriesFor('../outside/new.js'), 'outside the project'],
  [entriesFor('src/../../outside/new.js'), 'outside the project'],
  [[{ folder: '../outside' }], 'outside the project'],
  [entriesFor('link/new.js'), 'through a link'],
  [entriesFor('dangling.js'), 'through a link'],
  [entriesFor('sub/.git/config'), "git's own"],
  [entriesFor(5), 'damaged'],
  [[{ file: 'a.js', original: {} }], 'damaged'],
])('%j is refused', (entries, cause) => {
  expect(() => restore([...entriesFor('a.js'), ...entries])).toThrow(cause);
});
