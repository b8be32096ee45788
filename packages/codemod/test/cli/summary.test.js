import { expect, test } from 'vitest';
import { temporaryProject } from '../../../../test/support/workspace.js';
import { loadProject } from '../../src/api/load-project.ts';
import { planRewrite } from '../../src/api/rewrite.ts';
import { scan } from '../../src/api/scan/index.ts';
import { splitAdvice } from '../../src/cli/pull-requests.ts';
import { summary } from '../../src/cli/summary.ts';

const EMPTY = { rewritten: [], skipped: [], changedFiles: [], problems: [], notes: [] };
const OPTIONS = { recipe: 'inject', written: true, verbose: false, paint: (_, text) => text, width: 60 };

test('notes are wrapped and grouped, and a line to copy stays whole', () => {
  const message = 'Its objects still share a long list of things, which a test may or may not care about at all.';
  const line = `  setupFiles: ['${'folder/'.repeat(8)}setup.ts', 'other.ts'],`;
  const notes = [
    { singleton: 'a.ts#A', message },
    { singleton: 'b.ts#B', message },
    { message: `Add this line:\n${line}` },
  ];
  const lines = summary({ ...EMPTY, notes }, OPTIONS).split('\n');
  expect(lines.filter((each) => each.length > 60).map((each) => each.trim())).toEqual([line.trim()]);
  expect(lines.join(' ').replace(/ +/g, ' ')).toContain(`${message} a.ts#A b.ts#B`);
});

function projectWithUsers(usersOfEach) {
  const singleton = (name, body = '') =>
    `export class ${name} { static #one; static get instance() { return (${name}.#one ??= new ${name}()); } n = 0; add() { this.n++; ${body} } }\n`;
  const files = {
    'package.json': { type: 'module', private: true },
    'src/Log.js': singleton('Log'),
    'src/Shop.js': `import { Log } from './Log.js';\n${singleton('Shop', 'Log.instance.add();')}`,
  };
  for (const [name, users] of Object.entries(usersOfEach)) {
    for (let n = 0; n < users; n++) {
      files[`src/${name}-${n}.js`] =
        `import { ${name} } from './${name}.js';\nexport function f() { ${name}.instance.add(); }\n`;
    }
  }
  return temporaryProject(files);
}

function adviceIn(cwd) {
  const report = planRewrite('inject', { cwd }).report();
  return splitAdvice(report, loadProject({ cwd }).project, {
    command: ['unsingleton', 'inject', 'my src'],
    verbose: false,
  });
}

test('a large run is split in the order that scan gives', async () => {
  const cwd = projectWithUsers({ Shop: 15, Log: 10 });
  expect((await scan({ cwd })).order).toEqual(['src/Log.js#Log', 'src/Shop.js#Shop']);
  expect(adviceIn(cwd).split('\n').slice(1, -1)).toEqual([
    "  unsingleton inject 'my src' --only Log   # 11 files",
    "  unsingleton inject 'my src' --only Shop   # 15 files",
  ]);
});

test('a small run is not split', () => {
  expect(adviceIn(projectWithUsers({ Shop: 3, Log: 3 }))).toBe('');
});
