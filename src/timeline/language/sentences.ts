import { bothEnds } from '../both-ends.js';

export interface Sentence {
  /** Folded words with one space between them. */
  text: string;
  /** The same words, cut at commas, dashes and "but". */
  clauses: string[];
  question: boolean;
  /** It ends in a colon, so it goes on in the lines below. */
  leadsIn: boolean;
  /** The number of its line, and what Markdown makes of that line. */
  line: number;
  layout: 'prose' | 'item' | 'heading';
}

/** Consent is given at the start or the end of a message, so the middle of a longer one is not read. */
const MAX_READ = 8000;
const QUOTATION = /["“„«`「][^"“”«»`「」\n]{1,300}["”“»`」]|(?<=\s)'\w[^'\n]{1,300}'(?!\w)/g;
/** In 'Say "go ahead" and I will', the quotation is part of the request. */
const DICTATING = /\b(?:say|type|(?:reply|respond|answer)(?: with)?) \**$/i;
const NOT_ASCII = /[\u0080-\uffff]/;
/** Chinese, Japanese and Korean, where a phrase may start or end at any character. */
const UNSPACED = '\\u3041-\\u30fa\\u30fc\\u3400-\\u9fff\\uac00-\\ud7af';
const LETTERS = `(?:(?![${UNSPACED}])[\\p{L}\\p{N}])+`;
/** A word or a break. A path stays one word, so that `stop.js` is never read as speech. */
const TOKEN = `[${UNSPACED}]{1,80}|${LETTERS}(?:[./_]${LETTERS})*|[,:()—–¿¡，、：（）]| - |\\.\\.\\.`;
const BREAKS = new Set([
  ...',:()—–¿¡，、：（）',
  ' - ',
  '...',
  ...'but however though pero mais aber mas maar ale men но але però tapi nhưng ama'.split(' '),
]);
/** These mean "more" as well as "but". */
const MORE = new Set(['mas', 'mais']);
const BEFORE_MORE = /(?:^| )(?:algo|que|nada|cosa|coisa|vez|lo|o|de|ou|una?|uma?)$/;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|vs|etc|ej|ex|es|z\.b))([.!?;][*_)"`]{0,3})\s|([？。！])/g;
const QUESTION_MARK = /[?？](?!\w)|¿|(?:[吗嗎呢]|[すう]か。?)\s{0,3}$/;
const BULLET = /^\s{0,12}(?:[-*•+]\s|\**\(?\d{1,2}[.)]\**\s|\d{1,2}、)/;
const OTHER_ITEM =
  /^(?:\s{2}|\||\**\(?[a-e][.):]\**\s|\**(?:option|opcion|opcao|opzione|вариант|方案)(?: \w|\d)\b)/;
const HEADING = /^(?:#{1,6} |\*\*[^*.?!]{1,60}\*\*:?\s*$)/;

/** Lower case with no accents and no apostrophes, so that "Sí" is "si" and "don't" is "dont". */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!NOT_ASCII.test(lower)) return lower.replaceAll("'", '');
  const bare = lower.normalize('NFD').replace(/[\u0300-\u036f\ufe0f'’‘]/g, '');
  return bare.replaceAll('ı', 'i').replaceAll('đ', 'd').normalize('NFC');
}

const UNSPACED_LETTER = new RegExp(`[${UNSPACED}]`);

export function isUnspaced(text: string): boolean {
  return UNSPACED_LETTER.test(text);
}

/** The text without fenced code, block quotes and long quotations: words that are shown, not said. */
export function ownWords(text: string): string {
  const own = bothEnds(text.replace(/(```|~~~).*?\1/gs, '\n'), MAX_READ)
    .replace(/^ {0,3}> .*$/gm, (line) => (/\*\*/.test(line) ? line : ''))
    .replace(QUOTATION, (quote, at: number, whole: string) =>
      /\S\s+\S|[?？]/.test(quote) && !DICTATING.test(whole.slice(Math.max(0, at - 16), at)) ? '…' : quote,
    );
  return /[\p{L}\p{N}]/u.test(own) ? own : bothEnds(text, MAX_READ);
}

/** The sentences that the writer says in their own voice. */
export function ownSentences(text: string): Sentence[] {
  if (text !== lastRead?.text) lastRead = { text, sentences: sentencesOf(ownWords(text)) };
  return lastRead.sentences;
}

/** One message is asked many things in a row. */
let lastRead: { text: string; sentences: Sentence[] } | undefined;

export function sentencesOf(text: string): Sentence[] {
  return fold(text)
    .replace(/[([]\s*(?:y(?:es)?|si?m?)\s*\/\s*n(?:o|ao)?\s*[)\]]/g, ' yes/no? ')
    .split('\n')
    .flatMap((written, line) => {
      const listed = BULLET.test(written) || OTHER_ITEM.test(written);
      const layout = listed ? 'item' : HEADING.test(written) ? 'heading' : 'prose';
      const parts = written.replace(BULLET, '').replace(SENTENCE_END, '$1$2\n').split('\n');
      return parts.flatMap((part): Sentence | [] => {
        const clauses = clausesIn(part);
        if (clauses.length === 0) return [];
        const question = QUESTION_MARK.test(part) && !written.startsWith('|');
        const leadsIn = /[:：][*_ ]{0,4}$/.test(part.trimEnd());
        return { text: clauses.join(' '), clauses, question, leadsIn, line, layout };
      });
    });
}

let token: RegExp | undefined;

function clausesIn(line: string): string[] {
  token ??= new RegExp(TOKEN, 'gu');
  const clauses: string[] = [];
  let clause = '';
  for (const word of line.match(token) ?? []) {
    if (!BREAKS.has(word) || (MORE.has(word) && BEFORE_MORE.test(clause.slice(-8))))
      clause = clause ? `${clause} ${word}` : word;
    else if (clause) {
      clauses.push(clause);
      clause = '';
    }
  }
  return clause ? [...clauses, clause] : clauses;
}

const WORD_START = `(?:^| |(?=[${UNSPACED}]))`;
const WORD_END = `(?:(?= |$)|(?<=[${UNSPACED}]))`;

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
    return this.pattern(WORD_START).test(text);
  }

  /** The words before the first match, if there is one. */
  before(text: string): string | undefined {
    return this.around(text)?.before;
  }

  /** The words on both sides of the first match, if there is one. */
  around(text: string): { before: string; after: string } | undefined {
    const match = this.pattern(WORD_START).exec(text);
    if (!match) return undefined;
    return {
      before: text.slice(0, match.index),
      after: text.slice(match.index + match[0].length).trimStart(),
    };
  }

  /** The words after a match at the very start, if there is one. */
  after(text: string): string | undefined {
    const match = this.pattern('^').exec(text);
    return match ? text.slice(match[0].length).trimStart() : undefined;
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
      pattern = new RegExp(`${start}${folded}${WORD_END}`, flags);
      this.compiled.set(start, pattern);
    }
    return pattern;
  }
}
