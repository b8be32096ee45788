import { wrapLongLines } from '../../edit/long-lines.js';
import { importsFor, PlanBuilder } from '../../plan/plan-builder.js';
import { INJECT_STYLES, type Plan, type RecipeOptions } from '../../plan/plan.js';
import { attempt, Skip } from '../../plan/skip-reasons.js';
import type { Project } from '../../project/project.js';
import { hostId } from '../../refactors/parameters/hosts/host-of.js';
import { siteOf } from '../../refactors/parameters/types.js';
import { positionOfRequired } from './arguments.js';
import { existingSeams } from './existing.js';
import { callOf, Graph, type Exclusions } from './graph.js';
import { Hosts, isInField } from './hosts.js';
import { noteOnFallbacks, noteOnHooks, notesOnOwn, notesOnSharing } from './notes.js';
import { isClosed, openingOf } from './opening.js';
import { Routes } from './routes.js';
import { Sites } from './sites.js';
import { spreadNeeds, whyNotPassable } from './spread.js';
import { supplierEdits } from './suppliers.js';
import type { Unit } from './units.js';
import { Writer } from './writer.js';

/**
 * Finds the sites, builds the graph of who needs what, and writes the edits. A later step may rule out a host or a
 * call, which changes what the others need, so the graph is then built again without it.
 */
export function planInject(project: Project, options: RecipeOptions): Plan {
  const imports = importsFor(project);
  const hosts = new Hosts(project, options);
  const sites = new Sites(hosts);
  const existing = sites.groups.length > 0 ? existingSeams(project, sites.defaults) : new Map();
  const routes = new Routes(project, imports);
  const style = INJECT_STYLES.find((each) => each === options.style) ?? 'auto';
  const excluded: Exclusions = { hosts: new Map(), calls: new Map() };
  const exclusions = (): number => excluded.hosts.size + excluded.calls.size;

  const tryGraph = (graph: Graph): Writer | undefined => {
    const before = exclusions();
    graph.outOfReach().forEach((skip, fact) => excluded.hosts.set(fact, skip));
    if (exclusions() > before) return undefined;
    spreadNeeds(graph, {
      project,
      style,
      routes,
      canBeValue: ({ access }, { host }) => style !== 'provider' && !sites.whyNotValue(access.singleton.id, host),
    });
    if (sites.complete(({ signature, need }) => graph.units.get(signature.fact)?.needs.has(need.key) === true))
      return undefined;
    for (const edge of graph.edges) {
      const cause = edge.isWritten ? undefined : whyNotPassable(edge);
      if (cause) excluded.calls.set(callOf(edge), cause);
    }
    if (exclusions() > before) return undefined;
    const units = [...graph.units.values()].filter(({ needs }) => needs.size > 0);
    for (const unit of units) {
      unit.hasDefault = needsDefault(hosts, excluded, unit);
      if (!unit.hasDefault) unit.declared = positionOfRequired(project.tree(unit.fact.file), unit);
    }
    const writer = new Writer(hosts.context, routes, units);
    const { edits, failures } = writer;
    for (const unit of units) {
      const supplied = failures.get(unit) ?? attempt(() => supplierEdits(project, routes, existing, unit, writer));
      if (supplied instanceof Skip) excluded.hosts.set(unit.fact, supplied);
      else edits.get(unit)?.push(...supplied);
    }
    return exclusions() > before ? undefined : writer;
  };

  for (;;) {
    const graph = new Graph(hosts, sites.groups, existing, excluded);
    const written = tryGraph(graph);
    if (!written) continue;
    const { edits, unlisted, layouts } = written;
    const plan = new PlanBuilder(project, imports);
    for (const [access, skip] of sites.skipped) plan.skip(siteOf(access), skip);
    for (const { signature, accesses } of sites.groups) {
      const skip = excluded.hosts.get(signature.fact);
      if (skip) for (const access of accesses) plan.skip(siteOf(access), skip);
    }
    const changed = new Set([...edits].flatMap(([unit, own]) => (own.length > 0 ? unit : [])));
    const opened = new Map([...changed].map((unit) => [unit, openingOf(project, options, unit)]));
    for (const unit of changed)
      plan.rewrite(
        hostId(unit.host),
        unit.groups.flatMap(({ accesses }) => accesses.map(siteOf)),
        [...(edits.get(unit) ?? []), ...(opened.get(unit)?.edits ?? [])],
      );
    const notes = [
      ...[...changed].flatMap((unit) => opened.get(unit)?.note ?? []),
      ...notesOnOwn(sites.own),
      ...noteOnHooks(unlisted),
      ...noteOnFallbacks(project, sites.fallbacks),
      ...sites.constants.map(({ id }) => ({
        singleton: id,
        message: 'It is a constant value, so it was left alone. Name it with --only to have it injected.',
      })),
      ...(changed.size > 0 ? notesOnSharing(project, options, graph, changed, excluded, sites.constants) : []),
    ];
    for (const note of notes) plan.note(note);
    return plan.build((draft) => {
      for (const [file, layout] of layouts) wrapLongLines(draft, file, project.file(file)?.text ?? '', layout);
    });
  }
}

/**
 * A private signature does without, unless a caller that passes nothing would have to spell an access that the next run
 * would take for a site, or stands in a field that may move.
 */
function needsDefault(hosts: Hosts, excluded: Exclusions, unit: Unit): boolean {
  if (!unit.canRequire || isClosed(unit) || [...unit.needs.values()].some(({ isLocal }) => isLocal)) return true;
  return unit.calls.some((site) => {
    if (unit.incoming.some((edge) => edge.site === site)) return false;
    const caller = hosts.signatureAt(site.use);
    const isOpen = !(caller instanceof Skip) && !excluded.hosts.has(caller.fact);
    return (isOpen && !unit.takesDeps) || isInField(site.use);
  });
}
