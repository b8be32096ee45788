import { groupBy } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import path from 'node:path';
import type { Project } from '../project/project.js';
import type { PlannedFile } from '../project/sources.js';
import type { Edit } from '../syntax/edits.js';
import type { Tree } from '../syntax/tree.js';
import { indented } from './blocks.js';
import { appendToFile, isModule } from './exports.js';
import { helperPath, mayImportHelper } from './helpers-location.js';
import { usesCommonJs } from './imports.js';
import type { Imports } from './imports/index.js';
import { codeFor } from './template.js';

const FIRST_COMMENT = /^(?:#!.*\r?\n)?\s*(\/\*[^]*?\*\/|(?:\/\/.*\r?\n)+)/;
const LICENCE = /copyright|licen[cs]e|©/i;
const MOST_NEIGHBOURS = 40;
const FEWEST_EXAMPLES = 5;

/** A function that generated code calls. The user owns it once it is written. */
export interface Helper {
  name: string;
  /** Its doc comment, by which a later run knows it. */
  summary: string;
  /** JSDoc tags, for JavaScript that is type-checked. */
  types: readonly string[];
  /** Its declaration in the habits of a file. */
  write(tree: Tree, name: string): string;
  /** The functions that only it calls. */
  support?(tree: Tree): string | undefined;
}

export interface HelperChange {
  edits: Edit[];
  created: PlannedFile[];
}

/** The name by which a file calls the helper, once `provideHelper` has run for it. */
export function helperName(project: Project, tree: Tree, helper: Helper): string {
  return nameInFile(project, tree, helper) ?? tree.scopes.freeName([helper.name]);
}

/** Gives each file the helper, by an import from the one file that has it. A script, which cannot import, gets a copy. */
export function provideHelper(
  project: Project,
  helper: Helper,
  files: Iterable<string>,
  imports: Imports,
): HelperChange {
  const change: HelperChange = { edits: [], created: [] };
  const homes = project.files
    .filter(({ text }) => text.includes(helper.summary))
    .flatMap(({ path }) => {
      const names = [...(project.facts(path)?.exports ?? [])];
      const [exported] = names.find(([, { root }]) => root.kind === 'binding' && root.name === helper.name) ?? [];
      return exported === undefined ? [] : { path, exported, model: project.tree(path) };
    });
  // JavaScript may use a helper in TypeScript, but not the other way round.
  const ordered = [...new Set(files)].sort((a, b) => Number(isTypeScriptFile(b)) - Number(isTypeScriptFile(a)));
  for (const tree of ordered.map((file) => project.tree(file))) {
    if (nameInFile(project, tree, helper)) continue;
    const local = helperName(project, tree, helper);
    if (!isModule(project, tree)) {
      change.edits.push(appendToFile(tree, declaration(tree, helper, local, '')));
      continue;
    }
    let home = homes.find(({ path, model }) => mayImportHelper(project, tree, path, model));
    if (!home) {
      const exported = !usesCommonJs(tree) && prefersDefaultExport(project, tree) ? 'default' : helper.name;
      home = { path: helperPath(project, tree, helper.name, change.created), exported, model: tree };
      homes.push(home);
      change.created.push({ path: home.path, text: helperFile(project, tree, helper, exported) });
    }
    imports.nameForExport({ file: home.path }, home.exported, tree.file, 'value', { names: [local], isInert: true });
  }
  return change;
}

/** Whether the package's modules with one export, a function, nearly all make that the default, as a lint rule may ask. */
function prefersDefaultExport(project: Project, { source }: Tree): boolean {
  const names = project.files.flatMap((each) => {
    const facts = each.package === source.package ? project.facts(each.path) : undefined;
    const [[name, value] = [], ...others] = facts?.format === 'module' ? facts.exports : [];
    return others.length === 0 && value?.root.kind === 'binding' && value.root.value.kind === 'function' ? [name] : [];
  });
  return names.length >= FEWEST_EXAMPLES && names.filter((name) => name === 'default').length > names.length * 0.75;
}

function nameInFile(project: Project, tree: Tree, helper: Helper): string | undefined {
  return tree.facts.bindings.find((binding) => {
    if (!binding.topLevel || binding.name.replace(/\d+$/, '') !== helper.name) return false;
    const fn = project.linker.functionOf(tree.file, { root: binding, path: [] });
    return fn !== undefined && project.file(fn.file)?.text.includes(helper.summary);
  })?.name;
}

function declaration(tree: Tree, helper: Helper, name: string, keyword: string): string {
  const tags = !tree.isTypeScript && tree.compiler.checkJs ? helper.types : [];
  const lines = [helper.summary, ...tags].map((line) => ` * ${line}\n`);
  const comment = tags.length > 0 ? `/**\n${lines.join('')} */` : `/** ${helper.summary} */`;
  return [helper.support?.(tree), `${comment}\n${keyword}${helper.write(tree, name)}`].filter(Boolean).join('\n\n');
}

function helperFile(project: Project, model: Tree, helper: Helper, exported: string): string {
  const code = usesCommonJs(model)
    ? codeFor(model)`${declaration(model, helper, helper.name, '')}\n\nmodule.exports = { ${helper.name} };`
    : declaration(model, helper, helper.name, exported === 'default' ? 'export default ' : 'export ');
  return newFileText(project, model, code);
}

/** Generated code as the text of a new file beside a model: with its indentation, its line ends and the licence header. */
export function newFileText(project: Project, model: Tree, code: string): string {
  const isStrict =
    usesCommonJs(model) && model.program.body.some((node) => 'directive' in node && node.directive === 'use strict');
  const parts = [licenceHeader(project, model), isStrict && codeFor(model)`'use strict';`, indented(model, code, '')];
  return `${parts.filter(Boolean).join('\n\n')}\n`.replaceAll('\n', model.text.includes('\r\n') ? '\r\n' : '\n');
}

/** The header that most of the nearest files have. Years and owners may differ, so it is given as most of those write it. */
function licenceHeader({ files }: Project, { file, source }: Tree): string | undefined {
  const distance = (other: string): number => path.posix.relative(path.posix.dirname(file), other).split('/').length;
  const neighbours = files
    .filter((each) => each.package === source.package && !each.readOnly && each.selected === source.selected)
    .map((each) => ({ text: each.text, distance: distance(each.path) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MOST_NEIGHBOURS);
  const headers = neighbours
    .map(({ text }) => FIRST_COMMENT.exec(text)?.[1]?.replaceAll('\r', '').trimEnd() ?? '')
    .filter((each) => LICENCE.test(each));
  const largest = (groups: Map<string, string[]>): string[] =>
    [...groups.values()].sort((a, b) => b.length - a.length)[0] ?? [];
  const shared = largest(groupBy(headers, (header) => header.replace(/^.*copyright.*\d{4}.*\n?/gim, '')));
  return shared.length * 2 >= neighbours.length
    ? largest(groupBy(shared.sort().reverse(), (header) => header))[0]
    : undefined;
}
