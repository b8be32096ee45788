import { isDeclarationFile } from '@unsingleton/analysis/source';
import {
  groupBy,
  Recent,
  remember,
  type Catalog,
  type FileFacts,
  type Hierarchy,
  type Linker,
  type ProjectUses,
} from '@unsingleton/analysis';
import path from 'node:path';
import type { SourceFile } from '../syntax/source-file.js';
import { Tree } from '../syntax/tree.js';
import { editedSources } from './edited-sources.js';
import { Lines, type Position } from './lines.js';
import { LinkedFiles, type ProjectSingleton } from './linked-files.js';
import type { ModuleGraph } from './module-graph.js';
import type { PlannedFile, Problem, Sources, UnreadText } from './sources.js';
import { UnreadCode } from './unread.js';
import { Untracked } from './untracked/index.js';

export type { LocatedAccess, ProjectSingleton } from './linked-files.js';

// In characters of text. A tree takes some twenty times the memory of that.
const KEPT_TREES = { size: 6_000_000, fewest: 16 };

/** All that a recipe may know. It reads no disk, and parses a file again when a recipe asks for its tree. */
export class Project {
  readonly problems: Problem[];
  readonly #files: Map<string, SourceFile>;
  readonly #broken: UnreadText[];
  readonly #lines = new Map<string, Lines>();
  readonly #namingOurRules = new Map<string, boolean>();
  #trees = new Recent<string, Tree>(KEPT_TREES);
  #linkedFiles: LinkedFiles | undefined;
  #unread: UnreadCode | undefined;
  #untracked: Untracked | undefined;
  #folders: Map<string, SourceFile[]> | undefined;

  /** `known` has the facts of files that were gone through before. */
  constructor(
    private readonly sources: Sources,
    known?: ReadonlyMap<string, FileFacts>,
  ) {
    this.#files = new Map(sources.files.map((file) => [file.path, file]));
    const { unparsed } = this.#link(known);
    this.problems = [...sources.problems, ...unparsed];
    // A declaration file runs no code.
    this.#broken = [
      ...(sources.undecoded ?? []),
      ...unparsed.map(({ file }) => ({ file, text: this.#existing(file).text })),
    ].filter(({ file }) => !isDeclarationFile(file));
  }

  get linker(): Linker {
    return this.#link().linker;
  }

  get uses(): ProjectUses {
    return this.#link().uses;
  }

  get catalog(): Catalog {
    return this.#link().catalog;
  }

  get hierarchy(): Hierarchy {
    return this.#link().hierarchy;
  }

  get modules(): ModuleGraph {
    return this.#link().modules;
  }

  get unread(): UnreadCode {
    return (this.#unread ??= new UnreadCode(this, this.sources, this.#broken));
  }

  get untracked(): Untracked {
    return (this.#untracked ??= new Untracked(this));
  }

  get singletons(): ProjectSingleton[] {
    return this.#link().singletons;
  }

  /** Only for the compiler, which has to find the installed packages. */
  get cwd(): string {
    return this.sources.cwd;
  }

  get files(): readonly SourceFile[] {
    return this.sources.files;
  }

  file(file: string): SourceFile | undefined {
    return this.#files.get(file);
  }

  facts(file: string): FileFacts | undefined {
    return this.#link().facts.get(file);
  }

  extractedInstances(): ProjectSingleton[] {
    return this.#link().extractedInstances();
  }

  isEditable(file: string): boolean {
    const source = this.#files.get(file);
    return source !== undefined && source.selected && !source.readOnly && this.#link().facts.has(file);
  }

  tree(file: string): Tree {
    const known = this.#trees.get(file);
    if (known) return known;
    const source = this.#existing(file);
    const tree = new Tree(source, { facts: this.facts(file), neighbours: () => this.#neighboursOf(source) });
    return this.#trees.set(file, tree, source.text.length);
  }

  /** Says that no more is needed of a file's tree. */
  dropTree(file: string): void {
    this.#trees.delete(file);
  }

  positionOf(file: string, offset: number): Position {
    return remember(this.#lines, file, () => new Lines(this.#existing(file).text)).positionOf(offset);
  }

  /** Whether a file may have a comment that turns one of our rules off. */
  namesOurRules(file: string): boolean {
    return remember(this.#namingOurRules, file, () => this.file(file)?.text.includes('unsingleton/') ?? false);
  }

  /** `src/config.ts:12`, for a message. */
  placeOf({ file, start }: { file: string; start: number }): string {
    return `${file}:${this.positionOf(file, start).line}`;
  }

  /**
   * The project as it is after a plan, for a recipe that follows another. With `release` this one lets go of its facts,
   * so that the two are never in memory together. It works them out anew if it is asked again.
   */
  after(planned: readonly PlannedFile[], { release = false } = {}): Project {
    const sources = editedSources(this.sources, planned);
    const known = new Map(this.#link().facts);
    for (const file of sources.files) if (this.file(file.path) !== file) known.delete(file.path);
    if (release) [this.#linkedFiles, this.#trees] = [undefined, new Recent(KEPT_TREES)];
    return new Project(sources, known);
  }

  #link(known?: ReadonlyMap<string, FileFacts>): LinkedFiles {
    return (this.#linkedFiles ??= new LinkedFiles(this.sources, known, this.positionOf.bind(this)));
  }

  /** One folder shows few habits, so those above it have a say. */
  #neighboursOf({ path: file, package: owner }: SourceFile): SourceFile[] {
    this.#folders ??= groupBy(
      this.files.filter((each) => !each.readOnly),
      (each) => path.posix.dirname(each.path),
    );
    const found: SourceFile[] = [];
    for (let folder = file; folder !== path.posix.dirname(folder);) {
      folder = path.posix.dirname(folder);
      found.push(...(this.#folders.get(folder) ?? []).filter((each) => each.package === owner));
    }
    return found;
  }

  #existing(file: string): SourceFile {
    const source = this.#files.get(file);
    if (!source) throw new Error(`${file} is not in the project.`);
    return source;
  }
}
