import { type Notice } from '../results/notices.js';
import type { CaseResult, RunHeader, Summary } from '../results/summary.js';
export interface Scope {
    header: RunHeader;
    cases: readonly CaseResult[];
    /** Whether a case file is known to be gone from the project. */
    isDeleted?: ((file: string) => boolean) | undefined;
}
type Absent = Required<Pick<NonNullable<Summary['baseline']>, 'removed' | 'leftOut'>>;
/** A case that is missing under the same selection was removed, even if only its tag was. */
export declare function absentCases(head: Scope, base: Summary): Absent;
/** A pull request can edit the config file as well as the agent. */
export declare function weakeningNotices(header: RunHeader, base: Summary, { leftOut }: Absent): Notice[];
export {};
