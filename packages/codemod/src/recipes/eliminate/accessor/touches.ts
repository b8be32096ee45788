import { CALL, isComputed, isTestFile, keyName, reference, type Use } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { isPublished, moduleEscapesOf, templateUsing } from '../../../model/flow/outside-users.js';
import { expectsError } from '../../../plan/expected-errors.js';
import type { Project } from '../../../project/project.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import { isWithin, type Span } from '../../../syntax/edits.js';
import { ancestry, descend, outermostWrapper, type Tree } from '../../../syntax/tree.js';

import { isTypeScriptFile } from '@unsingleton/analysis/source';
import type { Chains } from '../chains.js';
import { exportNode, exportsOf } from '../../../edit/imports/listed-exports.js';
import { isImportedInPlace } from '../../../edit/imports/local-imports.js';
import { stays } from '../stays.js';
import type { Subject } from '../subject.js';
import type { Mention, Part, Plumbing } from './plumbing.js';

/** A place in a root or a test that needs the plumbing, and is no access. */
export interface Touch {
  /** `companion` names a reset or the like, `write` is to the slot, and the other two replace or watch the accessor. */
  kind: 'companion' | 'write' | 'stub' | 'spy';
  part: Part;
  use: Use;
  /** What names the part. For a spy, that is the class in `spyOn(Config, 'get')`. */
  node: Node;
}

/** Throws, with the cause, where other code needs the accessor or the slot. */
export function touchesOf(context: InjectionContext, subject: Subject, plumbing: Plumbing, chains: Chains): Touch[] {
  const { project } = context;
  const { accessor, singleton } = subject;
  if (accessor.entries.filter(({ fn }) => fn).length > 1) throw stays('It has a second accessor.');
  for (const part of plumbing.parts) checkAllUsersAreSeen(context, part, plumbing);
  checkNotInTypes(project, plumbing, chains);
  const accesses = new Set(singleton.accesses.map(({ use }) => use));
  const excused = exportsIn(project, plumbing);
  const isOutside = ({ use }: { use: Use }): boolean =>
    !accesses.has(use) &&
    !plumbing.holds(use) &&
    !isImport(use) &&
    !excused.some((span) => span.file === use.file && isWithin(span, use.start));
  const mentions = plumbing.parts.flatMap((part) => plumbing.mentionsOf(part)).filter(isOutside);
  return [
    ...mentions.map((mention) => touchAt(project, plumbing, chains, mention)),
    ...spiesOn(project, plumbing).filter(isOutside),
  ];
}

function touchAt(project: Project, plumbing: Plumbing, chains: Chains, { part, use, depth }: Mention): Touch {
  const place = project.placeOf(use);
  const unfit = stays(`${place} uses ${part.name}.`);
  if (!chains.isRoot(use.file) || use.viaThis || depth < use.inherited) throw unfit;
  const isLocal = isImportedInPlace(project, use);
  const tree = project.tree(use.file);
  const node = tree.nodeOf(use, depth);
  const isImported = isLocal || (use.root.kind === 'binding' && !use.root.loads && !use.aliased);
  if (!isImported || (node.type !== 'MemberExpression' && node.type !== 'Identifier')) throw unfit;
  if (expectsError(project, use)) throw stays(`${place} uses ${part.name} behind a @ts-expect-error.`);
  const isWrite = depth === use.path.length && (use.to.role === 'deleted' || use.to.operator === '=');
  if (plumbing.companions.includes(part) && !isWrite && (use.path[depth] ?? CALL) === CALL)
    return { kind: 'companion', part, use, node };
  if (part === plumbing.slot && isWrite && plumbing.accessor) return { kind: 'write', part, use, node };
  if (part === plumbing.accessor && isTestFile(use.file)) return { kind: 'stub', part, use, node };
  throw part === plumbing.slot && isTestFile(use.file) ? stays(`${place} tests the slot itself.`) : unfit;
}

/** Calls that get the class or the module, and may reach a part by its name. */
function spiesOn(project: Project, plumbing: Plumbing): Touch[] {
  return plumbing.parts.flatMap((part) => {
    const { binding, path, name } = part;
    const files = path.length > 0 ? [] : exportsOf(project, binding).map(({ file }) => file);
    const holders = path.length > 0 ? project.uses.usesOf(binding).filter((each) => each.path.length === 0) : [];
    const uses = [
      ...holders.map(({ use }) => use),
      ...files.flatMap((file) => project.uses.namespaceUses.get(file) ?? []),
    ];
    return uses.flatMap((use): Touch[] => {
      const { role, key, into } = use.to;
      const isReflected =
        path.length > 0 && /^(Object|Reflect)$/.test(into?.root.kind === 'global' ? (into.path[0] ?? '') : '');
      if (role !== 'argument' || (key === undefined ? !isReflected : key !== name)) return [];
      // A spy on a module does not see the calls that the module makes itself.
      const isBypassed = path.length === 0 && plumbing.mentionsOf(part).some((each) => each.use.file === binding.file);
      if (key === undefined || part !== plumbing.accessor || !isTestFile(use.file) || isBypassed)
        throw stays(`${project.placeOf(use)} may replace ${name}.`);
      return [{ kind: 'spy', part, use, node: outermostWrapper(project.tree(use.file).nodeOf(use)) }];
    });
  });
}

/** The places that export a function of the plumbing. They go with it. */
function exportsIn(project: Project, plumbing: Plumbing): (Span & { file: string })[] {
  return plumbing.functions.flatMap(({ binding, path, declaration }) =>
    (path.length > 0 ? [] : exportsOf(project, binding)).flatMap(({ file, name }) => {
      const node = exportNode(project.tree(file), name);
      if (node) return [{ file, start: node.start, end: node.end }];
      const isOwn =
        file === binding.file && (declaration?.type.startsWith('Export') || binding.declaration === 'export');
      if (isOwn && name !== '=') return [];
      throw stays(`${file} exports ${binding.name} in a way that cannot be taken back.`);
    }),
  );
}

function checkAllUsersAreSeen(context: InjectionContext, { binding, name, path }: Part, { tree }: Plumbing): void {
  const { project, options } = context;
  if (!options.publicApi && isPublished(project, binding))
    throw stays('The package exports its accessor. Pass --public-api to delete it anyway.');
  const mayUse = ({ to }: Use): boolean =>
    (to.role !== 'stored' && to.role !== 'returned') ||
    project.untracked.anywhere({ name: binding.name }) !== undefined;
  const isUnseen =
    project.unreadableMayUse(binding.name, tree.file) ||
    templateUsing(project, binding, name) !== undefined ||
    moduleEscapesOf(project, binding).some(mayUse) ||
    project.untracked.onExportsOf(binding.file, { name: binding.name }) !== undefined;
  if (binding.exported && isUnseen) throw stays('Code that cannot be followed may use it.');
  if (path.length === 0) return;
  const subclasses = binding.value.kind === 'class' ? context.hierarchy.descendantsOf(binding.value.class) : [];
  const overrides = subclasses.some(
    (each) => !each.binding || each.members.some((own) => own.static && own.name === name),
  );
  if (overrides || project.uses.usesOf(binding).some(({ path: [step] }) => isComputed(step)))
    throw stays('Its class is indexed or extended where calls of the accessor cannot be seen.');
  const holders = [binding, ...subclasses.flatMap((each) => each.binding ?? [])];
  const untracked = name[0] === '#' ? undefined : project.untracked.onClass(holders, { name });
  if (untracked) throw stays(`${project.placeOf(untracked)} may use ${name} without naming its class.`);
}

function isImport({ root, to, path }: Use): boolean {
  return root.kind === 'module' && (to.role === 'aliased' || to.role === 'destructured') && !path.includes(CALL);
}

/** Types leave no uses. That of a seam is rewritten with it. */
function checkNotInTypes(project: Project, plumbing: Plumbing, { seams }: Chains): void {
  const isRewritten = (file: string, { start }: Node): boolean =>
    plumbing.holds({ file, start }) ||
    [...seams.values()].some(({ seam }) => seam?.fn.file === file && isWithin(seam.pattern, start));
  for (const { path: file, text } of project.files) {
    const parts = text.includes('typeof') ? plumbing.parts.filter(({ name }) => text.includes(name)) : [];
    if (parts.length === 0 || !project.facts(file) || !isTypeScriptFile(file)) continue;
    const tree = project.tree(file);
    descend(tree.program, (node) => {
      const isNamed = node.type === 'TSTypeQuery' && parts.some((part) => namesPart(project, tree, node, part));
      if (isNamed && !isRewritten(file, node)) throw stays(`${file} names its accessor in a type.`);
    });
  }
}

function namesPart({ linker }: Project, tree: Tree, query: Node & { type: 'TSTypeQuery' }, part: Part): boolean {
  const stepsOf = (node: Node): string[] =>
    node.type === 'TSQualifiedName'
      ? [...stepsOf(node.left), node.right.name]
      : ['name' in node ? String(node.name) : ''];
  const [, indexed] = ancestry(query);
  const index = indexed?.type === 'TSIndexedAccessType' ? indexed.indexType : undefined;
  const key = index?.type === 'TSLiteralType' ? keyName(index.literal, true) : undefined;
  const [first, ...rest] = [...stepsOf(query.exprName), ...(key ? [key] : [])];
  const root = tree.facts.bindings.find(({ name }) => name === first);
  const target = root && linker.resolve(tree.file, reference(root, rest));
  if (!target) return [first, ...rest].includes(part.name);
  return (
    target.kind === 'binding' && target.binding === part.binding && part.path.every((step) => step === target.path[0])
  );
}
