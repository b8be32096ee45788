import { isTestFile, reachable, remember, type FileFacts } from '@unsingleton/analysis';
import { loadEffectOf } from '../../../model/load-effects.js';
import { conventionOf, isFreeOfConventions } from '../../../project/frameworks.js';
import type { Project } from '../../../project/project.js';
import type { SourceFile } from '../../../syntax/source-file.js';
import { hasTests } from '../test-files/loading.js';

/** A `test` runs by itself. A `helper` serves tests: it is imported by them, or is a setup file. */
export type FileRole = 'root' | 'source' | 'test' | 'helper';

/** Tells the program from its tests. */
export class FileRoles {
  /** The files where the program may start: roots, published entries, a framework's files, and those that nothing imports. */
  readonly entries: string[];
  readonly #program: Set<string> | undefined;
  readonly #reaches = new Map<string, Set<string>>();
  #loadedAtStart: Set<string> | undefined;
  readonly #roles = new Map<string, FileRole>();

  /** `declaring` are the files of the singletons. */
  constructor(
    private readonly project: Project,
    private readonly roots: readonly string[],
    declaring: readonly string[],
    servicesFile: string,
  ) {
    const sources = project.files.filter(
      ({ path, readOnly }) =>
        project.facts(path) && readOnly !== 'declaration' && !isTestFile(path) && path !== servicesFile,
    );
    const isEntry = ({ path, package: owner }: SourceFile): boolean =>
      roots.includes(path) || owner.publicEntries.includes(path) || project.modules.runnersOf(path).length === 0;
    const isRoute = (source: SourceFile): boolean =>
      !isFreeOfConventions(source) && conventionOf(project.tree(source.path)) !== undefined;
    this.entries = sources.filter((each) => isEntry(each) || isRoute(each)).map(({ path }) => path);
    const program = reachable([...this.entries, servicesFile], (file) => project.modules.importsOf(file));
    // Where only tests lead to a singleton, the entry of the program is out of sight.
    this.#program = declaring.every((file) => program.has(file)) ? program : undefined;
  }

  of(file: string): FileRole {
    return remember(this.#roles, file, () => {
      if (this.roots.includes(file)) return 'root';
      if (!isTestFile(file)) return (this.#program?.has(file) ?? true) ? 'source' : 'helper';
      return hasTests(this.project, file) && this.project.modules.runnersOf(file).length === 0 ? 'test' : 'helper';
    });
  }

  /** A file that nothing imports starts nothing if it is a barrel, or if it only declares and the roots are named. */
  isProgram(entry: string): boolean {
    const { project, roots } = this;
    const [source, facts] = [project.file(entry) as SourceFile, project.facts(entry) as FileFacts];
    if (roots.includes(entry) || source.package.publicEntries.includes(entry) || !isFreeOfConventions(source))
      return true;
    if (facts.exports.size + facts.starExports.length === 0) return true;
    const isBarrel = facts.uses.length + facts.functions.length === 0;
    return !isBarrel && (roots.length === 0 || loadEffectOf(project, entry) === 'acts');
  }

  /** All that an entry may run, at once or on demand. */
  reachOf(entry: string): Set<string> {
    return remember(this.#reaches, entry, () => reachable([entry], (file) => this.project.modules.importsOf(file)));
  }

  isOnDemand(file: string): boolean {
    this.#loadedAtStart ??= reachable(this.entries, (each) => this.project.modules.importsAtLoad(each));
    return !this.#loadedAtStart.has(file);
  }

  isTest(file: string): boolean {
    return this.of(file) === 'test' || this.of(file) === 'helper';
  }
}
