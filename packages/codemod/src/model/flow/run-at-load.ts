import { NEW, remember, runsAtLoad, type Use } from '@unsingleton/analysis';
import type { Project } from '../../project/project.js';
import { holderOf, isClassFact, referencesTo, type Callee } from './call-sites.js';
import { ownerOf } from './functions.js';
import { moduleEscapesOf } from './outside-users.js';
import { perProject } from './per-project.js';

interface Users {
  /** The classes and functions whose code refers to it, and its subclasses. */
  owners: Callee[];
  /** The files that refer to it as they load, or where it cannot be told who does. */
  files: string[];
}

const known = perProject(() => new Map<Callee, Users>());

/** Whether loading one of these files may call a function or build a class. Any reference counts as a call. */
export function mayRunAtLoad(project: Project, callee: Callee, files: ReadonlySet<string>): boolean {
  const seen = new Set([callee]);
  for (const each of seen) {
    const users = remember(known(project), each, () => usersOf(project, each));
    if (users.files.some((file) => files.has(file))) return true;
    for (const owner of users.owners) if (files.has(owner.file)) seen.add(owner);
  }
  return false;
}

function usersOf(project: Project, callee: Callee): Users {
  const holder = holderOf(project, callee);
  if (!holder) return { owners: [], files: [callee.file] };
  const isNaming = ({ to, path, root }: Use): boolean =>
    to.role === 'extended' || (root.kind === 'module' && to.role === 'aliased' && path.length <= 1);
  // A method may be reached through whatever takes its class or object as a whole.
  const wholes =
    holder.member === undefined ? [] : project.uses.usesOf(holder.binding).filter(({ path }) => path.length === 0);
  const own = referencesTo(project, callee).filter(
    ({ path }) => !isClassFact(callee) || path.length === 0 || path[0] === NEW,
  );
  const uses = [...own, ...wholes]
    .map(({ use }) => use)
    .concat(moduleEscapesOf(project, holder.binding))
    .filter((use) => !isNaming(use));
  return {
    owners: [
      ...uses.flatMap((use) => ownerOf(use) ?? []),
      ...(isClassFact(callee) ? project.hierarchy.childrenOf(callee) : []),
    ],
    files: uses.filter(({ fn }) => runsAtLoad(fn)).map(({ file }) => file),
  };
}
