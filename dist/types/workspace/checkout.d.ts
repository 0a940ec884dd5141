import type { RunHeader } from '../results/summary.js';
/** The root of the git repository that holds the folder, if one does. */
export declare function checkoutRoot(folder: string): string | undefined;
export declare function describeCheckout(project: string): Promise<RunHeader['git']>;
