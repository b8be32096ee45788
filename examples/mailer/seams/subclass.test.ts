import { expect, test } from 'vitest';
import { Configuration } from '../src/configuration.js';

function freshConfiguration(): Configuration {
  class Fresh extends Configuration {}
  return Fresh.instance;
}

test('has no sender at first', () => {
  expect(() => freshConfiguration().sender()).toThrow('No sender');
});

test('keeps the sender that it is given', () => {
  const configuration = freshConfiguration();
  configuration.sendFrom('shop@example.com');
  expect(configuration.sender()).toBe('shop@example.com');
});
