import type { Evaluation } from '../results/evaluation.js';
import type { Recording } from '../timeline/recording.js';
import { Session } from '../timeline/session.js';
import type { EvaluatorSpec } from './spec.js';
/** Never throws. Rules that are given one `Session` share its reading of the timeline. */
export declare function evaluateRule(spec: EvaluatorSpec, recording: Recording | Session): Evaluation;
