import type { Summary } from '../../results/summary.js';
import { changesOf } from '../changes.js';
import { formatCost, formatDuration, formatPercent, formatScore, plural } from '../format.js';
import { loadedRows } from '../loaded.js';
import {
  type Comparison,
  comparisonsOf,
  costSplitOf,
  countsOf,
  noticesOf,
  provenanceOf,
  reasonsOf,
  tokenCount,
  usesScriptedModel,
  verdictOf,
} from '../overview.js';
import { escapeMarkup, oneLine } from '../text.js';

/** Any text as HTML, with words in backticks as code. */
function text(value: string): string {
  return escapeMarkup(oneLine(value)).replace(/`([^`]+)`/g, '<code>$1</code>');
}

function each(tag: string, values: readonly string[]): string {
  return values.map((value) => `<${tag}>${text(value)}</${tag}>`).join('');
}

/** The bar that stays above every view. */
export function topBar(summary: Summary): string {
  return `<header class="bar"><a class="brand" href="#">opencode-eval</a><span class="badge ${summary.status}">${verdictOf(summary)}</span>${usesScriptedModel(summary) ? '<span class="badge new">scripted model</span>' : ''}<span class="grow"></span><button type="button" id="theme" class="quiet" hidden></button></header>`;
}

/** The verdict and the run's figures. They are plain HTML, so that they show without a script. */
export function masthead(summary: Summary): string {
  const { totals } = summary;
  const tokens = plural(tokenCount(totals.tokens), 'token');
  const notices = noticesOf(summary);
  return [
    `<section class="verdict ${summary.status}"><h1>${verdictOf(summary)}</h1><ul>${each('li', reasonsOf(summary))}</ul></section>`,
    '<dl class="figures">',
    figure('Score', formatScore(summary.score), `threshold ${summary.threshold}`),
    figure('Pass rate', formatPercent(summary.passRate), countsOf(summary)),
    figure(
      'Time',
      formatDuration(summary.durationMs),
      `${summary.startedAt.slice(0, 16).replace('T', ' ')} UTC`,
    ),
    figure('Cost', formatCost(totals.cost), [tokens, costSplitOf(summary)].filter(Boolean).join(' · ')),
    '</dl>',
    notices.length > 0 ? `<ul class="notices">${each('li', notices)}</ul>` : '',
    changes(summary),
    `<div class="comparisons">${comparisonsOf(summary).map(comparison).join('')}</div>`,
  ].join('\n');
}

export function footer(summary: Summary): string {
  const loaded = (summary.loaded ? loadedRows(summary.loaded) : [])
    .filter(({ names }) => names.length > 0)
    .map(({ title, names }) => `<p>${title}: ${names.map(text).join(', ')}</p>`);
  return `<footer>${loaded.join('')}${provenanceOf(summary).map(text).join(' · ')}</footer>`;
}

function figure(title: string, value: string, note: string): string {
  return `<div><dt>${title}</dt><dd class="value">${text(value)}</dd><dd>${text(note)}</dd></div>`;
}

/** Changed cases are marked in the overview; only those that are gone need naming here. */
function changes(summary: Summary): string {
  const found = changesOf(summary);
  if (!found) return '';
  const removed = found.cases
    .filter(({ kind }) => kind === 'removed')
    .map(
      ({ name, notes }) =>
        `<li><span class="badge failed">removed</span> ${text([name, ...notes].join(' · '))}</li>`,
    );
  return `<section class="card changes"><h2>What changed <small>since ${text(found.source)}</small></h2><p>${found.figures.map(text).join(' · ')}</p><ul>${removed.join('')}</ul></section>`;
}

function comparison({ title, header, rows }: Comparison): string {
  const body = rows.map((row) => `<tr>${each('td', row)}</tr>`).join('');
  return `<section class="card"><h2>${title}</h2><table><thead><tr>${each('th', header)}</tr></thead><tbody>${body}</tbody></table></section>`;
}
