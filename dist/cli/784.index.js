export const id = 784;
export const ids = [784];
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

/***/ 6784:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCodeJudge: () => (/* binding */ runCodeJudge),
  wireInput: () => (/* reexport */ wireInput)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/src/results/score.js
var results_score = __webpack_require__(6190);
// EXTERNAL MODULE: ./build/src/evaluators/findings.js
var findings = __webpack_require__(2740);
// EXTERNAL MODULE: ./build/src/evaluators/judges/excerpt.js
var excerpt = __webpack_require__(512);
// EXTERNAL MODULE: ./build/src/evaluators/judges/ruling.js
var judges_ruling = __webpack_require__(312);
// EXTERNAL MODULE: ./build/src/evaluators/judges/programs/launch.js
var launch = __webpack_require__(6720);
// EXTERNAL MODULE: ./build/src/evaluators/judges/programs/script.js
var script = __webpack_require__(4144);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
;// CONCATENATED MODULE: ./build/src/sdk/result.js

/** Programs in other languages print null for what they leave out. */
function optional(schema) {
    return schema
        .nullable()
        .transform((value) => value ?? undefined)
        .optional();
}
const result_text = optional(schemas/* string */.YjP());
const flag = optional(schemas/* boolean */.zMY());
const remarks = schemas/* array */.YOg(schemas/* unknown */.L5J())
    .nullish()
    .transform((all) => (all ?? []).filter((each) => typeof each === 'string' && each.trim() !== ''));
/** An entry of `assertions` or of `checks`. It comes out in the spellings of both. */
const assertion = schemas/* looseObject */._H3({ text: result_text, name: result_text, passed: flag, pass: flag, evidence: schemas/* unknown */.L5J().optional(), reason: result_text })
    .refine((one) => (one.passed ?? one.pass) !== undefined, { message: 'It needs `passed` or `pass`' })
    .transform(({ evidence, ...one }) => {
    const passed = one.passed !== false && one.pass !== false;
    const said = typeof evidence === 'string' ? { evidence } : {};
    return { ...one, ...said, text: one.text ?? one.name ?? '', passed, pass: passed };
});
/** The key under which `defineCodeJudge` prints a score that it clamped. It is text, as JSON has no NaN. */
const GIVEN_SCORE = 'unclamped_score';
/** A code judge's result, in every generation of the format, whether it is returned or printed. */
const CodeJudgeResultSchema = schemas/* object */.Ikc({
    score: optional(schemas/* custom */.IeY((value) => typeof value === 'number', 'Expected a number')
        .transform((score) => (Number.isFinite(score) ? Math.min(1, Math.max(0, score)) : 0))),
    pass: flag,
    passed: flag,
    verdict: schemas/* unknown */.L5J()
        .transform((said) => (typeof said === 'string' ? said : undefined))
        .optional(),
    hits: remarks,
    misses: remarks,
    assertions: optional(schemas/* array */.YOg(assertion)),
    checks: optional(schemas/* array */.YOg(assertion)),
    reasoning: result_text,
    reason: result_text,
    details: schemas/* unknown */.L5J().optional(),
})
    .refine(({ score, pass, passed, assertions, checks }) => (score ?? pass ?? passed ?? assertions ?? checks) !== undefined, {
    message: 'A result needs a `score` or `pass`',
});

// EXTERNAL MODULE: ./build/src/evaluators/judges/embedded-json.js
var embedded_json = __webpack_require__(8114);
;// CONCATENATED MODULE: ./build/src/evaluators/judges/programs/wire-output.js




const MAX_CHECKS = 500;
const MAX_TEXT = 4000;
const VERDICT_KEYS = ['score', 'pass', 'assertions', 'checks'];
function checksOf({ hits, misses, assertions = [], checks = [], }) {
    const listed = (names, passed) => names.map((name) => ({ name: (0,excerpt/* clip */.$Q)(name.trim(), MAX_TEXT), passed, weight: 1 }));
    const asserted = [...assertions, ...checks].map(({ text, passed, reason, evidence }, index) => {
        const detail = reason ?? evidence;
        const name = (0,excerpt/* clip */.$Q)(text.trim() || `Check ${index + 1}`, MAX_TEXT);
        return { name, passed, weight: 1, ...(detail && { detail: (0,excerpt/* clip */.$Q)(detail, MAX_TEXT) }) };
    });
    return [...listed(hits, true), ...listed(misses, false), ...asserted];
}
/** The last verdict on standard output, or what is wrong with the output. */
function readProgramVerdict(stdout, startIsLost) {
    const objects = (0,embedded_json/* jsonObjectsIn */.E)(stdout, startIsLost);
    // Among several objects, one with only `passed` may be a line of a test runner's log.
    const keys = objects.length === 1 ? [...VERDICT_KEYS, 'passed'] : VERDICT_KEYS;
    const index = objects.findLastIndex((object) => !object || keys.some((key) => key in object));
    if (index < 0)
        return objects.length > 0 ? 'printed JSON with no `score`' : 'printed no JSON';
    const printed = objects[index];
    if (!printed)
        return 'printed broken JSON';
    const parsed = CodeJudgeResultSchema.safeParse(printed);
    if (!parsed.success) {
        const [issue] = parsed.error.issues;
        if (issue?.path.length === 0)
            return 'printed JSON with no `score`';
        return `printed a verdict with a wrong \`${issue?.path.join('.')}\` (${issue?.message})`;
    }
    const { data } = parsed;
    const checks = checksOf(data);
    const pass = data.passed === false ? false : (data.pass ?? data.passed);
    const share = data.assertions || data.checks ? (0,results_score/* scoreOf */.uw)(checks) : null;
    const score = data.score ?? (pass === true ? 1 : share !== null ? share / 100 : pass === false ? 0 : undefined);
    if (score === undefined)
        return 'printed JSON with no `score`';
    return {
        score,
        givenScore: Number(printed[GIVEN_SCORE] ?? printed.score ?? score),
        saysFail: pass === false || data.verdict === 'fail',
        checks: checks.length > MAX_CHECKS
            ? checks.toSorted((a, b) => Number(a.passed) - Number(b.passed)).slice(0, MAX_CHECKS)
            : checks,
        reasoning: (0,excerpt/* clip */.$Q)((data.reasoning ?? data.reason ?? '').trim(), MAX_TEXT) || undefined,
        details: data.details,
    };
}

// EXTERNAL MODULE: ./build/src/sdk/events.js
var events = __webpack_require__(5213);
// EXTERNAL MODULE: ./build/src/timeline/turns.js
var turns = __webpack_require__(4457);
;// CONCATENATED MODULE: ./build/src/evaluators/judges/programs/wire-input.js


/** One message for each thing that the agent said, with the calls that followed it, subagents' too. */
function outputMessages({ timeline }) {
    const messages = [];
    const start = (content) => {
        const message = { role: 'assistant', content, tool_calls: [] };
        messages.push(message);
        return message;
    };
    let current;
    for (const event of timeline) {
        if (event.type === 'tool_call') {
            const { tool, parameters, result = '', callId, wrapper } = event.data;
            if (wrapper)
                continue;
            current ??= start('');
            current.tool_calls.push({ tool, input: parameters, output: result, id: callId });
        }
        else if (event.parentCallId === undefined) {
            if (event.type === 'assistant_message')
                current = start(event.data.text);
            if (event.type === 'user_message')
                current = undefined;
        }
    }
    return messages;
}
function traceSummary({ timeline, tokens, cost, durationMs }) {
    const calls = timeline.filter((event) => event.type === 'tool_call' && !event.data.wrapper);
    const counts = new Map();
    for (const { data } of calls)
        counts.set(data.tool, (counts.get(data.tool) ?? 0) + 1);
    return {
        // AgentV's judges read this as the number of tool calls.
        event_count: calls.length,
        tool_names: [...counts.keys()].sort(),
        tool_calls_by_name: Object.fromEntries(counts),
        tool_calls: Object.fromEntries(counts),
        error_count: calls.filter(({ data }) => data.status === 'failed').length,
        token_usage: { input: tokens.input, output: tokens.output, cached: tokens.cacheRead },
        cost_usd: cost ?? undefined,
        duration_ms: durationMs,
    };
}
function unifiedDiff({ path, kind, binary, diff }) {
    const before = kind === 'added' ? '/dev/null' : `a/${path}`;
    const after = kind === 'deleted' ? '/dev/null' : `b/${path}`;
    const header = `diff --git a/${path} b/${path}\n`;
    if (binary)
        return `${header}Binary files ${before} and ${after} differ\n`;
    return diff ? `${header}--- ${before}\n+++ ${after}\n${diff.replace(/\n?$/, '\n')}` : header;
}
/** What a code judge reads. An unknown value is left out, since existing judges refuse null. */
function wireInput(recording, { task, workspacePath }, config) {
    const timeline = recording.timeline.filter(events/* isJudged */.s);
    const prompts = timeline.flatMap((event) => event.type === 'user_message' && event.parentCallId === undefined ? [event.data.text] : []);
    return {
        question: prompts[0] ?? '',
        candidate_answer: (0,turns/* finalReply */.LT)(recording.timeline),
        expected_outcome: task.expectedOutcome ?? task.goal ?? '',
        expected_messages: task.expectedMessages,
        reference_answer: task.referenceAnswer,
        input_messages: prompts.map((content) => ({ role: 'user', content })),
        output_messages: outputMessages(recording),
        guideline_files: [],
        input_files: task.attachments,
        trace_summary: traceSummary(recording),
        config: config ?? null,
        timeline,
        workspace_path: workspacePath,
        // Text, as in AgentV, whose SDK refuses anything else under this key.
        file_changes: recording.fileChanges.map(unifiedDiff).join(''),
        changed_files: recording.fileChanges,
    };
}

;// CONCATENATED MODULE: ./build/src/evaluators/judges/programs/run-judge.js










/** A judge that fails often prints its cause as the miss of a verdict. */
function causeOf({ stdout, stderr }, printed) {
    const misses = typeof printed === 'string' ? [] : printed.checks.filter((check) => !check.passed);
    const said = misses.length > 0 ? misses.map((miss) => miss.name).join('; ') : stdout;
    const withoutStack = stderr.replace(/^( {4}at .*|Node\.js v\d.*)$/gm, '');
    return [said, withoutStack].map(excerpt/* sampleOf */.uV).filter(Boolean).join(' ');
}
/** The verdict, or why there is none. */
async function runOnce(options, input, context) {
    const { words, cwd, files } = (0,script/* locateScript */.Q)(options, context);
    const missing = files.find((file) => !(0,external_node_fs_.existsSync)(file));
    if (missing)
        return `The judge ${missing} does not exist.`;
    try {
        const run = await (0,launch/* launch */.q)({ ...options, words, cwd, input }, context);
        const printed = readProgramVerdict(run.stdout, run.truncated);
        const failure = (0,launch/* failureOf */.g)(run, options.timeout);
        if (failure === undefined && typeof printed !== 'string')
            return printed;
        const cause = causeOf(run, printed);
        return `The judge ${failure ?? printed}${cause ? `: ${cause}` : '.'}`;
    }
    catch (error) {
        return (0,problem/* messageOf */.bD)(error);
    }
}
/** Runs a code judge on any input: a trial's, or the results of a composite's members. */
async function runCodeJudge(options, input, context) {
    let verdict = await runOnce(options, input, context);
    for (let left = options.retries; typeof verdict === 'string' && left > 0 && !context.signal.aborted; left--)
        verdict = await runOnce(options, input, context);
    if (typeof verdict === 'string')
        return { ...(0,judges_ruling/* noVerdict */.tz)(verdict), checks: [(0,findings/* check */.z6)(verdict, false)] };
    const score = (0,results_score/* roundScore */.F5)(verdict.score * 100);
    const { checks, reasoning, details } = verdict;
    const mark = (0,judges_ruling/* passMark */.pA)(options.threshold, context);
    const misses = checks.filter((check) => !check.passed).map((check) => check.name);
    const ruling = score < mark ? `Scored ${+score.toFixed(1)}, below ${mark}` : 'The judge said fail';
    const why = [misses.join('; '), reasoning].filter(Boolean).join('. ');
    const passed = !verdict.saysFail && score >= mark;
    const breach = {
        type: 'judge-failed',
        message: `${ruling}${why ? `: ${(0,excerpt/* sampleOf */.uV)(why)}` : '.'}`,
        // A sample that was cut does not say all of it again.
        ...(why && (0,excerpt/* sampleOf */.uV)(why) === why && { restates: misses.length > 0 ? ['checks', 'reason'] : ['reason'] }),
    };
    return {
        checks: checks.length > 0 ? checks : [(0,findings/* check */.z6)(context.name, passed)],
        violations: [...(passed ? [] : [breach]), ...(0,judges_ruling/* offScale */.Sg)(verdict.givenScore, verdict.score)],
        reason: reasoning,
        evidence: details == null ? [] : [{ type: 'details', description: "The judge's details", data: details }],
        ruling: (0,judges_ruling/* ruled */.Vy)(passed, score),
    };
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
