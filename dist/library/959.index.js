export const id = 959;
export const ids = [959];
export const modules = {

/***/ 6720:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ failureOf),
/* harmony export */   q: () => (/* binding */ launch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var _distribution_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1919);
/* harmony import */ var _process_environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1178);
/* harmony import */ var _process_program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7907);






const MAX_OUTPUT_BYTES = 4 * 1024 * 1024;
const NODE_FILE = /\.[cm]?[jt]s$/i;
/** Node with the loader stands in for these where they are not installed. */
const TYPESCRIPT_RUNNER = /^(bun|bun run|tsx|ts-node)$/;
function isOnPath(name, path = '') {
    return path
        .split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter)
        .some((folder) => ['', '.exe'].some((end) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name + end))));
}
function withInterpreter(words, path) {
    const [first = '', ...rest] = words;
    const python = () => (isOnPath('python3', path) ? 'python3' : 'python');
    if (NODE_FILE.test(first))
        return [process.execPath, ...words];
    if (/\.py$/i.test(first))
        return [python(), ...words];
    if (/\.sh$/i.test(first))
        return ['bash', ...words];
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(first) || isOnPath(first, path))
        return words;
    if (first === 'node')
        return [process.execPath, ...rest];
    if (first === 'python')
        return [python(), ...rest];
    const file = words.findIndex((word) => NODE_FILE.test(word));
    const standsIn = file > 0 && TYPESCRIPT_RUNNER.test(words.slice(0, file).join(' '));
    return standsIn ? [process.execPath, ...words.slice(file)] : words;
}
/** Runs a user's judge or evaluator, with no secrets but those that it names. Rejects when it cannot start. */
function launch(request, context) {
    const { cwd } = request;
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(cwd))
        return Promise.reject(new Error(`The folder ${cwd} does not exist.`));
    const env = {
        ...(0,_process_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .harmlessEnvironment */ .zY)(context.environment, request.env),
        PYTHONUTF8: '1',
        PYTHONDONTWRITEBYTECODE: '1',
    };
    const command = withInterpreter(request.words, env.PATH ?? env.Path);
    const loader = `--import=${(0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)((0,_distribution_js__WEBPACK_IMPORTED_MODULE_3__/* .bundlePath */ .EU)('loader')).href}`;
    // As an argument the loader stays out of what the judge itself starts, such as the project's tests.
    if (command[0] === process.execPath || command[0] === 'node')
        command.splice(1, 0, loader);
    else if (!/python[\d.]*$/.test(command[0] ?? ''))
        env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} ${loader}`.trim();
    return (0,_process_program_js__WEBPACK_IMPORTED_MODULE_5__/* .runProgram */ .m)({
        command,
        cwd,
        env,
        input: JSON.stringify(request.input),
        timeoutMs: request.timeout,
        maxOutputBytes: MAX_OUTPUT_BYTES,
        signal: context.signal,
    });
}
/** Why a program's output does not count. Undefined when it ended well. */
function failureOf({ timedOut, exitCode }, timeout) {
    if (timedOut)
        return `ran out of time after ${timeout / 1000} s`;
    if (exitCode === null)
        return 'was killed';
    return exitCode === 0 ? undefined : `exited with code ${exitCode}`;
}


/***/ }),

/***/ 9959:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runModule: () => (/* binding */ runModule)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5156);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7428);
/* harmony import */ var _distribution_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1919);
/* harmony import */ var _results_evaluation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9924);
/* harmony import */ var _results_score_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6190);
/* harmony import */ var _sdk_events_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5213);
/* harmony import */ var _timeline_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1036);
/* harmony import */ var _embedded_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8114);
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(512);
/* harmony import */ var _ruling_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(312);
/* harmony import */ var _launch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6720);
/* harmony import */ var _script_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4144);












const moduleResult = zod__WEBPACK_IMPORTED_MODULE_8__.object({
    checks: zod__WEBPACK_IMPORTED_MODULE_8__.array(_results_evaluation_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6.extend({ weight: _results_evaluation_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6.shape.weight.default(1) })).optional(),
    violations: zod__WEBPACK_IMPORTED_MODULE_8__.array(_results_evaluation_js__WEBPACK_IMPORTED_MODULE_2__/* .violation */ .Qf.omit({ expected: true, lacks: true, restates: true }).partial({ timestamp: true }))
        .optional(),
    evidence: zod__WEBPACK_IMPORTED_MODULE_8__.array(_results_evaluation_js__WEBPACK_IMPORTED_MODULE_2__/* .evidence */ .MX).optional(),
    passed: zod__WEBPACK_IMPORTED_MODULE_8__.boolean().optional(),
    score: zod__WEBPACK_IMPORTED_MODULE_8__.number().min(0).max(100).nullish(),
    reason: zod__WEBPACK_IMPORTED_MODULE_8__.string().optional(),
    metadata: zod__WEBPACK_IMPORTED_MODULE_8__.unknown().optional(),
})
    .refine((result) => (result.checks ?? result.violations ?? result.passed ?? result.score ?? null) !== null, {
    message: 'It has none of `checks`, `violations`, `passed` and `score`',
});
function requestFor(path, config, recording, context) {
    const { timeline, ...recorded } = recording;
    return {
        path,
        timeline: timeline
            .filter(_sdk_events_js__WEBPACK_IMPORTED_MODULE_9__/* .isJudged */ .s)
            .map((event) => event.type === 'tool_call'
            ? { ...event, data: { ...event.data, input: event.data.parameters, output: event.data.result } }
            : event),
        sessionInfo: {
            ...recorded,
            id: timeline[0]?.sessionId ?? '',
            title: context.task.id,
            time: { created: timeline[0]?.timestamp ?? 0, updated: timeline.at(-1)?.timestamp ?? 0 },
            workspacePath: context.workspacePath,
            config,
        },
    };
}
/** The one event at that time, or the one call among several. */
function eventAt(timeline, timestamp) {
    const events = timeline.filter((event) => event.timestamp === timestamp);
    const [only, another] = events.length > 1 ? events.filter(({ type }) => type === 'tool_call') : events;
    return another ? undefined : only;
}
function findingsFrom(result, timeline, { name, threshold }) {
    // The module counts positions among the events that it was given.
    const given = timeline.filter(_sdk_events_js__WEBPACK_IMPORTED_MODULE_9__/* .isJudged */ .s);
    const violations = (result.violations ?? []).map(({ eventIndex, timestamp, ...rest }) => {
        const event = eventIndex === undefined ? eventAt(given, timestamp) : given[eventIndex];
        return {
            ...rest,
            timestamp: timestamp ?? (event ?? timeline.at(-1))?.timestamp ?? 0,
            ...(event && { eventIndex: timeline.indexOf(event) }),
            ...(event?.type === 'tool_call' && { call: (0,_timeline_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .describeCall */ .GC)(event) }),
        };
    });
    const hasError = violations.some(({ severity }) => severity === 'error');
    const score = result.score ?? undefined;
    const passed = result.passed ?? (score === undefined ? !hasError : score >= threshold);
    // An error violation fails the trial by `fail-on-violation`, and a case may expect it.
    const vetoed = !passed && !hasError;
    const checks = result.checks ?? [{ name, passed, weight: 1 }];
    if (vetoed && checks.every((one) => one.passed))
        checks.push({ name, passed, weight: 1 });
    const metadata = result.metadata === undefined
        ? []
        : [{ type: 'metadata', description: 'Metadata', data: result.metadata }];
    const found = {
        checks,
        violations,
        evidence: [...(result.evidence ?? []), ...metadata],
        reason: result.reason,
    };
    if (checks.length === 0 && !hasError)
        return found;
    const status = !hasError && checks.every((one) => one.passed) ? 'passed' : 'failed';
    return { ...found, ruling: { status, score: score ?? (0,_results_score_js__WEBPACK_IMPORTED_MODULE_10__/* .scoreOf */ .uw)(checks) ?? 0, ...(vetoed && { vetoed }) } };
}
async function runModule(options, recording, context) {
    const fault = (cause) => (0,_ruling_js__WEBPACK_IMPORTED_MODULE_5__/* .noVerdict */ .tz)(`${options.path} ${cause}`);
    const path = (0,_script_js__WEBPACK_IMPORTED_MODULE_7__/* .locateFile */ .p)(options.path, context);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return fault('does not exist.');
    const run = await (0,_launch_js__WEBPACK_IMPORTED_MODULE_6__/* .launch */ .q)({
        ...options,
        words: [process.execPath, (0,_distribution_js__WEBPACK_IMPORTED_MODULE_1__/* .bundlePath */ .EU)('module-host')],
        cwd: context.caseDirectory,
        input: requestFor(path, options.config ?? {}, recording, context),
    }, context);
    const reply = (0,_embedded_json_js__WEBPACK_IMPORTED_MODULE_4__/* .jsonObjectsIn */ .E)(run.stdout, run.truncated).findLast((object) => object && 'hosted' in object);
    const failure = (0,_launch_js__WEBPACK_IMPORTED_MODULE_6__/* .failureOf */ .g)(run, options.timeout);
    if (failure !== undefined || !reply) {
        // Node ends with 13 when nothing is left that could settle a promise.
        const cause = run.exitCode === 13 ? 'never settled its promise' : (failure ?? 'ended with no result');
        return fault(`${cause}. ${run.exitCode === 13 ? '' : (0,_excerpt_js__WEBPACK_IMPORTED_MODULE_11__/* .sampleOf */ .uV)(run.stderr)}`.trim());
    }
    if (reply.hosted === 'threw')
        return fault(`failed: ${(0,_excerpt_js__WEBPACK_IMPORTED_MODULE_11__/* .sampleOf */ .uV)(reply.message)}`);
    const result = moduleResult.safeParse(reply.result);
    if (!result.success)
        return fault(`returned no valid result: ${(0,_excerpt_js__WEBPACK_IMPORTED_MODULE_11__/* .sampleOf */ .uV)(zod__WEBPACK_IMPORTED_MODULE_12__/* .prettifyError */ .S1(result.error))}`);
    return findingsFrom(result.data, recording.timeline, context);
}


/***/ })

};
