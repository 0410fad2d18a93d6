import { defineConfig } from 'vitest/config';

// These start hundreds of slow processes, so they run apart: `npm run test:slow`.
const SLOW = [
  '__tests__/runners/adapters/{go,jest,minitest,phpunit,playwright*,pytest,rspec,vitest}.test.js',
  '__tests__/runners/{queue,rerun,retries,snapshots,wrappers}.test.js',
  '__tests__/action/{flaky,one-plan,queue}.test.js',
  '__tests__/docs/coverage.test.js',
  '__tests__/jvm/*.test.js',
];

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'slow' ? SLOW : ['__tests__/**/*.test.js'],
    exclude: ['**/fixtures/**', '**/node_modules/**', ...(mode === 'slow' ? [] : SLOW)],
    globalSetup: '__tests__/support/scratch.js',
    // Most tests wait for real processes, so one worker for each core is not too many.
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
