// jest would run first the files that failed last time. `unsingleton leaks` needs the order of its first run.

import { pickFiles, readPlan } from '../../protocol.js';

type Tests = { path: string }[];

export default class PlannedSequencer {
  sort(tests: Tests): Tests {
    return pickFiles(tests, readPlan()?.files ?? [], (test) => test.path);
  }

  shard(tests: Tests): Tests {
    return tests;
  }

  allFailedTests(tests: Tests): Tests {
    return tests;
  }

  cacheResults(): void {}
}
