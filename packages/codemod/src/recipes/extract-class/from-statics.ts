import { ownMember, reachable, type Member } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { classModel } from '../../model/classes/class-model.js';
import { hasStatePerSubclass } from '../../model/classes/generated.js';
import { Skip } from '../../plan/skip-reasons.js';
import { checkNotLocked, listingOf } from '../../refactors/statics/reflection.js';
import { isWithin } from '../../syntax/edits.js';
import { freeName } from '../../syntax/names.js';
import { ownerOf, type Extraction } from './model.js';
import { canMove, isCode, routineOf, variableOf } from './static-members.js';
import type { Statics } from './statics.js';

/** Works out which static members of a class move, or throws a `Skip`. */
export function extractStatics(
  statics: Statics,
  state: readonly string[],
  names: Pick<Extraction, 'className' | 'instanceName'>,
): Extraction {
  const { tree } = statics.context;
  checkNotShared(statics, state);
  const all = statics.fact.members.filter((member) => member.static);
  const codeOf = (member: Member): Node | undefined => statics.homeOf(member);
  const needs = (member: Member): string[] =>
    statics.accesses.filter(({ node }) => isWithin(codeOf(member) ?? statics.node, node.start)).map(({ name }) => name);
  // A member can move where the private members that it needs can.
  let movable = all.filter((member) => state.includes(member.name) || canMove(statics, member));
  for (let count = Infinity; movable.length < count;) {
    count = movable.length;
    const isAvailable = (name: string): boolean =>
      all.filter((each) => each.name === name).every((each) => each.access === 'public' || movable.includes(each));
    const isWhole = (member: Member): boolean =>
      all.every((each) => each.name !== member.name || movable.includes(each));
    movable = movable.filter((member) => needs(member).every(isAvailable) && isWhole(member));
  }
  const users = reachable(state, (name) =>
    movable.filter((each) => isCode(each) && needs(each).includes(name)).map((each) => each.name),
  );
  const isPrivate = (name: string): boolean => (ownMember(statics.holder, name)?.access ?? 'public') !== 'public';
  const moving = reachable(users, (name) =>
    movable
      .filter((each) => each.name === name)
      .flatMap(needs)
      .filter(isPrivate),
  );
  const stuck = all.find((member) => state.includes(member.name) && !movable.includes(member));
  if (stuck)
    throw new Skip('unsupported-shape', `The first value of ${stuck.name} needs private members of the class.`);
  const members = movable.filter(({ name }) => moving.has(name));
  const fields = [...new Set([...members.filter((member) => !isCode(member)).map(({ name }) => name), ...state])];
  const extraction: Extraction = {
    tree,
    ...names,
    variables: fields.map((name) => variableOf(statics, name, state.includes(name))),
    routines: members
      .filter((member) => isCode(member) && !state.includes(member.name))
      .map((member) => routineOf(statics, member)),
    renamed: [],
  };
  const staying = statics.accesses.filter(({ name, node }) => !moving.has(name) && ownerOf(extraction, node));
  if (staying.some(({ node }) => ownerOf(extraction, node)?.kind === 'variable')) {
    throw new Skip('unsupported-shape', 'A first value needs the class itself.');
  }
  extraction.renamed = staying.map(({ node }) => ({ node: node.object, text: statics.holder.name }));
  exposeHidden(extraction);
  return extraction;
}

function checkNotShared(statics: Statics, state: readonly string[]): void {
  const { project } = statics.context;
  const uses = project.uses.usesOf(statics.holder);
  const isPerClass = uses.some(
    ({ use, path, receiver }) =>
      state.includes(path[0] ?? '') &&
      path.length === 1 &&
      use.to.role === 'assigned' &&
      (receiver || (statics.isExtended && use.viaThis)),
  );
  if (isPerClass || hasStatePerSubclass(classModel(project, statics.fact))) {
    throw new Skip('unsupported-shape', 'Its subclasses have static state of their own.');
  }
  checkNotLocked(project, statics.holder);
  if (listingOf(project, statics.holder) || statics.fact.decorated)
    throw new Skip('unsupported-shape', 'Code looks at the properties of the class itself.');
}

/** A `#name` that the old class still needs loses its `#`. */
function exposeHidden(extraction: Extraction): void {
  const all = [...extraction.variables, ...extraction.routines];
  for (const name of new Set(all.map(({ member }) => member).filter((member) => member[0] === '#'))) {
    const own = all.filter(({ member }) => member === name);
    const isNeeded = own.some(
      ({ isOffered, references }) => isOffered || references.some((node) => !ownerOf(extraction, node)),
    );
    const exposed = freeName([name.slice(1), `_${name.slice(1)}`], (each) => all.some(({ member }) => member === each));
    if (isNeeded) own.forEach((each) => (each.member = exposed));
  }
}
