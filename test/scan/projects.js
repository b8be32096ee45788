import { expect } from 'vitest';
import { unsingleton } from '../support/command.js';
import { temporaryProject } from '../support/workspace.js';

/** An accessor singleton whose `work` reaches the others that are named. */
export function accessorFile(name, needs = []) {
  const imports = needs.map((other) => `import { ${other} } from './${other}.js';\n`);
  return `${imports.join('')}export class ${name} {
  private static one?: ${name};
  readonly limit = 3;
  count = 0;
  private constructor() {}
  static get instance(): ${name} {
    return (${name}.one ??= new ${name}());
  }
  bump(): void {
    this.count++;
  }
  work(): number {
    return ${[...needs.map((other) => `${other}.instance.count`), 'this.limit'].join(' + ')};
  }
}
`;
}

export function filesFor(graph) {
  return Object.fromEntries(
    Object.entries(graph).map(([name, needs]) => [`src/${name}.ts`, accessorFile(name, needs)]),
  );
}

/** App needs a cycle of two, which needs Config. App is reached the most, and the cycle's members the least. */
export const SHOP = {
  'package.json': '{ "type": "module", "private": true }',
  ...filesFor({ App: ['Cart'], Cart: ['User'], User: ['Cart', 'Config'], Config: [] }),
  'src/main.ts': `import { App } from './App.js';
import { Config } from './Config.js';

export function start(): number[] {
  Config.instance.bump();
  return [App.instance.work(), App.instance.work(), App.instance.work(), App.instance.limit];
}
`,
  'test/config.test.ts': "import { Config } from '../src/Config.js';\n\nConfig.instance.count = 2;\n",
};

/** Layers of singletons that each need several of the earlier ones, like a large application's. */
export function largeProject(size, needsEach) {
  const needsOf = (index) =>
    Array.from({ length: Math.min(needsEach, index) }, (_, step) => Math.floor(index / (step + 2)));
  const graph = Array.from({ length: size }, (_, index) => [
    `Service${index}`,
    [...new Set(needsOf(index))].map((other) => `Service${other}`),
  ]);
  return { 'package.json': '{ "type": "module" }', ...filesFor(Object.fromEntries(graph)) };
}

export const ODD_NAME = '<img src=x>"] --> `*a*` {0} [b](1) \u202e';
export const ODD_FILE = "src/it's <b> & [x] #1 $(y).js";
export const ODD_LINE =
  "globalThis['<img src=x>\"] --> `*a*` {0} [b](1) \u202e'] = '</script><!-- <b>bold</b> \u001b[31m';";

/** A name, a path and a line that look like the syntax of every format. */
export const ODD = {
  'package.json': '{ "type": "module" }',
  [ODD_FILE]: `export function mark() {\n  ${ODD_LINE}\n}\n`,
};

export function scanAs(format, files, ...args) {
  const { status, stdout, stderr } = unsingleton(temporaryProject(files), 'scan', '--format', format, ...args);
  expect(stderr).toBe('');
  expect(status).toBe(Object.keys(files).some((name) => name.includes('broken')) ? 1 : 0);
  return stdout;
}
