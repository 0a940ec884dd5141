/** Copies one file or link, or makes one folder. `writable` is for a checkout that is read-only. */
export declare function copyEntry(from: string, to: string, writable?: boolean): void;
/** Copies what the folder holds, sharing blocks where the file system can. */
export declare function copyContents(from: string, to: string): Promise<void>;
/** For a folder of the user's, which may be read-only or, as in a container, someone else's. */
export declare function copyAsOwn(from: string, to: string): Promise<void>;
export declare function isReadOnly(path: string): boolean;
/** Removes a tree even when the agent took away the permission to. */
export declare function removeTree(path: string): void;
export declare function emptyFolder(folder: string, except?: readonly string[]): void;
