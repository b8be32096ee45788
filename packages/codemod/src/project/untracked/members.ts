import {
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
import { namePattern } from '../../syntax/names.js';
import { outermostWrapper } from '../../syntax/tree.js';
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

/** The facts leave most of these out, so this starts from the text. */
export function untrackedMembersIn(project: Project, facts: FileFacts, text: string, name: string): UntrackedMember[] {
  const word = namePattern(name);
  const mention = new RegExp(`${word}(?![\\w$])(?:(?<=(?:\\.|\\[['"])${word})|(?=[^;{}()]*\\}\\s*=[^=>]))`, 'g');
  return [...text.matchAll(mention)].flatMap(({ index }) =>
    hasKnownOwner(project, facts, text, index) ? [] : (memberAt(project, facts, index, name) ?? []),
  );
}

/** Tells from a plain chain such as `models.Job.`, which spares parsing most files. */
function hasKnownOwner(project: Project, facts: FileFacts, text: string, offset: number): boolean {
  const [chain] = /(?<![\w$.#])(?:[\w$#]+\.)+$/.exec(text.slice(Math.max(offset - 120, 0), offset)) ?? [];
  return chain !== undefined && isKnown(project, facts, offset - chain.length, chain.split('.').length - 2);
}

/** Whether it can be told what the chain that starts at an offset is, after some steps. */
function isKnown(project: Project, facts: FileFacts, start: number, steps: number): boolean {
  const { linker, catalog } = project;
  const { file } = facts;
  const use = useAt(facts, start);
  if (!use || (use.aliased && !use.path.some(isInvocation) && use.root.kind !== 'instance')) return false;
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

function memberAt(project: Project, facts: FileFacts, start: number, name: string): UntrackedMember | undefined {
  const key = project.tree(facts.file).nodeAt(start);
  const node = key.parent?.type === 'AssignmentPattern' ? key.parent.parent : key.parent;
  const owner = node && ownerAt(node, name);
  if (!node || !owner || owner.type === 'Super') return undefined;
  const isOnThis = owner.type === 'ThisExpression';
  if (isOnThis && useAt(facts, owner.start)) return undefined;
  if (owner.type === 'Identifier' && isKnown(project, facts, owner.start, 0)) return undefined;
  const ownerKey = owner.type === 'MemberExpression' ? keyName(owner.property, owner.computed) : undefined;
  if (owner.type === 'MemberExpression' && ownerKey === 'constructor' && unwrap(owner.object).type === 'ThisExpression')
    return undefined;
  const whole = outermostWrapper(node);
  const { parent } = whole;
  const isWritten =
    parent?.type === 'UpdateExpression' || (parent?.type === 'AssignmentExpression' && parent.left === whole);
  return { file: facts.file, start, argumentCount: argumentsOf(whole), isWritten, isOnThis, ownerKey };
}

function useAt({ uses, classes }: FileFacts, start: number): Use | undefined {
  return [uses, ...classes.map(({ instanceUses }) => instanceUses)]
    .map((list) => list.find((each) => each.start === start))
    .find(Boolean);
}

/** The `x` in `x.name` and in `const { name } = x`. */
function ownerAt(node: Node, name: string): Node | undefined {
  if (node.type === 'MemberExpression')
    return keyName(node.property, node.computed) === name ? unwrap(node.object) : undefined;
  const declarator = node.type === 'Property' && keyName(node.key, node.computed) === name && node.parent?.parent;
  const isPattern = declarator && declarator.type === 'VariableDeclarator' && declarator.id === node.parent;
  return isPattern && declarator.init ? unwrap(declarator.init) : undefined;
}

function argumentsOf(callee: Node): number {
  const call = callee.parent;
  if ((call?.type !== 'CallExpression' && call?.type !== 'NewExpression') || call.callee !== callee) return -1;
  return call.arguments.some(({ type }) => type === 'SpreadElement') ? MANY_ARGUMENTS : call.arguments.length;
}
