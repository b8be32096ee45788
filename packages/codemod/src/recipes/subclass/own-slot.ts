import { unwrap } from '@unsingleton/analysis';
import type { IfStatement, Node } from 'oxc-parser';
import { quoted } from '../../edit/imports.js';
import { setModifiers } from '../../edit/modifiers.js';
import { ifStatement } from '../../edit/statements.js';
import { codeFor } from '../../edit/template.js';
import { referencesIn } from '../../model/classes/class-model.js';
import { ownPropertyAskedBy } from '../../model/classes/generated.js';
import { isStaticArrow, isStaticInitializer } from '../../model/classes/members.js';
import { emptyValueOf } from '../../model/state/fields.js';
import { repeatOf } from '../../model/state/initial-values.js';
import { acceptsEmpty, isEager, type OwnField } from '../../refactors/statics/own-fields.js';
import { hasStatementsAround } from '../../refactors/statics/receiver.js';
import { fieldAccesses, isAssigned, type FieldAccess, type Preamble } from '../../refactors/statics/redirect.js';
import type { SingletonClass } from '../../refactors/statics/singleton-class.js';
import { isUnderDirective } from '../../syntax/directives.js';
import { contains, isWithin, type Edit } from '../../syntax/edits.js';
import { isEmptyValue, statementsOf } from '../../syntax/nodes.js';
import { hasName } from '../../syntax/references.js';
import { ancestry, outermostWrapper } from '../../syntax/tree.js';

const MOST_QUESTIONS = 3;

/**
 * Whether all state is behind methods, which can then ask for a field of their own without a helper. That suits lazy slots,
 * and a hidden field or two that few methods read.
 */
export function needsNoHelper(model: SingletonClass, fields: readonly OwnField[]): boolean {
  const hasMethod = model.singleton.accessors.every(({ entries }) => entries.some(({ fn }) => fn));
  const accesses = fieldAccesses(model, fields);
  const isInBody = ({ node, host, field }: FieldAccess): boolean =>
    isStaticInitializer(host) ? field.isSlot : hasStatementsAround(host, node);
  // A field that an earlier run has served in this way stays so.
  const asked = new Set(accesses.filter((each) => asksAlready(model, each)).map(({ field }) => field));
  const questions = accesses.flatMap(({ field, host, node }) =>
    field.isSlot || asked.has(field) || isAssigned(node) ? [] : `${field.name} ${host.start}`,
  );
  return (
    hasMethod &&
    fields.every((field) =>
      field.isSlot ? !isEager(field) : (asked.has(field) && field.initial) || startsPlainly(model, field),
    ) &&
    accesses.every(isInBody) &&
    new Set(questions).size <= MOST_QUESTIONS
  );
}

/** Whether only the class's members reach a field, and its first value is short and the same whenever it is worked out. */
function startsPlainly({ project, tree, node }: SingletonClass, field: OwnField): boolean {
  const { initial, declaration, isPrivate, isBuiltAtLoad, steps, uses } = field;
  if (!initial || !declaration || !contains(declaration, initial) || !isPrivate || isBuiltAtLoad || steps) return false;
  const repeat = repeatOf(project, tree, initial);
  return (
    (repeat === 'constant' || repeat === 'fresh') &&
    !('accessibility' in declaration && declaration.accessibility === 'protected') &&
    !tree.textOf(initial).includes('\n') &&
    tree.scopes.freeReferencesIn(initial).every(({ variable, kind }) => !variable || kind === 'type') &&
    uses.every(({ use }) => use.file === tree.file && isWithin(node, use.start))
  );
}

/** Keeps a member from taking the instance that its class inherits for its own. */
export function askForOwnSlots(model: SingletonClass): Preamble {
  const { tree } = model;
  // Where nothing says which engines run a JavaScript file, a built-in of 2022 may be missing.
  const isKnown = tree.isTypeScript || tree.source.package.node !== undefined || hasName(tree.program, 'hasOwn');
  const hasOwn = isKnown && tree.allows('Object.hasOwn') ? 'Object.hasOwn' : 'Object.prototype.hasOwnProperty.call';
  return (accesses, receiver) => {
    const lines: string[] = [];
    const edits: Edit[] = [];
    for (const field of new Set(accesses.map((access) => access.field))) {
      const own = accesses.filter((access) => access.field === field).sort((a, b) => a.node.start - b.node.start);
      const read = own.find(({ node }) => !isAssigned(node));
      const key = quoted(tree, field.staticName);
      if (!read || asksAlready(model, read) || isAssignedBefore(own, read, receiver.body)) continue;
      const self = (receiver.declaration ? undefined : receiverAt(model, read)) ?? receiver.at(read.node);
      const isOwn = `${hasOwn}(${self}, ${key})`;
      const joined = own[0] === read && field.isSlot ? joinCheck(model, own, receiver.body, isOwn) : undefined;
      if (joined) edits.push(...joined);
      else lines.push(ifStatement(tree, `!${isOwn}`, firstAssignment(model, self, field)));
      if (!field.isSlot) edits.push(...setModifiers(tree, field.declaration as Node, { readonly: false }));
    }
    return { lines, edits };
  };
}

function isAssignedBefore([first]: FieldAccess[], read: FieldAccess, body: Node | undefined): boolean {
  const statement = first && isAssigned(first.node) ? outermostWrapper(first.node).parent?.parent : undefined;
  return statement?.type === 'ExpressionStatement' && statement.parent === body && statement.end <= read.node.start;
}

/** Adds the question to the `if` by which the member asks for its instance, where that does the whole job. */
function joinCheck(
  { tree }: SingletonClass,
  accesses: FieldAccess[],
  body: Node | undefined,
  isOwn: string,
): Edit[] | undefined {
  const [first] = accesses;
  const statement = first && ancestry(first.node).find(({ parent }) => parent === body);
  if (statement?.type !== 'IfStatement') return undefined;
  const added = asksIfEmpty(accesses, statement)
    ? `!${isOwn} ||`
    : returnsIfFilled(accesses, statement) && `${isOwn} &&`;
  if (!added) return undefined;
  const { start } = statement.test;
  // Each access on the line comes to start with `this`.
  const shrinks = accesses
    .filter(({ node }) => tree.lineStart(node.start) === tree.lineStart(start))
    .reduce((sum, { node, field }) => sum + node.end - node.start - `this.${field.staticName}`.length, 0);
  if (tree.lineEnd(start) - tree.lineStart(start) + added.length - shrinks < tree.style.width)
    return [tree.insert(start, `${added} `)];
  if (isUnderDirective(tree, start)) return undefined;
  const { consequent, test, alternate } = statement;
  const [outer, { indent }] = [tree.indentAt(start), tree.style];
  if (consequent.type === 'BlockStatement') return [tree.insert(start, `${added}\n${outer}${indent.repeat(2)}`)];
  const gap = { start: test.end, end: consequent.start };
  const isOneLine = tree.textOf(gap) === ') ' && tree.lineEnd(start) === consequent.end;
  if (alternate || !isOneLine) return undefined;
  return [
    tree.insert(start, `${added} `),
    tree.replace(gap, `) {\n${outer}${indent}`),
    tree.insert(consequent.end, `\n${outer}}`),
  ];
}

/** `if (slot) return slot;`, after which the member fills the slot before it reads it again. */
function returnsIfFilled([first, ...others]: FieldAccess[], statement: IfStatement): boolean {
  const next = others.find(({ node }) => node.start >= statement.end)?.node;
  const assignment = next && isAssigned(next) ? outermostWrapper(next).parent : undefined;
  return (
    statement.test === first?.node &&
    !statement.alternate &&
    statementsOf(statement.consequent).at(-1)?.type === 'ReturnStatement' &&
    assignment?.parent?.parent === statement.parent &&
    !others.some(({ node }) => node !== next && assignment && isWithin(assignment, node.start))
  );
}

function asksAlready(model: SingletonClass, { host, field }: FieldAccess): boolean {
  return referencesIn(model, host).some(
    ({ use, access }) =>
      ownPropertyAskedBy(use) === field.staticName ||
      (use.path[0] === 'hasOwnProperty' && access?.parent && hasName(access.parent, field.staticName)),
  );
}

/** `this` or a variable for it, where the access goes through that already. */
function receiverAt({ references, tree }: SingletonClass, { node, host }: FieldAccess): string | undefined {
  const reference = references.find((each) => each.access === node);
  const isKept = reference?.node.type !== 'Identifier' && reference?.form !== 'name' && !isStaticArrow(host);
  if (!reference || !isKept) return undefined;
  const outer = outermostWrapper(reference.node);
  return outer.type === 'TSAsExpression' ? `(${tree.textOf(outer)})` : tree.textOf(outer);
}

function firstAssignment(model: SingletonClass, self: string, field: OwnField): string {
  const code = codeFor(model.tree);
  if (!field.isSlot) return code`${self}.${field.staticName} = ${model.tree.textOf(field.initial as Node)};`;
  const empty = emptyValueOf(field);
  if (acceptsEmpty(field)) return code`${self}.${field.staticName} = ${empty};`;
  if (!model.tree.allows('es2015-library')) return code`${self}.${field.staticName} = ${empty}!;`;
  return code`Object.assign(${self}, { ${field.staticName}: ${empty} });`;
}

/** `if (!slot) { slot = … }` or `if (!slot) throw …` at the top of a body, after which the slot is the class's own. */
function asksIfEmpty([first, second]: FieldAccess[], statement: IfStatement): boolean {
  if (!first) return false;
  const asked = outermostWrapper(first.node).parent;
  const isNegated = asked?.type === 'UnaryExpression' && asked.operator === '!';
  const isCompared =
    asked?.type === 'BinaryExpression' &&
    isEmptyValue(asked.right) &&
    (asked.operator === '==' ||
      (asked.operator === '===' && (asked.right.type === 'Literal') === (emptyValueOf(first.field) === 'null')));
  if (!asked || !(isNegated || isCompared) || !isWithin(statement.test, asked.start)) return false;
  const isAlternative = ancestry(asked)
    .slice(1)
    .filter((node) => isWithin(statement.test, node.start))
    .every((node) => node.type === 'LogicalExpression' && node.operator === '||');
  const { consequent } = statement;
  const steps = statementsOf(consequent);
  const isNextInside = second !== undefined && second.node.start < consequent.end;
  const fills =
    isNextInside &&
    steps.some(
      (step) => step.type === 'ExpressionStatement' && unwrap(step.expression) === outermostWrapper(second.node).parent,
    );
  const leaves = !isNextInside && /^(Throw|Return)Statement$/.test(steps.at(-1)?.type ?? '');
  return isAlternative && ((fills && isAssigned(second.node)) || leaves);
}
