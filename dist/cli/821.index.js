export const id = 821;
export const ids = [821];
export const modules = {

/***/ 8631:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dE: () => (/* binding */ plainLayout),
/* harmony export */   iE: () => (/* binding */ CONFIG_PATHS),
/* harmony export */   kj: () => (/* binding */ configFolders),
/* harmony export */   ol: () => (/* binding */ workspaceLayout),
/* harmony export */   pd: () => (/* binding */ levelsOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6454);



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
/** That of a workspace, which has all its parts in place and ends at its repository. */
function workspaceLayout(directory) {
    let root = directory;
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git')) && root !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(root))
        root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(root);
    return plainLayout(directory, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git')) ? root : directory);
}
/** The folders from the root down to the project. */
function levelsOf({ root, project }) {
    return project === root || !(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(root, project)
        ? [project]
        : [...levelsOf({ root, project: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(project) }), project];
}
/** The folders that may hold `agent/`, `command/` and their like, in the order in which OpenCode loads them. */
function configFolders(layout) {
    const own = levelsOf(layout).map((level) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(level, '.opencode'));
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
/** Under version 1, every config folder gets these. */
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
    return moduleAt(named) ?? (exports || main ? undefined : moduleAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'server'))) ?? named;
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
