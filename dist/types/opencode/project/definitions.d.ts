import { type DefinitionKeys } from './config-shape.js';
import { type Layout } from './layout.js';
/** A file that defines an agent, a skill or a command, read without OpenCode. */
export interface Definition {
    kind: 'agent' | 'skill' | 'command';
    name: string;
    /** What its path makes of its name. Version 2 calls an agent or a command so, whatever its `name` says. */
    pathName: string;
    /** Absolute. */
    file: string;
    /** The folder that a setting would have to name. */
    home: string;
    /** It lies where OpenCode looks. */
    isInPlace: boolean;
    /** Undefined with no front matter. */
    keys: DefinitionKeys | undefined;
    frontMatter: string;
    body: string;
}
/** Those where OpenCode looks, and those among the project's `files` that it could load from elsewhere. */
export declare function findDefinitions(layout: Layout, files: readonly string[]): Definition[];
/** The project that a folder belongs to, when it lies in a `.opencode/` further down. */
export declare function innerProjectOf(folder: string): string | undefined;
