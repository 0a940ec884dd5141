export declare function isExecutable(path: string): boolean;
export declare function searchPath(): string[];
export declare function findOnPath(name: string): string | undefined;
