/** A text of over `limit` characters without its middle. */
export declare function bothEnds(text: string, limit: number): string;
