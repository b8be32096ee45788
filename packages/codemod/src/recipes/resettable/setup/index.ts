import { groupBy, isResetName, isTestFile, remember, runnerOf as outerFunction, type Use } from '@unsingleton/analysis';
import { appendToFile } from '../../../edit/exports.js';
import { newFileText } from '../../../edit/helpers.js';
import type { PlanBuilder } from '../../../plan/plan-builder.js';
import type { Project, ProjectSingleton } from '../../../project/project.js';
import { Refusal } from '../../../refusal.js';
import type { Tree } from '../../../syntax/tree.js';
import { variableText } from '../code.js';
import type { Decision } from '../decide.js';
import { resetTargetOf } from '../targets.js';
import { lastingUsesOf, lossByReset } from '../losses.js';
import { earlyCodeOf, hasConcurrentTests, type EarlyCode, type Phase } from './early-uses.js';
import { registrationCode, registrationsIn, type Registration } from './registrations.js';
import { runnerOf, switchOnNote, type Runner } from './runner.js';
import { isSetupFile, listIn, setupCode, updateList } from './setup-file.js';

const COMMENT = '// For the test setup file. Outside tests this does nothing.';

/** A test file that builds, changes or keeps a singleton outside its tests and their each-hooks. */
interface EarlyUse {
  file: string;
  phase: Phase;
}

/** The work of `--setup`: the lines that register each reset, and the file that calls them. */
export class Setup {
  readonly #model: Tree | undefined;
  readonly #runner: Runner;
  readonly #added: Registration[] = [];
  readonly #causes = new Map<ProjectSingleton, string | undefined>();
  readonly #earlyUses = new Map<ProjectSingleton, EarlyUse[]>();
  #earlyCode: Map<string, EarlyCode[]> | undefined;

  constructor(
    private readonly project: Project,
    private readonly file: string,
    private readonly singletons: ProjectSingleton[],
  ) {
    if (project.file(file) && !isSetupFile(project, file))
      throw new Refusal(`--setup ${file}: the file exists and was not written by this command. Name a new one.`);
    this.#model = modelFor(project, file);
    this.#runner = this.#model ? runnerOf(project, this.#model.source.package) : 'unknown';
  }

  /** The singleton's resets that the setup file should get and does not yet. */
  missingRegistrations({ singleton, target, resets }: Decision): Registration[] {
    const { project } = this;
    const { file } = singleton;
    const key = target ? singleton.id : file;
    if (this.#servedBy(key).some((each) => this.#whyLeftOut(each))) return [];
    const wanted = resets.flatMap(({ name, part }): Registration[] => {
      if (!target) return [{ file, key, reset: name }];
      const subclasses = part.isPerClass && target.kind === 'class' ? project.hierarchy.subclassesOf(target.fact) : [];
      return [target.binding, ...subclasses.flatMap(({ binding }) => binding ?? [])].flatMap((binding) => {
        const isReachable = binding.topLevel && project.isEditable(binding.file) && !isTestFile(binding.file);
        const text =
          isReachable &&
          (binding === target.binding ? target.outerText : variableText(project.tree(binding.file), binding));
        return text ? { file: binding.file, key, reset: `() => ${text}.${name}()` } : [];
      });
    });
    return wanted.filter((each) => !registrationsIn(project, each.file).some(({ reset }) => reset === each.reset));
  }

  register(decision: Decision): void {
    this.#added.push(...this.missingRegistrations(decision));
  }

  finish(plan: PlanBuilder): void {
    const { project, file } = this;
    const model = this.#model;
    if (!model) return;
    for (const [path, added] of groupBy(this.#added, (each) => each.file)) {
      const tree = project.tree(path);
      plan.add({
        edits: [
          appendToFile(tree, [COMMENT, ...new Set(added.map((each) => registrationCode(tree, each)))].join('\n')),
        ],
      });
    }
    const keys = new Set(
      [...this.#added, ...project.files.flatMap(({ path }) => registrationsIn(project, path))].map(({ key }) => key),
    );
    const singletons = [...keys].filter((key) => !this.#servedBy(key).some((each) => this.#whyLeftOut(each))).sort();
    const spared = this.#sparedFiles(singletons.flatMap((key) => this.#servedBy(key)));
    for (const singleton of this.#causes.keys()) {
      const cause = this.#whyLeftOut(singleton);
      if (cause)
        plan.note({
          singleton: singleton.id,
          message: `${cause}, and a reset would lose that. The setup file leaves it out.`,
        });
    }

    const lists = { singletons, spared: [...spared.keys()].sort() };
    const existing = project.file(file) && project.tree(file);
    const canSpare = !existing || listIn(existing, 'spared');
    if (!existing)
      plan.create({ path: file, text: newFileText(project, model, setupCode(model, file, this.#runner, lists)) });
    for (const name of ['singletons', 'spared'] as const) {
      const list = existing && listIn(existing, name);
      if (list) plan.add({ edits: updateList(existing, list, lists[name]) });
    }
    for (const [test, cause] of spared) {
      const outcome = canSpare
        ? 'so the setup file spares it'
        : `but ${file} has no list of files to spare. Delete it and run this again`;
      plan.note({ message: `${test} ${cause}, ${outcome}.` });
    }
    plan.note({ message: switchOnNote(project, model.source.package, this.#runner, file) });
  }

  /** The singletons behind a key. The reset of a module serves all that have no method for it. */
  #servedBy(key: string): ProjectSingleton[] {
    return this.singletons.filter(
      (each) => each.id === key || (each.file === key && !resetTargetOf(this.project.tree(key), each)),
    );
  }

  #whyLeftOut(singleton: ProjectSingleton): string | undefined {
    return remember(this.#causes, singleton, () => {
      // mocha loads every test file before it runs the first test.
      const early = this.#runner.endsWith('mocha')
        ? this.#earlyUsesOf(singleton).find(({ phase }) => phase === 'load')
        : undefined;
      return lossByReset(this.project, singleton) ?? (early && `${early.file} builds or keeps it before any test runs`);
    });
  }

  /** Each with its cause. */
  #sparedFiles(listed: ProjectSingleton[]): Map<string, string> {
    const spared = new Map<string, string>();
    const resetsAfter = this.#runner === 'vitest' || this.#runner.endsWith('mocha');
    for (const singleton of listed) {
      for (const { file, phase } of this.#earlyUsesOf(singleton)) {
        if (spared.has(file) || (phase === 'after-all' && !resetsAfter)) continue;
        spared.set(
          file,
          `${phase === 'after-all' ? 'uses' : 'builds or keeps'} ${singleton.displayName} outside beforeEach`,
        );
      }
    }
    const concurrent =
      this.#runner === 'jest' && listed.length > 0
        ? this.#testFiles().filter((file) => hasConcurrentTests(this.project, file))
        : [];
    for (const file of concurrent) spared.set(file, 'has concurrent tests, around which jest runs no hooks');
    return spared;
  }

  #earlyUsesOf(singleton: ProjectSingleton): EarlyUse[] {
    const { project } = this;
    return remember(this.#earlyUses, singleton, () => {
      this.#earlyCode ??= new Map(this.#testFiles().map((file) => [file, earlyCodeOf(project, file)]));
      const { writes, keeps } = lastingUsesOf(project, singleton);
      const isReset = ({ to, fn, path }: Use): boolean =>
        to.value?.kind === 'empty' ||
        to.role === 'deleted' ||
        [outerFunction(fn)?.name ?? '', path.at(-2) ?? ''].some(isResetName);
      const lasting = [...writes, ...keeps].filter((use) => !isReset(use));
      const asked =
        singleton.accessors.length > 0 ? singleton.accesses.map(({ use }) => use).filter((use) => !isReset(use)) : [];
      const touches = ({ phase, uses, reached }: EarlyCode): boolean =>
        asked.some((use) => uses.has(use)) ||
        (phase !== 'after-all' && lasting.some((use) => uses.has(use) || (use.fn && reached.has(use.fn))));
      return [...this.#earlyCode].flatMap(([file, code]) => code.filter(touches).map(({ phase }) => ({ file, phase })));
    });
  }

  #testFiles(): string[] {
    return this.project.files
      .map(({ path }) => path)
      .filter((path) => isTestFile(path) && path !== this.file && this.project.facts(path));
  }
}

/** The setup file itself, or else a file of its package, a test if there is one. */
function modelFor(project: Project, file: string): Tree | undefined {
  const readable = project.files.filter((each) => project.facts(each.path) && !each.readOnly);
  const around = readable.filter(({ package: { root } }) => root === '.' || root === '' || file.startsWith(`${root}/`));
  const [nearest] = around.sort(
    (a, b) => b.package.root.length - a.package.root.length || Number(isTestFile(b.path)) - Number(isTestFile(a.path)),
  );
  const source = project.file(file) ?? nearest ?? readable[0];
  return source && project.tree(source.path);
}
