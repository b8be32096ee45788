// The code for the `LoadedModule` that a module hands over when its top level has run.

import type { Program } from 'oxc-parser';
import type { Library } from '../registration.js';
import { accessCode, objectCode, quote } from './code.js';
import { withinPackages } from './packages.js';
import type { SourceState, SourceVariable } from './source-state.js';
import { importsOf, isEsModule, type Declared, type Imported } from './top-level.js';

const SVELTE_RUNTIME = /^svelte\/(src\/)?internal\/client/;
const LIBRARIES: [Library, RegExp][] = [
  ['vue', /^(vue|vue-demi|pinia|@vue|@vueuse)(\/|$)/],
  ['svelte', SVELTE_RUNTIME],
  ['svelte/store', /^svelte\/(src\/)?store/],
];

export interface Compiled {
  program: Program;
  declared: ReadonlyMap<string, Declared>;
  /** An expression for a default export that has no variable in the source. */
  defaultExport: string | undefined;
}

export function moduleRecord(file: string, source: SourceState, compiled: Compiled): string {
  const imports = importsOf(compiled.program);
  const isCommonJs =
    !isEsModule(compiled.program) && source.facts.format !== 'script' && !compiled.declared.has('module');
  const libraries = LIBRARIES.filter(([, names]) =>
    imports.some(({ specifier }) => names.test(withinPackages(specifier))),
  );
  const svelte = imports.find(
    ({ specifier, isNamespace }) => isNamespace && SVELTE_RUNTIME.test(withinPackages(specifier)),
  );
  const fromPackages = imports.filter(({ specifier }) => source.isPackage(specifier)).map(({ code }) => `()=>${code}`);
  return objectCode({
    file: quote(file),
    variables: [...source.variables].flatMap(([name, variable]) => variableCode(name, variable, compiled) ?? []),
    loweredFields: loweredFields(source, compiled),
    globals: [...source.globals].map(([property, owner]) =>
      objectCode({ owner: quote(owner), key: `()=>${globalKey(property, source, compiled, imports)}` }),
    ),
    exports: isCommonJs && objectCode({ get: '()=>module.exports', owners: quote(source.exportOwners) }),
    slots: Object.keys(source.slots).length > 0 && quote(source.slots),
    tables: source.tables.map(quote),
    imports: [...new Set(fromPackages)],
    libraries: libraries.map(([library]) => quote(library)),
    svelte: svelte && `()=>${svelte.code}`,
  });
}

/** Undefined for a variable that the compiler dropped, or moved to `exports`. */
function variableCode(
  name: string,
  variable: SourceVariable,
  { declared, defaultExport }: Compiled,
): string | undefined {
  const own = declared.get(name);
  const code = own ? name : name === 'default' ? defaultExport : undefined;
  const isConstant = !own || own.isConstant || variable.isConstant;
  if (!code || (isConstant && own?.value?.type === 'Literal' && !('regex' in own.value))) return undefined;
  const { owner, isAlias, isCode } = variable;
  return objectCode({
    name: quote(name),
    owner: owner !== name && quote(owner),
    isAlias,
    isCode,
    ...accessCode(code, isConstant),
  });
}

/** Babel, swc and esbuild store `#count` in `_count`, TypeScript in `_Tally_count`. Each may add a number. */
function loweredFields({ facts, variables }: SourceState, { declared, defaultExport }: Compiled): string[] {
  const added = [...declared.keys()].filter((name) => !variables.has(name));
  return facts.classes.flatMap(({ binding, members, name: className }) => {
    const owner = binding && (declared.has(binding.name) ? binding.name : binding.name === 'default' && defaultExport);
    const fields = members.filter(({ kind, name }) => kind === 'field' && name.startsWith('#'));
    return (owner ? fields : []).flatMap(({ name }) => {
      const stems = [
        `_${name.slice(1)}`,
        `_${name.slice(1).replace(/^_+|\d+$/g, '')}`,
        `_${className}_${name.slice(1)}`,
      ];
      return added
        .filter((variable) =>
          stems.some((stem) => variable.startsWith(stem) && /^_?\d*$/.test(variable.slice(stem.length))),
        )
        .map((variable) => objectCode({ name: quote(name), class: `()=>${owner}`, storage: `()=>${variable}` }));
    });
  });
}

/** `[KEY]` stands for a variable, or for `Symbol.for('KEY')`. */
function globalKey(property: string, { facts }: SourceState, { declared }: Compiled, imports: Imported[]): string {
  if (!property.startsWith('[')) return quote(property);
  const name = property.slice(1, -1);
  if (declared.has(name) || imports.some(({ code }) => code === name)) return name;
  const value = facts.bindings.find((binding) => binding.name === name)?.value;
  if (!value) return `Symbol.for(${quote(name)})`;
  return value.kind === 'reference' && value.root.kind === 'module'
    ? `require(${quote(value.root.specifier)})[${quote(value.path[0] ?? 'default')}]`
    : `exports[${quote(name)}]`;
}
