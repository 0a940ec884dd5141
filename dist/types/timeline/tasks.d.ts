import type { Session } from './session.js';
/** For each event, the number of its task. A yes or an answer continues a task, and a new request starts another. */
export declare function tasksOf({ recording, exchanges, turns }: Session): number[];
