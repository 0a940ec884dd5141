import type { Folders } from './sandbox.js';
import type { Visibility } from './visibility.js';
/** The words to put before a command on macOS. */
export declare function seatbeltCommand(folders: Folders, view: Visibility): string[];
/** Among the rules for one operation, a later one beats an earlier one. */
export declare function seatbeltProfile({ own }: Folders, { hidden, readable, withheld }: Visibility): string;
