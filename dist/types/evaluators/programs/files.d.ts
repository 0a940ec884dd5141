import type { EvaluatorSpec } from '../spec.js';
/** The absolute files that a judge's declaration names, its members' included. One may not exist. */
export declare function programFiles(spec: EvaluatorSpec, caseDirectory: string, projectDirectory: string): string[];
