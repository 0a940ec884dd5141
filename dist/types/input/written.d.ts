/** A value as the user wrote it, in a file, a flag or an input, before any schema gives it a meaning. */
export type Written = WrittenScalar | WrittenList | WrittenMap;
export interface WrittenScalar {
    kind: 'scalar';
    line: number;
    value: string | number | boolean | null;
    /** The characters themselves: the id `007` is not the number 7. */
    text: string;
}
export interface WrittenList {
    kind: 'list';
    line: number;
    items: Written[];
}
export interface WrittenMap {
    kind: 'map';
    line: number;
    entries: Entry[];
}
export interface Entry {
    key: string;
    line: number;
    value: Written;
    /** It came by a merge key or from the keys that cases share, so an entry of the map's own replaces it. */
    inherited?: boolean;
    /** It defines an anchor, which is reason enough for a key that means nothing else. */
    anchored?: boolean;
}
export declare function isEmpty(written: Written): boolean;
/** The entry with one of these keys, in any spelling. An empty key counts as absent. */
export declare function entryOf(map: WrittenMap, ...keys: string[]): Entry | undefined;
/** YAML takes the sentence `Verdict: PASS` for a key and its value. A key like `must_use` was meant as one. */
export declare function asSentence(written: Written): Written;
export declare function withoutKeys(map: WrittenMap, ...keys: string[]): WrittenMap;
export declare function plainValue(written: Written): unknown;
/** For values that come from no file. */
export declare function writtenFrom(value: unknown, line?: number): Written;
/** A user's text inside a message: on one line, and short. */
export declare function quote(text: string): string;
export declare function describeWritten(written: Written): string;
