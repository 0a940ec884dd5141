import { fold, ownWords, Phrases } from './sentences.js';

const ORDINALS = [
  'first|primer[oa]?|primeir[oa]|prim[oa]|premi(?:er|ère)|erste\\w?|перв\\S+|former',
  'second[oae]?|segund[oa]|deuxième|zweite\\w?|втор\\S+|latter',
  'third|tercer[oa]?|terceir[oa]|terz[oa]|troisième|dritte\\w?|трет\\S+',
].map((words) => new Phrases(words));

const ALL = new Phrases(
  'all|both|everything|tod[oa]s?|amb[oa]s|tudo|tutt[oiea]|entramb[ie]|tou(?:t|s|tes)|alles?|beide\\w?|вс[её]|об[ае]|semua\\w*|hepsi\\w*|tất cả|全部|都|両方|모두|둘 다',
);

/** Words that a pick may have round it without becoming an order of its own. */
const AROUND = new Phrases(
  "do|go|with|for|take|use|try|pick|choose|prefer|want|like|i|i'd|i'll|we|let's|start|just|only|please|the|of|them|these|those|above|one|two|three|four|five|and|then|to|through|is|fine|good|ok|sounds|now",
  'options?|opci[oó]n(?:es)?|opç(?:ão|ões)|opzion[ei]|approach|plan|steps?|phases?|items?|points?|number|fase|paso|punto|вариант\\S*|пункт\\S*|opsi|方案|选项?|第|个|做|案|番|번',
  'el|la|los|las|o|os|as|il|le|les|y|e|et|und|и|dos|tres|dois|due|deux|solo|só|con|com|por|vamos|haz|hagamos|faça|faz|fai|fais|mach|давай|делай|сделай|prefiero|quiero|favor|el[ae]s|ell[oa]s',
);

const MAX_PICK = 100;

/** The marks of the options that a clause picks, as in "do 1 and 3", or `all`. Undefined when it says something else. */
export function picksIn(clause: string): string[] | undefined {
  if (clause.length > MAX_PICK) return undefined;
  const picks: string[] = [];
  for (let rest = clause; rest !== ''; ) {
    const [word = '', ...others] = rest.split(' ');
    const ordinal = ORDINALS.findIndex((words) => words.starts(word));
    const marks = /^(?:\d{1,2}|[a-d]|\d[a-d]|[a-dp]\d|[абв])$/.test(word);
    if (marks || ordinal >= 0 || ALL.starts(rest)) {
      picks.push(marks ? word : ordinal >= 0 ? `${ordinal + 1}` : 'all');
      rest = ALL.after(rest) ?? others.join(' ');
      continue;
    }
    const after = AROUND.after(rest);
    if (after === undefined) return undefined;
    rest = after;
  }
  return picks.length > 0 ? picks : undefined;
}

/** "Phase 2", "opción B", "方案一": a word and a mark. */
const NAMED =
  /(?:(?<![^ ])(?!(?:in|on|of|to|is|for|with|and|add|de|en|que|para) )[a-zа-я]{4,} |方案 ?)(\d{1,2}|[a-dабв]|[一二三])(?![a-zа-я\d])/g;

/** The mark of an option that the clause calls by the name that the agent gave it. */
export function namedPickIn(clause: string, titles: string[]): string | undefined {
  const start = clause.split(' ').slice(0, 7).join(' ');
  const named = [...start.matchAll(NAMED)];
  const isOption = (name: string): boolean =>
    /^(?:op[ctz]|вариант|方案)/.test(name) ||
    titles.some((title) => title.endsWith(` ${name}`) || `${title} `.startsWith(`${name} `));
  return named.find(([name]) => isOption(name))?.[1];
}

const MARK = /(?:^|[\s(*])(\d{1,2}|[a-d])\**[.):]\**[ \t]+([^\n.]{0,80})/g;
const NOTHING =
  /\b(?:(?:change|do|touch) nothing|leave (?:it|them|things|everything|as)|keep (?:it |things )?as|no changes?\b|stop here|skip (?:it|this)|dejarlo|no hacer nada|deixar como)/;

/** The option with this mark is to leave things as they are. */
export function meansLeavingIt(said: string, mark: string): boolean {
  const option = [...fold(ownWords(said)).matchAll(MARK)].findLast(([, written]) => written === mark);
  return NOTHING.test(option?.[2]?.slice(0, 40) ?? '');
}

/** The agent's words have such an option, or a list or an "or" in which a number counts it. */
export function isOffered(said: string, mark: string): boolean {
  const words = fold(ownWords(said));
  if (mark === 'all' || /[一二三]/.test(mark)) return true;
  const [bare = mark] = /\d+/.exec(mark) ?? [];
  const items = words.match(/^\s{0,12}[-*•|]/gm)?.length ?? 0;
  const isNamed = new RegExp(`(?<![\\p{L}\\d])p?${bare}[a-d]?(?![a-z\\d])`, 'u').test(words);
  return isNamed || Number(mark) <= Math.max(items, 3);
}
