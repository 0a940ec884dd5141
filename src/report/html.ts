import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { bundlePath } from '../distribution.js';
import type { Results } from '../results/summary.js';
import { caseElements } from './html/case-data.js';
import { rowOf } from './html/case-view.js';
import { footer, masthead, topBar } from './html/masthead.js';
import { byUrgency, caseNamer, verdictOf } from './overview.js';
import { inertJson, unicodeEscape } from './text.js';

/** One file that works offline. Its policy lets nothing load, and nothing run but the page's own script. */
export function renderHtml(results: Results): string {
  const { summary } = results;
  const { script, style } = pageAssets();
  const cases = byUrgency(summary.cases);
  const nameOf = caseNamer(cases);
  const sideBySide = new Set(cases.map(({ key }) => key)).size < cases.length;
  const rows = cases.map((result) => rowOf(result, nameOf(result), sideBySide));
  const policy = `default-src 'none'; script-src '${hashOf(script)}'; style-src '${hashOf(style)}'; base-uri 'none'; form-action 'none'`;
  const body = `${topBar(summary)}
<main><div id="overview">${masthead(summary)}<noscript><p>The cases and their timelines need JavaScript. They are in report.md too.</p></noscript></div><div id="case" hidden></div></main>
${footer(summary)}`;
  const frame = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${verdictOf(summary)}: agent evals</title>
<style>${style}</style>
</head>
<body>
${body.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`)}
<script type="application/json" id="rows">${inertJson(rows)}</script>
<script type="module">${script}</script>
`;
  // All of it is ASCII, which a string holds in one byte a character.
  return Buffer.concat([
    Buffer.from(frame),
    ...caseElements(results, cases),
    Buffer.from('</body>\n</html>\n'),
  ]).toString();
}

/** `page/` as scripts/bundle.mjs built it, in ASCII. */
function pageAssets(): { script: string; style: string } {
  const path = bundlePath('page');
  const read = (file: string): string => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  return {
    script: read(path).replace(/[\u0080-\uffff]/g, unicodeEscape),
    style: read(path.replace(/js$/, 'css')),
  };
}

function hashOf(source: string): string {
  return `sha256-${createHash('sha256').update(source).digest('base64')}`;
}
