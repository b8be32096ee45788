// The places from which state is reached: a module's variables, closures and exports, and its globals.

import type { Library, LoadedModule, VariableAccess } from '../registration.js';
import { Properties, SomeProperties } from './object-views.js';
import { attempt, isObject } from './reflection.js';
import { KeyedView, type View } from './view.js';

export interface Root {
  view: View;
  /** The object whose properties the view shows. It is not looked at a second time. */
  target?: object;
  /** Whether its entries always hold the same objects. */
  isConstant?: boolean;
  /** The id of the singleton that an entry belongs to, and after it the other ids that `keep` may name it by. */
  idsOf(key: unknown): [string, ...string[]];
  /** Whether an entry's object is this singleton's, wherever else it is found. */
  isHome(key: unknown): boolean;
  slotsOf(id: string): readonly string[];
  isTable(id: string): boolean;
  libraries: readonly Library[];
}

/** Variables of a closure, and the top-level variable whose statement made it. */
export interface Closure {
  variables: VariableAccess[];
  declaring: string | undefined;
}

class Variables extends KeyedView {
  constructor(private readonly variables: readonly VariableAccess[]) {
    super();
  }

  keys(): readonly VariableAccess[] {
    return this.variables;
  }

  get(variable: VariableAccess): unknown {
    return variable.get();
  }

  set(variable: VariableAccess, value: unknown): void {
    variable.set?.(value);
  }

  stepOf({ name }: VariableAccess): string {
    return `.${name}`;
  }
}

class Exports extends Properties {
  protected override isMethod(): boolean {
    return true;
  }
}

export function moduleRoots(module: LoadedModule, closures: readonly Closure[]): Root[] {
  const idOf = (name: string): string => `${module.file}#${name}`;
  const variablesRoot = (variables: VariableAccess[], declaring?: string): Root => ({
    ...commonOf(module),
    view: new Variables(variables.filter(mayHoldState)),
    isConstant: variables.every(({ set }) => !set),
    idsOf: (key) => {
      const { name, owner } = key as VariableAccess;
      return [idOf(owner ?? declaring ?? name), idOf(declaring ?? name)];
    },
    isHome: (key) => declaring === undefined && !(key as VariableAccess).isAlias,
  });
  const roots = [
    variablesRoot(module.variables ?? []),
    ...closures.map(({ variables, declaring }) => variablesRoot(variables, declaring)),
  ];
  const target = module.exports && attempt(module.exports.get);
  if (!module.exports || !isObject(target)) return roots;
  const { owners } = module.exports;
  const nameOf = (key: string): string => (Object.hasOwn(owners, key) ? owners[key]! : key);
  const idsOf: Root['idsOf'] = (key) => [idOf(nameOf(String(key))), idOf(String(key))];
  return [...roots, { ...commonOf(module), view: new Exports(target), target, idsOf, isHome: () => true }];
}

/** By the key of their property. */
export function globalRoots(module: LoadedModule, global: object): [PropertyKey, Root][] {
  return (module.globals ?? []).flatMap(({ owner, key: readKey }) => {
    const key = attempt(readKey);
    if (typeof key !== 'string' && typeof key !== 'symbol') return [];
    const idsOf: Root['idsOf'] = () => [`${module.file}#${owner}`];
    return [[key, { ...commonOf(module), view: new SomeProperties(global, [key]), idsOf, isHome: () => true }]];
  });
}

function commonOf({
  slots = {},
  tables = [],
  libraries = [],
}: LoadedModule): Pick<Root, 'slotsOf' | 'isTable' | 'libraries'> {
  const byName = new Map(Object.entries(slots));
  return { libraries, slotsOf: (id) => byName.get(nameIn(id)) ?? [], isTable: (id) => tables.includes(nameIn(id)) };
}

export function nameIn(id: string): string {
  return id.slice(id.lastIndexOf('#') + 1);
}

/** A function may have returned before it declared the variable. */
function mayHoldState(variable: VariableAccess): boolean {
  return attempt(() => isObject(variable.get()) || variable.set !== undefined) ?? false;
}
