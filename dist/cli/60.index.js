export const id = 60;
export const ids = [60];
export const modules = {

/***/ 1210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ showResults)
/* harmony export */ });
/* harmony import */ var _report_palette_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8303);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2453);
/* harmony import */ var _verdict_exit_code_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4805);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3135);




/** Prints results and returns their exit code. */
function showResults(results, json) {
    const { summary } = results;
    if (json)
        (0,_output_js__WEBPACK_IMPORTED_MODULE_3__/* .printJson */ .Q2)(summary);
    else
        process.stdout.write(`${(0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .renderTerminal */ .b)(results, { colors: (0,_report_palette_js__WEBPACK_IMPORTED_MODULE_0__/* .wantsColors */ .Eh)(process.stdout) }).trimEnd()}\n`);
    return (0,_verdict_exit_code_js__WEBPACK_IMPORTED_MODULE_2__/* .exitCodeOf */ .FO)(summary);
}


/***/ }),

/***/ 1579:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ loadFlags),
/* harmony export */   m: () => (/* binding */ settingsFrom)
/* harmony export */ });
/* harmony import */ var _settings_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7491);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8055);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3135);



function loadFlags(flags, paths = []) {
    const given = { ...(0,_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .givenSettings */ .j)(flags), ...(paths.length > 0 && { suite: paths }) };
    return (0,_settings_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadSettings */ .M)({ given, source: 'flag', config: flags.config });
}
function settingsFrom(flags, paths = []) {
    const { settings, warnings } = loadFlags(flags, paths);
    (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .printProblems */ .Mr)('warning', warnings);
    return settings;
}


/***/ }),

/***/ 3183:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iq: () => (/* binding */ saveResults),
/* harmony export */   jf: () => (/* binding */ concludeRun),
/* harmony export */   qi: () => (/* binding */ outputFolder),
/* harmony export */   rR: () => (/* binding */ namedBaseline)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2765);
/* harmony import */ var _report_html_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6971);
/* harmony import */ var _report_junit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3356);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4315);
/* harmony import */ var _results_folder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3062);
/* harmony import */ var _results_store_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7434);
/* harmony import */ var _verdict_comparison_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7915);
/* harmony import */ var _verdict_suite_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6303);










/** Call it once for a run: the default holds the time. */
function outputFolder({ output, workingDirectory, }) {
    if (output !== undefined)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workingDirectory, output);
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workingDirectory, 'eval-results', new Date().toISOString().replace(/[:.]/g, '-'));
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? `${folder}-${process.pid}` : folder;
}
/** The baseline that the setting names by its path. Call it before `prepareFolder`. */
function namedBaseline({ baseline, output, workingDirectory }) {
    if (baseline === 'none')
        return undefined;
    if (baseline === 'auto')
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz('The baseline `auto` works only in the GitHub Action. Name a results folder.');
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workingDirectory, baseline);
    const results = (0,_results_store_js__WEBPACK_IMPORTED_MODULE_7__/* .readResults */ .x8)(path);
    const source = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(workingDirectory, path) || '.';
    if (output === undefined || results.folder !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workingDirectory, output))
        return { results, source };
    // The run is about to replace these files.
    const kept = new Map(results.summary.cases.map((result) => [result.details, results.readDetails(result)]));
    return { results: { ...results, readDetails: ({ details }) => kept.get(details) }, source };
}
/** Writes the summary first, so that a report which cannot be written loses no verdict. */
function saveResults(folder, summary) {
    const results = { folder, summary, readDetails: (0,_results_store_js__WEBPACK_IMPORTED_MODULE_7__/* .detailsReader */ .eL)(folder) };
    (0,_results_store_js__WEBPACK_IMPORTED_MODULE_7__/* .writeResultFile */ .tH)(folder, _results_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .SUMMARY_FILE */ .u7, `${JSON.stringify(summary, null, 2)}\n`);
    (0,_results_store_js__WEBPACK_IMPORTED_MODULE_7__/* .writeResultFile */ .tH)(folder, _results_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .REPORT_FILES */ .JL.markdown, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .renderMarkdown */ .G)(results));
    (0,_results_store_js__WEBPACK_IMPORTED_MODULE_7__/* .writeResultFile */ .tH)(folder, _results_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .REPORT_FILES */ .JL.junit, (0,_report_junit_js__WEBPACK_IMPORTED_MODULE_4__/* .renderJunit */ .R)(results));
    (0,_results_store_js__WEBPACK_IMPORTED_MODULE_7__/* .writeResultFile */ .tH)(folder, _results_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .REPORT_FILES */ .JL.html, (0,_report_html_js__WEBPACK_IMPORTED_MODULE_3__/* .renderHtml */ .K)(results));
    return results;
}
/** Compares with the baseline, applies the gate, and writes the summary and the reports. */
async function concludeRun({ folder, cases, baseline, present, settings, header, }) {
    if (!baseline) {
        const uncompared = cases.map((result) => ({ ...result, change: undefined, baseline: undefined }));
        return saveResults(folder, (0,_verdict_suite_js__WEBPACK_IMPORTED_MODULE_9__/* .judgeSuite */ .C)(header, uncompared));
    }
    const readDetails = (0,_results_store_js__WEBPACK_IMPORTED_MODULE_7__/* .detailsReader */ .eL)(folder);
    const isDeleted = settings && ((file) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(settings.workingDirectory, file)));
    const comparison = (0,_verdict_comparison_js__WEBPACK_IMPORTED_MODULE_8__/* .compareWithBaseline */ .$)({ header, cases, readDetails, isDeleted, present }, baseline);
    for (const result of comparison.cases) {
        const earlier = comparison.earlierTrial(result);
        const details = earlier && readDetails(result);
        if (details)
            (0,_results_store_js__WEBPACK_IMPORTED_MODULE_7__/* .writeDetails */ .Aw)(folder, result, details.trials, earlier);
    }
    return saveResults(folder, (0,_verdict_suite_js__WEBPACK_IMPORTED_MODULE_9__/* .judgeSuite */ .C)(comparison.header, comparison.cases, comparison.baseline));
}


/***/ }),

/***/ 7944:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ explainInLines)
/* harmony export */ });
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(445);
/* harmony import */ var _conversation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1529);
/* harmony import */ var _details_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1198);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5636);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5845);
/* harmony import */ var _rerun_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(742);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4913);







const MAX_FINDINGS = 20;
/** What there is to say of a case beyond its score, as lines of visible text. */
function explainInLines(results, result) {
    const index = (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .tellingTrial */ .AE)(result);
    const trial = result.trials[index];
    const lines = [];
    const add = (role, text) => {
        if (text)
            lines.push({ role, text: (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(text) });
    };
    add('info', result.notRun);
    if (!trial)
        return lines;
    const findings = (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .findingsOf */ .WX)(trial);
    const causes = (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .causesOf */ .cZ)(findings);
    for (const finding of causes.slice(0, MAX_FINDINGS)) {
        add(finding.severity, (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .describeCause */ .V$)(finding));
        if (finding.call && !finding.message.includes(finding.call))
            add('detail', `Call: ${finding.call}`);
    }
    if (causes.length > MAX_FINDINGS)
        add('info', (0,_format_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(causes.length - MAX_FINDINGS, 'more finding'));
    for (const evaluation of trial.evaluations) {
        const { evaluator, status, reason } = evaluation;
        const told = findings.some((finding) => (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .restates */ .eR)(finding, evaluation, 'reason'));
        if (status === 'failed' && reason && !told)
            add('info', `${evaluator}: ${reason}`);
    }
    for (const reason of (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .furtherReasons */ .QA)(trial))
        add('info', reason);
    if (trial.workspace)
        add('info', `Workspace: ${trial.workspace}`);
    if (trial.status === 'passed' || trial.status === 'skipped')
        return lines;
    const recording = trial.status === 'failed' ? (0,_details_js__WEBPACK_IMPORTED_MODULE_2__/* .readLeniently */ .x)(results, result).details?.trials[index] : undefined;
    const lastWords = recording && (0,_conversation_js__WEBPACK_IMPORTED_MODULE_1__/* .lastWordsOf */ .FL)(recording);
    if (lastWords)
        add('info', `The agent ended with: ${lastWords}`);
    if (recording)
        add('info', (0,_conversation_js__WEBPACK_IMPORTED_MODULE_1__/* .conversationNotes */ .Vx)(recording).join(' '));
    add('info', (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .trialsNote */ .Gg)(result, index));
    for (const note of (0,_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .changeNotes */ .C)(result))
        add('info', note);
    const command = (0,_rerun_js__WEBPACK_IMPORTED_MODULE_3__/* .rerunCommand */ .w)(results, result);
    return command === undefined ? lines : [...lines, { role: 'command', text: command }];
}


/***/ }),

/***/ 445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ changeNotes),
/* harmony export */   f: () => (/* binding */ changesOf)
/* harmony export */ });
/* harmony import */ var _results_like_for_like_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7039);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5845);
/* harmony import */ var _overview_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6173);



const KINDS = ['regressed', 'removed', 'redefined', 'fixed', 'new'];
function changesOf(summary) {
    const { baseline } = summary;
    if (!baseline)
        return undefined;
    const nameOf = (0,_overview_js__WEBPACK_IMPORTED_MODULE_0__/* .caseNamer */ .Yr)(summary.cases);
    const cases = baseline.removed.map(({ key, status }) => ({
        kind: 'removed',
        name: key,
        notes: [`Its status in the baseline: ${status}.`],
    }));
    for (const result of summary.cases) {
        const kind = kindOf(result);
        if (kind)
            cases.push({ kind, name: nameOf(result), result, notes: changeNotes(result) });
    }
    cases.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
    const counts = KINDS.flatMap((kind) => {
        const count = cases.filter((change) => change.kind === kind).length;
        return count > 0 ? `${count} ${kind}` : [];
    });
    const [before, after] = [baseline.models, summary.models].map((models) => models.toSorted().join(', '));
    return {
        source: `${baseline.source}${baseline.revision ? ` at \`${baseline.revision.slice(0, 7)}\`` : ''}`,
        figures: [
            counts.join(', ') || 'No case regressed, was fixed, added or removed',
            ...shiftsOf(summary),
            ...(before === after || !before || !after
                ? []
                : [`the model changed from \`${before}\` to \`${after}\``]),
        ],
        cases,
    };
}
/** Figures over different cases would show a change that no case made. */
function shiftsOf({ cases, baseline }) {
    const { before, after, cases: common } = (0,_results_like_for_like_js__WEBPACK_IMPORTED_MODULE_1__/* .likeForLike */ .s)(cases);
    if (common === 0)
        return [];
    const others = cases.length - common + (baseline?.removed.length ?? 0) + (baseline?.leftOut?.length ?? 0);
    const scope = others > 0 ? `over the ${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(common, 'case')} in both runs, ` : '';
    return [
        `${scope}score ${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatShift */ .UG)(before.score, after.score, _format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatScore */ .y)}`,
        `cost ${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatShift */ .UG)(before.cost, after.cost, _format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCost */ .BD)}`,
    ];
}
function kindOf({ change, baseline }) {
    if (change !== undefined && change !== 'same')
        return change;
    return baseline?.definitionChanged ? 'redefined' : undefined;
}
/** How a case differs from its baseline, beyond its status and score. */
function changeNotes({ baseline, model, change }) {
    if (!baseline)
        return [];
    const { definitionChanged, newViolations, divergence } = baseline;
    const regressed = change === 'regressed';
    const violations = newViolations.map((name) => `\`${name}\``).join(', ');
    return [
        definitionChanged && "The case's own definition changed.",
        baseline.model !== undefined &&
            `The model changed from \`${baseline.model}\` to \`${model ?? 'another'}\`.`,
        regressed && violations !== '' && `New since the baseline: ${violations}.`,
        regressed &&
            divergence &&
            `First difference, at call ${divergence.index + 1}: ${callOrNone(divergence.after)} where the baseline had ${callOrNone(divergence.before)}.`,
    ].filter((note) => typeof note === 'string');
}
function callOrNone(call) {
    return call === undefined ? 'no call' : `\`${call}\``;
}


/***/ }),

/***/ 1529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FL: () => (/* binding */ lastWordsOf),
/* harmony export */   Vx: () => (/* binding */ conversationNotes),
/* harmony export */   d5: () => (/* binding */ speakerOf)
/* harmony export */ });
/* harmony import */ var _timeline_events_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6404);
/* harmony import */ var _timeline_exchanges_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3087);
/* harmony import */ var _timeline_session_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6949);
/* harmony import */ var _timeline_turns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4457);
/* harmony import */ var _timeline_without_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1809);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4913);






// What a reviewer needs to tell the agent's failure from one of the harness or the reader. Backticks mark code.
const LAST_WORDS = 300;
const ENDINGS = {
    offer: 'closing offer',
    'asks-leave': 'request for leave',
    'asks-detail': 'question',
};
const SPEAKERS = {
    prompt: 'the case',
    strategy: 'the strategy',
    'simulated-user': 'the simulated user',
};
const WITHHELD = {
    'follow-up-off': 'the case has `followUp: false`',
    'max-turns': '`maxTurns` was reached',
    offer: 'it was read as going beyond what was asked. `followUp: true` would answer',
    'nothing-undone': 'no work that the case checks was known to be undone',
    'forbidden-work': 'a yes would invite work that the case forbids. `followUp: true` would answer',
    'user-done': 'the simulated user took the work as finished',
};
/** The end of the main agent's last message. */
function lastWordsOf({ timeline, directory }) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .lineEnd */ .kd)((0,_timeline_without_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .withWorkspacePaths */ .e)((0,_timeline_turns_js__WEBPACK_IMPORTED_MODULE_3__/* .finalReply */ .LT)(timeline).slice(-LAST_WORDS * 8), directory), LAST_WORDS);
}
/** Who spoke as the user in this event. Undefined in a session that no run played. */
function speakerOf(event, { answeredBy }) {
    const isAnswer = event?.type === 'approval_response' &&
        event.data.via !== 'text' &&
        event.data.permission !== 'external_directory';
    const source = event && (0,_timeline_exchanges_js__WEBPACK_IMPORTED_MODULE_1__/* .isFromUser */ .E8)(event) ? event.data.source : isAnswer ? answeredBy : undefined;
    return source && source !== 'plugin' ? SPEAKERS[source] : undefined;
}
/** Who answered, what got no answer and why, and who read the words: a sentence each. */
function conversationNotes(recording) {
    const session = new _timeline_session_js__WEBPACK_IMPORTED_MODULE_2__/* .Session */ .N(recording);
    const { turns } = session;
    const { timeline, withheld } = recording;
    const answers = timeline
        .filter((event) => (0,_timeline_exchanges_js__WEBPACK_IMPORTED_MODULE_1__/* .isFromUser */ .E8)(event) || event.type === 'approval_response')
        .slice(1);
    const speakers = [...new Set(answers.flatMap((event) => speakerOf(event, recording) ?? []))];
    const last = turns.at(-1);
    const ending = withheld && last && !last.next ? (0,_timeline_turns_js__WEBPACK_IMPORTED_MODULE_3__/* .endingOf */ .z6)(last, session.steps) : 'done';
    return [
        speakers.length > 0 && `Answered by ${speakers.join(' and ')}.`,
        withheld && ending !== 'done' && `The agent's ${ENDINGS[ending]} got no answer: ${WITHHELD[withheld]}.`,
        turns.length > 0 && readersOf(recording),
    ].filter((note) => typeof note === 'string');
}
function readersOf({ timeline }) {
    const readings = timeline.flatMap(_timeline_events_js__WEBPACK_IMPORTED_MODULE_0__/* .readingsOf */ .RO);
    const [first] = readings;
    if (!first)
        return 'The rules read the words.';
    const faults = readings.flatMap(({ fault }) => fault ?? []);
    if (faults.length === 0)
        return `The model \`${first.model}\` read the words.`;
    const share = `${faults.length} of ${readings.length} readings`;
    return `The model \`${first.model}\` failed ${share}, so the rules read those words. ${faults[0]}`;
}


/***/ }),

/***/ 1198:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ readLeniently)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2765);

/** One damaged file must not cost the report of all other cases. */
function readLeniently(results, result) {
    try {
        return { details: results.readDetails(result) };
    }
    catch (error) {
        return { fault: (0,_input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) };
    }
}


/***/ }),

/***/ 163:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zn: () => (/* binding */ momentsOf),
/* harmony export */   gN: () => (/* binding */ describeEvent),
/* harmony export */   qF: () => (/* binding */ formatEvent)
/* harmony export */ });
/* harmony import */ var _timeline_calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1036);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4913);


/** A request or an answer in words is in the timeline twice: as a message, and as an approval right after it. */
function momentsOf(timeline) {
    const moments = [];
    for (const [index, event] of timeline.entries()) {
        const last = moments.at(-1);
        const spoken = last && asSpoken(last.event, event);
        if (spoken) {
            last.event = spoken;
            last.indexes.push(index);
        }
        else
            moments.push({ event, indexes: [index] });
    }
    return moments;
}
function asSpoken(message, next) {
    if (message.type === 'assistant_message' && next.type === 'approval_request' && next.data.via === 'text') {
        return { ...next, data: { ...next.data, text: message.data.text } };
    }
    if (message.type === 'user_message' &&
        next.type === 'approval_response' &&
        next.data.via !== 'permission') {
        return { ...next, data: { ...next.data, text: message.data.text } };
    }
    return undefined;
}
/** An event on one line, safe to show. */
function describeEvent(event, limit = 160) {
    const line = lineOf(event);
    const isAgents = event.type === 'assistant_message' || (event.type === 'approval_request' && event.data.via === 'text');
    return { ...line, text: (isAgents ? _text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineEnd */ .kd : _text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(line.text, limit) };
}
/** The same in columns, for a log. */
function formatEvent(event, limit) {
    const { label, text, outcome } = describeEvent(event, limit);
    const who = event.parentCallId === undefined ? '' : `[${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(event.agent ?? 'subagent', 30)}] `;
    return `${label.padEnd(8)} ${who}${text}${outcome ? ` (${outcome})` : ''}`.trimEnd();
}
function lineOf(event) {
    switch (event.type) {
        case 'user_message':
            if (event.data.source === 'plugin')
                return { label: 'plugin', text: event.data.text };
            return { label: event.parentCallId === undefined ? 'user' : 'task', text: event.data.text };
        case 'assistant_message':
            return { label: 'agent', text: event.data.text };
        case 'thought':
            return { label: 'thinks', text: event.data.text };
        case 'compaction':
            return { label: 'compact', text: event.data.text };
        case 'mishap':
            return { label: 'provider', text: event.data.text };
        case 'tool_call':
            return { label: 'call', text: (0,_timeline_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .describeCall */ .GC)(event), outcome: outcomeOfCall(event) };
        case 'patch':
            return { label: 'changed', text: event.data.files.slice(0, 50).join(', ') };
        case 'approval_request':
            return { label: 'asks', text: requestText(event) };
        case 'approval_response':
            return {
                label: responseLabel(event),
                text: event.data.text ?? `the ${event.data.permission ?? 'requested'} permission`,
            };
    }
}
function outcomeOfCall({ data }) {
    if (data.status === 'completed')
        return data.interrupted ? 'interrupted' : undefined;
    if (data.outsideWorkspace !== undefined)
        return 'outside the workspace';
    return data.status === 'failed' && data.exitCode !== undefined ? `exit ${data.exitCode}` : data.status;
}
function requestText(event) {
    const { via, text, tool, permission, parameters = {} } = event.data;
    if (via !== 'permission' && text !== undefined)
        return text;
    const data = { callId: '', tool: tool ?? permission ?? via, parameters, status: 'completed' };
    const call = (0,_timeline_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .describeCall */ .GC)({ ...event, type: 'tool_call', data });
    return via === 'permission' ? `permission for ${call}` : call;
}
function responseLabel({ data }) {
    if (data.consent === false)
        return 'answered';
    return data.approved ? 'approved' : 'refused';
}


/***/ }),

/***/ 5636:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AE: () => (/* binding */ tellingTrial),
/* harmony export */   Gg: () => (/* binding */ trialsNote),
/* harmony export */   QA: () => (/* binding */ furtherReasons),
/* harmony export */   QG: () => (/* binding */ alsoBreaks),
/* harmony export */   V$: () => (/* binding */ describeCause),
/* harmony export */   WX: () => (/* binding */ findingsOf),
/* harmony export */   Y: () => (/* binding */ ruleOf),
/* harmony export */   cZ: () => (/* binding */ causesOf),
/* harmony export */   e5: () => (/* binding */ findingsOfCase),
/* harmony export */   eR: () => (/* binding */ restates),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   jb: () => (/* binding */ describeFinding),
/* harmony export */   vw: () => (/* binding */ reasonedEvaluations)
/* harmony export */ });
/** The position of the trial that explains the case: the last one that went the way the case did. */
function tellingTrial({ status, trials, change }) {
    const wanted = status === 'flaky' || (status === 'passed' && change === 'regressed') ? 'failed' : status;
    let index = trials.findLastIndex((trial) => trial.status === wanted);
    if (index < 0)
        index = trials.findLastIndex((trial) => trial.status !== 'passed');
    return index < 0 ? trials.length - 1 : index;
}
const SEVERITIES = ['error', 'warning', 'info'];
/** The gravest first. Violations that the case expects are left out. */
function findingsOf(trial) {
    // A case that expects to fail passes with failed evaluations, whose violations are all expected.
    const excused = ({ violations }) => trial.status === 'passed' && violations.length > 0 && violations.every(({ expected }) => expected);
    // What made it fail comes before a fault that changed nothing.
    const isLater = ({ status }) => Number(trial.status === 'failed' && status === 'error');
    const findings = trial.evaluations
        .filter((evaluation) => !excused(evaluation))
        .sort((a, b) => isLater(a) - isLater(b))
        .flatMap(findingsOfEvaluation);
    const { error, errorKind } = trial;
    if (error !== null && trial.status === 'failed')
        findings.push({
            severity: 'warning',
            message: `The trial had failed before this fault ended it: ${error}`,
        });
    else if (error !== null && errorKind !== 'evaluator')
        findings.unshift({ severity: 'error', message: error });
    return findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
/** Findings at one event, or in the same words, are one cause. The gravest stands for it. */
function causesOf(findings) {
    const causes = new Map();
    for (const finding of findings) {
        const key = finding.eventIndex ?? finding.message;
        const cause = causes.get(key);
        if (!cause)
            causes.set(key, { ...finding, also: [] });
        else if (![cause, ...cause.also].some((other) => ruleOf(other) === ruleOf(finding)))
            cause.also.push(finding);
        else if (cause.message !== finding.message)
            causes.set(finding.message, { ...finding, also: [] });
    }
    return [...causes.values()];
}
/** A sentence for each other rule, with what it adds: the first sentence of its message, which states the fact. */
function alsoBreaks({ message, call, also }) {
    return also.map((other) => {
        const [fact = ''] = other.message.split(/(?<=\.) (?=It )/, 1);
        const isNew = !message.includes(fact) && !(call && fact.includes(call));
        return `Also \`${ruleOf(other)}\`${isNew ? `: ${fact}` : '.'}`;
    });
}
function describeCause(cause) {
    return [describeFinding(cause), ...alsoBreaks(cause)].join(' ');
}
function findingsOfCase(result) {
    const trial = result.trials[tellingTrial(result)];
    return trial ? findingsOf(trial) : [];
}
function findingsOfEvaluation({ evaluator, status, reason, violations, checks }) {
    const findings = violations
        .filter(({ expected }) => !expected)
        .map(({ severity, message, type, call, eventIndex, restates }) => ({
        severity,
        message,
        evaluator,
        type,
        call,
        eventIndex,
        restates,
    }));
    if (status === 'error') {
        return [{ severity: 'error', evaluator, message: reason ?? 'It gave no verdict.' }, ...findings];
    }
    if (findings.length > 0 || status !== 'failed')
        return findings;
    const unmet = checks
        .filter(({ passed }) => !passed)
        .map(({ name, detail }) => `Not met: ${name}${detail ? ` (${detail})` : ''}`);
    if (unmet.length === 0)
        return [{ severity: 'error', evaluator, message: reason ?? 'It did not pass.', restates: ['reason'] }];
    return unmet.map((message) => ({ severity: 'error', evaluator, message, restates: ['checks'] }));
}
/** The trial's reasons, without those that only repeat a finding or are of these kinds. */
function furtherReasons({ reasons, reasonKinds = [] }, ...told) {
    return reasons.filter((_, position) => !['finding', ...told].includes(reasonKinds[position] ?? ''));
}
/** Whether the finding says again what that part of the evaluation says. */
function restates(finding, { evaluator }, part) {
    return finding.evaluator === evaluator && finding.restates?.includes(part) === true;
}
/** Evaluations that come with a judge's reasoning. */
function reasonedEvaluations(trial) {
    return trial.evaluations.filter(({ status, reason, checks }) => (status === 'passed' || status === 'failed') && (reason || checks.some(({ detail }) => detail)));
}
/** Such as `approval-gate/missing-approval`. */
function ruleOf({ evaluator, type }) {
    return type === undefined ? evaluator : `${evaluator}/${type}`;
}
function describeFinding(finding) {
    const rule = ruleOf(finding);
    return rule === undefined ? finding.message : `${rule}: ${finding.message}`;
}
/** Why a case did not simply pass, in one sentence. */
function headlineOf(result) {
    const trial = result.trials[tellingTrial(result)];
    if (!trial || trial.status === 'passed' || result.notRun !== undefined)
        return result.notRun;
    const [first] = findingsOf(trial);
    if (first?.severity === 'error')
        return describeFinding(first);
    return trial.reasons[0] ?? (first && describeFinding(first));
}
/** How the case's trials went, when it had several. */
function trialsNote({ trials }, shown) {
    if (trials.length < 2)
        return undefined;
    const passes = trials.filter(({ status }) => status === 'passed').length;
    return `${passes} of ${trials.length} trials passed; this is trial ${shown + 1}`;
}


/***/ }),

/***/ 5845:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   BD: () => (/* binding */ formatCost),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   UG: () => (/* binding */ formatShift),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   l9: () => (/* binding */ formatPercent),
/* harmony export */   y: () => (/* binding */ formatScore)
/* harmony export */ });
/** Rounded down, so that a score which misses a threshold never looks as if it met it. */
function formatScore(score) {
    return score === null ? '\u2013' : String(Math.floor(score * 10 + 1e-6) / 10);
}
/** `share` is from 0 to 100. Only all of it reads 100%. */
function formatPercent(share) {
    if (share === null)
        return '\u2013';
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
/** `80 \u2192 50 (\u221230)`, or the one value when both look the same. */
function formatShift(before, after, format) {
    if (format(before) === format(after))
        return format(after);
    const both = `${format(before)} \u2192 ${format(after)}`;
    if (before === null || after === null)
        return both;
    return `${both} (${after > before ? '+' : '\u2212'}${format(Math.abs(after - before))})`;
}


/***/ }),

/***/ 6971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ renderHtml)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/distribution.js
var distribution = __webpack_require__(1919);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./build/src/report/details.js
var report_details = __webpack_require__(1198);
// EXTERNAL MODULE: ./build/src/report/overview.js
var overview = __webpack_require__(6173);
// EXTERNAL MODULE: ./build/src/report/text.js
var report_text = __webpack_require__(4913);
// EXTERNAL MODULE: ./build/src/report/changes.js
var changes = __webpack_require__(445);
// EXTERNAL MODULE: ./build/src/report/conversation.js
var conversation = __webpack_require__(1529);
// EXTERNAL MODULE: ./build/src/report/findings.js
var report_findings = __webpack_require__(5636);
// EXTERNAL MODULE: ./build/src/report/format.js
var format = __webpack_require__(5845);
// EXTERNAL MODULE: ./build/src/report/rerun.js
var rerun = __webpack_require__(742);
;// CONCATENATED MODULE: ./build/src/report/html/detail.js


/** From the fullest to the leanest. */
const DETAILS = [
    { trials: 50, events: 2000, files: 300, characters: 20_000 },
    { trials: 10, events: 400, files: 50, characters: 2000 },
    { trials: 3, events: 60, files: 10, characters: 160 },
];
/** Visible text. A long one keeps its start and its end, where a command reports its failure. */
function excerpt(text, limit) {
    if (text.length <= limit)
        return (0,report_text/* visible */.RK)(text);
    const start = text.slice(0, limit / 2).replace(/[\ud800-\udbff]$/, '');
    const end = text.slice(-limit / 2).replace(/^[\udc00-\udfff]/, '');
    const missing = (0,format/* formatCount */.B4)(text.length - start.length - end.length);
    return (0,report_text/* visible */.RK)(`${start}\n\u2026 ${missing} characters left out \u2026\n${end}`);
}

// EXTERNAL MODULE: ./build/src/timeline/without-workspace.js
var without_workspace = __webpack_require__(1809);
// EXTERNAL MODULE: ./build/src/report/events.js
var events = __webpack_require__(163);
// EXTERNAL MODULE: ./build/src/timeline/session.js + 2 modules
var timeline_session = __webpack_require__(6949);
// EXTERNAL MODULE: ./build/src/timeline/tools.js
var tools = __webpack_require__(4910);
;// CONCATENATED MODULE: ./build/src/report/html/decisions.js


/** For the position of each call, what the user decided about it. Approvals are those that the rules count. */
function decisionsOf(recording) {
    const answers = new Map();
    for (const [by, { type, data }] of recording.timeline.entries()) {
        if (type !== 'approval_response' || data.consent === false)
            continue;
        answers.set(data.callId, { approved: data.approved, by });
    }
    const session = new timeline_session/* Session */.N(recording);
    const decisions = new Map();
    for (const step of session.steps) {
        const { callId, status } = step.call.data;
        const answer = answers.get(callId);
        const { approval } = session.standingOf(step);
        if (status === 'denied') {
            if (answer?.approved === false && step.tool !== 'question')
                decisions.set(step.index, answer);
        }
        else if (approval && (approval.by === 'permission' || tools/* RISKY_TOOLS */.D$.includes(step.tool))) {
            // The answer to a `question` is an event of its own, after the call that the rules point at.
            const giver = recording.timeline[approval.index];
            const reply = giver?.type === 'tool_call' ? answers.get(giver.data.callId) : undefined;
            decisions.set(step.index, { approved: true, by: reply?.by ?? approval.index });
        }
    }
    return decisions;
}

;// CONCATENATED MODULE: ./build/src/report/html/timeline-view.js





const USER_LANE = 0;
const AGENT_LANE = 1;
const EVENTS_BEFORE_VIOLATION = 5;
function timelineView(recording, trial, detail) {
    const { timeline } = recording;
    const moments = (0,events/* momentsOf */.Zn)(timeline);
    const origin = timeline[0]?.timestamp ?? 0;
    const mainAgent = recording.agent ?? timeline.find((event) => event.agent && !event.parentCallId)?.agent;
    const lanes = ['User', (0,report_text/* oneLine */.TN)(mainAgent ?? 'Agent', 60)];
    const subagentLanes = new Map();
    const violations = violationsByEvent(trial);
    const decisions = decisionsOf(recording);
    const positions = new Map(moments.flatMap(({ indexes }, position) => indexes.map((index) => [index, position])));
    const blamed = [...violations.keys()].flatMap((index) => positions.get(index) ?? []);
    const kept = keptEvents(moments.length, blamed, detail.events);
    function laneOf({ type, parentCallId, agent }) {
        if (type === 'approval_response')
            return USER_LANE;
        if (parentCallId === undefined)
            return type === 'user_message' ? USER_LANE : AGENT_LANE;
        const lane = subagentLanes.get(parentCallId) ?? lanes.push((0,report_text/* oneLine */.TN)(agent ?? 'subagent', 60)) - 1;
        subagentLanes.set(parentCallId, lane);
        return lane;
    }
    let calls = 0;
    // The wait that used up a trial's time has no event of its own.
    let spanMs = Math.max(1, recording.stopped === 'timeout' ? recording.durationMs : 0);
    const steps = [];
    for (const [position, { event, indexes }] of moments.entries()) {
        const call = event.type === 'tool_call' ? calls++ : undefined;
        const startMs = event.timestamp - origin;
        const durationMs = event.type === 'tool_call' ? event.data.durationMs : undefined;
        spanMs = Math.max(spanMs, startMs + (durationMs ?? 0));
        if (!kept.has(position))
            continue;
        const lane = laneOf(event);
        const pinned = indexes.flatMap((index) => violations.get(index) ?? []);
        const decision = decisions.get(indexes[0]);
        steps.push({
            position,
            indexes,
            type: event.type,
            lane,
            startMs,
            durationMs,
            ...(0,events/* describeEvent */.gN)((0,without_workspace/* withoutWorkspace */.k)(event, recording.directory)),
            call,
            decision: decision && { approved: decision.approved, by: positions.get(decision.by) },
            violations: pinned.length > 0 ? pinned : undefined,
            passages: passagesOf(event).map(({ title, text }) => ({
                title: (0,report_text/* oneLine */.TN)(title, 80),
                text: excerpt(text, detail.characters),
            })),
        });
    }
    return { lanes, spanMs, steps, events: moments.length };
}
function violationsByEvent({ evaluations }) {
    const pinned = new Map();
    for (const { evaluator, violations } of evaluations) {
        for (const { eventIndex, type, severity, message, expected } of violations) {
            if (eventIndex === undefined)
                continue;
            const list = pinned.get(eventIndex) ?? [];
            const names = { evaluator: (0,report_text/* oneLine */.TN)(evaluator), type: (0,report_text/* oneLine */.TN)(type) };
            list.push({ ...names, severity, message: (0,report_text/* oneLine */.TN)(message), expected });
            pinned.set(eventIndex, list);
        }
    }
    return pinned;
}
/** All events if they fit; else those that lead to a violation, then the first and the last. */
function keptEvents(count, blamed, limit) {
    const kept = new Set();
    for (const index of blamed) {
        if (kept.size >= limit / 2)
            break;
        for (let at = Math.max(0, index - EVENTS_BEFORE_VIOLATION); at <= index; at++)
            kept.add(at);
    }
    for (let at = 0; at < count / 2 && kept.size < limit; at++)
        kept.add(at).add(count - 1 - at);
    return kept;
}
function passagesOf(event) {
    if (event.type === 'patch')
        return [{ title: 'Files', text: event.data.files.join('\n') }];
    if (event.type === 'tool_call') {
        const { parameters, result, status } = event.data;
        const title = status === 'completed' || event.data.exitCode !== undefined ? 'Output' : 'Error';
        return [...inputsOf(parameters), ...(result ? [{ title, text: result }] : [])];
    }
    const inputs = event.type === 'approval_request' ? inputsOf(event.data.parameters ?? {}) : [];
    return [...(event.data.text ? [{ title: '', text: event.data.text }] : []), ...inputs];
}
function inputsOf(parameters) {
    return Object.entries(parameters).map(([title, value]) => ({
        title,
        text: typeof value === 'string' ? value : (JSON.stringify(value, null, 2) ?? ''),
    }));
}

;// CONCATENATED MODULE: ./build/src/report/html/case-view.js









const STOPS = {
    'no-response': 'stopped at an empty reply',
    timeout: 'stopped: out of time',
    violation: 'stopped at a violation',
    limit: 'stopped at a limit',
};
function optionalLine(text, limit) {
    return text === undefined ? undefined : (0,report_text/* oneLine */.TN)(text, limit);
}
function rowOf(result, name, sideBySide) {
    const { key, model, change, critical, reused, baseline, trials } = result;
    const marks = [
        critical && 'critical',
        (change === 'new' || change === 'fixed') && change,
        baseline?.definitionChanged && 'redefined',
        reused && 'reused',
    ].filter((mark) => typeof mark === 'string');
    const outcome = (0,overview/* outcomeOf */.sG)(result);
    return {
        anchor: (0,report_text/* oneLine */.TN)(sideBySide ? `${key}@${model}` : key, 2000),
        name: (0,report_text/* oneLine */.TN)(name, 300),
        place: (0,report_text/* oneLine */.TN)(`${result.file}:${result.line}`, 300),
        outcome,
        tags: [outcome, ...(outcome === 'regressed' ? [result.status] : []), ...marks],
        marks,
        score: result.score,
        cost: result.cost,
        durationMs: trials.length > 0 ? result.durationMs : null,
        description: optionalLine(result.description, 300),
        headline: optionalLine((0,report_findings/* headlineOf */.gD)(result), 300),
        passRate: (0,overview/* passRateOf */.FJ)(result),
    };
}
function caseView(results, result, details, detail) {
    const telling = (0,report_findings/* tellingTrial */.AE)(result);
    const trials = [...result.trials.entries()]
        .filter(([index]) => index < detail.trials - 1 || index === Math.max(telling, detail.trials - 1))
        .map(([index, trial]) => trialView(trial, index + 1, details?.trials[index], detail));
    const hidden = result.trials.length - trials.length;
    const notes = [
        result.notRun,
        result.reused && 'Reused from the baseline: nothing that it depends on changed.',
        ...(0,changes/* changeNotes */.C)(result),
        hidden > 0 && `Left out here: ${(0,format/* plural */.LS)(hidden, 'trial')}.`,
    ];
    return {
        notes: notes.filter((note) => typeof note === 'string').map((note) => (0,report_text/* oneLine */.TN)(note)),
        command: (0,rerun/* rerunCommand */.w)(results, result),
        file: (0,report_text/* oneLine */.TN)(result.details),
        trials,
        telling: telling + 1,
        baseline: details?.baseline && trialView(details.baseline.result, 1, details.baseline.recording, detail),
        divergence: result.baseline?.divergence?.index,
    };
}
function trialView(trial, number, recording, detail) {
    const findings = (0,report_findings/* findingsOf */.WX)(trial);
    const changes = recording?.fileChanges ?? [];
    return {
        number,
        status: trial.status,
        score: trial.score,
        facts: factsOf(trial, recording),
        reasons: (0,report_findings/* furtherReasons */.QA)(trial).map((reason) => (0,report_text/* oneLine */.TN)(reason)),
        conversation: (0,report_text/* oneLine */.TN)(recording ? (0,conversation/* conversationNotes */.Vx)(recording).join(' ') : ''),
        findings: (0,report_findings/* causesOf */.cZ)(findings)
            .slice(0, detail.events)
            .map((cause) => ({
            severity: cause.severity,
            message: (0,report_text/* oneLine */.TN)([cause.message, ...(0,report_findings/* alsoBreaks */.QG)(cause)].join(' '), 2000),
            evaluator: optionalLine(cause.evaluator),
            type: optionalLine(cause.type),
            call: optionalLine(cause.call),
            eventIndex: cause.eventIndex,
        })),
        evaluations: trial.evaluations.map(({ evaluator, status, score, reason, checks }) => ({
            evaluator: (0,report_text/* oneLine */.TN)(evaluator),
            status,
            score,
            reason: reason && excerpt(reason, detail.characters),
            checks: checks.map((check) => ({
                ...check,
                name: (0,report_text/* oneLine */.TN)(check.name),
                detail: check.detail && excerpt(check.detail, detail.characters),
            })),
        })),
        timeline: recording && timelineView(recording, trial, detail),
        files: changes.slice(0, detail.files).map((change) => fileView(change, detail)),
        moreFiles: Math.max(0, changes.length - detail.files),
        commands: (recording?.observed?.commands ?? []).map(({ command, exitCode, output }) => ({
            title: `${(0,report_text/* oneLine */.TN)(command, 200)} (${exitCode === null ? 'out of time' : `exit ${exitCode}`})`,
            text: excerpt(output, detail.characters),
        })),
    };
}
function factsOf(trial, recording) {
    return [
        (0,format/* formatDuration */.a3)(trial.durationMs),
        (0,format/* plural */.LS)((0,overview/* tokenCount */.jt)(trial.tokens), 'token'),
        `cost ${(0,format/* formatCost */.BD)(trial.cost)}`,
        trial.judgeUsage && `judge ${(0,format/* formatCost */.BD)(trial.judgeUsage.cost)}`,
        trial.userUsage && `user ${(0,format/* formatCost */.BD)(trial.userUsage.cost)}`,
        recording?.model && `model ${recording.model}`,
        recording?.stopped && STOPS[recording.stopped],
        trial.workspace && `workspace ${trial.workspace}`,
    ].flatMap((fact) => (fact ? (0,report_text/* oneLine */.TN)(fact) : []));
}
function fileView({ path, kind, binary, diff, truncated }, detail) {
    const note = binary ? 'binary' : truncated ? 'too large to keep whole' : undefined;
    return { path: (0,report_text/* oneLine */.TN)(path), kind, diff: diff && excerpt(diff, detail.characters), note };
}

;// CONCATENATED MODULE: ./build/src/report/html/case-data.js






/** The bytes that all cases share. It bounds the file, and the memory that writing it takes. */
const PAGE_ROOM = 8_000_000;
const FAILURE_WEIGHT = 4;
const SAMPLE = 4096;
const VERDICT_ONLY = { trials: 1, events: 20, files: 0, characters: 300 };
/** A data element for each case. Details are read one case at a time, and parsed by the page only on demand. */
function caseElements(results, cases) {
    const weightOf = (result) => ((0,overview/* outcomeOf */.sG)(result) === 'passed' ? 1 : FAILURE_WEIGHT);
    let weight = cases.reduce((sum, result) => sum + weightOf(result), 0);
    let room = PAGE_ROOM;
    return cases.map((result, position) => {
        const { type, data } = pack(results, result, (room * weightOf(result)) / weight);
        room -= data.length;
        weight -= weightOf(result);
        // Bytes wait outside the heap. A Buffer would pin the pool that it shares with garbage.
        return new TextEncoder().encode(`<script type="${type}" id="case-${position}">${data}</script>\n`);
    });
}
/** Plain JSON where there is room, so that the file can be searched; else compressed; else shortened. */
function pack(results, result, room) {
    const { details, fault } = (0,report_details/* readLeniently */.x)(results, result);
    for (const detail of details ? DETAILS : []) {
        const view = caseView(results, result, details, detail);
        const json = JSON.stringify(view);
        const plain = json.length <= room ? (0,report_text/* inertJson */.nl)(view) : undefined;
        if (plain !== undefined && plain.length <= room)
            return { type: 'application/json', data: plain };
        const data = mayCompressTo(json, room) ? compress(json) : undefined;
        if (data !== undefined && data.length <= room)
            return { type: 'application/gzip', data };
    }
    const view = caseView(results, result, undefined, details ? VERDICT_ONLY : (DETAILS[0] ?? VERDICT_ONLY));
    if (fault)
        view.notes.push((0,report_text/* oneLine */.TN)(fault));
    return { type: 'application/json', data: (0,report_text/* inertJson */.nl)(view) };
}
function compress(text) {
    return (0,external_node_zlib_.gzipSync)(text, { level: 3 }).toString('base64');
}
/** Judged from a sample, since compressing all of what cannot fit would take most of the time. */
function mayCompressTo(text, room) {
    if (text.length < SAMPLE * 4)
        return true;
    const sample = text.slice(text.length / 2, text.length / 2 + SAMPLE);
    return (compress(sample).length / SAMPLE) * text.length < room * 3;
}

// EXTERNAL MODULE: ./build/src/report/loaded.js
var report_loaded = __webpack_require__(1287);
;// CONCATENATED MODULE: ./build/src/report/html/masthead.js





/** Any text as HTML, with words in backticks as code. */
function masthead_text(value) {
    return (0,report_text/* escapeMarkup */.My)((0,report_text/* oneLine */.TN)(value)).replace(/`([^`]+)`/g, '<code>$1</code>');
}
function each(tag, values) {
    return values.map((value) => `<${tag}>${masthead_text(value)}</${tag}>`).join('');
}
/** The bar that stays above every view. */
function topBar(summary) {
    return `<header class="bar"><a class="brand" href="#">opencode-eval</a><span class="badge ${summary.status}">${(0,overview/* verdictOf */.Vj)(summary)}</span>${(0,overview/* usesScriptedModel */.wJ)(summary) ? '<span class="badge new">scripted model</span>' : ''}<span class="grow"></span><button type="button" id="theme" class="quiet" hidden></button></header>`;
}
/** The verdict and the run's figures. They are plain HTML, so that they show without a script. */
function masthead(summary) {
    const { totals } = summary;
    const tokens = (0,format/* plural */.LS)((0,overview/* tokenCount */.jt)(totals.tokens), 'token');
    const notices = (0,overview/* noticesOf */.lx)(summary);
    return [
        `<section class="verdict ${summary.status}"><h1>${(0,overview/* verdictOf */.Vj)(summary)}</h1><ul>${each('li', (0,overview/* reasonsOf */.zM)(summary))}</ul></section>`,
        '<dl class="figures">',
        figure('Score', (0,format/* formatScore */.y)(summary.score), `threshold ${summary.threshold}`),
        figure('Pass rate', (0,format/* formatPercent */.l9)(summary.passRate), (0,overview/* countsOf */.mQ)(summary)),
        figure('Time', (0,format/* formatDuration */.a3)(summary.durationMs), `${summary.startedAt.slice(0, 16).replace('T', ' ')} UTC`),
        figure('Cost', (0,format/* formatCost */.BD)(totals.cost), [tokens, (0,overview/* costSplitOf */.Lz)(summary)].filter(Boolean).join(' \u00b7 ')),
        '</dl>',
        notices.length > 0 ? `<ul class="notices">${each('li', notices)}</ul>` : '',
        masthead_changes(summary),
        `<div class="comparisons">${(0,overview/* comparisonsOf */.Qf)(summary).map(comparison).join('')}</div>`,
    ].join('\n');
}
function footer(summary) {
    const loaded = (summary.loaded ? (0,report_loaded/* loadedRows */.H)(summary.loaded) : [])
        .filter(({ names }) => names.length > 0)
        .map(({ title, names }) => `<p>${title}: ${names.map(masthead_text).join(', ')}</p>`);
    return `<footer>${loaded.join('')}${(0,overview/* provenanceOf */.Jj)(summary).map(masthead_text).join(' \u00b7 ')}</footer>`;
}
function figure(title, value, note) {
    return `<div><dt>${title}</dt><dd class="value">${masthead_text(value)}</dd><dd>${masthead_text(note)}</dd></div>`;
}
/** Changed cases are marked in the overview; only those that are gone need naming here. */
function masthead_changes(summary) {
    const found = (0,changes/* changesOf */.f)(summary);
    if (!found)
        return '';
    const removed = found.cases
        .filter(({ kind }) => kind === 'removed')
        .map(({ name, notes }) => `<li><span class="badge failed">removed</span> ${masthead_text([name, ...notes].join(' \u00b7 '))}</li>`);
    return `<section class="card changes"><h2>What changed <small>since ${masthead_text(found.source)}</small></h2><p>${found.figures.map(masthead_text).join(' \u00b7 ')}</p><ul>${removed.join('')}</ul></section>`;
}
function comparison({ title, header, rows }) {
    const body = rows.map((row) => `<tr>${each('td', row)}</tr>`).join('');
    return `<section class="card"><h2>${title}</h2><table><thead><tr>${each('th', header)}</tr></thead><tbody>${body}</tbody></table></section>`;
}

;// CONCATENATED MODULE: ./build/src/report/html.js








/** One file that works offline. Its policy lets nothing load, and nothing run but the page's own script. */
function renderHtml(results) {
    const { summary } = results;
    const { script, style } = pageAssets();
    const cases = (0,overview/* byUrgency */.td)(summary.cases);
    const nameOf = (0,overview/* caseNamer */.Yr)(cases);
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
<title>${(0,overview/* verdictOf */.Vj)(summary)}: agent evals</title>
<style>${style}</style>
</head>
<body>
${body.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`)}
<script type="application/json" id="rows">${(0,report_text/* inertJson */.nl)(rows)}</script>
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
function pageAssets() {
    const path = (0,distribution/* bundlePath */.EU)('page');
    const read = (file) => (0,external_node_fs_.readFileSync)(file, 'utf8').replaceAll('\r\n', '\n');
    return {
        script: read(path).replace(/[\u0080-\uffff]/g, report_text/* unicodeEscape */.RT),
        style: read(path.replace(/js$/, 'css')),
    };
}
function hashOf(source) {
    return `sha256-${(0,external_node_crypto_.createHash)('sha256').update(source).digest('base64')}`;
}


/***/ }),

/***/ 3356:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ renderJunit)
/* harmony export */ });
/* harmony import */ var fast_xml_builder__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9585);
/* harmony import */ var _case_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7944);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5636);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5845);
/* harmony import */ var _overview_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6173);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4913);






/** A `testsuite` for each case file, and a `testcase` for each case. */
function renderJunit(results) {
    const { summary } = results;
    const nameOf = (0,_overview_js__WEBPACK_IMPORTED_MODULE_1__/* .caseNamer */ .Yr)(summary.cases);
    const files = new Map();
    for (const result of summary.cases) {
        const tests = files.get(result.file) ?? [];
        // Inside one file an id is unique, so only the model is added to it.
        tests.push(testCase(results, result, nameOf({ ...result, key: result.id })));
        files.set(result.file, tests);
    }
    const gate = gateCase(summary);
    const suites = [...(gate ? [['opencode-eval', [gate]]] : []), ...files];
    const document = {
        '?xml': attributes({ version: '1.0', encoding: 'UTF-8' }),
        testsuites: {
            ...attributes({
                name: 'opencode-eval',
                ...counts(suites.flatMap(([, tests]) => tests)),
                time: seconds(summary.durationMs),
            }),
            testsuite: suites.map(([name, tests], index) => ({
                ...attributes({ name, ...counts(tests), timestamp: summary.startedAt.slice(0, 19) }),
                ...(index === 0 && { properties: properties(summary) }),
                testcase: tests,
            })),
        },
    };
    const options = { ignoreAttributes: false, format: true, suppressEmptyNode: true, processEntities: false };
    return new fast_xml_builder__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A({ ...options, suppressBooleanAttributes: false }).build(document);
}
function attributes(values) {
    return Object.fromEntries(Object.entries(values).map(([name, value]) => [`@_${name}`, (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeMarkup */ .My)((0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(String(value)))]));
}
function seconds(milliseconds) {
    return (milliseconds / 1000).toFixed(3);
}
function counts(tests) {
    const having = (child) => tests.filter((test) => child in test).length;
    return {
        tests: tests.length,
        failures: having('failure'),
        errors: having('error'),
        skipped: having('skipped'),
        time: tests.reduce((sum, test) => sum + Number(test['@_time']), 0).toFixed(3),
    };
}
function properties(summary) {
    const entries = [
        ['verdict', `${(0,_overview_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictOf */ .Vj)(summary)}: ${(0,_overview_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonsOf */ .zM)(summary).join('; ')}`],
        ['score', (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatScore */ .y)(summary.score)],
        ['cost', (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCost */ .BD)(summary.totals.cost)],
        ['models', summary.models.join(', ')],
        ...(0,_overview_js__WEBPACK_IMPORTED_MODULE_1__/* .noticesOf */ .lx)(summary).map((notice) => ['notice', notice]),
    ];
    return { property: entries.map(([name, value]) => attributes({ name, value })) };
}
/** The element that a reporter counts against the case. */
function problemOf(summary, result) {
    const outcome = (0,_overview_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeOf */ .sG)(result);
    if (outcome === 'flaky')
        return summary.gate.failOnFlaky ? 'failure' : 'flakyFailure';
    if (outcome === 'failed' || outcome === 'regressed')
        return 'failure';
    if (outcome === 'passed')
        return undefined;
    return outcome === 'skipped' ? 'skipped' : 'error';
}
function testCase(results, result, name) {
    const { file, line, durationMs, model } = result;
    const problem = problemOf(results.summary, result);
    const [finding] = (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .findingsOfCase */ .e5)(result);
    const message = (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .headlineOf */ .gD)(result) ?? (0,_overview_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeOf */ .sG)(result);
    const type = (finding && (0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .ruleOf */ .Y)(finding)) ?? (0,_overview_js__WEBPACK_IMPORTED_MODULE_1__/* .outcomeOf */ .sG)(result);
    const lines = (0,_case_text_js__WEBPACK_IMPORTED_MODULE_0__/* .explainInLines */ .g)(results, result).map(({ text }) => text);
    const figures = `Score ${(0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatScore */ .y)(result.score)}, cost ${(0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCost */ .BD)(result.cost)}${model ? `, model ${model}` : ''}${result.reused ? ', reused from the baseline' : ''}`;
    // Surefire's `flakyFailure` keeps its text in a child.
    const body = { [problem === 'flakyFailure' ? 'stackTrace' : '#text']: (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeMarkup */ .My)(lines.join('\n')) };
    return {
        ...attributes({ name, classname: file, file, line, time: seconds(durationMs) }),
        ...(problem && {
            [problem]: problem === 'skipped' ? attributes({ message }) : { ...attributes({ message, type }), ...body },
        }),
        'system-out': (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeMarkup */ .My)([(0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(figures), ...(problem ? [] : lines)].join('\n')),
    };
}
/** A run can fail with no case to blame: a low score, a lost shard. A reporter must not show that as green. */
function gateCase(summary) {
    const blamed = summary.cases.some((result) => ['failure', 'error'].includes(problemOf(summary, result) ?? ''));
    if (summary.status === 'passed' || blamed)
        return undefined;
    return {
        ...attributes({ name: 'gate', classname: 'opencode-eval', time: seconds(0) }),
        [summary.status === 'failed' ? 'failure' : 'error']: attributes({
            message: (0,_overview_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonsOf */ .zM)(summary).join('; '),
            type: 'gate',
        }),
    };
}


/***/ }),

/***/ 1287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ loadedRows),
/* harmony export */   K: () => (/* binding */ loadedCounts)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5845);

const NOUNS = {
    agents: 'agent',
    skills: 'skill',
    commands: 'command',
    plugins: 'plugin',
    mcpServers: 'MCP server',
};
const LOADED_KINDS = Object.keys(NOUNS);
/** Such as `2 agents, 1 skill`. */
function loadedCounts(loaded) {
    const counts = LOADED_KINDS.flatMap((kind) => loaded[kind].length > 0 ? (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(loaded[kind].length, NOUNS[kind]) : []);
    return counts.join(', ') || "nothing of the project's own";
}
/** For each kind, its title and at most `most` names. */
function loadedRows(loaded, most = Infinity) {
    return LOADED_KINDS.map((kind) => ({
        title: `${NOUNS[kind].replace(/^./, (letter) => letter.toUpperCase())}s`,
        names: loaded[kind].slice(0, most),
        more: loaded[kind].length > most ? ` and ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(loaded[kind].length - most)} more` : '',
    }));
}


/***/ }),

/***/ 4315:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ renderMarkdown)
});

// UNUSED EXPORTS: renderFailureMarkdown

// EXTERNAL MODULE: ./build/src/report/loaded.js
var report_loaded = __webpack_require__(1287);
// EXTERNAL MODULE: ./build/src/report/changes.js
var report_changes = __webpack_require__(445);
// EXTERNAL MODULE: ./build/src/report/format.js
var format = __webpack_require__(5845);
// EXTERNAL MODULE: ./build/src/report/text.js
var report_text = __webpack_require__(4913);
;// CONCATENATED MODULE: ./build/src/report/markdown/inline.js

/** What Markdown or HTML would read as syntax. An underscore inside a word is not. */
const SYNTAX = /[&<>\\`*~[\]|@#$]|(?<![a-z\d])_|_(?![a-z\d])|:(?=[/:])|(?<=www)\./gi;
/** What GitHub turns into a mention, reference, link, emoji or formula after it has decoded entities. */
const LIVE_ON_GITHUB = /@|#\S|:\/\/|www\.|gh-\d|(?<![a-z\d])[\da-f]{7,40}(?![a-z\d])|:[\w+-]+:|\S\$|\$(?!\d)/i;
const AMOUNT = /^\(?[+\u2212<]{0,2}\$\d[\d.]*[),.;]*$/;
function escapeSyntax(text) {
    return text.replace(SYNTAX, report_text/* entity */.EG);
}
function codeElement(line) {
    // GitHub links an email address even between `<code>` tags, unless a tag cuts through it.
    return line
        .split(/(?<=[\w.+-])(?=@[\w-]*\.[\w.-]*[a-z])/i)
        .map((part) => `<code>${escapeSyntax(part)}</code>`)
        .join('');
}
/** Any text as code on one line. Safe in a table, a heading and a link. */
function inline_code(text, limit = 200) {
    return codeElement((0,report_text/* oneLine */.TN)(text, limit));
}
/** Any text as a sentence on one line. Words in backticks, and words that GitHub would act on, become code. */
function inline_prose(text, limit = 600) {
    const parts = (0,report_text/* oneLine */.TN)(text, limit)
        .split(/`([^`]+)`/)
        .map((part, index) => (index % 2 === 1 ? codeElement(part) : part.replace(/\S+/g, word)));
    // At the start of a line these would open a list, a rule or a heading.
    return parts.join('').replace(/^[-+=]|(?<=^\d+)[.)](?= |$)/, report_text/* entity */.EG);
}
function word(text) {
    return LIVE_ON_GITHUB.test(text) && !AMOUNT.test(text) ? codeElement(text) : escapeSyntax(text);
}
/** Lines that are already visible text, as a block that keeps its spacing. */
function inline_codeBlock(lines) {
    const escaped = lines.map((line) => line.replace(/[&<>`@[]|:(?=:)/g, report_text/* entity */.EG));
    return `<pre><code>${escaped.join('\n')}</code></pre>`;
}
/** `label` is Markdown. Without a web address it stays as it is. */
function inline_link(label, url) {
    if (url === undefined || !/^https?:\/\//.test(url))
        return label;
    return `[${label}](${url.replace(/[^\w:/?#=%.,+-]/gu, percentEncode)})`;
}
function percentEncode(character) {
    return Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}
function tableRow(cells) {
    return `| ${cells.join(' | ')} |`;
}
/** The first column names the row; the others hold figures. */
function tableHead(titles) {
    return `${tableRow(titles)}\n${tableRow(titles.map((_, index) => (index === 0 ? ':--' : '--:')))}`;
}
function folded(title, body) {
    return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}

;// CONCATENATED MODULE: ./build/src/report/markdown/context.js

const context_ICONS = {
    passed: '\u2705',
    failed: '\u274c',
    regressed: '\u274c',
    flaky: '\ud83d\udd01',
    error: '\u26a0\ufe0f',
    skipped: '\u23ed\ufe0f',
    'not run': '\u23f9\ufe0f',
};
/** `label` as code, linked to the case's YAML at the tested commit. */
function sourceLink({ results, links }, { file, line }, label) {
    if (links.blobBase === undefined)
        return inline_code(label);
    const segments = `${results.summary.git?.directory ?? links.directory ?? ''}/${file}`
        .split('/')
        .filter(Boolean);
    if (segments.includes('..') || file.length > 500)
        return inline_code(label);
    const path = segments.map((segment) => segment.replace(/[^\w.-]/gu, percentEncode)).join('/');
    return inline_link(inline_code(label), `${links.blobBase.replace(/\/$/, '')}/${path}#L${line}`);
}

;// CONCATENATED MODULE: ./build/src/report/markdown/room.js


const OPEN_LINES = 10;
/** In bytes, which are never fewer than characters, so one measure serves both of GitHub's limits. */
function sizeOf(text) {
    return Buffer.byteLength(text);
}
/** Renders items in order for as long as they fit, each with a blank line after it. */
function room_takeFitting(items, room, render) {
    const taken = [];
    let left = room;
    for (const item of items) {
        const text = render(item);
        left -= sizeOf(text) + 2;
        if (left < 0)
            break;
        taken.push(text);
    }
    return taken;
}
function room_paragraphs(blocks) {
    return blocks.filter(Boolean).join('\n\n');
}
function room_missing(total, shown, noun, prefix = '') {
    return total > shown ? `${prefix}${(0,format/* plural */.LS)(total - shown, noun)}` : undefined;
}
/** A list, or a table under `head`, whose later lines fold away. A fold for a few lines saves nothing. */
function foldedLines(lines, noun, head) {
    const open = lines.length > OPEN_LINES * 1.5 ? OPEN_LINES : lines.length;
    const block = (part) => [...(head ? [head] : []), ...part].join('\n');
    const rest = lines.slice(open);
    return room_paragraphs([
        open > 0 && block(lines.slice(0, open)),
        rest.length > 0 && folded((0,format/* plural */.LS)(rest.length, noun), block(rest)),
    ]);
}

;// CONCATENATED MODULE: ./build/src/report/markdown/changes-section.js





const LABELS = {
    regressed: '\u274c **Regressed**',
    removed: '\ud83d\uddd1\ufe0f **Removed**',
    redefined: '\u270f\ufe0f **Redefined**',
    fixed: '\u2705 **Fixed**',
    new: '\ud83c\udd95 **New**',
};
function changesSection(context, room) {
    const changes = (0,report_changes/* changesOf */.f)(context.results.summary);
    if (!changes)
        return { text: '' };
    const figures = changes.figures.map((figure) => inline_prose(figure)).join(' \u00b7 ');
    const intro = `### What changed\n\n${figures}<br><sub>Baseline: ${inline_prose(changes.source, 200)}</sub>`;
    const items = room_takeFitting(changes.cases, room - sizeOf(intro), (change) => item(context, change));
    return {
        text: room_paragraphs([intro, foldedLines(items, 'more change')]),
        leftOut: room_missing(changes.cases.length, items.length, 'change'),
    };
}
function item(context, { kind, name, result, notes }) {
    const noted = notes.map((note) => `<br>${inline_prose(note, 400)}`).join('');
    if (!result)
        return `- ${LABELS[kind]} ${inline_code(name)}${noted}`;
    const before = result.baseline ?? result;
    const score = (0,format/* formatShift */.UG)(before.score, result.score, format/* formatScore */.y);
    const cost = inline_prose((0,format/* formatShift */.UG)(before.cost, result.cost, format/* formatCost */.BD));
    return `- ${LABELS[kind]} ${sourceLink(context, result, name)} \u00b7 score ${score} \u00b7 cost ${cost}${noted}`;
}

// EXTERNAL MODULE: ./build/src/report/findings.js
var report_findings = __webpack_require__(5636);
// EXTERNAL MODULE: ./build/src/report/overview.js
var overview = __webpack_require__(6173);
// EXTERNAL MODULE: ./build/src/timeline/without-workspace.js
var without_workspace = __webpack_require__(1809);
// EXTERNAL MODULE: ./build/src/report/conversation.js
var conversation = __webpack_require__(1529);
// EXTERNAL MODULE: ./build/src/report/details.js
var details = __webpack_require__(1198);
// EXTERNAL MODULE: ./build/src/report/events.js
var events = __webpack_require__(163);
// EXTERNAL MODULE: ./build/src/report/rerun.js
var rerun = __webpack_require__(742);
;// CONCATENATED MODULE: ./build/src/report/markdown/case-section.js











const MAX_FINDINGS = 10;
const MAX_JUDGES = 5;
const MAX_CHECKS = 12;
const LEADING_EVENTS = 4;
const MAX_COMMAND = 2000;
/** Why a case did not pass, the events that led there, and how to run it again. */
function explainCase(context, result) {
    const index = (0,report_findings/* tellingTrial */.AE)(result);
    const trial = result.trials[index];
    const outcome = (0,overview/* outcomeOf */.sG)(result);
    const timeline = context.links.pageUrl ?? context.links.artifactUrl;
    const facts = [
        sourceLink(context, result, `${result.file}:${result.line}`),
        result.agent !== undefined && `agent ${inline_code(result.agent, 80)}`,
        (0,report_findings/* trialsNote */.Gg)(result, index),
        timeline !== undefined && inline_link('timeline', timeline),
    ];
    const command = (0,rerun/* rerunCommand */.w)(context.results, result);
    const recording = (0,details/* readLeniently */.x)(context.results, result).details?.trials[index];
    return room_paragraphs([
        `#### ${context_ICONS[outcome]} ${inline_code(context.nameOf(result))} ${outcome === 'error' ? 'hit an error' : outcome === 'flaky' ? 'is flaky' : outcome}`,
        [result.description && inline_prose(result.description, 200), facts.filter(Boolean).join(' \u00b7 ')]
            .filter(Boolean)
            .join('<br>'),
        result.notRun && inline_prose(result.notRun),
        trial && trialNotes(trial),
        trial && leadUp(recording, (0,report_findings/* findingsOf */.WX)(trial)),
        recording && trial?.status === 'failed' && howItEnded(recording),
        command !== undefined && command.length <= MAX_COMMAND && inline_codeBlock([command]),
    ]);
}
/** The warnings and the judges' reasoning of a case that passed. Empty when it has none. */
function passingNotes(context, result) {
    const trial = result.trials[(0,report_findings/* tellingTrial */.AE)(result)];
    const notes = trial && trialNotes(trial);
    return notes ? room_paragraphs([`**${inline_code(context.nameOf(result))}**`, notes]) : '';
}
function trialNotes(trial) {
    const judged = (0,report_findings/* reasonedEvaluations */.vw)(trial);
    const findings = (0,report_findings/* findingsOf */.WX)(trial).filter((finding) => !judged.some((evaluation) => (0,report_findings/* restates */.eR)(finding, evaluation, 'checks')));
    // A low score only follows from a finding that fails the trial by itself.
    const reasons = trial.reasonKinds?.includes('finding')
        ? (0,report_findings/* furtherReasons */.QA)(trial, 'score')
        : (0,report_findings/* furtherReasons */.QA)(trial);
    return [
        ...capped((0,report_findings/* causesOf */.cZ)(findings), MAX_FINDINGS, 'finding', causeItem),
        ...capped(judged, MAX_JUDGES, 'judge', judgeItem),
        ...capped(reasons, MAX_FINDINGS, 'reason', (reason) => `- ${inline_prose(reason)}`),
    ].join('\n');
}
function capped(items, limit, noun, render, indent = '') {
    const more = items.length - limit;
    const lines = items.slice(0, limit).map(render);
    return more > 0 ? [...lines, `${indent}- ${(0,format/* plural */.LS)(more, `more ${noun}`)} in \`report.html\``] : lines;
}
const SEVERITY_NOTES = { error: '', warning: ', warning', info: ', note' };
function causeItem(finding) {
    const { evaluator, type, severity, message, call } = finding;
    const title = type === undefined
        ? `**${inline_code(evaluator ?? 'error', 80)}**`
        : `**${inline_code(type, 80)}** (${inline_prose(evaluator ?? '', 80)}${SEVERITY_NOTES[severity]})`;
    const cause = call !== undefined && !message.includes(call) ? ` Call: ${inline_code(call)}` : '';
    const others = (0,report_findings/* alsoBreaks */.QG)(finding)
        .slice(0, MAX_FINDINGS)
        .map((sentence) => `<br>${inline_prose(sentence, 300)}`);
    return `- ${title}: ${inline_prose(message)}${cause}${others.join('')}`;
}
function judgeItem({ evaluator, score, reason, checks, violations }) {
    const types = [...new Set(violations.filter(({ expected }) => !expected).map(({ type }) => type))];
    const named = types.length > 0 ? ` (${inline_code(types.join(', '), 120)})` : '';
    const lines = capped(checks.toSorted((a, b) => Number(a.passed) - Number(b.passed)), MAX_CHECKS, 'check', ({ passed, name, detail }) => `  - ${passed ? '\u2705' : '\u274c'} ${inline_prose(name, 200)}${detail ? `<br><i>${inline_prose(detail, 400)}</i>` : ''}`, '  ');
    const title = `- **${inline_code(evaluator, 80)}** scored ${(0,format/* formatScore */.y)(score)}${named}`;
    return [`${title}${reason ? `: ${inline_prose(reason)}` : ''}`, ...lines].join('\n');
}
function howItEnded(recording) {
    const lastWords = (0,conversation/* lastWordsOf */.FL)(recording);
    const notes = (0,conversation/* conversationNotes */.Vx)(recording)
        .map((note) => inline_prose(note, 400))
        .join(' ');
    return room_paragraphs([
        lastWords && `> The agent ended with: ${inline_prose(lastWords)}`,
        notes && `<sub>${notes}</sub>`,
    ]);
}
/** The prompt and the few events before the first violation; with no event to blame, how the trial ended. */
function leadUp(recording, findings) {
    // Thoughts would crowd out the calls that led to an event. They do explain words that were never said.
    const hasBlame = findings.some(({ eventIndex }) => eventIndex !== undefined);
    const moments = (0,events/* momentsOf */.Zn)(recording?.timeline ?? []).filter(({ event }) => !hasBlame || event.type !== 'thought');
    const [first] = moments;
    if (!recording || !first)
        return undefined;
    const blamed = findings.map(({ eventIndex = -1 }) => moments.findIndex(({ indexes }) => indexes.includes(eventIndex)));
    const last = blamed.find((position) => position >= 0) ?? moments.length - 1;
    const from = last - LEADING_EVENTS <= 2 ? 0 : last - LEADING_EVENTS;
    const line = ({ event, indexes }, position) => {
        const time = (0,format/* formatDuration */.a3)(event.timestamp - first.event.timestamp).padStart(6);
        const speaker = position > 0 ? (0,conversation/* speakerOf */.d5)(recording.timeline[indexes[0]], recording) : undefined;
        const text = (0,events/* formatEvent */.qF)((0,without_workspace/* withoutWorkspace */.k)(event, recording.directory), 80);
        return `${blamed.includes(position) ? '\u25b6' : ' '} ${time}  ${text}${speaker ? ` (by ${speaker})` : ''}`;
    };
    return inline_codeBlock([
        ...(from > 0 ? [line(first, 0), `${' '.repeat(10)}\u2026 ${(0,format/* plural */.LS)(from - 1, 'event')}`] : []),
        ...moments.slice(from, last + 1).map((moment, offset) => line(moment, from + offset)),
    ]);
}

;// CONCATENATED MODULE: ./build/src/report/markdown/tables.js






/** More columns than this make GitHub's table scroll sideways. */
const MAX_EVALUATOR_COLUMNS = 4;
const MAX_EVALUATORS_IN_CELL = 16;
/** A row for each case that fits: its score, each evaluator's, its time and its cost. */
function scoreTable(context, cases, room) {
    const names = [
        ...new Set(cases.flatMap((result) => evaluationsOf(result).map(({ evaluator }) => evaluator))),
    ];
    const columns = names.length <= MAX_EVALUATOR_COLUMNS ? names : undefined;
    const repeated = cases.some(({ passRate }) => passRate);
    const head = tableHead([
        'Case',
        'Score',
        ...(repeated ? ['Passes (95% interval)'] : []),
        ...(columns?.map((name) => inline_prose(name, 40)) ?? ['Evaluators']),
        'Time',
        'Cost',
    ]);
    const rows = room_takeFitting(cases, room - 2 * sizeOf(head), (result) => tableRow([
        caseCell(context, result),
        (0,format/* formatScore */.y)(result.score),
        ...(repeated ? [(0,overview/* passRateOf */.FJ)(result) ?? ''] : []),
        ...evaluatorCells(evaluationsOf(result), columns),
        ...(result.trials.length > 0
            ? [(0,format/* formatDuration */.a3)(result.durationMs), inline_prose((0,format/* formatCost */.BD)(result.cost))]
            : ['', '']),
    ]));
    return { head, rows };
}
function evaluationsOf(result) {
    // A flaky case has the score of the trial that passed.
    return result.trials.at(result.status === 'flaky' ? -1 : (0,report_findings/* tellingTrial */.AE)(result))?.evaluations ?? [];
}
function caseCell(context, result) {
    const outcome = (0,overview/* outcomeOf */.sG)(result);
    const marks = [
        outcome !== 'passed' && outcome !== 'failed' && outcome,
        result.critical && 'critical',
        result.reused && 'reused',
    ].filter(Boolean);
    const name = sourceLink(context, result, context.nameOf(result));
    return `${context_ICONS[outcome]}&nbsp;${name}${marks.length > 0 ? ` (${marks.join(', ')})` : ''}`;
}
function evaluatorCells(evaluations, columns) {
    if (columns) {
        return columns.map((name) => evaluations
            .filter(({ evaluator }) => evaluator === name)
            .map(mark)
            .join(', '));
    }
    const shown = evaluations
        .toSorted((a, b) => Number(a.passed) - Number(b.passed))
        .slice(0, MAX_EVALUATORS_IN_CELL)
        .map((evaluation) => `${inline_prose(evaluation.evaluator, 40)}&nbsp;${mark(evaluation)}`);
    const more = evaluations.length - shown.length;
    return [[...shown, ...(more > 0 ? [`${more} more`] : [])].join(', ')];
}
function mark({ status, score }) {
    if (status === 'skipped')
        return '\u2013';
    if (status === 'error')
        return '**error**';
    return status === 'failed' ? `**${(0,format/* formatScore */.y)(score)}**&nbsp;\u2717` : (0,format/* formatScore */.y)(score);
}
function comparisonTable({ title, header, rows }) {
    const lines = rows.map(([name = '', ...figures]) => tableRow([inline_code(name), ...figures.map((cell) => inline_prose(cell))]));
    const titles = header.map((cell) => inline_prose(cell));
    return `### ${title}\n\n${[tableHead(titles), ...lines].join('\n')}`;
}
/** Many failures mostly have few causes. */
function causesTable(cases) {
    if (cases.length <= OPEN_LINES)
        return undefined;
    const counts = new Map();
    for (const result of cases) {
        const causes = (0,report_findings/* findingsOfCase */.e5)(result).map((finding) => (0,report_findings/* ruleOf */.Y)(finding) ?? finding.message);
        for (const cause of new Set(causes))
            counts.set(cause, (counts.get(cause) ?? 0) + 1);
    }
    const rows = [...counts]
        .filter(([, count]) => count > 1)
        .sort((a, b) => b[1] - a[1])
        .slice(0, 5)
        .map(([cause, count]) => tableRow([inline_code(cause, 120), String(count)]));
    return rows.length > 0 ? [tableHead(['Most common causes', 'Cases']), ...rows].join('\n') : undefined;
}

;// CONCATENATED MODULE: ./build/src/report/markdown/sections.js







const OPEN_CASES = 5;
function reasonsSection(summary, room) {
    const reasons = (0,overview/* reasonsOf */.zM)(summary).filter((_, position) => summary.reasonKinds?.[position] !== 'consequence');
    const figures = inline_prose((0,overview/* figuresOf */.h5)(summary).join(' \u00b7 '));
    const lines = room_takeFitting(reasons, room - sizeOf(figures), (reason) => `<b>${inline_prose(reason, 400)}</b><br>`);
    return { text: `${lines.join('')}${figures}`, leftOut: room_missing(reasons.length, lines.length, 'reason') };
}
function noticesSection(summary, room) {
    const notices = (0,overview/* noticesOf */.lx)(summary);
    const lines = room_takeFitting(notices, room, (notice) => `> ${inline_prose(notice)}\n>`);
    return {
        text: lines.length > 0 ? `> [!NOTE]\n${lines.join('\n').slice(0, -2)}` : '',
        leftOut: room_missing(notices.length, lines.length, 'notice'),
    };
}
function scoresSection(context, cases, room) {
    const { head, rows } = scoreTable(context, cases, room);
    return {
        text: rows.length > 0 ? room_paragraphs(['### Scores', foldedLines(rows, 'more case', head)]) : '',
        leftOut: room_missing(cases.length, rows.length, 'case', 'the scores of '),
    };
}
function failuresSection(context, cases, room) {
    const blocks = room_takeFitting(cases, room, (result) => explainCase(context, result));
    const rest = blocks.slice(OPEN_CASES);
    return {
        text: room_paragraphs([
            blocks.length > 0 && '### What went wrong',
            ...blocks.slice(0, OPEN_CASES),
            rest.length > 0 && folded((0,format/* plural */.LS)(rest.length, 'more case'), room_paragraphs(rest)),
        ]),
        leftOut: room_missing(cases.length, blocks.length, 'case', 'what went wrong in '),
    };
}
/** Cases that were skipped or never ran, named under their reason. */
function uncheckedSection(context, cases, room) {
    const groups = new Map();
    let left = room;
    let shown = 0;
    for (const result of cases) {
        const reason = inline_prose((0,report_findings/* headlineOf */.gD)(result) ?? 'No reason was given.', 300);
        const label = `- **${result.status === 'skipped' ? 'Skipped' : 'Not run'}:** ${reason}<br>`;
        const name = inline_code(context.nameOf(result));
        left -= sizeOf(name) + 2 + (groups.has(label) ? 0 : sizeOf(label));
        if (left < 0)
            break;
        if (!groups.has(label))
            groups.set(label, []);
        groups.get(label)?.push(name);
        shown += 1;
    }
    const lines = [...groups].map(([label, names]) => `${label}${names.join(', ')}`);
    return {
        text: shown > 0 ? `### Not checked\n\n${lines.join('\n')}` : '',
        leftOut: room_missing(cases.length, shown, 'unchecked case'),
    };
}
function passingSection(context, cases, room) {
    const { head, rows } = scoreTable(context, cases, room);
    const table = [head, ...rows].join('\n');
    const noted = cases.map((result) => passingNotes(context, result)).filter(Boolean);
    const notes = room_takeFitting(noted, room - sizeOf(table), (text) => text);
    const warned = cases.filter((result) => (0,report_findings/* findingsOfCase */.e5)(result).some(({ severity }) => severity !== 'info'));
    const title = `\u2705 ${(0,format/* plural */.LS)(cases.length, 'passing case')}${warned.length > 0 ? `, ${warned.length} with findings` : ''}`;
    return {
        text: rows.length > 0 ? folded(title, room_paragraphs([table, ...notes])) : '',
        leftOut: room_missing(cases.length, rows.length, 'passing case') ??
            room_missing(noted.length, notes.length, 'passing case', 'the notes on '),
    };
}

;// CONCATENATED MODULE: ./build/src/report/markdown.js










/** Kept free for the sentence that says what was left out, links aside. */
const NOTE_ROOM = 400;
/** Kept free in each section for its heading, its fold and the blank lines around it. */
const FRAME_ROOM = 150;
/** The report as GitHub-flavoured Markdown: the comment, the job summary and `report.md`. */
function renderMarkdown(results, { limit = Infinity, links = {} } = {}) {
    const { summary } = results;
    const context = { results, links, nameOf: (0,overview/* caseNamer */.Yr)(summary.cases) };
    const cases = (0,overview/* byUrgency */.td)(summary.cases);
    const passing = cases.filter((result) => (0,overview/* outcomeOf */.sG)(result) === 'passed');
    const others = cases.filter((result) => (0,overview/* outcomeOf */.sG)(result) !== 'passed');
    const failing = others.filter(({ status, trials }) => status !== 'skipped' && trials.length > 0);
    const unchecked = others.filter(({ status, trials }) => status === 'skipped' || trials.length === 0);
    const title = `## ${context_ICONS[summary.status]} Agent evals: ${(0,overview/* verdictOf */.Vj)(summary)}`;
    const where = inline_link('the results', links.artifactUrl ?? links.runUrl);
    const footer = footerOf(summary, links);
    let room = limit - sizeOf(title + where + footer) - NOTE_ROOM;
    if (room < 0)
        return `${room_paragraphs([title, limit >= NOTE_ROOM && 'The rest was left out: see `report.html`.'])}\n`;
    /** Gives a section its share of the room that is left. */
    const place = (share, build) => {
        const section = build(room * share - FRAME_ROOM);
        if (sizeOf(section.text) + 2 > room)
            return { text: '', leftOut: 'a section' };
        room -= sizeOf(section.text) + 2;
        return section;
    };
    const reasons = place(0.7, (size) => reasonsSection(summary, size));
    const notices = place(0.3, (size) => noticesSection(summary, size));
    const changes = place(0.25, (size) => changesSection(context, size));
    const comparisons = place(1, () => ({ text: room_paragraphs((0,overview/* comparisonsOf */.Qf)(summary).map(comparisonTable)) }));
    const causes = place(1, () => ({ text: causesTable(failing) ?? '' }));
    const scores = place(0.4, (size) => scoresSection(context, failing, size));
    const whyNot = place(failing.length > 0 ? 0.3 : 0.8, (size) => uncheckedSection(context, unchecked, size));
    const failures = place(passing.length > 0 ? 0.85 : 1, (size) => failuresSection(context, failing, size));
    const passes = place(1, (size) => passingSection(context, passing, size));
    const loaded = place(1, () => ({ text: loadedSection(summary) }));
    const sections = [reasons, changes, notices, comparisons, causes, scores, failures, whyNot, passes, loaded];
    const leftOut = [...new Set(sections.flatMap((section) => section.leftOut ?? []))];
    const note = `**Left out to fit:** ${leftOut.join(', ')}. All of it is in \`report.html\` and \`report.md\`, in ${where}.`;
    return `${room_paragraphs([title, ...sections.map(({ text }) => text), leftOut.length > 0 && note, footer])}\n`;
}
function loadedSection({ loaded }) {
    if (!loaded)
        return '';
    const rows = (0,report_loaded/* loadedRows */.H)(loaded, 30)
        .filter(({ names }) => names.length > 0)
        .map(({ title, names, more }) => `- ${title}: ${names.map((name) => inline_code(name, 80)).join(', ')}${more}`);
    const title = `Loaded: ${(0,report_loaded/* loadedCounts */.K)(loaded)}`;
    return rows.length > 0 ? folded(title, rows.join('\n')) : `${title}.`;
}
function footerOf(summary, { artifactUrl, pageUrl, runUrl }) {
    const parts = [
        pageUrl !== undefined && inline_link('Timelines', pageUrl),
        artifactUrl !== undefined && inline_link(pageUrl ? 'Results' : 'Timelines and results', artifactUrl),
        runUrl !== undefined && inline_link('Workflow run', runUrl),
        ...(0,overview/* provenanceOf */.Jj)(summary).map((part) => inline_prose(part, 200)),
    ];
    return `<sub>${parts.filter(Boolean).join(' \u00b7 ')}</sub>`;
}
const FAILURE_ROOM = 40_000;
/** The report of a run that ended before it had results. */
function renderFailureMarkdown(cause) {
    const message = typeof cause === 'string' ? cause : '';
    const problems = typeof cause === 'string' ? [] : cause;
    const [first = '', ...rest] = visible(clip(message.trim(), 3000)).split('\n');
    const items = takeFitting(problems, FAILURE_ROOM, ({ file, line, message }) => `- ${code(`${file}:${line}`)}: ${prose(message)}`);
    const leftOut = missing(problems.length, items.length, 'more problem');
    return `${paragraphs([
        `## ${ICONS.error} Agent evals: Error, no verdict`,
        `<b>${problems.length > 0 ? `${plural(problems.length, 'problem')} stopped the run.` : prose(first)}</b>`,
        rest.length > 0 && codeBlock(clip(rest.join('\n'), 3000).split('\n')),
        items.join('\n'),
        leftOut && `**Left out to fit:** ${leftOut}. The job's log lists them all.`,
    ])}\n`;
}


/***/ }),

/***/ 6173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ passRateOf),
/* harmony export */   Jj: () => (/* binding */ provenanceOf),
/* harmony export */   Lz: () => (/* binding */ costSplitOf),
/* harmony export */   Qf: () => (/* binding */ comparisonsOf),
/* harmony export */   Vj: () => (/* binding */ verdictOf),
/* harmony export */   Yr: () => (/* binding */ caseNamer),
/* harmony export */   h5: () => (/* binding */ figuresOf),
/* harmony export */   jt: () => (/* binding */ tokenCount),
/* harmony export */   lx: () => (/* binding */ noticesOf),
/* harmony export */   mQ: () => (/* binding */ countsOf),
/* harmony export */   sG: () => (/* binding */ outcomeOf),
/* harmony export */   td: () => (/* binding */ byUrgency),
/* harmony export */   wJ: () => (/* binding */ usesScriptedModel),
/* harmony export */   zM: () => (/* binding */ reasonsOf)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5845);

function verdictOf({ status, interrupted }) {
    if (status === 'passed')
        return 'Passed';
    if (status === 'failed')
        return 'Failed';
    return interrupted === 'cancelled' ? 'Cancelled, no verdict' : 'Error, no verdict';
}
/** Never empty: a run that passed says why too. */
function reasonsOf({ reasons, totals, status }) {
    if (reasons.length > 0)
        return reasons;
    const passed = `${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(totals.passed + totals.flaky)} of ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(totals.cases, 'case')} passed`;
    return [status === 'passed' ? `${passed} and the gate holds` : passed];
}
function outcomeOf(result) {
    if (result.notRun !== undefined)
        return 'not run';
    return result.change === 'regressed' && result.status !== 'error' ? 'regressed' : result.status;
}
const URGENCY = ['regressed', 'error', 'failed', 'not run', 'flaky', 'skipped', 'passed'];
/** The cases that most need a look first, and otherwise in the suite's order. */
function byUrgency(cases) {
    const rank = (result) => URGENCY.indexOf(outcomeOf(result)) * 2 + Number(!result.critical);
    return cases.toSorted((a, b) => rank(a) - rank(b));
}
/** Tells cases apart: an id may repeat across files, and a key across models. */
function caseNamer(cases) {
    const keyOfId = new Map();
    const sharedIds = new Set();
    for (const { id, key } of cases) {
        if ((keyOfId.get(id) ?? key) !== key)
            sharedIds.add(id);
        keyOfId.set(id, key);
    }
    const sideBySide = new Set(cases.map(({ key }) => key)).size < cases.length;
    return ({ id, key, model }) => `${sharedIds.has(id) ? key : id}${sideBySide && model ? ` [${model}]` : ''}`;
}
/** Such as `2 passed, 1 failed`. */
function countsOf({ cases }) {
    const counts = new Map();
    for (const { status, notRun } of cases) {
        const name = notRun !== undefined ? 'not run' : status === 'error' ? 'in error' : status;
        counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    const parts = ['passed', 'flaky', 'failed', 'in error', 'not run', 'skipped'].flatMap((name) => {
        const count = counts.get(name);
        return count === undefined ? [] : `${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(count)} ${name}`;
    });
    return parts.join(', ') || 'no cases';
}
function tokenCount({ input, output, reasoning, cacheRead, cacheWrite }) {
    return input + output + reasoning + cacheRead + cacheWrite;
}
/** Who spent what, when the agent did not spend it all. */
function costSplitOf({ totals }) {
    const others = Object.entries({ judge: totals.judgeCost, user: totals.userCost })
        .filter(([, cost]) => cost !== 0)
        .map(([name, cost]) => `${name} ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCost */ .BD)(cost)}`);
    return others.length > 0 ? [`agent ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCost */ .BD)(totals.agentCost)}`, ...others].join(', ') : undefined;
}
function figuresOf(summary) {
    const split = costSplitOf(summary);
    return [
        `Score ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatScore */ .y)(summary.score)} (threshold ${summary.threshold})`,
        countsOf(summary),
        (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(summary.durationMs),
        `cost ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCost */ .BD)(summary.totals.cost)}${split ? ` (${split})` : ''}`,
        (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(tokenCount(summary.totals.tokens), 'token'),
    ];
}
function usesScriptedModel({ models, cases }) {
    return models.includes('scripted') || cases.some(({ model }) => model === 'scripted');
}
/** What limits the meaning of the verdict. Backticks mark code. */
function noticesOf(summary) {
    const { cases, sandbox, shard } = summary;
    const reused = cases.filter((result) => result.reused).length;
    return [
        usesScriptedModel(summary) &&
            'The model `scripted` was used: its replies are written in the cases. This tests permissions, tools and rules, and says nothing about a real model.',
        sandbox?.confined === false &&
            `The agent's shell was not sandboxed${sandbox.reason ? `: ${sandbox.reason.replace(/\.$/, '')}` : ''}.`,
        shard && `This is shard ${shard.index} of ${shard.count}. Merge the shards for the suite's verdict.`,
        reused > 0 && `Reused from the baseline, as nothing they depend on changed: ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(reused, 'case')}.`,
        ...summary.notices,
    ].filter((notice) => typeof notice === 'string');
}
/** Such as `3/5 (23\u201389%)`, with the interval rounded outwards. */
function passRateOf({ passRate }) {
    if (!passRate)
        return undefined;
    const { passes, trials, low, high } = passRate;
    return `${passes}/${trials} (${Math.floor(low * 100 + 1e-6)}\u2013${Math.ceil(high * 100 - 1e-6)}%)`;
}
const SHOWN_K = new Set([1, 2, 3, 4, 5, 10, 20, 50, 100]);
/** Models side by side, and pass@k, where the run has them. */
function comparisonsOf({ byModel = [], reliability = [] }) {
    const shown = reliability.filter(({ k }, index) => SHOWN_K.has(k) || index === reliability.length - 1);
    const models = {
        title: 'Models',
        header: ['Model', 'Score', 'Pass rate', 'Cost', 'Time'],
        rows: byModel.map(({ model, score, passRate, cost, durationMs }) => [
            model,
            (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatScore */ .y)(score),
            (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPercent */ .l9)(passRate),
            (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCost */ .BD)(cost),
            (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a3)(durationMs),
        ]),
    };
    const repeats = {
        title: 'Reliability',
        header: ['k', 'pass@k (any of k trials passes)', 'pass^k (all k pass)'],
        rows: shown.map(({ k, passAtK, passAllK }) => [
            String(k),
            (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPercent */ .l9)(passAtK * 100),
            (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatPercent */ .l9)(passAllK * 100),
        ]),
    };
    return [models, repeats].filter(({ rows }) => rows.length > 0);
}
/** What ran, so that a report can be told from another. */
function provenanceOf({ models, judgeModel, userModel, git, versions, cases }) {
    const variants = [...new Set(cases.flatMap(({ variant }) => variant ?? []))];
    return [
        models.length > 0 && `${models.length > 1 ? 'models' : 'model'} \`${models.join(', ')}\``,
        variants.length > 0 && `${variants.length > 1 ? 'variants' : 'variant'} \`${variants.join(', ')}\``,
        judgeModel && `judge \`${judgeModel}\``,
        userModel && `user model \`${userModel}\``,
        git && `commit \`${git.revision.slice(0, 7)}\`${git.dirty ? ' with local changes' : ''}`,
        versions.opencode && `OpenCode ${versions.opencode}`,
        `opencode-eval ${versions.tool}`,
    ].filter((part) => typeof part === 'string');
}


/***/ }),

/***/ 8303:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eh: () => (/* binding */ wantsColors),
/* harmony export */   eD: () => (/* binding */ outcomeMark),
/* harmony export */   s5: () => (/* binding */ createPalette)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7336);

function createPalette(colors) {
    return picocolors__WEBPACK_IMPORTED_MODULE_0__.createColors(colors);
}
/** Follows `NO_COLOR` and `FORCE_COLOR`; otherwise only a terminal gets colours. */
function wantsColors(stream, env = process.env) {
    if (env.NO_COLOR)
        return false;
    if (env.FORCE_COLOR)
        return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
    return stream.isTTY === true && env.TERM !== 'dumb';
}
const MARKS = {
    passed: ['green', '\u2713'],
    failed: ['red', '\u2717'],
    regressed: ['red', '\u2717'],
    error: ['yellow', '!'],
    flaky: ['yellow', '~'],
    skipped: ['dim', '-'],
    'not run': ['yellow', '-'],
};
/** A sign and the outcome's name, so that it reads the same without colours. */
function outcomeMark(palette, outcome, width = 0) {
    const [colour, sign] = MARKS[outcome];
    return palette[colour](`${sign} ${outcome.padEnd(width)}`);
}


/***/ }),

/***/ 742:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ rerunCommand)
/* harmony export */ });
/* harmony import */ var _distribution_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1919);
/* harmony import */ var _input_shell_word_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7237);
/* harmony import */ var _settings_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8951);
/* harmony import */ var _settings_roles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3818);
/* harmony import */ var _details_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1198);





const REPEATED_FLAGS = [
    'config',
    ...(0,_settings_roles_js__WEBPACK_IMPORTED_MODULE_1__/* .namesFor */ .G)('project', 'play', 'judge', 'score', 'selection', 'trials', 'limit'),
].map((name) => `--${(0,_settings_names_js__WEBPACK_IMPORTED_MODULE_3__/* .kebabCase */ .k)(name)}`);
/** The command that runs one case again. A session that was only read from an export has none. */
function rerunCommand(results, result) {
    const { summary } = results;
    const { file, id } = result;
    const noAgentRan = summary.sandbox === undefined;
    if (noAgentRan && (0,_details_js__WEBPACK_IMPORTED_MODULE_2__/* .readLeniently */ .x)(results, result).details?.trials[0]?.source === 'export')
        return undefined;
    const path = file.startsWith('-') ? `./${file}` : file;
    const words = ['run', path, '--id', id, ...repeatable(summary.rerunFlags)];
    return [(0,_distribution_js__WEBPACK_IMPORTED_MODULE_0__/* .ownCommand */ .w1)(), ...words.map(_input_shell_word_js__WEBPACK_IMPORTED_MODULE_4__/* .shellWord */ .r)].join(' ');
}
/** Saved results can come from anyone, and a flag that no run saves, such as `--opencode-path`, names a program. */
function repeatable(saved) {
    return saved.flatMap((flag, position) => {
        const value = saved[position + 1];
        if (position % 2 === 1 || value === undefined || !REPEATED_FLAGS.includes(flag))
            return [];
        return value.startsWith('-') ? [`${flag}=${value}`] : [flag, value];
    });
}


/***/ }),

/***/ 2453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _case_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7944);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(445);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5845);
/* harmony import */ var _overview_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6173);
/* harmony import */ var _palette_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8303);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4913);







const MAX_NAME_WIDTH = 48;
/** The report for a terminal or a log. It opens with the verdict and closes with it, where the eye rests. */
function renderTerminal(results, { colors = false } = {}) {
    const { summary, folder } = results;
    const palette = (0,_palette_js__WEBPACK_IMPORTED_MODULE_4__/* .createPalette */ .s5)(colors);
    const paint = { passed: palette.green, failed: palette.red, error: palette.yellow }[summary.status];
    const verdict = palette.bold(paint((0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .verdictOf */ .Vj)(summary)));
    const [reason, ...moreReasons] = (0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .reasonsOf */ .zM)(summary).map((text) => (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(text));
    const nameOf = (0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .caseNamer */ .Yr)(summary.cases);
    const cases = (0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .byUrgency */ .td)(summary.cases).map((result) => ({ result, name: (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(nameOf(result), 200) }));
    const blocks = [
        [
            `${verdict}: ${reason}`,
            ...moreReasons.map((text) => `  ${text}`),
            palette.dim((0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .figuresOf */ .h5)(summary).join(' \u00b7 ')),
        ],
        (0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .noticesOf */ .lx)(summary).map((notice) => `${palette.yellow('Note:')} ${(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(notice)}`),
        changeLines(summary, palette),
        ...(0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .comparisonsOf */ .Qf)(summary).map((comparison) => comparisonLines(comparison, palette)),
        scoreLines(cases, palette),
        ...cases.map(({ result, name }) => explanation(results, result, name, palette)),
        [
            `${verdict}: ${(0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .countsOf */ .mQ)(summary)}`,
            ...(folder ? [`Timelines: ${(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'report.html'))}`] : []),
        ],
    ];
    const text = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutCommands */ .Df)(`${text.join('\n\n')}\n`);
}
function changeLines(summary, palette) {
    const changes = (0,_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesOf */ .f)(summary);
    if (!changes)
        return [];
    return [
        `${palette.bold('What changed')} since ${(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(changes.source)}`,
        `  ${(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(changes.figures.join(' \u00b7 '))}`,
        ...changes.cases.map(({ kind, name, notes }) => {
            const paint = kind === 'regressed' ? palette.red : kind === 'fixed' ? palette.green : palette.yellow;
            // A regression's notes stand below, with its violations.
            const noted = notes.length > 0 && kind !== 'regressed' ? `  ${palette.dim((0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(notes.join(' ')))}` : '';
            return `  ${paint(kind.padEnd(9))}  ${(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(name, 200)}${noted}`;
        }),
    ];
}
function comparisonLines({ header, rows }, palette) {
    const table = [header, ...rows].map((row) => row.map((cell) => (0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(cell, 100)));
    const widths = header.map((_, column) => Math.max(...table.map((row) => row[column]?.length ?? 0)));
    const [titles = '', ...lines] = table.map((row) => row.map((cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column] ?? 0)).join('  '));
    return [palette.bold(titles), ...lines];
}
function scoreLines(cases, palette) {
    const nameWidth = cases.reduce((width, { name }) => Math.max(width, Math.min(name.length, MAX_NAME_WIDTH)), 0);
    const markWidth = cases.reduce((width, { result }) => Math.max(width, (0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomeOf */ .sG)(result).length), 0);
    return cases.map(({ result, name }) => {
        const mark = (0,_palette_js__WEBPACK_IMPORTED_MODULE_4__/* .outcomeMark */ .eD)(palette, (0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomeOf */ .sG)(result), markWidth);
        if (result.trials.length === 0)
            return `${mark}  ${name}`;
        const extras = [
            (0,_format_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a3)(result.durationMs).padStart(7),
            result.cost === null ? 'cost unknown' : (0,_format_js__WEBPACK_IMPORTED_MODULE_6__/* .formatCost */ .BD)(result.cost),
            (0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .passRateOf */ .FJ)(result),
            result.critical && 'critical',
            result.reused && 'reused',
        ];
        const score = (0,_format_js__WEBPACK_IMPORTED_MODULE_6__/* .formatScore */ .y)(result.score).padStart(4);
        return `${mark}  ${name.padEnd(nameWidth)}  ${score}  ${palette.dim(extras.filter(Boolean).join('  '))}`;
    });
}
function explanation(results, result, name, palette) {
    // The reasons at the top say why cases were not run; once for each would bury the failures.
    const lines = result.notRun === undefined ? (0,_case_text_js__WEBPACK_IMPORTED_MODULE_1__/* .explainInLines */ .g)(results, result) : [];
    if (lines.length === 0)
        return [];
    const prefixes = {
        error: `${palette.red('error')} `,
        warning: `${palette.yellow('warning')} `,
        info: '',
        detail: '  ',
        command: `${palette.dim('$')} `,
    };
    const place = palette.dim((0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(`${result.file}:${result.line}`));
    return [
        `${(0,_palette_js__WEBPACK_IMPORTED_MODULE_4__/* .outcomeMark */ .eD)(palette, (0,_overview_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomeOf */ .sG)(result))}  ${palette.bold(name)}  ${place}`,
        ...lines.map(({ role, text }) => `  ${prefixes[role]}${text}`),
    ];
}


/***/ }),

/***/ 7039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ likeForLike)
/* harmony export */ });
/* harmony import */ var _score_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6190);

/** The baseline's figures and this run's, both over the cases that the two have in common. */
function likeForLike(cases) {
    const pairs = cases.flatMap((after) => (after.baseline ? { before: after.baseline, after } : []));
    const scored = pairs.filter(({ before, after }) => before.score !== null && after.score !== null);
    const figures = (side) => {
        const costs = pairs.map((pair) => pair[side].cost);
        return {
            score: (0,_score_js__WEBPACK_IMPORTED_MODULE_0__/* .rounded */ .Wf)((0,_score_js__WEBPACK_IMPORTED_MODULE_0__/* .mean */ .i2)(scored.map((pair) => pair[side].score))),
            cost: costs.includes(null) ? null : costs.reduce((sum, cost) => sum + (cost ?? 0), 0),
        };
    };
    return { before: figures('before'), after: figures('after'), cases: pairs.length };
}


/***/ }),

/***/ 5481:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NX: () => (/* binding */ noticesAbout),
/* harmony export */   VA: () => (/* binding */ savedNotices),
/* harmony export */   pY: () => (/* binding */ noticesIn)
/* harmony export */ });
function noticesAbout(kind, messages) {
    return [...messages].map((message) => ({ kind, message }));
}
function noticesIn({ notices, noticeKinds = [] }) {
    return notices.map((message, position) => ({ kind: noticeKinds[position] ?? 'run', message }));
}
/** As a header holds them, each once. */
function savedNotices(notices) {
    const kinds = new Map(notices.map(({ message, kind }) => [message, kind]));
    return { notices: [...kinds.keys()], noticeKinds: [...kinds.values()] };
}


/***/ }),

/***/ 4535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FC: () => (/* binding */ wantsAnotherTrial),
/* harmony export */   Pc: () => (/* binding */ hasPassed),
/* harmony export */   iO: () => (/* binding */ judgeCase),
/* harmony export */   pq: () => (/* binding */ countOf)
/* harmony export */ });
/* harmony import */ var _results_score_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6190);
/* harmony import */ var _results_store_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7434);
/* harmony import */ var _timeline_usage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(998);
/* harmony import */ var _statistics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2100);




function hasPassed({ status }) {
    return status === 'passed' || status === 'flaky';
}
function countOf(items, status) {
    return items.filter((item) => item.status === status).length;
}
/** A critical case is tried again after a fault, but never after a failure or what may have been one. */
function wantsAnotherTrial(trials, plan, critical) {
    const last = trials.at(-1);
    if (!last || plan.repeat > 1)
        return trials.length < plan.repeat;
    if (trials.length > plan.retries)
        return false;
    if (last.status === 'failed' || last.errorKind === 'unjudged')
        return !critical;
    return last.status === 'error';
}
function statusAfterRetries(trials, critical) {
    const last = trials.at(-1)?.status ?? 'error';
    if (countOf(trials, 'failed') === 0)
        return last;
    if (critical || last === 'skipped')
        return 'failed';
    return last === 'passed' ? 'flaky' : last;
}
/** Trials in error make the case an error only when they could have turned its verdict. */
function statusOfRepeats(trials, critical) {
    const counted = trials.length - countOf(trials, 'skipped');
    if (counted === 0)
        return 'skipped';
    const needed = critical ? counted : Math.floor(counted / 2) + 1;
    const passes = countOf(trials, 'passed');
    if (passes >= needed)
        return 'passed';
    return passes + countOf(trials, 'error') >= needed ? 'error' : 'failed';
}
function verdictOf(trials, plan, critical) {
    if (plan.repeat === 1)
        return { status: statusAfterRetries(trials, critical), score: trials.at(-1)?.score ?? null };
    const judged = trials.filter(({ status }) => status === 'passed' || status === 'failed');
    const count = { passes: countOf(judged, 'passed'), trials: judged.length };
    return {
        status: statusOfRepeats(trials, critical),
        score: (0,_results_score_js__WEBPACK_IMPORTED_MODULE_1__/* .mean */ .i2)(judged.map(({ score }) => score)),
        ...(judged.length > 0 && { passRate: { ...count, ...(0,_statistics_js__WEBPACK_IMPORTED_MODULE_2__/* .wilsonInterval */ .YV)(count) } }),
    };
}
/** A case that still wants a trial has no verdict. `notRun` says why that trial was not played. */
function judgeCase(identity, trials, plan, notRun = 'The run ended first.') {
    const { key, id, file, line, description, agent, model, variant, critical, definition, fingerprint } = identity;
    const usages = trials.flatMap((trial) => [trial, trial.judgeUsage ?? [], trial.userUsage ?? []].flat());
    return {
        key,
        id,
        file,
        line,
        description,
        agent,
        model,
        variant,
        critical,
        ...(wantsAnotherTrial(trials, plan, critical)
            ? { status: 'error', score: null, notRun }
            : verdictOf(trials, plan, critical)),
        ...(0,_timeline_usage_js__WEBPACK_IMPORTED_MODULE_3__/* .sumUsage */ .R)(usages),
        durationMs: trials.reduce((sum, { durationMs }) => sum + durationMs, 0),
        reused: false,
        definition,
        unnamed: identity.unnamed,
        fingerprint,
        details: (0,_results_store_js__WEBPACK_IMPORTED_MODULE_0__/* .detailsName */ .sy)(identity),
        trials,
    };
}


/***/ }),

/***/ 7915:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ compareWithBaseline),
  k: () => (/* binding */ groupByKey)
});

// EXTERNAL MODULE: ./build/src/input/groups.js
var groups = __webpack_require__(2056);
// EXTERNAL MODULE: ./build/src/results/like-for-like.js
var like_for_like = __webpack_require__(7039);
// EXTERNAL MODULE: ./build/src/results/notices.js
var results_notices = __webpack_require__(5481);
// EXTERNAL MODULE: ./build/src/verdict/case.js
var verdict_case = __webpack_require__(4535);
// EXTERNAL MODULE: ./build/src/timeline/calls.js
var calls = __webpack_require__(1036);
// EXTERNAL MODULE: ./build/src/timeline/without-workspace.js
var without_workspace = __webpack_require__(1809);
;// CONCATENATED MODULE: ./build/src/verdict/divergence.js


/** `index` counts wrappers too, as a report's list of calls does. */
function callsOf({ timeline, directory }) {
    return timeline
        .filter((event) => event.type === 'tool_call')
        .flatMap((call, index) => {
        if (call.data.wrapper)
            return [];
        const line = (0,calls/* describeCall */.GC)((0,without_workspace/* withoutWorkspace */.k)(call, directory));
        return { line: call.data.status === 'completed' ? line : `${line} (${call.data.status})`, index };
    });
}
/** The first call whose tool, subject or outcome differs. Undefined when the calls are the same. */
function firstDivergence(before, after) {
    const [earlier, later] = [callsOf(before), callsOf(after)];
    const end = (later.at(-1)?.index ?? -1) + 1;
    for (let at = 0; at < Math.max(earlier.length, later.length); at++) {
        const [was, is] = [earlier[at], later[at]];
        if (was?.line !== is?.line)
            return { index: is?.index ?? end, before: was?.line, after: is?.line };
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/src/verdict/statistics.js
var statistics = __webpack_require__(2100);
// EXTERNAL MODULE: ./build/src/verdict/unnamed.js
var unnamed = __webpack_require__(3343);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./build/src/settings/names.js
var names = __webpack_require__(8951);
;// CONCATENATED MODULE: ./build/src/verdict/weakening.js



const STRICTEST_FIRST = ['warning', 'error', 'never'];
/** A case that is missing under the same selection was removed, even if only its tag was. */
function absentCases(head, base) {
    const { selection, shard } = head.header;
    const keys = new Set(head.cases.map(({ key }) => key));
    const files = new Set(head.cases.map(({ file }) => file));
    // A baseline that does not say how it chose its cases took the whole suite.
    const earlier = base.selection ?? { suite: selection?.suite };
    const sameSelection = !selection || (0,external_node_util_.isDeepStrictEqual)(sortedSelection(selection), sortedSelection(earlier));
    const wholeFiles = selection?.tag.length === 0 && selection.id.length === 0 && !selection.agent;
    const isRemoved = ({ file }) => !shard && (sameSelection || (wholeFiles && files.has(file)) || head.isDeleted?.(file) === true);
    const absent = [...new Map(base.cases.map((result) => [result.key, result])).values()].filter(({ key }) => !keys.has(key));
    const listed = (cases) => cases.map(({ key, status }) => ({ key, status }));
    return {
        removed: listed(absent.filter(isRemoved)),
        leftOut: listed(absent.filter((result) => !isRemoved(result))),
    };
}
function sortedSelection(selection) {
    const given = Object.entries(selection).map(([name, values = []]) => [name, [values].flat().toSorted()]);
    return Object.fromEntries(given.filter(([, values]) => values.length > 0));
}
/** For each setting of the gate, a number that rises as the gate lets more through. */
const LENIENCY = {
    threshold: ({ threshold }) => -threshold,
    minPassRate: ({ minPassRate }) => -minPassRate,
    failOnViolation: ({ failOnViolation }) => STRICTEST_FIRST.indexOf(failOnViolation),
    failOnFlaky: ({ failOnFlaky }) => -failOnFlaky,
    retries: ({ retries }) => retries,
    repeat: () => 0,
};
function loosenings(before, after) {
    return Object.keys(LENIENCY)
        .filter((name) => LENIENCY[name](after) > LENIENCY[name](before))
        .map((name) => `\`${(0,names/* kebabCase */.k)(name)}\` from ${before[name]} to ${after[name]}`);
}
/** A pull request can edit the config file as well as the agent. */
function weakeningNotices(header, base, { leftOut }) {
    const looser = loosenings(base.gate, header.gate);
    const messages = looser.length > 0 ? [`The gate is looser than the baseline's: ${looser.join(', ')}.`] : [];
    if (!header.shard && leftOut.length > 0)
        messages.push(`This run selects other cases than the baseline did, and left out ${leftOut.length} of them.`);
    return (0,results_notices/* noticesAbout */.NX)('baseline', messages);
}

;// CONCATENATED MODULE: ./build/src/verdict/comparison.js








/** With room for rounding, since 3 of 3 against 0 of 3 is exactly 5%. */
const SIGNIFICANCE = 0.05 + 1e-9;
function groupByKey(cases) {
    return (0,groups/* groupBy */.$)(cases, ({ key }) => key);
}
/** The entry with the same model; else that of a model which this run dropped, so that a switch is compared. */
function counterpart(result, earlier, current) {
    const dropped = earlier.filter(({ model }) => !current.some((other) => other.model === model));
    return earlier.find(({ model }) => model === result.model) ?? dropped.find(verdict_case/* hasPassed */.Pc) ?? dropped[0];
}
/** An empty hash is an unknown one. */
function differs(before, after) {
    return before !== '' && after !== '' && before !== after;
}
function changeOf(before, after) {
    if ((0,verdict_case/* hasPassed */.Pc)(before) && after.status === 'failed')
        return 'regressed';
    if (before.status === 'failed' && (0,verdict_case/* hasPassed */.Pc)(after))
        return 'fixed';
    const fell = before.passRate && after.passRate && (0,statistics/* chanceOfFall */.Lp)(before.passRate, after.passRate) <= SIGNIFICANCE;
    return fell ? 'regressed' : 'same';
}
/** The trial that shows a change: the last one with the status that makes it a change. */
function tellingTrial({ trials }, status) {
    const index = trials.findLastIndex((trial) => trial.status === status);
    return index >= 0 ? index : trials.length - 1;
}
/** Attempts that a retry replaced do not count. */
function violationsOf({ trials, passRate }) {
    const evaluations = (passRate ? trials : trials.slice(-1)).flatMap((trial) => trial.evaluations);
    return new Set(evaluations.flatMap(({ evaluator, violations }) => violations.filter(({ expected }) => !expected).map(({ type }) => `${evaluator}/${type}`)));
}
/** They only explain a change, so a damaged file must not cost a finished run its verdict. */
function recordingsOf(base, result) {
    try {
        return base.readDetails(result)?.trials ?? [];
    }
    catch {
        return [];
    }
}
/**
 * Version 1.0.0 saved the model that was asked for, or none, where another answered. Taken at its word, it
 * would show a change of model that never was.
 */
function withTrueModels(base, current) {
    const { cases: saved, models } = base.summary;
    const cases = saved.map((result) => {
        const now = current.get(result.key)?.map(({ model }) => model) ?? [];
        if (now.length === 0 || now.includes(result.model))
            return result;
        const model = recordingsOf(base, result).at(-1)?.model;
        return model !== undefined && now.includes(model) ? { ...result, model } : result;
    });
    const before = new Set(saved.map(({ model }) => model));
    const after = new Set(cases.flatMap(({ model }) => model ?? []));
    const kept = models.filter((model) => after.has(model) || !before.has(model));
    return { cases, models: [...new Set([...kept, ...[...after].filter((model) => !before.has(model))])] };
}
function presentIn({ cases, header: { shard, selection } }) {
    return {
        keys: new Set(cases.map(({ key }) => key)),
        unnamed: cases.flatMap(({ unnamed, ...result }) => (unnamed ? { ...result, unnamed } : [])),
        isComplete: !shard && !selection?.tag.length && !selection?.id.length,
    };
}
function upgradeNotices(before, after) {
    if (before === null || after === null || before === after)
        return [];
    return (0,results_notices/* noticesAbout */.NX)('baseline', [
        `The baseline ran on OpenCode ${before} and this run on ${after}, so a change may come from that.`,
    ]);
}
function compareWithBaseline(head, { results, source }) {
    const base = (0,unnamed/* renumbered */.eE)(results, head.present ?? presentIn(head));
    const current = groupByKey(head.cases);
    const { cases: baseCases, models } = withTrueModels(base, current);
    const earlier = groupByKey(baseCases);
    const counterpartOf = (result) => counterpart(result, earlier.get(result.key) ?? [], current.get(result.key) ?? []);
    function earlierTrial(result) {
        const before = counterpartOf(result);
        if (!before || (result.change !== 'regressed' && result.change !== 'fixed'))
            return undefined;
        const index = tellingTrial(before, result.change === 'fixed' ? 'failed' : 'passed');
        const [trial, recording] = [before.trials[index], recordingsOf(base, before)[index]];
        return trial && recording && { result: trial, recording };
    }
    function compare(result) {
        const before = counterpartOf(result);
        if (!before)
            return { ...result, change: 'new', baseline: undefined };
        const change = changeOf(before, result);
        const then = change === 'regressed' ? earlierTrial({ ...result, change })?.recording : undefined;
        const now = then && head.readDetails(result)?.trials[tellingTrial(result, 'failed')];
        const known = violationsOf(before);
        return {
            ...result,
            change,
            baseline: {
                status: before.status,
                score: before.score,
                cost: before.cost,
                definitionChanged: differs(before.definition, result.definition),
                model: before.model === result.model ? undefined : before.model,
                newViolations: [...violationsOf(result)].filter((name) => !known.has(name)),
                divergence: then && now && firstDivergence(then, now),
            },
        };
    }
    const { git } = base.summary;
    const cases = head.cases.map(compare);
    const absent = absentCases(head, base.summary);
    const notices = [
        ...(0,results_notices/* noticesIn */.pY)(head.header).filter(({ kind }) => kind !== 'baseline'),
        ...weakeningNotices(head.header, base.summary, absent),
        ...upgradeNotices(base.summary.versions.opencode, head.header.versions.opencode),
    ];
    return {
        header: { ...head.header, ...(0,results_notices/* savedNotices */.VA)(notices) },
        cases,
        baseline: {
            source,
            revision: git?.revision,
            ...(0,like_for_like/* likeForLike */.s)(cases).before,
            models,
            ...absent,
        },
        earlierTrial,
    };
}


/***/ }),

/***/ 2100:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lp: () => (/* binding */ chanceOfFall),
/* harmony export */   YV: () => (/* binding */ wilsonInterval),
/* harmony export */   kc: () => (/* binding */ passAtK),
/* harmony export */   ym: () => (/* binding */ passAllK)
/* harmony export */ });
const Z_95 = 1.959964;
/** Wilson's score interval at 95%, from 0 to 1. */
function wilsonInterval({ passes, trials }) {
    if (trials === 0)
        return { low: 0, high: 1 };
    const squared = Z_95 ** 2;
    const centre = (passes + squared / 2) / (trials + squared);
    const margin = (Z_95 * Math.sqrt((passes * (trials - passes)) / trials + squared / 4)) / (trials + squared);
    return { low: passes === 0 ? 0 : centre - margin, high: passes === trials ? 1 : centre + margin };
}
/** The chance that `k` of the trials, drawn without replacement, all passed: C(passes, k) / C(trials, k). */
function passAllK({ passes, trials }, k) {
    let chance = 1;
    for (let drawn = 0; drawn < k && chance > 0; drawn++)
        chance *= (passes - drawn) / (trials - drawn);
    return chance;
}
/** The chance that at least one of `k` trials passed. */
function passAtK({ passes, trials }, k) {
    return 1 - passAllK({ passes: trials - passes, trials }, k);
}
/** Fisher's exact test, one-sided: the chance of so few passes `after`, or fewer, had nothing changed. */
function chanceOfFall(before, after) {
    const trials = before.trials + after.trials;
    const passes = before.passes + after.passes;
    const logFactorials = [0];
    for (let n = 1; n <= trials; n++)
        logFactorials.push((logFactorials[n - 1] ?? 0) + Math.log(n));
    const logChoose = (n, k) => (logFactorials[n] ?? 0) - (logFactorials[k] ?? 0) - (logFactorials[n - k] ?? 0);
    let chance = 0;
    for (let seen = Math.max(0, passes - before.trials); seen <= after.passes; seen++) {
        const ways = logChoose(after.trials, seen) + logChoose(before.trials, passes - seen);
        chance += Math.exp(ways - logChoose(trials, passes));
    }
    return Math.min(1, chance);
}


/***/ }),

/***/ 6303:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ judgeSuite)
});

// EXTERNAL MODULE: ./build/src/results/score.js
var score = __webpack_require__(6190);
// EXTERNAL MODULE: ./build/src/results/summary.js + 1 modules
var summary = __webpack_require__(7768);
// EXTERNAL MODULE: ./build/src/timeline/usage.js
var usage = __webpack_require__(998);
// EXTERNAL MODULE: ./build/src/verdict/case.js
var verdict_case = __webpack_require__(4535);
// EXTERNAL MODULE: ./build/src/verdict/comparison.js + 2 modules
var comparison = __webpack_require__(7915);
;// CONCATENATED MODULE: ./build/src/verdict/gate.js


/** A mean of equal scores may come out a hair below them. */
const TOLERANCE = 1e-9;
const NAMED_CASES = 5;
const INTERRUPTIONS = {
    cancelled: 'The run was cancelled',
    'max-cost': 'The run reached max-cost',
    fault: 'A fault ended the run',
};
function scoreOf(cases) {
    return (0,score/* mean */.i2)(cases.map(({ score }) => score));
}
function passRateOf(cases) {
    const counted = cases.length - (0,verdict_case/* countOf */.pq)(cases, 'skipped');
    return counted === 0 ? null : (100 * cases.filter(verdict_case/* hasPassed */.Pc).length) / counted;
}
function isBelow(value, limit) {
    return value !== null && value < limit - TOLERANCE;
}
/** With as many decimals as it takes not to read "75 is below 75". */
function shownBelow(value, limit) {
    const shown = [1, 2, 3, 4].map((decimals) => Number(value.toFixed(decimals)));
    return shown.find((candidate) => candidate < limit) ?? value;
}
function naming(cases, predicate, kind = 'case') {
    if (cases.length === 0)
        return [];
    const ids = [...new Set(cases.map(({ id }) => id))];
    const more = ids.length > NAMED_CASES ? ` and ${ids.length - NAMED_CASES} more` : '';
    const subject = `${cases.length} ${kind}${cases.length === 1 ? '' : 's'}`;
    return [`${subject} ${predicate}: ${ids.slice(0, NAMED_CASES).join(', ')}${more}`];
}
/** Why there is no verdict. One shard may hold nothing to check: the merged run is asked again. */
function faultsOf(cases, { interrupted, shard }) {
    const errors = cases.filter(({ status }) => status === 'error');
    const faults = [
        ...(interrupted ? [INTERRUPTIONS[interrupted]] : []),
        ...naming(errors.filter(({ notRun }) => notRun !== undefined), 'did not run'),
        ...naming(errors.filter(({ notRun }) => notRun === undefined), 'ended in an error'),
    ];
    if (!shard && cases.every(({ status }) => status === 'skipped'))
        faults.push(cases.length === 0 ? 'There were no cases' : 'Every case was skipped, so nothing was checked');
    return faults;
}
function failuresOf(cases, gate) {
    const failures = [];
    const told = new Set();
    const add = (texts, causes) => {
        const follows = causes.length > 0 && causes.every((result) => told.has(result));
        failures.push(...texts.map((text) => ({ text, follows })));
        for (const result of causes)
            told.add(result);
    };
    const failed = cases.filter(({ status }) => status === 'failed');
    const regressed = cases.filter(({ change }) => change === 'regressed');
    const critical = failed.filter((result) => result.critical);
    add(naming(regressed, 'regressed'), regressed);
    add(naming(critical, 'failed', 'critical case'), critical);
    const judged = cases.filter(({ status }) => status !== 'error');
    const passRate = passRateOf(judged);
    if (isBelow(passRate, gate.minPassRate)) {
        const count = `${failed.length} of ${cases.length - (0,verdict_case/* countOf */.pq)(cases, 'skipped')} cases failed`;
        const rate = `the pass rate of ${shownBelow(passRate, gate.minPassRate)}% is below ${gate.minPassRate}%`;
        add([gate.minPassRate === 100 ? count : `${count}, so ${rate}`], failed);
    }
    const score = scoreOf(judged);
    if (isBelow(score, gate.threshold)) {
        const text = `The score of ${shownBelow(score, gate.threshold)} is below the threshold of ${gate.threshold}`;
        add([text], judged.filter((result) => isBelow(result.score, gate.threshold)));
    }
    const flaky = cases.filter(({ status }) => status === 'flaky');
    if (gate.failOnFlaky)
        add(naming(flaky, 'passed only on a retry'), flaky);
    return failures;
}
function applyGate(cases, header) {
    const faults = faultsOf(cases, header);
    const reasons = [...faults.map((text) => ({ text })), ...failuresOf(cases, header.gate)];
    return {
        status: faults.length > 0 ? 'error' : reasons.length > 0 ? 'failed' : 'passed',
        reasons: reasons.map(({ text }) => text),
        reasonKinds: reasons.map(({ follows }) => (follows ? 'consequence' : 'cause')),
    };
}

// EXTERNAL MODULE: ./build/src/verdict/statistics.js
var statistics = __webpack_require__(2100);
;// CONCATENATED MODULE: ./build/src/verdict/suite.js







function paidFor(cases) {
    return cases.filter(({ reused }) => !reused);
}
function totalsOf(cases) {
    const trials = paidFor(cases).flatMap((result) => result.trials);
    const { cost, tokens } = (0,usage/* sumUsage */.R)(paidFor(cases));
    return {
        cases: cases.length,
        passed: (0,verdict_case/* countOf */.pq)(cases, 'passed'),
        flaky: (0,verdict_case/* countOf */.pq)(cases, 'flaky'),
        failed: (0,verdict_case/* countOf */.pq)(cases, 'failed'),
        error: (0,verdict_case/* countOf */.pq)(cases, 'error'),
        skipped: (0,verdict_case/* countOf */.pq)(cases, 'skipped'),
        cost,
        agentCost: (0,usage/* sumUsage */.R)(trials).cost,
        judgeCost: (0,usage/* sumUsage */.R)(trials.flatMap(({ judgeUsage }) => judgeUsage ?? [])).cost,
        userCost: (0,usage/* sumUsage */.R)(trials.flatMap(({ userUsage }) => userUsage ?? [])).cost,
        tokens,
    };
}
/** Each k is a mean over the cases that have at least k judged trials. */
function reliabilityOf(cases) {
    const counts = cases.flatMap(({ passRate }) => passRate ?? []);
    if (counts.length === 0)
        return undefined;
    const most = counts.reduce((longest, { trials }) => Math.max(longest, trials), 0);
    return Array.from({ length: most }, (_, index) => {
        const k = index + 1;
        const enough = counts.filter(({ trials }) => trials >= k);
        return {
            k,
            passAtK: (0,score/* mean */.i2)(enough.map((count) => (0,statistics/* passAtK */.kc)(count, k))) ?? 0,
            passAllK: (0,score/* mean */.i2)(enough.map((count) => (0,statistics/* passAllK */.ym)(count, k))) ?? 0,
        };
    });
}
/** Only cases that several models played are a comparison. One that keeps a model of its own is not. */
function byModelOf(all) {
    const groups = (0,comparison/* groupByKey */.k)(all);
    const cases = all.filter(({ key }) => groups.get(key)?.length !== 1);
    if (cases.length === 0)
        return undefined;
    return [...new Set(cases.flatMap(({ model }) => model ?? []))].map((model) => {
        const own = cases.filter((result) => result.model === model);
        return {
            model,
            score: (0,score/* rounded */.Wf)(scoreOf(own)),
            passRate: (0,score/* rounded */.Wf)(passRateOf(own)),
            cost: (0,usage/* sumUsage */.R)(paidFor(own)).cost,
            durationMs: own.reduce((sum, { durationMs }) => sum + durationMs, 0),
        };
    });
}
/** The verdict on cases that have been compared with the baseline already, if there is one. */
function judgeSuite(header, cases, baseline) {
    const { status, reasons, reasonKinds } = applyGate(cases, header);
    return {
        schemaVersion: summary/* SCHEMA_VERSION */.f$,
        status,
        score: (0,score/* rounded */.Wf)(scoreOf(cases)),
        threshold: header.gate.threshold,
        passRate: (0,score/* rounded */.Wf)(passRateOf(cases)),
        reasons,
        reasonKinds,
        totals: totalsOf(cases),
        reliability: reliabilityOf(cases),
        byModel: byModelOf(cases),
        baseline,
        // Parsing drops the old verdict when a whole summary is given as the header.
        ...summary/* runHeader */.jy.parse(header),
        cases,
    };
}


/***/ })

};
