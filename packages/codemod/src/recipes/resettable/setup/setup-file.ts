import { RESET_REGISTRY, stringValue } from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import type { ArrayExpression } from 'oxc-parser';
import { indented } from '../../../edit/blocks.js';
import { quoted } from '../../../edit/imports.js';
import { codeFor } from '../../../edit/template.js';
import type { Project } from '../../../project/project.js';
import type { Edit } from '../../../syntax/edits.js';
import { isSupported } from '../../../syntax/features.js';
import { declarationIn } from '../../../syntax/nodes.js';
import { hasName } from '../../../syntax/references.js';
import type { Tree } from '../../../syntax/tree.js';
import type { Runner } from './runner.js';

/** The two lists of a setup file, which each run brings up to date. The rest is its owner's. */
export interface Lists {
  singletons: string[];
  spared: string[];
}

export function isSetupFile(project: Project, file: string): boolean {
  const mayBe = project.file(file)?.text.includes(RESET_REGISTRY) && project.facts(file) !== undefined;
  return Boolean(mayBe) && listIn(project.tree(file), 'singletons') !== undefined;
}

/** A setup file from before test files were spared has only the first list. */
export function listIn({ program }: Tree, name: keyof Lists): ArrayExpression | undefined {
  const declarators = program.body
    .map(declarationIn)
    .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []));
  const list = declarators.find(({ id }) => id.type === 'Identifier' && id.name === name)?.init;
  return list?.type === 'ArrayExpression' && hasName(program, RESET_REGISTRY) ? list : undefined;
}

function itemsOf(list: ArrayExpression | undefined): string[] {
  return list?.elements.flatMap((each) => stringValue(each) ?? []) ?? [];
}

export function updateList(tree: Tree, list: ArrayExpression, items: string[]): Edit[] {
  return String(itemsOf(list).sort()) === String(items)
    ? []
    : [tree.replace(list, indented(tree, listCode(tree, items), ''))];
}

function listCode(model: Tree, items: string[]): string {
  return items.length > 0 ? `[${items.map((item) => `\n\t${quoted(model, item)},`).join('')}\n]` : '[]';
}

/** `model` is a file whose habits it takes. */
export function setupCode(model: Tree, file: string, runner: Runner, { singletons, spared }: Lists): string {
  const isTypeScript = isTypeScriptFile(file);
  const code = codeFor({ style: model.style, compiler: model.compiler, isTypeScript });
  const { type, dependencies } = model.source.package;
  const isCommonJs = runner !== 'vitest' && (file.endsWith('.cjs') || (/\.jsx?$/.test(file) && type === 'commonjs'));
  const root = isSupported('globalThis', model.source, isTypeScript) ? 'globalThis' : 'global';
  const imported = (names: string, from: string): string =>
    isCommonJs ? code`const { ${names} } = require('${from}');` : code`import { ${names} } from '${from}';`;
  const exported = (name: string): string => (isCommonJs ? `exports.${name}` : `export const ${name}`);
  const isModule = isCommonJs ? [] : [code`export {};`];
  const main = code`// What is reset around each test. Running unsingleton with --setup again brings these two lists up to date.
‹/** @type {string[]} */
›const singletons«: string[]» = ${listCode(model, singletons)};

// These test files build or keep a singleton outside beforeEach, so nothing is reset around their tests.
‹/** @type {string[]} */
›const spared«: string[]» = ${listCode(model, spared)};

// A module adds its reset here as it loads. So this file imports none, and mocks work as usual.
‹/** @type {Array<[string, () => void]>} */
›const resets«: Array<[string, () => void]>» = Object(${root}).${RESET_REGISTRY} || [];
Object(${root}).${RESET_REGISTRY} = resets;

${runner === 'unknown' && !isCommonJs ? 'export ' : ''}function resetSingletons(testFile = '')«: void» {
\tif (spared.some((file) => testFile.replace(/\\\\/g, '/').slice(-file.length) === file)) {
\t\treturn;
\t}
\tresets.filter(([name]) => singletons.indexOf(name) >= 0).forEach(([, reset]) => reset());
}`;
  const mochaHook = code`‹/** @this {any} */
›function resetForTest(«this: unknown»)«: void» {
\tconst { currentTest } = this« as { currentTest?: { file?: string } }»;
\tresetSingletons(currentTest && currentTest.file);
}`;
  const parts: Record<Runner, string[]> = {
    vitest: [
      imported('afterEach, beforeEach', 'vitest'),
      main,
      code`«interface Context {\n\ttask?: { file?: { filepath: string } };\n}\n\n»// Concurrent tests overlap, so a reset waits until none is running.
const running = new Set«<unknown>»();

beforeEach(({ task }«: Context» = {}) => {
\tif (running.size === 0) {
\t\tresetSingletons(task?.file?.filepath);
\t}
\trunning.add(task);
});

afterEach(({ task }«: Context» = {}) => {
\trunning.delete(task);
\tif (running.size === 0) {
\t\tresetSingletons(task?.file?.filepath);
\t}
});`,
    ],
    // jest and node:test would run an afterEach from here before those of the test file.
    jest: [
      ...(isCommonJs || dependencies.includes('@types/jest') ? [] : [imported('beforeEach, expect', '@jest/globals')]),
      main,
      code`beforeEach(() => resetSingletons(expect.getState().testPath));`,
      ...(dependencies.includes('@types/jest') ? isModule : []),
    ],
    'node:test': [
      imported('beforeEach', 'node:test'),
      main,
      code`// Subtests and concurrent tests overlap, so a reset waits until none is running.
let running = 0;

beforeEach((context) => {
\tif (running === 0) {
\t\tresetSingletons(process.argv[1]);
\t}
\tif ('after' in context) {
\t\trunning += 1;
\t\tcontext.after(() => {
\t\t\trunning -= 1;
\t\t});
\t}
});`,
    ],
    mocha: [main, mochaHook, code`${exported('mochaHooks')} = { beforeEach: resetForTest, afterEach: resetForTest };`],
    'old mocha': [
      main,
      mochaHook,
      code`beforeEach(resetForTest);\nafterEach(resetForTest);`,
      ...(isTypeScript ? isModule : []),
    ],
    unknown: [main, ...(isCommonJs ? [code`module.exports = { resetSingletons };`] : [])],
  };
  return parts[runner].join('\n\n');
}
