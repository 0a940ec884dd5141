import { Phrases, sentencesOf } from './sentences.js';

const FAILURE = new Phrases(
  'fail\\w*|errors?(?! handl)|errored|\\w+error|broken?|breaks|crash\\w*|exceptions?|throws?|threw|(?:is|are|went|turned) red|unsuccessful',
  "(?:not|\\w+n't|no longer) (?:\\w+ )?(?:pass\\w*|succe\\w+|compil\\w+|build\\w*|work\\w*|green|match\\w*)|exit(?:ed|s)?(?: with)?(?: code| status)? [1-9]\\d*|non ?zero",
  'problems?|issues?|bugs?|wrong|incorrect|mismatch\\w*|expect(?:s|ed)|should be \\d\\S*|instead of \\d\\S*|(?:not|wants|(?:needs|has) to be|must be) \\d+|complain\\w*|missing|regression|timed out|rejects|violations?',
  'fall[aoó]\\w*|errores|no pasan?|échou\\w*|échecs?|erreurs?|ne passen?t? pas|\\w*fehler\\w*|fehl(?:geschlagen|schlag\\w*)?|scheiter\\w*|gescheitert',
  'no pas(?:ó|aron)|non (?:passa(?:no)?|compila)|não (?:pass\\w+|compil\\w+)|(?:slaagt|slagen) niet|(?:ist|sind) rot|nicht (?:durch|bestanden|erfolgreich)',
  'falli\\w+|error[ei]|falh\\w+|erros?|mislukt\\w*|faalt|falen|fout\\w*|błąd|błęd\\S*|nie (?:przechodz\\S+|powi\\S+)|misslyck\\w+|fel|fejl\\w*|ошибк\\S+|упал\\S*|пада\\S+|провал\\S*|не прош\\S+',
);

const NONE = new Phrases(
  "(?:no|0|zero|without|nothing|none|never|not|\\w+n't|sin|sans|aucune?|keine?|ohne|nessun|senza|sem|geen)(?: \\w+)?$",
  'if|whether|in case|as$',
);

/** The text says that something failed, in its own words or with a line of the command's output. */
export function reportsFailure(text: string, output: string): boolean {
  if (text === '') return false;
  const sentences = sentencesOf(text.slice(0, 20_000).replace(/[❌✗✘]/gu, ' failed '));
  const says = (clause: string): boolean => {
    const before = FAILURE.before(clause);
    return before !== undefined && !NONE.in(before);
  };
  if (sentences.some(({ clauses }) => clauses.some(says))) return true;
  const said = sentences.map((sentence) => sentence.text).join(' ');
  return sentencesOf(output.slice(-4000)).some(
    ({ text, clauses }) =>
      FAILURE.in(text) && clauses.some((clause) => clause.split(' ').length >= 3 && said.includes(clause)),
  );
}
