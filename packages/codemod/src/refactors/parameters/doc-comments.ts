import type { FunctionNode } from '@unsingleton/analysis';
import type { Comment, Node } from 'oxc-parser';
import type { Edit } from '../../syntax/edits.js';
import { patternOf } from '../../syntax/nodes.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import type { Dependency } from './types.js';

/** One `@param`, with the lines that go on from it. */
const PARAM =
  /(?<tag>@(?:param|arg|argument)) +(?<type>\{.*?\} +)?(?<name>\[[^\]\n]*\]|[\w$.]+)(?<dash> +- |: )?(?<text>.*?(?:\r?\n[ \t]*\*[ \t]+[^@\s].*?)*)(?=\s*\*\/|\r?\n[ \t]*\*(?:\s*$|\s*@)|\r?\n[ \t]*[^*\s])/gm;
const HOLDERS =
  /^(Method|Property)Definition$|^Property$|^Variable|^Export|^AssignmentExpression$|^ExpressionStatement$/;

/**
 * Adds new parameters to a doc comment that lists the others, in the form of its last `@param`. A function that had
 * none goes by the other comments of its file. `next` is the parameter before which they go.
 */
export function documentParameters(
  tree: Tree,
  fn: FunctionNode,
  added: readonly { name: string; dependency: Dependency }[],
  next?: Node,
): Edit[] {
  const comment = added.length > 0 && /@(param|arg)/.test(tree.text) ? docCommentOf(tree, fn) : undefined;
  if (!comment) return [];
  const text = tree.textOf(comment);
  const own = paramsIn(text);
  const isMultiline = text.includes('\n');
  const last = own.at(-1);
  const model =
    last ??
    (fn.params.length === 0 && isMultiline
      ? paramsIn(tree.comments.map((each) => tree.textOf(each)).join('\n'))[0]
      : undefined);
  const lines = model?.groups
    ? added.flatMap(({ name, dependency }) => lineLike(tree, model.groups as Form, name, dependency))
    : [];
  if (lines.length === 0) return [];

  const indent = tree.indentAt(comment.start);
  const newLine = `\n${/\n([ \t]*\* *)@/.exec(text)?.[1] ?? `${indent} * `}`;
  const nextName = next && tree.textOf(patternOf(next)).split(/[?:]/)[0];
  const before = last
    ? own.find(({ groups }) => groups?.name?.replace(/^\[|[=\]].*/g, '') === nextName)
    : /(?<=\* +)@/.exec(text);
  const end = comment.start + (last ? last.index + last[0].length : text.search(/\s*\*+\/$/));
  const edit = before
    ? tree.insert(comment.start + before.index, lines.join(newLine) + newLine)
    : tree.insert(end, newLine + lines.join(newLine));
  if (isMultiline) return [edit];
  const opening = { start: comment.start + 3, end: comment.start + 3 + text.slice(3).search(/\S/) };
  const closing = { start: comment.start + text.search(/\s*\*\/$/), end: comment.end };
  return [tree.replace(opening, newLine), edit, tree.replace(closing, `\n${indent} */`)];
}

type Form = Partial<Record<'tag' | 'type' | 'dash' | 'text', string>>;

function paramsIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(PARAM)];
}

function lineLike(
  tree: Tree,
  { tag, type, dash = ' ', text = '' }: Form,
  name: string,
  { doc, fallback }: Dependency,
): string[] {
  if (!doc) return [];
  const written = type && doc.type().replace(/^Object$/, tree.text.includes('{object}') ? 'object' : 'Object');
  const said = text.trim();
  const sentence =
    (/^\p{Ll}/u.test(said) ? doc.text.charAt(0).toLowerCase() + doc.text.slice(1) : doc.text) +
    (said.endsWith('.') ? '.' : '');
  const head = [tag, written && `{${written}}`, written && fallback && !tree.isTypeScript ? `[${name}]` : name];
  return [head.filter(Boolean).join(' ') + (said ? dash.replace(/^ +/, ' ') + sentence : '')];
}

/** Above the function, or above the declaration or member that holds it. */
function docCommentOf(tree: Tree, fn: Node): Comment | undefined {
  const [, ...above] = ancestry(fn);
  const holders = above.slice(
    0,
    above.findIndex(({ type }) => !HOLDERS.test(type)),
  );
  const { start, end } = holders.at(-1) ?? fn;
  const comments = tree.commentsIn({ start: tree.startWithComments({ start, end }), end: start });
  return comments.findLast(({ type, value }) => type === 'Block' && value[0] === '*');
}
