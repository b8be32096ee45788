import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type Suggestions<MessageId extends string> = TSESLint.SuggestionReportDescriptor<MessageId>[];

/** What stands between two statements that follow each other where this one is. */
export function lineBreakAt({ text, lines }: Readonly<TSESLint.SourceCode>, node: TSESTree.Node): string {
  const before = lines[node.loc.start.line - 1]?.slice(0, node.loc.start.column) ?? '';
  return (text.includes('\r\n') ? '\r\n' : '\n') + (/^\s*/.exec(before)?.[0] ?? '');
}

/** The semicolon of a file that uses them. */
export function statementEnd({ text }: Readonly<TSESLint.SourceCode>): string {
  return /;\r?$/m.test(text) ? ';' : '';
}

export function mentionsName(source: Readonly<TSESLint.SourceCode>, node: TSESTree.Node, name: string): boolean {
  return source.getTokens(node).some((token) => token.value === name && source.getTokenBefore(token)?.value !== '.');
}
