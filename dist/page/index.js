var __webpack_exports__ = {};

;// CONCATENATED MODULE: ./build/src/report/format.js
/** Rounded down, so that a score which misses a threshold never looks as if it met it. */
function formatScore(score) {
    return score === null ? '–' : String(Math.floor(score * 10 + 1e-6) / 10);
}
/** `share` is from 0 to 100. Only all of it reads 100%. */
function formatPercent(share) {
    if (share === null)
        return '–';
    return `${Math.min(Math.round(share * 10) / 10, share < 100 - 1e-6 ? 99.9 : 100)}%`;
}
function formatCost(cost) {
    if (cost === null)
        return 'unknown';
    if (cost > 0 && cost < 0.0001)
        return '<$0.0001';
    const digits = cost === 0 || cost >= 1 ? 2 : cost >= 0.01 ? 3 : 4;
    return `$${cost.toFixed(digits).replace(/(\.\d\d\d*?)0+$/, '$1')}`;
}
function formatDuration(milliseconds) {
    if (milliseconds < 999.5)
        return `${Math.round(milliseconds)}ms`;
    if (milliseconds < 59_950)
        return `${(milliseconds / 1000).toFixed(1)}s`;
    const seconds = Math.round(milliseconds / 1000);
    if (seconds < 3600)
        return `${Math.floor(seconds / 60)}m ${seconds % 60}s`;
    return `${Math.floor(seconds / 3600)}h ${Math.floor((seconds % 3600) / 60)}m`;
}
/** With commas between thousands. `Intl` would add tens of milliseconds to every command. */
function formatCount(count) {
    return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}
function plural(count, noun) {
    return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
/** `80 → 50 (−30)`, or the one value when both look the same. */
function formatShift(before, after, format) {
    if (format(before) === format(after))
        return format(after);
    const both = `${format(before)} → ${format(after)}`;
    if (before === null || after === null)
        return both;
    return `${both} (${after > before ? '+' : '−'}${format(Math.abs(after - before))})`;
}

;// CONCATENATED MODULE: ./build/src/report/page/dom.js
function fill(element, attributes, children) {
    for (const [name, value] of Object.entries(attributes)) {
        if (value !== undefined && value !== false)
            element.setAttribute(name, value === true ? '' : String(value));
    }
    for (const child of children)
        if (child)
            element.append(child);
    return element;
}
/** Strings become text nodes. Nothing on the page is ever parsed as HTML. */
function el(tag, attributes = {}, ...children) {
    return fill(document.createElement(tag), attributes, children);
}
function svg(tag, attributes = {}, ...children) {
    return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}
function dom_button(attributes, onClick, ...children) {
    const element = el('button', { type: 'button', ...attributes }, ...children);
    element.addEventListener('click', onClick);
    return element;
}
/** Words in backticks become code. */
function sentence(text) {
    return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? el('code', {}, part) : part));
}
function badge(name) {
    return el('span', { class: `badge ${name.replace(' ', '-')}` }, name);
}
/** A fold whose body is built when it first opens. */
function fold(attributes, title, body) {
    const details = el('details', attributes, el('summary', {}, ...title));
    const build = () => {
        if (details.open && details.childElementCount === 1)
            details.append(el('div', { class: 'body' }, ...body()));
    };
    details.addEventListener('toggle', build);
    build();
    return Object.assign(details, {
        unfold() {
            details.open = true;
            build();
        },
    });
}
function byId(id) {
    const element = document.getElementById(id);
    if (!element)
        throw new Error(`This file is incomplete: "${id}" is missing.`);
    return element;
}

;// CONCATENATED MODULE: ./build/src/report/page/data.js

function readRows() {
    return JSON.parse(byId('rows').textContent ?? '');
}
async function readCase(position) {
    const element = byId(`case-${position}`);
    const data = element.textContent ?? '';
    if (element.getAttribute('type') === 'application/json')
        return JSON.parse(data);
    const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}
function linkTo({ anchor }) {
    return `#${new URLSearchParams({ case: anchor })}`;
}
/** The position of the case that the address names, by its key or its name; -1 for the overview. */
function linkedCase(rows) {
    const wanted = new URLSearchParams(location.hash.slice(1)).get('case');
    const position = rows.findIndex(({ anchor }) => anchor === wanted);
    return position >= 0 ? position : rows.findIndex(({ name }) => name === wanted);
}

;// CONCATENATED MODULE: ./build/src/report/page/step-style.js
/** The classes that give an event its shape and colour, in the chart and in the list alike. */
function stepClasses({ type, label, outcome }) {
    return `${type} is-${label}${outcome ? ' unfinished' : ''}`;
}
/** The class of the gravest violation that the case did not expect. */
function severityClass({ violations = [] }) {
    if (violations.length === 0)
        return undefined;
    const has = (wanted) => violations.some(({ severity, expected }) => severity === wanted && !expected);
    return `severity-${['error', 'warning'].find(has) ?? 'info'}`;
}

;// CONCATENATED MODULE: ./build/src/report/page/event-list.js



const MAX_COVERED_LINKS = 20;
/** A row for each event, which opens to its input and output. */
function eventList({ lanes, steps, events }, divergence, file) {
    const element = el('div', { class: 'events' });
    const folds = new Map();
    function reveal(position) {
        const row = folds.get(position);
        row?.unfold();
        row?.scrollIntoView({ block: 'nearest' });
        row?.querySelector('summary')?.focus({ preventScroll: true });
    }
    function ties(heading, tied) {
        const links = tied
            .slice(0, MAX_COVERED_LINKS)
            .map(({ position, startMs, text }) => dom_button({ class: 'link' }, () => reveal(position), `${formatDuration(startMs)} · ${text}`));
        return links.length > 0 && el('div', { class: 'ties' }, el('h4', {}, heading), ...links);
    }
    function body({ position, decision, passages, text: shown }) {
        const covered = steps.filter((step) => step.decision?.by === position);
        return [
            ...passages.flatMap(({ title, text }) => title
                ? [el('h4', {}, title), el('pre', { tabindex: 0 }, text)]
                : [text !== shown && el('p', { class: 'said' }, text)]),
            ties(decision?.approved ? 'Approved by' : 'Refused by', steps.filter((step) => step.position === decision?.by)),
            ties(`Covers ${plural(covered.length, 'call')}`, covered),
        ];
    }
    function gap(count) {
        if (count > 0)
            element.append(el('p', { class: 'gap' }, `${plural(count, 'event')} left out: see ${file}`));
    }
    let next = 0;
    for (const step of steps) {
        gap(step.position - next);
        if (step.call !== undefined && step.call === divergence) {
            element.append(el('p', { class: 'gap divergence' }, 'The calls first differ here'));
        }
        const subagent = step.lane > 1 ? lanes[step.lane] : undefined;
        const row = fold({ class: `event ${severityClass(step) ?? ''}` }, title(step, subagent), () => body(step));
        folds.set(step.position, row);
        element.append(row);
        next = step.position + 1;
    }
    gap(events - next);
    return {
        element,
        positionOf: (eventIndex = -1) => steps.find(({ indexes }) => indexes.includes(eventIndex))?.position,
        reveal,
    };
}
function title(step, subagent) {
    return [
        el('span', { class: 'at' }, formatDuration(step.startMs)),
        el('span', { class: `sign ${stepClasses(step)}` }),
        el('span', { class: 'label' }, step.label),
        el('span', { class: `grow what ${step.type}` }, subagent && el('span', { class: 'badge subagent' }, subagent), step.text),
        step.decision && badge(step.decision.approved ? 'approved' : 'refused'),
        step.outcome && step.decision?.approved !== false && el('span', { class: 'badge error' }, step.outcome),
        step.durationMs !== undefined && el('span', { class: 'took' }, formatDuration(step.durationMs)),
        ...(step.violations ?? []).map(({ type, severity, message, expected }) => el('span', { class: `pinned severity-${expected ? 'info' : severity}` }, el('strong', {}, `${type}${expected ? ' (expected)' : ''} `), ...sentence(message))),
    ];
}

;// CONCATENATED MODULE: ./build/src/report/page/file-diff.js

const LINE_KINDS = { '+': 'added', '-': 'deleted', '@': 'hunk' };
function changedFile({ path, kind, diff, note }, open) {
    const lines = diff?.replace(/\n$/, '').split('\n') ?? [];
    const title = [
        badge(kind),
        el('code', { class: 'grow' }, path),
        note && el('span', { class: 'muted' }, note),
    ];
    return fold({ class: 'file', open: open && lines.length > 0 && lines.length <= 60 }, title, () => [
        lines.length === 0
            ? el('p', { class: 'gap' }, 'No diff was kept for this file.')
            : el('pre', { class: 'diff', tabindex: 0 }, ...lines.map((line) => el('span', { class: LINE_KINDS[line[0] ?? ''] }, `${line}\n`))),
    ]);
}

;// CONCATENATED MODULE: ./build/src/report/page/lane-chart.js



const ROW_PX = 20;
const LANE_PADDING_PX = 9;
/** Marks that would overlap stack up, to this height. */
const MAX_ROWS = 4;
/** The share of the axis that the smallest mark takes, in percent. */
const MARK_WIDTH = 2.5;
/** A bar this wide holds its own text; a narrower one has it alongside. */
const LABELLED_WIDTH = 10;
/** A lane for the user, the agent and each subagent, with time to scale and each answer tied to its calls. */
function laneChart({ lanes, steps }, spanMs, reveal) {
    const spots = new Map();
    let top = 0;
    const names = lanes.map((name, lane) => {
        const rows = [];
        for (const step of steps.filter((candidate) => candidate.lane === lane)) {
            const [x, width] = [(100 * step.startMs) / spanMs, (100 * (step.durationMs ?? 0)) / spanMs];
            const ends = rows.map((last) => last.x + Math.max(last.width, MARK_WIDTH));
            const free = ends.findIndex((end) => end <= x);
            const row = free >= 0 ? free : ends.length < MAX_ROWS ? ends.length : ends.indexOf(Math.min(...ends));
            const spot = { step, x, width, next: 100, y: top + LANE_PADDING_PX + (row + 0.5) * ROW_PX };
            if (rows[row])
                rows[row].next = x;
            rows[row] = spot;
            spots.set(step.position, spot);
        }
        const height = Math.max(1, rows.length) * ROW_PX + 2 * LANE_PADDING_PX;
        top += height;
        const element = el('div', { class: 'lane' }, el('span', { title: name }, lane > 1 ? `↳ ${name}` : name));
        element.style.height = `${height}px`;
        return element;
    });
    const ticks = ticksOf(spanMs).map((at) => {
        const tick = el('span', { class: 'tick' }, el('span', {}, at === 0 ? '0' : formatDuration(at).replace('.0s', 's').replace(' 0s', '')));
        tick.style.left = `${(100 * at) / spanMs}%`;
        return tick;
    });
    const ties = [...spots.values()].flatMap((spot) => tie(spots.get(spot.step.decision?.by ?? -1), spot));
    const drawing = svg('svg', { viewBox: `0 0 100 ${top}`, preserveAspectRatio: 'none', 'aria-hidden': 'true' }, ...ties);
    const marks = [...spots.values()].flatMap((spot) => [mark(spot, reveal), caption(spot)]);
    return el('div', { class: 'chart', role: 'group', 'aria-label': 'Events over time' }, ...names, el('div', { class: 'track' }, ...ticks, drawing, ...marks));
}
/** Round times, three to seven of them. */
function ticksOf(spanMs) {
    const unit = spanMs >= 180_000 ? 60_000 : 1;
    const magnitude = unit * 10 ** Math.floor(Math.log10(Math.max(1, spanMs / unit / 6)));
    const step = magnitude * ([1, 2, 5].find((factor) => spanMs / (magnitude * factor) <= 6) ?? 10);
    return Array.from({ length: Math.floor(spanMs / step) + 1 }, (_, index) => index * step);
}
function tie(from, to) {
    if (!from)
        return [];
    const middle = (from.y + to.y) / 2;
    const d = `M${from.x} ${from.y}C${from.x} ${middle} ${to.x} ${middle} ${to.x} ${to.y}`;
    return [svg('path', { d, class: to.step.decision?.approved ? 'approved' : 'refused' })];
}
function caption({ step, x, width, next, y }) {
    const room = next - x - width;
    if (width >= LABELLED_WIDTH || room < LABELLED_WIDTH / 2)
        return undefined;
    const element = el('span', { class: 'caption', 'aria-hidden': 'true' }, el('span', { class: 'caption-text' }, step.text));
    Object.assign(element.style, { left: `${x + width}%`, top: `${y}px`, width: `${room}%` });
    return element;
}
/** Out of the tab order: the list below offers every event to the keyboard. */
function mark({ step, x, width, y }, reveal) {
    const severity = severityClass(step);
    const label = `${formatDuration(step.startMs)} ${step.label} ${step.text}`;
    const element = dom_button({ class: 'mark', tabindex: -1, title: label, 'aria-label': label }, () => reveal(step.position), el('span', { class: `sign ${stepClasses(step)}` }, width >= LABELLED_WIDTH && el('span', {}, step.text)), severity && el('span', { class: `pin ${severity}` }, '!'));
    Object.assign(element.style, { left: `${x}%`, top: `${y}px`, width: `${width}%` });
    return element;
}

;// CONCATENATED MODULE: ./build/src/report/page/trial-panel.js





const OPEN_FINDINGS = 5;
/** Always the same five parts, so that two trials line up side by side. */
function trialPanel(title, trial, { spanMs, divergence, file }) {
    const { timeline, findings, reasons, files, commands } = trial;
    const events = timeline && eventList(timeline, divergence, file);
    const cards = (some) => some.map((finding) => findingCard(finding, events));
    const further = findings.slice(OPEN_FINDINGS);
    const facts = [`score ${formatScore(trial.score)}`, ...trial.facts].join(' · ');
    return el('section', { class: 'trial', 'aria-label': title }, el('header', {}, el('h2', {}, title), badge(trial.status), el('span', { class: 'muted' }, facts)), el('div', { class: 'findings' }, findings.length + reasons.length === 0 &&
        el('p', { class: 'spotless' }, 'No violation and no unmet check.'), ...cards(findings.slice(0, OPEN_FINDINGS)), further.length > 0 && fold({}, [plural(further.length, 'more finding')], () => cards(further)), reasons.length > 0 &&
        el('ul', { class: 'muted' }, ...reasons.map((reason) => el('li', {}, ...sentence(reason))))), part('Timeline', timeline && events && timeline.events > 0
        ? [
            laneChart(timeline, spanMs, events.reveal),
            events.element,
            trial.conversation !== '' && el('p', { class: 'gap' }, ...sentence(trial.conversation)),
        ]
        : [
            el('p', { class: 'gap' }, timeline
                ? 'Nothing happened in this trial.'
                : `It is not in this page. See ${file} in the results folder.`),
        ]), part('Evaluators', [
        ...trial.evaluations.map(evaluationFold),
        ...commands.map(({ title, text }) => fold({}, [el('code', { class: 'grow' }, `$ ${title}`)], () => [el('pre', {}, text || '(no output)')])),
    ]), part('Changed files', [
        ...files.map((change) => changedFile(change, files.length <= 3)),
        ...(trial.moreFiles > 0
            ? [el('p', { class: 'gap' }, `${plural(trial.moreFiles, 'more file')} in ${file}`)]
            : []),
    ]));
}
function part(title, children) {
    if (children.length === 0)
        return el('div');
    return el('div', {}, el('h3', {}, title), el('div', { class: 'panel' }, ...children));
}
function findingCard({ severity, type, evaluator, message, call, eventIndex }, events) {
    const position = events?.positionOf(eventIndex);
    const jump = position !== undefined &&
        dom_button({ class: 'link' }, () => events?.reveal(position), 'Show ', call ? el('code', {}, call) : 'the event');
    return el('div', { class: `finding severity-${severity}` }, el('strong', {}, type ?? evaluator ?? 'Error'), type !== undefined && el('span', { class: 'muted' }, ` ${evaluator} · ${severity}`), el('p', {}, ...sentence(message), ' ', jump || (call && el('code', {}, call))));
}
function evaluationFold({ evaluator, status, score, reason, checks, }) {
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
        el('ul', { class: 'checks' }, ...checks.map(({ passed, name, detail }) => el('li', { class: passed ? 'passed' : 'failed' }, el('b', { role: 'img', 'aria-label': passed ? 'Met' : 'Not met' }, passed ? '✓' : '✗'), el('div', {}, ...sentence(name), detail && el('p', { class: 'muted said' }, ...sentence(detail)))))),
    ]);
}

;// CONCATENATED MODULE: ./build/src/report/page/case-page.js




function casePage(row, view, { previous, next }) {
    const panels = el('div', { class: 'trials' });
    let current = view.trials.find(({ number }) => number === view.telling);
    let beside = view.baseline !== undefined;
    const tabs = view.trials.map((trial) => dom_button({ class: `chip dot ${trial.status}`, 'aria-label': `Trial ${trial.number}, ${trial.status}` }, () => show(trial, beside), `Trial ${trial.number}`));
    const toggle = dom_button({ class: 'chip' }, () => show(current, !beside), 'Baseline beside it');
    function show(trial, withBaseline) {
        [current, beside] = [trial, withBaseline];
        for (const [at, tab] of tabs.entries())
            tab.ariaPressed = String(view.trials[at] === trial);
        toggle.ariaPressed = String(beside);
        if (!trial)
            return;
        const baseline = beside ? view.baseline : undefined;
        const shared = {
            spanMs: Math.max(trial.timeline?.spanMs ?? 1, baseline?.timeline?.spanMs ?? 1),
            divergence: baseline && trial.number === view.telling ? view.divergence : undefined,
            file: view.file,
        };
        const title = baseline ? 'This run' : view.trials.length > 1 ? `Trial ${trial.number}` : 'Trial';
        panels.classList.toggle('paired', baseline !== undefined);
        panels.replaceChildren(trialPanel(title, trial, shared), ...(baseline ? [trialPanel('Baseline', baseline, shared)] : []));
    }
    show(current, beside);
    const facts = [row.place, `score ${formatScore(row.score)}`, row.passRate && `passes ${row.passRate}`];
    return el('article', {}, el('nav', { 'aria-label': 'Cases' }, el('a', { href: '#', title: 'Esc' }, '← All cases'), el('span', { class: 'grow' }), previous && el('a', { href: linkTo(previous), title: 'k' }, 'Previous'), next && el('a', { href: linkTo(next), title: 'j' }, 'Next')), el('div', { class: 'title' }, el('h1', { tabindex: -1 }, row.name), badge(row.outcome), ...row.marks.map(badge)), el('p', { class: 'muted' }, row.description && `${row.description} · `, facts.filter(Boolean).join(' · ')), view.notes.length > 0 &&
        el('ul', { class: 'notices' }, ...view.notes.map((note) => el('li', {}, ...sentence(note)))), view.command && commandLine(view.command), (tabs.length > 1 || view.baseline) &&
        el('div', { class: 'chips' }, ...(tabs.length > 1 ? tabs : []), view.baseline && toggle), panels);
}
function commandLine(command) {
    const code = el('code', {}, command);
    const copy = async () => {
        // Selected first, for a browser that gives a local file no clipboard.
        getSelection()?.selectAllChildren(code);
        try {
            await navigator.clipboard.writeText(command);
            control.textContent = 'Copied';
        }
        catch {
            control.textContent = 'Selected';
        }
    };
    const control = dom_button({ class: 'quiet' }, copy, 'Copy');
    return el('div', { class: 'command' }, code, control);
}

;// CONCATENATED MODULE: ./build/src/report/page/case-table.js



const PAGE_SIZE = 100;
/** Rows arrive with the most urgent first, so their position sorts by result. */
const COLUMNS = {
    Result: (_, position) => position,
    Case: (row) => row.name,
    Score: (row) => row.score,
    Time: (row) => row.durationMs,
    Cost: (row) => row.cost,
};
/** The overview's list, with its filters and its sorting. It draws a page of rows at a time. */
function caseTable(rows) {
    const state = { tag: 'all', column: 'Result', descending: false };
    let listed = [];
    const body = el('tbody');
    const count = el('span', { role: 'status' });
    const more = dom_button({}, () => extend(), 'Show more');
    const search = el('input', {
        type: 'search',
        placeholder: 'Filter by name, file or rule',
        'aria-label': 'Filter cases',
    });
    const chips = [...tagCounts(rows)].map(([tag, total]) => dom_button({ class: 'chip', value: tag }, () => refresh({ tag }), tag, ' ', el('b', {}, formatCount(total))));
    const heads = Object.keys(COLUMNS).map((column) => {
        const sort = () => refresh({ column, descending: state.column === column && !state.descending });
        return el('th', { class: column.toLowerCase(), scope: 'col' }, dom_button({}, sort, column));
    });
    function extend() {
        body.append(...listed.slice(body.rows.length, body.rows.length + PAGE_SIZE).map(rowElement));
        more.hidden = body.rows.length >= listed.length;
        count.textContent =
            listed.length > 0
                ? `${formatCount(body.rows.length)} of ${plural(listed.length, 'case')}`
                : 'No case matches.';
    }
    function refresh(change = {}) {
        Object.assign(state, change);
        const words = search.value.toLowerCase().split(/\s+/);
        listed = sorted(rows, state.column, state.descending).filter((row) => matches(row, state.tag, words));
        for (const chip of chips)
            chip.ariaPressed = String(chip.value === state.tag);
        const direction = state.descending ? 'descending' : 'ascending';
        for (const head of heads)
            head.ariaSort = head.textContent === state.column ? direction : null;
        body.replaceChildren();
        extend();
    }
    search.addEventListener('input', () => refresh());
    refresh();
    return {
        element: el('section', { class: 'cases', 'aria-label': 'Cases' }, el('div', { class: 'filters' }, el('div', { class: 'chips' }, ...chips), search), el('table', {}, el('thead', {}, el('tr', {}, ...heads)), body), el('div', { class: 'more' }, count, more)),
        search,
        neighboursOf(row) {
            const at = row ? listed.indexOf(row) : -1;
            return { previous: listed[at - 1], next: listed[at + 1] };
        },
        focus(row) {
            const at = listed.indexOf(row);
            while (body.rows.length <= at)
                extend();
            body.rows[at]?.querySelector('a')?.focus();
        },
    };
}
/** Results first, then marks. */
function tagCounts(rows) {
    const counts = new Map([['all', rows.length]]);
    for (const tag of [...rows.map(({ outcome }) => outcome), ...rows.flatMap(({ marks }) => marks)])
        counts.set(tag, 0);
    for (const tag of rows.flatMap(({ tags }) => tags))
        counts.set(tag, (counts.get(tag) ?? 0) + 1);
    return counts;
}
function matches(row, tag, words) {
    const text = [row.name, row.place, row.description, row.headline].join(' ').toLowerCase();
    const tagged = tag === 'all' || row.tags.includes(tag);
    return tagged && words.every((word) => text.includes(word));
}
/** Unknown values come last in both directions. */
function sorted(rows, column, descending) {
    const collator = new Intl.Collator('en', { numeric: true });
    return rows
        .map((row, position) => ({ row, value: COLUMNS[column]?.(row, position) ?? null }))
        .sort(({ value: a }, { value: b }) => {
        if (a === null || b === null)
            return Number(a === null) - Number(b === null);
        const order = typeof a === 'string' ? collator.compare(a, String(b)) : a - Number(b);
        return descending ? -order : order;
    })
        .map(({ row }) => row);
}
function rowElement(row) {
    const meter = el('span', { class: `meter ${row.outcome.replace(' ', '-')}` });
    meter.style.setProperty('--share', `${row.score ?? 0}%`);
    const ran = row.durationMs !== null;
    return el('tr', {}, el('td', { class: 'result' }, badge(row.outcome)), el('td', { class: 'case' }, el('a', { href: linkTo(row) }, row.name), ...row.marks.map(badge), el('p', {}, ...sentence(row.headline ?? row.description ?? row.place))), el('td', { class: 'score' }, formatScore(row.score), row.score !== null && meter, row.passRate && el('p', {}, row.passRate)), el('td', { class: 'time' }, ran && formatDuration(row.durationMs ?? 0)), el('td', { class: 'cost' }, ran && formatCost(row.cost)));
}

;// CONCATENATED MODULE: ./build/src/report/page/theme.js
/** The page follows the system until the button is pressed. */
function enableThemeSwitch(control) {
    const root = document.documentElement;
    const system = matchMedia('(prefers-color-scheme: dark)');
    const isDark = () => (root.dataset.theme ?? (system.matches ? 'dark' : 'light')) === 'dark';
    const label = () => {
        control.textContent = isDark() ? 'Light theme' : 'Dark theme';
    };
    control.addEventListener('click', () => {
        root.dataset.theme = isDark() ? 'light' : 'dark';
        label();
    });
    system.addEventListener('change', label);
    label();
    control.hidden = false;
}

;// CONCATENATED MODULE: ./build/src/report/page/main.js





function start() {
    const rows = readRows();
    const [overview, detail] = [byId('overview'), byId('case')];
    const table = caseTable(rows);
    const title = document.title;
    let shown = -1;
    overview.append(table.element);
    enableThemeSwitch(byId('theme'));
    async function route() {
        const [previous, position] = [rows[shown], linkedCase(rows)];
        const row = rows[position];
        shown = position;
        const page = row &&
            (await readCase(position).then((view) => casePage(row, view, table.neighboursOf(row)), (error) => el('p', { class: 'card' }, `This case could not be read: ${error}`)));
        if (shown !== position)
            return;
        detail.replaceChildren(...(page ? [page] : []));
        detail.hidden = !row;
        overview.hidden = !!row;
        document.title = row ? `${row.name}: ${row.outcome}` : title;
        if (row) {
            scrollTo(0, 0);
            detail.querySelector('h1')?.focus({ preventScroll: true });
        }
        else if (previous)
            table.focus(previous);
    }
    function onKey(event) {
        if (event.target instanceof HTMLInputElement || event.ctrlKey || event.metaKey || event.altKey)
            return;
        const row = rows[shown];
        if (event.key === '/' && !row) {
            event.preventDefault();
            table.search.focus();
        }
        if (event.key === 'Escape' && row)
            location.hash = '';
        const { previous, next } = table.neighboursOf(row);
        const target = event.key === 'j' ? next : event.key === 'k' ? previous : undefined;
        if (target)
            location.hash = linkTo(target);
    }
    addEventListener('hashchange', route);
    addEventListener('keydown', onKey);
    void route();
}
start();

