import { expect, test } from 'vitest';
import { investigate } from '../../codemod/src/leaks/investigate.ts';
import { testRunOf } from '../../codemod/src/leaks/test-runs.ts';

/** Follows a plan as the plug-in does. A test is a function of the state, which fails by returning false. */
function simulate(files, plan) {
  const chosen = Object.entries(files).filter(([file]) => plan.files?.includes(file) ?? true);
  const logs = chosen.map(([file, tests]) => {
    const state = {};
    return Object.entries(tests).flatMap(([name, body]) => {
      const [subject, before] = [{ key: file + name, file, name }, { ...state }];
      const failed = body(state) === false;
      const changed = Object.keys(state).filter((singleton) => state[singleton] !== before[singleton]);
      const restored = plan.restore === 'all' ? changed : (plan.restore[subject.key] ?? []);
      for (const singleton of restored) state[singleton] = before[singleton];
      const values = changed.map((singleton) => ({ singleton }));
      return [
        { type: 'result', failed, ...subject },
        { type: 'leaks', values, ...subject },
      ];
    });
  });
  return testRunOf(1, logs);
}

async function findingsOf(files) {
  const findings = await investigate(simulate(files, { restore: {} }), async (plan) => simulate(files, plan));
  const blamed = findings.victims.flatMap(({ test, causes }) =>
    causes.map((each) => `${test.name} ${each.singleton} ${each.subject.name}`),
  );
  return { ...findings, blamed: blamed.sort() };
}

const set =
  (singleton, value = true) =>
  (state) =>
    void (state[singleton] = value);
const add = (singleton, item) => (state) => void (state[singleton] = [...(state[singleton] ?? []), item]);
const many = (length, entry) => Object.fromEntries(Array.from({ length }, (_, index) => entry(index)));

test.each([
  [
    'not the last writer',
    { t1: add('a', 'x'), t2: add('a', 'bad'), t3: add('a', 'y'), v: ({ a }) => !a?.includes('bad') },
    ['v a t2'],
  ],
  ['both of two', { t1: set('a'), t2: set('b'), t3: set('c'), v: ({ a, c }) => !a && !c }, ['v a t1', 'v c t3']],
  ['either of two', { t1: set('a'), t2: set('b'), t3: set('c'), v: ({ a, c }) => !a || !c }, ['v a t1', 'v c t3']],
  ['a write that the first run could not see', { t1: set('a'), t2: set('a'), v: ({ a }) => !a }, ['v a t2']],
  ['not a test that comes later', { t1: set('a'), v: ({ a }) => !a, t2: set('b'), t3: set('a', 2) }, ['v a t1']],
])('blames %s', async (_, tests, blamed) => expect((await findingsOf({ tests })).blamed).toEqual(blamed));

test('a test that fails only the first time is no victim', async () => {
  let runs = 0;
  const { blamed, unexplained } = await findingsOf({ tests: { t1: set('a'), t2: set('b'), flaky: () => ++runs > 1 } });
  expect([blamed, unexplained]).toMatchObject([[], [{ test: { name: 'flaky' }, isFlaky: true }]]);
});

test('names a test that needs what another one left', async () => {
  const { dependents } = await findingsOf({ tests: { t1: set('a'), needy: ({ a }) => !!a, v: ({ a }) => !a } });
  expect(dependents).toMatchObject([{ name: 'needy' }]);
});

test('victims of one cause, and victims in other processes, share their runs', async () => {
  const tests = {
    ...many(16, (index) => [`n${index}`, set(`noise${index}`)]),
    ...many(64, (index) => [`t${index}`, add('a', index)]),
    ...many(20, (index) => [`v${index}`, (state) => (add('a', 'own')(state), !state.a.includes(40))]),
  };
  const { blamed, runs } = await findingsOf(many(5, (index) => [`file${index}`, tests]));
  expect(blamed.filter((line) => line.endsWith(' a t40'))).toHaveLength(100);
  expect(runs).toBeLessThanOrEqual(15);
});
