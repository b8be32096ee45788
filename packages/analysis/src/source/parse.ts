import {
  parseSync,
  rawTransferSupported,
  type Comment,
  type ParseResult,
  type ParserOptions,
  type Program,
} from 'oxc-parser';
import { isFlowFile, scriptOf, withoutFlowTypes, type Script } from './dialects.js';
import { unreadableAt, UnreadableSourceError } from './errors.js';
import { checkDepth, checkSize, OUT_OF_STACK } from './limits.js';

export { UnreadableSourceError };

export interface ParsedSource {
  program: Program;
  comments: Comment[];
}

/**
 * Offsets in the tree are indexes into `text`. Parentheses have no nodes, as in ESLint's trees.
 * Of a Vue or Svelte file the tree holds the script blocks, and of a Flow file all but the types.
 */
export function parseSource(file: string, text: string, { isWithinLimits = false } = {}): ParsedSource {
  checkSize(text.length);
  const script = scriptOf(file, text);
  try {
    return parseScript(file, script, isWithinLimits);
  } catch (error) {
    if (!(error instanceof UnreadableSourceError) || !isFlowFile(file, text)) throw error;
    return parseScript(file, { ...script, code: withoutFlowTypes(text) }, isWithinLimits);
  }
}

function parseScript(file: string, { code, lang }: Script, isWithinLimits: boolean): ParsedSource {
  const options: ParserOptions = { lang, preserveParens: false, astType: 'ts' };
  if (!isWithinLimits) checkDepth(file, code, options);
  const { program, comments, errors } = parseOnce(file, code, options);
  const [error] = errors;
  if (!error) return { program, comments };

  // CommonJS allows a `return` at the top level, and nothing in a file's name says that it is CommonJS.
  if (lang === 'jsx') {
    const retried = parseOnce(file, code, { ...options, sourceType: 'commonjs' });
    if (retried.errors.length === 0) return { program: retried.program, comments: retried.comments };
  }
  throw unreadableAt(`Syntax error: ${error.message}`, code, error.labels[0]?.start ?? 0);
}

function parseOnce(file: string, code: string, options: ParserOptions): ParseResult {
  try {
    return parseSync(file, code, { ...options, rawTransfer: rawTransferSupported() });
  } catch {
    // Raw transfer reserves gigabytes of address space and builds the tree by recursion. JSON does neither.
  }
  try {
    return parseSync(file, code, options);
  } catch (error) {
    throw new UnreadableSourceError(error instanceof RangeError ? OUT_OF_STACK : (error as Error).message);
  }
}
