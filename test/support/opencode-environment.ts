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
