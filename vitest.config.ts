import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { OPENCODE_ENVIRONMENT } from './test/support/opencode-environment.js';

/** Vitest starts with the largest files. These take long whatever their size, and would run alone at the end. */
const SLOW = /\/test\/e2e\//;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => (SLOW.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  // The workflow parser ships source maps without their sources, and each would get a warning.
  logLevel: 'error',
  test: {
    include: ['test/**/*.test.ts'],
    sequence: { sequencer: SlowFirst },
    // Many tests wait, as for OpenCode's retries, and on a small machine that would idle half of it.
    maxWorkers: availableParallelism() + 2,
    env: OPENCODE_ENVIRONMENT,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});
