import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { types } from 'node:util';
import vm from 'node:vm';
import ts from 'typescript';

/** Compiles projects that are held in memory, and parses TypeScript's libraries once. */
export class Compiler {
  #libraries = new Map();

  /** Gives the JavaScript by path, and the errors as text. Without `check` it is several times quicker. */
  compile(files, { check }) {
    const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(files['tsconfig.json']).compilerOptions, '/');
    if (!check) Object.assign(options, { noCheck: true, noLib: true, lib: undefined, declaration: false });
    const output = {};
    const host = ts.createCompilerHost(options);
    const parse = host.getSourceFile;
    Object.assign(host, {
      getCurrentDirectory: () => '/',
      directoryExists: undefined,
      fileExists: (name) => name.slice(1) in files,
      readFile: (name) => files[name.slice(1)] ?? ts.sys.readFile(name),
      writeFile: (name, text) => (output[name.replace('/out/', '')] = text),
      getSourceFile: (name, ...rest) => {
        if (name.slice(1) in files) return parse(name, ...rest);
        if (!this.#libraries.has(name)) this.#libraries.set(name, parse(name, ...rest));
        return this.#libraries.get(name);
      },
    });
    const names = Object.keys(files).filter((name) => !name.endsWith('.json'));
    const program = ts.createProgram(
      names.map((name) => `/${name}`),
      options,
      host,
    );
    const errors = check ? [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()] : [];
    return { output, errors: ts.formatDiagnostics([...errors, ...program.emit().diagnostics], host) };
  }
}

/** Gives programs a global object apart from the tests'. It is one for all, because Node keeps each that a module ran in. */
export class Sandbox {
  #context = vm.createContext();
  #global = vm.runInContext('globalThis', this.#context);
  #builtIns = new Set(Reflect.ownKeys(this.#global));

  /** Runs a program from its entry, and gives what it prints and throws. */
  run(output, type, entry = 'src/main.js') {
    for (const key of Reflect.ownKeys(this.#global)) if (!this.#builtIns.has(key)) delete this.#global[key];
    return runIn(this.#context, output, type, entry);
  }
}

async function runIn(context, output, type, entry) {
  const lines = [];
  // Promises are shown once all has settled, which also keeps a rejection from going unhandled.
  const later = [];
  const shown = (value) => {
    if (Array.isArray(value)) return `[${value.map(shown)}]`;
    // The engine's own messages quote the source.
    if (types.isNativeError(value)) return value.name === 'Error' ? value.message : value.name;
    if (!types.isPromise(value)) return String(value);
    const place = later.push('pending') - 1;
    const settle = (result) => (later[place] = shown(result));
    value.then(settle, settle);
    return 'a promise';
  };
  const log = (...values) => void lines.push(values.map(shown).join(' '));
  context.console = { log };
  const listeners = process.listeners('unhandledRejection');
  process.removeAllListeners('unhandledRejection').on('unhandledRejection', (error) => log('unhandled', error));
  try {
    await (type === 'module' ? runModules : runCommonJs)(output, context, entry);
  } catch (error) {
    log('thrown', error);
  }
  await setImmediate();
  process.removeAllListeners('unhandledRejection');
  for (const listener of listeners) process.on('unhandledRejection', listener);
  return [...lines, ...later];
}

const resolve = (importer, specifier) => path.posix.join(path.posix.dirname(importer), specifier);

async function runModules(output, context, entry) {
  const modules = {};
  const load = (name) => (modules[name] ??= new vm.SourceTextModule(output[name], { context, identifier: name }));
  const main = load(entry);
  await main.link((specifier, { identifier }) => load(resolve(identifier, specifier)));
  await main.evaluate();
}

function runCommonJs(output, parsingContext, entry) {
  const modules = {};
  const load = (name) => {
    if (!modules[name]) {
      const module = (modules[name] = { exports: {} });
      const body = vm.compileFunction(output[name], ['exports', 'require', 'module'], { parsingContext });
      body.call(module.exports, module.exports, (specifier) => load(resolve(name, specifier)), module);
    }
    return modules[name].exports;
  };
  load(entry);
}
