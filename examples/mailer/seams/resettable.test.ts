import { beforeEach, expect, test } from 'vitest';
import { Configuration } from '../src/configuration.js';
import { Mailer } from '../src/mailer.js';
import { resetRateLimitState } from '../src/rate-limit.js';

beforeEach(() => {
  Configuration.resetInstance();
  resetRateLimitState();
});

test('refuses to mail without a sender', () => {
  expect(() => new Mailer().send('buyer@example.com')).toThrow('No sender');
});

test.each(['shop@example.com', 'help@example.com', 'news@example.com'])('mails from %s', (sender) => {
  Configuration.instance.sendFrom(sender);
  expect(new Mailer().send('buyer@example.com')).toBe(`${sender} mailed buyer@example.com`);
});
