import { appendToFile } from '../../../edit/exports.js';
import type { Project } from '../../../project/project.js';
import type { PlannedFile } from '../../../project/sources.js';
import { pascalCase } from '../../../syntax/names.js';
import type { Construction } from '../accessor/construction.js';
import type { Subject } from '../subject.js';
import { Draft } from './draft.js';
import { takeFreedName } from './freed-names.js';
import { dropUnusedDeclarations } from './unused-declarations.js';
import { dropExports, dropUnusedImports } from './unused-imports.js';

/** Clears away what the edits have left without a purpose. `construction` is set where the accessor is deleted. */
export function tidied(
  project: Project,
  subject: Subject,
  planned: PlannedFile[],
  construction?: Construction,
): PlannedFile[] {
  const draft = new Draft(project, planned);
  const functions = construction?.plumbing.functions.filter(({ path }) => path.length === 0) ?? [];
  const deleted = functions.map(({ binding }) => binding);
  for (const binding of deleted) dropExports(project, draft, binding);
  if (construction) dropUnusedDeclarations(project, draft, subject.singleton.file);
  dropUnusedImports(project, draft, deleted);
  const pairs = [
    subject.namesAs('value'),
    subject.namesAs('provider'),
    ...functions.map(({ name }) => [name, `root${pascalCase(name)}`]),
  ];
  for (const [wanted, given] of pairs) takeFreedName(project, draft, wanted as string, given as string);
  for (const file of draft.paths) keepModule(project, draft, file);
  return draft.files;
}

/** TypeScript takes a file without imports and exports for a script, whose names are global. */
function keepModule(project: Project, draft: Draft, file: string): void {
  if (project.facts(file)?.format !== 'module') return;
  const tree = draft.tree(file);
  if (!tree.isTypeScript || tree.program.body.some(({ type }) => /Import|Export/.test(type))) return;
  const original = project.tree(file);
  const statement = `export {}${original.style.semicolon}`;
  // An emptied file has no line left whose end an edit could copy.
  const lineEnd = original.text.includes('\r\n') ? '\r\n' : '\n';
  draft.apply(file, [
    tree.text.trim()
      ? appendToFile(tree, statement)
      : tree.replace({ start: 0, end: tree.text.length }, statement + lineEnd),
  ]);
}
