import { CALL, NEW, unwrap, type Accessor } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { ProjectSingleton } from '../../../project/linked-files.js';
import type { Project } from '../../../project/project.js';
import { isReset } from '../accessor/memo.js';
import { AccessorParts, writtenIn, type AccessorPart } from '../accessor/parts.js';
import { untrackedUseOf } from '../accessor/users.js';
import { cannotDelete } from '../cannot-delete.js';

/** The parts that move to the services. Throws for a kind of singleton that cannot. */
export function partsOf(project: Project, singleton: ProjectSingleton): AccessorParts {
  const { accessors, accesses, holder, parked, displayName } = singleton;
  if (parked) throw cannotDelete('It is kept on the global object, where any script may look.');
  if (singleton.kind === 'exported-instance' && holder) {
    if (holder.reassigned || !(holder.topLevel || holder.declaration === 'export') || !holder.exported)
      throw cannotDelete(`${displayName} is not an exported constant of its own.`);
    const parts = new AccessorParts(project, singleton, [{ holder, path: [] }], [], () => false);
    const built = unwrap(writtenIn(parts.slot).value ?? (parts.slot.declaration as Node));
    if (built.type === 'NewExpression' || built.type === 'CallExpression') return parts;
    throw cannotDelete(`${displayName} is not built by a \`new\` or a call.`);
  }
  const isPlain = ({ storage, perClass }: Accessor): boolean =>
    !perClass && (storage.kind === 'place' || (storage.kind === 'wrapper' && accessors.length === 1));
  if (!accessors.every(isPlain) || accesses.some(({ receiver }) => receiver))
    throw cannotDelete(
      `${displayName} is kept by a base class, a decorator or a registry, or is reached through subclasses.`,
    );
  if (!singleton.class && accessors.some(({ entries }) => entries.some(({ path }) => path[0] === NEW)))
    throw cannotDelete(`${displayName} is a constructor function that gives its first object.`);
  // A constructor that hands out the first object stays where it is, and takes the slot from its `deps`.
  const entries = accessors.flatMap(({ storage, entries: own }) =>
    storage.kind === 'place' ? own.filter(({ path }) => path[0] !== NEW) : [],
  );
  const isCalledOnly = (part: AccessorPart, parts: AccessorParts): boolean =>
    parts.mentionsOf(part).every(({ use, depth }) => use.path[depth] === CALL && use.path.length === depth + 1) &&
    !project.uses.usesOf(part.binding).some(({ use }) => use.to.key === part.name) &&
    !untrackedUseOf(project, [part.binding], part.name) &&
    project.modules.mockersOf(singleton.file).length === 0;
  const isPlainReset = (part: AccessorPart, parts: AccessorParts): boolean =>
    isReset(parts, part) && isCalledOnly(part, parts);
  return new AccessorParts(
    project,
    singleton,
    accessors.flatMap(({ slots }) => slots),
    entries,
    isPlainReset,
  );
}
