import type { Node } from 'oxc-parser';
import { writesTo } from '../../facts/values.js';
import { enclosingFunction } from '../../syntax/branches.js';
import { lastName } from '../../syntax/expressions.js';
import { isFunction } from '../../syntax/nodes.js';
import { changesTo, changesValue, type Occurrence, type StateVariable } from './variables.js';

const DECORATOR_TYPE = /^(Class|Property|Method|Parameter)Decorator$|DecoratorContext$/;

/** Whether a variable only keeps a module that is loaded on demand, or one of its exports. The loader keeps that anyway. */
export function isLoadedModule({ firstValue, uses }: StateVariable): boolean {
  const stored = uses.flatMap(({ use, path }) => (path.length === 0 && writesTo(use) ? [use.to.value] : []));
  const fills = stored.filter((value) => value?.kind !== 'empty');
  const sources = fills.map((value) => {
    if (value?.kind !== 'reference' || value.root.kind !== 'module' || value.root.isCopy) return undefined;
    // A `catch` lets the next call try again.
    const path = value.path.join('.').replace(/\.?catch\.\(\)$/, '');
    return path.includes('()') ? undefined : `${value.root.specifier} ${path}`;
  });
  const isChanged = uses.some(({ use, path }) => changesValue(use, path));
  return firstValue?.kind === 'empty' && new Set(sources).size === 1 && sources[0] !== undefined && !isChanged;
}

/** Whether only decorators write to a table. They run as the classes that they stand on load. */
export function isFilledByDecorators(variable: StateVariable, occurrences: Occurrence[]): boolean {
  const changes = changesTo(variable);
  const writes = changes.filter(({ aliased }) => !aliased);
  const writers = occurrences.filter(({ use }) => writes.includes(use)).map(({ node }) => enclosingFunction(node));
  return (
    writers.length > 0 && writers.every(isDecorator) && changes.every(({ fn }) => writes.some((use) => use.fn === fn))
  );
}

function isDecorator(fn: Node | undefined): boolean {
  if (!fn || !isFunction(fn)) return false;
  const [target, key] = fn.params;
  const maker = enclosingFunction(fn);
  const types = [
    key && 'typeAnnotation' in key ? key.typeAnnotation : undefined,
    isFunction(maker) ? maker.returnType : undefined,
  ];
  const isNamedSo =
    target && key && /^_?target$/.test(lastName(target)) && /^_?property(Key|Name)$/.test(lastName(key));
  return (
    isNamedSo ||
    types.some((each) => {
      const type = each?.typeAnnotation;
      return type?.type === 'TSTypeReference' && DECORATOR_TYPE.test(lastName(type.typeName));
    })
  );
}
