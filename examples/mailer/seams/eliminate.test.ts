import { expect, test } from 'vitest';
import { Configuration } from '../src/configuration.js';
import { Mailer } from '../src/mailer.js';

test('refuses to mail without a sender', () => {
  expect(() => new Mailer(new Configuration()).send('buyer@example.com')).toThrow('No sender');
});

test('mails from the configured sender', () => {
  const configuration = new Configuration();
  configuration.sendFrom('shop@example.com');
  expect(new Mailer(configuration).send('buyer@example.com')).toBe('shop@example.com mailed buyer@example.com');
});
