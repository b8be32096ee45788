import { expect, test } from 'vitest';
import { withConfigurationBehaviour } from '../src/configuration.js';

class Unshared extends withConfigurationBehaviour(class {}) {}

test('has no sender at first', () => {
  expect(() => new Unshared().sender()).toThrow('No sender');
});

test('keeps the sender that it is given', () => {
  const configuration = new Unshared();
  configuration.sendFrom('shop@example.com');
  expect(configuration.sender()).toBe('shop@example.com');
});
