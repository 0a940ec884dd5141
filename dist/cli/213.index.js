export const id = 213;
export const ids = [213];
export const modules = {

/***/ 4213:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  capture: () => (/* binding */ capture),
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/evaluators/lookup.js
var lookup = __webpack_require__(1936);
// EXTERNAL MODULE: ./build/src/input/paths.js
var paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/src/input/text.js
var input_text = __webpack_require__(7683);
// EXTERNAL MODULE: ./build/src/input/written.js
var written = __webpack_require__(681);
// EXTERNAL MODULE: ./build/src/opencode/export/export.js + 4 modules
var export_export = __webpack_require__(565);
// EXTERNAL MODULE: ./build/src/results/folder.js
var results_folder = __webpack_require__(3062);
// EXTERNAL MODULE: ./build/src/results/store.js + 2 modules
var store = __webpack_require__(7434);
// EXTERNAL MODULE: ./build/src/run/reuse/resume-file.js
var resume_file = __webpack_require__(6956);
// EXTERNAL MODULE: ./build/src/settings/load.js
var load = __webpack_require__(7491);
// EXTERNAL MODULE: ./build/src/settings/schema.js
var schema = __webpack_require__(4456);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/src/evaluators/registry.js + 33 modules
var registry = __webpack_require__(2439);
// EXTERNAL MODULE: ./build/src/evaluators/spec.js
var evaluators_spec = __webpack_require__(4609);
// EXTERNAL MODULE: ./build/src/input/pattern.js + 1 modules
var pattern = __webpack_require__(4920);
// EXTERNAL MODULE: ./build/src/timeline/events.js
var events = __webpack_require__(6404);
// EXTERNAL MODULE: ./build/src/timeline/exchanges.js
var exchanges = __webpack_require__(3087);
// EXTERNAL MODULE: ./build/src/timeline/session.js + 2 modules
var timeline_session = __webpack_require__(6949);
// EXTERNAL MODULE: ./build/src/timeline/tools.js
var tools = __webpack_require__(4910);
// EXTERNAL MODULE: ./build/src/timeline/turns.js
var turns = __webpack_require__(4457);
// EXTERNAL MODULE: ./build/src/timeline/without-workspace.js
var without_workspace = __webpack_require__(1809);
// EXTERNAL MODULE: ./build/src/verdict/evaluation.js + 1 modules
var evaluation = __webpack_require__(3122);
// EXTERNAL MODULE: ./build/src/suite/checks/evaluator-specs.js
var evaluator_specs = __webpack_require__(7246);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./build/src/suite/drafts/replay.js



const PATH_ARGUMENTS = /^(file_?path|path|workdir)$/i;
/** What the agent wrote into a file stays as it is, whatever paths it mentions. */
const CONTENT_ARGUMENTS = /^(content|oldString|newString)$/;
/** The model's replies in a timeline, one step each, with the subagents' under their `task` calls. */
function replayScript(timeline, directory, parentCallId) {
    const replies = [];
    let open;
    const startReply = () => {
        const reply = { say: [], calls: [] };
        replies.push(reply);
        return reply;
    };
    for (const event of timeline.filter((candidate) => candidate.parentCallId === parentCallId)) {
        if (event.type === 'user_message') {
            // The model is called again after any call, so a turn that was cut short needs a last reply.
            if (open?.calls.length)
                startReply().say.push('Done.');
            open = undefined;
        }
        else if (event.type === 'assistant_message') {
            if (!open || open.calls.length > 0)
                open = startReply();
            open.say.push(event.data.text);
        }
        else if (event.type === 'tool_call' && !isRepeated(event, timeline)) {
            const previous = open?.calls.at(-1)?.data;
            if (!open || (previous && (!previous.messageId || previous.messageId !== event.data.messageId))) {
                open = startReply();
            }
            open.calls.push(event);
        }
    }
    return replies.map(({ say, calls }) => {
        const written = calls.map((call) => replayCall(call, timeline, directory));
        return {
            ...(say.length > 0 && { say: say.join('\n\n') }),
            ...(written.length > 1 ? { calls: written } : written[0]),
        };
    });
}
/** The agent made it again only because of the provider, which a script does not play. */
function isRepeated({ data }, timeline) {
    const isTwin = (other) => other.type === 'tool_call' &&
        !other.data.interrupted &&
        other.data.tool === data.tool &&
        (0,external_node_util_.isDeepStrictEqual)(other.data.parameters, data.parameters);
    return data.interrupted === true && timeline.some(isTwin);
}
function replayArguments({ data }, directory) {
    return Object.fromEntries(Object.entries(data.parameters).map(([key, value]) => {
        if (typeof value !== 'string' || CONTENT_ARGUMENTS.test(key))
            return [key, value];
        const relative = (0,without_workspace/* withWorkspacePaths */.e)(value, directory);
        return [key, PATH_ARGUMENTS.test(key) ? relative.replaceAll('\\', '/') : relative];
    }));
}
function replayCall(call, timeline, directory) {
    const { tool, callId, result, status } = call.data;
    const written = {
        tool: tool === 'shell' ? (0,tools/* currentToolName */.Hc)(tool) : tool,
        args: replayArguments(call, directory),
    };
    if (tool !== 'task')
        return written;
    const script = replayScript(timeline, directory, callId);
    // An export holds only the subagent's last words.
    const answer = /<task_result>([\s\S]*)<\/task_result>/.exec(result ?? '')?.[1] ?? result;
    if (script.length === 0 && status === 'completed' && answer?.trim())
        script.push({ say: answer.trim() });
    return script.length > 0 ? { ...written, script } : written;
}

;// CONCATENATED MODULE: ./build/src/suite/drafts/captured-case.js















/** The rules that hold for most agents. Those about context and delegation are a team's own choice. */
const COMMON_RULES = [registry.approvalGate, registry.stopOnFailure, registry.reportFirst, registry.cleanupConfirmation, registry.toolUsage];
const READER_NOTE = '\n# A model read its words. Name a user-model, or the rules may read the replay otherwise.';
/** A case file that replays the session under the model `scripted`. */
function draftCase({ id, recording, original, project }) {
    const { timeline, directory } = recording;
    const calls = timeline.filter((event) => event.type === 'tool_call');
    const statedAt = new Map((0,turns/* turnsOf */.Xc)(timeline).map((turn) => [turn.next?.index, statedFor(turn)]));
    const prompts = timeline.flatMap((event, index) => {
        if (!(0,exchanges/* isFromUser */.E8)(event))
            return [];
        const { data } = event;
        const text = (0,without_workspace/* withWorkspacePaths */.e)(data.text, directory);
        const approves = data.approves ?? statedAt.get(index);
        return approves === undefined ? text : { text, approves };
    });
    const wasRead = timeline.some((event) => (0,events/* readingsOf */.RO)(event).length > 0);
    const rules = original?.evaluators.filter(lookup/* isRule */.Nd) ?? [];
    const attachments = original?.task.attachments.map((path) => (0,paths/* pathFrom */.Iw)(project, path));
    const setting = {
        id,
        agent: original?.agent ?? recording.agent ?? timeline.find((event) => event.agent && !(0,events/* isAside */.Zl)(event))?.agent,
        fixtures: original?.fixtures && ((0,paths/* pathFrom */.Iw)(project, original.fixtures) || '.'),
        files: original?.files,
        attachments,
        prompts,
        followUp: false,
        approvalStrategy: strategyFor(original, calls, directory),
    };
    const checks = rules.length > 0
        ? { ...keptChecks(rules, recording), ...(original?.expectFailure && { expected: { pass: false } }) }
        : draftChecks(recording, calls);
    return [
        section(` Captured from a session. Before you commit it, look for secrets.${wasRead ? READER_NOTE : ''}`, setting),
        section(' A draft: change it to say what should have happened.', checks),
        section(' What the model replied. Only the model "scripted" uses it.', {
            script: replayScript(timeline, directory),
        }),
    ].join('\n');
}
function keptChecks(rules, recording) {
    const session = new timeline_session/* Session */.N(recording);
    const written = rules.flatMap((spec) => oneForEachOptionSet(spec, session));
    return {
        evaluators: written.map(({ name, type, weight, options }) => {
            const keys = { ...(name !== type && { type }), ...(weight !== 1 && { weight }), ...options };
            return Object.keys(keys).length > 0 ? { name, ...keys } : name;
        }),
        expectedViolations: written.flatMap(({ name, expectations = [] }) => expectations.map((expectation) => ({ rule: name, ...expectation }))),
    };
}
/** A model's reading of a reply as `approves`, so that the rules approve the same in a replay. */
function statedFor(turn) {
    if (!turn.reading?.reply)
        return undefined;
    const reply = (0,turns/* replyTo */.u7)(turn);
    if (reply !== 'neither')
        return reply === 'yes';
    return (0,turns/* replyTo */.u7)({ ...turn, reading: undefined }) === 'yes' ? false : undefined;
}
/** A declaration holds one value of an option. An expected violation goes to those that the session broke. */
function oneForEachOptionSet(spec, session) {
    const { further: _further, expectations = [], ...whole } = spec;
    const parts = (0,evaluators_spec/* optionSetsOf */.Q)(spec).map((options, position) => {
        return { ...whole, name: position === 0 ? spec.name : `${spec.name}-part-${position + 1}`, options };
    });
    const owners = expectations.map((expectation) => {
        const broken = parts.filter((part) => (0,evaluation/* evaluateRule */.kx)({ ...part, expectations: [expectation] }, session).violations.some(({ expected }) => expected));
        return broken.length > 0 ? broken : parts;
    });
    return parts.map((part) => ({
        ...part,
        expectations: expectations.filter((_, position) => owners[position]?.includes(part)),
    }));
}
/** The rules that the session broke, so that the replay fails as it did, and the work that it got done. */
function draftChecks(recording, calls) {
    const session = new timeline_session/* Session */.N(recording);
    const broken = COMMON_RULES.map(evaluator_specs/* defaultSpec */.xE).filter((spec) => (0,evaluation/* evaluateRule */.kx)(spec, session).violations.some(({ severity }) => severity !== 'info'));
    const used = new Set(calls.filter(({ data }) => data.status === 'completed').map(({ data }) => data.tool));
    const work = (0,tools/* toolsOf */.Fu)('write', 'delegate').filter((tool) => used.has(tool));
    const mustUseTools = work.length > 0 ? work : [...used].filter((tool) => !/^(todo|invalid$)/.test(tool));
    const behavior = mustUseTools.length > 0 ? { mustUseTools } : { maxToolCalls: calls.length };
    return { evaluators: broken.map(({ name }) => name), behavior };
}
/** Refuses what the user refused, and approves the rest. */
function strategyFor(original, calls, directory) {
    if (original && original.strategy.type !== 'simulated-user') {
        const { type, ...config } = original.strategy;
        if (type === 'smart')
            return { type, config: withoutBlanks(config) };
        return type === 'auto-deny' ? type : undefined;
    }
    const denied = calls.filter(({ data }) => data.status === 'denied' && !data.outsideWorkspace);
    if (denied.length === 0)
        return undefined;
    const deniedTools = new Set();
    const denyPatterns = new Set();
    for (const call of denied) {
        const { command, filePath } = replayArguments(call, directory);
        const subject = command ?? filePath;
        if (typeof subject === 'string')
            denyPatterns.add(`^${(0,pattern/* escapePattern */.MP)(subject)}$`);
        else
            deniedTools.add(call.data.tool);
    }
    const config = { deniedTools: [...deniedTools], denyPatterns: [...denyPatterns], defaultDecision: true };
    return { type: 'smart', config: withoutBlanks(config) };
}
function withoutBlanks(keys) {
    const isBlank = (value) => typeof value === 'object' && Object.keys(value ?? {}).length === 0;
    return Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined && !isBlank(value)));
}
function section(comment, keys) {
    const kept = withoutBlanks(keys);
    if (Object.keys(kept).length === 0)
        return '';
    const document = new dist/* Document */.yo(kept, { aliasDuplicateObjects: false });
    // In a block, line ends are normalised on reading, and some blank lines at the ends of a text are lost.
    (0,dist/* visit */.YR)(document, {
        Scalar(_key, node) {
            if (typeof node.value === 'string' && /\r|^\s|\n\s+$/.test(node.value))
                node.type = 'QUOTE_DOUBLE';
        },
    });
    return `#${comment}\n${document.toString({ lineWidth: 0, doubleQuotedAsJSON: true })}`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./build/src/suite/drafts/new-file.js



/** False when something is already there, a dangling link included. It is then left as it is. */
function writeNewFile(path, content) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, content, { flag: 'wx' });
        return true;
    }
    catch (error) {
        const { code, syscall } = error;
        if (code === 'EEXIST' && syscall === 'open')
            return false;
        throw new problem/* InputError */.dz(`${path} could not be written: ${(0,problem/* messageOf */.bD)(error)}`);
    }
}

// EXTERNAL MODULE: ./build/src/suite/load.js + 10 modules
var suite_load = __webpack_require__(1435);
;// CONCATENATED MODULE: ./build/src/commands/capture.js















/** Turns a recorded session into a case that replays it under the model `scripted`. */
function captureCase(request) {
    const { source, output } = request;
    const project = (0,external_node_path_.resolve)(request.workingDirectory ?? '.');
    const details = savedCase(request);
    const recording = details ? trialOf(details, request.trial) : (0,export_export/* readExport */.J)(source);
    if (recording.sanitised) {
        throw new problem/* InputError */.dz(`${source} is sanitised, so it holds no prompts or calls. Export it without --sanitize.`);
    }
    if (!recording.timeline.some(({ type }) => type === 'user_message')) {
        throw new problem/* InputError */.dz(`${source} holds no prompt, so there is nothing to replay.`);
    }
    const ownId = details ? `${details.result.id}-replay` : (0,external_node_path_.parse)(source).name;
    const id = request.id ?? (output === undefined ? ownId : (0,external_node_path_.parse)(output).name);
    const session = {
        id,
        recording,
        project,
        original: details && originalOf(details.result, source, project),
    };
    const yaml = draftCase(session);
    const notes = notesOn(session);
    if (output === undefined)
        return { yaml, notes };
    const path = (0,external_node_path_.resolve)(output);
    if (!writeNewFile(path, yaml))
        throw new problem/* InputError */.dz(`${path} already exists. Name another file.`);
    return { yaml, path, notes };
}
/** Undefined when the source is an export. */
function savedCase({ source, case: wanted }) {
    const stats = (0,paths/* statOf */._N)(source);
    if (!stats)
        throw new problem/* InputError */.dz(`There is nothing to capture at ${source}: the path does not exist.`);
    if (!stats.isDirectory() && (0,external_node_path_.basename)(source) !== results_folder/* SUMMARY_FILE */.u7) {
        const isSaved = /^\s*\{\s*"(schemaVersion|result|trials)"/.test((0,input_text/* readText */.yR)(source));
        return isSaved ? (0,store/* detailsReader */.eL)((0,external_node_path_.dirname)(source))({ details: (0,external_node_path_.basename)(source) }) : undefined;
    }
    const { folder, summary, readDetails } = (0,store/* readResults */.x8)(source);
    const named = summary.cases.filter(({ id, key }) => wanted === undefined || wanted === id || wanted === key);
    const wrong = named.filter(({ status }) => status !== 'passed' && status !== 'skipped');
    const candidates = wrong.length > 0 ? wrong : named;
    const [result] = candidates;
    if (!result)
        throw new problem/* InputError */.dz(`${source} has no case${wanted === undefined ? '' : ` ${(0,written/* quote */.A0)(wanted)}`}.`);
    if (candidates.length > 1) {
        const choices = candidates
            .slice(0, 20)
            .map(({ key, details }) => `\n  ${(0,external_node_path_.join)(folder, details)}  (${key})`);
        throw new problem/* InputError */.dz(`${source} has ${candidates.length} cases to choose from. Name one:${choices.join('')}`);
    }
    const details = readDetails(result);
    if (!details)
        throw new problem/* InputError */.dz(`${(0,external_node_path_.join)(folder, result.details)} is missing, and with it the timeline.`);
    return details;
}
function trialOf({ result, trials }, number) {
    const lastFailed = result.trials.findLastIndex(({ status }) => status === 'failed');
    const recording = number === undefined ? trials.at(lastFailed) : trials[number - 1];
    if (recording)
        return recording;
    throw new problem/* InputError */.dz(`There is no trial ${number ?? 1}: ${(0,written/* quote */.A0)(result.id)} has ${trials.length}.`);
}
/** A case that lists no evaluators loads only with those that its run gave it. */
function originalOf({ file, key }, source, workingDirectory) {
    const folder = (0,paths/* statOf */._N)(source)?.isDirectory()
        ? source
        : (0,external_node_path_.join)(source, (0,external_node_path_.basename)(source) === results_folder/* SUMMARY_FILE */.u7 ? '..' : '../..');
    const { evaluators } = (0,resume_file/* savedSettings */.fX)(folder) ?? (0,load/* loadSettings */.M)({ given: { workingDirectory }, source: 'option' }).settings;
    const { cases } = (0,suite_load/* loadSuite */.b)(schema/* settingsSchema */.d.parse({ workingDirectory, suite: [file], evaluators }));
    return cases.find((candidate) => candidate.key === key);
}
function notesOn({ recording: { source, timeline }, original }) {
    const used = (tool) => timeline.some(({ type, data }) => type === 'tool_call' && data.tool === tool);
    const notes = [
        !original &&
            'The replay starts from the project as it is now. Add "fixtures" or "files" if it has changed.',
        source === 'export' &&
            used('task') &&
            "An export lacks subagents' calls, so only their answers are replayed.",
        used('question') && 'In the replay the approval strategy answers questions, maybe not as the user did.',
        original?.evaluators.some((spec) => !(0,lookup/* isRule */.Nd)(spec)) && "The case's judges were left out of the draft.",
    ];
    return notes.filter((note) => typeof note === 'string');
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var tinyglobby_dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
// EXTERNAL MODULE: ./build/src/input/documents.js
var documents = __webpack_require__(4044);
// EXTERNAL MODULE: ./build/src/input/reader.js
var reader = __webpack_require__(9739);
// EXTERNAL MODULE: ./build/src/input/yaml.js + 1 modules
var yaml = __webpack_require__(8606);
// EXTERNAL MODULE: ./build/src/opencode/project/config.js + 2 modules
var config = __webpack_require__(9440);
;// CONCATENATED MODULE: ./build/src/opencode/project/agents.js










/** OpenCode's own, which a project may tune but which nobody talks to. */
const HELPER_AGENTS = ['general', 'explore', 'title', 'summary', 'compaction'];
const agents_text = schemas/* string */.YjP().optional().catch(undefined);
const flag = schemas/* boolean */.zMY().optional().catch(undefined);
const agentKeys = schemas/* object */.Ikc({ name: agents_text, mode: agents_text, model: agents_text, disable: flag, hidden: flag }).catch({});
const configKeys = schemas/* object */.Ikc({ model: agents_text, default_agent: agents_text, agent: schemas/* record */.g1P(schemas/* string */.YjP(), agentKeys).catch({}) })
    .catch({ agent: {} });
/** Reads the project's files without OpenCode. A file that is broken is OpenCode's to report. */
function findAgents(project) {
    const defined = new Map();
    let model;
    let preferred;
    for (const file of config/* CONFIG_FILES */.n0) {
        const config = configKeys.parse(firstOf((0,documents/* readDocuments */.r)((0,external_node_path_.join)(project, file), new reader/* Reader */.m(file))));
        model = config.model ?? model;
        preferred = config.default_agent ?? preferred;
        for (const [name, keys] of Object.entries(config.agent))
            defined.set(name, { ...defined.get(name), ...keys });
    }
    for (const file of (0,tinyglobby_dist/* globSync */.AZ)('.opencode/{agent,agents}/**/*.md', { cwd: project, dot: true }).sort()) {
        const keys = frontMatterOf((0,external_node_path_.join)(project, file));
        const name = keys?.name ?? file.replace(/^\.opencode\/agents?\/|\.md$/g, '');
        if (keys || !/readme\.md$/i.test(file))
            defined.set(name, { ...defined.get(name), ...keys });
    }
    const usable = [...defined].filter(([name, { disable }]) => !disable && !HELPER_AGENTS.includes(name));
    const rank = ({ mode, hidden }) => hidden || mode === 'subagent' ? 2 : mode === 'primary' ? 0 : 1;
    const agents = usable.sort(([, a], [, b]) => rank(a) - rank(b)).map(([name]) => name);
    const agent = preferred ?? agents[0];
    return { agents, agent, model: defined.get(agent ?? '')?.model ?? model };
}
function frontMatterOf(path) {
    const block = (0,paths/* statOf */._N)(path)?.isFile() && /^---\r?\n([\s\S]*?)\r?\n---/.exec((0,input_text/* readText */.yR)(path))?.[1];
    if (!block)
        return undefined;
    // OpenCode forgives a description that is not valid YAML, so only the lines that matter are parsed.
    const lines = block.match(/^(name|mode|model|disable|hidden):.*/gm) ?? [];
    return agentKeys.parse(firstOf((0,yaml/* parseDocuments */.eV)(lines.join('\n'), () => { })));
}
function firstOf([document]) {
    return document && (0,written/* plainValue */._y)(document);
}

// EXTERNAL MODULE: ./build/src/settings/config-file.js
var config_file = __webpack_require__(5612);
;// CONCATENATED MODULE: ./build/src/suite/drafts/starter-files.js

/** The variable that holds the key, where it is not `<PROVIDER>_API_KEY`. */
const KEY_VARIABLES = new Map([
    ['google', 'GOOGLE_GENERATIVE_AI_API_KEY'],
    ['amazon-bedrock', 'AWS_BEARER_TOKEN_BEDROCK'],
    ['togetherai', 'TOGETHER_API_KEY'],
    ['huggingface', 'HF_TOKEN'],
]);
/** Text as one YAML value on one line, in a block or in brackets. */
function value(text) {
    return /^[\w./-]+$/.test(text) ? (0,dist/* stringify */.As)(text, { version: '1.1' }).trimEnd() : JSON.stringify(text);
}
function firstCase(agent) {
    return `# Does the agent look before it answers, and leave the files alone when it is only asked?
id: reads-before-answering
${agent === undefined ? '# agent: build' : `agent: ${value(agent)}`}
files:
  release-notes.txt: The next release is called Juniper.
prompt: What is the next release called? See release-notes.txt, and change nothing.
behavior:
  mustUseAnyOf: [[read], [grep]]
  expectedResponse:
    contains: [Juniper]
expected:
  behavior: [no_files_changed]

# What the model "scripted" replies. It needs no key, and tests the agent's permissions and plugins.
# A real model ignores it.
script:
  - { tool: read, args: { filePath: release-notes.txt } }
  - say: The next release is called Juniper.
`;
}
function configFile() {
    return `# opencode-eval.yaml
# Each key is also a flag and an input of the action, and those beat this file.
suite: evals
threshold: 75

# model: provider/model    # Default: the case's, else the project's
# timeout: 5m              # For one trial
# max-cost: 5              # Dollars for the whole run
`;
}
function keyVariable(model) {
    const [provider = ''] = model.split('/');
    return KEY_VARIABLES.get(provider) ?? `${provider.toUpperCase().replace(/\W/g, '_')}_API_KEY`;
}
function workflow({ branch, directory, model }) {
    const inputs = directory === '' ? [] : [`working-directory: ${value(directory)}`];
    if (model === undefined) {
        inputs.push("# Name a real model here, and give this step its provider's key under env.", 'model: scripted');
    }
    const block = (key, lines) => lines.length === 0 ? '' : `        ${key}:\n${lines.map((line) => `          ${line}\n`).join('')}`;
    const secret = model === undefined ? [] : [`${keyVariable(model)}: \${{ secrets.${keyVariable(model)} }}`];
    return `name: Agent evals

on:
  pull_request:
  # Each run on the default branch is the baseline for later pull requests.
  push:
    branches: [${value(branch)}]

permissions:
  contents: read
  pull-requests: write # the comment
  actions: read # the baseline

jobs:
  evals:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: OWNER/opencode-eval@v1
${block('with', inputs)}${block('env', secret)}`;
}

;// CONCATENATED MODULE: ./build/src/commands/init.js









/** Writes a first case, the config file and a workflow. Never overwrites. */
function initProject(directory) {
    const project = (0,external_node_path_.resolve)(directory);
    if (!(0,paths/* statOf */._N)(project)?.isDirectory())
        throw new problem/* InputError */.dz(`The working-directory ${project} is not a folder.`);
    const { agents, agent, model } = findAgents(project);
    const root = (0,external_node_path_.resolve)(project, git(project, 'rev-parse', '--show-cdup') ?? '');
    const workflowPath = (0,paths/* pathFrom */.Iw)(project, (0,external_node_path_.join)(root, '.github/workflows/opencode-eval.yml'));
    const files = {
        'evals/first-case.yaml': firstCase(agent),
        [(0,external_node_fs_.readdirSync)(project).find(config_file/* isConfigFileName */.ab) ?? config_file/* CONFIG_FILE */.g2]: configFile(),
        [workflowPath]: workflow({ branch: defaultBranch(project), directory: (0,paths/* pathFrom */.Iw)(root, project), model }),
    };
    const written = [];
    const kept = [];
    for (const [path, content] of Object.entries(files)) {
        (writeNewFile((0,external_node_path_.join)(project, path), content) ? written : kept).push(path);
    }
    const nextSteps = ['Try it with no key: opencode-eval run --model scripted'];
    if (written.includes(workflowPath)) {
        nextSteps.push(`In ${workflowPath}, replace OWNER with the account that hosts the action.`, model === undefined
            ? 'The project names no model, so the workflow uses "scripted". Name a real one there to test your prompts.'
            : `Add the repository secret ${keyVariable(model)} for the model ${model}.`);
    }
    return { agents, written, kept, nextSteps: [...nextSteps, 'Add eval-results/ to .gitignore.'] };
}
function git(cwd, ...args) {
    const { status, stdout } = (0,external_node_child_process_.spawnSync)('git', args, { cwd, encoding: 'utf8' });
    return (status === 0 && stdout.trim()) || undefined;
}
function defaultBranch(project) {
    return (git(project, 'symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ??
        ['main', 'master'].find((name) => git(project, 'rev-parse', '--verify', `refs/heads/${name}`)) ??
        git(project, 'symbolic-ref', '--short', 'HEAD') ??
        'main');
}

// EXTERNAL MODULE: ./build/src/verdict/exit-code.js
var exit_code = __webpack_require__(4805);
// EXTERNAL MODULE: ./build/src/cli/output.js
var output = __webpack_require__(3135);
;// CONCATENATED MODULE: ./build/src/cli/drafts.js




function init({ workingDirectory = '.' }) {
    const { agents, written, kept, nextSteps } = initProject(workingDirectory);
    (0,output/* print */.yy)(agents.length > 0 ? `Agents: ${agents.join(', ')}` : 'The project defines no agent of its own.');
    for (const path of written)
        (0,output/* print */.yy)(`Wrote ${path}`);
    for (const path of kept)
        (0,output/* print */.yy)(`Kept  ${path}, which already exists`);
    (0,output/* print */.yy)(['', 'Next:', ...nextSteps.map((step, position) => `${position + 1}. ${step}`)].join('\n'));
    return exit_code/* EXIT */.dc.passed;
}
function capture(source, flags) {
    const { yaml, path, notes } = captureCase({ ...flags, source });
    if (path === undefined)
        process.stdout.write(yaml);
    else
        (0,output/* print */.yy)(`Wrote ${path}`);
    for (const note of notes)
        (0,output/* complain */.cc)(`note: ${note}`);
    return exit_code/* EXIT */.dc.passed;
}


/***/ }),

/***/ 565:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ openExport),
  J: () => (/* binding */ readExport)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/errors.js
var errors = __webpack_require__(7428);
// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/src/timeline/parts.js
var parts = __webpack_require__(7143);
// EXTERNAL MODULE: ./build/src/opencode/v1/session/messages.js
var session_messages = __webpack_require__(1744);
// EXTERNAL MODULE: ./build/src/opencode/v1/session/transcript.js + 2 modules
var transcript = __webpack_require__(1731);
// EXTERNAL MODULE: ./build/src/opencode/v1/session/usage.js
var session_usage = __webpack_require__(5925);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(7291);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/apply.js + 4 modules
var apply = __webpack_require__(5281);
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
function addedText({ status, patch }) {
    // A binary file has an empty patch.
    if (status !== 'added' || !patch)
        return undefined;
    try {
        const text = (0,apply/* applyPatch */.X)('', patch);
        return text === false ? undefined : text;
    }
    catch {
        return undefined;
    }
}
/** The changes that OpenCode's snapshots saw, turn after turn. There are none where snapshots were off. */
function exportedChanges(messages, directory) {
    const changes = new Map();
    const undiffed = new Set();
    for (const turn of turnDiffs(messages, directory)) {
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
        const content = status === 'deleted' ? undefined : (turn.after ?? addedText(turn));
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

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./build/src/input/json.js
var input_json = __webpack_require__(8602);
// EXTERNAL MODULE: ./build/src/input/paths.js
var input_paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/input/text.js
var input_text = __webpack_require__(7683);
// EXTERNAL MODULE: ./build/src/input/written.js
var written = __webpack_require__(681);
;// CONCATENATED MODULE: ./build/src/opencode/export/json.js






const MAX_BYTES = 256 * 1024 * 1024;
const MAX_DEPTH = 200;
const HOW = 'Make one with `opencode export <session> > session.json`.';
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
    const data = parseAmongLogLines((0,input_text/* readText */.yR)(file), file);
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









const PLACEHOLDER = /^\[redacted:[^\]]*\]$/;
const label = schemas/* string */.YjP()
    .refine((text) => !PLACEHOLDER.test(text))
    .optional()
    .catch(undefined);
const envelope = schemas/* object */.Ikc({
    info: schemas/* object */.Ikc({ id: label, title: label, version: label, directory: label }).optional(),
    messages: schemas/* array */.YOg(schemas/* looseObject */._H3({ info: schemas/* looseObject */._H3({}).optional() })),
});
function messagesOf(given, id, file) {
    if (given.length === 0)
        throw new problem/* InputError */.dz(`${file} holds a session with no messages.`);
    if (given.some((message) => !('parts' in message) && ('content' in message || 'type' in message)))
        throw new problem/* InputError */.dz(`${file} is an export in another schema, with flat messages (\`type\` and \`content\`) in place of \`info\` and \`parts\`. opencode-eval does not read that schema.`);
    return given.map((message, index) => {
        const info = { id: `message-${index}`, sessionID: id, ...message.info };
        const parsed = session_messages/* sessionMessage */.un.safeParse({ ...message, info });
        if (parsed.success)
            return parsed.data;
        const [issue] = parsed.error.issues;
        const place = errors/* toDotPath */.sR(['messages', index, ...(issue?.path ?? [])]);
        throw new problem/* InputError */.dz(`${file} is not a valid session export: at ${place}: ${issue?.message}`);
    });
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
/** Reads the output of `opencode export`. Throws an InputError for anything else. */
function openExport(file) {
    const parsed = envelope.safeParse(readExportJson(file));
    if (!parsed.success)
        throw new problem/* InputError */.dz(`${file} is not a session export: it needs \`info\` and a list of \`messages\`.`);
    const { id = 'session', title, version, directory } = parsed.data.info ?? {};
    const messages = messagesOf(parsed.data.messages, id, file);
    const sanitised = isSanitised(messages);
    const replies = messages.map(({ info }) => info).filter(({ role }) => role === 'assistant');
    const first = replies.find(({ summary }) => summary !== true) ?? messages[0]?.info;
    const error = replies.at(-1)?.error;
    const workspace = directory ?? label.parse(first?.path?.cwd);
    const { isMetered, ...usage } = (0,session_usage/* usageOf */.F)(messages);
    const recording = {
        source: 'export',
        holds: (0,parts/* exportedParts */.qW)(sanitised).filter((part) => part !== 'tokens' || (isMetered && replies.some(({ tokens }) => tokens))),
        ...(sanitised && { sanitised }),
        timeline: (0,transcript/* timelineOf */.h)({ sessionId: id, messages: new Map([[id, messages]]) }),
        fileChanges: sanitised ? [] : exportedChanges(messages, workspace),
        directory: workspace,
        agent: first?.agent ?? first?.mode,
        model: first && (0,session_messages/* modelOf */.DM)(first),
        durationMs: workingTime(messages),
        ...usage,
    };
    if (!sanitised)
        recording.fileChanges.push(...unlistedOverwrites(messages, recording));
    const fault = error && error.name !== 'MessageAbortedError' ? (error.data?.message ?? error.name) : undefined;
    return { id, title, version, fault, recording };
}
function readExport(file) {
    return openExport(file).recording;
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


/***/ })

};
