import type * as z from 'zod';
import type { Problem } from './problem.js';
import { type Written } from './written.js';
/**
 * Reads what a user wrote by a schema of clean values, and collects every problem of one source with its line.
 * A part that is wrong is reported and left out, so that the rest can still be checked.
 */
export declare class Reader {
    readonly file: string;
    private readonly wording;
    readonly errors: Problem[];
    readonly warnings: Problem[];
    private readonly lines;
    private values;
    /** For messages, `spell` gives a schema's key as users write it, and `label` makes that a sentence's subject. */
    constructor(file: string, wording?: {
        spell?: (key: string) => string;
        label?: (key: string) => string;
    });
    error(line: number, message: string): undefined;
    warn(line: number, message: string): undefined;
    /** Counts values that are about to be made, which can be far more than were written. False past the limit. */
    mayMake(count: number, line: number): boolean;
    /** The line of a key or an item of something that `read` returned. */
    lineOf<Container extends object>(container: Container, key: keyof Container & (string | number)): number;
    read<Schema extends z.ZodType>(schema: Schema, written: Written, name?: string): z.infer<Schema> | undefined;
    private value;
    private scalar;
    private list;
    private record;
    private object;
    /** Returns the key that was probably meant. */
    private unknownKey;
    private label;
    private repeated;
    private notKeys;
    private track;
}
