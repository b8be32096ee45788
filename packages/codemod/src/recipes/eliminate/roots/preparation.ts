import { constructionsOf, isTestFile, runsAtLoad, unwrap } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { removeKeepingComments } from '../../../edit/blocks.js';
import { usesOfName } from '../../../edit/imports/declarations.js';
import { outermostFunction } from '../../../model/flow/functions.js';
import type { LocatedAccess } from '../../../project/linked-files.js';
import type { Project } from '../../../project/project.js';
import { seesOwnThis } from '../../../refactors/parameters/checks/timing.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import { isStubbed, whyNotValue } from '../../../refactors/parameters/style.js';
import type { Edit } from '../../../syntax/edits.js';
import { ownPart } from '../../../syntax/nodes.js';
import { replaceName } from '../../../syntax/references.js';
import { ancestry, topStatement } from '../../../syntax/tree.js';
import { memoOf } from '../accessor/memo.js';
import { guardRemovalOf, preparationOf } from '../preparation.js';
import type { Subject } from './subject.js';

/** What is prepared for either form, and what spares a chain. */
export function rootPreparationOf(context: InjectionContext, subject: Subject): Edit[] {
  const { project, options } = context;
  const { singleton } = subject;
  const isGuarded = guardRemovalOf(project, singleton).length > 0;
  const atLoad = singleton.accesses.filter(
    ({ file, use }) => !use.fn && !isTestFile(file) && !options.roots?.includes(file) && file !== singleton.file,
  );
  const inlined = atLoad.map((access) => inlineConstant(project, access));
  const canInline =
    inlined.length > 0 && inlined.every((edits) => edits.length > 0) && !whyNotValue(project, singleton);
  return [
    ...preparationOf(project, singleton),
    ...(canInline ? inlined.flat() : []),
    ...(isGuarded ? [] : ownAccessesAsThis(context, subject)),
  ];
}

/** `const log = Log.instance` at the top of a file, which only its functions use, becomes an access in each of them. */
function inlineConstant(project: Project, { use, depth, file }: LocatedAccess): Edit[] {
  const tree = project.tree(file);
  const site = tree.nodeOf(use, depth);
  const statement = topStatement(site);
  const declarator = site.parent;
  const isAlone = statement.type === 'VariableDeclaration' && statement.declarations.length === 1;
  if (!isAlone || declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return [];
  const { id } = declarator;
  const binding = tree.facts.bindings.find(({ start }) => start === id.start);
  if (!binding || binding.exported || binding.reassigned || use.root.kind !== 'binding') return [];
  if (id.typeAnnotation || tree.facts.uses.some(({ root, fn }) => root === binding && runsAtLoad(fn))) return [];
  const { name } = use.root;
  const references = usesOfName(tree, id.name).map(({ node }) => node);
  // `new Log.get().Entry()` would build `Log.get`.
  const isUnfit = (node: Node, index: number, nodes: Node[]): boolean =>
    node.type === 'TSTypeQuery' ||
    node.type === 'JSXMemberExpression' ||
    (node.type === 'NewExpression' && node.callee === nodes[index - 1]);
  if (
    references.some(
      (each) =>
        each.type !== 'Identifier' ||
        tree.scopes.lookup(name, each) !== tree.scopes.lookup(name) ||
        ancestry(each).some(isUnfit),
    )
  )
    return [];
  const text = tree.textOf(site);
  return [
    removeKeepingComments(tree, ownPart(tree, statement)),
    ...references.map((node) => replaceName(tree, node, text)),
  ];
}

/** Where a class only ever has the one object, a method that asks for that is asking for `this`. */
function ownAccessesAsThis({ project, hierarchy }: InjectionContext, subject: Subject): Edit[] {
  const { singleton, accessor } = subject;
  const owner = accessor.instanceClass;
  const own = singleton.accesses.filter(({ use }) => {
    const member = outermostFunction(use);
    return owner && member?.class === owner && !member.static;
  });
  if (!owner || own.length === 0) return [];
  const parts = subject.parts();
  const build = memoOf(parts, subject.takesArguments)?.build;
  const [only, ...others] = constructionsOf(project.catalog, owner);
  const isOnlyOne =
    build &&
    unwrap(build).type === 'NewExpression' &&
    only &&
    parts.holds(only.use) &&
    others.length + hierarchy.descendantsOf(owner).length + accessor.slots[0].clears.length === 0 &&
    accessor.slots[0].fills.length <= 1;
  if (!isOnlyOne || subject.takesArguments || parts.accessor?.fact?.async || isStubbed(project, singleton)) return [];
  const hasThis = ({ use }: LocatedAccess): boolean => {
    const member = outermostFunction(use);
    const isDetached = project.files.some(({ path }) => project.facts(path)?.handedOn.has(member?.name ?? ''));
    const keepsThis =
      member?.kind === 'arrow' || member?.kind === 'getter' || (member?.kind === 'method' && !isDetached);
    return keepsThis && seesOwnThis(use) && !use.aliased;
  };
  const tree = project.tree(owner.file);
  return own.every(hasThis) ? own.map(({ use, depth }) => tree.replace(tree.nodeOf(use, depth), 'this')) : [];
}
