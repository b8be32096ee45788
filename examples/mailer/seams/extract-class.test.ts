import { expect, test } from 'vitest';
import { RateLimit } from '../src/rate-limit.js';

test('allows a first mail', () => {
  expect(new RateLimit().mayMail('buyer@example.com')).toBe(true);
});

test('stops the third mail', () => {
  const limit = new RateLimit();
  expect([1, 2, 3].map(() => limit.mayMail('buyer@example.com'))).toEqual([true, true, false]);
});
