import { Session } from '../timeline/session.js';
import type { Checks } from './scorer.js';
/** Where a session that may go on stands with its case. */
export interface WorkLeft {
    /** `unknown`: only a judge or a command can tell, and those run once, at the end. */
    undone: boolean | 'unknown';
    /** The case asks for work. */
    demands: boolean;
    /** It has a check that an agent can break by going on. */
    forbids: boolean;
}
/** The work that a case asks for is what an agent that does nothing would miss. */
export declare function workLeft({ evaluators }: Pick<Checks, 'evaluators'>, session: Session): WorkLeft;
