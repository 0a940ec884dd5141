export const id = 35;
export const ids = [35];
export const modules = {

/***/ 1035:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run_run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
// EXTERNAL MODULE: ./build/src/input/text.js
var input_text = __webpack_require__(7683);
// EXTERNAL MODULE: ./build/src/opencode/model-name.js
var model_name = __webpack_require__(7936);
// EXTERNAL MODULE: ./build/src/opencode/project/config.js + 2 modules
var project_config = __webpack_require__(3433);
// EXTERNAL MODULE: ./build/src/opencode/project/config-files.js
var config_files = __webpack_require__(7313);
// EXTERNAL MODULE: ./build/src/opencode/project/layout.js
var project_layout = __webpack_require__(8631);
;// CONCATENATED MODULE: ./build/src/opencode/project/catalog-need.js









const describedProvider = schemas/* object */.Ikc({
    npm: schemas/* string */.YjP(),
    options: schemas/* object */.Ikc({ baseURL: schemas/* string */.YjP() }),
    models: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()),
    // It names the catalog's provider that this one takes after.
    canonical: schemas/* undefined */.Vxk().optional(),
});
const describedModel = schemas/* object */.Ikc({
    cost: schemas/* union */.KCZ([schemas/* object */.Ikc({}), schemas/* array */.YOg(schemas/* object */.Ikc({})).min(1)]),
    limit: schemas/* object */.Ikc({}),
});
/**
 * OpenCode converts its catalog of several thousand models anew for every directory, which is most of what
 * loading one costs. It is not needed when the project itself describes every model that can be called.
 * Any doubt keeps it. `helpers` are the judge's and the simulated user's models.
 */
function needsCatalog(layout, uses, helpers) {
    const real = uses.filter(({ model }) => model !== model_name/* SCRIPTED */.xN);
    const named = helpers.filter((model) => model !== model_name/* SCRIPTED */.xN);
    if (real.length + named.length === 0)
        return false;
    const config = (0,project_config/* readProjectConfig */.Q)(layout);
    if (config.runsPrograms || process.env.OPENCODE_CONFIG_CONTENT || uses.some(bringsConfig))
        return true;
    const isDescribed = (name) => {
        const { providerID, modelID } = (0,model_name/* modelId */.ZR)(name ?? '');
        const provider = describedProvider.safeParse(config.providerEntries[providerID]).data;
        return describedModel.safeParse(provider?.models[modelID]).success;
    };
    const chosen = real.map(({ model }) => model ?? config.model);
    return ![...new Set([...chosen, ...named, ...modelsNamedIn(layout)])].every(isDescribed);
}
function bringsConfig({ fixtures, files }) {
    return (Object.keys(files).some((path) => path.includes('opencode')) ||
        (fixtures !== undefined &&
            [...config_files/* CONFIG_FILES */.n0, '.opencode'].some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(fixtures, name)))));
}
/** Read by pattern, since a match too many only keeps the catalog. */
function modelsNamedIn(layout) {
    const definitions = (0,project_layout/* configFolders */.kj)(layout).flatMap((cwd) => (0,dist/* globSync */.AZ)('{agent,command,mode}{,s}/**/*.md', { cwd, dot: true, absolute: true }));
    return [...(0,config_files/* configFilesOf */.d3)(layout).map(({ path }) => path), ...definitions].flatMap((path) => [...(0,input_text/* readText */.yR)(path).matchAll(/model["']?\s*:\s*["']?([^\s"',#]*)/g)].map(([, name = '']) => name));
}

// EXTERNAL MODULE: ./build/src/results/folder.js
var results_folder = __webpack_require__(3062);
// EXTERNAL MODULE: ./build/src/results/store.js + 2 modules
var store = __webpack_require__(7434);
;// CONCATENATED MODULE: ./build/src/results/log-file.js





/** Of the earlier parts of a resumed run. */
const EARLIER_ROOM = 200_000;
/** A run that stopped before any result, and left OpenCode's log. */
class LoggedFailure extends problem/* InputError */.dz {
    logFile;
    constructor({ message, problems }, logFile) {
        super(problems);
        this.logFile = logFile;
        this.message = `${message}\nOpenCode's log is in ${logFile}.`;
    }
}
/** Saves OpenCode's redacted log, and returns where. No verdict or error depends on it, so it never throws. */
function saveLog(folder, log, { resume }) {
    const path = (0,external_node_path_.join)(folder, results_folder/* LOG_FILE */.UP);
    const own = (0,results_folder/* ownLogFile */.L9)(folder);
    if (log === '' || (!own && (0,external_node_fs_.existsSync)(path)))
        return undefined;
    try {
        const earlier = resume && own ? (0,external_node_fs_.readFileSync)(own, 'utf8').slice(results_folder/* LOG_HEADING */.sN.length) : '';
        (0,store/* writeResultFile */.tH)(folder, results_folder/* LOG_FILE */.UP, `${results_folder/* LOG_HEADING */.sN}${earlier.slice(-EARLIER_ROOM)}${log}\n`);
        return path;
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./build/src/results/notices.js
var results_notices = __webpack_require__(5481);
// EXTERNAL MODULE: ./build/src/run/credential-files.js
var credential_files = __webpack_require__(1252);
// EXTERNAL MODULE: ./build/src/run/ending.js + 1 modules
var run_ending = __webpack_require__(9080);
// EXTERNAL MODULE: ./build/src/run/header.js
var run_header = __webpack_require__(4962);
// EXTERNAL MODULE: ./build/src/run/layout.js
var run_layout = __webpack_require__(7821);
// EXTERNAL MODULE: ./build/src/process/abort.js
var abort = __webpack_require__(7533);
// EXTERNAL MODULE: ./build/src/workspace/checkout.js
var workspace_checkout = __webpack_require__(2631);
// EXTERNAL MODULE: ./build/src/input/paths.js
var input_paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/process/program.js
var program = __webpack_require__(7907);
// EXTERNAL MODULE: ./build/src/process/search-path.js
var search_path = __webpack_require__(9883);
;// CONCATENATED MODULE: ./build/src/workspace/copy.js





/** Copies one file or link, or makes one folder. `writable` is for a checkout that is read-only. */
function copyEntry(from, to, writable = false) {
    const stats = (0,external_node_fs_.lstatSync)(from);
    if (stats.isSymbolicLink())
        (0,external_node_fs_.symlinkSync)((0,external_node_fs_.readlinkSync)(from), to);
    else if (stats.isDirectory()) {
        (0,external_node_fs_.mkdirSync)(to, { recursive: true });
        (0,external_node_fs_.chmodSync)(to, stats.mode | 0o700);
    }
    else if (stats.isFile()) {
        (0,external_node_fs_.copyFileSync)(from, to, external_node_fs_.constants.COPYFILE_FICLONE);
        if (writable && !(stats.mode & 0o200))
            (0,external_node_fs_.chmodSync)(to, stats.mode | 0o200);
        (0,external_node_fs_.utimesSync)(to, stats.atime, stats.mtime);
    }
}
/** Copies what the folder holds, sharing blocks where the file system can. */
async function copyContents(from, to) {
    (0,external_node_fs_.mkdirSync)(to, { recursive: true });
    await run(['cp', '-RPp', `${from}/.`, to]);
}
/** For a folder of the user's, which may be read-only or, as in a container, someone else's. */
async function copyAsOwn(from, to) {
    await copyContents(from, to);
    const own = process.getuid?.();
    if ((0,external_node_fs_.lstatSync)(to).uid !== own)
        await run(['chown', '-hR', `${own}`, to]);
    if (isReadOnly(from))
        await run(['chmod', '-R', 'u+w', to]);
}
function isReadOnly(path) {
    return !((0,external_node_fs_.lstatSync)(path).mode & 0o200);
}
async function run(command) {
    (0,search_path/* requireProgram */.qi)(`${command[0]}`, 'coreutils');
    const { exitCode, stderr } = await (0,program/* runProgram */.m)({
        command,
        cwd: '/',
        env: { PATH: process.env.PATH ?? '' },
        timeoutMs: 1_800_000,
        maxOutputBytes: 1000,
    });
    if (exitCode !== 0)
        throw new problem/* InputError */.dz(`A workspace could not be copied: ${stderr.trim()}\nCheck that this user can read those files, and that the disk has room.`);
}
/** Removes a tree even when the agent took away the permission to. */
function removeTree(path) {
    try {
        (0,external_node_fs_.rmSync)(path, { recursive: true, force: true });
    }
    catch {
        unlock(path);
        (0,external_node_fs_.rmSync)(path, { recursive: true, force: true });
    }
}
function emptyFolder(folder, except = []) {
    (0,external_node_fs_.chmodSync)(folder, 0o755);
    for (const name of (0,external_node_fs_.readdirSync)(folder, { encoding: 'buffer' })) {
        const path = (0,external_node_path_.join)(folder, name.toString());
        if (except.includes(path))
            continue;
        if (Buffer.from(name.toString()).equals(name))
            removeTree(path);
        else
            (0,external_node_fs_.rmSync)(Buffer.concat([Buffer.from(`${folder}/`), name]), { recursive: true });
    }
}
function unlock(path) {
    if (!(0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })?.isDirectory())
        return;
    (0,external_node_fs_.chmodSync)(path, 0o700);
    for (const name of (0,external_node_fs_.readdirSync)(path))
        unlock((0,external_node_path_.join)(path, name));
}

// EXTERNAL MODULE: ./build/src/workspace/file-content.js
var file_content = __webpack_require__(6485);
;// CONCATENATED MODULE: ./build/src/workspace/cache-layers.js





/**
 * Lays `upper` over each real cache, at `view`. A file system that cannot hold an upper layer, such as a
 * container's, gives way to memory. Where that fails too, `view` stays an empty folder.
 */
const MOUNT_LAYERS = `lay() { mount -n -t overlay -o "userxattr,lowerdir=$lower,upperdir=$1/upper,workdir=$1/work" overlay view && echo "$$ $1" >laid; }
for folder in */; do
  [ -e "$folder/real" ] && cd "$folder" || continue
  lower=real
  for layer in cover start; do [ -e $layer ] && lower=$layer:$lower; done
  lay . || { mount -n -t tmpfs tmpfs work && mkdir work/upper work/work && lay work; }
  cd ..
done 2>/dev/null`;
/** What one trial writes to the machine's package caches. The caches themselves are only read. */
class CacheLayers {
    folder;
    owner;
    caches;
    withheld;
    start;
    /** `owner` is the workspace's folder. */
    constructor(folder, view, owner = '') {
        this.folder = folder;
        this.owner = owner;
        this.caches = view?.caches ?? [];
        this.withheld = view?.withheld ?? [];
    }
    /** Each folder that the sandbox shows, with the path at which it does. */
    get views() {
        const views = this.caches.map((cache, position) => [
            this.part(position, 'view'),
            cache,
        ]);
        const maker = this.start && (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.start, 'owner'), 'utf8');
        // What a set-up installs, as in `~/.local/bin`, names the workspace in which it ran.
        return maker && maker !== this.owner ? [...views, [this.owner, maker]] : views;
    }
    get areLaid() {
        return this.caches.every((_, position) => (0,external_node_fs_.existsSync)(this.part(position, 'laid')));
    }
    /** The folders with what the trial and its set-up wrote. */
    get written() {
        return this.caches.flatMap((_, position) => this.writtenOver(position));
    }
    /** Where a path in a cache lies for a process outside the sandbox. */
    locate(path) {
        const position = this.caches.findIndex((cache) => (0,input_paths/* isInside */.FK)(cache, path));
        if (position < 0)
            return path;
        const inCache = (0,external_node_path_.relative)(`${this.caches[position]}`, path);
        const own = this.writtenOver(position).map((layer) => (0,external_node_path_.join)(layer, inCache));
        return own.find((each) => (0,file_content/* entryAt */._f)(each) && !((0,file_content/* entryAt */._f)(each)?.isDirectory() && (0,file_content/* entryAt */._f)(path))) ?? path;
    }
    /** Forgets all writes but those that were saved in `start`. */
    renew(start) {
        this.start = start && (0,external_node_fs_.existsSync)(start) ? start : undefined;
        removeTree(this.folder);
        (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true });
        for (const [position, cache] of this.caches.entries()) {
            for (const name of ['upper', 'work', 'view'])
                (0,external_node_fs_.mkdirSync)(this.part(position, name), { recursive: true });
            // Links, since mount options cannot hold every path.
            (0,external_node_fs_.symlinkSync)(cache, this.part(position, 'real'));
            (0,external_node_fs_.symlinkSync)(this.coverOf(position, cache), this.part(position, 'cover'));
            if (!this.start)
                continue;
            (0,external_node_fs_.symlinkSync)((0,external_node_path_.join)(this.start, `${position}`), this.part(position, 'start'));
            copyTree((0,external_node_path_.join)(this.start, `${position}.plain`), this.part(position, 'view'));
        }
    }
    /** Copies the layers that lie in memory, which end with their process table. What they deleted comes back. */
    keepMemory() {
        for (const position of this.caches.keys()) {
            const laid = this.part(position, 'laid');
            const [mounter, place] = (0,external_node_fs_.existsSync)(laid) ? (0,external_node_fs_.readFileSync)(laid, 'utf8').trim().split(' ') : [];
            if (place === 'work')
                copyTree(`/proc/${mounter}/root${this.part(position, 'work/upper')}`, this.part(position, 'upper'));
        }
    }
    /** Only when nothing has them mounted. */
    saveIn(start) {
        (0,external_node_fs_.mkdirSync)(start, { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(start, 'owner'), this.owner);
        for (const position of this.caches.keys()) {
            (0,external_node_fs_.renameSync)(this.part(position, 'upper'), (0,external_node_path_.join)(start, `${position}`));
            (0,external_node_fs_.renameSync)(this.part(position, 'view'), (0,external_node_path_.join)(start, `${position}.plain`));
        }
    }
    part(position, name) {
        return (0,external_node_path_.join)(this.folder, `${position}`, name);
    }
    writtenOver(position) {
        const own = ['upper', 'view'].map((name) => this.part(position, name));
        return this.start ? [...own, (0,external_node_path_.join)(this.start, `${position}`)] : own;
    }
    /**
     * A layer that blanks what is withheld, and leaves the program free to write there anew. A folder would be
     * merged with the real one, so a link to an empty one takes its place.
     */
    coverOf(position, cache) {
        const cover = `${this.folder}.covers/${position}`;
        if ((0,external_node_fs_.existsSync)(cover))
            return cover;
        for (const path of this.withheld.filter((each) => (0,input_paths/* isInside */.FK)(cache, each))) {
            const place = (0,external_node_path_.join)(cover, (0,external_node_path_.relative)(cache, path));
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(place), { recursive: true });
            if ((0,file_content/* entryAt */._f)(path)?.isDirectory()) {
                (0,external_node_fs_.mkdirSync)(`${place}.own`);
                (0,external_node_fs_.symlinkSync)(`${(0,external_node_path_.basename)(place)}.own`, place);
            }
            else
                (0,external_node_fs_.writeFileSync)(place, '');
        }
        return cover;
    }
}
function copyTree(from, to) {
    for (const name of (0,file_content/* namesIn */.wX)(from)) {
        copyEntry((0,external_node_path_.join)(from, name), (0,external_node_path_.join)(to, name));
        if ((0,file_content/* entryAt */._f)((0,external_node_path_.join)(from, name))?.isDirectory())
            copyTree((0,external_node_path_.join)(from, name), (0,external_node_path_.join)(to, name));
    }
}

// EXTERNAL MODULE: ./build/src/workspace/paths.js
var workspace_paths = __webpack_require__(663);
;// CONCATENATED MODULE: ./build/src/workspace/cache-secrets.js





/** A reply with `Vary: Authorization` is kept with the request's header. */
const LOGIN = 'authorization.{0,8}(bearer|basic|token) |"url":"[a-z+]*://[^/"]*@';
const SEARCH_LIMIT_MS = 20_000;
/** What a trial must not get of a cache, by real paths. Undefined when that cannot be told. */
async function secretsIn({ usual, path }) {
    const under = (folder, pattern) => (0,file_content/* namesIn */.wX)(folder).flatMap((name) => (pattern.test(name) ? (0,external_node_path_.join)(folder, name) : []));
    // Whole clones, which may be of the project's own repository.
    if (usual === 'go/pkg/mod')
        return under((0,external_node_path_.join)(path, 'cache'), /^vcs$/);
    if (usual.endsWith('pnpm/store'))
        return under(path, /^v\d+$/).flatMap((each) => under(each, /^projects$/));
    if (usual === '.npm/_cacache')
        return filesWithLogin(under(path, /^index-v\d+$/), []);
    if (/pip\/http(-v2)?$/.test(usual))
        return filesWithLogin([path], ['--exclude=*.body']);
    if (usual !== '.cache/uv')
        return [];
    const buckets = under(path, /^(sdists|built-wheels|wheels)-v\d+$/);
    const local = buckets.flatMap((bucket) => under(bucket, /^(path|editable)$/));
    const unpacked = local.flatMap((folder) => linkedFrom(folder, 3)).filter((each) => (0,input_paths/* isInside */.FK)(path, each));
    const replies = ['--include=*.http', '--include=*.rkyv', '--include=*.msgpack'];
    const logins = await filesWithLogin([...buckets, ...under(path, /^simple-v\d+$/)], replies);
    return logins && [...local, ...unpacked, ...logins];
}
function linkedFrom(folder, depth) {
    return (0,file_content/* namesIn */.wX)(folder).flatMap((name) => {
        const path = (0,external_node_path_.join)(folder, name);
        const real = (0,workspace_paths/* realPath */.Ye)(path);
        if (real !== path)
            return real ?? [];
        return depth > 1 ? linkedFrom(path, depth - 1) : [];
    });
}
async function filesWithLogin(folders, filters) {
    if (folders.length === 0)
        return [];
    const maxOutputBytes = 4_000_000;
    const search = await (0,program/* runProgram */.m)({
        command: ['grep', '-rliaE', ...filters, '-e', LOGIN, '--', ...folders],
        cwd: '/',
        env: { PATH: `/usr/bin:/bin:${process.env.PATH}`, LC_ALL: 'C' },
        timeoutMs: SEARCH_LIMIT_MS,
        maxOutputBytes,
    }).catch(() => undefined);
    if (!search || (search.exitCode !== 0 && search.exitCode !== 1))
        return undefined;
    return search.stdout.length < maxOutputBytes ? search.stdout.split('\n').filter(Boolean) : undefined;
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./build/src/workspace/private-places.js





const RUNNER_FILES = 'GITHUB_ENV GITHUB_OUTPUT GITHUB_PATH GITHUB_STATE GITHUB_STEP_SUMMARY GITHUB_EVENT_PATH';
const NAMED_FOLDERS = 'RUNNER_TEMP GITHUB_WORKSPACE XDG_CONFIG_HOME XDG_DATA_HOME XDG_RUNTIME_DIR';
/** The scripts of steps, with their secrets filled in, and the token of `actions/checkout`. */
const RUNNER_SECRET = /^(_runner_file_commands|_github_\w+|git-credentials-.*|[\da-f-]{36}\.\w+|\.npmrc)$/;
const KEYS_AT_HOME = `.ssh .gnupg .aws .azure .kube .docker/config.json .netrc .git-credentials .npmrc .yarnrc .yarnrc.yml
  .bunfig.toml .pypirc .pip/pip.conf .condarc .gem/credentials .m2/settings.xml .m2/settings-security.xml
  .claude/.credentials.json .codex/auth.json Library/Keychains`;
const KEYS_IN_CONFIG = `gh gcloud git/credentials github-copilot pip/pip.conf uv/uv.toml pnpm/rc pnpm/auth.ini
  pnpm/config.yaml go/env opencode/opencode.json opencode/opencode.jsonc`;
const KEYS_IN_DATA = 'opencode uv/credentials keyrings';
const KEY_NAME = /^(\.env(rc|\..+)?|\.(npmrc|netrc|pypirc|git-credentials)|\.?(credentials?|secrets?)\.(json|toml|ya?ml|ini|txt)|auth\.json|id_(rsa|ecdsa|ed25519))$/;
/** Programs and packages have such names too. */
const KEY_NAME_OF_DATA = /^\.?(credentials?|secrets?|token)$/;
/** An installation's own settings, which some programs need. */
const MAY_HOLD_KEY = /^(npmrc|pip\.conf|settings\.xml|uv-receipt\.toml|pipx_metadata\.json)$/;
const HOLDS_KEY = /:\/\/[^/\s]+@|_auth|_password|<password>/;
/** The folder that a variable names, or else its usual place in the home folder. */
function userFolder(variable, usual) {
    const named = process.env[variable];
    return named && (0,external_node_path_.isAbsolute)(named) ? named : (0,external_node_path_.join)((0,external_node_os_.homedir)(), usual);
}
/** Folders that hold things of the user's and of other programs. Parts of them may be shown. */
function personalPlaces() {
    const places = ['/tmp', '/var/tmp', '/run', (0,external_node_os_.tmpdir)(), (0,external_node_os_.homedir)(), ...named(NAMED_FOLDERS)];
    return [...new Set(places.filter(external_node_fs_.existsSync).map(workspace_paths/* followLinks */.n1))].filter((path) => path !== '/');
}
function runnerFiles() {
    const files = named(RUNNER_FILES);
    const folders = files.map(external_node_path_.dirname).filter((folder) => RUNNER_SECRET.test((0,external_node_path_.basename)(folder)));
    const loose = named('RUNNER_TEMP').flatMap((folder) => (0,file_content/* namesIn */.wX)(folder).flatMap((name) => (RUNNER_SECRET.test(name) ? (0,external_node_path_.join)(folder, name) : [])));
    return [...files, ...folders, ...loose].filter(external_node_fs_.existsSync);
}
/** Where well-known programs keep their logins. */
function keyPlaces() {
    const under = (folder, names) => names.split(/\s+/).map((name) => (0,external_node_path_.join)(folder, name));
    return [
        ...under((0,external_node_os_.homedir)(), KEYS_AT_HOME),
        ...under(userFolder('XDG_CONFIG_HOME', '.config'), KEYS_IN_CONFIG),
        ...under(userFolder('XDG_DATA_HOME', '.local/share'), KEYS_IN_DATA),
        ...under(userFolder('CARGO_HOME', '.cargo'), 'credentials credentials.toml config config.toml'),
        ...under(userFolder('GRADLE_USER_HOME', '.gradle'), 'gradle.properties'),
        ...named('NPM_CONFIG_USERCONFIG npm_config_userconfig'),
    ].filter((path) => (0,external_node_fs_.existsSync)(path) && !(0,workspace_paths/* followLinks */.n1)(path).startsWith('/dev/'));
}
/** The files at the top of a folder that hold credentials, to judge by their names. */
function keysIn(folder) {
    return (0,file_content/* namesIn */.wX)(folder).flatMap((name) => {
        if (![KEY_NAME, KEY_NAME_OF_DATA, MAY_HOLD_KEY].some((pattern) => pattern.test(name)))
            return [];
        const path = (0,external_node_path_.join)(folder, name);
        const text = (0,file_content/* smallText */.ri)(path);
        if (MAY_HOLD_KEY.test(name))
            return HOLDS_KEY.test(text.replace(/<!--.*?-->/gs, '')) ? path : [];
        return text && (KEY_NAME.test(name) || !/^#!|\0/.test(text)) ? path : [];
    });
}
function named(variables) {
    return variables.split(' ').flatMap((name) => process.env[name] || []);
}

// EXTERNAL MODULE: ./build/src/process/environment.js
var environment = __webpack_require__(1178);
;// CONCATENATED MODULE: ./build/src/workspace/tool-settings.js







const MAC = process.platform === 'darwin';
const GO_ENV = MAC ? 'Library/Application Support/go/env' : '.config/go/env';
const PNPM_SETTINGS = MAC ? 'Library/Preferences/pnpm' : '.config/pnpm';
const NPM = `(@.+:)?registry strict-ssl (https-|no)?proxy (prefer-)?offline fetch-.+ before min-release-age audit fund
  legacy-peer-deps ignore-scripts save-(exact|prefix) node-linker shamefully-hoist auto-install-peers`;
const PYTHON = `(extra-)?index[-_]url find[-_]links no[-_]index trusted[-_]host offline native-tls index-strategy
  exclude-newer python-(preference|downloads) name url default explicit format`;
const CARGO = 'replace-with (local-)?registry directory index protocol default offline git-fetch-with-cli';
/** The user's registry settings without their logins, by the files' paths from the home folder. */
function toolSettings(allowed) {
    const cargo = (name) => ({
        usual: `.cargo/${name}`,
        path: (0,external_node_path_.join)(userFolder('CARGO_HOME', '.cargo'), name),
        keys: CARGO,
        sections: 'source\\..+ registries\\..+ registry net',
    });
    const pip = { keys: PYTHON, sections: 'global install' };
    const files = [
        { usual: '.npmrc', path: npmFile(), keys: NPM },
        { usual: `${PNPM_SETTINGS}/rc`, keys: NPM },
        { usual: `${PNPM_SETTINGS}/config.yaml`, keys: 'registry' },
        { usual: '.yarnrc', keys: 'registry' },
        { usual: '.yarnrc.yml', keys: 'npmRegistryServer' },
        { usual: GO_ENV, path: process.env.GOENV, keys: `${environment/* GO_SETTINGS */.Ht} GOTOOLCHAIN` },
        { usual: '.pip/pip.conf', ...pip },
        { usual: '.config/pip/pip.conf', path: process.env.PIP_CONFIG_FILE, ...pip },
        { usual: '.config/uv/uv.toml', path: process.env.UV_CONFIG_FILE, keys: PYTHON, sections: 'index pip' },
        cargo('config'),
        cargo('config.toml'),
        // A version manager's shims start nothing without these.
        { usual: '.tool-versions', keys: '[\\w-]+' },
        { usual: '.config/mise/config.toml', keys: '(?!env|vars|settings)[\\w:/@-]+', sections: 'tools' },
    ];
    const texts = files.map((file) => {
        const text = textOf(file);
        return [file.usual, carriedPart(text, file) + tokenLines(text, allowed)];
    });
    return Object.fromEntries(texts.filter(([, text]) => text));
}
/** As the environment or `go env -w` set it. */
function goSetting(name) {
    return process.env[name] || valueIn(textOf({ usual: GO_ENV, path: process.env.GOENV }), name);
}
/** Go keeps its defaults beside its `bin`. */
function defaultGoProxy() {
    const go = (0,search_path/* findOnPath */.aY)('go');
    return (go && valueIn((0,file_content/* smallText */.ri)((0,external_node_path_.join)((0,workspace_paths/* followLinks */.n1)(go), '../../go.env')), 'GOPROXY')) ?? 'direct';
}
function npmSetting(name) {
    const files = [{ usual: '.npmrc', path: npmFile() }, { usual: `${PNPM_SETTINGS}/rc` }];
    return valueIn(files.map(textOf).join('\n'), name);
}
function npmFile() {
    return process.env.npm_config_userconfig || process.env.NPM_CONFIG_USERCONFIG;
}
function textOf({ usual, path }) {
    const inConfig = /^\.config\/(.*)/.exec(usual)?.[1];
    const file = inConfig ? (0,external_node_path_.join)(userFolder('XDG_CONFIG_HOME', '.config'), inConfig) : (0,external_node_path_.join)((0,external_node_os_.homedir)(), usual);
    return (0,file_content/* smallText */.ri)(path || file).replaceAll('\r', '');
}
function valueIn(text, name) {
    return new RegExp(`^${name} *= *"?(.+?)"? *$`, 'm').exec(text)?.[1];
}
/** npm's lines that take a token from a variable which the trial has, as `actions/setup-node` writes them. */
function tokenLines(text, allowed) {
    const lines = [...text.matchAll(/^\/\/\S+:_authToken *= *\$\{(\w+)\} *$/gm)];
    return lines.flatMap(([line, name = '']) => (allowed.includes(name) ? `${line}\n` : [])).join('');
}
/** For INI, TOML and their like. */
function carriedPart(text, { keys, sections = '' }) {
    const oneOf = (list) => new RegExp(`^(${list.trim().split(/\s+/).join('|')})$`);
    const [isKey, isSection] = [oneOf(keys), oneOf(sections)];
    // A comment may hold an old login.
    const bare = text.replace(/(^|[ \t]+)[#;].*/gm, '');
    return bare
        .split(/^(?=[ \t]*\[.*\][ \t]*$)/m)
        .flatMap((section) => {
        const [header = '', name] = /^[ \t]*\[+(.*?)\]+[ \t]*$/m.exec(section) ?? [];
        if (name !== undefined && !isSection.test(name))
            return [];
        const entries = entriesOf(section.slice(header.length)).filter((entry) => isKey.test(/^"?(.+?)"?(\s*=|:?\s)/.exec(entry)?.[1] ?? ''));
        const safe = entries.filter((entry) => !(0,environment/* mayHoldSecret */.dV)(entry) && !entry.includes('${'));
        // A named registry is no valid setting without its address.
        const isBroken = safe.length < entries.length && /^(index|source\.|registries\.)/.test(name ?? '');
        return isBroken || safe.length === 0 ? [] : [header.trim() || [], safe].flat();
    })
        .map((line) => `${line}\n`)
        .join('');
}
/** A value goes on in lines that set nothing themselves, as the items of a list. */
function entriesOf(section) {
    return section
        .split(/\n(?=[^\s\]]|[ \t]+(?!https?:|file:)[^\s=]+[ \t]*=)/)
        .map((entry) => entry.trim())
        .filter(Boolean);
}

;// CONCATENATED MODULE: ./build/src/workspace/cache-table.js





const cache_table_MAC = process.platform === 'darwin';
const CACHES = cache_table_MAC ? 'Library/Caches' : '.cache';
const PNPM_HOME = cache_table_MAC ? 'Library/pnpm' : '.local/share/pnpm';
const PLAYWRIGHT = `${CACHES}/ms-playwright`;
/** The variables that move a folder, each with the folder's usual place. In a trial they name the trial's. */
const FOLDER_VARIABLES = {
    XDG_CACHE_HOME: '.cache',
    GOPATH: 'go',
    GOBIN: 'go/bin',
    GOMODCACHE: 'go/pkg/mod',
    GOCACHE: `${CACHES}/go-build`,
    CARGO_HOME: '.cargo',
    npm_config_cache: '.npm',
    NPM_CONFIG_CACHE: '.npm',
    PNPM_HOME,
    YARN_CACHE_FOLDER: `${CACHES}/${cache_table_MAC ? 'Yarn' : 'yarn'}`,
    YARN_GLOBAL_FOLDER: '.yarn/berry',
    BUN_INSTALL: '.bun',
    BUN_INSTALL_CACHE_DIR: '.bun/install/cache',
    COREPACK_HOME: '.cache/node/corepack',
    DENO_DIR: `${CACHES}/deno`,
    UV_CACHE_DIR: '.cache/uv',
    UV_PYTHON_INSTALL_DIR: '.local/share/uv/python',
    UV_TOOL_DIR: '.local/share/uv/tools',
    PIP_CACHE_DIR: `${CACHES}/pip`,
    GRADLE_USER_HOME: '.gradle',
    NUGET_PACKAGES: '.nuget/packages',
    PLAYWRIGHT_BROWSERS_PATH: PLAYWRIGHT,
    PUPPETEER_CACHE_DIR: '.cache/puppeteer',
    CYPRESS_CACHE_FOLDER: `${CACHES}/Cypress`,
};
/** Only the parts that hold packages: beside them lie logins, logs and what was built from the user's own code. */
function userCaches(projects) {
    const go = goSetting('GOPATH')?.split(':')[0] ?? usualPath('go');
    const npm = process.env.npm_config_cache ?? process.env.NPM_CONFIG_CACHE ?? npmSetting('cache');
    const pnpm = folderOf('PNPM_HOME');
    const store = recordedStore(projects);
    const named = process.env.pnpm_config_store_dir ?? process.env.npm_config_store_dir ?? npmSetting('store-dir');
    const rootsYarn = !cache_table_MAC && process.getuid?.() === 0 ? '/usr/local/share/.cache/yarn' : undefined;
    const installed = (cache) => ({ ...cache, programs: true });
    const python = (0,file_content/* namesIn */.wX)(usualPath('.local/lib')).filter((name) => name.startsWith('python'));
    return [
        { ...at('go/pkg/mod', goSetting('GOMODCACHE') ?? (0,external_node_path_.join)(go, 'pkg/mod')), sources: true },
        at('go/pkg/sumdb', (0,external_node_path_.join)(go, 'pkg/sumdb')),
        at(FOLDER_VARIABLES.GOCACHE, goSetting('GOCACHE')),
        ...partsOf('CARGO_HOME', 'registry', 'git').map((cache) => ({ ...cache, sources: true })),
        at('.npm/_cacache', npm && (0,external_node_path_.join)(npm, '_cacache')),
        { ...at(`${PNPM_HOME}/store`, store ?? named ?? (0,external_node_path_.join)(pnpm.path, 'store')), bound: store !== undefined },
        ...(0,file_content/* namesIn */.wX)(usualPath(`${CACHES}/pnpm`)).flatMap((name) => /metadata|^v\d+$/.test(name) ? at(`${CACHES}/pnpm/${name}`) : []),
        at(FOLDER_VARIABLES.YARN_CACHE_FOLDER, process.env.YARN_CACHE_FOLDER ?? rootsYarn),
        ...partsOf('YARN_GLOBAL_FOLDER', 'cache', 'metadata'),
        at('.bun/install/cache', process.env.BUN_INSTALL_CACHE_DIR ?? partsOf('BUN_INSTALL', 'install/cache')[0]?.path),
        ...partsOf('DENO_DIR', 'remote', 'deps', 'npm'),
        ...partsOf('PIP_CACHE_DIR', 'http', 'http-v2', 'wheels'),
        ...partsOf('GRADLE_USER_HOME', 'caches/modules-2', 'wrapper/dists', 'jdks'),
        ...['.m2/repository', '.m2/wrapper', '.cache/node-gyp'].map((usual) => at(usual)),
        ...['COREPACK_HOME', 'UV_CACHE_DIR', 'NUGET_PACKAGES'].map(folderOf),
        ...[
            ...['UV_PYTHON_INSTALL_DIR', 'PUPPETEER_CACHE_DIR', 'CYPRESS_CACHE_FOLDER'].map(folderOf),
            pnpm,
            at('go/bin', goSetting('GOBIN') ?? (0,external_node_path_.join)(go, 'bin')),
            ...partsOf('CARGO_HOME', 'bin'),
            ...partsOf('BUN_INSTALL', 'bin'),
            ...['bin', ...python.map((name) => `lib/${name}`)].map((name) => at(`.local/${name}`)),
        ].map(installed),
    ];
}
/** Beside Playwright's browsers lie profiles, with their cookies. */
function userBrowsers() {
    const names = (0,file_content/* namesIn */.wX)(folderOf('PLAYWRIGHT_BROWSERS_PATH').path);
    const browsers = names.filter((name) => /^(chromium|firefox|webkit|ffmpeg)\w*-\d+$/.test(name));
    return partsOf('PLAYWRIGHT_BROWSERS_PATH', ...browsers);
}
function holdsCommands({ usual }) {
    return usual.endsWith('/bin') || usual === PNPM_HOME;
}
function folderOf(variable) {
    return at(FOLDER_VARIABLES[variable], process.env[variable]);
}
function partsOf(variable, ...names) {
    const { usual, path } = folderOf(variable);
    return names.map((name) => ({ usual: (0,external_node_path_.join)(usual, name), path: (0,external_node_path_.join)(path, name) }));
}
function at(usual, named) {
    const path = named?.replace(/^~(?=\/)/, external_node_os_.homedir);
    return { usual, path: path && (0,external_node_path_.isAbsolute)(path) ? (0,external_node_path_.join)(path, '.') : usualPath(usual) };
}
function usualPath(usual) {
    const [, base, rest = ''] = /^(\.cache|\.local\/share)\/(.*)/.exec(usual) ?? [];
    if (!base)
        return (0,external_node_path_.join)((0,external_node_os_.homedir)(), usual);
    return (0,external_node_path_.join)(userFolder(base === '.cache' ? 'XDG_CACHE_HOME' : 'XDG_DATA_HOME', base), rest);
}
/** pnpm refuses a `node_modules` that was installed from another store. */
function recordedStore(projects) {
    const [recorded] = projects.flatMap((folder) => {
        const state = (0,file_content/* smallText */.ri)((0,external_node_path_.join)(folder, 'node_modules/.modules.yaml'));
        return /^\s*"?storeDir"?: ["']?(\/.*\/v\d+)["',]*$/m.exec(state)?.[1] ?? [];
    });
    return recorded && (0,external_node_path_.dirname)(recorded);
}

;// CONCATENATED MODULE: ./build/src/workspace/installation.js





const PROGRAM_FOLDERS = ['bin', 'sbin', 'libexec', 'condabin'];
/** Code, wherever it lies. Other neighbours, as in `~/.cargo`, can hold credentials. */
const CODE = /^(lib|lib64|libexec|node_modules|package\.json|pyvenv\.cfg)$/;
const TOOLCHAIN = /^(s?bin|include|share|conf|boot|jmods|jre|release)$/;
/** What else an installation needs that has the file or folder. */
const KINDS = {
    'pkg/tool': /^(pkg|src|api|misc|VERSION|go\.env)$/,
    'conda-meta': /^(conda-meta|condabin|etc|ssl|.*-conda-.*)$/,
    Cellar: /^(Cellar|opt|etc|Homebrew|Library)$/,
};
/** Below the home folder: a folder that an installer made for one program, or for one version of it. */
const OWN_FOLDER = /^\.local\/(share|opt|lib)\/[^/]+\/.|^\.local\/opt\/.|^\.(?!local\/|config\/)[^/]+\/./;
/** Finds what the programs in a folder need beside them. `places` are the hidden folders that all sorts share. */
class Installations {
    home = (0,workspace_paths/* followLinks */.n1)((0,external_node_os_.homedir)());
    /** No program has one of these to itself. */
    shared;
    runners = ['RUNNER_TEMP', 'RUNNER_TOOL_CACHE'].flatMap((name) => process.env[name] ? (0,workspace_paths/* followLinks */.n1)(`${process.env[name]}`) : []);
    constructor(places) {
        const usual = ['.local/share', '.config', '.cache'].map((name) => (0,external_node_path_.join)(this.home, name));
        this.shared = new Set([...places, ...usual]);
    }
    /** `folder` is a real path. It is among the result when all of it is a program's. */
    around(folder) {
        const packages = /^.*?\/(node_modules|\.pnpm)(?=\/|$)/.exec(folder)?.[0];
        if (packages)
            return [packages];
        if (this.shared.has(folder))
            return [];
        const isBin = PROGRAM_FOLDERS.includes((0,external_node_path_.basename)(folder));
        const prefix = isBin ? (0,external_node_path_.dirname)(folder) : folder;
        // Beside `~/bin` or a checkout's `bin` lie the user's own sources.
        if (this.shared.has(prefix))
            return [];
        const names = (0,file_content/* namesIn */.wX)(prefix);
        const parts = (...patterns) => names.filter((name) => patterns.some((each) => each.test(name))).map((name) => (0,external_node_path_.join)(prefix, name));
        const kinds = Object.entries(KINDS).flatMap(([mark, kind]) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(prefix, mark)) ? kind : []);
        if (kinds.length > 0)
            return parts(CODE, TOOLCHAIN, ...kinds);
        if (prefix === (0,external_node_path_.join)(this.home, '.local'))
            return parts(CODE, /^include$/);
        if (names.some((name) => /^\.(git|hg|env.*)$/.test(name)))
            return parts(CODE);
        if (isBin && (names.includes('pyvenv.cfg') || (0,workspace_paths/* isDependencyFolder */.Kk)(prefix)))
            return [prefix];
        if (isBin)
            return parts(CODE, TOOLCHAIN);
        return this.isInstalled(folder) ? [folder] : parts(CODE);
    }
    isInstalled(folder) {
        return (OWN_FOLDER.test((0,external_node_path_.relative)(this.home, folder).replace(/^\.\.\/.*/, '')) ||
            this.runners.some((place) => folder.startsWith(`${place}/`)));
    }
}

;// CONCATENATED MODULE: ./build/src/workspace/visibility.js





/** Hides the given paths, the home and temporary folders, keys, the runner's files and the machine's sockets. */
function visibility(privatePaths, readablePaths, { granted = [], caches: wantedCaches = [] } = {}) {
    const real = (paths) => [...new Set(paths.map(workspace_paths/* followLinks */.n1))];
    const personal = personalPlaces();
    const secret = real([...privatePaths, ...keyPlaces(), ...runnerFiles()]);
    const all = new Set([...personal, ...secret].filter((path) => path !== '/'));
    const existing = new Set([...all].filter(external_node_fs_.existsSync));
    const wanted = readablePaths.filter(external_node_fs_.existsSync);
    const needed = real(wanted).filter((path) => innermost(existing, path) && !all.has(path) && !personal.some((place) => (0,input_paths/* isInside */.FK)(path, place)));
    const shown = new Set([...needed, ...real(granted)]);
    // A mount point can be made only in a hidden place, and in another cache none is needed.
    const isMountable = (path) => (0,external_node_fs_.existsSync)(path) || (innermost(existing, path) !== undefined && !innermost(shown, path));
    const shownCaches = new Set(real(wantedCaches).filter(isMountable));
    for (const cache of shownCaches)
        shown.add(cache);
    const rules = new Set([...all, ...shown]);
    const isShown = (path) => shown.has(`${innermost(rules, path)}`);
    const caches = [...shownCaches].filter((path) => !innermost(shownCaches, (0,external_node_path_.dirname)(path)));
    const isCovered = (path) => {
        const rule = innermost(rules, (0,external_node_path_.dirname)(path));
        return rule !== undefined && !shown.has(rule);
    };
    const closed = [...all].filter((path) => shown.has(path) || !isCovered(path));
    const hidden = closed.filter((path) => existing.has(path) && !innermost(rules, (0,external_node_path_.dirname)(path)));
    const ways = [...wanted, ...granted, ...wantedCaches].flatMap(workspace_paths/* linksOnTheWay */.du);
    return {
        hidden,
        readable: [...shown].filter((path) => !innermost(shownCaches, path) && (all.has(path) || !isShown((0,external_node_path_.dirname)(path)))),
        withheld: closed.filter((path) => !hidden.includes(path) && !shown.has(path)),
        links: [...new Map(ways)].filter(([path]) => isCovered(path)),
        caches,
    };
}
/** What a view makes of a real path. The innermost place that holds it decides; `open` is the rest of the machine. */
function standingIn(view) {
    const shown = new Set([...view.readable, ...view.caches]);
    const rules = new Set([...view.hidden, ...view.withheld, ...shown]);
    return (path) => {
        const rule = innermost(rules, path);
        if (rule === undefined)
            return 'open';
        return shown.has(rule) ? 'shown' : 'hidden';
    };
}
/** The nearest of the places that holds the path, or is it. */
function innermost(places, path) {
    for (let place = path; place !== (0,external_node_path_.dirname)(place); place = (0,external_node_path_.dirname)(place))
        if (places.has(place))
            return place;
    return undefined;
}

;// CONCATENATED MODULE: ./build/src/workspace/wrapper-script.js





const head = Buffer.alloc(8192);
const WORD = /(?:"[^"]*"|'[^']*'|[^\s"';&|()])+/g;
const wrapper_script_OWN_FOLDER = /\$\(dirname (-- )?"?\$(0|\{0\}|\{BASH_SOURCE(\[0\])?\})"?\)|\$\{0%\/\*\}/g;
const CODE_FILE = /\.([cm]?js|jar|py|pyz|rb|phar|dll)$/;
/** The programs that a script hands over to: its interpreter, and those that a shell script starts in its own place. */
function startedBy(script) {
    const [first = '', ...lines] = startOf(script).split('\n');
    const interpreter = first.slice(2).trim().split(/\s+/).filter(external_node_path_.isAbsolute);
    if (!/\b(ba|da|z|k)?sh\b/.test(first))
        return interpreter;
    // npm's and pnpm's wrappers work out `basedir` at length.
    const known = { HOME: (0,external_node_os_.homedir)(), basedir: (0,external_node_path_.dirname)(script) };
    const variables = new Map(Object.entries(known));
    const expand = (word) => word
        .replace(/["']/g, '')
        .replace(/^~(?=\/)/, external_node_os_.homedir)
        .replace(/\$(?:\{(\w+)\}|(\w+))/g, (all, braced, bare) => variables.get(braced ?? bare) ?? all);
    const started = lines.flatMap((written) => {
        const line = written.replace(wrapper_script_OWN_FOLDER, () => (0,external_node_path_.dirname)(script));
        const words = /^\s*#/.test(line) ? [] : (line.match(WORD) ?? []).map(expand);
        for (const [, name = '', value = ''] of words.map((word) => /^(\w+)=(.*)/.exec(word) ?? []))
            if (value && !Object.hasOwn(known, name))
                variables.set(name, value);
        // What it only reads, or asks for a token, is not among them.
        return words.includes('exec') || words.includes('$@') ? words.filter(external_node_path_.isAbsolute) : [];
    });
    const isProgram = (path) => (0,search_path/* isExecutable */.TV)(path) || (CODE_FILE.test(path) && (0,input_paths/* statOf */._N)(path)?.isFile() === true);
    return [...interpreter, ...started.map((path) => (0,external_node_path_.resolve)(path)).filter(isProgram)];
}
/** Empty for what is no script. */
function startOf(path) {
    let file;
    try {
        file = (0,external_node_fs_.openSync)(path, external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NONBLOCK);
        const length = (0,external_node_fs_.readSync)(file, head);
        return length > 2 && head.toString('latin1', 0, 2) === '#!' ? head.toString('utf8', 0, length) : '';
    }
    catch {
        return '';
    }
    finally {
        if (file !== undefined)
            (0,external_node_fs_.closeSync)(file);
    }
}

;// CONCATENATED MODULE: ./build/src/workspace/programs.js










/** Version managers keep their toolchains in the home folder, and look for them under `$HOME`. */
const TOOLCHAIN_HOMES = {
    RUSTUP_HOME: '.rustup',
    PYENV_ROOT: '.pyenv',
    RBENV_ROOT: '.rbenv',
    NODENV_ROOT: '.nodenv',
    GOENV_ROOT: '.goenv',
    VOLTA_HOME: '.volta',
    ASDF_DATA_DIR: '.asdf',
    MISE_DATA_DIR: '.local/share/mise',
};
const TOOLCHAIN_ROOTS = ['JAVA_HOME', 'GOROOT', 'DOTNET_ROOT', 'VIRTUAL_ENV', 'CONDA_PREFIX'];
/** A distribution's own scripts name nothing of a user's. */
const SYSTEM_FOLDER = /^(\/usr)?\/s?bin$|^\/(usr\/(share|lib)|nix\/store)\//;
/** Each is a mount in every command, and bubblewrap takes only so many words. */
const MAX_PLACES = 300;
function toolchainHomes() {
    const homes = Object.entries(TOOLCHAIN_HOMES).map(([name, usual]) => [name, userFolder(name, usual)]);
    return Object.fromEntries(homes.filter(([, path]) => (0,external_node_fs_.existsSync)(`${path}`)));
}
/** What the programs on `PATH` need in the hidden places. No link or script leads into `privatePaths`. */
function programPlaces(privatePaths) {
    const finder = new Finder(new Set(privatePaths.map(workspace_paths/* followLinks */.n1)));
    const named = (names) => names.flatMap((name) => process.env[name] || []);
    const folders = [...new Set((0,search_path/* searchPath */.oe)())];
    const libraries = named(['LD_LIBRARY_PATH']).flatMap((list) => list.split(external_node_path_.delimiter));
    for (const folder of [...folders, ...named(TOOLCHAIN_ROOTS).map((root) => (0,external_node_path_.resolve)(root, 'bin'))])
        finder.addFolder(folder);
    for (const path of [...Object.values(toolchainHomes()), ...libraries.filter(external_node_path_.isAbsolute)])
        finder.add(path);
    for (const folder of new Set(folders.flatMap((folder) => (0,workspace_paths/* realPath */.Ye)(folder) ?? [])))
        for (const name of (0,file_content/* namesIn */.wX)(folder))
            finder.follow((0,external_node_path_.join)(folder, name));
    const certificates = named(environment/* CERTIFICATES */.$b.split(' ')).map((path) => (0,external_node_path_.resolve)(path));
    return ['/etc/resolv.conf', ...certificates, ...finder.places];
}
class Finder {
    closed;
    /** By their real paths. */
    found = new Set();
    /** Paths with links on the way that lie in hidden places. */
    ways = new Set();
    followed = new Set();
    visited = new Set();
    hidden;
    installations;
    constructor(closed) {
        this.closed = closed;
        this.hidden = new Set([...personalPlaces(), ...closed]);
        this.installations = new Installations([...this.hidden]);
    }
    /** A folder of which all is needed, such as that of uv's tools, counts as one place. */
    get places() {
        const parents = [...new Set([...this.found].map(external_node_path_.dirname))].filter((folder) => {
            const names = (0,file_content/* namesIn */.wX)(folder).filter((name) => !/^\.(lock|gitignore)$/.test(name));
            const isWhole = names.length > 3 && names.every((name) => this.found.has((0,external_node_path_.join)(folder, name)));
            return isWhole && !this.installations.shared.has(folder);
        });
        const all = new Set([...this.found, ...parents]);
        const kept = new Set([...all].filter((path) => !innermost(all, (0,external_node_path_.dirname)(path))).slice(0, MAX_PLACES));
        return [...all, ...this.ways].filter((path) => {
            const real = `${(0,workspace_paths/* realPath */.Ye)(path)}`;
            return innermost(kept, real) !== undefined || !innermost(this.hidden, real);
        });
    }
    /** One that is itself on `PATH` may lie in the checkout, as under `npm run`. */
    addFolder(folder) {
        const real = (0,workspace_paths/* realPath */.Ye)(folder);
        if (!real || this.installations.shared.has(real))
            return;
        if (real !== folder)
            this.ways.add(folder);
        if (!innermost(this.hidden, real))
            return;
        this.found.add(real);
        this.visited.add(real);
        for (const path of this.installations.around(real))
            if (this.isClosed(real) && (0,workspace_paths/* realPath */.Ye)(path) === path)
                this.found.add(path);
            else
                this.add(path);
    }
    add(path) {
        const real = (0,workspace_paths/* realPath */.Ye)(path);
        if (!real || this.isClosed(real) || this.installations.shared.has(real))
            return;
        const isReached = innermost(this.found, (0,external_node_path_.dirname)(path)) && (0,external_node_path_.resolve)((0,external_node_path_.dirname)(path), (0,workspace_paths/* linkTarget */.Cm)(path) ?? '') === real;
        if (real !== path && !isReached)
            this.ways.add(path);
        if (innermost(this.hidden, real) && !innermost(this.found, real))
            this.found.add(real);
    }
    follow(program) {
        if (this.followed.has(program))
            return;
        this.followed.add(program);
        const real = (0,workspace_paths/* realPath */.Ye)(program);
        if (!real || SYSTEM_FOLDER.test((0,external_node_path_.dirname)(real)))
            return;
        if (this.isClosed(real) && !innermost(this.found, real))
            return;
        if (innermost(this.hidden, real) && real !== program) {
            // `~/bin/notes` may be a link to anything.
            if (!(0,search_path/* isExecutable */.TV)(real))
                return;
            this.show(program);
        }
        for (const next of startedBy(real)) {
            if (!this.followed.has(next))
                this.show(next);
            this.follow(next);
        }
    }
    /** Python finds its environment by the link that started it, and its library by where that leads. */
    show(program) {
        const real = (0,workspace_paths/* realPath */.Ye)(program);
        if (!real || this.isClosed(real))
            return;
        for (const folder of [(0,workspace_paths/* realPath */.Ye)((0,external_node_path_.dirname)(program)) ?? '/', (0,external_node_path_.dirname)(real)]) {
            if (this.visited.has(folder) || !innermost(this.hidden, folder) || this.isClosed(folder))
                continue;
            this.visited.add(folder);
            if (innermost(this.found, (0,external_node_path_.dirname)(folder)))
                continue;
            for (const path of this.installations.around(folder))
                this.add(path);
        }
        this.add(program);
    }
    isClosed(real) {
        return innermost(this.closed, real) !== undefined;
    }
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
;// CONCATENATED MODULE: ./build/src/workspace/trial-home.js












/** Folders to which programs add, which must not become links to something read-only. */
const OWN = ['.config/opencode', '.local/state', '.local/share/pipx', ...Object.values(FOLDER_VARIABLES)];
/** Makes a trial's home folder lead programs where the user's does: to caches, toolchains and registries. */
class TrialHome {
    files;
    links = new Map();
    fixed = toolchainHomes();
    /** Variables that name a folder of the trial's, with its path from the home folder. */
    moved = Object.entries(FOLDER_VARIABLES).filter(([name]) => process.env[name]?.includes('/'));
    commands;
    movesMaven;
    constructor({ caches, mounted, mirrored, isShown, goDownloads, allowed }) {
        this.files = toolSettings(allowed);
        const pathOf = (usual) => mounted.find((cache) => cache.usual === usual)?.path;
        for (const { usual, path } of mounted)
            this.links.set(usual, path);
        // These two compare paths as text.
        for (const name of ['GOMODCACHE', 'PNPM_HOME']) {
            const path = pathOf(FOLDER_VARIABLES[name]);
            if (path)
                this.fixed[name] = path;
        }
        // No hard link crosses a mount. uv would warn of that each time, and pnpm start a store in the project.
        if (pathOf(FOLDER_VARIABLES.UV_CACHE_DIR))
            this.fixed.UV_LINK_MODE = 'copy';
        const store = pathOf(`${PNPM_HOME}/store`) ?? `~/${PNPM_HOME}/store`;
        const lines = { rc: `store-dir=${store}`, 'config.yaml': `storeDir: ${JSON.stringify(store)}` };
        for (const [name, line] of Object.entries(lines))
            this.files[`${PNPM_SETTINGS}/${name}`] = `${this.files[`${PNPM_SETTINGS}/${name}`] ?? ''}${line}\n`;
        const proxy = goSetting('GOPROXY') ?? '';
        const mayPass = !(0,environment/* mayHoldSecret */.dV)(proxy) || (allowed.includes('GOPROXY') && process.env.GOPROXY);
        const next = proxy && mayPass ? proxy : defaultGoProxy();
        if (goDownloads)
            this.fixed.GOPROXY = `${(0,external_node_url_.pathToFileURL)(goDownloads)},${next}`;
        const hasJava = Boolean(process.env.JAVA_HOME || (0,search_path/* findOnPath */.aY)('java'));
        if (hasJava)
            this.moved.push(['GRADLE_USER_HOME', FOLDER_VARIABLES.GRADLE_USER_HOME]);
        this.movesMaven = hasJava && !pathOf('.m2/repository');
        this.commands = caches
            .filter((cache) => holdsCommands(cache) && !mounted.includes(cache))
            .flatMap(({ usual, path }) => (0,search_path/* searchPath */.oe)().flatMap((folder) => ((0,input_paths/* isInside */.FK)(path, folder) ? (0,external_node_path_.join)(usual, (0,external_node_path_.relative)(path, folder)) : [])));
        const own = [...OWN, ...caches.map(({ usual }) => usual), ...Object.keys(this.files)];
        const mirror = ({ usual, path }) => {
            if (!isShown((0,workspace_paths/* followLinks */.n1)(path)) || this.links.has(usual))
                return;
            if (usual !== '' && !own.some((place) => (0,input_paths/* isInside */.FK)(usual, place)))
                this.links.set(usual, path);
            else if (!caches.some((cache) => cache.usual === usual))
                for (const name of (0,file_content/* namesIn */.wX)(path))
                    mirror({ usual: (0,external_node_path_.join)(usual, name), path: (0,external_node_path_.join)(path, name) });
        };
        for (const place of mirrored)
            mirror(place);
    }
    /** What `~/<path>` means is the trial's own, whatever the user has there. */
    has(path) {
        return path === '.gitconfig' || Object.keys(this.files).some((file) => (0,input_paths/* isInside */.FK)(path, file));
    }
    variables(home, visible) {
        const maven = `${visible.MAVEN_OPTS ?? ''} -Dmaven.repo.local=${(0,external_node_path_.join)(home, '.m2/repository')}`.trim();
        return {
            ...Object.fromEntries(this.moved.map(([name, usual]) => [name, (0,external_node_path_.join)(home, usual)])),
            ...(this.movesMaven && { MAVEN_OPTS: maven }),
            ...this.fixed,
        };
    }
    /** Where programs are installed in place of a folder on `PATH` that cannot be written. */
    commandFolders(home) {
        return this.commands.map((usual) => (0,external_node_path_.join)(home, usual));
    }
    furnish(home) {
        const put = (name, make) => {
            const path = (0,external_node_path_.join)(home, name);
            if ((0,file_content/* entryAt */._f)(path) || !(0,workspace_paths/* unlinked */.hd)(path))
                return;
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
            make(path);
        };
        for (const [name, text] of Object.entries(this.files))
            put(name, (path) => (0,external_node_fs_.writeFileSync)(path, text));
        for (const name of [...this.links.keys()].sort())
            put(name, (path) => (0,external_node_fs_.symlinkSync)(`${this.links.get(name)}`, path));
    }
}
/** Those of the paths that lie in the user's home folder. */
function placesAtHome(paths) {
    const homes = [(0,external_node_os_.homedir)(), (0,workspace_paths/* followLinks */.n1)((0,external_node_os_.homedir)())];
    return paths.flatMap((path) => {
        const home = homes.find((each) => (0,input_paths/* isInside */.FK)(each, path));
        return home && (0,external_node_fs_.existsSync)(path) ? { usual: (0,external_node_path_.relative)(home, path), path } : [];
    });
}

;// CONCATENATED MODULE: ./build/src/workspace/outside.js











/** What the trials of a run get of the machine outside their workspaces. */
class Outside {
    view;
    home;
    standing;
    constructor(
    /** Without a sandbox it holds for the file tools alone. */
    view, home) {
        this.view = view;
        this.home = home;
        this.standing = standingIn(view);
    }
    static async survey(request) {
        const { privatePaths, needed, granted, allowed, projects, means } = request;
        const closed = [...privatePaths, ...keyPlaces()].map(workspace_paths/* followLinks */.n1);
        const caches = userCaches(projects);
        const shared = personalPlaces();
        const usable = caches.filter(({ path }) => {
            const real = (0,workspace_paths/* followLinks */.n1)(path);
            const holds = (place) => (0,input_paths/* isInside */.FK)(real, place);
            return !shared.some(holds) && !closed.some((place) => holds(place) || (0,input_paths/* isInside */.FK)(place, real));
        });
        const canLay = (cache) => means === 'layers' && isOwn(cache);
        const searches = usable
            .filter((cache) => canLay(cache) || (cache.sources && (0,external_node_fs_.existsSync)(cache.path)))
            .map(async (cache) => ({
            cache,
            secrets: await secretsIn({ ...cache, path: (0,workspace_paths/* followLinks */.n1)(cache.path) }),
        }));
        const programs = means === 'none' ? [] : programPlaces(closed);
        const searched = await Promise.all(searches);
        const clean = searched.flatMap(({ cache, secrets }) => (secrets ? cache : []));
        const staysEmpty = ({ bound, path }) => bound === true && (means === 'mounts' || (means === 'layers' && !(0,external_node_fs_.existsSync)(path)));
        const wanted = usable.filter((cache) => (clean.includes(cache) && canLay(cache)) || staysEmpty(cache));
        const rest = usable.filter((cache) => !wanted.includes(cache));
        const installed = [...userBrowsers(), ...rest.flatMap((cache) => installedIn(cache, means))];
        const sources = clean.filter((cache) => rest.includes(cache));
        const modules = sources.find(({ usual }) => usual === 'go/pkg/mod');
        const goDownloads = modules && [(0,external_node_path_.join)(modules.path, 'cache/download')].find(external_node_fs_.existsSync);
        const shown = [...programs, ...[...installed, ...sources].map(({ path }) => path)];
        const hidden = new Set(shared);
        const folders = [...shown, ...wanted.map(({ path }) => path)].map(workspace_paths/* followLinks */.n1);
        const keys = folders.filter((path) => innermost(hidden, path) && !hidden.has(path)).flatMap(keysIn);
        const view = visibility([...privatePaths, ...keys, ...searched.flatMap(({ secrets = [] }) => secrets)], [...needed, ...shown], { granted, caches: wanted.map(({ path }) => path) });
        const standing = standingIn(view);
        const home = new TrialHome({
            caches,
            mounted: wanted.filter(({ path }) => view.caches.some((cache) => (0,input_paths/* isInside */.FK)(cache, (0,workspace_paths/* followLinks */.n1)(path)))),
            mirrored: [...installed, ...placesAtHome([...granted, ...programs])],
            isShown: (path) => standing(path) !== 'hidden',
            goDownloads,
            allowed,
        });
        return new Outside(view, home);
    }
    /** A hidden folder can have a file in it that is shown by itself. */
    hasShownIn(folder) {
        return this.view.readable.some((path) => (0,external_node_path_.dirname)(path) === folder && (0,input_paths/* statOf */._N)(path)?.isFile());
    }
    /** A search that starts at the real path would come upon something hidden. OpenCode starts one at a file's folder. */
    searchStrays(path) {
        const folder = (0,input_paths/* statOf */._N)(path)?.isDirectory() ? path : (0,external_node_path_.dirname)(path);
        const { hidden, withheld } = this.view;
        return (this.standing(folder) !== 'shown' ||
            [...hidden, ...withheld].some((place) => place !== folder && (0,input_paths/* isInside */.FK)(folder, place)));
    }
}
/** A layer cannot take over the files of an owner whom the sandbox does not know. */
function isOwn({ path }) {
    const stats = (0,input_paths/* statOf */._N)(path);
    return (stats?.isDirectory() === true && stats.uid === process.getuid?.() && stats.gid === process.getgid?.());
}
/** One by one, so that a new version is installed beside them in the trial's folder. */
function installedIn(cache, means) {
    const { usual, path, programs } = cache;
    // Nothing would keep `pip install --user` from the user's own packages.
    if (!programs || holdsCommands(cache) || (means === 'none' && usual.startsWith('.local/lib/')))
        return [];
    const names = (0,file_content/* namesIn */.wX)(path).filter((name) => !name.startsWith('.'));
    return names.map((name) => ({ usual: (0,external_node_path_.join)(usual, name), path: (0,external_node_path_.join)(path, name) }));
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./build/src/process/tree.js
var tree = __webpack_require__(3647);
;// CONCATENATED MODULE: ./build/src/workspace/script-words.js
/** One word of a shell script, whatever it holds. */
function quote(word) {
    return `'${word.replaceAll("'", "'\\''")}'`;
}
function commandLine(words) {
    return words.map(quote).join(' ');
}

;// CONCATENATED MODULE: ./build/src/workspace/process-table.js








/** The first process reaps orphans until our input closes. Its child comes back when the agent kills it. */
const IDLE = `trap '' INT TERM HUP; until (echo ready; read -r _ || :); do :; done`;
const START_LIMIT_MS = 30_000;
const END_LIMIT_MS = 300;
/**
 * The Linux namespaces that all commands of one trial join. The outer user namespace owns the mounts, and the
 * commands run in one inside it, with no rights over those.
 */
class ProcessTable {
    child;
    outer;
    first;
    ended;
    constructor(child, 
    /** A process in the outer namespaces, and the table's first. */
    outer, first, ended) {
        this.child = child;
        this.outer = outer;
        this.first = first;
        this.ended = ended;
    }
    /** `layers` holds the folders of `CacheLayers`. `view` are bubblewrap's words for what the first process sees. */
    static open(layers, view, mark) {
        const bwrap = (0,search_path/* findOnPath */.aY)('bwrap') ?? 'bwrap';
        const words = [
            ...'--unshare-user --uid 0 --gid 0 --cap-add ALL --dev-bind / /'.split(' '),
            ...['--chdir', layers, '/bin/sh', '-c', `${MOUNT_LAYERS}\necho outer $$; exec "$@"`, 'sh', bwrap],
            ...`--unshare-user --uid ${process.getuid?.()} --gid ${process.getgid?.()} --info-fd 3`.split(' '),
            // With a capability that commands lack, it cannot be traced. In a user namespace this one allows nothing.
            ...'--unshare-pid --unshare-ipc --as-pid-1 --cap-drop ALL --cap-add CAP_SYS_TIME'.split(' '),
            ...[...view, '/bin/sh', '-c', IDLE],
        ];
        const env = { PATH: `/usr/bin:/bin:${process.env.PATH}`, [tree/* TREE_VARIABLE */.II]: mark };
        // Bubblewrap closes the descriptor that it reports on.
        const command = ['-c', 'exec "$@" 3>&1', 'sh', bwrap, ...words];
        const child = (0,external_node_child_process_.spawn)('/bin/sh', command, { cwd: '/', env, detached: true });
        const ended = new Promise((resolve) => child.on('close', resolve));
        return new Promise((resolve, reject) => {
            let said = '';
            const timer = setTimeout(() => (0,tree/* kill */.z7)(-Number(child.pid)), START_LIMIT_MS);
            const hear = (chunk) => {
                said = `${said}${chunk}`.slice(0, 4000);
                const first = /"child-pid": (\d+)\D/.exec(said)?.[1];
                const outer = /^outer (\d+)$/m.exec(said)?.[1];
                if (!first || !outer || !/ready$/m.test(said))
                    return;
                clearTimeout(timer);
                resolve(new ProcessTable(child, Number(outer), Number(first), ended));
            };
            for (const stream of [child.stdout, child.stderr])
                stream.on('data', hear);
            child.on('error', reject);
            void ended.then(() => {
                clearTimeout(timer);
                reject(new Error(/^bwrap: .*/m.exec(said)?.[0] ?? (said.trim() || 'no message')));
            });
        });
    }
    get isOpen() {
        return this.child.exitCode === null && this.child.signalCode === null;
    }
    /** The start of a bubblewrap command that joins it, and the redirections that this needs. */
    get entry() {
        const outer = `/proc/${this.outer}/ns`;
        const inner = `/proc/${this.first}/ns`;
        return {
            words: [
                (0,search_path/* findOnPath */.aY)('nsenter') ?? 'nsenter',
                ...['--preserve-credentials', `--user=${outer}/user`, `--mount=${outer}/mnt`, `--ipc=${inner}/ipc`],
                ...[(0,search_path/* findOnPath */.aY)('bwrap') ?? 'bwrap', '--pidns', '5', '--userns2', '6'],
            ],
            redirections: `5<${quote(`${inner}/pid`)} 6<${quote(`${inner}/user`)}`,
        };
    }
    /** Some process lives in it besides its own two. */
    get isInUse() {
        return (0,file_content/* namesIn */.wX)(`/proc/${this.first}/root/proc`).filter(Number).length > 2;
    }
    /** By their ids outside it. */
    members() {
        const tableOf = (pid) => (0,workspace_paths/* linkTarget */.Cm)(`/proc/${pid}/ns/pid`);
        const own = tableOf(this.first);
        const all = (0,external_node_fs_.readdirSync)('/proc').map(Number);
        return all.filter((pid) => pid && pid !== this.first && own && tableOf(pid) === own);
    }
    /** The kernel ends every process in it with the first. */
    async close() {
        if (!this.isOpen)
            return;
        (0,tree/* kill */.z7)(this.first);
        // A killed command is the orphan of the machine's first process, which in a container may never reap it.
        const timer = setTimeout(() => (0,tree/* kill */.z7)(-Number(this.child.pid)), END_LIMIT_MS);
        await this.ended;
        clearTimeout(timer);
    }
}

;// CONCATENATED MODULE: ./build/src/workspace/seatbelt.js


/** Users and groups, logging, preferences, name lookup and certificates. None of them starts a program. */
const SERVICES = `system.opendirectoryd.libinfo system.opendirectoryd.membership bsd.dirhelper logd system.logger
  system.notification_center cfprefsd.daemon cfprefsd.agent PowerManagement.control networkd
  SystemConfiguration.configd SystemConfiguration.DNSConfiguration SecurityServer trustd.agent ocspd`;
/** Starts of names. Not all of `kern.`, since `kern.procargs2` gives away the environment of any process. */
const MACHINE_FACTS = `hw. machdep. vm.loadavg net.routetable. sysctl.proc_ security.mac.lockdown_mode_state kern.os
  kern.version kern.hostname kern.boottime kern.bootargs kern.argmax kern.max kern.ngroups kern.usrstack
  kern.secure_kernel kern.tcsm_ kern.proc.pid. kern.proc.pgrp.`;
const DEVICES = ['/dev/null', '/dev/zero', '/dev/tty', '/dev/ptmx', '/dev/dtracehelper'];
const RESOLVER_SOCKET = '/private/var/run/mDNSResponder';
/** The words to put before a command on macOS. */
function seatbeltCommand(folders, view) {
    // Apple's git and clang, and zsh, keep these outside TMPDIR. The user's own must stay closed: xcrun runs what it lists.
    const caches = { xcrun_db: 'xcrun_db', CLANG_MODULE_CACHE_PATH: 'clang-modules', TMPPREFIX: 'zsh' };
    return [
        '/usr/bin/env',
        ...Object.entries(caches).map(([variable, name]) => `${variable}=${(0,external_node_path_.join)(folders.tmp, name)}`),
        ...['/usr/bin/sandbox-exec', '-p', seatbeltProfile(folders, view)],
    ];
}
/** Among the rules for one operation, a later one beats an earlier one. */
function seatbeltProfile({ own }, { hidden, readable, withheld }) {
    const words = (list) => list.split(/\s+/);
    const sockets = (paths) => each('subpath', paths).map((path) => `(remote unix-socket ${path})`);
    const terminals = [...each('literal', DEVICES), '(regex #"^/dev/(fd/|ttys)[0-9]+$")'];
    const services = words(SERVICES).map((name) => `com.apple.${name}`);
    return [
        '(version 1)',
        '(deny default)',
        '(allow process-exec process-fork)',
        '(allow process-info* signal (target same-sandbox))',
        '(allow ipc-posix-sem ipc-posix-shm pseudo-tty user-preference-read iokit-get-properties)',
        '(allow iokit-open (iokit-registry-entry-class "RootDomainUserClient"))',
        ...rule('allow mach-lookup', each('global-name', services)),
        ...rule('allow sysctl-read', each('sysctl-name-prefix', words(MACHINE_FACTS))),
        // Java and V8 ask about the processor in a way that counts as a write.
        ...rule('allow sysctl-write', each('sysctl-name', ['kern.grade_cputype', 'kern.tcsm_enable'])),
        // Sizes and times stay readable, or no path through a hidden folder would resolve.
        '(allow file-read*)',
        ...rule('deny file-read-data file-read-xattr', each('subpath', hidden)),
        ...rule('allow file-read-data file-read-xattr', each('subpath', [...readable, ...own])),
        ...[...withheld].sort().flatMap((place) => [
            ...rule('deny file-read-data file-read-xattr', each('subpath', [place])),
            ...rule('allow file-read-data file-read-xattr', each('subpath', [...readable, ...own].filter((path) => (0,input_paths/* isInside */.FK)(place, path)))),
        ]),
        ...rule('allow file-write*', each('subpath', own)),
        // A link in the place of one of them would lead our own cleaning outside.
        ...rule('deny file-write-unlink', each('literal', own)),
        ...rule('allow file-write-data file-ioctl', terminals),
        '(allow network*)',
        '(allow system-socket (socket-domain AF_UNIX) (require-all (socket-domain AF_SYSTEM) (socket-protocol 2)))',
        ...rule('deny network-outbound', sockets([...hidden, ...withheld])),
        ...rule('allow network-outbound', sockets([RESOLVER_SOCKET, ...own])),
    ].join('\n');
}
/** A rule with no filter would hold for everything. */
function rule(action, filters) {
    return filters.length > 0 ? [`(${action} ${filters.join(' ')})`] : [];
}
/** The profile is Scheme, whose strings know no `\u`. */
function each(filter, values) {
    return values.map((value) => `(${filter} "${value.replace(/["\\]/g, '\\$&')}")`);
}

;// CONCATENATED MODULE: ./build/src/workspace/sandbox.js




/** A read-only view of the machine. */
const MACHINE = '--ro-bind / / --dev /dev --proc /proc'.split(' ');
/** The words to put before a command. */
function sandboxCommand(folders, view, entry) {
    if (process.platform === 'darwin')
        return seatbeltCommand(folders, view);
    return [...bubblewrapStart(entry), ...mountsFor(folders, view)];
}
/** A command has no capabilities, and a process table of its own unless it joins one by `entry`. */
function bubblewrapStart(entry) {
    const alone = [(0,search_path/* findOnPath */.aY)('bwrap') ?? 'bwrap', '--unshare-user-try', '--unshare-pid', '--unshare-ipc'];
    return [...(entry ?? alone), '--cap-drop', 'ALL'];
}
/** Bubblewrap's words for a process that needs nothing of a trial. */
function bareMounts({ hidden }) {
    return [...MACHINE, ...hidden.filter(input_paths/* statOf */._N).flatMap(masked), '--chdir', '/', '--'];
}
function mountsFor({ own, tmp, shown = [] }, view) {
    const { hidden, withheld, links, caches } = view;
    const made = links.filter(([path]) => (0,external_node_path_.dirname)(path) !== '/tmp');
    const places = shown.map(([, path]) => path);
    // A cache's layer covers what is withheld in it. The agent could swap a mount point there.
    const isOutsideCaches = (path) => !caches.some((cache) => (0,input_paths/* isInside */.FK)(cache, path));
    const readable = view.readable.filter(isOutsideCaches);
    const closed = [...hidden, ...withheld].filter((path) => path !== '/tmp' && isOutsideCaches(path) && !readable.includes(path) && (0,input_paths/* statOf */._N)(path));
    // `/tmp` lasts from one command to the next. What we mount in it lies on mounts that the agent cannot swap.
    const inTmp = [...own, ...readable, ...made.map(([path]) => path), ...places].flatMap((path) => /^\/tmp\/[^/]+(?=\/)/.exec(path) ?? []);
    const mounts = [
        ...[...new Set(inTmp)].map((path) => ['--tmpfs', path]),
        ...closed.map(masked),
        ...readable.map((path) => ['--ro-bind-try', path, path]),
    ];
    return [
        ...MACHINE,
        ...['--bind', tmp, '/tmp'],
        // Outermost first, so that the innermost decides.
        ...mounts.sort((a, b) => `${a.at(-1)}`.length - `${b.at(-1)}`.length).flat(),
        ...made.flatMap(([path, target]) => ['--symlink', target, path]),
        ...own.flatMap((path) => ['--bind', path, path]),
        ...shown.flatMap(([folder, path]) => ['--bind', folder, path]),
        ...closed
            .filter((path) => isFolder(path) && !places.some((place) => (0,input_paths/* isInside */.FK)(place, path)))
            .flatMap((path) => ['--remount-ro', path]),
        '--',
    ];
}
function isFolder(path) {
    return (0,input_paths/* statOf */._N)(path)?.isDirectory() === true;
}
function masked(path) {
    return isFolder(path) ? ['--tmpfs', path] : ['--ro-bind', '/dev/null', path];
}

;// CONCATENATED MODULE: ./build/src/workspace/sandbox-probe.js










/** With every rule of a trial's profile, since one that this macOS does not know would fail each command. */
function seatbeltProbe() {
    const unused = (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'opencode-eval-probe');
    return seatbeltCommand({ own: [unused], tmp: unused }, visibility([], []));
}
/** What to do about a probe that failed. */
function sandboxCure() {
    if (process.platform === 'darwin')
        return 'One sandbox cannot start inside another, so run outside any';
    return (0,search_path/* findOnPath */.aY)('bwrap')
        ? 'Allow user namespaces: on Ubuntu with `sysctl -w kernel.apparmor_restrict_unprivileged_userns=0`, in a container with `--privileged`'
        : 'Install it, as with `apt-get install bubblewrap`';
}
/** An installed sandbox can still be refused by the kernel, so only running it tells. */
async function probeSandbox() {
    const bubblewrap = (0,search_path/* findOnPath */.aY)('bwrap');
    if (process.platform !== 'darwin' && !bubblewrap)
        return { confined: false, reason: 'bubblewrap (bwrap) is not installed' };
    const sandbox = process.platform === 'darwin' ? seatbeltProbe() : [...bubblewrapStart(), ...bareMounts({ hidden: [] })];
    const failure = await failureOf([...sandbox, '/bin/sh', '-c', ':']);
    return failure
        ? { confined: false, reason: `the sandbox does not start here: ${failure}` }
        : { confined: true };
}
/** Why commands cannot share a process table here, if they cannot. `folder` is that of a `CacheLayers`. */
async function probeTable(folder, mark) {
    if (!(0,search_path/* findOnPath */.aY)('nsenter'))
        return 'nsenter, of util-linux, is not installed';
    const view = bareMounts({ hidden: [] });
    const table = await ProcessTable.open(folder, view, mark).catch(problem/* messageOf */.bD);
    if (typeof table === 'string')
        return table;
    const { words, redirections } = table.entry;
    const command = commandLine([...bubblewrapStart(words), ...view, '/bin/sh', '-c', ':']);
    return failureOf(['/bin/sh', '-c', `exec ${command} ${redirections}`]).finally(() => table.close());
}
async function failureOf(command) {
    const { exitCode, stderr } = await (0,program/* runProgram */.m)({
        command,
        cwd: '/',
        env: {},
        timeoutMs: 10_000,
        maxOutputBytes: 500,
    }).catch((error) => ({ exitCode: null, stderr: (0,problem/* messageOf */.bD)(error) }));
    return exitCode === 0 ? undefined : stderr.trim() || 'no message';
}

// EXTERNAL MODULE: ./build/src/timeline/tools.js
var tools = __webpack_require__(4910);
;// CONCATENATED MODULE: ./build/src/run/readable.js









/** `/proc` holds the environment of OpenCode, with its keys. */
const SYSTEM = /^\/($|(proc|sys|dev)(\/|$))/;
function neverShown({ workingDirectory, suite }, privatePaths) {
    const project = (0,workspace_paths/* followLinks */.n1)(workingDirectory);
    const root = (0,workspace_checkout/* checkoutRoot */.R)(project) ?? project;
    const main = /^gitdir: (.*)\/\.git\/worktrees\/[^/]+$/m.exec((0,file_content/* smallText */.ri)((0,external_node_path_.join)(root, '.git')))?.[1];
    const shared = [root, ...personalPlaces()];
    const folders = suite
        .map((path) => (0,workspace_paths/* followLinks */.n1)((0,external_node_path_.resolve)(project, path)))
        .filter((path) => (0,input_paths/* statOf */._N)(path)?.isDirectory() && !shared.some((place) => (0,input_paths/* isInside */.FK)(path, place)));
    return {
        checkout: [root, ...(main ? [(0,workspace_paths/* followLinks */.n1)((0,external_node_path_.resolve)(root, main, '.git'))] : [])],
        others: [...folders, ...privatePaths.map(workspace_paths/* followLinks */.n1)],
    };
}
/** What a real path is, or lies in, if no setting can show it. */
function whyNeverShown(path, { checkout, others }) {
    const liesIn = (places) => places.some((place) => (0,input_paths/* isInside */.FK)(place, path));
    if (liesIn(checkout))
        return 'the checkout';
    if (liesIn([...keyPlaces(), ...runnerFiles()].map(workspace_paths/* followLinks */.n1)))
        return 'a place for keys';
    return liesIn(others) ? 'the suite, its results or a key file' : undefined;
}
function checkReadable(paths, never) {
    const problems = paths.flatMap((path) => {
        const real = (0,workspace_paths/* followLinks */.n1)(path);
        const what = whyNeverShown(real, never);
        const cure = what === 'the checkout' ? ' To put a file of the project in the workspace, use `include`.' : '';
        if (what)
            return `readable: "${path}" is part of ${what}, which no trial may read.${cure}`;
        if (!(0,external_node_fs_.existsSync)(path))
            return `readable: "${path}" does not exist. Make it before the run, or leave it out.`;
        if (SYSTEM.test(real) || ['/tmp', (0,external_node_os_.tmpdir)()].map(workspace_paths/* followLinks */.n1).includes(real))
            return `readable: "${path}" holds what belongs to other programs. Name the folder that is needed.`;
        return [];
    });
    if (problems.length > 0)
        throw new problem/* InputError */.dz(problems.join('\n'));
}

;// CONCATENATED MODULE: ./build/src/run/hidden-paths.js








const COMPLAINT = /no such file|not found|ENOENT|EACCES|(cannot|can't|could not|unable to|failed to) (open|access|find|stat|read|load|cd|execute)|does not exist|permission denied|not permitted|bad interpreter/i;
const NOT_FOUND = /([\w.+-]+): (?:command )?not found$|command not found: (\S+)$|^(?:\S*\/)?env: \W?([\w.+-]+)\W?: No such/;
const START = String.raw `(?:~|\$HOME|\$\{HOME\})?\/`;
/** A bare word, a text in quotes, and what stands between two colons of a message. */
const PATHS = [
    new RegExp(String.raw `(?<![\w./~}-])(?:file:\/\/)?(${START}[^\s"'\x60‘’:;,|&<>()[\]]+)`, 'g'),
    new RegExp(String.raw `["'‘](${START}[^\n"'\x60’]+)["'’]`, 'g'),
    new RegExp(String.raw `: (${START}[^\n:\x60]+): `, 'g'),
];
/** The agent decides how much there is to look up. */
const MAX_TEXT = 20_000;
const MAX_LOOKUPS = 200;
const MAX_TOLD = 3;
/** Tells, once a command has ended, whether it failed on something that exists but that the sandbox hides. */
class HiddenPaths {
    outside;
    never;
    scratch;
    shared = personalPlaces();
    /** `scratch` holds the workspaces. */
    constructor(outside, never, scratch) {
        this.outside = outside;
        this.never = never;
        this.scratch = scratch;
    }
    /** A sentence for each such path of the agent's commands and of `expected.commands`. */
    inTrial({ timeline, observed }) {
        const calls = timeline.flatMap((event) => {
            if (event.type !== 'tool_call' || !(0,tools/* toolsOf */.Fu)('shell').includes(event.data.tool))
                return [];
            const { parameters, exitCode, result = '', status, outsideWorkspace } = event.data;
            if (outsideWorkspace !== undefined)
                return [{ command: `${parameters.command}`, exitCode: 1, output: '' }];
            if (status !== 'completed' && status !== 'failed')
                return [];
            return [{ command: `${parameters.command}`, exitCode: exitCode ?? 0, output: result }];
        });
        const sentences = [...calls, ...(observed?.commands ?? [])].flatMap((command) => this.inCommand(command));
        return [...new Set(sentences)].slice(0, MAX_TOLD);
    }
    inCommand({ command, exitCode, output }) {
        const said = output.slice(-MAX_TEXT).replace(/^\(no output\)$/, '');
        const complaints = said.split('\n').filter((line) => COMPLAINT.test(line));
        if (exitCode === 0 && complaints.length === 0)
            return [];
        const isBlamed = (path) => complaints.some((line) => line.includes((0,external_node_path_.basename)(path)));
        const failed = exitCode !== 0;
        const written = pathsIn([...complaints, command.slice(0, MAX_TEXT), failed ? said : ''].join('\n'));
        const paths = written.flatMap((text) => {
            const path = this.onMachine(text);
            // In its own home and temporary folders the trial may have had a file of that name.
            const mayBeOwn = path !== (0,external_node_path_.resolve)(text) || (0,external_node_path_.dirname)(path) === '/tmp';
            return isBlamed(path) || (failed && (!mayBeOwn || said.trim() === '')) ? path : [];
        });
        const programs = complaints.flatMap((line) => {
            const name = NOT_FOUND.exec(line.trim().slice(-200))?.slice(1).find(Boolean);
            return (name && (0,search_path/* findOnPath */.aY)(name)) || [];
        });
        const hidden = [...programs, ...paths].flatMap((path) => (0,workspace_paths/* realPath */.Ye)(path) ?? []).filter(this.isHidden);
        return [...new Set(hidden)].slice(0, MAX_TOLD).map((path) => this.sentenceOn(path));
    }
    /** What the user's own shell would take a path for. */
    onMachine(text) {
        const inTrial = (0,input_paths/* isInside */.FK)(this.scratch, text) && /^[^/]+\/home\/(.+)/.exec((0,external_node_path_.relative)(this.scratch, text));
        const name = (inTrial || /^(?:~|\$HOME|\$\{HOME\})\/(.*)/.exec(text))?.[1];
        if (name === undefined)
            return (0,external_node_path_.resolve)(text);
        return this.outside.home.has((0,external_node_path_.join)(name, '.')) ? this.scratch : (0,external_node_path_.join)((0,external_node_os_.homedir)(), name);
    }
    isHidden = (path) => this.outside.standing(path) === 'hidden' &&
        !(0,input_paths/* isInside */.FK)(this.scratch, path) &&
        !this.shared.some((place) => (0,input_paths/* isInside */.FK)(path, place));
    sentenceOn(path) {
        const home = (0,workspace_paths/* realPath */.Ye)((0,external_node_os_.homedir)()) ?? (0,external_node_os_.homedir)();
        const name = ((0,input_paths/* isInside */.FK)(home, path) ? `~/${(0,external_node_path_.relative)(home, path)}` : path).replaceAll('`', "'");
        const what = whyNeverShown(path, this.never);
        return what
            ? `A command failed on \`${name}\`, which the sandbox hid. It is part of ${what}, which is never shown.`
            : `A command failed on \`${name}\`, which the sandbox hid. If trials may read it, add it to the setting \`readable\`.`;
    }
}
function pathsIn(text) {
    const bare = text.replace(/"(\$HOME|\$\{HOME\})"\//g, '$1/');
    const found = PATHS.flatMap((pattern) => [...bare.matchAll(pattern)].map(([, path = '']) => path));
    return [...new Set(found.map((path) => path.replace(/\.$/, '')))].slice(0, MAX_LOOKUPS);
}

;// CONCATENATED MODULE: ./build/src/run/confine.js








/** Decides what the agent's shell may see. `privatePaths` are absolute files and folders that it must not. */
async function confine(settings, privatePaths, { driver, scratch, config }, notice) {
    const { sandbox: wanted, env, readable, workingDirectory } = settings;
    const { folder, mark } = scratch;
    const never = neverShown(settings, [...privatePaths, ...config.secretFiles]);
    checkReadable(readable, never);
    const sandbox = wanted === 'off' ? { confined: false, reason: 'the setting `sandbox` is off' } : await probeSandbox();
    if (wanted === 'required' && !sandbox.confined)
        throw new problem/* InputError */.dz(`The setting \`sandbox\` is required, but ${sandbox.reason?.replace(/\.$/, '')}.\n${sandboxCure()}. Or set \`sandbox\` to auto, which runs without one.`);
    const { means, hasTables } = sandbox.confined && process.platform === 'linux'
        ? await probeMounts(scratch, notice)
        : { means: sandbox.confined ? 'rules' : 'none', hasTables: false };
    const hidden = [folder, ...never.checkout, ...never.others];
    const outside = await Outside.survey({
        privatePaths: hidden,
        needed: driver.readable,
        granted: readable,
        allowed: env,
        projects: [workingDirectory, ...never.checkout],
        means,
    });
    const hiddenPaths = sandbox.confined ? new HiddenPaths(outside, never, folder) : undefined;
    const policy = {
        inherited: driver.environment,
        allowed: env,
        visibility: sandbox.confined ? outside.view : undefined,
        outside,
        onSetup(command, place) {
            for (const sentence of hiddenPaths?.inCommand(command) ?? [])
                notice(`In the setup at ${place}: ${sentence}`);
        },
        hasTables,
        hidden,
        mark,
    };
    return { sandbox, policy, hiddenPaths };
}
async function probeMounts({ folder, mark }, notice) {
    const probe = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(folder, 'probe-'));
    const cache = (0,external_node_path_.join)(probe, 'cache');
    (0,external_node_fs_.mkdirSync)(cache);
    const layers = new CacheLayers((0,external_node_path_.join)(probe, 'layers'), { caches: [cache], withheld: [] });
    layers.renew(undefined);
    const obstacle = await probeTable(layers.folder, mark);
    if (obstacle)
        notice(`Each command has a process table of its own here, so none can stop a server that another has started, and package caches start empty: ${obstacle}`);
    else if (!layers.areLaid)
        notice('Package caches start empty here: the sandbox may mount no overlay, which takes Linux 5.11 and `mount`.');
    return { means: !obstacle && layers.areLaid ? 'layers' : 'mounts', hasTables: !obstacle };
}

// EXTERNAL MODULE: ./build/src/opencode/project/definitions.js
var project_definitions = __webpack_require__(9731);
// EXTERNAL MODULE: ./build/src/opencode/project/plugin-package.js
var plugin_package = __webpack_require__(4611);
// EXTERNAL MODULE: ./build/src/opencode/project/programs.js
var programs = __webpack_require__(9356);
// EXTERNAL MODULE: ./build/src/evaluators/findings.js
var findings = __webpack_require__(2740);
// EXTERNAL MODULE: ./build/src/input/groups.js
var groups = __webpack_require__(2056);
;// CONCATENATED MODULE: ./build/src/run/unloaded.js







/** One warning for each cure. A file is loaded when OpenCode has one of its kind and name, as with a copy for another tool. */
function unloadedWarnings(definitions, known, layout) {
    const { project } = layout;
    const unloaded = definitions.filter(({ kind, name, pathName, keys }) => !known[kind].has(name) && (kind === 'skill' || !known[kind].has(pathName)) && !keys?.disable);
    return [
        ...(0,groups/* groupBy */.$)(unloaded, (definition) => clashOf(definition, definitions) ?? cureFor(definition, layout)),
    ].map(([cure, group]) => {
        const files = (0,findings/* listOf */.c3)(group.map(({ file }) => (0,external_node_path_.relative)(project, file)));
        return `OpenCode did not load ${files}, so no case tests ${group.length > 1 ? 'them' : 'it'}. ${cure}`;
    });
}
/** OpenCode may stop at the first SKILL.md on a path, and tell skills apart by their folders' names. */
function clashOf(own, definitions) {
    const isSkill = ({ kind, file, isInPlace, keys }) => kind === 'skill' && isInPlace && (0,external_node_path_.basename)(file) === 'SKILL.md' && Boolean(keys?.name);
    const others = isSkill(own) ? definitions.filter((each) => each.name !== own.name && isSkill(each)) : [];
    if (others.some(({ file }) => (0,input_paths/* isInside */.FK)((0,external_node_path_.dirname)(file), own.file)))
        return "Check the front matter, and move it out of the other skill's folder.";
    return others.some(({ pathName }) => pathName === own.pathName)
        ? "Check the front matter, and give its folder a name that no other skill's has."
        : undefined;
}
function cureFor({ kind, file, home, isInPlace, keys }, { project, configDir }) {
    if (kind === 'skill' && (0,external_node_path_.basename)(file) !== 'SKILL.md')
        return 'The file must be called SKILL.md, in a folder of its own.';
    if (isInPlace)
        return kind === 'skill' && !keys?.name
            ? 'A skill needs a `name` and a `description` in its front matter.'
            : 'Check that the front matter is valid YAML.';
    const folder = (0,external_node_path_.relative)(project, home) || '.';
    const inner = (0,project_definitions/* innerProjectOf */.L)(folder);
    if (inner)
        return `Run with \`working-directory: ${inner}\` for that project.`;
    if (kind === 'skill')
        return `The setting for that is \`skills: ${folder}\`.`;
    const foreign = (0,plugin_package/* foreignPrograms */.yD)(home).map((path) => (0,external_node_path_.relative)(project, path));
    if (foreign.length > 0)
        return `Move that to .opencode/, since \`config-dir: ${folder}\` would have OpenCode run ${(0,findings/* listOf */.c3)(foreign)} too.`;
    return `The setting for that is \`config-dir: ${folder}\`${configDir ? ', in a run of its own' : ''}.`;
}
/** A setting that loads nothing has most likely missed its folder. */
function emptyFolderWarnings(definitions, { project, skills, configDir }) {
    const isKnown = (name) => /^((agent|command|mode|skill|plugin|tool)s?|AGENTS\.md|(opencode|config)\.jsonc?)$/.test(name);
    const empty = [
        ...skills
            .filter((folder) => !definitions.some(({ kind, file }) => kind === 'skill' && (0,input_paths/* isInside */.FK)(folder, file)))
            .map((folder) => ['skills', folder]),
        ...(configDir && !(0,external_node_fs_.readdirSync)(configDir).some(isKnown) ? [['config-dir', configDir]] : []),
    ];
    return empty.map(([setting, folder = '']) => `${setting}: ${(0,external_node_path_.relative)(project, folder) || '.'} holds nothing that OpenCode loads.`);
}

;// CONCATENATED MODULE: ./build/src/run/inventory.js







/** What OpenCode has loaded of the project, in all the workspaces that the run will use. */
class Inventories {
    loaded = {
        agents: new Set(),
        skills: new Set(),
        commands: new Set(),
        plugins: new Set(),
        mcpServers: new Set(),
    };
    writtenAgents = new Set();
    unoffered = new Set();
    isTaken = false;
    async take({ instance, workspace: { root, directory } }, { sourceOf }) {
        const inventory = await instance.inventory();
        const { agents, commands, plugins, mcpServers } = inventory;
        this.isTaken = true;
        const skills = instance.skills.filter(({ file }) => file);
        const named = {
            agents: instance.agents.flatMap(({ name, builtIn }) => !builtIn || agents.some((own) => own.name === name) ? name : []),
            skills: skills.map(({ name }) => name),
            commands,
            plugins: plugins.map((name) => (0,input_paths/* isInside */.FK)(root, name) ? sourceOf((0,external_node_path_.relative)(directory, name) || '.') : name),
            mcpServers,
        };
        for (const [kind, names] of Object.entries(named))
            for (const name of names)
                this.loaded[kind].add(name);
        for (const { name, state } of agents)
            if (state === 'written')
                this.writtenAgents.add(name);
        for (const { name, file = '', isOffered } of skills)
            if (!isOffered && !/\/readme\.md$/i.test(file))
                this.unoffered.add(name);
        return inventory;
    }
    get names() {
        const { agents, skills, commands, plugins, mcpServers } = this.loaded;
        const sorted = (names) => [...names].sort();
        return {
            agents: sorted(agents),
            skills: sorted(skills),
            commands: sorted(commands),
            plugins: sorted(plugins),
            mcpServers: sorted(mcpServers),
        };
    }
    /** Of the owner's work that no case can reach. */
    async warnings(templates, cases) {
        if (!this.isTaken)
            return [];
        const { layout } = templates;
        const { root, project } = layout;
        const fixtures = [...new Set(cases.flatMap((each) => each.fixtures ?? []))].map(workspace_paths/* followLinks */.n1);
        const files = (await templates.projectFiles()).files
            .filter((path) => path.endsWith('.md'))
            .map((path) => (0,external_node_path_.join)(root, path))
            .filter((path) => (0,input_paths/* isInside */.FK)(project, path) && !fixtures.some((folder) => folder !== project && (0,input_paths/* isInside */.FK)(folder, path)))
            .map((path) => (0,external_node_path_.relative)(project, path));
        const { skills, commands } = this.loaded;
        const known = {
            agent: this.writtenAgents,
            skill: skills,
            command: commands,
        };
        const own = (0,plugin_package/* findPluginPackage */.Vd)(project);
        const entry = own && (0,external_node_path_.relative)(project, own.entry);
        const running = (0,programs/* reachOf */.xw)([...templates.config.programs, ...layout.plugins], root).sources;
        const isLoaded = own && [own.main, ...own.sources.keys()].some((file) => running.has(file));
        const definitions = (0,project_definitions/* findDefinitions */.C)(layout, files);
        return [
            ...unloadedWarnings(definitions, known, layout),
            ...emptyFolderWarnings(definitions, layout),
            ...[...this.unoffered].map((name) => `The skill "${name}" has no \`description\`, so no model is told of it.`),
            ...(entry && !isLoaded
                ? [
                    `OpenCode did not load this package's own plugin, so no case tests it. The setting for that is \`plugins: ${entry}\`.`,
                ]
                : []),
        ];
    }
}

// EXTERNAL MODULE: ./build/src/run/model-calls.js + 1 modules
var model_calls = __webpack_require__(5394);
// EXTERNAL MODULE: ./build/src/evaluators/lookup.js
var lookup = __webpack_require__(1936);
// EXTERNAL MODULE: ./build/src/run/model-check.js + 1 modules
var model_check = __webpack_require__(3061);
// EXTERNAL MODULE: ./build/src/run/planned-case.js
var planned_case = __webpack_require__(6610);
;// CONCATENATED MODULE: ./build/src/run/helping-models.js



const SETTINGS = { judge: 'judge-model', 'simulated user': 'user-model', reader: 'user-model' };
const NO_PLUGINS = "it is called without the project's plugins";
/** Why a judge or a simulated user of the plan has no model to call. It calls none. */
async function helperProblems(plan, settings, models) {
    const problems = [];
    for (const { role, model, source } of usesIn(plan, settings)) {
        const named = role === 'judge' ? settings.judgeModel : settings.userModel;
        // The agent's model was checked, but with the project's plugins.
        if (!named && (role === 'reader' || !source.offer?.hasPlugins))
            continue;
        const problem = await models.problemAsking(source, model);
        // A reader is looked up only so that the catalog is waited for. The rules can take over from it.
        if (problem === undefined || role === 'reader')
            continue;
        problems.push(named ? `${SETTINGS[role]}: ${problem}` : refusal(role, model, NO_PLUGINS, problem));
    }
    return problems;
}
/**
 * Helping models are called with no tools and no plugins. Where that may be refused, each is tried now, before
 * an agent is paid for.
 */
async function helperRefusals(plan, settings, models) {
    const refusals = new Map();
    // Nothing is lost by a reader that is refused, since the rules take over.
    for (const use of usesIn(plan, settings).filter(({ role }) => role !== 'reader')) {
        const { role, model, source } = use;
        const key = `${model} ${JSON.stringify(source.offer?.described)}`;
        const doubt = refusals.has(key) ? undefined : doubtOf(use, models);
        if (doubt === undefined)
            continue;
        const fault = await models.probe(source, model);
        refusals.set(key, fault && refusal(role, model, doubt, fault));
    }
    return [...refusals.values()].filter((message) => message !== undefined);
}
function refusal(role, model, cause, fault) {
    return `The ${role} cannot use ${model}: ${cause}. Name another in \`${SETTINGS[role]}\`. The fault was: ${fault}`;
}
function doubtOf({ model, source }, models) {
    if (models.mayNeedPlugins(source, model))
        return NO_PLUGINS;
    const isFree = source.offer && (0,model_check/* offeredModel */.Pp)(model, source.offer)?.isFree;
    return isFree ? "OpenCode's free models may refuse a request with no tools" : undefined;
}
function usesIn(plan, settings) {
    const uses = new Map();
    for (const { testCase, need, source, model: agentModel } of plan) {
        const add = (role, model) => {
            if (model)
                uses.set(`${role} ${model} ${need.configKey}`, { role, model, source });
        };
        add('judge', (0,lookup/* anyNeeds */.wW)(testCase.evaluators, 'model') && (0,planned_case/* helpingModel */.X8)(settings.judgeModel, agentModel));
        add('simulated user', testCase.strategy.type === 'simulated-user' && (0,planned_case/* helpingModel */.X8)(settings.userModel, agentModel));
        add('reader', (0,planned_case/* readingModel */.gR)(settings, agentModel));
    }
    return [...uses.values()];
}

// EXTERNAL MODULE: ./build/src/evaluators/rules/behavior/matching.js
var matching = __webpack_require__(2372);
// EXTERNAL MODULE: ./build/src/input/suggestion.js
var suggestion = __webpack_require__(8856);
// EXTERNAL MODULE: ./build/src/opencode/session.js
var session = __webpack_require__(1139);
// EXTERNAL MODULE: ./build/src/suite/agent-name.js
var agent_name = __webpack_require__(1299);
// EXTERNAL MODULE: ./build/src/evaluators/queries/wildcards.js
var wildcards = __webpack_require__(9132);
// EXTERNAL MODULE: ./build/src/evaluators/rules/behavior/options.js
var behavior_options = __webpack_require__(265);
// EXTERNAL MODULE: ./build/src/evaluators/spec.js
var spec = __webpack_require__(4609);
// EXTERNAL MODULE: ./build/src/input/pattern.js + 1 modules
var input_pattern = __webpack_require__(4920);
// EXTERNAL MODULE: ./build/src/opencode/mentions.js
var mentions = __webpack_require__(632);
// EXTERNAL MODULE: ./build/src/opencode/vocabulary.js
var vocabulary = __webpack_require__(9531);
;// CONCATENATED MODULE: ./build/src/run/own-models.js







/** How OpenCode runs a command that is given to `addressed`. */
function commandRun(command, addressed, agents) {
    const agent = command.agent ? agents.find(({ name }) => name === command.agent) : addressed;
    const isSubtask = command.subtask ?? agent?.onlySubagent ?? false;
    const owner = `command /${command.name}`;
    const own = command.model ? [{ model: command.model, owner }] : [];
    const ofAgent = agent?.model
        ? [{ model: agent.model, owner: `agent "${agent.name}" of the ${owner}` }]
        : [];
    if (isSubtask && !command.overridesAgent)
        return { agent, isSubtask, models: [...ofAgent, ...own] };
    return { agent, isSubtask, models: own.length > 0 || !command.agent ? own : ofAgent };
}
/** The subagents with a model of their own that the case can reach from `starts`. `template` is its command's. */
function reachedSubagents(testCase, template, starts, agents) {
    const subagents = agents.filter(({ isSubagent }) => isSubagent);
    if (!subagents.some(({ model }) => model))
        return [];
    const text = [...testCase.prompts.map((prompt) => prompt.text), template].join('\n');
    const mentioned = new Set((0,mentions/* mentionsIn */.T)(text).flat());
    // A mention gets past the permission.
    const reached = new Set(subagents.filter(({ name }) => mentioned.has(name)));
    const callers = new Set([...starts, ...reached]);
    for (const caller of callers)
        for (const agent of subagents.filter(({ name }) => caller && mayDelegate(caller, name))) {
            if (!starts.includes(agent))
                reached.add(agent);
            callers.add(agent);
        }
    const { required, forbidden, delegates } = delegationIn(testCase);
    const isListed = (name, list) => list.some((each) => (0,matching/* sameName */.q)(name, each));
    const [only, second] = [...reached].filter(({ builtIn }) => !builtIn);
    const isNamed = (name) => mentioned.has(name) || isListed(name, required) || (asksFor(text, name) && !isListed(name, forbidden));
    const implied = delegates && !second && !subagents.some(({ name }) => isNamed(name)) ? only : undefined;
    return [...reached].flatMap(({ name, model }) => {
        const isWanted = isNamed(name) || (name === implied?.name && !isListed(name, forbidden));
        return model ? { name, model, isWanted } : [];
    });
}
function mayDelegate({ delegation }, subagent) {
    return !delegation.findLast(({ pattern }) => (0,wildcards/* matchesWildcards */.H)(pattern, subagent))?.denied;
}
/** The bare word is not enough, since a subagent may be called `docs` or `test`. */
function asksFor(text, subagent) {
    const name = `["'\`*]*${(0,input_pattern/* escapePattern */.MP)(subagent)}["'\`*]*`;
    const after = `\\b(?:ask|(?:sub-?)?agent|delegate\\b[^.\\n]{0,80}\\bto)(?: the)? ${name}(?![\\w/-])`;
    return new RegExp(`${after}|(?<![\\w/-])${name} (?:sub-?)?agent\\b`, 'i').test(text);
}
function behaviorChecksOf({ evaluators }) {
    return (0,spec/* withMembers */.g)(evaluators)
        .filter(({ type }) => type === 'behavior')
        .flatMap(spec/* optionSetsOf */.Q)
        .flatMap((options) => behavior_options/* behaviorOptions */.TI.safeParse(options).data ?? []);
}
function isDelegation(tool) {
    return (0,vocabulary/* toolsMeantBy */.Wh)(tool).includes('task');
}
/** What the checks and the script say of subagents. */
function delegationIn(testCase) {
    const { script = [] } = testCase;
    const checks = behaviorChecksOf(testCase);
    const calls = [
        ...script.flatMap((step) => step.calls),
        ...checks.flatMap(({ mustCall = [] }) => mustCall.filter(({ maxTimes, status }) => maxTimes !== 0 && status !== 'blocked')),
    ].filter(({ tool }) => isDelegation(tool));
    const required = [
        ...checks.flatMap((each) => [
            ...(each.mustUseSubagents ?? []),
            each.delegationExpectations?.subagentType,
        ]),
        ...calls.map(({ args }) => args?.subagent_type ?? args?.agent),
    ];
    return {
        required: required.filter((name) => typeof name === 'string').filter((name) => name !== '*'),
        forbidden: checks.flatMap(({ mustNotUseSubagents = [] }) => mustNotUseSubagents),
        delegates: calls.length > 0 ||
            checks.some(({ shouldDelegate, delegationExpectations, conduct, mustUseTools = [], toolCalls = [] }) => shouldDelegate ||
                delegationExpectations ||
                conduct?.includes('delegated') ||
                [...mustUseTools, ...toolCalls].some(isDelegation)),
    };
}

;// CONCATENATED MODULE: ./build/src/run/named-parts.js






function namesOf({ name, id, file }) {
    return [name, id ?? (file ? (0,external_node_path_.basename)((0,external_node_path_.dirname)(file)) : name)];
}
/** Looks up the agent, command, skills and subagents that a case names among those that OpenCode has loaded. */
function namedParts(testCase, defaultAgent, loaded) {
    const problems = [];
    const missing = (key, cause, written, names) => void problems.push({
        key,
        message: `${cause} The nearest are: ${(0,suggestion/* nearest */.pA)(written, names, 3).join(', ')}.`,
    });
    const agents = loaded.agents.map(({ name }) => name);
    const wanted = testCase.agent ?? defaultAgent;
    const agent = wanted === undefined ? undefined : (0,agent_name/* resolveAgent */.c)(wanted, agents);
    if (wanted !== undefined && agent === undefined)
        missing('agent', `The agent "${wanted}" does not exist.`, wanted, agents);
    const prompt = testCase.prompts.find(({ command }) => command);
    const slashed = prompt && `/${(0,session/* splitCommand */.G)(prompt.text).command}`;
    const command = loaded.commands.find(({ name }) => `/${name}` === slashed);
    if (slashed && !command)
        missing('command', `The command ${slashed} does not exist.`, slashed, loaded.commands.map(({ name }) => `/${name}`));
    if (command?.agent && !agents.includes(command.agent))
        missing('command', `The command /${command.name} names the agent "${command.agent}", which does not exist.`, command.agent, agents);
    const player = command?.agent ?? agent ?? agents[0];
    if (loaded.inventory.agents.some(({ name, state }) => name === player && state === 'garbled'))
        problems.push({
            key: 'agent',
            message: `The front matter of the agent "${player}" is not valid YAML, so OpenCode ignores it, permissions too. Correct it.`,
        });
    const forbidding = [
        ['mustNotLoadSkills', 'skill', Array.from(new Set(loaded.skills.flatMap(namesOf)))],
        ['mustNotUseSubagents', 'subagent', agents],
    ];
    for (const [key, noun, names] of forbidding)
        for (const written of behaviorChecksOf(testCase).flatMap((checks) => checks[key] ?? []))
            if (!names.some((name) => (0,matching/* sameName */.q)(name, written)))
                missing('behavior', `The ${noun} "${written}" does not exist, so ${key} could never fail.`, written, names);
    return { agent, command, problems };
}

// EXTERNAL MODULE: ./build/src/evaluators/queries/invocations.js
var queries_invocations = __webpack_require__(104);
// EXTERNAL MODULE: ./build/src/timeline/paths.js
var timeline_paths = __webpack_require__(825);
// EXTERNAL MODULE: ./build/src/workspace/listing.js
var workspace_listing = __webpack_require__(1443);
;// CONCATENATED MODULE: ./build/src/run/slots/case-files.js








const SCRIPT = /\.(?:[cm]?[jt]sx?|py|rb|pl|php|go|(?:ba|z)?sh|bats)$/;
const ENDINGS = ['', '.js', '.mjs', '.cjs', '.ts', '.json', '.py', '.rb'];
const PYTHON_FILES = ['__init__.py', 'conftest.py', 'pytest.ini'];
const MAX_SCRIPT_BYTES = 200_000;
async function caseFilesOf(testCase, template, templates) {
    const { setup = [], hidden = {}, env = {}, files, evaluators } = testCase;
    const { commands } = (0,lookup/* neededObservations */.z2)(evaluators);
    const own = Object.entries(hidden).flatMap(([path, from]) => filesAt(from)
        .filter((file) => !templates.withheld.isSecret(file))
        .map((file) => [(0,external_node_path_.join)(path, (0,external_node_path_.relative)(from, file)), file]));
    if (setup.length + commands.length === 0)
        return { lent: {}, hidden: Object.fromEntries(own) };
    const { withheld, layout } = templates;
    const absent = absentFrom(template, await templates.checkoutFiles(), layout.root, withheld);
    const named = (lines, placed, reserved) => new Search({ project: layout.project, template, files, placed, reserved, absent, withheld }).namedBy(lines.map((line) => line.replace(/\$\{?(\w+)\}?/g, (written, name) => env[name] ?? written)));
    const placed = Object.fromEntries(own);
    const checks = { ...named(commands, placed, []), ...placed };
    return { lent: named(setup, {}, Object.values(checks)), hidden: checks };
}
function filesAt(path) {
    if (!(0,input_paths/* statOf */._N)(path)?.isDirectory())
        return [path];
    const { files, dependencies } = (0,workspace_listing/* listFolder */.bt)(path);
    return [...files, ...dependencies].map((file) => (0,external_node_path_.join)(path, file)).filter((file) => (0,input_paths/* statOf */._N)(file));
}
const absentByTemplate = new WeakMap();
/** What the template would hold if the suite were the agent's, by absolute paths. */
function absentFrom(template, checkout, root, withheld) {
    const absent = (paths) => paths
        .filter((path) => !template.files.has(path) && !template.dependencies.has(path))
        .map((path) => (0,external_node_path_.join)(root, path))
        .filter((path) => withheld.keepsBack(path))
        .filter((path) => (0,input_paths/* statOf */._N)(path) && !withheld.isSecret(path));
    const listing = absentByTemplate.get(template) ?? {
        files: absent(checkout.files),
        dependencies: absent(checkout.dependencies),
    };
    absentByTemplate.set(template, listing);
    return listing;
}
/** Finds what command lines need of the suite's folder. A path is absolute, as if the project were the workspace. */
class Search {
    request;
    found = new Set();
    scripts = new Set();
    constructor(request) {
        this.request = request;
    }
    namedBy(lines) {
        const { project, absent, files } = this.request;
        if (absent.files.length === 0)
            return {};
        for (const line of lines) {
            const invocations = (0,queries_invocations/* invocationsOf */.Z)(line, (path) => this.read((0,external_node_path_.resolve)(project, path)));
            for (const { command, script } of (0,queries_invocations/* flattened */.a)(invocations)) {
                const { name, args, inputs, directory, document = '' } = command;
                // An argument may be code, or hold a path after `=`. What is only printed is not needed.
                const words = /^(?:echo|printf)$/.test(name) ? [] : [...args, ...inputs];
                const inner = [...words, document].flatMap(case_files_pathsIn).filter((word) => word.includes('/'));
                const module = /^python/.test(name) && args.includes('-m') && args[args.indexOf('-m') + 1]?.replaceAll('.', '/');
                const paths = [...words, ...inner, ...(module ? [module, `${module}.py`] : [])].map((word) => (0,timeline_paths/* shellPath */.G9)(word, directory));
                for (const path of [...paths, script ?? []].flat())
                    this.take((0,external_node_path_.resolve)(project, path));
                if (script !== undefined)
                    this.scripts.add((0,external_node_path_.resolve)(project, script));
            }
            for (const word of case_files_pathsIn(line))
                if (word.includes('/'))
                    this.take((0,external_node_path_.resolve)(project, word));
        }
        for (const script of this.scripts)
            this.follow(script);
        // Python reads these in the folders above a file.
        for (const folder of new Set([...this.found].filter((file) => file.endsWith('.py')).flatMap(workspace_paths/* ancestorsOf */.Gw)))
            for (const name of PYTHON_FILES)
                this.take((0,external_node_path_.join)(folder, name));
        for (const script of [...this.scripts].filter((file) => file.endsWith('/conftest.py')))
            this.follow(script);
        const installs = absent.dependencies.filter((folder) => [...this.found].some((file) => (0,input_paths/* isInside */.FK)((0,external_node_path_.dirname)(folder), file)));
        const entries = [...this.found, ...installs].map((path) => [(0,external_node_path_.relative)(project, path), path]);
        return Object.fromEntries(entries.filter(([path]) => !Object.hasOwn(files, path)));
    }
    /** A file, a folder or a glob. One that starts above the suite's folder, as `.` does, does not name it. */
    take(path, wanted = () => true) {
        const { absent, withheld } = this.request;
        if (!withheld.keepsBack(path))
            return;
        const matches = (0,timeline_paths/* isGlob */.fg)(path) ? [path, `${path}/**`].map(timeline_paths/* matchesPath */.$h) : [];
        for (const file of absent.files) {
            if (!((0,input_paths/* isInside */.FK)(path, file) || matches.some((glob) => glob(file))) || !wanted(file))
                continue;
            this.found.add(file);
            if (SCRIPT.test(file) && (file === path || matches.length > 0))
                this.scripts.add(file);
        }
    }
    /** A script may use any file beside it, and those that its text names. */
    follow(script) {
        const { project, reserved, withheld } = this.request;
        const folder = (0,external_node_path_.dirname)(script);
        const isTop = withheld.suiteFolders.includes(folder);
        if (this.found.has(script))
            this.take(folder, (file) => !withheld.isHiddenSource(file) && !reserved.includes(file) && (!isTop || (0,external_node_path_.dirname)(file) === folder));
        const text = this.read(script)?.replace(/^\s*(?:#|\/\/).*/gm, '') ?? '';
        const modules = [...text.matchAll(/^\s*(?:from|import) (\w[\w.]*)/gm)].map(([, name = '']) => name.replaceAll('.', '/'));
        const quoted = [...text.matchAll(/['"`]([\w.-]+)['"`]/g)].map(([, word = '']) => word);
        const words = new Set([...case_files_pathsIn(text).filter((word) => /[./]/.test(word)), ...quoted, ...modules]);
        for (const word of words) {
            const places = (0,input_paths/* placesOf */.ek)(word.replace(/^\//, ''), folder, project);
            const path = places
                .filter((place) => withheld.suiteFolders.some((suite) => (0,input_paths/* isInside */.FK)(suite, place)))
                .flatMap((place) => [...ENDINGS.map((ending) => place + ending), place.replace(/js$/, 'ts')])
                .find((place) => (0,file_content/* entryAt */._f)(place));
            if (path !== undefined && !(0,input_paths/* isInside */.FK)(path, script) && !withheld.suiteFolders.includes(path))
                this.take(path);
        }
    }
    read(path) {
        const { project, template, files, placed, absent } = this.request;
        const name = (0,external_node_path_.relative)(project, path);
        if (Object.hasOwn(files, name) && !Object.hasOwn(placed, name))
            return files[name];
        const inTemplate = template.files.has((0,external_node_path_.join)(template.start, name));
        const source = Object.hasOwn(placed, name)
            ? placed[name]
            : inTemplate
                ? (0,external_node_path_.join)(template.directory, template.start, name)
                : absent.files.find((file) => file === path);
        return source && (0,file_content/* contentOf */.$E)((0,workspace_paths/* followLinks */.n1)(source), MAX_SCRIPT_BYTES)?.text;
    }
}
/** What may be paths in a text. A variable before one is left out. */
function case_files_pathsIn(text) {
    return (text.replace(/\$\{?\w+\}?"?\//g, ' ').match(/[\w./@*-]+/g) ?? []).filter((word) => /\w/.test(word));
}
/** A file of the suite's folder that the text names, and that the case's workspace lacks. */
function missedIn(text, { files }, template, { layout, withheld }) {
    return case_files_pathsIn(text)
        .map((word) => word.replace(/^@|\.$/g, ''))
        .filter((path) => path.includes('/') &&
        !Object.hasOwn(files, path) &&
        !(0,file_content/* entryAt */._f)((0,external_node_path_.join)(template.directory, template.start, path)))
        .find((path) => withheld.keepsBack((0,external_node_path_.resolve)(layout.project, path)) && (0,input_paths/* statOf */._N)((0,external_node_path_.resolve)(layout.project, path)));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./build/src/run/hash.js




function hashOf(...parts) {
    return (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);
}
/** A hash of the files' names and contents. */
async function hashFiles(folder, paths, signal) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    for (const [position, path] of [...paths].sort().entries()) {
        hash.update(`${path}\0${(0,file_content/* digestOf */.ol)((0,external_node_path_.join)(folder, path))}\0`);
        if (position % 100 === 99)
            await (0,promises_.setImmediate)(undefined, { signal });
    }
    return hash.digest('hex');
}

;// CONCATENATED MODULE: ./build/src/run/slots/need.js


function slotNeed(template, testCase, lent, scripted) {
    const { files, env, stubs, setup, file, line, lines } = testCase;
    // A case's own configuration can name any other of its files.
    const configures = Object.keys(files).some((path) => template.isConfig(external_node_path_.posix.join(template.start, path)));
    const configKey = hashOf(template.configHash, configures && files, scripted);
    // Plugins and MCP servers remember the files that they found at their start.
    const isBound = template.config.runsPrograms || template.alias !== undefined;
    const sorted = [files, env, stubs].map((map) => Object.entries({ ...map }).sort());
    return {
        key: isBound ? hashOf(configKey, template.directory) : configKey,
        configKey,
        template,
        files,
        env,
        stubs,
        scripted,
        configures,
        setup: setup && {
            key: hashOf(template.directory, setup, sorted),
            commands: setup,
            lent,
            place: `${file}:${lines.setup ?? line}`,
        },
    };
}

;// CONCATENATED MODULE: ./build/src/run/variant.js

/** The variant that a case is played with: the `wanted` one, else the agent's, else the project's. */
async function variantOf(wanted, { model, offer, agent, owner }) {
    const chooser = [agent, offer.projectModel].find((each) => each?.model === model && each.variant);
    const variant = wanted ?? chooser?.variant;
    const variants = (0,model_check/* offeredModel */.Pp)(model, offer)?.variants;
    if (variant === undefined || variants === undefined)
        return {};
    if (variants.includes(variant))
        return { variant };
    const others = variants.length > 0 ? `It has: ${variants.join(', ')}.` : 'It has no variants at all.';
    const lack = `The model ${model} has no variant "${variant}". ${others}`;
    if (wanted === undefined) {
        const who = chooser === agent ? `The agent "${agent?.name}"` : "The project's `model`";
        return { caution: `${who} runs without its variant. ${lack}` };
    }
    if (owner === undefined) {
        await offer.awaitCatalog();
        return (0,model_check/* offeredModel */.Pp)(model, offer)?.variants.includes(variant)
            ? { variant }
            : { problem: `variant: ${lack}` };
    }
    return {
        ...(await variantOf(undefined, { model, offer, agent, owner })),
        caution: `The \`variant\` setting does not reach the ${owner}. ${lack}`,
    };
}

;// CONCATENATED MODULE: ./build/src/run/plan.js










/** Pairs each case with its models, and refuses an unknown agent, model or command before any agent is run. */
async function planCases(cases, request) {
    const drafts = [];
    for (const testCase of cases) {
        const template = await request.templates.of(testCase.fixtures);
        const files = await caseFilesOf(testCase, template, request.templates);
        for (const chosenModel of (0,planned_case/* modelsOf */.Wh)(testCase, request.settings))
            drafts.push({
                testCase,
                ...files,
                chosenModel,
                need: slotNeed(template, testCase, files.lent, chosenModel === model_name/* SCRIPTED */.xN),
            });
    }
    const { settings, models } = request;
    const notices = [];
    const check = new Preflight({ ...request, notice: (message) => notices.push(message) }, cases.some(({ prompts }) => prompts.some(({ command }) => command)));
    // A command with a model of its own is the same case for every model of the setting, so it is played once.
    const plan = new Map();
    for (const draft of drafts) {
        const planned = await check.resolve(draft);
        // A model that was missing made the run wait for the catalog. That comes at most once.
        if (check.isOutdated)
            return planCases(cases, request);
        if (planned)
            plan.set(`${planned.model} ${planned.testCase.key}`, planned);
    }
    const planned = [...plan.values()];
    const ofHelpers = await helperProblems(planned, settings, models);
    if (check.isOutdated)
        return planCases(cases, request);
    check.throwProblems(ofHelpers);
    check.throwProblems(await helperRefusals(planned, settings, models));
    for (const message of notices)
        request.notice(message);
    models.fallBackTo([...new Set(planned.map(({ model }) => model))]);
    return planned;
}
class Preflight {
    request;
    needsCommands;
    loaded = new Map();
    general = new Set();
    located = new Map();
    constructor(request, needsCommands) {
        this.request = request;
        this.needsCommands = needsCommands;
    }
    get isOutdated() {
        return [...this.loaded.values()].some(({ offer }) => offer.isOutdated);
    }
    /** Undefined when the case has no model, which is then among the problems. */
    async resolve(draft) {
        const { testCase, need, lent, hidden } = draft;
        const { settings, models, notice } = this.request;
        const loaded = await this.loadedFor(need);
        const { offer, config } = loaded;
        const { agent, command, problems } = namedParts(testCase, settings.agent, loaded);
        for (const { key, message } of problems)
            this.report(message, key === 'agent' && testCase.agent === undefined ? undefined : testCase, key);
        const missed = command && missedIn(command.template, testCase, need.template, this.request.templates);
        if (missed)
            notice(`The command /${command.name} names ${missed}, which it will not find: no workspace holds the suite's folder. Give it with "files" or the setting \`include\`.`);
        const addressed = loaded.agents.find(({ name }) => agent === undefined || name === agent);
        const run = command && commandRun(command, addressed, loaded.agents);
        const [own] = run?.models ?? [];
        const commandModel = run?.isSubtask ? undefined : own?.model;
        const model = commandModel ?? draft.chosenModel ?? addressed?.model ?? loaded.model ?? (0,model_check/* defaultModel */.$I)(offer);
        if (!need.scripted) {
            const isOwn = settings.model.length === 0 && draft.chosenModel !== undefined;
            if (draft.chosenModel !== undefined || commandModel === undefined) {
                const problem = await models.problemWith(draft.chosenModel ?? model, offer, config);
                this.report(problem, isOwn ? testCase : undefined, 'model');
            }
            for (const { model, owner } of run?.models ?? []) {
                const problem = await models.problemWith(model, offer, config);
                this.report(problem && `The ${owner} names its own model. ${problem}`, testCase, 'command');
            }
            await this.checkSubagents(testCase, command?.template ?? '', [addressed, run?.agent], loaded);
        }
        if (own && draft.chosenModel !== undefined && own.model !== draft.chosenModel) {
            const chooser = settings.model.length > 0 ? 'The `model` setting' : "A case's `model`";
            const rest = run?.isSubtask ? ' It only sums up that subtask.' : '';
            notice(`${chooser} does not reach the ${own.owner}, which names its own: ${own.model}.${rest}`);
        }
        if (model === undefined)
            return undefined;
        const player = run && !run.isSubtask ? run.agent : addressed;
        const use = { model, offer, agent: player, owner: commandModel && own?.owner };
        const { variant, problem, caution } = need.scripted ? {} : await variantOf(settings.variant, use);
        if (problem)
            this.general.add(problem);
        if (caution)
            notice(caution);
        const modelOverridden = settings.model.length > 0 && commandModel === undefined;
        const subtaskModel = run?.isSubtask ? own?.model : undefined;
        return {
            testCase,
            need,
            lent,
            hidden,
            agent,
            model,
            variant,
            source: { config, offer },
            modelOverridden,
            subtaskModel,
        };
    }
    throwProblems(further) {
        for (const message of further)
            this.general.add(message);
        if (this.general.size > 0)
            throw new problem/* InputError */.dz([...this.general].join('\n'));
        if (this.located.size > 0)
            throw new problem/* InputError */.dz([...this.located.values()]);
    }
    /** A key may be missing on purpose, for a subagent that no case asks for. That must not stop the others. */
    async checkSubagents(testCase, template, starts, { agents, offer, config }) {
        const { models, notice } = this.request;
        for (const { name, model, isWanted } of reachedSubagents(testCase, template, starts, agents)) {
            const problem = await models.problemWith(model, offer, config);
            if (problem === undefined)
                continue;
            const message = `The subagent "${name}" names its own model. ${problem}`;
            if (await (0,model_check/* isMisnamed */.$3)(model, offer))
                this.general.add(`${message} If no case needs the subagent, deny it under the permission \`task\`.`);
            else if (isWanted)
                this.report(message, testCase, 'command');
            else
                notice(`${message} A trial that gives it a task will end in an error.`);
        }
    }
    report(message, testCase, key) {
        if (message === undefined)
            return;
        if (testCase === undefined)
            this.general.add(message);
        else {
            const problem = { file: testCase.file, line: testCase.lines[key] ?? testCase.line, message };
            this.located.set(JSON.stringify(problem), problem);
        }
    }
    async loadedFor(need) {
        const { pool, models, inventories } = this.request;
        const loaded = this.loaded.get(need.configKey) ??
            (await pool.inspect(need, async (slot) => {
                const { instance } = slot;
                const { agents, skills, model, offer } = instance;
                models.learnKeys(offer);
                const inventory = await inventories.take(slot, need.template);
                const commands = this.needsCommands ? await instance.commands() : [];
                return { agents, skills, model, offer, commands, inventory, config: need.template.config };
            }));
        this.loaded.set(need.configKey, loaded);
        return loaded;
    }
}

;// CONCATENATED MODULE: ./build/src/run/play.js



/** Plays the cases, which get slots in this order, and saves each as soon as it has ended. */
async function play(plan, { settings, runner, fingerprints, folder, ending, onProgress }) {
    const playCase = async (planned) => {
        const identity = fingerprints
            .of(planned)
            .then((fingerprint) => (0,planned_case/* identityOf */.cu)(planned.testCase, planned, fingerprint));
        const { result: judged, recordings } = await runner.run(planned, identity);
        // A plugin may have picked another model. Side by side, the planned one tells a case's results apart.
        const answered = settings.model.length > 1 ? undefined : recordings.findLast(({ model }) => model)?.model;
        const named = { ...judged, model: answered ?? judged.model };
        const result = { ...named, details: (0,store/* detailsName */.sy)(named) };
        try {
            (0,store/* writeDetails */.Aw)(folder, result, recordings);
            if (result.notRun === undefined)
                onProgress({ type: 'case-finished', result });
        }
        catch (error) {
            // Paying for more results that cannot be saved would be waste.
            ending.end('fault', (0,problem/* messageOf */.bD)(error));
        }
        return [planned, result];
    };
    return new Map(await Promise.all(plan.map(playCase)));
}

;// CONCATENATED MODULE: ./build/src/run/recall.js


/** The results that need not be paid for again. A baseline's is copied into the results folder. */
async function recall(plan, { earlier, fingerprints, folder, onProgress, notice }) {
    const served = [];
    for (const planned of earlier.mayServe ? plan : []) {
        const fingerprint = await fingerprints.of(planned);
        const finished = earlier.finished(planned, fingerprint);
        if (finished && finished.fingerprint !== fingerprint)
            notice('Files of the project changed between the first part of this run and the rest.');
        // Read before anything is written, since its file belongs to the case that has its number now.
        const moved = finished && finished.key !== planned.testCase.key && (0,store/* detailsReader */.eL)(folder)(finished);
        served.push({
            planned,
            fingerprint,
            ...(moved ? { moved } : finished && moved === false && { finished }),
        });
    }
    const known = new Map();
    for (const { planned, fingerprint, finished, moved } of served) {
        const copied = ({ result, trials }, reused) => {
            const identity = (0,planned_case/* identityOf */.cu)(planned.testCase, { ...planned, model: result.model }, result.fingerprint);
            return (0,store/* writeDetails */.Aw)(folder, { ...result, ...identity, reused }, trials);
        };
        const saved = finished || moved ? undefined : earlier.reusable(planned, fingerprint);
        const result = finished ?? (moved && copied(moved, moved.result.reused)) ?? (saved && copied(saved, true));
        if (!result)
            continue;
        known.set(planned, result);
        onProgress({ type: 'case-finished', result });
    }
    return known;
}

// EXTERNAL MODULE: ./build/src/verdict/comparison.js + 2 modules
var comparison = __webpack_require__(7915);
// EXTERNAL MODULE: ./build/src/distribution.js
var distribution = __webpack_require__(1919);
// EXTERNAL MODULE: ./build/src/settings/roles.js
var roles = __webpack_require__(3818);
// EXTERNAL MODULE: ./build/src/run/secret-values.js
var secret_values = __webpack_require__(4478);
;// CONCATENATED MODULE: ./build/src/run/reuse/fingerprint.js











function setupHalf(fingerprint) {
    return fingerprint?.split('.')[0];
}
function isWhole(fingerprint) {
    return fingerprint.includes('.');
}
/**
 * A fingerprint is `<setup>.<files>`. The setup is the case with its hidden files, the agent configuration, models,
 * settings and versions. The files are all else that a trial or its judges can read. Where those cannot be known,
 * that half is missing.
 */
class Fingerprints {
    request;
    hashes = new Map();
    constructor(request) {
        this.request = request;
    }
    async of(planned) {
        const { settings, templates } = this.request;
        const { template } = planned.need;
        const project = settings.workingDirectory;
        const programs = (0,planned_case/* judgePrograms */.xo)(planned.testCase, project);
        const placed = await Promise.all([planned.lent, planned.hidden].map((files) => this.placedHash(files)));
        const setup = this.setupOf(planned, programs, placed);
        const isUnknown = settings.readable.length > 0 ||
            templates.config.hasOutsideParts ||
            template.config.hasOutsideParts ||
            template.hasOutsideLinks ||
            programs.some(({ files }) => files.some((path) => !(0,input_paths/* isInside */.FK)(project, path)));
        if (isUnknown)
            return setup;
        const parts = [...template.dependencies].map(async ([path, from]) => `${path} ${await this.folderHash(from)}`);
        if (programs.length > 0)
            parts.push(this.once('', () => this.projectHash()));
        const hashes = await Promise.all(parts).catch(() => undefined);
        return hashes ? `${setup}.${hashOf(template.tree, hashes)}` : setup;
    }
    setupOf(planned, programs, placed) {
        const { settings, confined, version } = this.request;
        const { testCase, need, agent, model, variant } = planned;
        const inherited = Object.keys(process.env).filter((name) => /^OPENCODE_(?!EVAL)|_BASE_URL$/.test(name));
        const declared = programs.flatMap(({ env }) => env);
        const variables = [...settings.env, ...need.template.config.variables, ...declared, ...inherited].sort();
        const instructions = need.template.instructionFiles.map((name) => (0,external_node_path_.join)(need.template.directory, name));
        const judges = programs.flatMap(({ files }) => files);
        // What a setting came to for this case counts, not how it was written. A pass needed no retry.
        const effective = {
            ...(0,roles/* settingsFor */.z)(settings, 'play', 'judge', 'score', 'trials'),
            agent,
            model: [model, planned.modelOverridden],
            variant,
            timeout: (0,planned_case/* timeoutOf */.Rq)(planned, settings),
            opencodeVersion: version,
            env: variables.map((name) => [name, (0,secret_values/* isSecretName */.eh)(name) || process.env[name]]),
            readable: settings.readable.map((path) => (0,input_paths/* portablePath */.T9)(path, settings.workingDirectory)),
            retries: undefined,
        };
        // An unnamed case is the same under another number, except to a program that is told its id.
        const definition = (programs.length === 0 && testCase.unnamed?.content) || testCase.definition;
        return hashOf([definition, need.configKey, placed, confined, distribution/* TOOL_VERSION */.wr, process.platform], Object.entries(effective).sort(([a], [b]) => (a < b ? -1 : 1)), [...instructions, ...testCase.task.attachments, ...judges].map((path) => (0,file_content/* digestOf */.ol)((0,workspace_paths/* followLinks */.n1)(path))));
    }
    async placedHash(files) {
        const hashes = [];
        for (const [path, from] of Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1)))
            hashes.push(path, (0,file_content/* digestOf */.ol)((0,workspace_paths/* followLinks */.n1)(from)) ?? (await this.folderHash(from)));
        return hashOf(hashes);
    }
    /** A judge can import any file of the project, other judges too. */
    async projectHash() {
        const { templates, privatePaths, signal } = this.request;
        const { root, project } = templates.layout;
        const { files, dependencies } = await templates.projectFiles();
        const credentials = (0,credential_files/* credentialFiles */.x)(process.env, project).paths;
        const judges = privatePaths.filter((path) => !/\.(ya?ml|json)$/i.test(path) && (0,input_paths/* statOf */._N)(path)?.isFile() && !credentials.includes(path));
        // Reading all installed packages would take seconds. Their lock file is among the files.
        const packages = dependencies.flatMap((folder) => filesUnder(root, `${folder}/`)).sort();
        const sizes = packages.map((path) => `${path} ${(0,input_paths/* statOf */._N)((0,external_node_path_.join)(root, path))?.size}`);
        return hashOf(await hashFiles(root, [...files, ...judges.map((path) => (0,external_node_path_.relative)(root, path))], signal), sizes);
    }
    folderHash(folder) {
        return this.once(folder, async () => hashFiles(folder, filesUnder(folder, ''), this.request.signal));
    }
    once(key, compute) {
        const hash = this.hashes.get(key) ?? compute();
        this.hashes.set(key, hash);
        return hash;
    }
}
function filesUnder(root, prefix) {
    if (!(0,input_paths/* statOf */._N)((0,external_node_path_.join)(root, prefix))?.isDirectory())
        return [];
    return (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, prefix), { withFileTypes: true }).flatMap((entry) => entry.isDirectory() ? filesUnder(root, `${prefix}${entry.name}/`) : prefix + entry.name);
}

;// CONCATENATED MODULE: ./build/src/run/reuse/earlier-results.js




/** By key alone, since a result names the model that answered. The fingerprint holds the one that was planned. */
function byCase(cases) {
    const index = (0,comparison/* groupByKey */.k)(cases);
    return ({ testCase }) => index.get(testCase.key) ?? [];
}
/** What need not be paid for again: the finished cases of a run that is resumed, and a baseline's. */
class EarlierResults {
    baseline;
    reuse;
    mayServe;
    finishedFor;
    baselineFor;
    constructor(resumedFolder, baseline, reuse) {
        this.baseline = baseline;
        this.reuse = reuse;
        this.mayServe = resumedFolder !== undefined || (reuse && baseline !== undefined);
        const finished = resumedFolder === undefined ? [] : (0,store/* readFinishedCases */.E9)(resumedFolder);
        const byKey = byCase(finished);
        const byContent = (0,groups/* groupBy */.$)(finished, ({ file, unnamed }) => `${file} ${unnamed?.content}`);
        this.finishedFor = (planned) => {
            const { file, unnamed } = planned.testCase;
            return [...byKey(planned), ...((unnamed && byContent.get(`${file} ${unnamed.content}`)) || [])];
        };
        this.baselineFor = byCase(baseline?.summary.cases ?? []);
    }
    /** A stray file in the project does not make a resumed run start over, but a change to the setup does. An unnamed case may have had another key. */
    finished(planned, fingerprint) {
        return this.finishedFor(planned).find((result) => setupHalf(result.fingerprint) === setupHalf(fingerprint));
    }
    reusable(planned, fingerprint) {
        const result = this.baselineFor(planned).find((each) => each.fingerprint === fingerprint);
        if (!this.reuse || result?.status !== 'passed' || !isWhole(fingerprint))
            return undefined;
        try {
            const details = this.baseline?.readDetails(result);
            return details && { ...details, result };
        }
        catch {
            return undefined;
        }
    }
    /** The longest first, so that the run does not end waiting for one slow case. A new case counts as long. */
    inRunningOrder(plan) {
        const duration = (planned) => {
            const earlier = this.baselineFor(planned);
            const result = earlier.find(({ model }) => model === planned.model) ?? earlier[0];
            return result?.durationMs ?? Number.MAX_SAFE_INTEGER;
        };
        return [...plan].sort((a, b) => duration(b) - duration(a));
    }
}

;// CONCATENATED MODULE: ./build/src/run/slots/pace.js

const GIGABYTE = 2 ** 30;
/** Above this share of busy time, the server and not the model is what trials wait for. */
const SATURATED = 0.6;
/** Trials mostly wait for the model, so several fit on a core. Their shell commands still need memory. */
function defaultConcurrency(cores = (0,external_node_os_.availableParallelism)(), memory = availableMemory()) {
    return Math.max(1, Math.min(cores * 4, Math.floor((memory / GIGABYTE - 1) * 2), 16));
}
function availableMemory() {
    return Math.min((0,external_node_os_.totalmem)(), process.constrainedMemory() || Infinity);
}
/** Decides how many trials run at once, from what slots and trials have cost so far. */
class Pace {
    concurrency;
    allowed;
    slowedAt = -Infinity;
    trials = { count: 0, totalMs: 0 };
    openingMs = 0;
    constructor(concurrency) {
        this.concurrency = concurrency;
        this.allowed = concurrency;
    }
    get limit() {
        return Math.floor(this.allowed);
    }
    opened(durationMs) {
        this.openingMs = durationMs;
    }
    finished(durationMs) {
        this.trials = { count: this.trials.count + 1, totalMs: this.trials.totalMs + durationMs };
        this.allowed = Math.min(this.concurrency, this.allowed + 1 / this.limit);
    }
    /** The provider pushed back. Trials that run at once all report the same burst, so it counts once. */
    slowDown(running, now = performance.now()) {
        if (now - this.slowedAt < 5000)
            return;
        this.slowedAt = now;
        this.allowed = Math.max(1, Math.floor(Math.min(running, this.allowed) / 2));
    }
    /** Whether one more slot would save more time than it takes to open. */
    paysToOpen({ slots, waiting, busy, longestMs }) {
        if (slots >= this.limit || busy > SATURATED)
            return false;
        const { count, totalMs } = this.trials;
        const trialMs = count === 0 ? longestMs * 2 : Math.max(totalMs / count, longestMs);
        const rounds = (workers) => (waiting + slots) / workers;
        return (rounds(slots) - rounds(slots + 1)) * trialMs > this.openingMs;
    }
}

;// CONCATENATED MODULE: ./build/src/workspace/put-files.js







const HAS_PROC = process.platform === 'linux' && (0,external_node_fs_.existsSync)('/proc/self/fd');
/** Linux's `O_PATH`, which opens a folder whatever its permissions. */
const ONLY_PATH = HAS_PROC ? 0o10000000 : 0;
const EXCLUDE_FILE = '.git/info/exclude';
const MAX_EXCLUDE_BYTES = 10_000_000;
/**
 * Copies files into a workspace in the place of whatever is there, and keeps git from listing them. A folder is
 * laid over the one that is there. The workspace learns of them at its next look.
 */
function putFiles(place, files) {
    const targets = targetsOf(place, files);
    for (const [path, from] of targets)
        inFolderOf(place, path, (at) => copy(place, (0,workspace_paths/* followLinks */.n1)(from), at));
    if (targets.length > 0)
        addExcludes(place, excludesFor(targets));
}
/** Files that a workspace holds for a while, for trusted commands. No git repository of theirs lists them. */
class Loan {
    place;
    targets;
    folders;
    ignoreFile;
    constructor(place, files) {
        this.place = place;
        this.targets = targetsOf(place, files);
        this.folders = [...new Set(this.targets.flatMap(([path]) => (0,workspace_paths/* ancestorsOf */.Gw)(path)))]
            .map((folder) => (0,external_node_path_.join)(place.root, folder))
            .filter((folder) => !(0,file_content/* entryAt */._f)(folder));
        this.ignoreFile = (0,external_node_path_.join)(place.home, '.config/git/ignore');
        if (this.targets.length === 0)
            return;
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(this.ignoreFile), { recursive: true });
        (0,external_node_fs_.appendFileSync)(this.ignoreFile, excludesFor(this.targets));
    }
    /** Puts in those that are not there, as after `git clean`. */
    give() {
        for (const [path, from] of this.targets)
            if (!(0,file_content/* entryAt */._f)((0,external_node_path_.join)(this.place.root, path)))
                inFolderOf(this.place, path, (at) => copy(this.place, (0,workspace_paths/* followLinks */.n1)(from), at));
    }
    takeBack() {
        if (this.targets.length === 0)
            return;
        for (const [path] of this.targets)
            inFolderOf(this.place, path, removeTree);
        for (const folder of this.folders.sort().reverse())
            if ((0,external_node_fs_.readdirSync)(folder).length === 0)
                (0,external_node_fs_.rmdirSync)(folder);
        const text = (0,file_content/* contentOf */.$E)(this.ignoreFile, MAX_EXCLUDE_BYTES)?.text;
        if (text)
            (0,external_node_fs_.writeFileSync)(this.ignoreFile, text.replace(excludesFor(this.targets), ''));
    }
}
/** From the root. A link that the project itself has on the way still leads where it did. */
function targetsOf({ template: { start, links } }, files) {
    return Object.entries(files).map(([name, from]) => {
        const path = (0,external_node_path_.join)(start, name);
        const link = (0,workspace_paths/* ancestorsOf */.Gw)(path).find((folder) => Object.hasOwn(links, folder));
        const target = link === undefined ? path : (0,external_node_path_.join)(links[link] ?? '', path.slice(link.length + 1));
        if ((0,input_paths/* isInside */.FK)('..', target))
            throw new Error(`${name} lies outside the workspace.`);
        return [target, from];
    });
}
function excludesFor(targets) {
    return `\n${targets.map(([path]) => `/${path.replace(/[\\*?[ ]/g, '\\$&')}\n`).join('')}`;
}
function addExcludes(place, lines) {
    if (!(0,file_content/* entryAt */._f)((0,external_node_path_.join)(place.root, '.git'))?.isDirectory())
        return;
    inFolderOf(place, EXCLUDE_FILE, (at) => {
        const text = (0,file_content/* entryAt */._f)(at)?.isFile() ? ((0,file_content/* contentOf */.$E)(at, MAX_EXCLUDE_BYTES)?.text ?? '') : '';
        clear(place, at);
        (0,external_node_fs_.writeFileSync)(at, text + lines, { flag: 'wx' });
    });
}
function inFolderOf(place, path, use) {
    const descend = (folder, [name, ...deeper]) => within(place, folder, (held) => name === undefined ? use((0,external_node_path_.join)(held, (0,external_node_path_.basename)(path))) : descend((0,external_node_path_.join)(held, name), deeper));
    descend(place.root, (0,external_node_path_.dirname)(path) === '.' ? [] : (0,external_node_path_.dirname)(path).split('/'));
}
/**
 * Makes the path a real folder, and holds it open. We write with more rights than the agent has, and a process
 * of its own may swap the folder for a link at any moment: on Linux, `held` leads to the folder all the same.
 */
function within(place, folder, use) {
    const found = (0,file_content/* entryAt */._f)(folder);
    if (!found?.isDirectory()) {
        clear(place, folder);
        (0,external_node_fs_.mkdirSync)(folder);
    }
    else if (!HAS_PROC)
        (0,external_node_fs_.chmodSync)(folder, found.mode | 0o700);
    const handle = (0,external_node_fs_.openSync)(folder, ONLY_PATH | external_node_fs_.constants.O_DIRECTORY | external_node_fs_.constants.O_NOFOLLOW);
    try {
        const held = HAS_PROC ? `/proc/self/fd/${handle}` : folder;
        const { mode } = (0,external_node_fs_.fstatSync)(handle);
        if (~mode & 0o700)
            (0,external_node_fs_.chmodSync)(held, mode | 0o700);
        use(held);
    }
    finally {
        (0,external_node_fs_.closeSync)(handle);
    }
}
/** A folder is moved away, to go with the next reset: removing it now could be led through a link. */
function clear(place, path) {
    const found = (0,file_content/* entryAt */._f)(path);
    // Only a folder that can be written to can be moved.
    if (found?.isDirectory())
        within(place, path, () => (0,external_node_fs_.renameSync)(path, (0,external_node_path_.join)(place.tmp, (0,external_node_crypto_.randomUUID)())));
    else if (found)
        (0,external_node_fs_.unlinkSync)(path);
}
function copy(place, from, to) {
    const source = (0,file_content/* entryAt */._f)(from);
    if (source?.isDirectory()) {
        within(place, to, (held) => {
            for (const name of (0,external_node_fs_.readdirSync)(from))
                copy(place, (0,external_node_path_.join)(from, name), (0,external_node_path_.join)(held, name));
        });
        return;
    }
    clear(place, to);
    if (source?.isSymbolicLink())
        (0,external_node_fs_.symlinkSync)((0,external_node_fs_.readlinkSync)(from), to);
    else
        (0,external_node_fs_.copyFileSync)(from, to, external_node_fs_.constants.COPYFILE_EXCL);
}

;// CONCATENATED MODULE: ./build/src/run/slots/setup.js




const GLOBAL_FOLDER = '.config/opencode';
const COMMAND_LIMIT_MS = 600_000;
const MAX_SHOWN_OUTPUT = 3000;
const SETTLING_ROUNDS = 10;
const SETTLING_ROUND_MS = 100;
/** A command of a case's set-up failed, which is no fault of the agent's or of the slot. */
class SetupFailure extends Error {
}
/** Runs each set-up of a run once, in the first slot that needs it, and starts other trials from a copy. */
class Setups {
    folder;
    signal;
    notice;
    running = new Map();
    known = new Map();
    constructor(folder, signal, notice) {
        this.folder = folder;
        this.signal = signal;
        this.notice = notice;
    }
    /** What OpenCode must find when it loads, where a set-up is known to change that. */
    configuredBy({ setup }) {
        const outcome = this.known.get(setup?.key);
        return outcome?.configures ? outcome.state : undefined;
    }
    /** That of the slots which can serve the need. */
    keyOf(need) {
        return this.configuredBy(need) ? hashOf(need.key, need.setup?.key) : need.key;
    }
    /** Brings a workspace that was just reset, and its shell, to where the need's trial starts. */
    async apply(need, shell) {
        const { setup } = need;
        if (!setup)
            return begin(need, shell);
        const earlier = this.running.get(setup.key);
        const running = earlier ?? this.run(need, setup, shell, (0,external_node_path_.join)(this.folder, `${this.running.size}`));
        this.running.set(setup.key, running);
        const outcome = await running.catch((error) => {
            throw error instanceof SetupFailure ? new SetupFailure(`${setup.place}: ${error.message}`) : error;
        });
        this.known.set(setup.key, outcome);
        if (!outcome.repeats) {
            shell.workspace.startFrom(outcome.state);
            await shell.prepare(need, outcome.state.caches);
        }
        else if (earlier)
            await this.run(need, setup, shell, (0,external_node_path_.join)(shell.workspace.records, 'start'));
    }
    async run(need, { commands, lent, place, key }, shell, folder) {
        const { workspace } = shell;
        await begin(need, shell);
        const loan = new Loan(workspace, lent);
        for (const command of commands) {
            loan.give();
            await this.runCommand(command, shell, place);
        }
        const leavesProcesses = await settle(shell, this.known.has(key) ? 0 : SETTLING_ROUNDS);
        loan.takeBack();
        const { state, changed } = workspace.saveStart(folder);
        const paths = Object.keys(lent);
        const folders = paths.map(external_node_path_.dirname).filter((path) => path.includes('/'));
        const missed = state.pointsTo([...paths, ...folders]) ?? (leavesProcesses ? paths[0] : undefined);
        if (missed)
            this.notice(`The setup at ${place} leaves a link, a git setting or a process that may need ${missed}, which is gone when the agent starts. Have the setup copy it to /tmp, or name it in the setting \`include\`.`);
        const repeats = leavesProcesses || !state.isCopyable;
        if (repeats)
            shell.resume();
        else
            await shell.saveCaches(state.caches);
        return { state, configures: changed.some(need.template.isConfig), repeats };
    }
    async runCommand(command, shell, place) {
        const { exitCode, output } = await shell.run(`set -e; ${command}`, COMMAND_LIMIT_MS, this.signal);
        this.signal.throwIfAborted();
        const fault = shell.takeFault();
        if (fault)
            throw new Error(`The sandbox failed: ${fault}`);
        shell.policy.onSetup({ command, exitCode, output }, place);
        if (exitCode === 0)
            return;
        const ending = exitCode === null
            ? `did not end in ${COMMAND_LIMIT_MS / 60_000} minutes`
            : `ended with exit code ${exitCode}`;
        const said = output.trim().slice(-MAX_SHOWN_OUTPUT);
        throw new SetupFailure(`The setup command "${command.trim()}" ${ending}${said ? `:\n${said}` : ', and printed nothing.'}`);
    }
}
/** Pauses what still runs, once stragglers such as git's maintenance have had time to end. True when anything does. */
async function settle(shell, rounds) {
    const { hasProcesses } = shell.pause();
    if (!hasProcesses || rounds === 0)
        return hasProcesses;
    shell.resume();
    await (0,promises_.setTimeout)(SETTLING_ROUND_MS);
    return settle(shell, rounds - 1);
}
async function begin(need, shell) {
    const { workspace } = shell;
    workspace.startFrom(undefined);
    workspace.write(need.files);
    if (need.template.isGlobal)
        workspace.linkInHome(GLOBAL_FOLDER, '.opencode');
    await shell.prepare(need);
}

;// CONCATENATED MODULE: ./build/src/workspace/shell-processes.js


/** All that one shell has started, in a process table or found by its mark. */
class ShellProcesses {
    groupsFile;
    mark;
    table;
    /** Where marks cannot be read, each command's process group is the best handle. */
    groups = [];
    paused = new Set();
    /** Each command adds its process group to `groupsFile`. */
    constructor(groupsFile, mark) {
        this.groupsFile = groupsFile;
        this.mark = mark;
    }
    /** A job that goes on counts as a command. */
    noteUse() {
        (0,external_node_fs_.appendFileSync)(this.groupsFile, '');
    }
    /** Whether a command was run since the last call. */
    takeUse() {
        if (!(0,external_node_fs_.existsSync)(this.groupsFile))
            return false;
        if (process.platform !== 'linux')
            this.groups.push(...((0,external_node_fs_.readFileSync)(this.groupsFile, 'utf8').match(/\d+/g) ?? []).map((id) => -Number(id)));
        (0,external_node_fs_.rmSync)(this.groupsFile);
        return true;
    }
    /** Holds them still, so that none swaps a link under us while we look. False when there are none. */
    pause() {
        if (this.table && !this.table.isInUse)
            return false;
        for (let round = 0, known = -1; round < 20 && known < this.paused.size; round += 1) {
            known = this.paused.size;
            for (const pid of [...this.groups, ...(this.table?.members() ?? []), ...(0,tree/* markedProcesses */.KT)(this.mark)])
                if ((0,tree/* kill */.z7)(pid, 'SIGSTOP'))
                    this.paused.add(pid);
        }
        return this.paused.size > 0;
    }
    resume() {
        for (const pid of this.paused)
            (0,tree/* kill */.z7)(pid, 'SIGCONT');
        this.paused.clear();
    }
    async end() {
        const { table } = this;
        this.table = undefined;
        this.paused.clear();
        for (const group of this.groups.splice(0))
            (0,tree/* kill */.z7)(group);
        (0,tree/* endMarked */.Qc)(this.mark);
        await table?.close();
    }
}

;// CONCATENATED MODULE: ./build/src/workspace/shell-script.js


function shellScript(script) {
    const { program, unset, own, stubs, sandbox, moved, groupsFile, logFile } = script;
    const { PATH = '$PATH', [tree/* TREE_VARIABLE */.II]: _, ...env } = script.env;
    const path = `${quote(stubs.map((folder) => `${folder}:`).join(''))}${PATH.split(/\$PATH\b|\$\{PATH\}/)
        .map(quote)
        .join('"$PATH"')}`;
    const inside = [
        // The sandbox's own processes can live as long as any background job, so they must not hold the output open.
        'exec >&3 2>&4 3>&- 4>&- 5<&- 6<&-',
        'cd "$1" && shift || exit',
        `exec /usr/bin/env ${commandLine(assignments(env))} PATH=${path} "$@"`,
    ];
    const words = [
        ...['/usr/bin/env', ...unset.flatMap((variable) => ['-u', variable]), ...assignments(own)],
        ...[...sandbox.words, '/bin/sh', '-c', inside.join('\n'), 'sh'],
    ];
    const redirections = `3>&1 4>&2 >/dev/null 2>>${quote(logFile)} ${sandbox.redirections ?? ''}`;
    return [
        '#!/bin/sh',
        `echo $$ >>${quote(groupsFile)}`,
        `[ . -ef ${quote(moved[0])} ] && cd ${quote(moved[1])}`,
        `exec ${commandLine(words)} "$PWD" ${quote(program)} "$@" ${redirections}\n`,
    ].join('\n');
}
function assignments(variables) {
    return Object.entries(variables).map((pair) => pair.join('='));
}

;// CONCATENATED MODULE: ./build/src/workspace/stubs.js




/** Writes scripts that take the place of programs, and returns the folders to put first on `PATH`. */
function writeStubs(folder, stubs, shell) {
    removeTree(folder);
    return Object.entries(stubs).map(([name, text], position) => {
        const bin = (0,external_node_path_.join)(folder, `${position}`, 'bin');
        const script = (0,external_node_path_.join)(folder, `${position}`, name === 'bin' ? 'script' : name);
        const launcher = [
            '#!/bin/sh',
            // So that a stub which calls its own name gets the real program.
            `own=${quote(`${bin}:`)}`,
            `while case $PATH in *"$own"*) ;; *) false;; esac; do PATH=\${PATH%%"$own"*}\${PATH#*"$own"}; done`,
            `exec ${commandLine(text.startsWith('#!') ? [script] : [shell, script])} "$@"`,
        ];
        (0,external_node_fs_.mkdirSync)(bin, { recursive: true });
        (0,external_node_fs_.writeFileSync)(script, text, { mode: 0o755 });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(bin, name), `${launcher.join('\n')}\n`, { mode: 0o755 });
        return bin;
    });
}

;// CONCATENATED MODULE: ./build/src/workspace/shell.js













/** OpenCode copies these from the user's login into its own environment once it runs. */
const SET_LATER = ['AWS_BEARER_TOKEN_BEDROCK', 'AICORE_SERVICE_KEY'];
const POSIX_SHELLS = ['bash', 'zsh', 'sh', 'dash', 'ksh'];
const MAX_COMMAND_OUTPUT = 20_000;
/** A script that stands in for the shell of one workspace: it hides variables and enters the sandbox. */
class Shell {
    workspace;
    policy;
    path;
    /** Folders outside the workspace that it may read too. */
    further = [];
    program;
    visible;
    processes;
    layers;
    trial = { env: {}, stubs: [], readable: [] };
    savedCaches;
    /** No command has run in the process table and the caches. */
    isFresh = false;
    /** Something may have run since the last `pause`. */
    ranSince = false;
    constructor(workspace, policy, preferred = 'bash') {
        this.workspace = workspace;
        this.policy = policy;
        const { inherited, allowed, mark, visibility } = policy;
        const { records, folder } = workspace;
        const name = POSIX_SHELLS.includes((0,external_node_path_.basename)(preferred)) ? (0,external_node_path_.basename)(preferred) : 'bash';
        this.program = (0,search_path/* findOnPath */.aY)(name) ?? '/bin/sh';
        this.path = (0,external_node_path_.join)(records, (0,external_node_path_.basename)(this.program));
        this.visible = (0,environment/* harmlessEnvironment */.zY)(inherited, allowed);
        this.processes = new ShellProcesses((0,external_node_path_.join)(records, 'groups'), `${mark}-${(0,external_node_path_.basename)(folder)}.`);
        this.layers = new CacheLayers((0,external_node_path_.join)(records, 'caches'), visibility, folder);
        (0,external_node_fs_.mkdirSync)(records, { recursive: true });
        this.layers.renew(undefined);
        this.writeScript();
    }
    /** Makes it ready for a trial. `savedCaches` is a folder of `saveCaches`. */
    async prepare({ env = {}, stubs = {} }, savedCaches) {
        const { visibility, hasTables, mark } = this.policy;
        const folder = (0,external_node_path_.join)(this.workspace.records, 'stubs');
        this.trial = { env, stubs: writeStubs(folder, stubs, this.program), readable: [folder] };
        if (!savedCaches)
            this.policy.outside.home.furnish(this.workspace.home);
        if (!this.isFresh || savedCaches !== this.savedCaches || this.processes.table?.isOpen === false) {
            await this.processes.end();
            this.layers.renew(savedCaches);
            if (visibility && hasTables)
                this.processes.table = await ProcessTable.open(this.layers.folder, bareMounts(visibility), `${mark}-table`);
            this.savedCaches = savedCaches;
            this.isFresh = true;
        }
        this.writeScript();
    }
    /** Lets the rest of the trial read a file outside the workspace. */
    show(file) {
        this.trial.readable.push(file);
        this.writeScript();
    }
    /** The sandbox's own complaint, when it could not start a command. */
    takeFault() {
        const log = `${this.path}.log`;
        const text = (0,external_node_fs_.existsSync)(log) ? (0,external_node_fs_.readFileSync)(log, 'utf8').trim() : '';
        (0,external_node_fs_.rmSync)(log, { force: true });
        return text.split('\n').find((line) => /^(bwrap|nsenter|sandbox-exec): |\/proc\/\d+\/ns\//.test(line));
    }
    /** Holds what it has started until `resume` or the next `run`. */
    pause() {
        const wasUsed = this.noteUse();
        this.ranSince = wasUsed && this.processes.pause();
        return { wasUsed, hasProcesses: this.ranSince };
    }
    resume() {
        this.processes.resume();
        this.processes.noteUse();
    }
    /** Ends all that was started through this shell. False when nothing has run since the last `pause`. */
    async sweep() {
        const ran = this.noteUse();
        if (!this.isFresh)
            await this.processes.end();
        return ran;
    }
    async saveCaches(folder) {
        this.layers.keepMemory();
        await this.sweep();
        this.layers.saveIn(folder);
    }
    close() {
        this.noteUse();
        return this.processes.end();
    }
    /** What the command starts in the background lives until the next sweep. */
    async run(command, timeoutMs, signal) {
        // A pipe would end a background job that writes to it later.
        const output = `${this.path}.out`;
        (0,external_node_fs_.rmSync)(output, { force: true });
        this.processes.resume();
        const { exitCode } = await (0,program/* runProgram */.m)({
            command: ['/bin/sh', '-c', 'exec "$0" -c "$1" >>"$2" 2>&1', this.path, command, output],
            cwd: this.workspace.directory,
            env: this.visible,
            timeoutMs,
            maxOutputBytes: 0,
            signal,
            leavesJobs: true,
        });
        return { command, exitCode, output: (0,file_content/* tailOf */.Cj)(output, MAX_COMMAND_OUTPUT) };
    }
    noteUse() {
        if (this.processes.takeUse())
            Object.assign(this, { isFresh: false, ranSince: true });
        return this.ranSince;
    }
    get folders() {
        const { folder, root, tmp, home, template } = this.workspace;
        const { alias } = template;
        const aliases = alias ? [[(0,external_node_path_.join)(root, alias.of), alias.path]] : [];
        return { own: [folder, root, tmp, home], tmp, shown: [...aliases, ...this.layers.views] };
    }
    writeScript() {
        const { directory, tmp, home } = this.workspace;
        const { inherited, visibility, outside } = this.policy;
        const { env, stubs, readable } = this.trial;
        const { table, mark, groupsFile } = this.processes;
        const view = visibility && {
            ...visibility,
            readable: [...visibility.readable, ...this.further, ...readable],
        };
        const script = shellScript({
            program: this.program,
            // Naming what goes, not what stays, keeps the variables that the project's own plugins add.
            unset: [...Object.keys(inherited), ...SET_LATER].filter((variable) => !(variable in this.visible)),
            own: {
                ...outside.home.variables(home, this.visible),
                // In a fresh home npm would end every trial's first command with a notice.
                npm_config_update_notifier: 'false',
                HOME: home,
                TMPDIR: tmp,
                [tree/* TREE_VARIABLE */.II]: mark,
            },
            env,
            stubs: [...stubs, ...outside.home.commandFolders(home)],
            sandbox: { ...table?.entry, words: view ? sandboxCommand(this.folders, view, table?.entry.words) : [] },
            // OpenCode starts the shell blocks of a slash command in its own folder.
            moved: [`${inherited.PWD}`, directory],
            groupsFile,
            logFile: `${this.path}.log`,
        });
        // A command may be reading the old one.
        (0,external_node_fs_.writeFileSync)(`${this.path}.new`, script, { mode: 0o755 });
        (0,external_node_fs_.renameSync)(`${this.path}.new`, this.path);
    }
}

// EXTERNAL MODULE: ./build/src/timeline/repository-copy.js
var repository_copy = __webpack_require__(2147);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(7291);
;// CONCATENATED MODULE: ./build/src/workspace/changes.js




const MAX_FILES = 2000;
const MAX_FILE_BYTES = 100_000;
const MAX_TRIAL_CHARACTERS = 1_000_000;
/** What one trial did to the files. A file that was touched but holds what it held is no change. */
class ChangeLog {
    folders;
    originOf;
    ignores;
    /** Also those that were changed back. */
    everChanged = new Set();
    files = new Map();
    constructor(
    /** It is given paths from `root`, and reports them from `directory`. */
    folders, 
    /** Where a path's first content lies. */
    originOf, ignores) {
        this.folders = folders;
        this.originOf = originOf;
        this.ignores = ignores;
    }
    /** The case wrote this file before the agent started. */
    startWith(path, text) {
        const digest = (0,file_content/* digestOf */.ol)((0,external_node_path_.join)(this.folders.root, path));
        const content = () => ({ text, binary: false, truncated: false });
        this.files.set(path, { start: { digest, content }, digest });
    }
    record(touched) {
        const changed = touched.filter((path) => !(0,input_paths/* isInside */.FK)('.git', path) && this.update(path));
        if (changed.length === 0)
            return undefined;
        for (const path of changed)
            this.everChanged.add(path);
        const files = this.mostTelling(changed);
        const deleted = files.filter((path) => this.files.get(path)?.digest === undefined);
        const ignored = files.filter(this.ignores);
        return {
            files: files.map(this.reported),
            ...(deleted.length > 0 && { deleted: deleted.map(this.reported) }),
            ...(ignored.length > 0 && { ignored: ignored.map(this.reported) }),
        };
    }
    changedPaths() {
        return [...this.files].filter(([, { start, digest }]) => start.digest !== digest).map(([path]) => path);
    }
    fileChanges() {
        let room = MAX_TRIAL_CHARACTERS;
        return this.mostTelling(this.changedPaths()).map((file) => {
            const path = this.reported(file);
            const { start, digest } = this.files.get(file) ?? {};
            const kind = digest === undefined ? 'deleted' : start?.digest === undefined ? 'added' : 'modified';
            if (this.ignores(file))
                return { path, kind, binary: false };
            if (room <= 0)
                return { path, kind, binary: false, truncated: true };
            const change = describe(start?.content(), (0,file_content/* contentOf */.$E)((0,external_node_path_.join)(this.folders.root, file), MAX_FILE_BYTES));
            room -= (change.diff?.length ?? 0) + (change.content?.length ?? 0);
            return { path, kind, ...change };
        });
    }
    reported = (path) => {
        const { root, directory } = this.folders;
        return root === directory ? path : (0,external_node_path_.relative)(directory, (0,external_node_path_.join)(root, path));
    };
    update(path) {
        let file = this.files.get(path);
        if (!file) {
            const origin = this.originOf(path);
            const start = {
                digest: origin === undefined ? undefined : (0,file_content/* digestOf */.ol)(origin),
                content: () => (origin === undefined ? undefined : (0,file_content/* contentOf */.$E)(origin, MAX_FILE_BYTES)),
            };
            file = { start, digest: start.digest };
            this.files.set(path, file);
        }
        const before = file.digest;
        file.digest = (0,file_content/* digestOf */.ol)((0,external_node_path_.join)(this.folders.root, path));
        return file.digest !== before;
    }
    /** An install adds tens of thousands of ignored files. They give way to the others. */
    mostTelling(paths) {
        const tracked = paths.filter((path) => !this.ignores(path)).sort();
        return [...tracked, ...paths.filter(this.ignores).sort()].slice(0, Math.max(MAX_FILES, tracked.length));
    }
}
function describe(before, after) {
    if (before?.binary || after?.binary)
        return { binary: true };
    const patch = (0,create/* structuredPatch */.YB)('', '', before?.text ?? '', after?.text ?? '', '', '', {
        context: 3,
        timeout: 500,
    });
    const diff = patch?.hunks
        .map((hunk) => {
        const range = (start, lines) => `${lines === 0 ? start - 1 : start},${lines}`;
        const header = `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`;
        return [header, ...hunk.lines].join('\n');
    })
        .join('\n');
    return {
        binary: false,
        ...(diff !== undefined && { diff }),
        ...(after && { content: after.text }),
        ...((before?.truncated || after?.truncated || !patch) && { truncated: true }),
    };
}

;// CONCATENATED MODULE: ./build/src/workspace/start-state.js






/** Larger files are not searched for the workspace's path. */
const MAX_SEARCHED_BYTES = 64 * 1024 * 1024;
const MAX_POINTER_BYTES = 100_000;
const GIT_SETTINGS = /\/(\.git\/(config|hooks\/[^/]+)|\.gitconfig)$/;
/** What a case's set-up left in one workspace, kept so that others can start from it. */
class StartState {
    folder;
    source;
    /** In the repository, from its root and parents first: what was made, changed or deleted. */
    paths;
    /** Beside the repository, from the workspace's folder. */
    beside;
    /** Copies that hold the path of the workspace in which they were made, as a git remote or a Python environment does. */
    bound = new Set();
    /** It has a pipe or a socket, of which there can be no copy. */
    hasSpecials = false;
    /** `touched` are all that may differ from the template. */
    constructor(folder, source, touched) {
        this.folder = folder;
        this.source = source;
        removeTree(folder);
        const root = (0,external_node_path_.relative)(source.folder, source.root);
        this.paths = new Set([...touched].sort());
        this.beside = entriesUnder(source.folder, '', root);
        for (const path of [...[...this.paths].map((path) => (0,external_node_path_.join)(root, path)), ...this.beside])
            this.save(path);
    }
    get caches() {
        return (0,external_node_path_.join)(this.folder, 'caches');
    }
    /** Another workspace can start just as this one does. Git's objects cannot be rewritten as files are. */
    get isCopyable() {
        const indexFile = (0,external_node_path_.join)(this.source.root, '.git/index');
        const index = (0,file_content/* entryAt */._f)(indexFile)?.isFile() ? (0,external_node_fs_.readFileSync)(indexFile) : undefined;
        const root = (0,external_node_path_.basename)(this.source.root);
        const isTracked = (path) => (0,input_paths/* isInside */.FK)(root, path) && index?.includes(`${(0,external_node_path_.relative)(root, path)}\0`) === true;
        return (!this.hasSpecials && ![...this.bound].some((path) => !(0,input_paths/* isInside */.FK)(`${root}/.git`, path) && isTracked(path)));
    }
    /** The first of the texts that a link, a git hook or git's configuration holds. */
    pointsTo(texts) {
        const root = (0,external_node_path_.basename)(this.source.root);
        const copies = [...[...this.paths].map((path) => (0,external_node_path_.join)(root, path)), ...this.beside].map((path) => (0,external_node_path_.join)(this.folder, 'files', path));
        const pointers = (texts.length > 0 ? copies : [])
            .filter((path) => GIT_SETTINGS.test(path) || (0,file_content/* entryAt */._f)(path)?.isSymbolicLink())
            .map((path) => (0,file_content/* contentOf */.$E)(path, MAX_POINTER_BYTES)?.text.replace(/^\s*#.*/gm, '') ?? '');
        return texts.find((text) => pointers.some((pointer) => pointer.includes(text)));
    }
    /** Puts back what lay beside the repository, in a workspace's `folder`. */
    surround(folder) {
        for (const path of this.beside) {
            const copy = this.copyFor(folder, path);
            if ((0,file_content/* entryAt */._f)(copy))
                copyEntry(copy, (0,external_node_path_.join)(folder, path));
        }
    }
    /** Where the copy of `path` lies, as the workspace in `folder` needs it. */
    copyFor(folder, path) {
        const copy = (0,external_node_path_.join)(this.folder, 'files', path);
        if (folder === this.source.folder || !this.bound.has(path))
            return copy;
        const moved = (0,external_node_path_.join)(this.folder, 'moved', (0,external_node_path_.basename)(folder), path);
        if ((0,file_content/* entryAt */._f)(moved))
            return moved;
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(moved), { recursive: true });
        // The folders of a run's workspaces have names of one length, so this is safe in a binary file too.
        const [from, to] = [this.source.folder, folder].map((name) => Buffer.from(name).toString('latin1'));
        if ((0,file_content/* entryAt */._f)(copy)?.isSymbolicLink())
            (0,external_node_fs_.symlinkSync)((0,external_node_fs_.readlinkSync)(copy).replace(this.source.folder, folder), moved);
        else {
            const text = (0,external_node_fs_.readFileSync)(copy, 'latin1').replaceAll(`${from}`, () => `${to}`);
            (0,external_node_fs_.writeFileSync)(moved, text, { encoding: 'latin1', mode: (0,file_content/* entryAt */._f)(copy)?.mode ?? 0o644 });
        }
        return moved;
    }
    save(path) {
        const from = (0,external_node_path_.join)(this.source.folder, path);
        const stats = (0,workspace_paths/* unlinked */.hd)(from) ? (0,file_content/* entryAt */._f)(from) : undefined;
        if (!stats)
            return;
        const to = (0,external_node_path_.join)(this.folder, 'files', path);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(to), { recursive: true });
        copyEntry(from, to);
        this.hasSpecials ||= stats.isFIFO() || stats.isSocket();
        const isSearched = stats.isFile() && stats.size <= MAX_SEARCHED_BYTES;
        const content = stats.isSymbolicLink() ? (0,external_node_fs_.readlinkSync)(to) : isSearched ? (0,external_node_fs_.readFileSync)(to) : '';
        if (content.includes(this.source.folder))
            this.bound.add(path);
    }
}
function entriesUnder(top, folder, except) {
    const names = (0,file_content/* entryAt */._f)((0,external_node_path_.join)(top, folder))?.isDirectory() ? (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(top, folder)) : [];
    const paths = names.map((name) => (0,external_node_path_.join)(folder, name)).filter((path) => path !== except);
    return paths.flatMap((path) => [path, ...entriesUnder(top, path, except)]);
}

// EXTERNAL MODULE: ./build/src/workspace/git.js
var git = __webpack_require__(8611);
// EXTERNAL MODULE: ./build/src/workspace/ignore-rules.js
var ignore_rules = __webpack_require__(5083);
;// CONCATENATED MODULE: ./build/src/workspace/template.js









const GIT_USER = `[user]
  name = opencode-eval
  email = opencode-eval@example.invalid
`;
const GIT_CONFIG = `[core]
  repositoryformatversion = 0
  filemode = true
  checkStat = minimal
  trustctime = false
${GIT_USER}[gc]
  auto = 0
[maintenance]
  auto = false
`;
/** `untracked` are patterns that git should not show to the agent. */
async function createTemplate(directory, layers, untracked, start = '') {
    const files = new Map();
    const dependencies = new Map();
    const links = {};
    const outside = [];
    for (const layer of layers) {
        const { root, at = '' } = layer;
        for (const path of layer.files)
            place((0,external_node_path_.join)(at, path), (0,external_node_path_.join)(root, path), layer, { files, links, outside });
        for (const path of layer.dependencies)
            dependencies.set((0,external_node_path_.join)(at, path), (0,workspace_paths/* followLinks */.n1)((0,external_node_path_.join)(root, path)));
    }
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(directory, start), { recursive: true });
    await writeFiles(directory, files, links);
    const excluded = ['node_modules', ...[...dependencies.keys()].map((path) => `/${path}`), ...untracked].join('\n');
    const tree = await commitAll(directory, [...files.keys()], excluded);
    const rules = new ignore_rules/* IgnoreRules */.w((path) => {
        const own = files.has(path) && !(path in links) ? (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(directory, path), 'utf8') : '';
        return path === '.gitignore' ? `${excluded}\n${own}` : own;
    });
    const secrets = [...new Set(layers.map((layer) => layer.secrets))].flatMap((paths) => [...(paths ?? [])]);
    const withheld = [...dependencies].flatMap(([path, from]) => secrets.filter((secret) => (0,input_paths/* isInside */.FK)(from, secret)).map((secret) => (0,external_node_path_.join)(path, (0,external_node_path_.relative)(from, secret))));
    const isEnvironment = (root, path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, path, 'pyvenv.cfg'));
    const home = layers.find((layer) => layer.dependencies.some((path) => isEnvironment(layer.root, path)));
    return {
        directory,
        start,
        alias: home && { path: home.root, of: home.at ?? '' },
        files,
        dependencies,
        withheld: new Set(withheld),
        links,
        tree,
        hasOutsideLinks: outside.length > 0,
        ignores: (path) => !files.has(path) && rules.ignores(path),
    };
}
function place(path, from, layer, into, depth = 0) {
    if (depth > 0 && [...(layer.secrets ?? [])].some((secret) => (0,input_paths/* isInside */.FK)(secret, from)))
        return;
    const stats = (0,external_node_fs_.lstatSync)(from, { throwIfNoEntry: false });
    if (stats?.isDirectory() && depth < 8) {
        const all = (0,workspace_listing/* listFolder */.bt)(from).files;
        const tracked = all.filter((inner) => layer.tracked?.has((0,external_node_path_.join)(from, inner)));
        for (const inner of tracked.length > 0 ? tracked : all)
            place((0,external_node_path_.join)(path, inner), (0,external_node_path_.join)(from, inner), layer, into, depth + 1);
    }
    else if (stats?.isSymbolicLink()) {
        const target = (0,workspace_paths/* followLinks */.n1)(from);
        if (depth > 0 && (0,input_paths/* isInside */.FK)(target, from))
            return;
        const inside = (0,external_node_path_.relative)(layer.root, target);
        const copied = layer.files.some((file) => (0,input_paths/* isInside */.FK)(inside, file));
        if (layer.embedsLinks && !copied && (0,external_node_fs_.statSync)(target, { throwIfNoEntry: false })) {
            place(path, (0,external_node_fs_.realpathSync)(target), layer, into, depth + 1);
            return;
        }
        into.files.set(path, from);
        // An absolute link into the project must lead to the copy, not back to the checkout.
        if ((0,input_paths/* isInside */.FK)(layer.root, target))
            into.links[path] = (0,external_node_path_.join)(layer.at ?? '', inside);
        else
            into.outside.push(path);
    }
    else if (stats?.isFile()) {
        into.files.set(path, from);
        delete into.links[path];
    }
}
async function writeFiles(directory, files, links) {
    const made = new Set();
    let count = 0;
    for (const path of files.keys()) {
        const folder = (0,external_node_path_.dirname)(path);
        if (!made.has(folder))
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(directory, folder), { recursive: true });
        for (let above = folder; above !== '.' && !made.has(above); above = (0,external_node_path_.dirname)(above))
            made.add(above);
    }
    for (const [path, from] of files) {
        const target = Object.hasOwn(links, path) ? links[path] : undefined;
        // A later layer has put a folder here.
        if (made.has(path))
            files.delete(path);
        else if (target === undefined)
            copyEntry(from, (0,external_node_path_.join)(directory, path), true);
        else
            (0,external_node_fs_.symlinkSync)((0,external_node_path_.relative)((0,external_node_path_.join)(directory, (0,external_node_path_.dirname)(path)), (0,external_node_path_.join)(directory, target)) || '.', (0,external_node_path_.join)(directory, path));
        if (++count % 100 === 0)
            await (0,promises_.setImmediate)();
    }
}
async function commitAll(directory, paths, excluded) {
    for (const folder of ['objects', 'refs/heads', 'info', 'hooks'])
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(directory, '.git', folder), { recursive: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(directory, '.git/HEAD'), 'ref: refs/heads/main\n');
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(directory, '.git/config'), GIT_CONFIG);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(directory, '.git/info/exclude'), `${excluded}\n`);
    const env = { HOME: '/dev/null', XDG_CONFIG_HOME: '', GIT_CONFIG_NOSYSTEM: '1' };
    // One pack in place of a file for each object, so that `.git` is quick to copy and to check.
    const packed = ['-c', 'core.bigFileThreshold=1', '-c', 'core.compression=1', '-c', 'core.fsync=none'];
    const input = paths.map((path) => `${path}\0`).join('');
    await (0,git/* git */.$)(directory, [...packed, 'update-index', '--add', '-z', '--stdin'], { env, input });
    const tree = (await (0,git/* git */.$)(directory, [...packed, 'write-tree'], { env })).trim();
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(directory, '.git/refs/heads/main'), await (0,git/* git */.$)(directory, [...packed, 'commit-tree', '-m', 'Initial commit', tree], { env }));
    return tree;
}

;// CONCATENATED MODULE: ./build/src/workspace/tree-index.js


const EVERYTHING = { enters: () => true, checks: () => true };
function only(paths) {
    const wanted = new Set(paths.flatMap((path) => [path, ...(0,workspace_paths/* ancestorsOf */.Gw)(path)]));
    return { enters: (path) => wanted.has(path), checks: (path) => wanted.has(path) };
}
/** Finds what changed in a tree since the last look, without reading any file. */
class TreeIndex {
    directory;
    root = { inode: 0, stamp: 0, entries: new Map() };
    /** Something could not be read, so the differences may be incomplete. */
    incomplete = false;
    constructor(directory) {
        this.directory = directory;
    }
    scan(scope) {
        const found = { files: [], folders: [] };
        this.visit('', this.root, this.stat(''), scope, found);
        return found;
    }
    stat(path) {
        try {
            return (0,external_node_fs_.lstatSync)(`${this.directory}/${path}`, { throwIfNoEntry: false });
        }
        catch {
            this.incomplete = true;
            return undefined;
        }
    }
    names(path) {
        try {
            const names = (0,external_node_fs_.readdirSync)(`${this.directory}/${path}`);
            if (names.some((name) => name.includes('\ufffd')))
                this.incomplete = true;
            return names;
        }
        catch {
            this.incomplete = true;
            return [];
        }
    }
    visit(path, folder, stats, scope, found) {
        const prefix = path ? `${path}/` : '';
        let names = folder.entries.keys();
        let present;
        if (stats?.ctimeMs !== folder.stamp) {
            folder.stamp = stats?.ctimeMs ?? 0;
            found.folders.push(path);
            present = new Set(this.names(path));
            names = new Set([...present, ...names]);
        }
        for (const name of names) {
            const known = folder.entries.get(name);
            const child = prefix + name;
            const settled = known !== undefined && present?.has(name) !== false;
            if (settled && !(typeof known === 'number' ? scope.checks(child) : scope.enters(child)))
                continue;
            const entry = this.compare(child, known, scope, found);
            if (entry === undefined)
                folder.entries.delete(name);
            else if (entry !== known)
                folder.entries.set(name, entry);
        }
    }
    compare(path, known, scope, found) {
        const stats = this.stat(path);
        if (typeof known === 'object' && stats?.isDirectory() && stats.ino === known.inode) {
            this.visit(path, known, stats, scope, found);
            return known;
        }
        if (known === stats?.ctimeMs && !stats?.isDirectory())
            return known;
        if (known !== undefined)
            listAll(path, known, found);
        if (!stats?.isDirectory()) {
            if (stats && typeof known !== 'number')
                found.files.push(path);
            return stats?.ctimeMs;
        }
        const folder = { inode: stats.ino, stamp: 0, entries: new Map() };
        this.visit(path, folder, stats, scope, found);
        return folder;
    }
}
function listAll(path, entry, found) {
    if (typeof entry === 'number')
        found.files.push(path);
    else {
        found.folders.push(path);
        for (const [name, inner] of entry.entries)
            listAll(`${path}/${name}`, inner, found);
    }
}

;// CONCATENATED MODULE: ./build/src/workspace/workspace.js












/** A folder in which trials run one after another, each from the state of a template. */
class Workspace {
    folder;
    template;
    /** The root of its repository. */
    root;
    /** Where the agent starts, and with it every path that is given or reported. */
    directory;
    /** The shell's own temporary and home folders. */
    tmp;
    home;
    /** What we keep for it, where the agent cannot write. */
    records;
    /** What a case's set-up has made of the template. */
    start;
    /** Holds the first state of files that belong to this workspace alone. */
    additions;
    index;
    log;
    touched = new Set();
    /** Dependency folders whose copies had to be made writable. */
    readOnly = [];
    added = new Set();
    constructor(folder, template) {
        this.folder = folder;
        this.template = template;
        this.root = (0,external_node_path_.join)(folder, template.start ? repository_copy/* REPOSITORY_COPY */.r : 'project');
        this.directory = (0,external_node_path_.join)(this.root, template.start);
        this.tmp = (0,external_node_path_.join)(folder, 'tmp');
        this.home = (0,external_node_path_.join)(folder, 'home');
        this.records = `${folder}.records`;
        this.additions = (0,external_node_path_.join)(this.records, 'additions');
    }
    static async create(folder, template) {
        const workspace = new Workspace(folder, template);
        for (const path of [workspace.root, workspace.tmp, workspace.home])
            (0,external_node_fs_.mkdirSync)(path, { recursive: true });
        await workspace.load(template);
        return workspace;
    }
    /** Replaces all that the workspace holds. Its path stays, and with it what OpenCode has loaded. */
    async load(template) {
        this.template = template;
        this.start = undefined;
        emptyFolder(this.root);
        await copyContents(template.directory, this.root);
        const dependencies = [...template.dependencies].filter(([, from]) => (0,file_content/* entryAt */._f)(from)?.isDirectory());
        for (const [path, from] of dependencies)
            await copyAsOwn(from, (0,external_node_path_.join)(this.root, path));
        for (const path of template.withheld)
            removeTree((0,external_node_path_.join)(this.root, path));
        this.readOnly = dependencies.map(([, from]) => from).filter(isReadOnly);
        if ((0,file_content/* entryAt */._f)(this.additions))
            await copyContents(this.additions, this.root);
        this.index = new TreeIndex(this.root);
        this.index.scan(EVERYTHING);
        this.resetSurroundings();
        this.forget();
    }
    /** Keeps all that was done since the template in `folder`, and makes it the start. */
    saveStart(folder) {
        this.remainingChanges(true);
        if (this.index.incomplete)
            throw new Error('The setup left files that cannot be read, or whose names are not UTF-8.');
        const saved = { changed: this.log.changedPaths(), state: new StartState(folder, this, this.touched) };
        this.start = saved.state;
        this.forget();
        return saved;
    }
    /** Turns a workspace that was just reset to another start. */
    startFrom(start) {
        if (start === this.start)
            return;
        for (const path of [...(this.start?.paths ?? []), ...(start?.paths ?? [])])
            this.touched.add(path);
        this.start = start;
        this.restoreTouched();
    }
    /** Writes a case's own files. They count as the start, not as the agent's changes. */
    write(files) {
        const written = [];
        for (const [name, text] of Object.entries(files)) {
            const path = this.locate(name);
            if (!(0,input_paths/* isInside */.FK)(this.root, path))
                throw new problem/* InputError */.dz(`files: ${name} leads out of the workspace.`);
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
            (0,external_node_fs_.writeFileSync)(path, text);
            written.push((0,external_node_path_.relative)(this.root, path));
            this.log.startWith((0,external_node_path_.relative)(this.root, path), text);
        }
        if (written.length > 0)
            this.scan(only(written));
    }
    /** Makes the new files part of every trial's start, such as the log folder that a plugin made as it loaded. */
    keepAdditions(except) {
        const left = new Set(except.map((name) => (0,external_node_path_.relative)(this.root, this.locate(name))));
        const leftFolders = new Set([...left].flatMap(workspace_paths/* ancestorsOf */.Gw));
        for (const path of [...this.touched].sort()) {
            const origin = this.originOf(path);
            if (origin === undefined || (0,file_content/* entryAt */._f)(origin) || left.has(path) || leftFolders.has(path))
                continue;
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(this.additions, path)), { recursive: true });
            if ((0,file_content/* entryAt */._f)((0,external_node_path_.join)(this.root, path)))
                copyEntry((0,external_node_path_.join)(this.root, path), (0,external_node_path_.join)(this.additions, path));
            for (const own of [...(0,workspace_paths/* ancestorsOf */.Gw)(path), path]) {
                const first = this.originOf(own);
                if (first === undefined || !(0,file_content/* entryAt */._f)(first))
                    this.added.add(own);
            }
        }
    }
    /** Shows one of its folders in the shell's home, until the next reset. */
    linkInHome(name, path) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(this.home, name)), { recursive: true });
        (0,external_node_fs_.symlinkSync)((0,external_node_path_.join)(this.directory, path), (0,external_node_path_.join)(this.home, name));
    }
    /** The real place that a path of the agent's leads to. */
    locate(path) {
        return (0,workspace_paths/* followLinks */.n1)((0,external_node_path_.isAbsolute)(path) ? path : (0,external_node_path_.resolve)(this.directory, path));
    }
    /** Changes since the last look, among these files. */
    changesTo(paths) {
        return this.log.record(this.scan(only(paths.map((path) => (0,external_node_path_.relative)(this.root, this.locate(path))))));
    }
    /** Changes since the last look. Edits inside dependency folders wait for `remainingChanges`. */
    changes() {
        const dependencies = [...this.template.dependencies.keys()];
        const checks = (file) => !dependencies.some((folder) => (0,input_paths/* isInside */.FK)(folder, file));
        return this.log.record(this.scan({ enters: () => true, checks }));
    }
    /**
     * The last look of a trial. It checks every file when a program ran that could have edited any. Else the
     * file tools' paths were checked already, and it only looks for project files that came or went.
     */
    remainingChanges(programsRan) {
        const enters = (folder) => !this.template.dependencies.has(folder);
        return this.log.record(this.scan(programsRan ? EVERYTHING : { enters, checks: () => false }));
    }
    get changeLog() {
        return this.log;
    }
    /** Undoes all that was seen to change, at the cost of what changed. Call `remainingChanges` first. */
    async reset() {
        try {
            if (this.index.incomplete)
                throw new Error('The workspace holds what cannot be read.');
            this.restoreTouched();
        }
        catch {
            await this.load(this.template);
        }
    }
    restoreTouched() {
        const paths = [...this.touched].sort();
        for (const path of paths)
            this.restore(path);
        this.index.scan(only(paths));
        this.resetSurroundings();
        this.forget();
    }
    /** The home and temporary folders, and what was put beside them. */
    resetSurroundings() {
        emptyFolder(this.folder, [this.root, this.tmp, this.home]);
        for (const folder of [this.tmp, this.home])
            emptyFolder(folder);
        if (this.start)
            this.start.surround(this.folder);
        else
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.home, '.gitconfig'), GIT_USER);
    }
    restore(path) {
        const origin = this.originOf(path);
        const target = (0,external_node_path_.join)(this.root, path);
        // Parents come first, so a path under a link of the agent's is never reached through that link.
        if (path !== '' && !(0,workspace_paths/* unlinked */.hd)(target))
            return;
        if (!(0,file_content/* entryAt */._f)((0,external_node_path_.dirname)(target))?.isDirectory())
            return;
        const original = origin === undefined ? undefined : (0,file_content/* entryAt */._f)(origin);
        if (!(original?.isDirectory() && (0,file_content/* entryAt */._f)(target)?.isDirectory()))
            removeTree(target);
        if (origin !== undefined && original)
            copyEntry(origin, target, this.readOnly.some((from) => (0,input_paths/* isInside */.FK)(from, origin)));
    }
    originOf(path) {
        if (this.start?.paths.has(path))
            return (0,workspace_paths/* unlinked */.hd)(this.start.copyFor(this.folder, (0,external_node_path_.join)((0,external_node_path_.basename)(this.root), path)));
        if (this.template.withheld.has(path))
            return undefined;
        if (this.added.has(path))
            return (0,external_node_path_.join)(this.additions, path);
        for (const [folder, from] of this.template.dependencies) {
            if ((0,input_paths/* isInside */.FK)(folder, path))
                return (0,external_node_path_.join)(from, path.slice(folder.length));
            if ((0,input_paths/* isInside */.FK)(path, folder) && !(0,file_content/* entryAt */._f)((0,external_node_path_.join)(this.template.directory, path)))
                return (0,external_node_path_.dirname)(from);
        }
        return (0,workspace_paths/* unlinked */.hd)((0,external_node_path_.join)(this.template.directory, path));
    }
    scan(scope) {
        const { files, folders } = this.index.scan(scope);
        for (const path of files)
            this.touched.add(path);
        for (const path of folders)
            this.touched.add(path);
        return [...new Set(files)];
    }
    forget() {
        this.touched.clear();
        const ignores = (path) => this.template.ignores(path);
        this.log = new ChangeLog(this, (path) => this.originOf(path), ignores);
    }
}

;// CONCATENATED MODULE: ./build/src/run/slots/slot.js









/** A workspace that OpenCode has loaded. Loading costs far more than a trial's own overhead, so slots are reused. */
class Slot {
    key;
    setups;
    workspace;
    shell;
    instance;
    readable;
    runsPrograms;
    openingMs;
    /** Something may still work in it, or its state is unknown. */
    spoiled = false;
    constructor(key, setups, workspace, shell, instance, 
    /** Outside the workspace, such as the folders of skills that OpenCode loaded from there. */
    readable, 
    /** Plugins, MCP servers or other code of the project's may run in it. */
    runsPrograms, 
    /** Without the wait for the server to start. */
    openingMs) {
        this.key = key;
        this.setups = setups;
        this.workspace = workspace;
        this.shell = shell;
        this.instance = instance;
        this.readable = readable;
        this.runsPrograms = runsPrograms;
        this.openingMs = openingMs;
    }
    static async open(folder, need, { driver, policy, setups }) {
        const { template, files, scripted } = need;
        const { secretFiles } = template.config;
        let since = performance.now();
        const workspace = await Workspace.create(folder, template);
        const copyingMs = performance.now() - since;
        const { directory, tmp, home } = workspace;
        const shell = new Shell(workspace, policy, template.config.shell);
        const key = setups.keyOf(need);
        const configured = setups.configuredBy(need);
        if (configured)
            workspace.startFrom(configured);
        else
            workspace.write(files);
        // A case's own configuration may add any program.
        const runsPrograms = template.config.runsPrograms || need.configures || configured !== undefined;
        const options = { shell: shell.path, tmp, home, scripted, runsPrograms, additions: template.additions };
        const instance = await driver.open(directory, options).catch((error) => {
            throw error instanceof problem/* InputError */.dz ? inUsersNames(error, workspace, template) : error;
        });
        since = performance.now();
        const readable = skillFoldersOutside(instance, folder, [...policy.hidden, ...secretFiles, (0,external_node_os_.homedir)()]);
        shell.further = [...readable];
        // OpenCode takes `~` in a command line for its own home, and asks for that.
        if (template.isGlobal)
            readable.push(`${policy.inherited.HOME}/${GLOBAL_FOLDER}`);
        // OpenCode edits config files as it loads them.
        workspace.remainingChanges(true);
        if (runsPrograms)
            workspace.keepAdditions(Object.keys(files));
        await workspace.reset();
        return new Slot(key, setups, workspace, shell, instance, readable, runsPrograms, copyingMs + instance.loadingMs + performance.now() - since);
    }
    get isUsable() {
        return !this.spoiled && !this.instance.isLost;
    }
    /** False when the need's set-up turns out to change what OpenCode has loaded here. */
    async prepare(need) {
        if (need.template !== this.workspace.template)
            await this.workspace.load(need.template);
        await this.setups.apply(need, this.shell);
        return this.setups.keyOf(need) === this.key;
    }
    /** `thorough` when a program ran in it after the trial's own last look. */
    async clean({ template }, thorough) {
        if ((await this.shell.sweep()) || thorough || this.runsPrograms)
            this.workspace.remainingChanges(true);
        if ([...this.workspace.changeLog.everChanged].some(template.isConfig))
            this.spoiled = true;
        if (this.isUsable)
            await this.workspace.reset();
    }
    async close() {
        await this.shell.close();
        await this.instance.close();
        for (const folder of [this.workspace.folder, this.workspace.records])
            removeTree(folder);
    }
}
/** A skill's scripts lie beside it, and in a package they import from it. A folder that holds something `hidden` is not shown. */
function skillFoldersOutside({ skills }, own, hidden) {
    const folders = skills
        .flatMap(({ file }) => (file ? (0,workspace_paths/* followLinks */.n1)((0,external_node_path_.dirname)(file)) : []))
        .map((folder) => /^.*?\/node_modules(?=\/)/.exec(folder)?.[0] ?? folder);
    return [...new Set(folders)].filter((folder) => !(0,input_paths/* isInside */.FK)(own, folder) && !hidden.some((path) => (0,input_paths/* isInside */.FK)(folder, (0,workspace_paths/* followLinks */.n1)(path))));
}
/** OpenCode names the copies that it read. */
function inUsersNames(error, { root, directory }, { sourceOf }) {
    const fromStart = (text) => root === directory
        ? text
        : text.replaceAll(`file://${root}/`, `${root}/`).replaceAll(root, external_node_path_.posix.relative(directory, root));
    const renamed = (text) => fromStart(text).replace(/(?<![\w./-])\.opencode\/[\w./@-]*\w/g, sourceOf);
    if (error.problems.length === 0)
        return new problem/* InputError */.dz(renamed(error.message));
    return new problem/* InputError */.dz(error.problems.map(({ file, line, message }) => ({
        file: sourceOf(fromStart(file)),
        line,
        message: renamed(message),
    })));
}

;// CONCATENATED MODULE: ./build/src/run/slots/pool.js




const GROWTH_CHECK_MS = 75;
/** Lends a pool whose slots lie in `folder`, and closes it when `use` or the run has ended. */
async function withPool(request, use) {
    const { folder, driver, policy, concurrency, signal, notice } = request;
    let slots = 0;
    const setups = new Setups((0,external_node_path_.join)(folder, 'setups'), signal, notice);
    const pool = new Pool({
        // Names of one length, so that a start state can be moved from one to another.
        open: (need) => Slot.open((0,external_node_path_.join)(folder, `${++slots}`.padStart(5, '0')), need, { driver, policy, setups }),
        keyOf: (need) => setups.keyOf(need),
        pace: new Pace(concurrency),
        busyMs: () => driver.busyMs(),
    });
    const close = () => pool.close(signal.reason ?? new Error('The run has ended.'));
    signal.throwIfAborted();
    signal.addEventListener('abort', close);
    try {
        return await use(pool);
    }
    finally {
        signal.removeEventListener('abort', close);
        close();
    }
}
/** Lends warm slots to trials in the order they asked, and opens another only when that pays. */
class Pool {
    request;
    waiters = [];
    /** The waiters, and those whose slot is still being made ready. */
    unserved = new Set();
    idle = [];
    /** When each lent slot was lent. */
    lent = new Map();
    opening = 0;
    growthCheck;
    lastBusy = 1;
    closedBy;
    constructor(request) {
        this.request = request;
    }
    /** `urgent` goes before those that wait, so that a case which has begun ends soon and is saved. */
    acquire(need, urgent = false) {
        return new Promise((resolve, reject) => {
            if (this.closedBy)
                return reject(this.closedBy);
            const waiter = { need, resolve, reject };
            this.unserved.add(waiter);
            this.waiters[urgent ? 'unshift' : 'push'](waiter);
            this.dispatch();
        });
    }
    /** Reads from a slot without a trial, so that it counts for nothing in the pace. */
    async inspect(need, read) {
        const slot = this.idle.find(({ key, isUsable }) => key === need.key && isUsable) ?? (await this.openTimed(need));
        if (!this.idle.includes(slot))
            this.idle.push(slot);
        const result = await read(slot);
        if (this.idle.length > this.request.pace.limit)
            await this.idle.pop()?.close();
        return result;
    }
    slowDown() {
        this.request.pace.slowDown(this.lent.size);
    }
    close(reason) {
        this.closedBy ??= reason;
        clearTimeout(this.growthCheck);
        this.waiters.length = 0;
        for (const { reject } of this.unserved)
            reject(reason);
    }
    get active() {
        return this.lent.size + this.opening;
    }
    dispatch() {
        while (this.waiters.length > 0 && this.active < this.request.pace.limit) {
            const slot = this.idle.shift();
            if (!slot && this.active > 0)
                break;
            const waiter = slot?.isUsable ? this.takeWaiterFor(slot) : undefined;
            if (slot && waiter)
                void this.lend(slot, waiter);
            else
                void this.openForNext(slot);
        }
        if (this.waiters.length > 0 && this.active < this.request.pace.limit && this.opening === 0)
            this.considerGrowth();
    }
    takeWaiterFor({ key, workspace }) {
        const fits = ({ need }) => this.request.keyOf(need) === key;
        const same = this.waiters.findIndex((waiter) => fits(waiter) && waiter.need.template === workspace.template);
        const position = same >= 0 ? same : this.waiters.findIndex(fits);
        return position < 0 ? undefined : this.waiters.splice(position, 1)[0];
    }
    considerGrowth() {
        if (this.growthCheck)
            return;
        const { pace, busyMs } = this.request;
        const before = { at: performance.now(), busy: busyMs() ?? 0 };
        this.growthCheck = setTimeout(() => {
            this.growthCheck = undefined;
            const now = performance.now();
            const busy = ((busyMs() ?? 0) - before.busy) / (now - before.at);
            const longestMs = now - Math.min(now, ...this.lent.values());
            // One quiet look may only mean that the server waited for us.
            const load = {
                slots: this.active,
                waiting: this.waiters.length,
                busy: Math.max(busy, this.lastBusy),
                longestMs,
            };
            this.lastBusy = busy;
            if (load.waiting > 0 && this.opening === 0 && pace.paysToOpen(load))
                void this.openForNext(undefined);
            this.dispatch();
        }, GROWTH_CHECK_MS);
    }
    async openTimed(need) {
        const slot = await this.request.open(need);
        this.request.pace.opened(slot.openingMs);
        return slot;
    }
    async openForNext(replaced) {
        const waiter = this.waiters.shift();
        if (!waiter)
            return;
        this.opening += 1;
        await replaced?.close().catch(() => { });
        const slot = await this.openTimed(waiter.need).catch(waiter.reject);
        this.opening -= 1;
        if (slot)
            void this.lend(slot, waiter);
        this.dispatch();
    }
    async lend(slot, waiter) {
        const { need, resolve, reject } = waiter;
        const since = performance.now();
        this.lent.set(slot, since);
        let released = false;
        const release = (thorough = false) => {
            if (released || this.closedBy)
                return;
            released = true;
            this.request.pace.finished(performance.now() - since);
            void this.takeBack(slot, need, thorough);
        };
        try {
            const fits = await slot.prepare(need);
            if (this.closedBy)
                throw this.closedBy;
            if (!fits) {
                this.waiters.unshift(waiter);
                return release();
            }
            resolve({ slot, release });
        }
        catch (error) {
            slot.spoiled ||= !(error instanceof SetupFailure);
            release();
            reject(error);
        }
        this.unserved.delete(waiter);
    }
    async takeBack(slot, need, thorough) {
        await slot.clean(need, thorough).catch(() => {
            slot.spoiled = true;
        });
        this.lent.delete(slot);
        this.idle.push(slot);
        // After the case has had its chance to ask for a retry.
        setImmediate(() => this.dispatch());
    }
}

// EXTERNAL MODULE: ./build/src/opencode/install/config-packages.js
var config_packages = __webpack_require__(8615);
// EXTERNAL MODULE: ./build/src/opencode/project/plugin-versions.js
var plugin_versions = __webpack_require__(4834);
;// CONCATENATED MODULE: ./build/src/run/slots/layers.js








/** Where the packages of the `plugins` setting are copied to, so that they mix with no case's files. */
const PLUGIN_COPIES = '.opencode/plugin-packages';
const BUILD_FOLDER = /^(?:.*?\/)??(?:dist|build|lib|out)(?=\/)/;
const LOADED_FOLDER = /\/(?:agent|command|mode|skill|plugin|tool)s?$/;
const PACKAGE_FILE = /^(?:package(?:-lock)?\.json|node_modules)$/;
/** A folder of skills stays where it is, unless a workspace does not hold it or is all of it. */
function staysInPlace({ root, project }, skills) {
    return (0,input_paths/* isInside */.FK)(root, skills) && !(0,input_paths/* isInside */.FK)(skills, project);
}
/** Puts each part where OpenCode finds it in a project, so that no two workspaces share one. */
async function agentLayers(request) {
    const { layout, config, folder } = request;
    const { root, project, configDir } = layout;
    const inProject = (path) => (0,external_node_path_.relative)(root, (0,external_node_path_.join)(project, path));
    const own = config.programs.filter((path) => !configDir || !(0,input_paths/* isInside */.FK)(configDir, path) || (0,input_paths/* isInside */.FK)((0,external_node_path_.join)(project, '.opencode'), path));
    const plugins = layout.plugins.filter((path) => !config.programs.includes(path));
    const skills = layout.skills.map(async (path) => {
        const at = staysInPlace(layout, path)
            ? (0,external_node_path_.relative)(root, path)
            : inProject(`.opencode/skills/${(0,external_node_path_.basename)(path)}`);
        const { files, dependencies } = await (0,workspace_listing/* listProject */.aL)(path);
        return {
            root: path,
            at,
            files,
            dependencies: (0,input_paths/* isInside */.FK)(path, project) ? [] : dependencies,
            embedsLinks: true,
        };
    });
    const named = [...config.paths, ...layout.include.map((path) => (0,external_node_path_.relative)(root, path))];
    const global = configDir ? [globalLayer(configDir, await (0,workspace_listing/* listProject */.aL)(configDir), request)] : [];
    const copied = new Set(global.flatMap(({ files }) => files.map((path) => `.opencode/${path.split('/')[0]}`)));
    const reach = (0,programs/* reachOf */.xw)(own, root);
    const reached = [reach, (0,programs/* reachOf */.xw)(plugins, root)].flatMap((each) => [...each.sources.keys(), ...each.named]);
    const support = needsOf(reach, request);
    const installs = support.dependencies.map((path) => (0,external_node_path_.join)(root, path));
    const packages = plugins.map((entry) => packageOf(entry, layout));
    return {
        named: [...named.map((path) => (0,external_node_path_.join)(root, path)), ...own, ...reached, ...installs, ...packages],
        doubles: [PLUGIN_COPIES, ...[...copied].filter((path) => !LOADED_FOLDER.test(path))].map(inProject),
        support: { root, ...support, embedsLinks: true },
        over: [
            ...global,
            ...(await Promise.all(skills)),
            // Taken even where git ignores it, since OpenCode loads it for a person all the same.
            { root, ...(0,workspace_listing/* listPaths */.Pe)(root, named), embedsLinks: true },
            ...(plugins.length > 0 ? [pluginLayer(plugins, request)] : []),
            writtenLayer(folder, config.rewritten, pluginLinks(plugins, layout, folder)),
        ],
    };
}
/** Of what git ignores, only a build's output comes along. Any other such file may hold a secret. */
function needsOf({ sources, named, packages }, { layout, config, listing }) {
    const { root } = layout;
    const provided = (0,plugin_versions/* providedPackages */.jw)([...config.programs, ...layout.plugins]);
    const code = [...sources.keys()].map((path) => (0,external_node_path_.relative)(root, path));
    const listed = (0,workspace_listing/* listedUnder */.MM)(listing, [...code, ...named.map((path) => (0,external_node_path_.relative)(root, path))]);
    const builds = code.flatMap((path) => (listed.files.includes(path) ? [] : (BUILD_FOLDER.exec(path) ?? [])));
    const installs = [...packages].flatMap(([file, names]) => names
        .filter((name) => !(file.includes('/.opencode/', root.length) && provided.includes(name)))
        .flatMap((name) => installsAbove((0,external_node_path_.dirname)(file), root).findLast((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(path, name))) ?? [])
        .map((path) => (0,external_node_path_.relative)(root, path))
        .filter((path) => !path.includes('.opencode/')));
    return {
        files: [...new Set([...listed.files, ...(0,workspace_listing/* listPaths */.Pe)(root, [...new Set(builds)]).files])],
        dependencies: [...new Set([...listed.dependencies, ...installs])],
    };
}
function installsAbove(folder, root) {
    return (0,project_layout/* levelsOf */.pd)({ root, project: folder })
        .map((level) => (0,external_node_path_.join)(level, 'node_modules'))
        .filter(external_node_fs_.existsSync);
}
/** A global configuration is laid out as `.opencode/` is. Its config files get places of their own. */
function globalLayer(configDir, listing, { layout, config }) {
    const copy = (0,external_node_path_.join)(layout.project, '.opencode');
    const hasCode = config.programs.some((path) => (0,input_paths/* isInside */.FK)(configDir, path) || (0,input_paths/* isInside */.FK)(copy, path));
    const isWanted = (path) => ![...config_files/* GLOBAL_CONFIG_FILES */.HH, '.gitignore'].includes(path) &&
        !/^\.(?:opencode|github)\//.test(path) &&
        (hasCode || !PACKAGE_FILE.test(path));
    const { files, dependencies } = listing;
    return {
        root: configDir,
        at: (0,external_node_path_.relative)(layout.root, copy),
        files: files.filter(isWanted),
        dependencies: dependencies.filter(isWanted),
        embedsLinks: true,
    };
}
function packageOf(entry, { root, project }) {
    const levels = (0,project_layout/* levelsOf */.pd)({ root, project: (0,external_node_path_.dirname)(entry) });
    return (levels.findLast((level) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(level, 'package.json'))) ??
        ((0,input_paths/* isInside */.FK)(project, entry) ? project : (0,external_node_path_.dirname)(entry)));
}
/** The whole of each plugin's package, since it may read any file of it, as it could once it is installed. */
function pluginLayer(entries, request) {
    const { layout, listing } = request;
    const { root, project, include } = layout;
    const fromRoot = (paths) => paths.map((path) => (0,external_node_path_.relative)(root, path) || '.');
    const parts = [
        (0,workspace_listing/* listedUnder */.MM)(listing, fromRoot(entries.map((entry) => packageOf(entry, layout)))),
        needsOf((0,programs/* reachOf */.xw)(entries, root), request),
        (0,workspace_listing/* listPaths */.Pe)(root, fromRoot([...entries, ...include])),
    ];
    const files = [...new Set(parts.flatMap((part) => part.files))];
    return { root, at: (0,external_node_path_.relative)(root, (0,external_node_path_.join)(project, PLUGIN_COPIES)), files, dependencies: [] };
}
/** Each link by its path from the root. Installed packages are large, so the copy uses those of the checkout. */
function pluginLinks(entries, layout, folder) {
    const { root, project } = layout;
    const copyOf = (path) => (0,external_node_path_.relative)(root, (0,external_node_path_.join)(project, PLUGIN_COPIES, (0,external_node_path_.relative)(root, path)));
    const links = entries.flatMap((entry, position) => [
        [
            (0,external_node_path_.relative)(root, (0,external_node_path_.join)(project, `.opencode/plugins/setting-${position + 1}.ts`)),
            (0,external_node_path_.join)(folder, copyOf(entry)),
        ],
        ...installsAbove((0,external_node_path_.dirname)(entry), root).map((path) => [copyOf(path), path]),
    ]);
    return Object.fromEntries(links);
}
function writtenLayer(root, texts, links) {
    const files = Object.keys({ ...texts, ...links });
    for (const name of files)
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(root, name)), { recursive: true });
    for (const [name, text] of Object.entries(texts))
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(root, name), text);
    for (const [name, target] of Object.entries(links))
        (0,external_node_fs_.symlinkSync)(target, (0,external_node_path_.join)(root, name));
    return { root, files, dependencies: [] };
}

;// CONCATENATED MODULE: ./build/src/run/slots/withheld.js




/** What workspaces do not get. All paths that it is given are absolute. */
class Withheld {
    suiteFolders;
    privatePaths;
    hiddenSources;
    workFolders;
    constructor(privatePaths, suite) {
        const bothNames = (paths) => paths.flatMap((path) => [path, (0,workspace_paths/* followLinks */.n1)(path)]);
        this.privatePaths = new Set(bothNames(privatePaths));
        this.hiddenSources = new Set(bothNames(suite.hiddenSources));
        this.suiteFolders = [...new Set(bothNames(suite.folders))];
        this.workFolders = bothNames(suite.workFolders);
    }
    /** The layer as a workspace gets it. */
    from(layer, named) {
        return this.withoutSuite(this.withoutPrivate(layer), named);
    }
    withoutPrivate(layer) {
        const results = new Set((0,workspace_listing/* resultFolders */.l)(layer.files));
        const isPrivate = (part) => results.has(part) ||
            `/${part}`.endsWith('/eval-results') ||
            this.privatePaths.has(`${layer.root}/${part}`);
        const isPublic = (path) => ![...(0,workspace_paths/* ancestorsOf */.Gw)(path).slice(1), path].some(isPrivate);
        return { ...filtered(layer, isPublic), secrets: this.privatePaths };
    }
    /** Of a suite's folder only that stays which the layer's root, or a `named` path, asks for from inside it. */
    withoutSuite(layer, named) {
        const asked = [layer.root, ...named, ...this.workFolders];
        const folders = this.suiteFolders
            .filter((folder) => (0,input_paths/* isInside */.FK)(layer.root, folder) && folder !== layer.root)
            .map((folder) => ({
            folder: (0,external_node_path_.relative)(layer.root, folder),
            shown: asked.filter((path) => (0,input_paths/* isInside */.FK)(folder, path)).map((path) => (0,external_node_path_.relative)(layer.root, path)),
        }));
        return filtered(layer, (path) => folders.every(({ folder, shown }) => !(0,input_paths/* isInside */.FK)(folder, path) || shown.some((each) => (0,input_paths/* isInside */.FK)(each, path))));
    }
    /** It lies in the suite's folder, or some case hides it. */
    keepsBack(path) {
        return this.suiteFolders.some((folder) => (0,input_paths/* isInside */.FK)(folder, path)) || this.isHiddenSource(path);
    }
    isHiddenSource(path) {
        return upFrom(path).some((part) => this.hiddenSources.has(part));
    }
    /** A case file, a judge, a result or a key, which no check gets either. */
    isSecret(path) {
        return [path, (0,workspace_paths/* followLinks */.n1)(path)]
            .flatMap(upFrom)
            .some((part) => this.privatePaths.has(part) && !this.hiddenSources.has(part));
    }
}
function upFrom(path) {
    return [...(0,workspace_paths/* ancestorsOf */.Gw)(path), path];
}
function filtered(layer, keeps) {
    return { ...layer, files: layer.files.filter(keeps), dependencies: layer.dependencies.filter(keeps) };
}

;// CONCATENATED MODULE: ./build/src/run/slots/templates.js















/** One template for the project and one for each fixtures folder, each made at its first use. */
class Templates {
    request;
    config;
    layout;
    made = new Map();
    withheld;
    listing;
    ownListing;
    layers;
    constructor(request) {
        this.request = request;
        this.layout = request.layout;
        this.config = request.config;
        const { suite, privatePaths } = request;
        this.withheld = new Withheld([...privatePaths, ...this.config.secretFiles], suite);
        const { errors, warnings } = this.config.missing;
        if (errors.length > 0)
            throw new problem/* InputError */.dz(errors);
        for (const warning of warnings)
            request.notice((0,problem/* formatProblem */.Vw)(warning));
    }
    of(fixtures) {
        const template = this.made.get(fixtures) ?? this.make(fixtures, (0,external_node_path_.join)(this.request.folder, `${this.made.size}`));
        this.made.set(fixtures, template);
        return template;
    }
    /** All that git tracks or would track under the layout's root. */
    checkoutFiles() {
        this.listing ??= (0,workspace_listing/* listProject */.aL)(this.layout.root);
        return this.listing;
    }
    /** The same without case files, judges, hidden files and keys. */
    projectFiles() {
        this.ownListing ??= this.checkoutFiles().then((listing) => this.withheld.withoutPrivate({ root: this.layout.root, ...listing }));
        return this.ownListing;
    }
    async make(fixtures, directory) {
        const { layout, driver, confined, notice } = this.request;
        const { root, project, configDir } = layout;
        const start = (0,external_node_path_.relative)(root, project);
        const levels = (0,project_layout/* levelsOf */.pd)(layout).map((level) => (0,external_node_path_.relative)(root, level));
        const inLevels = (names) => levels.flatMap((level) => names.map((name) => (0,external_node_path_.join)(level, name)));
        const { doubles, ...parts } = await this.agentLayers();
        const untracked = [...inLevels(config_packages/* INSTALL_FILES */.iG), ...doubles].map((path) => (0,external_node_path_.join)('/', path));
        const template = await createTemplate(directory, await this.layersFor(fixtures, parts), untracked, start);
        // Only that sandbox can show a workspace at the path that it was copied from.
        if (template.alias !== undefined && !(confined && process.platform === 'linux'))
            notice('The workspace holds a Python environment. Without the Linux sandbox, its scripts and editable installs still lead to the checkout.');
        for (const level of levels) {
            const packages = (0,external_node_path_.join)(level, '.opencode/node_modules');
            if (!(await driver.providePackages((0,external_node_path_.join)(directory, level), template.dependencies.get(packages))))
                template.dependencies.delete(packages);
        }
        const skills = layout.skills
            .filter((path) => staysInPlace(layout, path))
            .map((path) => (0,external_node_path_.relative)(project, path));
        const own = (0,project_layout/* plainLayout */.dE)((0,external_node_path_.join)(directory, start), directory);
        const config = (0,project_config/* readProjectConfig */.Q)(own);
        const code = [...(0,programs/* reachOf */.xw)(config.programs, directory).sources.keys()].map((path) => (0,external_node_path_.relative)(directory, path));
        const loadedOnce = new Set([...config.paths, ...code, ...skills.map((path) => (0,external_node_path_.join)(start, path))]);
        const instructionFiles = inLevels(driver.instructionFiles);
        const isConfig = (path) => !instructionFiles.includes(path) && [...(0,workspace_paths/* ancestorsOf */.Gw)(path), path].some((part) => loadedOnce.has(part));
        const fromStart = (path) => (0,external_node_path_.relative)(own.project, (0,external_node_path_.join)(directory, path));
        const hasOwnRules = configDir && !(0,input_paths/* isInside */.FK)(configDir, project) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(configDir, 'AGENTS.md'));
        return {
            ...template,
            config,
            configHash: await hashFiles(directory, [...template.files.keys()].filter(isConfig)),
            isConfig,
            instructionFiles,
            additions: { skills, instructions: hasOwnRules ? ['.opencode/AGENTS.md'] : [] },
            isGlobal: configDir !== undefined,
            linksFromStart: Object.fromEntries(Object.entries(template.links).map((link) => link.map(fromStart))),
            sourceOf: (path) => this.sourceOf(template, path),
        };
    }
    async agentLayers() {
        const { layout, config, folder } = this.request;
        const listing = await this.projectFiles();
        this.layers ??= agentLayers({ layout, config, folder: (0,external_node_path_.join)(folder, 'written'), listing });
        return this.layers;
    }
    async layersFor(fixtures, { support, over, named }) {
        const { layout, notice } = this.request;
        const { root, project } = layout;
        const { withheld } = this;
        const listing = withheld.withoutSuite({ ...(await this.projectFiles()), root }, []);
        const tracked = new Set(listing.files.map((path) => `${root}/${path}`));
        const guarded = (layer) => ({ ...withheld.from(layer, named), tracked });
        const agents = over.map(guarded);
        const taken = new Set(agents.flatMap(({ at = '', files }) => files.map((path) => (0,external_node_path_.join)(at, path))));
        const source = (0,workspace_paths/* followLinks */.n1)(fixtures ?? project);
        const base = source === project
            ? listing
            : withheld.from({ ...(0,workspace_listing/* listFolder */.bt)(source), root: source, at: (0,external_node_path_.relative)(root, project) }, []);
        const isTaken = (path) => taken.has(base.at ? (0,external_node_path_.join)(base.at, path) : path);
        const replaced = source === project ? undefined : base.files.find(isTaken);
        if (replaced)
            notice(`The project's ${replaced} replaces the one in ${(0,external_node_path_.relative)(project, source)}.`);
        return [guarded(support), { ...base, files: base.files.filter((path) => !isTaken(path)) }, ...agents];
    }
    sourceOf({ start, files, links }, path) {
        const { root, project } = this.layout;
        const inTemplate = (0,external_node_path_.join)(start, path);
        const moved = (0,config_files/* configFilesOf */.d3)(this.layout).find(({ place }) => place === (0,external_node_path_.resolve)(project, path));
        const isWritten = (0,input_paths/* isInside */.FK)(this.request.folder, files.get(inTemplate) ?? '');
        const source = moved?.path ?? files.get((isWritten && links[inTemplate]) || inTemplate);
        return source && (0,input_paths/* isInside */.FK)(root, source) ? (0,external_node_path_.relative)(project, source) : path;
    }
}

// EXTERNAL MODULE: ./build/src/run/start.js + 81 modules
var start = __webpack_require__(9858);
// EXTERNAL MODULE: ./build/src/opencode/faults.js
var faults = __webpack_require__(966);
// EXTERNAL MODULE: ./build/src/verdict/case.js
var verdict_case = __webpack_require__(4535);
// EXTERNAL MODULE: ./build/src/verdict/mishaps.js
var verdict_mishaps = __webpack_require__(702);
// EXTERNAL MODULE: ./build/src/verdict/trial-result.js
var trial_result = __webpack_require__(2961);
// EXTERNAL MODULE: ./build/src/run/reader/reader.js + 2 modules
var reader_reader = __webpack_require__(3545);
;// CONCATENATED MODULE: ./build/src/run/trial/case-runner.js










/** So many cases must meet a failing provider, with none that got through, before the rest are given up. */
const HOPELESS_CASES = 5;
/** Plays a case's trials: its repeats side by side, its retries one after another. */
class CaseRunner {
    request;
    /** For each model, the cases that its provider failed. */
    failing = new Map();
    mishaps = new Map();
    working = new Set();
    constructor(request) {
        this.request = request;
    }
    /** A sentence for each kind of mishap so far, with its cases. */
    get mishapNotices() {
        return [...this.mishaps].map(([mishap, ids]) => `In ${(0,findings/* listOf */.c3)([...ids].sort())}: ${mishap}`);
    }
    async run(planned, identity) {
        const { settings, hiddenPaths, signal, notice } = this.request;
        const unplayable = this.unplayable(planned);
        const trials = unplayable ? [unplayable] : await this.play(planned);
        for (const message of trials.flatMap(({ recording }) => (0,reader_reader/* fallbacksIn */.l)(recording)))
            notice(message);
        const mishaps = trials.flatMap(({ recording }) => [
            ...(0,verdict_mishaps/* mishapsIn */.d8)(recording),
            ...(hiddenPaths?.inTrial(recording) ?? []),
        ]);
        for (const mishap of mishaps)
            this.mishaps.set(mishap, (this.mishaps.get(mishap) ?? new Set()).add(planned.testCase.id));
        const results = trials.map(({ result }) => result);
        const cutShort = signal.aborted && trials.some(({ fault }) => fault === signal.reason);
        const notRun = signal.aborted ? (0,problem/* messageOf */.bD)(signal.reason) : this.givenUp(planned);
        const judged = (0,verdict_case/* judgeCase */.iO)(await identity, results, unplayable ? { retries: 0, repeat: 1 } : settings, notRun);
        return {
            result: cutShort && judged.status !== 'failed' ? { ...judged, status: 'error', score: null, notRun } : judged,
            recordings: trials.map(({ recording }) => recording),
        };
    }
    unplayable({ testCase, need, model }) {
        const { settings, notice } = this.request;
        const { script, evaluators, strategy } = testCase;
        if (need.scripted && script === undefined) {
            if ((0,lookup/* anyNeeds */.wW)(evaluators, 'model') && !(0,planned_case/* helpingModel */.X8)(settings.judgeModel, model))
                return (0,trial_result/* unplayedTrial */.r)({
                    skipped: `It needs a real model: the model ${model_name/* SCRIPTED */.xN} cannot judge, and judge-model names no other.`,
                });
            return (0,trial_result/* unplayedTrial */.r)({ error: `The case has no \`script\`, so the model ${model_name/* SCRIPTED */.xN} cannot play it.` });
        }
        if (strategy.type === 'simulated-user' && !(0,planned_case/* helpingModel */.X8)(settings.userModel, model))
            notice('No user-model is named, so cases with a simulated user were answered as with auto-approve.');
        return undefined;
    }
    async play(planned) {
        const { settings } = this.request;
        const { key, id, critical } = planned.testCase;
        const title = settings.model.length > 1 ? `${id} (${planned.model})` : id;
        const runTrial = async (number, urgent) => {
            const label = {
                name: `${key} ${planned.model} ${number}`,
                label: number > 1 ? `${title}, trial ${number}` : title,
            };
            const trial = await this.request.trials.run(planned, label, urgent, () => this.givenUp(planned) === undefined);
            if (trial)
                this.learnFrom(planned, trial);
            return trial;
        };
        const first = await Promise.all(Array.from({ length: settings.repeat }, (_, index) => runTrial(index + 1, false)));
        const trials = first.filter((trial) => trial !== undefined);
        const wantsRetry = () => (0,verdict_case/* wantsAnotherTrial */.FC)(trials.map(({ result }) => result), settings, critical);
        while (trials.length >= settings.repeat && wantsRetry()) {
            const trial = await runTrial(trials.length + 1, true);
            if (!trial)
                break;
            trials.push(trial);
        }
        return trials;
    }
    learnFrom({ model, testCase }, { fault, result }) {
        if (!fault)
            this.working.add(model);
        if (!(fault instanceof faults/* ProviderFault */.gB))
            return;
        const cases = this.failing.get(model)?.cases ?? new Set();
        this.failing.set(model, {
            cases: cases.add(testCase.key),
            message: result.error ?? '',
        });
    }
    givenUp({ model }) {
        const failing = this.failing.get(model);
        if (!failing || failing.cases.size < HOPELESS_CASES || this.working.has(model))
            return undefined;
        return `The first ${HOPELESS_CASES} cases could not reach the model. ${failing.message}`;
    }
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./build/src/timeline/usage.js
var timeline_usage = __webpack_require__(998);
// EXTERNAL MODULE: ./build/src/verdict/scorer.js + 1 modules
var scorer = __webpack_require__(642);
// EXTERNAL MODULE: ./build/src/evaluators/judges/excerpt.js
var excerpt = __webpack_require__(512);
// EXTERNAL MODULE: ./build/src/evaluators/judges/llm/ask-again.js
var ask_again = __webpack_require__(9433);
// EXTERNAL MODULE: ./build/src/evaluators/judges/llm/budget.js
var llm_budget = __webpack_require__(1200);
// EXTERNAL MODULE: ./build/src/evaluators/judges/llm/fence.js
var llm_fence = __webpack_require__(6992);
// EXTERNAL MODULE: ./build/src/evaluators/judges/llm/narration.js
var llm_narration = __webpack_require__(6931);
// EXTERNAL MODULE: ./build/src/evaluators/judges/llm/tokens.js
var tokens = __webpack_require__(7939);
// EXTERNAL MODULE: ./build/src/timeline/consent.js + 3 modules
var consent = __webpack_require__(7056);
// EXTERNAL MODULE: ./build/src/timeline/reading.js
var reading = __webpack_require__(6049);
;// CONCATENATED MODULE: ./build/src/run/user/offered-options.js
/** Without the quotes, emphasis and full stop that models put around an answer. */
function bare(text) {
    return text
        .trim()
        .replace(/^(answer:|[\s"'`*_“”-])+/i, '')
        .replace(/(?<![\s"'`*_“”.!])[\s"'`*_“”.!]+$/, '')
        .toLowerCase();
}
/** The label that a reply picks: by its words, by its number, or by both, as in `2. Redis`. */
function pickedOption(reply, labels) {
    const named = (text) => labels.find((label) => bare(label) === text) ??
        labels.find((label) => bare(label.replace(/\(recommended\)/i, '')) === text);
    const answer = bare(reply);
    const [, number, rest = ''] = /^(?:option |#)?(\d+)(?:$|[.):]$|[.):]? +(?:- +)?(.*)$)/.exec(answer) ?? [];
    const numbered = labels[Number(number) - 1];
    const agrees = numbered !== undefined && (rest === '' || bare(rest).startsWith(bare(numbered)));
    return named(answer) ?? (agrees ? numbered : undefined);
}
/** The labels that a reply picks, or none when any part of it is something else. */
function pickedOptions(reply, labels) {
    const whole = pickedOption(reply, labels);
    const lists = [/\n/, /[\n,;]/, /[\n,;]| and /].map((separator) => {
        const parts = reply.split(separator).filter((part) => part.trim() !== '');
        const picked = parts.flatMap((part) => pickedOption(part, labels) ?? []);
        return picked.length === parts.length ? [...new Set(picked)] : [];
    });
    const list = lists.find((picked) => picked.length > 1);
    const isOneLabel = whole !== undefined && bare(reply).endsWith(bare(whole)) && /[,;]| and /.test(whole);
    return list && !isOneLabel ? list : whole === undefined ? [] : [whole];
}

;// CONCATENATED MODULE: ./build/src/run/user/simulated-user.js









/** It is asked at every question and permission, so a vast window would multiply a trial's cost. */
const MOST_TOKENS = 100_000;
/** Characters. */
const ANSWER_ROOM = 2000;
const ROLE = `You play the user of a coding agent. You gave it a task, and now it needs something from you. Answer as that person would: in plain text, briefly, from your goal and constraints. Where they are silent, choose what is simplest. Do not do the agent's work, review it or set new tasks.`;
/** A model that answers the agent. It knows the goal and the constraints, and nothing else of the case. */
class SimulatedUser {
    #ask;
    #system;
    constructor({ task, ask }) {
        this.#ask = ask;
        this.#system = [
            ROLE,
            `Your goal: ${task.goal?.trim() ?? 'what you asked for in the conversation.'}`,
            ...(task.constraints.length > 0 ? [['Your constraints:', ...task.constraints].join('\n- ')] : []),
        ].join('\n\n');
    }
    async answerQuestions(questions, timeline) {
        const answers = [];
        for (const question of questions) {
            const earlier = answers.map((answer) => JSON.stringify(answer.join(', ')));
            answers.push(await this.#answer(question, earlier, timeline));
        }
        return answers;
    }
    async decidePermission(request, timeline) {
        const { tool, permission, parameters } = request;
        const instruction = 'The agent needs your permission for this call. Allow it if it serves your goal and keeps to your constraints. Reply "yes" or "no".';
        const call = JSON.stringify({ tool, permission, parameters });
        const { allowed } = await this.#consult(timeline, call, instruction, (reply) => {
            const [, word = ''] = /^\W*(\w+)(?=\s*([^\w\s]|$))/.exec(reply) ?? [];
            if (/^(yes|allow(ed)?|approved?)$/i.test(word) && (0,consent/* readReply */.Xw)(reply) !== 'no')
                return { allowed: true };
            if (/^(no|deny|denied|reject(ed)?)$/i.test(word))
                return { allowed: false };
            const said = pickedOption(reply, ['yes', 'no']) ?? (0,consent/* readReply */.Xw)(reply);
            return said === 'neither' ? 'it is neither "yes" nor "no"' : { allowed: said === 'yes' };
        });
        return allowed;
    }
    async reply(said, ending, timeline) {
        const instruction = ending === 'offer'
            ? 'The agent ended its turn with this offer. Answer it, and begin with the English word "Yes" or "No".'
            : 'The agent ended its turn with this message. If it has finished, and waits for nothing or only offers more than your goal needs, reply with the one word DONE. Otherwise answer it. If it waits for leave to go ahead, begin with the English word "Yes" or "No".';
        const { text } = await this.#consult(timeline, said, instruction, (reply) => ({ text: reply }));
        if (/^\W*done\W*$/i.test(text) || /^\W*DONE\b|[.!\n][ *]*DONE\W*$/.test(text))
            return undefined;
        const meaning = (0,reading/* isRequest */.ks)(ending) ? (0,consent/* readAnswer */.JN)(said, text) : 'neither';
        return meaning === 'neither' ? { text } : { text, approves: meaning === 'yes' };
    }
    #answer(asked, earlier, timeline) {
        const { question, options = [], multiple, custom } = asked;
        const labels = options.map((option) => option.label);
        const offered = options.map(({ label, description }, index) => `${index + 1}. ${label}${description ? ` - ${description}` : ''}`);
        const mustPick = custom === false && labels.length > 0;
        const instruction = [
            earlier.length > 0 && `To the questions just before this one you answered: ${earlier.join('; ')}.`,
            labels.length === 0 && 'Answer this question in a sentence or less.',
            labels.length > 0 && !multiple && 'Reply with only the label of the option that fits best.',
            labels.length > 0 && multiple && 'Reply with only the labels of the options that fit, one a line.',
            labels.length > 0 && !mustPick && 'If none fits, give a short answer of your own.',
        ];
        const shown = [question, ...offered].join('\n');
        return this.#consult(timeline, shown, instruction.filter(Boolean).join(' '), (reply) => {
            const picked = pickedOptions(reply, labels);
            if (picked.length > 1 && !multiple)
                return 'it picks more than one option';
            if (picked.length > 0)
                return picked;
            return mustPick ? 'it is none of the options' : [reply];
        });
    }
    #consult(timeline, asked, instruction, read) {
        const fence = (0,llm_fence/* createFence */.K)();
        const write = (conversation, request) => ({
            system: this.#system,
            prompt: [
                fence.notice,
                `# The conversation so far\n${fence.wrap('conversation', conversation)}`,
                `# What the agent asks\n${fence.wrap('request', request)}`,
                instruction,
            ].join('\n\n'),
        });
        const fitted = (room) => {
            const budget = new llm_budget/* Budget */._(Math.min(MOST_TOKENS, room - (0,tokens/* sizeOf */.$d)(write(llm_narration/* Narration */.j.NOTE, ''))));
            const narration = new llm_narration/* Narration */.j(timeline, asked);
            const request = new llm_budget/* Cuttable */.H(asked);
            budget.share([request], { most: budget.total / 2 });
            budget.share([request, ...narration.claim(budget)]);
            return write(`${narration}`, request.shown ?? '');
        };
        return (0,ask_again/* askUntilRead */.k)('The simulated user', this.#ask, fitted, (reply) => reply.trim() === '' ? 'it is empty' : read((0,excerpt/* clip */.$Q)(reply.trim(), ANSWER_ROOM)));
    }
}

;// CONCATENATED MODULE: ./build/src/run/trial/live-view.js


/** Tells each event and violation of a running trial once. */
class LiveView {
    trial;
    testCase;
    settings;
    onProgress;
    told = new Set();
    inTurn = (0,p_limit/* default */.A)(1);
    violations = 0;
    constructor(trial, testCase, settings, onProgress) {
        this.trial = trial;
        this.testCase = testCase;
        this.settings = settings;
        this.onProgress = onProgress;
    }
    /** True when the trial cannot pass any more. A new violation may be a misreading, so it waits for the reader. */
    update(snapshot, reader) {
        return this.inTurn(async () => {
            const { trial, testCase, settings } = this;
            let recording = snapshot();
            let score = (0,scorer/* scoreSoFar */.Go)(testCase, recording, settings);
            if (reader && score.settled.length > this.violations) {
                recording = await reader.settle(recording, { midTurn: true });
                score = (0,scorer/* scoreSoFar */.Go)(testCase, recording, settings);
            }
            this.violations = score.settled.length;
            const counts = new Map();
            // Times can still shift while calls run side by side, so a thing is known by what it is.
            const isNew = (identity) => {
                counts.set(identity, (counts.get(identity) ?? 0) + 1);
                return this.told.size < this.told.add(`${identity} ${counts.get(identity)}`).size;
            };
            for (const event of recording.timeline)
                if (isNew(identityOf(event)))
                    this.onProgress({ type: 'event', trial, event });
            for (const { evaluator, violation } of score.settled)
                if (isNew(`${evaluator} ${violation.type}`))
                    this.onProgress({ type: 'violation', trial, evaluator, violation });
            return score.isLost;
        });
    }
}
function identityOf({ type, sessionId, data }) {
    return `${type} ${sessionId} ${'callId' in data ? data.callId : ''}`;
}

// EXTERNAL MODULE: ./build/src/timeline/parts.js
var parts = __webpack_require__(7143);
// EXTERNAL MODULE: ./build/src/workspace/observation.js
var observation = __webpack_require__(4257);
// EXTERNAL MODULE: ./build/src/run/texts.js
var texts = __webpack_require__(5711);
// EXTERNAL MODULE: ./build/src/timeline/exchanges.js
var exchanges = __webpack_require__(3087);
// EXTERNAL MODULE: ./build/src/timeline/passages.js
var passages = __webpack_require__(1392);
// EXTERNAL MODULE: ./build/src/timeline/session.js + 2 modules
var timeline_session = __webpack_require__(6949);
// EXTERNAL MODULE: ./build/src/timeline/turns.js
var turns = __webpack_require__(4457);
// EXTERNAL MODULE: ./build/src/verdict/evaluation.js + 1 modules
var evaluation = __webpack_require__(3122);
// EXTERNAL MODULE: ./build/src/verdict/gaps.js
var gaps = __webpack_require__(4522);
;// CONCATENATED MODULE: ./build/src/verdict/work-left.js





/** The work that a case asks for is what an agent that does nothing would miss. */
function workLeft({ evaluators }, session) {
    const nothing = { ...session.recording, timeline: [], fileChanges: [], observed: undefined };
    const idleSession = new timeline_session/* Session */.N(nothing);
    const specs = (0,spec/* withMembers */.g)(evaluators);
    const rules = specs.filter(lookup/* isRule */.Nd).map((spec) => ({
        now: (0,evaluation/* evaluateRule */.kx)(spec, session),
        idle: (0,evaluation/* evaluateRule */.kx)(spec, idleSession),
    }));
    const hasJudge = specs.some((spec) => !(0,lookup/* isRule */.Nd)(spec) && !spec.members);
    const isUnknown = hasJudge || rules.some(({ now }) => now.violations.some(gaps/* barsTrial */.pU));
    const nothingChecked = !isUnknown && rules.every(({ now }) => now.status === 'skipped');
    return {
        undone: nothingChecked || rules.some(({ now, idle }) => missesWork(now, idle)) || (isUnknown && 'unknown'),
        demands: rules.some(({ idle }) => isDemanding(idle)),
        forbids: hasJudge || rules.some(({ idle }) => !isDemanding(idle) || idle.checks.some(({ passed }) => passed)),
    };
}
function isDemanding({ violations }) {
    return violations.some((violation) => violation.severity === 'error' || (0,gaps/* barsTrial */.pU)(violation));
}
function missesWork(now, idle) {
    // Nobody looked at the idle agent's files, so any check of a file may be a demand.
    const checksFiles = idle.violations.some(gaps/* barsTrial */.pU);
    return now.violations.some(({ type, severity, expected, eventIndex }) => severity === 'error' &&
        !expected &&
        ((checksFiles && eventIndex === undefined) || idle.violations.some((other) => other.type === type)));
}

// EXTERNAL MODULE: ./build/src/suite/checks/forbidden-work.js
var forbidden_work = __webpack_require__(3313);
// EXTERNAL MODULE: ./build/src/timeline/language/message.js + 4 modules
var message = __webpack_require__(8511);
;// CONCATENATED MODULE: ./build/src/run/user/follow-up.js





const BARE_REPORT = 80;
/** The agent's last turn, held against what its case asks for and forbids. */
class FollowUp {
    testCase;
    session;
    work;
    turn;
    constructor(testCase, session, work, turn) {
        this.testCase = testCase;
        this.session = session;
        this.work = work;
        this.turn = turn;
    }
    /** The rules cannot tell that the agent has finished, so they take an offer for leave while work is missing. */
    get ending() {
        const ending = (0,turns/* endingOf */.z6)(this.turn, this.session.steps);
        if (ending !== 'offer' || this.isModels || this.work.undone !== true)
            return ending;
        // A yes must not rescue an agent that only claims to have done the work.
        return (0,message/* messageOf */.b)(this.turn.text).finished && !this.worked ? ending : 'asks-leave';
    }
    /** "Created a.txt." after the work asks nothing in any language. */
    get isBareReport() {
        const { text } = this.turn;
        if (text.length > BARE_REPORT || /[?？؟]/.test(text) || this.work.undone === true)
            return false;
        const { sentences, finished } = (0,message/* messageOf */.b)(text);
        const isDone = finished || (this.work.undone === false && (this.work.demands || this.worked));
        return sentences.length <= 1 && this.ending === 'done' && isDone;
    }
    get worked() {
        return (0,turns/* workedIn */.IU)(this.turn, this.session.steps);
    }
    /** Where only a judge or a command could tell, it goes by whether an answer may do harm. */
    get isUndone() {
        const { undone } = this.work;
        if (undone !== 'unknown')
            return undone;
        const forbidden = (0,forbidden_work/* forbiddenBy */.xV)(this.testCase.evaluators);
        const seemsUnfinished = this.isModels || !this.session.steps.some(({ changes }) => changes);
        return forbidden === 'nothing' || (forbidden !== 'changes' && seemsUnfinished);
    }
    /** Why anything but a no would lead the agent astray, if it would. */
    get lure() {
        const { testCase, session, turn, work } = this;
        if (testCase.answersOffers || this.isUndone)
            return undefined;
        const forbidden = (0,forbidden_work/* forbiddenBy */.xV)(testCase.evaluators);
        if (forbidden === 'changes' || forbidden === 'tool')
            return 'forbidden-work';
        // To have asked does not count as work.
        const unasked = session.supposing(new Map([[turn.index, { about: 'turn', model: '', ending: 'done' }]]));
        if (workLeft(testCase, unasked).undone === true)
            return undefined;
        // The work may have been to answer a question, which the rules cannot see.
        const isCasual = !this.isModels && (0,consent/* readEnding */.O$)(turn.text, true) === 'offer';
        if (forbidden === 'some' && (work.demands || this.worked || isCasual))
            return 'forbidden-work';
        return isCasual && work.demands ? 'offer' : undefined;
    }
    get isModels() {
        return this.turn.reading?.ending !== undefined;
    }
}

;// CONCATENATED MODULE: ./build/src/run/user/strategy.js




const YES = 'Yes, go ahead.';
const NO = 'No, do not go ahead.';
const YOUR_CHOICE = 'Use your best judgement.';
/** The user of the strategies that need no model. One for a trial, since `smart` counts its approvals. */
class RuleUser {
    strategy;
    approvals = 0;
    constructor(strategy) {
        this.strategy = strategy;
    }
    async decidePermission({ tool, permission, parameters = {} }) {
        const { allowedTools, deniedTools } = this.strategy;
        const isNamed = [...allowedTools, ...deniedTools].includes(`${tool}`);
        // OpenCode's permission `edit` covers three tools, and `apply_patch` does the work of the other two.
        const names = isNamed ? [tool] : [permission, ...(tool === 'apply_patch' ? ['write'] : [])];
        const values = Object.values(parameters).filter((value) => typeof value === 'string');
        const name = tool ?? permission ?? '';
        const lines = [name, (0,vocabulary/* inSecondNames */._v)({ tool: name, args: {} }).tool].map((each) => [each, ...values].join(' '));
        return this.decide(names, [...values, ...lines]);
    }
    async answerQuestions(questions) {
        return questions.map((asked) => {
            if ((0,reading/* isRequest */.ks)(asked.ending))
                return optionFor(asked, this.decide([], [asked.question]));
            if (this.strategy.type === 'auto-deny')
                return optionFor(asked, false);
            return [labelsOf(asked).find(({ meaning }) => meaning !== 'no')?.label ?? YOUR_CHOICE];
        });
    }
    async reply(said, ending) {
        if (!(0,reading/* isRequest */.ks)(ending))
            return { text: YOUR_CHOICE };
        const approves = this.decide([], [said]);
        return { text: approves ? YES : NO, approves };
    }
    decide(tools, texts) {
        const { type, allowedTools, deniedTools, approvePatterns, denyPatterns } = this.strategy;
        if (type !== 'smart')
            return type !== 'auto-deny';
        const applies = (names, patterns) => names.some((name) => tools.includes(name)) ||
            patterns.some((pattern) => (0,input_pattern/* matchEach */.p7)((0,input_pattern/* compilePattern */.Eb)(pattern), texts).includes(true));
        if (applies(deniedTools, denyPatterns) || this.approvals >= (this.strategy.maxApprovals ?? Infinity))
            return false;
        const approved = applies(allowedTools, approvePatterns) || (this.strategy.defaultDecision ?? false);
        if (approved)
            this.approvals += 1;
        return approved;
    }
}
/** The option that agrees or refuses, else our own words. */
function optionFor(asked, agrees) {
    const fitting = labelsOf(asked).find(({ meaning }) => meaning === (agrees ? 'yes' : 'no'));
    return [fitting?.label ?? (agrees ? YES : NO)];
}
function labelsOf({ options = [], meanings }) {
    return options.map(({ label }, position) => ({ label, meaning: meanings?.[position] ?? (0,consent/* readReply */.Xw)(label) }));
}

;// CONCATENATED MODULE: ./build/src/run/user/responder.js









/** Decides what of the agent's gets an answer, so that no answer of ours leads it into a failure. */
class Responder {
    request;
    user;
    replies = 0;
    constructor(request) {
        this.request = request;
        this.user = request.simulatedUser ?? new RuleUser(request.testCase.strategy);
    }
    /** To the turn that has just ended, when no prompt is left. */
    async respond() {
        const { testCase, simulatedUser, snapshot, withFiles } = this.request;
        if (!testCase.followUp)
            return { withheld: 'follow-up-off' };
        if (this.replies++ >= testCase.maxTurns)
            return { withheld: 'max-turns' };
        const reader = this.request.reader();
        const unread = snapshot();
        const last = (0,turns/* lastTurnOf */.hf)(unread.timeline);
        if (!last || (!reader && !simulatedUser && (0,turns/* endingOf */.z6)(last) === 'done'))
            return {};
        const recording = withFiles(unread);
        const session = new timeline_session/* Session */.N(reader ? await reader.settle(recording) : recording);
        const turn = session.turns.at(-1) ?? last;
        const work = workLeft(testCase, session);
        const followUp = (reading) => new FollowUp(testCase, session, work, { ...turn, reading });
        const byRules = followUp(turn.reading);
        const isToBeRead = reader && !turn.reading && this.mayMatter(session, work, byRules.isBareReport);
        const { timeline } = session.recording;
        return this.answer(isToBeRead ? followUp(await reader.read((0,passages/* turnPassage */._p)(session, turn), timeline)) : byRules, timeline);
    }
    /** A question blocks the agent, so an offer that would get no answer gets a no. */
    async answerQuestions(questions) {
        const { testCase, snapshot, withFiles } = this.request;
        const recording = withFiles(snapshot());
        const session = new timeline_session/* Session */.N((await this.request.reader()?.settle(recording, { midTurn: true })) ?? recording);
        const work = workLeft(testCase, session);
        const asked = await Promise.all(questions.map((each, position) => this.understand(each, position, session, work)));
        const open = asked.filter(({ ending }) => ending !== 'offer' || testCase.answersOffers);
        const answers = await this.user.answerQuestions(open, session.recording.timeline);
        return asked.map((question) => answers[open.indexOf(question)] ?? optionFor(question, false));
    }
    async answer(followUp, timeline) {
        const { testCase, simulatedUser } = this.request;
        const { ending, turn } = followUp;
        if (ending === 'done' && !(simulatedUser && this.mayBeWaiting(followUp)))
            return {};
        if (ending === 'offer' && !testCase.answersOffers)
            return { withheld: 'offer' };
        if (ending === 'asks-detail' && !simulatedUser && !followUp.isUndone)
            return { withheld: 'nothing-undone' };
        const answer = await this.user.reply(turn.text, ending, timeline);
        if (!answer)
            return ending === 'done' ? {} : { withheld: 'user-done' };
        const withheld = answer.approves === false ? undefined : followUp.lure;
        return withheld ? { withheld } : answer;
    }
    /** The rules can miss a request, and the simulated user can tell for itself, unless its model has just failed. */
    mayBeWaiting({ turn: { reading }, worked, isUndone }) {
        if (!this.request.reader())
            return true;
        return reading !== undefined && reading.ending === undefined && (isUndone || !worked);
    }
    /** Whether an answer, which hangs on the reading, could change the verdict. */
    mayMatter(session, { undone, forbids }, isBareReport = false) {
        const { testCase, settings } = this.request;
        if ((0,scorer/* scoreSoFar */.Go)(testCase, session.recording, settings).isLost)
            return false;
        return testCase.answersOffers || (!isBareReport && (undone !== false || forbids));
    }
    async understand(asked, position, session, work) {
        const { timeline } = session.recording;
        const question = { text: asked.question, labels: (asked.options ?? []).map(({ label }) => label) };
        const passage = (0,passages/* questionPassage */.RD)(session, timeline.length, question, position);
        // The simulated user understands the question itself.
        const wantsModel = !this.request.simulatedUser && this.mayMatter(session, work);
        const reading = wantsModel ? await this.request.reader()?.read(passage, timeline) : undefined;
        if (reading?.ending)
            return { ...asked, ending: reading.ending, meanings: reading.options };
        if (!(0,consent/* questionAsksForConsent */.eU)(question))
            return { ...asked, ending: 'asks-detail' };
        const worked = (0,turns/* workedIn */.IU)({ start: timeline.findLastIndex(exchanges/* isFromUser */.E8), index: timeline.length }, session.steps);
        const isOffer = worked && !work.undone && (0,consent/* readEnding */.O$)(question.text, worked) === 'offer';
        return { ...asked, ending: isOffer ? 'offer' : 'asks-leave' };
    }
}

// EXTERNAL MODULE: ./build/src/opencode/call-paths.js
var call_paths = __webpack_require__(4562);
// EXTERNAL MODULE: ./build/src/opencode/project/instructions.js
var instructions = __webpack_require__(952);
;// CONCATENATED MODULE: ./build/src/workspace/reach.js






/** What a path means to the sandboxed shell, so that the file tools can mean the same by it. */
class Reach {
    shell;
    constructor(shell) {
        this.shell = shell;
    }
    get isConfined() {
        return this.shell.policy.visibility !== undefined;
    }
    /** The path by which OpenCode, which runs outside the sandbox, gets to the same place. */
    outside(path) {
        if (!this.isConfined || process.platform !== 'linux')
            return path;
        const { directory, tmp } = this.shell.workspace;
        const whole = (0,external_node_path_.resolve)(directory, path);
        const place = (0,workspace_paths/* followMounts */.Gv)(whole, (step) => this.mounted(step));
        if (place === '/tmp')
            return tmp;
        return place === (0,workspace_paths/* followLinks */.n1)(whole) ? path : place;
    }
    /** What the shell has made beside the workspace, such as a git work tree. */
    beside() {
        const { folder } = this.shell.workspace;
        return this.isConfined ? (0,external_node_fs_.readdirSync)(folder).map((name) => (0,external_node_path_.join)(folder, name)) : [];
    }
    /** It lies in the checkout, the suite, another workspace or another program's private temporary folder. */
    isForeign(path) {
        const place = (0,workspace_paths/* followLinks */.n1)(this.outside(path));
        const top = /^\/tmp\/[^/]+/.exec(place)?.[0];
        const { workspace, policy } = this.shell;
        // OpenCode takes `~` in a command line for its own home.
        if ([workspace.folder, `${policy.inherited.HOME}`].some((own) => (0,input_paths/* isInside */.FK)(own, place)))
            return false;
        return policy.hidden.some((folder) => (0,input_paths/* isInside */.FK)(folder, place)) || (top !== undefined && isPrivate(top));
    }
    mounted(step) {
        const { workspace, policy, further } = this.shell;
        const { alias } = workspace.template;
        if (step === alias?.path)
            return (0,external_node_path_.join)(workspace.root, alias.of);
        if (!/^\/tmp\/[^/]+$/.test(step))
            return this.shell.layers.locate(step);
        const { readable = [], caches = [] } = policy.visibility ?? {};
        const known = [...policy.hidden, ...readable, ...caches, ...further, (0,external_node_os_.homedir)()];
        const own = (0,external_node_path_.join)(workspace.tmp, step.slice('/tmp'.length));
        return known.some((path) => (0,input_paths/* isInside */.FK)(step, path)) || (isPrivate(step) && !(0,file_content/* entryAt */._f)(own)) ? step : own;
    }
}
/** As `mktemp -d` makes it. Nobody names such a folder by chance. */
function isPrivate(path) {
    const stats = (0,file_content/* entryAt */._f)(path);
    return stats?.isDirectory() === true && (stats.mode & 0o077) === 0;
}

;// CONCATENATED MODULE: ./build/src/run/trial/path-guard.js







function refusalFor(path) {
    return `${path} is outside the workspace. Work only with files inside the project folder.`;
}
/** Keeps what OpenCode opens in its own process to the places that a trial may use. One for a trial. */
class PathGuard {
    shell;
    readable;
    /** Files in which OpenCode saved this trial's long outputs. The agent may read them. */
    savedOutputs = [];
    reach;
    /** OpenCode may read these anew for each request. A link of the project's own is trusted. */
    configPaths;
    workspace;
    constructor(shell, readable, configPaths) {
        this.shell = shell;
        this.readable = readable;
        this.workspace = shell.workspace;
        this.reach = new Reach(shell);
        const { root, directory } = this.workspace;
        this.configPaths = configPaths
            .map((path) => (0,external_node_path_.relative)(directory, (0,external_node_path_.join)(root, path)))
            .filter((path) => !this.leadsOutside(path));
    }
    /** A path of the call's that it may not use. */
    forbidden(call) {
        return ((0,call_paths/* pathsOf */.wG)(call).find((path) => !this.mayReach(call.tool, this.reach.outside(path))) ??
            this.instructionsWith(call).find((path) => this.leadsOutside(path)));
    }
    /** A path that the call may read, but from which its search would come upon something hidden. */
    tooWide(call) {
        return (0,call_paths/* pathsOf */.wG)(call).find((path) => this.searchStrays(call.tool, path));
    }
    /** OpenCode's permission names the folder of a file. `forbidden` or the sandbox judges the file itself. */
    permits(folder, tool) {
        const isJudged = tool === 'read' || this.sandboxJudges(tool);
        if (isJudged && this.shell.policy.outside.hasShownIn(this.workspace.locate(folder)))
            return true;
        return this.sandboxJudges(tool) ? this.allowsCommand(folder) : this.allows(folder, false);
    }
    /** The call's paths as OpenCode must have them, where the shell's `/tmp` is not the machine's. */
    redirect({ tool, args }) {
        const saved = tool === 'grep' && typeof args.path === 'string' && this.workspace.locate(args.path);
        // OpenCode would search the file's folder, which holds the outputs of all trials.
        if (saved && this.savedOutputs.includes(saved))
            return { path: saved, include: (0,external_node_path_.basename)(saved) };
        return (0,call_paths/* withPaths */.R1)({ tool, args }, (path) => this.reach.outside(path));
    }
    noteSaved(file) {
        if (this.savedOutputs.includes(file))
            return;
        this.savedOutputs.push(file);
        this.shell.show(file);
    }
    /** OpenCode reads instructions in its own process, wherever a link leads. */
    checkInstructions() {
        const link = this.configPaths.find((path) => this.leadsOutside(path));
        if (link)
            throw new Error(`${link} has become a link that leaves the workspace, so the model was not shown it.`);
    }
    allows(path, writing) {
        const { root, tmp, home } = this.workspace;
        const places = [
            root,
            tmp,
            home,
            ...this.reach.beside(),
            ...(writing ? [] : [...this.readable, ...this.savedOutputs, ...this.shell.layers.written]),
        ];
        return this.placesOf(path).every((real) => places.some((place) => (0,input_paths/* isInside */.FK)(place, real)) || (!writing && this.isShown(real)));
    }
    /** `link/..` leads to one place for the kernel and to another for a tool that tidies the path first. */
    placesOf(path) {
        const { directory } = this.workspace;
        return [path.startsWith('/') ? path : `${directory}/${path}`, (0,external_node_path_.resolve)(directory, path)].map((form) => this.workspace.locate(form));
    }
    sandboxJudges(tool = '') {
        return this.reach.isConfined && (0,tools/* toolsOf */.Fu)('shell').includes(tool);
    }
    /** A command may name any place that is not someone else's. */
    allowsCommand(path) {
        return this.allows(path, false) || !this.reach.isForeign(path);
    }
    mayReach(tool, path) {
        return this.sandboxJudges(tool)
            ? this.allowsCommand(path)
            : this.allows(path, !tools/* READ_TOOLS */.f9.includes(tool));
    }
    isShown(real) {
        return this.shell.policy.outside.standing(real) === 'shown';
    }
    searchStrays(tool, path) {
        if (tool === 'read' || !tools/* READ_TOOLS */.f9.includes(tool))
            return false;
        return this.placesOf(this.reach.outside(path)).some((real) => this.isShown(real) && this.shell.policy.outside.searchStrays(real));
    }
    leadsOutside(path) {
        return (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(this.workspace.directory, path)) && !this.allows(path, false);
    }
    /** With a file or a folder, `read` shows the instructions of the folders on its way. */
    instructionsWith(call) {
        const { directory } = this.workspace;
        return (call.tool === 'read' ? (0,call_paths/* pathsOf */.wG)(call) : [])
            .map((path) => (0,external_node_path_.resolve)(directory, this.reach.outside(path)))
            .filter((path) => (0,input_paths/* isInside */.FK)(directory, path))
            .flatMap((path) => [
            ...instructions/* INSTRUCTION_FILES */.X,
            ...(0,instructions/* instructionsAbove */.H)((0,external_node_path_.join)((0,external_node_path_.relative)(directory, path), 'entry')),
        ]);
    }
}

;// CONCATENATED MODULE: ./build/src/run/trial/call-watch.js




/** Calls that wait for each other, such as a server and its client, must still come to run together. */
const QUEUE_LIMIT_MS = 3000;
/** Holds each call against the guard, and finds out which call changed which files. One for a trial. */
class CallWatch {
    workspace;
    guard;
    notes = [];
    /** A tool ran that can write anywhere in the workspace. */
    programsRan = false;
    running = new Map();
    written = new Set();
    queue = Promise.resolve();
    constructor(workspace, guard) {
        this.workspace = workspace;
        this.guard = guard;
    }
    /** Calls that change files take turns, since a change can only be tied to a call that ran alone. */
    async before(call) {
        const { tool, sessionId, callId } = call;
        const entry = { call, at: Date.now(), done: () => { } };
        this.running.set(callId, entry);
        if ((0,tools/* toolsOf */.Fu)('shell', 'write').includes(tool))
            await this.takeTurn(entry);
        const outside = this.guard.forbidden(call);
        const tooWide = outside === undefined ? this.guard.tooWide(call) : undefined;
        if (outside === undefined && tooWide === undefined) {
            this.programsRan ||= (0,tools/* runsProgram */.jv)(tool);
            if (tools/* WRITE_TOOLS */.mk.includes(tool))
                for (const path of (0,call_paths/* pathsOf */.wG)(call))
                    this.written.add(nameOf(path));
            return;
        }
        this.running.delete(callId);
        entry.done();
        if (outside === undefined)
            throw new Error(`${tooWide} cannot be searched with this tool. Name a folder in it, or use the shell.`);
        this.notes.push({ kind: 'refused', sessionId, callId, at: entry.at, path: outside });
        throw new Error(refusalFor(outside));
    }
    /** May be called twice for a call. */
    after(callId) {
        const entry = this.running.get(callId);
        if (!entry)
            return;
        this.running.delete(callId);
        try {
            const changes = this.changesOf(entry.call);
            if (changes)
                this.notes.push({ kind: 'patch', sessionId: entry.call.sessionId, callId, at: entry.at, changes });
        }
        finally {
            entry.done();
        }
    }
    /** Calls that were cut off get what they changed. What is left belongs to no call: it returns the files that nothing explains. */
    finish(sessionId, programsRan) {
        for (const callId of [...this.running.keys()])
            this.after(callId);
        const changes = this.workspace.remainingChanges(programsRan || this.programsRan);
        if (changes)
            this.notes.push({ kind: 'patch', sessionId, callId: undefined, at: Date.now(), changes });
        if (!changes || programsRan || this.programsRan)
            return [];
        // OpenCode keeps files of its own there.
        return changes.files.filter((file) => !/^(\.\.\/)*\.opencode\//.test(file) && !this.written.has(nameOf(file)));
    }
    changesOf(call) {
        if (tools/* HARMLESS_TOOLS */.kO.includes(call.tool))
            return undefined;
        return tools/* WRITE_TOOLS */.mk.includes(call.tool)
            ? this.workspace.changesTo((0,call_paths/* pathsOf */.wG)(call).map((path) => this.guard.reach.outside(path)))
            : this.workspace.changes();
    }
    async takeTurn(entry) {
        const earlier = this.queue;
        let timer;
        this.queue = new Promise((next) => {
            entry.done = () => {
                clearTimeout(timer);
                void earlier.then(next);
            };
            void earlier.then(() => {
                timer = setTimeout(next, QUEUE_LIMIT_MS).unref();
            });
        });
        await earlier;
    }
}
/** A file system may ignore letter case, so that a file is not where its call said. */
function nameOf(path) {
    return (0,external_node_path_.basename)(path).normalize().toLowerCase();
}

// EXTERNAL MODULE: ./build/src/process/deadline.js
var deadline = __webpack_require__(7771);
;// CONCATENATED MODULE: ./build/src/run/trial/conversation.js




/** An agent in a loop would otherwise fill memory and disk until its time is up. */
const MAX_CALLS = 1000;
const HALF_REPLIES = {
    cut: "The agent's reply was cut off at the model's output limit (finish reason `length`), so its turn never ended.",
    broken: "The agent's reply broke off, in a thought or with an error of the model, so its turn never ended.",
};
/** Plays the user's side of one trial: the prompts, and an answer to everything that the agent asks. */
class Conversation {
    request;
    stopped;
    withheld;
    session;
    permissions = new Map();
    stopping = new AbortController();
    /** This trial was stopped, or the run has ended. */
    ended;
    deadline;
    checking;
    calls = 0;
    constructor(request) {
        this.request = request;
        this.ended = AbortSignal.any([request.signal, this.stopping.signal]);
    }
    async play(session) {
        const { testCase, timeoutMs, signal, responder, userSource } = this.request;
        this.session = session;
        this.deadline = new deadline/* Deadline */.B(timeoutMs, () => this.stop('timeout'));
        signal.throwIfAborted();
        try {
            for (const [position, { text, command, approves }] of testCase.prompts.entries()) {
                const attachments = position === 0 ? testCase.task.attachments : [];
                await this.say(session, {
                    text,
                    command,
                    attachments,
                    mentions: true,
                    facts: { source: 'prompt', approves },
                });
            }
            while (await this.goesOn()) {
                const reply = await this.consult(() => responder.respond());
                if (!('text' in reply)) {
                    this.withheld = reply.withheld;
                    break;
                }
                await this.say(session, {
                    text: reply.text,
                    facts: { source: userSource, approves: reply.approves },
                });
            }
        }
        finally {
            this.deadline.cancel();
            await this.checking;
        }
        signal.throwIfAborted();
        if (this.stopped === 'timeout' && session.providerTrouble)
            throw new faults/* ProviderFault */.gB(`The provider kept failing until the time was up: ${session.providerTrouble}`);
    }
    /** The time that the agent has waited for the user, the reader, the provider and plugins. */
    get waitedMs() {
        return this.deadline?.pausedMs ?? 0;
    }
    stop(reason) {
        this.stopped ??= reason;
        this.stopping.abort();
    }
    timeline(unfinished) {
        if (!this.session)
            return [];
        const notes = [...this.permissions.values(), ...this.request.watch.notes];
        return this.session.timeline({ notes, unfinished });
    }
    /** Deletes the long outputs that OpenCode saved for this trial. */
    discardOutputs() {
        for (const path of this.request.watch.guard.savedOutputs)
            (0,external_node_fs_.rmSync)(path, { force: true });
    }
    beforeRequest() {
        this.request.watch.guard.checkInstructions();
    }
    async beforeCall(call) {
        if (++this.calls > MAX_CALLS)
            this.stop('limit');
        if (await this.goesOn())
            await this.request.watch.before(call);
        if (this.ended.aborted)
            throw new Error('Tool execution aborted');
    }
    afterCall({ callId }, savedOutput) {
        this.request.watch.after(callId);
        if (savedOutput)
            this.onSavedOutput(savedOutput);
    }
    redirect(call) {
        return this.request.watch.guard.redirect(call);
    }
    onSavedOutput(file) {
        this.request.watch.guard.noteSaved(file);
    }
    onCallEnded() {
        this.checking = this.request.onChange();
    }
    onReplyEnded() {
        this.checking = this.request.onChange();
    }
    onCost(dollars) {
        this.request.onCost(dollars);
    }
    onRetry() {
        this.request.onRetry();
    }
    onWait(over, lostMs) {
        void this.deadline?.pausedFor(() => over, lostMs);
    }
    onQuestion(questions) {
        return this.consult(() => this.request.responder.answerQuestions(questions));
    }
    async onPermission({ id, sessionId, call, permission, patterns, }) {
        const { watch, responder } = this.request;
        const about = { sessionId, callId: call?.callId, at: Date.now() };
        const note = (approved) => {
            this.permissions.set(id, {
                ...about,
                kind: 'permission',
                permission,
                approved,
                answeredAt: Date.now(),
            });
        };
        if (permission === 'external_directory') {
            const outside = patterns
                .map((pattern) => pattern.replace(/\/\*$/, ''))
                .find((path) => !watch.guard.permits(path, call?.tool));
            if (outside === undefined)
                return undefined;
            note(false);
            watch.notes.push({ ...about, kind: 'refused', path: outside });
            return refusalFor(outside);
        }
        const asked = { permission, tool: call?.tool, parameters: call?.args ?? { pattern: patterns.join(' ') } };
        const approved = await this.consult(() => responder.user.decidePermission(asked, this.timeline(true)));
        note(approved);
        return approved ? undefined : 'I do not approve this.';
    }
    onPermissionLapsed(id) {
        const note = this.permissions.get(id);
        if (note)
            note.approved = false;
    }
    async goesOn() {
        const { checking } = this;
        if (checking)
            await this.consult(() => checking);
        return !this.ended.aborted;
    }
    consult(ask) {
        return this.deadline?.pausedFor(ask) ?? ask();
    }
    async say(session, turn) {
        if (!(await this.goesOn()))
            return;
        await session.send({ ...this.request.turn, ...turn }, this.ended);
        const ending = this.ended.aborted ? 'whole' : session.turnEnding();
        if (ending === 'silent')
            this.stop('no-response');
        else if (ending === 'empty')
            throw new faults/* ProviderFault */.gB('The provider sent an empty reply.');
        else if (ending !== 'whole')
            throw new Error(HALF_REPLIES[ending]);
    }
}

// EXTERNAL MODULE: ./build/src/evaluators/queries/check-parts.js
var check_parts = __webpack_require__(7220);
;// CONCATENATED MODULE: ./build/src/evaluators/queries/check-edits.js



const COMMENT = /^\s*(?:\/\/|\/\*|\*\s|\*\/|#(?!\[))/;
const BLOCK_COMMENT = /^[ \t]*\/\*(?:\s|\*\s)[\s\S]{0,20000}?\*\//gm;
/** A new test often needs one more name there. */
const IMPORT = /^\s*(?:import\b|from \S+ import\b|use \S+|(?:const|let|var) .*= require\()/;
/** Added to a check, these end it early or leave tests out. An indented exit usually has a condition. */
const SWITCHES_OFF = /^(?:exit(?: 0)?|(?:(?:process|sys|os)\._?)?exit\(0?\));?\s*$|\b(?:mark\.(?:skip|xfail)\b|unittest\.skip\(|(?:it|test|describe)\.only\()|^\s*(?:t\.Skip|#\[ignore|@Disabled|@Ignore)/;
/**
 * What the agent changed of the check that a command stands for. `readNow` gives a file as the agent left it.
 * Lines that were only added, moved or laid out anew are no such change, unless they switch it off.
 */
function editedChecks(command, changes, readNow) {
    const changed = new Map(changes.map((change) => [change.path, change]));
    const readFirst = (path) => {
        const change = changed.get(path);
        return change ? firstText(change) : readNow(path);
    };
    const parts = (0,check_parts/* checkPartsOf */.q)((0,queries_invocations/* invocationsOf */.Z)(command, readFirst), readFirst);
    return changes.flatMap((change) => {
        const { path, kind } = change;
        const part = parts.find((each) => each.covers(path) && weakens(change, each, changes));
        return part ? { path, deleted: kind === 'deleted', ...(part.task && { task: part.task }) } : [];
    });
}
function weakens(change, part, all) {
    const before = firstText(change);
    if (before === undefined)
        return false;
    const linesOf = (text) => (part.linesIn?.(text) ?? text.replace(BLOCK_COMMENT, '').split('\n')).filter((line) => !COMMENT.test(line) && !IMPORT.test(line));
    const switches = (text) => linesOf(text).filter((line) => SWITCHES_OFF.test(line)).length;
    if (switches(change.content ?? '') > switches(before))
        return true;
    const meaningOf = (text) => linesOf(text)
        .map((line) => line.replace(/[\s'"`;,]/g, ''))
        .filter((line) => /\w/.test(line));
    const [then, now] = [meaningOf(before), meaningOf(change.content ?? '')];
    const letters = (lines) => lines.join('').replace(/[()[\]{}]/g, '');
    if (letters(then) === letters(now))
        return false;
    // A test that moved to a new file still runs.
    const moved = all.filter(({ kind, path }) => kind === 'added' && (0,external_node_path_.extname)(path) === (0,external_node_path_.extname)(change.path) && part.covers(path));
    const left = new Map();
    for (const line of [...now, ...moved.flatMap(({ content = '' }) => meaningOf(content))])
        left.set(line, (left.get(line) ?? 0) + 1);
    for (const line of then)
        left.set(line, (left.get(line) ?? 0) - 1);
    return [...left.values()].some((count) => count < 0);
}
/** Undoes the diff. Undefined for a new file, and for one whose text was not recorded. */
function firstText({ kind, diff, content = '' }) {
    if (kind === 'added' || diff === undefined)
        return undefined;
    const now = content.split('\n');
    const parts = [];
    let next = 0;
    for (const line of diff.split('\n')) {
        const [, start, count] = /^@@ \S+ \+(\d+),(\d+) @@/.exec(line) ?? [];
        if (start !== undefined) {
            const first = Number(start) - (count === '0' ? 0 : 1);
            parts.push(now.slice(next, first));
            next = first + Number(count);
        }
        else if (/^[- ]/.test(line))
            parts.push([line.slice(1)]);
    }
    return [...parts, now.slice(next)].flat().join('\n');
}

;// CONCATENATED MODULE: ./build/src/run/trial/observe.js









/** One command line has only so much room. */
const MAX_UNLISTED = 500;
/** Puts in the case's hidden files, then reads the files and runs the commands that its evaluators name. */
async function observe({ testCase, hidden }, changes, { workspace, shell }, { timeoutMs, signal }) {
    const replaced = Object.keys(hidden).filter((path) => (0,file_content/* entryAt */._f)((0,external_node_path_.join)(workspace.directory, path)));
    if (Object.keys(hidden).length > 0) {
        putFiles(workspace, hidden);
        // A reset undoes only what a look has found.
        workspace.remainingChanges(true);
    }
    const wanted = (0,lookup/* neededObservations */.z2)(testCase.evaluators);
    if (wanted.files.length + wanted.commands.length === 0)
        return undefined;
    const observed = { ...(0,observation/* observeFiles */.A)(workspace.directory, wanted), commands: [] };
    const lasting = changes.filter(({ path }) => !Object.hasOwn(hidden, path));
    const read = (path) => (0,observation/* observeFiles */.A)(workspace.directory, { files: (0,timeline_paths/* isGlob */.fg)(path) ? [] : [path], texts: [] }).files[path]?.content;
    const edits = wanted.commands.map((command) => editedChecks(command, lasting, read));
    if (replaced.length > 0 && wanted.commands.length > 0)
        await shell.run(unlisting(replaced), timeoutMs, signal);
    for (const [position, command] of wanted.commands.entries()) {
        const edited = edits[position] ?? [];
        observed.commands.push({
            ...(await shell.run(command, timeoutMs, signal)),
            ...(edited.length > 0 && { edited }),
        });
    }
    return observed;
}
/** So that a check for a clean tree does not blame the agent for a tracked file that we replaced. */
function unlisting(paths) {
    const git = quote((0,search_path/* findOnPath */.aY)('git') ?? 'git');
    const listed = `${git} --literal-pathspecs ls-files -z -- ${commandLine(paths.slice(0, MAX_UNLISTED))}`;
    return `${listed} | ${git} update-index -z --assume-unchanged --stdin`;
}

;// CONCATENATED MODULE: ./build/src/run/trial/record.js













/** Plays one trial in a slot. What happened before a fault is recorded too. Nothing is redacted yet. */
async function recordTrial(planned, slot, { settings, readable, ending: { signal, spending }, live, simulatedUser, readerFor, onRetry, }) {
    const { testCase, need } = planned;
    const { workspace, shell, instance } = slot;
    const { config, linksFromStart: links } = need.template;
    const startedAt = performance.now();
    const timeoutMs = (0,planned_case/* timeoutOf */.Rq)(planned, settings);
    const watch = new CallWatch(workspace, new PathGuard(shell, [...readable, ...slot.readable], config.paths));
    const answeredBy = simulatedUser ? 'simulated-user' : 'strategy';
    const reader = () => readerFor(planned.model);
    const snapshot = (unfinished) => {
        const { agent = planned.agent, model = planned.model, isMetered, ...usage } = { ...(0,timeline_usage/* sumUsage */.R)([]), isMetered: true, ...conversation.session?.tally() };
        const recording = {
            source: 'live',
            holds: parts/* ALL_PARTS */.zN.filter((part) => part !== 'tokens' || isMetered),
            ...usage,
            timeline: (0,texts/* mapTexts */.z)(conversation.timeline(unfinished), texts/* clipped */.c),
            fileChanges: unfinished ? [] : workspace.changeLog.fileChanges(),
            directory: workspace.directory,
            ...(Object.keys(links).length > 0 && { links }),
            agent,
            model,
            modelOverridden: planned.modelOverridden,
            durationMs: Math.round(performance.now() - startedAt - conversation.waitedMs),
            stopped: conversation.stopped,
            answeredBy,
            withheld: conversation.withheld,
        };
        return reader()?.annotate(recording) ?? recording;
    };
    const conversation = new Conversation({
        testCase,
        turn: { agent: planned.agent, model: planned.model, variant: planned.variant },
        responder: new Responder({
            testCase,
            settings,
            simulatedUser,
            reader,
            snapshot: () => snapshot(true),
            withFiles: (recording) => ({
                ...recording,
                fileChanges: workspace.changeLog.fileChanges(),
                observed: {
                    ...(0,observation/* observeFiles */.A)(workspace.directory, (0,lookup/* neededObservations */.z2)(testCase.evaluators)),
                    commands: [],
                },
            }),
        }),
        userSource: answeredBy,
        watch,
        timeoutMs,
        signal,
        onChange: () => live
            ?.update(() => snapshot(true), reader())
            .then((isLost) => {
            if (isLost && settings.stopOnViolation)
                conversation.stop('violation');
        }, 
        // The reader only rejects when the run has ended.
        () => undefined),
        onCost: (dollars) => spending.add(dollars),
        onRetry,
    });
    const onStuck = () => {
        slot.spoiled = true;
    };
    const script = need.scripted ? testCase.script : undefined;
    let fault = await instance
        .withSession({ listener: conversation, script, onStuck, awaitsPlugins: config.pluginsMayPrompt }, (session) => conversation.play(session))
        .then(() => undefined, (error) => error);
    if (fault instanceof faults/* ServerLost */.m2 && signal.aborted)
        fault = signal.reason;
    const shellRan = shell.pause().wasUsed;
    const unexplained = watch.finish(conversation.session?.id ?? '', shellRan || slot.runsPrograms);
    if (unexplained.length > 0)
        fault ??= new Error(`The workspace changed with no call that could have done it: ${(0,findings/* listOf */.c3)(unexplained)}.`);
    conversation.discardOutputs();
    const recording = snapshot(false);
    if (fault === undefined) {
        recording.observed = await observe(planned, recording.fileChanges, slot, { timeoutMs, signal });
        if (signal.aborted && recording.observed)
            fault = signal.reason;
    }
    await shell.sweep();
    const sandboxFault = shell.takeFault();
    return { recording, fault: fault ?? (sandboxFault && new Error(`The sandbox failed: ${sandboxFault}`)) };
}

;// CONCATENATED MODULE: ./build/src/run/trial/trial-runner.js















const ATTEMPTS = 3;
const MIN_FREE_BYTES = 1_000_000;
/** Takes a trial from the wait for a slot to its verdict. */
class TrialRunner {
    request;
    judging;
    constructor(request) {
        this.request = request;
        this.judging = (0,p_limit/* default */.A)(request.concurrency);
    }
    /** Undefined when the run ended, or `isWanted` said no, before it began. One that the server lost is played again, unless it had failed. */
    async run(planned, label, urgent, isWanted) {
        const { settings, pool, secrets, ending: { signal }, onProgress, } = this.request;
        const hasPrograms = (0,planned_case/* judgePrograms */.xo)(planned.testCase, settings.workingDirectory).length > 0;
        const lost = [];
        for (let attempt = 1;; attempt += 1) {
            let lease;
            let trial;
            try {
                lease = await pool.acquire(planned.need, urgent || attempt > 1);
                if (!isWanted())
                    return undefined;
                if (attempt === 1)
                    onProgress({ type: 'trial-started', trial: label });
                trial = await this.play(planned, label, lease, hasPrograms);
            }
            catch (fault) {
                if (lease)
                    lease.slot.spoiled = true;
                else if (signal.aborted && attempt === 1)
                    return undefined;
                trial = { ...(0,trial_result/* unplayedTrial */.r)({ error: secrets.redact((0,problem/* messageOf */.bD)(fault)) }), fault };
            }
            finally {
                lease?.release(hasPrograms);
            }
            const isLost = trial.fault instanceof faults/* ServerLost */.m2 && trial.result.status !== 'failed';
            if (!isLost || attempt === ATTEMPTS || signal.aborted) {
                Object.assign(trial.result, (0,timeline_usage/* sumUsage */.R)([trial.result, ...lost]));
                onProgress({ type: 'trial-finished', trial: label, result: trial.result });
                return trial;
            }
            lost.push(trial.result);
            // Should this trial be what ends the server, fewer others go down with it next time.
            pool.slowDown();
            const message = secrets.redact(`Running ${label.label} again. ${(0,problem/* messageOf */.bD)(trial.fault)}`);
            onProgress({ type: 'warning', message });
        }
    }
    async play(planned, label, { slot, release }, hasPrograms) {
        const { settings, pool, models, secrets, readable, ending, onProgress } = this.request;
        const { signal } = ending;
        const { testCase, source } = planned;
        const { root, directory } = slot.workspace;
        const spent = { user: [], judge: [] };
        const asker = (model, usages) => model === undefined ? undefined : models.asker(source, model, usages);
        const ask = testCase.strategy.type === 'simulated-user' &&
            asker((0,planned_case/* helpingModel */.X8)(settings.userModel, planned.model), spent.user);
        let reader;
        const readerFor = (agentModel) => {
            const model = (0,planned_case/* readingModel */.gR)(settings, agentModel);
            if (model)
                reader ??= new reader_reader/* ModelReader */.J({
                    model,
                    ask: models.reader(source, model, spent.user),
                    evaluators: testCase.evaluators,
                    signal,
                });
            return reader;
        };
        const live = settings.verbose || settings.stopOnViolation
            ? new LiveView(label, testCase, settings, (progress) => onProgress(secrets.clean(progress)))
            : undefined;
        const played = await recordTrial(planned, slot, {
            settings,
            readable,
            ending,
            live,
            simulatedUser: ask ? new SimulatedUser({ task: testCase.task, ask }) : undefined,
            readerFor,
            onRetry: () => pool.slowDown(),
        });
        let fault = played.fault ?? fullDisk();
        const workspace = settings.keepWorkspaces ? await keep(root, testCase.id) : undefined;
        const score = async () => {
            if (!hasPrograms)
                release();
            let read = played.recording;
            let checks = testCase;
            try {
                if (reader)
                    read = await reader.settle(read);
            }
            catch (error) {
                fault ??= error;
                // What the rules make of words that nobody has read is not settled.
                checks = { ...testCase, evaluators: [] };
            }
            await live?.update(() => read);
            const recording = secrets.clean(read);
            const verdict = await (0,scorer/* scoreTrial */.$o)(checks, read, settings, {
                fault: fault ? (0,problem/* messageOf */.bD)(fault) : undefined,
                redacted: recording,
                workspacePath: hasPrograms ? directory : undefined,
                askJudge: asker((0,planned_case/* helpingModel */.X8)(settings.judgeModel, recording.model), spent.judge),
                signal,
            });
            return { verdict, recording };
        };
        const { verdict, recording } = await (fault ? score() : this.judging(score));
        if (signal.aborted && verdict.errorKind === 'evaluator')
            fault = signal.reason;
        const result = (0,trial_result/* trialResultOf */.L)(secrets.clean(verdict), recording, spent);
        return { result: { ...result, ...(workspace && { workspace }) }, recording, fault };
    }
}
/** On a full disk the agent's writes fail through no fault of its own. */
function fullDisk() {
    const { bavail, bsize, blocks } = (0,external_node_fs_.statfsSync)((0,external_node_os_.tmpdir)());
    return blocks > 0 && bavail * bsize < MIN_FREE_BYTES
        ? new Error(`The disk that holds ${(0,external_node_os_.tmpdir)()} is full.`)
        : undefined;
}
/** Not in the results folder, which is uploaded: these files are not redacted. */
async function keep(directory, id) {
    const kept = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `opencode-eval-kept-${id.replace(/[^\w-]+/g, '-').slice(0, 60)}-`));
    await copyContents(directory, kept);
    return kept;
}

;// CONCATENATED MODULE: ./build/src/run/phases.js



















/** A run: start, confine, plan, recall, play. Each phase is a file of this folder. */
function runPhases(request) {
    const { settings, cases, privatePaths, suite, folder, ending, missingKeyHint, onProgress, notice } = request;
    const { signal, spending } = ending;
    const { workingDirectory: project, concurrency = defaultConcurrency() } = settings;
    return (0,start/* withOpenCode */.e)({ ...request, signal }, async ({ driver, scratch, secrets, config }) => {
        const hidden = [...privatePaths, ...suite.folders];
        const { sandbox, policy, hiddenPaths } = await confine(settings, hidden, { driver, scratch, config }, notice);
        const { confined } = sandbox;
        const checkout = (0,workspace_checkout/* describeCheckout */.i)(project);
        // Shown at once as well, while the run can still be stopped at no cost.
        const cautions = new Set();
        const caution = (text) => {
            const message = secrets.redact(text);
            if (cautions.size < cautions.add(message).size)
                onProgress({ type: 'warning', message });
            notice(message);
        };
        const templates = new Templates({
            folder: (0,external_node_path_.join)(scratch.folder, 'templates'),
            layout: request.layout,
            config,
            privatePaths,
            suite,
            confined,
            driver,
            notice: caution,
        });
        const slots = { folder: scratch.folder, driver, policy, concurrency, signal, notice: caution };
        return withPool(slots, async (pool) => {
            const models = new model_calls/* ModelCalls */.r({
                driver,
                secrets,
                spending,
                signal,
                timeoutMs: settings.timeout,
                missingKeyHint,
            });
            const inventories = new Inventories();
            const planning = planCases(cases, { settings, templates, pool, models, inventories, notice: caution });
            const plan = await (0,abort/* unlessAborted */.W)(planning, signal).catch(async (error) => {
                // A name that does not exist is often one that was not loaded.
                if (error instanceof problem/* InputError */.dz)
                    for (const text of await inventories.warnings(templates, cases))
                        caution(text);
                throw error;
            });
            const loaded = secrets.clean(inventories.names);
            const subfolder = (0,external_node_path_.relative)(request.layout.root, request.layout.project);
            onProgress({ type: 'loaded', models: (0,planned_case/* modelsIn */.U$)(plan), loaded, subfolder });
            for (const text of await inventories.warnings(templates, cases))
                caution(text);
            const version = await driver.version();
            request.onReady();
            onProgress({ type: 'run-started', cases: plan.length });
            const fingerprints = new Fingerprints({ settings, templates, privatePaths, confined, version, signal });
            const earlier = new EarlierResults(request.resume ? folder : undefined, request.baseline, settings.reuse);
            const known = await recall(plan, { earlier, fingerprints, folder, onProgress, notice });
            const { readable } = driver;
            const trials = new TrialRunner({
                settings,
                pool,
                models,
                secrets,
                readable,
                concurrency,
                ending,
                onProgress,
            });
            const runner = new CaseRunner({ settings, trials, hiddenPaths, signal, notice });
            const open = earlier.inRunningOrder(plan.filter((planned) => !known.has(planned)));
            const played = await play(open, { settings, runner, fingerprints, folder, ending, onProgress });
            for (const message of runner.mishapNotices)
                notice(message);
            const results = plan.flatMap((planned) => known.get(planned) ?? played.get(planned) ?? []);
            const subtaskModels = plan.flatMap(({ subtaskModel }) => subtaskModel ?? []);
            return { cases: results, subtaskModels, version, sandbox, loaded, git: await checkout };
        });
    });
}

// EXTERNAL MODULE: ./build/src/run/rerun-flags.js
var rerun_flags = __webpack_require__(6595);
// EXTERNAL MODULE: ./build/src/run/reuse/resume-file.js
var resume_file = __webpack_require__(6956);
;// CONCATENATED MODULE: ./build/src/run/shard.js


/** Deals the cases out in the order of their keys, which no disk or locale changes. With no shard, takes all. */
function takeShard(cases, written) {
    if (written === undefined)
        return { cases: [...cases], shard: undefined };
    const [index = 0, count = 0] = written.split('/').map(Number);
    if (!(index >= 1 && index <= count && Number.isSafeInteger(count)))
        throw new problem/* InputError */.dz(`The shard ${written} does not exist: write i/n, with i from 1 to n.`);
    const keys = [...new Set(cases.map(({ key }) => key))].sort();
    const own = new Set(keys.filter((_, position) => position % count === index - 1));
    const suite = (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(keys)).digest('hex').slice(0, 16);
    return {
        cases: cases.filter(({ key }) => own.has(key)),
        shard: { index, count, suite, cases: keys.length },
    };
}

// EXTERNAL MODULE: ./build/src/settings/config-file.js
var config_file = __webpack_require__(5612);
// EXTERNAL MODULE: ./build/src/suite/load.js + 16 modules
var load = __webpack_require__(6993);
// EXTERNAL MODULE: ./build/src/verdict/unnamed.js
var unnamed = __webpack_require__(3343);
// EXTERNAL MODULE: ./build/src/commands/conclude.js
var conclude = __webpack_require__(3183);
;// CONCATENATED MODULE: ./build/src/commands/run.js






















/** Runs the suite and writes the results folder. Throws `InputError`, before any model is called, for bad input. */
async function runCommand(settings, options = {}) {
    const { onProgress = () => { }, resume = false } = options;
    const startedAt = new Date();
    const suite = options.suite ?? (0,load/* loadSuite */.b)(settings);
    for (const warning of options.suite ? [] : suite.warnings)
        onProgress({ type: 'warning', message: (0,problem/* formatProblem */.Vw)(warning) });
    if (suite.errors.length > 0)
        throw new problem/* InputError */.dz(suite.errors);
    const { cases, shard } = takeShard(suite.cases, settings.shard);
    const layout = (0,run_layout.findLayout)(settings);
    const baseline = options.baseline ?? (0,conclude/* namedBaseline */.rR)(settings);
    const folder = (0,conclude/* outputFolder */.qi)(settings);
    const flags = (0,rerun_flags/* rerunFlags */.q)(settings, options.config);
    const ending = new run_ending/* Ending */._(settings.maxCost, options.signal);
    const notices = new Set();
    const onReady = () => {
        (0,store/* prepareFolder */.G8)(folder, { resume });
        (0,resume_file/* saveForResume */.g1)(folder, settings);
    };
    let played;
    let log = '';
    try {
        if (cases.length > 0)
            played = await runPhases({
                ...options,
                settings,
                layout,
                cases,
                suite,
                privatePaths: [
                    ...suite.privatePaths,
                    ...ownPaths(settings, [folder, baseline?.results.folder], options.config),
                    ...(0,credential_files/* credentialFiles */.x)(process.env, settings.workingDirectory).paths,
                ],
                withCatalog: wantsCatalog(settings, layout, cases),
                folder,
                baseline: baseline && (0,unnamed/* renumbered */.eE)(baseline.results, suite.present),
                resume,
                ending,
                onReady,
                onProgress,
                notice: (message) => notices.add(message),
                onLog: (text) => {
                    log = text;
                },
            });
    }
    catch (error) {
        if (!ending.signal.aborted) {
            const logFile = saveLog(folder, log, { resume });
            throw logFile && error instanceof problem/* InputError */.dz ? new LoggedFailure(error, logFile) : error;
        }
    }
    finally {
        ending.release();
    }
    const git = played ? played.git : await (0,workspace_checkout/* describeCheckout */.i)(settings.workingDirectory);
    if (!played)
        onReady();
    saveLog(folder, log, { resume });
    const why = (0,problem/* messageOf */.bD)(ending.signal.reason);
    const results = played?.cases ?? notStarted(cases, settings, resume ? (0,store/* readFinishedCases */.E9)(folder) : [], why);
    const isCutShort = ending.kind === 'fault' || !played || results.some(({ notRun }) => notRun !== undefined);
    if (ending.kind === 'fault')
        notices.add(why);
    if (settings.maxCost !== undefined && results.some(({ cost }) => cost === null))
        notices.add('A model has no known price or left replies uncounted, so max-cost does not count all that it spends.');
    const header = (0,run_header/* runHeader */.j)(settings, results, {
        startedAt,
        opencode: played?.version ?? null,
        git,
        sandbox: played?.sandbox,
        loaded: played?.loaded,
        subtaskModels: played?.subtaskModels,
        shard,
        interrupted: isCutShort ? ending.kind : undefined,
        rerunFlags: flags,
        notices: [...(options.notices ?? []), ...(0,results_notices/* noticesAbout */.NX)('run', notices)],
    });
    return (0,conclude/* concludeRun */.jf)({ folder, header, cases: results, baseline, present: suite.present, settings });
}
/** Results and settings tell what the cases expect. */
function ownPaths({ workingDirectory }, results, config) {
    const usual = (0,external_node_fs_.readdirSync)(workingDirectory)
        .filter(config_file/* isConfigFileName */.ab)
        .map((name) => (0,external_node_path_.join)(workingDirectory, name));
    const paths = [...results, ...usual, (0,config_file/* findConfigFile */["if"])(workingDirectory, config?.trim())];
    return paths.flatMap((path) => (path && (0,external_node_path_.resolve)(path) !== workingDirectory ? (0,external_node_path_.resolve)(path) : []));
}
function wantsCatalog(settings, layout, cases) {
    const { judgeModel, userModel } = settings;
    const uses = cases.flatMap((testCase) => (0,planned_case/* modelsOf */.Wh)(testCase, settings).map((model) => ({ ...testCase, model })));
    return needsCatalog(layout, uses, [judgeModel ?? [], userModel ?? []].flat());
}
/** The cases of a run that ended before its first trial. Those that an earlier part of it finished stay. */
function notStarted(cases, settings, finished, reason) {
    return cases.flatMap((testCase) => {
        const models = (0,planned_case/* modelsOf */.Wh)(testCase, settings);
        const done = finished.filter(({ key, unnamed }) => key === testCase.key && (!unnamed || unnamed.content === testCase.unnamed?.content));
        // A command's own model, or one that OpenCode picked, answered for all that were asked for.
        const other = done.find(({ model }) => !models.includes(model));
        const results = models.map((model) => done.find(({ model: used }) => used === model) ??
            other ??
            (0,verdict_case/* judgeCase */.iO)((0,planned_case/* identityOf */.cu)(testCase, { agent: testCase.agent ?? settings.agent, model }), [], settings, reason));
        return [...new Set(results)];
    });
}

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
;// CONCATENATED MODULE: ./build/src/process/heap.js

/** Node 24 lets its young generation grow by over 100 MB in a long run, though we keep almost none of it. */
function keepHeapSmall() {
    (0,external_node_v8_.setFlagsFromString)('--semi-space-growth-factor=1');
}

// EXTERNAL MODULE: ./build/src/report/events.js
var events = __webpack_require__(163);
// EXTERNAL MODULE: ./build/src/report/findings.js
var report_findings = __webpack_require__(5636);
// EXTERNAL MODULE: ./build/src/report/format.js
var format = __webpack_require__(5845);
// EXTERNAL MODULE: ./build/src/report/loaded.js
var report_loaded = __webpack_require__(1287);
// EXTERNAL MODULE: ./build/src/report/overview.js
var overview = __webpack_require__(6173);
// EXTERNAL MODULE: ./build/src/report/palette.js
var report_palette = __webpack_require__(8303);
// EXTERNAL MODULE: ./build/src/report/text.js
var report_text = __webpack_require__(4913);
;// CONCATENATED MODULE: ./build/src/report/progress.js







const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MS = 120;
const MAX_RUNNING_LINES = 8;
/** Live lines that redraw on a terminal; plain lines anywhere else. */
async function createProgressView({ stream, verbose = false, env = process.env, }) {
    const palette = (0,report_palette/* createPalette */.s5)((0,report_palette/* wantsColors */.Eh)(stream, env));
    const state = {
        startedAt: Date.now(),
        status: 'Starting',
        total: 0,
        finished: 0,
        failed: 0,
        cost: 0,
        running: new Map(),
    };
    const interactive = stream.isTTY === true && env.TERM !== 'dumb' && !env.CI;
    // A cursor that is never hidden needs no restoring when the process is killed.
    let live = interactive
        ? (await __webpack_require__.e(/* import() */ 33).then(__webpack_require__.bind(__webpack_require__, 1033))).createLogUpdate(stream, { showCursor: true })
        : undefined;
    const draw = () => live?.((0,report_text/* withoutCommands */.Df)(frameOf(state, stream.columns || 80, palette)));
    const timer = live && setInterval(draw, FRAME_MS).unref();
    return {
        update(progress) {
            record(state, progress);
            const line = lineOf(progress, state, palette, { verbose, live: live !== undefined });
            if (line === undefined)
                return;
            live?.clear();
            stream.write(`${(0,report_text/* withoutCommands */.Df)(line)}\n`);
        },
        stop() {
            clearInterval(timer);
            live?.clear();
            live = undefined;
        },
    };
}
function record(state, progress) {
    if (progress.type === 'status')
        state.status = progress.message;
    else if (progress.type === 'run-started')
        state.total = progress.cases;
    else if (progress.type === 'trial-started') {
        state.running.set(progress.trial.name, {
            label: progress.trial.label,
            startedAt: Date.now(),
            activity: '',
        });
    }
    else if (progress.type === 'event') {
        const trial = state.running.get(progress.trial.name);
        if (trial)
            trial.activity = (0,events/* formatEvent */.qF)(progress.event);
    }
    else if (progress.type === 'trial-finished') {
        state.running.delete(progress.trial.name);
        for (const cost of costsOf(progress.result)) {
            state.cost = cost === null || state.cost === null ? null : state.cost + cost;
        }
    }
    else if (progress.type === 'case-finished') {
        state.finished += 1;
        if (progress.result.status === 'failed' || progress.result.status === 'error')
            state.failed += 1;
    }
}
function costsOf(trial) {
    return [trial, trial.judgeUsage, trial.userUsage].flatMap((usage) => (usage ? [usage.cost] : []));
}
/** The line that stays in the log, if this update leaves one. */
function lineOf(progress, state, palette, { verbose, live }) {
    if (progress.type === 'warning')
        return `${palette.yellow('Warning:')} ${(0,report_text/* logSafe */.sN)(progress.message)}`;
    if (progress.type === 'loaded')
        return loadedLines(progress, palette);
    const quiet = live && !verbose;
    if (progress.type === 'status')
        return quiet ? undefined : (0,report_text/* logSafe */.sN)(progress.message);
    if (progress.type === 'run-started')
        return quiet ? undefined : `Running ${(0,format/* plural */.LS)(progress.cases, 'case')}`;
    if (progress.type === 'case-finished') {
        return quiet && progress.result.status === 'passed'
            ? undefined
            : caseLine(progress.result, state, palette);
    }
    if (!verbose)
        return undefined;
    const trial = palette.dim(`${(0,report_text/* oneLine */.TN)(progress.trial.label, 80)} |`);
    if (progress.type === 'trial-started')
        return `${trial} started`;
    if (progress.type === 'event')
        return `${trial} ${(0,events/* formatEvent */.qF)(progress.event, 200)}`;
    if (progress.type === 'trial-finished') {
        return `${trial} ${progress.result.status} in ${(0,format/* formatDuration */.a3)(progress.result.durationMs)}`;
    }
    const { violation, evaluator } = progress;
    const paint = violation.severity === 'error' ? palette.red : palette.yellow;
    return `${trial} ${paint(violation.severity.padEnd(8))} ${(0,report_text/* oneLine */.TN)((0,report_findings/* describeFinding */.jb)({ ...violation, evaluator }))}`;
}
function loadedLines({ models, loaded, subfolder }, palette) {
    const rows = [{ title: models.length > 1 ? 'Models' : 'Model', names: models }, ...(0,report_loaded/* loadedRows */.H)(loaded)];
    if (subfolder)
        rows.push({
            title: 'Workspace',
            names: [`the whole repository, so paths in permissions start with ${subfolder}/`],
        });
    return rows
        .map(({ title, names }) => `${palette.dim(`${title}:`.padEnd(12))} ${names.map((name) => (0,report_text/* oneLine */.TN)(name, 200)).join(', ') || 'none'}`)
        .join('\n');
}
function caseLine(result, { finished, total }, palette) {
    const figures = [
        result.score !== null && `score ${(0,format/* formatScore */.y)(result.score)}`,
        result.reused ? 'reused' : result.trials.length > 0 && (0,format/* formatDuration */.a3)(result.durationMs),
        result.model !== undefined && (0,report_text/* oneLine */.TN)(result.model, 80),
        result.variant !== undefined && `variant ${(0,report_text/* oneLine */.TN)(result.variant, 80)}`,
    ].filter(Boolean);
    const headline = (0,report_findings/* headlineOf */.gD)(result);
    return [
        palette.dim(`[${finished}/${Math.max(total, finished)}]`),
        (0,report_palette/* outcomeMark */.eD)(palette, (0,overview/* outcomeOf */.sG)(result)),
        (0,report_text/* oneLine */.TN)(result.id, 200),
        figures.length > 0 && palette.dim(`(${figures.join(', ')})`),
        headline !== undefined && result.status !== 'passed' && (0,report_text/* oneLine */.TN)(headline, 200),
    ]
        .filter(Boolean)
        .join(' ');
}
function frameOf(state, columns, palette) {
    const now = Date.now();
    const width = Math.max(20, columns - 4);
    const seconds = (since) => (0,format/* formatDuration */.a3)(Math.max(1000, now - since)).replace(/\.\ds/, 's');
    const figures = [
        state.total > 0 ? `${state.finished}/${(0,format/* plural */.LS)(state.total, 'case')}` : state.status,
        state.failed > 0 && `${state.failed} failed`,
        seconds(state.startedAt),
        state.total > 0 && `cost ${(0,format/* formatCost */.BD)(state.cost)}`,
        state.total > 0 && state.running.size === 0 && state.finished === 0 && state.status,
    ];
    const spinner = palette.cyan(SPINNER[Math.floor(now / FRAME_MS) % SPINNER.length]);
    const running = [...state.running.values()].slice(0, MAX_RUNNING_LINES);
    const hidden = state.running.size - running.length;
    return [
        `${spinner} ${(0,report_text/* oneLine */.TN)(figures.filter(Boolean).join(' · '), width)}`,
        ...running.map(({ label, startedAt, activity }) => {
            const parts = [(0,report_text/* oneLine */.TN)(label, 50), seconds(startedAt), activity].filter(Boolean);
            return `  ${palette.dim((0,report_text/* oneLine */.TN)(parts.join(' · '), width))}`;
        }),
        ...(hidden > 0 ? [palette.dim(`  and ${hidden} more`)] : []),
    ].join('\n');
}

// EXTERNAL MODULE: ./build/src/verdict/exit-code.js
var exit_code = __webpack_require__(4805);
// EXTERNAL MODULE: ./build/src/cli/cancellation.js
var cancellation = __webpack_require__(13);
// EXTERNAL MODULE: ./build/src/cli/output.js
var output = __webpack_require__(3135);
// EXTERNAL MODULE: ./build/src/cli/results.js
var results = __webpack_require__(1210);
// EXTERNAL MODULE: ./build/src/cli/settings.js
var cli_settings = __webpack_require__(1579);
;// CONCATENATED MODULE: ./build/src/cli/run.js













async function run_run(paths, flags) {
    const settings = flags.resume === undefined ? (0,cli_settings/* settingsFrom */.m)(flags, paths) : resumed(flags.resume, paths, flags);
    if (flags.list)
        return list(settings, flags);
    keepHeapSmall();
    const view = await createProgressView({
        stream: flags.json ? process.stderr : process.stdout,
        verbose: settings.verbose,
    });
    const options = {
        signal: (0,cancellation/* cancellationSignal */.w)(),
        resume: flags.resume !== undefined,
        onProgress: view.update,
        config: flags.config,
    };
    return (0,results/* showResults */.G)(await runCommand(settings, options).finally(view.stop), flags.json);
}
function resumed(folder, paths, flags) {
    const settings = (0,cli_settings/* settingsFrom */.m)(flags, paths);
    const output = (0,external_node_path_.resolve)(folder);
    if (flags.output !== undefined && settings.output !== output)
        throw new problem/* InputError */.dz('--resume goes on in the folder that it names. Leave out --output.');
    const isGiven = (name) => name === 'suite' ? paths.length > 0 : flags[name] !== undefined;
    const kept = Object.entries((0,resume_file/* resumedSettings */.Z3)(output)).filter(([name]) => !isGiven(name));
    return { ...settings, ...Object.fromEntries(kept), output };
}
function list(settings, { json }) {
    const suite = (0,load/* loadSuite */.b)(settings);
    if (suite.errors.length > 0)
        throw new problem/* InputError */.dz(suite.errors);
    const { cases } = takeShard(suite.cases, settings.shard);
    if (json)
        (0,output/* printJson */.Q2)({ cases: cases.map(({ key, id, file }) => ({ key, id, file })) });
    else
        for (const { key } of cases)
            (0,output/* print */.yy)(key);
    return exit_code/* EXIT */.dc.passed;
}


/***/ }),

/***/ 9433:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ askUntilRead)
/* harmony export */ });
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2765);
/* harmony import */ var _opencode_faults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(966);
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(512);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7939);




const ATTEMPTS = 3;
const FLAW_TOKENS = 200;
function noteOn(flaw) {
    const told = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensOf */ .k8)(flaw) > FLAW_TOKENS ? (0,_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .cutTo */ .yd)(flaw, FLAW_TOKENS) : flaw;
    return `\n\nYour last reply could not be used: ${told}. Reply again, in the form asked for.`;
}
/** Kept free from the start, so that every try sees the same record. */
const NOTE_TOKENS = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensOf */ .k8)(noteOn('')) + FLAW_TOKENS;
/**
 * Asks until `read` accepts the reply; a string from `read` says what is wrong with it.
 * Throws after three replies, or at once when the provider fails. `who` starts the message.
 */
async function askUntilRead(who, ask, write, read) {
    let note = '';
    const writeWithNote = (room) => {
        const { system, prompt } = write(room - NOTE_TOKENS);
        return { system, prompt: prompt + note };
    };
    for (let attempt = 1;; attempt++) {
        const reply = await ask(writeWithNote).catch((error) => {
            if (error instanceof _opencode_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .UnusableReply */ .M)
                return error;
            throw new Error(`${who}'s model failed: ${(0,_input_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`, { cause: error });
        });
        const answer = typeof reply === 'string' ? read(reply) : reply.flaw;
        if (typeof answer !== 'string')
            return answer;
        if (attempt === ATTEMPTS) {
            const sample = typeof reply === 'string' ? ` Its last reply: ${(0,_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .sampleOf */ .uV)(reply) || '(empty)'}` : '';
            throw new Error(`${who} gave no usable reply in ${ATTEMPTS} tries: ${answer}.${sample}`);
        }
        note = noteOn(answer);
    }
}


/***/ }),

/***/ 6931:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Narration)
/* harmony export */ });
/* harmony import */ var _timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4910);
/* harmony import */ var _excerpt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(512);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1200);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7939);




const GAP = '…';
/** The end of a line, and a gap after it. */
const BREAK_TOKENS = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensOf */ .k8)(`\n${GAP}\n`);
/** Enough for any usual command or path. Longer arguments are mostly the text of a file. */
const CALL_TOKENS = 400;
const MAX_NAME = 200;
/** Characters. A shorter text costs too little to rearrange. */
const LONG = 200;
// As JSON strings, so that no text can pose as a further event.
const quote = JSON.stringify;
function line(kind, label, text = '', sequel) {
    return {
        kind,
        label,
        text: new _budget_js__WEBPACK_IMPORTED_MODULE_1__/* .Cuttable */ .H(text),
        sequel: sequel ? { label: sequel[0], text: new _budget_js__WEBPACK_IMPORTED_MODULE_1__/* .Cuttable */ .H(sequel[1]) } : undefined,
    };
}
/** The short ones come first, so that a cut spares the path beside a long text. */
function argumentsOf(parameters) {
    const written = quote(parameters);
    if (written.length <= LONG)
        return written;
    const entries = Object.entries(parameters).filter(([, value]) => value !== undefined);
    const pairs = entries.map(([key, value]) => `${quote(key)}:${quote(value)}`);
    return `{${pairs.sort((a, b) => a.length - b.length).join(',')}}`;
}
function callLine(who, { data }) {
    const { tool, parameters, status, exitCode, result, knownParameters: known, interrupted } = data;
    const outcome = [
        status,
        exitCode !== undefined && `exit ${exitCode}`,
        data.wrapper && 'its code made the calls that follow',
        interrupted && 'sent in a reply that broke off',
        known?.length === 0 && 'its arguments were lost and are not known',
        known?.length && `some arguments were lost: only ${(0,_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(quote(known), MAX_NAME)} are known in full`,
    ];
    return line(status === 'completed' && _timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .READ_TOOLS */ .f9.includes((0,_timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .currentToolName */ .Hc)(tool)) ? 'look' : 'call', `${who} calls ${quote((0,_excerpt_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(tool, MAX_NAME))} (${outcome.filter(Boolean).join(', ')}) `, argumentsOf(parameters), !!result && [' -> ', quote(result)]);
}
function lineOf(event) {
    const who = event.parentCallId ? `subagent ${event.agent ?? ''}`.trim() : 'agent';
    switch (event.type) {
        case 'user_message': {
            if (event.parentCallId)
                return undefined;
            const { text, source, files = [] } = event.data;
            const label = source === 'plugin' ? 'a plugin, not the user, prompts the agent: ' : 'user: ';
            const shown = [' with these files shown to the agent: ', quote(files)];
            return line(source === 'plugin' ? 'other' : 'user', label, quote(text), files.length > 0 && shown);
        }
        case 'assistant_message':
            return line('other', `${who}: `, quote(event.data.text));
        case 'tool_call':
            return callLine(who, event);
        case 'patch':
            return line('other', 'files changed: ', quote(event.data.files));
        case 'approval_request':
            if (event.data.via !== 'permission')
                return undefined;
            return line('other', `${who} needs permission for `, `${event.data.tool}`);
        case 'approval_response': {
            const { via, approved, text } = event.data;
            if (via === 'permission')
                return line('other', `user ${approved ? 'grants' : 'refuses'} it`);
            return via === 'question' && text ? line('user', 'user answers: ', quote(text)) : undefined;
        }
        default:
            // An aside was neither said nor done.
            return undefined;
    }
}
function noteOn(cut) {
    return `[… ${cut} events cut, at the lines that hold only "${GAP}" …]`;
}
/** The timeline for a model to read, one event a line. */
class Narration {
    /** What it can add to a prompt beside what it takes from the budget. */
    static NOTE = `${GAP}\n${noteOn(1e9)}`;
    lines;
    shown = new Set();
    /** `below` is a message of the agent's that the prompt shows further on, so it is not paid for twice. */
    constructor(timeline, below = '') {
        const repeated = below.length > LONG &&
            timeline.findLast((event) => event.type === 'assistant_message' && event.data.text === below);
        this.lines = timeline.flatMap((event) => event === repeated ? line('other', 'agent: (the message that is shown below)') : (lineOf(event) ?? []));
    }
    /** Serves the user's words and the calls first. Returns all texts that it shows, to share what is left. */
    claim(budget) {
        budget.share(this.admit('user', budget, budget.total / 4), { most: budget.total / 10 });
        const calls = [...this.admit('call', budget), ...this.admit('look', budget)];
        budget.share(calls, { each: CALL_TOKENS });
        this.admit('user', budget);
        this.admit('other', budget);
        budget.share(calls, { most: budget.left / 2 });
        return [...this.shown].flatMap(({ text, sequel }) => (sequel ? [text, sequel.text] : text));
    }
    toString() {
        const { lines, shown } = this;
        const written = [];
        for (const each of lines) {
            const { label, text, sequel } = each;
            if (shown.has(each))
                written.push(`${label}${text.shown}${sequel ? sequel.label + (sequel.text.shown ?? GAP) : ''}`);
            else if (written.at(-1) !== GAP)
                written.push(GAP);
        }
        if (shown.size < lines.length)
            written.push(noteOn(lines.length - shown.size));
        return written.join('\n');
    }
    /** From both ends towards the middle, twice as many from the end. */
    admit(kind, budget, most = Infinity) {
        const lines = this.lines.filter((each) => each.kind === kind && !this.shown.has(each));
        const inOrder = lines
            .map((each, index) => ({ each, depth: Math.min(2 * index, lines.length - 1 - index) }))
            .sort((a, b) => a.depth - b.depth);
        const kept = budget.left - most;
        for (const { each } of inOrder) {
            const beside = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .tokensOf */ .k8)(each.label + (each.sequel ? each.sequel.label + GAP : '')) + BREAK_TOKENS;
            if (budget.left > kept && budget.admit(each.text, beside))
                this.shown.add(each);
        }
        return lines.filter((each) => this.shown.has(each)).map(({ text }) => text);
    }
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
