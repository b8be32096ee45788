import { stringValue } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import path from 'node:path';
import type { ImportDeclaration, Node } from 'oxc-parser';
import type { Project } from '../project/project.js';
import type { Edit } from '../syntax/edits.js';
import { ownPart } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import { appendToList } from './lists.js';

const EMITTED_EXTENSIONS: Readonly<Record<string, string>> = { ts: 'js', tsx: 'js', mts: 'mjs', cts: 'cjs' };

export function usesCommonJs(tree: Tree): boolean {
  if (tree.isTypeScript) return false;
  const { facts, file, source } = tree;
  if (facts.format !== 'script') return facts.format === 'commonjs';
  return file.endsWith('.cjs') || (!file.endsWith('.mjs') && source.package.type === 'commonjs');
}

export function quoted({ style }: Tree, text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return style.quote === '"' ? `"${escaped}"` : `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

/** How a file would name another in an import: with an extension if that is the habit, or if Node needs one. */
export function specifierFor(project: Project, from: string, to: string): string {
  const relative = path.posix.relative(path.posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
  const extension = path.posix.extname(to).slice(1);
  const bare = relative.slice(0, -extension.length - 1);
  const source = project.file(from);
  for (const file of withNeighbours(project, from)) {
    const habit = project
      .facts(file)
      ?.imports.find(
        ({ specifier }) => /^\.|\.[cm]?[jt]sx?$/.test(specifier) && project.linker.imported(file, specifier),
      );
    if (!habit) continue;
    if (isTypeScriptFile(habit.specifier)) return relative;
    if (!/\.[cm]?jsx?$/.test(habit.specifier) && !/^[cm]/.test(extension)) return bare;
    return `${bare}.${EMITTED_EXTENSIONS[extension] ?? extension}`;
  }
  const needsExtension = source?.package.type === 'module' || /^[cm]/.test(extension);
  return needsExtension ? `${bare}.${EMITTED_EXTENSIONS[extension] ?? extension}` : bare;
}

function* withNeighbours(project: Project, file: string): Generator<string> {
  yield file;
  const own = project.file(file)?.package;
  // The nearest come first, as scripts and docs may be built another way.
  for (let folder = file; folder.includes('/');) {
    folder = folder.slice(0, folder.lastIndexOf('/'));
    for (const each of project.files) if (each.package === own && each.path.startsWith(`${folder}/`)) yield each.path;
  }
  for (const each of project.files) if (each.package === own) yield each.path;
}

function isRequire(node: Node): boolean {
  const init = node.type === 'VariableDeclaration' ? node.declarations[0]?.init : undefined;
  const call = init?.type === 'MemberExpression' ? init.object : init;
  return (
    call?.type === 'CallExpression' &&
    call.callee.type === 'Identifier' &&
    call.callee.name === 'require' &&
    stringValue(call.arguments[0]) !== undefined
  );
}

/** Puts a statement after the leading imports, or else after the directives and the header comment. */
export function insertAfterImports(tree: Tree, statement: string): Edit {
  const { body } = tree.program;
  const isPrologue = (node: Node): boolean =>
    node.type === 'ImportDeclaration' ||
    node.type === 'TSImportEqualsDeclaration' ||
    isRequire(node) ||
    ('directive' in node && Boolean(node.directive));
  const firstOther = body.findIndex((node) => !isPrologue(node));
  const last = body[(firstOther < 0 ? body.length : firstOther) - 1];
  if (last) return tree.insert(tree.endWithComment(ownPart(tree, last)), `\n${statement}`);
  const [first] = body;
  const start = first
    ? Math.max(tree.startWithComments(first), tree.program.hashbang ? tree.text.indexOf('\n') + 1 : 0)
    : tree.text.length;
  return tree.insert(start, `${statement}\n\n`);
}

export interface ImportRequest {
  /** The file to import from. */
  from: string;
  name: string;
  local: string;
}

/** Imports a name, joining an import of the same file where there is one. */
export function addImport(project: Project, tree: Tree, { from, name, local }: ImportRequest): Edit[] {
  const { semicolon, bracePadding } = tree.style;
  const source = quoted(tree, specifierFor(project, tree.file, from));
  const braces = (inner: string): string => `{${bracePadding}${inner}${bracePadding}}`;
  if (usesCommonJs(tree)) {
    const pattern = braces(local === name ? name : `${name}: ${local}`);
    return [insertAfterImports(tree, `const ${pattern} = require(${source})${semicolon}`)];
  }

  const item = local === name ? name : `${name} as ${local}`;
  const existing = tree.program.body.find(
    (node): node is ImportDeclaration =>
      node.type === 'ImportDeclaration' &&
      node.importKind !== 'type' &&
      node.specifiers.some(({ type }) => type === 'ImportSpecifier') &&
      project.linker.imported(tree.file, node.source.value)?.file === from,
  );
  if (existing) {
    const named = existing.specifiers.filter(({ type }) => type === 'ImportSpecifier');
    const brackets = { start: tree.find('{', existing.start), end: tree.find('}', named.at(-1)?.end ?? 0) + 1 };
    const isMultiline = tree.textOf(brackets).includes('\n');
    return isMultiline
      ? appendToList(tree, brackets, named, [item])
      : [tree.insert(named.at(-1)?.end ?? 0, `, ${item}`)];
  }
  return [insertAfterImports(tree, `import ${braces(item)} from ${source}${semicolon}`)];
}
