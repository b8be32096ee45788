import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { RECIPES } from '../packages/codemod/src/recipes/index.ts';
import { projectFiles } from './support/cases.js';
import { REPOSITORY } from './support/command.js';
import { compile } from './support/program.js';
import { rewrite } from './support/recipe-case.js';
import { temporaryProject } from './support/workspace.js';

const FOLDER = path.join(REPOSITORY, 'docs', 'recipes');
const PAGES = fs.readdirSync(FOLDER).map((name) => path.parse(name).name);
const MARK =
  /^<!-- (?:recipe: (?<command>.+) -->|(?<side>before|after): (?<file>\S+) -->\n+```.*\n(?<code>[^]*?)^```)$/gm;

/** A mark that follows an `after` starts the next example, unless it is another `after`. */
function examplesIn(page, text) {
  const examples = [];
  for (const { groups } of text.matchAll(MARK)) {
    const { command, side, file, code } = groups;
    const isFinished = examples.length === 0 || Object.keys(examples.at(-1).after).length > 0;
    if (isFinished && side !== 'after') examples.push({ command: page, before: {}, after: {} });
    if (command) examples.at(-1).command = command;
    else examples.at(-1)[side][file] = code;
  }
  return examples;
}

const errorsIn = (folder) => compile(folder).match(/error TS.*/g);

test('every recipe has a page', () => {
  expect(PAGES).toEqual(expect.arrayContaining(Object.keys(RECIPES).filter((name) => name !== 'behavior-module')));
});

test.each(PAGES.filter((page) => page in RECIPES))('the page of %s shows the real output', (page) => {
  const text = fs.readFileSync(path.join(FOLDER, `${page}.md`), 'utf8');
  const examples = examplesIn(page, text);
  expect(examples).not.toEqual([]);
  expect([...text.matchAll(MARK)], 'a mark with no code below it').toHaveLength(
    text.match(/<!-- (recipe|before|after):/g).length,
  );
  for (const { command, before, after } of examples) {
    const folder = temporaryProject(projectFiles(before));
    const written = Object.fromEntries(rewrite(folder, command).files.map((file) => [file.path, file.after]));
    expect(after).not.toEqual({});
    expect(written).toMatchObject(after);
    // An example may leave out what its imports and globals need.
    expect(errorsIn(folder)).toEqual(errorsIn(temporaryProject(projectFiles(before))));
  }
});
