import { isTestFile, RESET_REGISTRY } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import path from 'node:path';
import { indented } from '../../edit/blocks.js';
import { newFileText } from '../../edit/helpers.js';
import { quoted } from '../../edit/imports.js';
import { codeFor } from '../../edit/template.js';
import type { PlanBuilder } from '../../plan/plan-builder.js';
import type { Project } from '../../project/project.js';
import { Refusal } from '../../refusal.js';
import type { PackageInfo } from '../../syntax/source-file.js';
import { descend, type Tree } from '../../syntax/tree.js';

type Runner = 'vitest' | 'jest' | 'mocha' | 'node:test';

const RUNNERS = ['vitest', 'jest', 'mocha'] as const;

/** The statement by which a module hands a reset to the setup file, if there is one. So that file imports no module. */
export function registration(tree: Tree, key: string, reset: string): string {
  const registry =
    tree.compiler.lib >= 2015
      ? `Reflect.get(globalThis, ${quoted(tree, RESET_REGISTRY)})`
      : `Object(globalThis).${RESET_REGISTRY}`;
  return codeFor(tree)`${registry}?.push([${quoted(tree, key)}, ${reset}]);`;
}

/** The keys under which a file registers its resets, each with the reset's text. */
export function registrationsIn(project: Project, file: string): { key: string; reset: string }[] {
  if (!project.file(file)?.text.includes(RESET_REGISTRY) || !project.facts(file)) return [];
  const tree = project.tree(file);
  return tree.program.body.flatMap((node) => {
    const call =
      node.type === 'ExpressionStatement' && node.expression.type === 'ChainExpression'
        ? node.expression.expression
        : undefined;
    const [pair] =
      call?.type === 'CallExpression' && tree.textOf(call.callee).includes(RESET_REGISTRY) ? call.arguments : [];
    const [key, reset] = pair?.type === 'ArrayExpression' ? pair.elements : [];
    return key?.type === 'Literal' && reset ? [{ key: String(key.value), reset: tree.textOf(reset) }] : [];
  });
}

export function checkSetupFile(project: Project, file: string): void {
  if (project.file(file) && !(project.facts(file) && listIn(project.tree(file)))) {
    throw new Refusal(`--setup ${file}: the file exists and was not written by this command. Name a new one.`);
  }
}

function listIn(tree: Tree): { start: number; end: number } | undefined {
  let list;
  descend(tree.program, (node) => {
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.id.name === 'singletons')
      list = node.init;
  });
  return tree.text.includes(RESET_REGISTRY) ? list : undefined;
}

/** Writes the setup file, or brings the list in it up to date and leaves the rest to its owner. */
export function planSetupFile(project: Project, plan: PlanBuilder, file: string, keys: readonly string[]): void {
  const readable = project.files.filter((each) => project.facts(each.path) && !each.readOnly);
  const inPackage = readable.filter(
    (each) => each.package.root === '.' || each.package.root === '' || file.startsWith(`${each.package.root}/`),
  );
  const nearest = inPackage.sort(
    (a, b) => b.package.root.length - a.package.root.length || Number(isTestFile(b.path)) - Number(isTestFile(a.path)),
  );
  const source = project.file(file) ?? nearest[0] ?? readable[0];
  if (!source) return;
  const model = project.tree(source.path);
  const runner = runnerOf(project, source.package);
  const items = [...new Set(keys)].sort().map((key) => `\n\t${quoted(model, key)},`);
  const list = items.length > 0 ? `[${items.join('')}\n]` : '[]';
  const existing = project.file(file) && listIn(model);
  const plain = (text: string): string => text.replace(/[\s,'"]/g, '');
  if (!existing) plan.create({ path: file, text: newFileText(model, setupCode(model, file, runner, list)) });
  else if (plain(model.textOf(existing)) !== plain(list))
    plan.add({ edits: [model.replace(existing, indented(model, list, ''))] });
  plan.note({ message: `To switch on ${file}, ${switchOn(runner, path.posix.relative(source.package.root, file))}` });
}

function runnerOf(project: Project, { scripts, dependencies }: PackageInfo): Runner {
  const commands = [scripts.test ?? '', ...Object.values(scripts)];
  const inScript = commands
    .map(
      (command) =>
        RUNNERS.find((name) => new RegExp(`\\b_?${name}\\b`).test(command)) ??
        (/\s--test\b/.test(command) ? 'node:test' : undefined),
    )
    .find((name) => name !== undefined);
  const imported = project.files.flatMap(({ path: file }) =>
    isTestFile(file) ? (project.facts(file)?.imports ?? []) : [],
  );
  const isImported = (name: string): boolean =>
    imported.some(({ specifier }) => specifier.replace(/^@(jest)\/globals$/, '$1') === name);
  const isInstalled = (name: string): boolean =>
    dependencies.includes(name) || (name === 'jest' && dependencies.includes('react-scripts'));
  return inScript ?? [...RUNNERS, 'node:test' as const].find(isImported) ?? RUNNERS.find(isInstalled) ?? 'node:test';
}

function setupCode(model: Tree, file: string, runner: Runner, list: string): string {
  const isTypeScript = isTypeScriptFile(file);
  const code = codeFor({ style: model.style, compiler: model.compiler, isTypeScript });
  const { type, dependencies } = model.source.package;
  const isCommonJs = runner !== 'vitest' && (file.endsWith('.cjs') || (/\.jsx?$/.test(file) && type === 'commonjs'));
  const hasGlobals = runner === 'jest' && (isCommonJs || dependencies.includes('@types/jest'));
  const from = quoted(model, runner === 'jest' ? '@jest/globals' : runner);
  const imports = isCommonJs
    ? code`const { afterEach, beforeEach } = require(${from});`
    : code`import { afterEach, beforeEach } from ${from};`;
  const hooks =
    runner === 'mocha'
      ? code`${isCommonJs ? 'exports.' : 'export const '}mochaHooks = { beforeEach: resetSingletons, afterEach: resetSingletons };`
      : code`beforeEach(resetSingletons);\nafterEach(resetSingletons);`;
  const main = code`// What is reset around each test. Running unsingleton with --setup again brings this list up to date.
const singletons«: string[]» = ${list};

// A module adds its reset here as it loads. So this file imports none, and mocks work as usual.
const resets«: Array<[string, () => void]>» = Object(globalThis).${RESET_REGISTRY} || [];
Object(globalThis).${RESET_REGISTRY} = resets;

function resetSingletons()«: void» {
\tresets.forEach(([name, reset]) => {
\t\tif (singletons.indexOf(name) >= 0) reset();
\t});
}`;
  const makesModule = hasGlobals && !isCommonJs ? [code`export {};`] : [];
  return [...(hasGlobals || runner === 'mocha' ? [] : [imports]), main, hooks, ...makesModule].join('\n\n');
}

function switchOn(runner: Runner, file: string): string {
  const relative = JSON.stringify(`./${file}`);
  switch (runner) {
    case 'vitest':
      return `add to the vitest config: test: { setupFiles: [${relative}] }`;
    case 'jest':
      return `add to the jest config: setupFilesAfterEnv: [${JSON.stringify(`<rootDir>/${file}`)}]`;
    case 'mocha':
      return `add to .mocharc.json: "require": [${relative}]`;
    case 'node:test':
      return `run the tests with: node --import ${/^[\w./-]+$/.test(file) ? `./${file}` : relative} --test`;
  }
}
