/** At most `limit` characters of the text, its start and its end, with a note where the rest was. */
export declare function clip(text: string, limit: number): string;
/** Enough of a program's or a model's output to recognise it in an error, on one line. */
export declare function sampleOf(text: string): string;
/** The length to cut every text to, so that short ones stay whole and long ones share the rest equally. */
export declare function fairLimit(texts: readonly string[], room: number): number;
