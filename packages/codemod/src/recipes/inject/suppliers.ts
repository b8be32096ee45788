import { isTestFile, reachable } from '@unsingleton/analysis';
import type { Node } from 'oxc-parser';
import { indented } from '../../edit/blocks.js';
import { appendToList } from '../../edit/lists.js';
import type { Callee } from '../../model/flow/call-sites.js';
import { Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { nameOf } from '../../refactors/parameters/hosts/host-of.js';
import type { Edit } from '../../syntax/edits.js';
import { declarationsOf } from '../../syntax/scopes.js';
import type { Tree } from '../../syntax/tree.js';
import { sharedMember } from './deps-object.js';
import { covers, depsOf } from './deps-types.js';
import { argumentAt, type Existing } from './existing.js';
import type { Routes } from './routes.js';
import { whyNotPassable } from './spread.js';
import { wantedAt, type Unit } from './units.js';
import type { Writer } from './writer.js';

/** Gives the new members of a unit's `deps` to the objects that callers make for it. Throws where one cannot have them. */
export function supplierEdits(
  project: Project,
  routes: Routes,
  existing: ReadonlyMap<Callee, Existing>,
  unit: Unit,
  writer: Writer,
): Edit[] {
  const { fact, depsSeam, declaredNeeds } = unit;
  if (!depsSeam) return [];
  const { suppliers = [], forwarders = [] } = existing.get(fact) ?? {};
  const refuse = (place: { file: string; start: number }): Skip =>
    new Skip('fixed-signature', `${project.placeOf(place)} gives ${nameOf(fact)} deps that cannot be extended.`);

  // Code that used the shared object must not come to use another that the program passes in.
  const upstream = reachable([unit], ({ incoming }) =>
    incoming.flatMap(({ isWritten, caller }) => (isWritten ? caller : [])),
  );
  const foreign = [...upstream]
    .flatMap((each) => existing.get(each.fact)?.suppliers ?? [])
    .find(({ use }) => !isTestFile(use.file));
  const used = [
    ...unit.groups.map(({ need }) => need),
    ...unit.outgoing.flatMap((edge) => (edge.isWritten ? [] : wantedAt(edge))),
  ];
  if (foreign && used.some(({ key }) => declaredNeeds.has(key))) throw refuse(foreign.use);

  if (covers([...declaredNeeds.values()], depsOf(unit))) return [];
  const stuck = forwarders.find(
    ({ site }) => !unit.incoming.some((edge) => edge.site === site && !whyNotPassable(edge)),
  );
  if (stuck) throw refuse(stuck.site.use);
  const added = depsOf(unit).filter(({ key }) => !declaredNeeds.has(key));
  const isWidened = !covers([...declaredNeeds.values(), ...added], depsOf(unit));
  return suppliers.flatMap((site) => {
    const { file } = site.use;
    const tree = project.tree(file);
    const object = literalBehind(tree, argumentAt(project, site, depsSeam.index));
    const canGrow =
      !isWidened && project.isEditable(file) && added.every((need) => routes.canReach(file, fact.file, need));
    if (object?.type !== 'ObjectExpression' || !canGrow) throw refuse(site.use);
    const last = object.properties.at(-1);
    const members = added
      .map((need) => sharedMember(tree, writer.formsOf(unit, need, file), true))
      .map((code) =>
        last && tree.startsLine(last.start)
          ? indented(tree, code, tree.indentAt(last.start))
          : code.replace(/\n\t?/g, ' '),
      );
    return appendToList(tree, object, object.properties, members);
  });
}

/** The argument, or the value of the constant that it names. */
function literalBehind(tree: Tree, argument: Node | undefined): Node | null | undefined {
  const variable = argument?.type === 'Identifier' ? tree.scopes.resolve(argument) : undefined;
  const declarator = variable && declarationsOf(variable)[0]?.parent;
  if (declarator?.type !== 'VariableDeclarator') return argument;
  return declarator.parent?.type === 'VariableDeclaration' && declarator.parent.kind === 'const'
    ? declarator.init
    : undefined;
}
