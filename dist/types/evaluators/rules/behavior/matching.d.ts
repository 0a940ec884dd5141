import type { Session } from '../../../timeline/session.js';
import type { Step } from '../../../timeline/step.js';
import { type CallPattern } from './options.js';
/** A command that exits non-zero was still used, unless the shell could not start it. */
export declare function succeeded({ tool, call: { data } }: Step): boolean;
/** Whether the call is one of the tool that a case names, whichever tools the model was given. */
export declare function isTool(step: Step, written: string): boolean;
export declare function callsMatching(session: Session, { tool, args }: CallPattern): Step[];
/** The tries whose lost arguments may have matched the pattern. */
export declare function triesInDoubt(session: Session, { tool, args }: CallPattern): Step[];
/** The first program that the pattern names and that a later one follows, which may have set the exit code. */
export declare function outlivedProgram({ commands }: Step, { args }: CallPattern): string | undefined;
/** Here the slashes are the mark of a regular expression, so `/src/.*\.ts/` loses them although it holds one. */
export declare function compileArgumentPattern(written: string, flags?: string): RegExp;
export declare function describePattern({ tool, args, status, output }: CallPattern): string;
/** `coder` and `code/coder` name the same agent, in any letter case. */
export declare function sameName(a: string, b: string): boolean;
