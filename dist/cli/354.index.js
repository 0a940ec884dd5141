export const id = 354;
export const ids = [354];
export const modules = {

/***/ 4562:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R1: () => (/* binding */ withPaths),
/* harmony export */   wG: () => (/* binding */ pathsOf)
/* harmony export */ });
/* unused harmony export withTmpTwin */
/* harmony import */ var _timeline_calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1036);
/* harmony import */ var _timeline_tools_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4910);


const PATH_ARGUMENTS = ['filePath', 'path', 'workdir'];
/** The places that a call of one of OpenCode's own tools names. */
function pathsOf({ tool, args }) {
    if (tool === 'apply_patch')
        return (0,_timeline_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .patchTargets */ .Jo)(String(args.patchText)).map(({ path }) => path);
    if (!(0,_timeline_tools_js__WEBPACK_IMPORTED_MODULE_1__/* .toolsOf */ .Fu)('read', 'shell', 'write').includes(tool))
        return [];
    return PATH_ARGUMENTS.map((name) => args[name]).filter((path) => typeof path === 'string');
}
/** The arguments that name places, with each place changed. Undefined when none changes. */
function withPaths(call, change) {
    const { tool, args } = call;
    if (pathsOf(call).every((path) => change(path) === path))
        return undefined;
    if (tool === 'apply_patch') {
        const header = (_, action, path) => `*** ${action}: ${change(path.trim())}`;
        return { patchText: String(args.patchText).replace(_timeline_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .PATCH_HEADER */ .vA, header) };
    }
    const named = PATH_ARGUMENTS.filter((name) => typeof args[name] === 'string');
    return Object.fromEntries(named.map((name) => [name, change(`${args[name]}`)]));
}
/** A file tool reaches the trial's `/tmp` by its real path, so a rule's pattern for `/tmp` gets a twin for that. */
function withTmpTwin(pattern, tmp) {
    return [...new Set([pattern, pattern.replace(/^\/tmp(?=[/*])/, () => tmp)])];
}


/***/ }),

/***/ 2110:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ MessageLog),
/* harmony export */   t: () => (/* binding */ newMessageId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _input_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2056);
/* harmony import */ var _transcript_tool_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4067);



/** The messages of a session and its subagents, as the events have told them so far. */
class MessageLog {
    entries = new Map();
    setInfo(info) {
        const entry = this.entry(info.id);
        const known = entry.info;
        if (info.time.completed || !known?.time.completed)
            entry.info = info;
    }
    /** True when this ends a call. A fetched part may be older than the one that an event brought. */
    setPart(messageId, id, part) {
        const { parts } = this.entry(messageId);
        const known = parts.get(id);
        if (known && hasEnded(known))
            return false;
        parts.set(id, part);
        return hasEnded(part) && part.type === 'tool';
    }
    /** Oldest first. A plugin may choose the id of its message. */
    all() {
        return inOrder(this.entries)
            .flatMap(({ info, parts }) => (info ? { info, parts: inOrder(parts) } : []))
            .sort((a, b) => a.info.time.created - b.info.time.created);
    }
    bySession() {
        return (0,_input_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(this.all(), ({ info }) => info.sessionID);
    }
    message(id) {
        const { info, parts } = this.entry(id);
        return info && { info, parts: inOrder(parts) };
    }
    entry(id) {
        const entry = this.entries.get(id) ?? { parts: new Map() };
        this.entries.set(id, entry);
        return entry;
    }
}
/** Ids rise with time. */
function inOrder(map) {
    return [...map].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, value]) => value);
}
/** An id in OpenCode's own form: the time in 48 bits, and chance. */
function newMessageId() {
    const time = BigInt.asUintN(48, BigInt(Date.now()) << 12n);
    return `msg_${time.toString(16).padStart(12, '0')}${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(7).toString('hex')}`;
}
function hasEnded(part) {
    return part.type === 'tool' ? (0,_transcript_tool_call_js__WEBPACK_IMPORTED_MODULE_1__/* .isFinished */ .$g)(part) : 'time' in part && part.time?.end !== undefined;
}


/***/ }),

/***/ 7936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hw: () => (/* binding */ PATCHING),
/* harmony export */   ZR: () => (/* binding */ modelId),
/* harmony export */   xN: () => (/* binding */ SCRIPTED)
/* harmony export */ });
/* unused harmony export SCRIPTED_LIMIT */
/** The name of the embedded model, and the id of its provider. */
const SCRIPTED = 'scripted';
/** OpenCode offers `apply_patch`, in place of `edit` and `write`, to a model whose id holds `gpt-`. */
const PATCHING = 'gpt-scripted';
/** So large that no script is ever condensed. */
const SCRIPTED_LIMIT = { context: 100_000_000, output: 1_000_000 };
/** A model's own id may hold slashes too. */
function modelId(name) {
    const [providerID = '', ...rest] = name.split('/');
    return { providerID, modelID: rest.join('/') };
}


/***/ }),

/***/ 3433:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ readProjectConfig)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./build/src/input/paths.js
var paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/input/text.js
var input_text = __webpack_require__(7683);
// EXTERNAL MODULE: ./build/src/opencode/project/config-files.js
var config_files = __webpack_require__(7313);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
;// CONCATENATED MODULE: ./build/src/opencode/project/config-paths.js




const PATH_LISTS = /^(instructions|skills(\.paths)?|plugins?|mcp\..+\.command)\.\d+(\.0|\.package)?$/;
const REFERENCE = /^references?\.[^.]+(\.path)?$/;
const SECRET_SECTIONS = ['provider', 'providers', 'mcp'];
const ENV_FILE = /^(-[\w-]+=)?((?:.*\/)?\.env[\w.-]*)$/;
const GLOBAL_FOLDER = /^(?:~|\{env:HOME\})\/\.config\/opencode(?=\/|$)/;
/**
 * A config file as it must read at its place in a workspace. Paths to what a workspace does not hold become
 * absolute: those that leave it, and those of files with keys.
 */
function anchorPaths(text, file, layout) {
    const { root, project, configDir } = layout;
    const secretFiles = [];
    const missing = [];
    const locate = (path, from) => (0,external_node_path_.resolve)(from, path.replace(GLOBAL_FOLDER, (folder) => configDir ?? folder).replace(/^~(?=\/)/, external_node_os_.homedir));
    const spell = (path, target, from, isSecret = false) => {
        if (isSecret && (0,paths/* statOf */._N)(target)?.isFile())
            secretFiles.push(target);
        else if ((0,paths/* isInside */.FK)(root, target))
            return (0,external_node_path_.resolve)(from, path) === target ? path : `./${(0,external_node_path_.relative)(from, target)}`;
        return target;
    };
    const anchorListed = (value, key) => {
        const [, flag = '', envFile] = (key.startsWith('mcp.') && ENV_FILE.exec(value)) || [];
        if (envFile)
            return flag + spell(envFile, locate(envFile, project), project, true);
        const isGlobal = configDir !== undefined && GLOBAL_FOLDER.test(value);
        if (REFERENCE.test(key))
            return /^(\.|~\/)/.test(value)
                ? spell(value, locate(value, (0,external_node_path_.dirname)(file.path)), (0,external_node_path_.dirname)(file.place))
                : value;
        if (!key.startsWith('plugin'))
            return isGlobal || /^(\.\.|~)\//.test(value) ? spell(value, locate(value, project), project) : value;
        if (!isGlobal && !/^(\.|~\/)/.test(value))
            return value;
        const target = locate(value, (0,external_node_path_.dirname)(file.path));
        // In the copy it finds its packages, and is the same plugin as the one that OpenCode finds there.
        const isCopied = configDir && (file.isGlobal || isGlobal) && (0,paths/* isInside */.FK)(configDir, target);
        const copy = isCopied ? (0,external_node_path_.join)(project, '.opencode', (0,external_node_path_.relative)(configDir, target)) : target;
        return spell(value, copy, (0,external_node_path_.dirname)(file.place));
    };
    const anchorFile = (path, keys, line) => {
        const [section = '', name = '', inner = ''] = keys;
        const isNested = section === 'mcp' && name === 'servers';
        const target = locate(withVariables(path), (0,external_node_path_.dirname)(file.path));
        if ((0,paths/* statOf */._N)(target))
            return `{file:${spell(path, target, (0,external_node_path_.dirname)(file.place), SECRET_SECTIONS.includes(section))}}`;
        missing.push({ written: path, line, section, owner: isNested ? inner : name, isNested });
        return '';
    };
    const edits = [];
    (0,main.visit)(text, {
        onLiteralValue(value, offset, length, line, _column, pathOf) {
            if (typeof value !== 'string')
                return;
            const keys = pathOf().map(String);
            const anchored = [PATH_LISTS, REFERENCE].some((pattern) => pattern.test(keys.join('.'))) && !value.includes('{file:')
                ? anchorListed(value, keys.join('.'))
                : value.replace(/\{file:((?:\{env:[^}]+\}|[^}])+)\}/g, (_, path) => anchorFile(path, keys, line + 1));
            if (anchored !== value)
                edits.push({ offset, length, content: JSON.stringify(anchored) });
        },
    });
    return { text: (0,main.applyEdits)(text, edits), secretFiles, missing };
}
function withVariables(path) {
    return path
        .replace(/^\{env:HOME\}/, '~')
        .replace(/\{env:([^}]+)\}/g, (_, name) => process.env[name] ?? '');
}

// EXTERNAL MODULE: ./build/src/opencode/project/config-shape.js
var config_shape = __webpack_require__(6887);
// EXTERNAL MODULE: ./build/src/opencode/project/layout.js
var project_layout = __webpack_require__(8631);
;// CONCATENATED MODULE: ./build/src/opencode/project/missing-files.js


/**
 * OpenCode refuses a config with any `{file:…}` that leads nowhere, as one with a key does in a fresh checkout.
 * That matters only where its owner is in use. A provider's is a warning: the check of the models has the last word.
 */
function missingFileProblems(files, project) {
    const errors = [];
    const warnings = [];
    for (const { path, missing } of files)
        for (const { written, line, section, owner, isNested } of missing) {
            const at = { file: (0,paths/* pathFrom */.Iw)(project, path), line };
            const cause = `{file:${written}} names a file that is not there.`;
            if (section === 'provider' || section === 'providers')
                warnings.push({ ...at, message: `${cause} The provider "${owner}" has to do without it.` });
            else if (!isOff(files, section, owner)) {
                const cure = section === 'mcp'
                    ? `Write that file before the run, take the value from {env:NAME}, or give the MCP server "${owner}" ${isNested ? '"disabled": true' : '"enabled": false'}.`
                    : 'Add the file, or correct the path.';
                errors.push({ ...at, message: `${cause} ${cure}` });
            }
        }
    return { errors, warnings };
}
function isOff(files, section, owner) {
    if (!['mcp', 'agent', 'agents'].includes(section))
        return false;
    const texts = [...files.map(({ text }) => text), process.env.OPENCODE_CONFIG_CONTENT ?? ''];
    const said = texts
        .map(config_shape/* readConfigShape */.R)
        .flatMap(({ mcp, agents }) => (section === 'mcp' ? mcp[owner]?.isOff : agents[owner]?.disable) ?? []);
    return said.at(-1) ?? false;
}

// EXTERNAL MODULE: ./build/src/opencode/project/plugin-versions.js
var plugin_versions = __webpack_require__(4834);
// EXTERNAL MODULE: ./build/src/opencode/project/plugins.js
var project_plugins = __webpack_require__(321);
// EXTERNAL MODULE: ./build/src/opencode/project/programs.js
var project_programs = __webpack_require__(9356);
// EXTERNAL MODULE: ./build/src/opencode/project/providers.js
var providers = __webpack_require__(3167);
;// CONCATENATED MODULE: ./build/src/opencode/project/config.js













function readProjectConfig(layout) {
    const { root, project } = layout;
    const levels = (0,project_layout/* levelsOf */.pd)(layout);
    const files = (0,config_files/* configFilesOf */.d3)(layout).map((file) => {
        const written = (0,input_text/* readText */.yR)(file.path);
        const anchored = anchorPaths(written, file, layout);
        const config = (0,config_shape/* readConfigShape */.R)(anchored.text);
        return { ...file, ...anchored, written, folder: (0,external_node_path_.dirname)(file.place), config };
    });
    const secretFiles = files.flatMap((file) => file.secretFiles);
    const servers = files
        .flatMap(({ config }) => Object.values(config.mcp))
        .flatMap(({ command }) => command.slice(command.length > 1 ? 1 : 0).map((word) => (0,external_node_path_.resolve)(project, word)))
        .filter((path) => (0,paths/* statOf */._N)(path)?.isFile() && !secretFiles.includes(path));
    const given = (0,config_shape/* readConfigShape */.R)(process.env.OPENCODE_CONFIG_CONTENT ?? '');
    const listed = [...files, { config: given, folder: project }].flatMap(({ config, folder }) => (0,project_plugins/* listedPlugins */.M)(config, folder));
    const found = (0,project_layout/* configFolders */.kj)(layout).flatMap(plugin_versions/* pluginsIn */.Up);
    const tools = (0,project_layout/* configFolders */.kj)(layout).flatMap((folder) => (0,project_programs/* programsIn */.TS)(folder, 'tool'));
    const plugins = [...listed.map(({ name, entry }) => entry ?? name), ...found];
    const references = files.flatMap(({ config, folder }) => config.references.map(({ path }) => path && (0,external_node_path_.resolve)(folder, path)));
    const named = [
        ...files.flatMap(({ text, folder, config }) => [
            ...placeholders(text, 'file').map((path) => (0,external_node_path_.resolve)(folder, path)),
            ...config.skills.flatMap((path) => (isUrl(path) ? [] : (0,external_node_path_.resolve)(project, path))),
            ...levels.flatMap((cwd) => (0,dist/* globSync */.AZ)(config.instructions.filter((path) => !isUrl(path) && (cwd === project || !path.startsWith('..'))), { cwd, absolute: true, dot: true })),
        ]),
        ...listed.flatMap(({ path, entry }) => !path || !entry ? [] : (0,paths/* isInside */.FK)(path, project) ? [entry, (0,external_node_path_.join)(path, 'package.json')] : path),
        ...servers,
    ].filter((path) => !secretFiles.includes(path));
    const standard = levels.flatMap((level) => project_layout/* CONFIG_PATHS */.iE.map((name) => (0,external_node_path_.join)(level, name)));
    const inside = named.filter((path) => !(0,paths/* isInside */.FK)(path, project) && (0,paths/* isInside */.FK)(root, path));
    const has = (test) => files.some(({ config }) => test(config));
    const namesPrograms = (config) => config.formatter || config.lsp || Object.keys(config.mcp).length;
    const programs = [...listed.flatMap(({ entry }) => entry ?? []), ...found, ...tools, ...servers];
    return {
        paths: [...new Set([...standard, ...inside].map((path) => (0,external_node_path_.relative)(root, path)))],
        programs,
        missing: missingFileProblems(files, project),
        secretFiles,
        rewritten: Object.fromEntries(files.flatMap(({ path, place, written, text }) => text === written && path === place ? [] : [[(0,external_node_path_.relative)(root, place), text]])),
        variables: files.flatMap(({ text }) => placeholders(text, 'env')),
        shell: files.findLast(({ config }) => config.shell)?.config.shell,
        model: files.findLast(({ config }) => config.model)?.config.model,
        runsPrograms: has(namesPrograms) ||
            Boolean(namesPrograms(given)) ||
            [...programs, ...plugins, ...layout.plugins].length > 0,
        pluginsMayPrompt: (0,project_plugins/* pluginsMayPrompt */.E)(plugins),
        hasOutsideParts: secretFiles.length > 0 ||
            named.some((path) => !(0,paths/* isInside */.FK)(root, path)) ||
            references.some((path) => !path || !(0,paths/* isInside */.FK)(root, path)) ||
            has((config) => [...config.instructions, ...config.skills].some(isUrl)) ||
            has((config) => (0,project_plugins/* listedPlugins */.M)(config, project).some(({ name, path }) => !path && !/@\d+\.\d+\.\d+/.test(name))) ||
            has((config) => Object.values(config.mcp).some(({ command }) => !namesOwnFile(command, layout))),
        providerEntries: (0,providers/* providerEntriesOf */.T)(files.map(({ config }) => config)),
        providers: (0,providers/* providerKeysOf */.$)(files.map(({ text }) => text)),
    };
}
function placeholders(text, kind) {
    return [...text.matchAll(new RegExp(`\\{${kind}:([^}]+)\\}`, 'g'))].map(([, name = '']) => name);
}
function isUrl(name) {
    return /^https?:/.test(name);
}
function namesOwnFile(command, { root, project }) {
    return command
        .map((word) => (0,external_node_path_.resolve)(project, word))
        .some((path) => (0,paths/* isInside */.FK)(root, path) && (0,paths/* statOf */._N)(path)?.isFile());
}


/***/ }),

/***/ 3167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ providerKeysOf),
/* harmony export */   T: () => (/* binding */ providerEntriesOf)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5491);


const entries = zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J()).catch({});
const providerKeys = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    provider: entries.optional(),
    providers: entries.optional(),
    enabled_providers: zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J(),
    disabled_providers: zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J(),
    policies: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J()).optional().catch(undefined),
})
    .partial()
    .catch({});
const providerPolicy = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ action: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('provider.use') });
/** What config files say of providers, as one config. The texts are in loading order. */
function providerKeysOf(texts) {
    const files = texts.map((text) => providerKeys.parse((0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parse)(text)));
    const { policies: _, ...keys } = providerKeys.parse(files.reduce(merged, {}));
    // The last policy that matches decides, and an earlier file's beats a later one's.
    const policies = files
        .toReversed()
        .flatMap((file) => file.policies ?? [])
        .filter((policy) => providerPolicy.safeParse(policy).success);
    return { ...keys, ...(policies.length > 0 && { policies }) };
}
function providerEntriesOf(configs) {
    return configs.map(({ providers }) => providers).reduce(merged, {});
}
/** As OpenCode joins its config files. */
function merged(earlier, later) {
    const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
    if (!isMap(earlier) || !isMap(later))
        return later ?? earlier;
    return Object.fromEntries(Object.keys({ ...earlier, ...later }).map((key) => [key, merged(earlier[key], later[key])]));
}


/***/ }),

/***/ 3827:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JJ: () => (/* binding */ isGitHubToken),
/* harmony export */   MJ: () => (/* binding */ isLocalAddress),
/* harmony export */   Qo: () => (/* binding */ GEMINI_KEY),
/* harmony export */   S0: () => (/* binding */ LOGINS_VARIABLE),
/* harmony export */   TV: () => (/* binding */ BEDROCK),
/* harmony export */   XN: () => (/* binding */ FREE_PROVIDER),
/* harmony export */   ey: () => (/* binding */ loginExample),
/* harmony export */   jr: () => (/* binding */ keyVariables),
/* harmony export */   r_: () => (/* binding */ isVertex)
/* harmony export */ });
// What the catalog leaves unsaid. It lists a provider's variables with no word on which of them hold a key.
const KEY_NAME = /(KEY|TOKEN|SECRET|_PAT|PASSWORD|CREDENTIALS)(?!_ID$)(_|$)/i;
const GITHUB_TOKEN = /^(GH|GITHUB)(_ENTERPRISE)?_TOKEN$/;
const LOOPBACK = /^https?:\/\/(localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])(:\d+)?(\/|$)/i;
/** The variable that takes OpenCode's logins as JSON. */
const LOGINS_VARIABLE = 'OPENCODE_AUTH_CONTENT';
/** The provider that serves some models to anyone, with no key. */
const FREE_PROVIDER = 'opencode';
/** The one of Gemini's variables that its library reads. OpenCode only looks whether the others are set. */
const GEMINI_KEY = 'GOOGLE_GENERATIVE_AI_API_KEY';
const BEDROCK = 'amazon-bedrock';
function isVertex(provider) {
    return provider.startsWith('google-vertex');
}
/** Those of a provider's variables that hold a key, and not a region, a project or a resource's name. */
function keyVariables(env) {
    const keys = env.filter((name) => KEY_NAME.test(name));
    return keys.length > 0 ? keys : [...env];
}
/** OpenCode never gets such a variable. */
function isGitHubToken(variable) {
    return GITHUB_TOKEN.test(variable);
}
function isLocalAddress(url) {
    return LOOPBACK.test(url ?? '');
}
/** A value for `LOGINS_VARIABLE`. */
function loginExample(provider) {
    const login = provider === 'github-copilot'
        ? { type: 'oauth', refresh: '<token>', access: '<token>', expires: 0 }
        : { type: 'api', key: '<token>' };
    return JSON.stringify({ [provider]: login });
}


/***/ }),

/***/ 7283:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ argumentsOf),
/* harmony export */   q: () => (/* binding */ argumentsIn)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);

const QUOTED_INPUT = /JSON parsing failed: Text: ([\s\S]*)\.\nError message: /;
/** OpenCode rewrites a call that it cannot run and drops its arguments. Its error still quotes broken JSON. */
function argumentsIn(error) {
    return argumentsOf(QUOTED_INPUT.exec(error)?.[1] ?? '');
}
/** What can be read of broken JSON. */
function argumentsOf(text) {
    try {
        const errors = [];
        const root = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors);
        const entries = (root?.type === 'object' ? (root.children ?? []) : []).flatMap(({ children = [] }) => {
            const [key, value] = children;
            return key && value ? { name: `${key.value}`, value } : [];
        });
        // A second object after the first is another call, of which nothing is known.
        const isFollowed = root && text.slice(root.offset + root.length).includes('{');
        const brokenAt = isFollowed ? 0 : (errors[0]?.offset ?? text.length);
        return {
            parameters: Object.fromEntries(entries.map(({ name, value }) => [name, (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.getNodeValue)(value)])),
            knownParameters: entries.flatMap(({ name, value }) => value.offset + value.length <= brokenAt ? name : []),
        };
    }
    catch {
        // It is nested too deep.
        return { parameters: {}, knownParameters: [] };
    }
}


/***/ }),

/***/ 4292:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ messagePart),
/* harmony export */   DM: () => (/* binding */ modelOf),
/* harmony export */   Ml: () => (/* binding */ messageInfo),
/* harmony export */   RF: () => (/* binding */ sessionError),
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   ZZ: () => (/* binding */ followsOverflow),
/* harmony export */   un: () => (/* binding */ sessionMessage)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5491);
/* harmony import */ var _model_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);


const record = zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J());
const sessionError = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    data: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ message: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(), statusCode: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional() }).optional(),
});
const messageInfo = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    sessionID: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    role: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['user', 'assistant']),
    time: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ created: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), completed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional() }),
    agent: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The agent, in older versions. */
    mode: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    providerID: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    modelID: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    model: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ providerID: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), modelID: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).optional(),
    path: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ cwd: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), root: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() }).optional(),
    cost: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    tokens: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        input: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
        output: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
        reasoning: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
        cache: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ read: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), write: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() }).optional(),
    })
        .optional(),
    error: sessionError.optional(),
    /** Why the model stopped. `unknown` when the stream ended with no reason. */
    finish: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional().catch(undefined),
    /** True on the message that condenses a long session. The user never sees it. */
    summary: zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J().optional(),
});
const textPart = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('text'),
    text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    synthetic: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    ignored: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    time: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ start: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(), end: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional() }).optional(),
});
const reasoningPart = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('reasoning'),
    text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch(''),
    time: textPart.shape.time.catch(undefined),
});
const toolPart = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('tool'),
    id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional().catch(undefined),
    metadata: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ providerExecuted: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional() }).optional().catch(undefined),
    callID: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    tool: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    state: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        status: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['pending', 'running', 'completed', 'error']),
        input: record.catch({}),
        output: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        error: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        metadata: record.optional(),
        time: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ start: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), end: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional() }).optional(),
    }),
});
const subtaskPart = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('subtask'), prompt: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
/** The files that changed during one reply, where snapshots are on. */
const patchPart = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('patch'), files: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).catch([]) });
/** An attachment by value is no file of the workspace, and can be large. */
const filePart = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('file'), url: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().startsWith('file:').catch('') });
/** The steps enclose each request to the model. A `compaction` is OpenCode's own prompt for a summary. */
const markPart = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz(['step-start', 'step-finish', 'compaction']),
    /** The provider had refused the session as too long. */
    overflow: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional().catch(undefined),
});
const KNOWN_PARTS = [textPart, reasoningPart, toolPart, subtaskPart, patchPart, filePart, markPart];
const KNOWN_TYPES = new Set(KNOWN_PARTS.flatMap(({ shape }) => [...shape.type.values]));
const otherPart = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().refine((type) => !KNOWN_TYPES.has(type)) })
    .transform(() => ({ type: 'other' }));
const messagePart = zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .discriminatedUnion */ .gMt('type', KNOWN_PARTS), otherPart]);
/** A message as the server and `opencode export` give it, cut down to what a timeline needs. */
const sessionMessage = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ info: messageInfo, parts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(messagePart) });
/** It is OpenCode's prompt for a summary, after the provider refused the session as too long. */
function followsOverflow(message) {
    return message?.parts.some((part) => part.type === 'compaction' && part.overflow) ?? false;
}
function describeError({ name, data }) {
    const message = data?.message?.split(/\n\s+at /)[0]?.slice(0, 1000) ?? name;
    return data?.statusCode ? `The provider answered ${data.statusCode}: ${message}` : message;
}
function modelOf(info) {
    const { providerID, modelID } = info.model ?? info;
    if (providerID === _model_name_js__WEBPACK_IMPORTED_MODULE_0__/* .SCRIPTED */ .xN)
        return _model_name_js__WEBPACK_IMPORTED_MODULE_0__/* .SCRIPTED */ .xN;
    return providerID && modelID ? `${providerID}/${modelID}` : undefined;
}


/***/ }),

/***/ 2350:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ callOf),
/* harmony export */   Ge: () => (/* binding */ unwatchedCall),
/* harmony export */   xk: () => (/* binding */ checkReply)
/* harmony export */ });
/* harmony import */ var _timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4910);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4292);
/* harmony import */ var _reply_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4517);
/* harmony import */ var _tool_call_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4067);




const LOST_RESULT = 'The call failed, and OpenCode lost the error.';
/** `seen` are the calls that began while the message was open. An export has none. */
function checkReply(message, seen, next) {
    const overflowed = (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .followsOverflow */ .ZZ)(next);
    const reply = (0,_reply_js__WEBPACK_IMPORTED_MODULE_2__/* .replyOf */ .M)(message, overflowed);
    const written = reply.items.filter((item) => item.kind === 'call');
    const steps = message.parts.map(({ type }) => type).filter((type) => type.startsWith('step-'));
    const wasRetried = written.some(({ isAbandoned }) => isAbandoned);
    const brokeOff = reply.ending === 'broken' || steps.at(-1) === 'step-start';
    const parts = written.map(({ part }) => part).filter((part) => !isHalfSent(part));
    const { calls, isMerged } = paired(parts, seen);
    for (const call of calls) {
        const isFromEarlierAttempt = call.seen
            ? wasRetried && (call.seen.nextRequestAt ?? Infinity) < (message.info.time.completed ?? Infinity)
            : precedesLastAttempt(call.part, reply);
        if (isFromEarlierAttempt || overflowed || (reply.ending === 'cut' && isMalformed(call.data)))
            call.data.interrupted = true;
    }
    const whole = calls.filter(({ data }) => !(isMalformed(data) && (brokeOff || (data.interrupted && reply.ending !== 'cut'))));
    // Words that broke off, with no call or usage after them, are half of what the model then says anew.
    const isHalf = reply.ending === 'broken' && reply.written === 0 && whole.length === 0 && next?.info.role === 'assistant';
    const words = isHalf ? [] : reply.items.filter((item) => item.kind !== 'call');
    const earlier = whole.filter(({ data }) => data.interrupted && !isMalformed(data));
    const byPart = new Map(whole.map((call) => [call.part, call]));
    const isInOrder = !wasRetried && !isHalf && whole.every(({ part }) => parts.includes(part));
    return {
        ...reply,
        items: isInOrder
            ? reply.items.flatMap((item) => (item.kind === 'call' ? (byPart.get(item.part) ?? []) : item))
            : [...earlier, ...words, ...whole.filter((call) => !earlier.includes(call))],
        mishaps: [
            earlier.some(({ data }) => !_timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .READ_TOOLS */ .f9.includes(data.tool)) &&
                'A reply broke off after a call had begun, and the model was asked again without knowing of it.',
            isMerged && 'The provider gave several calls one id, so the model saw only one result for them.',
            reply.ending === 'cut' && "A reply was cut off at the model's output limit (finish reason `length`).",
            reply.ending === 'broken' && !reply.isEmpty && 'A reply broke off before its end.',
        ].filter((mishap) => typeof mishap === 'string'),
    };
}
/** A call that no message holds. */
function callOf(seen, error = LOST_RESULT) {
    const { givenId: callID, tool, args: input, at: start, result, failure, isOver } = seen;
    const outcome = result
        ? { status: 'completed', ...result, time: { start, end: result.at } }
        : {
            status: isOver ? 'error' : 'running',
            ...(isOver && { error: failure?.error ?? error }),
            time: { start },
        };
    return { ...callFrom({ type: 'tool', callID, tool, state: { input, ...outcome } }, seen), isRebuilt: true };
}
/** OpenCode keeps one part for all calls that run at once with one id: one's arguments, and any one's result. */
function paired(parts, seen) {
    const ids = new Set(seen.map(({ givenId }) => givenId));
    // For a command's subagent, the plugin is told the id of the part.
    const idOf = ({ id, callID }) => (id !== undefined && ids.has(id) ? id : callID);
    let isMerged = false;
    const ran = seen.map((call) => {
        const twins = seen.filter(({ givenId }) => givenId === call.givenId);
        const own = parts.filter((part) => idOf(part) === call.givenId);
        const part = own.length >= twins.length ? own[twins.indexOf(call)] : undefined;
        if (part)
            return call.result && (0,_tool_call_js__WEBPACK_IMPORTED_MODULE_3__/* .callData */ .lG)(part).status === 'aborted' ? callOf(call) : callFrom(part, call);
        isMerged ||= twins.some((twin) => twin !== call && twin.nextRequestAt === call.nextRequestAt);
        const failed = twins.filter(({ result, failure }) => !result && !failure);
        const error = own.find(({ state }) => state.status === 'error')?.state.error;
        return callOf(call, failed.length === 1 ? error : undefined);
    });
    const unseen = parts.filter((part, position) => {
        const rank = parts.slice(0, position).filter((other) => idOf(other) === idOf(part)).length;
        return rank >= seen.filter(({ givenId }) => givenId === idOf(part)).length;
    });
    const calls = [...ran, ...unseen.map((part) => callFrom(part, undefined))];
    for (const { part, data } of calls)
        if (seen.some(({ within }) => within === part.callID))
            data.wrapper = true;
    return { calls: isMerged ? calls : calls.sort((a, b) => placeOf(a, parts) - placeOf(b, parts)), isMerged };
}
function placeOf({ part, seen }, parts) {
    if (seen?.within !== undefined)
        return parts.findIndex(({ callID }) => callID === seen.within) + 0.5;
    return parts.includes(part) ? parts.indexOf(part) : parts.findIndex(({ callID }) => callID === part.callID);
}
function callFrom(part, seen) {
    const data = { ...(0,_tool_call_js__WEBPACK_IMPORTED_MODULE_3__/* .callData */ .lG)(part), callId: seen?.callId ?? part.callID };
    if (seen?.written)
        data.parameters = seen.written;
    if (seen?.lacksArguments)
        data.knownParameters = [];
    if (seen?.failure && seen.failure.status !== 'failed')
        data.status = seen.failure.status;
    else if (seen && isBlockedByPlugin(part, seen))
        Object.assign(data, { status: 'denied', blockedByPlugin: true });
    else if (seen && data.status === 'failed' && data.exitCode === undefined)
        data.blockedByPlugin = false;
    if (seen && data.status === 'aborted' && !hasBegun(part, seen))
        data.neverRan = true;
    return { kind: 'call', part, data, seen };
}
/** It ended in an error between our two plugins. A guard's own words may well start with "Aborted". */
function isBlockedByPlugin({ tool, state }, { isHeld, hasPassed, result }) {
    if (isHeld || hasPassed || result || tool === 'invalid' || state.status !== 'error')
        return false;
    return state.metadata?.interrupted !== true && state.error !== 'Tool execution aborted';
}
/** The shell reports its output from the start. What a file tool did shows in the workspace. */
function hasBegun({ tool, state }, { result, isHeld, isAsking }) {
    if (result)
        return true;
    if (isHeld || isAsking || _timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITE_TOOLS */ .mk.includes(tool))
        return false;
    return (0,_timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .currentToolName */ .Hc)(tool) !== 'bash' || state.metadata?.output !== undefined;
}
/** The stream ended before its arguments did. */
function isHalfSent(part) {
    const { status, input, metadata } = part.state;
    return Object.keys(input).length === 0 && (status === 'pending' || metadata?.interrupted === true);
}
/** OpenCode also tries to run what it has of a call when the stream ends. */
function isMalformed({ status, parameters, knownParameters }) {
    return status === 'failed' && (knownParameters !== undefined || Object.keys(parameters).length === 0);
}
/** A new attempt that repeats an id fills the part that the old one left. */
function precedesLastAttempt(part, { items }) {
    const starts = items.flatMap((item) => item.kind !== 'call' ? (item.at ?? []) : item.isAbandoned ? [] : (item.part.state.time?.start ?? []));
    const isAbandoned = items.some((item) => item.kind === 'call' && item.part === part && item.isAbandoned);
    return isAbandoned && starts.length > 0 && (part.state.time?.start ?? 0) < Math.min(...starts);
}
/** A call that OpenCode ran for the model without telling our plugin, which is what confines it. */
function unwatchedCall(messages, seen) {
    const ids = new Set(seen.map(({ sessionId, givenId }) => `${sessionId} ${givenId}`));
    for (const { info, parts } of messages)
        for (const part of parts.some(({ type }) => type === 'step-start') ? parts : []) {
            if (part.type !== 'tool' || part.state.status !== 'completed' || part.metadata?.providerExecuted)
                continue;
            if (part.within !== undefined)
                continue;
            if (part.tool !== 'StructuredOutput' && !ids.has(`${info.sessionID} ${part.callID}`))
                return part.tool;
        }
    return undefined;
}


/***/ }),

/***/ 4517:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ replyOf),
  q: () => (/* binding */ speechOf)
});

;// CONCATENATED MODULE: ./build/src/timeline/speech.js
const TAG = '(?:[a-z]+:)?(?:think|thinking|thought|thoughts|reasoning|scratchpad)';
/** The marks of each family of models, as what opens a thought and what closes it. */
const MARKS = [
    [`<${TAG}(?: [^<>\\n]{0,80}[^<>\\n/])?>`, `</${TAG}\\s?>`],
    ['\\[THINK\\]', '\\[/THINK\\]'],
    ['◁think▷', '◁/think▷'],
    ['<\\|(?:begin_of_thought|START_THINKING)\\|>', '<\\|(?:end_of_thought|END_THINKING)\\|>'],
    ['<\\|channel>thought', '<channel\\|>'],
    [
        '(?:<\\|start\\|>assistant)?<\\|channel\\|>analysis<\\|message\\|>',
        '(?:<\\|end\\|>)?(?:<\\|start\\|>assistant)?<\\|channel\\|>final<\\|message\\|>',
    ],
];
const OPENS = MARKS.map(([opens]) => opens).join('|');
const CLOSES = MARKS.map(([, closes]) => closes).join('|');
/** Code and quotations, in which a mark is only text. Each is bounded, so that a stray quote costs little. */
const QUOTED = [
    '^ {0,3}(?<fence>```|~~~).*\\n(?:(?! {0,3}\\k<fence>).*\\n){0,2000} {0,3}\\k<fence>+[ \\t]*$',
    '`[^`\\n]{1,500}`(?!\\w)',
    '(?<!\\\\)"(?:[^"\\\\\\n]|\\\\.){1,4000}"(?!\\w)',
].join('|');
const ANY_MARK = new RegExp(`${OPENS}|${CLOSES}`, 'i');
const TOKEN = new RegExp(`(?<opens>${OPENS})|(?<closes>${CLOSES})|${QUOTED}`, 'gim');
const OPENING = new RegExp(OPENS, 'i');
const BEFORE_A_NOUN = /(?:\b(?:the|an?|to|by|with|and|or|of|at|after|before|until|closing) |[('])$/i;
const CLOSING = new RegExp(CLOSES, 'gi');
/**
 * Parts the thoughts that a model wrote inline from its speech. A thought that never closes runs to the end, and
 * one that only closes began at the start, since some servers put the opening mark in the prompt.
 */
function separateThoughts(text) {
    if (!ANY_MARK.test(text))
        return text.trim() === '' ? [] : [{ kind: 'speech', text }];
    const pieces = [];
    let from = 0;
    for (let mark = nextMark(text, 0); mark; mark = nextMark(text, from)) {
        const before = text.slice(from, mark.start);
        const closing = mark.opens ? closingAfter(text, mark.end) : mark;
        if (mark.opens)
            pieces.push({ kind: 'speech', text: before });
        const thought = mark.opens ? text.slice(mark.end, closing?.start) : before;
        pieces.push({ kind: 'thought', text: thought, ...(!closing && { isOpen: true }) });
        from = closing?.end ?? text.length;
    }
    if (from === 0)
        return [{ kind: 'speech', text }];
    pieces.push({ kind: 'speech', text: text.slice(from) });
    return pieces
        .map((piece) => ({ ...piece, text: piece.text.trim() }))
        .filter((piece) => piece.text !== '' || piece.kind === 'thought');
}
function nextMark(text, from) {
    TOKEN.lastIndex = from;
    for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
        const mark = { start: match.index, end: TOKEN.lastIndex, opens: match.groups?.opens !== undefined };
        if ((mark.opens || match.groups?.closes !== undefined) && !isSpokenOf(text, mark))
            return mark;
    }
    return undefined;
}
function closingAfter(text, from) {
    CLOSING.lastIndex = from;
    let first;
    for (let match = CLOSING.exec(text); match; match = CLOSING.exec(text)) {
        const mark = { start: match.index, end: CLOSING.lastIndex };
        const around = `${text[mark.start - 1]}${text[mark.end]}`;
        if (!/^([`"'])\1$/.test(around) &&
            !BEFORE_A_NOUN.test(text.slice(Math.max(from, mark.start - 10), mark.start)))
            return mark;
        first ??= mark;
    }
    return first;
}
/** It stands in a sentence like a word: "it wraps them in <think> tags". */
function isSpokenOf(text, { start, end }) {
    const before = text.slice(Math.max(0, start - 80), start);
    const after = text.slice(end, end + 12);
    if (!/(?:[^\s.!?] |[('])$/.test(before) || !/^(?: \p{Ll}|[.,;:)'?]|…|$)/u.test(after))
        return false;
    // A thought opens only between sentences, but it may well close in the middle of one.
    if (OPENING.test(text.slice(start, end)))
        return true;
    return OPENING.test(before) || BEFORE_A_NOUN.test(before) || /^ (?:tag|token|mark|block)/.test(after);
}

;// CONCATENATED MODULE: ./build/src/opencode/transcript/reply.js

const known = new WeakMap();
/** `overflowed`: its last attempt was refused as too long, which leaves no part. */
function replyOf({ info, parts }, overflowed = false) {
    const items = [];
    let isAbandoned = overflowed;
    // OpenCode tries again inside the same message, so an attempt that never finished and has another after it is void.
    for (const part of parts.toReversed()) {
        if (part.type === 'step-start')
            isAbandoned = true;
        else if (part.type === 'step-finish')
            isAbandoned = false;
        else if (part.type === 'tool')
            items.push({ kind: 'call', part, isAbandoned });
        else if (!isAbandoned && (part.type === 'text' || part.type === 'reasoning'))
            for (const piece of piecesOf(part).toReversed())
                items.push({ ...piece, at: part.time?.start, isInline: part.type === 'text' });
    }
    items.reverse();
    const { finish, tokens } = info;
    const read = (tokens?.input ?? 0) + (tokens?.cache?.read ?? 0) + (tokens?.cache?.write ?? 0);
    const written = (tokens?.output ?? 0) + (tokens?.reasoning ?? 0);
    const isEmpty = items.length === 0;
    return {
        items,
        ending: finish === 'length' ? 'cut' : finish === 'unknown' || finish === 'error' ? 'broken' : 'whole',
        isEmpty,
        read,
        written,
        isUnmetered: !isEmpty && parts.some(({ type }) => type === 'step-finish') && (read === 0 || written === 0),
    };
}
/** All that it said, without its thoughts. */
function speechOf(message) {
    return replyOf(message)
        .items.flatMap((item) => (item.kind === 'speech' ? item.text : []))
        .join('\n');
}
/** A session that runs is read anew after every call. */
function piecesOf(part) {
    if (part.type === 'reasoning')
        return part.text.trim() === '' ? [] : [{ kind: 'thought', text: part.text }];
    const pieces = known.get(part) ?? (part.synthetic || part.ignored ? [] : separateThoughts(part.text));
    known.set(part, pieces);
    return pieces;
}


/***/ }),

/***/ 4067:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ isFinished),
/* harmony export */   GT: () => (/* binding */ meantTool),
/* harmony export */   lG: () => (/* binding */ callData)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5491);
/* harmony import */ var _timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4910);
/* harmony import */ var _lost_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7283);



const DENIED = /^(Error: )?The user (rejected permission|has specified a rule which prevents|dismissed this question)/;
const ABORTED = /^(Error: )?(Tool execution aborted|Task cancelled|Cancelled|Aborted)/i;
const answerList = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()));
function isFinished({ state }) {
    return state.status === 'completed' || state.status === 'error';
}
/** OpenCode calls a command that failed or was aborted `completed`. This tells what really happened. */
function callData(part) {
    const { input, output, error, metadata = {}, time } = part.state;
    const unavailable = part.tool === 'invalid' && typeof input.tool === 'string' ? meantTool(input.tool) : undefined;
    const answers = part.tool === 'question' ? answerList.safeParse(metadata.answers).data : undefined;
    const result = output ?? error;
    const isShell = (0,_timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .currentToolName */ .Hc)(part.tool) === 'bash';
    return {
        callId: part.callID,
        tool: unavailable ?? part.tool,
        ...(unavailable ? (0,_lost_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .argumentsIn */ .q)(`${input.error}`) : { parameters: input }),
        ...(result !== undefined && { result }),
        status: unavailable ? unavailableStatus(unavailable, `${input.error}`) : statusOf(part, isShell),
        ...(isShell && typeof metadata.exit === 'number' && { exitCode: metadata.exit }),
        ...(time?.end !== undefined && { durationMs: Math.max(0, time.end - time.start) }),
        ...(answers && { answers }),
        ...part.known,
    };
}
/** Some models leak their own syntax into the name, as in `functions.bash:0` or `bash<|channel|>commentary`. */
function meantTool(name) {
    return name.trim().replace(/^(?:functions|tools|default_api)[.:]|(?::\d+|\s*[<(].*)$/gs, '') || name;
}
/** A tool that the agent's permissions deny outright is not offered to the model. One that it misnamed is. */
function unavailableStatus(tool, error) {
    const offered = /Available tools: (.*)\./.exec(error)?.[1]?.split(', ') ?? [];
    const name = (0,_timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .currentToolName */ .Hc)(tool);
    const isOffered = (_timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITE_TOOLS */ .mk.includes(name) ? _timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .WRITE_TOOLS */ .mk : [name]).some((each) => offered.includes(each));
    return /^[^{]*unavailable tool/i.test(error) && !isOffered ? 'denied' : 'failed';
}
function statusOf(part, isShell) {
    const { status, error = '', output = '', metadata = {} } = part.state;
    if (!isFinished(part))
        return 'aborted';
    if (status === 'error') {
        if (DENIED.test(error))
            return 'denied';
        return metadata.interrupted === true || ABORTED.test(error) ? 'aborted' : 'failed';
    }
    if (!isShell || metadata.exit === 0 || metadata.exit === undefined)
        return 'completed';
    return metadata.exit === null && output.includes('User aborted the command') ? 'aborted' : 'failed';
}


/***/ }),

/***/ 8102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ timelineOf)
});

// EXTERNAL MODULE: ./build/src/input/groups.js
var groups = __webpack_require__(2056);
// EXTERNAL MODULE: ./build/src/timeline/spoken-approvals.js
var spoken_approvals = __webpack_require__(3850);
// EXTERNAL MODULE: ./build/src/opencode/transcript/messages.js
var transcript_messages = __webpack_require__(4292);
;// CONCATENATED MODULE: ./build/src/opencode/transcript/origin.js

function originOf(info, parentCallId) {
    const agent = info.agent ?? info.mode;
    const model = (0,transcript_messages/* modelOf */.DM)(info);
    return {
        sessionId: info.sessionID,
        ...(agent && { agent }),
        ...(model && { model }),
        ...(parentCallId && { parentCallId }),
    };
}

// EXTERNAL MODULE: ./build/src/opencode/transcript/reply.js + 1 modules
var reply = __webpack_require__(4517);
// EXTERNAL MODULE: ./build/src/opencode/transcript/reply-calls.js
var reply_calls = __webpack_require__(2350);
// EXTERNAL MODULE: ./build/src/opencode/transcript/tool-call.js
var tool_call = __webpack_require__(4067);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./build/src/opencode/transcript/turn-calls.js

/** The calls of one turn. It marks those that the agent made a second time only because of the provider. */
class TurnCalls {
    calls = [];
    forgotten = [];
    condensed = [];
    broken = [];
    get isEmpty() {
        return this.calls.length === 0;
    }
    /** The model begins the turn anew, and knows nothing of its calls so far. */
    forget() {
        this.forgotten = [...this.calls];
    }
    /** The model has only a summary of its calls so far. */
    condense() {
        this.condensed = [...this.calls];
    }
    addReply(calls, brokeOff) {
        for (const call of calls) {
            const same = [...this.broken, ...this.condensed].filter(({ parameters }) => (0,external_node_util_.isDeepStrictEqual)(parameters, call.parameters));
            const twin = [...same, ...this.forgotten].find(({ tool, interrupted }) => tool === call.tool && !interrupted);
            if (twin && !call.interrupted)
                twin.interrupted = true;
        }
        this.calls.push(...calls);
        this.broken = brokeOff ? [...this.broken, ...calls] : calls.length > 0 ? [] : this.broken;
    }
}

// EXTERNAL MODULE: ./build/src/opencode/transcript/turn-ending.js
var turn_ending = __webpack_require__(5159);
// EXTERNAL MODULE: ./build/src/opencode/transcript/user-messages.js
var user_messages = __webpack_require__(6432);
;// CONCATENATED MODULE: ./build/src/opencode/transcript/transcript.js










const FORGOTTEN = 'The provider refused the session as too long, and the model began its turn anew.';
const EMPTY = 'The provider ended a turn with an empty reply.';
const UNFINISHED = "A subagent's last reply was empty or broke off.";
/** The order comes from the structure of the messages, since clocks alone put a call before its permission. */
function timelineOf(transcript) {
    return (0,spoken_approvals/* withSpokenApprovals */.H)(new TimelineBuilder(transcript).build());
}
class TimelineBuilder {
    transcript;
    events = [];
    notes;
    /** By session, the calls that our plugin saw and that have no place yet. */
    seen;
    callIds;
    placed = new Set();
    /** Each subagent's session, to the last call that named it. */
    parents = new Map();
    constructor(transcript) {
        this.transcript = transcript;
        const { notes = [], seen = [] } = transcript;
        this.notes = (0,groups/* groupBy */.$)(notes, ({ callId }) => callId);
        this.seen = (0,groups/* groupBy */.$)(seen, ({ sessionId }) => sessionId);
        this.callIds = new Set(seen.map(({ callId }) => callId));
    }
    build() {
        const { sessionId, messages, unfinished } = this.transcript;
        this.addMessages(messages.get(sessionId) ?? [], undefined);
        if (unfinished)
            return this.events;
        // What no message accounts for goes where its time puts it: work in the background, or in a plugin's session.
        const threads = [this.events];
        const beside = (add) => {
            this.events = [];
            add();
            threads.push(this.events);
        };
        const parentOf = (id) => id === sessionId ? undefined : (this.parents.get(id) ?? id);
        for (const [id, all] of messages)
            beside(() => this.addMessages(this.unplaced(all), parentOf(id)));
        for (const call of [...this.seen.values()].flat())
            beside(() => this.addCall((0,reply_calls/* callOf */.C8)(call), originOf({ sessionID: call.sessionId }, parentOf(call.sessionId))));
        for (const note of [...this.notes.values()].flat())
            beside(() => this.addLooseNote(note));
        return threads.flat().sort((a, b) => a.timestamp - b.timestamp);
    }
    add(origin, time, body) {
        const timestamp = Math.max(time ?? 0, this.events.at(-1)?.timestamp ?? 0);
        this.events.push({ ...origin, timestamp, ...body });
        return timestamp;
    }
    addMishap(origin, text) {
        this.add(origin, undefined, { type: 'mishap', data: { text } });
    }
    unplaced(messages, until = Infinity) {
        return messages.filter(({ info }) => !this.placed.has(info.id) && info.time.created <= until);
    }
    addMessages(messages, parentCallId) {
        const prompts = parentCallId === undefined ? this.transcript.prompts : undefined;
        let origin;
        let turn = new TurnCalls();
        for (const { info } of messages)
            this.placed.add(info.id);
        for (const [index, message] of messages.entries()) {
            const { created } = message.info.time;
            // A summary is written by an agent of its own.
            origin = (message.info.summary === true && origin) || originOf(message.info, parentCallId);
            if (message.info.summary === true) {
                this.add(origin, created, { type: 'compaction', data: { text: (0,reply/* speechOf */.q)(message) } });
            }
            else if (message.info.role === 'assistant') {
                if (prompts && (0,user_messages/* isShellOfPlugin */.fG)(message))
                    continue;
                this.addReply(message, origin, messages[index + 1], turn);
                if (!turn.isEmpty && (0,turn_ending/* isBlank */.z3)(message))
                    this.addMishap(origin, EMPTY);
            }
            else if ((0,transcript_messages/* followsOverflow */.ZZ)(message)) {
                turn.condense();
            }
            else if (!prompts?.has(message.info.id) && (0,user_messages/* isReplay */._d)(messages, index)) {
                turn.forget();
                if (!turn.isEmpty)
                    this.addMishap(origin, FORGOTTEN);
            }
            else {
                const said = (0,user_messages/* promptsIn */.T0)(message, prompts);
                for (const data of said)
                    this.add(origin, created, { type: 'user_message', data });
                if (said.length > 0)
                    turn = new TurnCalls();
            }
        }
    }
    addReply(message, origin, next, turn) {
        const { sessionID, time } = message.info;
        const waiting = this.seen.get(sessionID) ?? [];
        const later = waiting.findIndex(({ at }) => at > (next?.info.time.created ?? time.completed ?? Infinity));
        const reply = (0,reply_calls/* checkReply */.xk)(message, waiting.splice(0, later < 0 ? waiting.length : later), next);
        const calls = [];
        for (const item of reply.items) {
            if (item.kind === 'call')
                calls.push(...this.addCall(item, origin, message.info));
            else if (item.text !== '') {
                const type = item.kind === 'speech' ? 'assistant_message' : 'thought';
                this.add(origin, item.at ?? time.created, { type, data: { text: item.text } });
            }
        }
        if (time.completed !== undefined || !this.transcript.unfinished)
            for (const text of reply.mishaps)
                this.addMishap(origin, text);
        turn.addReply(calls, reply.ending === 'broken');
    }
    addCall({ part, data, seen, isRebuilt }, origin, info) {
        const { metadata, time } = part.state;
        const child = typeof metadata?.sessionId === 'string' ? metadata.sessionId : '';
        // A later `task` call can continue the same subagent, so each call takes the messages of its own time.
        const subagent = this.unplaced(this.transcript.messages.get(child) ?? [], time?.end);
        if (this.transcript.unfinished && !(0,tool_call/* isFinished */.$g)(part)) {
            if (subagent.length === 0)
                return [];
            Object.assign(data, { status: 'completed', running: true });
        }
        if (this.transcript.unfinished && isRebuilt && info?.time.completed === undefined)
            data.running = true;
        Object.assign(data, !seen && { callId: this.uniqueCallId(data.callId) }, info && { messageId: info.id });
        const { tool, parameters, callId } = data;
        const notes = this.notes.get(callId) ?? [];
        this.notes.delete(callId);
        this.parents.set(child, callId);
        for (const note of notes) {
            if (note.kind === 'refused')
                Object.assign(data, { status: 'denied', outsideWorkspace: note.path });
            if (note.kind !== 'permission')
                continue;
            if (!note.approved && !seen?.result)
                data.status = 'denied';
            this.addPermission(note, origin, { tool, parameters, callId });
        }
        this.add(origin, time?.start ?? seen?.at ?? info?.time.created, { type: 'tool_call', data });
        const from = this.events.length;
        this.addMessages(subagent, callId);
        if (seen?.result && subagent.at(-1)?.info.finish && ['empty', 'broken'].includes((0,turn_ending/* endingOf */.z6)(subagent)))
            this.addMishap(origin, UNFINISHED);
        for (const event of data.interrupted ? this.events.slice(from) : [])
            if (event.type === 'tool_call')
                event.data.interrupted = true;
        for (const note of notes)
            if (note.kind === 'patch')
                this.add(origin, time?.end, { type: 'patch', data: { ...note.changes, callId } });
        return [data];
    }
    /** Some providers give every call the same id. */
    uniqueCallId(given) {
        const id = this.callIds.has(given) ? `${given}-${this.callIds.size}` : given;
        this.callIds.add(id);
        return id;
    }
    addPermission({ permission, approved, at, answeredAt }, origin, call) {
        const shared = { via: 'permission', permission, ...(call.callId && { callId: call.callId }) };
        const requestTimestamp = this.add(origin, at, { type: 'approval_request', data: { ...call, ...shared } });
        this.add(origin, answeredAt, {
            type: 'approval_response',
            data: { ...shared, approved, requestTimestamp },
        });
    }
    addLooseNote(note) {
        const origin = { sessionId: note.sessionId };
        if (note.kind === 'permission')
            this.addPermission({ ...note, answeredAt: note.at }, origin, {});
        if (note.kind === 'patch')
            this.add(origin, note.at, { type: 'patch', data: note.changes });
    }
}


/***/ }),

/***/ 5159:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EV: () => (/* binding */ diedUnasked),
/* harmony export */   z3: () => (/* binding */ isBlank),
/* harmony export */   z6: () => (/* binding */ endingOf)
/* harmony export */ });
/* harmony import */ var _timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4910);
/* harmony import */ var _model_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7936);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4292);
/* harmony import */ var _reply_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4517);
/* harmony import */ var _user_messages_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6432);





/** `messages` are a session's own, from the turn's prompt on. */
function endingOf(messages) {
    const own = messages.filter((each) => each.info.role === 'assistant' && each.info.summary !== true && !(0,_user_messages_js__WEBPACK_IMPORTED_MODULE_4__/* .isShellOfPlugin */ .fG)(each));
    const replies = own.map((message) => (0,_reply_js__WEBPACK_IMPORTED_MODULE_3__/* .replyOf */ .M)(message));
    const [message, last] = [own.at(-1), replies.at(-1)];
    if (!message || !last)
        return 'empty';
    if (last.ending !== 'whole')
        return last.ending;
    const end = last.items.at(-1);
    if (end?.kind === 'thought' && end.isOpen)
        return 'broken';
    const deeds = replies.flatMap(({ ending, items }) => items.filter(({ kind }) => kind === 'call' || (kind === 'speech' && ending !== 'broken')));
    if (!isBlank(message))
        return deeds.length > 0 ? 'whole' : 'silent';
    // An agent may end its work without a word. But looking is no work, and the provider still counts what it read.
    const hasWorked = deeds.some((item) => item.kind !== 'call' || !_timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .READ_TOOLS */ .f9.includes(item.part.tool));
    return hasWorked && (last.read > 0 || replies.every(({ read }) => read === 0)) ? 'whole' : 'empty';
}
/** The session's last reply was begun, and no request was made for it. */
function diedUnasked(messages) {
    const last = messages.at(-1);
    return last?.info.role === 'assistant' && last.info.finish === undefined && last.parts.length === 0;
}
/** The reply has ended the turn with no output token. */
function isBlank(message) {
    if (message.info.finish !== 'stop' || (0,_messages_js__WEBPACK_IMPORTED_MODULE_2__/* .modelOf */ .DM)(message.info) === _model_name_js__WEBPACK_IMPORTED_MODULE_1__/* .SCRIPTED */ .xN)
        return false;
    const { isEmpty, written } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_3__/* .replyOf */ .M)(message);
    return isEmpty && written === 0;
}


/***/ }),

/***/ 9577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ usageOf)
/* harmony export */ });
/* harmony import */ var _timeline_usage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(998);
/* harmony import */ var _model_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4292);
/* harmony import */ var _reply_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4517);




/** OpenCode reports 0 for a model with no price and for a reply with no usage. Both make the cost unknown. */
function usageOf(messages) {
    const replies = messages
        .filter(({ info }) => info.role === 'assistant' && !info.isMadeUp)
        .map((message) => ({ ...message.info, ...(0,_reply_js__WEBPACK_IMPORTED_MODULE_2__/* .replyOf */ .M)(message), name: (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .modelOf */ .DM)(message.info) }));
    const priced = new Set(replies.filter(({ cost }) => cost).map(({ name }) => name));
    const real = replies.filter(({ name }) => name !== _model_name_js__WEBPACK_IMPORTED_MODULE_0__/* .SCRIPTED */ .xN);
    const isMetered = !real.some(({ isUnmetered }) => isUnmetered);
    const isPriced = real.every(({ name, isEmpty, error, read }) => priced.has(name) || ((isEmpty || error) && read === 0));
    const { cost, tokens } = (0,_timeline_usage_js__WEBPACK_IMPORTED_MODULE_3__/* .sumUsage */ .R)(replies.map(({ cost = 0, tokens }) => ({
        cost,
        tokens: {
            input: tokens?.input ?? 0,
            output: tokens?.output ?? 0,
            reasoning: tokens?.reasoning ?? 0,
            cacheRead: tokens?.cache?.read ?? 0,
            cacheWrite: tokens?.cache?.write ?? 0,
        },
    })));
    if (isMetered && isPriced)
        return { cost, tokens, isMetered };
    return { cost: null, ...(cost && { leastCost: cost }), tokens, isMetered };
}


/***/ }),

/***/ 6432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T0: () => (/* binding */ promptsIn),
/* harmony export */   _d: () => (/* binding */ isReplay),
/* harmony export */   fG: () => (/* binding */ isShellOfPlugin)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4292);


/** What a message in the user's role said. OpenCode's own, such as "continue" after a summary, say nothing. */
function promptsIn(message, prompts) {
    const known = prompts?.get(message.info.id);
    const stored = textOf(message, false) ?? (known && textOf(message, true));
    if (stored === undefined)
        return [];
    const { text = stored, ...facts } = known ?? (prompts ? { source: 'plugin' } : {});
    const files = message.parts.flatMap((part) => (part.type === 'file' && part.url ? pathOf(part.url) : []));
    const sent = { ...facts, text, ...(files.length > 0 && { files }) };
    // A plugin can rewrite a prompt, and what it adds is not the user's.
    return stored.trim() === text.trim() ? [sent] : [sent, { source: 'plugin', text: stored }];
}
/** After an overflow OpenCode condenses what came before the last prompt, and sends a copy of that prompt. */
function isReplay(messages, index) {
    const [asked, summary, message] = [messages[index - 2], messages[index - 1], messages[index]];
    if (!(0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .followsOverflow */ .ZZ)(asked) || summary?.info.summary !== true || message?.info.role !== 'user')
        return false;
    const last = messages.slice(0, index - 2).findLast(({ info }) => info.role === 'user');
    const [before, now] = [last && textOf(last, false), textOf(message, false)];
    return before !== undefined && now?.startsWith(before) === true;
}
/** A command that was run in the session from outside, with no model. In a trial only a plugin can do that. */
function isShellOfPlugin({ parts: [only, another] }) {
    return only?.type === 'tool' && only.tool === 'bash' && another === undefined;
}
function textOf({ parts }, synthetic) {
    const texts = parts.flatMap((part) => {
        if (part.type === 'subtask')
            return part.prompt;
        return part.type === 'text' && !part.ignored && Boolean(part.synthetic) === synthetic ? part.text : [];
    });
    return texts.length > 0 ? texts.join('\n') : undefined;
}
/** An export may come from another system, whose paths Node would refuse. */
function pathOf(url) {
    return node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape(url.replace(/^file:\/\/(\/(?=[a-z]:))?|\?.*/gi, ''));
}


/***/ }),

/***/ 854:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ Background),
/* harmony export */   Z: () => (/* binding */ jobOf)
/* harmony export */ });
/* harmony import */ var _tool_parts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6960);

/** The shell commands and subagents that outlive their call. The end of each starts another turn. */
class Background {
    activity;
    /** By the id of its shell or its session, the calls that wait for a job. */
    jobs = new Map();
    /** A job can end before its call is reported. */
    early = new Map();
    seen = new Set();
    /** Commands that no turn waits for any more. */
    abandoned = new Set();
    /** A subagent counts as work in `activity`. A command does not, since a server never ends. */
    constructor(activity) {
        this.activity = activity;
    }
    get isEmpty() {
        return this.jobs.size === 0;
    }
    get awaitedCommands() {
        return [...this.jobs].flatMap(([id, [part]]) => part?.tool === 'bash' && !this.abandoned.has(id) ? `${part.state.input.command}` : []);
    }
    abandonCommands() {
        for (const id of this.jobs.keys())
            this.abandoned.add(id);
    }
    /** `key` names the call. */
    noteCall(key, part) {
        const { status, shellID, sessionID } = part.state.metadata ?? {};
        const id = part.tool === 'bash' ? shellID : part.tool === 'task' && sessionID;
        if (typeof id !== 'string' ||
            part.state.status !== 'completed' ||
            status !== 'running' ||
            this.seen.has(key))
            return;
        this.seen.add(key);
        this.jobs.set(id, [...(this.jobs.get(id) ?? []), part]);
        if (part.tool === 'task')
            this.activity.set(`job ${id}`, true);
        const notice = this.early.get(id);
        if (notice)
            this.noteEnd(notice);
    }
    noteEnd(notice) {
        const id = `${jobOf(notice)}`;
        const parts = this.jobs.get(id);
        if (!parts)
            return void this.early.set(id, notice);
        for (const part of parts)
            (0,_tool_parts_js__WEBPACK_IMPORTED_MODULE_0__/* .settle */ .G)(part, notice);
        this.early.delete(id);
        this.jobs.delete(id);
        this.activity.set(`job ${id}`, false);
    }
}
/** The job whose end a notice tells. */
function jobOf({ metadata = {} }) {
    const { source, shellID, childID } = metadata;
    return source === 'shell' ? shellID : source === 'subagent' ? childID : undefined;
}


/***/ }),

/***/ 8438:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ usage),
/* harmony export */   J1: () => (/* binding */ prompt),
/* harmony export */   Pv: () => (/* binding */ storedMessage),
/* harmony export */   S_: () => (/* binding */ toolContent),
/* harmony export */   V2: () => (/* binding */ failure),
/* harmony export */   g1: () => (/* binding */ record),
/* harmony export */   lm: () => (/* binding */ notice),
/* harmony export */   lv: () => (/* binding */ modelRef)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5491);
/* harmony import */ var _transcript_messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4292);


const record = zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J());
const modelRef = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ providerID: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), variant: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() });
const failure = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    message: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    status: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    retryAfterMs: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
});
const usage = { cost: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(), tokens: _transcript_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .messageInfo */ .Ml.shape.tokens };
/** Of its texts. A file in it is left out. */
const toolContent = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() }));
const toolItem = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('tool'),
    id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** The provider ran it. */
    executed: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    time: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ created: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), ran: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(), completed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional() }),
    state: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        status: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['streaming', 'running', 'completed', 'error']),
        input: record.catch({}),
        content: toolContent.optional(),
        error: failure.optional(),
        metadata: record.optional(),
    }),
});
const wordsItem = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['text', 'reasoning']), text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
const prompt = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    files: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ source: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ uri: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() }).optional() })).optional(),
});
/** What OpenCode tells a session of its work in the background, among other things. */
const notice = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    text: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    metadata: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        source: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        shellID: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        childID: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        state: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        exit: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    })
        .optional()
        .catch(undefined),
});
const stored = { id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), time: _transcript_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .messageInfo */ .Ml.shape.time };
const reply = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    ...stored,
    ...usage,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('assistant'),
    agent: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    model: modelRef,
    content: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .discriminatedUnion */ .gMt('type', [wordsItem, toolItem])),
    finish: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    error: failure.optional(),
});
const summary = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    ...stored,
    ...usage,
    type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('compaction'),
    model: modelRef.optional(),
    summary: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const KNOWN = [
    prompt.extend({ ...stored, type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('user') }),
    notice.extend({ ...stored, type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('synthetic') }),
    zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ...stored, type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('idle'), outcome: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), error: failure.optional() }),
    reply,
    summary,
];
const KNOWN_TYPES = new Set(KNOWN.map(({ shape }) => shape.type.value));
/** A message as OpenCode 2 stores and exports it, cut down to what a timeline needs. */
const storedMessage = zod__WEBPACK_IMPORTED_MODULE_1__/* .preprocess */ .vkY((given) => {
    const type = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).safeParse(given).data?.type;
    return type === undefined || KNOWN_TYPES.has(type) ? given : { type: 'other' };
}, zod__WEBPACK_IMPORTED_MODULE_1__/* .discriminatedUnion */ .gMt('type', [...KNOWN, zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz('other') })]));


/***/ }),

/***/ 5355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ subtaskMessages)
/* harmony export */ });
/* harmony import */ var _live_message_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2110);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9531);
/* harmony import */ var _translation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2795);



/**
 * A command that runs as a subagent leaves neither a prompt nor a call in its session. These are the two, as
 * they would be had the agent handed the command on.
 */
function subtaskMessages({ sessionID: child, parentID: sessionID = '', agent, title, created }, text, command) {
    const prompt = (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPreface */ .BQ)(text);
    const call = {
        type: 'tool',
        callID: `subtask_${child}`,
        tool: 'task',
        state: {
            status: 'completed',
            input: { prompt, description: title, subagent_type: agent, command },
            output: '',
            metadata: { sessionId: child, sessionID: child, status: 'running' },
            time: { start: created },
        },
    };
    const time = { created, completed: created + 1 };
    return [
        {
            info: { id: (0,_live_message_log_js__WEBPACK_IMPORTED_MODULE_0__/* .newMessageId */ .t)(), sessionID, role: 'user', time: { created: created - 1 } },
            parts: (0,_translation_js__WEBPACK_IMPORTED_MODULE_2__/* .numbered */ .jN)([{ type: 'text', text: prompt }]),
        },
        {
            info: { id: (0,_live_message_log_js__WEBPACK_IMPORTED_MODULE_0__/* .newMessageId */ .t)(), sessionID, role: 'assistant', agent, time, isMadeUp: true },
            parts: (0,_translation_js__WEBPACK_IMPORTED_MODULE_2__/* .numbered */ .jN)([call]),
        },
    ];
}


/***/ }),

/***/ 6960:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ settle),
  t: () => (/* binding */ toolParts)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
// EXTERNAL MODULE: ./build/src/opencode/transcript/lost-arguments.js
var lost_arguments = __webpack_require__(7283);
// EXTERNAL MODULE: ./build/src/opencode/transcript/tool-call.js
var tool_call = __webpack_require__(4067);
// EXTERNAL MODULE: ./build/src/opencode/vocabulary.js
var vocabulary = __webpack_require__(9531);
;// CONCATENATED MODULE: ./build/src/opencode/v2/code-calls.js
// How the code of `execute` names tools. Our plugin holds this file, so it must stay free of packages.
const STEP = (/* unused pure expression or super */ null && (String.raw `\s*(?:\??\.\s*([\w$]+)|(?:\?\.)?\[\s*["'\x60]([\w.-]+)["'\x60]\s*\])`));
/** The code that makes one call. `path` is the tool's namespace and name. */
function codeFor(path, input) {
    return `return await tools${path.map((step) => JSON.stringify([step])).join('')}(${JSON.stringify(input)})`;
}
/** The tools that the code calls by their whole name, whether or not it got that far. */
function toolsCalledIn(code) {
    return Array.from(code.matchAll(new RegExp(String.raw `\btools((?:${STEP}){1,5})\s*\(`, 'g')), ([, path = '']) => Array.from(path.matchAll(new RegExp(STEP, 'g')), ([, plain, quoted]) => plain ?? quoted)
        .join('_')
        .replaceAll('.', '_'));
}
/** The tools that OpenCode says the code tried, and that were not there for it. No hook sees such a try. */
function toolsMissedIn(output) {
    return Array.from(output.matchAll(/Unknown tool '([\w.-]+)'/g), ([, path = '']) => path.replaceAll('.', '_'));
}

// EXTERNAL MODULE: ./build/src/opencode/v2/messages.js
var messages = __webpack_require__(8438);
;// CONCATENATED MODULE: ./build/src/opencode/v2/tool-parts.js






const innerCalls = schemas/* array */.YOg(schemas/* object */.Ikc({ tool: schemas/* string */.YjP(), status: schemas/* string */.YjP(), input: messages/* record */.g1.catch({}) }))
    .catch([]);
const STATUSES = {
    streaming: 'pending',
    running: 'running',
    completed: 'completed',
    error: 'error',
};
const QUOTED_INPUT = /\n\nInput excerpt \(.*\):\n([\s\S]*?)(\n\[truncated\])?$/;
const ALWAYS_OFFERED = /^(shell|bash|read|glob|grep|subagent|skill|question|webfetch|websearch|execute)$/;
const REFUSED_BY_USER = /^The user (declined this tool call|dismissed this question)/;
/**
 * The call, in our names, and after it those that its code made. Where `isWatched`, our plugin has more of the
 * latter than OpenCode keeps, so only those are given that no hook sees.
 */
function toolParts(item, modelId, isWatched) {
    const { id, name, time, state } = item;
    const { metadata = {}, error } = state;
    const broken = error?.type.startsWith('tool.input-')
        ? (0,lost_arguments/* argumentsOf */.a)(QUOTED_INPUT.exec(error.message)?.[1] ?? '')
        : undefined;
    const meant = error?.message.startsWith('No tool named') ? (0,tool_call/* meantTool */.GT)(name) : name;
    const { tool, args } = (0,vocabulary/* inOurNames */.kz)({ tool: meant, args: broken?.parameters ?? state.input });
    const texts = (state.content ?? []).flatMap(({ text }) => text ?? []);
    // After a command's output come OpenCode's own words, such as the exit code.
    const text = (tool === 'bash' ? texts.slice(0, 1) : texts).join('\n');
    const inner = innerCalls.parse(metadata.toolCalls);
    const missed = name === 'execute' ? [...new Set(toolsMissedIn(text))] : [];
    const hasFailed = state.status === 'error' || (metadata.error === true && 'toolCalls' in metadata);
    const part = {
        type: 'tool',
        callID: id,
        tool,
        metadata: { providerExecuted: item.executed },
        state: {
            status: hasFailed ? 'error' : STATUSES[state.status],
            input: tool === 'skill' ? skillArguments(args, metadata.name) : args,
            ...(hasFailed ? { error: error?.message ?? text } : state.status === 'completed' && { output: text }),
            metadata: { ...metadata, ...ourMetadata(tool, state) },
            time: { start: time.ran ?? time.created, end: time.completed },
        },
        known: {
            ...(hasFailed && { status: failureStatus(item, modelId, inner.length) }),
            ...(broken && { knownParameters: knownNames(name, broken.knownParameters ?? []) }),
            ...(name === 'execute' && inner.length + missed.length > 0 && { wrapper: true }),
        },
    };
    const calls = [...inner, ...missed.map((tool) => ({ tool, status: 'missed', input: {} }))];
    const made = name === 'execute' ? calls.map((call, index) => innerPart(call, index, part, text)) : [];
    // `search` only looks tools up, unless the project has a tool of that name.
    const isCall = ({ tool }) => tool !== 'search' || /\btools\W+search\b/.test(`${args.code}`);
    return [part, ...made.filter((each) => (isWatched ? each.tool === 'webfetch' : isCall(each)))];
}
/** Gives a call that went to the background the outcome that this notice tells. False when it is another's. */
function settle(part, { text, metadata: told = {} }, at = Date.now()) {
    const { state } = part;
    const { status, shellID, sessionID } = state.metadata ?? {};
    const isOwn = told.source === 'shell' ? shellID === told.shellID : sessionID === told.childID;
    if (status !== 'running' || state.status !== 'completed' || !(told.shellID ?? told.childID) || !isOwn)
        return false;
    state.output = text.replace(/^<(shell|subagent) [\s\S]*?">\n([\s\S]*)\n<\/\1>$/, '$2');
    const exit = told.source === 'shell' && told.state !== 'cancelled' && { exit: told.exit ?? null };
    state.metadata = { ...state.metadata, status: told.state, ...exit };
    const ending = told.state === 'error' ? 'failed' : told.state === 'cancelled' ? 'aborted' : undefined;
    part.known = { ...part.known, endedAt: at, ...(ending && { status: ending }) };
    return true;
}
function ourMetadata(tool, { status, metadata = {}, error }) {
    const { exit = null, sessionID, shellID } = metadata;
    return {
        ...(error?.type === 'aborted' && { interrupted: true }),
        ...(tool === 'task' && { sessionId: sessionID }),
        ...(tool === 'bash' && status === 'completed' && metadata.status !== 'running' && { exit }),
        // The command has begun.
        ...(tool === 'bash' && shellID !== undefined && { output: '' }),
    };
}
/** OpenCode 2 asks for a skill by its folder, which need not be its name. */
function skillArguments(args, name) {
    return typeof name === 'string' && name !== args.name ? { ...args, name, id: args.name } : args;
}
function knownNames(tool, names) {
    return Object.keys((0,vocabulary/* inOurNames */.kz)({ tool, args: Object.fromEntries(names.map((name) => [name, 0])) }).args);
}
function failureStatus({ name, state: { error } }, modelId, made) {
    // A tool that the rules deny outright is not there for the code either.
    if (!error)
        return name !== 'execute' && made === 0 ? 'denied' : 'failed';
    if (error.type === 'permission.rejected' || REFUSED_BY_USER.test(error.message))
        return 'denied';
    if (error.type === 'aborted' || error.message === 'Tool execution aborted')
        return 'aborted';
    const isMissing = /^(No tool named|Tool is not available)/.test(error.message);
    return isMissing && wouldBeOffered(name, modelId) ? 'denied' : 'failed';
}
/** Only the rules keep such a tool from a model. One that it misnamed never was there. */
function wouldBeOffered(name, modelId) {
    const patches = modelId.includes('gpt-') && !/oss|gpt-4/.test(modelId);
    return ALWAYS_OFFERED.test(name) || (patches ? name === 'patch' : name === 'edit' || name === 'write');
}
/** OpenCode keeps no result of such a call. Its error shows only where the code let it into `output`. */
function innerPart(call, index, outer, output) {
    const { status, input } = call;
    const tool = call.tool === 'fetch' ? 'webfetch' : call.tool.replaceAll('.', '_');
    const isCutOff = status === 'running' && outer.state.status !== 'running';
    const refusals = [`Permission denied: ${tool}`, `The user rejected fetching ${input.url}`];
    const refusal = status === 'error' ? refusals.find((words) => output.includes(words)) : undefined;
    return {
        type: 'tool',
        callID: `${outer.callID}:${index + 1}`,
        within: outer.callID,
        tool,
        state: {
            status: status === 'completed' || (status === 'running' && !isCutOff) ? status : 'error',
            input,
            ...(refusal && { error: refusal }),
            ...(isCutOff && { metadata: { interrupted: true } }),
            ...(outer.state.time && { time: { start: outer.state.time.start } }),
        },
        known: status === 'missed' ? { status: 'denied', knownParameters: [] } : refusal ? { status: 'denied' } : {},
    };
}


/***/ }),

/***/ 2795:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mz: () => (/* binding */ errorOf),
/* harmony export */   W2: () => (/* binding */ retryOf),
/* harmony export */   jN: () => (/* binding */ numbered),
/* harmony export */   vE: () => (/* binding */ translated)
/* harmony export */ });
/* harmony import */ var _transcript_messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4292);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9531);
/* harmony import */ var _tool_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6960);



/** Undefined for a message that says nothing to a timeline. `isWatched`: our plugin sees the session's calls. */
function translated(message, sessionID, isWatched) {
    if (message.type === 'assistant')
        return translatedReply(message, sessionID, isWatched);
    if (message.type === 'user') {
        const { id, time, text, files = [] } = message;
        const urls = files.flatMap(({ source }) => (source?.uri?.startsWith('file:') ? source.uri : []));
        return {
            info: { id, sessionID, role: 'user', time },
            parts: numbered([
                { type: 'text', text: (0,_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPreface */ .BQ)(text) },
                ...urls.map((url) => ({ type: 'file', url })),
            ]),
        };
    }
    if (message.type !== 'compaction')
        return undefined;
    const { id, time, summary = '', model, cost, tokens } = message;
    const by = { providerID: model?.providerID, modelID: model?.id };
    return {
        info: { id, sessionID, role: 'assistant', summary: true, time, ...by, cost, tokens },
        parts: numbered([{ type: 'text', text: summary }]),
    };
}
/** OpenCode 2 counts the try that is to come. */
function retryOf({ attempt, at: next, error }) {
    const isAsked = error.retryAfterMs !== undefined || error.type === 'provider.rate-limit';
    return { attempt: attempt - 1, next, isAsked, message: (0,_transcript_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .describeError */ .Uc)(errorOf(error)) };
}
function errorOf({ type, message, status }) {
    return { name: type === 'aborted' ? 'MessageAbortedError' : type, data: { message, statusCode: status } };
}
function translatedReply(reply, sessionID, isWatched) {
    const { id, time, agent, model, content, cost, tokens, error } = reply;
    const parts = new Map([['', { type: 'step-start' }]]);
    for (const [index, item] of content.entries()) {
        const own = item.type === 'tool' ? (0,_tool_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .toolParts */ .t)(item, model.id, isWatched) : [item];
        for (const [position, part] of own.entries())
            parts.set(`${digits(index)}.${digits(position)}`, part);
    }
    if (reply.finish !== undefined && !error)
        parts.set('end', { type: 'step-finish' });
    const info = {
        id,
        sessionID,
        role: 'assistant',
        time,
        agent,
        providerID: model.providerID,
        modelID: model.id,
        cost,
        tokens,
        // A reply that we or the user stopped did not break off.
        finish: error?.type === 'aborted' ? undefined : reply.finish,
        error: error && errorOf(error),
    };
    return { info, parts };
}
function numbered(parts) {
    return new Map(parts.map((part, index) => [digits(index), part]));
}
function digits(index) {
    return `${index}`.padStart(6, '0');
}


/***/ }),

/***/ 7821:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findLayout: () => (/* binding */ findLayout)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3382);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6454);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2765);
/* harmony import */ var _input_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7683);
/* harmony import */ var _input_written_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(681);
/* harmony import */ var _opencode_project_layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8631);
/* harmony import */ var _opencode_project_programs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9356);
/* harmony import */ var _workspace_checkout_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2631);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(663);












/** A project with one of these files belongs to a folder above it that has one of those. */
const PACKAGES = {
    'package.json': ['package.json', 'node_modules', 'pnpm-workspace.yaml'],
    'pyproject.toml': ['pyproject.toml', '.venv'],
    'Cargo.toml': ['Cargo.toml'],
    'go.mod': ['go.work'],
};
const EXPORTS = /\bexports\b|\bexport\s*(?:\{\s*\w|\*|\s(?!type\b|interface\b)\w)/;
/** Finds the parts that the settings name, and how much of the repository a workspace must hold. */
function findLayout(settings) {
    const project = (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .followLinks */ .n1)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(settings.workingDirectory));
    const checkout = (0,_workspace_checkout_js__WEBPACK_IMPORTED_MODULE_9__/* .checkoutRoot */ .R)(project) ?? project;
    // People keep their home folder in git, too.
    const repository = (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(checkout, (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .followLinks */ .n1)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)())) ? project : checkout;
    const absolute = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(project, path.replaceAll('\\', '/').replace(/^~(?=\/|$)/, node_os__WEBPACK_IMPORTED_MODULE_1__.homedir));
    const refuse = (setting, path, cause) => {
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${setting}: ${(0,_input_written_js__WEBPACK_IMPORTED_MODULE_6__/* .quote */ .A0)(path)} ${cause}`);
    };
    const own = (setting, written) => {
        const path = absolute(written);
        const real = (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(repository, path) ? path : (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .followLinks */ .n1)(path);
        return (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(repository, real)
            ? real
            : refuse(setting, written, 'lies outside the repository. Name a path in it.');
    };
    const folder = (setting, written, path) => (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(path)?.isDirectory()
        ? path
        : refuse(setting, written, `is not a folder. Paths start at ${project}.`);
    const unbuilt = `does not exist. Paths start at ${project}. If a build makes it, build before the run.`;
    const matches = (written) => {
        const options = {
            cwd: project,
            onlyFiles: false,
            expandDirectories: false,
            dot: true,
            ignore: ['**/.git'],
        };
        const found = !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(absolute(written)) && (0,tinyglobby__WEBPACK_IMPORTED_MODULE_11__/* .isDynamicPattern */ .ey)(written) ? (0,tinyglobby__WEBPACK_IMPORTED_MODULE_11__/* .globSync */ .AZ)(written, options).sort() : [];
        return found.length > 0 ? found : [written];
    };
    const skills = settings.skills.flatMap(matches).map((path) => folder('skills', path, absolute(path)));
    const configDir = settings.configDir && folder('config-dir', settings.configDir, own('config-dir', settings.configDir));
    const plugins = settings.plugins.flatMap(matches).map((written) => {
        const entry = (0,_opencode_project_programs_js__WEBPACK_IMPORTED_MODULE_8__/* .entryOf */ .Ms)(own('plugins', written));
        if (!(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(entry)?.isFile())
            refuse('plugins', (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(project, entry), unbuilt);
        // OpenCode would load it without a word.
        return EXPORTS.test((0,_input_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(entry))
            ? entry
            : refuse('plugins', (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(project, entry), 'exports nothing. Name the file that exports the plugin.');
    });
    const include = settings.include.flatMap(matches).map((written) => {
        const path = own('include', written);
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(repository, path).split('/').includes('.git'))
            refuse('include', written, 'cannot be copied: a workspace has a repository of its own.');
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? path : refuse('include', written, unbuilt);
    });
    const reachesUp = [configDir || project, ...plugins, ...include].some((path) => !(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(project, path));
    const root = reachesUp || isPartOf(repository, project) ? repository : project;
    const isLoaded = (0,_opencode_project_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .levelsOf */ .pd)({ root, project }).some((level) => configDir === (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(level, '.opencode'));
    return { root, project, skills, configDir: (!isLoaded && configDir) || undefined, plugins, include };
}
/** A person who starts OpenCode in the project gets configuration or packages from above it. */
function isPartOf(repository, project) {
    const shared = Object.entries(PACKAGES).flatMap(([own, outer]) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, own)) ? outer : []);
    return (0,_opencode_project_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .levelsOf */ .pd)({ root: repository, project })
        .slice(0, -1)
        .some((level) => [..._opencode_project_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_PATHS */ .iE, ...shared].some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(level, name))));
}


/***/ }),

/***/ 3850:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ withSpokenApprovals)
/* harmony export */ });
/* harmony import */ var _exchanges_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3087);
/* harmony import */ var _turns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4457);


/** Adds the requests made in words or with the `question` tool, and their answers. Idempotent. */
function withSpokenApprovals(timeline) {
    const events = timeline.filter((event) => !isSpokenApproval(event));
    const added = new Map();
    for (const exchange of (0,_exchanges_js__WEBPACK_IMPORTED_MODULE_0__/* .exchangesOf */ .M9)(events, (0,_turns_js__WEBPACK_IMPORTED_MODULE_1__/* .turnsOf */ .Xc)(events))) {
        if (exchange.unasked)
            continue;
        for (const [index, event] of eventsOf(exchange, events))
            added.set(index, [...(added.get(index) ?? []), event]);
    }
    return events.flatMap((event, index) => [event, ...(added.get(index) ?? [])]);
}
function isSpokenApproval({ type, data }) {
    if (type !== 'approval_request' && type !== 'approval_response')
        return false;
    return data.via === 'text' || data.via === 'question';
}
function* eventsOf(exchange, events) {
    const { via, index, text, consent, answers } = exchange;
    const request = events[index];
    if (!request)
        return;
    const call = request.type === 'tool_call' ? request.data : undefined;
    const shared = { via, ...(call && { callId: call.callId, consent }) };
    const asked = { ...shared, text, ...(call && { tool: call.tool, parameters: call.parameters }) };
    yield [index, { ...request, type: 'approval_request', data: asked }];
    for (const answer of answers) {
        const source = events[answer.index];
        if (!source || (via === 'text' && answer.reply === 'neither'))
            continue;
        const approved = answer.reply === 'yes';
        const data = { ...shared, approved, requestTimestamp: request.timestamp, text: answer.text };
        yield [answer.index, { ...source, type: 'approval_response', data }];
    }
}


/***/ }),

/***/ 2631:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ checkoutRoot),
/* harmony export */   i: () => (/* binding */ describeCheckout)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8611);



/** The root of the git repository that holds the folder, if one does. */
function checkoutRoot(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git')))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : checkoutRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}
async function describeCheckout(project) {
    const root = checkoutRoot(project);
    if (root === undefined)
        return null;
    const status = await (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)(project, ['status', '--porcelain=v2', '--branch', '-uno']).catch(() => '');
    const revision = /^# branch\.oid ([0-9a-f]+)$/m.exec(status)?.[1];
    const branch = /^# branch\.head ([^(].*)$/m.exec(status)?.[1];
    if (!revision)
        return null;
    return {
        revision,
        ...(branch && { branch }),
        dirty: /^[^#]/m.test(status),
        directory: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, project),
    };
}


/***/ }),

/***/ 8611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ git)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2765);
/* harmony import */ var _process_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7907);
/* harmony import */ var _process_search_path_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9883);



const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;
/** Without it glibc hands back and asks for the same memory for every file: seven times slower to add 10,000. */
const MALLOC_TOP_PAD_ = '4194304';
/** Runs git on the user's checkout or on a template. Never on a workspace, whose `.git` the agent can edit. */
async function git(cwd, args, extra = {}) {
    (0,_process_search_path_js__WEBPACK_IMPORTED_MODULE_2__/* .requireProgram */ .qi)('git', 'git');
    const { PATH = '', HOME = '', XDG_CONFIG_HOME = '' } = process.env;
    const { exitCode, stdout, stderr } = await (0,_process_program_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)({
        command: ['git', '-c', 'safe.directory=*', '-c', 'core.fsmonitor=false', ...args],
        cwd,
        env: { PATH, HOME, XDG_CONFIG_HOME, MALLOC_TOP_PAD_, GIT_OPTIONAL_LOCKS: '0', LC_ALL: 'C', ...extra.env },
        input: extra.input,
        timeoutMs: 600_000,
        maxOutputBytes: MAX_OUTPUT_BYTES,
    });
    if (exitCode !== 0)
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`git failed in ${cwd}: ${stderr.trim().slice(-1000)}`);
    return stdout;
}


/***/ })

};
