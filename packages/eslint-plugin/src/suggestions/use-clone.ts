import { functionIn, nodeOfFunction, ownMember, usesWithin, type Leak } from '@unsingleton/analysis';
import type { TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../project/linted-file.js';
import { variableAt } from '../syntax.js';
import { lineBreakAt, mentionsName, statementEnd, type Suggestions } from './text.js';

/** Offered where the class has the static `clone()` that the recipe of that name adds. */
export function useClone(file: LintedFile, { use, test, effects: [{ singleton }] }: Leak): Suggestions<'useClone'> {
  const { source } = file;
  const { root } = use;
  const clone = singleton?.class && singleton.holder && functionIn(ownMember(singleton.holder, 'clone')?.value);
  if (!clone || clone.parameterCount > 0 || root.kind !== 'binding') return [];
  const target = file.catalog.linker.resolve(file.name, { root, path: [] });
  if (target?.kind !== 'binding' || target.binding !== singleton.holder) return [];

  const body = (nodeOfFunction(file.findNode, test) as unknown as TSESTree.FunctionLike | undefined)?.body;
  const [first] = body?.type === 'BlockStatement' ? body.body : [];
  const name = `${root.name}Clone`;
  if (!body || !first || variableAt(source, first, name) || mentionsName(source, body, name)) return [];
  const starts = new Set(usesWithin(test).flatMap((each) => (each.root === root && !each.aliased ? each.start : [])));
  const mentions = [...starts].map((start) => file.nodeAt(start));
  if (mentions.length === 0 || mentions.some(({ parent }) => parent?.type === 'Property' && parent.shorthand))
    return [];
  const declaration = `const ${name} = ${root.name}.clone()${statementEnd(source)}${lineBreakAt(source, first)}`;
  return [
    {
      messageId: 'useClone',
      data: { name: root.name },
      fix: (fixer) => [
        fixer.insertTextBefore(first, declaration),
        ...mentions.map((each) => fixer.replaceText(each, name)),
      ],
    },
  ];
}
