export type KeyPath = string[];
/** The keys of one file that tell something. */
export interface TellingKeys {
    signs: KeyPath[];
    /** Rules under a key that is not read there. `only` names the version where the other one reads them. */
    ignored: {
        path: KeyPath;
        only?: 1 | 2;
        cure: string;
    }[];
}
type Values = Record<string, unknown>;
export declare function tellingConfigKeys(written: unknown): TellingKeys;
export declare function tellingCommandKeys(values: Values): TellingKeys;
/** With such a key in an agent's front matter, version 2 reads none of version 1's. */
export declare function secondKeyIn(values: Values): string | undefined;
export declare function tellingAgentKeys(values: Values): TellingKeys;
export {};
