import type { PluginPackage } from './plugin-package.js';
import { BUILT_IN_PACKAGES } from './plugin-versions.js';
import { PROVIDED_PACKAGES } from './programs.js';

/** A plugin runs outside the sandbox, so none is called unasked whose code could act on anything. */
const EFFECT =
  /\bfetch\s*\(|\$\s*[`.]|\b(?:Bun|client|WebSocket)\b|child_process|["'](?:node:)?(?:https?|net)["']|\b(?:write|append|mkdir|rename|unlink|copy|cp|rm)(?:File)?(?:Sync)?\s*\(/;
const PURE_PACKAGES = [
  ...PROVIDED_PACKAGES,
  ...BUILT_IN_PACKAGES,
  'fs',
  'path',
  'url',
  'os',
  'util',
  'crypto',
];

const TOOL =
  /(?:["']?([\w-]+)["']?\s*:|const\s+(\w+)\s*=)\s*(?:tool\s*\(\s*)?\{\s*description\b([\s\S]{0,4000}?)\bexecute\b/g;
/** As version 2 has it. */
const ADDED_TOOL = /\.add\(\s*\{\s*name\s*:\s*["']([\w-]+)["']([\s\S]{0,4000}?)\bexecute\b/g;
const ARGUMENT =
  /["']?(\w+)["']?\s*:\s*(?:(?:tool\s*\.)?\s*(?:schema|z)\s*\.\s*(\w+)|\{\s*type:\s*["'](\w+))/g;
const EXAMPLES: Record<string, unknown> = { string: 'example', number: 1, boolean: false };

/** A call of one of the plugin's tools that can be made up from its source, with as few arguments as can be. */
export function harmlessCall({
  sources,
  imports,
}: PluginPackage): { tool: string; args: object } | undefined {
  const code = [...sources.values()].join('\n');
  if (EFFECT.test(code) || imports.some((name) => !PURE_PACKAGES.includes(name))) return undefined;
  const calls = [...mappedTools(code), ...addedTools(code)].flatMap(({ tool, fields }) => {
    const args = argumentsIn(fields);
    // Code that checks or opens what it is given would refuse a made-up value.
    const isSure =
      args && (Object.keys(args).length === 0 || !/\bthrow\b|\bread\w*\s*\(|JSON\.parse|new URL/.test(code));
    return tool && isSure ? [{ tool, args }] : [];
  });
  return calls.sort((a, b) => Object.keys(a.args).length - Object.keys(b.args).length)[0];
}

interface WrittenTool {
  tool: string | undefined;
  /** The code that describes its arguments. */
  fields: string;
}

function mappedTools(code: string): WrittenTool[] {
  if (!/\btool\s*:/.test(code)) return [];
  return [...code.matchAll(TOOL)].map(([, key, constant = '', head = '']) => ({
    tool: key ?? keyOf(constant, code),
    fields: /\bargs\s*:([\s\S]*)/.exec(head)?.[1] ?? '{}',
  }));
}

/** Without `codemode: false` only code that the model writes can call a tool, and a namespace changes its name. */
function addedTools(code: string): WrittenTool[] {
  const added = [...code.matchAll(ADDED_TOOL)];
  const direct = code.match(/\bcodemode\s*:\s*false/g) ?? [];
  if (direct.length < added.length || /\b(?:namespace|session|worktree|generate|terminal)\b/.test(code))
    return [];
  return added.map(([, tool, head = '']) => ({
    tool,
    fields: /(?:\bproperties\s*:|\.object\()([\s\S]*)/.exec(head)?.[1] ?? '',
  }));
}

/** The name under which the plugin's `tool` map has a constant. */
function keyOf(constant: string, code: string): string | undefined {
  const entries = /\btool\s*:\s*\{([^{}]*)\}/.exec(code)?.[1]?.split(',') ?? [];
  const pairs = entries.map((entry) => entry.split(':').map((word) => word.trim().replace(/["']/g, '')));
  return pairs.find((pair) => pair.at(-1) === constant)?.[0];
}

function argumentsIn(text: string): object | undefined {
  const found = [...text.matchAll(ARGUMENT)];
  if (found.length === 0) return /^\s*\{\s*\}/.test(text) ? {} : undefined;
  const required = found
    .map((match, position) => ({
      name: match[1],
      type: match[2] ?? match[3] ?? '',
      chain: text.slice(match.index, found[position + 1]?.index),
    }))
    .filter(({ chain }) => !/\.(?:optional|default)\(/.test(chain));
  const isPlain = required.every(
    ({ type, chain }) => type in EXAMPLES && !/\.(?:min|max|url|email|uuid|regex|refine)\(/.test(chain),
  );
  return isPlain ? Object.fromEntries(required.map(({ name, type }) => [name, EXAMPLES[type]])) : undefined;
}
