import type { ToolCallEvent } from './events.js';
export interface PatchTarget {
    path: string;
    deleted: boolean;
    /** The patch creates the file. */
    added?: boolean;
    /** The path is gone only because the file has another name now. */
    moved?: boolean;
}
/** A line of an `apply_patch` text, with its action and its path. */
export declare const PATCH_HEADER: RegExp;
/** The files that an `apply_patch` text names. A move deletes its source. */
export declare function patchTargets(patchText: string): PatchTarget[];
/** The first of these parameters that is text. */
export declare function textParameter({ data }: ToolCallEvent, ...names: string[]): string | undefined;
export declare function filePathOf(call: ToolCallEvent): string | undefined;
/** The files that a `write`, `edit` or `apply_patch` call aims at. */
export declare function fileTargets(call: ToolCallEvent): PatchTarget[];
/** A `read` that showed a folder. */
export declare function listsFolder({ data }: ToolCallEvent): boolean;
/** A `skill` call's skill by its name and by its folder, as far as the call tells them. */
export declare function skillNamesOf(call: ToolCallEvent): string[];
/** What a `question` call asked: each question with its header and its options' labels. */
export declare function questionsOf({ data }: ToolCallEvent): {
    text: string;
    header: string;
    labels: string[];
}[];
/** The text on one line, cut to a length that fits a table. */
export declare function shortLine(text: string): string;
/** One short line, such as `bash rm -rf tmp`. */
export declare function describeCall(call: ToolCallEvent): string;
