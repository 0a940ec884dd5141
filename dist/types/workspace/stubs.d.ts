/** Writes scripts that take the place of programs, and returns the folders to put first on `PATH`. */
export declare function writeStubs(folder: string, stubs: Record<string, string>, shell: string): string[];
