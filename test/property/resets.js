import fc from 'fast-check';

/** Each has a type, a first value, and the statements that change it, in which `$` stands for the place that holds it. */
const VALUES = {
  counter: { type: 'number', initial: '0', changes: ['$++', '$ += 2'] },
  named: { type: 'string', initial: 'LABEL', changes: ["$ = 'other'", "$ += '!'"] },
  computed: { type: 'number', initial: 'seed()', changes: ['$ *= 3'] },
  unset: { type: 'string | undefined', changes: ["$ = 'set'"] },
  lazy: { type: 'number[] | null', initial: 'null', changes: ['($ ??= []).push(1)', '$ = null'] },
  list: { type: 'number[]', initial: '[]', changes: ['$.push(1)', '$.reverse()', '$ = [...$, 2]'] },
  filledList: { type: 'string[]', initial: "['a', LABEL]", changes: ["$.push('b')", '$.shift()'] },
  rows: { type: 'Array<{ n: number }>', initial: '[{ n: 1 }]', changes: ['$[0].n++', '$.push({ n: seed() })'] },
  map: { type: 'Map<string, number>', initial: 'new Map()', changes: ["$.set('a', $.size)", "$.set('b', 1)"] },
  lists: {
    type: 'Map<string, number[]>',
    initial: "new Map([['a', [1]]])",
    changes: ["$.get('a')?.push(2)", "$.delete('a')", "$.set('a', [3])"],
  },
  set: { type: 'Set<number>', initial: 'new Set([1, 2])', changes: ['$.add(3)', '$.delete(1)', '$.add(1)'] },
  record: { type: 'Record<string, number>', initial: '{}', changes: ['$.a = 1', '$[LABEL] = 2', 'delete $.a'] },
  options: {
    type: 'Options',
    initial: '{ size: 1, tags: [] }',
    changes: ['$.size++', "$.tags.push('t')", '$.extra = true', 'grow($)', 'Object.assign($, { size: 9 })'],
  },
  copied: { type: 'Options', initial: '{ ...DEFAULTS }', changes: ['$.size++', '$ = { ...$, extra: true }'] },
  tally: { type: 'Tally', initial: 'new Tally()', changes: ['$.add()', '$ = new Tally()'] },
};

const PRELUDE = `«interface Options { size: number; tags: string[]; extra?: boolean }
»const LABEL = 'label';
const DEFAULTS«: Options» = { size: 5, tags: ['default'] };
const seed = ()«: number» => LABEL.length;

function grow(options«: Options»)«: void» {
  options.size += 10;
}

const text = (value«: unknown»)«: string» =>
  JSON.stringify(value, (_, each) => (each instanceof Map || each instanceof Set ? [...each] : each)) ?? 'none';
`;

const TALLIES = {
  plain: 'count = 0;\n  add()«: void» { this.count++; }',
  hidden:
    '#counts«: number[]» = [];\n  add()«: void» { this.#counts.push(1); }\n  toJSON()«: number» { return this.#counts.length; }',
  partlyReset:
    'count = 0;\n  «private »total = seed();\n  add()«: void» { this.count++; this.total++; }\n  reset()«: void» { this.count = 0; }',
};

const declared = ({ name, value: { type, initial } }) => `${name}«: ${type}»${initial ? ` = ${initial}` : ''};`;
const lines = (items, indent) => items.map((item) => indent + item).join('\n');
const isAssigned = ({ changes }) => changes.some((change) => /^\(?\$ ?(\+\+|[*+]?=|\?\?=)/.test(change));

function fieldsOf(pieces, prefix, isStatic) {
  return pieces.map((piece) => {
    const name = piece.access === '#' ? `#${piece.name}` : piece.name;
    const modifiers = `${piece.access === 'private' ? '«private »' : ''}${isStatic ? 'static ' : ''}`;
    return { ...piece, place: `${prefix}.${name}`, code: modifiers + declared({ ...piece, name }) };
  });
}

function instanceClass(pieces, more = '') {
  const fields = fieldsOf(pieces, 'this', false);
  const built = fields.filter((each) => each.inConstructor && each.value.initial);
  const declarations = fields.map((each) => (built.includes(each) ? each.code.replace(/ = .*/, ';') : each.code));
  const assignments = built.map(({ place, value }) => `${place} = ${value.initial};`);
  return `export class Thing {\n${lines(declarations, '  ')}\n${more}
  constructor() {\n${lines(assignments, '    ')}\n  }\n\n${methodsOf(fields, '')}\n}`;
}

function bodiesOf(pieces) {
  const changes = pieces.flatMap(({ place, changes }) => changes.map((each) => each.replaceAll('$', () => place)));
  const steps = changes.map((change, index) => `if (index % ${changes.length} === ${index}) ${change};`);
  return [lines(steps, '    '), `    return [${pieces.map(({ place }) => `text(${place})`).join(', ')}].join();`];
}

function methodsOf(pieces, before, between = '') {
  const [step, show] = bodiesOf(pieces);
  return `  ${before}step(index«: number»)«: void» {\n${step}\n  }${between}\n\n  ${before}show()«: string» {\n${show}\n  }`;
}

const forwardingTo = (object) =>
  `export const step = (index«: number»)«: void» => ${object}.step(index);\nexport const show = ()«: string» => ${object}.show();`;

/** Each gives a module that exports `step(index)`, which changes the state, and `show()`. */
const HOMES = {
  variables: (pieces) => {
    const variables = pieces.map((piece) => ({ ...piece, place: piece.name }));
    const keyword = (piece) => (isAssigned(piece) ? 'let' : piece.access === 'public' ? 'export const' : 'const');
    return `${variables.map((each) => `${keyword(each)} ${declared(each)}`).join('\n')}\n\n${methodsOf(variables, 'export function ')}`;
  },
  statics: (pieces) => {
    const fields = fieldsOf(pieces, 'Thing', true);
    const declarations = fields.map(({ code }) => code);
    return `export class Thing {\n${lines(declarations, '  ')}\n\n${methodsOf(fields, 'static ')}\n}\n\n${forwardingTo('Thing')}`;
  },
  literal: (pieces) => {
    const type = pieces.map(({ name, value }) => `${name}: ${value.type}`).join('; ');
    const values = pieces.map(({ name, value }) => `${name}: ${value.initial ?? 'undefined'}`).join(', ');
    const places = pieces.map((piece) => ({ ...piece, place: `state.${piece.name}` }));
    const keyword = pieces[0].access === 'public' ? 'export const' : 'const';
    return `${keyword} state«: { ${type} }» = { ${values} };\n\n${methodsOf(places, 'export function ')}`;
  },
  instance: (pieces) => `${instanceClass(pieces)}\n\nexport const thing = new Thing();\n${forwardingTo('thing')}`,
  lazy: (pieces) => {
    const accessor =
      '  static #one«?: Thing»;\n  static getInstance()«: Thing» { return (Thing.#one ??= new Thing()); }\n';
    return `${instanceClass(pieces, accessor)}\n\n${forwardingTo('Thing.getInstance()')}`;
  },
  eager: (pieces) =>
    `${instanceClass(pieces, '  static «readonly »instance«: Thing» = new Thing();\n')}\n\n${forwardingTo('Thing.instance')}`,
};

const steps = (maxLength) => fc.array(fc.nat(20), { maxLength });

const piece = fc.constantFrom(...Object.values(VALUES)).chain((value) =>
  fc.record({
    value: fc.constant(value),
    changes: fc.subarray(value.changes, { minLength: 1 }),
    access: fc.constantFrom('public', 'private', '#'),
    inConstructor: fc.boolean(),
  }),
);

/** State of several sorts in one of these homes, the steps that loading takes, and two runs of steps. */
export const statefulProgram = (homes = Object.keys(HOMES)) =>
  fc.record({
    home: fc.constantFrom(...homes),
    pieces: fc.array(piece, { minLength: 1, maxLength: 3 }),
    tally: fc.constantFrom(...Object.keys(TALLIES)),
    extension: fc.constantFrom('ts', 'js'),
    atLoad: fc.oneof(fc.constant([]), fc.constant([]), steps(2)),
    before: steps(6),
    after: steps(3),
  });

export function sourcesOf({ home, pieces, tally, extension, atLoad }, main) {
  const named = pieces.map((each, index) => ({ ...each, name: `part${index}` }));
  const load = atLoad.map((index) => `step(${index});\n`).join('');
  const thing = `${PRELUDE}\nclass Tally {\n  ${TALLIES[tally]}\n}\n\n${HOMES[home](named)}\n${load}`;
  const inDialect = (code) => code.replace(/«([^»]*)»/g, extension === 'ts' ? '$1' : '');
  return { [`src/thing.${extension}`]: inDialect(thing), [`src/main.${extension}`]: inDialect(main) };
}
