import { join } from 'node:path';

/** For every OpenCode that a test starts. */
export const OPENCODE_ENVIRONMENT = {
  // No test may download OpenCode's catalog.
  OPENCODE_DISABLE_MODELS_FETCH: '1',
  // A server that lives for seconds earns back little of what Bun spends on optimising its code.
  BUN_JSC_useFTLJIT: '0',
  BUN_JSC_thresholdForOptimizeSoon: '5000',
  BUN_JSC_thresholdForOptimizeAfterWarmUp: '5000',
  BUN_JSC_thresholdForOptimizeAfterLongWarmUp: '5000',
};

/**
 * For a run that calls only the mock's models, but has a plugin or another reason to keep OpenCode's catalog.
 * Loading that takes seconds.
 */
export const EMPTY_CATALOG = { OPENCODE_MODELS_PATH: join(import.meta.dirname, 'empty-catalog.json') };
