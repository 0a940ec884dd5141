/** A copy of plain data with every text in it changed, keys included. */
export declare function mapTexts<T>(value: T, change: (text: string) => string): T;
/** Cuts a text to a size that can be kept. Both ends stay: a request for approval, like an error, comes last. */
export declare function clipped(text: string): string;
