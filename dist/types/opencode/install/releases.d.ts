export type Major = 1 | 2;
export declare const PINNED_VERSIONS: Record<Major, string>;
/** Of the pinned versions. Other packages are checked against the hash that the registry lists. */
export declare const PINNED_INTEGRITY: Record<string, string>;
/** The major versions that a value of `opencode-version` can stand for. Each has packages, and tags, of its own. */
export declare function majorsOf(version: string | undefined): Major[];
/** The version, range or tag to ask the registry for. */
export declare function wantedVersion(version: string | undefined, major: Major): string;
