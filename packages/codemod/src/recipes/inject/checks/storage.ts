import { constructionsOf, keyName, reachable, type ClassFact, type Reference } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { mentions, namePattern } from '../../../edit/names.js';
import { descend, type Tree } from '../../../edit/tree.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { isInspectedByTest } from './callers.js';
import type { InjectionContext } from '../context.js';
import { prototypeUses } from './timing.js';
import { exposureOf } from './visibility.js';

/** How a class keeps a dependency. */
export interface Storage {
  form: 'parameter-property' | 'field' | 'private-name';
  /** What comes before the name: `#`, `_` or nothing. */
  prefix: string;
  /** Whether the order of its objects' properties can be seen. */
  isShown: boolean;
  isPublic?: boolean;
}

const PROXYING_PACKAGES = ['vue', 'mobx', 'valtio', 'svelte', 'immer'];

export function chooseStorage(context: InjectionContext, owner: ClassFact): Storage {
  const tree = context.project.tree(owner.file);
  checkAlwaysConstructed(context, owner);
  if (tree.isTypeScript) checkNoStandIns(context, owner);
  const { shown, wrapped, escapes } = exposureOf(context, owner);

  const isPublic = isSpelledOut(tree, owner);
  const canHide =
    !isPublic && tree.compiler.target >= 2015 && (!tree.isTypeScript || tree.hasTypeScript(3, 8)) && !wrapped;
  if (shown && !canHide) throw new Skip('field-would-show', `See ${context.project.placeOf(shown)}.`);
  const members = tree.facts.classes.flatMap((each) => each.members).filter((member) => !member.static);
  const mayBeProxied = tree.source.package.dependencies.some((name) => PROXYING_PACKAGES.includes(name));
  const isShown = shown !== undefined;
  if (canHide && (isShown || (escapes && !mayBeProxied) || members.some(({ name }) => name[0] === '#'))) {
    return { form: 'private-name', prefix: '#', isShown };
  }
  const fields = tree.isTypeScript
    ? members.filter(({ kind, access }) => kind === 'field' && access !== 'public').map(({ name }) => name)
    : owner.instanceUses.flatMap(({ path, to }) => (to.role === 'assigned' && path[0] ? [path[0]] : []));
  const prefix = fields.length > 0 && fields.every((name) => name[0] === '_') ? '_' : '';
  const isPlain = tree.isTypeScript && !tree.compiler.erasableSyntaxOnly && !prefix;
  return { form: isPlain ? 'parameter-property' : 'field', prefix, isShown, isPublic };
}

/** A declaration file spells out the type of a class that has no name there, and that cannot have private members. */
function isSpelledOut(tree: Tree, owner: ClassFact): boolean {
  if (!tree.isTypeScript || !tree.compiler.declaration) return false;
  const { type, parent } = tree.classNode(owner);
  const isNamed = type === 'ClassDeclaration' && parent?.type !== 'BlockStatement';
  return !isNamed && owner.members.every(({ access }) => access === 'public');
}

/** An object that is made from the prototype has no such field. */
function checkAlwaysConstructed(context: InjectionContext, owner: ClassFact): void {
  for (const { use, path } of prototypeUses(context, owner)) {
    if (path.length > 1 || use.to.role === 'tested' || isInspectedByTest(use)) continue;
    const isRestoring = use.fn?.kind === 'constructor' && use.to.into?.path.at(-1) === 'setPrototypeOf';
    if (!isRestoring) throw new Skip('detached-method', `Its prototype is used at ${context.project.placeOf(use)}.`);
  }
  const copy = context.hierarchy
    .familyOf(owner)
    .flatMap(({ instanceUses }) => instanceUses)
    .find(({ path, to }) => path.length === 0 && to.into?.path.at(-1) === 'getPrototypeOf');
  if (copy) throw new Skip('detached-method', `Its prototype is used at ${context.project.placeOf(copy)}.`);
}

/** A class with only public members is a structural type. Its first private one ends that. */
function checkNoStandIns(context: InjectionContext, owner: ClassFact): void {
  const { project, hierarchy } = context;
  const members = [owner, ...hierarchy.ancestorsOf(owner)]
    .flatMap((each) => each.members)
    .filter((member) => !member.static);
  const isNominal = (each: ClassFact): boolean =>
    each.members.some((member) => !member.static && member.access !== 'public');
  if ([owner, ...hierarchy.ancestorsOf(owner)].some(isNominal) || hierarchy.unseenBaseOf(owner) || !owner.binding)
    return;
  const implementer = project.uses.usesOf(owner.binding).find(({ use }) => use.to.role === 'implemented');
  if (implementer)
    throw new Skip('structural-stand-in', `It is implemented at ${context.project.placeOf(implementer.use)}.`);
  const required = members.filter(({ type }) => !type?.nullable).map(({ name }) => name);
  const relatives = new Set(hierarchy.familyOf(owner).map(({ file, end }) => `${file}:${end}`));
  const name = owner.binding.name;
  // The name comes first, as the engine finds a fixed word far sooner than a class of characters.
  const asType = new RegExp(
    `${namePattern(name)}\\b(?![.(])(?<=([:<|,(]|\\b(as|satisfies))\\s*([\\w$]+\\.)*${namePattern(name)})`,
  );
  const textOf = (file: string): string => project.file(file)?.text ?? '';
  const passesItOn = (file: string): boolean => file === owner.file || isBarrel(project, file);
  const near = reachable([owner.file], (file) => (passesItOn(file) ? project.modules.importersOf(file) : []));
  const typedFiles = [...near].filter((file) => asType.test(textOf(file)));
  // A class that happens to look alike only matters where one of its objects is passed on.
  const mayMeet = (file: string, body: Node): boolean => {
    const other = project.facts(file)?.classes.find(({ end }) => end === body.end);
    const built = other ? constructionsOf(project.catalog, other) : [];
    return (
      !other?.binding ||
      built.some(({ use }) => use.to.role === 'argument' || use.to.role === 'aliased' || use.to.nested)
    );
  };
  for (const file of new Set(typedFiles.flatMap((each) => [each, ...project.modules.importersOf(each)]))) {
    const text = project.file(file)?.text ?? '';
    if (!project.facts(file) || !required.every((name) => mentions(text, name))) continue;
    const start = findStandIn(
      project.tree(file),
      required,
      (node) => relatives.has(`${file}:${node.end}`) || !mayMeet(file, node),
    );
    if (start !== undefined) throw new Skip('structural-stand-in', `See ${context.project.placeOf({ file, start })}.`);
  }
}

function isBarrel(project: Project, file: string): boolean {
  const { starExports = [], exports = [] } = project.facts(file) ?? {};
  const isImported = ({ root }: Reference): boolean => root.kind !== 'binding' || root.declaration === 'import';
  return starExports.length > 0 || [...exports].some(([, value]) => isImported(value));
}

function findStandIn(tree: Tree, required: string[], isRelative: (node: Node) => boolean): number | undefined {
  let start: number | undefined;
  descend(tree.program, (node) => {
    if (node.type === 'TSAsExpression' && /^(any|unknown)$/.test(tree.textOf(node.typeAnnotation))) return false;
    if (node.type !== 'ObjectExpression' && node.type !== 'ClassBody') return start === undefined;
    const entries: Node[] = node.type === 'ObjectExpression' ? node.properties : isRelative(node) ? [] : node.body;
    const names = entries.map((entry) =>
      'key' in entry && 'computed' in entry ? keyName(entry.key, entry.computed) : undefined,
    );
    const isCandidate = node.type === 'ObjectExpression' || !implementsOther(node);
    if (isCandidate && entries.length > 0 && required.every((name) => names.includes(name))) start ??= node.start;
    return start === undefined;
  });
  return start;
}

// Two classes with one interface are alike for that reason, and are used as that interface.
function implementsOther({ parent }: Node): boolean {
  return parent !== undefined && parent !== null && 'implements' in parent && Boolean(parent.implements?.length);
}
