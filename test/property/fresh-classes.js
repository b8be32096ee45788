// Classes whose state is reached along many routes. Text between « and » is there in TypeScript only.
import fc from 'fast-check';
import { Importer } from './modules.js';
import { DIALECT, filesOf } from './programs.js';

const keyOf = (table) => fc.constantFrom(...Object.keys(table));
const seldom = fc.constantFrom(false, false, false, true);

/** A first value, and for the place that holds it an expression that changes it and one that shows it. */
const VALUES = {
  number: { first: ' = 0', change: (at) => `++${at}`, show: (at) => at },
  list: { first: '«: number[]» = []', change: (at) => `${at}.push(1)`, show: (at) => `${at}.length` },
  replaced: { first: '«: number[]» = [0]', change: (at) => `(${at} = [1, 2]).length`, show: (at) => `${at}.length` },
  set: { first: ' = new Set«<number>»()', change: (at) => `${at}.add(1).size`, show: (at) => `${at}.size` },
  record: {
    first: ' = {\n    inner: { n: 0 },\n  }',
    change: (at) => `++${at}.inner.n`,
    show: (at) => `${at}.inner.n`,
  },
};

const method = (heading, ...lines) => `${heading} {\n    ${lines.join('\n    ')}\n  }`;
const counting = (heading, value) => method(`${heading}«: number»`, `return ${value};`);

/** How a class gets to a change, and what to call on the class or on an object to take that route. */
const ROUTES = {
  static: (name, change) => ({ members: [counting(`static ${name}()`, change('Meter'))], onClass: `${name}()` }),
  this: (name, change) => ({ members: [counting(`static ${name}()`, change('this'))], onClass: `${name}()` }),
  getter: (name, change) => ({ members: [counting(`static get ${name}()`, change('Meter'))], onClass: name }),
  arrow: (name, change) => ({
    members: [`static ${name} = ()«: number» => ${change('Meter')};`],
    onClass: `${name}()`,
  }),
  detached: (name, change) => ({ ...ROUTES.static(name, change), detaches: `[0].map(Meter.${name})` }),
  helper: (name, change) => ({
    members: [
      counting(`static ${name}()`, `Meter.${name}Step()`),
      counting(`«private »static ${name}Step()`, change('Meter')),
    ],
    onClass: `${name}()`,
  }),
  callback: (name, change) => ({
    members: [
      counting(`static ${name}()`, `[0].map(Meter.${name}Step).length`),
      counting(`static ${name}Step()`, change('Meter')),
    ],
    onClass: `${name}()`,
  }),
  innerFunction: (name, change) => ({
    members: [counting(`static ${name}()`, `(function () { return ${change('Meter')}; })()`)],
    onClass: `${name}()`,
  }),
  instance: (name, change) => ({ members: [counting(`${name}()`, change('Meter'))], onObject: `${name}()` }),
  instanceArrow: (name, change) => ({
    members: [`${name} = ()«: number» => ${change('Meter')};`],
    onObject: `${name}()`,
  }),
  factory: (name, change) => ({
    members: [
      method(`static ${name}Factory()«: Meter»`, 'return new Meter();'),
      counting(`${name}()`, change('Meter')),
    ],
    onClass: `${name}Factory().${name}()`,
  }),
  copy: (name, change) => ({
    members: [method(`${name}Copy()«: Meter»`, 'return new Meter();'), counting(`${name}()`, change('Meter'))],
    onObject: `${name}Copy().${name}()`,
  }),
  outside: (name, change) => ({
    members: [counting(`static ${name}()`, `${name}Outside()`)],
    after: `function ${name}Outside()«: number» {\n  return ${change('Meter')};\n}\n`,
    onClass: `${name}()`,
  }),
};

const accessor = (value) => method('static getInstance()«: Meter»', `return ${value};`);
const SLOTS = {
  none: { members: [] },
  field: { members: ['«private »static one«?: Meter»;', accessor('(Meter.one ??= new Meter())')] },
  hash: { members: ['static #one«?: Meter»;', accessor('(Meter.#one ??= new Meter())')] },
  eager: { members: ['«private »static one«: Meter» = new Meter();', accessor('Meter.one')] },
  started: {
    members: [
      '«private »static one = (() => {\n    const one = new Meter();\n    one.count = 0;\n    return one;\n  })();',
      accessor('Meter.one'),
    ],
  },
  variable: { before: 'let one«: Meter | undefined»;\n', members: [accessor('(one ??= new Meter())')] },
  earlyReturn: {
    members: [
      '«private »static one«?: Meter»;',
      method(
        'static getInstance()«: Meter»',
        'if (Meter.one) return Meter.one;',
        'Meter.one = new Meter();',
        'return Meter.one;',
      ),
    ],
  },
};

const field = fc.record({
  value: keyOf(VALUES),
  route: keyOf(ROUTES),
  access: fc.constantFrom('public', 'private', 'hash'),
});

export const classes = fc
  .record({
    ...DIALECT,
    slot: keyOf(SLOTS),
    fields: fc.array(field, { maxLength: 3 }),
    isHidden: fc.boolean(),
    hasParent: seldom,
    usesVariable: seldom,
    usesAccessor: seldom,
  })
  .filter(({ slot, fields }) => slot !== 'none' || fields.length > 0);

function partsOf({ fields }) {
  return fields.map(({ value, route, access }, index) => {
    const isPublic = access === 'public' || route === 'outside';
    const name = `level${index}`;
    const key = !isPublic && access === 'hash' ? `#${name}` : name;
    const { first, change, show } = VALUES[value];
    const routed = ROUTES[route](`raise${index}`, (owner) => change(`${owner}.${key}`));
    const names = [name, `raise${index}`, `raise${index}Outside`];
    return {
      ...routed,
      declaration: `${isPublic || access === 'hash' ? '' : '«private »'}static ${key}${first};`,
      shown: `'${names} ' + ${show(`Meter.${key}`)}`,
    };
  });
}

function meterOf(described) {
  const { slot, isHidden, hasParent, usesVariable, usesAccessor } = described;
  const parts = partsOf(described);
  const shown = [
    ...parts.map((part) => part.shown),
    ...(hasParent ? ["'ticks ' + Base.ticks"] : []),
    ...(usesVariable ? ["'total ' + total"] : []),
  ];
  const members = [
    ...parts.map((part) => part.declaration),
    'count = 0;',
    ...SLOTS[slot].members,
    ...(isHidden && slot !== 'none' ? [`«private »constructor() {${hasParent ? '\n    super();\n  ' : ''}}`] : []),
    method(
      'add()«: number»',
      ...(hasParent ? ['this.tick();'] : []),
      ...(usesVariable ? ['total++;'] : []),
      ...(usesAccessor && slot !== 'none' ? ['Meter.getInstance().count++;'] : []),
      'return ++this.count;',
    ),
    ...parts.flatMap((part) => part.members),
    method('static show()«: string[]»', `return [${shown.join(', ')}];`),
  ];
  const parent = 'static ticks = 0;\n\n  tick()«: void» {\n    Base.ticks++;\n  }';
  return [
    `export class Base {${hasParent ? `\n  ${parent}\n` : ''}}\n`,
    usesVariable && 'let total = 0;\n',
    SLOTS[slot].before,
    `export class Meter ${hasParent ? 'extends Base ' : ''}{\n  ${members.join('\n\n  ')}\n}\n`,
    ...parts.map((part) => part.after),
  ]
    .filter(Boolean)
    .join('\n');
}

/** A program that takes every route on the shared class, on the fresh one of a seam, or on neither, and shows the state. */
export function programOf(described, { usesShared, seam }) {
  const importer = new Importer('main');
  const refer = (exported) => importer.refer({ exported, file: 'meter' }, 'named');
  const hasSlot = described.slot !== 'none';
  const parts = partsOf(described);
  const useAll = (owner, { hasAccessor, hasStatics }) => {
    const calls = [
      'object.add()',
      ...parts.flatMap(({ onObject }) => (onObject ? `object.${onObject}` : [])),
      ...parts.flatMap(({ onClass }) => (onClass && hasStatics ? `${owner}.${onClass}` : [])),
    ];
    const object = hasSlot && hasAccessor ? `${owner}.getInstance()` : `new ${owner}()`;
    return [`const object = ${object};`, `console.log('used', ${calls.join(', ')});`];
  };
  refer('Meter');
  if (seam) [seam.exported, ...(seam.fresh.includes('Base') ? ['Base'] : [])].forEach(refer);
  const lines = [
    // The shared instance exists first, so that a fresh class could take it for its own.
    ...(hasSlot ? ['Meter.getInstance();'] : []),
    ...(usesShared ? useAll('Meter', { hasAccessor: true, hasStatics: true }) : []),
    ...(usesShared ? parts.flatMap(({ detaches }) => (detaches ? `console.log(${detaches});` : [])) : []),
    ...(seam ? [`const Fresh = ${seam.fresh};`, ...useAll('Fresh', seam)] : []),
    'Meter.show().forEach((line) => console.log(line));',
    ...(hasSlot ? ["console.log('add ' + Meter.getInstance().count);"] : []),
  ];
  const main = { importer, source: `function main()«: void» {\n  ${lines.join('\n  ')}\n}\n\nmain();\n` };
  return filesOf([{ importer: new Importer('meter'), source: meterOf(described) }, main], described);
}
