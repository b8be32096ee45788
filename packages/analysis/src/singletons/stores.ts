import { reachable } from '../collections.js';
import { functionIn, returnedMembers } from '../facts/members.js';
import { CALL, type FunctionFact, type Member, type Use, type Value } from '../facts/types.js';
import { calleeOf, isInside, isResult, usesOfParameter, usesWithin } from '../facts/values.js';
import type { Linker } from '../link/linker.js';

/**
 * How a library's store is read and changed. A `stored-ref` is a ref whose first value comes from storage. A `reactive`
 * object and a `rune` see plain writes. A `composable` is a function that shares what its first call built.
 */
export type StoreApi =
  'ref' | 'stored-ref' | 'reactive' | 'rune' | 'composable' | 'zustand' | 'svelte' | 'atom' | 'subject';

export interface KnownStore {
  api: StoreApi;
  /** The call that makes it. */
  call: Use;
  /** Whether the first argument of that call is its first value. */
  takesInitial: boolean;
}

/** Code that works on a store through its own API, so that its subscribers hear of a change. */
export interface StoreCode {
  read?: string;
  write?: (value: string) => string;
}

/** Methods through which a store changes or takes a listener. */
export const STORE_MUTATORS: ReadonlySet<string> = new Set(
  `on once off addListener prependListener removeListener removeAllListeners addEventListener removeEventListener
   subscribe next dispatch commit setState set setKey update delete del clear connect`.split(/\s+/),
);

export function describeStore(api: StoreApi, call: Use): KnownStore {
  return { api, call, takesInitial: api !== 'stored-ref' && api !== 'composable' && api !== 'zustand' };
}

/** Whether it keeps its contents in `value`. */
export function isRef(store: KnownStore | undefined): boolean {
  return store?.api === 'ref' || store?.api === 'stored-ref';
}

/** Whether it stands for its contents, and is changed as they would be. */
export function isTransparent(store: KnownStore | undefined): boolean {
  return store?.api === 'reactive' || store?.api === 'rune';
}

/** `name` is an expression for the store. There is no code where plain writes do, or where nothing does. */
export function storeCode({ api }: KnownStore, name: string): StoreCode {
  switch (api) {
    case 'ref':
    case 'stored-ref':
      return { read: `${name}.value`, write: (value) => `${name}.value = ${value}` };
    case 'zustand':
      return {
        read: `${name}.getState()`,
        write: (value) => `${name}.setState(${value}, true)`,
      };
    case 'svelte':
      return { write: (value) => `${name}.set(${value})` };
    case 'atom':
      return { read: `${name}.get()`, write: (value) => `${name}.set(${value})` };
    case 'subject':
      return { read: `${name}.getValue()`, write: (value) => `${name}.next(${value})` };
    default:
      return {};
  }
}

/** A function of a Zustand store's state, and the function that was given `set` and `get` to make it. */
interface Action {
  /** With that of its group, if it is in one: `actions.add`. */
  name: string;
  fn: FunctionFact;
  creator: FunctionFact;
}

/** Whether a function of a Zustand store's state calls `set`, itself or through another. */
export function isChangingAction(linker: Linker, store: KnownStore, name: string): boolean {
  const actions = actionsIn(linker, store);
  const named = (wanted: string): Action[] => actions.filter((action) => action.name === wanted);
  const usesOfArgument = ({ fn, creator }: Action, index: number): Use[] =>
    usesOfParameter(creator, index).filter((use) => isInside(use.fn, fn));
  const called = reachable(named(name), (action) =>
    usesOfArgument(action, 1).flatMap(({ path }) => named(actionAt(path))),
  );
  const setsOwnStore = ({ path }: Use): boolean => path.at(-2) === 'setState' && path.at(-1) === CALL;
  return [...called].some((action) => usesOfArgument(action, 0).length > 0 || usesWithin(action.fn).some(setsOwnStore));
}

/** Whether a member of a Zustand store's state is an object of functions, as `actions` often is. */
export function isActionGroup(linker: Linker, store: KnownStore, name: string): boolean {
  return actionsIn(linker, store).some((action) => action.name.startsWith(`${name}.`));
}

/** The name in `get().actions.add()`. */
function actionAt([, ...steps]: string[]): string {
  return (steps.includes(CALL) ? steps.slice(0, steps.indexOf(CALL)) : steps).join('.');
}

function actionsIn(linker: Linker, { call }: KnownStore): Action[] {
  return creatorsIn(linker, call.file, call.given).flatMap((creator) => actionsOf(linker, creator));
}

/** The creator may be wrapped in middleware: `devtools(persist((set) => …))`. */
function creatorsIn(linker: Linker, file: string, given: Value[] = []): FunctionFact[] {
  return given.flatMap((value) => {
    if (isResult(value)) return creatorsIn(linker, file, value.given);
    return (value.kind === 'reference' ? linker.functionOf(file, value) : functionIn(value)) ?? [];
  });
}

/** Those of the slices that it spreads into its state are among them. */
function actionsOf(linker: Linker, first: FunctionFact): Action[] {
  const slicesOf = ({ uses }: FunctionFact): FunctionFact[] =>
    uses.flatMap(
      (use) => (use.to.role === 'spread' && isResult(use) && linker.functionOf(use.file, calleeOf(use))) || [],
    );
  const among = (members: Member[], creator: FunctionFact, prefix: string): Action[] =>
    members.flatMap(({ name, value }) => {
      if (value.kind === 'object' && prefix === '') return among(value.members, creator, `${name}.`);
      return value.kind === 'function' ? { name: prefix + name, fn: value.fn, creator } : [];
    });
  return [...reachable([first], slicesOf)].flatMap((creator) => among(returnedMembers(creator), creator, ''));
}
