export const id = 157;
export const ids = [157];
export const modules = {

/***/ 7936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ modelId),
/* harmony export */   x: () => (/* binding */ SCRIPTED)
/* harmony export */ });
/** The name of the embedded model, and the id of its provider. */
const SCRIPTED = 'scripted';
/** A model's own id may hold slashes too. */
function modelId(name) {
    const [providerID = '', ...rest] = name.split('/');
    return { providerID, modelID: rest.join('/') };
}


/***/ }),

/***/ 7313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HH: () => (/* binding */ GLOBAL_CONFIG_FILES),
/* harmony export */   d3: () => (/* binding */ configFilesOf),
/* harmony export */   n0: () => (/* binding */ CONFIG_FILES)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6454);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2765);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8631);




const CONFIG_FILES = [
    'opencode.json',
    'opencode.jsonc',
    '.opencode/opencode.json',
    '.opencode/opencode.jsonc',
];
const GLOBAL_CONFIG_FILES = ['config.json', 'opencode.json', 'opencode.jsonc'];
/** In the order in which OpenCode loads them. The global ones take the first places, so the project's beat them. */
function configFilesOf(layout) {
    const { configDir, project } = layout;
    const levels = (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .levelsOf */ .pd)(layout);
    const named = (folders, names) => folders.flatMap((folder) => names.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name)));
    const places = [
        ...named(levels, CONFIG_FILES.slice(0, 2)),
        ...named(levels.toReversed(), CONFIG_FILES.slice(2)),
    ];
    const isFile = (path) => (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(path)?.isFile() === true;
    const global = named(configDir ? [configDir] : [], GLOBAL_CONFIG_FILES).filter(
    // Other programs have a `config.json` too.
    (path) => isFile(path) && !(path.endsWith('/config.json') && levels.includes(configDir ?? '')));
    let next = 0;
    return [...global.filter((path) => !places.includes(path)), ...places.filter(isFile)].map((path) => {
        next = Math.max(next, places.indexOf(path));
        const place = places[next++];
        if (place === undefined)
            throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`config-dir: with those of ${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(project, configDir ?? '')}, there are more config files than OpenCode reads in a project. Join two of them.`);
        return { path, place, isGlobal: global.includes(path) };
    });
}


/***/ }),

/***/ 5817:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ readProjectConfig)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
// EXTERNAL MODULE: ./build/src/input/paths.js
var paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/input/text.js
var input_text = __webpack_require__(7683);
// EXTERNAL MODULE: ./build/src/opencode/project/config-files.js
var config_files = __webpack_require__(7313);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./build/src/opencode/project/config-paths.js




const PATH_LISTS = /^(instructions|skills\.paths|plugin|mcp\..+\.command)\.\d+(\.0)?$/;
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
    const anchorFile = (path, [section = '', owner = ''], line) => {
        const target = locate(withVariables(path), (0,external_node_path_.dirname)(file.path));
        if ((0,paths/* statOf */._N)(target))
            return `{file:${spell(path, target, (0,external_node_path_.dirname)(file.place), ['provider', 'mcp'].includes(section))}}`;
        missing.push({ written: path, line, section, owner });
        return '';
    };
    const edits = [];
    (0,main.visit)(text, {
        onLiteralValue(value, offset, length, line, _column, pathOf) {
            if (typeof value !== 'string')
                return;
            const keys = pathOf().map(String);
            const anchored = PATH_LISTS.test(keys.join('.')) && !value.includes('{file:')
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

// EXTERNAL MODULE: ./build/src/opencode/project/layout.js
var project_layout = __webpack_require__(8631);
;// CONCATENATED MODULE: ./build/src/opencode/project/missing-files.js



const flag = schemas/* boolean */.zMY().optional().catch(undefined);
const switches = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ enabled: flag, disable: flag }).catch({})).catch({});
const sections = schemas/* object */.Ikc({ mcp: switches, agent: switches }).catch({ mcp: {}, agent: {} });
/**
 * OpenCode refuses a config with any `{file:\u2026}` that leads nowhere, as one with a key does in a fresh checkout.
 * That matters only where its owner is in use. A provider's is a warning: the check of the models has the last word.
 */
function missingFileProblems(files, project) {
    const errors = [];
    const warnings = [];
    for (const { path, missing } of files)
        for (const { written, line, section, owner } of missing) {
            const at = { file: (0,paths/* pathFrom */.Iw)(project, path), line };
            const cause = `{file:${written}} names a file that is not there.`;
            if (section === 'provider')
                warnings.push({ ...at, message: `${cause} The provider "${owner}" has to do without it.` });
            else if (!isOff(files, section, owner)) {
                const cure = section === 'mcp'
                    ? `Write that file before the run, take the value from {env:NAME}, or give the MCP server "${owner}" "enabled": false.`
                    : 'Add the file, or correct the path.';
                errors.push({ ...at, message: `${cause} ${cure}` });
            }
        }
    return { errors, warnings };
}
function isOff(files, section, owner) {
    if (section !== 'mcp' && section !== 'agent')
        return false;
    const texts = [...files.map(({ text }) => text), process.env.OPENCODE_CONFIG_CONTENT ?? ''];
    const said = texts.flatMap((text) => {
        const { enabled, disable } = sections.parse((0,main.parse)(text))[section][owner] ?? {};
        return disable ?? (enabled === undefined ? [] : !enabled);
    });
    return said.at(-1) ?? false;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/opencode/project/programs.js
var project_programs = __webpack_require__(9356);
;// CONCATENATED MODULE: ./build/src/opencode/project/plugins.js



const REACHES_OPENCODE = /client|serverUrl/i;
const STARTS_TURNS = /prompt|\.(?:command|shell|summarize)\s*\(|serverUrl|\bclient\s*\[/i;
const IMPORTS = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`]+)|\b(?:import|require)\s*\(/g;
const HARMLESS_IMPORT = /^(?:node:.*|bun|zod|@opencode-ai\/.*|fs(?:\/promises)?|path|os|url|util|crypto|child_process)$/;
/** Whether a plugin may prompt the agent by itself. Each is a file or a package's name. In doubt it may. */
function pluginsMayPrompt(plugins) {
    return plugins.some((plugin) => {
        if (!(0,paths/* statOf */._N)(plugin)?.isFile())
            return true;
        const source = (0,external_node_fs_.readFileSync)(plugin, 'utf8').replace(project_programs/* COMMENT_LINES */.CL, '');
        return ((REACHES_OPENCODE.test(source) && STARTS_TURNS.test(source)) ||
            [...source.matchAll(IMPORTS)].some(([, name = '']) => !HARMLESS_IMPORT.test(name)));
    });
}

;// CONCATENATED MODULE: ./build/src/opencode/project/config.js












const texts = schemas/* array */.YOg(schemas/* string */.YjP()).catch([]);
const providerKeys = schemas/* object */.Ikc({
    provider: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).catch({}),
    enabled_providers: schemas/* unknown */.L5J(),
    disabled_providers: schemas/* unknown */.L5J(),
})
    .partial();
// Lenient, since OpenCode itself reports what is wrong with the file.
const configFile = schemas/* object */.Ikc({
    ...providerKeys.shape,
    formatter: schemas/* unknown */.L5J(),
    lsp: schemas/* unknown */.L5J(),
    shell: schemas/* string */.YjP().catch(''),
    model: schemas/* string */.YjP().catch(''),
    instructions: texts,
    plugin: schemas/* array */.YOg(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* tuple */.PVZ([schemas/* string */.YjP()], schemas/* unknown */.L5J()).transform(([name]) => name)]))
        .catch([]),
    skills: schemas/* object */.Ikc({ paths: texts, urls: texts }).catch({ paths: [], urls: [] }),
    mcp: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ command: texts, url: schemas/* string */.YjP().optional() })).catch({}),
})
    .partial()
    .catch({});
function readProjectConfig(layout) {
    const { root, project } = layout;
    const levels = (0,project_layout/* levelsOf */.pd)(layout);
    const files = (0,config_files/* configFilesOf */.d3)(layout).map((file) => {
        const written = (0,input_text/* readText */.yR)(file.path);
        const anchored = anchorPaths(written, file, layout);
        const config = configFile.parse((0,main.parse)(anchored.text));
        return { ...file, ...anchored, written, folder: (0,external_node_path_.dirname)(file.place), config };
    });
    const secretFiles = files.flatMap((file) => file.secretFiles);
    const servers = files
        .flatMap(({ config }) => Object.values(config.mcp ?? {}))
        .flatMap(({ command }) => command.slice(command.length > 1 ? 1 : 0).map((word) => (0,external_node_path_.resolve)(project, word)))
        .filter((path) => (0,paths/* statOf */._N)(path)?.isFile() && !secretFiles.includes(path));
    const given = configFile.parse((0,main.parse)(process.env.OPENCODE_CONFIG_CONTENT ?? ''));
    const listed = [...files, { config: given, folder: project }].flatMap(({ config, folder }) => (config.plugin ?? []).map((name) => (isPath(name) ? pluginPath(name, folder) : name)));
    const found = (kind) => (0,project_layout/* configFolders */.kj)(layout).flatMap((folder) => (0,project_programs/* programsIn */.TS)(folder, kind));
    const plugins = [...listed.map((name) => (isPath(name) ? (0,project_programs/* entryOf */.Ms)(name) : name)), ...found('plugin')];
    const named = [
        ...files.flatMap(({ text, folder, config }) => [
            ...placeholders(text, 'file').map((path) => (0,external_node_path_.resolve)(folder, path)),
            ...(config.skills?.paths ?? []).map((path) => (0,external_node_path_.resolve)(project, path)),
            ...levels.flatMap((cwd) => (0,dist/* globSync */.AZ)((config.instructions ?? []).filter((path) => !isUrl(path) && (cwd === project || !path.startsWith('..'))), { cwd, absolute: true, dot: true })),
        ]),
        ...listed
            .filter(isPath)
            .flatMap((path) => ((0,paths/* isInside */.FK)(path, project) ? [(0,project_programs/* entryOf */.Ms)(path), (0,external_node_path_.join)(path, 'package.json')] : path)),
        ...servers,
    ].filter((path) => !secretFiles.includes(path));
    const standard = levels.flatMap((level) => project_layout/* CONFIG_PATHS */.iE.map((name) => (0,external_node_path_.join)(level, name)));
    const inside = named.filter((path) => !(0,paths/* isInside */.FK)(path, project) && (0,paths/* isInside */.FK)(root, path));
    const has = (test) => files.some(({ config }) => test(config));
    const namesPrograms = (config) => config.formatter || config.lsp || Object.keys(config.mcp ?? {}).length;
    const programs = [...plugins.filter(isPath), ...found('tool'), ...servers];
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
        pluginsMayPrompt: pluginsMayPrompt(plugins),
        hasOutsideParts: secretFiles.length > 0 ||
            named.some((path) => !(0,paths/* isInside */.FK)(root, path)) ||
            has((config) => config.instructions?.some(isUrl) || config.skills?.urls.length) ||
            has((config) => config.plugin?.some((name) => !isPath(name) && !/@\d+\.\d+\.\d+/.test(name))) ||
            has((config) => Object.values(config.mcp ?? {}).some(({ command }) => !namesOwnFile(command, layout))),
        providers: providerKeys.parse(files.map(({ config }) => config).reduce(merged, {})),
    };
}
/** As OpenCode joins its config files. */
function merged(earlier, later) {
    const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
    if (!isMap(earlier) || !isMap(later))
        return later ?? earlier;
    return Object.fromEntries(Object.keys({ ...earlier, ...later }).map((key) => [key, merged(earlier[key], later[key])]));
}
function placeholders(text, kind) {
    return [...text.matchAll(new RegExp(`\\{${kind}:([^}]+)\\}`, 'g'))].map(([, name = '']) => name);
}
function isPath(name) {
    return /^(\.|\/|file:)/.test(name);
}
function pluginPath(name, folder) {
    return (0,external_node_path_.resolve)(folder, name.replace(/^file:\/\//, ''));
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

/***/ 8631:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dE: () => (/* binding */ plainLayout),
/* harmony export */   iE: () => (/* binding */ CONFIG_PATHS),
/* harmony export */   kj: () => (/* binding */ configFolders),
/* harmony export */   pd: () => (/* binding */ levelsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6454);


/** What OpenCode looks for by name, in each folder from the project up to the root. */
const CONFIG_PATHS = [
    'opencode.json',
    'opencode.jsonc',
    '.opencode',
    'AGENTS.md',
    'CLAUDE.md',
    'CONTEXT.md',
    '.claude/skills',
    '.agents/skills',
];
/** A layout with no part that a setting names. */
function plainLayout(project, root = project) {
    return { root, project, skills: [], configDir: undefined, plugins: [], include: [] };
}
/** The folders from the root down to the project. */
function levelsOf({ root, project }) {
    return project === root || !(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(root, project)
        ? [project]
        : [...levelsOf({ root, project: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(project) }), project];
}
/** The folders that may hold `agent/`, `command/` and their like, in the order in which OpenCode loads them. */
function configFolders(layout) {
    const own = levelsOf(layout).map((level) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(level, '.opencode'));
    return [...(layout.configDir ? [layout.configDir] : []), ...own.reverse()];
}


/***/ }),

/***/ 9356:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ COMMENT_LINES),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   TS: () => (/* binding */ programsIn),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   cv: () => (/* binding */ moduleAt),
/* harmony export */   wU: () => (/* binding */ PROVIDED_PACKAGES),
/* harmony export */   xw: () => (/* binding */ reachOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3382);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5491);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6454);





// What a plugin, a custom tool or an MCP server takes from the project, read from its source without running it.
/** Every config folder gets these. */
const PROVIDED_PACKAGES = ['@opencode-ai/plugin', '@opencode-ai/sdk', 'zod'];
const CODE = /\.[cm]?[jt]sx?$/;
const ENDINGS = ['', '.ts', '.tsx', '.js', '.mjs', '.cjs', '.json', '/index.ts', '/index.js', '/index.mjs'];
const IMPORT = /(?<![\w.'"-])(?:from|import\s*\(?|require\s*\()\s*['"`]([^'"`\s]+)['"`]/g;
const TYPE_IMPORT = /\b(?:import|export)\s+type\s[^'"]*['"][^'"]*['"]/g;
const QUOTED_PATH = /['"`]([\w.@/-]{1,200})['"`]/g;
const COMMENT_LINES = /^[ \t]*(?:\/\/.*|\/?\*(?:(?!\*\/).)*)/gm;
const MAX_FILES = 2000;
const target = zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([
    zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ import: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }).transform((each) => each.import),
    zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ default: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }).transform((each) => each.default),
]);
const optional = (field) => field.optional().catch(undefined);
const versions = zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J()).catch({});
const manifest = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().catch(''),
    keywords: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()).catch([]),
    main: optional(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    module: optional(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    exports: optional(zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([
        zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ './server': target }).transform((each) => ({ server: each['./server'], main: undefined })),
        zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([target, zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ '.': target }).transform((each) => each['.'])])
            .transform((main) => ({ server: undefined, main })),
    ])),
    bin: zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J().optional(),
    scripts: versions,
    dependencies: versions,
    devDependencies: versions,
    peerDependencies: versions,
});
function readManifest(folder) {
    try {
        return manifest.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'package.json'), 'utf8').trimStart()));
    }
    catch {
        return undefined;
    }
}
/** The file that a path stands for in an import. TypeScript spells `a.ts` as `a.js`. */
function moduleAt(path) {
    const candidates = [...ENDINGS.map((ending) => path + ending), path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2')];
    return candidates.find((candidate) => (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(candidate)?.isFile());
}
/** The file that OpenCode loads for a plugin's path, which may be a package's folder. It may not be built yet. */
function entryOf(path) {
    if (!(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(path)?.isDirectory())
        return path;
    const { exports, main, module } = readManifest(path) ?? {};
    const named = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path, exports?.server ?? main ?? exports?.main ?? module ?? 'index.js');
    return moduleAt(named) ?? named;
}
/** The plugins, or the custom tools, that OpenCode finds in a config folder. */
function programsIn(folder, kind) {
    return (0,tinyglobby__WEBPACK_IMPORTED_MODULE_4__/* .globSync */ .AZ)(`{${kind},${kind}s}/*.{js,ts}`, { cwd: folder, absolute: true, dot: true }).sort();
}
/** Follows imports from the entries, as far as they stay in `root`. */
function reachOf(entries, root) {
    const reach = { sources: new Map(), named: [], unresolved: [], packages: new Map() };
    const files = new Set(entries);
    for (const file of files) {
        if (reach.sources.size === MAX_FILES)
            break;
        if (!CODE.test(file) || !(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(root, file) || file.includes('/node_modules/', root.length))
            continue;
        if (!(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file)?.isFile())
            continue;
        const whole = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8');
        const source = whole.replace(TYPE_IMPORT, '').replace(COMMENT_LINES, '');
        const imports = [...source.matchAll(IMPORT)].map(([, name = '']) => name);
        reach.sources.set(file, whole);
        reach.packages.set(file, imports.flatMap((name) => /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/.exec(name) ?? []));
        const quoted = new Set([...source.matchAll(QUOTED_PATH)].map(([, text = '']) => text));
        for (const text of quoted) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), text);
            const found = /^\.\.?\//.test(text) && (imports.includes(text) ? moduleAt(path) : (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(path) && path);
            if (found === undefined && imports.includes(text))
                reach.unresolved.push(path);
            else if (found && CODE.test(found))
                files.add(found);
            else if (found && !(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(found, file))
                reach.named.push(found);
            // A path is often joined from words, so one that names skills is looked for in every folder above.
            else if (/(^|\/)skills?(\/|$)/.test(text))
                reach.named.push(...above(file, text, root));
        }
    }
    return { ...reach, named: [...new Set(reach.named)].filter((path) => (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(root, path)) };
}
function above(file, text, root) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file);
    if (!(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(root, folder) || folder === file)
        return [];
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, text.replace(/^[./]*\//, ''));
    return [...((0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(path)?.isDirectory() ? [path] : []), ...above(folder, text, root)];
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

/***/ 1744:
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
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5491);
/* harmony import */ var _model_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7936);


const record = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J());
const sessionError = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    data: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ message: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(), statusCode: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional() }).optional(),
});
const messageInfo = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    sessionID: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    role: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['user', 'assistant']),
    time: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ created: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), completed: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional() }),
    agent: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    /** The agent, in older versions. */
    mode: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    providerID: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    modelID: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    model: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ providerID: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), modelID: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }).optional(),
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ cwd: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), root: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() }).optional(),
    cost: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    tokens: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        input: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
        output: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
        reasoning: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
        cache: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ read: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), write: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() }).optional(),
    })
        .optional(),
    error: sessionError.optional(),
    /** Why the model stopped. `unknown` when the stream ended with no reason. */
    finish: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional().catch(undefined),
    /** True on the message that condenses a long session. The user never sees it. */
    summary: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional(),
});
const textPart = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('text'),
    text: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    synthetic: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
    ignored: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
    time: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ start: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(), end: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional() }).optional(),
});
const reasoningPart = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('reasoning'),
    text: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().catch(''),
    time: textPart.shape.time.catch(undefined),
});
const toolPart = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('tool'),
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional().catch(undefined),
    metadata: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ providerExecuted: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional() }).optional().catch(undefined),
    callID: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    tool: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    state: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        status: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['pending', 'running', 'completed', 'error']),
        input: record.catch({}),
        output: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
        error: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
        metadata: record.optional(),
        time: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ start: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), end: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional() }).optional(),
    }),
});
const subtaskPart = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('subtask'), prompt: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
/** The files that changed during one reply, where snapshots are on. */
const patchPart = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('patch'), files: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).catch([]) });
/** An attachment by value is no file of the workspace, and can be large. */
const filePart = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('file'), url: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().startsWith('file:').catch('') });
/** The steps enclose each request to the model. A `compaction` is OpenCode's own prompt for a summary. */
const markPart = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(['step-start', 'step-finish', 'compaction']),
    /** The provider had refused the session as too long. */
    overflow: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional().catch(undefined),
});
const KNOWN_PARTS = [textPart, reasoningPart, toolPart, subtaskPart, patchPart, filePart, markPart];
const KNOWN_TYPES = new Set(KNOWN_PARTS.flatMap(({ shape }) => [...shape.type.values]));
const otherPart = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().refine((type) => !KNOWN_TYPES.has(type)) })
    .transform(() => ({ type: 'other' }));
const messagePart = zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .discriminatedUnion */ .gMt('type', KNOWN_PARTS), otherPart]);
/** A message as the server and `opencode export` give it, cut down to what a timeline needs. */
const sessionMessage = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ info: messageInfo, parts: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(messagePart) });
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
    if (providerID === _model_name_js__WEBPACK_IMPORTED_MODULE_1__/* .SCRIPTED */ .x)
        return _model_name_js__WEBPACK_IMPORTED_MODULE_1__/* .SCRIPTED */ .x;
    return providerID && modelID ? `${providerID}/${modelID}` : undefined;
}


/***/ }),

/***/ 4666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ callOf),
/* harmony export */   Ge: () => (/* binding */ unwatchedCall),
/* harmony export */   xk: () => (/* binding */ checkReply)
/* harmony export */ });
/* harmony import */ var _timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4910);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1744);
/* harmony import */ var _reply_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9749);
/* harmony import */ var _tool_call_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3174);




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
    const { givenId: callID, tool, args: input, at: start, result, refusal, isOver } = seen;
    const outcome = result
        ? { status: 'completed', ...result, time: { start, end: result.at } }
        : { status: isOver ? 'error' : 'running', ...(isOver && { error: refusal ?? error }), time: { start } };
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
            return call.result && (0,_tool_call_js__WEBPACK_IMPORTED_MODULE_3__/* .callData */ .l)(part).status === 'aborted' ? callOf(call) : callFrom(part, call);
        isMerged ||= twins.some((twin) => twin !== call && twin.nextRequestAt === call.nextRequestAt);
        const failed = twins.filter(({ result, refusal }) => !result && refusal === undefined);
        const error = own.find(({ state }) => state.status === 'error')?.state.error;
        return callOf(call, failed.length === 1 ? error : undefined);
    });
    const unseen = parts.filter((part, position) => {
        const rank = parts.slice(0, position).filter((other) => idOf(other) === idOf(part)).length;
        return rank >= seen.filter(({ givenId }) => givenId === idOf(part)).length;
    });
    const calls = [...ran, ...unseen.map((part) => callFrom(part, undefined))];
    return { calls: isMerged ? calls : calls.sort((a, b) => placeOf(a, parts) - placeOf(b, parts)), isMerged };
}
function placeOf({ part }, parts) {
    return parts.includes(part) ? parts.indexOf(part) : parts.findIndex(({ callID }) => callID === part.callID);
}
function callFrom(part, seen) {
    const data = { ...(0,_tool_call_js__WEBPACK_IMPORTED_MODULE_3__/* .callData */ .l)(part), callId: seen?.callId ?? part.callID };
    if (seen?.written)
        data.parameters = seen.written;
    if (seen && isBlockedByPlugin(part, seen))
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
            if (part.tool !== 'StructuredOutput' && !ids.has(`${info.sessionID} ${part.callID}`))
                return part.tool;
        }
    return undefined;
}


/***/ }),

/***/ 9749:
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
    ['\u25c1think\u25b7', '\u25c1/think\u25b7'],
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
    if (!/(?:[^\s.!?] |[('])$/.test(before) || !/^(?: \p{Ll}|[.,;:)'?]|\u2026|$)/u.test(after))
        return false;
    // A thought opens only between sentences, but it may well close in the middle of one.
    if (OPENING.test(text.slice(start, end)))
        return true;
    return OPENING.test(before) || BEFORE_A_NOUN.test(before) || /^ (?:tag|token|mark|block)/.test(after);
}

;// CONCATENATED MODULE: ./build/src/opencode/v1/session/reply.js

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

/***/ 3174:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ callData),
  $: () => (/* binding */ isFinished)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
// EXTERNAL MODULE: ./build/src/timeline/tools.js
var tools = __webpack_require__(4910);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
;// CONCATENATED MODULE: ./build/src/opencode/v1/session/lost-arguments.js

const QUOTED_INPUT = /JSON parsing failed: Text: ([\s\S]*)\.\nError message: /;
/** OpenCode rewrites a call that it cannot run and drops its arguments. Its error still quotes broken JSON. */
function argumentsIn(error) {
    const text = QUOTED_INPUT.exec(error)?.[1] ?? '';
    try {
        const errors = [];
        const root = (0,main.parseTree)(text, errors);
        const entries = (root?.type === 'object' ? (root.children ?? []) : []).flatMap(({ children = [] }) => {
            const [key, value] = children;
            return key && value ? { name: `${key.value}`, value } : [];
        });
        // A second object after the first is another call, of which nothing is known.
        const isFollowed = root && text.slice(root.offset + root.length).includes('{');
        const brokenAt = isFollowed ? 0 : (errors[0]?.offset ?? text.length);
        return {
            parameters: Object.fromEntries(entries.map(({ name, value }) => [name, (0,main.getNodeValue)(value)])),
            knownParameters: entries.flatMap(({ name, value }) => value.offset + value.length <= brokenAt ? name : []),
        };
    }
    catch {
        // It is nested too deep.
        return { parameters: {}, knownParameters: [] };
    }
}

;// CONCATENATED MODULE: ./build/src/opencode/v1/session/tool-call.js



const DENIED = /^(Error: )?The user (rejected permission|has specified a rule which prevents|dismissed this question)/;
const ABORTED = /^(Error: )?(Tool execution aborted|Task cancelled|Cancelled|Aborted)/i;
const answerList = schemas/* array */.YOg(schemas/* array */.YOg(schemas/* string */.YjP()));
function isFinished({ state }) {
    return state.status === 'completed' || state.status === 'error';
}
/** OpenCode calls a command that failed or was aborted `completed`. This tells what really happened. */
function callData(part) {
    const { input, output, error, metadata = {}, time } = part.state;
    const unavailable = part.tool === 'invalid' && typeof input.tool === 'string' ? meantTool(input.tool) : undefined;
    const answers = part.tool === 'question' ? answerList.safeParse(metadata.answers).data : undefined;
    const result = output ?? error;
    const isShell = (0,tools/* currentToolName */.Hc)(part.tool) === 'bash';
    return {
        callId: part.callID,
        tool: unavailable ?? part.tool,
        ...(unavailable ? argumentsIn(`${input.error}`) : { parameters: input }),
        ...(result !== undefined && { result }),
        status: unavailable ? unavailableStatus(unavailable, `${input.error}`) : statusOf(part, isShell),
        ...(isShell && typeof metadata.exit === 'number' && { exitCode: metadata.exit }),
        ...(time?.end !== undefined && { durationMs: Math.max(0, time.end - time.start) }),
        ...(answers && { answers }),
    };
}
/** Some models leak their own syntax into the name, as in `functions.bash:0` or `bash<|channel|>commentary`. */
function meantTool(name) {
    return name.trim().replace(/^(?:functions|tools|default_api)[.:]|(?::\d+|\s*[<(].*)$/gs, '') || name;
}
/** A tool that the agent's permissions deny outright is not offered to the model. One that it misnamed is. */
function unavailableStatus(tool, error) {
    const offered = /Available tools: (.*)\./.exec(error)?.[1]?.split(', ') ?? [];
    const name = (0,tools/* currentToolName */.Hc)(tool);
    const isOffered = (tools/* WRITE_TOOLS */.mk.includes(name) ? tools/* WRITE_TOOLS */.mk : [name]).some((each) => offered.includes(each));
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

/***/ 1731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ timelineOf)
});

// EXTERNAL MODULE: ./build/src/input/groups.js
var groups = __webpack_require__(2056);
// EXTERNAL MODULE: ./build/src/timeline/spoken-approvals.js
var spoken_approvals = __webpack_require__(3850);
// EXTERNAL MODULE: ./build/src/opencode/v1/session/messages.js
var session_messages = __webpack_require__(1744);
;// CONCATENATED MODULE: ./build/src/opencode/v1/session/origin.js

function originOf(info, parentCallId) {
    const agent = info.agent ?? info.mode;
    const model = (0,session_messages/* modelOf */.DM)(info);
    return {
        sessionId: info.sessionID,
        ...(agent && { agent }),
        ...(model && { model }),
        ...(parentCallId && { parentCallId }),
    };
}

// EXTERNAL MODULE: ./build/src/opencode/v1/session/reply.js + 1 modules
var reply = __webpack_require__(9749);
// EXTERNAL MODULE: ./build/src/opencode/v1/session/reply-calls.js
var reply_calls = __webpack_require__(4666);
// EXTERNAL MODULE: ./build/src/opencode/v1/session/tool-call.js + 1 modules
var tool_call = __webpack_require__(3174);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./build/src/opencode/v1/session/turn-calls.js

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

// EXTERNAL MODULE: ./build/src/opencode/v1/session/turn-ending.js
var turn_ending = __webpack_require__(9779);
// EXTERNAL MODULE: ./build/src/opencode/v1/session/user-messages.js
var user_messages = __webpack_require__(4396);
;// CONCATENATED MODULE: ./build/src/opencode/v1/session/transcript.js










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
            else if ((0,session_messages/* followsOverflow */.ZZ)(message)) {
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
        if (this.transcript.unfinished && !(0,tool_call/* isFinished */.$)(part)) {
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

/***/ 9779:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EV: () => (/* binding */ diedUnasked),
/* harmony export */   z3: () => (/* binding */ isBlank),
/* harmony export */   z6: () => (/* binding */ endingOf)
/* harmony export */ });
/* harmony import */ var _timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4910);
/* harmony import */ var _model_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7936);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1744);
/* harmony import */ var _reply_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9749);
/* harmony import */ var _user_messages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4396);





/** `messages` are a session's own, from the turn's prompt on. */
function endingOf(messages) {
    const own = messages.filter((each) => each.info.role === 'assistant' && each.info.summary !== true && !(0,_user_messages_js__WEBPACK_IMPORTED_MODULE_3__/* .isShellOfPlugin */ .fG)(each));
    const replies = own.map((message) => (0,_reply_js__WEBPACK_IMPORTED_MODULE_2__/* .replyOf */ .M)(message));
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
    if (message.info.finish !== 'stop' || (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .modelOf */ .DM)(message.info) === _model_name_js__WEBPACK_IMPORTED_MODULE_4__/* .SCRIPTED */ .x)
        return false;
    const { isEmpty, written } = (0,_reply_js__WEBPACK_IMPORTED_MODULE_2__/* .replyOf */ .M)(message);
    return isEmpty && written === 0;
}


/***/ }),

/***/ 5925:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ usageOf)
/* harmony export */ });
/* harmony import */ var _timeline_usage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(998);
/* harmony import */ var _model_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7936);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1744);
/* harmony import */ var _reply_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9749);




/** OpenCode reports 0 for a model with no price and for a reply with no usage. Both make the cost unknown. */
function usageOf(messages) {
    const replies = messages
        .filter(({ info }) => info.role === 'assistant')
        .map((message) => ({ ...message.info, ...(0,_reply_js__WEBPACK_IMPORTED_MODULE_1__/* .replyOf */ .M)(message), name: (0,_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .modelOf */ .DM)(message.info) }));
    const priced = new Set(replies.filter(({ cost }) => cost).map(({ name }) => name));
    const real = replies.filter(({ name }) => name !== _model_name_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTED */ .x);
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

/***/ 4396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T0: () => (/* binding */ promptsIn),
/* harmony export */   _d: () => (/* binding */ isReplay),
/* harmony export */   fG: () => (/* binding */ isShellOfPlugin)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1744);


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

/***/ 7821:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ findLayout)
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
