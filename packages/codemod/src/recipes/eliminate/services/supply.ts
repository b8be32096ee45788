import { groupBy } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { insertInto } from '../../../edit/blocks.js';
import { quoted } from '../../../edit/imports.js';
import { insertAfter } from '../../../edit/imports/add.js';
import { specifierOf } from '../../../edit/imports/declarations.js';
import type { Imports } from '../../../edit/imports/index.js';
import { APP_SERVICES, CREATE_SERVICES } from '../../../model/services.js';
import type { Project } from '../../../project/project.js';
import { narrowingAccess } from '../../../refactors/parameters/checks/narrowing.js';
import { contains, isWithin, type Edit } from '../../../syntax/edits.js';
import type { Tree } from '../../../syntax/tree.js';
import { firstStatement } from '../first-statement.js';
import { aroundValue, statementEdits } from '../statements.js';
import { mockCallIn } from '../test-files/mocks.js';
import { mockEdits } from './mocks.js';
import type { ServiceMember } from './service.js';
import type { Supplier } from './suppliers.js';
import type { DepsNeed, Wiring, WiringContext } from './wiring.js';

const SERVICES_NAMES = ['services', 'ownServices'];

/** Has a root, a test or a file with edges get the services, and use them. */
export function supplyEdits(
  { context: { project }, file, roles }: WiringContext,
  wiring: Wiring,
  imports: Imports,
  supplier: Supplier,
): Edit[] {
  const { tree, mocked, isOwn, existing, rebuilds } = supplier;
  const needs = supplier.needs.filter(({ call }) => !call?.callee.existing).sort((a, b) => b.use.start - a.use.start);
  const maker = (): string => file.functionIn(imports, tree.file, isOwn ? CREATE_SERVICES : APP_SERVICES);
  const turned = existing?.isOwn && !isOwn ? [tree.replace(existing.call.callee, maker())] : [];
  if (needs.length + mocked.length === 0) return turned;
  const first = firstStatementOf(tree, needs, roles.isTest(tree.file))?.start ?? Infinity;
  const isDeclared = existing && existing.call.end <= first;
  const isRun = roles.of(tree.file) !== 'source' && project.modules.runnersOf(tree.file).length === 0;
  const declares = !existing && isRun && (isOwn || needs.length + mocked.length > 1);
  const variable = declares ? tree.scopes.freeName(SERVICES_NAMES) : (isDeclared || isOwn) && existing?.name;
  const services = variable || `${maker()}()`;
  const typeOf = (member: ServiceMember): string => `${file.typeIn(imports, tree.file)}[${quoted(tree, member.name)}]`;
  const doubles = mockEdits(tree, mocked, needs, services, typeOf);
  const lines = [
    ...(declares ? [`${rebuilds ? 'let' : 'const'} ${services} = ${maker()}()${tree.style.semicolon}`] : []),
    ...doubles.lines,
  ];
  const isAbove = (statement: Node): boolean =>
    isHeading(statement) ||
    doubles.needed.includes(statement) ||
    Boolean(isDeclared && contains(statement, existing.call));
  const anchor = tree.program.body.findLast((each) => each.end <= first && isAbove(each));
  const constants = narrowingConstants(project, tree, variable ? [] : needs, services);
  const serve = (need: DepsNeed): Edit[] => {
    const { reset, member, stub } = need.access ?? {};
    if (!rebuilds || !reset || !member) return stub ? [] : wiring.serve(need, constants.names.get(need) ?? services);
    if (!reset.store) return statementEdits(tree, reset.node, `${services} = ${maker()}()`);
    const [shown = member] = member.service.members;
    const padding = tree.style.bracePadding;
    const cast = tree.isTypeScript ? ` as unknown as ${typeOf(shown)}` : '';
    return aroundValue(tree, reset.store, `${services} = ${maker()}({${padding}${shown.name}: `, `${cast}${padding}})`);
  };
  return [
    ...turned,
    ...constants.edits,
    ...needs.flatMap(serve),
    ...doubles.edits,
    ...(lines.length > 0 ? [insertAfter(tree, anchor, `\n${lines.join('\n')}`)] : []),
  ];
}

/** No check narrows a type of `appServices().auth.user`, so code that counts on that keeps the services in a constant. */
function narrowingConstants(
  project: Project,
  tree: Tree,
  needs: readonly DepsNeed[],
  services: string,
): { names: Map<DepsNeed, string>; edits: Edit[] } {
  const [names, edits]: [Map<DepsNeed, string>, Edit[]] = [new Map(), []];
  const inBodies = needs.filter(({ use }) => !use.inDefault);
  for (const [fn, own] of groupBy(inBodies, ({ use }) => use.fn)) {
    const block = fn ? tree.functionNode(fn)?.body : tree.program;
    if (block?.type !== 'BlockStatement' && block?.type !== 'Program') continue;
    const accesses = own.flatMap(({ use }) => project.catalog.accessAt(use) ?? []);
    if (!narrowingAccess(project, accesses)) continue;
    const statements: Node[] = block.body;
    const { start } = statements.find((each) => own.some(({ use }) => isWithin(each, use.start))) as Node;
    const name = tree.scopes.freeName(SERVICES_NAMES);
    const after = statements.findLast((each) => each.end <= start);
    const code = `const ${name} = ${services}${tree.style.semicolon}`;
    edits.push(
      ...(fn ? insertInto(tree, block, statements, code, { after }) : [insertAfter(tree, after, `\n${code}`)]),
    );
    for (const need of own) names.set(need, name);
  }
  return { names, edits };
}

/** An import, or a mock that is hoisted above those. */
function isHeading(statement: Node): boolean {
  return specifierOf(statement) !== undefined || mockCallIn(statement) !== undefined;
}

/** The first statement that has, or may run, a place that needs the services. A test's first suite counts too. */
function firstStatementOf(tree: Tree, needs: readonly DepsNeed[], isTest: boolean): Node | undefined {
  const running = firstStatement(tree, needs);
  return tree.program.body.find(
    (each) =>
      each === running ||
      needs.some(({ use }) => isWithin(each, use.start)) ||
      (isTest && each.type === 'ExpressionStatement' && !each.directive && !isHeading(each)),
  );
}
