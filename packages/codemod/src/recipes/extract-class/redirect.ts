import {
  isFunction,
  isInvocation,
  keyName,
  runnerOf,
  unwrap,
  type FunctionFact,
  type Binding,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isPassingCallback } from '../../model/flow/callbacks.js';
import { loadCallsOf } from '../../model/state/loading.js';
import type { Project } from '../../project/project.js';
import { isWithin, type Edit, type Span } from '../../syntax/edits.js';
import { replaceName, thisOwnerOf } from '../../syntax/references.js';
import { ancestry, outermostWrapper } from '../../syntax/tree.js';
import { listed } from '../../text.js';
import { isUsedOutside, outerReferences, ownerOf, type Extraction, type Moved, type Routine } from './model.js';

/** The call that a node is the callee of. */
export function callOf(node: Node): (Node & { type: 'CallExpression' }) | undefined {
  const outer = outermostWrapper(node).parent;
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
  const isTag =
    moved.kind === 'variable' && moved.mindsThis && outermostWrapper(node).parent?.type === 'TaggedTemplateExpression';
  if (isTag || call?.typeArguments) return [tree.replace(node, `${text}${call?.optional ? '?' : ''}.bind(undefined)`)];
  if (!call) return [replaceName(tree, node, text)];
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

/** A function that is only called in its file leaves nothing behind: the calls go to the shared instance. */
export function needsOldName(extraction: Extraction, moved: Moved): boolean {
  const isRedirected = (node: Node): boolean => moved.kind === 'method' && callOf(node) !== undefined;
  return (
    moved.isOffered ||
    !outerReferences(extraction, moved).every(isRedirected) ||
    moved.references.some((node) => keepsOldName(extraction, moved, node))
  );
}

/** Sends the references from code that stays behind to the shared instance. */
export function outerEdits(extraction: Extraction, moved: Moved): Edit[] {
  return outerReferences(extraction, moved).flatMap((node) =>
    throughObject(extraction, moved, node, extraction.instanceName),
  );
}

export function innerEdits(extraction: Extraction, code: Node): { edits: Edit[]; self?: string } {
  const { tree, variables, routines, renamed } = extraction;
  const edits = renamed.map(({ node, text }) => tree.replace(node, text));
  let self: string | undefined;
  for (const moved of [...variables, ...routines]) {
    for (const node of moved.references.filter(
      (each) => isWithin(code, each.start) && !keepsOldName(extraction, moved, each),
    )) {
      const thisOwner = thisOwnerOf(node);
      const hasOtherThis =
        thisOwner !== code && thisOwner.start >= code.start && thisOwner.end <= code.end && thisOwner !== tree.program;
      const object = hasOtherThis ? (self ??= tree.scopes.freeName(['self', 'state'], code)) : 'this';
      edits.push(...throughObject(extraction, moved, node, object));
      if (moved.kind === 'method' && isValue(node) && !isArrowField(extraction, moved))
        edits.push(tree.insert(node.end, `.bind(${object})`));
    }
  }
  return { edits, self };
}

/** Names the functions and classes whose use of the shared instance a new object does not replace. */
export function sharedUseNotes(project: Project, extraction: Extraction): string[] {
  const { tree, className, variables, fills } = extraction;
  const stays = variables
    .flatMap((each) => outerReferences(extraction, each))
    .find((node) => ancestry(node).some(isFunction));
  const atLoad = tree.facts.uses.filter((use) => !runnerOf(use.fn) && !fills.some((fill) => isWithin(fill, use.start)));
  const run = loadCallsOf(project).reachedFrom(atLoad);
  const changed = variables.find(({ field }) =>
    field.loadWrites.some((use) => (runnerOf(use.fn) ? run.has(use.fn as FunctionFact) : atLoad.includes(use))),
  );
  // `const { items } = state` stays behind, and a method goes on using it.
  const isPart = ({ value }: Binding): boolean =>
    value.kind === 'reference' &&
    !value.path.some(isInvocation) &&
    variables.some(({ field }) => field.holder === value.root);
  const aliases = tree.facts.uses.flatMap((use) =>
    use.root.kind === 'binding' && use.path.length > 0 && isPart(use.root) && ownerOf(extraction, use) ? use.root : [],
  );
  const leftBehind = project.catalog.declaredIn(tree.file).flatMap(({ kind, holder, accessors }) => {
    const holders =
      kind === 'module-state'
        ? [holder]
        : accessors.flatMap(({ slots }) => slots.map((slot) => slot.path.length === 0 && slot.holder));
    const stays = holders.filter((each) => !variables.some(({ field }) => field.holder === each));
    return tree.facts.uses.flatMap((use) =>
      use.root.kind === 'binding' && stays.includes(use.root) && ownerOf(extraction, use) ? use.root : [],
    );
  });
  const others = project.singletons.filter(
    ({ file, accesses }) =>
      file !== tree.file && accesses.some(({ use }) => use.file === tree.file && ownerOf(extraction, use)),
  );
  return [
    ...(others.length > 0
      ? [
          `Every ${className} still uses the shared ${listed(others.map(({ displayName }) => displayName))}. Try inject or resettable.`,
        ]
      : []),
    ...[...new Set(leftBehind)].map(({ name }) => `Every ${className} shares ${name}, which stays in the module.`),
    ...[...new Set(aliases)].map(({ name }) => `Every ${className} uses ${name}, which is a part of the shared one.`),
    ...(stays
      ? [
          `Code that could not move into ${className} uses the shared instance, first at ${project.placeOf({ file: tree.file, start: stays.start })}.`,
        ]
      : []),
    ...(changed
      ? [`What the module does to ${changed.field.name} as it loads is done to the shared ${className} only.`]
      : []),
  ];
}
