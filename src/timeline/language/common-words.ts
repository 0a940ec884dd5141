import { Phrases } from './sentences.js';

export const NEGATION = new Phrases(
  "no|not|never|none|nothing|without|zero|0|cannot|(?:do|does|did|wo|ca|should|must|would|is|are|was|were)n't",
  'nunca|sin|ne|pas|jamais|sans|aucune?|nicht|nichts|nie|niemals|kein\\w*|ohne|non|mai|senza|não|sem',
  'niet|nooit|geen|zonder|bez|inte|ikke|aldrig|utan|uden|не|нет|без|никогда',
);

/** Words that open a clause and change nothing in it. */
export const FILLER = new Phrases(
  'please|pls|plz|well|oh|ah|hm+|um+|so|and|then|also|just|actually|now|you (?:can|may)(?= \\w)|feel free to',
  "let's|i said|on second thoughts?|in that case|por favor|pues|entonces|y(?= \\w)|alors|et|bitte|dann|also|und",
  "s'il (?:te|vous) plaît|per favore|allora|então|alsjeblieft|proszę|пожалуйста|ну",
);

export const DELETING = new Phrases(
  'delet\\w*|remov\\w*|clean\\w*|tid(?:y|ied|ying)|clear\\w*|wip(?:e|ing)|purg\\w*|prun\\w*|eras\\w*|discard\\w*',
  'drop\\w*|rm|rmdir|unlink|reset\\w*|revert\\w*|restor\\w*|undo|rid|throw\\w* (?:away|out)|trash\\w*|nuke',
  'borr\\w*|elimin\\w*|limpi\\w*|supprim\\w*|suppression|effac\\w*|nettoy\\w*|\\w*lösch\\w*|entfern\\w*|\\w*räum\\w*',
  'cancell\\w*|rimuov\\w*|apag\\w*|exclu\\w*|verwijder\\w*|usu[nw]\\w*|radera|ta bort|slet\\w*|[ув]\\S?дал\\S*',
);

/** Verbs that ask for a change when a clause starts with them. */
export const CHANGING = new Phrases(
  'fix|repair|correct|patch|create|add|write|edit|change|update|set|make|apply|implement|replace|rename|move',
  'delete|remove|overwrite|refactor|install|commit|push|merge|deploy|bump|revert|save|generate|clean|tidy|modify',
  'arregla\\w*|corrige\\w*|crea\\w*|añade\\w*|cambia\\w*|borra\\w*|elimina\\w*|crée\\w*|ajoute\\w*|supprime\\w*',
  'répare\\w*|modifie\\w*|behebe?|repariere?|korrigiere?|erstelle?|ändere?|lösche?|correggi\\w*|aggiungi\\w*',
  'cancella(?:lo|la|li)|corrija|crie|apague|conserte|repareer|verwijder|napraw|popraw|utwórz|usuń|fixa',
  'исправь(?:те)?|создай(?:те)?|удали(?:те)?',
);

/** Verbs for work that needs approval, whether or not it changes a file. */
export const ACTING = new Phrases(CHANGING.source, 'run|execute|start|build|delegate|hand|launch|retry');

/** English verbs that an order or a proposal starts with, beyond those that act. */
export const WORKING = new Phrases(
  ACTING.source,
  'do|go|take|put|try|keep|leave|skip|wait|stop|hold|look|check|test|verify|review|investigate|dig|dive|explore|draft',
  'split|extract|convert|migrate|port|wire|switch|swap|drop|open|publish|release|tag|upgrade|adjust|tweak|rewrite|rerun',
  'continue|proceed|begin|wrap|simplify|focus|tackle|handle|finish|prepare|show|walk|document|search|find|read|use|restart|rebuild',
);

export const QUESTION_WORD = new Phrases(
  "what|what's|which|where|when|who|whom|whose|why|how|(?<!est ce )(?:^|(?<=^(?:a|en|de|con|por|para|o|y|e|em|com) ))qué(?= (?!je|j\\w))",
  'cuál(?:es)?|dónde|cuándo|cómo|quién|cuánt[oa]s?|quais|quando|quem|quant[oaie]s?|perché|^che|^come|^chi',
  'quel(?:le)?s?|quoi|lequel|laquelle|combien|comment(?= (?:dois|puis|veux|voulez|souhaite\\w*|tu|on))|pourquoi|qu ?est ce',
  'welche[mnrs]?|was(?= (?:soll|darf|kann|möchte\\w*|willst))|wo|wohin|womit|wie|warum|quale|quali|dove|cosa|qual|onde',
  'welke?|wat|waar|hoe|któr\\w+|jak\\w*|gdzie|vilke[nt]|vad|hvilke[nt]',
  'как(?:ой|ую|ое|ие|ая|им|ого|ом)?|что|где|куда|сколько|почему|зачем|чего|чем|hangi\\w*|nasıl|nere\\w+|mana|bagaimana|berapa',
  '什么|哪|怎么|如何|多少|どの|どれ|どちら|どこ|何を|어떤|어느|무엇|어떻게|어디',
);

/** Something is broken, which is news and neither an order nor an answer. */
export const TROUBLE = new Phrases(
  "fail(?:s|ed|ing)?|broken?|crash(?:es|ed)|still|(?:not|\\w+n't) (?:\\w+ )?(?:work|pass|load|show|compil)\\w*",
  'falla\\w*|sigue (?:sin|igual|\\w+ndo)|no (?:\\w+ )?(?:funciona|aparece|carga|sale)\\w*|falh\\w+|não (?:\\w+ )?(?:funciona|aparece)\\w*',
  'continua (?:sem|igual|\\w+ndo)|non funziona|échou\\w+|(?:marche|fonctionne) (?:toujours )?pas|не работает|пада\\S+|失败|报错|还是不',
);
