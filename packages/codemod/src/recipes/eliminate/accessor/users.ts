import {
  CALL,
  escapes,
  isComputed,
  isTestFile,
  keyName,
  qualifiedName,
  reachable,
  reference,
  type Binding,
  type FileFacts,
  type Use,
} from '@unsingleton/analysis';
import { isTypeScriptFile } from '@unsingleton/analysis/source';
import type { Node, TSTypeQuery } from 'oxc-parser';
import { exportNode, exportsOf } from '../../../edit/imports/listed-exports.js';
import { isImportedInPlace } from '../../../edit/imports/local-imports.js';
import { isInspectedByTest } from '../../../model/flow/call-sites.js';
import { calleeAt } from '../../../model/flow/callees.js';
import { isPublished, moduleEscapesOf, templateUsing } from '../../../model/flow/outside-users.js';
import { testLoadingByName } from '../../../model/test-loaders.js';
import { checkNoUnreadUser } from '../../../plan/guards.js';
import { Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import { untrackedMembersIn } from '../../../project/untracked/members.js';
import type { InjectionContext } from '../../../refactors/parameters/context.js';
import { isWithin, type Span } from '../../../syntax/edits.js';
import { isTopLevel } from '../../../syntax/scopes.js';
import { ancestry, descend, outermostWrapper, type Tree } from '../../../syntax/tree.js';
import { cannotDelete } from '../cannot-delete.js';
import type { AccessorPart, AccessorParts, Mention } from './parts.js';

/** A test's call that replaces an accessor by its name. `node` is the class in `spyOn(Config, 'get')`. */
export interface Spy {
  part: AccessorPart;
  use: Use;
  node: Node;
}

export interface TypeQuery {
  part: AccessorPart;
  file: string;
  node: TSTypeQuery;
}

/** All that names a part, but for imports and exports. Throws where there may be more. */
export function usersOf(
  context: InjectionContext,
  parts: AccessorParts,
): { mentions: Mention[]; spies: Spy[]; types: TypeQuery[] } {
  const { project } = context;
  for (const part of parts.all) checkAllUsersAreSeen(context, part);
  const exports = exportsIn(project, parts);
  const isUser = ({ part, use, depth }: Mention): boolean => {
    if (part.path.length > 0 || !isImport(project, use))
      return !exports.some((span) => span.file === use.file && isWithin(span, use.start));
    if (depth === use.path.length) return false;
    throw cannotDelete(`${project.placeOf(use)} takes ${use.path[depth]} out of the object as it imports that.`);
  };
  return {
    mentions: parts.all.flatMap((part) => parts.mentionsOf(part)).filter(isUser),
    spies: spiesOn(project, parts).filter(({ use }) => !parts.holds(use)),
    types: typeQueriesOf(project, parts),
  };
}

/** The statement `module.exports = …`. */
export function wholeExportOf(tree: Tree): { statement: Node; value: Node } | undefined {
  for (const statement of tree.program.body) {
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (node?.type === 'AssignmentExpression' && qualifiedName(node.left) === 'module.exports')
      return { statement, value: node.right };
  }
  return undefined;
}

/** Calls that get the class or the module, and may reach a part by its name. */
function spiesOn(project: Project, parts: AccessorParts): Spy[] {
  return parts.all.flatMap((part) => {
    const { binding, path, name } = part;
    const files = path.length > 0 ? [] : exportsOf(project, binding).map(({ file }) => file);
    const holders = path.length > 0 ? project.uses.usesOf(binding).filter((each) => each.path.length === 0) : [];
    const uses = [
      ...holders.map(({ use }) => use),
      ...files.flatMap((file) => project.uses.namespaceUses.get(file) ?? []),
    ];
    return uses.flatMap((use): Spy[] => {
      const { role, key, into } = use.to;
      const isReflected =
        path.length > 0 && /^(Object|Reflect)$/.test(into?.root.kind === 'global' ? (into.path[0] ?? '') : '');
      if (role !== 'argument' || (key === undefined ? !isReflected : key !== name)) return [];
      // A spy on a module does not see the calls that the module makes itself.
      const isBypassed = path.length === 0 && parts.mentionsOf(part).some((each) => each.use.file === binding.file);
      if (key === undefined || !parts.accessors.includes(part) || !isTestFile(use.file) || isBypassed)
        throw cannotDelete(`${project.placeOf(use)} may replace ${name}.`);
      return [{ part, use, node: outermostWrapper(project.tree(use.file).nodeOf(use)) }];
    });
  });
}

/** The places that export a part. They go with it. */
function exportsIn(project: Project, parts: AccessorParts): (Span & { file: string })[] {
  return parts.all.flatMap(({ binding, path, declaration, fact }) =>
    (path.length > 0 ? [] : exportsOf(project, binding)).flatMap(({ file, name }) => {
      const isWhole = name === '=' && !fact && file === binding.file;
      const node = isWhole ? wholeExportOf(parts.tree)?.statement : exportNode(project.tree(file), name);
      if (node && node !== declaration) return [{ file, start: node.start, end: node.end }];
      const isOwn =
        file === binding.file && (declaration?.type.startsWith('Export') || binding.declaration === 'export');
      if (isOwn && (name !== '=' || isWhole) && project.facts(file)?.exports.get(name)?.root === binding) return [];
      throw cannotDelete(`${file} exports ${binding.name} in a way that cannot be taken back.`);
    }),
  );
}

function checkAllUsersAreSeen(context: InjectionContext, { binding, name, path }: AccessorPart): void {
  const { project, options } = context;
  if (!options.publicApi && isPublished(project, binding))
    throw cannotDelete('The package exports its accessor. Pass --public-api to delete it anyway.');
  checkNoUnseenUser(project, binding.file, binding.name);
  const mayUse = ({ to }: Use): boolean =>
    (to.role !== 'stored' && to.role !== 'returned') ||
    project.untracked.anywhere({ name: binding.name }) !== undefined;
  const isUnseen =
    templateUsing(project, binding, name) !== undefined ||
    moduleEscapesOf(project, binding).some(mayUse) ||
    project.untracked.onExportsOf(binding.file, { name: binding.name }) !== undefined;
  if (binding.exported && isUnseen) throw cannotDelete('Code that cannot be followed may use it.');
  if (path.length === 0) return;
  const subclasses = binding.value.kind === 'class' ? context.hierarchy.descendantsOf(binding.value.class) : [];
  const overrides = subclasses.some(
    (each) => !each.binding || each.members.some((own) => own.static && own.name === name),
  );
  if (overrides || project.uses.usesOf(binding).some(({ path: [step] }) => isComputed(step)))
    throw cannotDelete('Its class is indexed or extended where calls of the accessor cannot be seen.');
  const holders = [binding, ...subclasses.flatMap((each) => each.binding ?? [])];
  const untracked = name[0] === '#' ? undefined : untrackedUseOf(project, holders, name);
  if (untracked) throw cannotDelete(`${project.placeOf(untracked)} may use ${name} without naming its class.`);
}

/** A class that only tests pass on can be reached unseen only in those, and not at all through a spy or a matcher. */
export function untrackedUseOf(
  project: Project,
  holders: Binding[],
  name: string,
): { file: string; start: number } | undefined {
  const passings = holders
    .flatMap((each) => project.uses.usesOf(each))
    .filter(({ use, path }) => path.length === 0 && escapes(use));
  const loose = passings.map(({ use }) => use).filter((use) => use.to.role !== 'argument' || !isInspectedByTest(use));
  if (loose.some(({ file }) => !isTestFile(file))) return project.untracked.onClass(holders, { name });
  // A helper of those tests may get it, such as one that empties the slot of any class.
  const { modules } = project;
  const passers = reachable(
    loose.map(({ file }) => file),
    (file) => modules.importersOf(file),
  );
  const callees = loose.flatMap(({ file, to }) => (to.into && calleeAt(project, file, to.into)?.file) ?? []);
  const tests = reachable([...passers, ...callees], (file) => modules.importsOf(file).filter(isTestFile));
  const inTests = [...tests].flatMap((file) => untrackedMembersIn(project, project.facts(file) as FileFacts, name));
  return inTests[0] ?? project.untracked.onConstructor({ name });
}

/** As opposed to `const basket = cart`, where a `require` further up gave `cart`. */
function isImport(project: Project, use: Use): boolean {
  const { root, to, path } = use;
  const isKept = root.kind === 'module' && (to.role === 'aliased' || to.role === 'destructured');
  return isKept && !path.includes(CALL) && !isImportedInPlace(project, use);
}

/** Types leave no uses. */
function typeQueriesOf(project: Project, parts: AccessorParts): TypeQuery[] {
  const found: TypeQuery[] = [];
  const users = reachable([parts.tree.file], (file) => {
    const isBarrel =
      file === parts.tree.file || project.facts(file)?.starExports.length || exportsFromOthers(project, file);
    return isBarrel ? project.modules.importersOf(file) : [];
  });
  for (const file of users) {
    if (!isTypeScriptFile(file) || !project.facts(file) || !project.file(file)?.text.includes('typeof')) continue;
    const tree = project.tree(file);
    descend(tree.program, (node) => {
      if (node.type !== 'TSTypeQuery' || parts.holds({ file, start: node.start })) return;
      const part = parts.all.find((each) => namesPart(project, tree, node, each));
      if (part) found.push({ part, file, node });
    });
  }
  return found;
}

function exportsFromOthers(project: Project, file: string): boolean {
  return [...(project.facts(file)?.exports.values() ?? [])].some(
    ({ root }) => root.kind === 'module' || (root.kind === 'binding' && root.declaration === 'import'),
  );
}

function namesPart({ linker }: Project, tree: Tree, query: TSTypeQuery, part: AccessorPart): boolean {
  const [, indexed] = ancestry(query);
  const index = indexed?.type === 'TSIndexedAccessType' ? indexed.indexType : undefined;
  const key = index?.type === 'TSLiteralType' ? keyName(index.literal, true) : undefined;
  const [first, ...rest] = [...(qualifiedName(query.exprName) ?? '').split('.'), ...(key ? [key] : [])];
  const variable = tree.scopes.lookup(first ?? '', query);
  if (variable && !isTopLevel(variable)) return false;
  const root = tree.facts.bindings.find(({ name }) => name === first);
  const target = root && linker.resolve(tree.file, reference(root, rest));
  if (!target) return [first, ...rest].includes(part.name);
  return (
    target.kind === 'binding' && target.binding === part.binding && part.path.every((step) => step === target.path[0])
  );
}

/** Call it before a top-level name is deleted or given a required parameter. */
export function checkNoUnseenUser(project: Project, file: string, name: string): void {
  checkNoUnreadUser(project, file, name);
  const test = testLoadingByName(project, file);
  if (test) throw new Skip('unread-user', `${test} loads ${file} by its name, and may use ${name}.`);
}
