import { formatScore } from '../format.js';
import type { CaseView, Row, TrialView } from '../html/view.js';
import type { Neighbours } from './case-table.js';
import { linkTo } from './data.js';
import { badge, button, el, sentence } from './dom.js';
import { trialPanel } from './trial-panel.js';

export function casePage(row: Row, view: CaseView, { previous, next }: Neighbours): HTMLElement {
  const panels = el('div', { class: 'trials' });
  let current = view.trials.find(({ number }) => number === view.telling);
  let beside = view.baseline !== undefined;
  const tabs = view.trials.map((trial) =>
    button(
      { class: `chip dot ${trial.status}`, 'aria-label': `Trial ${trial.number}, ${trial.status}` },
      () => show(trial, beside),
      `Trial ${trial.number}`,
    ),
  );
  const toggle = button({ class: 'chip' }, () => show(current, !beside), 'Baseline beside it');

  function show(trial: TrialView | undefined, withBaseline: boolean): void {
    [current, beside] = [trial, withBaseline];
    for (const [at, tab] of tabs.entries()) tab.ariaPressed = String(view.trials[at] === trial);
    toggle.ariaPressed = String(beside);
    if (!trial) return;
    const baseline = beside ? view.baseline : undefined;
    const shared = {
      spanMs: Math.max(trial.timeline?.spanMs ?? 1, baseline?.timeline?.spanMs ?? 1),
      divergence: baseline && trial.number === view.telling ? view.divergence : undefined,
      file: view.file,
    };
    const title = baseline ? 'This run' : view.trials.length > 1 ? `Trial ${trial.number}` : 'Trial';
    panels.classList.toggle('paired', baseline !== undefined);
    panels.replaceChildren(
      trialPanel(title, trial, shared),
      ...(baseline ? [trialPanel('Baseline', baseline, shared)] : []),
    );
  }

  show(current, beside);
  const facts = [row.place, `score ${formatScore(row.score)}`, row.passRate && `passes ${row.passRate}`];
  return el(
    'article',
    {},
    el(
      'nav',
      { 'aria-label': 'Cases' },
      el('a', { href: '#', title: 'Esc' }, '← All cases'),
      el('span', { class: 'grow' }),
      previous && el('a', { href: linkTo(previous), title: 'k' }, 'Previous'),
      next && el('a', { href: linkTo(next), title: 'j' }, 'Next'),
    ),
    el(
      'div',
      { class: 'title' },
      el('h1', { tabindex: -1 }, row.name),
      badge(row.outcome),
      ...row.marks.map(badge),
    ),
    el(
      'p',
      { class: 'muted' },
      row.description && `${row.description} · `,
      facts.filter(Boolean).join(' · '),
    ),
    view.notes.length > 0 &&
      el('ul', { class: 'notices' }, ...view.notes.map((note) => el('li', {}, ...sentence(note)))),
    view.command && commandLine(view.command),
    (tabs.length > 1 || view.baseline) &&
      el('div', { class: 'chips' }, ...(tabs.length > 1 ? tabs : []), view.baseline && toggle),
    panels,
  );
}

function commandLine(command: string): HTMLElement {
  const code = el('code', {}, command);
  const copy = async (): Promise<void> => {
    // Selected first, for a browser that gives a local file no clipboard.
    getSelection()?.selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(command);
      control.textContent = 'Copied';
    } catch {
      control.textContent = 'Selected';
    }
  };
  const control = button({ class: 'quiet' }, copy, 'Copy');
  return el('div', { class: 'command' }, code, control);
}
