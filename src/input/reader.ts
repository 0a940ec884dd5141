import type * as z from 'zod';
import { formOf } from './fields.js';
import { MAX_ITEMS, MAX_VALUES, moreThan } from './limits.js';
import type { Problem } from './problem.js';
import { explainIssue, readScalar } from './scalars.js';
import { chooseOption, expandShorthand, fieldsOf, itemsOf, parentOf, unwrap } from './shapes.js';
import { fold, nearMiss } from './suggestion.js';
import {
  asSentence,
  describeWritten,
  type Entry,
  isEmpty,
  plainValue,
  quote,
  type Written,
} from './written.js';

/** The lines of a container's keys or items, and under `START` its own. */
type Lines = Map<string | number | symbol, number>;
const START = Symbol('start');

/**
 * Reads what a user wrote by a schema of clean values, and collects every problem of one source with its line.
 * A part that is wrong is reported and left out, so that the rest can still be checked.
 */
export class Reader {
  readonly errors: Problem[] = [];
  readonly warnings: Problem[] = [];
  private readonly lines = new WeakMap<object, Lines>();
  private values = 0;

  /** For messages, `spell` gives a schema's key as users write it, and `label` makes that a sentence's subject. */
  constructor(
    readonly file: string,
    private readonly wording: { spell?: (key: string) => string; label?: (key: string) => string } = {},
  ) {}

  error(line: number, message: string): undefined {
    this.errors.push({ file: this.file, line, message });
  }

  warn(line: number, message: string): undefined {
    this.warnings.push({ file: this.file, line, message });
  }

  /** Counts values that are about to be made, which can be far more than were written. False past the limit. */
  mayMake(count: number, line: number): boolean {
    const wasWithin = this.values <= MAX_VALUES;
    this.values += count;
    if (this.values <= MAX_VALUES) return true;
    const what = moreThan(MAX_VALUES, 'values');
    if (wasWithin) this.error(line, `With shared keys copied into each case, the file has ${what}.`);
    return false;
  }

  /** The line of a key or an item of something that `read` returned. */
  lineOf<Container extends object>(container: Container, key: keyof Container & (string | number)): number {
    const lines = this.lines.get(container);
    return lines?.get(key) ?? lines?.get(START) ?? 1;
  }

  read<Schema extends z.ZodType>(schema: Schema, written: Written, name = ''): z.infer<Schema> | undefined {
    return this.value(schema, written, name) as z.infer<Schema> | undefined;
  }

  private value(wrapped: z.core.$ZodType, written: Written, name: string): unknown {
    const schema = unwrap(wrapped);
    const errors = this.errors.length;
    let value: unknown;
    switch (schema.type) {
      case 'union':
        value = this.value(chooseOption(schema as z.ZodUnion, written), written, name);
        break;
      case 'object':
        value = this.object(schema as z.ZodObject, written, name);
        break;
      case 'array':
        value = this.list(schema as z.ZodArray, written, name);
        break;
      case 'record':
        value = this.record(schema as z.ZodRecord, written, name);
        break;
      case 'unknown':
        return formOf(schema) === 'written' ? written : plainValue(written);
      default:
        return this.scalar(schema, formOf(schema) === 'sentence' ? asSentence(written) : written, name);
    }
    if (!schema.def.checks?.length || this.errors.length > errors) return value;
    const issue = schema.safeParse(value).error?.issues[0];
    return issue ? this.error(written.line, `${this.label(name)} ${explainIssue(issue, '')}`) : value;
  }

  private scalar(schema: z.ZodType, written: Written, name: string): unknown {
    if (written.kind !== 'scalar') {
      const due = schema.type === 'string' ? 'text' : 'a single value';
      const hint = due === 'text' ? ' Put text that holds ": " or starts with "[" or "{" in quotes.' : '';
      return this.error(
        written.line,
        `${this.label(name)} must be ${due}, not ${describeWritten(written)}.${hint}`,
      );
    }
    const reading = readScalar(schema, written);
    if ('error' in reading) return this.error(written.line, `${this.label(name)} ${reading.error}`);
    if (reading.warning) this.warn(written.line, `${this.label(name)} ${reading.warning}`);
    return reading.value;
  }

  private list(schema: z.ZodArray, written: Written, name: string): unknown[] {
    const element = unwrap(schema.element);
    const values: unknown[] = [];
    const lines = this.track(values, written);
    let count = 0;
    for (const item of itemsOf(written, element)) {
      if (++count > MAX_ITEMS)
        this.error(item.line, `${this.label(name)} has ${moreThan(MAX_ITEMS, 'items')}.`);
      if (count > MAX_ITEMS || !this.mayMake(1, item.line)) break;
      const value = isEmpty(item) && !isText(element, item) ? undefined : this.value(element, item, name);
      if (value !== undefined) lines.set(values.push(value) - 1, item.line);
    }
    return values;
  }

  private record(schema: z.ZodRecord, written: Written, name: string): unknown {
    if (written.kind !== 'map') return this.notKeys(written, name);
    const values = {};
    const lines = this.track(values, written);
    for (const { key: text, line, value: item, inherited } of written.entries) {
      const key = this.value(schema.keyType, { kind: 'scalar', line, value: text, text }, name);
      if (typeof key !== 'string' || (inherited && lines.has(key))) continue;
      if (lines.has(key)) this.repeated(text, line, lines.get(key));
      lines.set(key, line);
      const value = this.value(schema.valueType, item, `${name}.${key}`);
      // An assignment would not do for the key `__proto__`.
      const property = { value, enumerable: true, writable: true, configurable: true };
      if (value !== undefined) Object.defineProperty(values, key, property);
    }
    return values;
  }

  private object(schema: z.ZodObject, given: Written, name: string): unknown {
    let written: Written | undefined = given;
    if (isEmpty(given)) written = { kind: 'map', line: given.line, entries: [] };
    else if (given.kind === 'scalar') written = expandShorthand(schema, given);
    if (written?.kind !== 'map') return this.notKeys(given, name);

    const { names, required, defaulted } = fieldsOf(schema);
    const values: Record<string, unknown> = {};
    const lines = this.track(values, written);
    const reported = new Set<string | undefined>();
    for (const entry of written.entries) {
      const key = names.get(fold(entry.key));
      if (key === undefined) reported.add(this.unknownKey(entry, schema, name));
      else if (lines.has(key)) {
        if (!entry.inherited) this.repeated(entry.key, entry.line, lines.get(key));
      } else {
        lines.set(key, entry.line);
        if (isUnset(entry.value, schema.shape[key], required.includes(key))) continue;
        const value = this.value(schema.shape[key], entry.value, name ? `${name}.${key}` : key);
        if (value === undefined) reported.add(key);
        else values[key] = value;
      }
    }
    for (const key of defaulted) values[key] ??= schema.shape[key].def.defaultValue;
    const missing = required.filter((key) => values[key] === undefined);
    for (const key of missing) {
      if (!reported.has(key)) this.error(written.line, `${this.label(name)} needs the key "${key}".`);
    }
    return missing.length > 0 ? undefined : values;
  }

  /** Returns the key that was probably meant. */
  private unknownKey({ key, line, anchored }: Entry, schema: z.ZodObject, name: string): string | undefined {
    if (schema.def.catchall || key === '$schema') return undefined;
    const unknown = `Unknown key ${quote(key)}${name && ` in ${this.label(name)}`}`;
    const likely = nearMiss(key, Object.keys(schema.shape));
    const parent = parentOf(key, schema);
    if (likely) this.error(line, `${unknown}. Did you mean "${this.wording.spell?.(likely) ?? likely}"?`);
    else if (parent) this.warn(line, `${unknown}: it is not checked. It belongs under "${parent}".`);
    else if (!anchored) this.warn(line, `${unknown}: it is not checked and has no effect.`);
    return likely;
  }

  private label(name: string): string {
    const { spell, label = quote } = this.wording;
    return label(spell?.(name) ?? name);
  }

  private repeated(key: string, line: number, first: number | undefined): void {
    this.error(
      line,
      `The key ${quote(key)} is given twice: here and, in another spelling, on line ${first}.`,
    );
  }

  private notKeys(written: Written, name: string): undefined {
    const subject = name ? this.label(name) : 'The file';
    return this.error(written.line, `${subject} must be a map of keys, not ${describeWritten(written)}.`);
  }

  private track(container: object, { line }: Written): Lines {
    const lines: Lines = new Map([[START, line]]);
    this.lines.set(container, lines);
    return lines;
  }
}

/** In a list of texts, such as what a file must not contain, `null` is a word like any other. */
function isText(schema: z.ZodType, written: Written): boolean {
  return (
    schema.type === 'string' && !formOf(schema) && written.kind === 'scalar' && /^null$/i.test(written.text)
  );
}

/** An empty key is an absent one. So is `""`, unless empty text is a value there. */
function isUnset(written: Written, schema: z.ZodType, required: boolean): boolean {
  if (isEmpty(written)) return true;
  return !required && written.kind === 'scalar' && !written.text.trim() && !schema.safeParse('').success;
}
