import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { Problem } from '../../../input/problem.js';
import type { Place } from './findings.js';

/** A config as its owner wrote it, to say where a key stands. */
export class ConfigText {
  private readonly errors: ParseError[] = [];
  private readonly root: Node | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    // OpenCode fills these in before it parses, so they may stand where JSON allows no such thing.
    const masked = text.replace(/"(?:[^"\\\n]|\\.)*"|\{(?:env|file):[^}]+\}/g, (part) =>
      part.startsWith('"') ? part : '1'.repeat(part.length),
    );
    this.root = parseTree(masked, this.errors, { allowTrailingComma: true });
  }

  /** It has comments at most. */
  get isEmpty(): boolean {
    return !this.root && this.errors.every(({ length }) => length === 0);
  }

  /** Why OpenCode rejected all of it. */
  get fault(): Problem {
    const [first] = this.errors;
    if (first) {
      const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
      return { ...this.placeAt(first.offset), message: `It is not valid JSON: ${cause.toLowerCase()}.` };
    }
    if (this.root?.type !== 'object') return { ...this.placeAt(0), message: 'It must hold an object.' };
    const offset = this.text.search(/\{(?:env|file):/);
    const cause =
      offset < 0 ? 'It does not fit the schema.' : 'It is not valid once {env:…} and {file:…} are filled in.';
    return { ...this.placeAt(Math.max(0, offset)), message: cause };
  }

  placeAt(offset: number): Place {
    return { file: this.file, line: this.text.slice(0, offset).split('\n').length };
  }

  /** The deepest part of a path that it has. Keys may hold dots, and OpenCode counts the patterns of a rule. */
  find(path: string): Place & { keys: string[]; value: unknown } {
    const keys: string[] = [];
    let node = this.root;
    for (let rest = path; rest; ) {
      const members = membersOf(node);
      const [head = ''] = rest.split('.');
      const named = members.findLast(([key]) => `${rest}.`.startsWith(`${key}.`));
      const member = named ?? (/^\d+$/.test(head) ? members[Number(head)] : undefined);
      if (!member) break;
      keys.push(member[0]);
      node = member[1];
      rest = rest.slice((named?.[0] ?? head).length + 1);
    }
    const start = node?.parent?.type === 'property' ? node.parent : node;
    const isWhole = keys.length > 0 && keys.join('.').split('.').length >= path.split('.').length;
    return {
      ...this.placeAt(start?.offset ?? 0),
      keys,
      value: isWhole && node ? getNodeValue(node) : undefined,
    };
  }

  /** Those of the map at a path. */
  keysAt(path: string): string[] {
    const value = path ? this.find(path).value : this.root && getNodeValue(this.root);
    return value && typeof value === 'object' && !Array.isArray(value) ? Object.keys(value) : [];
  }
}

function membersOf(node: Node | undefined): [string, Node | undefined][] {
  return (node?.children ?? []).map((child, position) =>
    child.type === 'property' ? [child.children?.[0]?.value, child.children?.[1]] : [`${position}`, child],
  );
}
