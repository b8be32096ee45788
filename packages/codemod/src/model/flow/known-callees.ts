import { ITERATION_METHODS } from '@unsingleton/analysis';

/** What a function of the platform or of a common library does with what it is given. */
export interface KnownCallee {
  /** When it calls its callback: before it returns, or afterwards. */
  readonly calls?: 'now' | 'later';
  /** The most arguments that the callback gets. Absent where that depends on the call. */
  readonly callbackArguments?: number;
  /** Whether it keeps the callback, so that other code may compare it to remove it. */
  readonly keepsCallback?: boolean;
  /** `shows` reads every field of an object, `wraps` makes another object that stands for it, `keys` only compares it. */
  readonly object?: 'shows' | 'wraps' | 'keys';
  /** Whether a test hands it things only to spy on them or to check them. */
  readonly isTestTool?: boolean;
}

const TABLE: [names: string, callee: KnownCallee][] = [
  [[...ITERATION_METHODS].join(' '), { calls: 'now', callbackArguments: 3 }],
  ['reduce reduceRight', { calls: 'now', callbackArguments: 4 }],
  ['sort toSorted', { calls: 'now', callbackArguments: 2 }],
  ['then catch requestAnimationFrame requestIdleCallback', { calls: 'later', callbackArguments: 1 }],
  ['finally queueMicrotask', { calls: 'later', callbackArguments: 0 }],
  ['setTimeout setInterval setImmediate nextTick', { calls: 'later' }],
  ['addEventListener addListener addChangeListener on once', { calls: 'later', keepsCallback: true }],
  ['removeEventListener', { callbackArguments: 0, keepsCallback: true }],
  ['stringify structuredClone postMessage inspect json clone cloneDeep isEqual', { object: 'shows' }],
  ['keys values entries assign getOwnPropertyNames ownKeys', { object: 'shows' }],
  ['Proxy create getPrototypeOf proxy $state', { object: 'wraps' }],
  ['reactive shallowReactive ref observable makeAutoObservable', { object: 'wraps' }],
  ['get has set delete includes indexOf', { object: 'keys' }],
  ['expect assert describe any mocked spyOn spy stub replace restore method', { isTestTool: true }],
  ['instanceOf instanceof notInstanceOf an a createStubInstance', { isTestTool: true }],
];
const BY_NAME = new Map(TABLE.flatMap(([names, callee]) => names.split(' ').map((name) => [name, callee] as const)));

/** By the callee's last name. Ask `calleeAt` first: a function of the project may only share that name. */
export function knownCallee(name: string): KnownCallee {
  if (/^to[A-Z]/.test(name) && !BY_NAME.has(name)) return { isTestTool: true };
  return BY_NAME.get(name) ?? (name.endsWith('Observer') ? { calls: 'later', keepsCallback: true } : {});
}

/** The globals that can be read, called or built with no effect, and give the same each time. */
export const PURE_GLOBALS: ReadonlySet<string> = new Set(
  'Map Set WeakMap WeakSet Array RegExp Symbol EventTarget Infinity NaN Object.create Object.freeze'.split(' '),
);
