import { type Entry } from '../../input/written.js';
/** `block` is the front matter with its fences. It is empty for a file that has none. */
export declare function splitFrontMatter(whole: string): {
    block: string;
    frontMatter: string;
};
/** With the lines that they have in the file. OpenCode forgives a description that is not valid YAML, and so does this. */
export declare function frontMatterEntries(frontMatter: string): Entry[];
/** Where the YAML is broken even for OpenCode, which forgives a colon in a plain value at the top. */
export declare function brokenLineOf(frontMatter: string): number | undefined;
export declare function frontMatterValues(frontMatter: string): Record<string, unknown>;
