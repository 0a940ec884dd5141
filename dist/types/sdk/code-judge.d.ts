import { type CodeJudgeResult, type CodeJudgeVerdict } from './result.js';
import { type CodeJudgeInput } from './schemas.js';
export type CodeJudgeHandler = (input: CodeJudgeInput) => CodeJudgeResult | Promise<CodeJudgeResult>;
export interface CodeJudge {
    /** Judges in this process, as in a test or a debugger. Takes the input in camelCase or as it is piped. */
    run(input: Partial<CodeJudgeInput> | Record<string, unknown>): Promise<CodeJudgeVerdict>;
}
/**
 * Makes a file a code judge. Run as a program it reads standard input and prints the verdict.
 * Imported, it does nothing until `run` is called.
 */
export declare function defineCodeJudge(handler: CodeJudgeHandler): CodeJudge;
