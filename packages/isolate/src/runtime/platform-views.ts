// Views of the platform's own objects. A test environment may have replaced their classes, so they are known by name.

import { SingleValue } from './object-views.js';
import { attempt, classNameOf } from './reflection.js';
import type { View } from './view.js';

/** Undefined for an object of any other class. */
export function platformViews(target: object): View[] | undefined {
  const name = classNameOf(target);
  if (name === 'URL') return [hrefOf(target as URL)];
  return name === 'URLSearchParams' || name === 'Headers' ? [pairsOf(target as URLSearchParams)] : undefined;
}

function hrefOf(url: URL): View {
  return new SingleValue({
    get: () => attempt(() => url.href),
    set: (href) => (url.href = href as string),
    step: '.href',
  });
}

function pairsOf(pairs: URLSearchParams): View {
  const set = (text: unknown): void => {
    for (const key of [...pairs.keys()]) pairs.delete(key);
    for (const [key, value] of new URLSearchParams(text as string)) pairs.append(key, value);
  };
  return new SingleValue({ get: () => attempt(() => new URLSearchParams([...pairs]).toString()), set });
}
