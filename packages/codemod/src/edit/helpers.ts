import { groupBy } from '@unsingleton/analysis';
import path from 'node:path';
import type { Project } from '../project/project.js';
import type { PlannedFile } from '../project/sources.js';
import type { Edit } from '../syntax/edits.js';
import { freeName, mentions } from '../syntax/names.js';
import type { Tree } from '../syntax/tree.js';
import { indented } from './blocks.js';
import { appendToFile, isModule } from './exports.js';
import { addImport, usesCommonJs } from './imports.js';
import { codeFor } from './template.js';

/** A function that generated code calls. The user owns it once it is written. */
export interface Helper {
  name: string;
  /** Its doc comment, by which a later run knows it. */
  summary: string;
  /** JSDoc tags, for JavaScript that is type-checked. */
  types: readonly string[];
  /** Its declaration in the habits of a file. */
  write(tree: Tree, name: string): string;
}

export interface HelperChange {
  edits: Edit[];
  created: PlannedFile[];
}

/** The name by which a file calls the helper, once `provideHelper` has run for it. */
export function helperName(project: Project, tree: Tree, helper: Helper): string {
  return nameInFile(project, tree, helper) ?? freeName([helper.name], (name) => mentions(tree.text, name));
}

/** Gives each file the helper: in the file itself where it alone needs it, else by an import from one shared file. */
export function provideHelper(project: Project, helper: Helper, files: Iterable<string>): HelperChange {
  const change: HelperChange = { edits: [], created: [] };
  const trees = [...new Set(files)].map((file) => project.tree(file));
  const lacking = trees.filter((tree) => !nameInFile(project, tree, helper));
  const written = project.files.filter(
    ({ path: file, text }) => project.facts(file)?.exports.has(helper.name) && text.includes(helper.summary),
  );
  for (const [area, group] of groupBy(lacking, (tree) => (isModule(project, tree) ? areaOf(tree) : tree.file))) {
    const [first] = group as [Tree];
    let from = written.find(({ path: file }) => areaOf(project.tree(file)) === area)?.path;
    if (!from && group.length === 1) {
      change.edits.push(appendToFile(first, declaration(first, helper, helperName(project, first, helper), '')));
      continue;
    }
    if (!from) {
      from = freePath(project, group, helper, change.created);
      change.created.push({ path: from, text: helperFile(first, helper) });
    }
    for (const tree of group) {
      change.edits.push(
        ...addImport(project, tree, { from, name: helper.name, local: helperName(project, tree, helper) }),
      );
    }
  }
  return change;
}

function nameInFile(project: Project, tree: Tree, helper: Helper): string | undefined {
  return tree.facts.bindings.find((binding) => {
    if (!binding.topLevel || binding.name.replace(/\d+$/, '') !== helper.name) return false;
    const fn = project.linker.functionOf(tree.file, { root: binding, path: [] });
    return fn !== undefined && project.file(fn.file)?.text.includes(helper.summary);
  })?.name;
}

/** Files can share a helper where they are in one source folder of one package, and in one language. */
function areaOf(tree: Tree): string {
  const { root } = tree.source.package;
  const [folder, ...rest] = path.posix.relative(root, tree.file).split('/');
  return JSON.stringify([root, rest.length > 0 ? folder : '', extensionOf(tree), usesCommonJs(tree), tree.compiler]);
}

function extensionOf({ file }: Tree): string {
  return path.posix.extname(file).replace(/x$/, '');
}

function freePath(project: Project, group: Tree[], helper: Helper, created: PlannedFile[]): string {
  const [first] = group as [Tree];
  let folder = path.posix.dirname(first.file);
  const holdsAll = (): boolean => group.every(({ file }) => file.startsWith(`${folder}/`));
  while (!holdsAll() && folder !== path.posix.dirname(folder)) folder = path.posix.dirname(folder);
  const names = project.files
    .filter((file) => file.package === first.source.package)
    .map(({ path: file }) => path.posix.basename(file));
  const count = (pattern: RegExp): number => names.filter((name) => pattern.test(name)).length;
  const isCamelCase = count(/^[^.]*[a-z][A-Z]/) > count(/^[^.]*-/);
  const stem = isCamelCase ? helper.name : helper.name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const taken = new Set([...project.files, ...created].map((file) => file.path.replace(/\.[^./]+$/, '').toLowerCase()));
  const name = freeName([stem], (each) => taken.has(path.posix.join(folder, each).toLowerCase()));
  return path.posix.join(folder, name + extensionOf(first));
}

function declaration(tree: Tree, helper: Helper, name: string, keyword: string): string {
  const tags = !tree.isTypeScript && tree.compiler.checkJs ? helper.types : [];
  const lines = [helper.summary, ...tags].map((line) => ` * ${line}\n`);
  const comment = tags.length > 0 ? `/**\n${lines.join('')} */` : `/** ${helper.summary} */`;
  return `${comment}\n${keyword}${helper.write(tree, name)}`;
}

function helperFile(model: Tree, helper: Helper): string {
  const code = usesCommonJs(model)
    ? codeFor(model)`${declaration(model, helper, helper.name, '')}\n\nmodule.exports = { ${helper.name} };`
    : declaration(model, helper, helper.name, 'export ');
  return newFileText(model, code);
}

/** Generated code as the text of a new file, with the indentation and line ends of a model. */
export function newFileText(model: Tree, code: string): string {
  return `${indented(model, code, '')}\n`.replaceAll('\n', model.text.includes('\r\n') ? '\r\n' : '\n');
}
