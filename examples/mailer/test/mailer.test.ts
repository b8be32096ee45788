import { expect, test } from 'vitest';
import { Configuration } from '../src/configuration.js';
import { Mailer } from '../src/mailer.js';

// These pass in this order. The second leaves its sender behind, so the first fails when it runs later.
test('refuses to mail without a sender', () => {
  expect(() => new Mailer().send('buyer@example.com')).toThrow('No sender');
});

test('mails from the configured sender', () => {
  Configuration.instance.sendFrom('shop@example.com');
  expect(new Mailer().send('buyer@example.com')).toBe('shop@example.com mailed buyer@example.com');
});
