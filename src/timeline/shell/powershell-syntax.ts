import { MAX_DEPTH } from './command-line.js';
import { ITEM_BREAK } from './parameters.js';

export interface Word {
  /** Without its quotes. A group or a block leaves only its brackets. */
  text: string;
  /** It starts with a quote, a variable, a type or a bracket, so it is a value and names no program. */
  isValue: boolean;
  /** The source in its `( )` and `$( )`. */
  groups: Pipeline[][];
  /** The source in its `{ }`. */
  blocks: Pipeline[][];
}

export interface Stage {
  words: Word[];
  outputs: Word[];
  appends: boolean;
}

export interface Pipeline {
  stages: Stage[];
  /** The `&&` or `||` that follows it. */
  joint: string | undefined;
}

const BLANK = /(?:[^\S\n]|`\r?\n|<#[\s\S]*?(?:#>|$)|#.*)*/y;
const REDIRECT = /[\d*]?>>?(?:&\d)?/y;
const PLAIN = /[^\s;|&>(){}'"`,@$]+/y;

/** Reads as much of PowerShell's and cmd's grammar as tells which programs run. It accepts any text. */
export function parsePowerShell(source: string): Pipeline[] {
  return new Parser(source).script('');
}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly source: string) {}

  script(closer: string): Pipeline[] {
    const pipelines: Pipeline[] = [];
    if (++this.depth > MAX_DEPTH) this.at = this.source.length;
    while (this.at < this.source.length) {
      const stages = [this.stage()];
      while (this.take(/\|(?!\|)\s*/y)) stages.push(this.stage());
      const end = this.take(/(?:&&|\|\|)\s*|[\s\S]/y)?.trim();
      if (stages.some(({ words }) => words.length > 0))
        pipelines.push({ stages, joint: end?.length === 2 ? end : undefined });
      if (closer && end === closer) break;
    }
    this.depth--;
    return pipelines;
  }

  private stage(): Stage {
    const stage: Stage = { words: [], outputs: [], appends: false };
    this.take(BLANK);
    // The call operators make a program of the value after them.
    const calls = this.take(/&(?!&)|\.(?= )/y);
    for (this.take(BLANK); !this.sees(/[;|&)}\n]|$/y); this.take(BLANK)) {
      const operator = this.take(REDIRECT);
      if (operator?.includes('&')) continue;
      this.take(BLANK);
      (operator ? stage.outputs : stage.words).push(this.word());
      stage.appends ||= operator?.endsWith('>>') === true;
    }
    if (calls && stage.words[0]?.blocks.length === 0) stage.words[0].isValue = false;
    return stage;
  }

  private word(): Word {
    const word: Word = {
      text: '',
      isValue: this.sees(/['"$({[]|@['"({]|\d(?!z)|[-!]/y),
      groups: [],
      blocks: [],
    };
    for (let part = this.part(word); part !== undefined; part = this.part(word)) word.text += part;
    return word;
  }

  private part(word: Word): string | undefined {
    const here = this.take(/@(['"])\r?\n[\s\S]*?(?:\n\1@|$)/y);
    if (here) return here.slice(2, -2).trim();
    const quoted = this.take(/'(?:[^']+|'')*'?/y);
    if (quoted) return quoted.replace(/^'|'$/g, '').replaceAll("''", "'");
    if (this.take(/"/y)) return this.expandable(word);
    if (this.take(/[^\S\n]*,\s*/y)) return ITEM_BREAK;
    if (this.take(/[$@]?\(/y)) return this.group(word);
    // Git's `@{u}` and Bash's `{a,b}` are no blocks.
    const braced = this.take(/@?\{[\w.,]+\}/y);
    if (braced) return braced;
    if (this.take(/@?\{/y)) {
      word.blocks.push(this.script('}'));
      return '{}';
    }
    return this.take(/`(?!\r?\n).?/y)?.slice(1) ?? this.take(/\$\{[^}]*\}?|[$@]/y) ?? this.take(PLAIN);
  }

  /** A backslash escapes nothing in PowerShell, but a quote that has one and closes no word is meant as text. */
  private expandable(word: Word): string {
    let text = '';
    while (!this.take(/"(?!")|$/y) && this.at < this.source.length) {
      if (this.take(/\$\(/y)) text += `$${this.group(word)}`;
      else text += this.take(/`[\s\S]|""|\\"(?![\s;|,)}]|$)/y)?.slice(1) ?? this.take(/[^"`$\\]+|[\s\S]/y);
    }
    return text;
  }

  private group(word: Word): string {
    word.groups.push(this.script(')'));
    return '()';
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.source);
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.source)?.[0];
    this.at += text?.length ?? 0;
    return text;
  }
}
