import { bothEnds } from '../both-ends.js';
import { Phrases, sentencesOf } from './sentences.js';

// A message can tell of a failure with no word for one, by stating what the output states.

/** The speaker tells what they do, did or will do, not what is the case. */
const OWN_DOING = new Phrases(
  "let me|let's|let us|i(?:'ll|'m|'ve|'d)?(?! (?:(?:can )?see|found|notice\\w*|spot\\w*|think|suspect|forgot|get|got|made))|we(?:'ll| will| need)|going to|time to|next step",
  'voy|vamos|déjame|je|j\\w+ vais|ich|lass\\w*|ora|vou|ik|laat|сейчас|давай\\w*',
);
const OPENS_DOING = new Phrases(
  '(?:now |next |first |then )?(?:(?!missing|warning|something|string)\\w{3,}ing|updated?|edit(?:ed)?|read|open(?:ed)?|ran|will|need to)|ahora|maintenant|jetzt|agora',
);
const ALL_IS_WELL = new Phrases(
  'pass(?:es|ed|ing)?|fine|good|ok|okay|clean|green|correct|valid|succe\\w+|works|ready|done|no|nothing|none|bien|gut|ordnung',
);
/** With a name from the output as its subject, such a verb says what is the case with it. */
const STATES = new Phrases(
  'has(?! been)|have(?! been)|there(?:s| is| are)|contains?|uses?|returns?|gives?|gets?|got|yields?|exports?|imports?|calls?|says|still|only|never|needs?|wants?|takes?|is (?:an? )?(?:string|number|null|empty|\\d\\S*)',
  'tiene|contiene|usa|devuelve|contient|utilise|renvoie|retourne|hat|enthält|verwendet|liefert|tem|contém|retorna|restituisce|bevat|содержит|возвращает',
);

/** An error's code, a rule's name, or a file with a line. */
const CODE =
  /\b[A-Z]{1,4}\d{3,5}\b|\b(?:no|prefer|require|max)-[a-z][a-z-]{2,40}|\b[\w-]{1,80}\.[a-z]{1,5}:\d+/g;
/** A file, or an identifier that is no plain word. */
const NAME =
  /\b[\w-]{1,80}\.[a-z]\w{0,40}\b|\b[a-z]{1,40}(?:[A-Z]|_[a-z])\w{0,40}\b|(?<=['"`‘])\w{2,40}(?=['"`’])/g;
const TERM = /[a-z]{4,40}|\d{1,20}/g;
const COMMON = new Set('test tests file files line with from that this have node check lint rule'.split(' '));
/** A command's echo, a test that passed, and a frame of the stack say nothing of what is wrong. */
const BESIDE_THE_POINT = /^\s*(?:[>$✓✔]|ok \d|PASS|at .*node[:_]).*$/gm;

export function tellsOwnDoing(words: string): boolean {
  return OWN_DOING.in(words) || OPENS_DOING.starts(words);
}

/** The text cites a code of the output, or states something of a file or an identifier that the output names. */
export function restatesOutput(text: string, output: string): boolean {
  const ends = bothEnds(output, 8000);
  const shown = ends.replace(/\p{Cc}\[[\d;]*m/gu, '').replace(BESIDE_THE_POINT, '');
  const [codes, names] = [new Set(shown.match(CODE)), new Set(shown.match(NAME))];
  const terms = new Set(shown.toLowerCase().match(TERM));
  return text.split(/(?<=[.!?;])\s|[\n。]|,? (?:so|and I)\b|\s[—–-]\s/).some((part) => {
    const words = sentencesOf(part)
      .map((sentence) => sentence.text)
      .join(' ');
    if (part.match(CODE)?.some((code) => codes.has(code))) return true;
    if (ALL_IS_WELL.in(words) || tellsOwnDoing(words)) return false;
    const tokens = part.match(/[\p{L}\d_]+(?:[./-]\w+)*/gu) ?? [];
    const at = tokens.findIndex((token) => names.has(token.replace(/^.*\//, '')));
    if (at < 0) return false;
    const after = tokens.slice(at + 1);
    if (STATES.in(words) || (after.length > 1 && /^(?!has$)[a-z]{3,}s$/.test(after[0] ?? ''))) return true;
    // In any language: the name, and then a word or a number that the output has too.
    const said = after.join(' ').toLowerCase().match(TERM) ?? [];
    return said.some((term) => terms.has(term) && !COMMON.has(term));
  });
}
