import { constructionsOf, usesAt, type ClassFact, type Place } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { removeKeepingComments } from '../../edit/blocks.js';
import type { Project } from '../../project/project.js';
import { editedText, isWithin, type Edit, type Span } from '../../syntax/edits.js';
import { mentions } from '../../syntax/names.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import type { Guard } from '../../model/classes/constructor-guards.js';

/** Puts the statements of one branch, with the edits inside them made, in the place of an `if`. */
export function keepBranch(tree: Tree, statement: Node, branch: Node, edits: readonly Edit[]): Edit {
  const inner = branch.type === 'BlockStatement' ? { start: branch.start + 1, end: branch.end - 1 } : branch;
  const others = tree.comments.filter(({ start }) => isWithin(statement, start) && !isWithin(inner, start));
  const code = editedText(tree.text, inner, edits).trim();
  if (code === '') return removeKeepingComments(tree, statement);
  const indent = tree.indentAt(statement.start);
  const dedented = code.includes('`') ? code : code.replaceAll(`\n${indent}${tree.style.indent}`, `\n${indent}`);
  return tree.replace(statement, [...others.map((comment) => tree.textOf(comment)), dedented].join(`\n${indent}`));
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
  const rest = tree.text.slice(token.end, statement.start) + tree.text.slice(statement.end, construct.end);
  if (mentions(rest, token.name) || mentions(rest, 'arguments')) return [];
  const calls = constructionsOf(project.catalog, owner).map(({ use, depth }) => tree.nodeOf(use, depth));
  const lists = [parameters, ...calls.map((call) => ('arguments' in call ? call.arguments : []))];
  return [...lists.flatMap((items) => removeAt(tree, items, index)), ...removeDeclaration(tree, place)];
}

function removeAt(tree: Tree, items: readonly Span[], index: number): Edit[] {
  const item = items[index];
  if (!item) return [];
  const next = items[index + 1];
  if (next) return [tree.replace({ start: item.start, end: next.start }, '')];
  const end = index === 0 ? tree.find(')', item.end) : item.end;
  return [tree.replace({ start: items[index - 1]?.end ?? item.start, end }, '')];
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
