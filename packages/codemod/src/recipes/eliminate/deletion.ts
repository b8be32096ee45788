import type { Binding } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isWithin, type Edit } from '../../edit/edits.js';
import { removeWithComments, runsOf } from '../../edit/members.js';
import { mentions } from '../../edit/names.js';
import { ancestry, type Tree } from '../../edit/tree.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import type { Subject } from './subject.js';
import { localsFor } from './unused-imports.js';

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
  for (const node of runsOf(tree, nodes)) {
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
      (!project.isEditable(path) && localsFor(project, path, binding).length > 0),
  );
  if (user) throw new Skip('unsupported-shape', `${user.path} exports or requires its accessor by name.`);
}
