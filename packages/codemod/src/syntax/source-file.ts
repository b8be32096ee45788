export interface SourceFile {
  path: string;
  /** Decoded and without its BOM. Line ends are as on disk. */
  text: string;
  /** Whether it lies inside the paths that the user gave. */
  selected: boolean;
  /** Set for a file that is read for its references and never edited. Vendored code counts as generated. */
  readOnly?: 'declaration' | 'generated' | 'flow' | 'component';
  compiler: CompilerSettings;
  package: PackageInfo;
}

export type Version = [major: number, minor: number];

/** What the tsconfig or jsconfig that covers a file asks of generated code, with TypeScript's defaults filled in. */
export interface CompilerSettings {
  /** The year of `target`: 2009 for ES5, `Infinity` for ESNext and for JavaScript that nothing compiles. */
  target: number;
  /** The year of the newest ECMAScript `lib`, on the same scale. */
  lib: number;
  /** The TypeScript that the project depends on, such as `[4, 9]`. */
  typescript?: Version;
  useDefineForClassFields: boolean;
  strictNullChecks: boolean;
  noImplicitAny: boolean;
  noImplicitOverride: boolean;
  declaration: boolean;
  isolatedDeclarations: boolean;
  erasableSyntaxOnly: boolean;
  exactOptionalPropertyTypes: boolean;
  checkJs: boolean;
  /** Whether an import whose names are only used as types, or not at all, still loads its module. */
  keepsUnusedImports: boolean;
}

/** The nearest package.json. */
export interface PackageInfo {
  /** Its folder. */
  root: string;
  type: 'module' | 'commonjs';
  /** Names of its dependencies of every sort, and those of the packages above it. */
  dependencies: string[];
  /** The installed version of a dependency, or else the lowest that its range allows. */
  versionOf(dependency: string): Version | undefined;
  /** The oldest Node that `engines` allows, here or in a package above. */
  node?: Version;
  /** The `rootDir` of jest, where a JSON configuration sets it. */
  jestRootDir?: string;
  /** Its `scripts`. */
  scripts: Record<string, string>;
  /** The source files behind `exports`, `main`, `module` and `types`. Empty for a private package. */
  publicEntries: string[];
}
