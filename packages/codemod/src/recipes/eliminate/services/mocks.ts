import { constructionsOf, functionIn, groupBy, isInside, type Entry, type FunctionFact } from '@unsingleton/analysis';
import type { Node, ObjectExpression } from 'oxc-parser';
import { removeItems } from '../../../edit/lists.js';
import { checkEditable } from '../../../plan/guards.js';
import { attempt, Skip } from '../../../plan/skip-reasons.js';
import type { Project } from '../../../project/project.js';
import type { Edit } from '../../../syntax/edits.js';
import { pascalCase } from '../../../syntax/names.js';
import { declarationsOf, isTopLevel } from '../../../syntax/scopes.js';
import { topStatement, type Tree } from '../../../syntax/tree.js';
import { doubleIn, impliedDouble, type Double } from '../test-files/double.js';
import { checkDoesNotReload } from '../test-files/loading.js';
import { homesOf, mockFileOf, mockOf } from '../test-files/mocks.js';
import { defineMember, testNeedsAccessor } from './accesses.js';
import type { Service, ServiceMember } from './service.js';
import type { DepsNeed, WiringContext } from './wiring.js';

/** A member for which a test's mock of the module has a double. The test puts that into its services instead. */
export interface MockedMember {
  member: ServiceMember;
  double: Double;
  /** Whether the double is a function that gives the object. */
  isCalled: boolean;
}

/** Throws where a test's mock cannot be kept. */
export function mockedMembers(
  { context: { project }, roles }: WiringContext,
  service: Service,
  test: string,
): MockedMember[] {
  const { singleton, parts } = service;
  const homes = homesOf(project, parts).filter((file) => project.modules.mockersOf(file).includes(test));
  const unfit = testNeedsAccessor(`${test} mocks ${homes[0]} in a way that cannot be rewritten.`);
  if (homes.length === 0) return [];
  const call = mockOf(project, test, singleton.file);
  if (!call || homes.some((file) => file !== singleton.file) || roles.of(test) !== 'test') throw unfit;
  const isAutomatic = call.arguments.length === 1;
  const mockFile = isAutomatic && mockFileOf(project, singleton.file);
  if (mockFile && !isBuiltAlike(project, service, mockFile)) throw unfit;
  // The services then build the mock of the class, as the mock's own module did.
  if (
    mockFile ||
    (isAutomatic && singleton.kind === 'exported-instance' && singleton.instanceClass?.file === singleton.file)
  )
    return [];
  const replaceable = parts.accessors.length > 0 ? parts.accessors : [parts.slot];
  const mocked = attempt(() =>
    replaceable.flatMap((part): MockedMember[] => {
      const { binding, path } = part;
      const entry: Entry = part.entry ?? singleton.accessors[0]?.entries[0] ?? { binding, path };
      const isCalled = service.isCalled(part);

      const double =
        isAutomatic && !isCalled && part.fn
          ? impliedDouble(call, 'undefined')
          : doubleIn(project, singleton.file, entry, test, { mayLack: true });
      if (double) checkDoesNotReload(project, test);
      return double ? [{ member: service.memberFor(part), double, isCalled }] : [];
    }),
  );
  if (mocked instanceof Skip) throw mocked.reason === 'chain-stops' ? testNeedsAccessor(mocked.detail ?? '') : unfit;
  if (mocked.length > 1 && mocked.some(({ double }) => double.declarations.length > 0)) throw unfit;
  if (mocked.length > 0) checkEditable(project, [test]);
  return mocked;
}

/** Whether a mock file's class has the same accessor, which builds it with no arguments, and which it never calls itself. */
function isBuiltAlike(project: Project, { singleton, parts }: Service, file: string): boolean {
  const owner = project.facts(file)?.classes.find(({ name }) => name === singleton.instanceClass?.name);
  const builds = owner ? constructionsOf(project.catalog, owner).filter(({ use }) => use.file === file) : [];
  const accessor = owner?.members.find((each) => each.static && each.name === parts.accessor?.name);
  const [only, ...others] = builds;
  const isCalledInside = project
    .facts(file)
    ?.uses.some(({ root, path }) => root === owner?.binding && path[0] === accessor?.name);
  return (
    parts.accessors.length === 1 &&
    !isCalledInside &&
    others.length === 0 &&
    only?.use.argumentCount === 0 &&
    !owner?.construct?.parameterCount &&
    isInside(only.use.fn, functionIn(accessor?.value) as FunctionFact)
  );
}

/** The lines that put the doubles in place, the statements that those need, and the edits that take them out of the mocks. */
export function mockEdits(
  tree: Tree,
  mocked: readonly MockedMember[],
  needs: readonly DepsNeed[],
  services: string,
  typeOf: (member: ServiceMember) => string,
): { lines: string[]; needed: Node[]; edits: Edit[] } {
  const { semicolon } = tree.style;
  const [lines, edits]: [string[], Edit[]] = [[], []];
  for (const { member, double, isCalled } of mocked) {
    const stubs = needs.flatMap(({ access }) => (access?.member === member && access.stub) || []);
    const name = stubs.length > 0 ? tree.scopes.freeName([`get${pascalCase(member.name)}`]) : undefined;
    const value = double.isFunction ? `(${double.code})` : double.code;
    const typed =
      tree.isTypeScript && !double.isUntyped ? `${value} as unknown as () => ${typeOf(member)}` : double.code;
    const [before, after] = defineMember(tree, services, member, isCalled);
    lines.push(...double.declarations, ...(name ? [`const ${name} = ${typed}${semicolon}`] : []));
    lines.push(before + (name ?? double.code) + after + semicolon);
    edits.push(...stubs.map((node) => tree.replace(node, name as string)));
  }
  for (const [parent, own] of groupBy(mocked, ({ double }) => double.property?.parent)) {
    const isTaken = (each: Node): boolean => own.some(({ double }) => double.property === each);
    if (parent && own.length > 1) edits.push(...removeItems(tree, (parent as ObjectExpression).properties, isTaken));
    else edits.push(...own.flatMap(({ double }) => double.edits));
  }
  const references = mocked.flatMap(({ double }) => tree.scopes.freeReferencesIn(double.statement));
  const variables = references.flatMap(({ variable }) =>
    variable && isTopLevel(variable) ? declarationsOf(variable) : [],
  );
  return { lines, edits, needed: variables.map(topStatement) };
}
