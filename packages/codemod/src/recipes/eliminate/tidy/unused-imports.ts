import { forEachBoundName, reference, type Binding } from '@unsingleton/analysis';
import { isBuiltin } from 'node:module';
import type { ImportDeclaration, Node } from 'oxc-parser';
import { removeKeepingComments } from '../../../edit/blocks.js';
import { exportedLiteral } from '../../../edit/exports.js';
import { quoted } from '../../../edit/imports.js';
import { removeItem } from '../../../edit/lists.js';
import type { Project } from '../../../project/project.js';
import type { Edit } from '../../../syntax/edits.js';
import { ownPart } from '../../../syntax/nodes.js';
import { isUnshadowed, namesIn } from '../../../syntax/references.js';
import type { Tree } from '../../../syntax/tree.js';
import { declarationOf, declaredBy, requiredBy, specifierOf, type Declaration } from '../names/declarations.js';
import { exportNode, exportsOf } from '../names/listed-exports.js';
import { mayShowLoadOrder, mocksOf, typeOnlySpecifiers } from '../names/loading.js';
import { localImportsIn } from '../names/local-imports.js';
import { type Draft } from './draft.js';

/** Takes the exports of a deleted function out of its file and of barrels. */
export function dropExports(project: Project, draft: Draft, binding: Binding): void {
  for (const { file, name } of exportsOf(project, binding)) {
    const tree = draft.tree(file);
    const node = exportNode(tree, name);
    if (!node) continue;
    const statement = tree.program.body.find(({ start, end }) => start <= node.start && node.end <= end) as Node;
    const items: Node[] =
      statement.type === 'ExportNamedDeclaration'
        ? statement.specifiers
        : node.type === 'Property'
          ? (exportedLiteral(tree)?.properties ?? [])
          : [];
    const assigned =
      node.type === 'ExpressionStatement' && 'right' in node.expression ? node.expression.right : undefined;
    const specifier =
      statement.type === 'ExportNamedDeclaration'
        ? statement.source?.value
        : requiredBy(assigned?.type === 'MemberExpression' ? assigned.object : undefined);
    draft.apply(file, [
      items.length > 1 ? removeItem(tree, items, node) : removeLoading(project, tree, statement, specifier),
    ]);
  }
}

/** Drops the imports that the plan has left without a use, and those of what it deletes. */
export function dropUnusedImports(project: Project, draft: Draft, deleted: readonly Binding[]): void {
  const importers = deleted.flatMap((binding) =>
    exportsOf(project, binding).flatMap(({ file }) => importersThrough(project, file)),
  );
  for (const file of new Set([...draft.paths, ...importers])) {
    const before = project.tree(file);
    const usedBefore = usedNames(before);
    const imports = before.program.body.flatMap(declaredBy).filter(({ source }) => source);
    for (const { name } of imports) {
      const local = before.facts.bindings.find((each) => each.topLevel && each.name === name);
      const target = local && project.linker.resolve(file, reference(local));
      const isDeleted = target?.kind === 'binding' && deleted.includes(target.binding);
      if (!isDeleted && !usedBefore.has(name)) continue;
      const tree = draft.tree(file);
      const declaration = declarationOf(tree, name);
      if (!declaration) continue;
      if (!usedNames(tree).has(name)) draft.apply(file, [removeImport(project, tree, declaration)]);
      else if (isValueIn(before, name) && !isValueIn(tree, name))
        draft.apply(file, keepForTypes(project, tree, declaration));
    }
    dropLocalImports(project, draft, file);
  }
}

function importersThrough(project: Project, file: string): string[] {
  const direct = project.modules.importersOf(file);
  const barrels = direct.filter((each) => project.facts(each)?.starExports.length);
  return [...direct, ...barrels.flatMap((each) => project.modules.importersOf(each))].filter((each) =>
    project.facts(each),
  );
}

export function usedNames({ program }: Tree): Set<string> {
  const statements = program.body.filter((each) => specifierOf(each) === undefined);
  for (const statement of statements) statement.parent = program;
  return new Set(
    statements
      .flatMap(namesIn)
      .filter(isUnshadowed)
      .map(({ name }) => name),
  );
}

function isValueIn({ facts }: Tree, name: string): boolean {
  return [...facts.uses, ...facts.exports.values()].some(
    ({ root }) => root.kind === 'binding' && root.topLevel && root.name === name,
  );
}

/** Whether a file has to go on loading a module at the point of a statement. */
function mustLoad(project: Project, tree: Tree, { start }: Node, specifier: string): boolean {
  const { linker, modules } = project;
  const imported = linker.imported(tree.file, specifier)?.file;
  if (!imported) return !isBuiltin(specifier);
  const dropped = typeOnlySpecifiers(tree.facts);
  const earlier = tree.program.body.flatMap((each) => {
    const isType = 'importKind' in each && each.importKind === 'type';
    const name = each.start < start && !isType ? specifierOf(each) : undefined;
    const file = name === undefined || dropped.has(name) ? undefined : linker.imported(tree.file, name)?.file;
    // A module that is in a cycle with this one may not have loaded its imports yet.
    return file && !modules.loadedBy(file).has(tree.file) ? [file] : [];
  });
  return mayShowLoadOrder(project, imported, earlier);
}

/** An import that only types still use says so. TypeScript would drop it anyway, and with it the loading of its module. */
function keepForTypes(project: Project, tree: Tree, { statement, source }: Declaration): Edit[] {
  if (!tree.isTypeScript || statement.type !== 'ImportDeclaration' || !source) return [];
  const loads = (each: Node): boolean =>
    each.type === 'ImportDeclaration' &&
    each.source.value === source.specifier &&
    (each.specifiers.length === 0 || each.specifiers.some(({ local }) => isValueIn(tree, local.name)));
  const mustBeLoaded = !tree.program.body.some(loads) && mustLoad(project, tree, statement, source.specifier);
  const loading = `import ${tree.textOf(statement.source)}${tree.style.semicolon}\n`;
  const canMark = statement.specifiers.length === 1 && statement.importKind !== 'type' && tree.hasTypeScript(3, 8);
  return [
    ...(mustBeLoaded ? [tree.insert(statement.start, loading)] : []),
    ...(canMark ? [tree.insert(statement.start + 'import'.length, ' type')] : []),
  ];
}

function removeImport(project: Project, tree: Tree, { statement, source }: Declaration): Edit | undefined {
  if (!source) return undefined;
  const { item, specifier } = source;
  if (statement.type === 'ImportDeclaration' && statement.specifiers.length > 1) {
    const [first, second] = statement.specifiers as [Node, Node];
    const named = statement.specifiers.filter(({ type }) => type === 'ImportSpecifier');
    const rest = statement.specifiers.filter((each) => each !== item);
    if (
      !tree.hasCommentIn(statement) &&
      rest.every((each) => each.type === 'ImportSpecifier' && each.importKind === 'type')
    )
      return asTypeImport(project, tree, statement, rest);
    if (item.type === 'ImportSpecifier' && named.length > 1) return removeItem(tree, named, item);
    const isBraced = second.type === 'ImportSpecifier';
    if (item === first)
      return tree.replace({ start: item.start, end: isBraced ? tree.find('{', item.end) : second.start }, '');
    return tree.replace({ start: first.end, end: isBraced ? tree.find('}', item.end) + 1 : item.end }, '');
  }
  const declarators = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  const pattern = declarators.map(({ id }) => id).find(({ start, end }) => start < item.start && item.end < end);
  if (pattern?.type === 'ObjectPattern' && pattern.properties.length > 1)
    return removeItem(tree, pattern.properties, item);
  const isType =
    statement.type === 'ImportDeclaration' &&
    !project
      .facts(tree.file)
      ?.uses.some(({ root }) => root.kind === 'binding' && root.name === statement.specifiers[0]?.local.name);
  return declarators.length > 1
    ? undefined
    : removeLoading(project, tree, statement, isType && tree.isTypeScript ? undefined : specifier);
}

function asTypeImport(project: Project, tree: Tree, statement: ImportDeclaration, types: readonly Node[]): Edit {
  const { bracePadding, semicolon } = tree.style;
  const source = tree.textOf(statement.source);
  const names = types.map((each) => tree.textOf(each).slice('type '.length)).join(', ');
  const loading = mustLoad(project, tree, statement, statement.source.value) ? `import ${source}${semicolon}\n` : '';
  return tree.replace(
    statement,
    `${loading}import type {${bracePadding}${names}${bracePadding}} from ${source}${semicolon}`,
  );
}

/** Removes a statement, but not the loading that it did where that could be missed. */
function removeLoading(project: Project, tree: Tree, statement: Node, specifier: string | undefined): Edit {
  if (specifier === undefined || !mustLoad(project, tree, statement, specifier))
    return removeKeepingComments(tree, ownPart(tree, statement));
  const source = quoted(tree, specifier);
  const isModule = statement.type.endsWith('Declaration') && statement.type !== 'VariableDeclaration';
  return tree.replace(
    ownPart(tree, statement),
    `${isModule ? `import ${source}` : `require(${source})`}${tree.style.semicolon}`,
  );
}

/** The module is still loaded there, and an `await` still takes its turn. */
function dropLocalImports(project: Project, draft: Draft, file: string): void {
  const unusedIn = (tree: Tree): Edit[] =>
    localImportsIn(tree).flatMap(({ declarator: { id, init, parent }, scope, specifier }) => {
      const used = new Set(
        namesIn(scope)
          .filter(({ start }) => start >= id.end)
          .map(({ name }) => name),
      );
      const items: Node[] = id.type === 'ObjectPattern' ? id.properties : [id];
      const item = items.find((each) => {
        let isUsed = false;
        forEachBoundName(each, ({ name }) => void (isUsed ||= used.has(name)));
        return !isUsed;
      });
      if (!item || !init || parent?.type !== 'VariableDeclaration' || parent.declarations.length > 1) return [];
      if (items.length > 1) return [removeItem(tree, items, item)];
      const isMocked = mocksOf(project, file).includes(project.linker.imported(file, specifier)?.file ?? '');
      const isNeeded =
        !isMocked && (init.type === 'AwaitExpression' || mustLoad(project, tree, tree.program, specifier));
      return [
        isNeeded ? tree.replace({ start: parent.start, end: init.start }, '') : removeKeepingComments(tree, parent),
      ];
    });
  // What was unused before is the author's own business.
  if (unusedIn(project.tree(file)).length > 0) return;
  for (let edits = unusedIn(draft.tree(file)); edits.length > 0; edits = unusedIn(draft.tree(file)))
    draft.apply(file, edits);
}
