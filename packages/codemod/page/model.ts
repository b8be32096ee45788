import type { PageData, PageSingleton } from '../src/map/page-data.js';

/** The page's data, with the look-ups that its parts share. */
export class Model {
  readonly #byId: Map<string, PageSingleton>;
  readonly #users = new Map<string, PageSingleton[]>();
  readonly #cycles: Map<string, PageSingleton[]>;

  constructor(readonly data: PageData) {
    this.#byId = new Map(data.singletons.map((each) => [each.id, each]));
    for (const each of data.singletons) this.#users.set(each.id, []);
    for (const each of data.singletons) for (const id of each.dependsOn) this.#users.get(id)?.push(each);
    const cycles = data.cycles.map((ids) => this.#all(ids));
    this.#cycles = new Map(cycles.flatMap((cycle) => cycle.map(({ id }) => [id, cycle])));
  }

  get(id: string): PageSingleton | undefined {
    return this.#byId.get(id);
  }

  dependenciesOf({ dependsOn }: PageSingleton): PageSingleton[] {
    return this.#all(dependsOn);
  }

  usersOf({ id }: PageSingleton): PageSingleton[] {
    return this.#users.get(id) ?? [];
  }

  cycleOf({ id }: PageSingleton): PageSingleton[] | undefined {
    return this.#cycles.get(id);
  }

  #all(ids: string[]): PageSingleton[] {
    return ids.flatMap((id) => this.get(id) ?? []);
  }
}

export function mostReachedFirst(singletons: readonly PageSingleton[]): PageSingleton[] {
  return singletons.toSorted((a, b) => b.accesses.length - a.accesses.length);
}
