import { remember } from '@unsingleton/analysis';
import { foldersUpFrom } from '@unsingleton/analysis/source';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import type TypeScript from 'typescript';
import type { PackageInfo } from '../../syntax/source-file.js';
import type { Compiler } from '../../read/compiler.js';
import { nodeOf, typesAround } from './subjects.js';

const MODULE_NOT_FOUND = [2307, 2591, 2792, 2882];
const NAME_NOT_FOUND = [2304, 2503, 2552, 2580, 2582, 2591, 2593, 2708];
/** A value from an unseen module is `any`, so what took its type from the context is an implicit `any` or `unknown`. */
const LOST_CONTEXT = [2347, 2571, 2683, 2875, 7005, 7006, 7019, 7026, 7031, 7034, 7053, 18046];
const DECLARES_GLOBALS = /^(?:@types\/|(?:vitest|jest|mocha)$)/;
const GLOBALS_OF_PACKAGES: ReadonlySet<string> = new Set(
  `require module exports process global Buffer NodeJS __dirname __filename describe it test expect jest vi before after
   beforeEach afterEach beforeAll afterAll`.split(/\s+/),
);

/** What the compiler cannot see from one file. */
export interface Gaps {
  /** The imports that lead to a package that is not installed. */
  imports: string[];
  /** Whether the declarations of Node's or a test runner's globals may be absent. */
  globals: boolean;
}

/** Knows which of the declared dependencies are not installed. */
export class MissingPackages {
  readonly #missing = new Map<PackageInfo, string[]>();

  constructor(private readonly cwd: string) {}

  /** `isListed` is false for a file that another tool compiles, with declarations of its own. */
  gapsOf(owner: PackageInfo, unresolved: readonly string[], isListed: boolean): Gaps {
    const missing = remember(this.#missing, owner, () => {
      const folders = [...foldersUpFrom(path.resolve(this.cwd, owner.root))];
      return owner.dependencies.filter(
        (name) => !folders.some((each) => fs.existsSync(path.join(each, 'node_modules', name))),
      );
    });
    const isMissing = (specifier: string): boolean =>
      missing.some((name) => (isBuiltin(specifier) ? name === '@types/node' : `${specifier}/`.startsWith(`${name}/`)));
    const globals = !isListed || missing.some((name) => DECLARES_GLOBALS.test(name));
    return { imports: unresolved.filter(isMissing), globals };
  }
}

/** Whether an error would go, or may well, if the packages were installed. */
export function followsFromGaps(
  ts: Compiler,
  checker: TypeScript.TypeChecker,
  diagnostic: TypeScript.DiagnosticWithLocation,
  gaps: Gaps,
): boolean {
  const { code } = diagnostic;
  const node = nodeOf(diagnostic);
  if (ts.isStringLiteral(node) && MODULE_NOT_FOUND.includes(code)) return gaps.imports.includes(node.text);
  if (NAME_NOT_FOUND.includes(code)) return gaps.globals && GLOBALS_OF_PACKAGES.has(node.getText());
  if (LOST_CONTEXT.includes(code) && (gaps.imports.length > 0 || gaps.globals)) return true;
  const owner = ts.isClassElement(node.parent ?? node) ? [checker.getTypeAtLocation(node.parent.parent)] : [];
  return [...owner, ...typesAround(ts, checker, node)].some((type) => hasUnseenBase(ts, checker, type));
}

/** `this.props` is an error in a class whose parent the compiler cannot find. */
function hasUnseenBase(ts: Compiler, checker: TypeScript.TypeChecker, start: TypeScript.Type): boolean {
  const seen = new Set<TypeScript.Node>();
  for (let type = start; ;) {
    const declaration = type.symbol?.declarations?.find(ts.isClassLike);
    const base = declaration?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    if (!base || seen.has(base)) return false;
    seen.add(base);
    type = checker.getTypeAtLocation(base.expression);
    // What cannot be resolved has a type of its own that acts as `any`.
    if (type.flags & ts.TypeFlags.Any) return type !== checker.getAnyType();
  }
}
