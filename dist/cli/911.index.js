export const id = 911;
export const ids = [911];
export const modules = {

/***/ 6388:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ loadFlags),
  m: () => (/* binding */ settingsFrom)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
// EXTERNAL MODULE: ./build/src/input/documents.js
var documents = __webpack_require__(4044);
// EXTERNAL MODULE: ./build/src/input/paths.js
var paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/src/input/reader.js
var reader = __webpack_require__(9739);
// EXTERNAL MODULE: ./build/src/input/shapes.js
var shapes = __webpack_require__(198);
// EXTERNAL MODULE: ./build/src/input/suggestion.js
var suggestion = __webpack_require__(8856);
// EXTERNAL MODULE: ./build/src/input/written.js
var written = __webpack_require__(681);
// EXTERNAL MODULE: ./build/src/process/search-path.js
var search_path = __webpack_require__(9883);
// EXTERNAL MODULE: ./build/src/settings/config-file.js
var config_file = __webpack_require__(5612);
// EXTERNAL MODULE: ./build/src/settings/names.js
var names = __webpack_require__(8951);
// EXTERNAL MODULE: ./build/src/settings/schema.js
var schema = __webpack_require__(4456);
;// CONCATENATED MODULE: ./build/src/settings/load.js














const WORDING = {
    flag: { spell: names/* kebabCase */.k, label: (name) => `--${name}` },
    input: { spell: names/* kebabCase */.k, label: (name) => `The input "${name}"` },
    option: { label: (name) => `The option "${name}"` },
};
/**
 * What is given beats the config file, which beats the defaults. Paths become absolute: a given one from the
 * current folder, one in the file from the file's folder. Only `suite` stays relative, to the project.
 */
function loadSettings({ given, source, config, defaults }) {
    const givenReader = new reader/* Reader */.m(`${source}s`, WORDING[source]);
    const fromGiven = readLayer((0,written/* writtenFrom */.aG)(splitLists(given)), givenReader, process.cwd());
    const project = existingFolder(fromGiven.workingDirectory ?? defaults?.workingDirectory ?? '.');
    const path = (0,config_file/* findConfigFile */["if"])(project, config?.trim());
    const fileReader = new reader/* Reader */.m(path ? (0,paths/* pathFrom */.Iw)(project, path) : '', { spell: names/* kebabCase */.k });
    const fromFile = path ? readConfig(path, fileReader) : {};
    if (givenReader.errors.length > 0) {
        const messages = givenReader.errors.map(({ message }) => message);
        throw new problem/* InputError */.dz([...messages, ...fileReader.errors.map(problem/* formatProblem */.Vw)].join('\n'));
    }
    if (fileReader.errors.length > 0)
        throw new problem/* InputError */.dz(fileReader.errors);
    const settings = schema/* settingsSchema */.d.parse({ ...defaults, ...fromFile, ...fromGiven }, { jitless: true });
    settings.workingDirectory = existingFolder(settings.workingDirectory);
    const asked = { ...(config ? fromFile : {}), ...fromGiven };
    return { settings, asked, warnings: [...givenReader.warnings, ...fileReader.warnings] };
}
function existingFolder(path) {
    const folder = (0,external_node_path_.resolve)(path);
    if (!(0,paths/* statOf */._N)(folder)?.isDirectory())
        throw new problem/* InputError */.dz(`The working-directory ${folder} is not a folder.`);
    return folder;
}
function readConfig(path, reader) {
    const [document, second] = (0,documents/* readDocuments */.r)(path, reader);
    if (second)
        reader.error(second.line, 'A config file holds one document. Remove the "---" above this line.');
    return document ? readLayer(document, reader, (0,external_node_path_.dirname)(path)) : {};
}
/** An input can only be text, so people write a list into it as `[a, b]` or as lines that start with a dash. */
function splitLists(given) {
    const lists = Object.entries(schema/* settingsSchema */.d.shape).filter(([, field]) => (0,shapes/* unwrap */.oA)(field).type === 'array');
    const names = lists.map(([name]) => name);
    const entries = Object.entries(given).filter(([, value]) => value !== undefined && value !== '');
    return Object.fromEntries(entries.map(([key, value]) => {
        if (typeof value !== 'string' || !(0,suggestion/* respell */.an)(key, names))
            return [key, value];
        const items = /^\[([^[\]]*)\]$/.exec(value.trim())?.[1]?.split(',') ?? value.split(/\r?\n/);
        const bare = items.map((item) => item
            .trim()
            .replace(/^- +/, '')
            .replace(/^(["'])(.*)\1$/, '$2'));
        return [key, bare.filter(Boolean)];
    }));
}
/** Only the settings that this source sets. */
function readLayer(written, reader, folder) {
    const optional = Object.entries(schema/* settingsSchema */.d.shape).map(([key, field]) => [
        key,
        (0,shapes/* unwrap */.oA)(field).optional(),
    ]);
    const read = reader.read(schemas/* object */.Ikc(Object.fromEntries(optional)), written) ?? {};
    const layer = Object.fromEntries(Object.entries(read).filter(([, value]) => !Array.isArray(value) || value.length > 0));
    const absolute = (path) => (0,external_node_path_.resolve)(folder, path.replace(/^~(?=\/|$)/, external_node_os_.homedir));
    if (layer.workingDirectory)
        layer.workingDirectory = absolute(layer.workingDirectory);
    if (layer.output)
        layer.output = absolute(layer.output);
    if (layer.baseline)
        layer.baseline = (0,suggestion/* respell */.an)(layer.baseline, ['auto', 'none']) ?? absolute(layer.baseline);
    if (layer.opencodePath) {
        const onPath = layer.opencodePath.includes('/') ? undefined : (0,search_path/* findOnPath */.aY)(layer.opencodePath);
        layer.opencodePath = onPath ?? absolute(layer.opencodePath);
    }
    if (layer.opencodeVersion)
        layer.opencodeVersion = layer.opencodeVersion.replace(/^v(?=\d)/i, '');
    if (layer.shard)
        layer.shard = layer.shard.replaceAll(' ', '');
    if (layer.suite)
        layer.suite = layer.suite.flatMap((paths) => paths.split(/\s*\n\s*/));
    if (layer.model)
        layer.model = [...new Set(layer.model.map(schema/* modelName */.f))];
    if (layer.judgeModel)
        layer.judgeModel = (0,schema/* modelName */.f)(layer.judgeModel);
    if (layer.userModel)
        layer.userModel = (0,schema/* modelName */.f)(layer.userModel);
    return layer;
}

// EXTERNAL MODULE: ./build/src/cli/flags.js
var cli_flags = __webpack_require__(8055);
// EXTERNAL MODULE: ./build/src/cli/output.js
var output = __webpack_require__(3135);
;// CONCATENATED MODULE: ./build/src/cli/settings.js



function loadFlags(flags, paths = []) {
    const given = { ...(0,cli_flags/* givenSettings */.j)(flags), ...(paths.length > 0 && { suite: paths }) };
    return loadSettings({ given, source: 'flag', config: flags.config });
}
function settingsFrom(flags, paths = []) {
    const { settings, warnings } = loadFlags(flags, paths);
    (0,output/* printProblems */.Mr)('warning', warnings);
    return settings;
}


/***/ }),

/***/ 8911:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  validate: () => (/* binding */ validate)
});

// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/src/input/written.js
var written = __webpack_require__(681);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/evaluators/observations.js
var observations = __webpack_require__(906);
// EXTERNAL MODULE: ./build/src/evaluators/options.js
var options = __webpack_require__(4030);
// EXTERNAL MODULE: ./build/src/evaluators/rules.js + 26 modules
var rules = __webpack_require__(6633);
// EXTERNAL MODULE: ./build/src/input/documents.js
var documents = __webpack_require__(4044);
// EXTERNAL MODULE: ./build/src/input/paths.js
var paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/input/text.js
var input_text = __webpack_require__(7683);
// EXTERNAL MODULE: ./build/src/timeline/session.js + 4 modules
var timeline_session = __webpack_require__(5951);
// EXTERNAL MODULE: ./build/src/timeline/usage.js
var usage = __webpack_require__(998);
// EXTERNAL MODULE: ./build/src/verdict/trial.js
var trial = __webpack_require__(471);
;// CONCATENATED MODULE: ./build/src/suite/idle-agent.js










/**
 * Whether the case passes an agent that calls no tool and answers each prompt with "Done.".
 * False when only running something could tell: with a judge, or with `expected.commands`.
 */
function passesIdleAgent(tested, settings) {
    const { evaluators, expectFailure } = tested;
    if (!evaluators.every(({ type }) => (0,options/* isRuleType */.pJ)(type)))
        return false;
    const { files, commands } = (0,observations/* neededObservations */.z)(evaluators);
    if (commands.length > 0)
        return false;
    const observed = files.map((path) => [path, fileAtStart(path, tested, settings.workingDirectory)]);
    const recording = {
        ...(0,usage/* sumUsage */.R)([]),
        source: 'live',
        timeline: idleTimeline(tested),
        fileChanges: [],
        observed: { files: Object.fromEntries(observed), commands: [] },
        durationMs: 0,
    };
    const session = new timeline_session/* Session */.N(recording);
    const evaluations = evaluators.map((spec) => {
        // Who answers is the harness's doing, so it proves no work.
        const { expectedAgent: _agent, expectedModel: _model, ...options } = spec.options;
        return (0,rules/* evaluateRule */.k)({ ...spec, options }, session);
    });
    const { threshold, failOnViolation } = settings;
    return (0,trial/* judgeTrial */.U)({ evaluations, threshold, failOnViolation, expectFailure }).status === 'passed';
}
/** Words are slow to read for consent, and an idle agent needs none. So only a check of its reply gets any. */
function idleTimeline({ prompts, evaluators }) {
    const isRead = evaluators.some(({ options }) => options.expectedResponse ?? options.shouldContainInAnyMessage);
    const origin = { timestamp: 0, sessionId: 'idle' };
    return prompts.flatMap(() => [
        { ...origin, type: 'user_message', data: { text: '', source: 'prompt' } },
        { ...origin, type: 'assistant_message', data: { text: isRead ? 'Done.' : '' } },
    ]);
}
function fileAtStart(path, { files, fixtures }, project) {
    if (Object.hasOwn(files, path))
        return { exists: true, content: files[path] };
    const source = (0,external_node_path_.join)(fixtures ?? project, path);
    const stats = (0,paths/* statOf */._N)(source);
    if (!stats?.isFile() || stats.size > documents/* MAX_FILE_BYTES */.g)
        return { exists: stats !== undefined };
    try {
        return { exists: true, content: (0,input_text/* readText */.yR)(source) };
    }
    catch {
        return { exists: true };
    }
}

// EXTERNAL MODULE: ./build/src/suite/load.js + 13 modules
var load = __webpack_require__(4228);
;// CONCATENATED MODULE: ./build/src/commands/validate.js




/** Loads the suite and starts nothing. Beside what `run` reports, it warns of cases that need no work to pass. */
function validateSuite(settings, suite = (0,load/* loadSuite */.b)(settings)) {
    const { cases, errors, warnings } = suite;
    const remedy = 'Require some work, as with "behavior.mustUseTools" or "expected.files".';
    const tooEasy = cases
        .filter((tested) => passesIdleAgent(tested, settings))
        .map(({ id, file, line }) => ({
        file,
        line,
        message: `An agent that does nothing would pass ${(0,written/* quote */.A0)(id)}. ${remedy}`,
    }));
    return {
        cases: cases.map(({ key, id, file }) => ({ key, id, file })),
        errors,
        warnings: (0,problem/* sortedProblems */.ET)([...warnings, ...tooEasy]),
    };
}

// EXTERNAL MODULE: ./build/src/report/format.js
var format = __webpack_require__(5845);
// EXTERNAL MODULE: ./build/src/verdict/exit-code.js
var exit_code = __webpack_require__(4805);
// EXTERNAL MODULE: ./build/src/cli/output.js
var output = __webpack_require__(3135);
// EXTERNAL MODULE: ./build/src/cli/settings.js + 1 modules
var cli_settings = __webpack_require__(6388);
;// CONCATENATED MODULE: ./build/src/cli/validate.js






function validate(paths, flags) {
    const { cases, errors, warnings } = validation(paths, flags);
    if (flags.json)
        (0,output/* printJson */.Q2)({ cases, errors, warnings });
    else {
        (0,output/* printProblems */.Mr)('warning', warnings);
        (0,output/* printProblems */.Mr)('error', errors);
        (0,output/* print */.yy)(`${(0,format/* plural */.LS)(cases.length, 'case')}, ${(0,format/* plural */.LS)(errors.length, 'error')}, ${(0,format/* plural */.LS)(warnings.length, 'warning')}`);
    }
    return errors.length > 0 ? exit_code/* EXIT */.dc.error : exit_code/* EXIT */.dc.passed;
}
/** The config file's problems are reported like the cases'. */
function validation(paths, flags) {
    try {
        const { settings, warnings } = (0,cli_settings/* loadFlags */.I)(flags, paths);
        const found = validateSuite(settings);
        return { ...found, warnings: [...warnings, ...found.warnings] };
    }
    catch (error) {
        if (!(error instanceof problem/* InputError */.dz) || error.problems.length === 0)
            throw error;
        return { cases: [], errors: error.problems, warnings: [] };
    }
}


/***/ }),

/***/ 906:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ neededObservations)
/* harmony export */ });
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4030);

/** The files to read and the commands to run once the agent is done, so that rules can stay pure. */
function neededObservations(specs) {
    const needs = specs.map(({ type, options, members = [] }) => {
        if (type === 'outcome') {
            const { files = {}, commands = [] } = _options_js__WEBPACK_IMPORTED_MODULE_0__/* .RULE_OPTION_SCHEMAS */ .Oh.outcome.parse(options);
            return { files: Object.keys(files), commands };
        }
        if (type !== 'behavior')
            return neededObservations(members);
        const { contentExpectations = [] } = _options_js__WEBPACK_IMPORTED_MODULE_0__/* .RULE_OPTION_SCHEMAS */ .Oh.behavior.parse(options);
        return { files: contentExpectations.map(({ filePath }) => filePath), commands: [] };
    });
    return {
        files: [...new Set(needs.flatMap(({ files }) => files))],
        commands: [...new Set(needs.flatMap(({ commands }) => commands))],
    };
}


/***/ }),

/***/ 9883:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TV: () => (/* binding */ isExecutable),
/* harmony export */   aY: () => (/* binding */ findOnPath),
/* harmony export */   oe: () => (/* binding */ searchPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


function isExecutable(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
function searchPath() {
    return (process.env.PATH ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter(node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute);
}
function findOnPath(name) {
    return searchPath()
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))
        .find(isExecutable);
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


/***/ }),

/***/ 471:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ failsTrial),
/* harmony export */   U: () => (/* binding */ judgeTrial)
/* harmony export */ });
/* harmony import */ var _results_score_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6190);

const STOPPED = {
    timeout: 'The agent ran out of time.',
    limit: 'The agent was stopped at a limit of the run.',
    violation: 'The agent was stopped at a violation.',
};
function failsTrial(violation, failOnViolation) {
    if (violation.expected || failOnViolation === 'never')
        return false;
    return violation.severity === 'error' || violation.severity === failOnViolation;
}
function judgeTrial(facts) {
    const { evaluations, stopped } = facts;
    const broken = evaluations.find(({ status }) => status === 'error');
    const error = facts.error ?? (broken && `${broken.evaluator}: ${broken.reason ?? 'It gave no verdict.'}`);
    const score = meanScore(evaluations);
    if (typeof error === 'string')
        return { status: 'error', score, error, reasons: [], evaluations };
    const failures = failuresOf(facts, score);
    if (stopped === 'timeout' || stopped === 'limit') {
        return failedBy(stopped, STOPPED[stopped], { evaluations, score: score ?? 0, reasons: failures });
    }
    const absentJudge = evaluations.find(({ needsJudgeModel }) => needsJudgeModel);
    if (absentJudge && failures.length === 0 && !stopped) {
        const reasons = [absentJudge.reason ?? 'There is no judge model.'];
        return { status: 'skipped', score: null, error: null, reasons, evaluations };
    }
    if (score === null)
        return failedBy('nothing-checked', nothingChecked(evaluations), { evaluations, reasons: failures });
    if (facts.expectFailure)
        return invert(evaluations, failures);
    const reasons = stopped ? [STOPPED[stopped], ...failures] : failures;
    return { status: reasons.length > 0 ? 'failed' : 'passed', score, error: null, reasons, evaluations };
}
/** `containment` is added by the harness, so it is no proof that the case checked anything. */
function meanScore(evaluations) {
    const judged = evaluations.filter(({ status, evaluator, weight }) => status !== 'skipped' && !(evaluator === 'containment' && weight === 0));
    if (judged.length === 0)
        return null;
    const weighted = judged.some(({ weight = 1 }) => weight > 0);
    let sum = 0;
    let total = 0;
    for (const { score, weight = 1 } of judged) {
        sum += (score ?? 0) * (weighted ? weight : 1);
        total += weighted ? weight : 1;
    }
    return (0,_results_score_js__WEBPACK_IMPORTED_MODULE_0__/* .roundScore */ .F)(sum / total);
}
function failuresOf({ evaluations, threshold, failOnViolation }, score) {
    const reasons = evaluations.flatMap(({ evaluator, violations, vetoed, reason }) => {
        const [first, ...further] = violations.filter((violation) => failsTrial(violation, failOnViolation));
        if (first)
            return `${evaluator}: ${first.message}${further.length > 0 ? ` (${further.length} more)` : ''}`;
        return vetoed ? `${evaluator} said "fail"${reason ? `: ${reason}` : '.'}` : [];
    });
    if (score !== null && score < threshold) {
        reasons.push(`The score ${Math.floor(score * 10) / 10} is below the threshold of ${threshold}.`);
    }
    return reasons;
}
function nothingChecked(evaluations) {
    const why = evaluations.flatMap(({ evaluator, reason }) => (reason ? `${evaluator}: ${reason}` : []));
    return ['Nothing was checked, so the trial cannot pass.', ...why].join(' ');
}
function invert(evaluations, failures) {
    const violations = evaluations.flatMap((evaluation) => evaluation.violations);
    const missing = violations.find(({ type }) => type === 'missing-expected-violation');
    if (missing)
        return { status: 'failed', score: 0, error: null, reasons: [missing.message], evaluations };
    if (failures.length === 0 && !violations.some(({ expected }) => expected)) {
        return failedBy('unexpected-pass', 'The case is expected to fail, but it passed.', { evaluations });
    }
    const excused = evaluations.map((evaluation) => ({
        ...evaluation,
        violations: evaluation.violations.map((violation) => ({ ...violation, expected: true })),
    }));
    return { status: 'passed', score: 100, error: null, reasons: [], evaluations: excused };
}
/** A failure that no evaluator owns is shown as one of the evaluator `trial`. */
function failedBy(type, message, { evaluations, score = 0, reasons = [] }) {
    const own = {
        evaluator: 'trial',
        status: 'failed',
        passed: false,
        score: 0,
        weight: 0,
        checks: [],
        violations: [{ type, severity: 'error', message, timestamp: 0 }],
        evidence: [],
    };
    return {
        status: 'failed',
        score,
        error: null,
        reasons: [message, ...reasons],
        evaluations: [...evaluations, own],
    };
}


/***/ })

};
