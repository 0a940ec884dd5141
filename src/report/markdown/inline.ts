import { entity, oneLine } from '../text.js';

/** What Markdown or HTML would read as syntax. An underscore inside a word is not. */
const SYNTAX = /[&<>\\`*~[\]|@#$]|(?<![a-z\d])_|_(?![a-z\d])|:(?=[/:])|(?<=www)\./gi;
/** What GitHub turns into a mention, reference, link, emoji or formula after it has decoded entities. */
const LIVE_ON_GITHUB =
  /@|#\S|:\/\/|www\.|gh-\d|(?<![a-z\d])[\da-f]{7,40}(?![a-z\d])|:[\w+-]+:|\S\$|\$(?!\d)/i;
const AMOUNT = /^\(?[+−<]{0,2}\$\d[\d.]*[),.;]*$/;

function escapeSyntax(text: string): string {
  return text.replace(SYNTAX, entity);
}

function codeElement(line: string): string {
  // GitHub links an email address even between `<code>` tags, unless a tag cuts through it.
  return line
    .split(/(?<=[\w.+-])(?=@[\w-]*\.[\w.-]*[a-z])/i)
    .map((part) => `<code>${escapeSyntax(part)}</code>`)
    .join('');
}

/** Any text as code on one line. Safe in a table, a heading and a link. */
export function code(text: string, limit = 200): string {
  return codeElement(oneLine(text, limit));
}

/** Any text as a sentence on one line. Words in backticks, and words that GitHub would act on, become code. */
export function prose(text: string, limit = 600): string {
  const parts = oneLine(text, limit)
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? codeElement(part) : part.replace(/\S+/g, word)));
  // At the start of a line these would open a list, a rule or a heading.
  return parts.join('').replace(/^[-+=]|(?<=^\d+)[.)](?= |$)/, entity);
}

function word(text: string): string {
  return LIVE_ON_GITHUB.test(text) && !AMOUNT.test(text) ? codeElement(text) : escapeSyntax(text);
}

/** Lines that are already visible text, as a block that keeps its spacing. */
export function codeBlock(lines: readonly string[]): string {
  const escaped = lines.map((line) => line.replace(/[&<>`@[]|:(?=:)/g, entity));
  return `<pre><code>${escaped.join('\n')}</code></pre>`;
}

/** `label` is Markdown. Without a web address it stays as it is. */
export function link(label: string, url: string | undefined): string {
  if (url === undefined || !/^https?:\/\//.test(url)) return label;
  return `[${label}](${url.replace(/[^\w:/?#=%.,+-]/gu, percentEncode)})`;
}

export function percentEncode(character: string): string {
  return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}

export function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

/** The first column names the row; the others hold figures. */
export function tableHead(titles: readonly string[]): string {
  return `${tableRow(titles)}\n${tableRow(titles.map((_, index) => (index === 0 ? ':--' : '--:')))}`;
}

export function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
