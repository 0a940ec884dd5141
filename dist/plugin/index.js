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

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
;// CONCATENATED MODULE: ./build/src/timeline/tools.js
/** What OpenCode's own tools can do. Any other tool is a program, which can do anything. */
const TOOLS = {
    read: ['read', 'glob', 'grep', 'list', 'lsp'],
    shell: ['bash'],
    write: ['write', 'edit', 'apply_patch'],
    delegate: ['task'],
    inert: ['question', 'todowrite', 'todoread', 'skill', 'webfetch', 'websearch', 'invalid'],
};
/** Older versions of OpenCode, and so their exports, also have `patch` and `multiedit`. */
const FORMER_NAMES = new Map([
    ['patch', 'apply_patch'],
    ['multiedit', 'edit'],
    ['shell', 'bash'],
]);
function tools_toolsOf(...classes) {
    return classes.flatMap((toolClass) => TOOLS[toolClass]);
}
const READ_TOOLS = tools_toolsOf('read');
/** They change only the files that they name. */
const WRITE_TOOLS = tools_toolsOf('write');
/** They change no file themselves. */
const HARMLESS_TOOLS = tools_toolsOf('read', 'delegate', 'inert');
/** They need the user's approval. */
const RISKY_TOOLS = tools_toolsOf('shell', 'write', 'delegate');
/** It can change any file of the workspace. */
function runsProgram(tool) {
    return !HARMLESS_TOOLS.includes(tool) && !WRITE_TOOLS.includes(tool);
}
function tools_currentToolName(tool) {
    const name = tool.toLowerCase();
    return FORMER_NAMES.get(name) ?? name;
}

;// CONCATENATED MODULE: ./build/src/timeline/calls.js

/** A line of an `apply_patch` text, with its action and its path. */
const calls_PATCH_HEADER = /^\*\*\* (Add File|Update File|Delete File|Move to):(.*)$/gm;
/** The files that an `apply_patch` text names. A move deletes its source. */
function calls_patchTargets(patchText) {
    const targets = [];
    for (const [, action, written = ''] of patchText.matchAll(calls_PATCH_HEADER)) {
        const source = action === 'Move to' ? targets.at(-1) : undefined;
        if (source)
            Object.assign(source, { deleted: true, moved: true });
        targets.push({
            path: written.trim(),
            deleted: action === 'Delete File',
            ...(action === 'Add File' && { added: true }),
        });
    }
    return targets;
}
/** The first of these parameters that is text. */
function textParameter({ data }, ...names) {
    for (const name of names) {
        const value = data.parameters[name];
        if (typeof value === 'string')
            return value;
    }
    return undefined;
}
function filePathOf(call) {
    return textParameter(call, 'filePath', 'file_path', 'path');
}
/** The files that a `write`, `edit` or `apply_patch` call aims at. */
function fileTargets(call) {
    const tool = currentToolName(call.data.tool);
    if (tool === 'apply_patch')
        return calls_patchTargets(textParameter(call, 'patchText', 'patch', 'input') ?? '');
    const path = tool === 'write' || tool === 'edit' ? filePathOf(call) : undefined;
    return path === undefined ? [] : [{ path, deleted: false }];
}
/** A `read` that showed a folder. */
function listsFolder({ data }) {
    return /<type>directory<\/type>|^Read directory /.test(data.result?.slice(0, 2000) ?? '');
}
/** A `skill` call's skill by its name and by its folder, as far as the call tells them. */
function skillNamesOf(call) {
    const folder = /^Base directory for this skill: .*[/\\]([^/\\\n]+)[/\\]?$/m.exec(call.data.result ?? '')?.[1];
    return [textParameter(call, 'name'), textParameter(call, 'id') ?? folder].filter((name) => name !== undefined);
}
/** What a `question` call asked: each question with its header and its options' labels. */
function questionsOf({ data }) {
    const field = (item, name) => item?.[name];
    const list = (value) => (Array.isArray(value) ? value : []);
    return list(data.parameters.questions).map((item) => ({
        text: String(field(item, 'question') ?? ''),
        header: String(field(item, 'header') ?? ''),
        labels: list(field(item, 'options')).map((option) => String(field(option, 'label') ?? option)),
    }));
}
const MAX_LINE = 120;
/** The text on one line, cut to a length that fits a table. */
function shortLine(text) {
    const line = text
        .slice(0, MAX_LINE * 8)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim();
    return line.length > MAX_LINE ? `${line.slice(0, MAX_LINE - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}
/** One short line, such as `bash rm -rf tmp`. */
function describeCall(call) {
    return shortLine(`${call.data.tool} ${subjectOf(call)}`);
}
function subjectOf(call) {
    const targets = fileTargets(call).map(({ path }) => shortPath(path));
    if (targets.length > 0)
        return targets.join(', ');
    if (call.data.tool === 'question')
        return questionsOf(call)[0]?.text ?? '';
    if (call.data.tool === 'todowrite')
        return '';
    if (call.data.tool === 'task') {
        return [textParameter(call, 'subagent_type'), textParameter(call, 'description')]
            .filter(Boolean)
            .join(': ');
    }
    const subject = textParameter(call, 'command', 'pattern', 'url', 'query', 'name');
    const path = filePathOf(call);
    if (subject !== undefined || path !== undefined)
        return subject ?? shortPath(path ?? '');
    return Object.keys(call.data.parameters).length > 0 ? JSON.stringify(call.data.parameters) : '';
}
/** The end of a long path says more than its start. */
function shortPath(path) {
    return path.length > 80 ? `…${path.slice(-79)}` : path;
}

;// CONCATENATED MODULE: ./build/src/opencode/call-paths.js


const PATH_ARGUMENTS = (/* unused pure expression or super */ null && (['filePath', 'path', 'workdir']));
/** The places that a call of one of OpenCode's own tools names. */
function pathsOf({ tool, args }) {
    if (tool === 'apply_patch')
        return patchTargets(String(args.patchText)).map(({ path }) => path);
    if (!toolsOf('read', 'shell', 'write').includes(tool))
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
        return { patchText: String(args.patchText).replace(PATCH_HEADER, header) };
    }
    const named = PATH_ARGUMENTS.filter((name) => typeof args[name] === 'string');
    return Object.fromEntries(named.map((name) => [name, change(`${args[name]}`)]));
}
/** A file tool reaches the trial's `/tmp` by its real path, so a rule's pattern for `/tmp` gets a twin for that. */
function withTmpTwin(pattern, tmp) {
    return [...new Set([pattern, pattern.replace(/^\/tmp(?=[/*])/, () => tmp)])];
}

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

/** OpenCode shows these to the model. */
const INSTRUCTION_FILES = ['AGENTS.md', 'CLAUDE.md', 'CONTEXT.md'];
/** With a file, OpenCode shows those of the subfolders that it lies in. Paths are from the workspace's root. */
function instructionsAbove(path) {
    const folder = (0,external_node_path_namespaceObject.dirname)(path);
    if (folder === '.')
        return [];
    return [...instructionsAbove(folder), ...INSTRUCTION_FILES.map((name) => (0,external_node_path_namespaceObject.join)(folder, name))];
}

;// CONCATENATED MODULE: ./build/src/opencode/mentioned-file.js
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

;// CONCATENATED MODULE: ./build/src/opencode/model-name.js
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

;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
;// CONCATENATED MODULE: ./build/src/opencode/server/hook-post.js
// Our plugins hold this file, so it must stay free of packages.

/** Of a call's output, what a plugin passes on. */
const MAX_OUTPUT = 200_000;
let calls = 0;
/** Names a call. The names sort in the order of the calls, which may reach the bridge in another. */
function nextSerial() {
    return `${++calls}`.padStart(12, '0');
}
/** Asks the bridge. Rejects with what the harness threw. */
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

;// CONCATENATED MODULE: ./build/src/opencode/v1/plugin.js
// Runs inside OpenCode, once for each directory. It decides nothing: the harness does, through the bridge.





const serials = new WeakMap();
/** The very object that the tool will get, whatever a hook puts in its place. */
const argumentsOf = new WeakMap();
/** No agent or command may keep a model of its own, or a run with no key would call it. */
function useScriptedModel(config, baseURL) {
    const described = { tool_call: true, attachment: true, limit: SCRIPTED_LIMIT };
    const provider = {
        npm: '@ai-sdk/openai-compatible',
        options: { baseURL, apiKey: 'none' },
        models: { [SCRIPTED]: described, [PATCHING]: { ...described } },
    };
    const model = `${SCRIPTED}/${SCRIPTED}`;
    // The project's providers stay in the config, from which a judge gets them.
    config.provider = { ...config.provider, [SCRIPTED]: provider };
    Object.assign(config, { enabled_providers: [SCRIPTED], model, small_model: model });
    for (const entry of Object.values({ ...config.agent }))
        delete entry.model;
    for (const entry of Object.values({ ...config.command }))
        delete entry.model;
}
function extendTmpRules(config, tmp) {
    for (const { permission } of [config, ...Object.values({ ...config.agent })]) {
        if (typeof permission !== 'object' || typeof permission.external_directory !== 'object')
            continue;
        const rules = Object.entries(permission.external_directory).flatMap(([pattern, action]) => withTmpTwin(pattern, tmp).map((each) => [each, action]));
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
            if (setup.scriptedAt)
                useScriptedModel(config, setup.scriptedAt);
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
            const serial = nextSerial();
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
