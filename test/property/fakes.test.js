import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewrite } from '../support/recipe-case.js';
import { temporaryProject, writeFiles } from '../support/workspace.js';
import { callGraph, entriesOf, probeOf, sourcesOf } from './fakes-programs.js';
import { asCase, check, projectOf, RUNS } from './runs.js';
import { Compiler, Sandbox } from './sandbox.js';

const programs = fc.record({
  graph: callGraph,
  style: fc.constantFrom('auto', 'auto', 'deps', 'provider', 'value'),
  first: fc.constantFrom(undefined, undefined, 'Ledger', 'meter'),
  dialect: fc.record({
    type: fc.constantFrom('module', 'commonjs'),
    target: fc.constantFrom('es2019', 'es2022'),
  }),
});

function commandsOf({ style, first }) {
  const command = `inject --style ${style}`;
  return first ? [`${command} --only ${first}`, command] : [command];
}

/** Whether a note names the singleton together with a step of the trail, or with the place of the access. */
function isNamed(notes, singleton, trail) {
  const names = (text, name) => new RegExp(`\\b${name}\\b`).test(text);
  return notes.some((note) => {
    const [, subject, shared, callers] =
      /^(\S+) still uses the shared (.*?)(?: at | when it is called from (.*))/.exec(note) ?? [];
    const step = trail.findIndex((name) => names(subject ?? '', name));
    const isOnTrail = callers ? step > 0 && names(callers, trail[step - 1]) : step === trail.length - 1;
    return isOnTrail && names(shared, singleton);
  });
}

test('after inject, a call with fakes leaves every shared object untouched, unless a note names that path', async () => {
  const compiler = new Compiler();
  const sandbox = new Sandbox();
  const folder = temporaryProject({});
  let [probed, isolated] = [0, 0];
  const holds = async (program) => {
    const { graph, dialect } = program;
    const files = projectOf(sourcesOf(graph), dialect);
    fs.rmSync(path.join(folder, 'src'), { recursive: true, force: true });
    writeFiles(folder, files);
    const original = compiler.compile(files, { check: false }).output;
    const plans = commandsOf(program).map((command) => rewrite(folder, command));
    expect(rewrite(folder, commandsOf(program).at(-1)).changedFiles, 'a second run').toEqual([]);
    for (const { path: file, after } of plans.flatMap((plan) => plan.files)) files[file] = after;
    const shown = Object.keys(files)
      .flatMap((name) => (name.includes('part') ? files[name] : []))
      .join('\n');

    const injected = plans.at(-1).rewritten.map(({ change }) => change);
    const entries = entriesOf(graph).filter(({ name }) => injected.some((change) => change.includes(`#${name}@`)));
    const { output, errors } = compiler.compile({ ...files, 'src/probe.ts': probeOf(entries) }, { check: true });
    expect(errors, shown).toBe('');
    expect(await sandbox.run(output, dialect.type), shown).toEqual(await sandbox.run(original, dialect.type));
    const notes = plans.at(-1).notes.map(({ message }) => message);
    const touches = await sandbox.run(output, dialect.type, 'src/probe.js');
    for (const line of touches) {
      const [singleton, ...trail] = line.split(' ');
      expect(isNamed(notes, singleton, trail), `${line}\n${notes.join('\n')}\n${shown}`).toBe(true);
    }
    probed += entries.length;
    isolated += entries.filter(({ name }) => !touches.some((line) => line.split(' ')[1] === name)).length;
  };
  const print = (program) => asCase(sourcesOf(program.graph), program.dialect, commandsOf(program));
  await check(programs, holds, Math.ceil(RUNS / 4), print);
  // Notes alone must not be what makes it hold.
  expect(isolated).toBeGreaterThan(probed / 2);
}, 0);
