import type { Session } from '../../../timeline/session.js';
import { type Step } from '../../../timeline/step.js';
import type { Checked } from './expect.js';
import type { BehaviorOptions } from './options.js';
export declare function wasUsed(steps: readonly Step[], tool: string): boolean;
export declare function toolChecks(session: Session, options: BehaviorOptions): Generator<Checked>;
