import {
  CALL,
  depsFactoryMembers,
  forEachBoundName,
  isFunction,
  unwrap,
  usesWithin,
  type ClassFact,
  type FunctionFact,
  type FunctionNode,
  type Use,
} from '@unsingleton/analysis';
import type { Node, PropertyDefinition } from 'oxc-parser';
import { textForMove } from '../../../edit/moves.js';
import { isPure } from '../../../model/flow/purity.js';
import { Skip } from '../../../plan/skip-reasons.js';
import { contains, type Edit } from '../../../syntax/edits.js';
import { variablesNamed } from '../../../syntax/named-nodes.js';
import type { Tree } from '../../../syntax/tree.js';
import { runDuring } from '../checks/timing.js';
import type { InjectionContext } from '../context.js';
import { nameOf } from './host-of.js';

export type InitialisedField = PropertyDefinition & { value: Node };

function initialisersOf({ project }: InjectionContext, owner: ClassFact): FunctionFact[] {
  return project.linker.constructionOf(owner).filter(({ kind }) => kind === 'initializer');
}

/** The position of the first initialiser that may run one of these members, or -1. */
export function firstFieldNeeding(
  context: InjectionContext,
  owner: ClassFact,
  needing: ReadonlySet<FunctionFact>,
): number {
  const members = [...needing];
  return initialisersOf(context, owner).findIndex((fn) =>
    members.some((each) => runDuring(context, owner, fn).has(each)),
  );
}

/**
 * Fields are initialised before the constructor can store anything. So the first initialiser that needs a dependency
 * moves into the constructor, and with it each later one whose order could matter.
 */
export function fieldsToMove(
  context: InjectionContext,
  owner: ClassFact,
  needing: ReadonlySet<FunctionFact>,
): Map<FunctionFact, InitialisedField> {
  const { project } = context;
  const { body } = project.tree(owner.file).classNode(owner).body;
  const initialisers = initialisersOf(context, owner);
  const first = firstFieldNeeding(context, owner, needing);
  const moved = new Map<FunctionFact, InitialisedField>();
  for (const fn of first < 0 ? [] : initialisers.slice(first)) {
    const isIndependent =
      usesWithin(fn).every(({ root }) => root.kind !== 'instance') && isPure(project, usesWithin(fn));
    if (isIndependent && !needing.has(fn)) continue;
    const field = body.find((node) => node.start <= fn.start && fn.end <= node.end);
    if (
      field?.type !== 'PropertyDefinition' ||
      field.computed ||
      field.decorators.length > 0 ||
      field.key.type === 'Literal' ||
      isFunction(unwrap(field.value as Node))
    ) {
      throw new Skip('used-before-set', `The field ${nameOf(fn)} cannot move into the constructor.`);
    }
    moved.set(fn, field as InitialisedField);
  }
  if (moved.size > 0 && wouldOvertakeFields(context, owner))
    throw new Skip('used-before-set', `The fields of ${nameOf(owner)} would be set after its constructor's defaults.`);
  return moved;
}

/** A class with no parent initialises its fields before it evaluates the defaults of its parameters. */
function wouldOvertakeFields({ project }: InjectionContext, { parent, construct, file }: ClassFact): boolean {
  const { isTypeScript, compiler } = project.tree(file);
  if (parent || !construct || (isTypeScript && !compiler.useDefineForClassFields)) return false;
  const isSeam = (use: Use): boolean => {
    const factory = use.path.join() === CALL ? project.linker.functionOf(file, { ...use, path: [] }) : undefined;
    return factory && depsFactoryMembers(project.uses, factory)
      ? true
      : project.catalog.accessAt(use)?.depth === use.path.length;
  };
  const isConstant = ({ root, path }: Use): boolean => root.kind === 'binding' && !root.reassigned && path.length === 0;
  const defaults = construct.uses.filter(({ inDefault }) => inDefault);
  return (
    defaults.some(({ root }) => root.kind === 'instance') ||
    !isPure(project, defaults, { isExcused: (use) => isConstant(use) || isSeam(use) })
  );
}

export function checkNotHidden(
  tree: Tree,
  owner: ClassFact,
  fields: Iterable<InitialisedField>,
  constructor: FunctionNode | undefined,
  inherited: readonly string[],
): void {
  const declared = new Set(inherited);
  const add = (pattern: Node): void => forEachBoundName(pattern, ({ name }) => declared.add(name));
  constructor?.params.forEach(add);
  for (const statement of constructor?.body?.type === 'BlockStatement' ? constructor.body.body : []) {
    if (statement.type === 'VariableDeclaration') statement.declarations.forEach(({ id }) => add(id));
    else if (statement.type === 'FunctionDeclaration' && statement.id) add(statement.id);
  }
  const hidden = [...fields]
    .filter(({ value }) => [...declared].some((name) => variablesNamed(tree, name, value).length > 0))
    .flatMap(({ value }) => tree.scopes.freeReferencesIn(value))
    .find(({ node }) => declared.has(node.name))?.node.name;
  if (hidden)
    throw new Skip('name-taken', `A field of ${nameOf(owner)} uses \`${hidden}\`, which its constructor declares too.`);
}

/** The edit that leaves a bare declaration, and the statement that takes over. */
export function moveField(
  tree: Tree,
  field: InitialisedField,
  inner: readonly Edit[],
): { edit: Edit; statement: string } {
  const declarationEnd = field.typeAnnotation?.end ?? field.key.end + (field.optional ? 1 : 0);
  const end = tree.text[field.end - 1] === ';' ? field.end - 1 : field.end;
  const equals = tree.find('=', declarationEnd);
  const value = textForMove(
    tree,
    { start: equals + 1, end },
    { edits: inner.filter((edit) => contains(field, edit)), from: tree.indentAt(field.start) },
  );
  return {
    edit: tree.replace({ start: declarationEnd, end }, ''),
    statement: `this.${tree.textOf(field.key)} =${/^\s/.test(value) ? '' : ' '}${value}${tree.style.semicolon}`,
  };
}
