import fs from 'node:fs';
import path from 'node:path';

const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2022'],
  types: [],
  declaration: true,
  verbatimModuleSyntax: true,
  noImplicitOverride: true,
  skipLibCheck: true,
  rootDir: '.',
  outDir: 'out',
};
const COMMONJS_OPTIONS = { verbatimModuleSyntax: false };
const JAVASCRIPT_OPTIONS = { allowJs: true, strict: false, declaration: false };

// Far quicker to load than the DOM's or Node's types.
const HOST_TYPES = `
declare const console: Record<'log' | 'warn' | 'error', (...values: unknown[]) => void>;
declare function structuredClone<T>(value: T): T;
declare function setTimeout(callback: () => void, delay?: number): unknown;
declare function setInterval(callback: () => void, delay?: number): unknown;
declare function clearInterval(timer: unknown): void;
`;

/** The files that every case has unless it brings its own. */
export function projectFiles(files, { type = 'module', compilerOptions = {} } = {}) {
  const hasJavaScript = Object.keys(files).some((name) => /\.[cm]?jsx?$/.test(name));
  const options = {
    ...COMPILER_OPTIONS,
    ...(type === 'commonjs' && COMMONJS_OPTIONS),
    ...(hasJavaScript && JAVASCRIPT_OPTIONS),
    ...compilerOptions,
  };
  return {
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({
      compilerOptions: options,
      include: ['src', 'probe.ts', 'probe.js', 'host.d.ts'],
    }),
    'host.d.ts': HOST_TYPES,
    ...files,
  };
}

/** Reads the cases of a folder, in the format that test/cases/README.md describes. */
export function readCases(folder) {
  return fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.txt'))
    .flatMap((name) => {
      const [, ...parts] = fs.readFileSync(path.join(folder, name), 'utf8').split(/^=== (.+)\n/m);
      return pairs(parts).map(([title, body]) => {
        const { header, files } = parseCase(body);
        const fullTitle = `${path.parse(name).name}: ${title}`;
        return {
          title: fullTitle,
          header,
          files,
          record: recordPath(folder, header.recipe[0].split(' ')[0], fullTitle),
        };
      });
    });
}

function recordPath(folder, recipe, title) {
  const words = title
    .replace(`${recipe}-`, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return path.join(folder, '..', 'recorded', recipe, `${words.join('-').slice(0, 100)}.txt`);
}

function pairs(items) {
  return items.flatMap((item, index) => (index % 2 === 0 ? [[item, items[index + 1]]] : []));
}

function parseCase(body) {
  const [head, ...parts] = body.split(/^-- (\S+) --\n/m);
  const header = {};
  for (const [, key, value] of head.matchAll(/^([a-z-]+): (.*)$/gm)) (header[key] ??= []).push(value);
  const files = Object.fromEntries(pairs(parts).map(([name, text]) => [name, text.replace(/\n+$/, '\n')]));
  return { header, files };
}
