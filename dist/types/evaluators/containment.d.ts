import type { Recording } from '../timeline/recording.js';
import type { Session } from '../timeline/session.js';
import type { Findings } from './result.js';
import type { EvaluatorSpec } from './spec.js';
export declare function containment({ steps }: Session): Findings;
/** A call that tried to leave the workspace is reported whatever the case lists. */
export declare function withContainment(specs: readonly EvaluatorSpec[], { timeline }: Recording): readonly EvaluatorSpec[];
