import { parseSync, rawTransferSupported, type Comment, type ParserOptions, type Program } from 'oxc-parser';

export interface ParsedSource {
  program: Program;
  comments: Comment[];
}

/** Its message gives the cause and the line. Whoever catches it knows the file. */
export class UnreadableSourceError extends Error {}

/** Offsets in the tree are indexes into `text`. Parentheses have no nodes, as in ESLint's trees. */
export function parseSource(file: string, text: string): ParsedSource {
  const options: ParserOptions = { preserveParens: false, rawTransfer: rawTransferSupported(), astType: 'ts' };
  if (/\.[cm]?js$/.test(file)) options.lang = 'jsx';
  const { program, comments, errors } = parseSync(file, text, options);
  if (errors[0]) throw new UnreadableSourceError(errors[0].message);
  return { program, comments };
}
