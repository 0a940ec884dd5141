import type { CaseResult, Results, Traits } from '../results/summary.js';
export interface UnnamedCase extends Pick<CaseResult, 'key' | 'id' | 'file' | 'line' | 'description' | 'definition'> {
    unnamed: Traits;
    /** The `definition` that it would have under another id. Results cannot tell that. */
    definitionAs?: ((id: string) => string) | undefined;
}
export interface Present {
    /** Of all cases, named or not. */
    keys: ReadonlySet<string>;
    unnamed: readonly UnnamedCase[];
    /** `unnamed` has all that their files hold, selected or not. */
    isComplete: boolean;
}
type Saved = Pick<Results, 'readDetails'> & {
    summary: Pick<Results['summary'], 'cases'>;
};
export declare function promptHash(text: string): string;
/** For each key of the earlier results, the unnamed case that it is now, or undefined when that is gone. */
export declare function successorsOf(base: Saved, present: Present): Map<string, UnnamedCase | undefined>;
/** The baseline under the keys that its cases have now. One that is gone makes way for whatever took its number. */
export declare function renumbered(base: Results, present: Present): Results;
export {};
