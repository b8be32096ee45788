import {
  keyName,
  type ClassFact,
  type FunctionFact,
  type FunctionNode,
  type LinkedUse,
  type Use,
} from '@unsingleton/analysis';
import type { CallExpression, Class, Node } from 'oxc-parser';
import { outermostFunction } from '../../../model/flow/functions.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import { declarationIn, isSuperCall } from '../../../syntax/nodes.js';
import type { Tree } from '../../../syntax/tree.js';
import { storageOf, type Storage } from '../checks/storage.js';
import { checkNotRunByBase, seesOwnThis, usesToBind } from '../checks/timing.js';
import type { InjectionContext } from '../context.js';
import { variablesNamed } from '../../../syntax/named-nodes.js';
import { dependenciesOf, distinct, type Demand, type Dependency } from '../types.js';
import { checkNothingHides, checkParameterCanFollow, chooseNames } from './function-host.js';
import { nameOf } from './host-of.js';
import { constructingAncestor, inheritedConstructor, type InheritedConstructor } from './inherited-constructor.js';
import { checkNotHidden, fieldsToMove, firstFieldNeeding, type InitialisedField } from './moved-fields.js';

export interface Field {
  /** With its prefix. */
  name: string;
  /** Whether a subclass reads it too. */
  isShared: boolean;
}

export interface Parameter {
  dependency: Dependency;
  name: string;
  /** Absent where only the constructor needs it. */
  field?: Field;
  /** Whether the field exists already, in this class or an ancestor. */
  isInherited: boolean;
}

/** All that is decided about one class, before any text is written. */
export interface ClassLayout {
  tree: Tree;
  node: Class;
  demands: readonly Demand[];
  parameters: Parameter[];
  /** How many parameters come before the new ones. */
  declared: number;
  storage?: Storage;
  ownConstructor?: FunctionNode;
  /** Set where a constructor has to be written. */
  inherited?: InheritedConstructor;
  superCall?: { statement: Node; call: CallExpression };
  /** The layout of the ancestor whose constructor `super` calls. */
  parent?: ClassLayout;
  toParent?: ParentArguments;
  moved: Map<FunctionFact, InitialisedField>;
  /** Where a method that now needs `this` is passed on without it. */
  unbound: Use[];
}

/** What a class passes to `super` besides the arguments that are written there. */
export interface ParentArguments {
  dependencies: Dependency[];
  /** By position. */
  values(referenceTo: (dependency: Dependency) => string): ReadonlyMap<number, string>;
}

/** The checks that hold whatever the new parameters are. Gives the number of parameters that come before those. */
export function checkConstructor(context: InjectionContext, owner: ClassFact): number {
  const tree = context.project.tree(owner.file);
  const constructor = owner.construct && tree.functionNode(owner.construct);
  if (constructor) checkParameterCanFollow(tree, owner, constructor);
  return owner.construct?.parameterCount ?? inheritedConstructor(context, owner).parameters.length;
}

/** Works out how a class keeps a dependency that is needed at these uses. Throws where one of them cannot have it. */
export function planFields(
  context: InjectionContext,
  owner: ClassFact,
  uses: readonly Use[],
): Pick<ClassLayout, 'storage' | 'moved' | 'unbound' | 'superCall' | 'inherited'> & {
  outside: LinkedUse[];
  isReadEarly: boolean;
} {
  const tree = context.project.tree(owner.file);
  const constructor = owner.construct && tree.functionNode(owner.construct);
  const inherited = constructor ? undefined : inheritedConstructor(context, owner);
  const needing = new Set(uses.map(memberAt).filter((fn) => fn !== owner.construct));
  const setsFirst = (each: Storage | Skip | undefined): boolean =>
    !(each instanceof Skip) &&
    each?.form === 'parameter-property' &&
    !tree.compiler.useDefineForClassFields &&
    uses.every(seesOwnThis);
  // Fields alone need nothing kept, but a parameter property lets them stay where they are.
  const isKept =
    [...needing].some(({ kind }) => kind !== 'initializer') ||
    (needing.size > 0 && tree.isTypeScript && setsFirst(attempt(() => storageOf(context, owner))));
  const storage = isKept ? storageOf(context, owner) : undefined;
  const outside = storage?.outside ?? [];
  checkNotRunByBase(context, owner, needing);
  const unbound = usesToBind(context, owner, needing, outside);

  const isSetFirst = setsFirst(storage);
  const moved = isSetFirst ? new Map<FunctionFact, InitialisedField>() : fieldsToMove(context, owner, needing);
  checkNotHidden(tree, owner, moved.values(), constructor, inherited?.parameters.map(({ name }) => name) ?? []);
  if (moved.size > 0 && storage?.isShown && !tree.compiler.useDefineForClassFields && tree.isTypeScript) {
    throw new Skip('field-would-show', `The fields of ${nameOf(owner)} would be set in another order.`);
  }
  const superCall = constructor && owner.parent ? findSuperCall(constructor) : undefined;
  if (constructor && owner.parent && !superCall && (storage || moved.size > 0)) {
    throw new Skip('used-before-set', `${nameOf(owner)} calls super inside another statement.`);
  }
  const isReadEarly = isSetFirst && firstFieldNeeding(context, owner, needing) >= 0;
  return { storage, moved, unbound, superCall, inherited, outside, isReadEarly };
}

function memberAt(use: Use): FunctionFact {
  return outermostFunction(use) as FunctionFact;
}

/**
 * `layouts` holds those of the ancestors, which are laid out first. Without `toParent`, the parent is passed the
 * dependencies that both need.
 */
export function layOutClass(
  context: InjectionContext,
  owner: ClassFact,
  demands: readonly Demand[],
  layouts: ReadonlyMap<ClassFact, ClassLayout>,
  toParent?: ParentArguments,
): ClassLayout {
  const tree = context.project.tree(owner.file);
  const node = tree.classNode(owner);
  const ownConstructor = owner.construct && tree.functionNode(owner.construct);
  const dependencies = distinct([...dependenciesOf(demands), ...(toParent?.dependencies ?? [])]);
  const declared = checkConstructor(context, owner);
  checkNothingHides(owner, ownConstructor ?? node, dependencies);
  const { outside, isReadEarly, ...fields } = planFields(
    context,
    owner,
    demands.map(({ use }) => use),
  );
  const { storage, moved, superCall, inherited } = fields;

  const ancestor = constructingAncestor(context, owner, (each) => layouts.has(each));
  const canForward = !ownConstructor || superCall?.call.arguments.every(({ type }) => type !== 'SpreadElement');
  const parent = ancestor && canForward ? layouts.get(ancestor) : undefined;
  const passed = toParent ?? (parent && commonArguments(parent, dependencies));
  const stored = dependenciesOf(
    demands.filter(({ use }) => memberAt(use) !== owner.construct && !moved.has(memberAt(use))),
  );
  const needsField = ({ key }: Dependency): boolean => stored.some((each) => each.key === key);
  const sharedField = ({ key }: Dependency): Field | undefined => {
    const field = parent?.parameters.find((each) => each.dependency.key === key)?.field;
    return field?.name[0] !== '#' && passed?.dependencies.some((each) => each.key === key) ? field : undefined;
  };
  const prefix = storage?.prefix ?? '';
  const isTaken = (name: string): boolean => inherited?.parameters.some((each) => each.name === name) ?? false;
  const isFieldTaken = (name: string): boolean =>
    isMemberName(context, owner, layouts, name) ||
    outside.some(({ path }) => path[0] === name) ||
    isMergedMember(tree, owner, name);
  // A method reads the field, so its variables may have the same name, unless it copies the field for a nested function.
  const copying = demands.flatMap(({ use }) => (seesOwnThis(use) ? [] : (tree.functionNode(memberAt(use)) ?? node)));
  // The compiler lets no field's value name a global that a parameter hides.
  const isGlobal = (name: string): boolean =>
    variablesNamed(tree, name, node).some((each) => !tree.scopes.lookup(name, each));
  const names = chooseNames(
    tree,
    [...(ownConstructor ? [ownConstructor] : []), ...moved.values(), ...copying],
    dependencies,
    (name, dependency) =>
      isTaken(name) ||
      isGlobal(name) ||
      (needsField(dependency) && !sharedField(dependency) && isFieldTaken(prefix + name)),
  );
  const parameters = dependencies.map((dependency): Parameter => {
    const name = names.get(dependency.key) as string;
    const kept = dependency.declared?.field;
    const shared = kept ? { name: kept, isShared: false } : sharedField(dependency);
    // An import may have the best name for the parameter, which leaves it free for the field.
    const best = prefix + (dependency.names[0] ?? name);
    const isImported = dependency.refersTo?.includes(dependency.names[0] ?? '') === true;
    const isBestFree = isImported && !isReadEarly && !isFieldTaken(best);
    const field =
      shared ?? (needsField(dependency) ? { name: isBestFree ? best : prefix + name, isShared: false } : undefined);
    if (field && !shared && isFieldTaken(field.name))
      throw new Skip('name-taken', `${nameOf(owner)} has a member \`${field.name}\` already.`);
    return { dependency, name, field, isInherited: shared !== undefined };
  });
  return { ...fields, tree, node, demands, parameters, declared, ownConstructor, parent, toParent: passed };
}

function commonArguments({ parameters, declared }: ClassLayout, own: readonly Dependency[]): ParentArguments {
  const positionOf = ({ key }: Dependency): number => parameters.findIndex((each) => each.dependency.key === key);
  const dependencies = own.filter((each) => positionOf(each) >= 0);
  return {
    dependencies,
    values: (referenceTo) => new Map(dependencies.map((each) => [declared + positionOf(each), referenceTo(each)])),
  };
}

export function findSuperCall({ body }: FunctionNode): ClassLayout['superCall'] {
  const statements: Node[] = body?.type === 'BlockStatement' ? body.body : [];
  const statement = statements.find(isSuperCall);
  return statement && { statement, call: statement.expression };
}

/** An interface with the name of a class declares more members for it. */
export function isMergedMember({ program }: Tree, owner: ClassFact, name: string): boolean {
  return program.body
    .map(declarationIn)
    .flatMap((node) => (node.type === 'TSInterfaceDeclaration' && node.id.name === owner.name ? node.body.body : []))
    .some((member) => 'key' in member && keyName(member.key, member.computed) === name);
}

/** Whether a new field must not have this name. A `#private` one only clashes within its class. */
function isMemberName(
  { hierarchy }: InjectionContext,
  owner: ClassFact,
  layouts: ReadonlyMap<ClassFact, ClassLayout>,
  name: string,
): boolean {
  return (name[0] === '#' ? [owner] : hierarchy.familyOf(owner)).some(
    (each) =>
      each.members.some((member) => member.name === name) ||
      each.instanceUses.some(({ path }) => path[0] === name) ||
      layouts.get(each)?.parameters.some(({ field }) => field?.name === name),
  );
}
