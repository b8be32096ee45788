import type { PageSingleton } from '../src/map/page-data.js';
import { html, linkTo } from './dom.js';
import type { Model } from './model.js';

const SHOWN_CHARACTERS = 56;

export function describe(model: Model, singleton: PageSingleton): Node[] {
  const { displayName, edges, kind, file, line, state, command, readers, writers, tests, dependsOn, accesses } =
    singleton;
  const code = (text: string): Node => html('code', {}, text);
  const link = (id: string): Node => {
    const other = model.get(id);
    return other ? html('a', { href: linkTo(id) }, other.label) : code(id);
  };
  const rows: Record<string, Node[]> = {
    Run: command ? [html('code', { class: 'command' }, command)] : [],
    Recipes: (singleton.recipes ?? []).map((trial) => outcome(trial, model)),
    State: state.map(code),
    Cycle: (model.cycleOf(singleton) ?? []).map(({ id }) => link(id)),
    'Depends on': dependsOn.map(link),
    'Used by': model.usersOf(singleton).map(({ id }) => link(id)),
    'Written by': writers.map(code),
    'Read by': readers.map(code),
    Tests: tests.map(code),
  };
  const facts = Object.entries(rows)
    .filter(([, items]) => items.length > 0)
    .flatMap(([title, items]) => [
      html('dt', {}, title),
      html('dd', {}, ...(title === 'Recipes' ? [list(items)] : folded(items))),
    ]);
  const isEdge = (access: { file: string }): boolean => edges?.some((edge) => edge.file === access.file) ?? false;
  const others = accesses.filter((access) => !isEdge(access));
  return [
    html('h2', {}, displayName),
    html('p', {}, html('span', { class: `kind ${kind}` }, kind), ' ', code(`${file}:${line}`)),
    html('dl', {}, ...facts),
    ...(edges ? [html('h3', {}, `Edges (${edges.length})`), ...accessLines(accesses.filter(isEdge))] : []),
    html('h3', {}, `${edges ? 'Roots and tests' : 'Accesses'} (${others.length})`),
    ...accessLines(others),
  ];
}

function list(items: Node[]): Node {
  return html('ul', {}, ...items.map((item) => html('li', {}, item)));
}

/** About a line of a list, with the rest behind a fold. */
function folded(items: Node[]): Node[] {
  let length = 0;
  const shown = items.filter(
    (item, index) => (length += item.textContent?.length ?? 0) <= SHOWN_CHARACTERS || index === 0,
  );
  const others = items.slice(shown.length);
  if (others.length <= 1) return [list(items)];
  return [list(shown), html('details', {}, html('summary', {}, `${others.length} more`), list(others))];
}

function outcome(
  { name, rewritten, skipped, reasons }: NonNullable<PageSingleton['recipes']>[number],
  model: Model,
): Node {
  if (skipped === 0) return html('span', { class: 'succeeds' }, `✓ ${name}`);
  const title = reasons.map((reason) => `${reason}: ${model.data.advice[reason]}`).join('\n');
  const text =
    rewritten > 0 ? `${name}: ${rewritten} of ${rewritten + skipped} sites` : `✗ ${name}: ${reasons.join(', ')}`;
  return html('span', { class: rewritten > 0 ? '' : 'dim', title }, text);
}

function accessLines(accesses: PageSingleton['accesses']): Node[] {
  return accesses.flatMap(({ file, line, column, code }, index) => [
    ...(accesses[index - 1]?.file === file ? [] : [html('h4', {}, file)]),
    html('div', { class: 'access' }, html('span', { class: 'dim' }, `${line}:${column}`), html('code', {}, code)),
  ]);
}
