/** What all spellings of a name share: `mustUseTools`, `must_use_tools` and `Must-Use-Tools` fold alike. */
export declare function fold(name: string): string;
/** The candidate that `word` is another spelling of. */
export declare function respell<Name extends string>(word: string, candidates: readonly Name[]): Name | undefined;
/** The `count` candidates that are closest to `word`, however far. */
export declare function nearest(word: string, candidates: readonly string[], count: number): string[];
/** The candidate that `word` is probably a misspelling of. */
export declare function nearMiss(word: string, candidates: readonly string[]): string | undefined;
/** The sentence that follows "… is not known.": the likely name, else all of them. */
export declare function suggest(word: string, candidates: readonly string[]): string;
