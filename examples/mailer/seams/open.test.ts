import { expect, test } from 'vitest';
import { Configuration } from '../src/configuration.js';

test('has no sender at first', () => {
  expect(() => new Configuration().sender()).toThrow('No sender');
});

test('keeps the sender that it is given', () => {
  const configuration = new Configuration();
  configuration.sendFrom('shop@example.com');
  expect(configuration.sender()).toBe('shop@example.com');
});
