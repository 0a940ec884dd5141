import type { Judge } from '../../evaluators/define.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import type { Case } from '../case.js';
import { type Source } from '../source.js';
/** Finds what would make a judge fail on every trial, before any model is paid for. */
export declare function checkJudge(judge: Judge, spec: EvaluatorSpec, source: Source, lineOf: (key: string) => number): void;
export declare function judgeFiles(cases: readonly Case[], caseDirectory: string, projectDirectory: string): string[];
