import * as z from 'zod';
import { formOf } from './fields.js';
import { nearMiss, respell, suggest } from './suggestion.js';
import { quote, type WrittenScalar } from './written.js';

/** `error` and `warning` complete a sentence that starts with the key's name. */
export type Reading = { value: unknown; warning?: string } | { error: string };

const BUILT_IN_TOOLS =
  'apply_patch bash edit execute glob grep list multiedit patch question read shell skill subagent task todoread todowrite webfetch websearch write';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const DURATION_PART = /(\d+(?:\.\d+)?|\.\d+) ?([a-z]+) ?/gy;
const DURATION_UNITS: [RegExp, number][] = [
  [/^(ms|msecs?|milliseconds?)$/, 1],
  [/^(s|secs?|seconds?)$/, 1000],
  [/^(m|mins?|minutes?)$/, 60_000],
  [/^(h|hrs?|hours?)$/, 3_600_000],
];

/** Turns an everyday spelling into the clean value that the schema describes, and checks it. */
export function readScalar(schema: z.ZodType, written: WrittenScalar): Reading {
  const reading = interpret(schema, written);
  if ('error' in reading) return reading;
  const { data, error } = schema.safeParse(reading.value);
  const issue = error?.issues[0];
  return issue ? { error: explainIssue(issue, written.text) } : { ...reading, value: data };
}

export function explainIssue(issue: z.core.$ZodIssue, text: string): string {
  if (issue.code === 'too_small') {
    if (issue.origin !== 'number') return 'must not be empty.';
    return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}, not ${quote(text)}.`;
  }
  if (issue.code === 'too_big') return `must be at most ${issue.maximum}, not ${quote(text)}.`;
  if (issue.code === 'invalid_type') {
    return `must be a ${issue.expected === 'int' ? 'whole number' : issue.expected}, not ${quote(text)}.`;
  }
  return `is not valid: ${issue.message.replace(/\.$/, '')}.`;
}

/** The fixed values that a schema takes, if it is an enum or a literal. */
export function choicesOf(schema: z.ZodType): string[] | undefined {
  if (schema instanceof z.ZodEnum) return schema.options.map(String);
  return schema instanceof z.ZodLiteral ? [...schema.values].map(String) : undefined;
}

function interpret(schema: z.ZodType, written: WrittenScalar): Reading {
  const text = written.text.trim();
  if (schema instanceof z.ZodNumber) return readNumber(schema, written);
  if (schema instanceof z.ZodBoolean) {
    if (/^(true|yes|y|on|1)$/i.test(text)) return { value: true };
    if (/^(false|no|n|off|0)$/i.test(text)) return { value: false };
    return { error: `must be true or false, not ${quote(text)}.` };
  }
  const choices = choicesOf(schema);
  if (choices) {
    // Tools that follow YAML 1.1 save `off` as `false`.
    const value = respell(/^(false|no)$/i.test(text) && choices.includes('off') ? 'off' : text, choices);
    return value ? { value } : { error: `cannot be ${quote(text)}. ${suggest(text, choices)}` };
  }
  const form = formOf(schema);
  if (form === 'tool') return readTool(text);
  if (form === 'path') return { value: text.replaceAll('\\', '/') };
  return { value: form === 'name' ? text : written.text };
}

/** Any name can be a custom or an MCP tool, so a likely slip is only a warning. */
function readTool(text: string): Reading {
  const tools = BUILT_IN_TOOLS.split(' ');
  const value = respell(text, tools);
  const likely = value === undefined && !text.includes('*') ? nearMiss(text, tools) : undefined;
  if (likely === undefined) return { value: value ?? text };
  return {
    value: text,
    warning: `names ${quote(text)}, which is no built-in tool. Did you mean "${likely}"?`,
  };
}

function readNumber(schema: z.ZodNumber, written: WrittenScalar): Reading {
  const form = formOf(schema);
  const text = written.text.trim();
  const isShare = form === 'percent' || schema.maxValue === 1;
  const isPercentage = isShare && text.endsWith('%');
  let digits = isPercentage ? text.slice(0, -1) : text;
  if (form === 'dollars') digits = digits.replace(/^(us)?\$|^usd|\$$|usd$/i, '');
  digits = digits.trim().replace(/(?<=\d)[_\s](?=\d{3}(?!\d))/g, '');
  if (/\d,\d/.test(digits)) {
    return {
      error: `is ambiguous: ${quote(text)} has a comma. Use a point for decimals and nothing for thousands.`,
    };
  }
  const value =
    typeof written.value === 'number' ? written.value : NUMBER.test(digits) ? Number(digits) : undefined;
  if (form === 'duration') return readDuration(text, value);
  if (value === undefined || !Number.isFinite(value)) {
    const range = isShare ? ` from 0 to ${schema.maxValue}` : '';
    return { error: `must be a number${range}, not ${quote(text)}.` };
  }
  if (form !== 'percent') return { value: isPercentage ? value / 100 : value };
  if (!isPercentage && value > 0 && (value < 1 || (value === 1 && text.includes('.')))) {
    const scaled = Number((value * 100).toPrecision(12));
    return {
      error: `is ambiguous: it runs from 0 to 100, and ${text} looks like a fraction. Write ${scaled} or ${text}%.`,
    };
  }
  return { value };
}

function readDuration(text: string, bare: number | undefined): Reading {
  if (bare !== undefined && bare > 0 && bare < 1000) {
    return { value: bare, warning: `is ${bare} milliseconds. Write ${bare}s for seconds, or ${bare}ms.` };
  }
  if (bare !== undefined) return { value: bare };
  let value = 0;
  let read = 0;
  for (const [part, amount, unit = ''] of text.toLowerCase().matchAll(DURATION_PART)) {
    value += Number(amount) * (DURATION_UNITS.find(([spelling]) => spelling.test(unit))?.[1] ?? Number.NaN);
    read += part.length;
  }
  if (read > 0 && read === text.length && !Number.isNaN(value)) return { value: Math.round(value) };
  return { error: `must be a duration such as 90s, 5m or 60000 (milliseconds), not ${quote(text)}.` };
}
