import type { Session } from '../../../timeline/session.js';
import { type Step } from '../../../timeline/step.js';
import type { Checked } from './expect.js';
import type { BehaviorOptions } from './options.js';
export declare function callChecks(session: Session, options: BehaviorOptions): Generator<Checked>;
export declare function tasksOf(session: Session, subagent?: string): Step[];
