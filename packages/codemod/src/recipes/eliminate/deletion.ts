import { reference, type Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { applyEdits, isWithin, type Edit } from '../../edit/edits.js';
import { removeWithComments } from '../../edit/members.js';
import { mentions } from '../../edit/names.js';
import { ancestry, type Tree } from '../../edit/tree.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { hasLoadEffects } from './file-names.js';
import type { Subject } from './subject.js';

/** Removes the accessor, its slot, and a reset that nothing calls. */
export function deletionEdits(project: Project, { singleton, accessor, entry }: Subject): Edit[] {
  const tree = project.tree(singleton.file);
  const [slot] = accessor.slots;
  const starts = [
    entry.fn ? (entry.member?.start ?? (entry.path.length > 1 ? entry.fn.start : entry.binding.start)) : undefined,
    slot.member?.start ?? (slot.path.length === 0 ? (slot.holder as Binding).start : undefined),
    ...[...slot.clears, ...slot.fills.filter(({ fn }) => !fn)].map(({ fn, start }) => fn?.start ?? start),
  ];
  const nodes = [...new Set(starts.flatMap((start) => (start === undefined ? [] : [declarationAt(tree, start)])))];
  if (!entry.member && entry.path.length === 1 && entry.fn) checkOnlyImported(project, entry.binding);
  return removeTogether(tree, nodes);
}

function declarationAt(tree: Tree, start: number): Node {
  const node = ancestry(tree.nodeAt(start)).find(
    ({ parent }) => parent?.type === 'ClassBody' || parent?.type === 'Program',
  );
  const declaration = node?.type === 'ExportNamedDeclaration' ? node.declaration : node;
  const isShared = declaration?.type === 'VariableDeclaration' && declaration.declarations.length > 1;
  const isLiteralMember = ancestry(tree.nodeAt(start)).some(
    ({ type }) => type === 'ObjectExpression' || type === 'CallExpression',
  );
  if (!node || isShared || isLiteralMember || node.type === 'ExportDefaultDeclaration') {
    throw new Skip('unsupported-shape', 'Its accessor or slot is declared together with something else.');
  }
  return node;
}

/** A doc comment goes with what it describes. Any other may say more, and stays. */
function removeTogether(tree: Tree, nodes: Node[]): Edit[] {
  const edits: Edit[] = [];
  for (const node of nodes.sort((a, b) => a.start - b.start)) {
    const span = { start: tree.startWithComments(node), end: tree.endWithComment(node) };
    const kept = tree.comments.filter(({ start }) => isWithin(span, start) && !tree.text.startsWith('/**', start));
    const edit =
      kept.length === 0
        ? removeWithComments(tree, node)
        : tree.replace(span, kept.map((each) => tree.textOf(each)).join(`\n${tree.indentAt(node.start)}`));
    edits.push({ ...edit, start: Math.max(edit.start, edits.at(-1)?.end ?? 0) });
  }
  return edits;
}

function checkOnlyImported(project: Project, binding: Binding): void {
  const isListed = ({ program }: Tree): boolean =>
    program.body.some(
      (node) =>
        node.type === 'ExportNamedDeclaration' &&
        node.specifiers.some(({ local }) => 'name' in local && local.name === binding.name),
    );
  const files = project.files.filter(({ path, text }) => project.facts(path) && mentions(text, binding.name));
  const user = files.find(
    ({ path }) =>
      project.facts(path)?.format === 'commonjs' ||
      isListed(project.tree(path)) ||
      (!project.isEditable(path) && localFor(project, path, binding)),
  );
  if (user) throw new Skip('unsupported-shape', `${user.path} exports or requires its accessor by name.`);
}

function localFor({ linker }: Project, file: string, binding: Binding): Binding | undefined {
  return linker.host.facts(file)?.bindings.find((each) => {
    const target = each.file !== binding.file && each.topLevel ? linker.resolve(file, reference(each)) : undefined;
    return target?.kind === 'binding' && target.binding === binding && target.path.length === 0;
  });
}

/** Drops the import of the singleton from each file that no longer names it. */
export function unusedImportEdits(
  project: Project,
  { entry, singleton }: Subject,
  edits: readonly Edit[],
  isDeleted: boolean,
): Edit[] {
  const changed = new Set(edits.map(({ file }) => file));
  const files =
    isDeleted && !entry.member
      ? project.files.filter(({ text }) => text.includes(entry.binding.name)).map(({ path }) => path)
      : changed;
  return [...files].flatMap((file) => {
    const local = localFor(project, file, entry.binding);
    if (!local) return [];
    const tree = project.tree(file);
    const removal = removeImport(tree, local, hasLoadEffects(project, singleton.file));
    const own = edits.filter((edit) => edit.file === file);
    const canRemove = removal && !own.some((edit) => edit.start < removal.end && removal.start < edit.end);
    const code = canRemove
      ? applyEdits(tree.text, [...own, removal]).replace(/\/\/.*|\/\*[^]*?\*\/|(['"]).*?\1/g, '')
      : local.name;
    return removal && !mentions(code, local.name) ? [removal] : [];
  });
}

function removeImport(tree: Tree, { start }: Binding, keepsLoading: boolean): Edit | undefined {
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
