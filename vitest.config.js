import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.{js,ts}', 'test/**/*.test.{js,ts}'],
    // Many tests start compilers and test runners; the limit only catches hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // The property tests run generated ES modules in this process.
    execArgv: ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'],
  },
});
