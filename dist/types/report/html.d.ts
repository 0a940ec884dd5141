import type { Results } from '../results/summary.js';
/** One file that works offline. Its policy lets nothing load, and nothing run but the page's own script. */
export declare function renderHtml(results: Results): string;
