import type { Finding } from '../findings.js';
import { formatScore, plural } from '../format.js';
import type { TrialView } from '../html/view.js';
import { badge, button, type Child, el, fold, sentence } from './dom.js';
import { type EventList, eventList } from './event-list.js';
import { changedFile } from './file-diff.js';
import { laneChart } from './lane-chart.js';

export interface PanelOptions {
  /** The width of the time axis, which two trials side by side share. */
  spanMs: number;
  divergence: number | undefined;
  file: string;
}

const OPEN_FINDINGS = 5;

/** Always the same five parts, so that two trials line up side by side. */
export function trialPanel(
  title: string,
  trial: TrialView,
  { spanMs, divergence, file }: PanelOptions,
): HTMLElement {
  const { timeline, findings, reasons, files, commands } = trial;
  const events = timeline && eventList(timeline, divergence, file);
  const cards = (some: Finding[]): Child[] => some.map((finding) => findingCard(finding, events));
  const further = findings.slice(OPEN_FINDINGS);
  const facts = [`score ${formatScore(trial.score)}`, ...trial.facts].join(' · ');
  return el(
    'section',
    { class: 'trial', 'aria-label': title },
    el('header', {}, el('h2', {}, title), badge(trial.status), el('span', { class: 'muted' }, facts)),
    el(
      'div',
      { class: 'findings' },
      findings.length + reasons.length === 0 &&
        el('p', { class: 'spotless' }, 'No violation and no unmet check.'),
      ...cards(findings.slice(0, OPEN_FINDINGS)),
      further.length > 0 && fold({}, [plural(further.length, 'more finding')], () => cards(further)),
      reasons.length > 0 &&
        el('ul', { class: 'muted' }, ...reasons.map((reason) => el('li', {}, ...sentence(reason)))),
    ),
    part(
      'Timeline',
      timeline && events && timeline.events > 0
        ? [
            laneChart(timeline, spanMs, events.reveal),
            events.element,
            trial.conversation !== '' && el('p', { class: 'gap' }, ...sentence(trial.conversation)),
          ]
        : [
            el(
              'p',
              { class: 'gap' },
              timeline
                ? 'Nothing happened in this trial.'
                : `It is not in this page. See ${file} in the results folder.`,
            ),
          ],
    ),
    part('Evaluators', [
      ...trial.evaluations.map(evaluationFold),
      ...commands.map(({ title, text }) =>
        fold({}, [el('code', { class: 'grow' }, `$ ${title}`)], () => [el('pre', {}, text || '(no output)')]),
      ),
    ]),
    part('Changed files', [
      ...files.map((change) => changedFile(change, files.length <= 3)),
      ...(trial.moreFiles > 0
        ? [el('p', { class: 'gap' }, `${plural(trial.moreFiles, 'more file')} in ${file}`)]
        : []),
    ]),
  );
}

function part(title: string, children: Child[]): HTMLElement {
  if (children.length === 0) return el('div');
  return el('div', {}, el('h3', {}, title), el('div', { class: 'panel' }, ...children));
}

function findingCard(
  { severity, type, evaluator, message, call, eventIndex }: Finding,
  events?: EventList,
): HTMLElement {
  const position = events?.positionOf(eventIndex);
  const jump =
    position !== undefined &&
    button(
      { class: 'link' },
      () => events?.reveal(position),
      'Show ',
      call ? el('code', {}, call) : 'the event',
    );
  return el(
    'div',
    { class: `finding severity-${severity}` },
    el('strong', {}, type ?? evaluator ?? 'Error'),
    type !== undefined && el('span', { class: 'muted' }, ` ${evaluator} · ${severity}`),
    el('p', {}, ...sentence(message), ' ', jump || (call && el('code', {}, call))),
  );
}

function evaluationFold({
  evaluator,
  status,
  score,
  reason,
  checks,
}: TrialView['evaluations'][number]): HTMLElement {
  const met = checks.filter(({ passed }) => passed).length;
  const title = [
    badge(status),
    el('strong', { class: 'grow' }, evaluator),
    checks.length > 0 && el('span', { class: 'muted' }, `${met} of ${plural(checks.length, 'check')}`),
    el('span', { class: 'figure' }, formatScore(score)),
  ];
  const open = status === 'failed' || status === 'error' || checks.some(({ detail }) => detail);
  return fold({ class: 'evaluation', open }, title, () => [
    reason && el('p', { class: 'said' }, ...sentence(reason)),
    el(
      'ul',
      { class: 'checks' },
      ...checks.map(({ passed, name, detail }) =>
        el(
          'li',
          { class: passed ? 'passed' : 'failed' },
          el('b', { role: 'img', 'aria-label': passed ? 'Met' : 'Not met' }, passed ? '✓' : '✗'),
          el('div', {}, ...sentence(name), detail && el('p', { class: 'muted said' }, ...sentence(detail))),
        ),
      ),
    ),
  ]);
}
