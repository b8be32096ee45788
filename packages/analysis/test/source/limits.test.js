import { describe, expect, test } from 'vitest';
import { estimateDepth } from '../../src/source/depth-estimate.js';
import { parseSource, UnreadableSourceError } from '../../src/source/parse.js';

const nested =
  (open, middle, close = '') =>
  (depth) =>
    open.repeat(depth) + middle + close.repeat(depth);
const typed = (form) => (depth) => `type T = ${form(depth)};`;
const assigned = (form) => (depth) => `x = ${form(depth)};`;

const DEEP_FORMS = {
  parentheses: nested('(', '1', ')'),
  arrays: nested('[', '', ']'),
  objects: assigned(nested('{a:', '1', '}')),
  blocks: nested('{', '', '}'),
  'unclosed brackets': nested('(', ''),
  'brackets between strings': nested('(")"+', '1', ')'),
  templates: nested('`${', '1', '}`'),
  jsx: nested("<a>it's, so; ", '', '</a>'),
  fragments: nested('<>', '', '</>'),
  negations: nested('!', 'a'),
  typeof: nested('typeof ', 'a'),
  new: nested('new ', 'a'),
  arrows: nested('a=>', '1'),
  'generic arrows': nested('<T,U>(a)=>', '1'),
  conditionals: nested('a?b:', 'c'),
  assignments: nested('a=', '1'),
  'else-if': nested('if(a)b,c;\nelse ', 'd;'),
  'else-if with blocks': nested('if(a){}\n// next\nelse ', '{}'),
  loops: nested('do ', ';', 'while(a);'),
  labels: nested('a:', ';'),
  sums: nested('a+', 'a'),
  'strings on lines of their own': nested('"a"+\n', '"a"'),
  members: nested('', 'a', '.b'),
  calls: nested('', 'a', '()'),
  casts: nested('', 'a', ' as B'),
  'type arguments': typed(nested('A<x,', 'B', '>')),
  'array types': typed(nested('', 'A', '[]')),
  'function types': typed(nested('()=>', 'A')),
};

const repeated = (text) => text.repeat(5000);
const FLAT_FORMS = {
  'an array': `x = [${repeated('1, ')}];`,
  'a string': `x = '${repeated('(')}';`,
  'a template': `x = \`${repeated('[{')}\${a}${repeated('(')}\`;`,
  comments: `/* ${repeated('(')} */ // ${repeated('{')}`,
  'a regular expression': `x = /${repeated('\\(')}[/]/; if (a) return /${repeated('\\[')}/;`,
  statements: repeated('a.b(c);\n'),
  methods: `class A {\n${repeated('m() {}\n')}}`,
  cases: `switch (a) { ${repeated('case 1: b(); break;\n')} }`,
};

describe('past the limit', () => {
  test.each(Object.keys(DEEP_FORMS))('%s are noticed before they are parsed', (name) => {
    expect(estimateDepth(DEEP_FORMS[name](2100), 2000, true).mayExceed).toBe(true);
  });

  test.each([
    ['parentheses', 100_000],
    ['arrows', 50_000],
    ['jsx', 50_000],
    ['sums', 300_000],
    ['sums', 2100],
    ['else-if', 2100],
  ])('%s, %i deep, give an error and no crash', (name, depth) => {
    expect(() => parseSource('a.tsx', DEEP_FORMS[name](depth))).toThrow(/deeper than the limit of 2,000/);
  });

  test('chains inside chains add up', () => {
    const code = nested('(', 'a', `${'+a'.repeat(900)})`)(300);
    expect(() => parseSource('a.ts', code)).toThrow(UnreadableSourceError);
  });

  test('the error names the line', () => {
    expect(() => parseSource('a.ts', `a;\r\nb;\n${DEEP_FORMS.arrays(2001)}`)).toThrow('(line 3)');
  });

  test('a text over 16 MiB is turned away', () => {
    expect(() => parseSource('a.ts', ' '.repeat(16 * 1024 * 1024 + 1))).toThrow('16 MiB');
  });
});

describe('within the limit', () => {
  test.each(Object.keys(FLAT_FORMS))('%s of any length needs no second look', (name) => {
    expect(estimateDepth(FLAT_FORMS[name], 2000, true)).toEqual({ mayExceed: false });
  });

  test.each([
    ['a long union', `type T = ${repeated("'a' | ")}'b';`],
    ['many children', `x = <p>${repeated("<b>it's</b>")}</p>;`],
    ['statements without semicolons', repeated('a.b(c)\n')],
    ['a chain', nested('a.b + ', 'a')(1990)],
    ['objects', DEEP_FORMS.objects(1990)],
  ])('%s parses', (_, code) => {
    expect(parseSource('a.tsx', code).program.body.length).toBeGreaterThan(0);
  });
});
