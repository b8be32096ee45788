import { createRequire } from 'node:module';
import type { ParserOptions } from 'oxc-parser';
import { componentCode, isComponentFile } from './components.js';
import { UnreadableSourceError } from './errors.js';

/** Code for oxc, at the offsets that it has in its file. */
export interface Script {
  code: string;
  lang: NonNullable<ParserOptions['lang']>;
}

const FLOW_PRAGMA = /^\s*(?:\/\/|\/?\*+)\s*@(?:no)?flow\b|\/\*[^/]{0,200}@flow\b/m;
const FLOW_TYPE_IMPORT = /^import type(?:of)? (?:\{|\*|(?!from\b)\w+ from )/m;

export function isSourceFile(file: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/.test(file);
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.(?:[cm]?ts|\w+\.ts)$/.test(file);
}

export function isTypeScriptFile(file: string): boolean {
  return /\.[cm]?tsx?$/.test(file);
}

export function isJavaScriptFile(file: string): boolean {
  return /\.(?:[cm]?js|jsx)$/.test(file);
}

export function isFlowFile(file: string, text: string): boolean {
  return isJavaScriptFile(file) && (FLOW_PRAGMA.test(text.slice(0, 4096)) || FLOW_TYPE_IMPORT.test(text));
}

export function scriptOf(file: string, text: string): Script {
  if (isComponentFile(file)) return componentCode(text);
  if (isJavaScriptFile(file)) return { code: text, lang: 'jsx' };
  return { code: text, lang: isDeclarationFile(file) ? 'dts' : file.endsWith('.tsx') ? 'tsx' : 'ts' };
}

/** oxc has no Flow grammar, so the types give way to spaces. */
export function withoutFlowTypes(text: string): string {
  const removeTypes = createRequire(import.meta.url)('flow-remove-types') as (text: string, options: object) => object;
  try {
    return String(removeTypes(text, { all: true }));
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const cause = message.split('\n')[0]!.replace(/ \(\d+:\d+\)$/, '');
    throw new UnreadableSourceError(loc ? `${cause} (line ${loc.line})` : cause);
  }
}

/** Long lines that are full of statements. One long string or table is not enough. */
export function isMinified(text: string): boolean {
  const sample = text.slice(0, 20_000);
  return (
    sample.length > 500 * sample.split('\n', 41).length &&
    (sample.match(/[;}](?:var|let|const|function|return|if)\b/g) ?? []).length >= 10
  );
}
