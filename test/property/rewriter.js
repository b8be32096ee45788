import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { parseSource } from '../../packages/analysis/src/index.ts';
import { FEATURE_NAMES, isUseOf } from '../../packages/codemod/src/syntax/features.ts';
import { descend } from '../../packages/codemod/src/syntax/tree.ts';
import { checkHabitsKept, rewrite } from '../support/recipe-case.js';
import { temporaryProject, writeFiles } from '../support/workspace.js';
import { sourcesOf } from './programs.js';
import { projectOf } from './runs.js';
import { Compiler, Sandbox } from './sandbox.js';

/** Modules that import each other may use one that has not run yet. Such a program is broken as it stands. */
const isBroken = (lines) => lines.some((line) => /(Type|Reference)Error/.test(line));

/** Only a compiler can tell what these forms require of a signature. Every other preview has to be right by itself. */
const LEFT_TO_THE_TYPE_CHECK = new Set(['namedInTypes', 'forwarded', 'stoodInFor', 'classNamedInTypes']);

/** The features that a rewrite brings into a program although its `engines` or target rule them out. */
function tooNewIn({ path: file, before, after }, project) {
  const tree = project.tree(before === undefined ? project.files[0].path : file);
  // Code may move here from another file.
  const barred = FEATURE_NAMES.filter(
    (each) => !tree.allows(each) && !project.files.some((other) => project.tree(other.path).allows(each)),
  );
  const used = new Set();
  descend(parseSource(file, after).program, (node) => barred.forEach((each) => isUseOf(each, node) && used.add(each)));
  return [...used];
}

/** Rewrites generated programs, and throws where one no longer compiles or prints the same. */
export class Rewriter {
  /** By recipe, how many of its runs changed a file. */
  rewrittenBy = {};
  /** How many programs compiled only after the type check had backed a change out. */
  neededTypeCheck = 0;
  #compiler = new Compiler();
  #sandbox = new Sandbox();
  #folder = temporaryProject({});

  /** Gives the plan of the last recipe. */
  async check({ description, recipes }, { checkTypes = false } = {}) {
    const original = projectOf(sourcesOf(description), description);
    const expected = await this.#run(this.#compiler.compile(original, { check: false }).output, description);
    fc.pre(!isBroken(expected));
    const files = { ...original };
    fs.rmSync(path.join(this.#folder, 'src'), { recursive: true, force: true });
    writeFiles(this.#folder, files);
    const plans = recipes.map((command) => this.#rewrite(checkTypes ? `${command} --check-types` : command, files));
    const changed = Object.keys(files).filter((name) => files[name] !== original[name]);
    if (changed.length === 0) return plans.at(-1);
    const result = changed.map((name) => `-- ${name} --\n${files[name]}`).join('');
    const after = this.#compiler.compile(files, { check: true });
    if (after.errors && !checkTypes && description.users.some(({ form }) => LEFT_TO_THE_TYPE_CHECK.has(form))) {
      this.neededTypeCheck++;
      return this.check({ description, recipes }, { checkTypes: true });
    }
    if (after.errors) throw new Error(`It does not compile:\n${after.errors}${result}`);
    const actual = await this.#run(after.output, description);
    if (String(actual) !== String(expected)) throw new Error(`It prints\n${actual}\nand not\n${expected}\n${result}`);
    return plans.at(-1);
  }

  #rewrite(command, files) {
    const plan = rewrite(this.#folder, command);
    expect(plan.problems).toEqual([]);
    if (plan.files.length === 0) return plan;
    const [name] = command.split(' ');
    this.rewrittenBy[name] = (this.rewrittenBy[name] ?? 0) + 1;
    plan.files.forEach(checkHabitsKept);
    for (const file of plan.files) expect(tooNewIn(file, plan.project), `too new in\n${file.after}`).toEqual([]);
    for (const file of plan.files) files[file.path] = file.after;
    expect(rewrite(this.#folder, command).changedFiles, `a second ${command}`).toEqual([]);
    return plan;
  }

  async #run(output, { type, test }) {
    const lines = await this.#sandbox.run(output, type);
    return test ? [...lines, ...(await this.#sandbox.run(output, type, 'src/main.test.js'))] : lines;
  }
}
