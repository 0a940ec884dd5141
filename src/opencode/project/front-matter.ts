import { type Entry, plainValue } from '../../input/written.js';
import { parseDocuments } from '../../input/yaml.js';

/** `block` is the front matter with its fences. It is empty for a file that has none. */
export function splitFrontMatter(whole: string): { block: string; frontMatter: string } {
  const [block = '', frontMatter = ''] = /^---[ \t]*\r?\n([\s\S]*?)\r?\n---/.exec(whole) ?? [];
  return { block, frontMatter };
}

/** With the lines that they have in the file. OpenCode forgives a description that is not valid YAML, and so does this. */
export function frontMatterEntries(frontMatter: string): Entry[] {
  const entriesOf = (text: string, linesAbove: number): Entry[] => {
    const [document] = parseDocuments('\n'.repeat(linesAbove) + text, () => {});
    return document?.kind === 'map' ? document.entries : [];
  };
  const whole = entriesOf(frontMatter, 1);
  if (whole.length > 0) return whole;
  let linesAbove = 1;
  return frontMatter.split(/\n(?=["']?[\w-]+["']? *:)/).flatMap((part) => {
    const entries = entriesOf(`${part}\n`, linesAbove);
    linesAbove += part.split('\n').length;
    return entries;
  });
}

/** Where the YAML is broken even for OpenCode, which forgives a colon in a plain value at the top. */
export function brokenLineOf(frontMatter: string): number | undefined {
  const faultIn = (text: string): number | undefined => {
    const lines: number[] = [];
    parseDocuments(`\n${text}\n`, (line) => lines.push(line));
    return lines[0];
  };
  return faultIn(frontMatter) && faultIn(frontMatter.replace(/^(\w+ *:) *[^"'\s].*:.*/gm, '$1 text'));
}

export function frontMatterValues(frontMatter: string): Record<string, unknown> {
  return Object.fromEntries(
    frontMatterEntries(frontMatter).map(({ key, value }) => [key, plainValue(value)]),
  );
}
