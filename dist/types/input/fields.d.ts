import * as z from 'zod';
import type { Written } from './written.js';
/** Milliseconds. */
export declare const duration: z.ZodNumber;
export declare const percent: z.ZodNumber;
export declare const dollars: z.ZodNumber;
export declare const count: z.ZodNumber;
export declare const texts: z.ZodArray<z.ZodString>;
export declare const text: z.ZodString;
export declare const filePath: z.ZodString;
export declare const toolName: z.ZodString;
/** Trimmed. In a list, several may share one text, between commas or on lines. */
export declare const name: z.ZodString;
/** Prose, which may hold ": " without quotes. */
export declare const sentence: z.ZodString;
/** Handed on unread, because its schema depends on what it holds. */
export declare const asWritten: z.ZodType<Written>;
/** Marks a list or a map whose entries each hold on their own, so that two such values can be joined. */
export declare function addingUp<Schema extends z.ZodType>(schema: Schema): Schema;
export declare function formOf(schema: z.ZodType): unknown;
export declare const regularExpression: z.ZodString;
