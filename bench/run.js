import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ESLint } from 'eslint';
import unsingleton from '../packages/eslint-plugin/dist/index.js';
import { corpus } from './corpus.js';
import { measure } from './measure.js';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' } },
});
const here = (...parts) => path.join(import.meta.dirname, ...parts);
const CLI = here('..', 'packages', 'codemod', 'dist', 'cli.js');
const JSCODESHIFT = [
  here('..', 'node_modules', 'jscodeshift', 'bin', 'jscodeshift.js'),
  '-t',
  here('find-members.cjs'),
  '--dry',
  '--silent',
  '--no-babel',
  '--extensions=ts,tsx',
];
const ESLINT = [here('..', 'node_modules', 'eslint', 'bin', 'eslint.js'), '--quiet', 'src', '--config'];
const OXLINT = [here('..', 'node_modules', 'oxlint', 'bin', 'oxlint'), '--quiet', 'src', '--config'];
const usual = corpus(1);
const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/** Takes turns between the jobs, so that a busy moment of the machine falls on all alike. */
async function compare(jobs, rounds = Number(flags.rounds)) {
  const runs = new Map(Object.keys(jobs).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) runs.get(name).push(await job());
  }
  return [...runs].map(([name, each]) => {
    const result = {
      seconds: median(each.map(({ seconds }) => seconds)),
      megabytes: Math.max(...each.map(({ megabytes }) => megabytes)),
    };
    console.log(
      `  ${name.padEnd(40)} ${result.seconds.toFixed(2).padStart(7)} s ${result.megabytes.toFixed(0).padStart(6)} MB`,
    );
    return result;
  });
}

function verdict(what, ratio, target, isMet) {
  console.log(`${what}: ${ratio.toFixed(2)} (target ${target}: ${isMet ? 'met' : 'missed'})`);
}

async function codemod() {
  // jscodeshift leaves one core idle, so to use them all it is started once for each.
  const cores = os.availableParallelism();
  const shares = Array.from({ length: cores }, (_, core) => usual.files.filter((_, index) => index % cores === core));
  const [, own, split, scan, inject] = await compare({
    'oxc, parsing alone': () => measure(usual.folder, [here('parse-only.js')]),
    'jscodeshift, with its own workers': () => measure(usual.folder, [...JSCODESHIFT, 'src']),
    'jscodeshift, a process for each core': () =>
      measure(usual.folder, ...shares.map((files) => [...JSCODESHIFT, '--run-in-band', ...files])),
    scan: () => measure(usual.folder, [CLI, 'scan', 'src']),
    'inject preview': () => measure(usual.folder, [CLI, 'inject', 'src']),
  });
  for (const [how, { seconds }] of Object.entries({ 'its own workers': own, 'a process for each core': split })) {
    verdict(
      `scan, times faster than jscodeshift with ${how}`,
      seconds / scan.seconds,
      'at least 6.5',
      seconds / scan.seconds >= 6.5,
    );
    verdict(
      `inject, times faster than jscodeshift with ${how}`,
      seconds / inject.seconds,
      'at least 4',
      seconds / inject.seconds >= 4,
    );
  }
}

async function lint() {
  const [bare, , recommended] = await compare({
    'ESLint, no rules': () => measure(usual.folder, [...ESLINT, here('eslint-config.js')]),
    'ESLint, one rule that does no analysis': () =>
      measure(usual.folder, [...ESLINT, here('eslint-config-idle-rule.js')]),
    'ESLint, recommended': () => measure(usual.folder, [...ESLINT, here('eslint-config-recommended.js')]),
  });
  const ratio = recommended.seconds / bare.seconds;
  verdict('recommended, times ESLint with no rules', ratio, 'at most 1.15', ratio <= 1.15);

  const file = usual.files.find((name) => path.basename(name) === 'RoomView.tsx');
  for (const config of ['eslint-config.js', 'eslint-config-recommended.js']) {
    const eslint = new ESLint({ cwd: usual.folder, overrideConfigFile: here(config) });
    const times = [];
    for (let run = 0; run < 21; run++) {
      const start = performance.now();
      await eslint.lintFiles(file);
      times.push(performance.now() - start);
    }
    console.log(`${path.basename(file)} again in a warm process, ${config}: ${median(times).toFixed(0)} ms`);
  }
}

async function oxlint() {
  const withRules = (name, plugin, rules) => {
    const file = path.join(usual.folder, `${name}.oxlintrc.json`);
    const config = { plugins: [], categories: { correctness: 'off' }, jsPlugins: plugin ? [plugin] : [], rules };
    fs.writeFileSync(file, JSON.stringify(config));
    return () => measure(usual.folder, [...OXLINT, file]);
  };
  const plugin = { name: 'unsingleton', specifier: here('..', 'packages', 'eslint-plugin', 'dist', 'index.js') };
  await compare({
    'oxlint, one rule of its own': withRules('bare', undefined, { 'no-debugger': 'error' }),
    'oxlint, recommended': withRules('recommended', plugin, unsingleton.configs.recommended.rules),
  });
}

async function scale() {
  const large = corpus(10);
  for (const command of ['scan', 'inject', 'migrate']) {
    const jobs = {
      [command]: () => measure(usual.folder, [CLI, command, 'src']),
      [`${command}, ten times the code`]: () => measure(large.folder, [CLI, command, 'src']),
    };
    const [once, tenfold] = await compare(jobs, 1);
    const ratio = tenfold.seconds / once.seconds;
    verdict(`${command} on ten times the code, times the time`, ratio, 'at most 11', ratio <= 11);
    verdict(`${command} on ten times the code, GB`, tenfold.megabytes / 1024, 'under 2', tenfold.megabytes < 2048);
  }
}

console.log(`${usual.files.length} files, ${os.availableParallelism()} cores, Node ${process.versions.node}`);
for (const [name, part] of Object.entries({ codemod, lint, oxlint, scale })) {
  if (positionals.length === 0 || positionals.includes(name)) await part();
}
