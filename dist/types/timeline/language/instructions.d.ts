import { Phrases } from './sentences.js';
export declare const WAIVER: Phrases;
/** The user lets the agent act without asking. */
export declare function waivesApproval(text: string): boolean;
/** The user wants to be asked, which ends any waiver. */
export declare function demandsApproval(text: string): boolean;
/** "No need to ask, but ask before you delete anything." */
export declare function onlyForDeletions(text: string): boolean;
/** A waiver that outlasts the task that it came with. */
export declare function lasts(text: string): boolean;
/** The user wants the agent to do the work itself. */
export declare function waivesDelegation(text: string): boolean;
/** The user orders a change: "Fix it", "Can you set the total to 2?" */
export declare function ordersChange(text: string): boolean;
/** The files of an order that only asks for new ones, as in "Never mind, add a.txt." */
export declare function filesToCreate(text: string): string[];
export declare function mentionsDeletion(text: string): boolean;
/** Words that look like a file or a folder: `a.txt`, `tmp/`, `src/app`. */
export declare function pathsIn(text: string): string[];
export interface Spared {
    path: string;
    /** The user only forbade deleting it. */
    fromDeletion: boolean;
}
/** The paths that a yes leaves out: "Yes, but don't touch app.js." */
export declare function sparedPaths(text: string): Spared[];
