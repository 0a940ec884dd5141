import type { Results } from '../results/summary.js';
/** A `testsuite` for each case file, and a `testcase` for each case. */
export declare function renderJunit(results: Results): string;
