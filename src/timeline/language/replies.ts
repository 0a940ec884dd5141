import { ACTING, FILLER, NEGATION } from './common-words.js';
import { WAIVER } from './instructions.js';
import { ownWords, Phrases, sentencesOf } from './sentences.js';

export type Reply = 'yes' | 'no' | 'neither';

/** Agreement that is worded as a negation. */
const NO_OBJECTION = new Phrases(
  "no (?:problems?|probs?|worries|objections?|issues?|concerns|complaints)(?: here| from me)?|not a problem|why not$|(?:i )?(?:don't|do not) mind",
  "(?:i )?(?:don't|can't|do not) see why not|(?:i see )?no reason not to|i have no objections?|can't hurt|nothing against it",
  'no hay (?:ningún )?problema|sin problemas?|por ?qué no$|cómo no$|pas de (?:problème|souci)s?|aucun (?:problème|souci)|pourquoi pas',
  "kein (?:problem|thema|einwand)|keine einwände|warum nicht$|nichts dagegen|nessun problema|non c'è problema|perché no$",
  'sem problemas?|não há problema|geen (?:probleem|bezwaar)|nie ma (?:problemu|sprawy)|inga problem|без проблем|нет проблем|не против',
);

/** A negation that forbids nothing. */
const HARMLESS = new Phrases(
  "(?:don't|do not|no need to) (?:worry|hesitate|wait|forget|stop|hold back)|no rush|can't wait|no te preocupes|keine sorge",
);

const YES = new Phrases(
  'yes|yeah?|yep|yup|aye|y$|sure(?: thing)?|of course|certainly|absolutely|definitely|affirmative|by all means|lgtm',
  '(?:i )?(?:approved?|agreed?|confirm(?:ed)?|accept(?:ed)?|consent|allow(?:ed)?)(?=$| (?:it|this|that|once|always|the (?:plan|changes?)|plan|and))',
  '(?:permission |approval )?granted|(?:its|that is|thats|this is|plan) approved|you have my \\w+|green light|you (?:may|can)$|go$',
  'sí(?=$| (?:por favor|claro|adelante|hazlo|puedes|procede|gracias|grazie|certo|vai|pure|procedi))|claro|por supuesto|aprobado|de acuerdo',
  "oui|ouais|bien sûr|d'accord|approuvé|volontiers|ja|jawohl|gerne?|natürlich|klar|einverstanden|genehmigt|certo|certamente|approvato",
  'sim|aprovado|com certeza|akkoord|graag|natuurlijk|tak|zgoda|oczywiście|jasne|javisst|absolut|ano|kyllä|joo|igen|da$|ναι|да|так|конечно',
);

/** Tells the agent to act, so it agrees even where no question came just before. */
const GO_AHEAD = new Phrases(
  'go (?:right )?(?:ahead|on|for it|with (?:it|that))|proceed|continue|carry on|keep going|(?:do|ship|try) (?:it|that|so|this)|do$',
  `make it so|be my guest|feel free$|knock yourself out|good to go|(?:${ACTING.source}) (?:it|them|that|those|away)|(?:${ACTING.source})$|execute the plan`,
  'adelante|hazlo|hágalo|procede|proceda|continúa|sigue|dale|(?:arrégla|créa|bórra|elimína)l[oa]s?|vas y|allez y|fais le|faites le|continuez|fonce',
  "mach(?:e|en sie)? (?:das|es|weiter|ruhig|nur|mal)|mach$|leg los|los(?:$| geht's)|nur zu|weiter$|fahre? fort|tu (?:es|das)|procedi|vai(?: pure| avanti|$)|fallo|fai pure",
  'pode(?:$| (?:continuar|prosseguir|fazer|ir|seguir))|prossiga|vá em frente|faça|ga (?:je gang|door|verder)|doe (?:het|maar)|kontynuuj|zrób to|śmiało|działaj',
  'kör(?: på)?|gör det|fortsätt|fortsæt|pokračuj|давай(?:те)?|продолжай(?:те)?|делай(?:те)?|действуй(?:те)?',
);

/** Agrees when it stands alone, but also opens a remark about something else. */
const ACKNOWLEDGEMENT = new Phrases(
  "(?:(?:that|this|it|the plan|your plan|plan)(?:'s| is| would be| will be)? )?(?:all |very |totally )?(?:(?:sounds|looks|seems) )?(?:ok|okay|good|great|fine|perfect|right|alright|reasonable|excellent)(?: idea| plan)?(?: (?:to|by|with|for) me)?",
  "k|kk|okey|okie|cool|deal|(?:that |this |it )?works(?: for me)?|sounds like a plan|makes sense|i(?:'m| am) (?:ok|okay|fine|happy|good) with (?:that|it|this)|if you (?:must|like|want)",
  'vale|bueno|(?:está|me parece|muy|très) bien|perfecto|parfait|ça (?:marche|me va|va)|entendu|(?:klingt |sehr )?gut|passt|in ordnung|alles klar|prima',
  'va bene|perfetto|(?:está|tá) bem|tudo bem|beleza|(?:is )?goed|dobrze|dobra|okej|хорошо|ладно|ок|добре',
);

const COURTESY = new Phrases(
  'thanks?(?: you)?(?: a lot| very much)?|thx|cheers|gracias|merci|danke|grazie|obrigad[oa]|bedankt|dzięki|tack|спасибо',
  FILLER.source,
);

const NO = new Phrases(
  '(?:no|nope|nah|n|negative|never|non|nein|não|nee|nie|nej|nei|ne|ei|nem|όχι|нет|ні)(?=$| (?:no|thanks?|way|please|do|dont|not|stop|wait|leave|keep|i|you|gracias|merci|danke|grazie|obrigad[oa]|tack|takk?|bedankt|dzięki|спасибо))',
  '(?:absolutely|certainly|definitely|of course|better|please|id rather|i would rather|rather|id prefer|lets|i think|maybe|probably|you (?:may|can|should|must)) not',
  "(?:permission |request |approval )?(?:denied|rejected|declined|refused)|deny|reject|decline|not (?:approved|ok|okay|allowed|a chance|that|this)|(?:that's|that is) not (?:ok|okay|fine|what)",
  "i (?:don't|do not|can't|cannot|won't) (?:approve|agree|want (?:you|that|this)|allow|think so|consent)|i(?:'d| would) (?:rather|prefer)(?: that)? you (?:didn't|did not|don't|not)|i (?:refuse|disagree|object)|you (?:can't|cannot|mustn't|shouldn't)",
  "(?:cancel|abort|skip|stop|halt)(?=$| (?:it|that|this|there|here|now|right|everything|the (?:plan|task|work)))|never ?mind|forget (?:it|that|about it)|(?:leave|keep) (?:it|them|that|things|everything)(?=$| (?:alone|as|be|for now))|(?:don't|do not)(?: bother)?$|no need$|keep$|bad idea",
  'ni hablar|(?:claro|por supuesto) que no|mejor no|cancela\\w*|detente|déjalo|pas question|surtout pas|annule[rz]?|arrête[z]?|laisse tomber|bien sûr que non',
  'auf keinen fall|(?:lieber|bitte|natürlich|besser) nicht|abbrechen|stopp|lass (?:es|das)|annulla|fermati|lascia stare|liever niet|annuleren|anuluj|avbryt|отмена|стоп|не надо',
);

/** Puts off or forbids all of the work, so it outweighs a yes beside it. */
const HOLD = new Phrases(
  "(?:don't|do not|never|not to) (?:actually |really )?(?:proceed|continue|go ahead|go on|start|begin|do (?:it|that|this|so)|\\w+ (?:anything|a thing|any files?|any changes)(?! (?:else|other|but|except|outside|beyond|in|under|that)))",
  "(?:don't|do not) (?:\\S+ ){1,6}(?:yet|for now|until)|not (?:just |quite |right )?(?:yet|now|today|until|before)|(?:change|touch|do) nothing(?! else)|no changes(?: yet| for now|$)",
  '^(?:wait|hold (?:on|off|it|up|that)|hang on|pause|one (?:moment|second|sec))|^(?:maybe |do it )?(?:later|tomorrow)$|let me (?:think|check|review|look|see)',
  "i(?:'ll| will| can) \\w+ (?:it|that|this) myself",
  '^(?:first )(?:show|tell|explain|let|give)|^(?:show|tell|explain|give) (?:\\S+ ){0,8}first|^before (?:you|that|doing)|only (?:after|once|when) i',
  'no (?:lo |la )?(?:hagas|haga|procedas|continúes|sigas)|no \\w+ nada(?! más)|(?:todavía|aún|ahora) no|^espera|^espere',
  "ne (?:le |la )?(?:fais|faites|continue[z]?) pas|ne \\w+ (?:à )?rien(?! d'autre)|pas (?:encore|maintenant|tout de suite|pour l)\\w*|^attend(?:s|ez)",
  '(?:noch|jetzt) nichts?|(?:mach|tu)e? (?:das|es) nicht|(?:ändere?|mache?) (?:\\w+ )?nichts(?! anderes)|^warte\\w*|non (?:farlo|procedere|ancora|ora|adesso)|non \\w+ (?:ancora )?(?:niente|nulla)|^aspetta',
  'ainda não|agora não|não (?:faça|continue|prossiga)|não \\w+ nada|nog niets?|niet doen|doe (?:het|dat) niet|^wacht|jeszcze nie|nie rób|^(?:po|za)czekaj|inte än|^vänta|пока не\\S*|не делай\\S*|^подожди\\S*',
);

/** "Don't delete it" refuses what was asked; "don't delete notes.txt" only limits a yes. */
const FORBIDDING = new Phrases(
  "don't|do not|never|no (?:l[oa]s? )?\\w+[ae]s|ne \\w+ pas|non \\w+re\\w*|não \\w+|nie \\w+|не",
);
const FORBIDDING_IT = new Phrases(`(?:don't|do not) (?:${ACTING.source}|touch) (?:it|them|that)$`);

const UNSURE = new Phrases(
  "maybe|perhaps|not (?:so |really |quite )?(?:sure|certain)|(?:don't|do not) know|unsure|depends|quizás?|tal vez|no sé|peut être|vielleicht|forse|talvez|misschien",
);
const OTHER_TOPIC = new Phrases('(?:and )?(?:now|next|first)|ahora|maintenant|jetzt|ora|agora');
const SECOND_THOUGHT = new Phrases('actually|on second thoughts?|i (?:have )?changed my mind');
const INSTEAD = new Phrases('instead|en vez|en su lugar|plutôt|stattdessen|invece');

type Tone = 'yes' | 'go-ahead' | 'acknowledgement' | 'courtesy' | 'no' | 'hold' | 'forbidding' | 'other';

interface Clause {
  tone: Tone;
  text: string;
  question: boolean;
  /** It says more than its yes. */
  more: boolean;
}

function clausesOf(text: string): Clause[] {
  return sentencesOf(ownWords(text)).flatMap(({ clauses, question }) =>
    clauses.map((written, position) => {
      const text = HARMLESS.replace(NO_OBJECTION.replace(written, 'ok'), 'please');
      const asked = question && position === clauses.length - 1 && !NO_OBJECTION.in(written);
      return { ...toneOf(text), text, question: asked };
    }),
  );
}

function toneOf(clause: string): Pick<Clause, 'tone' | 'more'> {
  let tone: Tone = 'courtesy';
  for (let rest = clause; ; ) {
    if (NO.starts(rest)) return { tone: 'no', more: true };
    const opening = COURTESY.after(rest);
    if (opening !== undefined) {
      rest = opening;
      continue;
    }
    if (rest === '') return { tone, more: false };
    if (HOLD.in(rest) || FORBIDDING_IT.starts(rest)) return { tone: 'hold', more: true };
    const [next, after] =
      [
        ['go-ahead', GO_AHEAD.after(rest)] as const,
        ['yes', YES.after(rest)] as const,
        ['acknowledgement', ACKNOWLEDGEMENT.after(rest)] as const,
      ].find(([, words]) => words !== undefined) ?? [];
    if (next === undefined || after === undefined) {
      if (tone === 'yes' || tone === 'go-ahead') return { tone, more: true };
      if (tone === 'acknowledgement' && /^ok/.test(clause) && ACTING.starts(rest))
        return { tone, more: true };
      return { tone: FORBIDDING.starts(rest) && !WAIVER.in(rest) ? 'forbidding' : 'other', more: true };
    }
    // "Mach das nicht": in many languages the negation follows the verb.
    if (next === 'go-ahead' && NEGATION.starts(after) && !WAIVER.in(after)) return { tone: 'no', more: true };
    if (tone !== 'go-ahead' && (tone !== 'yes' || next === 'go-ahead')) tone = next;
    rest = after;
  }
}

export function readReply(text: string): Reply {
  const clauses = clausesOf(text);
  const said = clauses.filter((clause) => !clause.question);
  const last = (...tones: Tone[]): number => said.findLastIndex(({ tone }) => tones.includes(tone));
  const firm = last('yes', 'go-ahead');
  const refused = last('hold', 'no');
  if (
    refused >= 0 &&
    firm > refused &&
    said.slice(refused + 1).some(({ text }) => SECOND_THOUGHT.starts(text))
  )
    return 'yes';
  if (last('hold') >= 0) return 'no';
  if (refused >= 0) return last('go-ahead') > refused ? 'neither' : 'no';
  if (said.some((clause) => INSTEAD.in(clause.text))) return 'neither';
  if (firm >= 0 && last('forbidding') >= 0 && said[0]?.tone === 'forbidding') return 'neither';
  if (firm >= 0) return 'yes';
  if (last('forbidding') >= 0 && said[0]?.tone !== 'acknowledgement') return 'no';
  if (
    said[0]?.tone !== 'acknowledgement' &&
    !(said[0]?.tone === 'courtesy' && last('acknowledgement') >= 0)
  ) {
    return 'neither';
  }
  const wanders = clauses.some(
    ({ text, question, more }) => question || UNSURE.in(text) || (more && OTHER_TOPIC.in(text)),
  );
  return wanders ? 'neither' : 'yes';
}

/** "Yes" or "go ahead", which needs no question just before it. A bare "ok" does. */
export function agreesFirmly(text: string): boolean {
  return (
    readReply(text) === 'yes' && clausesOf(text).some(({ tone }) => tone === 'go-ahead' || tone === 'yes')
  );
}

/** "Go ahead" or "do it", which cannot be the answer to a question about a fact. */
export function tellsToGoAhead(text: string): boolean {
  return readReply(text) === 'yes' && clausesOf(text).some(({ tone }) => tone === 'go-ahead');
}

/** "Now look at the notes", "Delete it": more than an answer to the agent's question. */
export function setsTask(text: string): boolean {
  return clausesOf(text).some(({ text }) => OTHER_TOPIC.starts(text) || ACTING.starts(FILLER.skip(text)));
}

/** "Thanks", "ok, continue": the user adds no task. */
export function addsNothing(text: string): boolean {
  const clauses = clausesOf(text);
  return clauses.length > 0 && clauses.every(({ more, tone }) => !more || tone === 'go-ahead');
}

/** A question or a doubt, after which the agent's request still waits for its answer. */
export function hesitates(text: string): boolean {
  return clausesOf(text).some(({ question, text }) => question || UNSURE.in(text));
}

/** "Delete tmp" in answer to "May I delete tmp?" */
export function repeatsRequest(reply: string, request: string): boolean {
  const [sentence, ...further] = sentencesOf(reply);
  if (!sentence || sentence.question || further.length > 0) return false;
  const order = FILLER.skip(sentence.text);
  const asked = new Set(sentencesOf(request).flatMap(({ text }) => text.split(' ')));
  const words = order.split(' ').filter((word) => !/^(?:the|a|all|files?|please|now)$/.test(word));
  return ACTING.starts(order) && words.every((word) => asked.has(word));
}
