import { expect, test, vi } from 'vitest';
import { contentsOf, temporaryProject } from '../../../../test/support/workspace.js';
import { checkPlan } from '../../src/api/check-plan.js';
import { Rewrite } from '../../src/api/rewrite.js';
import { apply, plan } from '../../src/index.js';
import { Project } from '../../src/project/project.js';
import { loadCompiler } from '../../src/read/compiler.js';
import { readSources } from '../../src/read/read-sources.js';

vi.mock('../../src/read/compiler.js', { spy: true });

// The smallest library keeps these tests quick.
const OPTIONS = { strict: true, lib: ['es5'], types: [], module: 'esnext', skipLibCheck: true };
const tsconfig = (options, rest) => ({ compilerOptions: { ...OPTIONS, ...options }, ...rest });

/** Checks a plan in which each `/*name:new*\/old/**\/` is a change of that name. */
function check(files, created = []) {
  const marker = /\/\*(\w+):(.*?)\*\/(.*?)\/\*\*\//g;
  const sources = readSources(temporaryProject({ 'tsconfig.json': tsconfig(), ...files }), []);
  const sites = sources.files.flatMap(({ path, text }) =>
    [...text.matchAll(marker)].map(({ 1: change, index }) => {
      const line = text.slice(0, index).split('\n').length;
      return { singleton: `${path}#shared`, file: path, line, change };
    }),
  );
  const planWithout = (withheld) => ({
    files: [
      ...sources.files.map(({ path, text }) => ({
        path,
        text: text.replace(marker, (all, change, after) => (withheld.has(change) ? all : after)),
      })),
      ...created,
    ],
    rewritten: sites.filter(({ change }) => !withheld.has(change)),
    skipped: sites.flatMap((site) => {
      const skip = withheld.get(site.change);
      return skip ? { ...site, reason: skip.reason, message: skip.message } : [];
    }),
    notes: [],
  });
  const checked = checkPlan(
    new Rewrite({ sources, project: new Project(sources), options: {}, plan: planWithout }),
    {},
  );
  return { ...checked.report(), backedOut: [...new Set(checked.skipped.map(({ change }) => change))].sort() };
}

const harmless = (name) => `export const ${name} = /*${name}:2*/1/**/;\n`;
const LONGER = 'export function send(/*send:to: string*//**/): void {}\n';

test('only the change that adds an error is backed out, with the message and the line of today', () => {
  const result = check({ 'a.ts': `${harmless('a')}export const b: number = /*b:'2'*/1/**/;\n${harmless('c')}` });
  expect(result).toMatchObject({ backedOut: ['b'], changedFiles: ['a.ts'], unchecked: [] });
  expect(result.skipped[0]).toMatchObject({
    reason: 'type-error',
    message: expect.stringContaining("a.ts:2: error TS2322: Type 'string' is not assignable to type 'number'."),
  });
});

test('an error behind a barrel is blamed on the callee, not on the change beside it', () => {
  const { backedOut } = check({
    'send.ts': harmless('a') + LONGER + harmless('b'),
    'index.ts': "export * from './send';",
    'user.ts': "import { send } from './index';\nsend(), /*near:2 + send.length*/send.length/**/;",
  });
  expect(backedOut).toEqual(['send']);
});

test('an error in a file that gets the type at third hand is found', () => {
  const { backedOut } = check({
    'tray.ts': 'export class Tray { /*field:private size = 1;*//**/ }\n' + harmless('a'),
    'make.ts': "import { Tray } from './tray';\nexport const make = () => new Tray();",
    'fake.ts': "import type { make } from './make';\nexport const fake: ReturnType<typeof make> = {};",
  });
  expect(backedOut).toEqual(['field']);
});

test.each([
  ['names the module only in a type', { 'user.ts': "export let send: typeof import('./send').send;\nsend!();" }],
  ['git ignores', { '.gitignore': 'user.ts', 'user.ts': "import { send } from './send';\nsend();" }],
  [
    'uses a global',
    {
      'global.ts': "import type { send } from './send';\ndeclare global { var post: typeof send }",
      'user.ts': 'post();\nexport {};',
    },
  ],
])('an error is found in a file that %s', (_, files) => {
  expect(check({ 'send.ts': LONGER + harmless('a'), ...files }).backedOut).toEqual(['send']);
});

test('changes that were suspected wrongly are let back in', () => {
  const others = Array.from({ length: 12 }, (_, index) => harmless(`n${index}`)).join('');
  const { backedOut } = check({
    'size.ts': "export const size = /*size:'1'*/1/**/;",
    'twice.ts': "import { size } from './size';\nexport const same = size;",
    'user.ts': `import { same } from './twice';\n${others}export const area = same * 2;`,
  });
  expect(backedOut).toEqual(['size']);
});

test('of two changes that only clash together, one stays', () => {
  const text = 'export const /*a:same*/first/**/ = 1;\nexport const /*b:same*/second/**/ = 2;';
  expect(check({ 'a.ts': text }).backedOut).toHaveLength(1);
});

test('an error that is there already does not count, however it is worded, but one more of its kind does', () => {
  const old = 'export const a: number = /*reworded:true*/"1"/**/;\n';
  expect(check({ 'a.ts': old }).backedOut).toEqual([]);
  expect(check({ 'a.ts': `${old}export const b: number = /*more:"1"*/1/**/;` }).backedOut).toEqual(['more']);
});

test('a new file in a new folder is seen, and errors of declaration files count', () => {
  const files = {
    'tsconfig.json': tsconfig({ declaration: true }),
    'a.ts': "/*help:export { help } from './new/help';*/export {};/**/",
    'b.ts': 'export const B = /*hidden:class { private x = 1; }*/1/**/;',
  };
  expect(check(files, [{ path: 'new/help.ts', text: 'export const help = 1;' }]).backedOut).toEqual(['hidden']);
});

test.each([
  ['a project reference that was never built', { references: [{ path: '../mail' }] }, '../mail/send'],
  ['a workspace package with a stale build', {}, 'mail'],
])('an importer is checked through %s', (_, references, specifier) => {
  const { backedOut } = check({
    'package.json': { workspaces: ['mail', 'app'] },
    'tsconfig.json': { files: [] },
    'mail/package.json': { name: 'mail', types: 'dist/send.d.ts' },
    'mail/tsconfig.json': tsconfig({ composite: true, outDir: 'dist' }),
    'mail/send.ts': LONGER + harmless('a'),
    ...(specifier === 'mail' && {
      'mail/dist/send.d.ts': 'export function send(): void;',
      'node_modules/mail': { link: '../mail' },
    }),
    'app/tsconfig.json': tsconfig({}, references),
    'app/main.ts': `import { send } from '${specifier}';\nsend();`,
  });
  expect(backedOut).toEqual(['send']);
});

test('a file that a referenced project lists too is still checked', () => {
  const { backedOut } = check({
    'tsconfig.json': tsconfig({}, { references: [{ path: './tsconfig.tools.json' }] }),
    'tsconfig.tools.json': tsconfig({}, { files: ['a.ts'] }),
    'a.ts': "import { send } from './send';\nsend();",
    'send.ts': LONGER,
  });
  expect(backedOut).toEqual(['send']);
});

test('a stricter second tsconfig counts, and so does a test that no tsconfig lists', () => {
  const { backedOut } = check({
    'tsconfig.json': tsconfig({}, { include: ['src'] }),
    'tsconfig.build.json': { extends: './tsconfig.json', compilerOptions: { noUnusedLocals: true } },
    'src/a.ts': `/*unused:const idle = 1;*//**/\n${harmless('a')}`,
    'src/send.ts': LONGER,
    'test/send.test.ts': "import { send } from '../src/send';\nsend();",
  });
  expect(backedOut).toEqual(['send', 'unused']);
});

test("a project on an older TypeScript keeps that version's defaults", () => {
  const files = (typescript) => ({
    'package.json': { devDependencies: { typescript } },
    'tsconfig.json': tsconfig({ strict: undefined }),
    'a.ts': 'export const a: number = /*a:null*/1/**/;',
  });
  expect(check(files('^4.7.0')).backedOut).toEqual([]);
  expect(check(files('^6.0.0')).backedOut).toEqual(['a']);
});

test('JavaScript is checked under checkJs, and named otherwise', () => {
  const source = { 'a.js': 'export const a = Math./*a:nope*/PI/**/;' };
  expect(check({ ...source, 'tsconfig.json': tsconfig({ checkJs: true }) }).backedOut).toEqual(['a']);
  expect(check({ ...source, 'tsconfig.json': tsconfig({ allowJs: true }) })).toMatchObject({
    backedOut: [],
    unchecked: [{ file: 'a.js', message: expect.stringContaining('checkJs is off in tsconfig.json') }],
  });
});

test('what follows from a package that is not installed does not count, and is said', () => {
  const result = check({
    'package.json': { dependencies: { react: '19' } },
    'a.ts': [
      "import { Component, on } from 'react';",
      'export class View extends Component { show() { return /*props:this.props*/1/**/; } }',
      'on(/*callback:(event) => event*/1/**/);',
      "export const size: number = /*wrong:'1'*/1/**/;",
    ].join('\n'),
    'b.ts': "/*undeclared:import { x } from 'unheard-of';*/export {};/**/",
  });
  expect(result.backedOut).toEqual(['undeclared', 'wrong']);
  expect(result.notes).toEqual([
    { message: 'Types were not checked in full, as packages are not installed: react. That goes for a.ts.' },
  ]);
});

test('where TypeScript cannot be loaded, the run goes on and says so', () => {
  vi.mocked(loadCompiler).mockReturnValueOnce('TypeScript could not be loaded');
  expect(check({ 'a.ts': harmless('a') })).toMatchObject({
    changedFiles: ['a.ts'],
    unchecked: [{ file: 'a.ts', message: 'Types were not checked, as TypeScript could not be loaded.' }],
  });
});

test('an error that no change accounts for stops the run', () => {
  const created = [{ path: 'setup.ts', text: 'export const a: number = "";' }];
  expect(() => check({ 'a.ts': harmless('a') }, created)).toThrow(/No edit can be backed out[^]*setup\.ts:1/);
});

const SHOP = {
  'shop.ts':
    'export class Shop {\n  static one?: Shop;\n  total = 0;\n  static get instance(): Shop {\n    return (Shop.one ??= new Shop());\n  }\n}\n',
  'buy.ts': "import { Shop } from './shop';\nexport function buy(): number {\n  return ++Shop.instance.total;\n}\n",
};

test('without a tsconfig, apply goes on and says so', async () => {
  const cwd = temporaryProject(SHOP);
  const report = await apply(await plan('inject', { cwd }));
  expect(contentsOf(cwd)['buy.ts']).not.toBe(SHOP['buy.ts']);
  expect(report.notes.at(-1).message).toMatch(/not checked, as no tsconfig.* buy\.ts/);
});

test('checkTypes turns the check on for plan, and off for apply', async () => {
  const wasChecked = (report) => report.unchecked !== undefined;
  const planned = (options) => plan('inject', { cwd: temporaryProject(SHOP), ...options });
  expect(wasChecked(await planned())).toBe(false);
  expect(wasChecked(await planned({ checkTypes: true }))).toBe(true);
  expect(wasChecked(await apply(await planned(), { checkTypes: false }))).toBe(false);
  expect(wasChecked(await apply(await planned({ checkTypes: false })))).toBe(false);
});
