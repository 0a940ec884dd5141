import * as z from 'zod';
import { type WrittenScalar } from './written.js';
/** `error` and `warning` complete a sentence that starts with the key's name. */
export type Reading = {
    value: unknown;
    warning?: string;
} | {
    error: string;
};
/** Turns an everyday spelling into the clean value that the schema describes, and checks it. */
export declare function readScalar(schema: z.ZodType, written: WrittenScalar): Reading;
export declare function explainIssue(issue: z.core.$ZodIssue, text: string): string;
/** The fixed values that a schema takes, if it is an enum or a literal. */
export declare function choicesOf(schema: z.ZodType): string[] | undefined;
