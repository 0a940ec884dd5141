import type * as z from 'zod';
import type { Problem } from '../../../input/problem.js';
import type { Page } from './sources.js';
/** A part of the project that OpenCode went on without. `file` is absolute, or no file. */
export interface Finding extends Problem {
    /** Without it the agent is another one, or has lost a restriction. */
    stops: boolean;
}
export type Place = Pick<Problem, 'file' | 'line'>;
export declare const stop: ({ file, line }: Place, message: string) => Finding;
export declare const note: (place: Place, message: string) => Finding;
export declare const quoted: (names: string[]) => string;
/** That of the deepest part of the path that the front matter has. */
export declare function placeIn({ file, entries }: Page, path: readonly PropertyKey[]): Place;
/** Why OpenCode would skip a file, of which it says nothing. */
export declare function faultOf(page: Page, keys: z.ZodType): Problem | undefined;
/** OpenCode's own errors may repeat what a config gave a program, which may be a key. */
export declare function withoutValues(text: string, given: unknown): string;
