import type { SourceFile } from '../syntax/source-file.js';

/** What is read from disk, as plain data. Every path is relative to the working directory, with `/`. */
export interface Sources {
  /** The real path of the working directory. */
  cwd: string;
  files: SourceFile[];
  /** Files that could not be read or decoded. */
  problems: Problem[];
  /** What can be made out of those files, to see which names they may use. */
  undecoded?: UnreadText[];
  unread?: UnreadSources;
  /** The project file that an import leads to. */
  resolve(importer: string, specifier: string): string | undefined;
}

export interface UnreadText {
  file: string;
  text: string;
}

/** Ignored code, or a format such as .astro or .mdx. */
export interface ForeignFile extends UnreadText {
  /** Completes a sentence that starts with the file's name. */
  cause: string;
  /** The project files that it imports. */
  targets: string[];
  /** Its imports that name neither a package nor a file that can be found. */
  aliases: string[];
}

/** What lies beyond the files that are read. */
export interface UnreadSources {
  /** Those that may use the project's code. */
  foreignFiles(): ForeignFile[];
  /** Whether an import names a dependency, a built-in module or an asset, and so nothing of the project's. */
  isPackage(importer: string, specifier: string): boolean;
  /** The files that an import leads to under the conditions of a package.json, where there are several. */
  variantsOf(importer: string, specifier: string): string[];
}

export interface Problem {
  file: string;
  message: string;
}

export interface PlannedFile {
  path: string;
  /** The whole text afterwards. A path that the project does not hold is a new file. */
  text: string;
}
