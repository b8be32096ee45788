import fc from 'fast-check';
import { exportedAsDefault, IMPORT_STYLES, Importer, inDialect } from './modules.js';
import { SHAPES } from './singletons.js';
import { CLASS_FORMS, FORMS, WAYS } from './users.js';

const NAMES = ['Clock', 'Store', 'Mailer'];

const keyOf = (table) => fc.constantFrom(...Object.keys(table));
// Indexes wrap around, so that a list can shrink without breaking what points into it.
const index = fc.nat(11);
const pick = (items, at) => items[at % items.length];
const seldom = fc.constantFrom(false, false, false, true);
const flags = (...names) => Object.fromEntries(names.map((name) => [name, fc.boolean()]));

export const singleton = fc.record({
  shape: keyOf(SHAPES),
  needs: fc.constantFrom('nothing', 'inMethod', 'inConstructor', 'next'),
  isDefault: seldom,
  extended: seldom,
  namesItself: seldom,
  commented: seldom,
  ...flags('loud', 'guarded', 'hidden', 'hashField', 'staticState'),
});
const user = fc.record({
  form: keyOf(FORMS),
  importStyle: keyOf(IMPORT_STYLES),
  uses: fc.array(fc.record({ target: index, way: keyOf(WAYS), control: index }), { minLength: 1, maxLength: 2 }),
  besideSingleton: seldom,
  ...flags('callsPrevious', 'builtEarly'),
});
const step = fc.record({
  action: fc.constantFrom('call', 'call', 'access', 'control'),
  target: index,
  control: index,
  n: fc.constantFrom('1', '2', '3'),
});

export const DIALECT = {
  language: fc.constantFrom('ts', 'ts', 'js'),
  type: fc.constantFrom('module', 'module', 'commonjs'),
  target: fc.constantFrom('es2022', 'es2022', 'es2017', 'es2015'),
  habits: fc.constantFrom('usual', 'usual', 'tabs', 'no semicolons', 'crlf'),
};

/** Plain descriptions of programs, which fast-check can shrink. */
export const descriptions = fc.record({
  ...DIALECT,
  node: fc.constantFrom(undefined, undefined, '>=10'),
  singletons: fc.array(singleton, { minLength: 1, maxLength: NAMES.length }),
  users: fc.array(user, { minLength: 1, maxLength: 3 }),
  steps: fc.array(step, { minLength: 1, maxLength: 8, size: 'max' }),
  atTopLevel: fc.boolean(),
});

const entry = {
  steps: fc.array(step, { minLength: 1, maxLength: 6, size: 'max' }),
  ...flags('atTopLevel', 'isBare'),
};

/** Programs that may have a second entry, `src/main.test`, and whose calls may stand outside a `try`. */
export const testedDescriptions = fc
  .tuple(descriptions, fc.record({ ...entry, test: fc.option(fc.record(entry), { nil: undefined, freq: 3 }) }))
  .map(([description, entries]) => ({ ...description, ...entries }));

/** The source files of a described program, by path. Its entry is `src/main`. */
export function sourcesOf(description) {
  const singletons = singletonModules(description.singletons);
  const users = description.users.reduce((earlier, each) => [...earlier, userModule(each, earlier, singletons)], []);
  const modules = [...singletons, ...users, entryModule('main', description, singletons, users)];
  if (description.test) modules.push(entryModule('main.test', description.test, singletons, users));
  if (description.users.some(({ importStyle }) => importStyle === 'barrel')) {
    const named = singletons.filter(({ isDefault }) => !isDefault);
    const lines = named.map(({ exported, file }) => `export { ${exported} } from './${file}.js';\n`);
    modules.push({ importer: new Importer('barrel'), source: lines.join('') });
  }
  return filesOf(modules, description);
}

export function filesOf(modules, dialect) {
  const importers = new Set(modules.map(({ importer }) => importer));
  return Object.fromEntries(
    [...importers].map((importer) => {
      const parts = modules.filter((each) => each.importer === importer).map(({ source }) => source);
      return [`src/${importer.file}.${dialect.language}`, inDialect(importer.withImports(parts.join('\n')), dialect)];
    }),
  );
}

/** What a file can do with a singleton. It is imported when first used. */
export function handleOf(module, importer, importStyle, controlIndex = 0) {
  const reference = () => importer.refer(module, importStyle);
  const object = module.object && ((n) => module.object(reference(), n));
  const control = pick(module.controls ?? [], controlIndex);
  return {
    name: module.name,
    object,
    add: (n) => (object ? `${object(n)}.add(${n})` : module.add(reference(), n)),
    control: control && ((n) => control(reference(), n)),
  };
}

/** Comments that would change a rewrite if they were taken for code. */
function lookAlikes(name) {
  return `// Object.freeze(${name}); class Sub extends ${name} {} new ${name}(1, 2); ${name}.one = undefined;
/* static resetInstance() {} clone() {} ${name}.prototype.add.call(other); require(path); super.add(1); */
`;
}

export function singletonModules(described) {
  const moduleOf = ({ shape, ...settings }, at, needs) => {
    const [name, file] = [NAMES[at], NAMES[at].toLowerCase()];
    const made = SHAPES[shape]({ ...settings, ...needs, name });
    const code = settings.isDefault ? exportedAsDefault(made.source, made.exported) : made.source;
    const source = settings.commented ? `${code}\n${lookAlikes(name)}` : code;
    return { ...made, name, file, source, isDefault: settings.isDefault };
  };
  const outlines = described.map((each, at) => moduleOf(each, at));
  return described.map((each, at) => {
    const importer = new Importer(outlines[at].file);
    const addOf = (other, style) => outlines[other] && handleOf(outlines[other], importer, style).add;
    const next = each.needs === 'next' && addOf(at + 1, 'namespace');
    // With one that needs its previous, this makes a cycle; the condition ends it.
    const needs = next ? { inMethod: () => `n > 2 && ${next('1')}` } : { [each.needs]: addOf(at - 1, 'named') };
    return { ...moduleOf(each, at, needs), importer };
  });
}

function userModule({ form, importStyle, uses, callsPrevious, builtEarly, besideSingleton }, earlier, singletons) {
  const name = `task${earlier.length + 1}`;
  const home = besideSingleton && earlier.length === 0 ? pick(singletons, uses[0].target) : undefined;
  const importer = home?.importer ?? new Importer(name);
  const handles = uses.map(({ target, control }) => handleOf(pick(singletons, target), importer, importStyle, control));
  const previous = callsPrevious ? earlier.at(-1) : undefined;
  const body = (depth, ending = 'return out;') => {
    const statements = uses.flatMap(({ way }, at) => WAYS[way](handles[at]) ?? WAYS.direct(handles[at]));
    if (previous) statements.push(`out.push(${callOf(previous, importer, 'n')});`);
    return ['const out«: unknown[]» = [];', ...statements, ending].map((line) => '  '.repeat(depth) + line).join('\n');
  };
  const exported = form in CLASS_FORMS ? name.replace('t', 'T') : name;
  const parent = earlier.at(-1)?.isExtendable ? () => importer.refer(earlier.at(-1), 'named') : undefined;
  const made = FORMS[form](exported, body, { add: handles[0].add, parent });
  return { ...made, name, exported, file: importer.file, builtEarly, importer, source: `${made.source}\n` };
}

function callOf(module, importer, n) {
  const reference = importer.refer(module, 'named');
  return module.call(module.build ? module.build(reference) : reference, n);
}

function entryModule(file, { steps, atTopLevel, isBare }, singletons, users) {
  const importer = new Importer(file);
  const isKept = ({ build, builtEarly }) => build && builtEarly;
  const kept = users
    .filter(isKept)
    .flatMap((each) => [
      `const ${each.name}Kept = ${each.build(importer.refer(each, 'named'))};`,
      `void ${each.name}Kept;`,
    ]);
  const show = (value) => `console.log(${atTopLevel ? '' : 'await '}${value});`;
  const statements = steps.map(({ action, target, control, n }) => {
    const called = pick(users, target);
    if (action === 'call')
      return show(isKept(called) ? called.call(`${called.name}Kept`, n) : callOf(called, importer, n));
    const handle = handleOf(pick(singletons, target), importer, 'named', control);
    return action === 'control' && handle.control ? handle.control(n) : show(handle.add(n));
  });
  const guarded = statements.flatMap((line) => [
    'try {',
    `  ${line}`,
    '} catch (error) {',
    '  console.log(error);',
    '}',
  ]);
  const lines = ["console.log('start');", ...kept, ...(isBare ? statements : guarded)];
  const source = atTopLevel
    ? `${lines.join('\n')}\n`
    : `async function main()«: Promise<void>» {\n  ${lines.join('\n  ')}\n}\n\nmain().catch(console.log);\n`;
  return { importer, source };
}
