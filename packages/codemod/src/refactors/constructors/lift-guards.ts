import { constructionsOf, usesAt, type ClassFact, type Place } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { removeKeepingComments } from '../../edit/blocks.js';
import { removeItems } from '../../edit/lists.js';
import { textForMove } from '../../edit/moves.js';
import type { Guard } from '../../model/classes/constructor-guards.js';
import type { Project } from '../../project/project.js';
import { contains, isWithin, type Edit, type Span } from '../../syntax/edits.js';
import { ancestry, type Tree } from '../../syntax/tree.js';

/** Puts the statements of one branch, with the edits inside them made, in the place of an `if`. */
export function keepBranch(tree: Tree, statement: Node, branch: Node, edits: readonly Edit[]): Edit {
  const inner = branch.type === 'BlockStatement' ? { start: branch.start + 1, end: branch.end - 1 } : branch;
  const others = tree.comments.filter(({ start }) => isWithin(statement, start) && !isWithin(inner, start));
  const indent = tree.indentAt(statement.start);
  const code = textForMove(tree, inner, {
    edits: edits.filter((edit) => contains(inner, edit)),
    from: indent + tree.style.indent,
    to: indent,
  }).trim();
  if (code === '') return removeKeepingComments(tree, statement);
  return tree.replace(statement, [...others.map((comment) => tree.textOf(comment)), code].join(`\n${indent}`));
}

/** What a lifted guard leaves without a use: the flag and its writes, or the token and its parameter. */
export function removeGate(project: Project, owner: ClassFact, { tests, place, statement }: Guard): Edit[] {
  const tree = project.tree(owner.file);
  const uses = usesAt(project.catalog, owner.file, place).filter((use) => !isWithin(statement.test, use.start));
  if (tests === 'flag') {
    const writes = uses.map((use) => tree.nodeOf(use).parent?.parent);
    const isRemovable = (write: Node | null | undefined): write is Node =>
      write?.type === 'ExpressionStatement' &&
      write.parent?.type === 'BlockStatement' &&
      write.parent.parent?.type !== 'TryStatement';
    if (!writes.every(isRemovable)) return [];
    return [...writes.map((write) => removeKeepingComments(tree, write)), ...removeDeclaration(tree, place)];
  }
  const index = uses[0]?.to.index ?? -1;
  const construct = owner.construct && tree.functionNode(owner.construct);
  const parameters = construct?.params ?? [];
  const token = parameters[index];
  if (tests !== 'token' || !construct || token?.type !== 'Identifier') return [];
  const isStillUsed = tree.scopes
    .referencesIn(construct)
    .some(({ node }) => [token.name, 'arguments'].includes(node.name) && !isWithin(statement, node.start));
  if (isStillUsed) return [];
  const calls = constructionsOf(project.catalog, owner).map(({ use, depth }) => tree.nodeOf(use, depth));
  const lists: Span[][] = [parameters, ...calls.map((call) => ('arguments' in call ? call.arguments : []))];
  return [
    ...lists.flatMap((items) => removeItems(tree, items, (item) => item === items[index])),
    ...removeDeclaration(tree, place),
  ];
}

function removeDeclaration(tree: Tree, { holder, path }: Place): Edit[] {
  if (typeof holder === 'string') return [];
  const members = holder.value.kind === 'class' ? holder.value.class.members : [];
  const start = path.length === 0 ? holder.start : members.find((each) => each.static && each.name === path[0])?.start;
  if (start === undefined) return [];
  const node = ancestry(tree.nodeAt(start)).find(({ type }) => /^(VariableDeclaration|PropertyDefinition)$/.test(type));
  const isAlone = node && (node.type !== 'VariableDeclaration' || node.declarations.length === 1);
  return isAlone ? [removeKeepingComments(tree, node)] : [];
}
