import type { SourceFile } from '../syntax/source-file.js';

/** What is read from disk, as plain data. Every path is relative to the working directory, with `/`. */
export interface Sources {
  files: SourceFile[];
  /** Files that could not be read or decoded. */
  problems: Problem[];
  /** What can be made out of those files, to see which names they may use. */
  undecoded?: string[];
  /** The project file that an import leads to. */
  resolve(importer: string, specifier: string): string | undefined;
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
