/** Stands between the items of a list such as `a, "b"`, since a comma in quotes is part of a name. */
export declare const ITEM_BREAK = "\u001F";
/** A command's arguments, by the parameter that each is bound to. */
export interface Bound {
    (parameter: string): string[];
    has(...switches: string[]): boolean;
}
/** `unnamed` are the parameters that take the arguments with no name, and `own` this command's further switches. */
export declare function bind(args: readonly string[], unnamed: readonly string[], own: readonly string[]): Bound;
