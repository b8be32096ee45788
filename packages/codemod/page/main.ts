import type { PageData, PageSingleton } from '../src/map/page-data.js';
import { describe } from './details.js';
import { find, html, linkTo, markChosen, moveByArrows } from './dom.js';
import { drawGraph } from './graph.js';
import { Model, mostReachedFirst } from './model.js';
import { Table } from './table.js';
import { neighboursView, overview } from './views.js';

const MOST_FOR_OVERVIEW = 12;

class Page {
  readonly #table: Table;
  readonly #graph = find('#graph');
  readonly #showsAll = find<HTMLInputElement>('#overview');

  constructor(private readonly model: Model) {
    this.#table = new Table(model, () => this.#show(this.#showsAll.checked));
    this.#showsAll.checked = model.data.singletons.length <= MOST_FOR_OVERVIEW;
  }

  start(): void {
    find('#dependencies').addEventListener('change', () => this.#show(true));
    addEventListener('hashchange', () => this.#show(!this.#showsAll.checked));
    addEventListener('keydown', (event) => {
      if (event.key !== '/' || event.target === find('#filter')) return;
      event.preventDefault();
      find('#filter').focus();
    });
    moveByArrows(this.#graph);
    this.#show(true);
  }

  #show(needsLayout: boolean): void {
    const { singletons } = this.model.data;
    const chosen = singletons.find(({ id }) => linkTo(id) === location.hash) ?? mostReachedFirst(singletons)[0];
    if (!chosen) return;
    this.#table.choose(chosen.id);
    this.#showGraph(chosen, needsLayout);
    const details = find('#details');
    if (details.contains(document.activeElement)) details.focus();
    details.replaceChildren(...describe(this.model, chosen));
    details.scrollTop = 0;
  }

  #showGraph(chosen: PageSingleton, needsLayout: boolean): void {
    const hadFocus = this.#graph.contains(document.activeElement);
    const showsAll = this.#showsAll.checked;
    if (needsLayout) {
      const view = showsAll ? overview(this.model, this.#table.shown) : neighboursView(this.model, chosen);
      this.#graph.replaceChildren(drawGraph(this.model, view));
      find('#legend').textContent = `An arrow goes to a dependency. ${view.legend}`;
    }
    for (const edge of this.#graph.querySelectorAll<SVGElement>('.edge')) {
      edge.classList.toggle('chosen', showsAll && [edge.dataset.from, edge.dataset.to].includes(chosen.id));
    }
    const node = markChosen(this.#graph, chosen.id) as SVGElement | undefined;
    if (hadFocus) node?.focus();
    if (!node) return;
    // `scrollIntoView` would move the whole page too where the panes are stacked.
    const [box, pane] = [node.getBoundingClientRect(), this.#graph.getBoundingClientRect()];
    this.#graph.scrollBy(
      box.x - pane.x - (pane.width - box.width) / 2,
      box.y - pane.y - (pane.height - box.height) / 2,
    );
  }
}

function showTotals({ singletons, cycles, problems }: PageData): void {
  const totals = {
    Singletons: singletons.length,
    Accesses: singletons.reduce((sum, each) => sum + each.accesses.length, 0),
    Cycles: cycles.length,
  };
  const parts = Object.entries(totals).map(([title, amount]) =>
    html('span', {}, `${title} `, html('b', {}, `${amount}`)),
  );
  find('#totals').append(...parts);
  find('#problems').hidden = problems.length === 0;
  find('#problems').append(
    html('summary', {}, `Files that could not be read: ${problems.length}`),
    html('ul', {}, ...problems.map(({ file, message }) => html('li', {}, `${file}: ${message}`))),
  );
}

const data = JSON.parse(find('#data').textContent) as PageData;
showTotals(data);
new Page(new Model(data)).start();
