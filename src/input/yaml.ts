import type { Node, YAMLError, YAMLMap } from 'yaml';
import { Composer, isAlias, isMap, isScalar, isSeq, LineCounter } from 'yaml';
import { MAX_PROBLEMS, moreThan } from './limits.js';
import { type Entry, isEmpty, quote, type Written } from './written.js';
import { MAX_NESTING, Refusal, TOO_DEEP, tokensOf } from './yaml-tokens.js';

export const MAX_ALIASES = 50_000;
export const MAX_EXPANDED_BYTES = 64 * 2 ** 20;
/** What a value counts for beside its text, so that many small ones reach the limit too. */
const BYTES_PER_VALUE = 32;

type Report = (line: number, message: string) => void;

/** The documents of a YAML or JSON text, with aliases and merge keys resolved. Empty and broken ones are left out. */
export function parseDocuments(text: string, report: Report): Written[] {
  const counter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, counter.linePos(offset).line);
  const tree = new TreeBuilder(lineAt, report);
  const documents: Written[] = [];
  const end = text.trimEnd().length;
  let broken = 0;
  try {
    for (const document of newComposer().compose(tokensOf(text, counter), true, text.length)) {
      // Errors after the first are mostly its echoes.
      const error = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
      if (error) report(lineAt(Math.min(error.pos[0], end)), explain(error, text));
      else documents.push(tree.build(document.contents, 1).written);
      if (error && ++broken > MAX_PROBLEMS)
        throw new Refusal(
          lineAt(document.range[0]),
          `The file has ${moreThan(MAX_PROBLEMS, 'broken documents')}.`,
        );
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(error.line, error.message);
    return [];
  }
  return documents.filter((document) => !isEmpty(document));
}

const MAX_FAULTS_IN_DOCUMENT = 20;

interface ComposerFaults {
  errors: unknown[];
  warnings: unknown[];
  onError(source: unknown, code: string, message: string, isWarning?: boolean): void;
}

function newComposer(): Composer {
  // The library's own search for repeated keys is quadratic, and names only one of the two lines.
  const composer = new Composer({ uniqueKeys: false, merge: false, schema: 'core', resolveKnownTags: false });
  // It keeps an `Error` with a stack for each fault, of which one text can hold millions, and has no option for that.
  const faults = composer as unknown as ComposerFaults;
  const keep = faults.onError;
  faults.onError = (source, code, message, isWarning): void => {
    if ((isWarning ? faults.warnings : faults.errors).length < MAX_FAULTS_IN_DOCUMENT)
      keep(source, code, message, isWarning);
  };
  return composer;
}

const HINTS: Partial<Record<YAMLError['code'], string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'Put text that holds ": " in quotes, or check the indentation.',
  BAD_DQ_ESCAPE: 'Inside double quotes a backslash starts an escape: use single quotes.',
  BAD_SCALAR_START: 'Put the text in quotes.',
  TAG_RESOLVE_FAILED: 'Put text that starts with "!" in quotes.',
};

/** Causes that show in the line itself, which the parser's own words would hide. */
const CAUSES: [RegExp, string][] = [
  [/^ *\t/, 'a tab is used as indentation. Use spaces.'],
  [/^(<{7} |={7}$|>{7} )/, 'the file holds the markers of a merge conflict.'],
  [/^ *```/, 'remove the Markdown fence (```) around it.'],
  [/^ *\xa0|[:-]\xa0/, 'a no-break space stands where a space is due. Type the spaces of this line again.'],
];

function explain({ code, message, pos }: YAMLError, text: string): string {
  const start = text.lastIndexOf('\n', pos[0]) + 1;
  const [line = ''] = text.slice(start, start + 200).split('\n');
  const cause = CAUSES.find(([sign]) => sign.test(line))?.[1];
  return `Invalid YAML: ${cause ?? `${message.slice(0, 200).replace(/\s+/g, ' ')}. ${HINTS[code] ?? ''}`}`.trimEnd();
}

interface Measured {
  written: Written;
  bytes: number;
  height: number;
}

/** An alias shares its anchor's tree, and counts for its whole size. */
class TreeBuilder {
  private readonly anchors = new Map<string, Measured>();
  private aliases = 0;
  private bytes = 0;

  constructor(
    private readonly lineAt: (offset: number) => number,
    private readonly report: Report,
  ) {}

  build(value: unknown, parentLine: number): Measured {
    const node = value as Node | null;
    const line = node?.range ? this.lineAt(node.range[0]) : parentLine;
    if (isAlias(node)) return this.follow(node.source, line);
    const before = this.bytes;
    let height = 0;
    const child = (item: unknown, itemLine: number): Written => {
      const measured = this.build(item, itemLine);
      height = Math.max(height, measured.height + 1);
      return measured.written;
    };
    let written: Written;
    if (isMap(node)) written = { kind: 'map', line, entries: this.entries(node, line, child) };
    else if (isSeq(node))
      written = { kind: 'list', line, items: node.items.map((item) => child(item, line)) };
    else if (isScalar(node)) {
      written = { kind: 'scalar', line, value: node.value as string, text: node.source ?? '' };
    } else written = { kind: 'scalar', line, value: null, text: '' };
    if (height > MAX_NESTING) throw new Refusal(line, TOO_DEEP);
    this.count(BYTES_PER_VALUE + (written.kind === 'scalar' ? written.text.length : 0), line);
    const measured = { written, height, bytes: this.bytes - before };
    if (node?.anchor) this.anchors.set(node.anchor, measured);
    return measured;
  }

  private follow(name: string, line: number): Measured {
    const target = this.anchors.get(name);
    if (!target) {
      const hint = 'If it is text or a glob, put it in quotes.';
      throw new Refusal(line, `The alias ${quote(`*${name}`)} has no complete anchor before it. ${hint}`);
    }
    if (++this.aliases > MAX_ALIASES)
      throw new Refusal(line, `The file has more than ${MAX_ALIASES} aliases.`);
    this.count(target.bytes, line);
    return target;
  }

  private count(bytes: number, line: number): void {
    this.bytes += bytes;
    if (this.bytes <= MAX_EXPANDED_BYTES) return;
    throw new Refusal(
      line,
      `With its aliases expanded, the file is over ${MAX_EXPANDED_BYTES / 2 ** 20} MiB.`,
    );
  }

  private entries(map: YAMLMap, mapLine: number, child: (item: unknown, line: number) => Written): Entry[] {
    const entries = new Map<string, Entry>();
    const merged: Written[] = [];
    for (const pair of map.items) {
      const key = child(pair.key, mapLine);
      const anchorsBefore = this.anchors.size;
      const value = child(pair.value, key.line);
      const first = key.kind === 'scalar' ? entries.get(key.text) : undefined;
      if (key.kind !== 'scalar') {
        this.report(key.line, 'A key must be text. Put a value that starts with "{" or "[" in quotes.');
      } else if (key.text.startsWith('\xa0')) {
        this.report(key.line, 'A no-break space is used as indentation. Type the spaces of this line again.');
      } else if (key.text === '<<') merged.push(...(value.kind === 'list' ? value.items : [value]));
      else if (first) {
        this.report(key.line, `The key ${quote(key.text)} is given twice: here and on line ${first.line}.`);
      } else {
        const anchored = this.anchors.size > anchorsBefore;
        entries.set(key.text, { key: key.text, line: key.line, value, anchored });
      }
    }
    for (const source of merged) {
      if (source.kind !== 'map') this.report(source.line, 'The merge key "<<" takes a map of keys.');
      for (const entry of source.kind === 'map' ? source.entries : []) {
        if (!entries.has(entry.key)) entries.set(entry.key, { ...entry, inherited: true });
      }
    }
    return [...entries.values()];
  }
}
