import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ // The require scope
/******/ var __nccwpck_require__ = {};
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  A: () => (/* binding */ harness)
});

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: external "node:os"
const external_node_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");
;// CONCATENATED MODULE: ./build/src/input/paths.js



/** Undefined for whatever cannot be reached: a missing path, a file used as a folder, a loop of links. */
function statOf(path) {
    try {
        return (0,external_node_fs_namespaceObject.statSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/** With forward slashes on every platform. */
function pathFrom(folder, path) {
    return relative(folder, path).replaceAll(sep, '/');
}
/** None for what is no folder, or cannot be listed. */
function entriesOf(folder) {
    try {
        return readdirSync(folder, { withFileTypes: true });
    }
    catch {
        return [];
    }
}
/** As it reads on another machine too: from the home folder where it lies in that, else from `folder`. */
function portablePath(path, folder) {
    return isInside(homedir(), path) ? `~/${pathFrom(homedir(), path)}` : pathFrom(folder, path);
}
/** True also for the folder itself. Both are normalised, and both absolute or both relative. `.` holds all. */
function isInside(folder, path) {
    if (path === folder || folder === '.')
        return true;
    const isSeparator = (character) => character === '/' || character === external_node_path_namespaceObject.sep;
    return path.startsWith(folder) && (isSeparator(path[folder.length]) || isSeparator(folder.at(-1)));
}
/** Where a path in a case may lie: from the case's folder, then from each folder above it up to the project. */
function placesOf(path, caseFolder, project) {
    const folders = [caseFolder];
    for (let folder = caseFolder; folder !== project && folder !== dirname(folder);) {
        folder = dirname(folder);
        folders.push(folder);
        if (!isInside(project, folder))
            break;
    }
    return [...folders, project].map((folder) => resolve(folder, path.replaceAll('\\', '/')));
}

;// CONCATENATED MODULE: ./build/src/timeline/repository-copy.js
// The plugin holds this file, so it must stay free of packages.
/** The name of a workspace whose project is a subfolder. The files above that project are the user's too. */
const REPOSITORY_COPY = 'repository-copy';
/** The folder of that name above the root, if there is one. */
function repositoryAround(root) {
    const start = root.indexOf(`/${REPOSITORY_COPY}/`);
    return start < 0 ? undefined : root.slice(0, start + REPOSITORY_COPY.length + 1);
}

;// CONCATENATED MODULE: ./build/src/opencode/project/instructions.js
// The plugin holds this file, so it must stay free of packages.

/** OpenCode reads these anew for every model call. The other files of its configuration it reads once for a directory. */
const INSTRUCTION_FILES = ['AGENTS.md', 'CLAUDE.md', 'CONTEXT.md'];
/** With a file, OpenCode shows those of the subfolders that it lies in. Paths are from the workspace's root. */
function instructionsAbove(path) {
    const folder = (0,external_node_path_namespaceObject.dirname)(path);
    if (folder === '.')
        return [];
    return [...instructionsAbove(folder), ...INSTRUCTION_FILES.map((name) => (0,external_node_path_namespaceObject.join)(folder, name))];
}

;// CONCATENATED MODULE: ./build/src/opencode/v1/mentioned-file.js
// OpenCode reads a mentioned file in the server's process, with no permission check, and a read that fails is
// an error of the session. So it is only given what `mentionedFile` allows.





// How OpenCode's `read` tells the kinds apart.
const SAMPLE_BYTES = 4096;
const IMAGE_START = /^(?:\x89PNG|\xff\xd8\xff|GIF8|RIFF.{4}WEBP)/s;
const IMAGE_NAME = /\.(?:png|jpe?g|gif|webp)$/i;
const BINARY_NAME = /\.(?:zip|tar|gz|exe|dll|so|class|[jw]ar|7z|docx?|xlsx?|pptx?|od[tsp]|bin|dat|obj|[oa]|lib|wasm|py[co])$/i;
const OPENCODE_MENTION = /(?<![\w`])@(\.?[^\s`,.]*(?:\.[^\s`,.]+)*)/g;
/** Undefined for what is missing, binary, unreadable or outside the workspace. */
function mentionedFile(name, workspace) {
    try {
        const start = (0,external_node_fs_namespaceObject.realpathSync)(workspace);
        const root = repositoryAround(start) ?? start;
        const real = (0,external_node_fs_namespaceObject.realpathSync)((0,external_node_path_namespaceObject.resolve)(workspace, name));
        if (name.startsWith('~/') || !isInside(root, real) || bringsOutsideRules(real, root))
            return undefined;
        const kind = kindOf(real);
        return kind && { path: (0,external_node_path_namespaceObject.join)(workspace, (0,external_node_path_namespaceObject.relative)(start, real)), kind };
    }
    catch {
        return undefined;
    }
}
/** For a text that OpenCode resolves itself: puts backticks round each mention that it must not read. */
function withSafeMentions(text, worktree, workspace) {
    const safe = text.replace(OPENCODE_MENTION, (mention, name) => {
        const path = (0,external_node_path_namespaceObject.resolve)(worktree, name);
        const isHarmful = name.startsWith('~/') || (statOf(path) && !mentionedFile(path, workspace));
        return name && isHarmful ? `\`${mention}\`` : mention;
    });
    // A mention can hold another, which shows only now.
    return safe === text ? text : withSafeMentions(safe, worktree, workspace);
}
function bringsOutsideRules(path, root) {
    const files = instructionsAbove((0,external_node_path_namespaceObject.relative)(root, path)).map((file) => (0,external_node_path_namespaceObject.join)(root, file));
    return files.filter(statOf).some((file) => !isInside(root, (0,external_node_fs_namespaceObject.realpathSync)(file)));
}
function kindOf(path) {
    const stats = statOf(path);
    if (stats?.isDirectory())
        return (0,external_node_fs_namespaceObject.readdirSync)(path) && 'folder';
    if (!stats?.isFile())
        return undefined;
    const sample = startOf(path);
    const start = sample.toString('latin1', 0, 12);
    if (IMAGE_START.test(start) || IMAGE_NAME.test(path))
        return 'image';
    if (start.startsWith('%PDF-'))
        return 'pdf';
    const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 32));
    const isBinary = BINARY_NAME.test(path) || controls.includes(0) || controls.length > sample.length * 0.3;
    return isBinary || /\.pdf$/i.test(path) ? undefined : 'text';
}
function startOf(path) {
    const buffer = Buffer.alloc(SAMPLE_BYTES);
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'r');
    try {
        return buffer.subarray(0, (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer));
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}

;// CONCATENATED MODULE: ./build/src/opencode/v1/plugin.js
// Runs inside OpenCode, once for each directory. It decides nothing: the harness does, through the bridge.




const MAX_OUTPUT = 200_000;
const serials = new WeakMap();
/** The very object that the tool will get, whatever a hook puts in its place. */
const argumentsOf = new WeakMap();
function post(message) {
    return new Promise((resolve, reject) => {
        const outgoing = (0,external_node_http_namespaceObject.request)(`${process.env.OPENCODE_EVAL_BRIDGE}/hook`, { method: 'POST' }, (response) => {
            response.toArray().then((chunks) => {
                const text = Buffer.concat(chunks).toString();
                if (response.statusCode === 200)
                    resolve(JSON.parse(text));
                else
                    reject(new Error(text));
            }, reject);
        });
        outgoing.on('error', reject).end(JSON.stringify(message));
    });
}
/** No agent or command may keep a model of its own, or a run with no key would call it. */
function useScriptedModel(config, { provider, model }) {
    // The project's providers stay in the config, from which a judge gets them.
    config.provider = { ...config.provider, ...provider };
    Object.assign(config, { enabled_providers: Object.keys(provider), model, small_model: model });
    for (const entry of Object.values({ ...config.agent }))
        delete entry.model;
    for (const entry of Object.values({ ...config.command }))
        delete entry.model;
}
/** A file tool reaches the trial's `/tmp` by its real path, so each rule for `/tmp` gets a twin for that. */
function extendTmpRules(config, tmp) {
    for (const { permission } of [config, ...Object.values({ ...config.agent })]) {
        if (typeof permission !== 'object' || typeof permission.external_directory !== 'object')
            continue;
        const rules = Object.entries(permission.external_directory).flatMap(([pattern, action]) => [pattern, pattern.replace(/^\/tmp(?=[/*])/, () => tmp)].map((each) => [each, action]));
        permission.external_directory = Object.fromEntries(rules);
    }
}
async function harness({ directory, worktree, }) {
    const setup = await post({ hook: 'setup', directory });
    const saved = new Set();
    return {
        config(config) {
            Object.assign(config, { shell: setup.shell, snapshot: false, share: 'disabled' });
            const { skills = [], instructions = [] } = setup.additions ?? {};
            if (skills.length > 0)
                config.skills = { ...config.skills, paths: [...(config.skills?.paths ?? []), ...skills] };
            if (instructions.length > 0)
                config.instructions = [...instructions, ...(config.instructions ?? [])];
            extendTmpRules(config, setup.tmp);
            if (setup.neverCompacts)
                Object.assign(config, { compaction: { auto: false } });
            if (setup.providers)
                config.provider = { ...config.provider, ...setup.providers };
            if (setup.scripted)
                useScriptedModel(config, setup.scripted);
        },
        'tool.definition'(_, definition) {
            // OpenCode offers the agent a temporary folder that all trials would share.
            definition.description = definition.description.replaceAll(`${process.env.TMPDIR}/opencode`, setup.tmp);
        },
        'chat.message'({ sessionID }, { message }) {
            return post({ hook: 'prompt', directory, sessionId: sessionID, messageId: message.id });
        },
        async 'chat.params'({ sessionID, agent, model }) {
            // A title is asked for beside the session's own requests.
            if (agent === 'title')
                return;
            await post({
                hook: 'request',
                directory,
                sessionId: sessionID,
                model: `${model.providerID}/${model.id}`,
            });
        },
        // OpenCode itself resolves the mentions in a command and in a task's prompt, wherever they lead.
        'command.execute.before'(_, { parts }) {
            const kept = parts.filter(({ url }) => !url?.startsWith('file:') || mentionedFile((0,external_node_url_namespaceObject.fileURLToPath)(url), directory));
            parts.splice(0, parts.length, ...kept);
        },
        // An MCP tool's output is cut and saved after its last hook.
        async 'experimental.chat.messages.transform'(_, { messages }) {
            const parts = messages.flatMap((message) => message.parts);
            const paths = parts
                .flatMap(({ state }) => state?.metadata?.outputPath ?? [])
                .filter((path) => !saved.has(path));
            for (const path of paths)
                saved.add(path);
            if (paths.length > 0)
                await post({
                    hook: 'saved',
                    directory,
                    sessionId: `${parts[0]?.sessionID}`,
                    paths: paths.map(String),
                });
        },
        'tool.execute.before'(call, { args }) {
            const { tool, sessionID, callID } = call;
            if (tool === 'task' && typeof args?.prompt === 'string')
                args.prompt = withSafeMentions(args.prompt, worktree, directory);
            const serial = (0,external_node_crypto_namespaceObject.randomUUID)();
            serials.set(Object(args), serial);
            argumentsOf.set(call, Object(args));
            return post({ hook: 'before', directory, sessionId: sessionID, callId: callID, serial, tool, args });
        },
        'tool.execute.after'({ sessionID, callID, args }, result = {}) {
            const { exit, answers, sessionId, outputPath } = result.metadata ?? {};
            const output = result.output ?? result.content?.map(({ text }) => text).join('\n') ?? '';
            return post({
                hook: 'after',
                directory,
                sessionId: sessionID,
                callId: callID,
                serial: serials.get(Object(args)),
                output: `${output}`.slice(0, MAX_OUTPUT),
                metadata: { exit, answers, sessionId, outputPath },
            });
        },
    };
}
/** A second plugin, loaded after the project's: a call that gets this far was blocked by none of them. */
harness.last = async ({ directory }) => ({
    // Only here are paths changed, so that the project's guards see what the agent wrote.
    async 'tool.execute.before'(call) {
        const { tool, sessionID: sessionId, callID: callId } = call;
        const args = argumentsOf.get(call) ?? {};
        const serial = serials.get(args);
        const changed = await post({
            hook: 'passed',
            directory,
            sessionId,
            callId,
            serial,
            tool,
            args,
        });
        Object.assign(args, changed);
    },
});

var __webpack_exports__default = __webpack_exports__.A;
export { __webpack_exports__default as default };
