import { testEssential } from '../lint.js';

const shared = {
  'src/log.ts': `
    export class Log {
      private static one?: Log;
      level = 0;
      lines: string[] = [];
      static get(): Log { return (Log.one ??= new Log()); }
      info(line: string) { this.lines.push(line); }
      warn(line: string) { this.lines.push(line); }
      trace(line: string) { return this.lines.push(line); }
      login(user: string) { this.lines.push(user); }
    }`,
};
const using = (code) => `import { Log } from './log.js';\n${code}`;

testEssential(
  'no-instance-access',
  {
    'statements that log': using(`
      export async function f(loud) {
        Log.get().info('a');
        await Log.get()?.warn('a');
        loud && Log.get().child({}).logError('a');
        void Vendor.getInstance().debug('a');
        Telemetry.instance.captureClick('a');
        run().catch((error) => Log.get().trace(error));
      }
      export const say = (line) => Log.get().info(line);`),
    'a method for each event, on a logger and on something else': {
      'src/events.ts': `
        export class AuditLogger { static one; static get() { return (AuditLogger.one ??= new AuditLogger()); } }
        export class Account { static one; static get() { return (Account.one ??= new Account()); } }`,
      'src/leave.ts': `
        import { Account, AuditLogger } from './events.js';
        export function leave() {
          AuditLogger.get()?.logSignOut();
          Account.get().logOut(); // reported
        }`,
    },
    'a logger that is kept under a name': using(`
      const top = Log.get();
      export function f() { const log = Log.get(); log.info('a'); top.warn('a'); }
      export function g() { const { warn } = Log.get(); warn('a'); }
      export class A { #log = Log.get(); f() { this.#log.info('a'); } }
      export class B { constructor() { this.log = Log.get(); } f() { this.log.info('a'); } }`),
    'a logger that may be missing': using(`
      export function f() { const log = Log.get(); if (log) log.info('a'); }
      export function g() { const log = Log.get(); if (log) return 1; log.info('a'); } // reported
      export function h() { const log = Log.get(); if (log) start(); } // reported`),
    'only what else is done with it': using(`
      export function f() {
        Log.get().info('a');
        Log.get().level = 1; // reported
        Log.get().login('ada'); // reported
        Camera.instance.captureFrame(); // reported
        start(Log.get()); // reported
        return Log.get().trace('a'); // reported
      }
      export function g() { const log = Log.get(); log.info('a'); return log.lines; } // reported
      export function h() { const log = Log.get(); log.info('a'); }
      export const count = (line) => Log.get().trace(line); // reported
      export class A { log = Log.get(); f() { this.log.info('a'); } g() { this.log.level++; } } // reported`),
  },
  { shared },
);

testEssential(
  'no-module-state',
  {
    'a logger that a module keeps or hands out': {
      'src/a.ts': using(`export const log = new Log();`),
      'src/b.ts': using(`const out = new Log();\nexport function f() { out.info('a'); }`),
      'src/c.ts': using(`let one;\nexport function getLog() { return (one ??= new Log()); }`),
      'src/d.ts': using(`const out = new Log(); // reported\nexport function f() { out.info('a'); return out.lines; }`),
      'src/e.ts': `class Cart { items = []; log(item) { this.items.push(item); } }\nexport const cart = new Cart(); // reported`,
    },
  },
  { shared },
);

testEssential(
  'require-reset',
  {
    'a test that logs': using(`
      it('a', () => { Log.get().info('a'); });
      it('b', () => { Log.get().level = 2; }); // reported`),
  },
  { shared, main: 'src/a.test.ts' },
);
