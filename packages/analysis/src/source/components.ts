import type { Script } from './dialects.js';

const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script(?:\s(?:"[^"]*"|'[^']*'|[^>"'])*)?>)(?<!\/>)([^]*?)<\/script\s*>/g;
const IMPORT_CLAUSE = /\bimport\s(?!type\s)([^'"`;()]+?)\bfrom\s*['"]/g;
const UNUSED_MARKUP = /<!--[^]*?-->|<style[\s>][^]*?<\/style\s*>|<\/?script\b/g;
/** A name, with Svelte's `$` for a store, and the members and plain calls that follow it. */
const REFERENCE = /(?<![\w$-])(?<!\w\.)(\$?)([a-z_][\w$]*)(?:\??\.[a-z_$][\w$]*|\(\))*(?![\w$])/gi;

export function isComponentFile(file: string): boolean {
  return /\.(?:vue|svelte)$/.test(file);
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

/** A Vue or Svelte file as one script of the same length: its script blocks, and what its markup takes from imports. */
export function componentCode(text: string): Script {
  const blocks = [...text.matchAll(COMMENT_OR_SCRIPT)].flatMap(({ 1: tag, 2: body = '', index }) =>
    tag && !/\stype=["']?(?!module|[\w/]*(?:java|type)script)\w/.test(tag)
      ? { tag, body, start: index + tag.length }
      : [],
  );
  const imported = new Set(blocks.flatMap(({ body }) => importedNames(body)));
  let code = '';
  for (const { body, start } of blocks) code += markupAsCode(text.slice(code.length, start), imported) + body;
  code += markupAsCode(text.slice(code.length), imported);

  const langs = blocks.map(({ tag }) => /\slang=["']?(tsx|ts|typescript)\b/.exec(tag)?.[1]);
  return { code, lang: langs.includes('tsx') ? 'tsx' : langs.some(Boolean) ? 'ts' : 'jsx' };
}

function importedNames(script: string): string[] {
  const clauses = [...script.matchAll(IMPORT_CLAUSE)].map((match) => match[1]!.replace(/\/\/.*|\/\*[^]*?\*\//g, ''));
  return clauses.flatMap((clause) => clause.match(/[\w$]+(?=\s*(?:[,}]|$))/g) ?? []);
}

/**
 * Markup may call an import with any arguments, as in `@click="save"`. Listing each in an array, where it stands, tells
 * the analysis just that: the value goes somewhere that cannot be followed.
 */
function markupAsCode(markup: string, imported: ReadonlySet<string>): string {
  // The script before may end in a line comment. A line separator ends that, and adds no line to messages.
  const [opening, closing] = ['\u2028;[', '];'];
  const inner = markup.replace(UNUSED_MARKUP, blank).slice(0, -closing.length);
  let list = opening;
  for (const { 0: reference, 1: sigil = '', 2: name = '', index } of inner.matchAll(REFERENCE)) {
    if (!imported.has(name) || index < list.length || index + reference.length >= inner.length) continue;
    list += `${blank(inner.slice(list.length, index + sigil.length))}${reference.slice(sigil.length)},`;
  }
  if (list === opening) return blank(markup).replace(/ $/, ';');
  return list + blank(inner.slice(list.length)) + closing;
}

function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}
