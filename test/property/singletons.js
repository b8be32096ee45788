// The shapes of singleton. Text between « and » is there in TypeScript only, and a line that is just ¬ is dropped.
//
// A shape gives its `source`, the `exported` name, and for a reference to that name either `object`, an expression for
// something with `add(n)` and `count`, or else `add`. Its `controls` are statements that set, reset or replace it.

/** What every shared object has. */
function instanceMembers(
  { name, loud, guarded, hidden, inConstructor, inMethod, hashField, extended, namesItself },
  { open, guard, parameter } = {},
) {
  const seen = hashField ? '#seen' : 'seen';
  return `  count = 0;
  ${hashField ? '' : '«private readonly »'}${seen}«: number[]» = [];

  ${hidden && !open ? '«private »' : ''}constructor(${parameter ? 'start«: number»' : ''}) {
    ${extended ? 'super();' : '¬'}
    ${guarded && guard ? `if (${guard}) throw new Error('one ${name} only');` : '¬'}
    ${loud ? `console.log('built ${name}');` : '¬'}
    ${parameter ? 'this.count = start;' : '¬'}
    ${inConstructor ? `console.log(${inConstructor('1')});` : '¬'}
  }

  // Adds to the total.
  add(n«: number»)«: number» {
    ${inMethod ? `console.log(${inMethod('n')});` : '¬'}
    ${extended ? 'console.log(this.note(n), Parent.made);' : '¬'}
    ${extended && namesItself ? `console.log(${name}.step, ${name}.describe());` : '¬'}
    ${namesItself ? `console.log(this instanceof ${name}, Object.getPrototypeOf(this) === ${name}.prototype);` : '¬'}
    this.${seen}.push(n);
    return (this.count += n * this.${seen}.length);
  }`;
}

const PARENT = `class Parent {
  static made = 0;
  static step = 2;
  «protected »notes = '';

  constructor() {
    Parent.made++;
  }

  static describe()«: string» {
    return this.name + this.step;
  }

  «protected »note(n«: number»)«: string» {
    return (this.notes += n);
  }
}

`;
const classHead = ({ name, extended }, keyword) =>
  extended ? `${PARENT}${keyword} ${name} extends Parent {` : `${keyword} ${name} {`;

function holderClass(settings, statics, { object, controls = [], before = '', after = '', ...options }) {
  const { name, staticState } = settings;
  const labels = `  static labels«: string[]» = ['start'];

  static label(text«: string»)«: number» {
    return ${name}.labels.push(text);
  }

`;
  return {
    exported: name,
    source: `${before}${classHead(settings, 'export class')}\n${statics}\n\n${staticState ? labels : ''}${instanceMembers(settings, options)}\n}\n${after}`,
    object,
    controls: [...controls, ...(staticState ? [(ref) => `console.log(['a'].map(${ref}.label), ${ref}.labels);`] : [])],
  };
}

const plainClass = (settings) => `${classHead(settings, 'class')}\n${instanceMembers(settings, { open: true })}\n}\n\n`;
/** A declaration file cannot describe the hidden members of a class expression. */
const asExpression = (source) => source.replaceAll(/«(?:private|protected)[^»]*»/g, '');
const getInstance = (ref) => `${ref}.getInstance()`;
const instance = (ref) => `${ref}.instance`;
const slotOf = ({ name }) => `  «private »static one«: ${name} | undefined»;`;
const lazyMethod = (name, slot) => `  static getInstance()«: ${name}» {
    if (!${slot}) {
      ${slot} = new ${name}();
    }
    return ${slot};
  }`;

const ACCESSORS = {
  lazy: (s) =>
    holderClass(s, `${slotOf(s)}\n\n${lazyMethod(s.name, `${s.name}.one`)}`, {
      object: getInstance,
      guard: `${s.name}.one`,
    }),
  lazyThroughThis: (s) => holderClass(s, `${slotOf(s)}\n\n${lazyMethod(s.name, 'this.one')}`, { object: getInstance }),
  getter: (s) =>
    holderClass(
      s,
      `${slotOf(s)}\n\n  static get instance()«: ${s.name}» {\n    return (${s.name}.one ??= new ${s.name}());\n  }`,
      { object: instance, guard: `${s.name}.one` },
    ),
  hashSlot: (s) =>
    holderClass(s, `  static #one«: ${s.name} | null» = null;\n\n${lazyMethod(s.name, `${s.name}.#one`)}`, {
      object: getInstance,
      guard: `${s.name}.#one`,
    }),
  eagerField: (s) =>
    holderClass(s, `  static «readonly »instance«: ${s.name}» = new ${s.name}();`, { object: instance }),
  replaceableField: (s) =>
    holderClass(s, `  static instance«: ${s.name}» = new ${s.name}();`, {
      object: instance,
      open: true,
      controls: [(ref) => `${ref}.instance = new ${ref}();`],
    }),
  staticBlock: (s) =>
    holderClass(
      s,
      `  «private »static one«: ${s.name}»;

  static {
    ${s.name}.one = new ${s.name}();
  }

  static getInstance()«: ${s.name}» {
    return ${s.name}.one;
  }`,
      { object: getInstance },
    ),
  moduleSlot: (s) =>
    holderClass(s, lazyMethod(s.name, 'current'), {
      object: getInstance,
      before: `let current«: ${s.name} | undefined»;\n\n`,
      guard: 'current',
    }),
  globalSlot: (s) =>
    holderClass(s, lazyMethod(s.name, `globalThis.the${s.name}`), {
      object: getInstance,
      before: `«declare global {\n  var the${s.name}: ${s.name} | undefined;\n}\n\n»`,
    }),
  withArguments: (s) =>
    holderClass(
      s,
      `${slotOf(s)}\n\n  static getInstance(start«: number»)«: ${s.name}» {\n    return ${s.name}.one || (${s.name}.one = new ${s.name}(start));\n  }`,
      { object: (ref, n) => `${ref}.getInstance(${n})`, parameter: true },
    ),
  forceNew: (s) =>
    holderClass(
      s,
      `${slotOf(s)}

  static instance(options = { forceNew: false })«: ${s.name}» {
    if (!${s.name}.one || options.forceNew) ${s.name}.one = new ${s.name}();
    return ${s.name}.one;
  }`,
      { object: (ref) => `${ref}.instance()`, controls: [(ref) => `${ref}.instance({ forceNew: true });`] },
    ),
  started: (s) =>
    holderClass(
      s,
      `${slotOf(s)}

  static getInstance()«: ${s.name}» {
    if (${s.name}.one === undefined) {
      ${s.name}.one = new ${s.name}();
      ${s.name}.one.add(10);
    }
    return ${s.name}.one;
  }`,
      { object: getInstance },
    ),
  initialised: (s) =>
    holderClass(
      s,
      `${slotOf(s)}

  static init(start«: number»)«: void» {
    ${s.name}.one = new ${s.name}(start);
  }

  static getInstance()«: ${s.name}» {
    if (!${s.name}.one) throw new Error('call init first');
    return ${s.name}.one;
  }`,
      { object: getInstance, parameter: true, controls: [(ref, n) => `${ref}.init(${n});`] },
    ),
  withReset: (s) =>
    holderClass(
      s,
      `${slotOf(s)}\n\n${lazyMethod(s.name, `${s.name}.one`)}\n\n  static reset()«: void» {\n    ${s.name}.one = undefined;\n  }`,
      { object: getInstance, guard: `${s.name}.one`, controls: [(ref) => `${ref}.reset();`] },
    ),
  stubbed: (s) =>
    holderClass(s, `${slotOf(s)}\n\n${lazyMethod(s.name, `${s.name}.one`)}`, {
      object: getInstance,
      open: true,
      controls: [(ref) => `${ref}.getInstance = () => new ${ref}();`],
    }),
  inherited: (s) =>
    holderClass(s, `${slotOf(s)}\n\n${lazyMethod(s.name, 'this.one')}`, {
      object: getInstance,
      open: true,
      controls: [(ref) => `console.log((class extends ${ref} {}).getInstance().add(1));`],
    }),
  sharedWithSubclass: (s) =>
    holderClass(
      s,
      `${slotOf(s)}\n\n${lazyMethod(s.name, `${s.name}.one`)}\n\n  static viaChild()«: number» {\n    return Child.getInstance().add(1);\n  }`,
      {
        object: getInstance,
        open: true,
        after: `\nclass Child extends ${s.name} {}\n`,
        controls: [(ref) => `console.log(${ref}.viaChild());`],
      },
    ),
  async: (s) => ({
    ...holderClass(
      s,
      `${slotOf(s)}

  static async getInstance()«: Promise<${s.name}>» {
    if (!${s.name}.one) {
      await Promise.resolve();
      ${s.name}.one = new ${s.name}();
    }
    return ${s.name}.one;
  }`,
      {},
    ),
    add: (ref, n) => `${ref}.getInstance().then((ready) => ready.add(${n}))`,
  }),
  pendingPromise: (s) => ({
    ...holderClass(
      s,
      `  «private »static pending«: Promise<${s.name}> | undefined»;

  static getInstance()«: Promise<${s.name}>» {
    ${s.name}.pending ??= Promise.resolve().then(() => new ${s.name}());
    return ${s.name}.pending;
  }`,
      {},
    ),
    add: (ref, n) => `${ref}.getInstance().then((ready) => ready.add(${n}))`,
  }),
  withSetter: (s) =>
    holderClass(
      s,
      `${slotOf(s)}

  static get instance()«: ${s.name}» {
    return (${s.name}.one ??= new ${s.name}());
  }

  static set instance(value«: ${s.name}») {
    ${s.name}.one = value;
  }`,
      { object: instance, open: true, controls: [(ref) => `${ref}.instance = new ${ref}();`] },
    ),
  arrowAccessor: (s) =>
    holderClass(s, `${slotOf(s)}\n\n  static getInstance = ()«: ${s.name}» => (${s.name}.one ??= new ${s.name}());`, {
      object: getInstance,
      controls: [(ref) => `console.log([1].map(${ref}.getInstance).map((each) => each.add(1)));`],
    }),
  withFacade: (s) =>
    holderClass(
      s,
      `${slotOf(s)}\n\n${lazyMethod(s.name, `${s.name}.one`)}\n\n  static addOne()«: number» {\n    return this.getInstance().add(1);\n  }`,
      { object: getInstance, controls: [(ref) => `console.log(${ref}.addOne());`] },
    ),
  keptAtLoad: (s) =>
    holderClass(
      s,
      `${slotOf(s)}\n\n${lazyMethod(s.name, `${s.name}.one`)}\n\n  static isFirst()«: boolean» {\n    return first === ${s.name}.getInstance();\n  }`,
      {
        object: getInstance,
        after: `\nconst first = ${s.name}.getInstance();\n`,
        controls: [(ref) => `console.log(${ref}.isFirst());`],
      },
    ),
  revealingModule: (s) => ({
    exported: `${s.name}Holder`,
    source: `${plainClass(s)}export const ${s.name}Holder = (function () {
  let current«: ${s.name} | undefined»;
  return {
    getInstance()«: ${s.name}» {
      if (!current) current = new ${s.name}();
      return current;
    },
  };
})();
`,
    object: getInstance,
  }),
  sharedByNew: ({ name }) => ({
    exported: name,
    source: `export class ${name} {
${slotOf({ name })}
  count = 0;

  constructor() {
    if (${name}.one) return ${name}.one;
    ${name}.one = this;
  }

  static getInstance()«: ${name}» {
    return ${name}.one ?? new ${name}();
  }

  add(n«: number»)«: number» {
    return (this.count += n);
  }
}
`,
    object: getInstance,
    controls: [(ref) => `console.log(new ${ref}().add(1));`],
  }),
  otherType: (s) => ({
    exported: `${s.name}Holder`,
    source: `${plainClass(s)}export class ${s.name}Holder {\n${slotOf(s)}\n\n${lazyMethod(s.name, `${s.name}Holder.one`)}\n}\n`,
    object: getInstance,
  }),
  classExpression: (s) => {
    const made = ACCESSORS.lazy({ ...s, hashField: false, extended: false });
    const source = made.source.replace(`export class ${s.name}`, `export const ${s.name} = class ${s.name}`);
    return { ...made, source: asExpression(source).replace(/\}\n$/, '};\n') };
  },
  innerName: ({ name }) => ({
    exported: name,
    source: `export const ${name} = class Inner {
  static one«: Inner | undefined»;
  count = 0;

  static getInstance()«: Inner» {
    return (Inner.one ??= new Inner());
  }

  add(n«: number»)«: number» {
    console.log(Inner.name, this === Inner.one);
    return (this.count += n);
  }
};
`,
    object: getInstance,
  }),
  slotBehindCast: (s) =>
    holderClass(s, lazyMethod(s.name, `«(»${s.name}« as unknown as { one: ${s.name} })».one`), { object: getInstance }),
  castResult: (s) =>
    holderClass(
      s,
      `  «private »static one«: unknown»;\n\n  static getInstance()«: ${s.name}» {\n    ${s.name}.one ??= new ${s.name}();\n    return ${s.name}.one« as ${s.name}»;\n  }`,
      { object: getInstance },
    ),
  moduleFunction: (s) => ({
    exported: `get${s.name}`,
    source: `${plainClass(s)}let current«: ${s.name} | undefined»;

export function get${s.name}()«: ${s.name}» {
  current ??= new ${s.name}();
  return current;
}
`,
    object: (ref) => `${ref}()`,
  }),
};

const staticState = ({ name, inMethod }, self) => ({
  exported: name,
  source: `export class ${name} {
  static count = 0;
  «private »static «readonly »seen = new Map«<number, number[]>»([[0, [1]]]);

  static add(n«: number»)«: number» {
    ${inMethod ? `console.log(${inMethod('n')});` : '¬'}
    ${self}.seen.set(n, [...(${self}.seen.get(n) ?? []), n]);
    return (${self}.count += ${self}.seen.size);
  }
}
`,
  object: (ref) => ref,
  controls: [
    (ref, n) => `${ref}.count = ${n};`,
    (ref) => `console.log((class extends ${ref} {}).add(1));`,
    ...(self === name ? [(ref) => `console.log([1].map(${ref}.add));`] : []),
  ],
});

const moduleState = ({ name, inMethod }, declarations, result, rest = '') => ({
  exported: `addTo${name}`,
  source: `${declarations}

// Adds to the total.
export function addTo${name}(n«: number»)«: number» {
  ${inMethod ? `console.log(${inMethod('n')});` : '¬'}
  return ${result};
}
${rest}`,
  add: (ref, n) => `${ref}(${n})`,
  controls: [(ref) => `console.log([1, 2].map(${ref}), ${ref}.name, ${ref}.length);`],
});

const STATES = {
  staticState: (s) => staticState(s, s.name),
  staticStateThroughThis: (s) => staticState(s, 'this'),
  inheritedStatics: ({ name }) => ({
    exported: name,
    source: `class Tally {
  static step = 1;
  static all«: number[]» = [];
}

export class ${name} extends Tally {
  static count = 0;

  static add(n«: number»)«: number» {
    ${name}.step++;
    return (${name}.count += n * ${name}.step + Tally.step + ${name}.all.push(n));
  }
}
`,
    object: (ref) => ref,
    controls: [
      (ref, n) => `${ref}.step = ${n};`,
      (ref) => `console.log(Object.getPrototypeOf(${ref}).step, ${ref}.all);`,
    ],
  }),
  staticsBuiltUp: ({ name }) => ({
    exported: name,
    source: `export class ${name} {
  static #steps = { sizes: [1] };
  static count = ${name}.#steps.sizes.length;

  static get last()«: number» {
    return ${name}.#steps.sizes.length;
  }

  static add(n«: number»)«: number» {
    ${name}.#steps.sizes.push(n);
    return (${name}.count += ${name}.last);
  }
}

${name}.add(4);
`,
    object: (ref) => ref,
    controls: [(ref) => `console.log(${ref}.last, ${ref}.name, Object.keys(new ${ref}()));`],
  }),
  moduleLet: (s) => moduleState(s, 'let total = 0;', '(total += n)'),
  exportedLet: (s) => moduleState(s, 'export let total = 0;', '(total += n)'),
  moduleMap: (s) => moduleState(s, 'const cache = new Map«<number, number>»();', 'cache.set(n, n).size'),
  moduleAlias: (s) =>
    moduleState(
      s,
      'const state = { items: [1], limit: 3 };\nconst { items } = state;',
      'items.push(n) + state.items.length',
    ),
  filledAtLoad: (s) =>
    moduleState(
      s,
      `const items«: number[]» = [];\nlet size = items.push(1);`,
      '(size += items.push(n))',
      `\naddTo${s.name}(5);\n`,
    ),
  twoFunctions: (s) =>
    moduleState(
      s,
      'let calls = 0;\nlet last = 1;\n\nconst step = (n«: number»)«: number» => (last = n + calls++);',
      'last + step(n)',
    ),
  closure: (s) =>
    moduleState(
      s,
      'const next = (() => {\n  let total = 0;\n  return (n«: number») => (total += n);\n})();',
      'next(n)',
    ),
  global: (s) =>
    moduleState(
      s,
      `«declare global {\n  var total${s.name}: number;\n}\n\n»globalThis.total${s.name} = 0;`,
      `(globalThis.total${s.name} += n)`,
    ),
  exportedObject: ({ name }) => ({
    exported: `the${name}`,
    source: `export const the${name} = {\n  count: 0,\n  add(n«: number»)«: number» {\n    return (this.count += n);\n  },\n};\n`,
    object: (ref) => ref,
    controls: [(ref, n) => `${ref}.count = ${n};`],
  }),
  exportedInstance: (s) => ({
    exported: s.name.toLowerCase(),
    source: `${plainClass(s)}export const ${s.name.toLowerCase()} = new ${s.name}();\n`,
    object: (ref) => ref,
    controls: [(ref, n) => `${ref}.count = ${n};`],
  }),
};

export const SHAPES = { ...ACCESSORS, ...STATES };
