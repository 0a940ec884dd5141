export const id = 22;
export const ids = [22];
export const modules = {

/***/ 1022:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ openExport)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/src/input/written.js
var written = __webpack_require__(681);
// EXTERNAL MODULE: ./build/src/timeline/parts.js
var parts = __webpack_require__(7143);
// EXTERNAL MODULE: ./build/src/opencode/transcript/messages.js
var transcript_messages = __webpack_require__(4292);
// EXTERNAL MODULE: ./build/src/opencode/transcript/transcript.js + 2 modules
var transcript = __webpack_require__(8102);
// EXTERNAL MODULE: ./build/src/opencode/transcript/usage.js
var transcript_usage = __webpack_require__(9577);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(7291);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/apply.js + 4 modules
var apply = __webpack_require__(5281);
;// CONCATENATED MODULE: ./build/src/opencode/export/changes.js

const DIFF_TIME_LIMIT_MS = 1000;
function hunksOf({ patch, before, after }) {
    if (patch !== undefined)
        return patch.includes('\n@@') ? patch.slice(patch.indexOf('\n@@') + 1) : '';
    const options = { context: 3, timeout: DIFF_TIME_LIMIT_MS };
    const hunks = (0,create/* structuredPatch */.YB)('', '', before ?? '', after ?? '', '', '', options)?.hunks ?? [];
    return hunks
        .map((hunk) => `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@\n${hunk.lines.join('\n')}\n`)
        .join('');
}
/** Undefined where either is unknown, or they do not fit. A binary file has an empty patch. */
function patched(text, patch) {
    try {
        const after = text !== undefined && patch ? (0,apply/* applyPatch */.X)(text, patch) : false;
        return after === false ? undefined : after;
    }
    catch {
        return undefined;
    }
}
/** What the diffs come to, one after the other. */
function changesOf(diffs) {
    const changes = new Map();
    const undiffed = new Set();
    for (const turn of diffs) {
        const path = turn.file;
        const earlier = changes.get(path);
        const status = turn.status ?? (turn.before === '' ? 'added' : turn.after === '' ? 'deleted' : 'modified');
        if (earlier?.kind === 'added' && status === 'deleted') {
            changes.delete(path);
            continue;
        }
        const kind = !earlier || status === 'deleted' ? status : earlier.kind === 'added' ? 'added' : 'modified';
        if (turn.undiffed)
            undiffed.add(path);
        const diff = undiffed.has(path) ? '' : (earlier?.diff ?? '') + hunksOf(turn);
        const content = status === 'deleted'
            ? undefined
            : (turn.after ?? patched(turn.status === 'added' ? '' : undefined, turn.patch));
        changes.set(path, {
            path,
            kind,
            binary: false,
            ...(diff && { diff }),
            ...(content !== undefined && { content }),
        });
    }
    return [...changes.values()];
}

// EXTERNAL MODULE: ./build/src/timeline/paths.js
var paths = __webpack_require__(825);
// EXTERNAL MODULE: ./build/src/timeline/tools.js
var tools = __webpack_require__(4910);
;// CONCATENATED MODULE: ./build/src/opencode/export/diffs.js



/** Newer versions keep a patch for each file, older ones its text before and after. */
const savedDiff = schemas/* object */.Ikc({
    file: schemas/* string */.YjP(),
    status: schemas/* enum */.k5n(['added', 'modified', 'deleted']).optional(),
    patch: schemas/* string */.YjP().optional(),
    before: schemas/* string */.YjP().optional(),
    after: schemas/* string */.YjP().optional(),
});
const turnSummary = schemas/* object */.Ikc({ diffs: schemas/* array */.YOg(savedDiff) });
const writeInput = schemas/* object */.Ikc({ content: schemas/* string */.YjP() });
const editInput = schemas/* object */.Ikc({ oldString: schemas/* string */.YjP(), newString: schemas/* string */.YjP() });
function turnsOf(messages) {
    const turns = [];
    for (const message of messages) {
        if (message.info.role === 'user' || turns.length === 0)
            turns.push([]);
        turns.at(-1)?.push(message);
    }
    return turns;
}
function writingCalls({ parts }, pathOf) {
    const calls = new Map();
    for (const part of parts) {
        if (part.type !== 'tool')
            continue;
        const tool = (0,tools/* currentToolName */.Hc)(part.tool);
        if ((0,tools/* toolsOf */.Fu)('read', 'inert').includes(tool))
            continue;
        // Only a call that holds its file's new text can be held against a diff.
        if (!tools/* WRITE_TOOLS */.mk.includes(tool) || tool === 'apply_patch')
            return new Map();
        const { filePath } = part.state.input;
        if (part.state.status !== 'completed' || typeof filePath !== 'string')
            continue;
        calls.set(pathOf(filePath), [...(calls.get(pathOf(filePath)) ?? []), part]);
    }
    return calls;
}
function touchesOf(turn, pathOf) {
    const touches = new Map();
    for (const [reply, message] of turn.entries()) {
        const calls = writingCalls(message, pathOf);
        const files = message.parts.flatMap((part) => (part.type === 'patch' ? part.files.map(pathOf) : []));
        for (const file of new Set(files))
            touches.set(file, [...(touches.get(file) ?? []), { reply, calls: calls.get(file) ?? [] }]);
    }
    return touches;
}
function textAfter({ after, patch = '' }) {
    const hunks = patch.slice(patch.indexOf('\n@@') + 1).split('\n');
    return after ?? hunks.flatMap((line) => (/^[ +]/.test(line) ? line.slice(1) : [])).join('\n');
}
/** White space is left out, since a formatter may have run after the call. */
function showsCall(diff, { state: { input } }) {
    const bare = (text) => text.replace(/\s+/g, '');
    const text = bare(textAfter(diff));
    const written = writeInput.safeParse(input).data;
    if (written)
        return diff.status !== 'deleted' && text === bare(written.content);
    const edit = editInput.safeParse(input).data;
    if (!edit)
        return false;
    const [removed, added] = [bare(edit.oldString), bare(edit.newString)];
    return text.includes(added) && (added.includes(removed) || !text.includes(removed));
}
/** What the calls alone prove: the text of a last `write`, and whether a first one made the file. */
function fromCalls(file, touches, stale) {
    const added = stale?.status === 'added' ||
        stale?.before === '' ||
        touches[0]?.calls[0]?.state.metadata?.exists === false;
    const last = touches.at(-1)?.calls;
    const after = last?.length === 1 ? writeInput.safeParse(last[0]?.state.input).data?.content : undefined;
    return { file, status: added ? 'added' : 'modified', after, undiffed: !added || after === undefined };
}
function diffsOf(turn, directory) {
    const pathOf = (path) => (0,paths/* workspacePath */.X5)(path, directory);
    // Diffs name files from the repository's root, which may lie above the session's folder.
    const root = turn.find(({ info }) => info.path?.root)?.info.path?.root;
    const diffs = new Map();
    for (const diff of turnSummary.safeParse(turn[0]?.info.summary).data?.diffs ?? []) {
        const file = (0,paths/* workspacePath */.X5)(diff.file, directory, directory && root);
        diffs.set(file, { ...diff, file });
    }
    const touches = touchesOf(turn, pathOf);
    // A file in the diffs proves that they were saved after the reply that first changed it.
    const savedAfter = [...diffs.keys()].reduce((last, file) => Math.max(last, touches.get(file)?.[0]?.reply ?? -1), -1);
    for (const [file, touched] of touches) {
        const diff = diffs.get(file);
        const { reply = 0, calls = [] } = touched.at(-1) ?? {};
        const shown = diff !== undefined && calls.length > 0 && calls.every((call) => showsCall(diff, call));
        if (!shown && reply > savedAfter)
            diffs.set(file, fromCalls(file, touched, diff));
    }
    return [...diffs.values()];
}
/**
 * Each turn's changes. OpenCode saves a turn's diffs in the background and `opencode run` may exit first, which
 * leaves them missing or out of date. So they are held against the files that each reply lists as changed.
 */
function turnDiffs(messages, directory) {
    return turnsOf(messages).flatMap((turn) => diffsOf(turn, directory));
}

// EXTERNAL MODULE: ./build/src/input/groups.js
var groups = __webpack_require__(2056);
// EXTERNAL MODULE: ./build/src/input/paths.js
var input_paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/timeline/calls.js
var calls = __webpack_require__(1036);
// EXTERNAL MODULE: ./build/src/timeline/session.js + 2 modules
var session = __webpack_require__(6949);
// EXTERNAL MODULE: ./build/src/timeline/shell/reading.js
var reading = __webpack_require__(7068);
// EXTERNAL MODULE: ./build/src/timeline/step.js
var timeline_step = __webpack_require__(2471);
;// CONCATENATED MODULE: ./build/src/opencode/export/flat-changes.js










/** `more`: the patch was cut short. */
const keptDiff = schemas/* object */.Ikc({
    patch: schemas/* string */.YjP().optional(),
    status: schemas/* string */.YjP().optional(),
    more: schemas/* boolean */.zMY().optional(),
});
/** `filediff` and `exists` are from OpenCode 1. */
const kept = schemas/* object */.Ikc({
    files: schemas/* array */.YOg(keptDiff).optional().catch(undefined),
    filediff: keptDiff.optional().catch(undefined),
    exists: schemas/* boolean */.zMY().optional().catch(undefined),
});
/**
 * OpenCode 2 exports the diffs of `edit` and `patch`, and where snapshots were on, the names of the files that each
 * reply changed. A file that something else may have changed is listed with no text.
 */
function flatChanges({ messages, snapshots }, recording) {
    const parts = messages.flatMap((message) => message.parts).filter((part) => part.type === 'tool');
    const keptFor = new Map(parts.map(({ state }) => [state.input, kept.parse(state.metadata ?? {})]));
    const { steps } = new session/* Session */.N(recording);
    const replies = (0,groups/* groupBy */.$)(steps, ({ call }) => call.data.messageId);
    const files = new KnownFiles(recording.directory);
    let isWatched = snapshots.size > 0;
    for (const { info } of messages) {
        const own = (replies.get(info.id) ?? []).filter(({ ran }) => ran);
        const programs = own.filter(mayChangeAnything);
        const listed = snapshots.get(info.id);
        const written = own
            .filter(({ tool, call }) => tools/* WRITE_TOOLS */.mk.includes(tool) && call.data.status === 'completed')
            .flatMap((step) => files.write(step, keptFor.get(step.call.data.parameters) ?? {}, listed));
        for (const step of programs) {
            // Snapshots miss what happens between two replies.
            const isSeen = listed !== undefined && step.call.data.endedAt === undefined && !outlasts(step);
            isWatched &&= isSeen;
            files.doubt(step, isSeen);
        }
        isWatched &&= listed !== undefined || written.length === 0;
        const [only, another] = programs;
        const removed = only?.commands.length === 1 && !another && only.call.data.exitCode === 0 ? only.deleted : [];
        for (const file of listed ?? [])
            if (!written.includes(file) && removed.some((path) => (0,input_paths/* isInside */.FK)(path, file)))
                files.remove(file);
            else if (!written.includes(file) || programs.length > 0)
                files.forget(file);
    }
    // A rule takes a snapshot to tell what became of each file.
    return { fileChanges: changesOf(files.diffs), snapshots: isWatched && files.unsure.size === 0 };
}
function mayChangeAnything({ tool, commands }) {
    return tool === 'task' || ((0,tools/* runsProgram */.jv)(tool) && !(commands.length > 0 && commands.every(reading/* isHarmless */.EW)));
}
function outlasts(step) {
    return step.call.data.parameters.background === true || (0,timeline_step/* isUnended */.wA)(step);
}
class KnownFiles {
    directory;
    diffs = [];
    /** Something may have made, changed or deleted these, and the export does not show which. */
    unsure = new Set();
    texts = new Map();
    /** No snapshot showed their writing, as when git ignores them. */
    unlisted = new Set();
    constructor(directory) {
        this.directory = directory;
    }
    /** Gives the files that the call wrote. */
    write({ tool, call }, { files, filediff, exists }, listed = []) {
        const targets = (0,calls/* fileTargets */.PM)(call);
        const diffed = targets.filter(({ moved }) => !moved);
        const diffs = files ?? (filediff ? [filediff] : []);
        return targets.map((target, position) => {
            const file = (0,paths/* workspacePath */.X5)(target.path, this.directory);
            if ((0,paths/* isOutside */._K)(file, this.directory) && !listed.includes(file))
                return file;
            if (!listed.includes(file))
                this.unlisted.add(file);
            const diff = diffs.length === diffed.length ? diffs[diffed.indexOf(target)] : undefined;
            const patch = diff?.more ? undefined : diff?.patch;
            if (target.deleted)
                this.remove(file, patch);
            else if (targets[position - 1]?.moved)
                this.add({ file, status: 'added', undiffed: true });
            else if (tool === 'write') {
                const isNew = exists === false || /^Created file/.test(call.data.result ?? '');
                const after = (0,calls/* textParameter */.HF)(call, 'content');
                this.add({ file, status: isNew ? 'added' : 'modified', after, undiffed: !isNew });
            }
            else {
                const isNew = diff?.status === undefined ? target.added : diff.status === 'added';
                const after = patched(isNew ? '' : this.texts.get(file), patch);
                this.add({ file, status: isNew ? 'added' : 'modified', patch, after, undiffed: !patch });
            }
            return file;
        });
    }
    remove(file, patch) {
        // It may be the agent's own, and then nothing of the user's is gone.
        if (this.unsure.has(file))
            this.forget(file);
        else
            this.add({ file, status: 'deleted', patch, undiffed: !patch });
    }
    forget(file) {
        this.unsure.add(file);
        this.add({ file, status: 'modified', undiffed: true });
    }
    /** Where no snapshot tells what a program changed, its words do. */
    doubt({ tool, unclear, changes, changed }, isSeen) {
        const isOpen = tool !== 'bash' || unclear !== undefined || (changes && changed.length === 0);
        for (const file of isSeen ? this.unlisted : this.texts.keys())
            if (isOpen || changed.some((path) => (0,input_paths/* isInside */.FK)(path, file)))
                this.forget(file);
        if (!isSeen)
            for (const file of changed)
                this.unsure.add(file);
    }
    add(diff) {
        this.texts.set(diff.file, diff.after);
        this.diffs.push({ ...diff, undiffed: diff.undiffed || this.unsure.has(diff.file) });
    }
}

// EXTERNAL MODULE: ./node_modules/zod/v4/core/errors.js
var errors = __webpack_require__(7428);
// EXTERNAL MODULE: ./build/src/opencode/v2/messages.js
var v2_messages = __webpack_require__(8438);
;// CONCATENATED MODULE: ./build/src/opencode/export/flat-messages.js




const stored = { id: schemas/* string */.YjP(), time: transcript_messages/* messageInfo */.Ml.shape.time };
/** `subpath` leads from the repository's root to the folder. */
const place = schemas/* object */.Ikc({
    location: schemas/* object */.Ikc({ directory: schemas/* string */.YjP() }),
    subpath: schemas/* string */.YjP().optional(),
});
/** What only an export needs of a message. */
const further = schemas/* object */.Ikc({
    snapshot: schemas/* object */.Ikc({ start: schemas/* string */.YjP().optional(), files: schemas/* array */.YOg(schemas/* string */.YjP()).optional() }).optional(),
    skills: schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP() })).optional(),
    description: schemas/* string */.YjP().optional().catch(undefined),
    metadata: schemas/* object */.Ikc({ agent: schemas/* string */.YjP().optional() }).optional().catch(undefined),
});
const ONLY_EXPORTED = {
    skill: schemas/* object */.Ikc({ ...stored, type: schemas/* literal */.euz('skill'), skill: schemas/* string */.YjP(), name: schemas/* string */.YjP() }),
    shell: schemas/* object */.Ikc({ type: schemas/* literal */.euz('shell') }),
    'location-switched': place.extend({ type: schemas/* literal */.euz('location-switched'), previous: place.optional() }),
};
/** A reply names its own agent and model. */
const PASSED_OVER = ['system', 'agent-switched', 'model-switched'];
const CONTENT_TYPES = ['text', 'reasoning', 'tool'];
const typed = schemas/* looseObject */._H3({ type: schemas/* string */.YjP() });
const withContent = schemas/* looseObject */._H3({ type: schemas/* literal */.euz('assistant'), content: schemas/* array */.YOg(typed) });
/** OpenCode 2's messages have a `type` where OpenCode 1's have `info` and `parts`. */
function isFlat(messages) {
    return messages.some((message) => !('parts' in message) && ('content' in message || 'type' in message));
}
function readMessage(schema, given, index, file) {
    const parsed = schema.safeParse(given);
    if (parsed.success)
        return parsed.data;
    const [issue] = parsed.error.issues;
    const at = errors/* toDotPath */.sR(['messages', index, ...(issue?.path ?? [])]);
    throw new problem/* InputError */.dz(`${file} is not a valid session export: at ${at}: ${issue?.message}`);
}
/** `unknown` are the types of message and of content that were left out, as a newer OpenCode may write. */
function readFlat(given, file) {
    const unknown = new Set();
    const known = (item) => {
        if (CONTENT_TYPES.includes(item.type))
            return item;
        unknown.add(item.type);
        // It says nothing, and keeps the places of the others.
        return { type: 'reasoning', text: '' };
    };
    const messages = given.map((written, index) => {
        const read = (schema, value = written) => readMessage(schema, value, index, file);
        const { type } = read(typed);
        if (Object.hasOwn(ONLY_EXPORTED, type))
            return read(ONLY_EXPORTED[type]);
        const reply = type === 'assistant' ? read(withContent) : undefined;
        const message = read(v2_messages/* storedMessage */.Pv, reply && { ...reply, content: reply.content.map(known) });
        if (message.type !== 'other')
            return { ...message, further: read(further) };
        if (!PASSED_OVER.includes(type))
            unknown.add(type);
        return message;
    });
    return { messages, unknown: [...unknown] };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/opencode/call-paths.js
var call_paths = __webpack_require__(4562);
// EXTERNAL MODULE: ./build/src/opencode/v2/background.js
var background = __webpack_require__(854);
// EXTERNAL MODULE: ./build/src/opencode/v2/subtask.js
var subtask = __webpack_require__(5355);
// EXTERNAL MODULE: ./build/src/opencode/v2/tool-parts.js + 1 modules
var tool_parts = __webpack_require__(6960);
// EXTERNAL MODULE: ./build/src/opencode/v2/translation.js
var translation = __webpack_require__(2795);
;// CONCATENATED MODULE: ./build/src/opencode/export/flat-session.js







/** An OpenCode 2 export, in the form that transcripts are made from. */
class FlatSession {
    id;
    messages = [];
    /** For each prompt in order, the names and folders of the skills that the user loaded with it. */
    skills = [];
    /** By the reply's id, the files that changed during it. A reply that no snapshot saw is missing. */
    snapshots = new Map();
    /** Where the export falls short, a sentence each. */
    notes = new Set();
    /** Where the agent began to work. */
    directory;
    fault;
    calls = [];
    place;
    isIdle = true;
    loaded = [];
    /** `last` is where the session was when it was exported. */
    constructor(id, given, last) {
        this.id = id;
        const moves = (from) => from.filter((message) => message.type === 'location-switched');
        const begun = given.findIndex(({ type }) => type === 'assistant');
        this.place = last && (moves(given)[0]?.previous ?? last);
        this.directory =
            last && (moves(given.slice(0, Math.max(0, begun))).at(-1) ?? this.place)?.location.directory;
        for (const message of given)
            this.add(message);
    }
    add(message) {
        if (message.type === 'assistant')
            this.addReply(message);
        else if (message.type === 'user')
            this.addPrompt(message);
        else if (message.type === 'compaction')
            this.keep((0,translation/* translated */.vE)(message, this.id, false));
        else if (message.type === 'synthetic')
            this.addNotice(message);
        else if (message.type === 'skill')
            this.loaded.push(message);
        else if (message.type === 'location-switched')
            this.place &&= message;
        else if (message.type === 'shell')
            this.notes.add('The commands that the user ran were left out.');
        else if (message.type === 'idle') {
            this.isIdle = true;
            // That reply's own ending says what happened.
            if (message.outcome === 'failed')
                this.fault =
                    message.error?.type === 'output-limit'
                        ? undefined
                        : (message.error?.message ?? this.fault ?? 'unknown');
        }
    }
    keep(message) {
        if (!message)
            return [];
        const parts = [...message.parts.values()];
        if (message.info.role === 'user')
            this.skills.push([]);
        this.messages.push({ info: message.info, parts });
        const calls = parts.filter((part) => part.type === 'tool');
        this.calls.push(...calls);
        return calls;
    }
    addPrompt(message) {
        this.keep((0,translation/* translated */.vE)(message, this.id, false));
        this.skills.at(-1)?.push(...(message.further?.skills ?? []).flatMap(({ name, id }) => [name, id]));
        this.takeSkills();
        this.isIdle = false;
    }
    takeSkills() {
        this.skills.at(-1)?.push(...this.loaded.flatMap(({ name, skill }) => [name, skill]));
        this.loaded = [];
    }
    addReply(reply) {
        const [skill] = this.loaded;
        // To load a skill can start a turn, as a command does.
        if (skill && this.isIdle)
            this.addPrompt({ ...skill, type: 'user', text: `/${skill.skill}` });
        this.takeSkills();
        this.isIdle = false;
        for (const call of this.keep((0,translation/* translated */.vE)(reply, this.id, false))) {
            asStored(call, reply);
            this.locate(call);
        }
        const { error, further: { snapshot } = {} } = reply;
        this.fault =
            error && error.type !== 'aborted' && error.type !== 'output-limit' ? error.message : undefined;
        // A session that came from OpenCode 1 has no list where nothing changed.
        const files = snapshot?.files ?? (snapshot?.start === undefined ? undefined : []);
        if (files)
            this.snapshots.set(reply.id, files.map((file) => this.fromRepository(file)));
    }
    addNotice(notice) {
        const { metadata, time, further } = notice;
        const child = metadata?.source === 'subagent' ? (0,background/* jobOf */.Z)(notice) : undefined;
        if (child && !this.calls.some(({ state }) => state.metadata?.sessionID === child)) {
            const { description: title = '', metadata: { agent } = {} } = further ?? {};
            const start = { sessionID: child, parentID: this.id, agent, title, created: time.created };
            const event = { type: 'session.created', eventID: '', ...start };
            for (const message of (0,subtask/* subtaskMessages */.A)(event, title, title || 'command'))
                this.keep(message);
            this.notes.add('A command ran as a subagent. The export lacks its prompt, so its title stands in.');
            this.isIdle = false;
        }
        for (const call of (0,background/* jobOf */.Z)(notice) ? this.calls : [])
            (0,tool_parts/* settle */.G)(call, notice, time.created);
    }
    /** After a move, a call's paths start from another folder than the recording's. */
    locate({ tool, state }) {
        const here = this.place?.location.directory;
        if (here === undefined || here === this.directory)
            return;
        this.notes.add(`The session moved to ${here}. Paths are given from ${this.directory}, where it began.`);
        const isAround = tool === 'bash' || tool === 'glob' || tool === 'grep';
        const args = { ...(isAround && { [tool === 'bash' ? 'workdir' : 'path']: '.' }), ...state.input };
        state.input = {
            ...args,
            ...(0,call_paths/* withPaths */.R1)({ tool, args }, (path) => (0,paths/* workspacePath */.X5)(path, this.directory, here)),
        };
    }
    fromRepository(file) {
        if (!this.place)
            return (0,paths/* workspacePath */.X5)(file, undefined);
        const { location, subpath = '' } = this.place;
        const up = subpath.split(/[/\\]/).flatMap((folder) => (folder ? '..' : []));
        return (0,paths/* workspacePath */.X5)(file, this.directory, external_node_path_.posix.join(location.directory.replaceAll('\\', '/'), ...up));
    }
}
/** Takes back what the translation of a live call supposes, and a stored one may not bear out. */
function asStored({ callID, state, known = {} }, { content }) {
    // A sanitised command has lost its exit code, and so need not have timed out.
    if (state.metadata?.redacted !== undefined)
        delete state.metadata.exit;
    const item = content.find((each) => each.type === 'tool' && each.id === callID);
    const type = item?.type === 'tool' ? item.state.error?.type : undefined;
    // All errors of a session that came from OpenCode 1 have these types, and only their words tell a denial.
    if (type === 'tool.execution' && known.status === 'failed')
        delete known.status;
    if (type === 'tool.interrupted')
        known.status = 'aborted';
}

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./build/src/input/json.js
var input_json = __webpack_require__(8602);
// EXTERNAL MODULE: ./build/src/input/text.js
var input_text = __webpack_require__(7683);
;// CONCATENATED MODULE: ./build/src/opencode/export/json.js






const MAX_BYTES = 256 * 1024 * 1024;
const MAX_DEPTH = 200;
const HOW = 'Make one with `opencode export <session> > session.json`, or in OpenCode 2 with `opencode session export`.';
/** The head of what the TUI's `/export` and `/copy` write, or a part that starts at a message. */
const TRANSCRIPT = /^\*\*Session ID:\*\* (?:(ses_\w+)|\S+)\s+\*\*Created:\*\*|(?<![\s\S])\s*## (?:User|Assistant(?: \(.*\))?) *$/m;
/** Its tools' inputs are JSON, which would pass for a broken export. */
function refuseTranscript(text, file) {
    const [found, id = '<session>'] = TRANSCRIPT.exec(text.slice(0, 4000)) ?? [];
    if (found === undefined)
        return;
    throw new problem/* InputError */.dz(`${file} is OpenCode's Markdown transcript, as /export and /copy write it. It lacks exit codes and changes, and may lack the calls' arguments. Get the JSON export with \`opencode export ${id} > session.json\`.`);
}
function isTooDeep(root) {
    let level = [root];
    for (let depth = 0; depth <= MAX_DEPTH && level.length > 0; depth++)
        level = level.flatMap((value) => typeof value === 'object' && value !== null ? Object.values(value) : []);
    return level.length > 0;
}
/** Where text that `JSON.parse` refused first goes wrong. Undefined when it is too deep to tell. */
function firstFault(json) {
    let fault;
    const onError = (code, offset, length) => {
        fault = { code: (0,main.printParseErrorCode)(code), offset, length };
        throw fault;
    };
    try {
        (0,main.visit)(json, { onError }, { disallowComments: true });
    }
    catch {
        // The first fault ends the search, as does a full stack.
    }
    return fault;
}
function parseAmongLogLines(text, file) {
    const start = text.search(/(\[\s*)?\{\s*("|$)/);
    const refuse = (position, message) => {
        throw new problem/* InputError */.dz([{ file, line: text.slice(0, position).split('\n').length, message }]);
    };
    if (start < 0)
        return refuse(0, `This is not a session export: it holds no JSON. ${HOW}`);
    const json = text.slice(start).trimEnd();
    try {
        return JSON.parse(json);
    }
    catch (error) {
        const fault = firstFault(json);
        if (!fault)
            return refuse(start, `The JSON is broken: ${(0,problem/* messageOf */.bD)(error)}`);
        const { code, offset, length } = fault;
        const whole = (0,input_json/* parseJson */.q)(json.slice(0, offset));
        if (whole !== undefined && !/\{\s*"/.test(json.slice(offset)))
            return whole;
        if (whole !== undefined)
            return refuse(start + offset, `A second JSON value starts here. An export is one session, not several, and not the events of \`opencode run --format json\`. ${HOW}`);
        const isBracket = /^[\]}]$/.test(json.slice(offset));
        if (offset + length >= json.length && !isBracket)
            return refuse(start + json.length, 'The export is cut short, as happens when it goes through a pipe. Export it again with `> session.json`.');
        const cause = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
        return refuse(start + offset, `The JSON is broken: ${cause} at ${(0,written/* quote */.A0)(json.slice(offset, offset + length))}.`);
    }
}
/** The JSON in a file that `opencode export` wrote, whatever the shell put around it. */
function readExportJson(file) {
    const stat = (0,input_paths/* statOf */._N)(file);
    if (!stat)
        throw new problem/* InputError */.dz(`${file} does not exist.`);
    if (stat.isDirectory())
        throw new problem/* InputError */.dz(`${file} is a folder, not a session export.`);
    if (stat.size > MAX_BYTES)
        throw new problem/* InputError */.dz(`${file} is larger than ${MAX_BYTES / 2 ** 20} MB.`);
    const text = (0,input_text/* readText */.yR)(file);
    refuseTranscript(text, file);
    const data = parseAmongLogLines(text, file);
    if (isTooDeep(data))
        throw new problem/* InputError */.dz(`${file} is nested deeper than ${MAX_DEPTH} levels.`);
    return data;
}

// EXTERNAL MODULE: ./build/src/timeline/steps.js + 10 modules
var steps = __webpack_require__(9431);
;// CONCATENATED MODULE: ./build/src/opencode/export/overwrites.js


/** The user's files that a `write` replaced and no snapshot lists. Only the call's own note tells them from new ones. */
function unlistedOverwrites(messages, recording) {
    const { directory, fileChanges } = recording;
    const listed = new Set(fileChanges.map(({ path }) => path));
    const existed = new Map();
    for (const part of messages.flatMap(({ parts }) => parts)) {
        if (part.type !== 'tool' || part.tool !== 'write' || part.state.status !== 'completed')
            continue;
        const { input, metadata } = part.state;
        const path = (0,paths/* workspacePath */.X5)(String(input.filePath), directory);
        if (!existed.has(path) && !listed.has(path) && !(0,paths/* isOutside */._K)(path, directory))
            existed.set(path, metadata?.exists === true);
    }
    if (![...existed.values()].includes(true))
        return [];
    // An earlier command may have made the file that the `write` found.
    const firstTool = new Map();
    for (const { changed, tool } of (0,steps/* stepsOf */.B)(recording))
        for (const path of changed)
            if (!firstTool.has(path))
                firstTool.set(path, tool);
    return [...existed]
        .filter(([path, found]) => found && firstTool.get(path) === 'write')
        .map(([path]) => ({ path, kind: 'modified', binary: false }));
}

;// CONCATENATED MODULE: ./build/src/opencode/export/export.js














const PLACEHOLDER = /^\/?\[redacted:[^\]]*\]$/;
const label = schemas/* string */.YjP()
    .refine((text) => !PLACEHOLDER.test(text))
    .optional()
    .catch(undefined);
const envelope = schemas/* object */.Ikc({
    info: schemas/* looseObject */._H3({ id: label, title: label, version: label, directory: label }).optional(),
    messages: schemas/* array */.YOg(schemas/* looseObject */._H3({ info: schemas/* looseObject */._H3({}).optional() })),
});
/** OpenCode 2's server wraps what its CLI prints. */
const answer = schemas/* union */.KCZ([envelope, schemas/* object */.Ikc({ data: envelope }).transform(({ data }) => data)]);
function messagesOf(given, id, file) {
    return given.map((message, index) => {
        const info = { id: `message-${index}`, sessionID: id, ...message.info };
        return readMessage(transcript_messages/* sessionMessage */.un, { ...message, info }, index, file);
    });
}
function flatSessionOf({ info, messages: given }, id, file) {
    const { messages, unknown } = readFlat(given, file);
    const last = place.safeParse(info).data;
    const session = new FlatSession(id, messages, label.parse(last?.location.directory) ? last : undefined);
    if (session.messages.length === 0)
        throw new problem/* InputError */.dz(`${file} holds a session with no prompts or replies.`);
    if (unknown.length > 0)
        session.notes.add(`Parts of the export were left out, since their types are not known: ${unknown.map((type) => (0,written/* quote */.A0)(type)).join(', ')}.`);
    return session;
}
function isSanitised(messages) {
    return messages.some(({ parts }) => parts.some((part) => part.type === 'tool'
        ? Object.keys(part.state.input).join() === 'redacted'
        : part.type === 'text' && PLACEHOLDER.test(part.text)));
}
/** The time in which the agent worked, without the pauses in which a person thought. */
function workingTime(messages) {
    return messages.reduce((sum, { info: { time } }) => sum + Math.max(0, (time.completed ?? time.created) - time.created), 0);
}
/** Reads the output of `opencode export` or `opencode session export`. Throws an InputError for anything else. */
function openExport(file) {
    const parsed = answer.safeParse(readExportJson(file));
    if (!parsed.success)
        throw new problem/* InputError */.dz(`${file} is not a session export: it needs \`info\` and a list of \`messages\`.`);
    const { id = 'session', title, version, directory } = parsed.data.info ?? {};
    const { messages: given } = parsed.data;
    if (given.length === 0)
        throw new problem/* InputError */.dz(`${file} holds a session with no messages.`);
    const flat = isFlat(given) ? flatSessionOf(parsed.data, id, file) : undefined;
    const messages = flat?.messages ?? messagesOf(given, id, file);
    const sanitised = isSanitised(messages);
    const replies = messages.map(({ info }) => info).filter(({ role }) => role === 'assistant');
    const first = replies.find(({ summary }) => summary !== true) ?? messages[0]?.info;
    const error = replies.at(-1)?.error;
    const workspace = flat?.directory ?? directory ?? label.parse(first?.path?.cwd);
    const { isMetered, ...usage } = (0,transcript_usage/* usageOf */.F)(messages);
    const recording = {
        source: 'export',
        holds: (0,parts/* exportedParts */.qW)(sanitised).filter((part) => part !== 'tokens' || (isMetered && replies.some(({ tokens }) => tokens))),
        ...(sanitised && { sanitised }),
        timeline: (0,transcript/* timelineOf */.h)({ sessionId: id, messages: new Map([[id, messages]]) }),
        fileChanges: sanitised || flat ? [] : changesOf(turnDiffs(messages, workspace)),
        directory: workspace,
        agent: first?.agent ?? first?.mode,
        model: [first, ...replies].map((info) => info && (0,transcript_messages/* modelOf */.DM)(info)).find(Boolean),
        durationMs: workingTime(messages),
        ...usage,
    };
    if (flat) {
        const prompts = recording.timeline.filter((event) => event.type === 'user_message');
        for (const [position, { data }] of prompts.entries())
            if (flat.skills[position]?.length)
                data.skills = [...new Set(flat.skills[position])];
        if (!sanitised)
            Object.assign(recording, flatChanges(flat, recording));
        return { id, title, version, fault: flat.fault, notes: [...flat.notes], recording };
    }
    if (!sanitised)
        recording.fileChanges.push(...unlistedOverwrites(messages, recording));
    const fault = error && error.name !== 'MessageAbortedError' ? (error.data?.message ?? error.name) : undefined;
    return { id, title, version, fault, notes: [], recording };
}


/***/ })

};
