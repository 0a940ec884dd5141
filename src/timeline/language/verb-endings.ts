import { Phrases } from './sentences.js';

/** What may stand before the verb: pronouns, and adverbs of time. */
const BEFORE_VERB = new Phrases(
  'te|lo|la|los|las|le|les|li|ti|ci|ne|se|ya|ahora|luego|después|también|entonces|ora|poi|subito|intanto|agora|já|depois|também|então|eu|yo|io',
  '(?:en el|como|no|nel|al) (?:siguiente|próximo|prossimo) pas+o|сразу|сейчас|тогда|потом|дальше|следующим шагом',
);

/** In Spanish, Portuguese, Italian and Russian the verb's ending says "I" or "we". */
const OWN_VERB = new Phrases('[a-z]{2,}(?:o|[aei]mos|iamo|aré)|doy|[а-я]{2,}(?:ю|[^к]у|[еи]м)');

/** Other words with those endings, and verbs that propose nothing. */
const NO_VERB = new Phrases(
  '(?!(?:implement|document|coment|aument|edit|ejecut|execut|valid|añad|quit|mand|divid|commit|comit|mud|migr|trat|adapt)o)\\w+(?:[aiu][dt]o|[ae]ndo|[aei]rlo|ario|ismo|mento|miento)',
  '(?:com|cuant|quant|tod|tud|tutt|est|quest|es|iss|ist|otr|outr|altr|sol|per|alg|cas|acas|nuev|nov|nuov|mism|mesm|segur|sicur|cert|ciert|correct|corret|corrett|list|pront|clar|chiar|ningun|un|cuand|quand|quell|err|teng|tenh|entiend|entend|hech|fatt|feit|buen|ver|vier|exempl|ejempl|esempi|codig|archiv|arquiv|proyect|projet|progett|pas|pass|nao|enta|sa|esta|son|hann|funcion|apareci|sali|adess|dop|tropp|molt|muit|much|poc|qued|pudist|ocurri)o',
  'two|who|too|also|into|onto|auto|repo|demo|info|todo|hello|zero|video|audio|logo|macro|mono|photo|cargo|undo|tenemos|temos|estamos|abbiamo|siamo',
  'эту|этим|всем|почему|зачем|совсем|ничем|вижу|понимаю|поэтому|причем',
);

const ENGLISH = new Phrases('the|is|are|you|and|of|or|to|it');

/** "Lo aplico", "Procediamo", "Начинаю": the clause opens with what the speaker will do. */
export function ownVerbOpens(clause: string): boolean {
  const words = BEFORE_VERB.skip(clause);
  return OWN_VERB.starts(words) && !NO_VERB.starts(words) && !ENGLISH.in(words);
}

const INFINITIVE = new Phrases('(?!мож|хот|есть)(?:[а-я]+ )?[а-я]{2,}(?:[аеиуыя]ть|[^о]сти|ити)');

/** A Russian question that is a bare infinitive asks "shall I?" */
export function infinitiveOpens(clause: string): boolean {
  return INFINITIVE.starts(clause);
}
