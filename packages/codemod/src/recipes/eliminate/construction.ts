import {
  aliasOf,
  entryName,
  isInside,
  isTestFile,
  type LinkedUse,
  NEW,
  reference,
  usesAt,
  usesWithin,
  type Binding,
  type FunctionNode,
  type Use,
} from '@unsingleton/analysis';
import type { NewExpression, Node } from 'oxc-parser';
import { isWithin } from '../../edit/edits.js';
import { namePattern } from '../../edit/names.js';
import { descend, type Tree } from '../../edit/tree.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import type { SourceFile } from '../../project/sources.js';
import type { InjectionContext } from '../inject/context.js';
import { Inertness } from '../inject/checks/inertness.js';
import { isStubbed } from '../inject/style.js';
import type { FileNames } from './file-names.js';
import type { Subject } from './subject.js';

/** How the accessor builds its object, which a root can do in its place. */
export interface Construction {
  /** The accessor's parameters as written. */
  parameters: string;
  /** `new Db(…)` in the names of another file. */
  expressionIn(file: string, names: FileNames): string;
}

const PLAIN_PARAMETER = /^[\w$]+\??(: (string|number|boolean)( \| (undefined|null))?)?$/;

function stays(cause: string): Skip {
  return new Skip('unsupported-shape', cause);
}

/** Throws, with the cause, where the accessor does more than build one object, or where other code needs it. */
export function constructionOf(context: InjectionContext, subject: Subject): Construction {
  const { project } = context;
  const { singleton, accessor, entry, ownType, style } = subject;
  const [slot, ...otherSlots] = accessor.slots;
  if (
    accessor.perClass ||
    otherSlots.length > 0 ||
    typeof slot.holder === 'string' ||
    entry.fn?.async ||
    entry.fn?.throws
  ) {
    throw stays('Its accessor does more than build one object.');
  }
  if (!ownType) throw stays('It hands out no class that the project declares.');
  if (accessor.eager && style === 'provider')
    throw stays('It is built as its module loads, and a later moment could be observed.');
  checkNoOtherUsers(context, subject);

  const tree = project.tree(singleton.file);
  const values = [
    ...slot.fills.map(({ to }) => to.value),
    slot.path.length > 0 ? slot.member?.value : (slot.holder as Binding).value,
  ];
  const builds = values
    .flatMap((value) => (value?.kind === 'either' ? value.options : [value]))
    .filter((value): value is Use => value?.kind === 'reference' && value.path.at(-1) === NEW);
  const [build, ...others] = builds;
  if (!build || others.length > 0 || slot.fills.length > 1) throw stays('It is not built by a single new.');
  if (accessor.eager && !new Inertness(project).of(build))
    throw stays('It is built as its module loads, with effects.');
  const call = tree.nodeOf(build) as NewExpression;
  const isInArguments = ({ start }: Use): boolean => start > call.callee.end && isWithin(call, start);
  const slotUses = new Set(usesAt(project.catalog, singleton.file, slot));
  const isPlumbing = (use: Use): boolean =>
    slotUses.has(use) ||
    use === build ||
    isInArguments(use) ||
    use.root.kind === 'parameter' ||
    (use.aliased && use.path.at(-1) === NEW);
  const node = entry.fn && tree.functionNode(entry.fn);
  const hasIdleSwitch = node !== undefined && !subject.takesArguments && onlySwitchesOff(tree, node, call);
  const parameters = hasIdleSwitch ? [] : (node?.params.map((parameter) => tree.textOf(parameter)) ?? []);
  if (
    !(entry.fn ? usesWithin(entry.fn) : []).every(isPlumbing) ||
    !parameters.every((each) => PLAIN_PARAMETER.test(each))
  ) {
    throw stays('Its accessor does more than build one object.');
  }
  if (node && !hasIdleSwitch && !readsParametersOnlyIn(node, call, parameters))
    throw stays('Its accessor does more than build one object.');
  const inner = (project.facts(singleton.file)?.uses ?? []).filter(isInArguments);
  if (accessor.eager && !inner.every((use) => new Inertness(project).of(use) || project.catalog.accessAt(use))) {
    throw stays('It is built as its module loads, from values that may change.');
  }
  return {
    parameters: parameters.join(', '),
    expressionIn(file, names) {
      for (const use of inner) checkSameName(project, file, use, names);
      return `new ${names.valueName(file, ownType)}${tree.text.slice(call.callee.end, call.end).replace(/\n\s*/g, ' ') || '()'}`;
    },
  };
}

/** `instance({ forceNew } = { forceNew: false })`, where no caller passes anything, builds once like any other. */
function onlySwitchesOff(tree: Tree, { params, body }: FunctionNode, call: NewExpression): boolean {
  const [parameter, ...others] = params;
  if (!parameter || others.length > 0 || call.arguments.length > 0 || body?.type !== 'BlockStatement') return false;
  const isOff =
    parameter.type !== 'AssignmentPattern' ||
    /^\{\s*(\w+: (null|false),?\s*)*\}$|^false$/.test(tree.textOf(parameter.right));
  const [check, returned, ...rest] = body.body.filter((each) => !/^const \{ ?\w+ ?\} = \w+;?$/.test(tree.textOf(each)));
  const test = check?.type === 'IfStatement' && !check.alternate ? check.test : undefined;
  const operands = test?.type === 'LogicalExpression' && test.operator === '||' ? [test.left, test.right] : [];
  const hasSwitch = operands.some((each) => /^[\w$]+(\??\.[\w$]+)?$/.test(tree.textOf(each)));
  const hasGuard = operands.some(({ type }) => type === 'UnaryExpression');
  return (
    isOff &&
    hasSwitch &&
    hasGuard &&
    returned?.type === 'ReturnStatement' &&
    rest.length === 0 &&
    !/= (?!\{|false)/.test(tree.textOf(parameter))
  );
}

/** Local variables and parameters leave no uses, so the tree has to show that nothing else depends on them. */
function readsParametersOnlyIn(
  accessor: Node & { body: Node | null },
  call: NewExpression,
  parameters: string[],
): boolean {
  const names = parameters.map((each) => /^[\w$]+/.exec(each)?.[0]);
  let isPlain = true;
  descend(accessor.body as Node, (node) => {
    if (node.type === 'VariableDeclaration' && call.arguments.length > 0) isPlain = false;
    if (node.type === 'Identifier' && names.includes(node.name) && !isWithin(call, node.start)) isPlain = false;
  });
  return isPlain;
}

function checkSameName(project: Project, file: string, { root, file: origin, viaThis }: Use, names: FileNames): void {
  if (root.kind === 'global') return;
  const target =
    root.kind === 'binding' && !viaThis ? project.linker.resolve(origin, aliasOf(root) ?? reference(root)) : undefined;
  const isShared = target?.kind === 'binding' && target.path.length === 0 && target.binding.exported;
  if (!isShared || root.kind !== 'binding' || names.valueName(file, target.binding) !== root.name) {
    throw stays('Its constructor gets something that the root cannot name.');
  }
}

function checkNoOtherUsers(context: InjectionContext, { singleton, accessor, entry }: Subject): void {
  const { project, options } = context;
  if (!options.publicApi && context.isPublished(entry.binding)) throw stays('The package exports its accessor.');
  if (isStubbed(project, singleton)) throw stays('A test mocks it.');
  if (
    project.unreadableMayUse(entry.binding.name, singleton.file) ||
    context.moduleEscapesOf(entry.binding).some(({ to }) => to.role !== 'stored' && to.role !== 'returned')
  ) {
    throw stays('Code that cannot be followed may use it.');
  }
  const { class: holder } = singleton;
  const isLoose = ({ use, path }: LinkedUse): boolean =>
    path.length === 0 &&
    use.to.role !== 'tested' &&
    use.to.role !== 'extended' &&
    !isImport(use) &&
    context.untrackedCallsOf(entryName(entry)).length > 0;
  if (
    holder &&
    (context.hierarchy.descendantsOf(holder).some(({ binding }) => !binding) ||
      project.uses.usesOf(entry.binding).some(isLoose))
  ) {
    throw stays('Its class is passed on or extended where calls of the accessor cannot be seen.');
  }
  const accesses = new Set(singleton.accesses.map(({ use }) => use));
  const isOwn = ({ fn, file }: Use): boolean =>
    file === singleton.file && accessor.entries.some((each) => each.fn && isInside(fn, each.fn));
  const member = entry.path[0];
  const namesEntry = ({ path, use }: { path: string[]; use: Use }): boolean =>
    (entry.member || member !== '()' ? path[0] === member : true) &&
    path.length <= use.path.length - use.inherited &&
    !isImport(use);
  const other = [
    ...project.uses
      .usesOf(entry.binding)
      .filter(namesEntry)
      .map(({ use }) => use),
    ...usesAt(project.catalog, singleton.file, accessor.slots[0]).filter((use) => use.inherited === 0),
  ].find(
    (use) =>
      !accesses.has(use) &&
      !isOwn(use) &&
      !(use.fn === undefined && accessor.slots[0].fills.includes(use)) &&
      !isInUnusedReset(context, singleton.file, use),
  );
  if (other) throw stays(`${context.project.placeOf(other)} uses its accessor or slot.`);
  if (accessor.entries.filter(({ fn }) => fn).length > 1) throw stays('It has a second accessor.');
  // A file may import the class under any name.
  const spelled = entry.member ? `\\w+\\s*(\\.|\\[['"])${entry.member.name}` : entry.binding.name;
  const asType = new RegExp(`typeof\\s+([\\w$]+\\.)*${namePattern(spelled)}\\b`);
  // The type of a seam is rewritten with it, except in a root, where a seam stays one.
  const withoutSeams = ({ path, text }: SourceFile): string =>
    options.roots?.includes(path) || isTestFile(path)
      ? text
      : text.replace(/:[^=\n,]*typeof[^=\n]*(=> [^=\n]*)?= /g, '');
  const typed = project.files.find((file) => file.text.includes(entry.binding.name) && asType.test(withoutSeams(file)));
  if (typed) throw stays(`${typed.path} names its accessor in a type.`);
}

function isImport({ root, to, path }: Use): boolean {
  return root.kind === 'module' && (to.role === 'aliased' || to.role === 'destructured') && !path.includes('()');
}

/** A static method that only empties the slot, and that nothing calls, goes with the slot. */
function isInUnusedReset({ project }: InjectionContext, file: string, { fn, to }: Use): boolean {
  const holder = fn?.static && fn.kind === 'method' ? fn.class?.binding : undefined;
  if (
    !fn ||
    !holder ||
    fn.file !== file ||
    fn.uses.length !== 1 ||
    fn.children.length > 0 ||
    to.value?.kind !== 'empty'
  )
    return false;
  return project.uses.usesOf(holder).every(({ path, use }) => path[0] !== fn.name && use.to.key !== fn.name);
}
