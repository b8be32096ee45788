import { createHash } from 'node:crypto';
import { Skip } from '../plan/skip-reasons.js';
import { Refusal } from '../refusal.js';
import { changesOf, type Candidate } from './candidate.js';

/** Puts a rewrite on disk and runs the user's commands. Gives the output of the one that fails. */
type Attempt<Rewrite> = (rewrite: Rewrite) => Promise<string | undefined>;

/**
 * Admits changes group by group, and halves a group that fails until single changes are to blame: about
 * 2 log n runs for each. Whatever it returns has passed as a whole, or changes nothing.
 */
export async function withoutFailures<Rewrite extends Candidate<Rewrite>>(
  whole: Rewrite,
  attempt: Attempt<Rewrite>,
): Promise<Rewrite> {
  const changes = changesOf(whole);
  const admitted = new Set<string>();
  const blamed = new Map<string, Skip>();
  const outcomes = new Map<string, string | undefined>();
  let lastFailure = '';

  async function failureOf(rewrite: Rewrite): Promise<string | undefined> {
    if (rewrite.files.length === 0) return undefined;
    const key = fingerprint(rewrite);
    if (!outcomes.has(key)) outcomes.set(key, await attempt(rewrite));
    lastFailure = outcomes.get(key) ?? lastFailure;
    return outcomes.get(key);
  }

  function withAdmitted(group: readonly string[]): Rewrite {
    const wanted = new Set([...admitted, ...group]);
    const withheld = changes.filter((change) => !wanted.has(change));
    return withheld.length === 0
      ? whole
      : whole.without(withheld.map((change) => [change, blamed.get(change) ?? new Skip('verify-failed', lastFailure)]));
  }

  async function admit(group: readonly string[]): Promise<void> {
    const trial = withAdmitted(group);
    // A change that needs one still withheld drops out of the trial, so the trial says nothing about it.
    const present = new Set(changesOf(trial));
    const tried = group.filter((change) => present.has(change));
    if (tried.length === 0) return;
    const failure = await failureOf(trial);
    if (failure === undefined) tried.forEach((change) => admitted.add(change));
    else if (tried.length === 1) blamed.set(tried[0]!, new Skip('verify-failed', failure));
    else for (const part of split(tried, whole, failure)) await admit(part);
  }

  for (let settled = -1; settled < admitted.size + blamed.size;) {
    settled = admitted.size + blamed.size;
    await admit(changes.filter((change) => !admitted.has(change) && !blamed.has(change)));
  }

  // With only the blamed withheld, the recipe itself words why it skips those that depend on them.
  let kept = blamed.size === 0 ? whole : whole.without(blamed);
  if ((await failureOf(kept)) !== undefined) kept = withAdmitted([]);
  // A recipe may answer a withheld change with a new one, which has yet to be searched.
  const failure = await failureOf(kept);
  if (failure === undefined) return kept;
  if (changesOf(kept).some((change) => !changes.includes(change))) return withoutFailures(kept, attempt);
  throw new Refusal(`--verify fails however few of the edits are kept.\n${failure}`);
}

/** Compilers and stack traces name the file at fault, so the changes in named files are tried last, and apart. */
function split<Rewrite extends Candidate<Rewrite>>(
  group: readonly string[],
  whole: Rewrite,
  failure: string,
): string[][] {
  const output = failure.replaceAll('\\', '/');
  const named = new Set(whole.rewritten.filter((site) => output.includes(site.file)).map((site) => site.change));
  const suspects = group.filter((change) => named.has(change));
  if (suspects.length > 0 && suspects.length < group.length)
    return [group.filter((change) => !named.has(change)), suspects];
  const middle = Math.ceil(group.length / 2);
  return [group.slice(0, middle), group.slice(middle)];
}

function fingerprint({ files }: Candidate): string {
  return files.reduce((hash, file) => hash.update(`${file.path}\0${file.after}\0`), createHash('sha256')).digest('hex');
}
