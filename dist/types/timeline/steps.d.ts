import type { Recording } from './recording.js';
import { type Step } from './step.js';
export declare function stepsOf(recording: Recording): Step[];
