import { type ShellCommand } from './command.js';
/** What a command checks, apart from how it is spelled. */
export interface Check {
    /** `test`, `lint`, `types`, `format`, `syntax`, `build`, or the words of a task's name. */
    subject: string;
    /** The program or script that checks. A task such as `npm test` does not say. */
    tool?: string;
    ecosystem?: string;
    /** The arguments that are left, which may narrow it. */
    args: readonly string[];
}
type Call = Pick<ShellCommand, 'name' | 'args'>;
/** It runs tests, a build, a linter or a formatter. */
export declare function isCheck(command: Call): boolean;
/** Several for `make lint test`, and none for a command that checks nothing. */
export declare function checksOf({ name, args }: Call): Check[];
/** It rewrites the files that it checks. */
export declare function repairs(command: Call): boolean;
export {};
