import type { Recording } from '../../../timeline/recording.js';
import type { Step } from '../../../timeline/step.js';
import { type OutputPattern } from './options.js';
import type { Fit } from './status.js';
export declare function fitOfOutput({ tool, call: { data } }: Step, pattern: OutputPattern, recording: Recording): Fit;
