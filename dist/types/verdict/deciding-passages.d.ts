import { type EvaluatorSpec } from '../evaluators/spec.js';
import { type Passage } from '../timeline/passages.js';
import type { Recording } from '../timeline/recording.js';
/** The unread words whose meaning decides what a rule finds. Each is tried with every meaning that it may have. */
export declare function decidingPassages(evaluators: readonly EvaluatorSpec[], recording: Recording): Passage[];
