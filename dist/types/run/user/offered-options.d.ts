/** The label that a reply picks: by its words, by its number, or by both, as in `2. Redis`. */
export declare function pickedOption(reply: string, labels: readonly string[]): string | undefined;
/** The labels that a reply picks, or none when any part of it is something else. */
export declare function pickedOptions(reply: string, labels: readonly string[]): string[];
