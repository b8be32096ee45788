import { isResult, keyName, listsKeys, qualifiedName, reachable, WHOLE_MODULE, type Use } from '@unsingleton/analysis';
import type { Node, ObjectExpression } from 'oxc-parser';
import type { Project } from '../project/project.js';
import type { Edit } from '../syntax/edits.js';
import { lockedBy, someBelow } from '../syntax/nodes.js';
import type { Tree } from '../syntax/tree.js';
import { indented } from './blocks.js';
import { usesCommonJs } from './imports.js';
import { appendToList } from './lists.js';
import { codeFor } from './template.js';

/** Puts code after everything else in a file, but above a closing source map comment. */
export function appendToFile(tree: Tree, code: string): Edit {
  const last = tree.program.body.at(-1);
  const comment = tree.comments.filter(({ value }) => !/^[#@] source/.test(value)).at(-1);
  const at = tree.endWithComment({ start: 0, end: Math.max(last?.end ?? 0, comment?.end ?? 0) });
  return tree.insert(at, `\n\n${indented(tree, code, '')}`);
}

/** Whether a file's top level is its own. That of a script may be shared with other scripts, and cannot export. */
export function isModule(project: Project, { facts, file, source }: Tree): boolean {
  if (facts.format !== 'script' || /\.[cm][jt]s$/.test(file)) return true;
  return source.package.type === 'module' && project.modules.importersOf(file).length > 0;
}

/** The file, and the barrels that pass on all its names. */
export function barrelsOf(project: Project, file: string): Set<string> {
  return reachable([file], (each) =>
    project.modules.importersOf(each).filter((importer) => starExportsOf(project, importer).includes(each)),
  );
}

/** The files whose exports meet this one's in an `export *` barrel, so that a name may be in only one of them. */
export function filesSharingExports(project: Project, file: string): Set<string> {
  return reachable(barrelsOf(project, file), (each) => starExportsOf(project, each));
}

function starExportsOf(project: Project, file: string): string[] {
  const specifiers = project.facts(file)?.starExports ?? [];
  return specifiers.flatMap((specifier) => project.linker.imported(file, specifier)?.file ?? []);
}

/** A file that goes through all exports of this one, and so would see one more. */
export function enumeratorOf(project: Project, file: string, counts: (user: string) => boolean): string | undefined {
  const uses = [...barrelsOf(project, file)].flatMap((each) => project.uses.namespaceUses.get(each) ?? []);
  const seesAll = (use: Use): boolean => listsKeys(use) || (use.to.role === 'spread' && !isReexport(project, use.file));
  return uses.find((use) => counts(use.file) && seesAll(use))?.file;
}

function isReexport(project: Project, file: string): boolean {
  return project.facts(file)?.format === 'commonjs' && starExportsOf(project, file).length > 0;
}

export interface NewExport {
  /** What goes before the declaration. */
  keyword: string;
  /** A statement for the end of the file, where the declaration itself cannot export. */
  statement?: string;
  edits: Edit[];
}

/**
 * How to export a new declaration in a file's module system. Gives nothing where the file exports one value of
 * TypeScript's `export =`, or freezes its exports before the name is there. `isHoisted` says whether the name may be used above its declaration.
 */
export function exportFrom(tree: Tree, name: string, isHoisted: boolean): NewExport | undefined {
  if (tree.program.body.some(({ type }) => type === 'TSExportAssignment')) return undefined;
  // Compiled to CommonJS, an `export` is lost where the file replaces its exports. It then only gives the type.
  if (!usesCommonJs(tree) && exportedValues(tree).length === 0) return { keyword: 'export ', edits: [] };
  const keyword = tree.program.body.some(({ type }) => type.startsWith('Export')) ? 'export ' : '';
  const list = exportedLiteral(tree);
  if (list && isHoisted) return { keyword, edits: addProperty(tree, list, name) };
  if (locksExports(tree)) return undefined;
  const whole = tree.facts.exports.get(WHOLE_MODULE)?.root;
  if (whole?.kind === 'binding' && whole.value.kind !== 'class' && whole.value.kind !== 'function') {
    // The export is the program's own object, so the new name must not show among its keys.
    const statement = codeFor(tree)`Object.defineProperty(module.exports, '${name}', { value: ${name} });`;
    return { keyword, statement, edits: [] };
  }
  const isReplaced = tree.facts.exports.has(WHOLE_MODULE) || someBelow(tree.program, isModuleExports);
  const statement = `${isReplaced ? 'module.exports' : 'exports'}.${name} = ${name}${tree.style.semicolon}`;
  return { keyword, statement, edits: [] };
}

/** An exported instance may also freeze itself. */
function locksExports(tree: Tree): boolean {
  const values = exportedValues(tree);
  const names = ['exports', 'module.exports', ...values.flatMap((value) => qualifiedName(value) ?? [])];
  const whole = tree.facts.exports.get(WHOLE_MODULE)?.root;
  const isExported = (node: Node | undefined): boolean => names.includes(qualifiedName(node) ?? '');
  return someBelow(tree.program, (node) => {
    const [locked, { parent }] = [lockedBy(node), node];
    if (!locked) return false;
    if (locked.type === 'ThisExpression') return whole?.kind === 'binding' && isResult(whole.value);
    return (
      isExported(locked) || values.includes(node) || (parent?.type === 'VariableDeclarator' && isExported(parent.id))
    );
  });
}

function isModuleExports(node: Node): boolean {
  return (
    node.type === 'MemberExpression' &&
    node.object.type === 'Identifier' &&
    node.object.name === 'module' &&
    keyName(node.property, node.computed) === 'exports'
  );
}

function exportedValues(tree: Tree): Node[] {
  return tree.program.body.flatMap((node: Node) => {
    const { expression } = node.type === 'ExpressionStatement' ? node : { expression: undefined };
    const isExport = expression?.type === 'AssignmentExpression' && isModuleExports(expression.left);
    return isExport ? [expression.right] : [];
  });
}

/** The literal in the last `module.exports = { … }`, frozen or not. */
export function exportedLiteral(tree: Tree): ObjectExpression | undefined {
  const value = exportedValues(tree).at(-1);
  const last = lockedBy(value) ?? value;
  return last?.type === 'ObjectExpression' ? last : undefined;
}

function addProperty(tree: Tree, literal: ObjectExpression, property: string): Edit[] {
  const last = literal.properties.at(-1);
  if (!last || tree.startsLine(last.start)) return appendToList(tree, literal, literal.properties, [property]);
  return [tree.insert(last.end, `, ${property}`)];
}
