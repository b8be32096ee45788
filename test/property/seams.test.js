import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewrite } from '../support/recipe-case.js';
import { temporaryProject, writeFiles } from '../support/workspace.js';
import { Importer } from './modules.js';
import { DIALECT, filesOf, singleton, singletonModules } from './programs.js';
import { asCase, check, NAMES, projectOf, RUNS } from './runs.js';
import { Compiler, Sandbox } from './sandbox.js';

/** For a singleton and a reference to it: the statements that get a fresh one, and the reference to that. */
const SEAMS = {
  subclass: (_, ref) => [[`class Fresh extends ${ref} {}`], 'Fresh'],
  clone: (_, ref) => [[`const Copy = ${ref}.clone();`], 'Copy'],
  resettable: ({ name, file, source }, ref, importer) => {
    const hasMethods = /export (default )?class|\bgetInstance\b/.test(source);
    const reset = hasMethods
      ? `${ref}.${/\bstatic count\b/.test(source) ? 'resetState' : 'resetInstance'}`
      : importer.refer({ exported: `reset${name}State`, file }, 'named');
    return [[`${reset}();`], ref];
  },
};
// Shapes that start otherwise by design: a clone copies static state, a subclass lacks what its module added at load,
// both share a parent's statics, and one shape needs its init first.
const UNSUITED = {
  clone: /^(initialised|inheritedStatics|static(State|sBuiltUp))/,
  subclass: /^(initialised|inheritedStatics|staticsBuiltUp)/,
  resettable: /^initialised/,
};
// A parent's state is not the singleton's own.
const suits = (recipe, { shape, extended }) => !extended && !UNSUITED[recipe].test(shape);

/** A program that prints the result of adding 2: at once, or through the seam after the shared one has changed. */
function programOf(described, dialect, seam) {
  const [module] = singletonModules([described]);
  const importer = new Importer('main');
  const shared = importer.refer(module, 'named');
  const add = (ref, n) => `await ${module.object ? `${module.object(ref, n)}.add(${n})` : module.add(ref, n)}`;
  const [steps, fresh] = seam?.(module, shared, importer) ?? [[], shared];
  const lines = [...(seam ? [`${add(shared, '3')};`] : []), ...steps, `console.log(${add(fresh, '2')});`];
  const source = `async function main() {\n  ${lines.join('\n  ')}\n}\n\nmain().catch(console.log);\n`;
  return filesOf([module, { importer, source }], dialect);
}

test.each(NAMES.filter((name) => name in SEAMS))(
  'what %s gives a test behaves as the singleton did at the start',
  async (recipe) => {
    const compiler = new Compiler();
    const sandbox = new Sandbox();
    const folder = temporaryProject({});
    const lastLine = async (files, { type }) => {
      const { output, errors } = compiler.compile(files, { check: true });
      expect(errors, Object.values(files).slice(3).join('\n')).toBe('');
      return (await sandbox.run(output, type)).at(-1);
    };
    const programs = fc.tuple(
      singleton.filter((each) => suits(recipe, each)),
      fc.record(DIALECT),
    );

    const holds = async ([described, dialect]) => {
      const original = projectOf(programOf(described, dialect), dialect);
      fs.rmSync(path.join(folder, 'src'), { recursive: true, force: true });
      writeFiles(folder, original);
      const plan = rewrite(folder, recipe);
      fc.pre(plan.rewritten.length > 0 && plan.skipped.length === 0);
      const rewritten = plan.files
        .filter((file) => !file.path.startsWith('src/main'))
        .map((file) => [file.path, file.after]);
      const probe = { ...original, ...programOf(described, dialect, SEAMS[recipe]), ...Object.fromEntries(rewritten) };
      expect(await lastLine(probe, dialect), rewritten.join('\n')).toBe(await lastLine(original, dialect));
    };
    const print = ([described, dialect]) => asCase(programOf(described, dialect, SEAMS[recipe]), dialect, [recipe]);
    await check(programs, holds, Math.ceil(RUNS / 10), print);
  },
  0,
);
