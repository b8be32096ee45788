import {
  isComputed,
  isInvocation,
  keyName,
  MANY_ARGUMENTS,
  reference,
  unwrap,
  type FileFacts,
  type Reference,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { descend, outermostWrapper } from '../../syntax/tree.js';
import type { Project } from '../project.js';

/** `kind.create()`, where `kind` may be any class or module. */
export interface UntrackedMember {
  file: string;
  start: number;
  /** -1 where it is not called. */
  argumentCount: number;
  isWritten: boolean;
  /** `this.create()` in a plain function, which may be called as a method of its module. */
  isOnThis: boolean;
  /** `Job` in `models.Job.create()`. */
  ownerKey: string | undefined;
}

export function keptUses({ uses, classes }: FileFacts): Use[] {
  return uses.concat(...classes.map(({ instanceUses }) => instanceUses));
}

/** The facts say whether a file can have any. They lack the details, so such a file is parsed. */
export function untrackedMembersIn(project: Project, facts: FileFacts, name: string): UntrackedMember[] {
  const uses = keptUses(facts);
  const isDoubtful = (use: Use): boolean =>
    use.path.some(
      (step, index) => step === name && index >= use.inherited && !isKnown(project, use, index - use.inherited),
    );
  if (!facts.untrackedMembers.has(name) && !uses.some(isDoubtful)) return [];
  const byStart = new Map(uses.toReversed().map((use) => [use.start, use]));
  const found: UntrackedMember[] = [];
  descend(project.tree(facts.file).program, (node) => {
    const owner = ownerAt(node, name);
    if (owner && !hasKnownValue(project, byStart, owner)) found.push(memberAt(facts.file, node, owner));
  });
  return found;
}

function hasKnownValue(project: Project, uses: ReadonlyMap<number, Use>, owner: Node): boolean {
  let [first, steps] = [owner, 0];
  for (; first.type === 'MemberExpression' && !first.computed; steps++) first = unwrap(first.object);
  const use = uses.get(first.start);
  if (first.type === 'Super') return steps === 0;
  if (first.type === 'ThisExpression' && (steps === 0 ? use : steps === 1 && keyOf(owner) === 'constructor'))
    return true;
  return (
    (first.type === 'Identifier' || first.type === 'ThisExpression') &&
    use !== undefined &&
    isKnown(project, use, steps)
  );
}

/** Whether it can be told what a use has reached after some of its own steps. */
function isKnown(project: Project, use: Use, steps: number): boolean {
  const { linker, catalog } = project;
  const { file } = use;
  if (use.aliased && !use.path.some(isInvocation) && use.root.kind !== 'instance') return false;
  if (use.path.slice(use.inherited, use.inherited + steps).some((step) => isInvocation(step) || isComputed(step)))
    return false;
  const owner: Reference = reference(use.root, use.path.slice(0, use.inherited + steps));
  // A module that a function loads is only followed together with the next step.
  const member = linker.resolve(file, reference(use.root, use.path.slice(0, owner.path.length + 1)));
  if (use.path.length > owner.path.length && member?.path.length === 0 && member.kind !== 'global') return true;
  const target = linker.resolve(file, owner);
  if (target?.kind === 'binding' && target.path.length === 0 && !target.binding.reassigned) {
    if (/^(class|function)$/.test(target.binding.value.kind)) return true;
  }
  if (target && target.kind !== 'binding' && !target.path.some(isInvocation)) return true;
  return !/^(unknown|element|function)$/.test(catalog.shapes.ofValue(file, owner).sort);
}

function memberAt(file: string, node: Node, owner: Node): UntrackedMember {
  const whole = outermostWrapper(node);
  const { parent } = whole;
  const isWritten =
    parent?.type === 'UpdateExpression' || (parent?.type === 'AssignmentExpression' && parent.left === whole);
  const { start } = node.type === 'MemberExpression' ? node.property : node;
  const isOnThis = owner.type === 'ThisExpression';
  return { file, start, argumentCount: argumentsOf(whole), isWritten, isOnThis, ownerKey: keyOf(owner) };
}

function keyOf(node: Node): string | undefined {
  return node.type === 'MemberExpression' ? keyName(node.property, node.computed) : undefined;
}

/** The `x` in `x.name` and in `const { name } = x`. */
function ownerAt(node: Node, name: string): Node | undefined {
  if (node.type === 'MemberExpression') return keyOf(node) === name ? unwrap(node.object) : undefined;
  const declarator = node.type === 'Property' && keyName(node.key, node.computed) === name && node.parent?.parent;
  const isPattern = declarator && declarator.type === 'VariableDeclarator' && declarator.id === node.parent;
  return isPattern && declarator.init ? unwrap(declarator.init) : undefined;
}

function argumentsOf(callee: Node): number {
  const call = callee.parent;
  if ((call?.type !== 'CallExpression' && call?.type !== 'NewExpression') || call.callee !== callee) return -1;
  return call.arguments.some(({ type }) => type === 'SpreadElement') ? MANY_ARGUMENTS : call.arguments.length;
}
