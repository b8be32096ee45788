import { unwrap } from '@unsingleton/analysis';
import type { IfStatement, Node } from 'oxc-parser';
import { quoted } from '../../edit/imports.js';
import { codeFor } from '../../edit/template.js';
import { acceptsEmpty, emptyValue, isEager, type Cell } from '../../refactors/statics/cells.js';
import type { ClassModel } from '../../refactors/statics/class-model.js';
import { hasStatementsAround, isStaticArrow } from '../../refactors/statics/receiver.js';
import {
  cellAccesses,
  isAssigned,
  isCalled,
  type CellAccess,
  type Preamble,
} from '../../refactors/statics/redirect.js';
import { isWithin, type Edit } from '../../syntax/edits.js';
import { isEmptyValue } from '../../syntax/nodes.js';
import { ancestry, outermostWrapper } from '../../syntax/tree.js';

/** Whether all state is lazy slots behind methods, which can then ask for a slot of their own without a helper. */
export function needsNoHelper(model: ClassModel, cells: readonly Cell[]): boolean {
  const hasMethod = model.singleton.accessors.every(({ entries }) => entries.some(({ fn }) => fn));
  const isInBody = ({ node, host }: CellAccess): boolean => !isCalled(host) || hasStatementsAround(host, node);
  return (
    hasMethod && cells.every((cell) => cell.isSlot && !isEager(cell)) && cellAccesses(model, cells).every(isInBody)
  );
}

/** Keeps a member from taking the instance that its class inherits for its own. */
export function askForOwnSlots(model: ClassModel): Preamble {
  const { tree } = model;
  const isModern = Math.min(tree.compiler.lib, tree.isTypeScript ? Infinity : tree.compiler.target) >= 2022;
  const hasOwn = isModern ? 'Object.hasOwn' : 'Object.prototype.hasOwnProperty.call';
  return (accesses, receiver) => {
    const lines: string[] = [];
    const edits: Edit[] = [];
    for (const cell of new Set(accesses.map((access) => access.cell))) {
      const own = accesses.filter((access) => access.cell === cell).sort((a, b) => a.node.start - b.node.start);
      const read = own.find(({ node }) => !isAssigned(node));
      const key = quoted(tree, cell.staticName);
      if (!read || asksAlready(tree.textOf(read.host), cell.staticName)) continue;
      const self = (receiver.declaration ? undefined : receiverAt(model, read)) ?? receiver.at(read.node);
      const lacksOwn = `!${hasOwn}(${self}, ${key})`;
      const check = own[0] === read ? emptinessCheck(own, receiver.body) : undefined;
      if (check) edits.push(addAlternative(model, check.test, lacksOwn));
      else lines.push(guardLine(model, lacksOwn, emptySlot(model, self, cell), read.host));
    }
    return { lines, edits };
  };
}

function addAlternative({ tree }: ClassModel, { start }: Node, test: string): Edit {
  const lineStart = tree.lineStart(start);
  // The rest of the line grows by a `self.`.
  const fits = tree.lineEnd(start) - lineStart + test.length + ' || self.'.length <= tree.style.width;
  const indent = tree.indentAt(start) + tree.style.indent.repeat(2);
  return tree.insert(start, fits ? `${test} || ` : `${test} ||\n${indent}`);
}

function asksAlready(code: string, name: string): boolean {
  return [...code.matchAll(/\bhasOwn(?:Property)?(?:\.call)?\((?:[\w$.]+,\s*)?['"]([^'"]+)['"]\s*\)/g)].some(
    ([, key]) => key === name,
  );
}

/** `this` or a variable for it, where the access goes through that already. */
function receiverAt({ references, tree }: ClassModel, { node, host }: CellAccess): string | undefined {
  const reference = references.find((each) => each.access === node);
  const isKept = reference?.node.type !== 'Identifier' && reference?.form !== 'name' && !isStaticArrow(host);
  return reference && isKept
    ? tree.textOf(outermostWrapper(reference.node)).replace(/^[^]* as [^]*$/, '($&)')
    : undefined;
}

function emptySlot(model: ClassModel, self: string, cell: Cell): string {
  const code = codeFor(model.tree);
  const empty = emptyValue(cell);
  if (acceptsEmpty(model, cell)) return code`${self}.${cell.staticName} = ${empty};`;
  if (model.tree.compiler.lib < 2015) return code`${self}.${cell.staticName} = ${empty}!;`;
  return code`Object.assign(${self}, { ${cell.staticName}: ${empty} });`;
}

function guardLine({ tree }: ClassModel, test: string, statement: string, host: Node): string {
  const line = `if (${test}) ${statement}`;
  const fits = tree.indentAt(host.start).length + tree.style.indent.length + line.length <= tree.style.width;
  const writesBraces = /^\s*if \(.*\{\r?$/m.test(tree.text) && !/^\s*if \(.*\) [^{\n]*[^{\s&|(,]\r?$/m.test(tree.text);
  return fits && !writesBraces ? line : `if (${test}) {\n\t${statement}\n}`;
}

/** `if (!slot) { slot = … }` or `if (!slot) throw …` at the top of a body, after which the slot is the class's own. */
function emptinessCheck([first, second]: CellAccess[], body: Node | undefined): IfStatement | undefined {
  const statement = first && ancestry(first.node).find(({ parent }) => parent === body);
  if (!first || statement?.type !== 'IfStatement') return undefined;
  const asked = outermostWrapper(first.node).parent;
  const isNegated = asked?.type === 'UnaryExpression' && asked.operator === '!';
  const isCompared =
    asked?.type === 'BinaryExpression' &&
    isEmptyValue(asked.right) &&
    (asked.operator === '==' ||
      (asked.operator === '===' && (asked.right.type === 'Literal') === (emptyValue(first.cell) === 'null')));
  if (!asked || !(isNegated || isCompared)) return undefined;
  const isAlternative = ancestry(asked)
    .slice(1)
    .filter((node) => isWithin(statement.test, node.start))
    .every((node) => node.type === 'LogicalExpression' && node.operator === '||');
  const { consequent } = statement;
  const steps = consequent.type === 'BlockStatement' ? consequent.body : [consequent];
  const isNextInside = second !== undefined && second.node.start < consequent.end;
  const fills =
    isNextInside &&
    steps.some(
      (step) => step.type === 'ExpressionStatement' && unwrap(step.expression) === outermostWrapper(second.node).parent,
    );
  const leaves = !isNextInside && /^(Throw|Return)Statement$/.test(steps.at(-1)?.type ?? '');
  return isAlternative && ((fills && isAssigned(second.node)) || leaves) ? statement : undefined;
}
