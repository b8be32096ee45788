import { ownMember, reachable, type Member } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { memberAt, type ClassModel } from '../../model/classes/class-model.js';
import { hasStatePerSubclass } from '../../model/classes/generated.js';
import { isStaticInitializer } from '../../model/classes/members.js';
import { listingOf } from '../../model/classes/reflection.js';
import { hasNoEffect } from '../../model/flow/purity.js';
import { Skip } from '../../plan/skip-reasons.js';
import { checkNotLocked } from '../../refactors/statics/sharing.js';
import { isWithin } from '../../syntax/edits.js';
import { freeName } from '../../syntax/names.js';
import { someBelow } from '../../syntax/nodes.js';
import { ownThisIn } from '../../syntax/references.js';
import { declarationsOf } from '../../syntax/scopes.js';
import { outermostWrapper } from '../../syntax/tree.js';
import { fillTest } from './fills.js';
import { isMoved, ownerOf, type ClassNames, type Extraction, type Moved } from './model.js';
import { canMove, isCode, routineOf, variableOf } from './static-members.js';
import { accessesTo, staticAccesses } from './statics.js';

/** Works out which static members of a class move, or throws a `Skip`. */
export function extractStatics(model: ClassModel, state: readonly string[], names: ClassNames): Extraction {
  const { tree } = model;
  checkNotShared(model, state);
  const later = tree.program.body.filter(({ start }) => start > model.node.start);
  const accesses = staticAccesses(model);
  const all = model.fact.members.filter((member) => member.static);
  const needs = (member: Member): string[] =>
    accesses
      .filter(({ node }) => isWithin(memberAt(model, member.start) ?? model.node, node.start))
      .map(({ name }) => name);
  // A member can move where the private members that it needs can.
  let movable = all.filter((member) => state.includes(member.name) || canMove(model, accesses, member));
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
  const isPrivate = (name: string): boolean => (ownMember(model.binding, name)?.access ?? 'public') !== 'public';
  const moving = reachable(users, (name) =>
    movable
      .filter((each) => each.name === name)
      .flatMap(needs)
      .filter(isPrivate),
  );
  const stuck = all.find((member) => state.includes(member.name) && !movable.includes(member));
  if (stuck) throw new Skip('load-order', `The first value of ${stuck.name} needs private members of the class.`);
  const members = movable.filter(({ name }) => moving.has(name));
  const fields = [...new Set([...members.filter((member) => !isCode(member)).map(({ name }) => name), ...state])];
  const extraction: Extraction = {
    tree,
    ...names,
    variables: fields.map((name) => variableOf(model, accesses, name, state.includes(name))),
    routines: members
      .filter((member) => isCode(member) && !state.includes(member.name))
      .map((member) => routineOf(model, accesses, member)),
    fills: [],
    renamed: [],
  };
  const staying = accesses.filter(({ name, node }) => !moving.has(name) && ownerOf(extraction, node));
  if (staying.some(({ node }) => ownerOf(extraction, node)?.kind === 'variable')) {
    throw new Skip('load-order', `A first value needs ${model.binding.name} itself.`);
  }
  extraction.renamed = staying.map(({ node }) => ({ node: node.object, text: model.binding.name }));
  addFills(model, extraction, later);
  exposeHidden(extraction);
  return extraction;
}

/** The new class stands above the old one, so a fill moves up. It can where it passes and needs nothing but the state. */
function addFills(model: ClassModel, extraction: Extraction, later: Node[]): void {
  const { project, tree, binding, members } = model;
  const { variables, routines } = extraction;
  const accesses = staticAccesses(model, later);
  const names = (node: Node, { member }: Moved): boolean => accessesTo(accesses, member).includes(node);
  const isFill = fillTest(project, tree, variables, routines, names);
  const moved = [...variables, ...routines];
  const isMovedAccess = (node: Node): boolean =>
    moved.some((each) => node.parent && names(outermostWrapper(node).parent as Node, each));
  const isReady = (code: Node): boolean =>
    ownThisIn(code).every(isMovedAccess) &&
    tree.scopes.freeReferencesIn(code).every(({ node, variable, kind }) => {
      if (kind === 'type' || !variable) return true;
      return node.name === binding.name
        ? isMovedAccess(node)
        : declarationsOf(variable).every(({ start }) => start < model.node.start);
    });
  const runBy = (fill: Node): Node[] => [
    ...reachable([fill], (code) =>
      routines.flatMap((each) =>
        accessesTo(accesses, each.member).some(({ start }) => isWithin(code, start)) ? each.fn : [],
      ),
    ),
  ];
  const readsState = (code: Node): boolean => someBelow(code, (node) => moved.some((each) => names(node, each)), false);
  const isHome = (node: Node): boolean => moved.some(({ home }) => home === node);
  for (const code of [...members.filter(isStaticInitializer).filter((each) => !isHome(each)), ...later]) {
    if (isFill(code) && runBy(code).every(isReady)) extraction.fills.push(code);
    else if (!hasNoEffect(code) || readsState(code)) break;
  }
  const inFills = (node: Node): boolean => extraction.fills.some((fill) => isWithin(fill, node.start));
  for (const each of moved)
    each.references = [...new Set([...each.references, ...accessesTo(accesses, each.member).filter(inFills)])];
}

function checkNotShared(model: ClassModel, state: readonly string[]): void {
  const { project } = model;
  const uses = project.uses.usesOf(model.binding);
  const isPerClass = uses.some(
    ({ use, path, receiver }) =>
      state.includes(path[0] ?? '') &&
      path.length === 1 &&
      use.to.role === 'assigned' &&
      (receiver || (model.isExtended && use.viaThis)),
  );
  if (isPerClass || hasStatePerSubclass(model)) {
    throw new Skip(
      'shared-through-subclass',
      `The subclasses of ${model.binding.name} have static state of their own.`,
    );
  }
  checkNotLocked(project, model.binding);
  if (listingOf(project, model.binding, state) || model.fact.decorated)
    throw new Skip('members-listed', `Code looks at the properties of ${model.binding.name} itself.`);
}

/** A `#name` that the old class still needs loses its `#`. */
function exposeHidden(extraction: Extraction): void {
  const all = [...extraction.variables, ...extraction.routines];
  for (const name of new Set(all.map(({ member }) => member).filter((member) => member[0] === '#'))) {
    const own = all.filter(({ member }) => member === name);
    const isNeeded = own.some(
      ({ isOffered, references }) => isOffered || references.some((node) => !isMoved(extraction, node)),
    );
    const exposed = freeName([name.slice(1), `_${name.slice(1)}`], (each) => all.some(({ member }) => member === each));
    if (isNeeded) own.forEach((each) => (each.member = exposed));
  }
}
