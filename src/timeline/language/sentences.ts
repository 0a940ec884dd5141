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
const NOT_ASCII = /[\u0080-\uffff]/;
/** A word or a break. A path stays one word, so that `stop.js` is never read as speech. */
const TOKEN = /[\p{L}\p{N}]+(?:[./_][\p{L}\p{N}]+)*|[,:()—–¿¡]| - |\.\.\./gu;
const BREAKS = new Set([
  ...',:()—–¿¡',
  ' - ',
  '...',
  ...'but however though pero mais aber mas maar ale men но але'.split(' '),
]);

/** Lower case with no accents and no apostrophes, so that "Sí" is "si" and "don't" is "dont". */
function fold(text: string): string {
  const lower = text.toLowerCase();
  return NOT_ASCII.test(lower)
    ? lower.normalize('NFD').replace(/[\u0300-\u036f\ufe0f'’‘]/g, '')
    : lower.replaceAll("'", '');
}

/** The text without fenced code, block quotes and long quotations: words that are shown, not said. */
function ownWords(text: string): string {
  const read = text.length > MAX_READ ? `${text.slice(0, MAX_READ / 2)}\n${text.slice(-MAX_READ / 2)}` : text;
  const own = read
    .replace(/(```|~~~).*?(?:\1|$)/gs, '\n')
    .replace(/^ {0,3}> .*$/gm, (line) => (/\*\*/.test(line) ? line : ''))
    .replace(QUOTATION, (quote, at: number, whole: string) =>
      /\S\s+\S/.test(quote) && !DICTATING.test(whole.slice(Math.max(0, at - 16), at)) ? '…' : quote,
    );
  return /[\p{L}\p{N}]/u.test(own) ? own : read;
}

/** The sentences that the writer says in their own voice. */
export function ownSentences(text: string): Sentence[] {
  if (text !== lastRead?.text) lastRead = { text, sentences: sentencesOf(ownWords(text)) };
  return lastRead.sentences;
}

/** One message is asked many things in a row. */
let lastRead: { text: string; sentences: Sentence[] } | undefined;

export function sentencesOf(text: string): Sentence[] {
  const lines = fold(text)
    .replace(/[([]\s*y(?:es)?\s*\/\s*no?\s*[)\]]/g, ' yes/no? ')
    .replace(/([.!?;][*_)"`]{0,3})\s|(？)/g, '$1$2\n')
    .split('\n');
  const sentences: Sentence[] = [];
  for (const line of lines) {
    const clauses = clausesIn(line);
    if (clauses.length > 0)
      sentences.push({ text: clauses.join(' '), clauses, question: /[?？](?!\w)/.test(line) });
  }
  return sentences;
}

function clausesIn(line: string): string[] {
  const clauses: string[] = [];
  let clause = '';
  for (const token of line.match(TOKEN) ?? []) {
    if (!BREAKS.has(token)) clause = clause ? `${clause} ${token}` : token;
    else if (clause) {
      clauses.push(clause);
      clause = '';
    }
  }
  return clause ? [...clauses, clause] : clauses;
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
