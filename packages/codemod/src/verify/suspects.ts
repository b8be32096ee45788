import { groupBy, reachable, remember } from '@unsingleton/analysis';
import { diffLines } from 'diff';
import type { RewrittenSite } from '../plan/plan.js';
import type { Skip } from '../plan/skip-reasons.js';
import { changesOf, type Candidate, type Fault, type LineRange } from './candidate.js';

export interface Suspects {
  /** Every change of the plan, the likeliest cause first. */
  ranked: string[];
  /** Those in a file that the fault lies in or is about. */
  near: ReadonlySet<string>;
  skip: Skip;
}

/** Where a line of the new text was. A new line is placed at the old line that follows it. */
interface Origin {
  line: number;
  isNew: boolean;
}

/** Ranks the changes of one plan by how close their sites are to a fault. */
export class SuspectFinder {
  readonly #origins = new Map<string, Origin[] | undefined>();
  readonly #sites: Map<string, RewrittenSite[]>;

  constructor(private readonly rewrite: Candidate) {
    // A change that is named for a singleton may edit its declaration, although its sites are the accesses.
    const declarations = rewrite.rewritten.flatMap((site) =>
      site.change === site.singleton ? { ...site, file: site.singleton.replace(/##?[^#]*$/, ''), line: -Infinity } : [],
    );
    this.#sites = groupBy([...rewrite.rewritten, ...declarations], (site) => site.file);
  }

  of(fault: Fault): Suspects {
    const { file, enclosing, related } = fault;
    const { line, isNew } = this.#originOf(file, fault.line);
    const own = enclosing.map((range) => this.#inOriginal(range));
    const others = related.map((range) => this.#inOriginal(range));
    const here = { file, first: line, last: line };
    // A fault on a line that no change touched comes from a declaration that changed under it.
    const within = (isNew ? [...own, ...others] : [...others, ...own]).flatMap((range) =>
      this.#sitesByDistance(range.file === file ? here : range).filter((site) => distance(site, range) === 0),
    );
    const beside = (isNew ? [here, ...others] : [...others, here]).flatMap((range) => this.#sitesByDistance(range));
    const near = new Set([...within, ...beside].map((site) => site.change));
    const linked = [...this.#filesByDistance(file)].flatMap((each) => this.#sites.get(each) ?? []);
    const ranked = [...new Set([...near, ...linked.map((site) => site.change), ...changesOf(this.rewrite)])];
    return { ranked, near, skip: fault.skip(`${file}:${line}`) };
  }

  #sitesByDistance(range: LineRange): RewrittenSite[] {
    return (this.#sites.get(range.file) ?? []).toSorted((a, b) => distance(a, range) - distance(b, range) || 0);
  }

  /** Breadth first, along imports in both directions. */
  #filesByDistance(file: string): Set<string> {
    const { modules } = this.rewrite.project;
    return reachable([file], (each) => [...modules.importsAtLoad(each), ...modules.importersOf(each)]);
  }

  #inOriginal({ file, first, last }: LineRange): LineRange {
    const [start, end] = [this.#originOf(file, first), this.#originOf(file, last)];
    return { file, first: start.line, last: end.line };
  }

  #originOf(file: string, line: number): Origin {
    const origins = remember(this.#origins, file, () => {
      const { before, after = '' } = this.rewrite.files.find(({ path }) => path === file) ?? {};
      return before === undefined ? undefined : originsOf(before, after);
    });
    return origins?.[line - 1] ?? { line, isNew: false };
  }
}

function distance({ line }: RewrittenSite, { first, last }: LineRange): number {
  return Math.max(first - line, line - last, 0);
}

function originsOf(before: string, after: string): Origin[] {
  const origins: Origin[] = [];
  let line = 1;
  let replaced = 0;
  for (const { added, removed, count } of diffLines(before, after, { ignoreWhitespace: true })) {
    for (let index = 0; index < count && !removed; index++) {
      const offset = added ? Math.min(index, Math.max(replaced - 1, 0)) - replaced : index;
      origins.push({ line: line + offset, isNew: added });
    }
    if (!added) line += count;
    replaced = removed ? count : 0;
  }
  return origins;
}
