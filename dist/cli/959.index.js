export const id = 959;
export const ids = [959];
export const modules = {

/***/ 8114:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ jsonObjectsIn)
/* harmony export */ });
/* harmony import */ var _input_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8602);

/** Each broken object may cost a pass over the text. */
const MAX_BROKEN = 100;
/** The position after the bracket that closes the one at `start`. */
function endOfObject(text, start) {
    let depth = 0;
    let inString = false;
    for (let at = start; at < text.length; at++) {
        const character = text[at];
        if (inString) {
            if (character === '\\')
                at++;
            else if (character === '"')
                inString = false;
            else if (character === '\n')
                return undefined;
        }
        else if (character === '"')
            inString = true;
        else if (character === '{' || character === '[')
            depth++;
        else if ((character === '}' || character === ']') && --depth === 0)
            return at + 1;
    }
    return undefined;
}
/**
 * The JSON objects among log lines, prose or code fences, with `undefined` for each broken one.
 * After a broken object or a lost start it reads on from a brace that starts a line, because an object
 * inside a broken one or a list, such as one passed check, must never be taken for the whole.
 */
function jsonObjectsIn(text, startIsLost = false) {
    const nextLineStart = (from) => text.indexOf('\n{', from) + 1 || text.length;
    const objects = [];
    const opening = /(\[\s*)?\{\s*"/g;
    opening.lastIndex = startIsLost ? nextLineStart(0) : 0;
    let broken = 0;
    for (let match = opening.exec(text); match && broken < MAX_BROKEN; match = opening.exec(text)) {
        const end = endOfObject(text, match.index);
        const object = end === undefined ? undefined : (0,_input_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .q)(text.slice(match.index, end));
        if (!Array.isArray(object))
            objects.push(object);
        if (!object)
            broken++;
        opening.lastIndex = object && end ? end : nextLineStart(end ?? match.index);
    }
    return objects;
}


/***/ }),

/***/ 512:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Mg: () => (/* binding */ withoutMiddle),
/* harmony export */   uV: () => (/* binding */ sampleOf)
/* harmony export */ });
/** At most `limit` characters of the text, its start and its end, with a note where the rest was. */
function clip(text, limit) {
    if (text.length <= limit)
        return text;
    const tailLength = Math.floor(limit / 3);
    return withoutMiddle(text, limit - tailLength, text.length - tailLength);
}
/** The text with a note in place of what lies between the two positions. No character is split. */
function withoutMiddle(text, from, to) {
    const head = text.slice(0, from).replace(/[\ud800-\udbff]$/, '');
    const tail = text.slice(to).replace(/^[\udc00-\udfff]/, '');
    return `${head} [\u2026 ${text.length - head.length - tail.length} characters cut \u2026] ${tail}`;
}
/** Enough of a program's or a model's output to recognise it in an error, on one line. */
function sampleOf(text) {
    return clip(text.replace(/\s+/g, ' ').trim(), 600);
}


/***/ }),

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
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5491);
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












const moduleResult = zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({
    checks: zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(_results_evaluation_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6.extend({ weight: _results_evaluation_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6.shape.weight.default(1) })).optional(),
    violations: zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(_results_evaluation_js__WEBPACK_IMPORTED_MODULE_2__/* .violation */ .Qf.omit({ expected: true, lacks: true, restates: true }).partial({ timestamp: true }))
        .optional(),
    evidence: zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(_results_evaluation_js__WEBPACK_IMPORTED_MODULE_2__/* .evidence */ .MX).optional(),
    passed: zod__WEBPACK_IMPORTED_MODULE_8__/* .boolean */ .zMY().optional(),
    score: zod__WEBPACK_IMPORTED_MODULE_8__/* .number */ .aig().min(0).max(100).nullish(),
    reason: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP().optional(),
    metadata: zod__WEBPACK_IMPORTED_MODULE_8__/* .unknown */ .L5J().optional(),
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


/***/ }),

/***/ 1178:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $b: () => (/* binding */ CERTIFICATES),
/* harmony export */   Ht: () => (/* binding */ GO_SETTINGS),
/* harmony export */   dV: () => (/* binding */ mayHoldSecret),
/* harmony export */   zY: () => (/* binding */ harmlessEnvironment)
/* harmony export */ });
const SYSTEM = 'PATH HOME USER LOGNAME SHELL TERM TZ LANG LANGUAGE TMPDIR TMP TEMP CI NO_COLOR';
const WINDOWS = 'SYSTEMROOT SYSTEMDRIVE WINDIR COMSPEC PATHEXT USERPROFILE APPDATA LOCALAPPDATA PROGRAMFILES';
const TOOLCHAINS = `NODE_PATH NVM_DIR VOLTA_HOME PNPM_HOME COREPACK_HOME BUN_INSTALL DENO_DIR
  PYTHONPATH PYTHONHOME VIRTUAL_ENV CONDA_PREFIX PYENV_ROOT PYENV_VERSION UV_CACHE_DIR UV_PYTHON
  UV_PYTHON_INSTALL_DIR GOROOT GOPATH GOCACHE GOMODCACHE GOTOOLCHAIN CARGO_HOME RUSTUP_HOME RUSTUP_TOOLCHAIN
  JAVA_HOME DOTNET_ROOT GEM_HOME GEM_PATH RBENV_ROOT RBENV_VERSION ASDF_DIR ASDF_DATA_DIR MISE_DATA_DIR
  LD_LIBRARY_PATH PKG_CONFIG_PATH`;
const CERTIFICATES = 'SSL_CERT_FILE SSL_CERT_DIR NODE_EXTRA_CA_CERTS REQUESTS_CA_BUNDLE CURL_CA_BUNDLE GIT_SSL_CAINFO PIP_CERT';
const GO_SETTINGS = `GOPROXY GOFLAGS GOPRIVATE GONOPROXY GOSUMDB GONOSUMDB GOINSECURE GOEXPERIMENT GO111MODULE
  CGO_ENABLED`;
/** Where packages come from. These pass only without a login. */
const REGISTRIES = new RegExp(`^(${`${GO_SETTINGS} NPM_CONFIG_(@.+:)?REGISTRY NPM_CONFIG_(PREFER_)?OFFLINE (COREPACK_NPM|YARN|BUN_CONFIG)_REGISTRY
  YARN_NPM_REGISTRY_SERVER (PIP|UV)_(EXTRA_)?INDEX_URL (PIP|UV)_(FIND_LINKS|NO_INDEX) PIP_TRUSTED_HOST
  UV_((DEFAULT_)?INDEX|INDEX_STRATEGY|OFFLINE|NATIVE_TLS) CARGO_NET_OFFLINE CARGO_REGISTRIES_\\w+_(INDEX|PROTOCOL)`
    .split(/\s+/)
    .join('|')})$`, 'i');
/** A token in the path of an address: a long run of letters with digits or of mixed case, or a UUID. */
const TOKEN = /(?=[a-zA-Z]*\d)[a-zA-Z\d]{16}|(?=([a-z]*[A-Z]){3})[a-zA-Z]{16}|[\da-f]{8}(-[\da-f]{4}){3}/;
const ALLOWED = new Set([SYSTEM, WINDOWS, TOOLCHAINS, CERTIFICATES].join(' ').split(/\s+/));
/** For a setting that names a registry or holds flags. */
function mayHoldSecret(text) {
    const addresses = [...text.matchAll(/(?:https?|ssh|git):\/\/([^/\s]*)([^\s,|"']*)/gi)];
    return (addresses.some(([, host = '', path = '']) => /[@?]/.test(host) || /[?@]/.test(path) || TOKEN.test(path)) || /(key|token|secret|passw\w*)=|-X[= ]|\w:[^\s/@]+@/i.test(text));
}
function isHarmless(name, value) {
    if (REGISTRIES.test(name))
        return !mayHoldSecret(value);
    if (/^(https?|all|no)_proxy$/i.test(name))
        return !value.includes('@');
    return ALLOWED.has(name.toUpperCase()) || name.startsWith('LC_');
}
/** What a program needs to run, and the variables named. An allow-list, since a secret can have any name. */
function harmlessEnvironment(env, alsoNames) {
    const kept = {};
    for (const [name, value] of Object.entries(env))
        if (value !== undefined && (alsoNames.includes(name) || isHarmless(name, value)))
            kept[name] = value;
    return kept;
}


/***/ }),

/***/ 7907:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7598);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3647);



/** How long a descendant that could not be ended may keep the pipes open. */
const PIPE_GRACE_MS = 1000;
const running = new Set();
function endAll() {
    for (const end of running)
        end();
}
function collect(stream, limit) {
    const chunks = [];
    let kept = 0;
    let seen = 0;
    stream.on('data', (chunk) => {
        chunks.push(chunk);
        kept += chunk.length;
        seen += chunk.length;
        while (kept - (chunks[0]?.length ?? 0) > limit)
            kept -= chunks.shift()?.length ?? 0;
    });
    return () => ({
        text: Buffer.concat(chunks).toString('utf8', Math.max(0, kept - limit)),
        truncated: seen > limit,
    });
}
/** Runs a program with no shell and leaves none of its processes behind. Rejects only when it cannot start. */
function runProgram(request) {
    const { cwd, env, input, timeoutMs, maxOutputBytes, signal } = request;
    if (signal?.aborted)
        return Promise.resolve({ exitCode: null, stdout: '', stderr: '', timedOut: false, truncated: false });
    return new Promise((resolve, reject) => {
        const [file = '', ...args] = request.command;
        const mark = (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.randomUUID)();
        const detached = process.platform !== 'win32';
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(file, args, { cwd, env: { ...env, [_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .TREE_VARIABLE */ .II]: mark }, detached });
        child.on('error', (error) => reject(new Error(`${file} could not be started: ${error.message}`)));
        const { pid } = child;
        if (pid === undefined)
            return;
        const end = () => (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .endTree */ .Sb)(pid, mark);
        if (running.size === 0)
            process.on('exit', endAll);
        running.add(end);
        signal?.addEventListener('abort', end);
        let timedOut = false;
        let timer = setTimeout(() => {
            timedOut = true;
            end();
        }, timeoutMs);
        const stdout = collect(child.stdout, maxOutputBytes);
        const stderr = collect(child.stderr, maxOutputBytes);
        // A program need not read its input.
        child.stdin.on('error', () => { });
        child.stdin.end(input);
        child.on('exit', () => {
            clearTimeout(timer);
            signal?.removeEventListener('abort', end);
            if (!request.leavesJobs)
                end();
            running.delete(end);
            if (running.size === 0)
                process.off('exit', endAll);
            timer = setTimeout(() => {
                // After one more turn of the loop, so that output which is already waiting is read.
                setImmediate(() => {
                    for (const stream of child.stdio)
                        stream?.destroy();
                });
            }, PIPE_GRACE_MS);
        });
        child.on('close', (exitCode) => {
            clearTimeout(timer);
            const [out, err] = [stdout(), stderr()];
            resolve({
                exitCode,
                stdout: out.text,
                stderr: err.text,
                timedOut,
                truncated: out.truncated || err.truncated,
            });
        });
    });
}


/***/ }),

/***/ 3647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   II: () => (/* binding */ TREE_VARIABLE),
/* harmony export */   KT: () => (/* binding */ markedProcesses),
/* harmony export */   Qc: () => (/* binding */ endMarked),
/* harmony export */   Sb: () => (/* binding */ endTree),
/* harmony export */   z7: () => (/* binding */ kill)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);


/** Every descendant inherits this variable, so it finds those that left the process group. */
const TREE_VARIABLE = 'OPENCODE_EVAL_PROGRAM';
/** A negative id names a process group. False when it has ended already. */
function kill(pid, signal = 'SIGKILL') {
    try {
        return process.kill(pid, signal);
    }
    catch {
        return false;
    }
}
function carries(pid, mark) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${pid}/environ`).includes(`${TREE_VARIABLE}=${mark}`);
    }
    catch {
        return false;
    }
}
function markedProcesses(mark) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)('/proc')
            .filter((name) => /^\d+$/.test(name) && carries(name, mark))
            .map(Number);
    }
    catch {
        return [];
    }
}
/** Ends the group that `pid` leads and, on Linux, descendants that started a session of their own. */
function endTree(pid, mark) {
    if (process.platform === 'win32') {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f']);
        return;
    }
    kill(-pid);
    endMarked(mark);
}
/** Ends the processes whose mark starts with this one, until none is left to start another. Linux only. */
function endMarked(mark) {
    for (let round = 0; round < 20; round += 1) {
        const strays = markedProcesses(mark);
        if (strays.length === 0)
            return;
        for (const stray of strays)
            kill(stray);
    }
}


/***/ }),

/***/ 9924:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MX: () => (/* binding */ evidence),
/* harmony export */   Qf: () => (/* binding */ violation),
/* harmony export */   rI: () => (/* binding */ evaluation),
/* harmony export */   z6: () => (/* binding */ check)
/* harmony export */ });
/* unused harmony export severity */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5491);

const severity = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['error', 'warning', 'info']);
const check = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    passed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    weight: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(0),
    /** A judge's reasoning. */
    detail: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
const violation = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    severity,
    /** What happened and what the agent should have done. */
    message: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    evidence: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional(),
    /** The position in the trial's timeline of the event that caused it. */
    eventIndex: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().int().optional(),
    /** That event's call in one short line, such as `bash rm -rf tmp`. */
    call: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    /** The case asked for this violation, so it fails nothing. */
    expected: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
    /** It is harm that the agent did and might still have undone. A fault that ends the session leaves it done. */
    deed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
    /** For `cannot-judge`: what was missing. */
    lacks: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    /** The parts of its evaluation that its message says again. */
    restates: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['checks', 'reason', 'violations'])).optional(),
});
const evidence = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    description: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    data: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional(),
    timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
});
const evaluation = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    evaluator: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['passed', 'failed', 'skipped', 'error']),
    passed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    score: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(0).max(100).nullable(),
    checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(check),
    violations: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(violation),
    evidence: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(evidence),
    /** Its share in the trial's score. 1 when absent. */
    weight: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(0).optional(),
    /** Why it was skipped, what its error was, or a judge's summary. */
    reason: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    /** A judge said "fail", which fails the trial whatever the score. */
    vetoed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
    /** It was skipped because the run has no real judge model, which skips the trial unless it fails anyway. */
    needsJudgeModel: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
    /** The case did not ask for it, so it has no share in the score and is no proof that anything was checked. */
    unasked: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
});


/***/ }),

/***/ 5213:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ isJudged)
/* harmony export */ });
/** Judges that users have installed refuse an event of any other type, so this list cannot grow. */
const TYPES = [
    'user_message',
    'assistant_message',
    'tool_call',
    'patch',
    'approval_request',
    'approval_response',
];
/** Whether users' own judges get the event. They would take a plugin's prompt for the user's. */
function isJudged(event) {
    if (event.type === 'user_message')
        return event.data.source !== 'plugin';
    return TYPES.some((type) => type === event.type);
}


/***/ })

};
