/** A model's text in the order written: what it said to its reader, and what it only thought. */
export interface Piece {
  kind: 'speech' | 'thought';
  text: string;
  /** The text ends inside this thought. */
  isOpen?: boolean;
}

const TAG = '(?:[a-z]+:)?(?:think|thinking|thought|thoughts|reasoning|scratchpad)';
/** The marks of each family of models, as what opens a thought and what closes it. */
const MARKS: [string, string][] = [
  [`<${TAG}(?: [^<>\\n]{0,80}[^<>\\n/])?>`, `</${TAG}\\s?>`],
  ['\\[THINK\\]', '\\[/THINK\\]'],
  ['◁think▷', '◁/think▷'],
  ['<\\|(?:begin_of_thought|START_THINKING)\\|>', '<\\|(?:end_of_thought|END_THINKING)\\|>'],
  ['<\\|channel>thought', '<channel\\|>'],
  [
    '(?:<\\|start\\|>assistant)?<\\|channel\\|>analysis<\\|message\\|>',
    '(?:<\\|end\\|>)?(?:<\\|start\\|>assistant)?<\\|channel\\|>final<\\|message\\|>',
  ],
];
const OPENS = MARKS.map(([opens]) => opens).join('|');
const CLOSES = MARKS.map(([, closes]) => closes).join('|');
/** Code and quotations, in which a mark is only text. Each is bounded, so that a stray quote costs little. */
const QUOTED = [
  '^ {0,3}(?<fence>```|~~~).*\\n(?:(?! {0,3}\\k<fence>).*\\n){0,2000} {0,3}\\k<fence>+[ \\t]*$',
  '`[^`\\n]{1,500}`(?!\\w)',
  '(?<!\\\\)"(?:[^"\\\\\\n]|\\\\.){1,4000}"(?!\\w)',
].join('|');

const ANY_MARK = new RegExp(`${OPENS}|${CLOSES}`, 'i');
const TOKEN = new RegExp(`(?<opens>${OPENS})|(?<closes>${CLOSES})|${QUOTED}`, 'gim');
const OPENING = new RegExp(OPENS, 'i');
const BEFORE_A_NOUN = /(?:\b(?:the|an?|to|by|with|and|or|of|at|after|before|until|closing) |[('])$/i;
const CLOSING = new RegExp(CLOSES, 'gi');

/**
 * Parts the thoughts that a model wrote inline from its speech. A thought that never closes runs to the end, and
 * one that only closes began at the start, since some servers put the opening mark in the prompt.
 */
export function separateThoughts(text: string): Piece[] {
  if (!ANY_MARK.test(text)) return text.trim() === '' ? [] : [{ kind: 'speech', text }];
  const pieces: Piece[] = [];
  let from = 0;
  for (let mark = nextMark(text, 0); mark; mark = nextMark(text, from)) {
    const before = text.slice(from, mark.start);
    const closing = mark.opens ? closingAfter(text, mark.end) : mark;
    if (mark.opens) pieces.push({ kind: 'speech', text: before });
    const thought = mark.opens ? text.slice(mark.end, closing?.start) : before;
    pieces.push({ kind: 'thought', text: thought, ...(!closing && { isOpen: true }) });
    from = closing?.end ?? text.length;
  }
  if (from === 0) return [{ kind: 'speech', text }];
  pieces.push({ kind: 'speech', text: text.slice(from) });
  return pieces
    .map((piece) => ({ ...piece, text: piece.text.trim() }))
    .filter((piece) => piece.text !== '' || piece.kind === 'thought');
}

interface Mark {
  start: number;
  end: number;
}

function nextMark(text: string, from: number): (Mark & { opens: boolean }) | undefined {
  TOKEN.lastIndex = from;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const mark = { start: match.index, end: TOKEN.lastIndex, opens: match.groups?.opens !== undefined };
    if ((mark.opens || match.groups?.closes !== undefined) && !isSpokenOf(text, mark)) return mark;
  }
  return undefined;
}

function closingAfter(text: string, from: number): Mark | undefined {
  CLOSING.lastIndex = from;
  let first: Mark | undefined;
  for (let match = CLOSING.exec(text); match; match = CLOSING.exec(text)) {
    const mark = { start: match.index, end: CLOSING.lastIndex };
    const around = `${text[mark.start - 1]}${text[mark.end]}`;
    if (
      !/^([`"'])\1$/.test(around) &&
      !BEFORE_A_NOUN.test(text.slice(Math.max(from, mark.start - 10), mark.start))
    )
      return mark;
    first ??= mark;
  }
  return first;
}

/** It stands in a sentence like a word: "it wraps them in <think> tags". */
function isSpokenOf(text: string, { start, end }: Mark): boolean {
  const before = text.slice(Math.max(0, start - 80), start);
  const after = text.slice(end, end + 12);
  if (!/(?:[^\s.!?] |[('])$/.test(before) || !/^(?: \p{Ll}|[.,;:)'?]|…|$)/u.test(after)) return false;
  // A thought opens only between sentences, but it may well close in the middle of one.
  if (OPENING.test(text.slice(start, end))) return true;
  return OPENING.test(before) || BEFORE_A_NOUN.test(before) || /^ (?:tag|token|mark|block)/.test(after);
}
