/** By package, the exports whose result holds changing state. */
const STORE_FACTORIES: Readonly<Record<string, string>> = {
  redux: 'createStore legacy_createStore',
  '@reduxjs/toolkit': 'configureStore',
  zustand: 'default create createStore createWithEqualityFn',
  svelte: 'writable',
  vue: 'reactive shallowReactive ref shallowRef observable',
  vuex: 'createStore Store',
  pinia: 'createPinia',
  mobx: 'observable makeAutoObservable',
  valtio: 'proxy',
  jotai: 'createStore',
  nanostores: 'atom map',
  rxjs: 'Subject BehaviorSubject ReplaySubject',
  events: 'default EventEmitter',
  eventemitter2: 'default EventEmitter2',
  eventemitter3: 'default EventEmitter',
  mitt: 'default',
  'lru-cache': 'default LRUCache',
  'node-cache': 'default',
  '@tanstack/react-query': 'QueryClient',
  '@tanstack/query-core': 'QueryClient',
  '@apollo/client': 'ApolloClient',
  '@prisma/client': 'PrismaClient',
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
};

/** Methods through which such a store changes or takes a listener. */
export const STORE_MUTATORS: ReadonlySet<string> = new Set(
  `on once off addListener prependListener removeListener removeAllListeners addEventListener removeEventListener
   subscribe next dispatch commit setState set setKey update delete del clear connect`.split(/\s+/),
);

/** `path` leads from the package to what is called: `['default']`, `['Pool']`, `['default', 'Pool']` or none. */
export function isStoreFactory(specifier: string, path: readonly string[], extra: readonly string[] = []): boolean {
  const name = path.at(-1) ?? 'default';
  const parts = specifier.replace(/^node:/, '').split('/');
  const packageName = parts.slice(0, specifier[0] === '@' ? 2 : 1).join('/');
  if (Object.hasOwn(STORE_FACTORIES, packageName) && STORE_FACTORIES[packageName]?.split(' ').includes(name)) {
    return true;
  }
  return extra.some((each) => each === name || each === `${specifier}#${name}` || each === `${packageName}#${name}`);
}
