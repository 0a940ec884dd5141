export interface Word {
    /** Without its quotes. A group or a block leaves only its brackets. */
    text: string;
    /** It starts with a quote, a variable, a type or a bracket, so it is a value and names no program. */
    isValue: boolean;
    /** The source in its `( )` and `$( )`. */
    groups: Pipeline[][];
    /** The source in its `{ }`. */
    blocks: Pipeline[][];
}
export interface Stage {
    words: Word[];
    outputs: Word[];
    appends: boolean;
}
export interface Pipeline {
    stages: Stage[];
    /** The `&&` or `||` that follows it. */
    joint: string | undefined;
}
/** Reads as much of PowerShell's and cmd's grammar as tells which programs run. It accepts any text. */
export declare function parsePowerShell(source: string): Pipeline[];
