import { reachable, remember, runsAtLoad, usesWithin, type FunctionFact, type Use } from '@unsingleton/analysis';
import type { ClassElement } from 'oxc-parser';
import { memberAt } from '../../model/classes/class-model.js';
import { memberName } from '../../model/classes/members.js';
import { isWithin } from '../../syntax/edits.js';
import { listed } from '../../text.js';
import type { SingletonClass } from './singleton-class.js';

/** What a test gets in the place of the singleton. */
export interface FreshCode {
  /** For the notes: `A subclass`, `ConfigBehaviour`. */
  subject: string;
  /** The members that it runs. */
  members: readonly ClassElement[];
  /** The uses, in any file, that go on reaching the instance or the state of the singleton's own class. */
  sharedUses: readonly Use[];
}

/** Names all that a fresh class still shares with the rest of the program. */
export function sharedStateNotes(model: SingletonClass, fresh: FreshCode): string[] {
  const { project, tree, singleton, fact } = model;
  const { subject, members, sharedUses } = fresh;
  const ancestors = project.hierarchy.ancestorsOf(fact);
  const own = tree.facts.uses.filter(({ start }) => members.some((member) => isWithin(member, start)));
  const inherited = ancestors.flatMap(({ file, ...parent }) =>
    (project.facts(file)?.uses ?? []).filter(({ start, viaThis }) => isWithin(parent, start) && !viaThis),
  );

  const shared = new Set(sharedUses);
  const callees = new Map<FunctionFact, FunctionFact[]>();
  const calleeOf = ({ file, root, path }: Use): FunctionFact[] => {
    const end = path.findIndex((step) => step.endsWith('()'));
    const fn = project.linker.functionOf(file, { root, path: end < 0 ? path : path.slice(0, end) });
    return fn && !(fn.file === tree.file && isWithin(model.node, fn.start)) ? [fn] : [];
  };
  const reachedFrom = (uses: readonly Use[]): FunctionFact[] => [
    ...reachable(uses.flatMap(calleeOf), (fn) => remember(callees, fn, () => usesWithin(fn).flatMap(calleeOf))),
  ];
  const reached = reachedFrom([...own, ...inherited]);
  const users = [
    ...own.flatMap((use) =>
      shared.has(use) ? (memberName(memberAt(model, use.start) as ClassElement) ?? project.placeOf(use)) : [],
    ),
    ...inherited.flatMap((use) => (shared.has(use) && !runsAtLoad(use.fn) ? project.placeOf(use) : [])),
    ...reached.flatMap((fn) =>
      usesWithin(fn).some((use) => shared.has(use)) ? (nameOf(fn) ?? project.placeOf(fn)) : [],
    ),
  ];

  const inFile = new Set([...own, ...reached.filter(({ file }) => file === tree.file).flatMap(usesWithin)]);
  const roots = new Set([...inFile].map(({ root }) => root));
  const others = project.singletons.filter(
    (other) =>
      other.id !== singleton.id &&
      !singleton.accessors.some(({ registry }) => registry && registry.root === other.holder) &&
      ((other.kind === 'module-state' && other.holder && roots.has(other.holder)) ||
        other.accesses.some(({ use }) => inFile.has(use))),
  );
  const parents = project.singletons.filter((other) => other.class && ancestors.includes(other.class));
  return [
    ...(users.length > 0 ? [`${subject} still reaches the shared ${singleton.name} in ${listed(users)}.`] : []),
    ...parents
      .filter(({ staticState }) => staticState.length > 0)
      .map(({ name, staticState }) => `${subject} shares ${listed(staticState)}, which it inherits from ${name}.`),
    ...(others.some((other) => !parents.includes(other))
      ? [
          `${subject} still uses the shared ${listed(others.flatMap((other) => (parents.includes(other) ? [] : other.displayName)))}. Try inject or resettable.`,
        ]
      : []),
  ];
}

function nameOf({ name, class: owner, kind }: FunctionFact): string | undefined {
  if (!owner?.name) return name === 'default' ? undefined : name;
  return kind === 'constructor' ? `new ${owner.name}` : `${owner.name}.${name}`;
}
