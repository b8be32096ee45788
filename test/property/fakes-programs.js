import fc from 'fast-check';

// Each prints who reached it, as a trail of the functions and classes on the way.
const SHARED = `export class Ledger {
  private static one?: Ledger;
  private lines = 0;
  static get instance(): Ledger {
    return (Ledger.one ??= new Ledger());
  }
  static reset(): void {
    Ledger.one = undefined;
  }
  add(trail: string): number {
    console.log(\`Ledger\${trail}\`);
    return ++this.lines;
  }
  count(trail: string): number {
    return this.add(trail);
  }
}

export class Meter {
  private ticks = 0;
  add(trail: string): number {
    console.log(\`meter\${trail}\`);
    return ++this.ticks;
  }
  count(trail: string): number {
    return this.add(trail);
  }
}
export const meter = new Meter();

export class Queue {
  private jobs = 0;
  constructor(readonly label: string) {}
  add(trail: string): number {
    console.log(\`getQueue\${trail}\`);
    return ++this.jobs + this.label.length;
  }
  count(trail: string): number {
    return this.add(trail);
  }
}
let queue: Queue | undefined;
export function getQueue(label = 'jobs'): Queue {
  return (queue ??= new Queue(label));
}
`;
const ACCESSES = [
  ['Ledger', 'Ledger.instance.add(trail)'],
  ['Ledger', 'Ledger.instance.count(trail)'],
  ['meter', 'meter.add(trail)'],
  ['meter', '[meter].map((each) => each.count(trail))[0]!'],
  ['getQueue', 'getQueue().add(trail)'],
  ['getQueue', "getQueue('mail').count(trail)"],
];

/** How each kind is declared around its body, and how it is run with a trail and any further arguments. */
const KINDS = {
  function: {
    declare: (name, body) => `function ${name}(from: string): number {\n${body}\n}`,
    run: (name, trail, more) => `${name}(${trail}${more})`,
  },
  optional: {
    declare: (name, body) => `const ${name} = (from: string, step = 1): number => {\n  void step;\n${body}\n};`,
    run: (name, trail, more) => `${name}(${trail}${more && `, 1${more}`})`,
  },
  callback: {
    declare: (name, body) => `function ${name}(from: string): number {\n${body}\n}`,
    run: (name, trail, more) => (more ? `${name}(${trail}${more})` : `[${trail}].map(${name})[0]!`),
  },
  rest: {
    declare: (name, body) => `function ${name}(...[from]: [string]): number {\n${body}\n}`,
    run: (name, trail) => `${name}(${trail})`,
  },
  class: {
    declare: (name, body) => `class ${name} {\n  run(from: string): number {\n${body}\n  }\n}`,
    run: (name, trail, more) => `new ${name}(${more.slice(2)}).run(${trail})`,
  },
  field: {
    declare: (name, body) =>
      `class ${name} {\n  readonly first = this.work(' ${name}!');\n  work(from: string): number {\n    if (from.endsWith('!')) return 0;\n${body}\n  }\n}`,
    run: (name, trail, more) => `new ${name}(${more.slice(2)}).work(${trail})`,
  },
  factory: {
    declare: (name, body) =>
      `class ${name} {\n  private constructor(private readonly from: string) {}\n  static create(from: string): ${name} {\n    return new ${name}(from);\n  }\n  run(): number {\n    const { from } = this;\n${body}\n  }\n}`,
    run: (name, trail, more) => `${name}.create(${trail}${more}).run()`,
  },
};

export const callGraph = fc.array(
  fc.record({
    kind: fc.constantFrom('function', 'function', 'class', 'class', ...Object.keys(KINDS)),
    isExported: fc.boolean(),
    startsFile: fc.constantFrom(false, false, true),
    extendsNext: fc.constantFrom(false, true),
    accesses: fc.uniqueArray(fc.nat(ACCESSES.length - 1), { maxLength: 2 }),
    calls: fc.uniqueArray(fc.integer({ min: 1, max: 3 }), { maxLength: 2 }),
  }),
  { minLength: 2, maxLength: 7 },
);

/** Each node calls only later ones. It is exported where another file or nothing calls it. */
function nodesOf(graph) {
  let file = 0;
  const nodes = graph.map((node, index) => ({
    ...node,
    name: `${['class', 'field', 'factory'].includes(node.kind) ? 'Part' : 'step'}${index}`,
    file: `part${node.startsFile ? ++file : file}`,
  }));
  nodes.forEach((node, index) => {
    const next = nodes[index + 1];
    node.parent = node.extendsNext && node.kind === 'class' && next?.kind === 'class' ? next : undefined;
    node.callees = node.calls.flatMap((distance) => nodes[index + distance] ?? []);
  });
  for (const node of nodes) {
    const users = nodes.filter(({ callees, parent }) => callees.includes(node) || parent === node);
    node.isExported ||= users.length === 0 || users.some((user) => user.file !== node.file);
  }
  return nodes;
}

export function entriesOf(graph) {
  return nodesOf(graph).filter(({ isExported }) => isExported);
}

function importsOf(nodes) {
  return [...new Set(nodes)].map(({ name, file }) => `import { ${name} } from './${file}.js';\n`).join('');
}

function declarationOf({ name, kind, accesses, callees, parent, isExported }) {
  const terms = [
    'trail.length',
    ...accesses.map((index) => ACCESSES[index][1]),
    ...callees.map((callee) => KINDS[callee.kind].run(callee.name, 'trail', '')),
    ...(parent ? ['super.run(trail)'] : []),
  ];
  const code = KINDS[kind].declare(name, `  const trail = \`\${from} ${name}\`;\n  return ${terms.join(' + ')};`);
  return `${isExported ? 'export ' : ''}${parent ? code.replace(' {\n ', ` extends ${parent.name} {\n  override`) : code}\n`;
}

export function sourcesOf(graph) {
  const nodes = nodesOf(graph);
  const sources = { 'src/shared.ts': SHARED };
  for (const file of new Set(nodes.map((node) => node.file))) {
    const own = nodes.filter((node) => node.file === file);
    const shared = [...new Set(own.flatMap(({ accesses }) => accesses.map((index) => ACCESSES[index][0])))];
    const used = own.flatMap(({ callees, parent }) => [...callees, parent ?? []].flat());
    sources[`src/${file}.ts`] = [
      importsOf(used.filter((node) => node.file !== file)) +
        (shared.length > 0 ? `import { ${shared.join(', ')} } from './shared.js';\n` : ''),
      ...own.toReversed().map(declarationOf),
    ].join('\n');
  }
  const entries = entriesOf(graph);
  const calls = entries.map(({ name, kind }) => `console.log(${KINDS[kind].run(name, "''", '')});\n`).join('');
  sources['src/main.ts'] =
    `${importsOf(entries)}import { Ledger } from './shared.js';\n\n${calls}Ledger.reset();\n${calls}`;
  return sources;
}

/** Calls each entry with an object that passes for a value, a provider and a `deps` alike. */
export function probeOf(entries) {
  const fake =
    'export const fake: any = new Proxy(() => {}, { get: (_, key) => (key === Symbol.toPrimitive ? () => 0 : fake), apply: () => fake });\n';
  const calls = entries.map(
    ({ name, kind }) => `${KINDS[kind].run(`(${name} as any)`, "''", ', fake, fake, fake, fake')};\n`,
  );
  return importsOf(entries) + fake + calls.join('');
}
