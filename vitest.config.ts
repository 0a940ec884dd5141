import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The workflow parser ships source maps without their sources, and each would get a warning.
  logLevel: 'error',
  test: {
    include: ['test/**/*.test.ts'],
    // Many tests wait, as for OpenCode's retries, and on a small machine that would idle half of it.
    maxWorkers: availableParallelism() + 1,
    // No test may download OpenCode's catalog.
    env: { OPENCODE_DISABLE_MODELS_FETCH: '1' },
    testTimeout: 120_000,
    hookTimeout: 180_000,
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});
