import {
  ownMember,
  samePlace,
  startsWith,
  unwrap,
  writesTo,
  type Binding,
  type LoadCalls,
  type Place,
  type Shape,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { quoted, usesCommonJs } from '../../edit/imports.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { isPlainName } from '../../syntax/names.js';
import { ancestry, type Tree } from '../../syntax/tree.js';
import { annotationOf } from '../../syntax/type-text.js';

/** What the parts of the recipe share while they work on one file. */
export interface Context {
  project: Project;
  tree: Tree;
  loads: LoadCalls;
  /** Reserves a name that the file does not have yet. */
  newName(...candidates: string[]): string;
}

/** A use of a cell, and the steps that it takes from there. */
export interface CellUse {
  use: Use;
  rest: string[];
}

/** One variable or field that holds state. */
export interface Cell extends Place {
  name: string;
  /** How generated code refers to it. */
  text: string;
  /** Its declarator, field or property. */
  declaration?: Node;
  annotation?: Node;
  /** What gives it its value at load: its initialiser, or the one statement that assigns it then. */
  initial?: Node;
  /** Whether its module may do more to it as it loads, so that `initial` is not the whole story. */
  builtUp: boolean;
  shape: Shape;
  uses: CellUse[];
  /** The uses after load that put another value into it. */
  assignments: Use[];
  /** The uses that change the object that it holds. */
  changes: CellUse[];
  isPublic: boolean;
  /** Whether only its class can read it. */
  isPrivate: boolean;
}

export function cellAt(context: Context, place: Place & { holder: Binding }, holderText: string): Cell {
  const { project, tree, loads } = context;
  const { holder, path } = place;
  const [key] = path;
  const member = key === undefined ? undefined : ownMember(holder, key);
  const declaration = key === undefined ? declarationOf(tree, holder) : member && tree.nodeAt(member.start).parent;
  const { shapes, changes } = project.catalog;
  const shape = key === undefined ? shapes.ofBinding(holder) : shapes.ofOwnMember(holder, key);
  const uses = project.uses
    .usesOf(holder)
    .filter((linked) => startsWith(linked.path, path))
    .map(({ use, path: steps }) => ({ use, rest: steps.slice(path.length) }));
  const isAtLoad = ({ use }: CellUse): boolean => use.file === tree.file && loads.runsInOwnLoad(use);
  const isChange = ({ use, rest }: CellUse): boolean => changes.isChange(shape, rest, use);
  const isHandedOut = ({ use, rest }: CellUse): boolean =>
    use.to.role === 'argument' && (rest.length === 0 ? shape.sort !== 'primitive' : false);
  const atLoad = uses.filter((each) => isAtLoad(each) && (isChange(each) || isHandedOut(each)));
  const assigned = atLoad.length === 1 && atLoad[0] ? valueAssignedAtLoad(tree, atLoad[0]) : undefined;
  return {
    ...place,
    name: key ?? holder.name,
    text: holderText + (key === undefined ? '' : memberAccess(tree, key)),
    declaration: declaration ?? undefined,
    annotation: annotationOf(declaration),
    initial: assigned ?? valueOf(declaration),
    builtUp: (atLoad.length > 0 && !assigned) || (key === undefined && !isPlainDeclaration(declaration, holder)),
    shape,
    uses,
    assignments: uses.filter((each) => isAssignment(each) && !(assigned && each === atLoad[0])).map(({ use }) => use),
    changes: uses.filter((each) => !isAssignment(each) && isChange(each)),
    isPublic: key === undefined ? holder.exported : (member?.access ?? 'public') === 'public' && holder.exported,
    isPrivate: member !== undefined && member.access !== 'public',
  };
}

export function isAssignment({ use, rest }: CellUse): boolean {
  return rest.length === 0 && writesTo(use);
}

export function distinctPlaces<Item extends Place>(places: Item[]): Item[] {
  return places.filter((place, index) => places.findIndex((other) => samePlace(place, other)) === index);
}

export function memberAccess(tree: Tree, key: string): string {
  if (key[0] === '[') throw new Skip('unsupported-shape', 'Its state is kept under a computed key.');
  return isPlainName(key) ? `.${key}` : `[${quoted(tree, key)}]`;
}

/** How the rest of a file refers to a variable, or to a value that CommonJS exports without one. */
export function variableText(tree: Tree, { declaration, name }: Binding): string | undefined {
  if (declaration !== 'export') return name;
  if (!usesCommonJs(tree)) return undefined;
  if (!tree.facts.exports.has(name)) return 'module.exports';
  return (/\bmodule\.exports\b/.test(tree.text) ? 'module.exports' : 'exports') + memberAccess(tree, name);
}

export function declarationOf(tree: Tree, holder: Binding): Node | undefined {
  const nodes = ancestry(tree.nodeAt(holder.start));
  if (holder.declaration !== 'export') {
    return nodes.find(({ type }) => /^(VariableDeclarator|FunctionDeclaration|ClassDeclaration)$/.test(type));
  }
  return nodes.find(({ type }) =>
    /^(Property|AssignmentExpression|ExportDefaultDeclaration|TSExportAssignment)$/.test(type),
  );
}

function isPlainDeclaration(node: Node | null | undefined, holder: Binding): boolean {
  if (node?.type !== 'VariableDeclarator') return holder.declaration === 'export';
  // A `var` in a branch or a loop may get its value never, or often.
  const statement = node.parent?.parent?.type === 'ExportNamedDeclaration' ? node.parent.parent : node.parent;
  const block = statement?.parent;
  const isUnconditional = block?.type !== 'BlockStatement' || /Function/.test(block.parent?.type ?? '');
  return (
    node.id.type === 'Identifier' &&
    /^(Program|TSModuleBlock|BlockStatement)$/.test(block?.type ?? '') &&
    isUnconditional
  );
}

function valueOf(node: Node | null | undefined): Node | undefined {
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

/** The assignment that a use is the target of. */
export function assignmentOf(tree: Tree, use: Use): (Node & { type: 'AssignmentExpression' }) | undefined {
  const target = tree.nodeOf(use);
  const found = ancestry(target).find((node) => unwrap(node) !== target);
  return found?.type === 'AssignmentExpression' && unwrap(found.left) === target ? found : undefined;
}

/** `Config.instance = null` on a line of its own, after the class or in a static block. */
function valueAssignedAtLoad(tree: Tree, each: CellUse): Node | undefined {
  const assignment = isAssignment(each) && each.use.to.operator === '=' ? assignmentOf(tree, each.use) : undefined;
  const block = assignment?.parent?.type === 'ExpressionStatement' ? assignment.parent.parent : undefined;
  const isAlone = block?.type === 'Program' || (block?.type === 'StaticBlock' && block.body.length === 1);
  return isAlone ? assignment?.right : undefined;
}
