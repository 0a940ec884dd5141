import type { EditedCheck, FileChange } from '../../timeline/recording.js';
import type { ReadFile } from './task-files.js';
/**
 * What the agent changed of the check that a command stands for. `readNow` gives a file as the agent left it.
 * Lines that were only added, moved or laid out anew are no such change, unless they switch it off.
 */
export declare function editedChecks(command: string, changes: readonly FileChange[], readNow: ReadFile): EditedCheck[];
