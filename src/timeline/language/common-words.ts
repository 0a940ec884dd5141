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

export const QUESTION_WORD = new Phrases(
  "what|what's|which|where|when|who|whom|whose|why|how|(?<!est ce )qué(?= (?!je|j\\w))|cuál(?:es)?|dónde|cuándo|cómo|quién",
  'quel(?:le)?s?|quoi|lequel|comment(?= (?:dois|puis|veux|voulez))|pourquoi|welche[mnrs]?|was(?= (?:soll|darf|kann|möchte\\w*))',
  'wo|wohin|wie|warum|quale|quali|dove|cosa|qual|onde|welke?|wat|waar|hoe|któr\\w+|jak\\w*|gdzie|vilke[nt]|vad',
  'hvilke[nt]|как(?:ой|ую|ое|ие)?|что|где|куда',
);
