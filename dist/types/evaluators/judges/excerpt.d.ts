/** At most `limit` characters of the text, its start and its end, with a note where the rest was. */
export declare function clip(text: string, limit: number): string;
/** The text with a note in place of what lies between the two positions. No character is split. */
export declare function withoutMiddle(text: string, from: number, to: number): string;
/** Enough of a program's or a model's output to recognise it in an error, on one line. */
export declare function sampleOf(text: string): string;
