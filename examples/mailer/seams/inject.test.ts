import { expect, test } from 'vitest';
import type { Configuration } from '../src/configuration.js';
import { Mailer } from '../src/mailer.js';

test('refuses to mail without a sender', () => {
  expect(() => new Mailer().send('buyer@example.com')).toThrow('No sender');
});

test('mails from the configured sender', () => {
  const configuration = { sender: () => 'shop@example.com' } as Configuration;
  expect(new Mailer(configuration).send('buyer@example.com')).toBe('shop@example.com mailed buyer@example.com');
});
