import { ITERATION_METHODS, isFunction, keyName, unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isWithin, type Edit, type Span } from '../../syntax/edits.js';
import { freeName, mentions } from '../../syntax/names.js';
import { replaceName, thisOwnerOf } from '../../syntax/references.js';
import { ancestry } from '../../syntax/tree.js';
import { codeOf, isUsedOutside, outerReferences, ownerOf, type Extraction, type Moved, type Routine } from './model.js';

/** The call that a node is the callee of. */
export function callOf(node: Node): (Node & { type: 'CallExpression' }) | undefined {
  const outer = ancestry(node).find((each) => unwrap(each) !== node);
  return outer?.type === 'CallExpression' && unwrap(outer.callee) === node ? outer : undefined;
}

/** Makes a reference go through an object. */
export function throughObject({ tree, className }: Extraction, moved: Moved, node: Node, object: string): Edit[] {
  const text = `${object}.${moved.member}`;
  const query = ancestry(node).find(({ type }) => type !== 'Identifier' && type !== 'TSQualifiedName');
  if (query?.type === 'TSTypeQuery') {
    const keys = [moved.member, ...tree.text.slice(node.end, query.exprName.end).split('.').slice(1)];
    return [
      tree.replace(query, className + keys.map((key) => `[${tree.style.quote}${key}${tree.style.quote}]`).join('')),
    ];
  }
  const call = moved.kind === 'variable' && moved.mindsThis ? callOf(node) : undefined;
  if (!call || call.typeArguments) return [replaceName(tree, node, text)];
  const open = tree.find('(', call.callee.end);
  return [
    tree.replace(node, text),
    tree.replace(
      { start: open, end: open + 1 },
      `${call.optional ? '' : '.'}call(undefined${call.arguments.length > 0 ? ', ' : ''}`,
    ),
  ];
}

export function isInType(node: Node): boolean {
  return ancestry(node).some(({ type }) => type === 'TSTypeQuery');
}

/** Turns each `typeof count` in a span into the type of the field. */
export function typeEdits(extraction: Extraction, span: Span): Edit[] {
  return extraction.variables.flatMap((each) =>
    each.references
      .filter((node) => isWithin(span, node.start) && isInType(node))
      .flatMap((node) => throughObject(extraction, each, node, 'this')),
  );
}

/** Whether a function is passed to something that calls it and does not keep it. */
function isPassingCallback({ parent }: Node): boolean {
  const callee = parent?.type === 'CallExpression' || parent?.type === 'NewExpression' ? parent.callee : undefined;
  const name =
    callee?.type === 'MemberExpression'
      ? keyName(callee.property, callee.computed)
      : callee?.type === 'Identifier'
        ? callee.name
        : '';
  return (
    ITERATION_METHODS.has(name ?? '') ||
    /^(then|catch|finally|reduce|sort|set(Timeout|Interval|Immediate)|queueMicrotask|requestAnimationFrame)$/.test(
      name ?? '',
    )
  );
}

function isValue(node: Node): boolean {
  const { parent } = node;
  const isBound =
    parent?.type === 'MemberExpression' && /^(call|apply|bind)$/.test(keyName(parent.property, parent.computed) ?? '');
  return isBound || (!callOf(node) && parent?.type !== 'TSTypeQuery');
}

/** An arrow function keeps its `this` and its identity when it is handed to someone. */
export function isArrowField(extraction: Extraction, routine: Routine): boolean {
  const { kind, fn, annotation, references } = routine;
  if (kind !== 'method' || fn.generator) return false;
  return (
    annotation !== undefined || (references.some(isValue) && !isUsedOutside(extraction, routine) && !fn.typeParameters)
  );
}

/** Whether code in the class keeps to the old name, because others may compare the function with their own. */
function keepsOldName(extraction: Extraction, moved: Moved, node: Node): boolean {
  if (moved.kind !== 'method' || !isValue(node) || isPassingCallback(node)) return false;
  return !isArrowField(extraction, moved) || isUsedOutside(extraction, moved);
}

export function needsOldName(extraction: Extraction, moved: Moved): boolean {
  return isUsedOutside(extraction, moved) || moved.references.some((node) => keepsOldName(extraction, moved, node));
}

export function innerEdits(extraction: Extraction, owner: Moved): { edits: Edit[]; self?: string } {
  const { tree, variables, routines, renamed } = extraction;
  const code = codeOf(owner) as Node;
  const edits = renamed.map(({ node, text }) => tree.replace(node, text));
  let self: string | undefined;
  for (const moved of [...variables, ...routines]) {
    for (const node of moved.references.filter(
      (each) => isWithin(code, each.start) && !keepsOldName(extraction, moved, each),
    )) {
      const thisOwner = thisOwnerOf(node);
      const hasOtherThis =
        thisOwner !== code && thisOwner.start >= code.start && thisOwner.end <= code.end && thisOwner !== tree.program;
      const object = hasOtherThis
        ? (self ??= freeName(['self', 'state'], (name) => mentions(tree.textOf(code), name)))
        : 'this';
      edits.push(...throughObject(extraction, moved, node, object));
      if (moved.kind === 'method' && isValue(node) && !isArrowField(extraction, moved))
        edits.push(tree.insert(node.end, `.bind(${object})`));
    }
  }
  return { edits, self };
}

/** Names the functions and classes whose use of the shared instance a new object does not replace. */
export function sharedUseNotes(extraction: Extraction): string[] {
  const { tree, className, variables } = extraction;
  const outer = variables.flatMap((each) => outerReferences(extraction, each));
  const isInFunction = (node: Node): boolean => ancestry(node).some(isFunction) && !ownerOf(extraction, node);
  const stays = outer.find(isInFunction);
  const builtUp = variables.find(({ cell }) => cell.builtUp);
  const lineOf = ({ start }: Node): number => tree.text.slice(0, start).split('\n').length;
  return [
    ...(stays
      ? [`Code that could not move into ${className} uses the shared instance, first on line ${lineOf(stays)}.`]
      : []),
    ...(builtUp
      ? [`What the module does to ${builtUp.cell.name} as it loads is done to the shared ${className} only.`]
      : []),
  ];
}
