import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { SaxesParser } from 'saxes';
import { markdownToHtml } from '../support/github-markdown.js';

export interface Tag {
  name: string;
  attributes: Record<string, string>;
  children: (Tag | string)[];
}

function tagOf(node: DefaultTreeAdapterTypes.Node): Tag | string {
  if ('value' in node) return node.value;
  return {
    name: node.nodeName,
    attributes: Object.fromEntries('attrs' in node ? node.attrs.map(({ name, value }) => [name, value]) : []),
    children: 'childNodes' in node ? node.childNodes.map(tagOf) : [],
  };
}

export function parseHtml(html: string): Tag {
  return tagOf(parse(html)) as Tag;
}

export function parseMarkdown(markdown: string): Tag {
  return parseHtml(markdownToHtml(markdown));
}

/** Throws when the XML is not well formed. */
export function parseXml(xml: string): Tag {
  const root: Tag = { name: '#document', attributes: {}, children: [] };
  const open = [root];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const tag = { name, attributes: { ...attributes } as Tag['attributes'], children: [] };
    open.at(-1)?.children.push(tag);
    open.push(tag);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (text) => open.at(-1)?.children.push(text));
  parser.write(xml).close();
  return root;
}

/** Every tag below `root`, or those with one name. */
export function tags(root: Tag, name?: string): Tag[] {
  const below = root.children.flatMap((child) => (typeof child === 'string' ? [] : [child, ...tags(child)]));
  return below.filter((tag) => name === undefined || tag.name === name);
}

export function textOf(node: Tag | string | undefined): string {
  if (typeof node !== 'object') return node ?? '';
  return node.name === 'br' ? '\n' : node.children.map(textOf).join('');
}

export function rowsOf(table: Tag | undefined): string[][] {
  const cells = (row: Tag): Tag[] => tags(row).filter(({ name }) => name === 'td' || name === 'th');
  const rows = table ? tags(table, 'tr') : [];
  return rows.map((row) => cells(row).map((cell) => textOf(cell).replaceAll('\u00a0', ' ')));
}
