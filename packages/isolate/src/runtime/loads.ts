import type { LoadedModule, LoadFlags, LoadHooks, PrivateField, VariableAccess } from '../registration.js';
import { shortPath } from '../warnings.js';
import { Rebase } from './rebase.js';
import type { Registry } from './registry.js';
import type { Closure } from './roots.js';
import { Snapshot } from './snapshot.js';

const MAX_CLOSURES = 1000;

/** A module whose top level is running. */
interface Load extends LoadFlags {
  file: string;
  closures: Closure[];
  declaring?: string;
  /** Whether the state was recorded as it began. */
  isCompared: boolean;
}

export interface LoadContext {
  /** The snapshots that state will go back to. */
  baselines(): Snapshot[];
  /** The number of the current test file, unless a test is running. */
  loadingFor(): number | undefined;
  /** Says whether the file is the one whose tests are about to run. */
  claimTestFile(file: string): boolean;
}

/** Follows modules as they load. */
export class Loads implements LoadHooks {
  closure: LoadHooks['closure'];
  #running: Load[] = [];
  /** The state as the latest load found or left it. It is brought up to date, which is cheaper than a new one. */
  #latest: Snapshot | undefined;

  constructor(
    private readonly registry: Registry,
    private readonly context: LoadContext,
  ) {}

  enter(file: string, flags: LoadFlags): void {
    if (this.context.claimTestFile(file)) return;
    const isCompared =
      !!flags.acts && this.context.baselines().length > 0 && !this.#running.some((each) => each.isCompared);
    if (isCompared) this.#catchUp();
    const load = { ...flags, file, closures: [], isCompared };
    this.#setRunning([...this.#running, load]);
    // A module that throws never exits.
    if (!flags.awaits) void Promise.resolve().then(() => this.#remove(load));
  }

  declaring(name: string): void {
    const load = this.#running.at(-1);
    if (load) load.declaring = name || undefined;
  }

  privateFields(owner: object, instanceFields: PrivateField[], staticFields: PrivateField[]): void {
    this.registry.objects.addPrivateFields(owner, instanceFields, staticFields);
  }

  exit(module: LoadedModule): void {
    const load = this.#running.findLast(({ file }) => file === module.file);
    if (load) this.#remove(load);
    const roots = module.isTest ? [] : this.registry.add(module, load?.closures ?? [], this.context.loadingFor());
    const latest = this.#latest;
    const changes = (load?.isCompared && latest?.changes()) || [];
    for (const baseline of this.context.baselines()) {
      const rebase = new Rebase(baseline, latest);
      for (const change of changes) rebase.apply(change);
      rebase.addRoots(roots);
    }
    latest?.addRoots(roots);
  }

  /** A test began or ended. */
  forget(): void {
    this.#latest = undefined;
    this.#setRunning([]);
  }

  #catchUp(): void {
    if (!this.#latest) this.#latest = new Snapshot(this.registry);
    else for (const { part, current } of this.#latest.changes()) this.#latest.update(part, current);
  }

  #remove(load: Load): void {
    if (this.#running.includes(load)) this.#setRunning(this.#running.filter((each) => each !== load));
  }

  #setRunning(running: Load[]): void {
    this.#running = running;
    const load = running.at(-1);
    this.closure = load && !load.isTest ? (variables) => this.#addClosure(load, variables) : undefined;
  }

  #addClosure({ closures, declaring, file }: Load, variables: VariableAccess[]): void {
    if (closures.length < MAX_CLOSURES) return void closures.push({ variables, declaring });
    this.registry.warn(
      `${shortPath(file)} makes more than ${MAX_CLOSURES.toLocaleString('en')} closures as it loads, which is the limit. ` +
        'The variables of the others are not restored.',
    );
  }
}
