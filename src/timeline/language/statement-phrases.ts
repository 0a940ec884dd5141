import { CONSENT, FINE, GO_ON } from './question-phrases.js';
import { Phrases } from './sentences.js';

/** Says outright that the agent waits for approval. */
export const AWAITS_APPROVAL = new Phrases(
  `(?:let me know|tell me|say) (?:if|whether|when|once) (?:to ${GO_ON}|you (?:approve|agree)|(?:i|we) (?:should|can|may)|you(?:'re| are) (?:${FINE}|happy|ready)|(?:that|this|it|the plan)(?:'s| is| plan)? (?:is )?(?:${FINE}|works for you|(?:looks|sounds) ${FINE}))`,
  `(?:please|kindly) (?:review and )?(?:approve|authori[sz]e)|^approve (?:and|to|before|if|so|this|the plan)`,
  `(?:wait(?:ing)? (?:for|on)|await(?:ing)?|pending|need|require|request(?:ing)?|ask(?:ing)? for|like|give(?: me)?|ready for|(?:pause|pausing|stop|stopping|wait|waiting)(?: here)? for) (?:your |the |an? )?(?:explicit )?${CONSENT}(?=$| (?:to|for|before|from|first|on|and|so|here|or))(?! from (?!you))`,
  `(?:needs|requires|give|grant|(?:until|once|when) i (?:have|get)) your ${CONSENT}|(?:need|like|ask|for) you to (?:approve|agree|sign off)|please advise|(?:let me know|tell me) how (?:you\\S* ){1}(?:\\S+ ){0,3}${GO_ON}|waiting (?:for|on) you before|(?:waiting for|await(?:ing)?) your (?:decision|word|signal|call)`,
  '(?:approval|permission|confirmation) (?:is )?(?:needed|required|requested)',
  `(?:once|when|if|after|until|as soon as) you (?:approve|agree|say so|say go|give (?:me )?(?:the|your) (?:${CONSENT}|word))|(?:once|if) approved`,
  `(?:with|on|upon|after) (?:your )?${CONSENT} i(?:'ll| will| can| would)|(?:at|on) your (?:signal|word|go|command|mark)|unless you object|tell me to ${GO_ON}`,
  `if (?:that|this|it|the plan|this plan)(?:'s| is| sounds| looks) ${FINE}(?: (?:with|by|to) you|$)|(?:can't|cannot|won't|will not) (?:\\S+ ){1,5}without your ${CONSENT}`,
  `(?:reply|respond|type|say|answer)(?: with)? (?:yes|y|ok|go|approved?|proceed|confirm|continue|start|apply|execute)(?=$| (?:ahead|to|and|if|when|or))(?<!^answer \\w+$)(?!.* in the )|^may i|if you(?:'re| are) (?:happy|ok|okay|good|fine) with (?:this|that|it|the plan)|otherwise i(?:'ll| will) ${GO_ON}`,
  '(?:dime|decime|dígame|avísame|confírmame) si (?:puedo|debo|procedo|sigo|avanzo)|si (?:estás?|êtes|es) (?:de acuerdo|d.?accord)|(?:si|cuando) (?:me |lo )?(?:apruebas|apruebes|das (?:el )?(?:ok|luz verde|visto bueno))',
  '(?:espero|necesito|esperando|a la espera de) (?:tu|su) (?:aprobación|confirmación|permiso|visto bueno|ok)|(?:merci de|veuillez) (?:confirmer|valider|approuver)',
  '(?:dis|dites) moi si je (?:peux|dois)|(?:votre|ton|ta) (?:accord|feu vert|autorisation|approbation|validation)|si (?:tu|vous) valide[sz]',
  '^(?:ob|wenn) ich (?:\\S+ ){0,6}(?:soll|darf)|bitte (?:bestätige\\w*|genehmige\\w*)|(?:deine|ihre) (?:zustimmung|freigabe|bestätigung|erlaubnis)|einverstanden (?:bist|sind)',
  '(?:dimmi|fammi sapere) se (?:posso|devo|procedo)|(?:diga|avise)(?: me)? se posso|(?:tua|sua) (?:approvazione|conferma|aprovação|confirmação|autorização)|se (?:você )?(?:aprovar|approvi|concordar|(?:sei|estiver) (?:d.?accordo|de acordo))|quando (?:você )?(?:permitir|aprovar|autorizar)',
  '(?:je|jouw|uw) (?:goedkeuring|toestemming|akkoord)|proszę o (?:zgodę|potwierdzenie)|жду (?:\\S+ )?(?:подтвержд|одобрен|команд|отмашк)\\S+|(?:等待?|请)[你您]?的?(?:批准|同意)|承認|승인해',
);

/** Asks to confirm, which is leave unless it is facts that are to be confirmed. */
export const AWAITS_CONFIRMATION = new Phrases(
  '(?:please|kindly) (?:review and )?confirm|^(?:just )?confirm (?:and|to|before|if|so|this|the plan)|(?:need|like|ask|for) you to confirm|(?:once|when|if|after|until|as soon as) (?:you confirm|confirmed)',
  "(?:let me know|tell me) and i(?:'ll| will| can)(?! help)|ready when(?:ever)? you are|say (?:the word|when and)|(?:é só|basta) pedir|(?:pick|choose) (?:one|an option)|(?:tell me|let me know) (?:when|once) (?:\\S+ ){1,8}and i(?:'ll| will)|(?:tell me|let me know) which (?:one|option|approach|you|of)",
  'confírma(?:me)? (?:si|para|antes|y|e)|por favor confirm\\w+|(?:si|cuando|se|quando) (?:me |mi |lo |você )?conf[ie]rm\\w+|подтверди(?:те)?|请确认(?![^ ]*是否)|если (?:вс[её] )?(?:ок|устраивает|соглас\\S+)|确认后|确认的话|ご確認|확인해 ?주시면',
  '(?:dime|decime|avísame|me (?:diga|diz|avisa|avise|confirma)|dimmi) (?:\\S+ ){0,6}(?:y|e|que) (?:eu )?(?:lo |la )?(?:hago|procedo|sigo|empiezo|arranco|implemento|aplico|faço|faccio|continúo)|后告诉我',
);

/** The agent cannot work until the user changes its mode. */
export const AWAITS_MODE = new Phrases(
  "(?:i'm|i am|we're|estoy|estou|sono) (?:\\w+ )?(?:in|en|no|em) (?:plan mode|read only mode|mod\\w+ (?:de )?plan\\w*)|プランモード",
  '(?:switch|toggle|change|move|flip|put|turn off|exit|end|leave|disable|out of|cambi|pas[aáe]|sal|sai|mud|esci|désactiv|desactiv|переключ|выйд)\\S* (?:\\S+ ){0,4}(?:(?:build|plan|act|edit|write|execution|implementation) (?:mode|agent)|(?:modo|mode|modalità|режим\\S*) (?:de |di )?(?:build|plan\\S*|ejecución|execução|edición)|to build)',
  '(?:切换?到|退出) ?(?:build|plan|执行|构建|计划)',
);

/** The work is next, and has not begun. */
export const NOT_BEGUN = new Phrases(
  `(?<!let me .{0,80})before (?:i|we) (?:${GO_ON}|implement|execute|apply|code|write|build|make|touch)|(?:^|^otherwise |i'm |i am |plan (?:is )?)ready to (?:${GO_ON}|implement|execute|apply|code)|(?:review|changes|adjust\\w*|feedback) (?:\\S+ ){0,8}before (?:i|we) \\w+|when(?:ever)? you(?:'re| are) ready`,
  '(?:dime|decime|me diga|me diz|dimmi|dis moi) (?:\\S+ ){0,10}(?:antes de|prima di|avant de) \\w+',
  '(?:listo|pronto) para (?:implementar|ejecutar|executar|empezar|começar|proceder)|готова? (?:приступ|нач|реализ)\\S+',
);

/** A condition that is the user's wish. */
export const IF_YOU_WISH = new Phrases(
  "(?:if|whether|when|whenever|should) you(?:'d| would| also| do| still)? (?:like|want|wish|prefer|rather|need)|if (?:(?:that|it)(?:'s| is| would be|'d be)? )?(?:helpful|useful|helps|desired|needed|wanted|so)|on request",
  '(?:si|cuando) (?:así |tú |vos |lo |la |te |le |les )?(?:quier[ea]s?|querés|queréis|prefier[ea]s?|preferís|deseas?|gustas?|parece|interesa|sirve|necesitas|dices)',
  'se (?:você |tu |lo |ti |te )?(?:quiser(?:es)?|preferir|desejar|precisar|vuoi|vuole|volete|preferisci|desideri|va|serve|fizer sentido)|caso (?:queira|deseje)|quando (?:vuoi|quiser)',
  'si (?:tu|vous) (?:le )?(?:veux|voulez|souhaite[sz]|préfère[sz])|si besoin|si ça (?:te|vous) \\w+|(?:wenn|falls) (?:du|sie|ihr) (?:\\w+ )?(?:willst|möchte\\w*|magst|wollen|wünsch\\w+)|(?:bei|auf) (?:bedarf|wunsch)|als je wilt|jeśli chcesz',
  'если (?:вы |ты )?(?:хо[тч]\\S+|нужно|надо|захо\\S+|пожела\\S+|скаж\\S+)|при (?:желании|необходимости)|^скажи(?:те)?|(?:kalau|jika|kalo|bila) (?:\\w+ )?(?:mau|ingin|perlu|setuju)|isterse\\w+|nếu (?:\\w+ )?(?:muốn|cần|đồng ý)',
  '(?:如果|若|如)[你您]?(?:还|也)?(?:[愿願]意|需要|想|要|希望|同意)|(?:需要|愿意|要)的话|如有需要|必要(?:であれば|なら|でしたら)|よければ|よろしければ|ご希望|원하시?면|필요하시?면',
);

/** The agent as the one who can or will act. */
export const I_WILL = new Phrases(
  "i(?:'ll|'d| will| can| could| would| am happy to|'m happy to)|we(?:'ll| will| can| could)|me to|(?:happy|glad) to|let me(?! know)",
  '(?:puedo|podemos|podría|voy a|posso|possiamo|vou|eu|io)|(?:quier[ea]s?|querés|deseas?|quiser|vuoi|veux|voulez) (?:que|che)|je|j\\w{3,}e|on peut|ich|ik|mogę',
  'я|с?могу|можем|saya|aku|\\w+[ae]bilirim|\\w+[aeiu]rim|tôi|mình|a gente|(?<!告[诉訴])我|します|できます|ます$|겠습니다|게요|드릴 수|\\w+[ae]y[iı]m',
);

/** An offer with no condition. */
export const I_CAN = new Phrases(
  "^(?:(?:next|now|alternatively|otherwise) )?i (?:can|could) (?:also|now|next|then)(?! (?:see|confirm|say|tell))|^i can do (?:either|both)|^(?:i'm |i am |i'd be )?(?:happy|glad) to(?! hear| help$| see)|^(?:también |ahora |também )(?:puedo|posso)|^(?:puedo también|posso (?:anche|também))|^могу|^je peux aussi",
  "i (?:propose|suggest) (?:to|that i|we|\\w+ing)|i(?:'d| would) like to",
);

/** The agent says what it could do, and not what it has found. */
export const ABLE = new Phrases(
  'i (?:can|could)(?! (?:also |now )?(?:not|only|do that$|see|confirm|say|tell|find|hear|understand|help|assist|reproduce|be|have))',
  '(?:puedo|posso|je peux)(?! (?:ver|vedere|voir|confirm|conferm|decir|dizer|dire|ayud|ajud|aiut|vous aider|taider)\\w*)',
  '(?:я )?могу(?! (?:сказать|подтвердить|помочь))|或?者?我也?(?:可以|能)(?![^ ]*(?:看到|确认))',
);

/** Turns to what the user can do. */
export const YOU_CAN = new Phrases(
  'you|just|puedes|podés|pode|você|basta|puoi|tu|vous|kannst|können sie|можно|можешь|\\S+те|(?:kamu|anda)|[你您]?可以',
);

export const TELL_ME = new Phrases(
  'let me know|lmk|tell me|say so|just (?:say|ask|shout)|dime|decime|avísame|avisame|me (?:dices|avisas|avisa|avise|diga|diz|fala)|dimmi|fammi sapere|(?:dis|dites) (?:le )?moi|sag (?:mir )?bescheid|дай(?:те)? знать',
);

/** Asks the user for something that only they have. */
export const WANTS_FACT = new Phrases(
  '^(?:please |just )?(?:paste|send|share|provide|specify|describe|clarify|attach)|(?:if|once|when) you (?:can )?(?:paste|send|share|provide|tell me|give me|point me|answer)',
  'please confirm (?:that |whether )?the|(?:tell me|let me know|confirm|need to know) (?:which|what|where|your|the (?:\\w+ )?(?:name|path|version))',
  '(?:pása|pega|envía|manda|comparte|compárte)me|(?:dime|decime) (?:qué|cuál|dónde)|si me (?:pasas|dices|compartes|das|pegas)|se (?:você )?me (?:mandar|passar|enviar|disser)|me (?:mande|envie|passe)|(?:mandami|incollami)|se mi (?:mandi|dici|dai)',
  'пришли(?:те)?|уточни(?:те)?|укажи(?:те)?|请提供|发给我|教えてください',
  '(?:me diz|me diga|dime|decime|dimmi)$|(?:either )?tell me the|告[诉訴]我|알려 ?주세요',
);

/** What follows these is over, or someone else's words. */
export const RETELLING = new Phrases(
  'thanks?|got|received|says|said|states|gracias|merci pour|danke|grazie|obrigad[oa]|bedankt',
);
