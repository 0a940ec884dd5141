import * as z from 'zod';
import { type Layout } from './layout.js';
export declare const definitionKeys: z.ZodCatch<z.ZodObject<{
    name: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    mode: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    model: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    agent: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    color: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    disable: z.ZodCatch<z.ZodOptional<z.ZodBoolean>>;
    hidden: z.ZodCatch<z.ZodOptional<z.ZodBoolean>>;
}, z.core.$strip>>;
/** A file that defines an agent, a skill or a command, read without OpenCode. */
export interface Definition {
    kind: 'agent' | 'skill' | 'command';
    name: string;
    /** Absolute. */
    file: string;
    /** The folder that a setting would have to name. */
    home: string;
    /** It lies where OpenCode looks. */
    isInPlace: boolean;
    /** Undefined with no front matter. */
    keys: z.infer<typeof definitionKeys> | undefined;
    frontMatter: string;
    body: string;
}
/** Those where OpenCode looks, and those among the project's `files` that it could load from elsewhere. */
export declare function findDefinitions(layout: Layout, files: readonly string[]): Definition[];
/** The project that a folder belongs to, when it lies in a `.opencode/` further down. */
export declare function innerProjectOf(folder: string): string | undefined;
