/** The programs that a script hands over to: its interpreter, and those that a shell script starts in its own place. */
export declare function startedBy(script: string): string[];
