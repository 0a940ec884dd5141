import { FILLER } from './common-words.js';
import { Phrases } from './sentences.js';

/** Agreement that is worded as a negation. */
export const NO_OBJECTION = new Phrases(
  "(?:i have )?no (?:problems?|probs?|worries|objections?|issues?|concerns|complaints)(?: here| from me| at all| with (?:that|this|it))?|not a problem|why not$|(?:i )?(?:don't|do not) mind(?: if you do| at all)?",
  "(?:i )?(?:don't|can't|do not) see why not|(?:i see )?no reason not to|i have no objections?|can't hurt|nothing against it",
  "no changes to (?:the|your) plan|(?:don't|do not) let me (?:stop|keep) you|^none (?:at all|from me|whatsoever)$",
  'no hay (?:ningún )?problema|sin problemas?|por ?qué no$|cómo no$|pas de (?:problème|souci)s?|aucun (?:problème|souci)|pourquoi pas',
  "kein (?:problem|thema|einwand)|keine einwände|warum nicht$|nichts dagegen|nessun problema|non c'è problema|perché no$",
  'sem problemas?|não há problema|geen (?:probleem|bezwaar)|nie ma (?:problemu|sprawy)|inga problem|без проблем|нет проблем|не против|не возражаю',
);

/** A negation that forbids nothing. */
export const HARMLESS = new Phrases(
  "(?:don't|do not|no need to) (?:worry|hesitate|wait|forget|stop|hold back|(?:leave|miss|skip|break) anything)|no rush|can't wait|no te preocupes|keine sorge",
);

export const YES = new Phrases(
  'y+e+s+(?:ir)?|thumbs up|ye+a*h?|ya(?=$| (?:do|go|please|sure))|yah|yse|ys|yep+|yup+|aye|y$|(?:for )?sure(?: thing)?|of course|certainly|exactly$|absolutely|definitely|affirmative|(?:thats|that is) (?:exactly )?what i want|roger(?: that)?|i (?:guess|suppose|think) so|by all means|lgtm',
  '(?:i )?(?:approved?|agreed?|confirm(?:ed)?|accept(?:ed)?|consent|allow(?:ed)?|authori[sz]ed?)(?=$| (?:it|this|that|with|once|always|the (?:plan|changes?)|plan|and))',
  "i(?:'ve| have)? (?:reviewed|read|checked) (?:it|this|(?:the|your) plan) and (?:i )?(?:approve|agree)",
  '(?:permission|approval) given|(?:youre|you are) (?:cleared|authori[sz]ed|approved)$|(?:permission |approval )?granted|(?:its|that is|thats|this is|plan) approved|you have my \\w+|green light|you (?:may|can)$|go$',
  'sí+p?(?! (?:no|el|la|los|las|un|una|yo|tu|te|se|me|es|está|son|hay|ya|algo|eso(?! es)|esto|quier[ea]\\w*|tien\\w+|ves|necesit\\w+|je|on|vous|ça|ce|cest|il|le|può|apre|vede)(?: |$))|sisi|claro|por supuesto|aprobado|de acuerdo',
  "oui|ouais|bien sûr|d'accord|approuvé|volontiers|ja|jawohl|gerne?|natürlich|klar|einverstanden|genehmigt|certo|certamente|approvato",
  "(?:lo )?(?:confirmo|apruebo|autorizo)|je (?:valide|confirme)|j'approuve|bestätigt|freigegeben|sicher$|von mir aus|meinetwegen|d'accordo|confermo|approvo|aprovo|visst",
  'sim|isso(?: mesmo)?$|de una$|ㅇㅇ|pode ser$|aprovado|com certeza|akkoord|graag|natuurlijk|tak|zgoda|oczywiście|jasne|javisst|absolut|ano|kyllä|joo|igen|da$|ναι|да+|ага|угу|так$|конечно',
  'подтверждаю|одобряю|соглас(?:ен|на)|можно$|хочу$|quero(?=$| sim)|quiero$|correcto$|efectivamente|exacto$|ㅇㅋ|iya|boleh|setuju|mau$|evet|olur|onaylıyorum|có$|vâng|đồng ý',
  '是的|是$|对$|可以(?![^ ]*[吗么])|同意|确认$|要$|需要$|はい|ええ|(?:네|예|응|그래)(?= |$)',
);

/** Tells the agent to act, so it agrees even where no question came just before. */
export const GO_AHEAD = new Phrases(
  '(?:go (?:right )?on|continue|carry on|keep going)(?! (?:explain|talk|describ|tell|read|think)\\w*)|go (?:right )?(?:ahead|for it|with (?:it|that))|proceed|try$|move on with|(?:(?:on )?to the )?next (?:phase|step|task)$|(?:do|ship|try) (?:it|that|so|this)(?! (?:work|look|mean|seem|need|have))|doit|do$|go (?:on )?with (?:the|your) (?:plan|\\w+ion)|move forward|get to work|(?:that|it) would (?:be helpful|help)',
  'go nuts|have at it|get (?:on with it|going|started)|roll$|venga$|(?:tu peux|vous pouvez) (?:y aller|continuer|le faire)|kannst du (?:gerne? )?machen|força$',
  `make it so|(?:make|apply) (?:the|that|this|those) (?:changes?|fix|edits?)$|do (?:what|whatever|as) you (?:think|need|like|see fit|suggest\\w*|propose\\w*)|be my guest|feel free$|knock yourself out|(?:you're |you are |we're )?(?:good|free|clear) to (?:go|proceed)|(?:start|begin|implement|execute|apply|build)$|take care of (?:it|that|them)|execute the plan`,
  'adelante|hazlo|hágalo|procede|proceda|prosigue|continúa|sigue(?=$| (?:con|adelante|por))|sigamos|seguí|continuemos|procedamos|hagámoslo|hacelo|avanza|empieza|comienza|arranca|vamos(?=$| con)|dale',
  'vas y|allez y|fais le|faites le|continuez|fonce',
  "mach(?:e|en sie)? (?:das|es|weiter|ruhig|nur|mal)|mach$|leg los|los(?:$| geht's)|nur zu|weiter$|fahre? fort|tu (?:es|das)|procedi|prosegui|vai(?: pure| avanti|$)|fallo|fai pure|procediamo|andiamo|on y va|c'est parti",
  'pode(?:$| (?:sim|continuar|prosseguir|avançar|fazer|ir|seguir))|prossiga|prosseguir|siga|segue$|bora|manda (?:ver|bala)|vá em frente|fa(?:ça|z)(?=$| (?:isso|sim))|ga (?:je gang|door|verder)|doe (?:het|maar)|kontynuuj|dawaj|zrób to|śmiało|działaj',
  'kör(?: på)?|gör det|fortsätt|fortsæt|pokračuj|давай(?:те)?$|го$|впер[её]д|поехали|давай попробуем|погнали|продолж(?:ай|и|аем|им)(?:те)?|с?делай(?:те)?$|делаем|(?:действуй|приступай|начинай|выполняй)(?:те)?',
  'lanjut(?:kan)?|silah?kan|gas(?:kan)?$|kerjakan|lakukan|devam(?: et)?|yap$|başla|tiếp tục|làm đi|继续|开始(?:吧|$)|执行(?:吧|$)|就这[么样]|按[^ ]{0,6}(?:方案|计划|说的|建议)|(?:それで|これで)?お願い|進めて|続けて|やって|진행(?:해|하|시켜|$)|계속|해 ?(?:줘|주세요)',
);

/** Agrees when it stands alone, but also opens a remark about something else. */
export const ACKNOWLEDGEMENT = new Phrases(
  "(?:i (?:think|guess) )?(?:(?:that|this|it|the plan|your plan|plan)(?:'s|'d be| is| would be| will be)? )?(?:all |very |totally )?(?:(?:sounds|looks|seems) )?(?:ok|okay|good|great|fine|perfect|right|alright|reasonable|excellent)(?: idea| plan)?(?: (?:to|by|with|for) me)?",
  "k|kk|alrighty|oké|c'est (?:bon|parfait|ok)(?: pour moi)?|(?:das )?passt so|okey|okie|cool|deal|(?:that|this) works(?: for me)?|(?:it )?works for me|sounds like a plan|i (?:like|love) (?:it|that|this|(?:the|your|this) (?:plan|idea))|me gusta|buena idea|boa(?: ideia)?|makes sense|i(?:'m| am) (?:ok|okay|fine|happy|good) with (?:that|it|this)|if you (?:must|like|want)",
  'vale|bueno|(?:está|me parece|muy|très) bien|perfecto|parfait|ça (?:marche|me va|va)|entendu|(?:klingt |sehr )?gut|passt|in ordnung|alles klar|prima',
  'va bene|perfetto|(?:está|tá) bem|tudo bem|beleza|(?:is )?goed|dobrze|dobra|okej|хорошо|ладно|ок(?:ей)?|добре',
  'отлично|ok+|oki|oke|nice|awesome|genial|listo|ótimo|perfeito|ottimo|super|blz|baik|sip|tamam|được|好(?:的|啊|吧|$)|行(?:吧|$)|没问题|了解|いいよ|いいです|좋아요?',
);

export const COURTESY = new Phrases(
  'thanks?(?: you)?(?: a lot| very much)?|thx|cheers|gracias|merci|danke|grazie|obrigad[oa]|bedankt|dzięki|tack|спасибо',
  FILLER.source,
);

/** What "no" and its like are, in answer to "Any objections?" */
export const NONE = new Phrases('no|nope|nah|none|not at all|not really|nothing');

export const UNSURE = new Phrases(
  "maybe|perhaps|not (?:so |really |quite )?(?:sure|certain)|(?:don't|do not) know|unsure|depends|quizás?|tal vez|no sé|peut être|vielleicht|forse|talvez|misschien",
);
/** After a bare "ok", the user speaks of what they will do or do not like. */
export const RESERVATION = new Phrases(
  "i(?:'ll| will| need to| have to| must)|i(?:'m| am) not|let me(?! know)|(?:that's|that is|it's|it is) (?:not|(?:the )?wrong)",
);
export const OTHER_TOPIC = new Phrases('(?:and )?(?:now|next|first)|ahora|maintenant|jetzt|ora|agora');
export const SECOND_THOUGHT = new Phrases('actually|on second thoughts?|i (?:have )?changed my mind');
export const INSTEAD = new Phrases('instead|en vez|en su lugar|plutôt|stattdessen|invece');
