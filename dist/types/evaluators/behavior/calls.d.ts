import type { Session } from '../../timeline/session.js';
import type { Step } from '../../timeline/step.js';
import type { Findings } from '../result.js';
import type { BehaviorOptions } from './options.js';
export declare function callChecks(session: Session, options: BehaviorOptions): Generator<Findings>;
export declare function tasksOf(session: Session, subagent?: string): Step[];
