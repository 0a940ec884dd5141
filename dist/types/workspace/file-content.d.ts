import { type Stats } from 'node:fs';
export interface Content {
    text: string;
    binary: boolean;
    truncated: boolean;
}
/** What lies at the path itself: a link is not followed. */
export declare function entryAt(path: string): Stats | undefined;
/** None for what is no folder, or cannot be listed. */
export declare function namesIn(folder: string): string[];
/** A settings file of the user's, through links. Empty when there is none. */
export declare function smallText(path: string): string;
/** A link's content is its target's name, as in git. Undefined when no file is there. */
export declare function contentOf(path: string, maxBytes: number): Content | undefined;
export declare function tailOf(path: string, maxBytes: number): string;
/** Equal for two files with the same content and executable bit. Undefined when no file is there. */
export declare function digestOf(path: string): string | undefined;
