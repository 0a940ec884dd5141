import { cutTo, tokensOf } from './tokens.js';

/** Less of a text says nothing. */
const LEAST_OF_A_TEXT = 60;
/** An answer to less of a record would be a guess, so a prompt rather passes its room and is refused. */
const LEAST_OF_A_RECORD = 800;

/** A text of a prompt that may be cut. None of it is shown until a budget allows some. */
export class Cuttable {
  readonly tokens: number;
  readonly least: number;
  allowed = 0;

  /** `frame` is the tokens of what stands around it when it is shown. */
  constructor(
    private readonly text: string,
    private readonly frame = 0,
  ) {
    this.tokens = frame + tokensOf(text);
    this.least = Math.min(this.tokens, frame + LEAST_OF_A_TEXT);
  }

  get isWhole(): boolean {
    return this.allowed === this.tokens;
  }

  get shown(): string | undefined {
    if (this.isWhole) return this.text;
    return this.allowed === 0 ? undefined : cutTo(this.text, this.allowed - this.frame);
  }

  /** What it would have if every text could have `limit`. */
  allowedAt(limit: number): number {
    return limit < this.least ? this.allowed : Math.max(this.allowed, Math.min(this.tokens, limit));
  }
}

/** The tokens that one prompt has for its record. What is served first is cut last. */
export class Budget {
  readonly total: number;
  left: number;

  constructor(tokens: number) {
    this.total = this.left = Math.max(LEAST_OF_A_RECORD, Math.floor(tokens));
  }

  /** Pays for the least of a text and for `beside` tokens that go with it, or for neither. */
  admit(text: Cuttable, beside = 0): boolean {
    const allowed = text.allowedAt(text.least);
    const cost = allowed - text.allowed + beside;
    if (cost > this.left) return false;
    this.left -= cost;
    text.allowed = allowed;
    return true;
  }

  /** Short texts stay whole and long ones share the rest equally. It spends `most`, and no text gets over `each`. */
  share(texts: readonly Cuttable[], { most = Infinity, each = Infinity } = {}): void {
    const kept = Math.max(0, this.left - most);
    const costAt = (limit: number): number =>
      texts.reduce((sum, text) => sum + text.allowedAt(limit) - text.allowed, 0);
    let limit = 0;
    for (let high = Math.min(each, this.total); limit < high; ) {
      const middle = Math.ceil((limit + high) / 2);
      if (costAt(middle) <= this.left - kept) limit = middle;
      else high = middle - 1;
    }
    this.left -= costAt(limit);
    for (const text of texts) text.allowed = text.allowedAt(limit);
    // Too many for each to have its least: as many as can.
    for (const text of texts) if (text.least <= this.left - kept) this.admit(text);
  }
}
