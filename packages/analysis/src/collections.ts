export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function remember<Key, Result>(known: Map<Key, Result>, key: Key, compute: () => Result): Result {
  const found = known.get(key);
  if (found !== undefined || known.has(key)) return found as Result;
  const result = compute();
  known.set(key, result);
  return result;
}

/** Has a question about an object worked out once, for as long as the object lives. */
export function perObject<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
  };
}

/** Everything that `next` leads to from the starts, the starts included. Cycles are fine. */
export function reachable<Item>(starts: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const seen = new Set(starts);
  for (const item of seen) for (const each of next(item)) seen.add(each);
  return seen;
}
