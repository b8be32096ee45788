import type { PageSingleton } from '../src/map/page-data.js';
import { find, html, linkTo, markChosen, moveByArrows } from './dom.js';
import type { Model } from './model.js';

interface Column {
  title: string;
  hint: string;
  valueOf(singleton: PageSingleton, model: Model): string | number;
  isCount?: boolean;
}

const ORDER: Column = { title: 'Order', hint: 'The proposed order, leaves first', valueOf: ({ step }) => step };
const NAME: Column = { title: 'Singleton', hint: 'Its name and file', valueOf: ({ displayName }) => displayName };
const KIND: Column = { title: 'Kind', hint: 'How it is shared', valueOf: ({ kind }) => kind };
const COUNTS: readonly Column[] = [
  countOf('Accesses', 'Places that reach it', (each) => each.accesses),
  countOf('Writers', 'Files that change it', (each) => each.writers),
  countOf('Tests', 'Test files that touch it', (each) => each.tests),
  countOf('Needs', 'Singletons that it depends on', (each) => each.dependsOn),
  countOf('Users', 'Singletons that depend on it', (each, model) => model.usersOf(each)),
];

function countOf(title: string, hint: string, list: (singleton: PageSingleton, model: Model) => unknown[]): Column {
  return { title, hint, isCount: true, valueOf: (singleton, model) => list(singleton, model).length };
}

/** The list of singletons, with its filters. */
export class Table {
  shown: PageSingleton[] = [];
  #sortedBy = ORDER;
  #ascending = true;
  readonly #body = find('tbody');
  readonly #text = find<HTMLInputElement>('#filter');
  readonly #kind = find<HTMLSelectElement>('#kind');
  readonly #cyclic = find<HTMLInputElement>('#cyclic');
  readonly #headers = new Map([ORDER, NAME, KIND, ...COUNTS].map((column) => [column, this.#header(column)]));

  constructor(
    private readonly model: Model,
    private readonly onChange: () => void,
  ) {
    find('thead tr').append(...this.#headers.values());
    const kinds = new Set(model.data.singletons.map(({ kind }) => kind).sort());
    this.#kind.append(...[...kinds].map((kind) => html('option', {}, kind)));
    for (const control of [this.#text, this.#kind, this.#cyclic])
      control.addEventListener('input', () => this.#change());
    moveByArrows(this.#body, (link) => location.replace(link.getAttribute('href') ?? ''));
    this.#draw();
  }

  choose(id: string): void {
    markChosen(this.#body, id)?.closest('tr')?.scrollIntoView({ block: 'nearest' });
  }

  #header(column: Column): HTMLElement {
    const button = html('button', { title: column.hint }, column.title);
    button.addEventListener('click', () => {
      this.#ascending = column === this.#sortedBy ? !this.#ascending : !column.isCount;
      this.#sortedBy = column;
      this.#change();
    });
    return html('th', { scope: 'col', class: column === NAME || column === KIND ? '' : 'number' }, button);
  }

  #change(): void {
    this.#draw();
    this.onChange();
  }

  #draw(): void {
    const { singletons } = this.model.data;
    this.shown = singletons.filter((each) => this.#matches(each)).sort((a, b) => this.#compare(a, b));
    this.#body.replaceChildren(...this.shown.map((each) => this.#row(each)));
    find('#shown').textContent = `${this.shown.length} of ${singletons.length}`;
    const direction = this.#ascending ? 'ascending' : 'descending';
    for (const [column, header] of this.#headers) header.ariaSort = column === this.#sortedBy ? direction : null;
  }

  #matches(singleton: PageSingleton): boolean {
    if (this.#kind.value !== '' && singleton.kind !== this.#kind.value) return false;
    if (this.#cyclic.checked && !this.model.cycleOf(singleton)) return false;
    const text = [singleton.id, singleton.displayName, ...singleton.state].join(' ').toLowerCase();
    const words = this.#text.value.toLowerCase().split(/\s+/);
    return words.every((word) => text.includes(word));
  }

  #compare(a: PageSingleton, b: PageSingleton): number {
    const [first, second] = [a, b].map((each) => this.#sortedBy.valueOf(each, this.model));
    const order = typeof first === 'string' ? first.localeCompare(String(second)) : Number(first) - Number(second);
    return this.#ascending ? order : -order;
  }

  #row(singleton: PageSingleton): HTMLElement {
    const { id, step, displayName: name, file, kind, edges } = singleton;
    const left = edges ? html('span', { class: 'cyclic' }, ` edges: ${edges.length}`) : '';
    const cycle = this.model.cycleOf(singleton) ? html('span', { class: 'cyclic' }, ' cycle') : '';
    const counts = COUNTS.map((column) => column.valueOf(singleton, this.model));
    return html(
      'tr',
      {},
      html('td', { class: 'number' }, String(step)),
      html(
        'th',
        { scope: 'row' },
        html('a', { href: linkTo(id) }, name),
        cycle,
        left,
        html('small', { title: file }, file),
      ),
      html('td', {}, html('span', { class: `kind ${kind}` }, kind)),
      ...counts.map((amount) => html('td', { class: amount === 0 ? 'number dim' : 'number' }, String(amount))),
    );
  }
}
