import type { Class, Node } from 'oxc-parser';
import { isLineDirective, isUnderDirective } from '../syntax/directives.js';
import { isWithin, type Edit, type Span } from '../syntax/edits.js';
import type { Tree } from '../syntax/tree.js';

/** Indents every line but the first. Write generated code with tabs: they become the file's own indentation. */
export function indented(tree: Tree, code: string, indent: string): string {
  return code
    .split('\n')
    .map((line, index) => {
      const own = line.replace(/^\t+/, (tabs) => tree.style.indent.repeat(tabs.length));
      return index === 0 || own.trim() === '' ? own : indent + own;
    })
    .join('\n');
}

/** The indentation of what a block or a class body holds. */
export function innerIndent(tree: Tree, block: Span, items: readonly Span[]): string {
  const first = items.find(({ start }) => tree.startsLine(start));
  return first ? tree.indentAt(first.start) : tree.indentAt(block.start) + tree.style.indent;
}

export interface Insertion {
  /** The item that it follows. It comes first without one. */
  after?: Span;
  /** Whether blank lines set it apart from its neighbours. */
  apart?: boolean;
}

/** Puts code on lines of its own into a block or a class body. */
export function insertInto(
  tree: Tree,
  block: Span,
  items: readonly Span[],
  code: string,
  { after, apart }: Insertion,
): Edit[] {
  const indent = innerIndent(tree, block, items);
  const text = indented(tree, code, indent);
  const previous = after ?? { start: block.start, end: block.start + 1 };
  const at = tree.endWithComment(previous);
  const next = items.find(({ start }) => start >= previous.end);
  const before = after && apart ? '\n\n' : '\n';
  if (at === tree.lineEnd(at)) {
    const needsGap = apart && next && !/^\r?\n[ \t]*\r?\n/.test(tree.text.slice(at, at + 200));
    return [tree.insert(at, `${before}${indent}${text}${needsGap ? '\n' : ''}`)];
  }
  if (!code.includes('\n') && !code.includes('//') && isUnderDirective(tree, at)) {
    const separator = /[;}]$/.test(code) || !next ? '' : ';';
    return [tree.insert(at, ` ${code}${separator}${tree.text[at] === ' ' ? '' : ' '}`)];
  }
  const gap = { start: at, end: at + (/^[ \t]*/.exec(tree.text.slice(at, at + 200))?.[0].length ?? 0) };
  const edits = [tree.replace(gap, `${before}${indent}${text}\n${next ? indent : tree.indentAt(block.start)}`)];
  // A body on one line is opened up at its end too.
  const last = items.at(-1);
  if (next && last && /^[ \t]*$/.test(tree.text.slice(last.end, block.end - 1))) {
    edits.push(tree.replace({ start: last.end, end: block.end - 1 }, `\n${tree.indentAt(block.start)}`));
  }
  return edits;
}

export function insertMember(tree: Tree, owner: Class, code: string, where: Insertion): Edit[] {
  return insertInto(tree, owner.body, owner.body.body, code, where);
}

/** Removes a member or a statement with its comments, and a blank line that would be left doubled. */
export function removeWithComments(tree: Tree, node: Node): Edit {
  const edit = tree.remove({ start: tree.startWithComments(node), end: tree.endWithComment(node) });
  const before = tree.text.slice(Math.max(edit.start - 200, 0), edit.start);
  const blankAfter = /^[ \t]*\r?\n/.exec(tree.text.slice(edit.end, edit.end + 200))?.[0];
  const blankBefore = /\n([ \t]*\r?\n)$/.exec(before)?.[1];
  if (blankAfter && (blankBefore || /\{[ \t]*\r?\n$|^$/.test(before)))
    return { ...edit, end: edit.end + blankAfter.length };
  const closesNext = /^[ \t]*(\}|$)/.test(tree.text.slice(edit.end, edit.end + 200));
  return blankBefore && closesNext ? { ...edit, start: edit.start - blankBefore.length } : edit;
}

/** Joins neighbours into one node each, so that removing them leaves no stray blank line. */
export function runsOf(tree: Tree, nodes: readonly Node[]): Node[] {
  const runs: Node[] = [];
  for (const node of nodes.toSorted((a, b) => a.start - b.start)) {
    const run = runs.at(-1);
    if (run && tree.text.slice(tree.endWithComment(run), tree.startWithComments(node)).trim() === '')
      run.end = node.end;
    else runs.push({ ...node });
  }
  return runs;
}

/** Removes a statement, a field or a variable. Its comments stay, since they may say more than it does. */
export function removeKeepingComments(tree: Tree, node: Node): Edit {
  const span = { start: tree.startWithComments(node), end: tree.endWithComment(node) };
  const comments = tree.commentsIn(span);
  // A directive that stayed would come to cover the next line.
  if (comments.every(isLineDirective)) return removeWithComments(tree, node);
  const directive = comments.findLast(({ end }) => end <= node.start);
  const removed = directive && isLineDirective(directive) ? { start: directive.start, end: node.end } : node;
  const inside = tree.comments.filter(({ start }) => isWithin(node, start)).map((comment) => tree.textOf(comment));
  if (inside.length === 0) return tree.remove(removed);
  const indent = tree.indentAt(node.start);
  return tree.replace(removed, inside.join(`\n${indent}`) + (tree.lineEnd(node.end) === node.end ? '' : `\n${indent}`));
}

/** Where the comments that belong to a statement start. Those above the first one may be the file's header. */
export function startWithOwnComments(tree: Tree, statement: Span): number {
  const start = tree.startWithComments(statement);
  const isFirst = !tree.program.body.some(({ end }) => end <= statement.start);
  const comments = tree.text.slice(start, statement.start);
  const isHeader = isFirst && (!comments.startsWith('/**') || /copyright|licen[cs]e|@(file|flow|jsx)/i.test(comments));
  return isHeader ? statement.start : start;
}
