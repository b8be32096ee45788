import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewrite } from '../support/recipe-case.js';
import { temporaryProject } from '../support/workspace.js';
import { inDialect } from './modules.js';
import { DIALECT, sourcesOf, testedDescriptions } from './programs.js';
import { Rewriter } from './rewriter.js';
import { asCase, check, projectOf, RUNS } from './runs.js';
import { Compiler, Sandbox } from './sandbox.js';

const removedBy = ({ rewritten }) => new Set(rewritten.map(({ singleton }) => singleton)).size;

test('a program and its test print the same once its singletons are services', async () => {
  const rewriter = new Rewriter();
  const earlier = fc.constantFrom([], [], [], ['inject'], ['inject --style deps'], ['resettable']);
  const flags = fc.constantFrom([''], [' --root'], [' --root --only Clock', ' --root']);
  const programs = fc.tuple(testedDescriptions, earlier, flags).map(([description, recipes, runs]) => {
    const { language, singletons } = description;
    const command = `eliminate --services src/services.${language}`;
    const isNamed = singletons[0].shape === 'lazy' && !singletons[0].isDefault && !singletons[0].namesItself;
    const own = runs
      .slice(isNamed ? 0 : -1)
      .map((each) => command + each.replace('--root', `--root src/main.${language}`));
    return { description, recipes: [...recipes, ...own] };
  });
  let removed = 0;
  const holds = async (program) => void (removed += removedBy(await rewriter.check(program)));

  await check(programs, holds, Math.ceil(RUNS / 5), ({ description, recipes }) =>
    asCase(sourcesOf(description), description, recipes),
  );
  if (process.env.PROPERTY_RUNS) console.log('Singletons removed:', removed);
  expect(removed).toBeGreaterThan(0);
}, 0);

/** How a module uses one that it imports. Indexes wrap around, and so make cycles. */
const USES = {
  inFunction: (other, at) => `export function call${at}()«: number» {\n  return ${other.access}.count++;\n}`,
  atEdge: (other, at) => `export const edge${at} = [()«: number» => ${other.access}.count++];`,
  atLoad: (other) => `console.log('counts', ${other.access}.count++);`,
  asParent: (other, at) => `export class Child${at} extends ${other.name} {}`,
  readsState: (other) => `export const seen${other.name} = ${other.list}.length;`,
  writesState: (other) => `${other.list}.push(1);`,
};
const graphs = fc.record({
  ...DIALECT,
  target: fc.constant('es2022'),
  hasRoot: fc.boolean(),
  mainImports: fc.uniqueArray(fc.nat(4), { minLength: 1, maxLength: 3 }),
  modules: fc.array(
    fc.record({
      isLoud: fc.boolean(),
      isInstance: fc.constantFrom(false, false, true),
      uses: fc.uniqueArray(fc.record({ target: fc.nat(4), way: fc.constantFrom(...Object.keys(USES)) }), {
        maxLength: 2,
        selector: ({ way }) => way,
      }),
    }),
    { minLength: 2, maxLength: 5, size: 'max' },
  ),
});

function graphSources(graph) {
  const named = graph.modules.map(({ isInstance }, at) => {
    const [name, file] = [`Unit${at}`, `unit${at}`];
    const holder = isInstance ? file : name;
    return { name, file, holder, list: `list${at}`, access: isInstance ? file : `${name}.getInstance()` };
  });
  const calls = [];
  const sources = graph.modules.map(({ isLoud, isInstance, uses: all }, own) => {
    const { name, file, list } = named[own];
    const uses = all.filter(({ target }) => target % named.length !== own);
    const imports = new Map();
    const code = uses.map(({ target, way }, at) => {
      const other = named[target % named.length];
      const wanted = way === 'asParent' ? other.name : way.endsWith('State') ? other.list : other.holder;
      imports.set(other.file, new Set(imports.get(other.file)).add(wanted));
      const call = { inFunction: `call${at}()`, atEdge: `edge${at}[0]«!»()`, readsState: `seen${other.name}` };
      if (call[way]) calls.push([own, call[way]]);
      return USES[way](other, at);
    });
    const accessor = `\n\n  static one«?: ${name}»;\n\n  static getInstance()«: ${name}» {\n    return (${name}.one ??= new ${name}());\n  }`;
    const parts = [
      [...imports].map(([from, names]) => `import { ${[...names].join(', ')} } from './${from}.js';`).join('\n'),
      isLoud ? `console.log('${file} loads');` : '',
      `export const ${list}«: number[]» = [];`,
      `export class ${name} {\n  count = 0;${isInstance ? '' : accessor}\n}`,
      isInstance ? `export const ${file} = new ${name}();` : '',
      ...code,
    ];
    return [file, `${parts.filter(Boolean).join('\n\n')}\n`];
  });
  const loaded = [...new Set(graph.mainImports.map((at) => at % named.length))];
  const printed = loaded.flatMap((at) => [
    `${named[at].file}Module.${named[at].access}.count`,
    ...calls.filter(([own]) => own === at).map(([, call]) => `${named[at].file}Module.${call}`),
  ]);
  const main = [
    ...loaded.map((at) => `import * as ${named[at].file}Module from './${named[at].file}.js';`),
    `\nfunction main()«: void» {\n${[...printed, ...printed].map((each) => `  console.log(${each});\n`).join('')}}`,
    '\nmain();\n',
  ];
  const files = [...sources, ['main', main.join('\n')]];
  return Object.fromEntries(files.map(([file, text]) => [`src/${file}.${graph.language}`, inDialect(text, graph)]));
}

test('modules that import each other and act as they load do so in the same order', async () => {
  const [compiler, sandbox] = [new Compiler(), new Sandbox()];
  const commandOf = ({ language, hasRoot }) =>
    `eliminate --services src/services.${language}${hasRoot ? ` --root src/main.${language}` : ''}`;
  let removed = 0;
  const holds = async (graph) => {
    const files = projectOf(graphSources(graph), graph);
    const expected = await sandbox.run(compiler.compile(files, { check: false }).output, graph.type);
    fc.pre(!expected.some((line) => /Error/.test(line)));
    const folder = temporaryProject(files);
    for (let plan = rewrite(folder, commandOf(graph)); plan.files.length > 0;) {
      removed += removedBy(plan);
      for (const { path, after } of plan.files) files[path] = after;
      const result = plan.files.map(({ path, after }) => `-- ${path} --\n${after}`).join('');
      const { errors, output } = compiler.compile(files, { check: true });
      expect(errors, result).toBeFalsy();
      expect(await sandbox.run(output, graph.type), result).toEqual(expected);
      // A run may drop an import that was in the way of another singleton.
      const crowdedOut = plan.skipped.flatMap(({ singleton, reason }) => (reason === 'module-order' ? singleton : []));
      plan = rewrite(folder, commandOf(graph));
      expect(crowdedOut, result).toEqual(expect.arrayContaining(plan.rewritten.map(({ singleton }) => singleton)));
      expect(plan.files.length > 0, result).toBe(plan.rewritten.length > 0);
    }
  };

  await check(graphs, holds, Math.ceil(RUNS / 5), (graph) => asCase(graphSources(graph), graph, [commandOf(graph)]));
  if (process.env.PROPERTY_RUNS) console.log('Singletons removed:', removed);
  expect(removed).toBeGreaterThan(0);
}, 0);
