import type { MethodDefinition, Node } from 'oxc-parser';
import { indented, innerIndent, insertInto, removeWithComments } from '../../edit/blocks.js';
import { appendParameters } from '../../edit/lists.js';
import { accessKeyword, changeAccess } from '../../edit/modifiers.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { ClassModel } from '../../refactors/statics/class-model.js';
import { editedText, type Edit } from '../../syntax/edits.js';
import { freeName, mentions, namePattern } from '../../syntax/names.js';
import { constructorsOf } from '../../syntax/nodes.js';
import { isOpenMixin } from './mixin-types.js';
import type { Signatures } from './signatures.js';
import type { SplitTies } from './ties.js';

/** Whether the constructor has work left for the mixin. */
export function buildsAnything(
  { node }: ClassModel,
  construct: MethodDefinition,
  { before, after }: SplitTies,
): boolean {
  const rest =
    construct.value.body?.body.filter((statement) => !before.includes(statement) && !after.includes(statement)) ?? [];
  return construct.value.params.length > 0 || rest.length > 0 || node.superClass !== null;
}

/** Fits the constructor to the mixin's class, which is public and always has a parent. */
export function mixinConstructorEdits(
  model: ClassModel,
  construct: MethodDefinition,
  { before, after }: SplitTies,
): Edit[] {
  const { tree, node } = model;
  const { value } = construct;
  const edits = [
    ...constructorsOf(node).flatMap((each) => changeAccess(tree, node, each, 'public')),
    ...withoutOverlap([...before, ...after].map((statement) => removeWithComments(tree, statement))),
  ];
  if (node.superClass || !value.body) return edits;
  const args = isOpenMixin(model)
    ? `...${freeName(['args', 'baseArguments'], (name) => mentions(tree.textOf(value), name))}`
    : '';
  const typed = tree.isTypeScript ? `${args}: any[]` : (tree.compiler.checkJs ? '/** @type {any[]} */ ' : '') + args;
  return [
    ...edits,
    ...(args ? appendParameters(tree, value, [typed]) : []),
    ...insertInto(tree, value.body, value.body.body, `super(${args})${tree.style.semicolon}`, {}),
  ];
}

/** Two neighbours may each take the blank line between them. */
function withoutOverlap(removals: Edit[]): Edit[] {
  return removals.map((edit, index) => ({ ...edit, start: Math.max(edit.start, removals[index - 1]?.end ?? 0) }));
}

/** The constructor that the class still needs: to stay private, or to guard and fill its slot. */
export function classConstructor(
  model: ClassModel,
  construct: MethodDefinition,
  ties: SplitTies,
  signatures: Signatures,
  edits: readonly Edit[],
): string | undefined {
  const { tree, node, members } = model;
  const access = construct.accessibility ?? 'public';
  if (access === 'public' && ties.before.length + ties.after.length === 0) return undefined;
  const { value } = construct;
  const parameters = signatures.parameters(value);
  const tied = [...ties.before, ...ties.after].map((statement) => tree.textOf(statement)).join('\n');
  const isReworked = value.params.some(
    (each) =>
      each.type !== 'Identifier' &&
      (tree.textOf(each).match(/[\w$]+/g) ?? []).some(
        (word) =>
          /^[a-z]/.test(word) && new RegExp(`(?<![\\w$.'"])${namePattern(word)}\\b(?![^'"]*['"]\\))`).test(tied),
      ),
  );
  if (constructorsOf(node).length > 1 || mentions(tree.textOf(value), 'arguments') || isReworked) {
    throw new Skip('unsupported-shape', 'Its constructor cannot be split from its arguments; run open first.');
  }
  const indent = innerIndent(tree, node.body, members);
  const inner = value.body ? innerIndent(tree, value.body, value.body.body) : indent;
  const written = (statement: Node): string =>
    editedText(
      tree.text,
      { start: tree.startWithComments(statement), end: tree.endWithComment(statement) },
      edits,
    ).replaceAll('\r\n', '\n');
  const statements = [
    ...ties.before.map(written),
    `super(${parameters.map(({ argument }) => argument).join(', ')})${tree.style.semicolon}`,
    ...ties.after.map(written),
  ];
  const keyword = construct.accessibility ? accessKeyword(tree, node, access) : '';
  const heading = indented(tree, `${keyword}constructor${signatures.parameterList(value)}`, indent);
  return `${indent}${heading} {\n${statements.map((statement) => inner + statement).join('\n')}\n${indent}}`;
}

/** For a constructor that stays whole in the class, which now has a parent. */
export function insertSuper(
  { tree }: ClassModel,
  { value: { body } }: MethodDefinition,
  { before }: SplitTies,
): Edit[] {
  return body ? insertInto(tree, body, body.body, `super()${tree.style.semicolon}`, { after: before.at(-1) }) : [];
}
