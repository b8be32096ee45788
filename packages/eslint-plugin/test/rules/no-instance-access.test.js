import { testRule } from '../lint.js';

const shared = {
  'src/config.ts': `
    export class Config {
      private static one?: Config;
      file = '';
      static get instance(): Config { return (Config.one ??= new Config()); }
      static reset(): void { Config.one = undefined; }
    }`,
  'src/db.ts': `
    export class Db { rows: string[] = []; add(row: string) { this.rows.push(row); } }
    let current: Db | undefined;
    export function getDb(): Db { return (current ??= new Db()); }
    export const db = new Db();`,
};
const access = `import { Config } from '../src/config.js';\nexport const file = () => Config.instance.file;`;

testRule(
  'no-instance-access',
  {
    'every way to write an access': `
      import { Config as Settings } from './config.js';
      import * as data from './db.js';
      export async function run() {
        const { instance } = Settings; // reported
        Settings?.['instance']!.file; // reported
        data.getDb().add(instance.file); // reported
        (await import('./db.js')).getDb(); // reported
        require('./config.js').Config.instance; // reported
        Settings.reset();
      }`,
    'an access and not the uses of its result': `
      import { Config } from './config.js';
      const config = Config.instance; // reported
      export const read = () => [config.file, { config }];`,
    'barrels and path aliases': {
      'tsconfig.json': { compilerOptions: { paths: { '@app/*': ['./src/*'] } } },
      'src/all.ts': `export * as things from './config.js';`,
      'src/main.ts': `import { things } from '@app/all';\nthings.Config.instance; // reported`,
    },
    'a package, by name': `
      import { Vendor, Tooltip } from 'vendor';
      Vendor.getInstance().start(); // reported
      Tooltip.getInstance(document.body);`,
    'more names for a package': {
      settings: { accessorNames: ['current'] },
      'src/main.ts': `import { Vendor } from 'vendor';\nVendor.current(); // reported`,
    },
    'a socket that is made on demand, but not a pattern': `
      let socket, pattern;
      const getSocket = () => (socket ??= new WebSocket('ws://example.com'));
      const getPattern = () => (pattern ??= new RegExp('a'));
      export const a = () => getSocket(); // reported
      export const b = () => getPattern();`,
    'names that only look alike': `
      export const read = (Config: { instance: number }, fiber: { instance: object }) => [Config.instance, fiber.instance];`,
    'the seams that inject leaves': `
      import { Config } from './config.js';
      export class Mail { constructor(private getConfig = () => Config.instance) {} }
      export const View = ({ config = Config.instance }) => config.file;`,
    'no seams': {
      options: { allowInDefaults: false },
      'src/main.ts': `import { Config } from './config.js';\nexport const f = (c = Config.instance) => c; // reported`,
    },
    'tests and roots': {
      options: { roots: ['./app/main.ts'] },
      settings: { roots: ['boot'], testFiles: ['checks/*.ts'] },
      'src/a.test.ts': access,
      'app/main.ts': access,
      'boot/start.ts': access,
      'checks/a.ts': access,
      'app/other.ts': `${access} // reported`,
    },
    'tests, where they are not allowed': { options: { allowInTests: false }, 'src/a.test.ts': `${access} // reported` },
    'exported instances, when asked': {
      options: { exportedInstances: true },
      'src/main.ts': `import { db } from './db.js';\ndb.add('a'); // reported`,
    },
    'exported instances, by default': `import { db } from './db.js';\ndb.add('a');`,
    'allowed by name': { options: { allow: ['Config'] }, 'src/main.ts': access },
    'allowed by file': { settings: { allow: ['src/conf*.ts'] }, 'src/main.ts': access },
    'allowed by id': { settings: { allow: ['src/config.ts#Config'] }, 'src/main.ts': access },
    'not allowed by the id of another': {
      settings: { allow: ['src/db.ts#Config'] },
      'src/main.ts': `${access} // reported`,
    },
    'allowed by package': {
      settings: { allow: ['vendor', 'app'] },
      'package.json': { name: 'app' },
      'src/main.ts': `${access}\nimport { Vendor } from 'vendor/core';\nVendor.instance;`,
    },
    'a minified bundle, as a package': {
      'src/bundle.mts': `class a{f=0;static none=new a}export{a as Marks};${'if(a.none){}'.repeat(100)}`,
      'src/main.ts': `import { Marks } from './bundle.mjs';\nMarks.none;`,
    },
    'the helpers of tests': {
      'test/screen.ts': 'export class Screen { static readonly instance = new Screen(); }',
      'src/stories.ts': `import { Screen } from '../test/screen.js';\nScreen.instance;`,
      'src/menu.test.helpers.ts': access,
    },
    'imports that cannot be read': {
      'src/broken.mts': 'export class {',
      'src/binary.mts': Buffer.from([0xff, 0, 0xfe, 1]),
      'src/main.ts': `
        import { a } from './broken.mjs';
        import { b } from './binary.mjs';
        import { c } from './missing.js';
        a(); b(); c();`,
    },
  },
  { shared },
);

testRule('no-instance-access', {
  'advice for what a framework may call': {
    'src/db.ts': 'export class Db { static #one; n = 0; static get() { return (Db.#one ??= new Db()); } }',
    'src/job.ts': `
      import { Db } from './db.js';
      export default function job() { return Db.get().n; } // reported
      export function handler() { return Db.get().n; } // reported`,
  },
});
