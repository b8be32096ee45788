// What isolation costs: on a real test suite, and for each test as the state and the number of tests grow.
// Usage, after a build: node bench/isolate.js [ROUNDS]
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const ROOT = path.join(import.meta.dirname, '..');
const PACKAGE = path.join(ROOT, 'packages', 'isolate');
const FOLDER = path.join(os.tmpdir(), 'unsingleton-bench', 'isolate');
// It ships its sources with their tests.
const SUITE = 'zod@4.1.12';
const ROUNDS = Number(process.argv[2] ?? 3);

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(FOLDER, name)), { recursive: true });
    fs.writeFileSync(path.join(FOLDER, name), text);
  }
}

function prepare() {
  fs.rmSync(FOLDER, { recursive: true, force: true });
  write({ 'package.json': '{ "type": "module" }' });
  fs.mkdirSync(path.join(FOLDER, 'node_modules'));
  const links = { vitest: 'node_modules/vitest', mocha: 'node_modules/mocha', isolate: '.' };
  for (const [name, target] of Object.entries(links)) {
    fs.symlinkSync(path.join(PACKAGE, target), path.join(FOLDER, 'node_modules', name));
  }
  const tarball = execFileSync('npm', ['pack', '--silent', SUITE], { cwd: FOLDER, encoding: 'utf8' }).trim();
  execFileSync('tar', ['xzf', tarball, '--strip-components=1', 'package/src'], { cwd: FOLDER });
}

/** The CPU seconds of a command and all its workers, which the shell adds up. */
function cpuSeconds(command, env = {}) {
  const options = { cwd: FOLDER, encoding: 'utf8', env: { ...process.env, ...env } };
  const { status, stdout, stderr } = spawnSync('sh', ['-c', `${command} >&2 && times`], options);
  if (status !== 0) throw new Error(`${command} failed:\n${stderr.slice(-2000)}`);
  const children = stdout.trim().split('\n').at(-1);
  return [...children.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, minutes, seconds]) => sum + 60 * minutes + Number(seconds),
    0,
  );
}

function realSuite() {
  write({
    'vitest.config.js': `import { isolate } from 'isolate/vitest';
      export default {
        plugins: process.env.ISOLATE ? [isolate()] : [],
        resolve: { alias: { 'zod/v3': import.meta.dirname + '/src/v3/index.ts' } },
        test: { include: ['src/v3/tests/*.test.ts'], exclude: ['**/language-server*'], maxWorkers: 1 },
      };`,
  });
  const run = (env) => cpuSeconds('node node_modules/vitest/vitest.mjs run', env);
  const rounds = Array.from({ length: ROUNDS }, () => {
    fs.rmSync(path.join(FOLDER, 'node_modules', '.cache'), { recursive: true, force: true });
    return [run(), run({ ISOLATE: '1' })];
  });
  const [plain, isolated] = [0, 1].map((column) => Math.min(...rounds.map((round) => round[column])));
  console.log(`The v3 tests of ${SUITE} under vitest, with an empty cache, best of ${ROUNDS}:`);
  console.log(
    `${plain.toFixed(1)} CPU seconds without the line, ${isolated.toFixed(1)} with it: ${(100 * (isolated / plain - 1)).toFixed(0)}% more\n`,
  );
}

/** Microseconds of CPU for each test of the first and the last third. Each test adds a row and changes another. */
function perTest(values, tests, line) {
  write({
    'made/store.js': `export const rows = Array.from({ length: ${values / 5} }, (_, id) => ({ id, name: 'row', hits: 0, open: true }));`,
    'made/a.test.js': `import fs from 'node:fs'; import { rows } from './store.js';
      const marks = [];
      for (let index = 0; index <= ${tests}; index++) it('test ' + index, () => {
        if (index % ${tests / 3} === 0) marks.push(process.cpuUsage().user);
        rows.push({ id: ++rows[0].hits });
      });
      after(() => fs.writeFileSync('marks.json', JSON.stringify(marks)));`,
  });
  cpuSeconds(`node node_modules/mocha/bin/mocha.js ${line} --reporter=min made/a.test.js`);
  const marks = JSON.parse(fs.readFileSync(path.join(FOLDER, 'marks.json'), 'utf8'));
  return [marks[1] - marks[0], marks[3] - marks[2]].map((total) => Math.round(total / (tests / 3)));
}

function growth() {
  const tests = 3000;
  console.log(
    `| values in the state | µs a test, first ${tests / 3} | last ${tests / 3} of ${tests} |\n| --- | --- | --- |`,
  );
  console.log(`| without the line | ${perTest(100, tests, '').join(' | ')} |`);
  for (const values of [100, 1000, 10_000, 50_000]) {
    console.log(
      `| ${values.toLocaleString('en')} | ${perTest(values, tests, '--require ./node_modules/isolate/dist/mocha.cjs').join(' | ')} |`,
    );
  }
}

prepare();
if (ROUNDS > 0) realSuite();
growth();
