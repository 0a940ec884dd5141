import { availableParallelism } from 'node:os';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { OPENCODE_ENVIRONMENT } from './test/support/opencode-environment.js';

/** These start servers, or use packages that read the environment as they load. */
const ISOLATED = ['test/{action,e2e,github,opencode}/**/*.test.ts'];
/** Vitest starts with the largest files. These are small but slow, and would run alone at the end. */
const SLOW = /\/e2e\/(layouts|misbehaving|package|scenarios|second-version|spending)\b[^/]*$/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => (SLOW.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

const project = (test: TestProjectInlineConfiguration['test']): TestProjectInlineConfiguration => ({
  // The workflow parser ships source maps without their sources, and each would get a warning.
  logLevel: 'error',
  test: {
    env: OPENCODE_ENVIRONMENT,
    testTimeout: 120_000,
    hookTimeout: 180_000,
    server: { deps: { inline: ['@actions/workflow-parser'] } },
    ...test,
  },
});

export default defineConfig({
  test: {
    // They start in the order of their names, so the short files fill the end of the run.
    projects: [
      project({ name: 'isolated', include: ISOLATED }),
      project({
        name: 'shared',
        include: ['test/**/*.test.ts'],
        exclude: ISOLATED,
        isolate: false,
        setupFiles: ['test/support/fresh-state.ts'],
      }),
    ],
    sequence: { sequencer: SlowFirst },
    // Many tests wait, as for OpenCode's retries, and on a small machine that would idle half of it.
    maxWorkers: availableParallelism() + 2,
  },
});
