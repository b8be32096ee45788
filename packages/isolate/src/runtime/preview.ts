import { inspect, types } from 'node:util';
import { classNameOf, isObject, ownValue } from './reflection.js';

const MAX_LENGTH = 80;
const MAX_ITEMS = 5;

/** A value as one short line. Unlike `inspect`, it runs none of the value's code. */
export function preview(value: unknown): string {
  const text = show(value, 2);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text;
}

function show(value: unknown, depth: number): string {
  if (!isObject(value))
    return inspect(typeof value === 'string' ? value.slice(0, MAX_LENGTH) : value, { breakLength: Infinity });
  if (types.isProxy(value)) return 'Proxy';
  if (typeof value === 'function') {
    const name = ownValue(value, 'name');
    return typeof name === 'string' && name ? `[Function ${name}]` : '[Function]';
  }
  if (types.isDate(value)) return inspect(new Date(Date.prototype.getTime.call(value)));
  const inner = (item: unknown): string => show(item, depth - 1);
  const list = <Item>(items: Iterable<Item>, showItem: (item: Item) => string): string => {
    const shown = [];
    for (const item of items) {
      if (depth === 0 || shown.length === MAX_ITEMS) return [...shown, '…'].join(', ');
      shown.push(showItem(item));
    }
    return shown.join(', ');
  };
  if (Array.isArray(value))
    return `[${list(Array.prototype.keys.call(value), (index) => inner(ownValue(value, index)))}]`;
  const name = classNameOf(value);
  const braced = (items: string): string => `${name === 'Object' ? '' : `${name} `}{${items && ` ${items} `}}`;
  if (types.isSet(value)) return braced(list(Set.prototype.values.call(value), inner));
  if (types.isMap(value))
    return braced(list(Map.prototype.entries.call(value), (pair) => pair.map(inner).join(' => ')));
  if (types.isPromise(value) || types.isTypedArray(value) || types.isModuleNamespaceObject(value)) return name;
  const property = (key: string): string =>
    `${key}: ${Reflect.getOwnPropertyDescriptor(value, key)?.get ? '[Getter]' : inner(ownValue(value, key))}`;
  return braced(list(Object.keys(value), property));
}
