export const id = 434;
export const ids = [434];
export const modules = {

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

/***/ 3062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ DETAILS_FOLDER),
/* harmony export */   G8: () => (/* binding */ prepareFolder),
/* harmony export */   JL: () => (/* binding */ REPORT_FILES),
/* harmony export */   L9: () => (/* binding */ ownLogFile),
/* harmony export */   UP: () => (/* binding */ LOG_FILE),
/* harmony export */   sN: () => (/* binding */ LOG_HEADING),
/* harmony export */   u7: () => (/* binding */ SUMMARY_FILE),
/* harmony export */   yt: () => (/* binding */ ownDetailsFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2765);



const SUMMARY_FILE = 'summary.json';
const DETAILS_FOLDER = 'cases';
const REPORT_FILES = { markdown: 'report.md', junit: 'junit.xml', html: 'report.html' };
const LOG_FILE = 'opencode.log';
const LOG_HEADING = "# OpenCode's log, kept by opencode-eval\n";
const LOG_START = /^#OpenCode'slog,keptbyopencode-eval/;
const SUMMARY_START = /^\{"schemaVersion":\d+,"status":"\w+","score":[^,]+,"threshold":/;
const DETAILS_START = /^\{"schemaVersion":\d+,"result":\{"key":/;
/** Our files are known by their first keys, so that large ones need not be parsed. */
function startsLike(path, start) {
    let file;
    try {
        file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
        const head = Buffer.alloc(256);
        return start.test(head.toString('utf8', 0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, head)).replace(/\s/g, ''));
    }
    catch {
        return false;
    }
    finally {
        if (file !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}
function ownLogFile(folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, LOG_FILE);
    return startsLike(path, LOG_START) ? path : undefined;
}
function ownDetailsFiles(folder) {
    const details = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, DETAILS_FOLDER);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(details))
        return [];
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(details)
        .filter((name) => name.endsWith('.json'))
        .sort()
        .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(details, name))
        .filter((path) => startsLike(path, DETAILS_START));
}
/** Makes the folder and, unless resuming, clears an earlier run from it. Other files are never touched. */
function prepareFolder(folder, { resume = false } = {}) {
    // The summary is written first and removed last: reports with no summary of ours are someone else's.
    const files = [...Object.values(REPORT_FILES), SUMMARY_FILE].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
    const foreign = startsLike((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, SUMMARY_FILE), SUMMARY_START) ? undefined : files.find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
    if (foreign)
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${foreign} is not part of an opencode-eval run and would be overwritten. Choose another output folder.`);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, DETAILS_FOLDER), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(folder, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
        const earlier = [...ownDetailsFiles(folder), ownLogFile(folder) ?? [], ...files].flat();
        if (!resume)
            for (const path of earlier)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true });
    }
    catch (error) {
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`The output folder ${folder} cannot be used: ${(0,_input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}.\nName one that can be written with the setting \`output\`.`);
    }
}


/***/ }),

/***/ 7434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sy: () => (/* binding */ detailsName),
  eL: () => (/* binding */ detailsReader),
  G8: () => (/* reexport */ results_folder/* prepareFolder */.G8),
  E9: () => (/* binding */ readFinishedCases),
  x8: () => (/* binding */ readResults),
  Aw: () => (/* binding */ writeDetails),
  tH: () => (/* binding */ writeResultFile)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/src/timeline/usage.js
var usage = __webpack_require__(998);
;// CONCATENATED MODULE: ./build/src/results/essentials.js


/** A summary that another program wrote or cut down. None of ours lacks `gate`. */
const foreignSummary = schemas/* looseObject */._H3({
    gate: schemas/* never */.ZmZ().optional(),
    threshold: schemas/* number */.aig(),
    totals: schemas/* looseObject */._H3({}),
    cases: schemas/* array */.YOg(schemas/* looseObject */._H3({ trials: schemas/* array */.YOg(schemas/* looseObject */._H3({})) })),
});
/** Fills in a summary that has only the essential fields. Anything else is returned as it is. */
function completeSummary(data) {
    const { data: given } = foreignSummary.safeParse(data);
    if (!given)
        return data;
    const { tokens } = (0,usage/* sumUsage */.R)([]);
    return {
        passRate: null,
        startedAt: new Date(0).toISOString(),
        durationMs: 0,
        rerunFlags: [],
        notices: [],
        ...given,
        git: null,
        versions: { tool: 'unknown', opencode: null },
        models: [],
        gate: {
            threshold: given.threshold,
            minPassRate: 100,
            failOnViolation: 'error',
            failOnFlaky: false,
            retries: 0,
            repeat: 1,
        },
        totals: { agentCost: null, judgeCost: null, userCost: null, tokens, ...given.totals },
        cases: given.cases.map((result) => ({
            line: 1,
            critical: false,
            cost: null,
            tokens,
            durationMs: 0,
            reused: false,
            definition: '',
            ...result,
            trials: result.trials.map((trial) => ({ tokens, reasons: [], ...trial })),
        })),
    };
}

// EXTERNAL MODULE: ./build/src/results/folder.js
var results_folder = __webpack_require__(3062);
;// CONCATENATED MODULE: ./build/src/results/migration.js
// Version 1.0.0 saved notices, errors and reasons with no kind. Its wording can no longer change, so it tells them.
const ABOUT_BASELINE = /^(No baseline|The gate is looser than the baseline|This run selects other cases than the baseline)/;
function migrateSummary(summary) {
    const noticeKinds = summary.noticeKinds ??
        summary.notices.map((notice) => (ABOUT_BASELINE.test(notice) ? 'baseline' : 'run'));
    return {
        ...summary,
        ...(noticeKinds.length > 0 && { noticeKinds }),
        cases: summary.cases.map(migrateCase),
    };
}
function migrateDetails({ result, baseline, ...details }) {
    return {
        ...details,
        result: migrateCase(result),
        ...(baseline && { baseline: { ...baseline, result: migrateTrial(baseline.result) } }),
    };
}
function migrateCase(result) {
    return { ...result, trials: result.trials.map(migrateTrial) };
}
function migrateTrial(trial) {
    if (trial.reasonKinds)
        return trial;
    const { status, error, reasons, evaluations } = trial;
    const told = evaluations
        .flatMap(({ violations, vetoed, reason }) => [
        ...violations.map(({ message }) => message),
        vetoed && reason,
    ])
        .filter((text) => Boolean(text));
    const reasonKinds = reasons.map((reason) => {
        if (told.some((text) => reason.includes(text)))
            return 'finding';
        if (status === 'skipped')
            return 'skipped';
        return reason.startsWith('The score')
            ? 'score'
            : reason.startsWith('The agent was stopped')
                ? 'stopped'
                : 'veto';
    });
    return {
        ...trial,
        ...(status === 'error' && { errorKind: errorKindOf(error ?? '', evaluations) }),
        reasonKinds,
        evaluations: evaluations.map((evaluation) => ({
            ...evaluation,
            violations: evaluation.violations.map((violation) => withRestated(violation, evaluation)),
        })),
    };
}
function errorKindOf(error, evaluations) {
    const from = evaluations.find(({ evaluator }) => error.startsWith(`${evaluator}: `));
    return from ? (from.status === 'error' ? 'evaluator' : 'unjudged') : 'session';
}
function withRestated(violation, { checks, reason }) {
    const { message, call } = violation;
    const says = (text) => message.includes(text ?? '');
    const restates = [];
    if (call === undefined && checks.some(({ passed, name, detail }) => !passed && says(name) && says(detail)))
        restates.push('checks');
    if (reason && says(reason))
        restates.push('reason');
    return restates.length > 0 ? { ...violation, restates } : violation;
}

// EXTERNAL MODULE: ./build/src/results/summary.js + 1 modules
var summary = __webpack_require__(7768);
;// CONCATENATED MODULE: ./build/src/results/store.js










/** The path from the results folder. The hash keeps apart what the readable part, or a disk, folds together. */
function detailsName({ key, id, model }) {
    const readable = id
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.join('-')
        .slice(0, 60) ?? 'case';
    const hash = (0,external_node_crypto_.createHash)('sha256')
        .update(JSON.stringify([key, model]))
        .digest('hex');
    return `${results_folder/* DETAILS_FOLDER */.C1}/${readable}-${hash.slice(0, 12)}.json`;
}
/** A reader sees the old file or the new one, never a part. */
function writeResultFile(folder, name, content) {
    const path = (0,external_node_path_.join)(folder, name);
    const draft = `${path}.${process.pid}.tmp`;
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(draft, content);
        (0,external_node_fs_.renameSync)(draft, path);
    }
    catch (error) {
        if ((0,external_node_fs_.existsSync)(draft))
            (0,external_node_fs_.rmSync)(draft);
        throw new problem/* InputError */.dz(`${path} could not be written: ${(0,problem/* messageOf */.bD)(error)}`);
    }
}
/** Saves one recording for each trial. Returns the case as saved: in this folder, and compared with nothing. */
function writeDetails(folder, given, trials, baseline) {
    const result = { ...given, change: undefined, baseline: undefined, details: detailsName(given) };
    const details = { schemaVersion: summary/* SCHEMA_VERSION */.f$, result, trials, baseline };
    writeResultFile(folder, result.details, `${JSON.stringify(details)}\n`);
    return result;
}
function readVersioned(path, schema) {
    let data;
    try {
        data = JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8').trimStart());
    }
    catch (error) {
        throw new problem/* InputError */.dz(`${path} could not be read: ${(0,problem/* messageOf */.bD)(error)}`);
    }
    if (typeof data?.schemaVersion === 'number' && data.schemaVersion > summary/* SCHEMA_VERSION */.f$)
        throw new problem/* InputError */.dz(`${path} has schemaVersion ${data.schemaVersion}, and this opencode-eval reads up to ${summary/* SCHEMA_VERSION */.f$}. Upgrade opencode-eval.`);
    const parsed = schema.safeParse(data);
    if (parsed.success)
        return parsed.data;
    const [issue] = parsed.error.issues;
    const place = issue?.path.join('.') || 'its top level';
    throw new problem/* InputError */.dz(`${path} is not a results file of opencode-eval: at ${place}: ${issue?.message}`);
}
function readDetailsFile(path) {
    return migrateDetails(readVersioned(path, summary/* caseDetails */.jB));
}
/** A summary may come from anywhere, so neither `..` nor a link may lead out of its folder. */
function confinedPath(folder, details) {
    const refuseOutside = (root, path) => {
        if (path.startsWith((0,external_node_path_.join)(root, external_node_path_.sep)))
            return path;
        throw new problem/* InputError */.dz(`${(0,external_node_path_.join)(folder, results_folder/* SUMMARY_FILE */.u7)} names details outside its folder: ${details}`);
    };
    const path = refuseOutside((0,external_node_path_.resolve)(folder), (0,external_node_path_.resolve)(folder, details));
    return (0,external_node_fs_.existsSync)(path) ? refuseOutside((0,external_node_fs_.realpathSync)(folder), (0,external_node_fs_.realpathSync)(path)) : undefined;
}
function detailsReader(folder) {
    return (result) => {
        const path = confinedPath(folder, result.details);
        return path === undefined ? undefined : readDetailsFile(path);
    };
}
/** The saved cases that have a verdict. One that is damaged, in error or cut short is left to be run again. */
function readFinishedCases(folder) {
    return (0,results_folder/* ownDetailsFiles */.yt)(folder).flatMap((path) => {
        try {
            const { result } = readDetailsFile(path);
            return result.status === 'error' ? [] : [result];
        }
        catch {
            return [];
        }
    });
}
/** Opens a results folder, or a summary under any name. */
function readResults(given) {
    if (!(0,external_node_fs_.existsSync)(given))
        throw new problem/* InputError */.dz(`There are no results at ${given}: the path does not exist.`);
    const path = (0,external_node_path_.resolve)((0,external_node_fs_.statSync)(given).isDirectory() ? (0,external_node_path_.join)(given, results_folder/* SUMMARY_FILE */.u7) : given);
    if (!(0,external_node_fs_.existsSync)(path)) {
        const hint = (0,results_folder/* ownDetailsFiles */.yt)(given).length > 0 ? ' Its run did not finish: `run --resume` completes it.' : '';
        throw new problem/* InputError */.dz(`There are no results at ${given}: it holds no ${results_folder/* SUMMARY_FILE */.u7}.${hint}`);
    }
    const folder = (0,external_node_path_.dirname)(path);
    return {
        folder,
        summary: migrateSummary(readVersioned(path, schemas/* preprocess */.vkY(completeSummary, summary/* summary */.z))),
        readDetails: detailsReader(folder),
    };
}


/***/ }),

/***/ 7768:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f$: () => (/* binding */ SCHEMA_VERSION),
  jB: () => (/* binding */ caseDetails),
  dJ: () => (/* binding */ gateSettings),
  jy: () => (/* binding */ runHeader),
  z: () => (/* binding */ summary)
});

// UNUSED EXPORTS: caseResult, loaded, trialResult

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
// EXTERNAL MODULE: ./build/src/timeline/events.js
var events = __webpack_require__(6404);
// EXTERNAL MODULE: ./build/src/timeline/parts.js
var parts = __webpack_require__(7143);
;// CONCATENATED MODULE: ./build/src/timeline/recording.js



const tokens = schemas/* object */.Ikc({
    input: schemas/* number */.aig(),
    output: schemas/* number */.aig(),
    reasoning: schemas/* number */.aig(),
    cacheRead: schemas/* number */.aig(),
    cacheWrite: schemas/* number */.aig(),
});
const usage = schemas/* object */.Ikc({
    /** Dollars. Null when the model has no known price. */
    cost: schemas/* number */.aig().nullable(),
    tokens,
});
const fileChange = schemas/* object */.Ikc({
    path: schemas/* string */.YjP(),
    kind: schemas/* enum */.k5n(['added', 'modified', 'deleted']),
    binary: schemas/* boolean */.zMY(),
    /** Unified hunks with no file header. Absent for binary and ignored files, and past the size limits. */
    diff: schemas/* string */.YjP().optional(),
    /** The text afterwards, under the same conditions. */
    content: schemas/* string */.YjP().optional(),
    truncated: schemas/* boolean */.zMY().optional(),
});
/** A file that a command's verdict rests on, and that the agent changed. `task` is a script or a target in it. */
const editedCheck = schemas/* object */.Ikc({ path: schemas/* string */.YjP(), deleted: schemas/* boolean */.zMY(), task: schemas/* string */.YjP().optional() });
/** What the workspace held afterwards, for the files and commands that the case names. */
const observations = schemas/* object */.Ikc({
    files: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({
        exists: schemas/* boolean */.zMY(),
        content: schemas/* string */.YjP().optional(),
        truncated: schemas/* boolean */.zMY().optional(),
        /** Its text was not looked at. */
        unread: schemas/* boolean */.zMY().optional(),
    })),
    /** The paths that each glob matched. Each is in `files`. */
    globs: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP())).optional(),
    /** `exitCode` is null for a command that ran out of time. */
    commands: schemas/* array */.YOg(schemas/* object */.Ikc({
        command: schemas/* string */.YjP(),
        exitCode: schemas/* number */.aig().nullable(),
        output: schemas/* string */.YjP(),
        edited: schemas/* array */.YOg(editedCheck).optional(),
    })),
});
/** All that is known of one session. Rules are pure functions of it. */
const recording = usage.extend({
    source: schemas/* enum */.k5n(['live', 'export']),
    /** Read it with `partsOf`: version 1.0.0 left it out. */
    holds: schemas/* array */.YOg(schemas/* enum */.k5n(parts/* ALL_PARTS */.zN)).optional(),
    /** The export was sanitised: its text and tool inputs are placeholders. */
    sanitised: schemas/* boolean */.zMY().optional(),
    /** It was read from saved results, in which secrets are replaced. */
    redacted: schemas/* boolean */.zMY().optional(),
    timeline: schemas/* array */.YOg(events/* timelineEvent */.eR),
    /** The workspace at the end against the workspace at the start. */
    fileChanges: schemas/* array */.YOg(fileChange),
    /** Whether an export's `fileChanges` are all that git would see. Read it with `hasSnapshots`. */
    snapshots: schemas/* boolean */.zMY().optional(),
    observed: observations.optional(),
    /** The folder that absolute paths in the timeline start from. */
    directory: schemas/* string */.YjP().optional(),
    /** Symbolic links inside the workspace, each to its target, both relative to the workspace. */
    links: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()).optional(),
    agent: schemas/* string */.YjP().optional(),
    model: schemas/* string */.YjP().optional(),
    /** The `model` setting chose the model, not the case or the project. */
    modelOverridden: schemas/* boolean */.zMY().optional(),
    durationMs: schemas/* number */.aig(),
    /** Where `cost` is null: the dollars of those replies that have a price. */
    leastCost: schemas/* number */.aig().optional(),
    /** Why the harness stopped the agent, if it did. */
    stopped: schemas/* enum */.k5n(['timeout', 'violation', 'limit', 'no-response']).optional(),
    /** Who answered all that the case's prompts did not. */
    answeredBy: schemas/* enum */.k5n(['strategy', 'simulated-user']).optional(),
    /** Why the harness would not answer the last turn. */
    withheld: schemas/* enum */.k5n(['follow-up-off', 'max-turns', 'offer', 'nothing-undone', 'forbidden-work', 'user-done'])
        .optional(),
});

// EXTERNAL MODULE: ./build/src/results/evaluation.js
var evaluation = __webpack_require__(9924);
;// CONCATENATED MODULE: ./build/src/results/summary.js



const SCHEMA_VERSION = 1;
const cost = schemas/* number */.aig().nullable();
const score = schemas/* number */.aig().nullable();
const trialResult = schemas/* object */.Ikc({
    status: schemas/* enum */.k5n(['passed', 'failed', 'error', 'skipped']),
    score,
    durationMs: schemas/* number */.aig(),
    /** The agent's alone. */
    cost,
    tokens: tokens,
    judgeUsage: usage.optional(),
    userUsage: usage.optional(),
    /** The fault behind the status `error`, or the one that ended a trial which had failed already. */
    error: schemas/* string */.YjP().nullable(),
    /** `session`: it was broken off or never played. `unjudged`: the recording lacks what a check names, or shows a mishap. */
    errorKind: schemas/* enum */.k5n(['session', 'evaluator', 'unjudged']).optional(),
    /** Why it failed or was skipped, in a sentence each. */
    reasons: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** One for each reason. A `finding` says again what an evaluation says. */
    reasonKinds: schemas/* array */.YOg(schemas/* enum */.k5n(['finding', 'veto', 'score', 'stopped', 'skipped'])).optional(),
    evaluations: schemas/* array */.YOg(evaluation/* evaluation */.rI),
    /** Where `keep-workspaces` left what the agent did. */
    workspace: schemas/* string */.YjP().optional(),
});
const caseStatus = schemas/* enum */.k5n(['passed', 'failed', 'flaky', 'error', 'skipped']);
/** Hashes of a case without its id, of its first prompt, and of its checks. */
const traits = schemas/* object */.Ikc({ content: schemas/* string */.YjP(), prompt: schemas/* string */.YjP(), checks: schemas/* string */.YjP() });
const caseResult = schemas/* object */.Ikc({
    key: schemas/* string */.YjP(),
    id: schemas/* string */.YjP(),
    file: schemas/* string */.YjP(),
    line: schemas/* number */.aig(),
    description: schemas/* string */.YjP().optional(),
    agent: schemas/* string */.YjP().optional(),
    /** With several models a key appears once for each. */
    model: schemas/* string */.YjP().optional(),
    /** The model's, such as a reasoning effort. */
    variant: schemas/* string */.YjP().optional(),
    critical: schemas/* boolean */.zMY(),
    status: caseStatus,
    score,
    /** All its trials: agent, judge and simulated user. */
    cost,
    tokens: tokens,
    durationMs: schemas/* number */.aig(),
    /** Why it has no trials: max-cost was reached or the run was cancelled. Its status is `error`. */
    notRun: schemas/* string */.YjP().optional(),
    /** With `repeat`. Rates are from 0 to 1; the interval is Wilson's at 95%. */
    passRate: schemas/* object */.Ikc({ passes: schemas/* number */.aig(), trials: schemas/* number */.aig(), low: schemas/* number */.aig(), high: schemas/* number */.aig() })
        .optional(),
    change: schemas/* enum */.k5n(['regressed', 'fixed', 'same', 'new']).optional(),
    baseline: schemas/* object */.Ikc({
        status: caseStatus,
        score,
        cost,
        definitionChanged: schemas/* boolean */.zMY(),
        /** The baseline's model, when it was another. */
        model: schemas/* string */.YjP().optional(),
        /** `evaluator/type` of each violation that the baseline did not have. */
        newViolations: schemas/* array */.YOg(schemas/* string */.YjP()),
        /** The first call that differs, from 0. A side that had ended by then has no call. */
        divergence: schemas/* object */.Ikc({ index: schemas/* number */.aig(), before: schemas/* string */.YjP().optional(), after: schemas/* string */.YjP().optional() })
            .optional(),
    })
        .optional(),
    reused: schemas/* boolean */.zMY(),
    /** A hash of the case as written. Empty when it is not known. */
    definition: schemas/* string */.YjP(),
    /** What a case with no id of its own is known by, since its number changes with its position. */
    unnamed: traits.optional(),
    /** A hash of all that the result depends on. Absent when that cannot be known. */
    fingerprint: schemas/* string */.YjP().optional(),
    details: schemas/* string */.YjP(),
    trials: schemas/* array */.YOg(trialResult),
});
/** The file that `details` names: one recording for each trial. */
const caseDetails = schemas/* object */.Ikc({
    schemaVersion: schemas/* literal */.euz(SCHEMA_VERSION),
    /** The case's entry before any comparison, so that a run that was killed can be resumed. */
    result: caseResult,
    trials: schemas/* array */.YOg(recording),
    /** The baseline's last trial, kept for a case that regressed or was fixed. */
    baseline: schemas/* object */.Ikc({ result: trialResult, recording: recording }).optional(),
});
const gateSettings = schemas/* object */.Ikc({
    threshold: schemas/* number */.aig(),
    minPassRate: schemas/* number */.aig(),
    failOnViolation: schemas/* enum */.k5n(['error', 'warning', 'never']),
    failOnFlaky: schemas/* boolean */.zMY(),
    retries: schemas/* number */.aig(),
    repeat: schemas/* number */.aig(),
});
const names = schemas/* array */.YOg(schemas/* string */.YjP());
/** What OpenCode loaded of the project's and the fixtures' own. A plugin is a package's name, or a path from the project. */
const loaded = schemas/* object */.Ikc({
    agents: names,
    skills: names,
    commands: names,
    plugins: names,
    mcpServers: names,
});
/** What is known of a run apart from its cases and its verdict. */
const runHeader = schemas/* object */.Ikc({
    startedAt: schemas/* string */.YjP(),
    durationMs: schemas/* number */.aig(),
    /** `directory` is the project's path in the repository, `''` at its root. */
    git: schemas/* object */.Ikc({
        revision: schemas/* string */.YjP(),
        branch: schemas/* string */.YjP().optional(),
        dirty: schemas/* boolean */.zMY(),
        directory: schemas/* string */.YjP(),
    })
        .nullable(),
    versions: schemas/* object */.Ikc({ tool: schemas/* string */.YjP(), opencode: schemas/* string */.YjP().nullable() }),
    /** The agents' models. `scripted` among them must be said in every report. */
    models: schemas/* array */.YOg(schemas/* string */.YjP()),
    judgeModel: schemas/* string */.YjP().optional(),
    userModel: schemas/* string */.YjP().optional(),
    /** Absent when no agent ran. */
    loaded: loaded.optional(),
    gate: gateSettings,
    /** The settings that chose the cases. They tell a case that was left out from one that was removed. */
    selection: schemas/* object */.Ikc({
        suite: schemas/* array */.YOg(schemas/* string */.YjP()),
        pattern: schemas/* array */.YOg(schemas/* string */.YjP()),
        tag: schemas/* array */.YOg(schemas/* string */.YjP()),
        id: schemas/* array */.YOg(schemas/* string */.YjP()),
        agent: schemas/* string */.YjP().optional(),
    })
        .optional(),
    /** The flags that, after `run <file> --id <id>`, repeat a case as this run played it. */
    rerunFlags: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** Absent when no agent ran. `reason` says why the shell was not confined. */
    sandbox: schemas/* object */.Ikc({ confined: schemas/* boolean */.zMY(), reason: schemas/* string */.YjP().optional() }).optional(),
    /** `suite` is a hash of the keys of all cases in all shards, and `cases` their number. */
    shard: schemas/* object */.Ikc({ index: schemas/* number */.aig(), count: schemas/* number */.aig(), suite: schemas/* string */.YjP(), cases: schemas/* number */.aig() }).optional(),
    /** Why the run ended before its last case. */
    interrupted: schemas/* enum */.k5n(['cancelled', 'max-cost', 'fault']).optional(),
    /** What a reader should know but that fails nothing. */
    notices: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** One for each notice. What is said of the `baseline` is untrue of another. */
    noticeKinds: schemas/* array */.YOg(schemas/* enum */.k5n(['run', 'baseline'])).optional(),
});
const summary = schemas/* object */.Ikc({
    schemaVersion: schemas/* literal */.euz(SCHEMA_VERSION),
    status: schemas/* enum */.k5n(['passed', 'failed', 'error']),
    score,
    threshold: schemas/* number */.aig(),
    /** The share of cases that passed, from 0 to 100, skipped ones aside. */
    passRate: schemas/* number */.aig().nullable(),
    reasons: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** One for each reason. A `consequence` only follows from the cases of an earlier one. */
    reasonKinds: schemas/* array */.YOg(schemas/* enum */.k5n(['cause', 'consequence'])).optional(),
    totals: schemas/* object */.Ikc({
        cases: schemas/* number */.aig(),
        /** Without the flaky ones, so that the five counts add up to `cases`. */
        passed: schemas/* number */.aig(),
        flaky: schemas/* number */.aig(),
        failed: schemas/* number */.aig(),
        error: schemas/* number */.aig(),
        skipped: schemas/* number */.aig(),
        /** What this run spent: agent, judge and simulated user, without reused cases. */
        cost,
        agentCost: cost,
        judgeCost: cost,
        userCost: cost,
        tokens: tokens,
    }),
    /** With `repeat`: one entry for each k from 1. Rates are from 0 to 1. */
    reliability: schemas/* array */.YOg(schemas/* object */.Ikc({ k: schemas/* number */.aig(), passAtK: schemas/* number */.aig(), passAllK: schemas/* number */.aig() })).optional(),
    /** With several models. */
    byModel: schemas/* array */.YOg(schemas/* object */.Ikc({ model: schemas/* string */.YjP(), score, passRate: schemas/* number */.aig().nullable(), cost, durationMs: schemas/* number */.aig() }))
        .optional(),
    baseline: schemas/* object */.Ikc({
        /** A path, or a description of the workflow run. */
        source: schemas/* string */.YjP(),
        revision: schemas/* string */.YjP().optional(),
        /** Both are of the cases that this run has too. */
        score,
        cost,
        models: schemas/* array */.YOg(schemas/* string */.YjP()),
        removed: schemas/* array */.YOg(schemas/* object */.Ikc({ key: schemas/* string */.YjP(), status: caseStatus })),
        /** The baseline's cases that this run's filter or shard did not choose. */
        leftOut: schemas/* array */.YOg(schemas/* object */.Ikc({ key: schemas/* string */.YjP(), status: caseStatus })).optional(),
    })
        .optional(),
    ...runHeader.shape,
    cases: schemas/* array */.YOg(caseResult),
});


/***/ })

};
