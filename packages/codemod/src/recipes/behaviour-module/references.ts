import { globalName, groupBy, NEW, reachable, runsAtLoad, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { inheritedFrom, staticsNamed, type ClassReference } from '../../model/classes/class-model.js';
import { detachedUsesOf } from '../../model/classes/detached.js';
import { hasStatePerSubclass } from '../../model/classes/generated.js';
import {
  functionOf,
  isHidden,
  isStatic,
  isStaticArrow,
  isStaticInitializer,
  memberName,
} from '../../model/classes/members.js';
import { Skip } from '../../plan/skip-reasons.js';
import { checkMoveKeepsMeaning } from '../../refactors/move.js';
import { isSlotName } from '../../refactors/statics/own-fields.js';
import { beginBody, describe, receiverOf } from '../../refactors/statics/receiver.js';
import { checkNameIsVisible, className, outerName } from '../../refactors/statics/singleton-class.js';
import type { Edit } from '../../syntax/edits.js';
import { outermostWrapper, topStatement } from '../../syntax/tree.js';
import { canUseReceiver, dependsOnThis } from './division.js';
import { movedMembers, type Split } from './split.js';

/**
 * What a reference in the moved code is to mean: the new class, the class that its member was called on, or the
 * singleton's class.
 */
type Target = 'behaviour' | 'receiver' | 'singleton';

export interface Retargeting {
  edits: Edit[];
  /** The references that go on to reach the singleton's class. */
  left: ClassReference[];
  /** The moved fields that others assign on the singleton's class, while the new class names itself to read them. */
  needAccessors: string[];
}

export function retarget(split: Split): Retargeting {
  const { model, isMovedAt, movedStatics } = split;
  const { tree } = model;
  // A local name for the class follows what it was given.
  const references = model.references.filter(
    ({ node, form }) => isMovedAt(node.start) && !(form === 'receiver' && node.type === 'Identifier'),
  );
  const fields = [...movedStatics].filter((name) => name[0] !== '#' && !staticsNamed(model, name).some(functionOf));
  const assignable = fields.filter((name) => isAssignable(split, name));
  const onThis = fields.filter((name) => references.some((each) => each.names.includes(name) && followsCaller(each)));

  // `Flags.level = 2` makes a field of `Flags`, which only `this.level` finds. That needs every user to have a `this`.
  const isPossible = (wanted: ReadonlySet<string>): boolean =>
    ![...wanted].some((name) => name[0] === '#') &&
    references.every(
      (each) =>
        !each.names.some((name) => wanted.has(name) && movedStatics.has(name)) ||
        runsEarly(each) ||
        canFollowCaller(split, each),
    );
  // Where only static members use the state, they all say `this`, which is the shortest.
  const isStaticOnly = split.movedState.length > 0 && references.every(({ host }) => isStatic(host));
  const all = isStaticOnly ? [[...movedStatics].filter((name) => name[0] !== '#')] : [];
  const dynamic =
    [...all, [...assignable, ...onThis]].map((names) => dynamicNames(split, references, names)).find(isPossible) ??
    dynamicNames(split, references, []);
  const byTarget = groupBy(references, (reference) => targetOf(split, reference, dynamic));
  const [lexical = [], received = [], left = []] = (['behaviour', 'receiver', 'singleton'] as const).map((each) =>
    byTarget.get(each),
  );

  const whole = ({ node, form, access }: ClassReference): Node =>
    form === 'name' || !access ? node : outermostWrapper(node);
  const outer = outerNames(split, left, [...lexical, ...received]);
  return {
    edits: [
      ...lexical.map((reference) => tree.replace(whole(reference), split.name)),
      ...received.flatMap((reference) => retypeReceiver(split, reference)),
      ...[
        ...groupBy(
          received.filter(({ form }) => form === 'name'),
          ({ host }) => host,
        ),
      ].flatMap(([host, own]) => {
        const receiver = receiverOf(
          model,
          host,
          own.map(({ node }) => node),
          split.name,
        );
        return [...beginBody(model, host, receiver), ...own.map(({ node }) => tree.replace(node, receiver.at(node)))];
      }),
      ...left.filter(({ form }) => form !== 'name').map((reference) => tree.replace(whole(reference), outer.name)),
      ...outer.edits,
    ],
    left,
    needAccessors: assignable.filter((name) => lexical.some((each) => each.names.includes(name) && !runsEarly(each))),
  };
}

/** The moved members that have to be reached through the class that is at work, since they depend on which that is. */
function dynamicNames(split: Split, references: readonly ClassReference[], wanted: readonly string[]): Set<string> {
  const { model, stubbed, movedStatics, movedState } = split;
  const methods = movedMembers(split).filter(
    (member) => isStatic(member) && functionOf(member) && !isStaticArrow(member),
  );
  const builds = movedState.length > 0 || model.fact.constructorAccess !== 'public';
  // What is inherited may call back into the state, or assign a field on the class that is at work.
  const inherited = references
    .flatMap(({ names }) => (movedState.length > 0 ? names : []))
    .filter((name) => inheritedFrom(model.project, model.fact, name));
  const starts = [
    ...wanted,
    ...inherited,
    ...(builds ? [NEW] : []),
    ...[...stubbed.keys()].filter((name) => movedStatics.has(name)),
    ...methods.filter((member) => dependsOnThis(model, member)).flatMap((member) => memberName(member) ?? []),
  ];
  return reachable(starts, (name) =>
    references
      .filter(({ host, names }) => names.includes(name) && methods.includes(host))
      .flatMap(({ host }) => memberName(host) ?? []),
  );
}

function targetOf(split: Split, reference: ClassReference, dynamic: ReadonlySet<string>): Target {
  const { model, movedStatics, stubbed } = split;
  const { form, names, host, node } = reference;
  const where = describe(model, host);
  const own = names.filter(
    (name) => movedStatics.has(name) || staticsNamed(model, name).length > 0 || isSlotName(model, name),
  );
  const moved = own.filter((name) => movedStatics.has(name));
  if (moved.length > 0 && moved.length < own.length)
    throw new Skip('unsupported-shape', `${where} takes ${own.join(' and ')} from the class at once.`);
  const { parent } = node;
  if (
    form === 'name' &&
    parent?.type === 'BinaryExpression' &&
    parent.operator === 'instanceof' &&
    parent.right === node
  )
    // A static with a computed name may be `Symbol.hasInstance`.
    return model.members.some((each) => isStatic(each) && 'computed' in each && each.computed)
      ? 'singleton'
      : 'behaviour';

  if (own.length > moved.length) {
    if (followsCaller(reference) && (model.isExtended || hasStatePerSubclass(model))) {
      const reason = model.isExtended ? 'shared-through-subclass' : 'state-elsewhere';
      if (split.guards.isGuardAt(node.start)) return 'receiver';
      throw new Skip(reason, `${where} looks for ${own[0]} on the class that it was called on.`);
    }
    return 'singleton';
  }
  if (runsEarly(reference)) return form === 'name' ? 'behaviour' : 'receiver';
  const isDynamic = names.some((name) => dynamic.has(name));
  const isLexicalField = moved.some(
    (name) => name[0] === '#' || (!dynamic.has(name) && !staticsNamed(model, name).some(functionOf)),
  );
  if (followsCaller(reference)) {
    if (!isLexicalField) return 'receiver';
    if (moved.length < names.length || isDynamic)
      throw new Skip('meaning-changes', `${where} takes ${names.join(' and ')} from the class at once.`);
    if (
      form === 'this' &&
      moved.some((name) => name[0] !== '#') &&
      detachedUsesOf(model, memberName(host) ?? '').length > 0
    )
      throw new Skip('meaning-changes', `${where} may be given another \`this\`, and reads ${moved[0]} from it.`);
    if (model.isExtended && moved.some((name) => name[0] !== '#'))
      throw new Skip('shared-through-subclass', `${where} reaches ${moved[0]} through \`this\`.`);
    return 'behaviour';
  }
  if (!isDynamic) return moved.length > 0 && moved.length === names.length ? 'behaviour' : 'singleton';
  if (isLexicalField)
    throw new Skip('meaning-changes', `${where} needs the class that it was called on to reach ${moved[0]}.`);
  if (canFollowCaller(split, reference)) return 'receiver';
  const stub = moved.flatMap((name) =>
    staticsNamed(model, name).some(functionOf) ? [] : (stubbed.get(name) ?? []),
  )[0];
  if (stub)
    throw new Skip(
      'own-members-matter',
      `${model.project.placeOf(stub)} replaces ${moved[0]} on ${model.binding.name}.`,
    );
  if (names.includes(NEW) && model.fact.constructorAccess !== 'public')
    throw new Skip('protected-member', `${where} calls the ${model.fact.constructorAccess} constructor.`);
  return 'singleton';
}

function runsEarly({ host, use }: ClassReference): boolean {
  return isStaticInitializer(host) && runsAtLoad(use.fn);
}

/** The `this` of a static field's value is the class that declares it, whoever calls. */
function followsCaller({ form, host }: ClassReference): boolean {
  return form !== 'name' && !isStaticArrow(host) && !isStaticInitializer(host);
}

function canFollowCaller({ model }: Split, reference: ClassReference): boolean {
  return followsCaller(reference) || canUseReceiver(model, reference.host);
}

/** Whether code that does not move may put another value into a moved field. A test may do so with public state. */
function isAssignable({ model, movedState, isMovedAt, stubbed }: Split, name: string): boolean {
  const { project, binding, tree, fact } = model;
  const [member] = staticsNamed(model, name);
  if (!member || (movedState.includes(name) && !isHidden(member) && !('readonly' in member && member.readonly)))
    return true;
  const assigns = ({ use, path }: { use: Use; path: string[] }): boolean =>
    path.length === 0
      ? globalName(use.to.into) === 'Object.assign'
      : path.join() === name && use.to.role === 'assigned';
  const inherited = project.hierarchy
    .ancestorsOf(fact)
    .flatMap((each) => (each.binding ? project.uses.usesOf(each.binding) : []));
  return (
    stubbed.has(name) ||
    inherited.some((each) => each.use.viaThis && assigns(each)) ||
    project.uses
      .usesOf(binding)
      .some((each) => assigns(each) && !(each.use.file === tree.file && isMovedAt(each.use.start)))
  );
}

/** `new.target` has the type of the class that it stands in, which lacks the statics that stay. */
function retypeReceiver({ model, guards }: Split, { node }: ClassReference): Edit[] {
  const { tree } = model;
  if (!tree.isTypeScript || node.type !== 'MetaProperty' || !guards.isGuardAt(node.start)) return [];
  return [tree.replace(node, `(new.target as unknown as typeof ${className(model)})`)];
}

/** Makes sure that the moved code can still name the singleton's class, which a class expression only names inside. */
function outerNames(
  split: Split,
  left: readonly ClassReference[],
  rewritten: readonly ClassReference[],
): { name: string; edits: Edit[] } {
  const { model, isMovedAt, guards } = split;
  const { tree, node } = model;
  const inner = node.type === 'ClassExpression' && node.id ? tree.scopes.resolve(node.id) : undefined;
  const named = (inner ? tree.scopes.referencesTo(inner) : []).filter(
    (each) => isMovedAt(each.node.start) && !rewritten.some((reference) => reference.node === each.node),
  );
  const isNeeded = left.length + named.length + guards.edits.length > 0;
  const { name, edits } = isNeeded ? outerName(model) : { name: className(model), edits: [] };
  const renamed = named.filter((each) => each.kind === 'value' && each.node.name !== name).map((each) => each.node);
  for (const each of [...renamed, ...left.map((reference) => reference.node)]) checkNameIsVisible(model, name, each);
  // A declaration makes the name visible as a type too.
  const handled = new Set<Node>(
    [...rewritten, ...named.filter(({ kind }) => kind === 'value' || edits.length > 0)].map((each) => each.node),
  );
  for (const member of movedMembers(split)) {
    checkMoveKeepsMeaning(tree, member, describe(model, member), {
      at: topStatement(node),
      alongside: node.typeParameters ? [node.typeParameters] : [],
      keepsThis: true,
      isRewritten: (each) =>
        handled.has(each) || !isMovedAt(each.start) || !('name' in each) || each.name !== node.id?.name,
    });
  }
  return { name, edits: [...edits, ...renamed.map((each) => tree.replace(each, name))] };
}
