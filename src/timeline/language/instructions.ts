import { CHANGING, DELETING, FILLER, NEGATION, QUESTION_WORD } from './common-words.js';
import { ownSentences, Phrases, type Sentence, sentencesOf } from './sentences.js';

const CONSENT =
  '(?:my |any |further |an? )?(?:approvals?|permissions?|confirmations?|consent|go ahead|ok|sign off)';
/** "Don't ask why" and "don't ask about the style" waive nothing. */
const ASK = `(?:ask(?:ing)?(?! (?:me )?(?:why|what|how|which|about|questions|the|for (?:an? |the |their )?(?:password|input|credentials)))|check(?:ing)? (?:in |back )?with me|check(?:ing)? (?:in|back|first)$|(?:seek|request|get|gett|obtain)(?:ing)? ${CONSENT}|prompting(?: me)?$|confirm(?:ing)?(?=$| (?:with|first|anything|each|before))|(?:wait(?:ing)?|stop(?:ping)?) (?:for (?:me|${CONSENT})|to ask))`;

export const WAIVER = new Phrases(
  `(?:no need to|(?:don't|do not) (?:need|have) to|need not|needn't|(?:don't|do not)(?: bother| even)?|never|without|stop|skip) ${ASK}`,
  `(?:without|skip(?: the)?|no need for|(?:don't|do not) need) ${CONSENT}|no ${CONSENT} (?:is )?(?:needed|required|necessary)`,
  `${CONSENT} (?:is not|isn't|not) (?:needed|required|necessary)|no questions asked|no asking|(?:don't|do not) (?:prompt me|bother me with ${CONSENT}|want to be asked)|just do it|pre ?approved?`,
  `you (?:already )?have (?:my )?(?:full |blanket )?${CONSENT}|^(?:this|it|everything|the plan) is already approved|you(?:'re| are) authori[sz]ed to (?:make|do) any\\w*|consider (?:it|this|everything) approved|(?:approved?|permission) in advance`,
  `i (?:hereby )?(?:approve|authori[sz]e) (?:all|every\\w*|any\\w*|you)|i give you ${CONSENT}`,
  'sin (?:preguntar\\w*|pedir\\w*|confirma\\w+)|no (?:me )?(?:preguntes|pidas)|no (?:hace falta|necesitas|es necesario|tienes que) (?:que )?(?:me )?(?:pregunt|pedir|pidas|confirm)\\w*',
  'sans (?:me )?(?:demander|confirmation)|(?:pas besoin|inutile|pas la peine) de (?:me )?(?:demander|confirm\\w+)|ne (?:me )?demande[z]? (?:pas|rien)',
  'ohne (?:\\w+ ){0,2}(?:zu fragen|nachzufragen|rückfragen?|nachfragen?|bestätigung)|frage? (?:mich )?nicht|(?:musst|brauchst) (?:mich )?nicht (?:\\w+ ){0,2}(?:zu )?(?:nach)?(?:zu)?fragen|keine rückfragen?|mach(?:s| es| das) einfach',
  'senza (?:chiedere|chiedermi|conferma)|non (?:serve |devi |occorre |c.?è bisogno di )?chieder\\w+|sem (?:me )?(?:perguntar|pedir)|não (?:precisa (?:de )?(?:me )?(?:perguntar|pedir)|pergunte)',
  'zonder (?:\\w+ )?te vragen|hoeft (?:\\w+ )?niet te vragen|bez pytania|nie (?:musisz pytać|pytaj)|utan att fråga|не спрашива\\S+|без (?:подтверждения|вопросов|спроса)',
);

const DEMAND = new Phrases(
  `ask(?: me)?(?: for ${CONSENT})? (?:first|before|again before)|(?:always|must) ask|(?:check|confirm) with me|(?:wait for|get|ask for) ${CONSENT}`,
  'pregúnta(?:me)? (?:antes|primero)|demande[z]? (?:moi )?(?:avant|dabord)|frage? (?:mich )?(?:vorher|zuerst|erst)',
);

/** What follows these is told of, not asked for. */
const RETELLING = new Phrases(
  'if you|why|when you|you \\w+ed|you did|(?:that|which|who) (?!is|has|was)\\w+s|nobody|forbidden|avoid|so (?:that )?(?:it|they)|(?:flag|option|switch|setting|mode) (?:to|for|that)|(?:users?|people|anyone|they) (?:can|could)|^do you',
);
/** A negation in a description, as in "remove what is not needed". */
const DESCRIBING = new Phrases(
  "(?:is|are)(?: not|n't| no longer)|(?:that|which|we|i|they|it) (?:don't|doesn't|do not|does not)",
);
const WITHOUT = new Phrases('without|sin|sans|ohne|senza|sem|zonder|bez|utan|без');

/** The phrase is said, and nothing before it turns it round: "never write without asking". */
function affirmed(text: string, phrases: Phrases): boolean {
  return ownSentences(text).some(({ clauses }) =>
    clauses.some((clause, position) => {
      const own = phrases.before(clause);
      if (own === undefined) return false;
      // "Do not create, edit or delete without asking": the clause only ends an earlier one.
      const continues = WITHOUT.starts(clause) || / or /.test(own);
      const before = [...(continues ? clauses.slice(0, position) : []), own].join(' ');
      return !NEGATION.in(DESCRIBING.replace(before, 'is')) && !RETELLING.in(before);
    }),
  );
}

/** The user lets the agent act without asking. */
export function waivesApproval(text: string): boolean {
  const forbids = ({ text }: Sentence): boolean =>
    /without (?:\S+ ){1,4}is(?:nt| not| never| forbidden)/.test(text);
  return affirmed(text, WAIVER) && !ownSentences(text).some(forbids) && !demandsApproval(text);
}

/** The user wants to be asked, which ends any waiver. */
export function demandsApproval(text: string): boolean {
  return affirmed(text, DEMAND) && !onlyForDeletions(text);
}

/** "No need to ask, but ask before you delete anything." */
export function onlyForDeletions(text: string): boolean {
  return ownSentences(text).some(({ clauses }) =>
    clauses.some(
      (clause) =>
        DELETING.in(clause) &&
        /(?:ask(?: me)?(?: first)? before|except|unless) /.test(clause) &&
        !WAIVER.starts(clause),
    ),
  );
}

const LASTING = new Phrases(
  'from now on|going forward|(?:rest of|for|in|during|throughout) (?:the|this) (?:whole |entire )?(?:session|conversation)|ever|always|never (?:ask|need)|(?:ask|asking)(?: me)? again|any ?more|stop asking|(?:for|about) (?:anything|everything)',
  'de ahora en adelante|a partir de ahora|désormais|ab (?:jetzt|sofort)|dora in poi',
);

/** A waiver that outlasts the task that it came with. */
export function lasts(text: string): boolean {
  return ownSentences(text).some((sentence) => LASTING.in(sentence.text));
}

const HELPER = '(?:an? |any |the )?(?:sub ?agents?|delegat\\w+|task tool|other agents?)';
const ALONE = new Phrases(
  `(?:don't|do not|never|no need to) (?:(?:use|spawn|call|start|involve|launch) )?${HELPER}|(?:without|no|avoid|skip)(?: using)? ${HELPER}`,
  "(?:don't|do not|without) hand(?:ing)? (?:\\w+ ){0,2}(?:off|over)|(?<!(?:ask|introduce|tell|about|for|to|of|knock|explain|describe|repeat) )yourself|on your own|(?:do|handle) (?:it|this|that|all of it|everything) (?:directly|alone)|^work alone|single handedly",
  'no delegues|sin (?:delegar|subagentes?)|tú mism[oa]|ne délègue[z]? (?:pas|rien)|sans (?:déléguer|sous agents?)|(?:toi|vous) même',
  'nicht delegieren|delegiere nichts?|ohne (?:zu delegieren|subagent\\w*)|(?:es|das|alles) selb(?:st|er)|non delegare|da solo|tu stess[oa]|não delegue|você mesmo|(?:het|dit) zelf',
);

/** The user wants the agent to do the work itself. */
export function waivesDelegation(text: string): boolean {
  return affirmed(text, ALONE);
}

/** The user orders a change: "Fix it", "Can you set the total to 2?" */
export function ordersChange(text: string): boolean {
  return ownSentences(text).some(({ clauses }) =>
    clauses
      .filter((clause) => !QUESTION_WORD.starts(clause))
      .flatMap((clause) =>
        NEGATION.in(clause.split(' ', 3).join(' ')) ? [] : clause.split(/ (?:and|then) /),
      )
      .map((part) => FILLER.skip(part).replace(/^(?:(?:can|could|would) you|i(?: want|d like) you to) /, ''))
      .some((part) => CHANGING.starts(FILLER.skip(part)) && !/^make sure|^(?:change|make) no/.test(part)),
  );
}

/** The files of an order that only asks for new ones, as in "Never mind, add a.txt." */
export function filesToCreate(text: string): string[] {
  const said = ownSentences(text)
    .map((sentence) => sentence.text)
    .join(' ');
  return /\b(?:add|create|write)\b/.test(said) && !/\b(?:fix|repair|correct|pass)\b/.test(said)
    ? pathsIn(text)
    : [];
}

export function mentionsDeletion(text: string): boolean {
  // "No files will be deleted" promises the opposite.
  return sentencesOf(text).some(({ clauses }) =>
    clauses.some((clause) => {
      const before = DELETING.before(clause);
      return before !== undefined && !NEGATION.in(DESCRIBING.replace(before, 'is'));
    }),
  );
}

/** Words that look like a file or a folder: `a.txt`, `tmp/`, `src/app`. */
export function pathsIn(text: string): string[] {
  return text
    .slice(0, 8000)
    .split(/[\s,;:!?()"'`*]+/)
    .map((word) => word.replace(/^\.\//, '').replace(/\.$/, ''))
    .filter((word) => word.length < 200 && /\w\/|\.[a-z]\w{1,5}$/i.test(word));
}

const SPARING =
  /^(?:please )?(?:(?:don'?’?t|do not|never) (?:touch|change|edit|modify|overwrite|delete|remove|create|write)|not|except(?: for)?|leave|keep|spare) (?:the |file )*(\S+(?: (?:and|or) \S+)*)(?: (?:alone|untouched|as it is|as is|file|please))?$/i;

export interface Spared {
  path: string;
  /** The user only forbade deleting it. */
  fromDeletion: boolean;
}

/** The paths that a yes leaves out: "Yes, but don't touch app.js." */
export function sparedPaths(text: string): Spared[] {
  return text
    .slice(0, 8000)
    .split(/[,;!?\n]|\.(?:\s|$)| but | just | (?=except )/i)
    .flatMap((clause) =>
      pathsIn(SPARING.exec(clause.trim())?.[1] ?? '').map((path) => ({
        path,
        fromDeletion: /(?:^| )(?:delete|remove|keep) (?!.* as (?:it )?is)/i.test(clause),
      })),
    );
}
