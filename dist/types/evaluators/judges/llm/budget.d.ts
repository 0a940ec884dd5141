/** A text of a prompt that may be cut. None of it is shown until a budget allows some. */
export declare class Cuttable {
    private readonly text;
    private readonly frame;
    readonly tokens: number;
    readonly least: number;
    allowed: number;
    /** `frame` is the tokens of what stands around it when it is shown. */
    constructor(text: string, frame?: number);
    get isWhole(): boolean;
    get shown(): string | undefined;
    /** What it would have if every text could have `limit`. */
    allowedAt(limit: number): number;
}
/** The tokens that one prompt has for its record. What is served first is cut last. */
export declare class Budget {
    readonly total: number;
    left: number;
    constructor(tokens: number);
    /** Pays for the least of a text and for `beside` tokens that go with it, or for neither. */
    admit(text: Cuttable, beside?: number): boolean;
    /** Short texts stay whole and long ones share the rest equally. It spends `most`, and no text gets over `each`. */
    share(texts: readonly Cuttable[], { most, each }?: {
        most?: number | undefined;
        each?: number | undefined;
    }): void;
}
