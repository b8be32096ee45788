import { expect, test } from 'vitest';
import { Configuration } from '../src/configuration.js';

test('has no sender at first', () => {
  expect(() => Configuration.clone().instance.sender()).toThrow('No sender');
});

test('keeps the sender that it is given', () => {
  const configuration = Configuration.clone().instance;
  configuration.sendFrom('shop@example.com');
  expect(configuration.sender()).toBe('shop@example.com');
});
