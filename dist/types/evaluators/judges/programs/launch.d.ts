import { type ProgramResult } from '../../../process/program.js';
import type { EvaluationContext } from '../../context.js';
export interface Launch {
    words: string[];
    cwd: string;
    input: unknown;
    timeout: number;
    /** Names of further variables that it may see. */
    env: string[];
}
/** Runs a user's judge or evaluator, with no secrets but those that it names. Rejects when it cannot start. */
export declare function launch(request: Launch, context: EvaluationContext): Promise<ProgramResult>;
/** Why a program's output does not count. Undefined when it ended well. */
export declare function failureOf({ timedOut, exitCode }: ProgramResult, timeout: number): string | undefined;
