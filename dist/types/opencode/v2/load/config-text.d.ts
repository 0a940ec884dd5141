import type { Problem } from '../../../input/problem.js';
import type { Place } from './findings.js';
/** A config as its owner wrote it, to say where a key stands. */
export declare class ConfigText {
    readonly file: string;
    readonly text: string;
    private readonly errors;
    private readonly root;
    constructor(file: string, text: string);
    /** It has comments at most. */
    get isEmpty(): boolean;
    /** Why OpenCode rejected all of it. */
    get fault(): Problem;
    placeAt(offset: number): Place;
    /** The deepest part of a path that it has. Keys may hold dots, and OpenCode counts the patterns of a rule. */
    find(path: string): Place & {
        keys: string[];
        value: unknown;
    };
    /** Those of the map at a path. */
    keysAt(path: string): string[];
}
