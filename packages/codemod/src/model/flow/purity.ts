import {
  CALL,
  isFunction,
  NEW,
  qualifiedName,
  runnerOf,
  type ClassFact,
  type FunctionFact,
  type Use,
} from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import type { Project } from '../../project/project.js';
import { descend } from '../../syntax/tree.js';
import { PURE_GLOBALS } from './known-callees.js';

const EFFECTS: ReadonlySet<Node['type']> = new Set([
  'AwaitExpression',
  'AssignmentExpression',
  'UpdateExpression',
  'TaggedTemplateExpression',
  'ImportExpression',
  'Decorator',
  'ThrowStatement',
] as const);

/** Whether evaluating some code changes nothing. It may still read what other code changes. */
export function hasNoEffect(code: Node): boolean {
  let isHarmless = true;
  descend(code, (node) => {
    if (isFunction(node) || (node.type === 'PropertyDefinition' && !node.static)) return false;
    const isCall = node.type === 'NewExpression' || node.type === 'CallExpression';
    isHarmless &&= isCall ? PURE_GLOBALS.has(qualifiedName(node.callee) ?? '') : !EFFECTS.has(node.type);
    return isHarmless;
  });
  return isHarmless;
}

export interface PurityOptions {
  /** Lets a use pass that would not by itself. */
  isExcused?: (use: Use) => boolean;
  /** Collects the classes that the code builds. */
  built?: Set<ClassFact>;
}

/** Whether the code with these uses has no effect and gives the same whenever it runs. It follows each `new`. */
export function isPure(project: Project, uses: readonly Use[], options: PurityOptions = {}): boolean {
  const shared = { built: new Set<ClassFact>(), ...options };
  return uses.every((use) => isPureUse(project, use, shared) || options.isExcused?.(use));
}

function isPureUse(project: Project, use: Use, options: PurityOptions): boolean {
  const { linker } = project;
  const { root, path, to } = use;
  if (root.kind === 'instance') {
    const kind = linker.instanceMember(root.class, path[0] ?? '')?.member.kind;
    return path.length === 1 && kind !== 'getter' && kind !== 'setter';
  }
  if (root.kind === 'parameter') return path.length === 0;
  const target = linker.resolveUse(use);
  if (!target || to.role === 'assigned') return false;
  if (target.kind === 'global') return PURE_GLOBALS.has(target.path[0] ?? '') && target.path.length <= 2;
  if (target.kind === 'package')
    return ['events', 'node:events'].includes(target.specifier) && target.path.at(-1) === NEW;
  if (target.kind !== 'binding') return false;
  const { value, reassigned } = target.binding;
  if (target.path[0] !== NEW) return value.kind === 'primitive' && !reassigned && !target.path.includes(CALL);
  if (value.kind !== 'class' || target.path.length > 1) return false;
  return linker.lineage(value.class).every((each) => options.built?.has(each) || isBuiltPurely(project, each, options));
}

function isBuiltPurely(project: Project, owner: ClassFact, options: PurityOptions): boolean {
  const { parent, construct, decorated, file } = owner;
  options.built?.add(owner);
  if (decorated || construct?.throws || owner.members.some((member) => member.decorated)) return false;
  if (parent && !project.linker.parentOf(owner) && project.catalog.shapes.ofForeignBase(owner).sort !== 'store')
    return false;
  const isConstruction = (fn: FunctionFact | undefined): boolean =>
    fn?.class === owner && !fn.static && (fn.kind === 'constructor' || fn.kind === 'initializer');
  // An async function that is called at once starts during the construction.
  const runsWith = (fn: FunctionFact): boolean =>
    isConstruction(runnerOf(fn)) || (fn.async && isConstruction(fn.parent) && !fn.name);
  return (project.facts(file)?.functions ?? []).filter(runsWith).every(({ uses }) => isPure(project, uses, options));
}
