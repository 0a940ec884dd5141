import type { Prompt } from '../../context.js';
/** An estimate that errs high, since each model counts in its own way and few say how. */
export declare function tokensOf(text: string): number;
export declare function sizeOf({ system, prompt }: Prompt): number;
/** The start and the end of a text that has more than `tokens`, and a note where the rest was, in that many. */
export declare function cutTo(text: string, tokens: number): string;
