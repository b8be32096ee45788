import { defineConfig } from 'vitest/config';

// It mocks a module, which needs a module graph of its own.
const MOCKING = 'packages/codemod/test/verify/types.test.js';

export default defineConfig({
  test: {
    // Many tests start compilers and test runners; the limit only catches hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // The property tests run generated ES modules in this process.
    execArgv: ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'],
    // Reading extra certificates doubles the time that Node takes to start, and only the installs need them.
    env: { NODE_EXTRA_CA_CERTS: '', INSTALL_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS ?? '' },
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['packages/*/test/**/*.test.{js,ts}', 'test/**/*.test.{js,ts}'],
          exclude: [MOCKING, '**/node_modules/**'],
          // Loading the compiler and ESLint again for each file takes longer than most files do.
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: [MOCKING] } },
    ],
  },
});
