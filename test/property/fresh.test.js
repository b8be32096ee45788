import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rewrite } from '../support/recipe-case.js';
import { temporaryProject, writeFiles } from '../support/workspace.js';
import { classes, programOf } from './fresh-classes.js';
import { asCase, check, NAMES, projectOf, RUNS } from './runs.js';
import { Compiler, Sandbox } from './sandbox.js';

/** By command: the export that a test needs, its fresh class, and whether that has the accessor and the statics. */
const SEAMS = {
  subclass: { exported: 'Meter', fresh: 'class extends Meter {}', hasAccessor: true, hasStatics: true },
  clone: { exported: 'Meter', fresh: 'Meter.clone()', hasAccessor: true, hasStatics: true },
  'behaviour-module': { exported: 'withMeterBehaviour', fresh: 'withMeterBehaviour(Base)', hasStatics: true },
  'behaviour-module --style class': { exported: 'MeterBehaviour', fresh: 'MeterBehaviour' },
};

test.each(Object.keys(SEAMS).filter((command) => NAMES.includes(command.split(' ')[0])))(
  'after %s, using a fresh class leaves the shared one untouched, but for what a note names',
  async (command) => {
    const seam = SEAMS[command];
    const compiler = new Compiler();
    const sandbox = new Sandbox();
    const folder = temporaryProject({});
    const run = async (files, { type }, isChecked = false) => {
      const { output, errors } = compiler.compile(files, { check: isChecked });
      expect(errors, Object.values(files).slice(2).join('\n')).toBe('');
      return sandbox.run(output, type);
    };
    let isolated = 0;

    const holds = async (described) => {
      const sourcesFor = (options) => projectOf(programOf(described, options), described);
      const original = sourcesFor({ usesShared: true });
      fs.rmSync(path.join(folder, 'src'), { recursive: true, force: true });
      writeFiles(folder, original);
      const plan = rewrite(folder, command);
      fc.pre(plan.rewritten.some(({ singleton }) => singleton.endsWith('#Meter')));
      const rewritten = Object.fromEntries(plan.files.map((file) => [file.path, file.after]));
      const result = Object.values(rewritten).join('\n');
      expect(await run({ ...original, ...rewritten }, described), result).toEqual(await run(original, described));

      const untouched = await run(sourcesFor({}), described);
      const [used, ...shared] = await run({ ...sourcesFor({ seam }), ...rewritten }, described, true);
      expect(used, result).toMatch(/^used/);
      const notes = plan.notes.map(({ message }) => message).join('\n');
      // Each line is the state of one field, behind the names by which a note may own up to it.
      const changed = shared.filter((line) => !untouched.includes(line)).map((line) => line.split(' ')[0].split(','));
      const unnamed = changed.filter((names) => !names.some((name) => new RegExp(`\\b${name}\\b`).test(notes)));
      expect(unnamed, `${notes}\n${result}`).toEqual([]);
      if (changed.length === 0) isolated++;
    };
    const print = (described) => asCase(programOf(described, { usesShared: true }), described, [command]);
    await check(classes, holds, Math.ceil(RUNS / 10), print);
    expect(isolated).toBeGreaterThan(0);
  },
  0,
);
