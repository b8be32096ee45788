import {
  calleeName,
  escapes,
  isFunction,
  ownMember,
  startsWith,
  unwrap,
  writesTo,
  type Binding,
  type Place,
  type Shape,
  type Use,
} from '@unsingleton/analysis';
import type { AssignmentExpression, Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { isMarkedOptional } from '../../syntax/nodes.js';
import { ancestry, outermostWrapper, type Tree } from '../../syntax/tree.js';
import { annotationOf, holdsUndefined } from '../../syntax/type-text.js';
import { knownCallee } from '../flow/known-callees.js';
import { loadCallsOf, runsInLoadOf } from './loading.js';

/** A use of a field, and the steps that it takes from there. */
export interface FieldUse {
  use: Use;
  rest: string[];
}

/** One variable, static field or property that holds state. */
export interface StateField extends Place {
  holder: Binding;
  name: string;
  /** The file that declares it. */
  tree: Tree;
  /** Its declarator, class field or property. */
  declaration?: Node;
  /** Its written type. */
  type?: Node;
  /** Its initialiser, or the value of the one plain statement that assigns it at load. */
  initial?: Node;
  /** Whatever else its module may do to it as it loads. */
  loadWrites: Use[];
  /** Whether `initial` is not all that it holds after load. */
  isBuiltAtLoad: boolean;
  shape: Shape;
  uses: FieldUse[];
  /** The uses that put another value into it, or delete it. The one that gives `initial` is not among them. */
  assignments: Use[];
  /** The uses that change the object that it holds. */
  changes: FieldUse[];
  /** Whether another file can reach it. */
  isExported: boolean;
  /** Whether only its class can. */
  isPrivate: boolean;
}

/** What is known of a field before its uses are sorted. */
export type FieldSource = Omit<StateField, 'loadWrites' | 'isBuiltAtLoad' | 'assignments' | 'changes'>;

/** A variable, with an empty `path`, or one of its own members. */
export function stateField(project: Project, { holder, path }: Place & { holder: Binding }): StateField {
  const tree = project.tree(holder.file);
  const [key] = path;
  const member = key === undefined ? undefined : ownMember(holder, key);
  const declaration = key === undefined ? declarationOf(tree, holder) : member && tree.nodeAt(member.start).parent;
  const { shapes } = project.catalog;
  const isPrivate = member !== undefined && member.access !== 'public';
  const source = {
    holder,
    path,
    name: key ?? holder.name,
    tree,
    declaration: declaration ?? undefined,
    type: annotationOf(declaration),
    initial: valueOf(declaration),
    shape: key === undefined ? shapes.ofBinding(holder) : shapes.ofOwnMember(holder, key),
    uses: project.uses
      .usesOf(holder)
      .filter((linked) => startsWith(linked.path, path))
      .map(({ use, path: steps }) => ({ use, rest: steps.slice(path.length) })),
    isExported: holder.exported && !isPrivate,
    isPrivate,
  };
  const field = withWrites(project, source);
  return key === undefined && !isPlainDeclaration(declaration, holder) ? { ...field, isBuiltAtLoad: true } : field;
}

/** Sorts a field's uses. `isAtLoad` tells those that may run before the state counts as loaded. */
export function withWrites(
  project: Project,
  source: FieldSource,
  isAtLoad = (use: Use): boolean => runsInLoadOf(project, source.holder.file, use),
): StateField {
  const { tree, shape, uses } = source;
  const isChange = ({ use, rest }: FieldUse): boolean => project.catalog.changes.isChange(shape, rest, use);
  // What a callee does to plain data cannot always be seen.
  const isData = !['primitive', 'store', 'instance', 'element'].includes(shape.sort);
  const isHandedOut = ({ use, rest }: FieldUse): boolean =>
    isData && use.to.role === 'argument' && rest.length === 0 && !isOnlyShown(use);
  const atLoad = uses.filter((each) => (isChange(each) || isHandedOut(each)) && isAtLoad(each.use));
  const [first] = atLoad;
  const assigned =
    first && atLoad.length === 1 && isAssignment(first) ? valueAssignedAlone(tree, first.use) : undefined;
  return {
    ...source,
    initial: assigned ?? source.initial,
    loadWrites: assigned ? [] : atLoad.map(({ use }) => use),
    isBuiltAtLoad: !assigned && atLoad.length > 0,
    assignments: uses.filter((each) => isAssignment(each) && !(assigned && each === first)).map(({ use }) => use),
    changes: uses.filter((each) => !isAssignment(each) && isChange(each)),
  };
}

/** `JSON.stringify(state)` and its like, which neither change nor keep it. */
function isOnlyShown({ to }: Use): boolean {
  return to.role === 'argument' && knownCallee(calleeName(to.into)).object === 'shows';
}

export function isAssignment({ use, rest }: FieldUse): boolean {
  return rest.length === 0 && writesTo(use);
}

/** Whether its object goes where what is done to it cannot be followed. */
export function isEscaping({ uses }: StateField): boolean {
  return uses.some(({ use, rest }) => rest.length === 0 && use.to.role !== 'spread' && escapes(use));
}

/** Whether some module keeps its object as it loads, or with `parts` an object inside that. */
export function isKeptAtLoad(project: Project, { uses, holder }: StateField, { parts = false } = {}): boolean {
  const loads = loadCallsOf(project);
  return uses.some(
    ({ use, rest }) =>
      (parts ? rest.length > 0 && rest.at(-1) !== 'length' : rest.length === 0) &&
      ['stored', 'aliased', 'destructured', 'returned', 'argument'].includes(use.to.role) &&
      !isOnlyShown(use) &&
      (runsInLoadOf(project, holder.file, use) || loads.otherLoader(use, holder.file) !== undefined),
  );
}

/** Whether it is `const` or `readonly`. */
export function isReadonly({ declaration }: Pick<StateField, 'declaration'>): boolean {
  const statement = declaration?.type === 'VariableDeclarator' ? declaration.parent : undefined;
  if (statement?.type === 'VariableDeclaration') return statement.kind === 'const';
  return declaration !== undefined && 'readonly' in declaration && Boolean(declaration.readonly);
}

/** What a slot holds while there is no instance. */
export function emptyValueOf({ initial }: Pick<StateField, 'initial'>): 'null' | 'undefined' {
  const value = initial && unwrap(initial);
  return value?.type === 'Literal' && value.raw === 'null' ? 'null' : 'undefined';
}

/** Whether its written type, if it has one, allows for `undefined`. */
export function acceptsUndefined({
  tree,
  type,
  declaration,
}: Pick<StateField, 'tree' | 'type' | 'declaration'>): boolean {
  if (!tree.isTypeScript || !tree.compiler.strictNullChecks || !type) return true;
  return isMarkedOptional(declaration) || holdsUndefined(type);
}

export function declarationOf(tree: Tree, holder: Binding): Node | undefined {
  const types =
    holder.declaration === 'export'
      ? ['Property', 'AssignmentExpression', 'ExportDefaultDeclaration', 'TSExportAssignment']
      : ['VariableDeclarator', 'FunctionDeclaration', 'ClassDeclaration'];
  return ancestry(tree.nodeAt(holder.start)).find(({ type }) => types.includes(type));
}

/** The assignment that a use is the target of. */
export function assignmentOf(tree: Tree, use: Use): AssignmentExpression | undefined {
  const target = outermostWrapper(tree.nodeOf(use));
  return target.parent?.type === 'AssignmentExpression' && target.parent.left === target ? target.parent : undefined;
}

function isPlainDeclaration(node: Node | null | undefined, holder: Binding): boolean {
  if (node?.type !== 'VariableDeclarator') return holder.declaration === 'export';
  // A `var` in a branch or a loop may get its value never, or often.
  const statement = node.parent?.parent?.type === 'ExportNamedDeclaration' ? node.parent.parent : node.parent;
  const block = statement?.parent;
  const runsOnce =
    block?.type === 'BlockStatement'
      ? isFunction(block.parent)
      : block?.type === 'Program' || block?.type === 'TSModuleBlock';
  return node.id.type === 'Identifier' && runsOnce;
}

export function valueOf(node: Node | null | undefined): Node | undefined {
  switch (node?.type) {
    case 'VariableDeclarator':
      return node.init ?? undefined;
    case 'AssignmentExpression':
      return node.right;
    case 'ExportDefaultDeclaration':
      return node.declaration;
    case 'Property':
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return node.value ?? undefined;
    default:
      return undefined;
  }
}

/** `Config.instance = null` as a statement of the file, alone in a static block, or `this.size = 0` in a constructor. */
function valueAssignedAlone(tree: Tree, use: Use): Node | undefined {
  const assignment = use.file === tree.file && use.to.operator === '=' ? assignmentOf(tree, use) : undefined;
  const block = assignment?.parent?.type === 'ExpressionStatement' ? assignment.parent.parent : undefined;
  const isInConstructor = use.root.kind === 'instance' && use.fn?.kind === 'constructor' && isFunction(block?.parent);
  const isAlone = block?.type === 'Program' || (block?.type === 'StaticBlock' && block.body.length === 1);
  return isAlone || isInConstructor ? assignment?.right : undefined;
}
