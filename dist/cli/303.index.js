export const id = 303;
export const ids = [303];
export const modules = {

/***/ 3873:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ct: () => (/* binding */ cacheProblem),
/* harmony export */   eI: () => (/* binding */ withDraft),
/* harmony export */   hn: () => (/* binding */ cachedFolder),
/* harmony export */   sx: () => (/* binding */ userCacheFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2765);





function userCacheFolder() {
    const standard = process.platform === 'darwin' ? 'Library/Caches' : '.cache';
    return (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(process.env.XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.homedir)(), standard), 'opencode-eval');
}
function cacheProblem(cache, cause) {
    return new _input_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`The cache folder ${cache} cannot be used: ${cause}.\nSet XDG_CACHE_HOME to a folder in which you can write files and run them.`);
}
/** Lends an empty folder of the cache. */
async function withDraft(cache, use) {
    let draft;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(cache, { recursive: true });
        draft = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(cache, 'partial-'));
    }
    catch (error) {
        throw cacheProblem(cache, (0,_input_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error));
    }
    try {
        return await use(draft);
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(draft, { recursive: true, force: true });
    }
}
/** Builds the folder elsewhere and renames it, so that two runs at once both end with a whole one. */
async function cachedFolder(cache, folder, build) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
        return folder;
    try {
        await withDraft(cache, async (draft) => {
            const built = await build(draft);
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(folder), { recursive: true });
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(built, folder);
        });
    }
    catch (error) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder))
            throw error;
    }
    return folder;
}


/***/ }),

/***/ 994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ install),
  s: () => (/* reexport */ install_cache/* userCacheFolder */.sx)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/semver/functions/compare.js
var compare = __webpack_require__(8469);
// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/src/process/search-path.js
var search_path = __webpack_require__(9883);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/src/process/program.js
var program = __webpack_require__(7907);
;// CONCATENATED MODULE: ./build/src/opencode/install/binary-version.js





const LIMITS = { timeoutMs: 20_000, maxOutputBytes: 10_000 };
/** OpenCode is several times this size, and a script that starts it is far smaller. */
const MIN_BINARY_BYTES = 30_000_000;
/** Undefined when the program does not say. What is wrong with it is then told by the start of the server. */
async function majorOfBinary(path, context) {
    const note = noteFor(path, context.cache);
    const noted = note && majorIn(attempt(() => (0,external_node_fs_.readFileSync)(note, 'utf8')));
    if (noted)
        return noted;
    const answer = await askVersion(path, context).catch(() => '');
    context.signal.throwIfAborted();
    const major = majorIn(answer);
    if (note && major)
        attempt(() => {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(note), { recursive: true });
            (0,external_node_fs_.writeFileSync)(note, answer);
        });
    return major;
}
/**
 * Version 1 takes half a second to answer, so the answer is kept. Not so that of a script or of a version
 * manager's shim, which can start another version tomorrow and be the same file.
 */
function noteFor(path, cache) {
    const real = (0,external_node_fs_.realpathSync)(path);
    const { size, mtimeMs, ctimeMs } = (0,external_node_fs_.statSync)(real);
    if (size < MIN_BINARY_BYTES || !(0,external_node_path_.basename)(real).includes('opencode'))
        return undefined;
    const name = (0,external_node_crypto_.createHash)('sha256').update([real, size, mtimeMs, ctimeMs].join('\n')).digest('hex');
    return (0,external_node_path_.join)(cache, 'versions', name.slice(0, 16));
}
async function askVersion(path, { environment, signal }) {
    // Even for this, OpenCode makes its folders and a log.
    const home = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'opencode-eval-version-'));
    const folders = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, home]);
    const env = { ...environment, ...Object.fromEntries(folders), HOME: home, TMPDIR: home };
    try {
        const result = await (0,program/* runProgram */.m)({ command: [path, '--version'], cwd: home, env, signal, ...LIMITS });
        return result.exitCode === 0 ? result.stdout : '';
    }
    finally {
        (0,external_node_fs_.rmSync)(home, { recursive: true, force: true });
    }
}
/** Only version 2 puts its name first, and it does so in a build without a real number too. */
function majorIn(answer = '') {
    if (/^opencode v\d/m.test(answer))
        return 2;
    return /^[01]\.\d+\.\d+/m.test(answer) ? 1 : undefined;
}
/** With `opencode-path` a run needs no cache, so one that cannot be used is no error. */
function attempt(action) {
    try {
        return action();
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./build/src/opencode/install/cache.js
var install_cache = __webpack_require__(3873);
// EXTERNAL MODULE: ./build/src/opencode/install/npm.js + 1 modules
var npm = __webpack_require__(2092);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./build/src/opencode/install/package-file.js










function packageFolder({ name, version }, cache) {
    return (0,external_node_path_.join)(cache, `${name.replace('@opencode/', 'opencode-').replace(/^@.*\//, '')}-${version}`);
}
/** One program of an npm package, from the cache or else from the user's registry. Runs no install script. */
async function packageFile(file, context) {
    const { cache } = context;
    const spec = `${file.name}@${file.version}`;
    const kept = packageFolder(file, cache);
    const program = (0,external_node_path_.join)(kept, file.path);
    if ((0,external_node_fs_.existsSync)(kept) && !(0,external_node_fs_.existsSync)(program))
        await (0,promises_.rm)(kept, { recursive: true, force: true });
    await (0,install_cache/* cachedFolder */.hn)(cache, kept, async (folder) => {
        const ask = (...args) => (0,npm/* npm */.w)({ args, folder, isPinned: file.isPinned }, context);
        await ask('pack', spec, '--pack-destination', folder);
        const archive = (0,external_node_path_.join)(folder, (await (0,promises_.readdir)(folder)).find((name) => name.endsWith('.tgz')) ?? '');
        await checkIntegrity(archive, spec, file.integrity ?? (await ask('view', spec, 'dist.integrity')));
        const target = (0,external_node_path_.join)(folder, 'package', file.path);
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(target), { recursive: true });
        await unpack(archive, `package/${file.path}`, target);
        await (0,promises_.chmod)(target, 0o755);
        return (0,external_node_path_.join)(folder, 'package');
    });
    if ((0,search_path/* isExecutable */.TV)(program))
        return program;
    // A cache that was restored from an archive may have lost its modes.
    await (0,promises_.chmod)(program, 0o755).catch(() => { });
    if ((0,search_path/* isExecutable */.TV)(program))
        return program;
    throw (0,install_cache/* cacheProblem */.ct)(cache, 'no program in it may run (noexec)');
}
async function checkIntegrity(archive, spec, expected) {
    const hash = (0,external_node_crypto_.createHash)('sha512');
    await (0,external_node_stream_promises_.pipeline)((0,external_node_fs_.createReadStream)(archive), hash);
    const actual = `sha512-${hash.digest('base64')}`;
    if (expected.split(/\s+/).includes(actual))
        return;
    throw new problem/* InputError */.dz(`${spec} failed its integrity check: expected ${expected || 'a hash'}, got ${actual}.\nThe registry or a proxy serves another file than was published. Try another \`registry\` in .npmrc.`);
}
/** A slim container has no `tar`. */
async function unpack(archive, name, target) {
    const entries = (await __webpack_require__.e(/* import() */ 118).then(__webpack_require__.t.bind(__webpack_require__, 6118, 19))).extract();
    const copy = async () => {
        for await (const entry of entries)
            if (entry.header.name === name)
                await (0,external_node_stream_promises_.pipeline)(entry, (0,external_node_fs_.createWriteStream)(target));
            else
                entry.resume();
    };
    await Promise.all([
        (0,external_node_stream_promises_.pipeline)((0,external_node_fs_.createReadStream)(archive), (0,external_node_zlib_.createGunzip)({ chunkSize: 1 << 20 }), entries),
        copy(),
    ]);
    if (!(0,external_node_fs_.existsSync)(target))
        throw new problem/* InputError */.dz(`The package does not hold ${name}.`);
}

;// CONCATENATED MODULE: ./build/src/opencode/install/platform.js


function thisPlatform() {
    const linux = process.platform === 'linux';
    return {
        os: process.platform,
        arch: process.arch,
        musl: linux && kernelFile('self/maps').includes('ld-musl'),
        avx2: !linux || /\bavx2\b/.test(kernelFile('cpuinfo')),
    };
}
function kernelFile(name) {
    return (0,external_node_fs_.existsSync)(`/proc/${name}`) ? (0,external_node_fs_.readFileSync)(`/proc/${name}`, 'utf8') : '';
}
function assertSupported({ os, arch }) {
    if (['linux', 'darwin'].includes(os) && ['x64', 'arm64'].includes(arch))
        return;
    const advice = os === 'win32' ? ' On Windows, use WSL.' : '';
    throw new problem/* InputError */.dz(`Cases run on Linux and macOS, x64 and arm64. This machine is ${os} ${arch}.${advice}`);
}
/** The npm package that holds the OpenCode binary. */
function opencodePackage(platform, major = 1) {
    assertSupported(platform);
    const { os, arch, musl, avx2 } = platform;
    const family = major === 1 ? 'opencode' : '@opencode/cli';
    return `${family}-${os}-${arch}${arch === 'x64' && !avx2 ? '-baseline' : ''}${musl ? '-musl' : ''}`;
}

// EXTERNAL MODULE: ./build/src/opencode/install/releases.js
var releases = __webpack_require__(2897);
;// CONCATENATED MODULE: ./build/src/opencode/install/install.js












const RIPGREP_VERSION = '1.18.0';
async function install(request) {
    assertSupported(thisPlatform());
    if (request.path && !(0,search_path/* isExecutable */.TV)(request.path))
        throw new problem/* InputError */.dz(`opencode-path: ${request.path} is not an executable file. Name OpenCode's binary, or leave the setting out.`);
    const major = await majorFor(request);
    const ripgrep = ripgrepFor(request);
    // Awaited after a failure too, so that it leaves no half of an install in the cache.
    const binary = request.path ?? (await installOpenCode(major, request).finally(() => ripgrep));
    const exact = /^\d+\.\d+\.\d+$/.exec(request.version ?? '')?.[0];
    const packagesVersion = exact && (0,releases/* majorsOf */.kK)(exact).includes(major) ? exact : releases/* PINNED_VERSIONS */.h4[major];
    return { binary, major, packagesVersion, ...(await ripgrep) };
}
async function majorFor(request) {
    const { path, version, preferred = 1, pathEnvironment: environment = request.environment } = request;
    const [first = preferred, second] = (0,releases/* majorsOf */.kK)(version);
    const told = path ? await majorOfBinary(path, { ...request, environment }) : undefined;
    return told ?? (second ? preferred : first);
}
async function installOpenCode(major, request) {
    const name = opencodePackage(thisPlatform(), major);
    const version = await exactVersion(name, (0,releases/* wantedVersion */.KZ)(request.version, major), request);
    const isPinned = version === releases/* PINNED_VERSIONS */.h4[major];
    const integrity = isPinned ? releases/* PINNED_INTEGRITY */.BB[name] : undefined;
    const file = { name, version, path: 'bin/opencode', isPinned, integrity };
    if (!(0,external_node_fs_.existsSync)(packageFolder(file, request.cache)))
        request.onStatus?.(`Installing OpenCode ${version}`);
    return packageFile(file, request).catch(failureTo(version, request));
}
function failureTo(version, { signal }) {
    return (error) => {
        signal.throwIfAborted();
        throw new problem/* InputError */.dz(`OpenCode ${version} could not be installed. ${(0,problem/* messageOf */.bD)(error)}`);
    };
}
async function exactVersion(name, wanted, request) {
    if (/^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(wanted))
        return wanted;
    if (!/^[\w^~<>=*][\w^~<>=*. -]*$/.test(wanted))
        throw new problem/* InputError */.dz(`opencode-version: "${wanted}" is not a version, a range or a tag.`);
    const args = ['view', `${name}@${wanted}`, 'version'];
    const listed = await (0,install_cache/* withDraft */.eI)(request.cache, (folder) => (0,npm/* npm */.w)({ args, folder }, request)).catch(failureTo(wanted, request));
    const versions = listed.match(/\d+\.\d+\.\d+[\w.-]*/g) ?? [];
    const newest = versions.sort(compare).at(-1);
    if (!newest)
        throw new problem/* InputError */.dz(`opencode-version: no version of ${name} matches "${wanted}".`);
    return newest;
}
/** Without ripgrep the tools `glob` and `grep` fail, unless OpenCode can download it. */
async function ripgrepFor(request) {
    if ((0,search_path/* findOnPath */.aY)('rg'))
        return {};
    const name = `@vscode/ripgrep-${process.platform}-${process.arch}`;
    const file = { name, version: RIPGREP_VERSION, path: 'bin/rg', isPinned: true };
    try {
        return { ripgrepFolder: (0,external_node_path_.dirname)(await packageFile(file, request)) };
    }
    catch (error) {
        return { warning: `ripgrep could not be installed, so glob and grep may fail. ${(0,problem/* messageOf */.bD)(error)}` };
    }
}


/***/ }),

/***/ 2092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ npm)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/src/process/program.js
var program = __webpack_require__(7907);
// EXTERNAL MODULE: ./build/src/process/writable.js
var writable = __webpack_require__(1479);
// EXTERNAL MODULE: ./build/src/input/paths.js
var paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/input/text.js
var input_text = __webpack_require__(7683);
;// CONCATENATED MODULE: ./build/src/opencode/install/npm-settings.js




// Which of a project's npm settings apply to our installs. The others describe its own build, and would break them.
/** How to reach a registry, and what may be taken from it. */
const CARRIED = new RegExp(`^(//.+|(@.+:)?registry|replace-registry-host|_auth|always-auth|email|ca|cafile|cert|key|strict-ssl|(https-|no)?proxy
|local-address|maxsockets|fetch-.+|cache|(prefer-)?offline|(user|global)config|before|min-release-age(-exclude)?
|allow-(git|remote|file|directory)|legacy-peer-deps)(\\[])?$`.replaceAll('\n', ''));
const PATH_KEY = /^(cache|(user|global)config|(.+:)?(ca|cert|key)file)$/;
const PUBLIC_REGISTRY = /^https:\/\/registry\.(npmjs\.org|yarnpkg\.com)\/?$/;
const PACKAGE_ROOTS = ['package.json', 'pnpm-workspace.yaml', '.git'];
/** The project and the packages above it in its repository, outermost first. npm reads the home folder's itself. */
function settingsFolders(project, { HOME }) {
    const folders = [project];
    for (let folder = project; !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')) && folder !== (0,external_node_path_.dirname)(folder);) {
        folder = (0,external_node_path_.dirname)(folder);
        if (PACKAGE_ROOTS.some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name))))
            folders.unshift(folder);
    }
    return folders.filter((folder) => folder !== HOME);
}
/** The lines of these folders' `.npmrc` files for an npm that runs elsewhere. It fills in variables itself. */
function carriedSettings(folders, environment) {
    return folders.flatMap((folder) => {
        const file = (0,external_node_path_.join)(folder, '.npmrc');
        if (!(0,paths/* statOf */._N)(file)?.isFile())
            return [];
        return (0,input_text/* readText */.yR)(file)
            .split(/[\r\n]+/)
            .flatMap((line) => {
            const [, key = '', value = ''] = /^\s*["']?([^=]*?)["']?\s*(?:=\s*(.*?)\s*)?$/.exec(line) ?? [];
            // A key may be a variable too, as in `${REGISTRY}:_authToken`.
            if (!CARRIED.test(filledIn(key, environment)))
                return [];
            if (!PATH_KEY.test(key))
                return line;
            const path = /^(["'])(.*)\1$/.exec(value)?.[2] ?? value.replace(/\s*[;#].*/, '');
            return `${key}=${JSON.stringify(anchored(filledIn(path, environment), folder))}`;
        });
    });
}
/** Without the settings that `npm run`, `npx` and their like export for the command that they started. */
function carriedEnvironment(environment, project) {
    const entries = Object.entries(environment).flatMap(([name, value]) => {
        if (name === 'NODE_EXTRA_CA_CERTS')
            return [[name, anchored(value, project)]];
        const key = /^npm_config_(.+)/i.exec(name)?.[1]?.toLowerCase();
        if (key === undefined)
            return [[name, value]];
        const setting = key.replace(/(?!^)_/g, '-');
        // yarn and pnpm export their default, which would beat every `.npmrc`.
        if (name === 'npm_config_registry' && environment.npm_execpath && PUBLIC_REGISTRY.test(value))
            return [];
        // The machine's own `npmrc` lies under the prefix.
        if (!CARRIED.test(setting) && setting !== 'prefix')
            return [];
        return [[name, PATH_KEY.test(setting) ? anchored(value, project) : value]];
    });
    return Object.fromEntries(entries);
}
function filledIn(text, environment) {
    return text.replace(/\$\{([^{}?]+)\??\}/g, (_, name) => environment[name] ?? '');
}
function anchored(path, folder) {
    return path === '' || path === 'null' || path.startsWith('~/') ? path : (0,external_node_path_.resolve)(folder, path);
}

;// CONCATENATED MODULE: ./build/src/opencode/install/npm.js







const TIME_LIMIT_MS = 600_000;
/** Flags beat what the user's own `.npmrc` may say. */
const FLAGS = `--ignore-scripts --workspaces=false --global=false --location=project --dry-run=false --json=false
  --engine-strict=false --no-update-notifier --no-color --loglevel=error`.split(/\s+/);
/** By npm's code for the error. */
const CURES = [
    [
        /^(E40[13]|ENEEDAUTH)$/,
        'The registry refused the login. Check the token in .npmrc, and that the variable which holds it is set.',
    ],
    [
        /^(E404|ETARGET|ENOVERSIONS)$/,
        'The registry does not offer it. Check the name and version, and `registry` and `min-release-age` in .npmrc.',
    ],
    [
        /CERT|^UNABLE_TO_/,
        "The registry's certificate is not trusted. Name its authority with `cafile` in .npmrc.",
    ],
    [
        /^(E5\d\d|E429|ECONN|ENOTFOUND|EAI_|E\w*TIME|E\w+UNREACH|ERR_SOCKET|FETCH_ERROR)/,
        'The registry cannot be reached. Try again, or check the network, the proxy and `registry` in .npmrc.',
    ],
    [
        /^(EACCES|EPERM|EROFS|ENOTDIR)$/,
        'npm cannot write its cache. Set npm_config_cache to a writable folder.',
    ],
    [/^EUNSUPPORTEDPROTOCOL$/, 'npm does not know `workspace:` or `catalog:`. Name a version.'],
];
async function npm(call, context) {
    const { args, folder, manifest = {}, settingsFrom, isPinned } = call;
    const { project, environment, signal } = context;
    const env = {
        ...carriedEnvironment(environment, project),
        PATH: [environment.PATH, (0,external_node_path_.dirname)(process.execPath)].filter(Boolean).join(external_node_path_.delimiter),
        // Corepack would find the `packageManager` of a project that holds the cache.
        COREPACK_ENABLE_PROJECT_SPEC: '0',
        ...(isPinned && { npm_config_min_release_age: '0' }),
    };
    const limits = { timeoutMs: TIME_LIMIT_MS, maxOutputBytes: 1_000_000 };
    const run = (command) => (0,program/* runProgram */.m)({ command, cwd: folder, env, signal, ...limits });
    const hasHome = (0,writable/* canMake */.T)((0,external_node_path_.join)(environment.HOME || (0,external_node_os_.homedir)(), '.npm'));
    const settings = [
        ...(hasHome ? [] : [`cache=${JSON.stringify((0,external_node_path_.join)(folder, '.npm'))}`]),
        ...carriedSettings(settingsFolders(project, environment).concat(settingsFrom ?? []), environment),
    ];
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'package.json'), JSON.stringify(manifest));
    try {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, '.npmrc'), settings.join('\n'), { mode: 0o600 });
        const result = await withWorkingNpm([...args, ...FLAGS], run);
        signal.throwIfAborted();
        if (result?.exitCode === 0)
            return result.stdout.trim();
        throw new problem/* InputError */.dz(failureOf(result));
    }
    finally {
        // The folder may be kept where the agent can read it, and the settings may hold a token.
        for (const name of ['.npmrc', '.npm'])
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, name), { recursive: true, force: true });
    }
}
/**
 * The npm on `PATH`, else the one that came with our Node. That one is started by its script, since a runner
 * that updates itself turns the link beside its Node into a copy, which cannot find its modules.
 */
async function withWorkingNpm(args, run) {
    const script = (0,external_node_path_.join)((0,external_node_path_.dirname)(process.execPath), '../lib/node_modules/npm/bin/npm-cli.js');
    for (const program of [['npm'], [process.execPath, script]]) {
        const result = await run([...program, ...args]).catch(() => undefined);
        if (!result)
            continue;
        if (result.exitCode === 0 || result.timedOut || /^npm (error|ERR!) /m.test(result.stderr))
            return result;
        if ((await run([...program, '--version'])).exitCode === 0)
            return result;
    }
    return undefined;
}
function failureOf(result) {
    if (!result)
        return 'No npm that works was found, on PATH or beside Node.js.\nInstall Node.js with npm. In a workflow, add actions/setup-node, or install npm in the container.';
    if (result.timedOut)
        return `npm did not finish in ${TIME_LIMIT_MS / 1000} s. Check the network and the proxy.`;
    const code = /^npm (?:error|ERR!) code (\S+)/m.exec(result.stderr)?.[1] ?? '';
    const cure = CURES.find(([codes]) => codes.test(code))?.[1] ?? 'npm failed.';
    const said = result.stderr
        .split('\n')
        .filter((line) => !/complete log|^npm (warn|notice)/i.test(line))
        .map((line) => line.replace(/^npm (error|ERR!) ?/, ''))
        .filter((line) => /^\S/.test(line) && !/^(syscall|errno) /.test(line));
    return [cure, ...said.slice(0, 3).map((line) => `npm: ${line.slice(0, 500)}`)].join('\n');
}


/***/ }),

/***/ 2897:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BB: () => (/* binding */ PINNED_INTEGRITY),
/* harmony export */   KZ: () => (/* binding */ wantedVersion),
/* harmony export */   h4: () => (/* binding */ PINNED_VERSIONS),
/* harmony export */   kK: () => (/* binding */ majorsOf)
/* harmony export */ });
/* harmony import */ var semver_ranges_intersects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3465);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4737);


const PINNED_VERSIONS = { 1: '1.19.5', 2: '2.2.5' };
/** Of the pinned versions. Other packages are checked against the hash that the registry lists. */
const PINNED_INTEGRITY = {
    'opencode-linux-x64': 'sha512-i1qh7VooLGML9xX6ud93y0JA8j/1aPeDYRKjsmYXrJX1TjIWHgBBMkEbEJPZthpWbsJg//XfBgR6Kb7+NPaJiQ==',
    'opencode-linux-x64-baseline': 'sha512-9kA+st3XXtCXMPx5f3Ld1u19uoHTO2u2Btt8a2cqhJ4GIqVbD1mXLevj3LHFEmtuQoFGk+UstGnl38sCqXj5sQ==',
    'opencode-linux-x64-musl': 'sha512-y6nUbH3ViajN37KaVVy0/KnWv/i48Bx5QPv9Ul9ONJya1ossV7CHVb+ZNFc61M5GqlVtjCvZV7T0eBMqhJG7mg==',
    'opencode-linux-arm64': 'sha512-u2HFRI6v1nNMVKiV34An8XrGBxJeZ+RCg2tYu3SqlGODKqKsr5RoEbaX1tnsfGb+rETh9AJVX9kS8dSZXPufsA==',
    '@opencode/cli-linux-x64': 'sha512-BkHAfTqNsg/qphyHNrnH+DGkOxZsGjamNpM5DvwoEvz7ZAPNw8mEbMXGTCDOAH+/+40Eqeie6KNZBZZQwPCjaA==',
    '@opencode/cli-linux-x64-baseline': 'sha512-oPOT+EMmdz56HnSFPRVwZ0QTVL5defhOacnwzazu0XOuCWUtEKh8icIn323SdCLtqZtzjuU1mt6p2/13V93WWg==',
    '@opencode/cli-linux-x64-musl': 'sha512-Xi4mK6BEAB0E5kIJbtM6pKk+mgtMjbo3grX4eu+NDpfWGp4eMuAvsaXnhYYJvxyie2lSQBI2Ydi7Q3so4yP2ug==',
    '@opencode/cli-linux-arm64': 'sha512-O4qOy/WRYQmhClMB/5qBaoYfzaDK1+PJRQOfU80ixyj5ruQbCxraH+VW2UyHb6RWOlUv41fec+isd62LvCuwuA==',
    '@opencode/cli-linux-arm64-musl': 'sha512-wv9tR5/zSgjTrj3qgmWNVxqp/g1uj6YL0tlaGTzhW0MIvKaJ7WIN5qPLjcde6IjrTcDS5KR9F1iJWTEEFShZIg==',
    '@opencode/cli-darwin-x64': 'sha512-z+wqIBXk5DVwXVdyQJHOwwnnOlFOx0LfAlx3PzubJjE/3a948KPBkJruF5zm6yyglJGzNgR3ji7oD/B/HOMD+w==',
    '@opencode/cli-darwin-x64-baseline': 'sha512-Gwbf6l2i9hIz8marzoFoi5wy1h+VvfqVoGqV9tDwOaoxnK94DjYH9kzHr6JhkTCamr1+VOOcBZkpx/a1wwPeJw==',
    '@opencode/cli-darwin-arm64': 'sha512-UwGb2MIJqLSh4wfrkvqNiAohG1Wf5t96Nx7113QvmtCn5LGimmXYN0Tb1chD0mMRRdPvnUguevKRdwM0txZY1Q==',
};
/** The major versions that a value of `opencode-version` can stand for. Each has packages, and tags, of its own. */
function majorsOf(version) {
    const range = version === undefined ? null : semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_1__(version);
    if (range === null)
        return [1, 2];
    // No range holds a prerelease unasked.
    const releases = range.replace(/^(\d+\.\d+\.\d+)-\S+$/, '$1');
    if (!semver_ranges_intersects_js__WEBPACK_IMPORTED_MODULE_0__(releases, '>=2.0.0-0'))
        return [1];
    return semver_ranges_intersects_js__WEBPACK_IMPORTED_MODULE_0__(releases, '<2.0.0-0') ? [1, 2] : [2];
}
/** The version, range or tag to ask the registry for. */
function wantedVersion(version, major) {
    const wanted = version?.replace(/^v(?=\d)/, '');
    return wanted === undefined || wanted === String(major) ? PINNED_VERSIONS[major] : wanted;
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

/***/ 6887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readConfigShape),
/* harmony export */   i: () => (/* binding */ definitionKeys)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5491);


// A config file in either version's spelling, read into one shape. Where both name a thing, version 2's wins.
// Lenient, since OpenCode itself reports what is wrong with the file.
const text = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional().catch(undefined);
const flag = zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional().catch(undefined);
const texts = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).catch([]);
const map = zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J()).catch({});
/** One entry that does not fit costs only itself. */
const mapOf = (entry) => map.transform((entries) => Object.fromEntries(Object.entries(entries).flatMap(([name, value]) => {
    const { success, data } = entry.safeParse(value);
    return success ? [[name, data]] : [];
})));
/** As `provider/model`, without its variant. */
const model = zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([
    zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().transform((name) => name.replace(/#.*/, '')),
    zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ providerID: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), model: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).transform((id) => `${id.providerID}/${id.model}`),
])
    .optional()
    .catch(undefined);
const commonKeys = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ name: text, mode: text, model, agent: text, color: text, hidden: flag });
const firstAgent = commonKeys.extend({ disable: flag });
/** Of an agent, a command or a skill. */
const definitionKeys = firstAgent
    .extend({ disabled: flag })
    .transform(({ disabled, ...keys }) => (disabled === undefined ? keys : { ...keys, disable: disabled }))
    .catch({});
const serverKeys = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ command: texts, url: text, enabled: flag, disabled: flag });
const server = serverKeys.transform(({ command, enabled, disabled }) => ({
    command,
    isOff: enabled === undefined ? disabled : !enabled,
}));
/** A server may be called `servers` or `timeout`. */
const isServer = (value) => zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }), zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ enabled: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY() })]).safeParse(value).success;
const servers = map.transform(({ servers: nested, timeout, ...flat }) => mapOf(server).parse({
    ...flat,
    ...(isServer(timeout) && { timeout }),
    ...(isServer(nested) ? { servers: nested } : map.parse(nested)),
}));
const providerSettings = zod__WEBPACK_IMPORTED_MODULE_1__/* .looseObject */ ._H3({ apiKey: text, baseURL: text, resourceName: text }).catch({});
const providerKeys = zod__WEBPACK_IMPORTED_MODULE_1__/* .looseObject */ ._H3({ env: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional().catch(undefined), models: map });
const firstProvider = providerKeys.extend({ npm: text, api: text, options: providerSettings });
const secondProvider = providerKeys
    .extend({ package: text, settings: providerSettings })
    .transform(({ package: npm, settings: options, ...rest }) => ({ ...rest, ...(npm && { npm }), options }));
const firstPlugin = zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()], zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J()).transform(([name]) => name)]);
const secondPlugin = zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([
    zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ package: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }).transform((each) => each.package),
]);
const reference = zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([
    zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().transform((name) => (/^[./~]/.test(name) ? { path: name } : {})),
    zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ path: text }),
]);
const configFile = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    formatter: zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J().optional(),
    lsp: zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J().optional(),
    shell: text,
    model,
    default_agent: text,
    instructions: texts,
    plugin: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(firstPlugin).catch([]),
    plugins: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(secondPlugin.catch('')).catch([]),
    skills: zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()), zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ paths: texts, urls: texts }).transform(Object.values)])
        .catch([]),
    mcp: servers,
    agent: mapOf(firstAgent),
    agents: mapOf(definitionKeys),
    provider: mapOf(firstProvider),
    providers: mapOf(secondProvider),
    reference: mapOf(reference),
    references: mapOf(reference),
})
    .transform(({ plugin, plugins, skills, agent, agents, provider, providers, reference, ...rest }) => ({
    ...rest,
    /** Packages and paths. The two keys look for a folder's entry file in different ways. */
    plugins: [
        ...plugin.map((name) => ({ name, key: 'plugin' })),
        // `-id` switches one off.
        ...plugins.filter((name) => /^[^-]/.test(name)).map((name) => ({ name, key: 'plugins' })),
    ],
    /** Paths and URLs. */
    skills: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).parse(skills.flat()),
    agents: { ...agent, ...agents },
    providers: { ...provider, ...providers },
    /** One with no path is a repository. */
    references: Object.values({ ...reference, ...rest.references }),
}));
function readConfigShape(text) {
    return configFile.parse(map.parse((0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parse)(text)));
}


/***/ }),

/***/ 9186:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ brokenLineOf),
/* harmony export */   DU: () => (/* binding */ frontMatterEntries),
/* harmony export */   vQ: () => (/* binding */ splitFrontMatter),
/* harmony export */   v_: () => (/* binding */ frontMatterValues)
/* harmony export */ });
/* harmony import */ var _input_written_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(681);
/* harmony import */ var _input_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8606);


/** `block` is the front matter with its fences. It is empty for a file that has none. */
function splitFrontMatter(whole) {
    const [block = '', frontMatter = ''] = /^---[ \t]*\r?\n([\s\S]*?)\r?\n---/.exec(whole) ?? [];
    return { block, frontMatter };
}
/** With the lines that they have in the file. OpenCode forgives a description that is not valid YAML, and so does this. */
function frontMatterEntries(frontMatter) {
    const entriesOf = (text, linesAbove) => {
        const [document] = (0,_input_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDocuments */ .eV)('\n'.repeat(linesAbove) + text, () => { });
        return document?.kind === 'map' ? document.entries : [];
    };
    const whole = entriesOf(frontMatter, 1);
    if (whole.length > 0)
        return whole;
    let linesAbove = 1;
    return frontMatter.split(/\n(?=["']?[\w-]+["']? *:)/).flatMap((part) => {
        const entries = entriesOf(`${part}\n`, linesAbove);
        linesAbove += part.split('\n').length;
        return entries;
    });
}
/** Where the YAML is broken even for OpenCode, which forgives a colon in a plain value at the top. */
function brokenLineOf(frontMatter) {
    const faultIn = (text) => {
        const lines = [];
        (0,_input_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDocuments */ .eV)(`\n${text}\n`, (line) => lines.push(line));
        return lines[0];
    };
    return faultIn(frontMatter) && faultIn(frontMatter.replace(/^(\w+ *:) *[^"'\s].*:.*/gm, '$1 text'));
}
function frontMatterValues(frontMatter) {
    return Object.fromEntries(frontMatterEntries(frontMatter).map(({ key, value }) => [key, (0,_input_written_js__WEBPACK_IMPORTED_MODULE_0__/* .plainValue */ ._y)(value)]));
}


/***/ }),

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

/***/ 4834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hw: () => (/* binding */ secondPluginAt),
/* harmony export */   Up: () => (/* binding */ pluginsIn),
/* harmony export */   jw: () => (/* binding */ providedPackages),
/* harmony export */   tc: () => (/* binding */ BUILT_IN_PACKAGES),
/* harmony export */   uj: () => (/* binding */ secondEntryOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3382);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6454);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9356);





// Which major version a plugin is written for, read from its source without running it.
/** Version 2 has these in its binary, and installs nothing. */
const BUILT_IN_PACKAGES = ['@opencode/plugin', 'effect'];
/** Comments, texts and patterns, any of which may hold brackets or look like code. */
const LITERAL = /\/\/.*|\/\*[\s\S]*?\*\/|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|`[^`\\]*(?:\\[\s\S][^`\\]*)*`|(?<=[(,=:!&|?] ?)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//g;
const OBJECT = /^(?:(?:[\w$]+\.)*(?:define\w*|freeze)\s*(?:<[^(]*>)?\(\s*)?\{/;
const FUNCTION = /^(?:async\b|function\b|\(|[\w$]+\s*=>)/;
const MAX_STEPS = 8;
/** Version 2 loads a default export with an `id` and a `setup` or an `effect`. Undefined for any other file. */
function secondPluginAt(entry) {
    const found = (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(entry)?.isFile() ? definitionOf((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(entry), 'default', MAX_STEPS) : undefined;
    if (!found || FUNCTION.test(found.code.slice(found.at)))
        return undefined;
    const { file, code, at } = found;
    const keys = keysOf(code.slice(at));
    const has = (names, text) => new RegExp(`[{,]\\s*(?:async\\s+)?["']?(?:${names})["']?\\s*[(:,}]`).test(text);
    const isSecond = keys !== undefined && has('setup|effect', keys);
    // What a call makes, or what is spread in, cannot be followed. The rest of the file then has to tell.
    const isPlain = keys !== undefined && !keys.includes('...');
    if (!isSecond && (isPlain || !/["']@opencode\/plugin[/"']/.test(code)))
        return undefined;
    const servesBoth = isPlain
        ? has('server', keys)
        : has('server', code) || code.includes('@opencode-ai/plugin');
    return { file, line: code.slice(0, at).split('\n').length, servesBoth };
}
/** Follows an export, through variables and other files, to where its value is written. */
function definitionOf(file, exported, steps) {
    // Only names and paths stay of the literals. Everything keeps its line.
    const code = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8').replace(LITERAL, (literal) => /^["'][\w@./-]*["']$/.test(literal) ? literal : literal.replace(/[^\n]+/g, ' '));
    const elsewhere = (path, name) => {
        const target = path.startsWith('.') && steps > 0 && (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleAt */ .cv)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), path));
        return target ? definitionOf(target, name, steps - 1) : undefined;
    };
    const after = (pattern) => {
        const match = new RegExp(pattern).exec(code);
        return match ? match.index + match[0].length : undefined;
    };
    const ofName = (name, left) => {
        const word = name.replaceAll('$', '\\$');
        const imported = listed(code, 'import', name);
        const [, byDefault] = new RegExp(`\\bimport\\s+${word}\\b[^"']*["']([^"']*)`).exec(code) ?? [];
        if (imported?.from)
            return elsewhere(imported.from, imported.name);
        if (byDefault)
            return elsewhere(byDefault, 'default');
        const declared = after(`\\b(?:const|let|var)\\s+${word}\\s*(?::[^=]+)?=\\s*`);
        return valueAt(declared ?? after(`[,;]\\s*${word}=`), left - 1);
    };
    const valueAt = (at, left) => {
        if (at === undefined || left === 0)
            return undefined;
        const [, name] = /^([\w$]+)(?:[ \t]*(?:[;\r\n]|$)|\s+(?:satisfies|as)\b)/.exec(code.slice(at)) ?? [];
        return name ? ofName(name, left) : { file, code, at };
    };
    const inList = listed(code, 'export', exported);
    if (inList)
        return inList.from ? elsewhere(inList.from, inList.name) : ofName(inList.name, MAX_STEPS);
    return exported === 'default'
        ? valueAt(after('\\bexport\\s+default\\b\\s*|\\b(?:module\\.exports|exports\\.default)\\s*=\\s*'), MAX_STEPS)
        : ofName(exported, MAX_STEPS);
}
/** What stands behind `known` in a list such as `export { name as known } from "path"`. */
function listed(code, verb, known) {
    const lists = code.matchAll(new RegExp(`\\b${verb}\\s*\\{([^{}]*)\\}(?:\\s*from\\s*["']([^"']*))?`, 'g'));
    for (const [, names = '', from] of lists)
        for (const [name = '', alias = name] of names.split(',').map((item) => item.trim().split(/\s+as\s+/)))
            if (alias === known)
                return { name, ...(from && { from }) };
    return undefined;
}
/** The object that the code starts with, without what is nested in it. */
function keysOf(code) {
    const [start] = OBJECT.exec(code) ?? [];
    if (!start)
        return undefined;
    let keys = '{';
    let depth = 1;
    for (let at = start.length; at < code.length && depth > 0; at++) {
        const character = code.charAt(at);
        if (depth === 1)
            keys += character;
        if ('{(['.includes(character))
            depth++;
        if ('})]'.includes(character))
            depth--;
    }
    return keys;
}
/** The file that version 2 loads for a plugin's folder. It goes by `exports` and by these names, not by `main`. */
function secondEntryOf(path) {
    if (!(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(path)?.isDirectory())
        return path;
    const { name, exports } = (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .readManifest */ .WI)(path) ?? {};
    const named = name ? (exports?.server ?? exports?.main) : undefined;
    if (named)
        return (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleAt */ .cv)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path, named)) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path, named);
    return (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleAt */ .cv)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'server')) ?? (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleAt */ .cv)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'index')) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'index.js');
}
/** The entry files in a config folder. Only version 2 looks into folders, so one with other code is no plugin. */
function pluginsIn(folder) {
    const folders = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_4__/* .globSync */ .AZ)('plugin{,s}/*', { cwd: folder, absolute: true, dot: true, onlyDirectories: true });
    return [...(0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .programsIn */ .TS)(folder, 'plugin'), ...folders.sort().map(secondEntryOf).filter(secondPluginAt)];
}
/** What OpenCode gives these programs to import, with nothing installed by their owner. */
function providedPackages(entries) {
    const needsSecond = entries.some((entry) => secondPluginAt(entry)?.servesBoth === false);
    return needsSecond ? BUILT_IN_PACKAGES : _programs_js__WEBPACK_IMPORTED_MODULE_3__/* .PROVIDED_PACKAGES */ .wU;
}


/***/ }),

/***/ 321:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ pluginsMayPrompt),
/* harmony export */   M: () => (/* binding */ listedPlugins)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6454);
/* harmony import */ var _plugin_versions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4834);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9356);





const REACHES_OPENCODE = /client|serverUrl/i;
const STARTS_TURNS = /prompt|\.(?:command|shell|summarize)\s*\(|serverUrl|\bclient\s*\[/i;
/** Version 2 gives a plugin no client, but a `session` that has hooks and these verbs. */
const REACHES_SESSION = /\bsession\b(?!\s*\.hook\b)/;
const SESSION_VERBS = /prompt|synthetic|\b(?:command|compact)\b|\bsession\s*\[/i;
const IMPORTS = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`]+)|\b(?:import|require)\s*\(/g;
const HARMLESS_IMPORT = /^(?:node:.*|bun|zod|effect|@opencode-ai\/.*|@opencode\/plugin(?:\/.*)?|fs(?:\/promises)?|path|os|url|util|crypto|child_process)$/;
/** Those that a config file in `folder` names, with absolute paths. */
function listedPlugins({ plugins }, folder) {
    return plugins.map((plugin) => {
        if (!/^(\.|\/|file:)/.test(plugin.name))
            return plugin;
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, plugin.name.replace(/^file:\/\//, ''));
        return { ...plugin, path, entry: plugin.key === 'plugin' ? (0,_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .entryOf */ .Ms)(path) : (0,_plugin_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .secondEntryOf */ .uj)(path) };
    });
}
/** Whether a plugin may prompt the agent by itself. Each is a file or a package's name. In doubt it may. */
function pluginsMayPrompt(plugins) {
    return plugins.some((plugin) => {
        if (!(0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(plugin)?.isFile())
            return true;
        const source = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(plugin, 'utf8').replace(_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMENT_LINES */ .CL, '');
        return ((REACHES_OPENCODE.test(source) && STARTS_TURNS.test(source)) ||
            (REACHES_SESSION.test(source) && SESSION_VERBS.test(source) && (0,_plugin_versions_js__WEBPACK_IMPORTED_MODULE_3__/* .secondPluginAt */ .Hw)(plugin) !== undefined) ||
            [...source.matchAll(IMPORTS)].some(([, name = '']) => !HARMLESS_IMPORT.test(name)));
    });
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

/***/ 1140:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bt: () => (/* binding */ tellingCommandKeys),
/* harmony export */   EH: () => (/* binding */ tellingConfigKeys),
/* harmony export */   Z5: () => (/* binding */ tellingAgentKeys),
/* harmony export */   n_: () => (/* binding */ secondKeyIn)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5491);

const anyMap = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J());
const mapIn = (value) => anyMap.safeParse(value).data ?? {};
const holds = (value, keys) => keys.some((key) => key in mapIn(value));
const mapWith = (...keys) => anyMap.refine((value) => holds(value, keys));
const hasOne = (entry, entries) => entries.some((each) => entry.safeParse(each).success);
const listOf = (entry) => zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()).refine((items) => hasOne(entry, items));
const mapOf = (entry) => anyMap.refine((map) => hasOne(entry, Object.values(map)));
/** A map of entries of which one has a key of version 2's, or none of version 1's. */
const section = (second, first) => mapOf(anyMap.refine((entry) => holds(entry, second) || !holds(entry, first)));
const rules = listOf(mapWith('action', 'resource', 'effect'));
const model = zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().regex(/^[^/#]+\/[^#]+#[^#]+$/), mapWith('providerID')]);
const flagOrMap = zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), anyMap]);
const AGENT = { permissions: rules, disabled: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(true), request: mapWith('headers', 'body'), model };
const COMMAND = { subagent: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), model };
const FIRST_AGENT_KEYS = ['prompt', 'permission', 'tools', 'disable', 'temperature', 'top_p', 'options'];
const CONFIG = {
    // Version 1 refuses even an empty one.
    permissions: zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([]), rules]),
    policies: rules,
    agents: section(['permissions', 'system', 'disabled', 'request'], FIRST_AGENT_KEYS),
    commands: mapOf(mapWith('template')),
    providers: section(['package', 'settings'], ['npm', 'api', 'options']),
    plugins: listOf(zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), mapWith('package')])),
    skills: listOf(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    model,
    snapshots: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    update: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['disable', 'notify', 'auto']),
    timezone: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    media: mapWith('image'),
    websearch: zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(false), mapWith('provider')]),
    worktree: mapWith('directory'),
    warming: flagOrMap,
    'mcp.servers': mapOf(zod__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ type: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['local', 'remote']) })),
    'mcp.timeout': mapWith('startup', 'catalog', 'execution'),
    'compaction.keep': mapWith('tokens'),
    'compaction.buffer': zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()]),
    'experimental.portable_shell_scanner': zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    'experimental.todo': zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    'experimental.background_compaction': zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    'experimental.media_blob': zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    'experimental.image_generate': flagOrMap,
    'experimental.schedules': zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    'experimental.artifacts': zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    'experimental.subagent_depth': zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    'experimental.location_idle_timeout': zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(false)]),
};
function signsIn(values, shapes) {
    return Object.entries(shapes).flatMap(([name, shape]) => {
        const path = name.split('.');
        const value = path.reduce((outer, key) => mapIn(outer)[key], values);
        return value !== undefined && shape.safeParse(value).success ? [path] : [];
    });
}
const saysSomething = (value) => typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : value !== undefined;
const AS_RULES = '"permissions", as a list of { action, resource, effect }';
/** Version 2 follows its own names under `permission` too. Version 1 has no such tool, unless the project adds one. */
function secondNamesIn(owner, place) {
    return ['permission', 'tools'].flatMap((key) => {
        const written = mapIn(mapIn(owner)[key]);
        return Object.entries({ shell: 'bash', subagent: 'task' })
            .filter(([second, first]) => /deny|ask|false/.test(JSON.stringify(written[second] ?? '')) && !(first in written))
            .map(([second, first]) => ({
            path: [...place, key, second],
            only: 1,
            cure: `Write "${first}", or set \`opencode-version: 2\`.`,
        }));
    });
}
function tellingConfigKeys(written) {
    const config = mapIn(written);
    const within = (name, keys) => Object.entries(mapIn(config[name])).flatMap(([owner, entry]) => keys.flatMap((key) => (saysSomething(mapIn(entry)[key]) ? [[name, owner, key]] : [])));
    return {
        signs: [...signsIn(config, CONFIG), ...within('mcp', ['codemode'])],
        ignored: [
            ...secondNamesIn(config, []),
            ...Object.entries(mapIn(config.agent)).flatMap(([name, agent]) => secondNamesIn(agent, ['agent', name])),
            ...within('agents', ['permission', 'tools']).map((path) => ({
                path,
                cure: `Move the agent to "agent", or write ${AS_RULES}.`,
            })),
            // Version 1 refuses the file.
            ...within('agent', ['permissions']).map((path) => ({
                path,
                only: 2,
                cure: 'Move the agent to "agents", or write "permission".',
            })),
        ],
    };
}
function tellingCommandKeys(values) {
    return { signs: signsIn(values, COMMAND), ignored: [] };
}
/** With such a key in an agent's front matter, version 2 reads none of version 1's. */
function secondKeyIn(values) {
    return ['permissions', 'request', 'system', 'disabled'].find((key) => key in values);
}
function tellingAgentKeys(values) {
    const isSlip = saysSomething(values.permissions) && !rules.safeParse(values.permissions).success;
    const second = secondKeyIn(values);
    const dropped = second ? ['permission', 'tools'].filter((key) => saysSomething(values[key])) : [];
    return {
        signs: signsIn(values, AGENT),
        ignored: [
            ...secondNamesIn(values, []),
            ...(isSlip
                ? [{ path: ['permissions'], cure: `Write "permission", or for OpenCode 2 ${AS_RULES}.` }]
                : []),
            ...dropped.map((key) => ({
                path: [key],
                only: 2,
                cure: `Beside "${second}", all rules must stand under ${AS_RULES}.`,
            })),
        ],
    };
}


/***/ }),

/***/ 8647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ readSpelling),
/* harmony export */   b: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9547);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3382);
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6454);
/* harmony import */ var _input_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7683);
/* harmony import */ var _input_written_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(681);
/* harmony import */ var _config_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7313);
/* harmony import */ var _config_shape_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6887);
/* harmony import */ var _front_matter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9186);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8631);
/* harmony import */ var _plugin_versions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4834);
/* harmony import */ var _plugins_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(321);
/* harmony import */ var _spelling_keys_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1140);













/** Spares most files the YAML parser. */
const MAY_TELL = /permissions|disabled|request|system|(?:shell|subagent)["']?\s*:|providerID|model["']?\s*:.*#/;
/** Reads the files that OpenCode would load. `given` is the text of `OPENCODE_CONFIG_CONTENT`. */
function readSpelling(layout, given = '') {
    const { project } = layout;
    const named = (path) => (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(project, path);
    const configs = [
        ...(0,_config_files_js__WEBPACK_IMPORTED_MODULE_5__/* .configFilesOf */ .d3)(layout).map(({ path }) => ({
            file: named(path),
            folder: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path),
            text: (0,_input_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(path),
        })),
        ...(given ? [{ file: 'OPENCODE_CONFIG_CONTENT', folder: project, text: given }] : []),
    ];
    const folders = (0,_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .configFolders */ .kj)(layout).filter((folder) => (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(folder));
    const definitions = (patterns, telling) => folders
        .flatMap((cwd) => (0,tinyglobby__WEBPACK_IMPORTED_MODULE_12__/* .globSync */ .AZ)(patterns, { cwd, absolute: true, dot: true }).sort())
        .flatMap((path) => inFrontMatter(named(path), textOf(path), telling));
    const files = [
        ...configs.map(({ file, text }) => inConfig(file, text)),
        ...definitions(['agent{,s}/**/*.md', 'mode{,s}/*.md'], _spelling_keys_js__WEBPACK_IMPORTED_MODULE_11__/* .tellingAgentKeys */ .Z5),
        ...definitions(['command{,s}/**/*.md'], _spelling_keys_js__WEBPACK_IMPORTED_MODULE_11__/* .tellingCommandKeys */ .Bt),
    ];
    const entries = [
        ...configs.flatMap(({ text, folder }) => 
        // Those under `plugins` are a sign as it is.
        (0,_plugins_js__WEBPACK_IMPORTED_MODULE_10__/* .listedPlugins */ .M)((0,_config_shape_js__WEBPACK_IMPORTED_MODULE_6__/* .readConfigShape */ .R)(text), folder).flatMap(({ key, entry }) => (key === 'plugin' && entry) || [])),
        ...folders.flatMap(_plugin_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .pluginsIn */ .Up),
        ...layout.plugins,
    ];
    const plugins = [...new Set(entries)].flatMap((entry) => {
        const plugin = (0,_plugin_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .secondPluginAt */ .Hw)(entry);
        if (!plugin || plugin.servesBoth)
            return [];
        return {
            file: named(plugin.file),
            line: plugin.line,
            subject: 'A plugin with "setup" or "effect" and no "server"',
        };
    });
    return {
        signs: [...files.flatMap(({ signs }) => signs), ...plugins],
        ignored: files.flatMap(({ ignored }) => ignored),
    };
}
/** OpenCode passes over a file that it cannot read. */
function textOf(path) {
    try {
        return (0,_input_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(path);
    }
    catch {
        return '';
    }
}
function inConfig(file, text) {
    return placed((0,_spelling_keys_js__WEBPACK_IMPORTED_MODULE_11__/* .tellingConfigKeys */ .EH)((0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parse)(text)), file, (path) => {
        const root = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parseTree)(text);
        const property = root && (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.findNodeAtLocation)(root, path)?.parent;
        return text.slice(0, property?.offset ?? 0).split('\n').length;
    });
}
function inFrontMatter(file, text, telling) {
    const { frontMatter } = (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_7__/* .splitFrontMatter */ .vQ)(text);
    if (!MAY_TELL.test(frontMatter))
        return [];
    const entries = (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_7__/* .frontMatterEntries */ .DU)(frontMatter);
    const values = Object.fromEntries(entries.map(({ key, value }) => [key, (0,_input_written_js__WEBPACK_IMPORTED_MODULE_4__/* .plainValue */ ._y)(value)]));
    return [placed(telling(values), file, ([name]) => entries.find(({ key }) => key === name)?.line ?? 1)];
}
function placed({ signs, ignored }, file, lineOf) {
    const place = (path) => ({ file, line: lineOf(path), subject: `"${path.join('.')}"` });
    // Both versions have these keys, so it is the value that tells.
    const values = { model: ' with a variant or as a map', skills: ' as a list' };
    return {
        signs: signs
            .map((path) => ({ ...place(path), subject: place(path).subject + (values[path.join('.')] ?? '') }))
            .sort((a, b) => a.line - b.line),
        ignored: ignored.map(({ path, ...rest }) => ({ ...place(path), ...rest })),
    };
}


/***/ }),

/***/ 5303:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   asLoaded: () => (/* binding */ asLoaded),
/* harmony export */   ignoredRulesOf: () => (/* binding */ ignoredRulesOf),
/* harmony export */   installFor: () => (/* binding */ installFor),
/* harmony export */   requireFirstSpelling: () => (/* binding */ requireFirstSpelling),
/* harmony export */   versionProblems: () => (/* binding */ versionProblems)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2765);
/* harmony import */ var _install_install_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(994);
/* harmony import */ var _install_releases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2897);
/* harmony import */ var _project_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8631);
/* harmony import */ var _project_spelling_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8647);





// Version 1 ignores much of version 2's spelling without a word, rules included, so it never gets such a project.
const MAX_SIGNS = 5;
/** Installs the version that the settings name, else the one that the project is written for. */
async function installFor(layout, request) {
    const spelling = (0,_project_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .readSpelling */ .V)(layout, request.environment.OPENCODE_CONFIG_CONTENT);
    refuse(versionConflicts(spelling, request));
    const installation = await (0,_install_install_js__WEBPACK_IMPORTED_MODULE_1__/* .install */ .a)({ ...request, preferred: spelling.signs.length > 0 ? 2 : 1 });
    const { major } = installation;
    if (major === 1)
        refuse(conflicts(spelling, 'opencode-path names OpenCode 1. Name a binary of version 2, or leave the setting out.'));
    const ignored = ignoredRulesOf(spelling, major);
    if (major === 2)
        refuse(ignored);
    return { installation, ignoredRules: ignored.map(_input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .formatProblem */ .Vw) };
}
/** Rules under a key that this version does not read. */
function ignoredRulesOf({ ignored }, major) {
    return ignored
        .filter(({ only = major }) => only === major)
        .map(({ file, line, subject, cure }) => ({
        file,
        line,
        message: `OpenCode ${major} ignores the rules under ${subject}. ${cure}`,
    }));
}
/** What `installFor` would refuse, as far as that is known with nothing installed or started. */
function versionProblems(layout, choice) {
    return versionConflicts((0,_project_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .readSpelling */ .V)(layout, process.env.OPENCODE_CONFIG_CONTENT), choice);
}
/** For a workspace that version 1 is about to load. A case's fixtures, files or setup may have added to the project. */
function requireFirstSpelling(directory) {
    refuse(conflicts((0,_project_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .readSpelling */ .V)((0,_project_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .workspaceLayout */ .ol)(directory)), "this run uses OpenCode 1. A case's fixtures, files and setup do not choose the version: set `opencode-version: 2`."));
}
/** By the names that they will have in a run. On version 2 a skill with no `name` has its folder's. */
function asLoaded(definitions, layout, version) {
    const isSecond = !(0,_install_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .majorsOf */ .kK)(version).includes(1) || (0,_project_spelling_js__WEBPACK_IMPORTED_MODULE_4__/* .readSpelling */ .V)(layout).signs.length > 0;
    if (!isSecond)
        return definitions;
    return definitions.map((each) => each.kind === 'skill'
        ? { ...each, keys: { ...each.keys, name: each.name } }
        : { ...each, name: each.pathName });
}
function versionConflicts(spelling, { version, path }) {
    if (path || (0,_install_releases_js__WEBPACK_IMPORTED_MODULE_2__/* .majorsOf */ .kK)(version).includes(2))
        return [];
    return conflicts(spelling, `opencode-version is ${version}. Set it to 2, or leave it out.`);
}
function conflicts({ signs }, cause) {
    return signs.slice(0, MAX_SIGNS).map(({ file, line, subject }) => ({
        file,
        line,
        message: `${subject} is OpenCode 2's spelling, but ${cause}`,
    }));
}
function refuse(problems) {
    if (problems.length > 0)
        throw new _input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(problems);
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

/***/ 1479:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ canMake)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);

/** Makes the folder if it is missing. True when files can then be written in it. */
function canMake(folder) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(folder, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
        return true;
    }
    catch {
        return false;
    }
}


/***/ })

};
