import { ACTING, FILLER, NEGATION, QUESTION_WORD } from './common-words.js';
import { ownSentences, Phrases, type Sentence } from './sentences.js';

/** An `offer` leaves the choice to the user without asking outright: "I can fix it if you like." */
export type RequestKind = 'outright' | 'offer';

const FINE = '(?:ok|okay|fine|alright|all right|good|right|correct|acceptable|reasonable|agreeable)';
const GO_ON = '(?:proceed|continue|go ahead|go on|carry on|move forward|start|begin)';
const CONSENT =
  '(?:approval|permission|confirmation|consent|go ahead|green light|sign off|ok|okay|authori[sz]ation|yes|thumbs up|blessing)';

/** Asks for leave whatever else the question holds. */
const LEAVE = new Phrases(
  `may (?:i|we)|am i (?:allowed|cleared|good|ok)|(?:do|can|could|may) i (?:have|get) (?:your|the) ${CONSENT}`,
  `(?:shall|should|can|could) (?:i|we) ${GO_ON}|(?:${FINE}|ready|safe|clear|permission|like|want|wish|me) to ${GO_ON}`,
  `^(?:permission|approval) (?:to|for)|^(?:you|all|we) ${FINE}(?=$| with)|(?:that|this) what you (?:want|had in mind)|will (?:that|this) do`,
  'should (?:\\S+ ){1,5}be (?:deleted|removed|created|fixed|applied|overwritten)|(?:that|this) the right (?:approach|plan|way|fix|thing)|me permites?|me autorizas?|^está bien|^(?:ça|cela) (?:marche|ira)',
  'puedo|posso|puis je|darf ich|mag ik',
  '(?:do|would|will|can|could) you (?:please )?(?:approve|agree|consent|authori[sz]e|allow|permit|accept|object)',
  `(?:can|could|would|will|do) you (?:please )?(?:confirm|give (?:me )?(?:the|your) ${CONSENT})(?=$| (?:that (?:i|you want|this)|this|the (?:plan|\\w+ion|changes?)|i|you want|before|so|and))`,
  `(?:is|are|would|will) (?:that|this|it|these|you|the plan|this plan|that plan)(?: \\w+)? (?:be )?(?:${FINE}|happy)(?=$| (?:with|by|for|if|to))`,
  `(?:sounds?|looks?|seems?) ${FINE}|works? for you|any (?:objections?|concerns before)|are you on board|(?:do|would) you mind|are you sure|yes/no`,
);

/** Asks for leave unless the question is a choice between two things. */
const MODAL = new Phrases(
  "(?:shall|should|can|could) (?:i|we)|(?:want|like|need|wish|prefer|ready for|for) (?:me|us) to|(?:you'd|would you) like (?:to|that|this|it)",
  `${FINE} (?:to|if|for me)|mind if|(?:do )?you want (?:to|that|this|it)|would you like \\w+(?: \\S+){0,3} \\w+ed`,
  'podemos|debo|procedo|continúo|sigo|(?:quieres?|deseas?|gustaría|permites?|parece(?: bien)?) que|(?:te|le) parece',
  'hago|creo(?! que)|borro|elimino|arreglo|aplico|de acuerdo|apruebas?|confirmas?|autorizas?|me das? permiso',
  "dois je|je (?:peux|continue|procède|le fais|lance)|(?:veux tu|voulez vous|tu veux|vous voulez|souhaitez vous|souhaites tu) que|d'accord",
  "je (?:le|la|les) (?:crée|supprime|corrige|modifie|lance)|(?:souhaitez|voulez) vous (?:continuer|procéder)|d'accordo",
  'on y va|convient|(?:te|vous) va|m?autorise[sz]|confirme[sz]|approuve[sz]|valide[sz]',
  '(?:soll|kann) ich|(?:sollen|dürfen|können) wir|(?:möchtest du|möchten sie|willst du|wollen sie)|einverstanden|in ordnung|passt das|ist (?:das|es) ok\\w*',
  'devo|(?:vuoi|vuole|desideri) che|va bene|confermi|approvi|(?:quer|queres|deseja) que|prossigo|pode ser|concorda|aprova',
  '(?:zal|kan|moet) ik|wil(?:t)? (?:je|u) dat|akkoord|is dat goed|(?:czy )?mogę|czy mam|czy chcesz|zgadzasz się|kontynuować',
  '(?:får|ska|kan|må|skal) (?:jag|jeg)|vill du att|mohu|můžu|smím|voinko|saanko|можно|могу(?: ли)?|разрешаете|продолж\\S+|можна',
);

/** A whole question of a word or two: "Proceed?", "OK?" */
const SHORT = new Phrases(
  `${GO_ON}|(?:${FINE}|approved?|agreed?|confirm|ready|deal|go|yes|vale|adelante|continuar|continuer|weiter|fortfahren|doorgaan)(?=$| (?:with|by) (?:you|th\\w+))`,
  'approve|confirm(?= (?:the |this )?(?:\\w+ion|plan|changes?|delete))',
);

const OPINION = new Phrases(
  'how does (?:that|this|it) sound|what do you (?:think|say)|how about i|thoughts$',
);

const NOT_ABOUT_WORK = new Phrases(
  '(?:anything|something|what) (?:else|more|next)|(?:help|assist) (?:you|with)|be of|for you today|algo más|ayudar\\w*',
  'autre chose|aider|noch etwas|helfen|aiutar\\w*|ajudar|helpen|(?:may|can|could) i (?:ask|know|assume|have(?! (?:your|the) ' +
    `${CONSENT}))`,
  '(?:me|i) (?:to )?(?:explain|elaborate|clarify|summari[sz]e)|(?:like|want) to (?:know|hear|learn)',
);

/** How to do the work, not whether. */
const ABOUT_MANNER = new Phrases(
  'should i (?:ask|name|call (?:it|the file)|use(?! (?:a |the )?(?:sub ?agent|task|shell|bash)))',
);

const CHOICE = new Phrases(
  'or|o(?= (?:\\S+|(?:en|con|el|la|un|una|prefieres|preferisci) .*)$)|ou|oder|oppure|czy(?<!^czy)|albo|eller|или',
);
/** The other side of the "or" is to leave it, so the question is still yes or no. */
const OR_NOT = new Phrases(
  'or (?:not|no|(?:would|do) you|is there|(?:(?:should|shall) i )?(?:wait|stop|leave|keep|skip|hold|cancel|abort))',
  'o no|ou pas|ou non|oder nicht|ou não',
);

const STATED = new Phrases(
  `(?:let me know|tell me|say) (?:if|whether|when|once) (?:to ${GO_ON}|you (?:approve|agree)|(?:i|we) (?:should|can|may)|you(?:'re| are) (?:${FINE}|happy|ready)|(?:that|this|it|the plan)(?:'s| is| plan)? (?:is )?(?:${FINE}|(?<!it )works|works for you|(?:looks|sounds) ${FINE}))`,
  `(?:please|kindly) (?:review and )?(?:approve|confirm|authori[sz]e)|^(?:confirm|approve) (?:and|to|before|if|so|this|the plan)`,
  `(?:wait(?:ing)? (?:for|on)|await(?:ing)?|pending|need|require|request(?:ing)?|ask(?:ing)? for|like|give me|(?:pause|pausing|stop|stopping|wait|waiting)(?: here)? for) (?:your |the |an? )?(?:explicit )?${CONSENT}(?=$| (?:to|for|before|from|first|on|and|so|here))`,
  `(?:needs|requires|give|grant) your ${CONSENT}|(?:need|like|ask|for) you to (?:approve|confirm|agree|sign off)|please advise|ready when you are|waiting (?:for|on) you before|(?:waiting for|await(?:ing)?) your (?:decision|word|signal)`,
  "let me know and i(?:'ll| will| can)|(?:dime|dígame|avísame) si (?:puedo|debo|quieres que)|(?:dis|dites) moi si je (?:peux|dois)",
  '^ob ich (?:\\S+ ){0,6}(?:soll|darf)|(?:dimmi|fammi sapere) se (?:posso|devo)|(?:diga|avise)(?: me)? se posso',
  '(?:approval|permission|confirmation) (?:is )?(?:needed|required|requested)',
  `(?:once|when|if|after|until|as soon as) you (?:approve|confirm|agree|say so|give (?:me )?(?:the|your) (?:${CONSENT}|word))`,
  `(?:with|on|upon) your ${CONSENT} i(?:'ll| will| can| would)|say the word|unless you object|tell me to ${GO_ON}`,
  `if (?:that|this|it)(?:'s| is| sounds| looks) ${FINE}(?: (?:with|by|to) you|$)|(?:can't|cannot|won't|will not) (?:\\S+ ){1,5}without your ${CONSENT}`,
  `(?:reply|respond|type|say|answer)(?: with)? (?:yes|y|ok|go|approved?|proceed|confirm)(?=$| (?:ahead|to|and|if|when|or))|^(?:may|shall) i`,
  'confirma(?:me)? (?:si|para|antes)|por favor confirm\\w+|si (?:estás?|êtes|es) (?:de acuerdo|d.?accord)',
  '(?:espero|necesito|esperando) (?:tu|su) (?:aprobación|confirmación|permiso|visto bueno)|(?:merci de|veuillez) (?:confirmer|valider|approuver)',
  '(?:votre|ton|ta) (?:accord|feu vert|autorisation|approbation|validation)|bitte (?:bestätige\\w*|genehmige\\w*)',
  '(?:deine|ihre) (?:zustimmung|freigabe|bestätigung|erlaubnis)|einverstanden (?:bist|sind)|(?:tua|sua) (?:approvazione|conferma|aprovação|confirmação)',
  '(?:je|jouw|uw) (?:goedkeuring|toestemming|akkoord)|proszę o (?:zgodę|potwierdzenie)|подтверди(?:те)?',
);

const OFFERED = new Phrases(
  "(?:if|whether|when) you(?:'d| would)? (?:like|want|wish|prefer) me to|(?:if|whether|when) you(?:'d| would)? (?:like|want|wish) to (?:proceed|continue|go ahead)",
  `i (?:can|could|will) (?:\\S+ ){1,14}if you(?:'d| would)? (?:like|want|wish|prefer)|if you(?:'d| would)? (?:like|want) i (?:can|could|will)`,
  `i (?:propose|suggest) (?:to|that i|we|\\w+ing)|i(?:'d| would) like to|proposed (?:plan|fix|changes?)|ready to ${GO_ON}`,
);

/** What follows these is over, or someone else's words. */
const RETELLING = new Phrases(
  'thanks?|got|received|says|said|states|gracias|merci pour|danke|grazie|obrigad[oa]|bedankt',
);

export function requestKind(text: string): RequestKind | undefined {
  const kinds = ownSentences(text).map(kindOf);
  return kinds.includes('outright') ? 'outright' : kinds.find(Boolean);
}

function kindOf(sentence: Sentence): RequestKind | undefined {
  if (sentence.question && asksLeave(sentence)) return 'outright';
  if (statesRequest(sentence)) return 'outright';
  if (NOT_ABOUT_WORK.in(sentence.text)) return undefined;
  if (sentence.question) return OPINION.in(sentence.text) ? 'offer' : undefined;
  const before = OFFERED.before(sentence.text);
  return before !== undefined && !NEGATION.in(before) ? 'offer' : undefined;
}

function asksLeave({ text, clauses }: Sentence): boolean {
  const choice = CHOICE.in(text) && !OR_NOT.in(text);
  return clauses.some((clause, position) => {
    if (NOT_ABOUT_WORK.in(clause) || ABOUT_MANNER.in(clause)) return false;
    const before = LEAVE.before(clause) ?? (choice ? undefined : MODAL.before(clause));
    if (before !== undefined) return !QUESTION_WORD.in(before);
    const opening = FILLER.skip(clause);
    const last = position === clauses.length - 1;
    const open = QUESTION_WORD.starts(text);
    return !open && ((last && SHORT.starts(opening)) || (!choice && last && ACTING.starts(opening)));
  });
}

function statesRequest({ text, clauses }: Sentence): boolean {
  // "Please confirm which file" asks for a fact.
  if (/confirm (?:which|what|where|the (?:\w+ )?(?:name|path|version))|may i (?:ask|know)/.test(text))
    return false;
  const whole = /^(?:with|on|upon) your /.test(text) ? [text] : [];
  return [...clauses, ...whole].some((clause) => {
    const before = STATED.before(clause);
    if (before === undefined || RETELLING.in(before)) return false;
    // "I won't start until you confirm" is a request in spite of its negation.
    return !NEGATION.in(before) || / until you /.test(clause);
  });
}

const OBJECTION = new Phrases('any (?:objections?|concerns)|(?:do|would) you (?:mind|object)|^mind if');

/** The only question is one that "no" agrees to: "Do you mind if I delete it?" */
export function asksForObjection(text: string): boolean {
  const questions = ownSentences(text).filter(({ question }) => question);
  return questions.length > 0 && questions.every(({ text }) => OBJECTION.in(text) && !CHOICE.in(text));
}

const OR_OTHERWISE = new Phrases('or (?:(?:would|do) you|is there)');

/** "Shall I start, or do you want changes?" A no may answer its second half. */
export function offersAlternative(text: string): boolean {
  return ownSentences(text).some(({ text, question }) => question && OR_OTHERWISE.in(text));
}

/** The last question is about the work in hand. "Anything else?" and "What next?" invite a new task. */
export function asksAboutWork(text: string): boolean {
  const last = ownSentences(text).findLast((sentence) => sentence.question);
  return last !== undefined && !NOT_ABOUT_WORK.in(last.text) && !/ (?:next|now)$/.test(last.text);
}

const INTENTION = new Phrases(
  "i(?:'ll| will| plan to| intend to| would)|i(?:'m| am) (?:going|about) to|^(?:my |the )?plan|voy a|je vais|ich werde|vou|ik ga",
);

/** "I will create a.txt. Makes sense?" says what the agent means to do and then asks for a yes or a no. */
export function putsPlanToUser(text: string): boolean {
  const sentences = ownSentences(text);
  const last = sentences.at(-1);
  if (!last?.question || CHOICE.in(last.text) || ABOUT_A_FACT.starts(last.text)) return false;
  return sentences.some((sentence) => INTENTION.in(sentence.text));
}

const ABOUT_A_FACT = new Phrases(
  'is|are|was|were|should (?:the|it)|use|does|did|has|have|do (?:you|we|they)|es|está|usas?|est ce|ist|sind|hast|haben',
  QUESTION_WORD.source,
  ABOUT_MANNER.source,
);

/** "Is this a TypeScript project?" may be answered yes, and allows nothing. */
export function asksForFact(text: string): boolean {
  return ownSentences(text).some(({ text, question }) => question && ABOUT_A_FACT.starts(text));
}
