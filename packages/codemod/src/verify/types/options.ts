import type { Tsconfig } from '@unsingleton/analysis/source';
import type TypeScript from 'typescript';
import { isAtLeast } from '../../syntax/features.js';
import type { Version } from '../../syntax/source-file.js';
import type { Compiler } from '../../read/compiler.js';

const CHECKS = /^(?:strict|no(?:Unused|Implicit|Unchecked|Property)|isolated|verbatim|erasable|exact|checkJs)/;

/** Whether a second configuration of a file may reject code that the main one accepts. */
export function checksMore({ options }: Tsconfig, { options: main }: Tsconfig): boolean {
  const declares = ({ declaration, composite }: typeof main): boolean => Boolean(declaration || composite);
  return (
    (declares(options) && !declares(main)) ||
    (['target', 'lib'] as const).some((name) => String(options[name]) !== String(main[name])) ||
    Object.entries(options).some(([name, isOn]) => isOn && CHECKS.test(name) && !main[name as keyof typeof main])
  );
}

/** Reads a configuration as the project's own compiler would. */
export function readConfig(ts: Compiler, config: Tsconfig, version: Version | undefined): TypeScript.ParsedCommandLine {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const parsed = ts.getParsedCommandLineOfConfigFile(config.path, undefined, host);
  if (!parsed) throw new Error(`${config.path} cannot be read`);
  if (isAtLeast(version, [6, 0])) return parsed;
  const defaults = config.complete ? defaultsBeforeSix(ts, parsed.options) : { types: ['*'] };
  return { ...parsed, options: Object.assign(parsed.options, { ...defaults, ...parsed.options }) };
}

function defaultsBeforeSix(ts: Compiler, options: TypeScript.CompilerOptions): TypeScript.CompilerOptions {
  const { ModuleKind, ModuleResolutionKind, ScriptTarget } = ts;
  const isNodeModule = (kind = 0): boolean => kind >= ModuleKind.Node16 && kind <= ModuleKind.NodeNext;
  const target = options.target ?? (isNodeModule(options.module) ? ScriptTarget.ES2022 : ScriptTarget.ES5);
  const module = options.module ?? (target > ScriptTarget.ES5 ? ModuleKind.ES2015 : ModuleKind.CommonJS);
  const isModern = isNodeModule(module) || module === ModuleKind.Preserve;
  return {
    target,
    module,
    moduleResolution: isModern ? undefined : ModuleResolutionKind.Node10,
    esModuleInterop: isModern,
    allowSyntheticDefaultImports:
      (options.esModuleInterop ?? isModern) || options.moduleResolution === ModuleResolutionKind.Bundler,
    strict: false,
    types: ['*'],
    noUncheckedSideEffectImports: false,
  };
}
