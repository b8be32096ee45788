import type { ClassFact, Singleton } from '@unsingleton/analysis';
import { NEW, type Use } from '@unsingleton/analysis';
import type { Class, MethodDefinition, Node } from 'oxc-parser';
import { insertMember, removeKeepingComments, removeWithComments } from '../../edit/blocks.js';
import { exportDeclaration } from '../../edit/export-declaration.js';
import { accessKeyword, changeAccess } from '../../edit/modifiers.js';
import { codeFor } from '../../edit/template.js';
import type { ConstructorGuards } from '../../model/classes/constructor-guards.js';
import { constructorGuards } from '../../model/classes/constructor-guards.js';
import { behaviourOf } from '../../model/classes/generated.js';
import { expectsError } from '../../plan/expected-errors.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import type { Edit } from '../../syntax/edits.js';
import { isWithin } from '../../syntax/edits.js';
import { constructorsOf } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { topStatement } from '../../syntax/tree.js';
import { keepBranch, removeGate } from './lift-guards.js';
import { checkNotReentered, ownConstructions, takeOverGuards } from './move-store.js';

/** The edits after which `new` builds an independent object. None where it does already. Throws a `Skip`. */
export function openEdits(singleton: Singleton, project: Project): Edit[] {
  const classes = new Set(singleton.accessors.flatMap(({ instanceClass }) => instanceClass ?? []));
  if (classes.size === 0 && singleton.class) classes.add(singleton.class);
  if (classes.size === 0)
    throw new Skip('no-class', `What ${singleton.displayName} hands out is of no class that the project declares.`);
  return [...classes].flatMap((owner) => openClass(project, singleton, owner));
}

function openClass(project: Project, singleton: Singleton, owner: ClassFact): Edit[] {
  if (owner.abstract) throw new Skip('unsupported-shape', `${owner.name} is abstract.`);
  if (singleton.accessors.some(({ storage }) => storage.kind === 'decorator'))
    throw new Skip('shared-through-new', `A decorator makes \`new ${owner.name}\` return the instance.`);
  const behaviour = behaviourOf(project, owner);
  const inMixin = behaviour && constructorGuards(project, singleton, behaviour);
  if (inMixin && inMixin.guards.length + inMixin.stores.length > 0)
    throw new Skip('state-elsewhere', `${behaviour.name} guards or fills the slot.`);
  const tree = project.tree(owner.file);
  const node = tree.classNode(owner);
  const constructors = constructorsOf(node);
  const unguarded = removeGuards(project, singleton, owner);
  const exported = owner.file === singleton.file ? exportClass(project, tree, owner, node) : [];
  const widened = constructors.flatMap((each) => changeAccess(tree, node, each, 'public'));
  if (widened.length > 0) checkNewIsNotExpectedToFail(project, owner);
  const [only, ...overloads] = constructors;
  if (
    only &&
    overloads.length === 0 &&
    unguarded.length + widened.length > 0 &&
    isLeftEmpty(tree, node, only, unguarded)
  ) {
    const elsewhere = unguarded.filter(({ start }) => !isWithin(only, start));
    return [removeWithComments(tree, only), ...elsewhere, ...exported];
  }
  const inherited = project.linker.lineage(owner).find(({ construct }) => construct);
  if (inherited && inherited !== owner && inherited.constructorAccess !== 'public') {
    if (inherited.construct?.parameterCount) {
      throw new Skip(
        'unsupported-shape',
        `${owner.name} inherits the protected constructor of ${inherited.name ?? 'its parent'}.`,
      );
    }
    const code = codeFor(tree)`${accessKeyword(tree, node, 'public')}constructor() {\n\tsuper();\n}`;
    const after = node.body.body.findLast((each) => each.type === 'PropertyDefinition' && !each.static);
    return [...insertMember(tree, node, code, { after, apart: true }), ...exported];
  }
  return [...widened, ...unguarded, ...exported];
}

/** Only makes the constructor public and exports the class. None where it would take more to build an object. */
export function accessEdits(project: Project, singleton: Singleton, owner: ClassFact): Edit[] {
  const { guards, stores } = constructorGuards(project, singleton, owner);
  const tree = project.tree(owner.file);
  const node = tree.classNode(owner);
  const exported = exportClass(project, tree, owner, node);
  if (guards.length + stores.length > 0 || (exported.length === 0 && !owner.binding?.exported)) return [];
  checkNewIsNotExpectedToFail(project, owner);
  return [...constructorsOf(node).flatMap((each) => changeAccess(tree, node, each, 'public')), ...exported];
}

function checkNewIsNotExpectedToFail(project: Project, { binding }: ClassFact): void {
  const hushed = (binding ? project.uses.usesOf(binding) : []).find(
    ({ use, path }) => ((path[0] === NEW && !use.aliased) || use.to.role === 'extended') && expectsError(project, use),
  );
  if (hushed)
    throw new Skip(
      'expected-type-error',
      `${project.placeOf(hushed.use)} builds ${binding?.name} under a @ts-expect-error.`,
    );
}

/** Takes the guards and the storing of `this` out of a constructor. */
function removeGuards(project: Project, singleton: Singleton, owner: ClassFact): Edit[] {
  const found = constructorGuards(project, singleton, owner);
  const { guards, stores, slotStarts, lastReturn } = found;
  const tree = project.tree(owner.file);
  const returns = owner.construct?.returns.filter(({ kind }) => kind !== 'empty') ?? [];
  const isEntry = singleton.accessors.some(({ entries }) => entries.some(({ fn }) => fn && fn === owner.construct));
  if (isEntry && (stores.length === 0 || returns.length > guards.length + (lastReturn ? 1 : 0))) {
    throw new Skip('shared-through-new', `The constructor of ${owner.name} returns the instance.`);
  }
  if (guards.length + stores.length === 0) return [];
  const constructions = ownConstructions(project, singleton, owner);
  if (stores.length > 0) checkNotReentered(project, singleton, owner, found);
  const removals = [
    ...stores.map((store) => removeKeepingComments(tree, storeStatement(tree, store))),
    ...guards.flatMap((guard) => removeGate(project, owner, guard)),
    ...[...slotStarts, ...(lastReturn ? [lastReturn] : [])].map((statement) => removeKeepingComments(tree, statement)),
  ];
  const branches = conditions(tree, found).map(({ statement, kept }) =>
    kept ? keepBranch(tree, statement, kept, removals) : removeKeepingComments(tree, statement),
  );
  return [
    ...branches,
    ...removals.filter(({ start }) => !branches.some((branch) => isWithin(branch, start))),
    ...constructions.flatMap((construction) => takeOverGuards(project, singleton, found, construction)),
  ];
}

function storeStatement(tree: Tree, store: Use): Node {
  const statement = tree.nodeOf(store).parent?.parent;
  if (statement?.type === 'ExpressionStatement') return statement;
  throw new Skip(
    'unsupported-shape',
    `The constructor of ${store.fn?.class?.name} stores the instance inside an expression.`,
  );
}

/** The guards, and `if (!Config.instance) { …; Config.instance = this; }`, each with the branch that builds the object. */
function conditions(tree: Tree, { guards, stores, lastReturn }: ConstructorGuards): { statement: Node; kept?: Node }[] {
  const found = guards.map(({ statement, exit }) => ({
    statement: statement as Node,
    kept: (exit === statement.consequent ? (statement.alternate ?? undefined) : statement.consequent) as
      Node | undefined,
  }));
  for (const store of stores) {
    const own = storeStatement(tree, store);
    const branch = own.parent?.type === 'BlockStatement' ? own.parent : own;
    const statement = branch.parent;
    if (statement?.type === 'FunctionExpression' || found.some((each) => each.statement === statement)) continue;
    const isSlot = ({ root, path, start }: Use, test: Node): boolean =>
      root === store.root && path.join() === store.path.join() && isWithin(test, start);
    const asksForSlot =
      statement?.type === 'IfStatement' &&
      !statement.alternate &&
      store.fn?.uses.some((use) => isSlot(use, statement.test));
    const isAlone = branch.type !== 'BlockStatement' || branch.body.length === 1;
    if (!asksForSlot || !(isAlone || lastReturn))
      throw new Skip(
        'unsupported-shape',
        `The constructor of ${store.fn?.class?.name} stores the instance only sometimes.`,
      );
    found.push({ statement, kept: isAlone ? undefined : branch });
  }
  return found;
}

function isLeftEmpty(tree: Tree, owner: Class, construct: MethodDefinition, edits: readonly Edit[]): boolean {
  const { params, body } = construct.value;
  const isRemoved = ({ start }: Node): boolean => edits.some((edit) => edit.text === '' && isWithin(edit, start));
  const span = { start: tree.startWithComments(construct), end: tree.endWithComment(construct) };
  return !owner.superClass && !tree.hasCommentIn(span) && [...params, ...(body?.body ?? [])].every(isRemoved);
}

/** A test can only build a class that it can import. */
function exportClass(project: Project, tree: Tree, { binding }: ClassFact, node: Class): Edit[] {
  if (!binding?.topLevel || binding.exported || binding.declaration === 'export') return [];
  const statement = topStatement(node);
  const isAlone = statement.type !== 'VariableDeclaration' || statement.declarations.length === 1;
  const added =
    isAlone && !tree.facts.exports.has(binding.name) ? exportDeclaration(project, tree, binding.name) : undefined;
  if (!added?.keyword) return added?.edits ?? [];
  const decorator = node.decorators.at(-1);
  return [tree.insert(decorator ? tree.find('class', decorator.end) : statement.start, added.keyword)];
}
