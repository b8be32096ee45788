import path from 'node:path';
import { expect, test } from 'vitest';
import { RECIPES } from '../packages/codemod/src/recipes/index.js';
import { REPOSITORY, run, unsingleton } from './support/command.js';
import { SMALL_APP, userOfConfig } from './support/small-app.js';
import { contentsOf, temporaryProject } from './support/workspace.js';

/** jscodeshift leaves one core free, so it is told of more, to have several workers on any machine. */
const MANY_CORES =
  "data:text/javascript,import os from 'node:os'; os.cpus = () => Array(4).fill({}); os.availableParallelism = () => 4;";

function jscodeshift(cwd, recipe, ...args) {
  const bin = path.join(REPOSITORY, 'node_modules/jscodeshift/bin/jscodeshift.js');
  const transform = path.join(REPOSITORY, 'transforms', `${recipe}.js`);
  return run(cwd, process.execPath, ['--import', MANY_CORES, bin, '-t', transform, ...args, '--fail-on-error']);
}

function expectSameAsCli(files, recipe, args, runnerArgs = args) {
  const [viaCli, viaRunner] = [1, 2].map(() => temporaryProject(files));
  expect(unsingleton(viaCli, recipe, ...args, '--write').status).toBe(0);
  const { status, stdout } = jscodeshift(viaRunner, recipe, ...runnerArgs);
  expect(status, stdout).toBe(0);
  expect(contentsOf(viaRunner)).toEqual(contentsOf(viaCli));
  expect(contentsOf(viaRunner)).not.toEqual(contentsOf(temporaryProject(files)));
  return stdout;
}

test.each(Object.keys(RECIPES))('%s writes the same bytes as the command line', (recipe) => {
  const flagArgs = { roots: ['--root', 'src/main.ts'], setup: ['--setup', 'test/setup.ts'] };
  const args = ['src', ...RECIPES[recipe].flags.flatMap((flag) => flagArgs[flag] ?? [])];
  const files = {
    ...SMALL_APP,
    'src/clock.ts': SMALL_APP['src/clock.ts'].replace('ticks = 0;', 'ticks = 0;\n  private constructor() {}'),
    'src/ids.ts': 'let last = 0;\n\nexport function nextId(): number {\n  return ++last;\n}\n',
  };
  expectSameAsCli(files, recipe, args, [...args, '--no-babel']);
});

test.each([
  ['--run-in-band', true],
  ['--check-types=false', false],
  ['--no-check-types', false],
])('with %s, types are checked: %s', (flag, isChecked) => {
  const files = Object.fromEntries(Object.entries(SMALL_APP).filter(([name]) => name !== 'tsconfig.json'));
  const { stdout } = jscodeshift(temporaryProject(files), 'inject', 'src', '--no-babel', flag);
  expect(stdout).toContain('rewrote 3 of 3');
  expect(stdout.includes('Types were not checked')).toBe(isChecked);
});

test('several workers share one plan, for files however they are saved', () => {
  const many = Array.from({ length: 160 }, (_, index) => [`src/user${index}.ts`, userOfConfig(`host${index}`)]);
  const files = {
    ...SMALL_APP,
    ...Object.fromEntries(many),
    'src/bom.ts': `\ufeff${userOfConfig('bom').replaceAll('\n', '\r\n')}`,
    'src/latin1.ts': Buffer.from(`// café\n${userOfConfig('latin1')}`, 'latin1'),
    'src/utf16.ts': Buffer.from(`\ufeff${userOfConfig('utf16')}`, 'utf16le'),
  };
  const stdout = expectSameAsCli(files, 'inject', ['src', '--only', 'Config', '--style', 'provider']);
  expect(stdout).toContain('Spawning 3 workers');
  expect(stdout.match(/rewrote \d+ of/g)).toEqual(['rewrote 165 of']);
});

test.each([
  ['src/mail.ts', '--run-in-band', '--parser', 'flow'],
  ['src', '--ignore-pattern', 'web.ts', '--ignore-pattern=tick.ts'],
])('the plan covers only what jscodeshift selects: %s %s', (...runnerArgs) => {
  expect(expectSameAsCli(SMALL_APP, 'inject', ['src/mail.ts'], runnerArgs)).toContain('rewrote 1 of');
});

test('--dry writes nothing', () => {
  const folder = temporaryProject(SMALL_APP);
  expect(jscodeshift(folder, 'inject', 'src', '--dry', '--no-babel').stdout).toContain('3 ok');
  expect(contentsOf(folder)).toEqual(SMALL_APP);
});

test.each([
  [{}, ['--only', 'Confg'], 'Did you mean Config?'],
  [{}, ['--verify', 'true'], 'needs `unsingleton inject`'],
  [{ 'src/broken.ts': 'let = = 1;' }, [], 'Syntax error'],
])('an error reaches jscodeshift: %j %j', (files, args, message) => {
  const result = jscodeshift(temporaryProject({ ...SMALL_APP, ...files }), 'inject', 'src', '--no-babel', ...args);
  expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining(message) });
});

test('each run through its API gets a plan of its own, for the project that holds the files', () => {
  const folder = temporaryProject(SMALL_APP);
  const script = `
    const [runner, transform, sources, added] = process.argv.slice(2);
    const run = () => require(runner).run(transform, [sources], { silent: true, extensions: 'ts' });
    run().then(async (first) => {
      require('fs').writeFileSync(sources + '/added.ts', added);
      console.log(first.ok, (await run()).ok);
    });`;
  const scriptFolder = temporaryProject({ 'run.cjs': script });
  const paths = ['node_modules/jscodeshift/src/Runner.js', 'transforms/inject.js'].map((name) =>
    path.join(REPOSITORY, name),
  );
  const args = ['run.cjs', ...paths, path.join(folder, 'src'), userOfConfig('added')];
  expect(run(scriptFolder, process.execPath, args).stdout).toBe('3 1\n');
});
