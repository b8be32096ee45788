import { describe } from 'vitest';
import { testEssential } from '../lint.js';

const singleton = (name, more = '') =>
  `export class ${name} { static #one; n = 0; static get() { return (${name}.#one ??= new ${name}()); } ${more} }\n`;
const shared = { 'src/shared.ts': singleton('Db') + singleton('Queue') };
const using = (code) => `import { Db, Queue } from '../src/shared.js';\n${code}`;
const WORK = using('function work() { return Db.get().n; }\nwork();');
const LOUD_WORK = using('function work() { return Db.get().n; } // reported\nsetTimeout(work);');

describe('an access', () =>
  testEssential(
    'no-instance-access',
    {
      'in a file that is run, and in one that is only imported or named': {
        'package.json': {
          bin: { shop: 'dist/cli.js' },
          scripts: {
            start: 'NODE_ENV=production node --import ./src/hooks.ts --inspect dist/server.js src/input.ts',
            lint: 'eslint src/linted.ts',
          },
        },
        'src/cli.ts': WORK,
        'src/server.ts': WORK,
        'src/seed.ts': `#!/usr/bin/env node\n${WORK}`,
        'tools/count.ts': `${WORK}\nprocess.exit(0);`,
        'src/hooks.ts': LOUD_WORK,
        'src/input.ts': LOUD_WORK,
        'src/linted.ts': LOUD_WORK,
        'tools/register.ts': LOUD_WORK,
      },
      'in an entry that tests can import': {
        'package.json': { main: 'dist/index.js', scripts: { start: 'tsx watch src/server.ts' } },
        'src/server.ts': using(`
          export const app = make(Db.get());
          app.on('count', () => Db.get().n); // reported`),
        'src/index.ts': using(`
          export const first = Db.get().n; // reported
          export function activate(host) {
            Db.get().n = 1;
            host.on('count', () => Db.get().n); // reported
          }
          export function startOrder() { Db.get().n++; } // reported`),
      },
      'behind a check that the file is the entry': using(`
        export function count() { return Db.get().n; } // reported
        if (import.meta.main) console.log(Queue.get().n);`),
      "in a command-line framework's command": using(`
        import { Command } from '@oclif/core';
        import { Command as Undoable } from 'history';
        class Base extends Command {}
        export class Count extends Base { run() { this.log(Db.get().n); } }
        export class Undo extends Undoable { run() { Db.get().n--; } } // reported`),
      'in a function that wires several together': using(`
        export function init(app) {
          app.use(new Board({ db: Db.get() }), Queue.get());
          Queue.get().process(() => {
            Db.get().n++; // reported
          });
        }
        export function initLog(app) { app.use(Db.get()); } // reported
        export function setUpOrder() {
          Db.get().n++; // reported
          send(Queue.get().n); // reported
        }
        export function pay() {
          save(Db.get()); // reported
          send(Queue.get()); // reported
        }`),
      'in its own class': using(
        singleton(
          'Cart',
          `static add() { [1].forEach(() => this.get().n++); }
          static save() { Db.get().n++; } // reported
          size() { return Cart.get().n; } // reported
          `,
        ),
      ),
    },
    { shared },
  ));

describe('state', () =>
  testEssential('no-module-state', {
    'of a command, and of a file that is imported for its effect': {
      'package.json': { scripts: { sum: 'node jobs/sum.js' } },
      'jobs/sum.js': `let total = 0;\nlines.on('line', (line) => { total += line.length; });`,
      'scripts/main.js': `let total = 0;\nasync function main() { total += await read(); }\nmain();`,
      'tools/count.js': `let calls = 0; // reported\nregister('count', () => ++calls > 3);`,
      'tools/flags.js': `register('on', () => {\nglobalThis.flags = { on: true }; // reported\n});`,
      'bin/serve.js': `#!/usr/bin/env node\nlisten(process.argv[2], (db) => {\nglobalThis.db = db; // reported\n});`,
    },
  }));
