import { WHOLE_MODULE } from '@unsingleton/analysis';
import type { Project } from '../project/project.js';
import type { Edit } from '../syntax/edits.js';
import type { Tree } from '../syntax/tree.js';
import { appendToFile, enumeratorOf, exportedLiteral, exportFrom, filesSharingExports, isModule } from './exports.js';

/**
 * The keyword and the edits that export a top-level class or function. Gives nothing where importers would notice: in
 * a barrel that has the name already, in code that goes through all exports, or on the one object that the file exports.
 */
export function exportDeclaration(
  project: Project,
  tree: Tree,
  name: string,
): { keyword: string; edits: Edit[] } | undefined {
  // What a script declares is global.
  if (!isModule(project, tree)) return { keyword: '', edits: [] };
  const isTaken = [...filesSharingExports(project, tree.file)].some((file) => project.facts(file)?.exports.has(name));
  const whole = tree.facts.exports.get(WHOLE_MODULE);
  const isCallable =
    whole?.root.kind === 'binding' && whole.path.length === 0 && /^(class|function)$/.test(whole.root.value.kind);
  if (isTaken || (whole && !isCallable) || enumeratorOf(project, tree.file, () => true)) return undefined;
  const binding = tree.facts.bindings.find((each) => each.topLevel && each.name === name);
  const added = exportFrom(tree, name, (binding?.start ?? 0) < (exportedLiteral(tree)?.start ?? 0));
  return (
    added && { keyword: added.keyword, edits: added.statement ? [appendToFile(tree, added.statement)] : added.edits }
  );
}
