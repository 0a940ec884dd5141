import type { Case } from '../../suite/case.js';
import type { Placements } from '../../workspace/put-files.js';
import type { Template } from '../../workspace/template.js';
import type { Templates } from './templates.js';
/** The files that a workspace holds only while the agent is not at work. */
export interface CaseFiles {
    /** What `setup` names of the suite's folder. */
    lent: Placements;
    /** The case's `hidden`, and what its commands name of the suite's folder. */
    hidden: Placements;
}
export declare function caseFilesOf(testCase: Case, template: Template, templates: Templates): Promise<CaseFiles>;
/** A file of the suite's folder that the text names, and that the case's workspace lacks. */
export declare function missedIn(text: string, { files }: Case, template: Template, { layout, withheld }: Templates): string | undefined;
