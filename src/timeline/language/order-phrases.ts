import { FILLER } from './common-words.js';
import { Phrases } from './sentences.js';

/** Words that wrap an order: "could you", "I want you to". */
export const WRAPPER = new Phrases(
  FILLER.source,
  "ok|okay|because|(?:can|could|would|will) (?:you|u|we)|i(?: want| need|'d like| would like)(?: you)? to|we (?:can|should|need to)|you should|let us|go and|only|i think",
  'puedes|podrías|quiero que|vamos a?|solo|ahora|ya|(?:você )?pode(?: ser)?|quero que|agora|puoi|peux tu|tu peux|kannst du|давай(?:те)?|можешь|так|тогда|tolong|coba|hãy|[请請]|[帮幫]我|那就?|先',
);

/** An order that is put as a question. */
export const POLITE = new Phrases(
  '(?:can|could|would|will) (?:you|u)|puedes|podrías|(?:você )?pode|puoi|peux tu|tu peux|можешь',
);

/** Verbs that mean "carry out", whatever was proposed. */
export const CARRY_OUT = new Phrases(
  'do|make|apply|implement|execute|fix|correct|address|resolve|handle|tackle|take care of|(?:start|begin)(?: with| on)?|kick off|carry out|follow|finish|complete|go (?:with|for)|work on|(?:build|create|add|write|change|update)(?= (?:it|them|that|those)$)',
  '(?:ha[zg]|aplic|apliqu|implement[aeo]|ejecut|execut|esegu|arregl|corrig|corrij|corregg|consert|realiz|resolv|resuelv|appliqu)\\w*|fa(?:ça|z|zer|i|is|llo)|mach',
  '(?:с?дела|реализ|примен|исправ|выполн|внес|внос|почин|начн|начин)\\S+|terapkan|implementasi\\w*|perbaiki|uygula|düzelt|thực hiện|làm|sửa|实现|实施|修复|修改|修|改|做',
);

/** An object that points back to what the agent said. */
export const POINTS_BACK = new Phrases(
  '(?:(?:on|into|using) )?(?:it|them|that|this|those|these|so)(?=$| (?:all|both|and|then|now|please|for|in|with|too|as|up|out|first|but|yourself|\\d))|all|both|everything|away|please|now|and|your(?! (?:best |own )?judge?ment)|as (?:you|planned|proposed|suggested)|what you|the best',
  '(?:(?:the|this|that|these|those) (?:\\w+ )?)?(?:plan|changes?|fix(?:es)?|edits?|suggestions?|recommend\\w+|proposal|implementation|implementing|coding|improvements?|corrections?|steps?|phase|rest)',
  '(?:(?:el|la|los|las|o|os|as|il|le|i|les|es[eoa]s?|est[eoa]s?|ess[ea]s?|tus?|suas?) )?(?:plan|plano|piano|cambios?|implementa[cç]\\w+|mudanças?|alteraç\\w+|modifi\\w+|correc\\w+|correç\\w+|mejoras|melhorias|ajustes?)',
  'eso|esto|isso|todos?|todas|tudo|tutto|pure|tout|ça|l[ea]$|(?:das|es)$|por favor|lo que|quanto|o que|это|их|его|вс[её]|так|(?:делать )?по плану|план|правки|изменения|itu|semua\\w*|saja|aja|luôn|đi|吧|一下',
);

/** Words that say nothing of which work is meant. */
export const SMALL_WORD = new Phrases(
  'the|a|an|to|of|in|on|at|for|with|and|or|it|is|are|i|you|me|we|my|this|that|these|there|they|if|not|want|like|would|should|shall|can|also|new|file|files|now|some|one|what|so|be|plan',
  'el|la|los|las|un|una|de|del|en|que|con|por|para|si|se|o|os|as|um|uma|com|no|na|do|da|il|di|che|le|les|des|je|tu|eu|y|e|quier\\w+|quer|vuoi|puedo|posso|это|как|что|для|если|и|в|на|я',
);

/** After the first word, shows that it is a subject and no verb. */
export const TELLING = new Phrases(
  'is|are|was|were|has|have|looks|seems|works|will|should|es|está|están|è|est|ist',
);

export const DONT = new Phrases("don't|do not|never|no need to|no(?: l[oa]s?)?|não|non|ne|не");

/** To forbid one of these is to forbid the work, whatever it is. */
export const ANY_WORK = new Phrases(
  CARRY_OUT.source,
  'change|touch|write|edit|modify|alter|code|proceed|continue|go|actually|really|bother',
  '(?:cambi|toqu|modifi|mud|alter|mex|sig|proced|contin|prossig|far)\\w+|тро\\S+|меня\\S+',
);

/** Says how to do the work, where another verb would set other work. */
export const PROVISO = new Phrases(
  'and|also|keep|use|put|make sure|be|only|just(?= the)|remember|call it|name it|ensure|usa|use|solo|mant[eé]n\\w*|только',
);
