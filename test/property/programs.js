import fc from 'fast-check';
import { IMPORT_STYLES, Importer, inDialect } from './modules.js';
import { SHAPES } from './singletons.js';
import { FORMS, WAYS } from './users.js';

const NAMES = ['Clock', 'Store', 'Mailer'];

const keyOf = (table) => fc.constantFrom(...Object.keys(table));
// Indexes wrap around, so that a list can shrink without breaking what points into it.
const index = fc.nat(11);
const pick = (items, at) => items[at % items.length];
const flags = (...names) => Object.fromEntries(names.map((name) => [name, fc.boolean()]));

const singleton = fc.record({
  shape: keyOf(SHAPES),
  needsPrevious: fc.constantFrom('no', 'inMethod', 'inConstructor'),
  ...flags('loud', 'guarded', 'hidden', 'hashField', 'staticState'),
});
const user = fc.record({
  form: keyOf(FORMS),
  importStyle: keyOf(IMPORT_STYLES),
  uses: fc.array(fc.record({ target: index, way: keyOf(WAYS), control: index }), { minLength: 1, maxLength: 2 }),
  ...flags('callsPrevious', 'builtEarly'),
});
const step = fc.record({
  action: fc.constantFrom('call', 'call', 'access', 'control'),
  target: index,
  control: index,
  n: fc.constantFrom('1', '2', '3'),
});

/** Plain descriptions of programs, which fast-check can shrink. */
export const descriptions = fc.record({
  language: fc.constantFrom('ts', 'ts', 'js'),
  type: fc.constantFrom('module', 'module', 'commonjs'),
  target: fc.constantFrom('es2022', 'es2022', 'es2017'),
  habits: fc.constantFrom('usual', 'usual', 'tabs', 'no semicolons'),
  singletons: fc.array(singleton, { minLength: 1, maxLength: NAMES.length }),
  users: fc.array(user, { minLength: 1, maxLength: 3 }),
  steps: fc.array(step, { minLength: 1, maxLength: 8, size: 'max' }),
  atTopLevel: fc.boolean(),
});

/** The source files of a described program, by path. Its entry is `src/main`. */
export function sourcesOf(description) {
  const singletons = description.singletons.reduce((earlier, each) => [...earlier, singletonModule(each, earlier)], []);
  const users = description.users.reduce((earlier, each) => [...earlier, userModule(each, earlier, singletons)], []);
  const modules = [...singletons, ...users, mainModule(description, singletons, users)];
  if (description.users.some(({ importStyle }) => importStyle === 'barrel')) {
    const lines = singletons.map(({ exported, file }) => `export { ${exported} } from './${file}.js';\n`);
    modules.push({ file: 'barrel', source: lines.join('') });
  }
  return Object.fromEntries(
    modules.map(({ file, source }) => [`src/${file}.${description.language}`, inDialect(source, description)]),
  );
}

/** What a file can do with a singleton. It is imported when first used. */
function handleOf(module, importer, importStyle, controlIndex = 0) {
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

function singletonModule({ shape, needsPrevious, ...settings }, earlier) {
  const name = NAMES[earlier.length];
  const importer = new Importer();
  const previous = earlier.length > 0 && handleOf(earlier.at(-1), importer, 'named').add;
  const made = SHAPES[shape]({ ...settings, name, [needsPrevious]: previous });
  return { ...made, name, file: name.toLowerCase(), source: importer.withImports(made.source) };
}

function userModule({ form, importStyle, uses, callsPrevious, builtEarly }, earlier, singletons) {
  const file = `task${earlier.length + 1}`;
  const importer = new Importer();
  const statements = uses.flatMap(({ target, way, control }) => {
    const handle = handleOf(pick(singletons, target), importer, importStyle, control);
    return WAYS[way](handle) ?? WAYS.direct(handle);
  });
  if (callsPrevious && earlier.length > 0) statements.push(`out.push(${callOf(earlier.at(-1), importer, 'n')});`);
  const body = (depth, ending = 'return out;') =>
    ['const out«: unknown[]» = [];', ...statements, ending].map((line) => '  '.repeat(depth) + line).join('\n');
  const exported = FORMS[form](file, body).source.includes(`class ${file}`) ? file.replace('t', 'T') : file;
  const made = FORMS[form](exported, body);
  return { ...made, exported, file, builtEarly, source: importer.withImports(`${made.source}\n`) };
}

function callOf(module, importer, n) {
  const reference = importer.refer(module, 'named');
  return module.call(module.build ? module.build(reference) : reference, n);
}

function mainModule({ steps, atTopLevel }, singletons, users) {
  const importer = new Importer();
  const isKept = ({ build, builtEarly }) => build && builtEarly;
  const kept = users
    .filter(isKept)
    .map((each) => `const ${each.file}Kept = ${each.build(importer.refer(each, 'named'))};`);
  const show = (value) => `console.log(${atTopLevel ? '' : 'await '}${value});`;
  const statements = steps.map(({ action, target, control, n }) => {
    const called = pick(users, target);
    if (action === 'call')
      return show(isKept(called) ? called.call(`${called.file}Kept`, n) : callOf(called, importer, n));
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
  const lines = ["console.log('start');", ...kept, ...guarded];
  const source = atTopLevel
    ? `${lines.join('\n')}\n`
    : `async function main()«: Promise<void>» {\n  ${lines.join('\n  ')}\n}\n\nmain().catch(console.log);\n`;
  return { file: 'main', source: importer.withImports(source) };
}
