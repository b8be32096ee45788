import { runsAtLoad } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { insertMember, removeWithComments } from '../../edit/blocks.js';
import { removeItem } from '../../edit/lists.js';
import { accessKeyword } from '../../edit/modifiers.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Edit } from '../../syntax/edits.js';
import { isEmptyValue } from '../../syntax/nodes.js';
import { type Cell } from './cells.js';
import { className, privateNameNodes, startWithOwnComments, staticsNamed, type ClassModel } from './class-model.js';

/** Makes a `#static` member one that subclasses inherit: `private` in TypeScript, and by its name in JavaScript. */
export function dropHash(model: ClassModel, name: string, newName: string): Edit[] {
  const { tree } = model;
  const declarations = tree.isTypeScript ? staticsNamed(model, name) : [];
  return [
    ...declarations.map((member) => tree.insert(member.start, 'private ')),
    ...privateNameNodes(model, name).map((node) => tree.replace(node, newName)),
  ];
}

/** Where a module's variable is read or written. */
export function variableReferences({ project, tree, node }: ClassModel, { variable }: Cell): Node[] {
  if (!variable) return [];
  const uses = project.uses.usesOf(variable.binding).filter(({ use }) => !use.aliased && use.root === variable.binding);
  if (uses.some(({ use }) => runsAtLoad(use.fn) && use.start < node.start)) {
    throw new Skip('unsupported-shape', `${variable.binding.name} is used before the class exists.`);
  }
  return [...new Set(uses.map(({ use }) => tree.nodeAt(use.start)))].filter((each) => each !== variable.declarator.id);
}

/** Declares the static fields that take the place of variables, and takes the variables out. */
export function declareAsFields(model: ClassModel, cells: readonly Cell[], following: string | undefined): Edit[] {
  const { tree, node, members } = model;
  const moved = cells.flatMap((cell) => (cell.variable ? [moveVariable(model, cell, cell.variable)] : []));
  if (moved.length === 0) return [];
  const code = [...moved.map(({ field }) => field), ...(following ? [`\n${following}`] : [])].join('\n');
  const apart = following !== undefined || members[0]?.type !== 'PropertyDefinition';
  return [...moved.flatMap(({ edits }) => edits), ...insertMember(tree, node, code, { apart })];
}

function moveVariable(
  model: ClassModel,
  cell: Cell,
  { declarator }: NonNullable<Cell['variable']>,
): { field: string; edits: Edit[] } {
  const { tree, node } = model;
  const statement = declarator.parent;
  const { init } = declarator;
  const isEager = !isEmptyValue(init ?? undefined);
  if (
    statement?.type !== 'VariableDeclaration' ||
    (isEager && (statement.declarations.length > 1 || statement.start < node.end))
  ) {
    throw new Skip('unsupported-shape', 'Its variable cannot become a static field.');
  }
  const built =
    init?.type === 'NewExpression'
      ? tree.text.slice(init.callee.start, (init.typeArguments ?? init.callee).end)
      : undefined;
  const type = cell.type ? tree.textOf(cell.type) : (built ?? model.singleton.instanceClass?.name);
  if (tree.isTypeScript && !type) throw new Skip('unsupported-shape', 'Its variable has no written type.');
  const keyword = accessKeyword(tree, node, cell.isPublic || isEager ? 'public' : 'private');
  const value = init && !isEager ? ` = ${tree.textOf(init)}` : '';
  const field = `${keyword}static ${cell.staticName}${tree.isTypeScript ? `: ${type}` : ''}${value}${tree.style.semicolon}`;
  if (init && isEager) {
    const heading = { start: statement.start, end: declarator.id.end };
    return { field, edits: [tree.replace(heading, `${className(model)}.${cell.staticName}`)] };
  }
  if (statement.declarations.length > 1)
    return { field, edits: [removeItem(tree, statement.declarations, declarator)] };
  const start = startWithOwnComments(tree, statement);
  const above = tree.text.slice(start, statement.start);
  const beside = tree.text.slice(statement.end, tree.endWithComment(statement)).trimEnd();
  const hasHeader = tree.startWithComments(statement) < start;
  const removal = hasHeader
    ? tree.remove({ start: statement.start, end: tree.endWithComment(statement) })
    : removeWithComments(tree, statement);
  return { field: above.replaceAll('\r', '') + field + beside, edits: [removal] };
}
