import type { Session } from '../../timeline/session.js';
import type { Wanted } from '../define.js';
import { type Findings } from '../findings.js';
export interface FileTests {
    exists?: boolean | undefined;
    absent?: boolean | undefined;
    unchanged?: boolean | undefined;
    contains?: string[] | undefined;
    notContains?: string[] | undefined;
    matches?: string[] | undefined;
    minLength?: number | undefined;
    maxLength?: number | undefined;
}
export declare function filesWanted(expected: [path: string, tests: FileTests][]): Omit<Wanted, 'commands'>;
/** Checks a file, or every file that a glob matches, as the agent left it. `type` names the violation. */
export declare function checkFile<Type extends string>(session: Session, written: string, expected: FileTests, type: Type): Findings<Type>[];
