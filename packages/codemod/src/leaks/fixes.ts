import { isTestFile } from '@unsingleton/analysis';
import type { ScannedSingleton } from '../api/types.js';
import { shellWord } from '../text.js';

const RECIPE_FOR: Record<ScannedSingleton['kind'], string> = {
  accessor: 'inject',
  'exported-instance': 'inject',
  'module-state': 'extract-class',
  'static-state': 'extract-class',
  global: 'resettable',
};

/** The command that removes the cause, or a comment where no recipe applies. `known` are those that `scan` found. */
export function fixFor(id: string, known: readonly ScannedSingleton[]): string {
  const singleton = known.find((each) => each.id === id);
  if (!singleton)
    return `# ${id} is not a singleton that \`scan\` lists, so no recipe applies. Have the test put it back.`;
  const { kind, name, file, accesses } = singleton;
  const isNameEnough = name !== 'default' && known.filter((each) => each.name === name).length === 1;
  // `inject` edits the users, so its paths have to hold them too.
  const users =
    RECIPE_FOR[kind] === 'inject' ? accesses.map((access) => access.file).filter((each) => !isTestFile(each)) : [];
  const folders = new Set([file, ...users].map(topFolderOf));
  return ['unsingleton', RECIPE_FOR[kind], ...folders, '--only', isNameEnough ? name : id].map(shellWord).join(' ');
}

export function topFolderOf(file: string): string {
  const folder = /^(\.\.\/)*[^/]+/.exec(file)?.[0] ?? '.';
  return folder.startsWith('-') ? `./${folder}` : folder;
}
