import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { projectFiles } from '../support/cases.js';
import { rewrite } from '../support/recipe-case.js';
import { temporaryProject, writeFiles } from '../support/workspace.js';
import { sourcesOf, statefulProgram } from './resets.js';
import { check, RUNS } from './runs.js';
import { Compiler, Sandbox } from './sandbox.js';

const IMPORT = "import * as thing from './thing.js';\n";

const stepsOn = (object, indexes) => indexes.map((index) => `${object}.step(${index});\n`).join('');
const showing = (object, indexes) =>
  `console.log(${object}.show());\n${stepsOn(object, indexes)}console.log(${object}.show());\n`;

/** Checks that `probeOf` gives a program which, after the recipe, prints what a new process prints. */
function printsAsNew(recipe, homes, probeOf) {
  const [compiler, sandbox, folder] = [new Compiler(), new Sandbox(), temporaryProject({})];
  const run = (files, isChecked) => {
    const { output, errors } = compiler.compile(files, { check: isChecked });
    expect(errors, Object.values(files).slice(3).join('\n')).toBe('');
    return sandbox.run(output, 'module');
  };
  const originalOf = (program) => sourcesOf(program, IMPORT + showing('thing', program.after));
  const holds = async (program) => {
    const original = projectFiles(originalOf(program));
    fs.rmSync(path.join(folder, 'src'), { recursive: true, force: true });
    writeFiles(folder, original);
    const plan = rewrite(folder, recipe);
    // A skip or a note says which part of the promise does not hold.
    fc.pre(plan.rewritten.length > 0 && plan.skipped.length + plan.notes.length === 0);
    expect(rewrite(folder, recipe).changedFiles, 'a second run').toEqual([]);
    const written = Object.fromEntries(plan.files.map((file) => [file.path, file.after]));
    const text = Object.values(written).join('\n');
    const probe = { ...original, ...sourcesOf(program, IMPORT + probeOf(program, text)), ...written };
    expect(await run(probe, true), text).toEqual(await run(original, false));
  };
  const print = (program) => Object.entries(originalOf(program)).map(([name, text]) => `-- ${name} --\n${text}`);
  return check(statefulProgram(homes), holds, Math.ceil(RUNS / 3), (program) => print(program).join(''));
}

test('after a reset, a program prints what a new process prints', { timeout: 0 }, () =>
  printsAsNew('resettable', undefined, ({ before, after }, text) => {
    const resets = [
      ...[...text.matchAll(/static (reset(?:Instance|State))\(/g)].map(([, name]) => `thing.Thing.${name}();\n`),
      ...(text.includes('resetThingState') ? ['thing.resetThingState();\n'] : []),
    ];
    // Twice, since a reset may spoil what it has kept.
    return (stepsOn('thing', before) + resets.join('')).repeat(2) + showing('thing', after);
  }),
);

test('an object of an extracted class prints what a new process prints', { timeout: 0 }, () =>
  printsAsNew('extract-class', ['variables', 'statics', 'literal'], ({ home, before, after }) => {
    const own = `const own = new thing.${home === 'statics' ? 'ThingState' : 'Thing'}();\n`;
    return stepsOn('thing', before) + own + stepsOn('thing', before) + showing('own', after);
  }),
);
