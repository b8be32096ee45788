import { createRequire } from 'node:module';
import type { ParserOptions } from 'oxc-parser';
import { UnreadableSourceError } from './errors.js';

/** Code for oxc, at the offsets that it has in its file. */
export interface Script {
  code: string;
  lang: NonNullable<ParserOptions['lang']>;
}

const FLOW_PRAGMA = /^\s*(?:\/\/|\/?\*+)\s*@(?:no)?flow\b|\/\*[^/]{0,200}@flow\b/m;
const FLOW_TYPE_IMPORT = /^import type(?:of)? (?:\{|\*|(?!from\b)\w+ from )/m;
const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>)(?<!\/>)([^]*?)<\/script\s*>/g;

export function isSourceFile(file: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/.test(file);
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.(?:[cm]?ts|\w+\.ts)$/.test(file);
}

export function isComponentFile(file: string): boolean {
  return /\.(?:vue|svelte)$/.test(file);
}

export function isJavaScriptFile(file: string): boolean {
  return /\.(?:[cm]?js|jsx)$/.test(file);
}

export function isFlowFile(file: string, text: string): boolean {
  return isJavaScriptFile(file) && (FLOW_PRAGMA.test(text.slice(0, 4096)) || FLOW_TYPE_IMPORT.test(text));
}

export function scriptOf(file: string, text: string): Script {
  if (isComponentFile(file)) return scriptBlocks(text);
  if (isJavaScriptFile(file)) return { code: text, lang: 'jsx' };
  return { code: text, lang: isDeclarationFile(file) ? 'dts' : file.endsWith('.tsx') ? 'tsx' : 'ts' };
}

/** The script blocks that run for each instance of a component, not once for the module. */
export function componentScripts(file: string, text: string): { start: number; end: number }[] {
  if (!isComponentFile(file)) return [];
  const runsForEach = (tag: string): boolean =>
    file.endsWith('.vue') ? /\ssetup\b/.test(tag) : !/\smodule\b|\scontext=["']?module/.test(tag);
  return [...text.matchAll(COMMENT_OR_SCRIPT)]
    .filter(({ 1: tag }) => tag !== undefined && runsForEach(tag))
    .map(({ 0: block, index }) => ({ start: index, end: index + block.length }));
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

function scriptBlocks(text: string): Script {
  let code = '';
  let lang: Script['lang'] = 'jsx';
  for (const { 1: tag, 2: body = '', index } of text.matchAll(COMMENT_OR_SCRIPT)) {
    if (!tag || /\stype=["']?(?!module|[\w/]*(?:java|type)script)\w/.test(tag)) continue;
    code += blank(text.slice(code.length, index + tag.length - 1)) + (code ? ';' : ' ') + body;
    const typed = /\slang=["']?(?:(tsx)|ts|typescript)\b/.exec(tag);
    if (typed && lang !== 'tsx') lang = typed[1] ? 'tsx' : 'ts';
  }
  return { code: code + blank(text.slice(code.length)), lang };
}

function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}
