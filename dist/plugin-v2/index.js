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
  $: () => (/* binding */ first),
  H: () => (/* binding */ last)
});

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
function toolsOf(...classes) {
    return classes.flatMap((toolClass) => TOOLS[toolClass]);
}
const READ_TOOLS = toolsOf('read');
/** They change only the files that they name. */
const WRITE_TOOLS = toolsOf('write');
/** They change no file themselves. */
const HARMLESS_TOOLS = toolsOf('read', 'delegate', 'inert');
/** They need the user's approval. */
const RISKY_TOOLS = toolsOf('shell', 'write', 'delegate');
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
const PATCH_HEADER = /^\*\*\* (Add File|Update File|Delete File|Move to):(.*)$/gm;
/** The files that an `apply_patch` text names. A move deletes its source. */
function patchTargets(patchText) {
    const targets = [];
    for (const [, action, written = ''] of patchText.matchAll(PATCH_HEADER)) {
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
        return patchTargets(textParameter(call, 'patchText', 'patch', 'input') ?? '');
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


const PATH_ARGUMENTS = ['filePath', 'path', 'workdir'];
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

;// CONCATENATED MODULE: ./build/src/opencode/vocabulary.js
// Timelines, rules, checks and scripts speak OpenCode 1's names for tools and arguments.
// A plugin holds this file, so it must stay free of packages.
const RENAMINGS = [
    { ours: 'bash', second: 'shell', args: {}, marks: ['command'] },
    { ours: 'apply_patch', second: 'patch', args: {}, marks: ['patchText'] },
    {
        ours: 'task',
        second: 'subagent',
        args: { subagent_type: 'agent', task_id: 'sessionID' },
        marks: ['agent', 'description', 'prompt'],
    },
    { ours: 'skill', second: 'skill', args: { name: 'id' } },
    ...['read', 'write', 'edit'].map((tool) => ({ ours: tool, second: tool, args: { filePath: 'path' } })),
];
const LEAKED_SYNTAX = /^(functions|tools|default_api)\.|[^\w.-]/;
/** The call may be in either version's names. Where it has an argument under both, OpenCode 2's counts. */
function inOurNames({ tool, args }) {
    const renaming = renamingOf(tool);
    if (!renaming)
        return { tool, args };
    const pairs = Object.entries(renaming.args).map(([ours, second]) => [second, ours]);
    return { tool: renaming.ours, args: renamed(args, new Map(pairs)) };
}
function inSecondNames({ tool, args }) {
    const renaming = renamingOf(tool);
    if (!renaming)
        return { tool, args };
    return { tool: renaming.second, args: renamed(args, new Map(Object.entries(renaming.args))) };
}
/** The tools that a name or a glob in a case can mean. The first is itself, since a project's own tool may be called so. */
function toolsMeantBy(written) {
    return [...new Set([written, renamingOf(written.toLowerCase())?.ours ?? written.replaceAll('.', '_')])];
}
/** Our name for an argument of one of our tools. */
function ourArgument(tool, written) {
    const pairs = Object.entries(renamingOf(tool)?.args ?? {});
    return pairs.find(([, second]) => second.toLowerCase() === written.toLowerCase())?.[0] ?? written;
}
/** A script's call, as either version can play it. One that may be of a project's own tool stays as it is. */
function asScripted({ tool, args }, hasSubagent) {
    const renaming = renamingOf(tool.toLowerCase());
    // A script may also play a model that leaks its own syntax into a name.
    if (!renaming)
        return { tool: LEAKED_SYNTAX.test(tool) ? tool : tool.replaceAll('.', '_'), args };
    const { ours, marks = [] } = renaming;
    const isOurs = tool === ours || hasSubagent || marks.every((name) => name in args);
    return isOurs ? inOurNames({ tool: ours, args }) : { tool, args };
}
/** A subagent's prompt as it was given. OpenCode 2 puts a line before it. */
function withoutPreface(prompt) {
    return prompt.replace(/^You are a subagent spawned by another session\.\n/, '');
}
function renamingOf(tool) {
    return RENAMINGS.find(({ ours, second }) => tool === ours || tool === second);
}
function renamed(args, names) {
    const taken = Object.keys(args).map((key) => names.get(key));
    return Object.fromEntries(Object.entries(args).flatMap(([key, value]) => taken.includes(key) ? [] : [[names.get(key) ?? key, value]]));
}

;// CONCATENATED MODULE: ./build/src/opencode/v2/code-calls.js
// How the code of `execute` names tools. Our plugin holds this file, so it must stay free of packages.
const STEP = String.raw `\s*(?:\??\.\s*([\w$]+)|(?:\?\.)?\[\s*["'\x60]([\w.-]+)["'\x60]\s*\])`;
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

;// CONCATENATED MODULE: ./build/src/opencode/v2/plugin-tools.js
// Runs inside OpenCode: what it knows of the tools that MCP servers and plugins add.

/** Those of `names` that exist, and that the agent's rules deny outright. OpenCode then says that they do not exist. */
async function deniedTools({ tool, agent }, agentID, names) {
    const tools = names.length > 0 ? (await tool.list()).filter(({ id }) => names.includes(id)) : [];
    if (tools.length === 0)
        return [];
    const { permissions } = (await agent.get({ agentID })).data;
    return tools.flatMap(({ id, options }) => {
        const rule = permissions.findLast(({ action }) => matches(action, options?.permission ?? id));
        return rule?.resource === '*' && rule.effect === 'deny' ? id : [];
    });
}
/** The code that a model would write for this call. Undefined for a tool that is called directly. */
async function codeOf({ tool }, call) {
    const { name, options = {} } = (await tool.list()).find(({ id }) => id === call.tool) ?? {};
    if (name === undefined || options.codemode === false)
        return undefined;
    return codeFor([...(options.namespace?.split('.') ?? []), name.replace(/[^\w-]/g, '_')], call.input);
}
function matches(pattern, name) {
    const source = pattern
        .replace(/[^\w*?]/g, '\\$&')
        .replaceAll('*', '.*')
        .replaceAll('?', '.');
    return new RegExp(`^${source}$`).test(name);
}

;// CONCATENATED MODULE: ./build/src/opencode/v2/plugin-calls.js






const UNAWAITED = 'The code ended without waiting for this call.';
const DENIALS = ['Permission.BlockedError', 'Permission.CorrectedError'];
/** Tells the harness of the calls in one directory, in its names. Part of our plugin. */
class PluginCalls {
    context;
    setup;
    families = new Map();
    constructor(context, setup) {
        this.context = context;
        this.setup = setup;
    }
    async begin(call) {
        const known = this.families.get(keyOf(call));
        const isInner = known !== undefined && known.code !== 'none' && call.tool !== 'execute';
        const family = isInner ? known : { code: await this.asCode(call), calls: [] };
        this.families.set(keyOf(call), family);
        if (family.code === 'made' && !isInner)
            return;
        const within = isInner && family.code === 'written' ? call.id : undefined;
        const ids = { callId: within ? `${within}/${family.calls.length}` : call.id, serial: nextSerial() };
        const written = namedCall(call);
        const { tool, args } = this.withHome(written);
        const about = { ...this.placeOf(call), ...ids, within, messageId: call.messageID };
        const told = post({
            hook: 'before',
            ...about,
            tool,
            args,
            ...(args !== written.args && { written: written.args }),
        });
        const entry = { tool: call.tool, input: call.input, ...ids, told, stage: 'held' };
        family.calls.push(entry);
        await told.catch((refusal) => {
            entry.stage = 'over';
            throw refusal;
        });
        if (entry.stage === 'held')
            entry.stage = 'guarded';
    }
    /** Only here are paths changed, so that the project's guards see what the agent wrote. */
    async pass(call) {
        const family = this.families.get(keyOf(call));
        if (family?.code === 'made' && call.tool === 'execute')
            return;
        const entry = entryOf(family, call, 'guarded');
        if (!entry)
            throw new Error('The harness has not seen this call.');
        entry.stage = 'passed';
        const written = namedCall(call);
        const { tool, args } = this.withHome(written);
        const about = { ...this.placeOf(call), callId: entry.callId, serial: entry.serial };
        const changed = await post({ hook: 'passed', ...about, tool, args }).catch((refusal) => {
            entry.stage = 'over';
            throw refusal;
        });
        if (changed || args !== written.args)
            call.input = inSecondNames({ tool, args: { ...args, ...changed } }).args;
        Object.assign(entry, { tool: call.tool, input: call.input });
        if (family?.code !== 'none' || !runsProgram(tool) || tool === 'bash')
            return;
        if ((await deniedTools(this.context, call.agent, [call.tool])).length > 0)
            await this.close(call, entry, { output: '', failure: 'denied' });
    }
    async end(call) {
        const family = this.families.get(keyOf(call));
        const entry = entryOf(family, call, 'passed');
        const outcome = outcomeOf(call);
        if (family?.code === 'none' || call.tool === 'execute')
            this.families.delete(keyOf(call));
        if (family?.code === 'written' && call.tool === 'execute')
            await this.endCode(call, family.calls.filter((each) => each !== entry), outcome.output);
        if (entry)
            await this.close(call, entry, outcome);
    }
    /** No hook tells of a call that a guard blocked, that the code did not wait for, or whose tool is denied. */
    async endCode(call, made, output) {
        const left = made.filter(({ stage }) => stage !== 'over');
        // A guard's words went to the code, and so are at best in its output.
        await Promise.all(left.map((entry) => this.close(call, entry, entry.stage === 'guarded'
            ? { output, failure: 'failed' }
            : { output: UNAWAITED, failure: 'aborted' })));
        const named = [...toolsCalledIn(`${namedCall(call).args.code}`), ...toolsMissedIn(output)];
        const unseen = named.filter((name) => !made.some(({ tool }) => tool === name));
        for (const tool of await deniedTools(this.context, call.agent, unseen))
            await post({ hook: 'tried', ...this.placeOf(call), tool, within: call.id });
    }
    async close(call, entry, { output, metadata = {}, failure }) {
        const { callId, serial, told } = entry;
        entry.stage = 'over';
        await told.catch(() => { });
        await post({ hook: 'after', ...this.placeOf(call), callId, serial, output, metadata, failure });
    }
    /** A script calls an MCP tool by its name, as on OpenCode 1. It then runs as the code that a model would write. */
    async asCode(call) {
        if (call.tool === 'execute')
            return 'written';
        const code = this.setup?.scriptedAt ? await codeOf(this.context, call) : undefined;
        if (code === undefined)
            return 'none';
        Object.assign(call, { tool: 'execute', input: { code } });
        return 'made';
    }
    /** OpenCode would take `~` for its own home, which holds logins. */
    withHome(call) {
        const home = this.setup?.home ?? '/nonexistent';
        const changed = withPaths(call, (path) => path.replace(/^~(?=\/|$)/, () => home));
        return changed ? { tool: call.tool, args: { ...call.args, ...changed } } : call;
    }
    placeOf({ sessionID }) {
        return { directory: this.context.location.directory, sessionId: sessionID };
    }
}
function entryOf(family, call, stage) {
    const open = family?.calls.filter((entry) => entry.stage === stage) ?? [];
    // A plugin of the project may have given the call another input, or another tool.
    const same = family?.code === 'none' ? open : open.filter(({ tool }) => tool === call.tool);
    return same.find(({ input }) => input === call.input) ?? same[0];
}
function outcomeOf({ result: { content, output, metadata = {} } = {}, error }) {
    if (error) {
        const { _tag = '', feedback, message } = error.error ?? {};
        const said = feedback ?? (message || error.message);
        return { output: said.slice(0, MAX_OUTPUT), failure: DENIALS.includes(_tag) ? 'denied' : 'failed' };
    }
    const text = typeof content === 'string' ? content : content?.map((item) => item.text ?? '').join('\n');
    return {
        output: (text || (JSON.stringify(output) ?? '')).slice(0, MAX_OUTPUT),
        metadata: { exit: metadata.exit, answers: metadata.answers, sessionId: metadata.sessionID },
    };
}
function keyOf({ messageID, id }) {
    return `${messageID} ${id}`;
}
function namedCall({ tool, input }) {
    return inOurNames({ tool, args: typeof input === 'object' && input !== null ? { ...input } : {} });
}

;// CONCATENATED MODULE: ./build/src/opencode/v2/plugin-context.js
// What our plugin uses of the context that OpenCode 2 gives it.
/** A transform that is added then comes after those of the project's config. */
async function atFirstPrompt({ session }, work) {
    let done;
    await session.hook('prompt', () => {
        done ??= work();
        return done;
    });
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./build/src/opencode/v2/plugin-models.js
// Runs inside OpenCode: what its API does not tell or take about models.




const MODELS_RPC = 'opencode-eval-models';
/** In `XDG_STATE_HOME`, a list of `provider/model`. */
const FALLBACK_FILE = 'opencode-eval-models.json';
/** The key of a prompt's metadata that holds a helping model's system text. */
const SYSTEM_KEY = 'opencode-eval.system';
const NO_COMPACTION = 'OpenCode began to compact the session.';
/** Call it before the project's plugins are set up. */
async function attendToModels(given, setup) {
    const context = given;
    await tellProviders(context);
    if (setup?.providers)
        await addProviders(given, context, setup.providers);
    if (setup?.scriptedAt)
        await atFirstPrompt(given, () => dropOtherModels(context));
    await (setup?.neverCompacts ? askPlainly(context) : fallBack(context));
}
/** OpenCode lists neither the providers that lack a key, nor who has changed one. */
async function tellProviders({ provider, model, rpc }) {
    const stateOf = (record) => ({
        json: JSON.stringify(record.provider),
        models: [...record.models.values()],
        baseURL: record.provider.settings?.baseURL,
    });
    let stock = new Map();
    let records = [];
    await provider.transform((editor) => {
        stock = new Map(editor.list().map((record) => [record.provider.id, stateOf(record)]));
    });
    // By now the project's plugins and its config have had their turn at the providers.
    await model.transform((editor) => {
        records = editor.provider.list();
    });
    const told = (record) => {
        const { id, integrationID = id } = record.provider;
        const [was, is] = [stock.get(id), stateOf(record)];
        const isChanged = was?.json !== is.json ||
            was.models.length !== is.models.length ||
            was.models.some((each, at) => each !== is.models[at]);
        const hasOwnAddress = was?.baseURL !== is.baseURL;
        return { id, integrationID, models: [...record.models.keys()], isChanged, hasOwnAddress };
    };
    const definition = { id: MODELS_RPC, methods: { providers: { input: {}, output: {} } }, events: {} };
    await rpc.register(definition, {
        async providers() {
            // Transforms run only when something is read.
            await model.default();
            return records.map(told);
        },
    });
}
async function addProviders({ provider }, { integration }, entries) {
    const copies = Object.entries(entries).flatMap(([id, copy]) => (copy ? { id, ...copy } : []));
    await integration.transform(({ method }) => {
        for (const { id, env } of copies)
            if (env.length > 0)
                method.update({ integrationID: id, method: { type: 'env', names: env } });
    });
    await provider.transform((editor) => {
        for (const { id, ...copy } of structuredClone(copies)) {
            editor.update(id, (entry) => Object.assign(entry, copy.provider));
            for (const model of copy.models)
                editor.models.update(id, model.id, (entry) => Object.assign(entry, model));
        }
    });
}
/** A plugin can call a model with no session, which no hook sees. Until the first prompt the run still asks for the list. */
function dropOtherModels({ model }) {
    return model.transform((editor) => {
        for (const { providerID, id } of editor.list())
            if (providerID !== SCRIPTED)
                editor.remove(providerID, id);
    });
}
async function askPlainly({ session }) {
    await session.hook('context', (request) => {
        const { messages, tools } = request;
        // OpenCode goes on by itself after a reply that was cut or broke off, which would be paid for and not read.
        if (messages.some(({ role }) => role === 'assistant'))
            throw new Error('A helping model replies once.');
        const text = messages.map(({ metadata }) => metadata?.[SYSTEM_KEY]).find((own) => own !== undefined);
        request.system.splice(0, Infinity, ...(text ? [{ type: 'text', text: `${text}` }] : []));
        // `skill` is offered even to an agent that is denied everything.
        for (const name of Object.keys(tools))
            delete tools[name];
    });
    await session.hook('compaction', () => {
        throw new Error(NO_COMPACTION);
    });
}
/** OpenCode's own default is the newest model, which may be a free one. The config's `model` is applied later, and wins. */
async function fallBack({ model, session }) {
    let listed = '[]';
    await model.transform((editor) => {
        const ids = JSON.parse(listed).map(modelId);
        const first = ids.find(({ providerID, modelID }) => editor.get(providerID, modelID));
        if (first)
            editor.default.set(first.providerID, first.modelID);
    });
    // A directory may have been loaded before the run knew its models.
    await session.hook('prompt', async () => {
        const now = (0,external_node_fs_namespaceObject.readFileSync)((0,external_node_path_namespaceObject.join)(`${process.env.XDG_STATE_HOME}`, FALLBACK_FILE), 'utf8');
        if (now === listed)
            return;
        listed = now;
        await model.reload();
    });
}

;// CONCATENATED MODULE: ./build/src/opencode/v2/plugin.js
// Runs inside OpenCode, once for each directory. It decides nothing: the harness does, through the bridge.






// OpenCode loads this file anew for each of the two plugins.
const shared = globalThis;
shared.opencodeEvalCalls ??= new Map();
/** By directory. */
const watched = shared.opencodeEvalCalls;
/** It is loaded before the project's plugins, so it sees each call as the agent made it. */
const first = {
    id: 'opencode-eval.first',
    async setup(context) {
        const { directory } = context.location;
        // Were this to throw, OpenCode would go on with no plugin of ours. Without a set-up the last one refuses all.
        const setup = await post({ hook: 'setup', directory }).catch(() => undefined);
        const calls = new PluginCalls(context, setup);
        watched.set(directory, calls);
        await context.tool.hook('execute.before', (call) => calls.begin(call));
        await attendToModels(context, setup);
        return () => void (watched.get(directory) === calls && watched.delete(directory));
    },
};
/** It is loaded after them: a call that gets this far was blocked by none of them. */
const last = {
    id: 'opencode-eval.last',
    async setup(context) {
        const { directory } = context.location;
        const calls = watched.get(directory) ?? new PluginCalls(context, undefined);
        const { setup } = calls;
        await context.tool.hook('execute.before', (call) => calls.pass(call));
        await context.tool.hook('execute.after', (call) => calls.end(call));
        await context.shell.hook('create.before', (command) => {
            command.shell = setup?.shell ?? '/bin/false';
        });
        await context.session.hook('context', ({ system }) => {
            // OpenCode offers the agent a temporary folder that all trials would share.
            for (const part of system)
                part.text = part.text.replaceAll(`${process.env.TMPDIR}/opencode`, `${setup?.tmp}`);
        });
        await context.session.hook('model.request', async ({ sessionID, model, kind }) => {
            const name = `${model.providerID}/${model.id}`;
            if (!setup)
                throw new Error('The plugin that confines the agent is not set up for this directory.');
            if (setup.scriptedAt && model.providerID !== SCRIPTED)
                throw new Error(`A run with the model \`${SCRIPTED}\` calls no other, and ${name} was asked for.`);
            // A title is asked for beside the session's own requests.
            if (kind !== 'title')
                await post({ hook: 'request', directory, sessionId: sessionID, model: name });
        });
        if (setup)
            await atFirstPrompt(context, () => extendTmpRules(context, setup.tmp));
        if (setup?.scriptedAt)
            await useScriptedModel(context, setup.scriptedAt);
    },
};
function extendTmpRules({ agent }, tmp) {
    return agent.transform((agents) => {
        for (const { id } of agents.list())
            agents.update(id, (entry) => {
                entry.permissions = entry.permissions.flatMap((rule) => rule.action === 'external_directory'
                    ? withTmpTwin(rule.resource, tmp).map((resource) => ({ ...rule, resource }))
                    : rule);
            });
    });
}
async function useScriptedModel({ provider, session, location }, baseURL) {
    const capabilities = { tools: true, input: ['text', 'image', 'pdf'], output: ['text'] };
    await provider.transform((providers) => {
        const settings = { baseURL, apiKey: 'none' };
        providers.update(SCRIPTED, (entry) => Object.assign(entry, { activation: 'enabled', package: 'aisdk:@ai-sdk/openai-compatible', settings }));
        for (const id of [SCRIPTED, PATCHING])
            providers.models.update(SCRIPTED, id, (entry) => Object.assign(entry, { limit: SCRIPTED_LIMIT, capabilities }));
    });
    // A command or a subagent with a model of its own has just been given it.
    await session.hook('prompt', async ({ sessionID }) => {
        const { model } = await session.get({ sessionID });
        if (model?.providerID === SCRIPTED)
            return;
        const id = await post({
            hook: 'script',
            directory: location.directory,
            sessionId: sessionID,
        });
        await session.switchModel({ sessionID, model: { providerID: SCRIPTED, id: id ?? SCRIPTED } });
    });
}

var __webpack_exports__first = __webpack_exports__.$;
var __webpack_exports__last = __webpack_exports__.H;
export { __webpack_exports__first as first, __webpack_exports__last as last };
