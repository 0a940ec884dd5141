import type { Summary } from '../../results/summary.js';
/** The bar that stays above every view. */
export declare function topBar(summary: Summary): string;
/** The verdict and the run's figures. They are plain HTML, so that they show without a script. */
export declare function masthead(summary: Summary): string;
export declare function footer(summary: Summary): string;
