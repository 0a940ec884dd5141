import { NEGATION, QUESTION_WORD, TROUBLE, WORKING } from './common-words.js';
import { messageOf } from './message.js';
import { isOffered, meansLeavingIt, namedPickIn, picksIn } from './options.js';
import {
  ANY_WORK,
  CARRY_OUT,
  DONT,
  POINTS_BACK,
  POLITE,
  PROVISO,
  SMALL_WORD,
  TELLING,
  WRAPPER,
} from './order-phrases.js';
import { OR } from './question-phrases.js';
import { addsNothing, tellsToGoAhead } from './replies.js';
import { type Clause, clausesOf, type Tone } from './reply-clauses.js';
import { INSTEAD } from './reply-phrases.js';
import { fold, isUnspaced, Phrases } from './sentences.js';
import { REMEDY } from './work-phrases.js';

/** What the agent put to the user. */
interface Proposal {
  said: string;
  isRequest: boolean;
  /** It asks which of several things to do. */
  isChoice: boolean;
  /** The stems of the request itself, with the options under it. */
  asked: Set<string>;
  /** The stems of the whole message. */
  mentioned: Set<string>;
  /** Its headings and list items, and the request's clauses: where an option gets its name. */
  titles: string[];
}

/** An answer stands at the start of a reply, after this many remarks at most. */
const MAX_REMARKS = 2;

/** The clauses of a reply, each with the tone that it has as an answer to these words. */
export function clausesAnswering(said: string, answer: string): Clause[] {
  const proposal = proposalIn(said);
  let remarks = 0;
  const clauses = clausesOf(answer).map((clause): Clause => {
    const tone = toneOf(clause, proposal, remarks);
    if (tone === 'other') remarks++;
    return { ...clause, tone, question: clause.question && (tone !== 'go-ahead' || tone === clause.tone) };
  });
  return clauses.filter(
    ({ tone, text }) => tone !== 'acknowledgement' || acknowledgesProposal(text, clauses, said),
  );
}

const PLAIN_WORDS = 12;
/** Also said to an agent that was only cut off. */
const RESUMING = new Phrases('contin\\w+|keep going|carry on|go on|sigue|продолж\\S+|继续|lanjut\\w*|devam');

/** The words asked nothing but named work that could be done, and this yes is a plain go-ahead for it. */
export function takesUpProposal(said: string, answer: string): boolean {
  const { sentences, planned, finished } = messageOf(said);
  if (
    !finished &&
    sentences.length > 1 &&
    tellsToGoAhead(answer) &&
    addsNothing(answer) &&
    !RESUMING.in(fold(answer).replace(/[.,!]/g, ''))
  )
    return true;
  if (!planned && !sentences.some(({ clauses }) => clauses.some((clause) => REMEDY.in(clause)))) return false;
  const clauses = clausesAnswering(said, answer);
  const first = clauses.find(
    ({ tone }) => tone !== 'courtesy' && tone !== 'acknowledgement' && tone !== 'yes',
  );
  if (first) return first.tone === 'go-ahead' && first.text.split(' ').length <= PLAIN_WORDS;
  return !finished && clauses.some(({ tone }) => tone === 'yes' || (planned && tone === 'acknowledgement'));
}

function proposalIn(said: string): Proposal {
  const { sentences, closing, requests } = messageOf(said);
  const from = requests[0]?.line ?? -1;
  // "Want me to do that?" names its work in the sentence before.
  const before = closing[closing.findIndex((sentence) => requests.includes(sentence)) - 1];
  const vague = requests.every(({ text }) => / (?:it|this|that|proceed|ahead)$/.test(text));
  const asked = closing.filter(
    (sentence) =>
      requests.includes(sentence) ||
      (sentence.line > from && (from < 0 || sentence.layout !== 'prose')) ||
      (vague && sentence === before),
  );
  return {
    said,
    isRequest: requests.length > 0,
    isChoice: requests.some(({ text, move }) => OR.in(text) || move === 'which-way' || move === 'detail'),
    asked: new Set(asked.flatMap(({ text }) => stemsOf(text))),
    mentioned: new Set(sentences.flatMap(({ text }) => stemsOf(text))),
    titles: [...sentences.filter(({ layout }) => layout !== 'prose'), ...asked].flatMap(
      ({ clauses }) => clauses,
    ),
  };
}

const ENDING = /(?<=\S{3})(?:[aei]r?l(?:[oa]s?|i)|[aei]r|ing|e[dnsz]?|[aios]|[аеи]ть|[иьюу](?:те)?)$/;

/** Enough of each word to know it under another ending. Unspaced scripts are cut into pairs of characters. */
function stemsOf(text: string): string[] {
  return text.split(' ').flatMap((word) => {
    if (isUnspaced(word)) return Array.from(word.slice(1), (_, at) => word.slice(at, at + 2));
    if (word === '' || SMALL_WORD.starts(word)) return [];
    return /[./_]/.test(word) ? word : word.replace(ENDING, '').slice(0, 5);
  });
}

const OKAY = new Phrases('ok\\w*|k|alright|all right|fine|vale|va bene|ок\\S*|хорошо|ладно|tamam|baik|好|行');
const THANKS = new Phrases('thanks?|thx|gracias|merci|danke|grazie|obrigad[oa]|спасибо');
const GOOD_IDEA = new Phrases('sounds|(?:good|great|buena|boa) (?:idea|ideia|plan)|would be');

/** In "Great, now the footer is too tall" the first word closes the last subject, and answers nothing. */
function acknowledgesProposal(words: string, clauses: Clause[], said: string): boolean {
  if (GOOD_IDEA.in(words)) return true;
  if (!OKAY.in(words) && clauses.some(({ text }) => THANKS.in(text))) return false;
  if (messageOf(said).finished && !OKAY.in(words)) return false;
  const [next, ...later] = clauses.filter(({ tone }) => tone === 'other');
  return !next || (later.length < 2 && (PROVISO.starts(next.rest) || PROVISO.starts(next.text)));
}

function toneOf(clause: Clause, proposal: Proposal, remarks: number): Tone {
  const { tone, rest, question, inQuestion, opening, more } = clause;
  if (tone === 'hold' || tone === 'limit' || tone === 'forbidding') return prohibition(clause, proposal);
  if (!more || (tone !== 'other' && tone !== 'order' && tone !== 'acknowledgement')) return tone;
  const order = WRAPPER.skip(rest);
  if (!opening || remarks > MAX_REMARKS || (question && !POLITE.starts(rest))) return 'other';
  if (QUESTION_WORD.starts(order) || TROUBLE.in(order) || NEGATION.starts(order) || INSTEAD.in(order))
    return 'other';
  const named = TELLING.in(order) || BEFORE.in(order) ? undefined : namedPickIn(order, proposal.titles);
  const picks = (remarks === 0 ? picksIn(CARRY_OUT.after(order) ?? order) : undefined) ?? (named && [named]);
  if (picks && (inQuestion || !picks.every((mark) => isOffered(proposal.said, mark)))) return 'other';
  if (picks) return picks.every((mark) => meansLeavingIt(proposal.said, mark)) ? 'no' : 'go-ahead';
  if (proposal.isChoice && remarks === 0 && !inQuestion && namesOption(order, proposal)) return 'go-ahead';
  if (proposal.isRequest && !question && (ALLOWING.starts(clause.text) || ALLOWING.starts(rest)))
    return 'go-ahead';
  if (takesUp(order, proposal) || (remarks < 2 && ENDS_IN_GO.in(order) && !NEGATION.in(order)))
    return 'go-ahead';
  return 'other';
}

/** "Before phase 2, …" names a step to put it off. */
const BEFORE = new Phrases('^before|^antes de|^prima di|^avant|^перед|之前|전에');

/** Gives leave, or says where to begin, whatever words it has for the work. */
const ALLOWING = new Phrases(
  '(?:you (?:can|may)|tu peux|vous pouvez|puoi|puedes|podés|pode|можешь) (?!(?:not|see|ignor|skip|leave|stop|find|ver|voir|dej|deix|mant|laiss|lasc|me |mi )\\S*)\\S+',
  "(?:let's )?(?:start|begin) with",
);

/** A go-ahead at the end of a clause with no commas, or where the verb comes last. */
const ENDS_IN_GO = new Phrases(
  '(?<!(?:to|i|we|they|you) )(?:go ahead|(?:implement|do) it)$|(?:so|and|then) (?:go ahead|proceed)|(?:y|e|и) (?:adelante|proced\\w+|prossiga|начинай|приступай|делай)|hazlo|fais le|(?:구현|적용|진행)해|(?:実装|適用|実行)して',
);

/** The order is for the proposed work, by its verb and its object. */
function takesUp(order: string, { asked, mentioned }: Proposal): boolean {
  const [verb = '', ...words] = order.split(' ');
  if (TELLING.in(words.slice(0, 2).join(' '))) return false;
  const generic = CARRY_OUT.after(order);
  const echoes = stemsOf(verb)
    .slice(0, 3)
    .some((stem) => asked.has(stem));
  if (generic === undefined && !echoes) return restates(order, asked);
  const object = generic ?? words.join(' ');
  if (object === '' || POINTS_BACK.starts(object) || /[aei]r?l(?:[oa]s?|i)$/.test(verb)) return true;
  const named = stemsOf(object.split(/ (?:and|then|y|e|и) /)[0] ?? '').slice(0, 6);
  const paths = named.filter((stem) => /[./]/.test(stem));
  if (paths.length > 0 && !paths.some((path) => mentioned.has(path))) return false;
  // "Make a plan for it" asks for something new, whatever else it names.
  if (!echoes && /^(?:an?|una?|uma?|sure) /.test(object)) return false;
  if (named.slice(0, 4).some((stem) => asked.has(stem))) return true;
  const known = named.filter((stem) => mentioned.has(stem)).length;
  return named.length === 0 ? WORKING.starts(verb) && object !== 'on' : known * 3 >= named.length * 2;
}

/** A few words that are all the agent's own, as when an option is picked by its name. */
function namesOption(words: string, { mentioned }: Proposal): boolean {
  const stems = stemsOf(words);
  return (
    stems.length > 0 &&
    stems.length <= 4 &&
    !WORKING.starts(words) &&
    stems.every((stem) => mentioned.has(stem))
  );
}

/** An order with another verb, whose object is in the words of the request. */
function restates(order: string, asked: Set<string>): boolean {
  const shared = new Set(
    stemsOf(order)
      .slice(0, 8)
      .filter((stem) => asked.has(stem)),
  );
  return WORKING.starts(order) && shared.size >= 2;
}

/** A negation refuses when it names the proposed work, and is a limit when it names other work. */
function prohibition({ tone, rest }: Clause, { asked }: Proposal): Tone {
  const forbidden = DONT.after(rest);
  if (!forbidden) return tone;
  const [verb = '', object = ''] = forbidden.split(' ');
  const echoes = stemsOf(verb).some((stem) => asked.has(stem));
  if (tone === 'limit') return echoes ? 'hold' : tone;
  const pointsBack = tone === 'hold' && /^(?:it|them|that|this)$/.test(object);
  return echoes || pointsBack || ANY_WORK.starts(forbidden) ? tone : 'limit';
}
