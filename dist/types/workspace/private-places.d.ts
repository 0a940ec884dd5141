/** The folder that a variable names, or else its usual place in the home folder. */
export declare function userFolder(variable: string, usual: string): string;
/** Folders that hold things of the user's and of other programs. Parts of them may be shown. */
export declare function personalPlaces(): string[];
export declare function runnerFiles(): string[];
/** Where well-known programs keep their logins. */
export declare function keyPlaces(): string[];
/** The files at the top of a folder that hold credentials, to judge by their names. */
export declare function keysIn(folder: string): string[];
