// The code that reaches singletons. See singletons.js for the marks « » and ¬.

/** Statements that push to `out`, given a number `n`. A way that gives nothing does not suit the singleton. */
export const WAYS = {
  direct: ({ add }) => [`out.push(${add('n')});`],
  twice: ({ add }) => [`out.push(${add('n')}, ${add('2')});`],
  conditional: ({ add }) => [`if (n > 1) out.push(${add('n')});`],
  afterLog: ({ add }) => ["console.log('about to add'); // Order matters here.", `out.push(${add('n')});`],
  inLoop: ({ add }) => [`for (let i = 1; i < n; i++) out.push(${add('i')});`],
  inCallback: ({ add }) => [`[n, 2].forEach((each) => out.push(${add('each')}));`],
  inNestedFunction: ({ add }) => ['[n].forEach(function (each) {', `  out.push(${add('each')});`, '});'],
  caught: ({ add }) => ['try {', `  out.push(${add('n')});`, '} catch {', "  out.push('caught');", '}'],
  deferred: ({ add }) => [`out.push(Promise.resolve().then(() => ${add('n')}));`],
  nameTaken: ({ add, name }) => {
    const names = [name.toLowerCase(), `get${name}`].filter((each) => !add('1').includes(each));
    return ['{', `  const [${names.join(', ')}] = [n, n];`, `  out.push(${[add('1'), ...names].join(', ')});`, '}'];
  },
  aroundControl: ({ add, control }) => control && [`out.push(${add('n')});`, control('n'), `out.push(${add('n')});`],
  afterControl: ({ add, control }) => control && [control('n'), `out.push(${add('n')});`],
  alias: ({ object }) =>
    object && ['{', `  const shared = ${object('n')};`, '  out.push(shared.add(n), shared.count);', '}'],
  destructured: ({ object }) => object && ['{', `  const { count } = ${object('n')};`, '  out.push(count);', '}'],
  optional: ({ object }) => object && [`out.push(${object('n')}?.add(n));`],
  asserted: ({ object }) => object && [`out.push((${object('n')}«!»)['add'](n));`],
  cast: ({ object }) => object && [`out.push(«(»${object('n')}« as { add(n: number): number })».add(n));`],
  satisfied: ({ object }) => object && [`out.push(«(»${object('n')}« satisfies object)».count);`],
  onPrototype: ({ object }) =>
    object && [
      '{',
      `  const shared = ${object('n')};`,
      '  out.push((Object.getPrototypeOf(shared).add ?? shared.add).call(shared, n));',
      '}',
    ],
  besideLookAlikes: ({ add, name }) => [
    `// ${add('n')}; arguments; this.constructor.run(1, 2, 3); import(name); @decorated`,
    `out.push(${add('n')}, '${name}.one = new ${name}(); typeof ${name}'.length); /* Object.freeze(${name}); deps */`,
  ],
  assigned: ({ object }) => object && [`${object('n')}.count += n;`],
  compared: ({ object }) =>
    object && [`out.push(${object('n')} === ${object('1')}, Object.keys(${object('n')}).includes('count'));`],
};

const SIGNATURE = '(n«: number»)«: unknown[]»';

/**
 * Where such statements stand. `body(depth)` is their text, which returns `out`, and `add(n)` is one access as an expression. A form gives its `source`, and `call`,
 * an expression that runs it. With `build`, `call` is given the object that this makes.
 */
const FUNCTION_FORMS = {
  function: (name, body) => ({ source: `export function ${name}${SIGNATURE} {\n${body(1)}\n}`, call: plainCall }),
  arrow: (name, body) => ({ source: `export const ${name} = ${SIGNATURE} => {\n${body(1)}\n};`, call: plainCall }),
  async: (name, body) => ({
    source: `export async function ${name}(n«: number»)«: Promise<unknown[]>» {\n  await Promise.resolve();\n${body(1)}\n}`,
    call: plainCall,
  }),
  generator: (name, body) => ({
    source: `export function* ${name}(n«: number»)«: Generator<number, unknown[]>» {\n${body(1)}\n}`,
    build: (ref) => `${ref}(2)`,
    call: (made) => `${made}.next().value`,
  }),
  optionalParameter: (name, body) => ({
    source: `export function ${name}(n = 1, label«?: string»)«: unknown[]» {\n  console.log(label);\n${body(1)}\n}`,
    call: (ref, n) => (n === '1' ? `${ref}()` : `${ref}(${n})`),
  }),
  restParameters: (name, body) => ({
    source: `export function ${name}(n«: number», ...others«: number[]»)«: unknown[]» {\n  console.log(others);\n${body(1)}\n}`,
    call: (ref, n) => `${ref}(${n}, 7)`,
  }),
  countsArguments: (name, body) => ({
    source: `export function ${name}${SIGNATURE} {\n  console.log(arguments.length);\n${body(1)}\n}`,
    call: plainCall,
  }),
  overloaded: (name, body) => ({
    source: `«export function ${name}(): unknown[];\nexport function ${name}(n: number): unknown[];\n»export function ${name}(n = 1)«: unknown[]» {\n${body(1)}\n}`,
    call: plainCall,
  }),
  callback: (name, body) => ({ ...FUNCTION_FORMS.function(name, body), call: (ref, n) => `[${n}, 1].map(${ref})` }),
  applied: (name, body) => ({
    ...FUNCTION_FORMS.function(name, body),
    call: (ref, n) => `${ref}.apply(undefined, [${n}])`,
  }),
  bound: (name, body) => ({
    ...FUNCTION_FORMS.function(name, body),
    call: (ref, n) => `[0].map(${ref}.bind(undefined, ${n}))`,
  }),
  namedInTypes: (name, body) => ({
    source: `export function ${name}${SIGNATURE} {\n${body(1)}\n}«\n\nexport const arguments${name}: Parameters<typeof ${name}> = [1];\nexport const like${name}: typeof ${name} = () => [];»`,
    call: plainCall,
  }),
  forwarded: (name, body) => ({
    source: `function inner${SIGNATURE} {\n${body(1)}\n}\n\nexport const ${name} = (...given«: Parameters<typeof inner>»)«: ReturnType<typeof inner>» => inner(...given);`,
    call: plainCall,
  }),
  calledThroughCast: (name, body) => ({
    ...FUNCTION_FORMS.function(name, body),
    call: (ref, n) => `[«(»${ref}« as (...given: number[]) => unknown)»(${n}, 7)]`,
  }),
  recursive: (name, body) => ({
    source: `export function ${name}${SIGNATURE} {\n  if (n > 2) return ${name}(n - 1);\n${body(1)}\n}`,
    call: plainCall,
  }),
  factory: (name, body) => ({
    source: `export function ${name}()«: (n: number) => unknown[]» {\n  return (n) => {\n${body(2)}\n  };\n}`,
    build: (ref) => `${ref}()`,
    call: plainCall,
  }),
  atLoad: (name, body) => ({
    source: `function load${SIGNATURE} {\n${body(1)}\n}\n\nexport const ${name} = load(2);`,
    call: (ref) => ref,
  }),
  throughHelper: (name, body, { add }) => ({
    source: `const helper = () => ${add('1')};\n\nexport function ${name}${SIGNATURE} {\n  console.log(helper());\n${body(1)}\n}`,
    call: plainCall,
  }),
  inTable: (name, body) => ({
    source: `function handle${SIGNATURE} {\n${body(1)}\n}\n\nexport const ${name} = { handle };`,
    call: (ref, n) => `Object.values(${ref}).map((each) => each(${n}))`,
  }),
  objectMethod: (name, body) => ({
    source: `export const ${name} = {\n  run${SIGNATURE} {\n${body(2)}\n  },\n};`,
    call: run,
  }),
  expressionBody: (name, _, { add }) => ({
    source: `export const ${name} = (n«: number») => [${add('n')}];`,
    call: plainCall,
  }),
  defaultValue: (name, body, { add }) => ({
    source: `export function ${name}(n«: number», first«: unknown» = ${add('n')})«: unknown[]» {\n  console.log(first);\n${body(1)}\n}`,
    call: plainCall,
  }),
  destructuredParameter: (name, body) => ({
    source: `export const ${name} = function «<T extends { n: number }>»({ n }«: T»)«: unknown[]» {\n${body(1)}\n};`,
    call: (ref, n) => `${ref}({ n: ${n} })`,
  }),
};

export const CLASS_FORMS = {
  staticField: (name, body, { add }) => ({
    source: `export class ${name} {\n  static first = ${add('2')};\n\n  static run${SIGNATURE} {\n${body(2)}\n  }\n}`,
    call: (ref, n) => `[${ref}.first, ${ref}.run(${n})]`,
  }),
  fieldValue: (name, body, { add }) => ({
    ...instanceForm(`export class ${name} {\n  first = ${add('2')};\n  last = [this.first];\n\n${method(body)}\n}`),
    call: (made, n) => `[${made}.last, ${made}.run(${n})]`,
  }),
  superArgument: (name, body, { add }) =>
    instanceForm(`class Base {
  constructor(first«: unknown») {
    console.log(first);
  }
}

export class ${name} extends Base {
  constructor(n = 2) {
    super(${add('n')});
  }

${method(body)}
}`),
  extendsPrevious: (name, body, { parent }) =>
    parent
      ? instanceForm(
          `export class ${name} extends ${parent()} {\n  «override »run${SIGNATURE} {\n    console.log(super.run(1));\n${body(2)}\n  }\n}`,
        )
      : CLASS_FORMS.method(name, body),
  parameterProperty: (name, body) => ({
    source: `export class ${name} {
  constructor(«private readonly »start«: number», label«?: string») {
    this.start = start;
    console.log(label);
  }

  run${SIGNATURE} {
    console.log(this.start);\n${body(2)}
  }
}`,
    build: (ref) => `new ${ref}(2)`,
    call: run,
  }),
  buildsItself: (name, body) => ({
    source: `export class ${name} {
  static create()«: ${name}» {
    return new this();
  }

  copy()«: ${name}» {
    return new ${name}();
  }

${method(body)}
}`,
    build: (ref) => `${ref}.create().copy()`,
    call: run,
  }),
  classExpression: (name, body) => instanceForm(`export const ${name} = class {\n${method(body)}\n};`),
  namedExpression: (name, body) => ({
    source: `export const ${name} = class Inner {\n  static create()«: Inner» {\n    return new Inner();\n  }\n\n${method(body)}\n};`,
    build: (ref) => `${ref}.create()`,
    call: run,
  }),
  calledOnPrototype: (name, body) => ({
    source: `export class ${name} {\n${method(body)}\n}`,
    call: (ref, n) => (n === '1' ? `${ref}.prototype.run(${n})` : `${ref}.prototype.run.call({}, ${n})`),
  }),
  inheritedStatic: (name, body) => ({
    source: `class Base {\n  static run${SIGNATURE} {\n${body(2)}\n  }\n}\n\nexport class ${name} extends Base {}`,
    call: run,
  }),
  stoodInFor: (name, body) =>
    instanceForm(
      `export class ${name} {\n${method(body)}\n}«\n\nexport const fake${name}: ${name} = { run: () => [] };»`,
    ),
  classNamedInTypes: (name, body) =>
    instanceForm(
      `export class ${name} {\n${method(body)}\n}«\n\nexport const keys${name}: Record<keyof ${name}, 1> = { run: 1 };\nexport const given${name}: ConstructorParameters<typeof ${name}> = [];»`,
    ),
  detachedMethod: (name, body) => ({ ...CLASS_FORMS.method(name, body), call: (made, n) => `[${n}].map(${made}.run)` }),
  staticMethod: (name, body) => ({
    source: `export class ${name} {\n  static run${SIGNATURE} {\n${body(2)}\n  }\n}`,
    call: run,
  }),
  method: (name, body) => instanceForm(`export class ${name} {\n${method(body)}\n}`),
  arrowField: (name, body) => instanceForm(`export class ${name} {\n  run = ${SIGNATURE} => {\n${body(2)}\n  };\n}`),
  getter: (name, body) => ({
    ...instanceForm(
      `export class ${name} {\n  get result()«: unknown[]» {\n    const n = this.size;\n    console.log(n);\n${body(2)}\n  }\n\n  size = 2;\n}`,
    ),
    call: result,
  }),
  construction: (name, body) => ({
    source: `export class ${name} {\n  result«: unknown[]»;\n\n  constructor(n«: number») {\n${body(2, 'this.result = out;')}\n  }\n}`,
    build: (ref) => `new ${ref}(2)`,
    call: result,
  }),
  fieldInitialiser: (name, body) => ({
    ...instanceForm(`export class ${name} {\n  result = this.run(2);\n\n${method(body)}\n}`),
    call: result,
  }),
  serialised: (name, body) => ({
    ...instanceForm(`export class ${name} {\n  size = 2;\n\n${method(body)}\n}`),
    call: (made, n) => `[${made}.run(${n}), JSON.stringify(${made}), Object.keys(${made})]`,
  }),
  inheritsConstructor: (name, body) => ({
    ...instanceForm(`class Base {
  size«: number»;

  constructor(size«: number») {
    this.size = size;
  }
}

export class ${name} extends Base {\n${method(body)}\n}`),
    build: (ref) => `new ${ref}(2)`,
  }),
  parentAndChild: (name, body) =>
    instanceForm(`class Base {\n${method(body)}\n}

export class ${name} extends Base {
  constructor() {
    super();
  }

  «override »run${SIGNATURE} {
    console.log(super.run(1));\n${body(2)}
  }
}`),
  calledByParent: (name, body) =>
    instanceForm(`class Base {
  constructor() {
    console.log(this.run(1));
  }

  run${SIGNATURE} {
    return [n];
  }
}

export class ${name} extends Base {\n  «override »${method(body).trimStart()}\n}`),
};

export const FORMS = { ...FUNCTION_FORMS, ...CLASS_FORMS };

function method(body) {
  return `  run${SIGNATURE} {\n${body(2)}\n  }`;
}

function instanceForm(source) {
  return {
    source,
    build: (ref) => `new ${ref}()`,
    call: run,
    isExtendable: source.includes(' run(') && !source.includes('size«'),
  };
}

function plainCall(ref, n) {
  return `${ref}(${n})`;
}

function run(ref, n) {
  return `${ref}.run(${n})`;
}

function result(made) {
  return `${made}.result`;
}
