import { goesToPerSubclass, keyName, stringValue } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Helper } from '../../edit/helpers.js';
import { loop } from '../../edit/statements.js';
import { codeFor } from '../../edit/template.js';
import type { ClassModel } from '../../model/classes/class-model.js';
import type { Project } from '../../project/project.js';
import type { Tree } from '../../syntax/tree.js';

function defineEach(tree: Tree): string {
  const code = codeFor(tree);
  const holder = tree.isTypeScript
    ? '(base as Record<string, unknown>)'
    : tree.compiler.checkJs
      ? 'Object(base)'
      : 'base';
  const define = code`// A field that is only named starts from the value that it has now.
const value = ${holder}[key];
const create = typeof field === 'string' ? undefined : field[key];
define(base, key, value, (subclass) => (create ? create(subclass) : value));`;
  return code`const keys = typeof field === 'string' ? [field] : Object.keys(field);\n${loop(tree, ['key'], 'keys', define)}`;
}

export const PER_SUBCLASS: Helper = {
  name: 'perSubclass',
  summary: 'Gives each subclass static fields of its own, which start from the given values when they are first used.',
  types: [
    '@template {object} T',
    '@param {T} base',
    '@param {...(string | Record<string, (subclass: T) => unknown>)} fields',
  ],
  support: (tree) =>
    codeFor(tree)`«type SubclassField<T> = string | Record<string, (subclass: T) => unknown>${tree.style.semicolon}»`,
  write: (tree, name) =>
    codeFor(tree)`function ${name}«<T extends object>»(
\tbase«: T»,
\t...fields«: SubclassField<T>[]»
)«: void» {
\t‹/** @type {(owner: T, key: string, value: unknown, create: (subclass: T) => unknown) => void} */
\t›const define = (owner«: T», key«: string», value«: unknown», create«: (subclass: T) => unknown»)«: void» => {
\t\tObject.defineProperty(owner, key, {
\t\t\tconfigurable: true,
\t\t\tenumerable: true,
\t\t\t‹/** @this {T} */
\t\t\t›get(«this: T»)«: unknown» {
\t\t\t\tif (this === owner) return value;
\t\t\t\t// The field is empty while its first value is worked out, as it was for the base.
\t\t\t\tdefine(this, key, undefined, create);
\t\t\t\tconst first = create(this);
\t\t\t\tdefine(this, key, first, create);
\t\t\t\treturn first;
\t\t\t},
\t\t\t‹/** @this {T} */
\t\t\t›set(«this: T, »next«: unknown») {
\t\t\t\tif (this === owner) value = next;
\t\t\t\telse define(this, key, next, create);
\t\t\t},
\t\t});
\t};
\t${loop(tree, ['field'], 'fields', defineEach(tree))}
}`,
};

/** Whether the helper takes plain names. One that an earlier release wrote takes only the object. */
export function helperTakesNames(project: Project): boolean {
  return project.files
    .filter(({ text }) => text.includes(PER_SUBCLASS.summary))
    .flatMap(({ path }) => project.facts(path)?.functions ?? [])
    .filter(({ name }) => name?.startsWith(PER_SUBCLASS.name))
    .every((fn) => project.tree(fn.file).functionNode(fn)?.params[1]?.type === 'RestElement');
}

/** The fields that an earlier run has handed to the helper. */
export function fieldsWithHelper({ project, tree, binding }: ClassModel): Set<string> {
  const namesIn = (argument: Node): string | string[] =>
    argument.type === 'ObjectExpression'
      ? argument.properties.flatMap((each) => (each.type === 'Property' && keyName(each.key, each.computed)) || [])
      : (stringValue(argument) ?? []);
  const calls = project.uses
    .usesOf(binding)
    .filter(({ use, path }) => path.length === 0 && use.file === tree.file && goesToPerSubclass(use))
    .map(({ use }) => tree.nodeAt(use.start).parent);
  return new Set(calls.flatMap((call) => (call?.type === 'CallExpression' ? call.arguments.flatMap(namesIn) : [])));
}
