import { isTestFile } from '@unsingleton/analysis';
import { enumeratorOf, exportFrom, isModule } from '../edit/exports.js';
import { conventionOf } from '../project/frameworks.js';
import type { Project } from '../project/project.js';
import type { Tree } from '../syntax/tree.js';
import { Skip } from './skip-reasons.js';

/** Checks that a file can have one more export, and that nothing would notice. A function is hoisted. */
export function checkCanExport(project: Project, tree: Tree, { isHoisted = false } = {}): void {
  const convention = conventionOf(tree);
  if (convention) throw new Skip('framework-file', `${tree.file} is ${convention.what}, and would need a new export.`);
  if (!isModule(project, tree)) throw new Skip('cannot-export', 'The file is a script, not a module.');
  if (!exportFrom(tree, 'name', isHoisted)) {
    const isAssigned = tree.program.body.some(({ type }) => type === 'TSExportAssignment');
    throw new Skip('cannot-export', isAssigned ? 'The file has an `export =`.' : 'What the file exports is frozen.');
  }
  const enumerator = enumeratorOf(project, tree.file, (file) => !isTestFile(file));
  if (enumerator)
    throw new Skip('cannot-export', `${enumerator} goes through all exports of the file, and would see a new one.`);
}
