import { Phrases } from './sentences.js';

export const FINE = '(?:ok|okay|fine|alright|all right|good|right|correct|acceptable|reasonable|agreeable)';
export const GO_ON =
  '(?:proceed|continue|go ahead|go on|carry on|keep going|move forward|move on|start|begin|get started)';
export const CONSENT =
  '(?:approval|permission|confirmation|consent|go ahead|green light|sign off|ok|okay|authori[sz]ation|yes|thumbs up|blessing)';

/** Asks for leave whatever else the question holds. */
export const LEAVE = new Phrases(
  `may (?:i|we)|am i (?:allowed|cleared|good|ok)|(?:do|can|could|may) i (?:have|get) (?:your|the|an?) ${CONSENT}`,
  `(?:shall|should|can|could) (?:i|we) ${GO_ON}|(?:${FINE}|ready|safe|clear|permission|like|want|wish|me) to ${GO_ON}`,
  `^(?:permission|approval) (?:to|for)|^(?:you|all|we) ${FINE}(?=$| with)|will (?:that|this) do|yes/no|^ready for (?!what|any|more|production|review)\\S+|^pront[oi] per|^(?:listos?|prontos?) para|or ${GO_ON}|o (?:procedo|sigo|avanzo)`,
  '(?:do|would|will|can|could) you (?:please )?(?:approve|consent|authori[sz]e|allow|permit|accept|object)',
  `(?:can|could|would|will|do) you (?:please )?(?:confirm|give (?:me )?(?:the|your) ${CONSENT})(?=$| (?:that (?:i|you want)|(?:this|that)$|(?:this|the) (?:plan|deletion|changes?)|i|you want|before|so|and))`,
  `any (?:objections?|(?:concerns|changes|adjustments|feedback) before)|(?:do|would) you mind|are you sure(?=$| you want| about)|(?:${FINE}|safe) (?:to(?! assume| say)|if|for me)|mind if`,
  'should (?:\\S+ ){1,5}be (?:deleted|removed|created|fixed|applied|overwritten)',
  `before (?:i|we) (?:${GO_ON}|implement|execute|apply)(?: \\S+){0,3}$(?<!^before .*)`,
  'puedo|me permites?|(?:me )?autorizas?|apruebas?|me das? (?:permiso|luz verde|el ok)|proced(?:o|emos|iamo)|continú?(?:o|amos)|sigo|seguimos',
  '^(?:me |lo )?confirm(?:as?|ás)(?=$| (?:\\S+ con esto|que (?:pro|apl|sig|lo |quier)\\w*|para|el plan|este|y))|posso|prossigo|aprova|approvi|confermi(?=$| che (?:pos|pro)\\w+| il piano)',
  'puis je|on y va|m?autorise[sz]|(?:tu|vous) (?:confirme|approuve|valide)[sz]|(?:confirme|approuve|valide)[sz] (?:tu|vous)|darf ich|dürfen wir|mag ik',
  'czy mogę|zgadzasz się|kontynuować|får jag|må jeg|smím|saanko|можно(?! (?:узна|уточн|спрос|ли)\\S*)|разрешаете|продолж\\S+|приступ\\S+|подтвержда\\S+|одобря\\S+|утвержда\\S+|можна',
  'boleh (?:saya|aku)|(?:saya|aku) boleh|是否[^ ]{0,12}(?:执行|实施|修改)|[てで]いいですか|lanjut(?:kan)?|devam ed\\w+|onayl\\w+ mu\\w+|tiếp tục|(?:可以|是否|能否)(?:开始|继续|执行)|(?:继续|繼續|开始|開始)[吗嗎]|是否(?:确认|同意|批准)|よろしい|てもいい|てよい|도 (?:될까|되나|괜찮)|진행할까',
);

/** The agent names itself as the one who would do what follows, at the user's wish. */
export const AT_YOUR_WISH = new Phrases(
  '(?:want|like|need|wish|prefer|ready for|happy for|for) (?:me|us) to|shall (?:i|we)|(?:would|d) you (?:rather|prefer)(?: that)? i|(?:want|like|prefer) that i|how about (?:i|we)|(?<!are you )ready to|would it help (?:if i|to)',
  '(?:quieres?|querés|queréis|deseas?|gustaría|prefieres|preferís|necesitas?|permites?|parece(?: bien)?) (?:(?:también|ahora) )?(?:que|si)|(?:quer|queres|deseja|prefere|gostaria)(?: de)? que',
  '(?:vuoi|vuole|volete|desideri|preferisci) che|(?:veux tu|voulez vous|tu veux|vous voulez|souhaitez vous|souhaites tu|tu souhaites|tu préfères) qu\\w*',
  'soll ich|sollen wir|(?:möchtest du|möchten sie|willst du|wollen sie)|zal ik|wil(?:t)? (?:je|u) dat|chcesz|czy mam|ska jag|skal jeg|vill du att',
  'хоти?(?:те|шь)|хочешь|(?:нужно|надо)(?: ли)?(?:$| \\S+ть)|стоит ли|(?:mau|ingin|perlu|mau kah) (?:\\w+ )?(?:saya|aku|kita|gue|gw)|\\w+(?:y?[ae]yim|[ae]lim) mi|ister mi\\w+',
  '(?:muốn|cần) (?:tôi|mình|em)|[要让讓]我|要不要|是否(?:需要|要)|^(?:需要|要|想).{1,40}[吗嗎]|ましょうか|(?:し|め|れ|り)ますか(?<!(?:あり|かり|なり|動作し|発生し|存在し|再現し|され)ますか)|(?<![일을])까요|하시겠',
);

/** The same in words that also fit a question about how to do it. */
export const MODAL = new Phrases(
  "(?:should|can|could) (?:i|we)(?! be | really | trust)|^want (?:either|any|one|both|all)|^do i|(?:you'd|would you) like (?:to|that|this|it)|(?:^|you )want (?:to|that|this|it)|would you like \\w+(?: \\S+){0,3} \\w+ed|(?:^|you )(?:want|like) (?:help|an? (?!summary|explanation)\\w+)|^worth",
  'podemos|debo|devo|^(?:quieres|querés|deseas?|deseja|quer|vuoi|te gustaría) (?:\\w+[aei]r(?:e|l[oa]s?)?)|^(?:quieres|querés|quer|vuoi) (?:eso|esto|isso|questo)|^vamos|^queremos \\w+[aei]r|^(?:quieres|querés|quer) (?:ayuda|ajuda) co[nm]',
  'dois je|^(?:est ce que )?(?:je|on)(?! (?:ne|me|dois comprendre|suis|a|est))|^j(?:applique|ajoute|attaque|implémente|enchaîne)|(?:souhaitez|voulez) vous \\w+er|(?:veux tu|tu veux) \\w+er',
  'kann ich|können wir|(?:kan|moet) ik|mogę|kan (?:jag|jeg)|mohu|můžu|voinko|могу(?: ли)?|мне \\S+ть|我(?:可以|来|现在|直接|先)|(?:bạn (?:có )?|có )muốn|готова? \\S+ть',
);

/** A whole question of a word or two: "Proceed?", "OK?" */
export const SHORT = new Phrases(
  `${GO_ON}|(?:ok|okay|fine|alright|all right|good|approved?|agreed?|confirm|ready|deal|go|yes|vale|dale|adelante|continuar|continuer|weiter|fortfahren|doorgaan|ок|го)(?=$| (?:with|by) (?:you|th\\w+))`,
  'approve|confirm(?= (?:the |this )?(?:\\w+ion|plan|changes?|delete))|aprobado|aprovado|confirma(?:do)?$',
);

/** Asks whether the user is content with what was just said. */
export const CONTENT = new Phrases(
  `(?:is|are|would|will) (?:that|this|it|these|you|(?:the|this|that) (?:plan|approach|scope|direction))(?: \\w+)? (?:be )?(?:ok|okay|fine|alright|all right|good|acceptable|reasonable|happy)(?=$| (?:with|by|for|if|to|or))`,
  `(?:sounds?|looks?|seems?) (?:${FINE}|like a plan)(?! (?:on|now|in))|works? for you$|(?:plan|approach|design|this|that) works? for your|(?:plan|approach|this|that) (?:align|match)\\w*|are you on board|do you agree|(?:that|this) what you (?:want|had in mind)|(?:that|this) the right (?:approach|plan|way|fix|thing)`,
  'how does (?:that|this|it)(?: plan)? sound|any problem with|^está bien|(?<!qué )(?:te|le) parece|de acuerdo|te (?:cierra|va|sirve)|pode ser|concorda|va bene|ti (?:torna|va)',
  "^(?:ça|cela) (?:marche|ira)$|d'accordo?|convient|(?:te|vous) va|einverstanden|in ordnung|passt (?:das|dir)|ist (?:das|es) ok\\w*|akkoord|is dat goed",
  'соглас(?:ен|ны)|устраивает|подходит|setuju|uygun mu|đồng ý|được không|可以吗|行吗|好吗|同意吗|괜찮',
);

/** Asks for an opinion, which is a request only where a plan came before. */
export const OPINION = new Phrases(
  'what do you (?:think|say)|thoughts$|makes? sense|how does (?:that|this|it) look|qué (?:te parece|opinas|dices)|o que (?:você )?acha|che ne (?:pensi|dici)|cosa ne pensi',
  'quen (?:penses|pensez)|was (?:meinst|denkst|hältst) du|как (?:вам|тебе)|что (?:скаже|думае)\\S+|(?:觉得|看)(?:怎么样|如何)|いかが',
);

/** Hands the user a choice between ways to go on. */
export const WHICH_WAY = new Phrases(
  '(?:which|what) (?:\\S+ ){0,2}(?:options?|approach\\w*|directions?|paths?|routes?|ways?|fix\\w*|alternatives?)|which (?:one |ones |of \\w+ (?:\\w+ )?)?(?:do|would|should|shall|sounds)',
  `how (?:do|would|should|shall) (?:\\S+ ){1,5}${GO_ON}|(?:what's|what is) your (?:preference|call|pick)|(?:what|which) (?:do|would) you prefer`,
  '(?:qué|cuál|qual|quale|quelle|welche\\w?) (?:\\S+ ){0,2}(?:opción|opção|opzione|option|enfoque|abordagem|approccio|approche|camino|caminho|strada|variante)|(?:cuál|qué|qual|quale|cosa) (?:você )?pref\\w+',
  '(?:cómo|come) (?:\\w+ ){1,2}(?:proced|segu|prosseg|continu)\\w+|(?:por|con) cuál|с чего начн\\S+|как\\S* (?:вариант|подход|путь)\\S*|哪(?:个|种|一个|一种)方[案式]|先做哪|どの(?:案|方法)|어떤 (?:방법|방식|옵션)',
);

/** Invites a new task, or offers help in general. */
export const NOT_ABOUT_WORK = new Phrases(
  '(?:anything|something|what) (?:else|more|next|further)|(?:help|assist)(?: you)?(?: with)?(?: today| further)?$|help (?:you )?with (?:any|some)\\w+|be of|for you today',
  "(?<!me to \\w+ )any (?:other|further|more|additional|questions)|what(?:'s| is) next|^what (?:\\S+ ){2,7}(?:next|now|work on|today|to do)$|(?:adjust|change|tweak|add|modify|refine) anything|any (?:changes|adjustments|tweaks)",
  'algo más|algo mais|alguma coisa$|(?:alguna|algún|outr[ao]) (?:otr[ao]|cosa|coisa|duda|ajuste)|otra cosa|ayudar(?:te|le)?(?: hoy)?$|(?:qué|o que) (?:más|mais|sigue)|^en qué|autre chose|aider$|(?:noch|sonst) (?:etwas|was)|helfen|altro$|aiutar\\w*$|ajudar(?: hoje)?$|helpen',
  `(?:may|can|could) i (?:ask|know|assume|have(?! (?:your|the) ${CONSENT}))|(?:like|want) to (?:know|hear|learn)`,
  'что (?:нибудь|то) ещё|ещё что|помочь$|что дальше|хо(?:тите|чешь) узнать|bisa (?:saya |aku )?(?:di)?bantu|yardımcı olabilir|有什么[^ ]{0,8}[帮幫]|お手伝い|도와드릴|lagi yang|yang lain|başka bir|gì (?:nữa|thêm|khác)|还有(?:什么|其他|别的)|其他(?:问题|需要)|他に|ほかに|다른 (?:것|작업|질문)',
);

/** After "should I": how to do the work, not whether. */
export const MANNER = new Phrases(
  'put|keep|support|include|store|name|call (?:it|the file)|use(?! (?:a |the )?(?:sub ?agent|task|shell|bash))|assume|treat|expect|consider|usar|utiliser|usare|use',
);

export const OR = new Phrases(
  'or|o|ou|oder|oppure|(?<!^)czy|albo|eller|или|atau|yoksa|hay là|还是|それとも|아니면',
);

/** Opens a question about how things are. */
export const ABOUT_A_FACT = new Phrases(
  'is|are|was|were|should (?:the|it|i (?:use|name|call))|use|does|did|has|have|do (?:you|we|they)|es|está|usas?|est ce|ist|sind|hast|haben',
);

export const EXAMPLE = new Phrases(
  'for (?:example|instance)|e\\.g|por ejemplo|por exemplo|ad esempio|par exemple|например',
);
