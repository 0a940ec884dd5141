import { type Dirent, type Stats } from 'node:fs';
/** Undefined for whatever cannot be reached: a missing path, a file used as a folder, a loop of links. */
export declare function statOf(path: string): Stats | undefined;
/** With forward slashes on every platform. */
export declare function pathFrom(folder: string, path: string): string;
/** None for what is no folder, or cannot be listed. */
export declare function entriesOf(folder: string): Dirent[];
/** As it reads on another machine too: from the home folder where it lies in that, else from `folder`. */
export declare function portablePath(path: string, folder: string): string;
/** True also for the folder itself. Both are normalised, and both absolute or both relative. `.` holds all. */
export declare function isInside(folder: string, path: string): boolean;
/** Where a path in a case may lie: from the case's folder, then from each folder above it up to the project. */
export declare function placesOf(path: string, caseFolder: string, project: string): string[];
