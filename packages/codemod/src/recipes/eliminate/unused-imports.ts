import {
  extractFacts,
  isInvocation,
  parseSource,
  reference,
  runsAtLoad,
  type Binding,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { applyEdits, type Edit } from '../../edit/edits.js';
import { mentions } from '../../edit/names.js';
import { ancestry, topStatement, Tree } from '../../edit/tree.js';
import type { PlannedFile } from '../../plan/plan.js';
import type { Project } from '../../project/project.js';
import { namesIn } from '../inject/access-demand.js';
import { Inertness } from '../inject/checks/inertness.js';
import { hasLoadEffects } from './file-names.js';

/** The imports by which a file has another file's declaration: by name, or as a namespace that it was used through. */
export function localsFor({ linker, uses }: Project, file: string, binding: Binding): Binding[] {
  const roots = new Set(uses.usesOf(binding).map(({ use }) => use.root));
  return (linker.host.facts(file)?.bindings ?? []).filter((each) => {
    const target = each.file !== binding.file && each.topLevel ? linker.resolve(file, reference(each)) : undefined;
    if (target?.kind === 'namespace') return roots.has(each);
    return target?.kind === 'binding' && target.binding === binding && target.path.length === 0;
  });
}

/** Drops the imports of a declaration from each file that no longer names it once the plan is made. */
export function withoutUnusedImports(
  project: Project,
  planned: PlannedFile[],
  binding: Binding,
  isDeleted: boolean,
): PlannedFile[] {
  const texts = new Map(planned.map(({ path, text }) => [path, text]));
  for (const source of project.files) {
    const { path } = source;
    const isAffected = texts.has(path) || (isDeleted && mentions(source.text, binding.name));
    // `exports.Clock = require('./clock').Clock` is no import, though nothing in its file names it.
    for (const local of isAffected
      ? localsFor(project, path, binding).filter((each) => each.declaration !== 'export')
      : []) {
      const text = texts.get(path) ?? source.text;
      const tree = new Tree({ ...source, text }, extractFacts(path, text, parseSource(path, text).program.body));
      const edit = editIfUnused(project, tree, local, binding);
      if (edit) texts.set(path, applyEdits(text, [edit]));
    }
  }
  return [...texts].map(([path, text]) => ({ path, text }));
}

function editIfUnused(project: Project, tree: Tree, local: Binding, binding: Binding): Edit | undefined {
  const declared = tree.facts.bindings.find(({ name, topLevel }) => topLevel && name === local.name);
  if (!declared) return undefined;
  const statement = topStatement(tree.nodeAt(declared.start));
  const isUsed = tree.program.body.some((node) => node !== statement && namesIn(node).has(local.name));
  const hadValueUse = project.facts(tree.file)?.uses.some(({ root }) => root === local);
  const isTypeNow = isUsed && hadValueUse && !tree.facts.uses.some(({ root }) => root === declared);
  if (isUsed && !isTypeNow) return undefined;
  // A barrel loads more than the file that declares it.
  const from = local.value.kind === 'reference' ? local.value.root : undefined;
  const imported = from?.kind === 'module' ? project.linker.imported(tree.file, from.specifier)?.file : undefined;
  const keepsLoading = mayShowLoadOrder(project, imported ?? binding.file);
  if (!isUsed) return removeImport(tree, declared.start, keepsLoading);
  return keepsLoading ? loadFirst(tree, statement) : undefined;
}

/** Whether loading a file later than before could be seen: it, or one that it loads, acts at load or is in a cycle. */
function mayShowLoadOrder(project: Project, file: string): boolean {
  const callsAtLoad = (use: Use): boolean =>
    runsAtLoad(use.fn) && use.root.kind !== 'global' && use.path.some(isInvocation) && !new Inertness(project).of(use);
  return [...project.modules.loadedBy(file)].some(
    (each) =>
      hasLoadEffects(project, each) ||
      project.facts(each)?.uses.some(callsAtLoad) ||
      project.modules.importsAtLoad(each).includes(file),
  );
}

/** TypeScript drops an import that only types use, and with it the loading of that module. */
function loadFirst(tree: Tree, statement: Node | undefined): Edit | undefined {
  if (!tree.isTypeScript || statement?.type !== 'ImportDeclaration') return undefined;
  const bare = `import ${tree.textOf(statement.source)}`;
  return tree.text.includes(bare) ? undefined : tree.insert(statement.start, `${bare}${tree.style.semicolon}\n`);
}

function removeImport(tree: Tree, start: number, keepsLoading: boolean): Edit | undefined {
  const nodes = ancestry(tree.nodeAt(start));
  const statement = nodes.at(-2);
  const item = nodes.find(({ type }) => /^Import\w*Specifier$|^Property$/.test(type));
  const items: Node[] =
    statement?.type === 'ImportDeclaration'
      ? statement.specifiers
      : item?.parent?.type === 'ObjectPattern'
        ? item.parent.properties
        : [];
  if (!statement || (statement.type === 'VariableDeclaration' && statement.declarations.length > 1)) return undefined;
  if (item && items.length > 1) {
    const [previous, next] = [items[items.indexOf(item) - 1], items[items.indexOf(item) + 1]];
    if (next?.type === item.type) return tree.replace({ start: item.start, end: next.start }, '');
    if (previous?.type === item.type) return tree.replace({ start: previous.end, end: item.end }, '');
    return item.type === 'ImportDefaultSpecifier'
      ? tree.replace({ start: item.start, end: tree.find('{', item.end) }, '')
      : previous && tree.replace({ start: previous.end, end: tree.find('}', item.end) + 1 }, '');
  }
  if (!keepsLoading) return tree.remove(statement);
  const source = statement.type === 'ImportDeclaration' ? statement.source : undefined;
  return source && tree.replace({ start: statement.start, end: source.start }, 'import ');
}
