import { getNodeValue, type ParseError, parseTree } from 'jsonc-parser';
import type { ToolCallEvent } from '../../timeline/events.js';

type Arguments = Pick<ToolCallEvent['data'], 'parameters' | 'knownParameters'>;

const QUOTED_INPUT = /JSON parsing failed: Text: ([\s\S]*)\.\nError message: /;

/** OpenCode rewrites a call that it cannot run and drops its arguments. Its error still quotes broken JSON. */
export function argumentsIn(error: string): Arguments {
  return argumentsOf(QUOTED_INPUT.exec(error)?.[1] ?? '');
}

/** What can be read of broken JSON. */
export function argumentsOf(text: string): Arguments {
  try {
    const errors: ParseError[] = [];
    const root = parseTree(text, errors);
    const entries = (root?.type === 'object' ? (root.children ?? []) : []).flatMap(({ children = [] }) => {
      const [key, value] = children;
      return key && value ? { name: `${key.value}`, value } : [];
    });
    // A second object after the first is another call, of which nothing is known.
    const isFollowed = root && text.slice(root.offset + root.length).includes('{');
    const brokenAt = isFollowed ? 0 : (errors[0]?.offset ?? text.length);
    return {
      parameters: Object.fromEntries(entries.map(({ name, value }) => [name, getNodeValue(value)])),
      knownParameters: entries.flatMap(({ name, value }) =>
        value.offset + value.length <= brokenAt ? name : [],
      ),
    };
  } catch {
    // It is nested too deep.
    return { parameters: {}, knownParameters: [] };
  }
}
