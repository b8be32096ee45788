import { CALL, entryName, nodeOfFunction, RESERVED_WORDS, type Access, type FunctionFact } from '@unsingleton/analysis';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../project/linted-file.js';
import { variableAt } from '../syntax.js';
import { mentionsName, type Suggestions } from './text.js';

/** The plain case of `inject`, for one function. The default is a provider, so the access keeps its moment. */
export function takeAsParameter(file: LintedFile, access: Access): Suggestions<'takeParameter'> {
  const { use, depth, singleton, entry, accessor } = access;
  const { fn } = use;
  if (!fn || use.inDefault || use.aliased || use.viaThis || !takesOneMore(file, fn)) return [];
  const node = file.nodeOf(use, depth);
  const hasArguments = node.type === 'CallExpression' && node.arguments.length > 0;
  if (hasArguments || node.type === 'Property' || /\bawait\b|\byield\b/.test(file.source.getText(node))) return [];
  const owner = nodeOfFunction(file.findNode, fn) as unknown as TSESTree.FunctionLike | undefined;
  const closing = owner?.body && closingParenthesis(file.source, owner);
  if (
    !owner ||
    !closing ||
    owner.params.at(-1)?.type === 'RestElement' ||
    mentionsName(file.source, owner, 'arguments')
  )
    return [];
  if (use.root.kind !== 'binding') return [];

  const subject = entry && entry.binding !== singleton.holder ? entryName(entry).replace(/^get/, '') : singleton.name;
  const noun = subject.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase());
  const isFixed =
    accessor?.eager === true && accessor.slots.every(({ fills, clears }) => fills.length + clears.length === 0);
  const provider = `get${noun.charAt(0).toUpperCase()}${noun.slice(1)}`;
  const parameter = (isFixed ? [noun, `${noun}Instance`] : [provider, `${provider}Instance`]).find(
    (name) =>
      !RESERVED_WORDS.has(name) && !variableAt(file.source, node, name) && !mentionsName(file.source, owner, name),
  );
  if (parameter === undefined) return [];
  const text = file.source.getText(node);
  const last = file.source.getTokenBefore(closing) as TSESTree.Token;
  const separator = last.value === '(' ? '' : last.value === ',' ? ' ' : ', ';
  const same = fn.uses.flatMap((each) => {
    const other = file.catalog.accessAt(each);
    const otherNode = other?.singleton === singleton && !each.inDefault ? file.nodeOf(each, other.depth) : undefined;
    return otherNode && file.source.getText(otherNode) === text ? [otherNode] : [];
  });
  return [
    {
      messageId: 'takeParameter',
      data: { parameter },
      fix: (fixer) => [
        fixer.insertTextAfter(last, `${separator}${parameter} = ${isFixed ? '' : '() => '}${text}`),
        ...[...new Set(same)].map((each) => fixer.replaceText(each, isFixed ? parameter : `${parameter}()`)),
      ],
    },
  ];
}

/** A named function or a static method that this file only calls, and with no argument to spare. */
function takesOneMore({ catalog, name }: LintedFile, fn: FunctionFact): boolean {
  const holder = fn.binding ?? (fn.static && fn.kind === 'method' ? fn.class?.binding : undefined);
  if (!holder || fn.kind === 'getter' || (fn.binding && (holder.type || /^[A-Z]/.test(holder.name)))) return false;
  return catalog.uses.usesOf(holder, name).every(({ use, path }) => {
    if (!fn.binding && path[0] !== fn.name) return true;
    return path[fn.binding ? 0 : 1] === CALL && use.argumentCount <= fn.parameterCount;
  });
}

function closingParenthesis(
  source: Readonly<TSESLint.SourceCode>,
  fn: TSESTree.FunctionLike,
): TSESTree.Token | undefined {
  const end = fn.returnType ?? fn.body;
  const token = end && source.getTokenBefore(end, ({ value }) => value !== '=>' && value !== '(');
  const siblings = fn.parent.type === 'MethodDefinition' ? fn.parent.parent.body : [];
  const isOverloaded =
    siblings.some((each) => each.type === 'MethodDefinition' && !each.value.body) ||
    source.getDeclaredVariables(fn).some(({ defs }) => defs.length > 1);
  return token?.value === ')' && !isOverloaded ? token : undefined;
}
