import * as z from 'zod';
import { formOf } from './fields.js';
import { choicesOf } from './scalars.js';
import { fold, respell } from './suggestion.js';
import { entryOf, type Written, type WrittenMap, type WrittenScalar, writtenFrom } from './written.js';

// What the reader needs to know of a schema's shape.

export function unwrap(schema: z.core.$ZodType): z.ZodType {
  const { type } = schema._zod.def;
  const wraps = type === 'optional' || type === 'default' || type === 'nullable' || type === 'lazy';
  return wraps ? unwrap((schema as z.ZodOptional).unwrap()) : (schema as z.ZodType);
}

interface Fields {
  /** Folded keys to their spelling in the schema. */
  names: Map<string, string>;
  required: string[];
  defaulted: string[];
}

const fieldsBySchema = new WeakMap<z.ZodObject, Fields>();

export function fieldsOf(schema: z.ZodObject): Fields {
  let fields = fieldsBySchema.get(schema);
  if (!fields) {
    const keys = Object.keys(schema.shape);
    const typeOf = (key: string): string => schema.shape[key]._zod.def.type;
    fields = {
      names: new Map(keys.map((key) => [fold(key), key])),
      required: keys.filter((key) => typeOf(key) !== 'optional' && typeOf(key) !== 'default'),
      defaulted: keys.filter((key) => typeOf(key) === 'default'),
    };
    fieldsBySchema.set(schema, fields);
  }
  return fields;
}

/** The field of `schema` that has `key` among its own, for a key that is indented too little. */
export function parentOf(key: string, schema: z.ZodObject): string | undefined {
  return Object.keys(schema.shape).find((field) => {
    const inner = unwrap(schema.shape[field]);
    return inner instanceof z.ZodObject && fieldsOf(inner).names.has(fold(key));
  });
}

/** A lone value where keys are due: it names a switch (`absent`) or fills the only required key. */
export function expandShorthand(schema: z.ZodObject, written: WrittenScalar): WrittenMap | undefined {
  const { names, required } = fieldsOf(schema);
  const { line } = written;
  const named = names.get(fold(written.text));
  if (required.length === 0 && named && unwrap(schema.shape[named]) instanceof z.ZodBoolean) {
    return { kind: 'map', line, entries: [{ key: named, line, value: writtenFrom(true, line) }] };
  }
  const [key] = required;
  return key && required.length === 1
    ? { kind: 'map', line, entries: [{ key, line, value: written }] }
    : undefined;
}

/** The items of a list, or a lone value as one. Names may also share one text, between commas or on lines. */
export function* itemsOf(written: Written, element: z.ZodType): Generator<Written> {
  const form = formOf(element);
  const holdsNames = form === 'name' || form === 'tool' || choicesOf(element);
  for (const item of written.kind === 'list' ? written.items : [written]) {
    if (!holdsNames || item.kind !== 'scalar' || !/[,\n]/.test(item.text)) yield item;
    else {
      // A comma inside braces belongs to a glob.
      const names = item.text.split(item.text.includes('}') ? /,(?![^{}\n]{0,500}\})|\n/ : /[,\n]/);
      for (const name of names) if (name.trim()) yield writtenFrom(name, item.line);
    }
  }
}

/** The member of a union that was meant, so that a problem is told in its terms alone. */
export function chooseOption(union: z.ZodUnion, written: Written): z.ZodType {
  const options = union.options.map(unwrap);
  if (union instanceof z.ZodDiscriminatedUnion) {
    return chooseByKey(options as z.ZodObject[], union.def.discriminator, written);
  }
  const find = (...types: string[]): z.ZodType | undefined =>
    options.find(({ type }) => types.includes(type));
  const chosen =
    written.kind === 'scalar'
      ? (find(typeof written.value) ?? find('enum', 'string', 'number', 'boolean') ?? find('array'))
      : written.kind === 'list'
        ? find('array')
        : (find('object', 'record', 'union') ?? find('array'));
  return chosen ?? options[0] ?? z.never();
}

function chooseByKey(options: z.ZodObject[], key: string, written: Written): z.ZodType {
  const given = written.kind === 'map' ? entryOf(written, key)?.value : written;
  const choices = (option: z.ZodObject): string[] => choicesOf(unwrap(option.shape[key])) ?? [];
  const chosen = options.find((option) => given?.kind === 'scalar' && respell(given.text, choices(option)));
  return chosen ?? z.looseObject({ [key]: z.enum(options.flatMap(choices)) });
}
