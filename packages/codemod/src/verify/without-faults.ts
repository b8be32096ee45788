import type { Skip } from '../plan/skip-reasons.js';
import { Refusal } from '../refusal.js';
import type { Candidate, Fault, RewrittenFile } from './candidate.js';
import { SuspectFinder, type Suspects } from './suspects.js';

/** Checks some files as a plan leaves them. */
export type Check = (rewrite: Candidate, files: ReadonlySet<string>) => Fault[];

/** A plan and a check take longer the more files there are, so a large project gets fewer second chances. */
const TRIALS = { filesInAll: 6000, fewest: 3, most: 60 };

/**
 * Backs out changes until `files` have no fault. It first withholds the likeliest causes of all faults at once, which
 * mostly ends it. Then it lets back in those that may have been blamed wrongly.
 */
export function withoutFaults<Rewrite extends Candidate<Rewrite>>(
  whole: Rewrite,
  files: ReadonlySet<string>,
  check: Check,
): Rewrite {
  return new Search(whole, check).run(files);
}

/** The same for a check that looks at one edited file at a time. */
export function withoutFaultyFiles<Rewrite extends Candidate<Rewrite>>(
  whole: Rewrite,
  faultsOf: (file: RewrittenFile) => Fault[],
): Rewrite {
  const check: Check = ({ files }, wanted) => files.filter(({ path }) => wanted.has(path)).flatMap(faultsOf);
  const kept = withoutFaults(whole, new Set(whole.files.map(({ path }) => path)), check);
  // Planning again may change other files too.
  return kept === whole ? whole : withoutFaultyFiles(kept, faultsOf);
}

class Search<Rewrite extends Candidate<Rewrite>> {
  readonly #withheld = new Map<string, Skip>();
  readonly #faultyFiles = new Set<string>();
  #current: Rewrite;
  #trialsLeft: number;
  #faultsOfWhole: Fault[] = [];

  constructor(
    private readonly whole: Rewrite,
    private readonly check: Check,
  ) {
    this.#current = whole;
    const affordable = TRIALS.filesInAll / whole.project.files.length;
    this.#trialsLeft = Math.min(Math.max(affordable, TRIALS.fewest), TRIALS.most);
  }

  run(files: ReadonlySet<string>): Rewrite {
    const faults = (this.#faultsOfWhole = this.check(this.whole, files));
    if (faults.length === 0) return this.whole;
    const cured = this.#withholdUntilClean(faults);
    const withheld = [...this.#withheld.keys()];
    const proven = cured.flatMap(({ ranked, near }) => {
      const [only, ...others] = withheld.filter((change) => near.has(change));
      return only === ranked[0] && others.length === 0 ? [only] : [];
    });
    if (withheld.length > 1) this.#readmit(withheld.filter((change) => !proven.includes(change)));
    return this.#current;
  }

  /** Gives the suspects of each fault that went at the first try. */
  #withholdUntilClean(first: Fault[]): Suspects[] {
    const keyOf = ({ file, kind }: Fault): string => `${kind} ${file}`;
    const tries = new Map<string, number>();
    const seen: [key: string, suspects: Suspects][] = [];
    for (let faults = first; faults.length > 0; faults = this.check(this.#current, this.#faultyFiles)) {
      const finder = new SuspectFinder(this.#current);
      const earlier = new Set(this.#withheld.keys());
      for (const fault of faults) {
        const suspects = finder.of(fault);
        const open = suspects.ranked.filter((change) => !earlier.has(change));
        if (open.length === 0) {
          throw new Refusal(
            `No edit can be backed out to avoid this, so nothing was written.\n${suspects.skip.message}`,
          );
        }
        for (const change of open.slice(0, 4 ** (tries.get(keyOf(fault)) ?? 0))) {
          if (!this.#withheld.has(change)) this.#withheld.set(change, suspects.skip);
        }
        this.#faultyFiles.add(fault.file);
        seen.push([keyOf(fault), suspects]);
      }
      for (const key of new Set(faults.map(keyOf))) tries.set(key, (tries.get(key) ?? 0) + 1);
      this.#current = this.whole.without(this.#withheld);
    }
    return seen.flatMap(([key, suspects]) => (tries.get(key) === 1 ? [suspects] : []));
  }

  /** Lets in as much of a group as adds no fault, by halving it. */
  #readmit(group: readonly string[]): void {
    const others = [...this.#withheld].filter(([change]) => !group.includes(change));
    const isWhole = others.length === 0;
    if (group.length === 0 || (!isWhole && this.#trialsLeft-- < 1)) return;
    const trial = isWhole ? this.whole : this.whole.without(others);
    const faults = isWhole ? this.#faultsOfWhole : this.check(trial, this.#faultyFiles);
    if (faults.length === 0) {
      group.forEach((change) => this.#withheld.delete(change));
      this.#current = trial;
      return;
    }
    const finder = new SuspectFinder(trial);
    const suspects = faults.map((fault) => finder.of(fault));
    if (group.length === 1) return this.#convict(group[0]!, suspects[0]!.skip);
    const likeliest = new Set(suspects.map(({ ranked }) => ranked.find((change) => group.includes(change))));
    const unlikely = group.filter((change) => !likeliest.has(change));
    // Where the ranking was wrong before, it is no better than halving.
    const isTelling = unlikely.length > 0 && unlikely.length <= (group.length * 3) / 4;
    const firstPart = isTelling ? unlikely : group.slice(0, group.length / 2);
    this.#readmit(firstPart);
    this.#readmit(group.filter((change) => !firstPart.includes(change)));
  }

  /** It may have been withheld for a fault that another change caused, so its skip has to name its own. */
  #convict(change: string, skip: Skip): void {
    if (this.#withheld.get(change)?.detail === skip.detail) return;
    this.#withheld.set(change, skip);
    this.#current = this.whole.without(this.#withheld);
  }
}
