import {
  Catalog,
  groupBy,
  isTestCode,
  isTestFile,
  Linker,
  nodeOfUse,
  OwnFileUses,
  remember,
  type EntryRole,
  type FileFacts,
  type NodeFinder,
  type Singleton,
  type Trees,
  type Use,
} from '@unsingleton/analysis';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Node } from 'oxc-parser';
import type { RunnerSetup } from '../runners/runner-setups.js';
import type { Settings } from '../settings.js';
import { chainStart } from '../syntax.js';
import type { DiskProject } from './disk-project.js';
import type { Globs } from './globs.js';

/** The file on disk, of which the linted text may be a part. A processor gives that part a name of its own. */
export interface PhysicalFile {
  name: string;
  linesBefore: number;
}

type Allowable = Pick<Singleton, 'name' | 'file'> & Partial<Pick<Singleton, 'displayName' | 'external'>>;

const LINE_DIRECTIVE = /^\s*(?:es|ox)lint-disable-(next-|)line\b(.*)/s;

/** One lint of one file: its facts from ESLint's tree, linked on demand to the files that it imports. */
export class LintedFile {
  /** Relative to the working directory, with `/`. */
  readonly name: string;

  readonly catalog: Catalog;
  /** For the analysis, which types the same tree as oxc does. */
  readonly findNode: NodeFinder = (offset) => this.nodeAt(offset) as unknown as Node;
  readonly trees: Trees = (file) =>
    file === this.name ? this.findNode : remember(this.#trees, file, () => this.project.tree(file));
  /** A function, as few questions get as far as package.json. */
  readonly entryRole = (): EntryRole =>
    this.source.text.startsWith('#!') ? 'run' : this.project.entryRoleOf(this.origin.name);
  readonly #trees = new Map<string, NodeFinder | undefined>();
  #usesByStart: Map<number, Use[]> | undefined;

  constructor(
    readonly facts: FileFacts,
    readonly origin: PhysicalFile,
    readonly source: Readonly<TSESLint.SourceCode>,
    readonly settings: Settings,
    private readonly project: DiskProject,
    private readonly globs: Globs,
  ) {
    const name = (this.name = facts.file);
    const seen = new Map<string, FileFacts | undefined>([[name, this.facts]]);
    const linker = new Linker({
      facts: (file) => remember(seen, file, () => project.facts(file)),
      resolve: (importer, specifier) => project.resolve(importer === name ? origin.name : importer, specifier),
    });
    this.catalog = new Catalog(linker, new OwnFileUses(linker), settings, (file) =>
      file === name ? undefined : project.accessors.in(file, linker.host, settings),
    );
  }

  get isTest(): boolean {
    return isTestFile(this.name) || isTestFile(this.origin.name) || this.matches(this.settings.testFiles);
  }

  get isTestCode(): boolean {
    return this.isTest || isTestCode(this.origin.name);
  }

  get isInPublishedPackage(): boolean {
    return this.project.isPublished(this.origin.name);
  }

  matches(patterns: readonly string[]): boolean {
    return patterns.some((pattern) => [this.name, this.origin.name].some((name) => this.globs.matches(name, pattern)));
  }

  /** The facts of a file that an option names. */
  factsAt(path: string): FileFacts | undefined {
    return this.catalog.linker.host.facts(this.project.nameOf(path));
  }

  runnerSetup(): RunnerSetup {
    return this.project.runnerSetupOf(
      this.origin.name,
      this.facts.imports.map(({ specifier }) => specifier),
    );
  }

  /** Whether the settings or a rule's own list keep a singleton on purpose. */
  allows({ name, displayName = name, file, external }: Allowable, own: readonly string[] = []): boolean {
    const isIn = (place: string): boolean =>
      place !== '' && (this.globs.matches(file, place) || (!external && this.project.packageOf(file) === place));
    const names = (entry: string, known: string): boolean =>
      entry === known || isIn(entry.endsWith(`#${known}`) ? entry.slice(0, -known.length - 1) : entry);
    return [...this.settings.allow, ...own].some((entry) => names(entry, name) || names(entry, displayName));
  }

  /** The innermost node at an offset. */
  nodeAt(offset: number): TSESTree.Node {
    // `getNodeByRangeIndex` shares its code with ESLint's walk of every tree, which runs slower for a second caller.
    let node: TSESTree.Node = this.source.ast;
    for (let inner = this.#childAt(node, offset); inner; inner = this.#childAt(inner, offset)) node = inner;
    return node;
  }

  #childAt(node: TSESTree.Node, offset: number): TSESTree.Node | undefined {
    type Child = TSESTree.Node | null | undefined;
    const holdsOffset = (child: Child): boolean => !!child && child.range[0] <= offset && offset < child.range[1];
    for (const key of this.source.visitorKeys[node.type] ?? []) {
      const field = (node as unknown as Record<string, Child | Child[]>)[key];
      const child = Array.isArray(field) ? field.find(holdsOffset) : holdsOffset(field) && field;
      if (child) return child;
    }
    return undefined;
  }

  /** The expression that has taken `depth` steps of a use's path. */
  nodeOf(use: Use, depth = use.path.length): TSESTree.Node {
    return nodeOfUse(this.findNode, use, depth) as unknown as TSESTree.Node;
  }

  /** The chains that begin where an expression does, those that start at `this` included. */
  usesStartingAt(node: TSESTree.Node): Use[] {
    const { uses, classes } = this.facts;
    this.#usesByStart ??= groupBy([...uses, ...classes.flatMap((each) => each.instanceUses)], ({ start }) => start);
    return this.#usesByStart.get(chainStart(node).range[0]) ?? [];
  }

  /** The name or keyword that starts at an offset. A whole declaration would be too much to underline. */
  locationOf(offset: number): TSESTree.SourceLocation {
    return (this.source.getTokenByRangeStart(offset) ?? this.nodeAt(offset)).loc;
  }

  /** Whether a comment switches a rule off for one line. */
  isSwitchedOff(rule: string, line: number): boolean {
    return this.source.getAllComments().some(({ value, loc }) => {
      const [, next, list = ''] = LINE_DIRECTIVE.exec(value.split(/\s--+\s/)[0] ?? '') ?? [];
      const rules = list.split(',').map((each) => each.trim());
      return next !== undefined && loc.end.line + (next ? 1 : 0) === line && (rules.includes(rule) || rules[0] === '');
    });
  }

  lineOf(offset: number): number {
    return this.source.getLocFromIndex(offset).line;
  }
}
