import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import plugin from '../src/index.ts';
import { lint, markedLines } from './lint.js';

const PAGES = path.join(import.meta.dirname, '../../../docs/rules');

/** Each example starts with a comment that names its file. */
function examples(page, heading) {
  const section = page.split(/^## /m).find((each) => each.startsWith(heading));
  return Object.fromEntries(
    [...section.matchAll(/^```ts\n\/\/ (\S+)\n([^]*?)^```/gm)].map(([, file, text]) => [file, text]),
  );
}

it('has a page for each rule and no other', () => {
  expect(fs.readdirSync(PAGES).sort()).toEqual(
    Object.keys(plugin.rules)
      .map((name) => `${name}.md`)
      .sort(),
  );
});

it('ships every page that a shipped page links to', () => {
  const shipped = path.join(import.meta.dirname, '../dist/docs');
  const pages = fs.readdirSync(shipped, { recursive: true }).filter((name) => name.endsWith('.md'));
  const targets = pages.flatMap((page) =>
    [...fs.readFileSync(path.join(shipped, page), 'utf8').matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, href]) =>
      path.join(path.dirname(page), href),
    ),
  );
  expect(targets).toContain('rules.md');
  expect(targets.filter((target) => !pages.includes(target))).toEqual([]);
});

it('has every rule in strict, and all but one in recommended and essential', () => {
  const names = Object.keys(plugin.rules).map((name) => `unsingleton/${name}`);
  expect(Object.keys(plugin.configs.strict.rules).sort()).toEqual(names.sort());
  expect(names.filter((name) => !plugin.configs.recommended.rules[name])).toEqual(['unsingleton/no-singleton-class']);
  expect(Object.keys(plugin.configs.essential.rules)).toEqual(Object.keys(plugin.configs.recommended.rules));
});

describe.each(Object.keys(plugin.rules))('the page of %s', (name) => {
  const page = fs.readFileSync(path.join(PAGES, `${name}.md`), 'utf8');
  const config = { rules: { [`unsingleton/${name}`]: 'error' } };
  const wrong = examples(page, 'Wrong');

  it('shows code that is reported', async () => {
    expect(markedLines(wrong)).not.toEqual([]);
    expect((await lint(wrong, config)).map(({ at }) => at)).toEqual(markedLines(wrong));
  });

  it('shows code that is not', async () => {
    expect(await lint({ ...wrong, ...examples(page, 'Right') }, config)).toEqual([]);
  });
});
