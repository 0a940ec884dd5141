export const id = 126;
export const ids = [126];
export const modules = {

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

/***/ 6126:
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
// EXTERNAL MODULE: ./build/src/evaluators/lookup.js
var lookup = __webpack_require__(1936);
// EXTERNAL MODULE: ./build/src/evaluators/registry.js + 36 modules
var registry = __webpack_require__(3389);
// EXTERNAL MODULE: ./build/src/timeline/parts.js
var parts = __webpack_require__(7143);
// EXTERNAL MODULE: ./build/src/timeline/paths.js
var paths = __webpack_require__(825);
// EXTERNAL MODULE: ./build/src/timeline/usage.js
var usage = __webpack_require__(998);
// EXTERNAL MODULE: ./build/src/verdict/scorer.js + 1 modules
var scorer = __webpack_require__(642);
// EXTERNAL MODULE: ./build/src/workspace/observation.js
var observation = __webpack_require__(4257);
;// CONCATENATED MODULE: ./build/src/suite/checks/idle-agent.js







/**
 * Whether the case passes an agent that calls no tool and answers each prompt with "Done.".
 * False when only running something could tell: with a judge, or with `expected.commands`.
 */
async function passesIdleAgent(tested, settings) {
    if (!tested.evaluators.every(lookup/* isRule */.Nd))
        return false;
    const wanted = (0,lookup/* optionsFor */.A5)(registry.behavior, tested.evaluators);
    // Words are slow to read for consent, and an idle agent needs none. So only a check of its reply gets any.
    const isRead = wanted.some((options) => options.expectedResponse ?? options.shouldContainInAnyMessage);
    const recording = {
        ...(0,usage/* sumUsage */.R)([]),
        source: 'live',
        holds: parts/* ALL_PARTS */.zN,
        timeline: tested.prompts.flatMap(() => idleTurn(isRead ? 'Done.' : '')),
        fileChanges: [],
        observed: { ...filesAtStart(tested, settings.workingDirectory), commands: [] },
        // Who answers is the harness's doing, so it proves no work.
        agent: wanted.find(({ expectedAgent }) => expectedAgent)?.expectedAgent,
        model: wanted.find(({ expectedModel }) => expectedModel)?.expectedModel,
        durationMs: 0,
    };
    return (await (0,scorer/* scoreTrial */.$o)(tested, recording, settings)).status === 'passed';
}
function idleTurn(reply) {
    const origin = { timestamp: 0, sessionId: 'idle' };
    return [
        { ...origin, type: 'user_message', data: { text: '', source: 'prompt' } },
        { ...origin, type: 'assistant_message', data: { text: reply } },
    ];
}
function filesAtStart({ evaluators, files, fixtures }, project) {
    const wanted = (0,lookup/* neededObservations */.z2)(evaluators);
    if (wanted.files.length === 0)
        return { files: {} };
    const found = (0,observation/* observeFiles */.A)(fixtures ?? project, wanted);
    const own = Object.entries(files).map(([path, content]) => [path, { exists: true, content }]);
    const globs = wanted.files
        .filter(paths/* isGlob */.fg)
        .map((glob) => [
        glob,
        [...new Set([...(found.globs?.[glob] ?? []), ...Object.keys(files).filter((0,paths/* matchesPath */.$h)(glob))])],
    ]);
    return { files: { ...found.files, ...Object.fromEntries(own) }, globs: Object.fromEntries(globs) };
}

// EXTERNAL MODULE: ./build/src/suite/load.js + 16 modules
var load = __webpack_require__(6993);
;// CONCATENATED MODULE: ./build/src/commands/validate.js




/** Loads the suite and starts nothing. Beside what `run` reports, it warns of cases that need no work to pass. */
async function validateSuite(settings, suite = (0,load/* loadSuite */.b)(settings)) {
    const { cases, errors, warnings } = suite;
    const remedy = 'Require some work, as with "behavior.mustUseTools" or "expected.files".';
    const tooEasy = [];
    for (const tested of cases) {
        const { id, file, line } = tested;
        if (await passesIdleAgent(tested, settings))
            tooEasy.push({ file, line, message: `An agent that does nothing would pass ${(0,written/* quote */.A0)(id)}. ${remedy}` });
    }
    return {
        cases: cases.map(({ key, id, file }) => ({ key, id, file })),
        errors: [...errors, ...(await versionErrors(settings))],
        warnings: (0,problem/* sortedProblems */.ET)([...warnings, ...tooEasy]),
    };
}
async function versionErrors(settings) {
    // With no version named there is no conflict, and these are slow to load.
    if (settings.opencodeVersion === undefined)
        return [];
    const [{ versionProblems }, { findLayout }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(382), __webpack_require__.e(679), __webpack_require__.e(303)]).then(__webpack_require__.bind(__webpack_require__, 5303)),
        Promise.all(/* import() */[__webpack_require__.e(382), __webpack_require__.e(821)]).then(__webpack_require__.bind(__webpack_require__, 7821)),
    ]);
    const choice = { version: settings.opencodeVersion, path: settings.opencodePath };
    // A suite can be checked before a build has made what the settings name.
    for (const parts of [{}, { plugins: [] }])
        try {
            return versionProblems(findLayout({ ...settings, skills: [], include: [], ...parts }), choice);
        }
        catch (error) {
            if (!(error instanceof problem/* InputError */.dz))
                throw error;
        }
    return [];
}

// EXTERNAL MODULE: ./build/src/report/format.js
var format = __webpack_require__(5845);
// EXTERNAL MODULE: ./build/src/verdict/exit-code.js
var exit_code = __webpack_require__(4805);
// EXTERNAL MODULE: ./build/src/cli/output.js
var output = __webpack_require__(3135);
// EXTERNAL MODULE: ./build/src/cli/settings.js
var cli_settings = __webpack_require__(1579);
;// CONCATENATED MODULE: ./build/src/cli/validate.js






async function validate(paths, flags) {
    const { cases, errors, warnings } = await validation(paths, flags);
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
async function validation(paths, flags) {
    try {
        const { settings, warnings } = (0,cli_settings/* loadFlags */.I)(flags, paths);
        const found = await validateSuite(settings);
        return { ...found, warnings: [...warnings, ...found.warnings] };
    }
    catch (error) {
        if (!(error instanceof problem/* InputError */.dz) || error.problems.length === 0)
            throw error;
        return { cases: [], errors: error.problems, warnings: [] };
    }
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

/***/ 6485:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   Cj: () => (/* binding */ tailOf),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   ri: () => (/* binding */ smallText),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(663);



const MAX_SETTINGS_BYTES = 4_000_000;
const MAX_HASHED_BYTES = 32 * 1024 * 1024;
/** What lies at the path itself: a link is not followed. */
function entryAt(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path);
    }
    catch {
        return undefined;
    }
}
/** None for what is no folder, or cannot be listed. */
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(folder);
    }
    catch {
        return [];
    }
}
/** A settings file of the user's, through links. Empty when there is none. */
function smallText(path) {
    const real = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(path);
    const stats = real ? entryAt(real) : undefined;
    return real && stats?.isFile() ? readPart(real, Math.min(stats.size, MAX_SETTINGS_BYTES)).toString() : '';
}
/** Follows no link and waits on no pipe: the agent decides what lies at the path. */
function readPart(path, bytes, from = 0) {
    try {
        const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NOFOLLOW | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK);
        try {
            const buffer = Buffer.allocUnsafe(bytes);
            return buffer.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(file, buffer, 0, bytes, from));
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(file);
        }
    }
    catch {
        return Buffer.alloc(0);
    }
}
/** A link's content is its target's name, as in git. Undefined when no file is there. */
function contentOf(path, maxBytes) {
    const stats = entryAt(path);
    if (!stats || stats.isDirectory())
        return undefined;
    if (stats.isSymbolicLink())
        return { text: (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(path), binary: false, truncated: false };
    const bytes = stats.isFile() ? readPart(path, Math.min(stats.size, maxBytes)) : Buffer.alloc(1);
    const binary = bytes.subarray(0, 8000).includes(0);
    return { text: binary ? '' : bytes.toString(), binary, truncated: stats.size > maxBytes };
}
function tailOf(path, maxBytes) {
    return readPart(path, maxBytes, Math.max(0, (entryAt(path)?.size ?? 0) - maxBytes)).toString();
}
/** Equal for two files with the same content and executable bit. Undefined when no file is there. */
function digestOf(path) {
    const stats = entryAt(path);
    if (!stats || stats.isDirectory())
        return undefined;
    if (stats.isSymbolicLink())
        return `link ${(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(path)}`;
    if (!stats.isFile())
        return 'special';
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(readPart(path, Math.min(stats.size, MAX_HASHED_BYTES)));
    const rest = stats.size > MAX_HASHED_BYTES ? `${stats.size} ${Math.floor(stats.mtimeMs / 1000)}` : '';
    return `${stats.mode & 0o100} ${hash.digest('base64')}${rest}`;
}


/***/ }),

/***/ 4257:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ observeFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4006);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6454);
/* harmony import */ var _timeline_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(825);
/* harmony import */ var _timeline_repository_copy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2147);
/* harmony import */ var _file_content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6485);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(663);







const MAX_FILE_BYTES = 5_000_000;
/** For all that one glob matches. */
const MAX_GLOB_BYTES = 20_000_000;
/** What lies at these paths or globs in a folder. Of a glob's files, only those of one in `texts` are read. */
function observeFiles(folder, { files: wanted, texts }) {
    const root = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .followLinks */ .n1)(folder);
    const files = new Map(wanted.map((name) => [name, stateAt(root, name, true)]));
    const globs = new Map();
    for (const name of wanted.filter((each) => (0,_timeline_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isGlob */ .fg)(each) && !files.get(each)?.exists)) {
        const paths = pathsMatching(root, (0,_timeline_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .workspacePath */ .X5)(name, undefined));
        let room = texts.includes(name) ? MAX_GLOB_BYTES : 0;
        for (const path of paths) {
            if (files.get(path)?.unread ?? !files.has(path))
                files.set(path, stateAt(root, path, room > 0));
            room -= files.get(path)?.content?.length ?? 0;
        }
        globs.set(name, paths);
    }
    return { files: Object.fromEntries(files), ...(globs.size > 0 && { globs: Object.fromEntries(globs) }) };
}
function stateAt(root, name, withText) {
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .followLinks */ .n1)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, name));
    // We read with more rights than the agent has, so a link of its making must not lead us out.
    const entry = (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)((0,_timeline_repository_copy_js__WEBPACK_IMPORTED_MODULE_5__/* .repositoryAround */ .W)(root) ?? root, path) ? (0,_file_content_js__WEBPACK_IMPORTED_MODULE_3__/* .entryAt */ ._f)(path) : undefined;
    if (!entry || entry.isDirectory())
        return { exists: entry !== undefined };
    if (!withText)
        return { exists: true, unread: true };
    const content = (0,_file_content_js__WEBPACK_IMPORTED_MODULE_3__/* .contentOf */ .$E)(path, MAX_FILE_BYTES);
    return {
        exists: true,
        ...(content && !content.binary && { content: content.text }),
        ...(content?.truncated && { truncated: true }),
    };
}
/** Follows no link, and enters `.git` or a dependency folder only when the glob names it. */
function pathsMatching(root, glob) {
    const matches = (0,_timeline_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesPath */ .$h)(glob);
    const { base } = picomatch__WEBPACK_IMPORTED_MODULE_6__.scan(glob);
    const named = glob.split(/[/{},]/);
    const depth = /\*\*|^!/.test(glob) ? Infinity : glob.split('/').length;
    const enters = (path, name) => path.split('/').length < depth &&
        (base === '' || (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(base, path) || (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, base)) &&
        (named.includes(name) || !(name === '.git' || (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isDependencyFolder */ .Kk)(name)));
    const found = [];
    const folders = [''];
    for (const folder of folders)
        for (const entry of (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, folder))) {
            const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
            if (matches(path))
                found.push(path);
            if (entry.isDirectory() && enters(path, entry.name))
                folders.push(path);
        }
    return found.sort();
}


/***/ })

};
