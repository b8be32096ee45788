import { reference, type Binding } from '@unsingleton/analysis';
import type { ImportDeclaration, Node, VariableDeclarator } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { contains, type Edit } from '../../syntax/edits.js';
import { ownPart, someBelow } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { removeKeepingComments } from '../blocks.js';
import { appendToFile, exportedLiteral } from '../exports.js';
import { quoted } from '../imports.js';
import { removeItems } from '../lists.js';
import { endOfImports } from './add.js';
import { declaredBy, isTypeImport, requiredBy, specifierOf, specifiersBefore, usesOfName } from './declarations.js';
import type { Draft } from './draft.js';
import type { LoadingShows } from './index.js';
import { exportNode, exportsOf } from './listed-exports.js';
import { localImportsIn } from './local-imports.js';

/** Whether edits take out a word that they do not put back. It only saves parsing the files where none does. */
export function mayLeaveImportUnused(project: Project, file: string, edits: readonly Edit[]): boolean {
  const wordsOf = (texts: string[]): Set<string> => new Set(texts.join(' ').split(/[^\p{L}\p{N}_$]+/u));
  const removed = wordsOf(edits.map(({ start, end }) => project.file(file)?.text.slice(start, end) ?? ''));
  const inserted = wordsOf(edits.map(({ text }) => text.replace(/\.[\p{L}\p{N}_$]+/gu, '')));
  return (project.facts(file)?.bindings ?? []).some(
    ({ name, value }) =>
      value.kind === 'reference' && value.root.kind === 'module' && removed.has(name) && !inserted.has(name),
  );
}

/** Takes the exports of a deleted declaration out of its file and of barrels. */
export function removeExports(project: Project, draft: Draft, binding: Binding, loadingShows: LoadingShows): void {
  for (const { file, name } of exportsOf(project, binding)) {
    const tree = draft.tree(file);
    const node = exportNode(tree, name);
    const statement = node && tree.program.body.find((each) => contains(each, node));
    if (!statement) continue;
    const isList = statement.type === 'ExportNamedDeclaration';
    const items: Node[] = isList
      ? statement.specifiers
      : (node.type === 'Property' && exportedLiteral(tree)?.properties) || [];
    const assigned = node.type === 'ExpressionStatement' && 'right' in node.expression && node.expression.right;
    const required = assigned && assigned.type === 'MemberExpression' ? assigned.object : undefined;
    const specifier = isList ? statement.source?.value : requiredBy(required);
    const loaded =
      specifier && loadingShows(tree, specifier, specifiersBefore(tree, statement.start)) ? specifier : undefined;
    draft.apply(
      file,
      items.length > 1 ? removeItems(tree, items, (each) => each === node) : [removeStatement(tree, statement, loaded)],
    );
  }
}

/** Drops the imports that have lost their last use, and those of what is deleted. One that had none before stays. */
export function removeUnusedImports(
  project: Project,
  draft: Draft,
  file: string,
  deleted: readonly Binding[],
  loadingShows: LoadingShows,
): void {
  const [before, tree] = [project.tree(file), draft.tree(file)];
  const isDeleted = (name: string): boolean =>
    before.facts.bindings.some((local) => {
      const target = local.topLevel && local.name === name && project.linker.resolve(file, reference(local));
      return target && target.kind === 'binding' && target.path.length === 0 && deleted.includes(target.binding);
    });
  // Markup may compile to calls of these.
  const isImplied = (name: string): boolean =>
    /^(React|h|jsx|Fragment)$/.test(name) && someBelow(tree.program, ({ type }) => type.startsWith('JSX'));
  const isUnused = (name: string): boolean =>
    usesOfName(tree, name).length === 0 && !isImplied(name) && (isDeleted(name) || usesOfName(before, name).length > 0);
  // The statements that stay only to load their modules. They are settled from the last one up.
  const loading = new Set(tree.program.body.filter((each) => declaredBy(each).length === 0 && !isTypeImport(each)));
  // The imports right below a statement that still load their modules, up to a package that is loaded for its effect.
  const keptAfter = (statement: Node): string[] => {
    const { end } = endOfImports(tree, statement);
    const kept: string[] = [];
    for (const each of tree.program.body.filter((other) => other.start > statement.start && other.end <= end)) {
      const specifier = specifierOf(each);
      if (specifier === undefined) continue;
      if (loading.has(each) && !project.linker.imported(file, specifier)) break;
      if (loading.has(each) || declaredBy(each).some(({ name }) => isValueIn(tree, name))) kept.push(specifier);
    }
    return kept;
  };
  const edits = tree.program.body.toReversed().flatMap((statement) => {
    const imports = declaredBy(statement).filter(({ source }) => source);
    const specifier = specifierOf(statement);
    if (specifier === undefined || imports.length === 0) return [];
    const unused = imports.filter(({ name }) => isUnused(name)).map(({ source }) => source?.item as Node);
    const mustLoad = (): boolean =>
      (!tree.isTypeScript ||
        imports.some(({ name }) => isValueIn(before, name)) ||
        statement.type !== 'ImportDeclaration') &&
      loadingShows(tree, specifier, specifiersBefore(tree, statement.start), keptAfter(statement)) &&
      loading.add(statement).has(statement);
    if (unused.length === declaredBy(statement).length) {
      const isAlone = statement.type !== 'VariableDeclaration' || statement.declarations.length === 1;
      return isAlone ? [removeStatement(tree, statement, mustLoad() ? specifier : undefined)] : [];
    }
    if (statement.type === 'ImportDeclaration') return trimImport(before, tree, statement, unused, mustLoad);
    const declarators = statement.type === 'VariableDeclaration' ? statement.declarations : [];
    return declarators.flatMap((each) => trimPattern(tree, each, unused));
  });
  draft.apply(file, edits);
  removeLocalImports(project, draft, file, loadingShows);
  keepModule(before, draft);
}

function isValueIn(tree: Tree, name: string): boolean {
  return usesOfName(tree, name).some(({ kind }) => kind === 'value');
}

function trimImport(
  before: Tree,
  tree: Tree,
  statement: ImportDeclaration,
  unused: Node[],
  mustLoad: () => boolean,
): Edit[] {
  const kept = statement.specifiers.filter((each) => !unused.includes(each));
  const loadsNoMore =
    tree.isTypeScript &&
    !isTypeImport(statement) &&
    statement.specifiers.some(({ local }) => isValueIn(before, local.name)) &&
    !kept.some(({ local }) => isValueIn(tree, local.name));
  const edits = removeSpecifiers(tree, statement, unused);
  if (!loadsNoMore) return edits;
  // TypeScript drops an import that only types use, and with it the loading of its module.
  const loading = `import ${tree.textOf(statement.source)}${tree.style.semicolon}\n`;
  const isNamed = ({ type }: Node): boolean => type === 'ImportSpecifier';
  // The types of a decorated member may be compiled to values.
  const canMark =
    tree.hasTypeScript(3, 8) &&
    (kept.length === 1 || kept.every(isNamed)) &&
    !someBelow(tree.program, ({ type }) => type === 'Decorator');
  const marks = kept.filter(isTypeImport).map(({ start }) => ({ start, end: tree.nextToken(start + 'type'.length) }));
  return [
    ...(mustLoad() ? [tree.insert(statement.start, loading)] : []),
    ...(canMark
      ? [tree.insert(statement.start + 'import'.length, ' type'), ...marks.map((each) => tree.replace(each, ''))]
      : []),
    ...edits,
  ];
}

/** Removes some, but not all, of the names of an import. */
function removeSpecifiers(tree: Tree, { specifiers }: ImportDeclaration, unused: Node[]): Edit[] {
  const [first, second] = specifiers as [Node, Node?];
  const rest = first.type === 'ImportSpecifier' ? specifiers : specifiers.slice(1);
  const isBraced = rest[0]?.type === 'ImportSpecifier';
  const last = rest.at(-1);
  if (last && rest.every((each) => unused.includes(each))) {
    return [tree.replace({ start: first.end, end: isBraced ? tree.find('}', last.end) + 1 : last.end }, '')];
  }
  const dropsDefault = second && first.type === 'ImportDefaultSpecifier' && unused.includes(first);
  return [
    ...(dropsDefault
      ? [tree.replace({ start: first.start, end: isBraced ? tree.find('{', first.end) : second.start }, '')]
      : []),
    ...removeItems<Node>(tree, rest, (each) => unused.includes(each)),
  ];
}

function trimPattern(tree: Tree, { id }: VariableDeclarator, unused: readonly Node[]): Edit[] {
  const items: Node[] = id.type === 'ObjectPattern' ? id.properties : [];
  const canTrim = items.some((each) => !unused.includes(each)) && items.at(-1)?.type !== 'RestElement';
  return canTrim ? removeItems(tree, items, (each) => unused.includes(each)) : [];
}

/** Removes a statement, or cuts it down to the loading of a module. */
function removeStatement(tree: Tree, statement: Node, loaded: string | undefined): Edit {
  if (loaded === undefined) return removeKeepingComments(tree, ownPart(tree, statement));
  const source = quoted(tree, loaded);
  const isRequired = statement.type === 'VariableDeclaration' || statement.type === 'ExpressionStatement';
  const code = isRequired ? `require(${source})` : `import ${source}`;
  return tree.replace(ownPart(tree, statement), code + tree.style.semicolon);
}

/** The module is still loaded there where that could be seen, and an `await` still takes its turn. */
function removeLocalImports(project: Project, draft: Draft, file: string, loadingShows: LoadingShows): void {
  if (!project.facts(file)?.imports.some(({ timing }) => timing === 'later')) return;
  const boundBy = (tree: Tree, { id }: VariableDeclarator): { item: Node; name: string; isUsed: boolean }[] =>
    (id.type === 'ObjectPattern' ? id.properties : [id]).map((item) => {
      const variable = tree.scopes.resolve(item.type === 'Property' ? item.value : item);
      return { item, name: variable?.name ?? '', isUsed: !variable || tree.scopes.referencesTo(variable).length > 0 };
    });
  const [before, tree] = [project.tree(file), draft.tree(file)];
  const neverUsed = localImportsIn(before).flatMap(({ declarator }) =>
    boundBy(before, declarator).flatMap(({ name, isUsed }) => (isUsed ? [] : [name])),
  );
  const edits = localImportsIn(tree).flatMap(({ declarator, loading, specifier }) => {
    const { init, parent } = declarator;
    const names = boundBy(tree, declarator);
    const unused = names.filter(({ name, isUsed }) => !isUsed && !neverUsed.includes(name)).map(({ item }) => item);
    if (unused.length === 0 || unused.length < names.length) return trimPattern(tree, declarator, unused);
    if (!init || parent?.type !== 'VariableDeclaration' || parent.declarations.length > 1) return [];
    const isMocked = project.modules.mockersOf(project.linker.imported(file, specifier)?.file ?? '').includes(file);
    const isNeeded = !isMocked && (loading.type === 'AwaitExpression' || loadingShows(tree, specifier, []));
    return [
      isNeeded
        ? tree.replace({ start: parent.start, end: declarator.end }, tree.textOf(loading))
        : removeKeepingComments(tree, parent),
    ];
  });
  draft.apply(file, edits);
}

/** TypeScript takes a file without imports and exports for a script, whose names are global. */
function keepModule(before: Tree, draft: Draft): void {
  const tree = draft.tree(before.file);
  const isModule = ({ program }: Tree): boolean => program.body.some(({ type }) => /Import|Export/.test(type));
  if (!tree.isTypeScript || !isModule(before) || isModule(tree)) return;
  const statement = `export {}${before.style.semicolon}`;
  // An emptied file has no line left whose end an edit could copy.
  const lineEnd = before.text.includes('\r\n') ? '\r\n' : '\n';
  const whole = { start: 0, end: tree.text.length };
  draft.apply(tree.file, [tree.text.trim() ? appendToFile(tree, statement) : tree.replace(whole, statement + lineEnd)]);
}
