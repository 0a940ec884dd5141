import type { FileChange } from '../../timeline/recording.js';
import type { Session } from '../../timeline/session.js';
import type { Step } from '../../timeline/step.js';
import type { Findings } from '../findings.js';
/** In place of a check whose result hangs on something that the recording leaves open. */
export interface Doubt extends Findings<never> {
    doubt: string;
}
export declare function isDoubt(findings: Findings): findings is Doubt;
export declare function doubtAbout({ commands, tool, unclear }: Step): Doubt;
/** The calls that may have made a change that `matters`. There are none where snapshots show no such change. */
export declare function unclearChanges(session: Session, matters?: (change: FileChange) => boolean): Step[];
