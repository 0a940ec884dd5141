import type { Traits } from '../results/summary.js';
import { type UnnamedCase } from '../verdict/unnamed.js';
import type { Case } from './case.js';
/** A case apart from where it stands. */
type Content = Omit<Case, 'key' | 'file' | 'line' | 'lines' | 'definition' | 'unnamed'>;
export declare function definitionOf(content: Content, project: string): string;
export declare function traitsOf(content: Content, project: string): Traits;
/** Those of the cases that are known by their traits. */
export declare function unnamedAmong(cases: readonly Case[], project: string): UnnamedCase[];
export {};
