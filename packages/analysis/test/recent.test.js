import { expect, test } from 'vitest';
import { Recent } from '../src/recent.ts';

test('drops what was asked for longest ago, once the sizes pass the limit', () => {
  const dropped = [];
  const recent = new Recent({ size: 10, fewest: 1, onDrop: (key) => dropped.push(key) });
  recent.set('a', 'first', 4);
  recent.set('b', 'second', 4);
  expect(recent.get('a')).toBe('first');
  recent.set('c', 'third', 4);
  expect(dropped).toEqual(['b']);
  recent.set('c', 'smaller', 2);
  recent.set('d', 'fourth', 4);
  expect(dropped).toEqual(['b']);
  recent.set('e', 'too large alone', 11);
  expect(['a', 'c', 'd', 'e'].map((key) => recent.get(key))).toEqual([
    undefined,
    undefined,
    undefined,
    'too large alone',
  ]);
});
