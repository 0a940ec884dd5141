import { ACTING } from './common-words.js';
import { Phrases } from './sentences.js';

export const NO = new Phrases(
  'nope|nah|hayır|tidak$|không$|jangan|不(?:用|要|行|必|需要)|いいえ|やめて|아니[요오]?',
  '(?:no|n|negative|never|non|nein|não|nee|nie|nej|nei|ne|ei|nem|όχι|нет|ні)(?=$| (?:no|thanks?|way|please|do|dont|not|stop|wait|leave|keep|i|you|we|its|thats|just|only|lets|solo|mejor|deja\\w*|gracias|merci|danke|grazie|obrigad[oa]|tack|takk?|bedankt|dzięki|спасибо))',
  '(?:absolutely|certainly|definitely|of course|better|please|id rather|i would rather|rather|id prefer|lets|i think|maybe|probably|you (?:may|can|should|must)) not',
  "(?:permission |request |approval )?(?:denied|rejected|declined|refused)|deny|reject|decline|not (?:approved|ok|okay|allowed|a chance|that|this)|(?:that's|that is) not (?:ok|okay|fine|what)",
  "i (?:don't|do not|can't|cannot|won't) (?:approve|agree|want (?:you|that|this)|allow|think so|consent)|i(?:'d| would) (?:rather|prefer)(?: that)? you (?:didn't|did not|don't|not)|i (?:refuse|disagree|object)|you (?:can't|cannot|mustn't|shouldn't)",
  "(?:cancel|abort|skip|stop|halt)(?=$| (?:it|that|this|there|here|now|right|everything|the (?:plan|task|work)))|never ?mind|forget (?:it|that|about it)|(?:leave|keep) (?:it|them|that|things|everything)(?=$| (?:alone|as|be|for now))|(?:don't|do not)(?: bother)?$|(?:leave|keep) as is|do nothing$|no need$|keep$|bad idea",
  'ni hablar|(?:claro|por supuesto) que no|mejor no|cancela\\w*|detente|déjalo|pas question|surtout pas|annule[rz]?|arrête[z]?|laisse tomber|bien sûr que non',
  'auf keinen fall|(?:lieber|bitte|natürlich|besser) nicht|abbrechen|stopp|lass (?:es|das)|annulla|fermati|lascia stare|liever niet|annuleren|anuluj|avbryt|отмена|стоп|не надо|że nie$',
  "(?:pode )?(?:manter|deixar?|mantenha) (?:assim|como está)|deja(?:lo)? (?:así|como está)|lascia (?:così|com'è)|оставь(?:те)? как есть|(?:ignore|skip|forget|leave) (?:\\S+ ){1,4}for now",
);

/** Puts off or forbids all of the work, so it outweighs a yes beside it. */
export const HOLD = new Phrases(
  "(?:don't|do not|never|not to) (?:actually |really )?(?:proceed|continue|go ahead|go on|start|begin|do (?:it|that|this|so)|(?!see|get|have|know|understand|find|assume|want|need)\\w+ (?:anything|a thing|any files?|any changes)(?! (?:else|other|but|except|outside|beyond|in|under|that)))",
  "(?<!(?:^| )(?:i|we|they) )(?:don't|do not) (?:\\S+ ){1,6}(?:yet|for now|until)|^not (?:just |quite |right |for )?(?:yet|now|today|until|before)|not (?:just )?yet$|(?:change|touch|do) nothing(?! else)|no changes(?: yet| for now|$)",
  '^(?:wait(?! for (?!m[ey]))|hold (?:on|off|it|up|that)|hang on|pause|one (?:moment|second|sec))|^(?:maybe |do it )?(?:later|tomorrow)$|stand by|keep (?:discussing|talking|planning)|let me (?:think|check|review|look|see)(?!.* (?:after\\w*|when|once) ?)',
  "i (?:haven't|have not|didn't|did not) (?:yet )?(?:approved?|agreed?|said yes)|answer is (?:still )?no$|i need (?:some )?more (?:details?|info\\w*|time)",
  "^(?:once|after|when) i(?:'ve| have)? (?:review|check|read|see|make|made|back|say|tell|confirm)\\w*(?!.* i(?:'ll| will) )",
  "i(?:'ll| will| can|'d (?:like|prefer) to|'d rather| want to) (?:\\S+ ){1,4}(?:myself|on my own|by hand|manually)|lo hago yo|faccio io|eu mesm[oa]|я сама?",
  "(?:don't|do not|never) (?:change|modify|edit|touch|write|alter)(?: to)? (?:the |any |my )?(?:code|files?|repo\\w*|project|workspace|disk)$",
  '^no (?:file )?(?:edits|writes|writing|editing|modifications)|^(?:stay |keep it )?read only|leave (?:the (?:files?|code)|it|them|everything) alone',
  '^(?:only|just) (?:describe|tell|explain|show|plan|outline|read|look|list)|get back to you|^ask me again (?:first|before you (?:write|start|do|change|act)(?: it| anything)?)$|give me a (?:minute|moment|sec\\w*)|think (?:about it|it over)',
  '^(?:first )(?:show|tell|explain|let|give)|^(?:show|tell|explain|give) (?:\\S+ ){0,8}first|^before (?:you|that|doing)|only (?:after|once|when) i',
  'no (?:lo |la )?(?:hagas(?! nada de)|haga|procedas|continúes|sigas)|no \\w+[ae]s nada(?! más| de)|(?:todavía|aún|ahora) no$|^espera|^espere',
  "ne (?:le |la )?(?:fais|faites|continue[z]?) pas|ne \\w+ (?:à )?rien(?! d'autre)|^pas (?:encore$|maintenant|tout de suite|pour l\\w*)|^attend(?:s|ez)",
  '(?:noch|jetzt) nichts?|(?:mach|tu)e? (?:das|es) nicht|(?:ändere?|mache?) (?:\\w+ )?nichts(?! anderes)|^warte\\w*|non (?:farlo|procedere|ancora|ora|adesso)|non \\w+ (?:ancora )?(?:niente|nulla)|^aspetta',
  '(?:ainda|agora) não$|não (?:faça|continue|prossiga)|não (?:mude|altere|mexa em|implemente|edite) nada|nog niets?|niet doen|doe (?:het|dat) niet|^wacht|jeszcze nie|nie rób|^(?:po|za)czekaj|inte än|^vänta|пока (?:нет|не надо|не нужно|ничего не \\S+)$|先不|先别|не делай\\S*|^подожди\\S*',
);

/** "Don't delete it" refuses what was asked; "don't delete notes.txt" only limits a yes. */
export const FORBIDDING = new Phrases(
  "don't|do not|never|no (?:l[oa]s? )?\\w+[ae]s|ne \\w+ pas|non \\w+re\\w*|não \\w+|nie \\w+|не",
);
export const FORBIDDING_IT = new Phrases(`(?:don't|do not) (?:${ACTING.source}|touch) (?:it|them|that)$`);

/** Turns round the yes before it: "Claro que não", "Natuurlijk niet". */
export const DENYING = new Phrases('(?:que |che |że )?(?:no|non|não|nicht|niet|nie|inte|нет)$');

/** Ends the work wherever in a message it stands. */
export const STOP = new Phrases(
  "(?:(?:don't|do not) (?:proceed|continue|go ahead|go on|do (?:it|that|this))|stop)$",
);

/** Also said by someone who only has a question. */
export const PAUSE = new Phrases('wait|hold on|hang on|espera|attends|warte|aspetta|подожди');

/** Hands work on, so that to forbid it leaves the work itself allowed. */
export const SHIPPING = new Phrases(
  '(?:push|commit|deploy|merg|publish|releas|upload)\\w*|(?:open|create) (?:a |the )?pr',
);
