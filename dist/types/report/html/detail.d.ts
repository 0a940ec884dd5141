/** How much of a case the page holds. */
export interface Detail {
    trials: number;
    events: number;
    files: number;
    /** Of one input, output, message or diff. */
    characters: number;
}
/** From the fullest to the leanest. */
export declare const DETAILS: readonly Detail[];
/** Visible text. A long one keeps its start and its end, where a command reports its failure. */
export declare function excerpt(text: string, limit: number): string;
