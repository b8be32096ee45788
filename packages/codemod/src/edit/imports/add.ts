import { groupBy, reachable } from '@unsingleton/analysis';
import path from 'node:path';
import type { ImportDeclaration, Node, ObjectPattern } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isUnderDirective } from '../../syntax/directives.js';
import { type Edit } from '../../syntax/edits.js';
import { declarationIn, isKey, ownPart } from '../../syntax/nodes.js';
import type { NameReference } from '../../syntax/scopes.js';
import { ancestry, descend, type Tree } from '../../syntax/tree.js';
import { insertAfterImports, quoted, specifierFor, usesCommonJs } from '../imports.js';
import { appendToList } from '../lists.js';
import {
  declaredBy,
  isNamedExport,
  isTypeImport,
  NAMESPACE,
  specifierOf,
  specifiersBefore,
  usesOfName,
} from './declarations.js';
import type { Draft } from './draft.js';
import { gapForGroup, groupOf } from './groups.js';
import type { LoadingShows, Target } from './index.js';

/** A file of the project, or else a package. */
export type Module = { file: string; specifier?: string } | { file?: undefined; specifier: string };

export interface NewImport {
  from: Module;
  exported: string;
  local: string;
  isLast?: boolean;
  isInert?: boolean;
  mayBeValue: boolean;
  /** The declaration that has to be exported for it. */
  lacksExport?: Target;
}

interface UsedImport extends NewImport {
  isValue: boolean;
}

export function isImportOf({ linker }: Project, importer: string, specifier: string, from: Module): boolean {
  return from.file ? linker.imported(importer, specifier)?.file === from.file : specifier === from.specifier;
}

/** Adds those of the wanted imports that the edited file uses, and gives them. */
export function addImports(
  project: Project,
  draft: Draft,
  file: string,
  wanted: readonly NewImport[],
  loadingShows: LoadingShows,
): NewImport[] {
  const tree = draft.tree(file);
  const used = wanted.flatMap((each): UsedImport[] => {
    // The name was free in the whole file, so no scopes are needed to see how the edits use it.
    const uses = nodesNamed(tree, tree.program, each.local);
    const isInType = (node: Node): boolean =>
      ancestry(node).some(({ type }) => /^TS(TypeReference|TypeQuery|InterfaceHeritage|ClassImplements)$/.test(type));
    return uses.length > 0 ? [{ ...each, isValue: each.mayBeValue === true && !uses.every(isInType) }] : [];
  });
  const moduleOf = ({ from }: NewImport): string => from.file ?? from.specifier;
  // A type joins the values that come from the same module.
  const isInline = (type: UsedImport): boolean =>
    !type.isValue &&
    isNamedExport(type.exported) &&
    tree.hasTypeScript(4, 5) &&
    !listToJoin(project, tree, type.from, true) &&
    (listToJoin(project, tree, type.from, false) !== undefined ||
      used.some((each) => each.isValue && isNamedExport(each.exported) && moduleOf(each) === moduleOf(type)));
  const isTypeOnly = (each: UsedImport): boolean => !each.isValue && tree.hasTypeScript(3, 8) && !isInline(each);
  const itemOf = (each: UsedImport): string => {
    const { exported, local } = each;
    const renamed = `${exported}${usesCommonJs(tree) ? ':' : ' as'} ${local}`;
    return (isInline(each) ? 'type ' : '') + (exported === local ? local : renamed);
  };
  const groups = groupBy(used, (each) =>
    [moduleOf(each), isTypeOnly(each), isNamedExport(each.exported) || each.local].join(' '),
  );
  for (const group of groups.values()) {
    const current = draft.tree(file);
    const first = group[0] as UsedImport;
    const items = group
      .toSorted((a, b) => Number(b.isValue) - Number(a.isValue) || a.local.localeCompare(b.local))
      .map(itemOf);
    const list = isNamedExport(first.exported) && listToJoin(project, current, first.from, isTypeOnly(first));
    const specifier = specifierIn(project, file, first.from);
    const mayStandAt = (offset: number): boolean =>
      group.every(({ isValue, isInert }) => !isValue || isInert) ||
      (!group.some(({ isLast }) => isLast) && !loadingShows(current, specifier, specifiersBefore(current, offset)));
    const code = importStatement(tree, first, items, specifier, isTypeOnly(first));
    draft.apply(
      file,
      list ? join(current, list, items) : [place(project, current, group, specifier, code, mayStandAt)],
    );
  }
  return used;
}

function isNamed(node: Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name && !isKey(node);
}

function importStatement(
  tree: Tree,
  { exported, local }: NewImport,
  items: readonly string[],
  specifier: string,
  isTypeOnly: boolean,
): string {
  const { semicolon, bracePadding } = tree.style;
  const source = quoted(tree, specifier);
  const braces = `{${bracePadding}${items.join(', ')}${bracePadding}}`;
  if (usesCommonJs(tree)) {
    return `const ${isNamedExport(exported) || exported === 'default' ? braces : local} = require(${source})${semicolon}`;
  }
  const names = isNamedExport(exported) ? braces : exported === NAMESPACE ? `* as ${local}` : local;
  return `import ${isTypeOnly ? 'type ' : ''}${names} from ${source}${semicolon}`;
}

/** Files group their imports by how the specifier starts, and may sort each group. */
function place(
  project: Project,
  tree: Tree,
  added: readonly UsedImport[],
  specifier: string,
  code: string,
  mayStandAt: (offset: number) => boolean,
): Edit {
  const limit = added.some(({ isValue }) => isValue) ? firstUserOf(tree, added) : Infinity;
  const imports = tree.program.body.filter((each) => each.start < limit && specifierOf(each) !== undefined);
  const group = imports.filter((each) => groupOf(specifierOf(each) as string) === groupOf(specifier));
  const gap = group.length === 0 ? gapForGroup(project, tree, imports, specifier) : undefined;
  if (gap?.after && mayStandAt(gap.after.end)) return insertAfter(tree, gap.after, code);
  const next = gap?.before ?? group[sortedIndex(group.map(specifierOf) as string[], specifier)];
  // A comment above the first import may be the header of the file.
  const start = next && (next === tree.program.body[0] ? next.start : tree.startWithComments(next));
  const isFree = next && tree.startsLine(next.start) && !isUnderDirective(tree, next.start);
  if (start !== undefined && isFree && mayStandAt(start))
    return tree.insert(start, `${code}\n${gap?.isApart ? '\n' : ''}`);
  // In a file that has both, an `import` stands with the others and not below the calls of `require`.
  const last = group.findLast(({ type }) => type === 'ImportDeclaration') ?? group.at(-1);
  return insertAfter(tree, last && mayStandAt(last.end) ? last : imports.at(-1), code);
}

/** Goes only into the nodes whose text has the name. */
function nodesNamed(tree: Tree, root: Node, name: string): Node[] {
  const found: Node[] = [];
  descend(root, (node) => {
    if (isNamed(node, name)) found.push(node);
    return tree.textOf(node).includes(name);
  });
  return found;
}

/** Where the first statement starts that may run a use of these names. A function declaration may be called above itself. */
function firstUserOf(tree: Tree, added: readonly NewImport[]): number {
  const usersOf = (name: string): Node[] => tree.program.body.filter((each) => nodesNamed(tree, each, name).length > 0);
  const users = reachable(
    added.flatMap(({ local }) => usersOf(local)),
    (statement) =>
      declarationIn(statement).type === 'FunctionDeclaration'
        ? declaredBy(statement).flatMap(({ name }) => usersOf(name))
        : [],
  );
  return Math.min(...[...users].map(({ start }) => start));
}

/** Where a name belongs in a sorted list. That is its end if it is not sorted, or too short to tell. */
function sortedIndex(names: readonly string[], name: string): number {
  const key = (each: string): string =>
    each
      .replace(/^type /, '')
      .replaceAll('../', '\0')
      .toLowerCase();
  const isSorted = names.length > 1 && names.every((each, index) => key(names[index - 1] ?? '') <= key(each));
  const index = isSorted ? names.findIndex((each) => key(each) > key(name)) : -1;
  return index < 0 ? names.length : index;
}

/** The last of the imports that follow a statement without a break. */
export function endOfImports({ program: { body } }: Tree, statement: Node): Node {
  const rest = body.filter(({ start }) => start > statement.start);
  const firstOther = rest.findIndex((each) => specifierOf(each) === undefined);
  return rest[(firstOther < 0 ? rest.length : firstOther) - 1] ?? statement;
}

/** Puts code on a line of its own after a top-level statement, or else after the leading imports. */
export function insertAfter(tree: Tree, statement: Node | undefined, code: string): Edit {
  const first = tree.program.body.find((each) => !('directive' in each && each.directive));
  const last = statement ?? (first && specifierOf(first) !== undefined ? endOfImports(tree, first) : undefined);
  if (!last) {
    const edit = insertAfterImports(tree, code);
    return edit.text.endsWith('\n') ? { ...edit, text: edit.text.trimStart() } : edit;
  }
  const end = tree.endWithComment(ownPart(tree, last));
  const rest = tree.text.slice(end, tree.lineEnd(end));
  if (rest === '') return tree.insert(end, `\n${code}`);
  // The semicolon only kept two statements of one line apart.
  const start = !tree.style.semicolon && tree.text[end - 1] === ';' ? end - 1 : end;
  return tree.replace({ start, end: end + rest.length - rest.trimStart().length }, `\n${code}\n`);
}

function listToJoin(
  project: Project,
  tree: Tree,
  from: Module,
  isTypeOnly: boolean,
): ImportDeclaration | ObjectPattern | undefined {
  for (const statement of tree.program.body) {
    const specifier = specifierOf(statement);
    if (specifier === undefined || !isImportOf(project, tree.file, specifier, from)) continue;
    if (statement.type === 'ImportDeclaration') {
      const fits = isTypeImport(statement) === isTypeOnly;
      if (fits && statement.specifiers.at(-1)?.type === 'ImportSpecifier') return statement;
    } else if (statement.type === 'VariableDeclaration') {
      const id = statement.declarations[0]?.id;
      if (id?.type === 'ObjectPattern' && id.properties.at(-1)?.type === 'Property') return id;
    }
  }
  return undefined;
}

function join(tree: Tree, list: ImportDeclaration | ObjectPattern, added: string[]): Edit[] {
  const items: Node[] =
    list.type === 'ObjectPattern' ? list.properties : list.specifiers.filter(({ type }) => type === 'ImportSpecifier');
  const last = items.at(-1) as Node;
  const names = items.map((each) => tree.textOf(each));
  const braces = { start: tree.find('{', list.start), end: tree.find('}', last.end) + 1 };
  const nextOf = (name: string): Node | undefined =>
    tree.hasCommentIn(braces) ? undefined : items[sortedIndex(names, name)];
  return [...groupBy(added, nextOf)].flatMap(([next, own]) => {
    if (!next) {
      return tree.startsLine(last.start)
        ? appendToList(tree, braces, items, own)
        : tree.insert(last.end, `, ${own.join(', ')}`);
    }
    const separator = tree.startsLine(next.start) ? `,\n${tree.indentAt(next.start)}` : ', ';
    return tree.insert(next.start, own.join(separator) + separator);
  });
}

/** An `import type` loses that word where the edits use one of its names as a value. */
export function upgradeTypeImports(tree: Tree): Edit[] {
  const withoutKeyword = (from: number): Edit => {
    const start = tree.find('type', from);
    return tree.replace({ start, end: tree.nextToken(start + 'type'.length) }, '');
  };
  return tree.program.body.flatMap((statement) => {
    if (statement.type !== 'ImportDeclaration') return [];
    const types = statement.specifiers.filter((each) => isTypeImport(statement) || isTypeImport(each));
    const values = types.filter(({ local }) => usesOfName(tree, local.name).some(isRunAsValue));
    if (values.length === 0 || !isTypeImport(statement)) return values.map(({ start }) => withoutKeyword(start));
    const others = tree.hasTypeScript(4, 5) ? types.filter((each) => !values.includes(each)) : [];
    return [withoutKeyword(statement.start), ...others.map(({ start }) => tree.insert(start, 'type '))];
  });
}

/** `export { Db }` and `export default Db` may as well pass a type on. */
function isRunAsValue({ kind, node }: NameReference): boolean {
  return kind === 'value' && !node.parent?.type.startsWith('Export');
}

/** A file that uses path aliases gets the one by which others import that module, unless it lies in the same folder. */
export function specifierIn(project: Project, importer: string, { file, specifier }: Module): string {
  if (!file) return specifier as string;
  const { linker, modules } = project;
  const aliasesIn = (each: string): string[] =>
    (project.facts(each)?.imports ?? [])
      .map((imported) => imported.specifier)
      .filter((name) => name[0] !== '.' && linker.imported(each, name));
  const relative = specifierFor(project, importer, file);
  const owner = project.file(importer)?.package;
  // A file that the plan creates is not in the project yet.
  const isNewHere = !project.file(file) && !path.posix.relative(owner?.root ?? '', file).startsWith('../');
  const isApart = !isNewHere && owner !== project.file(file)?.package;
  const own = aliasesIn(importer);
  if (!isApart && (relative.lastIndexOf('/') === 1 || own.length === 0)) return relative;
  const known = modules.importersOf(file).flatMap(aliasesIn);
  // Another package of the workspace may export only some of its files.
  const derivedFrom = (model: string): string | undefined =>
    aliasesIn(model)
      .map((alias) => aliasLike(alias, linker.imported(model, alias)?.file as string, file))
      .find(Boolean);
  const folder = `${path.posix.dirname(importer)}/`;
  const models = isApart
    ? []
    : [
        importer,
        ...project.files.flatMap((each) => (each.package === owner && each.path.startsWith(folder) ? each.path : [])),
      ];
  const model = models.find(derivedFrom);
  return (
    known.find((name) => linker.imported(importer, name)?.file === file) ?? (model && derivedFrom(model)) ?? relative
  );
}

/** Where `@app/a/b.js` leads to `src/a/b.ts`, `src/c.ts` is `@app/c.js`. */
function aliasLike(alias: string, aliased: string, file: string): string | undefined {
  const [prefix = '', ...steps] = alias.split('/');
  const stem = (name: string): string => name.slice(0, name.length - path.posix.extname(name).length);
  const rest = steps.join('/');
  const extension = [rest, stem(rest)].findIndex((each) => stem(aliased).endsWith(`/${each}`));
  const folder = stem(aliased).slice(0, -(extension === 0 ? rest : stem(rest)).length);
  // A bare prefix is a folder under `baseUrl`, as in `common/config`.
  const isRoot = /^[@~#$]/.test(prefix) || `/${folder}`.endsWith(`/${prefix}/`);
  const isWildcard = steps.length > 0 && extension >= 0 && isRoot && file.startsWith(folder);
  if (!isWildcard) return undefined;
  return `${prefix}/${stem(file).slice(folder.length)}${extension === 0 ? '' : path.posix.extname(rest)}`;
}
