import { ownMember, startsWith, type Store, type Use } from '@unsingleton/analysis';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { LintedFile } from '../project/linted-file.js';

/** Offered where the slot is private, and is only tested, emptied, or returned from an async function. */
export function storePromise(
  file: LintedFile,
  { use: store, place: { holder, path } }: Store,
  { right }: TSESTree.AssignmentExpression,
): TSESLint.ReportFixFunction | undefined {
  if (typeof holder === 'string' || right.type !== 'AwaitExpression') return undefined;
  const member = path[0] === undefined ? undefined : ownMember(holder, path[0]);
  if (path.length > 0 ? member?.access !== 'private' : holder.exported) return undefined;
  const worksWithPromise = (use: Use): boolean => {
    const { role, value } = use.to;
    if (role === 'assigned') return use === store || value?.kind === 'empty';
    return role === 'tested' ? use.fn === store.fn : role === 'returned' && !use.to.nested && use.fn?.async === true;
  };
  const uses = file.catalog.uses.usesOf(holder, file.name).filter((each) => startsWith(each.path, path));
  const otherWaits = file.source.getTokens(file.nodeAt(store.fn?.start ?? 0)).filter(({ value }) => value === 'await');
  if (otherWaits.length > 1 || !uses.every((each) => each.path.length === path.length && worksWithPromise(each.use)))
    return undefined;

  const name = file.nodeAt((member ?? holder).start);
  const declaration = member ? name.parent : name;
  const type = declaration && 'typeAnnotation' in declaration ? declaration.typeAnnotation : undefined;
  const written = type?.type === 'TSTypeAnnotation' ? type.typeAnnotation : undefined;
  const options = written?.type === 'TSUnionType' ? written.types : written ? [written] : [];
  const held = options.filter((each) => each.type !== 'TSUndefinedKeyword' && each.type !== 'TSNullKeyword');
  if (held.length > 1) return undefined;
  const keywordEnd = right.range[0] + (/^await\s*/.exec(file.source.getText(right))?.[0].length ?? 0);
  return (fixer) => [
    ...held.map((each) => fixer.replaceText(each, `Promise<${file.source.getText(each)}>`)),
    fixer.removeRange([right.range[0], keywordEnd]),
  ];
}
