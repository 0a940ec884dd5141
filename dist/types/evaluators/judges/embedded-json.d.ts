/**
 * The JSON objects among log lines, prose or code fences, with `undefined` for each broken one.
 * After a broken object or a lost start it reads on from a brace that starts a line, because an object
 * inside a broken one or a list, such as one passed check, must never be taken for the whole.
 */
export declare function jsonObjectsIn(text: string, startIsLost?: boolean): (Record<string, unknown> | undefined)[];
