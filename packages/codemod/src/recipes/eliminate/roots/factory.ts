import { ownMembers, qualifiedName, unwrap, type FunctionNode } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { exportDeclaration } from '../../../edit/export-declaration.js';
import { filesSharingExports } from '../../../edit/exports.js';
import { textForMove } from '../../../edit/moves.js';
import type { Project } from '../../../project/project.js';
import { isWithin, type Edit, type Span } from '../../../syntax/edits.js';
import { freeName, pascalCase } from '../../../syntax/names.js';
import { someBelow } from '../../../syntax/nodes.js';
import type { Tree } from '../../../syntax/tree.js';
import { presentMembers, unionMembers } from '../../../syntax/type-text.js';
import type { Memo } from '../accessor/memo.js';
import { writtenIn, type AccessorPart, type AccessorParts } from '../accessor/parts.js';
import type { FileNames } from '../file-names.js';
import type { Subject } from './subject.js';

/** The accessor, cut down to a function that builds a new object at each call: `getDb` becomes `createDb`. */
export interface Factory {
  edits: Edit[];
  calleeIn(names: FileNames, kind: 'value' | 'type'): string;
}

export function factoryFor(project: Project, subject: Subject, parts: AccessorParts, memo: Memo): Factory | undefined {
  const { tree, accessor } = parts;
  const fn = accessor?.fn;
  const label = accessor && labelOf(accessor);
  const built = fn && builtBy(parts, fn, memo);
  if (!accessor?.declaration || !fn?.body || !label || !built || !memo.parameters.every(isPlainParameter))
    return undefined;
  const { binding, path, declaration } = accessor;
  const isEager = !isWithin(fn, built.start);
  if (isEager && someBelow(built, ({ type }) => type === 'ThisExpression')) return undefined;
  const noun = pascalCase(subject.noun);
  const isMember = path.length > 0;
  const isTaken = (name: string): boolean =>
    isMember
      ? ownMembers(binding).some((each) => each.name === name) ||
        project.uses.usesOf(binding).some((each) => each.path[0] === name)
      : tree.scopes.isTaken(name) ||
        [...filesSharingExports(project, tree.file)].some((file) => project.facts(file)?.exports.has(name));
  const isOwnClass = isMember && noun === pascalCase(binding.name);
  const name = freeName([...(isOwnClass ? ['create'] : []), `create${noun}`, `build${noun}`], isTaken);
  const needsExport = !isMember && declaration.type !== 'ExportNamedDeclaration' && binding.declaration !== 'export';
  const exported = needsExport ? exportDeclaration(project, tree, name) : { keyword: '', edits: [] };
  const isHidden = 'accessibility' in declaration && /^pr/.test(declaration.accessibility ?? '');
  if (!exported || isHidden || accessor.name[0] === '#' || !binding.topLevel) return undefined;

  const isGetter = accessor.fact?.kind === 'getter';
  const keyword = (word: string): number => tree.find(word, declaration.start);
  const [first, last] = [fn.params[0], fn.params.at(-1)];
  const doc = tree.comments.find(
    ({ start, value }) => start >= tree.startWithComments(declaration) && start < declaration.start && value[0] === '*',
  );
  const asyncAt = keyword('async ');
  return {
    edits: [
      ...(doc ? [tree.remove(doc)] : []),
      ...(exported.keyword ? [tree.insert(declaration.start, exported.keyword)] : exported.edits),
      ...(fn.async ? [tree.replace({ start: asyncAt, end: asyncAt + 'async '.length }, '')] : []),
      tree.replace({ start: isGetter ? keyword('get ') : label.start, end: label.end }, name),
      ...(first && last && memo.parameters.length === 0
        ? [tree.replace({ start: tree.text.lastIndexOf('(', first.start) + 1, end: tree.find(')', last.end) }, '')]
        : []),
      ...returnTypeEdits(parts, fn),
      bodyEdit(tree, fn.body, tree.indentAt(declaration.start), memo.preparation, built),
    ],
    calleeIn: (names, kind) =>
      isMember ? `${names.nameFor(binding, kind)}.${name}` : names.nameForExport(tree.file, name, kind),
  };
}

/** The node with the name of a function, unless it is exported as the default. */
function labelOf({ declaration, fn }: AccessorPart): Node | undefined {
  if (!fn || declaration?.type === 'ExportDefaultDeclaration') return undefined;
  if (fn.type === 'FunctionDeclaration') return fn.id ?? undefined;
  const { parent } = fn;
  if (parent?.type === 'VariableDeclarator') return parent.id.typeAnnotation ? undefined : parent.id;
  if (parent?.type === 'AssignmentExpression')
    return parent.left.type === 'MemberExpression' && !parent.left.computed ? parent.left.property : undefined;
  const isTyped = parent?.type === 'PropertyDefinition' && parent.typeAnnotation;
  return parent && 'key' in parent && parent.key.type === 'Identifier' && !isTyped ? parent.key : undefined;
}

/** What the factory returns. The root awaits it, since an `await` in the factory would take one more turn. */
function builtBy({ tree, slot }: AccessorParts, fn: FunctionNode, { build }: Memo): Node | undefined {
  if (!fn.async) return build;
  const node = unwrap(build);
  const promise = node.type === 'AwaitExpression' ? node.argument : build;
  const { type } = writtenIn(slot);
  const keepsPromise = !tree.isTypeScript || qualifiedName(unionMembers(type)[0]) === 'Promise';
  const awaits = someBelow(promise, (each) => each.type === 'AwaitExpression', false);
  return !awaits && (promise !== build || keepsPromise) ? promise : undefined;
}

function isPlainParameter(parameter: Node): boolean {
  return parameter.type === 'AssignmentPattern'
    ? parameter.left.type === 'Identifier' && parameter.right.type === 'Literal'
    : parameter.type === 'Identifier';
}

/** The type of the slot was what typed a literal, so the factory has to declare it. */
function returnTypeEdits({ tree, slot }: AccessorParts, fn: FunctionNode): Edit[] {
  const { type } = writtenIn(slot);
  if (fn.returnType || fn.async || !type) return [];
  const kept = presentMembers(type);
  const close = tree.find(')', fn.params.at(-1)?.end ?? fn.id?.end ?? fn.start);
  return [tree.insert(close + 1, `: ${kept.map((each) => tree.textOf(each)).join(' | ')}`)];
}

function bodyEdit(tree: Tree, body: Node, outer: string, preparation: readonly Node[], built: Node): Edit {
  const indent = outer + tree.style.indent;
  const moved = (span: Span): string => textForMove(tree, span, { to: indent });
  const [first, last] = [preparation[0], preparation.at(-1)];
  const steps = first && last ? [{ start: first.start, end: last.end }] : [];
  const comments = tree.comments.filter(
    ({ start }) => isWithin(body, start) && ![...steps, built].some((span) => isWithin(span, start)),
  );
  const lines = [
    ...[...steps, ...comments].sort((a, b) => a.start - b.start).map(moved),
    `return ${moved(built)}${tree.style.semicolon}`,
  ];
  const { start, end } = body;
  const isBlock = body.type === 'BlockStatement';
  // The tree has no nodes for the parentheses around the body of an arrow function.
  const span = isBlock
    ? { start, end }
    : { start: tree.text.lastIndexOf('=>', start) + 2, end: body.parent?.end ?? end };
  if (!isBlock && lines.length === 1) {
    const value = textForMove(tree, built, { to: outer });
    return tree.replace(span, value[0] === '{' ? ` (${value})` : ` ${value}`);
  }
  return tree.replace(span, `${isBlock ? '' : ' '}{\n${lines.map((line) => `${indent}${line}\n`).join('')}${outer}}`);
}
