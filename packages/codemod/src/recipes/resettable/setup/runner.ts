import { isTestFile, keyName, stringValue } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import path from 'node:path';
import type { Project } from '../../../project/project.js';
import { isAtLeast } from '../../../syntax/features.js';
import { nodesIn } from '../../../syntax/nodes.js';
import type { PackageInfo } from '../../../syntax/source-file.js';
import { shellWord } from '../../../text.js';

/** An `old mocha` has no root hooks, which came with version 8. */
export type Runner = 'vitest' | 'jest' | 'mocha' | 'old mocha' | 'node:test' | 'unknown';

const IN_COMMAND: [Runner, RegExp][] = [
  ['vitest', /\bvitest\b/],
  ['jest', /\bjest\b|\b(react-scripts|craco) test\b/],
  ['mocha', /\b_?mocha\b/],
  ['unknown', /(^|[\s;&|])(ava|jasmine|tap|tape|uvu|karma|qunit|lab|(bun|deno|ng) test)(\s|$)/],
  ['node:test', /\s--test(\s|$)/],
];
const IN_PACKAGE: [Runner, string[]][] = [
  ['vitest', ['vitest']],
  ['jest', ['jest', '@jest/globals', 'react-scripts']],
  ['mocha', ['mocha']],
  ['node:test', ['node:test']],
];

/** From the scripts of package.json, then from the tests' imports, then from the dependencies. */
export function runnerOf(project: Project, { scripts, dependencies, versionOf }: PackageInfo): Runner {
  const imported = project.files
    .flatMap(({ path: file }) => (isTestFile(file) && project.facts(file)?.imports) || [])
    .map(({ specifier }) => specifier);
  const [runner = 'unknown'] = [
    ...[scripts.test ?? '', ...Object.values(scripts)].flatMap((command) =>
      IN_COMMAND.filter(([, pattern]) => pattern.test(command)),
    ),
    ...[imported, dependencies].flatMap((names) =>
      IN_PACKAGE.filter(([, packages]) => packages.some((each) => names.includes(each))),
    ),
  ].map(([name]) => name);
  return runner === 'mocha' && !isAtLeast(versionOf('mocha'), [8, 0]) ? 'old mocha' : runner;
}

/** The note that says how to make the runner load the setup file. */
export function switchOnNote(project: Project, owner: PackageInfo, runner: Runner, file: string): string {
  const relative = relativeTo(owner.root, file);
  const loader = isTypeScriptFile(file) ? loaderOf(owner) : undefined;
  const say = (where: string, line: string): string => `To switch on ${file}, ${where}:\n  ${line}`;
  switch (runner) {
    case 'vitest':
      return say('add to the vitest config', `test: { setupFiles: [${JSON.stringify(relative)}] }`);
    case 'jest':
      return say('add to the jest config', `setupFilesAfterEnv: [${jestPathOf(project, owner, file)}]`);
    case 'mocha':
      return say(
        'add to .mocharc.json',
        `"require": [${[...(loader ? [loader] : []), relative].map((each) => JSON.stringify(each)).join(', ')}]`,
      );
    case 'old mocha':
      return isAtLeast(owner.versionOf('mocha'), [5, 0])
        ? say('add to the mocha command', `--file ${shellWord(relative)}`)
        : say('name it in the mocha command, ahead of the tests', `mocha ${shellWord(relative)} test`);
    case 'node:test': {
      const first = loader === 'tsx' ? '--import tsx ' : loader ? `--require ${loader} ` : '';
      const isRequired = loader === 'ts-node/register';
      return say(
        'run the tests with',
        `node ${first}${isRequired ? '--require' : '--import'} ${shellWord(relative)} --test`,
      );
    }
    case 'unknown':
      return `The test runner is not vitest, jest, mocha or node:test, so ${file} has no hooks. Load it before any other module, and call its resetSingletons() before each test.`;
  }
}

function relativeTo(folder: string, file: string): string {
  const relative = path.posix.relative(folder, file);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

/** What has to be loaded first for Node to read a TypeScript file. */
function loaderOf({ scripts, dependencies }: PackageInfo): string | undefined {
  const words = (scripts.test ?? '').split(/[\s=/]+/);
  const name =
    ['tsx', 'ts-node'].find((each) => words.includes(each)) ??
    ['tsx', 'ts-node'].find((each) => dependencies.includes(each));
  return name === 'ts-node' ? 'ts-node/register' : name;
}

/** An expression for the file in jest's config, whose paths start at its `rootDir`. */
function jestPathOf(project: Project, owner: PackageInfo, file: string): string {
  const flag = (name: string): string | undefined => {
    const value = new RegExp(`\\s(?:${name})[ =]['"]?([^\\s'"]+)`).exec(owner.scripts.test ?? '')?.[1];
    return value && path.posix.join(owner.root, value);
  };
  const usual = ['js', 'ts', 'cjs', 'mjs', 'cts', 'mts'].map((extension) =>
    path.posix.join(owner.root, `jest.config.${extension}`),
  );
  const named = flag('--config|-c');
  const config = (named ? [named] : usual).find((each) => project.facts(each));
  const setting = (config ? nodesIn(project.tree(config).program) : []).find(
    (node) => node.type === 'Property' && keyName(node.key, node.computed) === 'rootDir',
  );
  const written = setting?.type === 'Property' ? stringValue(setting.value) : '.';
  const inConfig = config && written !== undefined ? path.posix.join(path.posix.dirname(config), written) : undefined;
  const root = flag('--rootDir') ?? (config ? inConfig : (owner.jestRootDir ?? owner.root));
  if (root !== undefined) return JSON.stringify(`<rootDir>/${path.posix.relative(root, file)}`);
  // The config works its `rootDir` out, so the path starts at the config itself.
  const fromConfig = JSON.stringify(relativeTo(path.posix.dirname(config ?? ''), file));
  const isModule =
    project.facts(config ?? '')?.format === 'module' && (owner.type === 'module' || /\.m[jt]s$/.test(config ?? ''));
  return isModule ? `decodeURI(new URL(${fromConfig}, import.meta.url).pathname)` : `require.resolve(${fromConfig})`;
}
