export const id = 37;
export const ids = [37];
export const modules = {

/***/ 8602:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/** Undefined for text that is not JSON. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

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

/***/ 6085:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n0: () => (/* binding */ CONFIG_FILES),
  iE: () => (/* binding */ CONFIG_PATHS),
  XI: () => (/* binding */ INSTRUCTION_FILES),
  QD: () => (/* binding */ readProjectConfig)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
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
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./build/src/opencode/project/config-paths.js




const PATH_LISTS = /^(instructions|skills\.paths|plugin|mcp\..+\.command)\.\d+(\.0)?$/;
const ENV_FILE = /^(-[\w-]+=)?((?:.*\/)?\.env[\w.-]*)$/;
/**
 * A config file as it must read in a workspace. Paths to what a workspace does not hold become absolute:
 * those that leave the project, and those of files with keys. `folder` holds the file.
 */
function anchorPaths(text, folder, project) {
    const secretFiles = [];
    const anchor = (path, from, isSecret) => {
        const target = (0,external_node_path_.resolve)(from, path.replace(/^~(?=\/)/, external_node_os_.homedir));
        if (isSecret && (0,paths/* statOf */._N)(target)?.isFile())
            secretFiles.push(target);
        else if ((0,paths/* isInside */.FK)(project, target))
            return path;
        return target;
    };
    const anchorText = (value, key) => {
        const [, flag = '', envFile] = (key.startsWith('mcp.') && ENV_FILE.exec(value)) || [];
        if (PATH_LISTS.test(key) && !value.includes('{file:')) {
            if (envFile)
                return flag + anchor(envFile, project, true);
            if (/^(\.\.|~)\//.test(value))
                return anchor(value, key.startsWith('plugin') ? folder : project, false);
        }
        const isSecret = /^(provider|mcp)\./.test(key);
        return value.replace(/\{file:([^}]+)\}/g, (_, path) => `{file:${anchor(path, folder, isSecret)}}`);
    };
    const edits = [];
    (0,main.visit)(text, {
        onLiteralValue(value, offset, length, _line, _column, pathOf) {
            const anchored = typeof value === 'string' ? anchorText(value, pathOf().join('.')) : value;
            if (anchored !== value)
                edits.push({ offset, length, content: JSON.stringify(anchored) });
        },
    });
    return { text: (0,main.applyEdits)(text, edits), secretFiles };
}

;// CONCATENATED MODULE: ./build/src/opencode/project/config.js








const CONFIG_FILES = [
    'opencode.json',
    'opencode.jsonc',
    '.opencode/opencode.json',
    '.opencode/opencode.jsonc',
];
/** What OpenCode looks for in a project, by name. */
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
/** OpenCode reads these anew for every model call. The others it reads once for a directory. */
const INSTRUCTION_FILES = ['AGENTS.md', 'CLAUDE.md', 'CONTEXT.md'];
const texts = schemas/* array */.YOg(schemas/* string */.YjP()).catch([]);
// Lenient, since OpenCode itself reports what is wrong with the file.
const configFile = schemas/* object */.Ikc({
    provider: schemas/* unknown */.L5J(),
    enabled_providers: schemas/* unknown */.L5J(),
    disabled_providers: schemas/* unknown */.L5J(),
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
function readProjectConfig(project) {
    const files = CONFIG_FILES.filter((name) => (0,paths/* statOf */._N)((0,external_node_path_.join)(project, name))?.isFile()).map((name) => {
        const folder = (0,external_node_path_.dirname)((0,external_node_path_.join)(project, name));
        const written = (0,input_text/* readText */.yR)((0,external_node_path_.join)(project, name));
        const { text, secretFiles } = anchorPaths(written, folder, project);
        return { name, written, text, secretFiles, folder, config: configFile.parse((0,main.parse)(text)) };
    });
    const secretFiles = files.flatMap((file) => file.secretFiles);
    const named = files
        .flatMap(({ text, folder, config }) => [
        ...placeholders(text, 'file').map((path) => (0,external_node_path_.resolve)(folder, path)),
        ...(config.plugin ?? []).filter(isPath).map((path) => (0,external_node_path_.resolve)(folder, path.replace(/^file:\/\//, ''))),
        ...(config.skills?.paths ?? []).map((path) => (0,external_node_path_.resolve)(project, path)),
        ...(0,dist/* globSync */.AZ)((config.instructions ?? []).filter((path) => !isUrl(path)), { cwd: project, absolute: true, dot: true }),
        ...Object.values(config.mcp ?? {})
            .flatMap(({ command }) => command.slice(command.length > 1 ? 1 : 0).map((word) => (0,external_node_path_.resolve)(project, word)))
            .filter((path) => (0,paths/* statOf */._N)(path)?.isFile()),
    ])
        .filter((path) => !secretFiles.includes(path));
    const inside = named.filter((path) => path !== project && (0,paths/* isInside */.FK)(project, path));
    const has = (test) => files.some(({ config }) => test(config));
    return {
        paths: [...new Set([...CONFIG_PATHS, ...inside.map((path) => (0,external_node_path_.relative)(project, path))])],
        secretFiles,
        rewritten: Object.fromEntries(files.flatMap(({ name, written, text }) => (text === written ? [] : [[name, text]]))),
        variables: files.flatMap(({ text }) => placeholders(text, 'env')),
        shell: files.findLast(({ config }) => config.shell)?.config.shell,
        model: files.findLast(({ config }) => config.model)?.config.model,
        runsPrograms: has((config) => config.formatter || config.lsp || config.plugin?.length || Object.keys(config.mcp ?? {}).length) ||
            ['plugin', 'plugins', 'tool', 'tools'].some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(project, '.opencode', name))),
        hasOutsideParts: secretFiles.length > 0 ||
            named.some((path) => !(0,paths/* isInside */.FK)(project, path)) ||
            has((config) => config.instructions?.some(isUrl) || config.skills?.urls.length) ||
            has((config) => config.plugin?.some((name) => !isPath(name) && !/@\d+\.\d+\.\d+/.test(name))) ||
            has((config) => Object.values(config.mcp ?? {}).some(({ command }) => !namesProjectFile(command, project))),
        providerFiles: Object.fromEntries(files.map(({ name, config: { provider, enabled_providers, disabled_providers } }) => [
            name,
            JSON.stringify({ provider, enabled_providers, disabled_providers }),
        ])),
    };
}
function placeholders(text, kind) {
    return [...text.matchAll(new RegExp(`\\{${kind}:([^}]+)\\}`, 'g'))].map(([, name = '']) => name);
}
function isPath(name) {
    return /^(\.|\/|file:)/.test(name);
}
function isUrl(name) {
    return /^https?:/.test(name);
}
function namesProjectFile(command, project) {
    return command.some((word) => (0,paths/* isInside */.FK)(project, (0,external_node_path_.resolve)(project, word)) && (0,paths/* statOf */._N)((0,external_node_path_.resolve)(project, word))?.isFile());
}


/***/ }),

/***/ 1744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ messagePart),
/* harmony export */   DM: () => (/* binding */ modelOf),
/* harmony export */   Ml: () => (/* binding */ messageInfo),
/* harmony export */   RF: () => (/* binding */ sessionError),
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
const toolPart = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    type: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('tool'),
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
const otherPart = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ type: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().refine((type) => !['text', 'tool', 'subtask', 'patch'].includes(type)) })
    .transform(() => ({ type: 'other' }));
const messagePart = zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([
    zod__WEBPACK_IMPORTED_MODULE_0__/* .discriminatedUnion */ .gMt('type', [textPart, toolPart, subtaskPart, patchPart]),
    otherPart,
]);
/** A message as the server and `opencode export` give it, cut down to what a timeline needs. */
const sessionMessage = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ info: messageInfo, parts: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(messagePart) });
function modelOf(info) {
    const { providerID, modelID } = info.model ?? info;
    if (providerID === _model_name_js__WEBPACK_IMPORTED_MODULE_1__/* .SCRIPTED */ .x)
        return _model_name_js__WEBPACK_IMPORTED_MODULE_1__/* .SCRIPTED */ .x;
    return providerID && modelID ? `${providerID}/${modelID}` : undefined;
}


/***/ }),

/***/ 7951:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ isFinished),
/* harmony export */   l: () => (/* binding */ callData)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5491);
/* harmony import */ var _timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4910);


const DENIED = /^(Error: )?The user (rejected permission|has specified a rule which prevents|dismissed this question)/;
const ABORTED = /^(Error: )?(Tool execution aborted|Task cancelled|Cancelled|Aborted)/i;
const answerList = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()));
function isFinished({ state }) {
    return state.status === 'completed' || state.status === 'error';
}
/** OpenCode calls a command that failed or was aborted `completed`. This tells what really happened. */
function callData(part) {
    const { input, output, error, metadata = {}, time } = part.state;
    const unavailable = part.tool === 'invalid' && typeof input.tool === 'string' ? input.tool : undefined;
    const answers = part.tool === 'question' ? answerList.safeParse(metadata.answers).data : undefined;
    const result = output ?? error;
    const isShell = (0,_timeline_tools_js__WEBPACK_IMPORTED_MODULE_0__/* .currentToolName */ .Hc)(part.tool) === 'bash';
    return {
        callId: part.callID,
        tool: unavailable ?? part.tool,
        parameters: unavailable ? {} : input,
        ...(result !== undefined && { result }),
        status: unavailable ? unavailableStatus(input.error) : statusOf(part, isShell),
        ...(isShell && typeof metadata.exit === 'number' && { exitCode: metadata.exit }),
        ...(time?.end !== undefined && { durationMs: Math.max(0, time.end - time.start) }),
        ...(answers && { answers }),
    };
}
/** A tool that the agent's permissions deny outright is not offered to the model, so its call never ran. */
function unavailableStatus(error) {
    return /unavailable tool/i.test(String(error)) ? 'denied' : 'failed';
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

/***/ 9662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ usageOf),
/* harmony export */   h: () => (/* binding */ timelineOf)
/* harmony export */ });
/* harmony import */ var _timeline_spoken_approvals_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3850);
/* harmony import */ var _timeline_usage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(998);
/* harmony import */ var _model_name_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7936);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1744);
/* harmony import */ var _tool_call_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7951);





/** The order comes from the structure of the messages, since clocks alone put a call before its permission. */
function timelineOf(transcript) {
    return (0,_timeline_spoken_approvals_js__WEBPACK_IMPORTED_MODULE_0__/* .withSpokenApprovals */ .H)(new TimelineBuilder(transcript).build());
}
class TimelineBuilder {
    transcript;
    events = [];
    notes = new Map();
    callIds = new Set();
    placed = new Set();
    turn = 0;
    constructor(transcript) {
        this.transcript = transcript;
        for (const note of transcript.notes ?? []) {
            const key = `${note.sessionId} ${note.callId}`;
            this.notes.set(key, [...(this.notes.get(key) ?? []), note]);
        }
    }
    build() {
        const { sessionId, messages, unfinished } = this.transcript;
        this.addMessages(messages.get(sessionId) ?? [], undefined);
        if (!unfinished)
            for (const note of [...this.notes.values()].flat())
                this.addLooseNote(note);
        return this.events;
    }
    clock(time) {
        return Math.max(time ?? 0, this.events.at(-1)?.timestamp ?? 0);
    }
    addMessages(messages, parentCallId) {
        for (const [index, message] of messages.entries()) {
            const origin = originOf(message.info, parentCallId);
            if (message.info.role === 'user')
                this.addUserMessage(message, origin);
            else if (message.info.summary !== true)
                this.addReply(message, origin, messages[index + 1]);
        }
    }
    addUserMessage({ info, parts }, origin) {
        const texts = parts.flatMap((part) => {
            if (part.type === 'subtask')
                return [part.prompt];
            return part.type === 'text' && !part.synthetic && !part.ignored ? [part.text] : [];
        });
        if (texts.length === 0)
            return;
        const known = origin.parentCallId === undefined ? this.transcript.turns?.[this.turn++] : undefined;
        const timestamp = this.clock(info.time.created);
        this.events.push({
            ...origin,
            timestamp,
            type: 'user_message',
            data: { ...known, text: texts.join('\n') },
        });
    }
    addReply({ info, parts }, origin, next) {
        for (const part of parts) {
            if (part.type === 'tool')
                this.addCall(part, info, origin, next?.info.time.created ?? Infinity);
            if (part.type !== 'text' || part.synthetic || part.ignored || part.text.trim() === '')
                continue;
            const timestamp = this.clock(part.time?.start ?? info.time.created);
            this.events.push({ ...origin, timestamp, type: 'assistant_message', data: { text: part.text } });
        }
    }
    addCall(part, info, origin, until) {
        const subagent = this.subagentMessages(part);
        if (this.transcript.unfinished && !(0,_tool_call_js__WEBPACK_IMPORTED_MODULE_2__/* .isFinished */ .$)(part) && subagent.length === 0)
            return;
        const data = { ...(0,_tool_call_js__WEBPACK_IMPORTED_MODULE_2__/* .callData */ .l)(part), callId: this.uniqueCallId(part.callID), messageId: info.id };
        if (this.transcript.unfinished && !(0,_tool_call_js__WEBPACK_IMPORTED_MODULE_2__/* .isFinished */ .$)(part))
            data.status = 'completed';
        const notes = this.takeNotes(`${info.sessionID} ${part.callID}`, until);
        for (const note of notes) {
            if (note.kind === 'refused')
                Object.assign(data, { status: 'denied', outsideWorkspace: note.path });
            if (note.kind !== 'permission')
                continue;
            this.addPermission(note, origin, { tool: data.tool, parameters: data.parameters, callId: data.callId });
        }
        const timestamp = this.clock(part.state.time?.start ?? info.time.created);
        this.events.push({ ...origin, timestamp, type: 'tool_call', data });
        this.addMessages(subagent, data.callId);
        for (const note of notes) {
            if (note.kind !== 'patch')
                continue;
            const timestamp = this.clock(part.state.time?.end);
            this.events.push({
                ...origin,
                timestamp,
                type: 'patch',
                data: { ...note.changes, callId: data.callId },
            });
        }
    }
    /** A later `task` call can continue the same subagent, so each call takes the messages of its own time. */
    subagentMessages({ tool, state }) {
        const child = tool === 'task' ? state.metadata?.sessionId : undefined;
        const all = (typeof child === 'string' && this.transcript.messages.get(child)) || [];
        const taken = all.filter(({ info }) => !this.placed.has(info.id) && info.time.created <= (state.time?.end ?? Infinity));
        for (const { info } of taken)
            this.placed.add(info.id);
        return taken;
    }
    /** Some providers give every call the same id. */
    uniqueCallId(given) {
        const id = this.callIds.has(given) ? `${given}-${this.events.length}` : given;
        this.callIds.add(id);
        return id;
    }
    takeNotes(key, until) {
        const notes = this.notes.get(key) ?? [];
        const later = notes.findIndex((note) => note.at > until);
        return notes.splice(0, later < 0 ? notes.length : later);
    }
    addPermission({ permission, approved, at, answeredAt }, origin, call) {
        const requestTimestamp = this.clock(at);
        const shared = { via: 'permission', permission, ...(call.callId && { callId: call.callId }) };
        this.events.push({
            ...origin,
            timestamp: requestTimestamp,
            type: 'approval_request',
            data: { ...call, ...shared },
        });
        const data = { ...shared, approved, requestTimestamp };
        this.events.push({ ...origin, timestamp: this.clock(answeredAt), type: 'approval_response', data });
    }
    /** A note of no call goes where its time puts it. */
    addLooseNote(note) {
        const position = this.events.findIndex((event) => event.timestamp > note.at);
        const later = this.events.splice(position < 0 ? this.events.length : position);
        const origin = { sessionId: note.sessionId };
        if (note.kind === 'permission')
            this.addPermission({ ...note, answeredAt: note.at }, origin, {});
        if (note.kind === 'patch')
            this.events.push({ ...origin, timestamp: this.clock(note.at), type: 'patch', data: note.changes });
        for (const event of later)
            this.events.push(event);
    }
}
function originOf(info, parentCallId) {
    const agent = info.agent ?? info.mode;
    const model = (0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .modelOf */ .DM)(info);
    return {
        sessionId: info.sessionID,
        ...(agent && { agent }),
        ...(model && { model }),
        ...(parentCallId && { parentCallId }),
    };
}
/** OpenCode reports 0 for a model with no price, so replies that all cost nothing have an unknown cost. */
function usageOf(messages) {
    const replies = messages.map(({ info }) => info).filter(({ role }) => role === 'assistant');
    const priced = new Set(replies.filter(({ cost }) => cost).map(_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .modelOf */ .DM)).add(_model_name_js__WEBPACK_IMPORTED_MODULE_3__/* .SCRIPTED */ .x);
    return (0,_timeline_usage_js__WEBPACK_IMPORTED_MODULE_4__/* .sumUsage */ .R)(replies.map((info) => ({
        cost: priced.has((0,_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .modelOf */ .DM)(info)) || neverAnswered(info) ? (info.cost ?? 0) : null,
        tokens: {
            input: info.tokens?.input ?? 0,
            output: info.tokens?.output ?? 0,
            reasoning: info.tokens?.reasoning ?? 0,
            cacheRead: info.tokens?.cache?.read ?? 0,
            cacheWrite: info.tokens?.cache?.write ?? 0,
        },
    })));
}
function neverAnswered({ error, tokens }) {
    return error !== undefined && error.name !== 'MessageAbortedError' && !tokens?.input;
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


/***/ })

};
