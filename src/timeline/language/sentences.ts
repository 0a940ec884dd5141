export interface Sentence {
  /** Folded words with one space between them. */
  text: string;
  /** The same words, cut at commas, dashes and "but". */
  clauses: string[];
  question: boolean;
}

/** Consent is given at the start or the end of a message, so the middle of a longer one is not read. */
const MAX_READ = 8000;
const QUOTATION = /["“„«`][^"“”«»`\n]{1,300}["”“»`]|(?<=\s)'\w[^'\n]{1,300}'(?!\w)/g;
/** In 'Say "go ahead" and I will', the quotation is part of the request. */
const DICTATING = /\b(?:say|type|(?:reply|respond|answer)(?: with)?) $/i;
const CONTRAST = / (?:but|however|though|pero|mais|aber|mas|maar|ale|men|но|але) /;

/** Lower case with no accents and no apostrophes, so that "Sí" is "si" and "don't" is "dont". */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f\ufe0f'’‘]/g, '');
}

/** The text without fenced code, block quotes and long quotations: words that are shown, not said. */
export function ownWords(text: string): string {
  const read = text.length > MAX_READ ? `${text.slice(0, MAX_READ / 2)}\n${text.slice(-MAX_READ / 2)}` : text;
  const own = read
    .replace(/(```|~~~).*?(?:\1|$)/gs, '\n')
    .replace(/^ {0,3}> .*$/gm, (line) => (/\*\*/.test(line) ? line : ''))
    .replace(QUOTATION, (quote, at: number, whole: string) =>
      /\S\s+\S/.test(quote) && !DICTATING.test(whole.slice(Math.max(0, at - 16), at)) ? '…' : quote,
    );
  return /[\p{L}\p{N}]/u.test(own) ? own : read;
}

export function sentencesOf(text: string): Sentence[] {
  const marked = fold(text)
    .replace(/👍|✅|👌|^\+1\b/gu, ' yes ')
    .replace(/👎|❌|🛑/gu, ' no ')
    .replace(/[([]\s*y(?:es)?\s*\/\s*no?\s*[)\]]/g, ' yes/no? ')
    .replace(/[¿¡]/g, ',');
  return marked
    .split(/(?<=[.!?;][*_)"`]{0,3})\s|\n|(?<=？)/)
    .map((sentence) => {
      const clauses = sentence
        .split(/[,:()—–]| - |\.\.\./)
        .flatMap((part) => ` ${wordsOf(part)} `.split(CONTRAST))
        .map((clause) => clause.trim())
        .filter(Boolean);
      return { text: clauses.join(' '), clauses, question: /[?？](?!\w)/.test(sentence) };
    })
    .filter((sentence) => sentence.text !== '');
}

/** A path stays one word, so that `stop.js` or `no/` is never read as speech. */
function wordsOf(text: string): string {
  return (text.match(/[\p{L}\p{N}]+(?:[./_][\p{L}\p{N}]+)*/gu) ?? []).join(' ');
}

/** Phrases as parts of a regular expression, written with their accents. Only whole words match. */
export class Phrases {
  private readonly compiled = new Map<string, RegExp>();
  private readonly lists: string[];

  constructor(...lists: string[]) {
    this.lists = lists;
  }

  get source(): string {
    return `(?:${this.lists.join('|')})`;
  }

  in(text: string): boolean {
    return this.pattern('(?:^| )').test(text);
  }

  /** The words before the first match, if there is one. */
  before(text: string): string | undefined {
    const match = this.pattern('(?:^| )').exec(text);
    return match ? text.slice(0, match.index) : undefined;
  }

  /** The words after a match at the very start, if there is one. */
  after(text: string): string | undefined {
    const match = this.pattern('^').exec(text);
    return match ? text.slice(match[0].length + 1) : undefined;
  }

  starts(text: string): boolean {
    return this.pattern('^').test(text);
  }

  /** The text without any of these phrases at its start. */
  skip(text: string): string {
    let rest = text;
    for (let next = this.after(rest); next !== undefined; next = this.after(rest)) rest = next;
    return rest;
  }

  replace(text: string, words: string): string {
    return text.replace(this.pattern('(?<=^| )', 'g'), words);
  }

  private pattern(start: string, flags = ''): RegExp {
    let pattern = this.compiled.get(start);
    if (!pattern) {
      const folded = this.source.replace(/[^\\\w()[\]|?:*+ ]+/g, fold);
      pattern = new RegExp(`${start}${folded}(?= |$)`, flags);
      this.compiled.set(start, pattern);
    }
    return pattern;
  }
}
