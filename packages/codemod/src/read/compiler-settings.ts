import { isJavaScriptFile, type Tsconfig } from '@unsingleton/analysis/source';
import type { CompilerSettings } from '../syntax/source-file.js';

type Version = CompilerSettings['typescript'];

/** The target assumed where no configuration, or only part of one, can be read. */
const LIKELY_TARGET = 2020;

/** Generated code has to suit every configuration that compiles a file, so the strictest setting of each wins. */
export function compilerSettings(file: string, configs: readonly Tsconfig[], typescript: Version): CompilerSettings {
  const settings = strictestOf(file, configs, typescript);
  return isJavaScriptFile(file) ? { ...settings, keepsUnusedImports: true } : settings;
}

function strictestOf(file: string, configs: readonly Tsconfig[], typescript: Version): CompilerSettings {
  if (configs.length === 0) {
    const target = isJavaScriptFile(file) ? 'esnext' : 'es2022';
    return settingsOf(
      { options: { target, strict: true, declaration: !isJavaScriptFile(file) }, complete: true },
      typescript,
    );
  }
  return configs
    .map((config) => settingsOf(config, typescript))
    .reduce((main, other) => ({
      ...main,
      target: Math.min(main.target, other.target),
      lib: Math.min(main.lib, other.lib),
      strictNullChecks: main.strictNullChecks || other.strictNullChecks,
      noImplicitAny: main.noImplicitAny || other.noImplicitAny,
      noImplicitOverride: main.noImplicitOverride || other.noImplicitOverride,
      declaration: main.declaration || other.declaration,
      isolatedDeclarations: main.isolatedDeclarations || other.isolatedDeclarations,
      erasableSyntaxOnly: main.erasableSyntaxOnly || other.erasableSyntaxOnly,
      exactOptionalPropertyTypes: main.exactOptionalPropertyTypes || other.exactOptionalPropertyTypes,
      checkJs: main.checkJs || other.checkJs,
      keepsUnusedImports: main.keepsUnusedImports || other.keepsUnusedImports,
    }));
}

function settingsOf(config: Pick<Tsconfig, 'options' | 'complete'>, typescript: Version): CompilerSettings {
  const { options, complete } = config;
  const sinceSix = typescript !== undefined && typescript[0] >= 6;
  const target = yearOf(options.target) ?? (complete ? defaultTarget(options.module, sinceSix) : LIKELY_TARGET);
  const libYears = [options.lib].flat().flatMap((name) => yearOf(name) ?? []);
  // Code that passes `strict` passes without it too, so it is the safe guess for an unknown compiler.
  const strict = options.strict ?? (sinceSix || !complete || typescript === undefined);
  return {
    target,
    lib: libYears.length > 0 ? Math.max(...libYears) : target,
    typescript,
    useDefineForClassFields: options.useDefineForClassFields ?? target >= 2022,
    strictNullChecks: options.strictNullChecks ?? strict,
    noImplicitAny: options.noImplicitAny ?? strict,
    noImplicitOverride: options.noImplicitOverride ?? false,
    // Likewise, code that a declaration file can describe compiles without one.
    declaration: Boolean(options.composite || (options.declaration ?? !complete)),
    isolatedDeclarations: options.isolatedDeclarations ?? false,
    erasableSyntaxOnly: options.erasableSyntaxOnly ?? false,
    exactOptionalPropertyTypes: options.exactOptionalPropertyTypes ?? false,
    checkJs: options.checkJs ?? false,
    keepsUnusedImports:
      Boolean(options.verbatimModuleSyntax || options.preserveValueImports) ||
      (options.importsNotUsedAsValues ?? 'remove') !== 'remove',
  };
}

function defaultTarget(module: unknown, sinceSix: boolean): number {
  if (sinceSix) return 2025;
  const byModule: Record<string, number> = { node16: 2022, node18: 2022, node20: 2023, nodenext: Infinity };
  return byModule[String(module).toLowerCase()] ?? 2009;
}

/** Parts of a library, such as `es2015.promise`, have no year: they do not bring the rest of it. */
function yearOf(name: unknown): number | undefined {
  const edition = /^es(\d+|next)(?:\.full)?$/i.exec(String(name))?.[1];
  if (edition === undefined) return undefined;
  const number = Number(edition);
  if (Number.isNaN(number)) return Infinity;
  return number > 2000 ? number : number <= 5 ? 2009 : 2009 + number;
}
