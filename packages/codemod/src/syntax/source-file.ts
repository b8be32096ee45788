export interface SourceFile {
  path: string;
  /** Decoded and without its BOM. Line ends are as on disk. */
  text: string;
  /** Whether it lies inside the paths that the user gave. */
  selected: boolean;
  /** Set for a file that is read for its references and never edited. */
  readOnly?: 'declaration' | 'generated' | 'flow' | 'component';
  compiler: CompilerSettings;
  package: PackageInfo;
}

/** What the tsconfig or jsconfig that covers a file asks of generated code, with TypeScript's defaults filled in. */
export interface CompilerSettings {
  /** The year of `target`: 2009 for ES5, `Infinity` for ESNext and for JavaScript that nothing compiles. */
  target: number;
  /** The year of the newest ECMAScript `lib`, on the same scale. */
  lib: number;
  /** The TypeScript that the project depends on, such as `[4, 9]`. */
  typescript?: [major: number, minor: number];
  useDefineForClassFields: boolean;
  strictNullChecks: boolean;
  noImplicitAny: boolean;
  noImplicitOverride: boolean;
  declaration: boolean;
  isolatedDeclarations: boolean;
  erasableSyntaxOnly: boolean;
  exactOptionalPropertyTypes: boolean;
  checkJs: boolean;
}

/** The nearest package.json. */
export interface PackageInfo {
  /** Its folder. */
  root: string;
  type: 'module' | 'commonjs';
  /** Names of its dependencies of every sort, and those of the packages above it. */
  dependencies: string[];
  /** Its `scripts`. */
  scripts: Record<string, string>;
  /** The source files behind `exports`, `main`, `module` and `types`. Empty for a private package. */
  publicEntries: string[];
}
