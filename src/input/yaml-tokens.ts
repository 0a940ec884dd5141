import { CST, Lexer, type LineCounter, Parser } from 'yaml';
import { MAX_ITEMS, MAX_LINES, MAX_PROBLEMS, MAX_TOKENS, moreThan } from './limits.js';

export const MAX_NESTING = 64;
export const TOO_DEEP = `Values are nested more than ${MAX_NESTING} levels deep.`;

/** Ends the reading of a file. */
export class Refusal extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

const SPLIT = 'Split it into several files.';
/** The lexer's own signals, which stand for no text. */
const MARKS = [CST.SCALAR, CST.DOCUMENT, CST.FLOW_END];

/** Feeds the parser by hand, to refuse what is too deep or too long before anything is built from it. */
export function* tokensOf(text: string, counter: LineCounter): Generator<CST.Token> {
  refuseBulk(text);
  const parser = new Parser(counter.addNewLine);
  const refusal = (message: string): Refusal => new Refusal(counter.lineStarts.length, message);
  let [documents, faults] = [0, 0];
  counter.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'document' && ++documents >= MAX_ITEMS)
        throw refusal(`The file has ${moreThan(MAX_ITEMS, 'documents')}. ${SPLIT}`);
      // Each becomes an error of the file, and only the first is shown.
      if (token.type === 'error' && ++faults > MAX_PROBLEMS) return;
    }
    if (parser.stack.length > MAX_NESTING + 2) throw refusal(TOO_DEEP);
    const open = parser.stack.at(-1);
    // The parser keeps an empty item ready after the last.
    if (open && 'items' in open && open.items.length > MAX_ITEMS + 1)
      throw refusal(`A list or a map has ${moreThan(MAX_ITEMS, 'items')}.`);
  }
  yield* parser.end();
}

/** Only counts, so it takes no memory. */
function refuseBulk(text: string): void {
  if (text.length <= MAX_LINES) return;
  if (lineAt(text, text.length - 1) > MAX_LINES)
    throw new Refusal(MAX_LINES + 1, `The file has ${moreThan(MAX_LINES, 'lines')}. ${SPLIT}`);
  if (text.length <= MAX_TOKENS) return;
  let [tokens, depth, offset] = [0, 0, 0];
  for (const lexeme of new Lexer().lex(text)) {
    if (MARKS.includes(lexeme)) continue;
    if (lexeme === ']' || lexeme === '}') depth--;
    if ((lexeme === '[' || lexeme === '{') && ++depth > MAX_NESTING + 2)
      throw new Refusal(lineAt(text, offset), TOO_DEEP);
    if (!/^[ \t\n]*$/.test(lexeme) && ++tokens > MAX_TOKENS) {
      const what = moreThan(MAX_TOKENS, 'keys, values, comments and punctuation marks');
      throw new Refusal(lineAt(text, offset), `The file has ${what}. ${SPLIT}`);
    }
    offset += lexeme.length;
  }
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) line++;
  return line;
}
