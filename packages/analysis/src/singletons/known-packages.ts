import { isInvocation } from '../facts/values.js';
import type { Target } from '../link/linker.js';
import type { StoreApi } from './stores.js';

/** By package, a list of exports. `default` also stands for the package itself. */
type ExportLists = Readonly<Record<string, string>>;

/** Where names come from that a bundler imports for the file, as Nuxt does, and Svelte's runes. */
const AUTO_IMPORTS = '#imports';

const VUE = ['vue', 'vue-demi', '@vue/reactivity', '@vue/runtime-core', '@vue/composition-api', AUTO_IMPORTS];
const VUE_USE = ['@vueuse/core', '@vueuse/shared', AUTO_IMPORTS];
const SIGNALS = ['@preact/signals', '@preact/signals-core', '@preact/signals-react'];

/** A `relay` keeps its subscribers, and no value that it is sent. */
type StoreSort = StoreApi | 'relay' | 'other';

const STORES: readonly [sort: StoreSort, exports: ExportLists][] = [
  ['ref', inEach(VUE, 'ref shallowRef')],
  ['ref', inEach(SIGNALS, 'signal')],
  ['stored-ref', inEach(VUE_USE, 'useStorage useLocalStorage useSessionStorage')],
  ['reactive', inEach(VUE, 'reactive shallowReactive')],
  ['reactive', { vue: 'observable', mobx: 'observable makeAutoObservable', valtio: 'proxy' }],
  ['rune', { [AUTO_IMPORTS]: '$state' }],
  ['composable', inEach(VUE_USE, 'createSharedComposable createGlobalState')],
  ['zustand', { zustand: 'default create createStore createWithEqualityFn' }],
  ['svelte', { svelte: 'writable' }],
  ['atom', { nanostores: 'atom map' }],
  ['subject', { rxjs: 'BehaviorSubject' }],
  ['relay', { rxjs: 'Subject' }],
  [
    'other',
    {
      redux: 'createStore legacy_createStore',
      '@reduxjs/toolkit': 'configureStore',
      vuex: 'createStore Store',
      pinia: 'createPinia',
      jotai: 'createStore',
      rxjs: 'ReplaySubject',
      '@angular/core': 'signal',
      events: 'default EventEmitter',
      eventemitter2: 'default EventEmitter2',
      eventemitter3: 'default EventEmitter',
      mitt: 'default',
      'lru-cache': 'default LRUCache',
      'node-cache': 'default',
      '@tanstack/react-query': 'QueryClient',
      '@tanstack/vue-query': 'QueryClient',
      '@tanstack/svelte-query': 'QueryClient',
      '@tanstack/query-core': 'QueryClient',
      '@apollo/client': 'ApolloClient',
      '@libsql/client': 'createClient',
      '@neondatabase/serverless': 'Pool Client',
      '@upstash/redis': 'Redis',
      '@supabase/supabase-js': 'createClient',
      'better-sqlite3': 'default',
      'drizzle-orm': 'drizzle',
      ioredis: 'default Redis Cluster',
      knex: 'default knex',
      kysely: 'Kysely',
      mongodb: 'MongoClient',
      mongoose: 'createConnection',
      mysql: 'createPool createConnection',
      mysql2: 'createPool createConnection',
      pg: 'Pool Client',
      postgres: 'default',
      redis: 'createClient',
      sequelize: 'default Sequelize',
      sqlite3: 'Database',
      typeorm: 'DataSource',
    },
  ],
];

/** Prisma generates its client into any folder, so only the name can tell. */
const GENERATED_CLIENT = 'PrismaClient';

/** Helpers that call their argument once, whatever their result is called with. */
const ONCE: ExportLists = {
  ...inEach(['lodash', 'lodash-es', 'underscore', 'ramda', 'remeda', 'es-toolkit', 'radashi'], 'once'),
  ...inEach(['@antfu/utils', '@vueuse/core'], 'createSingletonPromise'),
  ...inEach(['once', 'onetime', 'lazy-value'], 'default'),
};

/** Helpers that call their argument once for each list of arguments. */
const MEMOIZE: ExportLists = {
  ...inEach(['lodash', 'lodash-es', 'underscore', 'es-toolkit'], 'memoize'),
  ...inEach(['radash', 'radashi'], 'memo'),
  ...inEach(['mem', 'memoize', 'p-memoize', 'memoize-one', 'memoizee', 'fast-memoize', 'moize'], 'default'),
  ...inEach(['micro-memoize', 'nano-memoize'], 'default memoize nanomemoize'),
};

/** By package, the method of a memoized function that makes it forget. */
const FORGETS: Readonly<Record<string, string[]>> = {
  lodash: ['cache', 'clear'],
  'lodash-es': ['cache', 'clear'],
  'es-toolkit': ['cache', 'clear'],
  'memoize-one': ['clear'],
  memoizee: ['clear'],
};

/** Helpers that change the object or list that they are given first. */
const MUTATING: ExportLists = inEach(
  ['lodash', 'lodash-es', 'underscore'],
  'assign assignIn defaults defaultsDeep extend merge mergeWith pull pullAll pullAt remove set setWith unset update',
);

const COLLECTIONS: ExportLists = { svelte: 'SvelteMap SvelteSet' };

/** `remember('db', () => new Db())` */
const GLOBAL_KEEPERS: ExportLists = { '@epic-web/remember': 'remember' };

function inEach(packages: readonly string[], names: string): ExportLists {
  return Object.fromEntries(packages.map((name) => [name, names]));
}

/** An export of a package. */
export interface Export {
  package: string;
  name: string;
}

/** `path` leads from the package to what is called: `['default']`, `['Pool']`, `['default', 'Pool']` or none. */
export function exportAt(specifier: string, path: readonly string[]): Export {
  const name = path.at(-1) ?? 'default';
  // `lodash/once` and `lodash.once` are that export of lodash.
  const [, library, helper] = /^(lodash(?:-es)?)[./](?:fp\/)?(?!fp$)(\w+)(?:\.js)?$/.exec(specifier) ?? [];
  if (library && helper && name === 'default') return { package: library, name: helper };
  const parts = specifier.replace(/^node:/, '').split('/');
  return { package: parts.slice(0, specifier[0] === '@' ? 2 : 1).join('/'), name };
}

function isListed(list: ExportLists, { package: owner, name }: Export): boolean {
  return Object.hasOwn(list, owner) && (list[owner]?.split(' ').includes(name) ?? false);
}

/** The sort of store that a target is, where it is the whole result of a known factory. */
export function storeAt(target: Target, extra: readonly string[] = []): StoreSort | undefined {
  const { path } = target;
  const made = path.findIndex(isInvocation);
  // `create<State>()(…)` and `new PrismaClient().$extends(…)` are still the store.
  if (made < 0 || !path.slice(made).every((step) => isInvocation(step) || step === '$extends')) return undefined;
  if (target.kind === 'binding') {
    const { name } = target.binding;
    return made === 0 && (name === GENERATED_CLIENT || extra.includes(name)) ? 'other' : undefined;
  }
  if (target.kind === 'global') {
    const isWhole = made === 1 || (made === 2 && path[0] === '$state' && path[1] === 'raw');
    return isWhole ? storeMadeBy({ package: AUTO_IMPORTS, name: path[0] as string }) : undefined;
  }
  if (target.kind !== 'package') return undefined;
  const factory = exportAt(target.specifier, path.slice(0, made));
  const names = [factory.name, `${target.specifier}#${factory.name}`, `${factory.package}#${factory.name}`];
  return storeMadeBy(factory) ?? (extra.some((each) => names.includes(each)) ? 'other' : undefined);
}

/** The sort of store that an export makes. Gives nothing if its result is not known to hold state. */
function storeMadeBy(made: Export): StoreSort | undefined {
  return made.name === GENERATED_CLIENT ? 'other' : STORES.find(([, list]) => isListed(list, made))?.[0];
}

export function memoizerAt(helper: Export): { isKeyed: boolean; forgets?: string[] } | undefined {
  if (isListed(ONCE, helper)) return { isKeyed: false };
  return isListed(MEMOIZE, helper) ? { isKeyed: true, forgets: FORGETS[helper.package] } : undefined;
}

export function changesFirstArgument(callee: Target | undefined): boolean {
  // The helpers of `lodash/fp` make copies.
  if (callee?.kind !== 'package' || /\/fp\b/.test(callee.specifier)) return false;
  return isListed(MUTATING, exportAt(callee.specifier, callee.path));
}

export function isCollection(made: Export): boolean {
  return isListed(COLLECTIONS, made);
}

export function isGlobalKeeper(helper: Export): boolean {
  return isListed(GLOBAL_KEEPERS, helper);
}
