import * as z from 'zod';
import { compilePattern } from './pattern.js';
import { messageOf } from './problem.js';
import type { Written } from './written.js';

// Schemas describe clean values. The `form` mark tells the reader of files and flags which
// everyday spellings (`90s`, `75%`, `Bash`) to turn into that value first.

/** Milliseconds. */
export const duration = z
  .number()
  .positive()
  .max(2 ** 31 - 1)
  .meta({ form: 'duration' });
export const percent = z.number().min(0).max(100).meta({ form: 'percent' });
export const dollars = z.number().positive().meta({ form: 'dollars' });
export const count = z.number().int().min(0);
export const texts = z.array(z.string().min(1));
export const text = z.string().regex(/\S/, 'it must not be empty');
export const filePath = z.string().min(1).meta({ form: 'path' });
export const toolName = z.string().min(1).meta({ form: 'tool' });
/** Trimmed. In a list, several may share one text, between commas or on lines. */
export const name = z.string().min(1).meta({ form: 'name' });
/** Prose, which may hold ": " without quotes. */
export const sentence = text.meta({ form: 'sentence' });
/** Handed on unread, because its schema depends on what it holds. */
export const asWritten = z.unknown().meta({ form: 'written' }) as z.ZodType<Written>;

/** Marks a list or a map whose entries each hold on their own, so that two such values can be joined. */
export function addingUp<Schema extends z.ZodType>(schema: Schema): Schema {
  return schema.meta({ form: 'adding-up' });
}

export function formOf(schema: z.ZodType): unknown {
  return schema.meta()?.form;
}

export const regularExpression = z.string().superRefine((source, context) => {
  try {
    compilePattern(source);
  } catch (error) {
    context.addIssue({ code: 'custom', message: messageOf(error) });
  }
});
