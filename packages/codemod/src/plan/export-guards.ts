import { isTestFile, WHOLE_MODULE, type Use } from '@unsingleton/analysis';
import { enumeratorOf, exportFrom, isModule } from '../edit/exports.js';
import { conventionOf } from '../project/frameworks.js';
import type { Project } from '../project/project.js';
import type { Tree } from '../syntax/tree.js';
import { Skip } from './skip-reasons.js';

/** Checks that a file can have one more export, and that nothing would notice. */
export function checkCanExport(project: Project, tree: Tree): void {
  const convention = conventionOf(tree);
  if (convention) throw new Skip('framework-file', `${tree.file} is ${convention.what}, and would need a new export.`);
  if (!isModule(project, tree)) throw new Skip('cannot-export', 'The file is a script, not a module.');
  if (!exportFrom(tree, 'name', true)) throw new Skip('cannot-export', 'The file has an `export =`.');
  if (tree.facts.exports.has(WHOLE_MODULE) && tree.facts.uses.some(locksAnObject)) {
    throw new Skip('cannot-export', 'What the file exports may be frozen.');
  }
  const enumerator = enumeratorOf(project, tree.file, (file) => !isTestFile(file));
  if (enumerator)
    throw new Skip('cannot-export', `${enumerator} goes through all exports of the file, and would see a new one.`);
}

function locksAnObject({ root, path: [owner, method = ''] }: Use): boolean {
  return root.kind === 'global' && owner === 'Object' && ['freeze', 'seal', 'preventExtensions'].includes(method);
}
