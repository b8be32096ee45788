import type { Tree } from '../syntax/tree.js';
import type { Helper } from './helpers.js';
import { loop } from './statements.js';
import { codeFor } from './template.js';

function hasCollections(tree: Tree): boolean {
  return !tree.isTypeScript || tree.allows('es2015-library');
}

/** `copyState(value)` gives a copy that shares no plain object, array, map or set with the original. */
export const COPY_STATE: Helper = {
  name: 'copyState',
  summary: 'Copies plain objects, arrays, maps and sets, however deep. Anything else is shared.',
  types: ['@template T', '@param {T} value', '@returns {T}'],
  write: (tree, name) =>
    hasCollections(tree)
      ? codeFor(tree)`function ${name}«<T>»(value«: T», copies«: Map<unknown, unknown>» = new Map())«: T» {
\tif (typeof value !== 'object' || value === null) return value;
\tif (copies.has(value)) return copies.get(value)« as T»;
\tconst source = Object(value)« as object»;
\tconst prototype = Object.getPrototypeOf(source)« as object | null»;
\tconst isPlain = prototype ? !Object.getPrototypeOf(prototype) : !(Symbol.toStringTag in source);
\t‹/** @type {any} */
\t›let copy«: object»;
\tif (prototype === Map.prototype) copy = new Map();
\telse if (prototype === Set.prototype) copy = new Set();
\telse if (Array.isArray(source)) copy = [];
\telse if (isPlain) copy = Object.create(prototype)« as object»;
\telse return value;
\tcopies.set(source, copy);
\tif (source instanceof Map) {
\t\t${loop(tree, ['key', 'item'], 'source', codeFor(tree)`«(»copy« as Map<unknown, unknown>)».set(key, ${name}(item, copies));`)}
\t} else if (source instanceof Set) {
\t\t${loop(tree, ['item'], 'source', codeFor(tree)`«(»copy« as Set<unknown>)».add(${name}(item, copies));`)}
\t}
\t${loop(
          tree,
          ['key'],
          'Reflect.ownKeys(source)',
          codeFor(tree)`const property = Object.getOwnPropertyDescriptor(source, key) || {};
if ('value' in property) property.value = ${name}«<unknown>»(property.value, copies);
Object.defineProperty(copy, key, property);`,
        )}
\treturn copy« as unknown as T»;
}`
      : codeFor(tree)`function ${name}<T>(value: T, sources: unknown[] = [], copies: unknown[] = []): T {
\tif (typeof value !== 'object' || value === null) return value;
\tif (sources.indexOf(value) >= 0) return copies[sources.indexOf(value)] as T;
\tconst prototype: object | null = Object.getPrototypeOf(value);
\tif (!Array.isArray(value) && prototype && Object.getPrototypeOf(prototype)) return value;
\tconst copy: T = Array.isArray(value) ? [] : Object.create(prototype);
\tsources.push(value);
\tcopies.push(copy);
\tObject.getOwnPropertyNames(value).forEach((key) => {
\t\tconst property = Object.getOwnPropertyDescriptor(value, key) || {};
\t\tif ('value' in property) property.value = ${name}(property.value, sources, copies);
\t\tObject.defineProperty(copy, key, property);
\t});
\treturn copy;
}`,
};

function snapshotOfCollections(tree: Tree, name: string): string {
  const code = codeFor(tree);
  const record = code`const fields = new Map(fieldsOf(object).map((key)«: [PropertyKey, unknown]» => [key, Reflect.get(object, key)]));
const keys = Array.from(fields.keys());
const entries = new Map«<unknown, unknown>»(object instanceof Map || object instanceof Set ? object.entries() : []);
const nested = Array.from(fields.values()).concat(Array.from(entries.values())).filter(isData);
${loop(tree, ['value'], 'nested', code`objects.add(value« as object»);`)}
restores.push(() => {
\tconst strays = fieldsOf(object).filter((key, at) => key !== keys[at]);
\t${loop(tree, ['key'], 'strays', code`Reflect.deleteProperty(object, key);`)}
\t${loop(tree, ['key', 'value'], 'fields', code`Reflect.set(object, key, value);`)}
\tif (object instanceof Map || object instanceof Set) {
\t\tobject.clear();
\t\t${loop(tree, ['key', 'value'], 'entries', code`if (object instanceof Map) {\n\tobject.set(key, value);\n} else {\n\tobject.add(value);\n}`)}
\t}
});`;
  return code`function ${name}(...values«: unknown[]»)«: () => void» {
«\ttype Restore = () => void;
»\tconst objects = new Set(values.filter((value) => Object(value) === value)« as object[]»);
\t‹/** @type {Array<() => void>} */
\t›const restores«: Restore[]» = [];

\t// The set grows as it is visited, so nested data is recorded once.
\t${loop(tree, ['object'], 'objects', record)}
\treturn () => {
\t\t${loop(tree, ['restore'], 'restores', code`restore();`)}
\t};
}`;
}

/** `snapshotState(...values)` gives a function that puts back what they hold now. A value may be of any class. */
export const SNAPSHOT_STATE: Helper = {
  support: (tree) =>
    hasCollections(tree)
      ? codeFor(tree)`‹/** @param {any} value */
›function isData(value«: unknown»)«: boolean» {
\tconst isObject = Object.prototype.toString.call(value) === '[object Object]';
\tconst prototype«: unknown» = isObject && Object.getPrototypeOf(value);
\tconst isPlain = isObject && !(prototype && Object.getPrototypeOf(prototype));
\treturn isPlain || Array.isArray(value) || value instanceof Map || value instanceof Set;
}

/** Getters are left out, so that none runs.‹ @param {any} object› */
function fieldsOf(object«: object»)«: PropertyKey[]» {
\treturn Reflect.ownKeys(object).filter((key) => 'value' in Object(Object.getOwnPropertyDescriptor(object, key)));
}`
      : undefined,
  name: 'snapshotState',
  summary: 'Gives a function that puts back what the values hold now, as deep as plain objects, arrays, maps and sets.',
  types: ['@param {...any} values', '@returns {() => void}'],
  write: (tree, name) =>
    hasCollections(tree)
      ? snapshotOfCollections(tree, name)
      : codeFor(tree)`function ${name}(...values: unknown[]): () => void {
\tconst steps: Array<() => void> = [];
\tconst found: unknown[] = [];
\tconst record = (value: unknown): void => {
\t\tif (Object(value) !== value || found.indexOf(value) >= 0) {
\t\t\treturn;
\t\t}
\t\tconst target = value as Record<string, unknown>;
\t\tfound.push(target);
\t\tsteps.push(() => Object.isExtensible(target) && Object.keys(target).forEach((key) => delete target[key]));
\t\tObject.getOwnPropertyNames(target).forEach((key) => {
\t\t\tconst property = Object.getOwnPropertyDescriptor(target, key) || {};
\t\t\tconst prototype = Object.getPrototypeOf(Object(property.value));
\t\t\tsteps.push(() => Object.isFrozen(target) || Object.defineProperty(target, key, property));
\t\t\tif (Array.isArray(property.value) || !prototype || !Object.getPrototypeOf(prototype)) {
\t\t\t\trecord(property.value);
\t\t\t}
\t\t});
\t};
\tvalues.forEach(record);
\treturn () => steps.forEach((step) => step());
}`,
};
