import { expect, test } from 'vitest';
import { temporaryProject } from '../../../../test/support/workspace.js';
import { loadProject } from '../../src/api/load-project.js';

const untrackedIn = (code) =>
  loadProject({ cwd: temporaryProject({ 'a.ts': `${code}\nexport {};` }) }).project.untracked;

test.each([
  ['function f(kind) { kind\n  .create /* now */ = 1; }', true],
  ['function f(kind) { (kind as any)!.create ??= 1; }', true],
  ['function f() { let kind; kind["create"]++; }', true],
  ['function f(kind) { return kind.create; } // kind.create = 1', false],
  ['class Job { create = 0; run() { this.create = 1; } }', false],
])('a write to an unknown object in %j: %s', (code, isFound) => {
  expect(untrackedIn(code).anywhere({ name: 'create', isWritten: true }) !== undefined).toBe(isFound);
});

test.each([
  ['function f(job) { return job\n  .constructor\n  .create; }', true],
  ['function f(job) { const { create } = job.constructor; return create; }', true],
  ['function f(job) { return job.create; } // job.constructor.create', false],
])('a member of a constructor in %j: %s', (code, isFound) => {
  expect(untrackedIn(code).onConstructor({ name: 'create' }) !== undefined).toBe(isFound);
});

test.each([
  ['async function f(name) { (await import(/* any */ name)).create(); }', true],
  ['function f(kind) { kind.create(); } // import(name)', false],
])('an export of a module whose name is worked out in %j: %s', (code, isFound) => {
  expect(untrackedIn(code).onExportsOf('b.ts', { name: 'create' }) !== undefined).toBe(isFound);
});
