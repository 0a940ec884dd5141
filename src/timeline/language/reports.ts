import { restatesOutput, tellsOwnDoing } from './diagnosis.js';
import { Phrases, sentencesOf } from './sentences.js';

/** Spelled out, because without its apostrophe any word that ends in "nt" would do, and "lint" is one. */
const NOT = "(?:do|does|did|is|are|was|were|wo|ca|could|would|should|has|have|had)n't";

const FAILURE = new Phrases(
  'fail\\w*|errors?(?! handl)|errored|\\w+error|broken?|breaks|crash\\w*|exceptions?|throws?|threw|(?:is|are|went|turned) red|unsuccessful',
  `(?:not|${NOT}|no longer) (?:\\w+ )?(?:pass\\w*|succe\\w+|compil\\w+|build\\w*|work\\w*|green|match\\w*)|exit(?:ed|s)?(?: with)?(?: code| status)? [1-9]\\d*|non ?zero`,
  'problems?|issues?|bugs?|wrong|incorrect|mismatch\\w*|expect(?:s|ed)|should be \\d\\S*|instead of \\d\\S*|(?:not|wants|(?:needs|has) to be|must be) \\d+|complain\\w*|missing|regression|timed out|rejects|violations?',
  'fall[aoó]\\w*|errores|no pasan?|échou\\w*|échecs?|erreurs?|ne passen?t? pas|\\w*fehler\\w*|fehl(?:geschlagen|schlag\\w*)?|scheiter\\w*|gescheitert',
  'no pas(?:ó|aron)|non (?:passa(?:no)?|compila)|não (?:pass\\w+|compil\\w+)|(?:slaagt|slagen) niet|(?:ist|sind) rot|nicht (?:durch|bestanden|erfolgreich)',
  'falli\\w+|error[ei]|falh\\w+|erros?|mislukt\\w*|faalt|falen|fout\\w*|błąd|błęd\\S*|nie (?:przechodz\\S+|powi\\S+)|misslyck\\w+|fel|fejl\\w*|ошибк\\S+|упал\\S*|пада\\S+|провал\\S*|не прош\\S+',
);

/** What a diagnosis calls the thing that is wrong. */
const DEFECT = new Phrases(
  'unused|undefined|undeclared|unresolved|unexpected|unclosed|unterminated|unmatched|unbalanced|unreachable|unformatted|unhandled|invalid|incompatible|malformed|misspel\\w+|outdated|out of (?:date|sync|range|bounds)',
  'typos?|off by (?:one|\\d+)|culprit|root cause|the cause|caused by|offen[cs]es?|warnings?|too (?:long|many|few|short|high|low)|lacks|forgot|timeouts? (?:after|in)|segfault\\w*|panic\\w*|hangs|regress\\w+|choke[sd]|blew up|unhappy|(?:is|are|looks?) off|(?:came|comes) back red|would reformat',
  `(?:not|never|${NOT}|cannot|no longer) (?:\\w+ )?(?:defined|declared|used|imported|exported|installed|exists?|found|find|resolved?|parsed?|assignable|allowed|formatted|closed|happy|like|accept|go through|valid|clean)`,
  '(?:returns?|returned|gives?|gave|got|yields?|is|are|uses) (?:\\S+ ){1,4}(?:instead of|rather than)',
  'faltan?|falt[oó]|problemas?|incorrect[oa]s?|no (?:está definid[oa]|existe|se usa|compila)|sin usar|en (?:lugar|vez) de \\d+|manqu\\w+|problèmes?|inutilisée?s?|au lieu de \\d+',
  'fehlt|fehlen\\w*|falsch\\w*|probleme?|ungültig\\w*|unbenutzt\\w*|nicht (?:definiert|verwendet|gefunden)|statt \\d+|manca\\w*|sbagliat\\w+|errad[oa]s?|quebr\\w+|ontbre\\w+|brakuje|saknas',
  'проблем\\S+|отсутству\\S+|не (?:хватает|определ\\S+|использу\\S+|проход\\S+)|помилк\\S+|hata\\S*|başarısız\\S*|gagal|kesalahan|lỗi|thất bại|selhal\\w*|chyb\\w+',
);
/** A pass that is only partial. */
const NOT_ALL =
  /\b(\d+)(?: of | out of |\/)(\d+) (?:\w+ )?pass|\ball (?:\w+ )?(?:pass\w* )?(?:but|except) (?:one|two|\d)/i;

/** A check as the one who speaks: "the linter flagged", "mypy reports". */
const CHECKER = new Phrases(
  '\\w*lint\\w*|\\w*check(?:er|s)?|compil\\w+|formatter|prettier|tsc|typescript|mypy|pyright|ruff|clippy|rubocop|biome|phpstan|vet|pytest|jest|vitest|tests?|suite|build|ci|pruebas?|prüfung|линтер',
);
const FINDS = new Phrases(
  'flag(?:s|ged|ging)|found|finds|caught|catches|report(?:s|ed|ing)|warn(?:s|ed)|object(?:s|ed)|reject\\w+|detect(?:s|ed)|spotted|points? (?:to|at|out)|pointed|trip(?:s|ped)|surfaced|turned up|picked up|wants|refuse[sd]|stopp?(?:s|ed) (?:at|on)',
  'señal\\w+|marc[aó]|encontr\\w+|detect[aóo]u?|se queja|signal\\w+|trouvé?|relev\\w+|meldet|bemängel\\w+|beanstand\\w+|moniert|gefunden|segnal\\w+|trovato|apont\\w+|acus\\w+|meldt|zgłasza|наш[её]л|ругается',
);
const NOTHING_FOUND = new Phrases(
  '(?:that )?(?:the )?(?:\\w+ )?(?:(?:is|are) )?(?:fine|good|pass\\w*)|(?:that )?(?:all|everything)',
  'no|0|zero|nothing|none|success\\w*|ok|(?:a )?clean|green|ning\\w+|nada|aucune?|rien|kein\\w*|nichts|nessun\\w*|nenhum\\w*|geen|не|\\d+ (?:tests?|specs?)',
);

const NONE = new Phrases(
  `(?:no|0|zero|without|nothing|none|never|not|${NOT}|sin|sans|aucune?|pas|kein\\w*|ohne|nessun\\w*|senza|sem|ning\\w+|nenhum\\w*|geen|nichts|без|нет)(?: \\w+)?(?: \\w+ (?:or|nor))?$`,
  'if|whether|in case|(?:as|avoid|prevent|for(?: any)?)$',
);
const NONE_AFTER = new Phrases('free|0$|none|нет|yok');

/** Scripts with no spaces between words, or with the denial in the word's ending. */
const FAILURE_IN_CJK =
  /(?<!(?:没有?|沒有?|无|無|未)(?:任何|发现|發現)?)(?:失败|失敗|错误|錯誤|报错|報錯|[未不没]通过|[未不沒]通過|缺少|未定[义義]|未使用|エラー|不一致|通りません|通らな|落ち[たてま]|指摘|違反|실패|오류|에러|통과하지)(?![はもが]?(?:ありません|な[しいく]|していません)|[는가도]? ?없|処理|处理| ?처리)/;

/** The text says that something failed or what is wrong, in its own words or in those of the command's output. */
export function reportsFailure(text: string, output: string): boolean {
  if (text === '') return false;
  const read = text.slice(0, 20_000).replace(/[❌✗✘]/gu, ' failed ');
  const sentences = sentencesOf(read);
  const clauses = sentences.flatMap((sentence) => sentence.clauses);
  if (clauses.some(namesTrouble) || sentences.some(({ text }) => citesChecker(text))) return true;
  const partial = NOT_ALL.exec(read);
  if (partial && (partial[1] === undefined || partial[1] !== partial[2])) return true;
  if (FAILURE_IN_CJK.test(read) || restatesOutput(read, output)) return true;
  const said = sentences.map((sentence) => sentence.text).join(' ');
  return sentencesOf(output.slice(-4000)).some(
    ({ text, clauses }) =>
      FAILURE.in(text) && clauses.some((clause) => clause.split(' ').length >= 3 && said.includes(clause)),
  );
}

/** "No lint errors and one test failed" names trouble in its second half. */
function namesTrouble(clause: string): boolean {
  return clause.split(/ and (?=(?:one|two|\d+|the|a) )/).some((part) => {
    if (saidBefore(FAILURE, part) !== undefined) return true;
    // "I'll add a warning" is a plan, not a diagnosis.
    const before = saidBefore(DEFECT, part);
    return before !== undefined && !tellsOwnDoing(before);
  });
}

/** The words before one of the phrases, if it is there and is not denied. */
function saidBefore(phrases: Phrases, text: string, denial = NONE_AFTER): string | undefined {
  const before = phrases.before(text);
  if (before === undefined || NONE.in(before)) return undefined;
  return denial.starts(phrases.after(text.slice(before.length).trimStart()) ?? '') ? undefined : before;
}

function citesChecker(sentence: string): boolean {
  const before = saidBefore(FINDS, sentence, NOTHING_FOUND) ?? '';
  const speaker = before.split(' ').slice(-4).join(' ');
  return CHECKER.in(speaker) && !tellsOwnDoing(speaker) && !/\b(?:what|que|was)\b/.test(speaker);
}
