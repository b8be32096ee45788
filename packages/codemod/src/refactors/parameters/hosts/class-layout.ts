import { keyName, type ClassFact, type FunctionFact, type FunctionNode, type Use } from '@unsingleton/analysis';
import type { CallExpression, Class, Node } from 'oxc-parser';
import { outermostFunction } from '../../../model/flow/functions.js';
import { Skip } from '../../../plan/skip-reasons.js';
import { declarationIn, isSuperCall } from '../../../syntax/nodes.js';
import type { Tree } from '../../../syntax/tree.js';
import { hasName } from '../access-demand.js';
import { chooseStorage, type Storage } from '../checks/storage.js';
import { checkNotRunByBase, seesOwnThis, usesToBind } from '../checks/timing.js';
import { exposureOf } from '../checks/visibility.js';
import type { InjectionContext } from '../context.js';
import { dependenciesOf, type Demand, type Dependency } from '../types.js';
import { checkParameterCanFollow, checkTypesAreVisible, chooseNames, isTopLevelName } from './function-host.js';
import { constructingAncestor, inheritedConstructor, type InheritedConstructor } from './inherited-constructor.js';
import { checkNotHidden, fieldsToMove, type InitialisedField } from './moved-fields.js';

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
  /** Whether the field is an ancestor's. */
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
  moved: Map<FunctionFact, InitialisedField>;
  /** Where a method that now needs `this` is passed on without it. */
  unbound: Use[];
}

/** `layouts` holds those of the ancestors, which are laid out first. */
export function layOutClass(
  context: InjectionContext,
  owner: ClassFact,
  demands: readonly Demand[],
  layouts: ReadonlyMap<ClassFact, ClassLayout>,
): ClassLayout {
  const tree = context.project.tree(owner.file);
  const node = tree.classNode(owner);
  const constructor = owner.construct && tree.functionNode(owner.construct);
  const dependencies = dependenciesOf(demands);
  if (constructor) checkParameterCanFollow(constructor, dependencies);
  else checkTypesAreVisible(node, dependencies);
  const inherited = constructor ? undefined : inheritedConstructor(context, owner);
  const memberOf = ({ use }: Demand): FunctionFact => outermostFunction(use) as FunctionFact;
  const needing = new Set(demands.map(memberOf).filter((fn) => fn !== owner.construct));
  const stored = demands.filter((demand) => !['constructor', 'initializer'].includes(memberOf(demand).kind));
  const exposure = stored.length > 0 ? exposureOf(context, owner) : undefined;
  const storage = exposure && chooseStorage(context, owner, exposure);
  const outside = exposure?.members ?? [];
  checkNotRunByBase(context, owner, needing);
  const unbound = usesToBind(context, owner, needing, outside);

  const isSetFirst =
    storage?.form === 'parameter-property' &&
    !tree.compiler.useDefineForClassFields &&
    demands.every(({ use }) => seesOwnThis(use));
  const moved = isSetFirst ? new Map<FunctionFact, InitialisedField>() : fieldsToMove(context, owner, needing);
  checkNotHidden(moved.values(), constructor, inherited?.parameters.map(({ name }) => name) ?? []);
  if (moved.size > 0 && storage?.isShown && !tree.compiler.useDefineForClassFields && tree.isTypeScript) {
    throw new Skip('field-would-show', 'Its fields would be set in another order.');
  }
  const superCall = constructor && node.superClass ? findSuperCall(constructor) : undefined;
  if (constructor && node.superClass && !superCall && (storage || moved.size > 0)) {
    throw new Skip('unsupported-shape', 'Its call of super is inside another statement.');
  }

  const ancestor = constructingAncestor(context, owner, (each) => layouts.has(each));
  const canForward = !constructor || superCall?.call.arguments.every(({ type }) => type !== 'SpreadElement');
  const parent = ancestor && canForward ? layouts.get(ancestor) : undefined;
  const needsField = ({ key }: Dependency): boolean =>
    demands.some(
      (demand) =>
        dependenciesOf([demand]).some((each) => each.key === key) &&
        memberOf(demand) !== owner.construct &&
        !moved.has(memberOf(demand)),
    );
  const sharedField = (dependency: Dependency): Field | undefined => {
    const field = parent?.parameters.find((each) => each.dependency.key === dependency.key)?.field;
    return field?.name[0] === '#' ? undefined : field;
  };
  const isUsed = hasName(tree, node);
  const prefix = storage?.prefix ?? '';
  const isTaken = (name: string): boolean =>
    isUsed(name) || isTopLevelName(tree, name) || (inherited?.parameters.some((each) => each.name === name) ?? false);
  const isFieldTaken = (name: string): boolean =>
    isMemberName(context, owner, layouts, name) ||
    outside.some(({ path }) => path[0] === name) ||
    isMergedMember(tree, owner, name);
  const names = chooseNames(
    dependencies,
    (name, dependency) =>
      isTaken(name) || (needsField(dependency) && !sharedField(dependency) && isFieldTaken(prefix + name)),
  );
  const parameters = dependencies.map((dependency): Parameter => {
    const name = names.get(dependency.key) as string;
    const shared = sharedField(dependency);
    const field = shared ?? (needsField(dependency) ? { name: prefix + name, isShared: false } : undefined);
    return { dependency, name, field, isInherited: shared !== undefined };
  });
  const declared = owner.construct?.parameterCount ?? inherited?.parameters.length ?? 0;
  return {
    tree,
    node,
    demands,
    parameters,
    declared,
    storage,
    ownConstructor: constructor,
    inherited,
    superCall,
    parent,
    moved,
    unbound,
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
