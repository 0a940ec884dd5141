/** Makes the folder if it is missing. True when files can then be written in it. */
export declare function canMake(folder: string): boolean;
