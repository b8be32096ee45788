// Shows isolation, the lint and the rewrites on a copy of the example app, or only reads the project that is given.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { styleText } from 'node:util';
import { ESLint } from 'eslint';
import { globalIgnores, includeIgnoreFile } from 'eslint/config';
import tseslint from 'typescript-eslint';
import unsingleton from '../packages/eslint-plugin/dist/index.js';
import { copyExample, PLUG_IN_CONFIG, runShuffled, shuffled, UNLUCKY_SEED, usePlugIn } from './example.js';

const CLI = path.join(import.meta.dirname, '..', 'packages', 'codemod', 'dist', 'cli.js');
const SHOWN_REPORTS = 10;
const SHOWN_LINES = 60;

const [given, ...extra] = process.argv.slice(2);
// npm starts a script in the package's folder, and says where the user was.
const target = given && path.resolve(process.env.INIT_CWD ?? '', given);
if (extra.length > 0 || (target && !fs.statSync(target, { throwIfNoEntry: false })?.isDirectory())) {
  console.error(
    `${extra.length > 0 ? 'Too many arguments' : `${given}: no such folder`}. Usage: npm run demo [-- FOLDER]`,
  );
  process.exitCode = 2;
} else if (target) {
  await inspect(target);
  console.log(`\nNothing was written. To go on, run this in that folder:\n  node ${JSON.stringify(CLI)} --help`);
} else {
  await showExample();
}

async function showExample() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'unsingleton-demo-')));
  try {
    copyExample(folder);
    heading('The tests of examples/mailer, shuffled: one leaves its configuration behind for the other');
    showTests(folder);
    heading('The same tests in the same order, with one line in vitest.config.js');
    usePlugIn(folder);
    console.log(PLUG_IN_CONFIG);
    if (!showTests(folder)) process.exitCode = 1;
    heading('Which test is to blame: unsingleton leaks -- vitest run --sequence.shuffle');
    showLeaks(folder);
    await inspect(folder);
    console.log('\nTry it on your own code, which it only reads: npm run demo -- path/to/project');
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

async function inspect(folder) {
  heading('ESLint, with the recommended preset');
  await showLint(folder);
  heading('A preview that changes those who use a singleton: unsingleton inject');
  showCommand(folder, ['inject']);
  heading('A preview of the smallest change that makes each one testable: unsingleton migrate');
  showCommand(folder, ['migrate']);
}

/** The project's own ESLint configuration is code, so it is not loaded. */
async function showLint(cwd) {
  const gitignore = path.join(cwd, '.gitignore');
  const eslint = new ESLint({
    cwd,
    errorOnUnmatchedPattern: false,
    overrideConfigFile: true,
    overrideConfig: [
      globalIgnores(['**/dist/', '**/*.min.js']),
      fs.existsSync(gitignore) ? includeIgnoreFile(gitignore) : {},
      {
        files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'],
        languageOptions: { parser: tseslint.parser, parserOptions: { tsconfigRootDir: cwd } },
      },
      unsingleton.configs.recommended,
    ],
  });
  // Comments in the files may name rules of plugins that are not loaded here.
  const reports = (await eslint.lintFiles('.')).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId, fatal }) => fatal || ruleId?.startsWith('unsingleton/'))
      .map((message) => ({ ...message, file: path.relative(cwd, filePath) })),
  );
  for (const { file, line, column, ruleId, message } of reports.slice(0, SHOWN_REPORTS)) {
    print(`${file}:${line}:${column}  ${ruleId ?? 'syntax'}\n  ${message}`);
  }
  console.log(
    `Reports: ${reports.length}${reports.length > SHOWN_REPORTS ? `, of which ${SHOWN_REPORTS} are shown` : ''}.`,
  );
}

function showCommand(cwd, args) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const lines = stdout.trimEnd().split(/\r?\n/);
  print(lines.slice(0, SHOWN_LINES).join('\n'));
  if (lines.length > SHOWN_LINES) console.log(`… and ${lines.length - SHOWN_LINES} more lines`);
  if (stderr) print(`\n${stderr.trimEnd()}`);
  if (status !== 0) process.exitCode = status ?? 1;
}

function showLeaks(cwd) {
  const args = [CLI, 'leaks', '--', process.execPath, ...shuffled(UNLUCKY_SEED)];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  // It exits with 1 when it has found a victim.
  print((status === 1 ? stdout : stderr).trimEnd());
  if (status !== 1) process.exitCode = 1;
}

function showTests(folder) {
  const tests = runShuffled(folder, UNLUCKY_SEED);
  for (const { title, status } of tests)
    console.log(`  ${styleText(status === 'passed' ? 'green' : 'red', status)}  ${title}`);
  return tests.every(({ status }) => status === 'passed');
}

function heading(text) {
  console.log(`\n${styleText('bold', `== ${text}`)}\n`);
}

/** Text from the project must not steer the terminal. */
function print(text) {
  console.log(text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD'));
}
