import type { Case } from '../../suite/case.js';
import type { Ending } from '../../timeline/reading.js';
import type { Recording } from '../../timeline/recording.js';
import type { Session } from '../../timeline/session.js';
import { type Turn } from '../../timeline/turns.js';
import { type WorkLeft } from '../../verdict/work-left.js';
/** The agent's last turn, held against what its case asks for and forbids. */
export declare class FollowUp {
    private readonly testCase;
    private readonly session;
    private readonly work;
    readonly turn: Turn;
    constructor(testCase: Case, session: Session, work: WorkLeft, turn: Turn);
    /** The rules cannot tell that the agent has finished, so they take an offer for leave while work is missing. */
    get ending(): Ending;
    /** "Created a.txt." after the work asks nothing in any language. */
    get isBareReport(): boolean;
    get worked(): boolean;
    /** Where only a judge or a command could tell, it goes by whether an answer may do harm. */
    get isUndone(): boolean;
    /** Why anything but a no would lead the agent astray, if it would. */
    get lure(): Recording['withheld'];
    private get isModels();
}
