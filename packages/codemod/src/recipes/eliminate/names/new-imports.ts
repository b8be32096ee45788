import { groupBy, WHOLE_MODULE } from '@unsingleton/analysis';
import type { ImportDeclaration, Node, ObjectPattern } from 'oxc-parser';
import { insertAfterImports, quoted, specifierFor, usesCommonJs } from '../../../edit/imports.js';
import { appendToList } from '../../../edit/lists.js';
import type { Project } from '../../../project/project.js';
import type { Edit } from '../../../syntax/edits.js';
import { ownPart } from '../../../syntax/nodes.js';
import type { Tree } from '../../../syntax/tree.js';
import { NAMESPACE, specifierOf } from './declarations.js';

/** A file of the project, or else a package. */
export type Module = { file: string; specifier?: string } | { file?: undefined; specifier: string };

export interface NewImport {
  from: Module;
  exported: string;
  local: string;
  asValue: boolean;
}

export function isImportOf({ linker }: Project, importer: string, specifier: string, from: Module): boolean {
  return from.file ? linker.imported(importer, specifier)?.file === from.file : specifier === from.specifier;
}

/** The statement by which a file has loaded another, directly or not. Code may stand between its imports. */
export function statementLoading(project: Project, tree: Tree, file: string): Node | undefined {
  const { body } = tree.program;
  const first = body.findIndex((statement) => {
    const specifier = 'importKind' in statement && statement.importKind === 'type' ? undefined : specifierOf(statement);
    const imported = specifier && project.linker.imported(tree.file, specifier);
    return imported && project.modules.loadedBy(imported.file).has(file);
  });
  return first < 0 ? undefined : endOfImports(tree, body[first] as Node);
}

/** The last of the imports that follow a statement without a break. */
export function endOfImports({ program: { body } }: Tree, statement: Node): Node {
  const rest = body.filter(({ start }) => start > statement.start);
  const firstOther = rest.findIndex((each) => specifierOf(each) === undefined);
  return rest[(firstOther < 0 ? rest.length : firstOther) - 1] ?? statement;
}

export function insertAfter(tree: Tree, statement: Node | undefined, code: string): Edit {
  const first = tree.program.body.find((each) => !('directive' in each && each.directive));
  const last = statement ?? (first && specifierOf(first) !== undefined ? endOfImports(tree, first) : undefined);
  if (last) return tree.insert(tree.endWithComment(ownPart(tree, last)), `\n${code}`);
  const edit = insertAfterImports(tree, code);
  return edit.text.endsWith('\n') ? { ...edit, text: edit.text.trimStart() } : edit;
}

/** `origin` is the file that loaded them so far: they are loaded no earlier than it. */
export function importEdits(project: Project, tree: Tree, imports: readonly NewImport[], origin: string): Edit[] {
  const isNamed = ({ exported }: NewImport): boolean => !['default', NAMESPACE, WHOLE_MODULE].includes(exported);
  const isSameModule = (a: NewImport, b: NewImport): boolean =>
    (a.from.file ?? a.from.specifier) === (b.from.file ?? b.from.specifier);
  // A type joins the values that come from the same module.
  const isInline = (type: NewImport): boolean =>
    !type.asValue &&
    isNamed(type) &&
    tree.hasTypeScript(4, 5) &&
    !listToJoin(project, tree, type.from, true) &&
    (listToJoin(project, tree, type.from, false) !== undefined ||
      imports.some((each) => each.asValue && isNamed(each) && isSameModule(each, type)));
  const isTypeOnly = (each: NewImport): boolean => !each.asValue && tree.hasTypeScript(3, 8) && !isInline(each);
  const groups = groupBy(imports, (each) =>
    [each.from.file ?? each.from.specifier, isTypeOnly(each), isNamed(each) || each.local].join(' '),
  );
  const { semicolon, bracePadding } = tree.style;
  const isCommonJs = usesCommonJs(tree);
  const after = statementLoading(project, tree, origin);
  return [...groups.values()].flatMap((group) => {
    const first = group[0] as NewImport;
    const items = group
      .toSorted((a, b) => Number(b.asValue) - Number(a.asValue))
      .map((each) => {
        const { exported, local } = each;
        return (
          (isInline(each) ? 'type ' : '') +
          (exported === local ? local : `${exported}${isCommonJs ? ':' : ' as'} ${local}`)
        );
      });
    const list = isNamed(first) ? listToJoin(project, tree, first.from, isTypeOnly(first)) : undefined;
    if (list) return join(tree, list, items);
    const specifier = specifierIn(project, tree.file, first.from);
    const source = quoted(tree, specifier);
    const braces = `{${bracePadding}${items.join(', ')}${bracePadding}}`;
    const whole = first.exported === NAMESPACE && !isCommonJs ? `* as ${first.local}` : first.local;
    const names = isNamed(first) || (isCommonJs && first.exported === 'default') ? braces : whole;
    const statement = isCommonJs
      ? `const ${names} = require(${source})`
      : `import ${isTypeOnly(first) ? 'type ' : ''}${names} from ${source}`;
    return [insertAfter(tree, (isTypeOnly(first) && lastImportLike(tree, specifier)) || after, statement + semicolon)];
  });
}

/** Files group their imports by how the specifier starts. One that loads nothing may stand anywhere. */
function lastImportLike({ program }: Tree, specifier: string): Node | undefined {
  const groupOf = (name: string): string => (name[0] === '.' ? '.' : (name.split('/')[0] as string));
  return program.body.findLast(
    (each) => each.type === 'ImportDeclaration' && groupOf(each.source.value) === groupOf(specifier),
  );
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
      const fits = (statement.importKind === 'type') === isTypeOnly;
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
  const braces = { start: tree.find('{', list.start), end: tree.find('}', last.end) + 1 };
  return tree.startsLine(last.start)
    ? appendToList(tree, braces, items, added)
    : [tree.insert(last.end, `, ${added.join(', ')}`)];
}

/** A file that uses path aliases gets the one by which others import that module, unless it lies in the same folder. */
function specifierIn(project: Project, importer: string, { file, specifier }: Module): string {
  if (!file) return specifier as string;
  const { linker, modules } = project;
  const aliasesIn = (each: string): string[] =>
    (project.facts(each)?.imports ?? [])
      .map((imported) => imported.specifier)
      .filter((name) => name[0] !== '.' && linker.imported(each, name));
  const relative = specifierFor(project, importer, file);
  const isApart = project.file(importer)?.package !== project.file(file)?.package;
  if (!isApart && (relative.lastIndexOf('/') === 1 || aliasesIn(importer).length === 0)) return relative;
  const aliases = modules.importersOf(file).flatMap(aliasesIn);
  return aliases.find((name) => linker.imported(importer, name)?.file === file) ?? relative;
}
