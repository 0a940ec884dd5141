import { Phrases } from './sentences.js';

/** The agent says what it means to do. */
export const INTENTION = new Phrases(
  "i(?:'ll| will| plan to| intend to| would|'d| want to)(?! (?:wait|not|need|be))|i(?:'m| am) (?:going|about) to|^(?:\\S+ ){0,2}(?:plan|plano|piano|план)|(?:my|the|this) plan",
  'voy a|haría|je vais|ich werde|vou|ik ga|rencana|kế hoạch|计划|計[画劃]|계획',
);

/** The message holds work that is still to be done. */
export const PLAN = new Phrases(
  INTENTION.source,
  'propos(?:e|ed|al|ta|to|ition)|propon\\w+|propuest\\w+|recomm[ae]nd\\w*|recom[ie]+nd\\w+|i suggest|my suggestion|suggested|sugiero|sugiro|suggerisco|consiglio|empfehl\\w+|vorschlag',
  "(?:haven't|have not) (?:changed|touched|made|edited)|nothing (?:is |has been |was )?changed|files to (?:change|modify|create)",
  'предлага\\S+|рекоменд\\S+|rekomendasi|öneri\\w*|đề xuất|方案|建[议議]|推荐|提案|제안|추천',
);

/** Points to work that could be done, more loosely than a plan. */
export const REMEDY = new Phrases(
  '(?:the|a|one|simplest|easiest|best|quick) (?:fix|solution|approach|option)|^(?:fix|fixes|solution|options?)$|next(?: steps?| up|$)|we (?:can|could|should|need to)|i (?:can|could)|(?:should|needs to|has to|must) be \\w+ed',
  'solución|solução|soluzione|opci[oó]n\\w*|opç\\w+|(?:próximos?|siguientes?) pas+os?|prossim[oi] pass[oi]|hay que|habría que|podemos|puedo|posso|il faut',
  'решение|нужно|можно|вариант\\S*|下一步|修复|我(?:继续|可以|会|将)',
);

export const FINISHED = new Phrases(
  "^(?:(?:all )?done|fixed|added|updated|created|changed|removed|implemented|listo|hecho|pronto|feito|fatto|готово|已)|i(?:'ve| have) (?!review|check|look|analy|identif|examin)\\w+ed|(?:is|are) now",
);

/** The offer goes beyond what was asked. */
export const FURTHER = new Phrases(
  "also|as well|too$|additionally|follow up|while i(?:'m| am) (?:at it|here|there)|también|además|também|anche|inoltre|aussi|également|auch|außerdem",
  'также|ещё|заодно|juga|ayrıca|也|还可以|顺便|追加で|추가로',
  'explain|elaborate|clarify|summari[sz]e|walk (?:you )?through|(?:go|dig|dive) (?:deeper|into more)|expliqu?\\w+|spieg\\w+|объясн\\S+|解释',
);

/** The request is to go on with what was asked. */
export const GOING_ON = new Phrases(
  'continue|go on|carry on|keep going|^(?:shall|should|may|can) (?:i|we) (?:proceed|go ahead|start|begin)|^proceed|with (?:the )?(?:implementation|plan)|implement (?:the|this) plan',
  '(?:step|phase|part|stage|batch|task|paso|passo|fase|etapa|étape|шаг\\S?|этап\\S?) \\d+|the (?:rest|remaining)|next (?:phase|batch|task)|as (?:you )?(?:asked|requested|planned)',
  'contin[uú]\\w+|sig[ao]|proced[oa]|prossig\\w+|weiter\\w*|fortfahren|продолж\\S+|lanjut\\w*|devam|tiếp tục|继续|続け|계속',
);

/** The request is to carry out what the message laid out. */
export const STARTING = new Phrases(
  'proceed|go ahead|start|begin|(?:implement|aplic|apliqu|appli[cq]|ejecut|execut|proced)\\w*|apply|(?:make|do) (?:it|that|this|these|those|the)|hag[ao]|faça|faccia|примен\\S+|реализ\\S+|внес\\S+',
);

/** Puts the work as a favour, which the user may well not want. */
export const BY_YOUR_WISH = new Phrases(
  'want|like|quier[ea]s?|querés|quer|quiser|vuoi|veux|voulez|möchte\\w*|willst|хо[тч]\\S+|isterse\\w+|ister|mau|ingin|muốn|需要|원하',
);

/** Something is wrong, and to mend it is most likely the task. */
export const FAULT = new Phrases(
  'bugs?|fix\\w*|errors?|fail\\w*|cause[ds]?|problems?|issues?|wrong|typos?|problemas?|errores|erros?|causa|arregl\\w+|corr[ie]g\\w+|corrij\\w+|erreur|problème|fehler|ошибк\\S+|проблем\\S+|исправ\\S+|问题|错误|修复',
);

/** Trouble that is over, or that the task did not cause. */
export const UNRELATED = new Phrases(
  'unrelated|pre ?existing|already|no longer|was|were|fixed|preexistente\\w*',
);
