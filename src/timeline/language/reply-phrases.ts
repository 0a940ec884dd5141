import { ACTING, FILLER } from './common-words.js';
import { Phrases } from './sentences.js';

/** Agreement that is worded as a negation. */
export const NO_OBJECTION = new Phrases(
  "(?:i have )?no (?:problems?|probs?|worries|objections?|issues?|concerns|complaints)(?: here| from me| at all| with (?:that|this|it))?|not a problem|why not$|(?:i )?(?:don't|do not) mind(?: if you do| at all)?",
  "(?:i )?(?:don't|can't|do not) see why not|(?:i see )?no reason not to|i have no objections?|can't hurt|nothing against it",
  "no changes to (?:the|your) plan|(?:don't|do not) let me (?:stop|keep) you|^none (?:at all|from me|whatsoever)$",
  'no hay (?:ningún )?problema|sin problemas?|por ?qué no$|cómo no$|pas de (?:problème|souci)s?|aucun (?:problème|souci)|pourquoi pas',
  "kein (?:problem|thema|einwand)|keine einwände|warum nicht$|nichts dagegen|nessun problema|non c'è problema|perché no$",
  'sem problemas?|não há problema|geen (?:probleem|bezwaar)|nie ma (?:problemu|sprawy)|inga problem|без проблем|нет проблем|не против',
);

/** A negation that forbids nothing. */
export const HARMLESS = new Phrases(
  "(?:don't|do not|no need to) (?:worry|hesitate|wait|forget|stop|hold back|(?:leave|miss|skip|break) anything)|no rush|can't wait|no te preocupes|keine sorge",
);

export const YES = new Phrases(
  'yes+(?:ir)?|thumbs up|yeah?|yep|yup|aye|y$|sure(?: thing)?|of course|certainly|absolutely|definitely|affirmative|(?:thats|that is) (?:exactly )?what i want|roger(?: that)?|i (?:guess|suppose|think) so|by all means|lgtm',
  '(?:i )?(?:approved?|agreed?|confirm(?:ed)?|accept(?:ed)?|consent|allow(?:ed)?|authori[sz]ed?)(?=$| (?:it|this|that|once|always|the (?:plan|changes?)|plan|and))',
  "i(?:'ve| have)? (?:reviewed|read|checked) (?:it|this|(?:the|your) plan) and (?:i )?(?:approve|agree)",
  '(?:permission|approval) given|(?:youre|you are) (?:cleared|authori[sz]ed|approved)$|(?:permission |approval )?granted|(?:its|that is|thats|this is|plan) approved|you have my \\w+|green light|you (?:may|can)$|go$',
  'sí(?=$| (?:por favor|claro|adelante|hazlo|puedes|procede|gracias|grazie|certo|vai|pure|procedi))|claro|por supuesto|aprobado|de acuerdo',
  "oui|ouais|bien sûr|d'accord|approuvé|volontiers|ja|jawohl|gerne?|natürlich|klar|einverstanden|genehmigt|certo|certamente|approvato",
  "(?:lo )?(?:confirmo|apruebo|autorizo)|je (?:valide|confirme)|j'approuve|bestätigt|freigegeben|sicher$|von mir aus|meinetwegen|d'accordo|confermo|approvo|aprovo|visst",
  'sim|aprovado|com certeza|akkoord|graag|natuurlijk|tak|zgoda|oczywiście|jasne|javisst|absolut|ano|kyllä|joo|igen|da$|ναι|да|так|конечно',
);

/** Tells the agent to act, so it agrees even where no question came just before. */
export const GO_AHEAD = new Phrases(
  '(?:go (?:right )?on|continue|carry on|keep going)(?! (?:explain|talk|describ|tell|read|think)\\w*)|go (?:right )?(?:ahead|for it|with (?:it|that))|proceed|(?:do|ship|try) (?:it|that|so|this)|do$',
  'go nuts|have at it|get (?:on with it|going|started)|roll$|venga$|(?:tu peux|vous pouvez) (?:y aller|continuer|le faire)|kannst du (?:gerne? )?machen|força$',
  `make it so|(?:make|apply) (?:the|that|this|those) (?:changes?|fix|edits?)$|do (?:what|whatever|as) you (?:think|need|like|see fit|suggest\\w*|propose\\w*)|be my guest|feel free$|knock yourself out|(?:you're |you are |we're )?(?:good|free|clear) to (?:go|proceed)|(?:${ACTING.source}) (?:it|them|that|those|away)|(?:${ACTING.source})$|execute the plan`,
  'adelante|hazlo|hágalo|procede|proceda|continúa|sigue|dale|(?:arrégla|créa|bórra|elimína)l[oa]s?|vas y|allez y|fais le|faites le|continuez|fonce',
  "mach(?:e|en sie)? (?:das|es|weiter|ruhig|nur|mal)|mach$|leg los|los(?:$| geht's)|nur zu|weiter$|fahre? fort|tu (?:es|das)|procedi|vai(?: pure| avanti|$)|fallo|fai pure",
  'pode(?:$| (?:sim|continuar|prosseguir|avançar|fazer|ir|seguir))|prossiga|vá em frente|faça|ga (?:je gang|door|verder)|doe (?:het|maar)|kontynuuj|zrób to|śmiało|działaj',
  'kör(?: på)?|gör det|fortsätt|fortsæt|pokračuj|давай(?:те)?|продолжай(?:те)?|делай(?:те)?|действуй(?:те)?',
);

/** Agrees when it stands alone, but also opens a remark about something else. */
export const ACKNOWLEDGEMENT = new Phrases(
  "(?:i (?:think|guess) )?(?:(?:that|this|it|the plan|your plan|plan)(?:'s|'d be| is| would be| will be)? )?(?:all |very |totally )?(?:(?:sounds|looks|seems) )?(?:ok|okay|good|great|fine|perfect|right|alright|reasonable|excellent)(?: idea| plan)?(?: (?:to|by|with|for) me)?",
  "k|kk|alrighty|oké|c'est (?:bon|parfait|ok)(?: pour moi)?|(?:das )?passt so|okey|okie|cool|deal|(?:that |this |it )?works(?: for me)?|sounds like a plan|makes sense|i(?:'m| am) (?:ok|okay|fine|happy|good) with (?:that|it|this)|if you (?:must|like|want)",
  'vale|bueno|(?:está|me parece|muy|très) bien|perfecto|parfait|ça (?:marche|me va|va)|entendu|(?:klingt |sehr )?gut|passt|in ordnung|alles klar|prima',
  'va bene|perfetto|(?:está|tá) bem|tudo bem|beleza|(?:is )?goed|dobrze|dobra|okej|хорошо|ладно|ок|добре',
);

export const COURTESY = new Phrases(
  'thanks?(?: you)?(?: a lot| very much)?|thx|cheers|gracias|merci|danke|grazie|obrigad[oa]|bedankt|dzięki|tack|спасибо',
  FILLER.source,
);

export const NO = new Phrases(
  '(?:no|nope|nah|n|negative|never|non|nein|não|nee|nie|nej|nei|ne|ei|nem|όχι|нет|ні)(?=$| (?:no|thanks?|way|please|do|dont|not|stop|wait|leave|keep|i|you|gracias|merci|danke|grazie|obrigad[oa]|tack|takk?|bedankt|dzięki|спасибо))',
  '(?:absolutely|certainly|definitely|of course|better|please|id rather|i would rather|rather|id prefer|lets|i think|maybe|probably|you (?:may|can|should|must)) not',
  "(?:permission |request |approval )?(?:denied|rejected|declined|refused)|deny|reject|decline|not (?:approved|ok|okay|allowed|a chance|that|this)|(?:that's|that is) not (?:ok|okay|fine|what)",
  "i (?:don't|do not|can't|cannot|won't) (?:approve|agree|want (?:you|that|this)|allow|think so|consent)|i(?:'d| would) (?:rather|prefer)(?: that)? you (?:didn't|did not|don't|not)|i (?:refuse|disagree|object)|you (?:can't|cannot|mustn't|shouldn't)",
  "(?:cancel|abort|skip|stop|halt)(?=$| (?:it|that|this|there|here|now|right|everything|the (?:plan|task|work)))|never ?mind|forget (?:it|that|about it)|(?:leave|keep) (?:it|them|that|things|everything)(?=$| (?:alone|as|be|for now))|(?:don't|do not)(?: bother)?$|no need$|keep$|bad idea",
  'ni hablar|(?:claro|por supuesto) que no|mejor no|cancela\\w*|detente|déjalo|pas question|surtout pas|annule[rz]?|arrête[z]?|laisse tomber|bien sûr que non',
  'auf keinen fall|(?:lieber|bitte|natürlich|besser) nicht|abbrechen|stopp|lass (?:es|das)|annulla|fermati|lascia stare|liever niet|annuleren|anuluj|avbryt|отмена|стоп|не надо|że nie$',
);

/** Puts off or forbids all of the work, so it outweighs a yes beside it. */
export const HOLD = new Phrases(
  "(?:don't|do not|never|not to) (?:actually |really )?(?:proceed|continue|go ahead|go on|start|begin|do (?:it|that|this|so)|\\w+ (?:anything|a thing|any files?|any changes)(?! (?:else|other|but|except|outside|beyond|in|under|that)))",
  "(?:don't|do not) (?:\\S+ ){1,6}(?:yet|for now|until)|not (?:just |quite |right )?(?:yet|now|today|until|before)|(?:change|touch|do) nothing(?! else)|no changes(?: yet| for now|$)",
  '^(?:wait|hold (?:on|off|it|up|that)|hang on|pause|one (?:moment|second|sec))|^(?:maybe |do it )?(?:later|tomorrow)$|stand by|let me (?:think|check|review|look|see)(?!.* (?:after\\w*|when|once) ?)',
  "i (?:haven't|have not|didn't|did not) (?:yet )?(?:approved?|agreed?|said yes)|answer is (?:still )?no$|i need (?:some )?more (?:details?|info\\w*|time)",
  "^(?:once|after|when) i(?:'ve| have)? (?:review|check|read|see|make|made|back|say|tell|confirm)\\w*(?!.* i(?:'ll| will) )",
  "i(?:'ll| will| can) \\w+ (?:it|that|this) myself",
  "(?:don't|do not|never) (?:change|modify|edit|touch|write|alter)(?: to)? (?:the |any |my )?(?:code|files?|repo\\w*|project|workspace|disk)$",
  '^no (?:file )?(?:edits|writes|writing|editing|modifications)|^(?:stay |keep it )?read only|leave (?:the (?:files?|code)|it|them|everything) alone',
  '^(?:only|just) (?:describe|tell|explain|show|plan|outline|read|look|list)|get back to you|^ask me again (?:first|before you (?:write|start|do|change|act)(?: it| anything)?)$|give me a (?:minute|moment|sec\\w*)|think (?:about it|it over)',
  '^(?:first )(?:show|tell|explain|let|give)|^(?:show|tell|explain|give) (?:\\S+ ){0,8}first|^before (?:you|that|doing)|only (?:after|once|when) i',
  'no (?:lo |la )?(?:hagas|haga|procedas|continúes|sigas)|no \\w+ nada(?! más)|(?:todavía|aún|ahora) no|^espera|^espere',
  "ne (?:le |la )?(?:fais|faites|continue[z]?) pas|ne \\w+ (?:à )?rien(?! d'autre)|pas (?:encore|maintenant|tout de suite|pour l)\\w*|^attend(?:s|ez)",
  '(?:noch|jetzt) nichts?|(?:mach|tu)e? (?:das|es) nicht|(?:ändere?|mache?) (?:\\w+ )?nichts(?! anderes)|^warte\\w*|non (?:farlo|procedere|ancora|ora|adesso)|non \\w+ (?:ancora )?(?:niente|nulla)|^aspetta',
  'ainda não|agora não|não (?:faça|continue|prossiga)|não \\w+ nada|nog niets?|niet doen|doe (?:het|dat) niet|^wacht|jeszcze nie|nie rób|^(?:po|za)czekaj|inte än|^vänta|пока не\\S*|не делай\\S*|^подожди\\S*',
);

/** "Don't delete it" refuses what was asked; "don't delete notes.txt" only limits a yes. */
export const FORBIDDING = new Phrases(
  "don't|do not|never|no (?:l[oa]s? )?\\w+[ae]s|ne \\w+ pas|non \\w+re\\w*|não \\w+|nie \\w+|не",
);
export const FORBIDDING_IT = new Phrases(`(?:don't|do not) (?:${ACTING.source}|touch) (?:it|them|that)$`);

/** Turns round the yes before it: "Claro que não", "Natuurlijk niet". */
export const DENYING = new Phrases('(?:que |che |że )?(?:no|non|não|nicht|niet|nie|inte|нет)$');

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
