export const id = 776;
export const ids = [776];
export const modules = {

/***/ 9731:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ findDefinitions),
/* harmony export */   L: () => (/* binding */ innerProjectOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3382);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6454);
/* harmony import */ var _input_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7683);
/* harmony import */ var _config_shape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6887);
/* harmony import */ var _front_matter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9186);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8631);







const IN_CONFIG_FOLDER = /^(?:(.*?)\/)??(agent|command)s?\/(.+)\.md$/;
const SKILL_FILE = /(?:^|\/)skill\.md$/i;
/** Such files are samples, or another tool's. */
const ASIDE = /(?:^|\/)(?:node_modules|vendor|_*(?:test|fixture|example|sample|template|eval|archive)s?_*|testdata)(?:\/|$)/i;
const OTHERS_FOLDER = /(?:^|\/)(?:\.(?!opencode(?:\/|$)|config\/opencode(?:\/|$))|(?:docs?|skills?|dist|build)(?:\/|$))/;
const SOURCE_FOLDER = /(?:^|\/)(?:src|lib|app|server|internal|pkg)(?:\/|$)/;
const MAX_BYTES = 1_000_000;
/** Those where OpenCode looks, and those among the project's `files` that it could load from elsewhere. */
function findDefinitions(layout, files) {
    const { project } = layout;
    const scan = (cwd, pattern) => (0,tinyglobby__WEBPACK_IMPORTED_MODULE_6__/* .globSync */ .AZ)(pattern, { cwd, absolute: true, ignore: ['**/node_modules'] }).sort();
    const folders = (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .configFolders */ .kj)(layout);
    const skillFolders = [
        ...(0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .levelsOf */ .pd)(layout).flatMap((level) => ['.claude/skills', '.agents/skills'].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(level, name))),
        ...folders.flatMap((folder) => ['skill', 'skills'].map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name))),
        ...layout.skills,
    ];
    const inPlace = [
        ...folders.flatMap((folder) => scan(folder, '{agent,command}{,s}/**/*.md').flatMap((file) => agentOrCommand(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, file), true))),
        ...skillFolders.flatMap((folder) => scan(folder, '**/{SKILL,skill,Skill}.md')
            .filter((file) => !ASIDE.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, file)))))
            .flatMap((file) => skill(file, folder, true))),
        ...skillFolders
            .filter((folder) => /^skills?$/.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(folder)))
            .flatMap((folder) => scan(folder, '!(SKILL|skill|Skill).md').flatMap((file) => skill(file, folder, true)))
            .filter(({ keys }) => keys?.name),
    ];
    const seen = new Set(inPlace.map(({ file }) => file));
    const others = files.filter((path) => /\.md$/.test(path) && !seen.has((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(project, path))).sort();
    const skills = others
        .filter((path) => SKILL_FILE.test(path) && !ASIDE.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path))) && !/^templates?\//.test(path))
        .flatMap((path) => skill((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(project, path), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(project, skillsFolderOf(path)), false))
        .filter(({ keys }) => keys?.name);
    const ofSkills = [...inPlace, ...skills].flatMap(({ kind, file }) => kind === 'skill' ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file) : []);
    const strays = others.flatMap((path) => {
        const [, home = '', kind, name = ''] = IN_CONFIG_FOLDER.exec(path) ?? [];
        if (!kind || /(?:^|\/)\./.test(name) || ASIDE.test(home) || OTHERS_FOLDER.test(home))
            return [];
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(project, path);
        return ofSkills.some((folder) => folder !== project && (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(folder, file))
            ? []
            : agentOrCommand(project, path, false);
    });
    const homes = new Set(strays.filter((each) => isForOpenCode(each, project)).map(({ home }) => home));
    for (const { home } of strays.filter(isForeign))
        homes.delete(home);
    return [...inPlace, ...skills, ...strays.filter(({ home }) => homes.has(home))];
}
/** The folder called `skills` above it, else its own folder's parent. OpenCode enters no hidden folder on the way. */
function skillsFolderOf(path) {
    const names = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path)).split('/');
    const last = Math.max(names.findIndex((name) => /^skills?$/i.test(name)), names.findLastIndex((name) => /^\.\w/.test(name)));
    const folder = last < 0 ? names.join('/') : names.slice(0, last + 1).join('/');
    // The project itself would bring in every sample and package that it holds.
    return folder === '.' ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path) : folder;
}
function read(file) {
    const stats = (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(file);
    if (!stats?.isFile() || stats.size > MAX_BYTES)
        return undefined;
    const whole = (0,_input_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(file);
    const { block, frontMatter } = (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .splitFrontMatter */ .vQ)(whole);
    const keys = block ? _config_shape_js__WEBPACK_IMPORTED_MODULE_3__/* .definitionKeys */ .i.parse((0,_front_matter_js__WEBPACK_IMPORTED_MODULE_4__/* .frontMatterValues */ .v_)(frontMatter)) : undefined;
    return { file, keys, frontMatter, body: whole.slice(block.length) };
}
function skill(file, home, isInPlace) {
    const found = read(file);
    const pathName = SKILL_FILE.test(file) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file)) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file, '.md');
    return found
        ? [{ ...found, kind: 'skill', name: found.keys?.name ?? pathName, pathName, home, isInPlace }]
        : [];
}
function agentOrCommand(folder, path, isInPlace) {
    const [, home = '', kind, name = ''] = IN_CONFIG_FOLDER.exec(path) ?? [];
    const found = read((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, path));
    if (!found || (!found.keys && /(?:^|\/)readme$/i.test(name)))
        return [];
    const named = { kind: kind === 'agent' ? 'agent' : 'command', name: found.keys?.name ?? name };
    return [{ ...found, ...named, pathName: name, home: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, home), isInPlace }];
}
/** Pages of a site, an application's prompts and other tools' agents have front matter too. */
function isForOpenCode({ frontMatter, body, home }, project) {
    const has = (...names) => names.some((name) => (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(home, name)));
    if (/^(?:title|layout|sidebar\w*|slug):/m.test(frontMatter))
        return false;
    if (has('opencode.json', 'opencode.jsonc') ||
        /^(?:mode: *["']?(?:primary|subagent|all)|permissions?:|subtask:|subagent: *(?:true|false))/m.test(frontMatter))
        return true;
    if (has('.claude-plugin', 'SKILL.md') ||
        (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(project, '.claude-plugin')) ||
        SOURCE_FOLDER.test((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(project, home)))
        return false;
    return /^(?:description|agent):/m.test(frontMatter) || body.includes('$ARGUMENTS');
}
/** Claude Code's spelling, for which OpenCode refuses the whole folder. */
function isForeign({ kind, keys: { model, color } = {}, frontMatter }) {
    const listsTools = /^tools:[ \t]*(?:["'[\w]|\r?\n\s*- )/m.test(frontMatter);
    const isOwnColor = /^(?:#|primary|secondary|accent|success|warning|error|info)/.test(color ?? '#');
    return kind === 'agent' && (listsTools || !isOwnColor || (model !== undefined && !model.includes('/')));
}
/** The project that a folder belongs to, when it lies in a `.opencode/` further down. */
function innerProjectOf(folder) {
    return /^(.+?)\/\.opencode(?:\/|$)/.exec(folder)?.[1];
}


/***/ }),

/***/ 4611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vd: () => (/* binding */ findPluginPackage),
/* harmony export */   Zd: () => (/* binding */ isPluginCode),
/* harmony export */   yD: () => (/* binding */ foreignPrograms)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3382);
/* harmony import */ var _plugin_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4834);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9356);





const PLUGIN_PACKAGES = ['@opencode-ai/plugin', '@opencode/plugin'];
/** No other code has these words. */
const PLUGIN_CODE = /["'](?:@opencode(?:-ai)?\/plugin|@opencode\/plugin\/effect|tool\.execute\.(?:before|after)|chat\.(?:message|params)|shell\.env|permission\.ask|experimental\.chat\.[a-z.]+|session\.idle)["']/;
const PLUGIN_HOOK = /\b(?:tool\s*:\s*\{|(?:config|event)\s*:\s*async\b|async (?:config|event)\s*\()/;
const SECOND_HOOK = /\.(?:tool|session|shell|agent|command|skill|permission|provider)\.(?:hook|transform)\(/;
const SHAPES = {
    plugin: /\bexport\b[^=(]*(?:= *async *|function *\w* *)\(\s*(?:\)|\{|_|ctx\b|input\b)|^export \* from/m,
    tool: /\bdescription\s*:[\s\S]*\bexecute\b/,
};
/** An application may depend on the plugins' package too, so its own code must show it. */
function findPluginPackage(folder) {
    const manifest = (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .readManifest */ .WI)(folder);
    if (!manifest)
        return looseSource(folder);
    const { dependencies, devDependencies, peerDependencies, name, keywords, bin } = manifest;
    const declared = { ...dependencies, ...devDependencies, ...peerDependencies };
    const isDeclared = PLUGIN_PACKAGES.some((each) => each in declared);
    const says = [name, ...keywords].join(' ');
    const isAbout = /opencode/i.test(says);
    const isNamedSo = isAbout && (isDeclared || /plugin/i.test(says));
    const main = (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .Ms)(folder);
    const built = /^(?:dist|build|lib|out)\/(?:src\/)?(.*)\.[cm]?js$/.exec((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, main))?.[1];
    const unbuilt = (built === undefined ? [] : [`src/${built}`, built]).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path));
    const entries = [...unbuilt, main, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'src/index')].flatMap((path) => (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleAt */ .cv)(path) ?? []);
    const candidates = [...new Set(entries)].flatMap((entry) => {
        const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(entry, 'utf8');
        const isLikely = isDeclared || isNamedSo || (!bin && (isAbout || PLUGIN_CODE.test(text)));
        if (!isLikely || !/\bexports?\b/.test(text))
            return [];
        return { ...codeOf(entry, folder), main };
    });
    const shown = candidates.find(({ entry, sources }) => ((isAbout || isDeclared) && (0,_plugin_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .secondPluginAt */ .Hw)(entry)) ||
        [...sources.values()].some((text) => PLUGIN_CODE.test(text) || ((isAbout || /plugin/i.test(says)) && PLUGIN_HOOK.test(text))));
    if (shown || !isNamedSo || !(manifest.main ?? manifest.exports))
        return shown;
    // `npm init` names a `main` that nothing makes.
    const isUnbuilt = entries.length === 0 && manifest.scripts.build !== undefined;
    return isUnbuilt ? { entry: main, main, sources: new Map(), imports: [] } : candidates[0];
}
function codeOf(entry, folder) {
    const { sources, packages } = (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .reachOf */ .xw)([entry], folder);
    return { entry, sources, imports: [...new Set([...packages.values()].flat())] };
}
/** Some plugins are files to copy, with no package around them. The entry is the one that imports the most. */
function looseSource(folder) {
    const [found] = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_4__/* .globSync */ .AZ)('{,src/}*.{js,ts}', {
        cwd: folder,
        absolute: true,
        ignore: ['**/*.{test,spec,d}.*'],
    })
        .sort()
        .filter((file) => isPluginCode(file) &&
        /\bexport (?:default|const \w+(?:: Plugin| = async)|async function)/.test((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8')))
        .map((entry) => codeOf(entry, folder))
        .sort((a, b) => b.sources.size - a.sources.size);
    return found && { ...found, main: found.entry };
}
function isPluginCode(file) {
    const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8');
    // Other frameworks have plugins with an `id` and a `setup` too.
    return PLUGIN_CODE.test(text) || (SECOND_HOOK.test(text) && (0,_plugin_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .secondPluginAt */ .Hw)(file) !== undefined);
}
/** In a config folder OpenCode would run these, and none of their kind was written for it. */
function foreignPrograms(folder) {
    return ['plugin', 'tool'].flatMap((kind) => {
        const files = (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .programsIn */ .TS)(folder, kind);
        return files.some((file) => isPluginCode(file) || (0,_plugin_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .secondPluginAt */ .Hw)(file) || SHAPES[kind].test((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8')))
            ? []
            : files;
    });
}


/***/ }),

/***/ 6956:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z3: () => (/* binding */ resumedSettings),
/* harmony export */   fX: () => (/* binding */ savedSettings),
/* harmony export */   g1: () => (/* binding */ saveForResume)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5491);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2765);
/* harmony import */ var _results_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3062);
/* harmony import */ var _results_store_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7434);
/* harmony import */ var _settings_roles_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3818);
/* harmony import */ var _settings_schema_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4456);








const FILE = 'resume.json';
/** What to run and how to judge it. A results folder may come from anywhere, so nothing that grants access. */
const granting = (0,_settings_roles_js__WEBPACK_IMPORTED_MODULE_5__/* .namesFor */ .G)('access');
const names = (0,_settings_roles_js__WEBPACK_IMPORTED_MODULE_5__/* .namesFor */ .G)('selection', 'shard', 'play', 'judge', 'score', 'trials', 'limit').filter((name) => !granting.includes(name));
const carried = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc(Object.fromEntries(names.map((name) => [name, _settings_schema_js__WEBPACK_IMPORTED_MODULE_6__/* .settingsSchema */ .d.shape[name]])));
function saveForResume(folder, settings) {
    (0,_results_store_js__WEBPACK_IMPORTED_MODULE_4__/* .writeResultFile */ .tH)(folder, FILE, `${JSON.stringify(carried.parse(settings), null, 2)}\n`);
}
/** The settings of the run that `run --resume` goes on with. */
function resumedSettings(folder) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _results_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .DETAILS_FOLDER */ .C1)))
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`There is nothing to resume in ${folder}: it is not a results folder.`);
    return savedSettings(folder) ?? {};
}
/** Undefined where no run has left its settings. */
function savedSettings(folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, FILE);
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? carried.parse(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'))) : undefined;
    }
    catch (error) {
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${path} could not be read: ${(0,_input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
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

/***/ 5083:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ IgnoreRules)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(298);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(663);


/** A tree's `.gitignore` files, applied without starting git. */
class IgnoreRules {
    read;
    byFolder = new Map();
    /** `read` gives a file's text, or `''` when there is none. */
    constructor(read) {
        this.read = read;
    }
    ignores(path) {
        for (const folder of (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw)(path.replace(/\/$/, '')).reverse()) {
            const found = this.rulesOf(folder)?.test(folder ? path.slice(folder.length + 1) : path);
            if (found?.ignored || found?.unignored)
                return found.ignored;
        }
        return false;
    }
    rulesOf(folder) {
        if (!this.byFolder.has(folder)) {
            const text = this.read(folder ? `${folder}/.gitignore` : '.gitignore');
            const options = { ignorecase: false, allowRelativePaths: true };
            this.byFolder.set(folder, text ? ignore__WEBPACK_IMPORTED_MODULE_0__(options).add(text) : undefined);
        }
        return this.byFolder.get(folder);
    }
}


/***/ }),

/***/ 1443:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MM: () => (/* binding */ listedUnder),
/* harmony export */   Pe: () => (/* binding */ listPaths),
/* harmony export */   aL: () => (/* binding */ listProject),
/* harmony export */   bt: () => (/* binding */ listFolder),
/* harmony export */   l: () => (/* binding */ resultFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6454);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2631);
/* harmony import */ var _file_content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6485);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8611);
/* harmony import */ var _ignore_rules_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5083);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(663);








const SUBMODULE_MODE = '160000 ';
/** A project as a fresh clone with its uncommitted work would be: no `.env`, no build output. */
async function listProject(project) {
    const listed = (0,_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .checkoutRoot */ .R)(project) === undefined ? undefined : await listWithGit(project).catch(() => undefined);
    // Git lists nothing in a folder that the repository around it ignores.
    if (listed?.files.length)
        return listed;
    const rules = new _ignore_rules_js__WEBPACK_IMPORTED_MODULE_6__/* .IgnoreRules */ .w((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(project, path)) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(project, path), 'utf8') : '');
    return listFolder(project, (path) => rules.ignores(path));
}
async function listWithGit(project) {
    const list = async (...options) => {
        const output = await (0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .git */ .$)(project, [
            'ls-files',
            '-z',
            '--exclude-standard',
            '-x',
            'node_modules',
            ...options,
        ]);
        return output.split('\0').filter(Boolean);
    };
    const [entries, ignored] = await Promise.all([list('-c', '-o', '-s'), list('-o', '-i', '--directory')]);
    const files = new Set();
    const dependencies = outermostDependencies(ignored);
    for (const entry of entries) {
        const path = entry.replace(/^\d{6} [0-9a-f]+ \d\t|\/$/g, '');
        if (!entry.startsWith(SUBMODULE_MODE) && !entry.endsWith('/'))
            files.add(path);
        // An untracked folder whose `.git` is a file is another work tree, with its own copy of the suite.
        else if ((0,_file_content_js__WEBPACK_IMPORTED_MODULE_4__/* .entryAt */ ._f)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(project, path, '.git'))?.isDirectory() || !entry.endsWith('/')) {
            const inner = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(project, path)) ? await listProject((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(project, path)) : undefined;
            for (const file of inner?.files ?? [])
                files.add(`${path}/${file}`);
            dependencies.push(...(inner?.dependencies.map((folder) => `${path}/${folder}`) ?? []));
        }
    }
    return { files: [...files], dependencies };
}
/** Where only part of a dependency folder is ignored, as `.yarn/cache` is, that part counts. */
function outermostDependencies(ignored) {
    const folders = new Set(ignored
        .filter((path) => path.endsWith('/') ? path.split('/').some(_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isDependencyFolder */ .Kk) : (0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isDependencyFolder */ .Kk)(path))
        .map((path) => path.replace(/\/$/, '')));
    return [...folders].filter((path) => !(0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .ancestorsOf */ .Gw)(path).some((above) => folders.has(above)));
}
/** Every file and link under the folder. `ignores` gets a folder's path with a slash at its end. */
function listFolder(root, ignores = () => false) {
    const listing = { files: [], dependencies: [] };
    const visit = (prefix) => {
        for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, prefix), { withFileTypes: true })) {
            const path = prefix + entry.name;
            if (entry.name === '.git')
                continue;
            const ignored = entry.name === 'node_modules' || ignores(entry.isDirectory() ? `${path}/` : path);
            const names = entry.isDirectory() ? path.split('/') : [path];
            if (ignored && names.some(_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isDependencyFolder */ .Kk))
                listing.dependencies.push(path);
            else if (ignored)
                continue;
            else if (entry.isDirectory())
                visit(`${path}/`);
            else
                listing.files.push(path);
        }
    };
    visit('');
    return listing;
}
/** These files, and all that these folders hold, whether or not git ignores it. */
function listPaths(root, paths) {
    const parts = paths.map((path) => {
        const stats = (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
        if (!stats?.isDirectory())
            return { files: stats?.isFile() ? [path] : [], dependencies: [] };
        if ((0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isDependencyFolder */ .Kk)(path))
            return { files: [], dependencies: [path] };
        const { files, dependencies } = listFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
        return {
            files: files.map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, file)),
            dependencies: dependencies.map((each) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, each)),
        };
    });
    return {
        files: parts.flatMap(({ files }) => files),
        dependencies: parts.flatMap((part) => part.dependencies),
    };
}
/** The part of a listing that is, or lies in, one of these paths. */
function listedUnder({ files, dependencies }, paths) {
    if (paths.length === 0)
        return { files: [], dependencies: [] };
    const wanted = new Set(paths.map((path) => (path === '.' ? '' : path)));
    const isWanted = (path) => [...(0,_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .ancestorsOf */ .Gw)(path), path].some((part) => wanted.has(part));
    return { files: files.filter(isWanted), dependencies: dependencies.filter(isWanted) };
}
/** Results of earlier runs hold the cases' expectations, whatever their folder is called. */
function resultFolders(files) {
    const all = new Set(files);
    return files
        .filter((path) => path.endsWith('/summary.json'))
        .map((path) => path.slice(0, -'/summary.json'.length))
        .filter((folder) => all.has(`${folder}/report.md`) && all.has(`${folder}/junit.xml`));
}


/***/ })

};
