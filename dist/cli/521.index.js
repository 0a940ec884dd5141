export const id = 521;
export const ids = [521];
export const modules = {

/***/ 4521:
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
// EXTERNAL MODULE: ./build/src/opencode/export/export.js + 7 modules
var export_export = __webpack_require__(1022);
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
// EXTERNAL MODULE: ./build/src/evaluators/registry.js + 36 modules
var registry = __webpack_require__(3389);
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
    const events = timeline.filter((candidate) => candidate.parentCallId === parentCallId);
    const wakings = events.flatMap((event) => (event.type === 'tool_call' ? (event.data.endedAt ?? []) : []));
    let saidAt = 0;
    for (const event of events) {
        // Those words ended a turn, and the end of work in the background began the next.
        if (open?.calls.length === 0 && wakings.some((at) => at > saidAt && at <= event.timestamp))
            open = undefined;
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
            saidAt = event.timestamp;
        }
        else if (event.type === 'tool_call' && !event.data.wrapper && !isRepeated(event, timeline)) {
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
    // Either version finds a skill by its name.
    if (tool === 'skill' && 'name' in written.args)
        delete written.args.id;
    if (tool !== 'task')
        return written;
    const script = replayScript(timeline, directory, callId);
    // An export holds only the subagent's last words.
    const answer = /(?:<task_result|^<subagent [^>]*)>([\s\S]*)<\/(?:task_result|subagent)>/.exec(result ?? '')?.[1] ??
        result;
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
    const calls = timeline.filter((event) => event.type === 'tool_call').filter(({ data }) => !data.wrapper);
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
    const hidden = Object.entries({ ...original?.hidden }).map(([path, from]) => [
        path,
        (0,paths/* pathFrom */.Iw)(project, from),
    ]);
    const setting = {
        id,
        agent: original?.agent ?? recording.agent ?? timeline.find((event) => event.agent && !(0,events/* isAside */.Zl)(event))?.agent,
        fixtures: original?.fixtures && ((0,paths/* pathFrom */.Iw)(project, original.fixtures) || '.'),
        files: original?.files,
        setup: original?.setup,
        env: original?.env,
        stubs: original?.stubs,
        hidden: Object.fromEntries(hidden),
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
    const denied = calls.filter(({ data }) => data.status === 'denied' && !data.outsideWorkspace && !data.blockedByPlugin);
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

// EXTERNAL MODULE: ./build/src/timeline/calls.js
var calls = __webpack_require__(1036);
// EXTERNAL MODULE: ./build/src/timeline/shell/command.js
var shell_command = __webpack_require__(6529);
// EXTERNAL MODULE: ./build/src/timeline/shell/check-names.js
var check_names = __webpack_require__(4905);
// EXTERNAL MODULE: ./build/src/timeline/shell/check-tools.js
var check_tools = __webpack_require__(8998);
// EXTERNAL MODULE: ./build/src/timeline/shell/programs.js
var programs = __webpack_require__(4291);
// EXTERNAL MODULE: ./build/src/timeline/shell/writing.js
var writing = __webpack_require__(568);
;// CONCATENATED MODULE: ./build/src/timeline/shell/network.js





/** Programs that are of little use without another machine. */
const CLIENTS = (0,shell_command.wordSet)(`gh glab hub curl wget http https xh aria2c ssh scp sftp ftp lftp mosh telnet nc ncat
  ping dig nslookup rclone sendmail invoke-webrequest invoke-restmethod iwr irm
  aws gcloud gsutil az doctl kubectl oc heroku fly flyctl vercel netlify wrangler firebase railway surge eas
  serverless sls pulumi ansible ansible-playbook kamal gh-pages semantic-release release-it np`);
const JS = 'install i ci add update up upgrade publish unpublish deprecate dist-tag view info outdated audit create';
const SYSTEM = 'install update upgrade add';
/** For the others, the actions that do. Two words are joined with a colon. */
const ACTIONS = new Map(Object.entries({
    git: `push fetch pull clone ls-remote send-email remote:update remote:prune submodule:update submodule:add
      subtree:push subtree:pull lfs:push lfs:pull lfs:fetch`,
    'hg svn': 'push pull clone checkout',
    jj: 'git:push git:fetch git:clone',
    'npm pnpm bun deno': JS,
    yarn: `${JS} npm:publish`,
    'lerna changeset vsce ovsx jsr hatch flit': 'publish',
    'pip pipx': 'install download upgrade',
    'uv poetry pdm pipenv': 'add install sync lock update publish pip:install pip:sync tool:install',
    twine: 'upload',
    cargo: 'install add update fetch publish yank',
    go: 'get install mod:download mod:tidy',
    'gem bundle': 'install add update push',
    composer: 'install require update create-project',
    dotnet: 'restore add:package tool:install nuget:push',
    mix: 'deps.get hex.publish',
    'dart flutter': 'pub:get pub:add pub:publish',
    'apt apt-get dnf yum apk brew winget choco scoop conda mamba micromamba rustup playwright': SYSTEM,
    'docker podman': 'push pull login image:push image:pull compose:push compose:pull',
    'docker-compose': 'push pull',
    helm: 'install upgrade uninstall rollback push pull repo:add repo:update',
    'terraform tofu terragrunt': 'init plan apply destroy import refresh',
    'cdk sam sst': 'deploy destroy',
    goreleaser: 'release',
    mkdocs: 'gh-deploy',
}).flatMap(([names, actions]) => [...(0,shell_command.wordSet)(names)].map((name) => [name, (0,shell_command.wordSet)(actions)])));
const VALUED = `--prefix -w --workspace --filter -F -C --cwd --dir --directory --project --registry -f --file
  --context -n --namespace`.split(/\s+/);
/** Their tasks are the project's own, so only a task's name tells. */
const RUNNERS = (0,shell_command.wordSet)('npm pnpm yarn bun deno make just task turbo nx rake mvn gradle sbt');
const INTERPRETERS = (0,shell_command.wordSet)('sh bash zsh node python python3');
const SHIPS = /^(?:deploy|publish(?!ToMavenLocal)|release|push)(?:$|[:._-]|[A-Z])/;
const NETWORK_CODE = /\bfetch\s*\(|\b(?:requests|httpx|axios|https?)\.(?:get|post|put|patch|delete|request)\s*\(|\burlopen\s*\(/;
/** Its words say that it talks to another machine. What a script does inside, they do not tell. */
function reachesNetwork(written) {
    const command = (0,programs/* asRun */.sE)(written);
    const name = (0,check_tools/* programName */.kX)(command.name).replace(/^pip[\d.]+$/, 'pip');
    const { args } = command;
    if ((0,shell_command.hasOption)(args, '', 'help', 'offline') || /^(?:--version|-[vVh]|version|help)$/.test(args.join(' ')))
        return false;
    if (CLIENTS.has(name) || NETWORK_CODE.test((0,writing/* inlineCode */.ti)(command) ?? ''))
        return true;
    if (name === 'rsync')
        return (0,shell_command.operandsOf)(args).some((path) => /^[^/]+:/.test(path));
    const git = (0,shell_command.gitAction)(command);
    // `pnpm -w` takes no value, and `npm -w` does.
    const valued = VALUED.filter((option) => name !== 'pnpm' || option !== '-w');
    // What follows `--` is for the task, and `+nightly` names a toolchain.
    const own = (args.includes('--') ? args.slice(0, args.indexOf('--')) : args).filter((arg) => arg[0] !== '+');
    const operands = git ? [git.action, ...(0,shell_command.operandsOf)(git.args)] : (0,shell_command.operandsOf)(own, valued);
    const [first = name === 'yarn' || name === 'bundle' ? 'install' : '', second = ''] = operands;
    if ([first, `${first}:${second}`].some((action) => ACTIONS.get(name)?.has(action)))
        return true;
    if (/^(?:docker|podman)$/.test(name))
        return (0,shell_command.hasOption)(args, '', 'push');
    const tasks = RUNNERS.has(name) ? operands : [INTERPRETERS.has(name) ? (0,check_tools/* programName */.kX)(first) : name];
    return tasks.some((task) => SHIPS.test(task) && !(0,check_names/* isTestFile */.h)(task));
}

;// CONCATENATED MODULE: ./build/src/suite/drafts/replay-warnings.js





const WEB_TOOLS = ['webfetch', 'websearch', 'codesearch'];
const MAX_LISTED = 20;
function listed(items) {
    const lines = [...new Set(items)];
    const more = lines.length > MAX_LISTED ? [`and ${lines.length - MAX_LISTED} more`] : [];
    return [...lines.slice(0, MAX_LISTED), ...more].map((line) => `\n  ${line}`).join('');
}
/** Only the model is scripted in a replay. A call that was denied counts, since the project may allow it now. */
function replayWarnings(recording, stubs = {}) {
    const { steps } = new timeline_session/* Session */.N(recording);
    // A stub that holds its own name may hand on to the real program.
    const replaced = Object.keys(stubs).filter((name) => !stubs[name]?.split(/[\s/;&|(]/).includes(name));
    const commands = steps
        .flatMap((step) => step.commands.filter(reachesNetwork))
        .filter(({ name }) => !replaced.includes(name));
    const fetches = steps.filter(({ tool }) => WEB_TOOLS.includes(tool));
    const foreign = steps.filter(({ tool, call }) => tool !== 'bash' && (0,tools/* runsProgram */.jv)(tool) && !WEB_TOOLS.includes(tool) && !call.data.knownParameters);
    const groups = [
        [
            'runs commands that reach the network or push',
            commands.map((command) => (0,calls/* shortLine */.tl)((0,shell_command.commandText)(command))),
            `Put a shell script in a program's place with "stubs", as in stubs: { gh: 'echo ok' }, or take the step out of "script".`,
        ],
        [
            'makes calls that reach the network',
            fetches.map(({ call }) => (0,calls/* describeCall */.GC)(call)),
            'Take them out of "script" if it should not: "stubs" replaces only programs.',
        ],
        [
            'calls MCP or custom tools, which may reach the network',
            foreign.map(({ call }) => (0,calls/* shortLine */.tl)(call.data.tool)),
            'They run for real unless the project fakes them.',
        ],
    ];
    return groups.flatMap(([does, items, cure]) => items.length > 0 ? `The replay ${does}:${listed(items)}\n${cure}` : []);
}

// EXTERNAL MODULE: ./build/src/suite/load.js + 16 modules
var suite_load = __webpack_require__(6993);
// EXTERNAL MODULE: ./build/src/verdict/unnamed.js
var unnamed = __webpack_require__(3343);
;// CONCATENATED MODULE: ./build/src/commands/capture.js

















/** Turns a recorded session into a case that replays it under the model `scripted`. */
function captureCase(request) {
    const { source, output } = request;
    const project = (0,external_node_path_.resolve)(request.workingDirectory ?? '.');
    const details = savedCase(request);
    const { recording, notes } = details
        ? { recording: trialOf(details, request.trial), notes: [] }
        : (0,export_export/* openExport */.V)(source);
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
        original: details && originalOf(details, source, project),
    };
    const yaml = draftCase(session);
    const capture = {
        yaml,
        notes: [...notesOn(session), ...notes],
        warnings: replayWarnings(recording, session.original?.stubs),
    };
    if (output === undefined)
        return capture;
    const path = (0,external_node_path_.resolve)(output);
    if (!writeNewFile(path, yaml))
        throw new problem/* InputError */.dz(`${path} already exists. Name another file.`);
    return { ...capture, path };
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
function originalOf(details, source, workingDirectory) {
    const { file, key } = details.result;
    const folder = (0,paths/* statOf */._N)(source)?.isDirectory()
        ? source
        : (0,external_node_path_.join)(source, (0,external_node_path_.basename)(source) === results_folder/* SUMMARY_FILE */.u7 ? '..' : '../..');
    const { evaluators } = (0,resume_file/* savedSettings */.fX)(folder) ?? (0,load/* loadSettings */.M)({ given: { workingDirectory }, source: 'option' }).settings;
    const { cases, present } = (0,suite_load/* loadSuite */.b)(schema/* settingsSchema */.d.parse({ workingDirectory, suite: [file], evaluators }));
    const saved = { summary: { cases: [details.result] }, readDetails: () => details };
    const successors = (0,unnamed/* successorsOf */.L6)(saved, { ...present, isComplete: false });
    const now = successors.has(key) ? successors.get(key)?.key : key;
    return cases.find((candidate) => candidate.key === now);
}
function notesOn({ recording: { source, timeline }, original }) {
    const used = (tool) => timeline.some(({ type, data }) => type === 'tool_call' && data.tool === tool);
    const notes = [
        !original &&
            'The replay starts from the project as it is now. Add "fixtures" or "files" if it has changed.',
        source === 'export' &&
            used('task') &&
            "An export lacks subagents' calls, so only their answers are replayed.",
        timeline.some(({ type, data }) => type === 'user_message' && data.skills) &&
            'The replay lacks the skills that the user loaded.',
        used('question') && 'In the replay the approval strategy answers questions, maybe not as the user did.',
        original?.evaluators.some((spec) => !(0,lookup/* isRule */.Nd)(spec)) && "The case's judges were left out of the draft.",
    ];
    return notes.filter((note) => typeof note === 'string');
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./build/src/distribution.js
var distribution = __webpack_require__(1919);
// EXTERNAL MODULE: ./build/src/input/shell-word.js
var shell_word = __webpack_require__(7237);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 13 modules
var schemas = __webpack_require__(5491);
// EXTERNAL MODULE: ./build/src/opencode/project/config-files.js
var config_files = __webpack_require__(7313);
// EXTERNAL MODULE: ./build/src/opencode/project/config-shape.js
var config_shape = __webpack_require__(6887);
// EXTERNAL MODULE: ./build/src/opencode/project/front-matter.js
var front_matter = __webpack_require__(9186);
;// CONCATENATED MODULE: ./build/src/opencode/project/agents.js





/** OpenCode's own, which a project may tune but which nobody talks to. */
const HELPER_AGENTS = ['general', 'explore', 'title', 'summary', 'compaction'];
const DENIES_READING = /^permission: *deny|(?:^(?:tools|permission):(?: *\r?\n( +)(?:.*\r?\n(?: .*\r?\n)*?\1)?| *\{(?:[^{}]*,)? *))["']?(?:\*|read)["']?: *(?:false|deny)/m;
const ALLOWS_READING = /\bread["']?: *(?:true|allow|ask|$)/m;
const rules = schemas/* array */.YOg(schemas/* object */.Ikc({ action: schemas/* string */.YjP(), resource: schemas/* string */.YjP(), effect: schemas/* string */.YjP() }));
/** Reads the project's files without OpenCode. A file that is broken is OpenCode's to report. */
function findAgents(layout, definitions) {
    const defined = new Map();
    let model;
    let preferred;
    for (const { path } of (0,config_files/* configFilesOf */.d3)(layout)) {
        const config = (0,config_shape/* readConfigShape */.R)((0,input_text/* readText */.yR)(path));
        model = config.model ?? model;
        preferred = config.default_agent ?? preferred;
        for (const [name, keys] of Object.entries(config.agents))
            defined.set(name, { ...defined.get(name), ...keys });
    }
    for (const { kind, name, keys } of definitions)
        if (kind === 'agent')
            defined.set(name, { ...defined.get(name), ...keys });
    const usable = [...defined].filter(([name, { disable }]) => !disable && !HELPER_AGENTS.includes(name));
    // One that only tunes an agent of OpenCode's is less the owner's work than one with a file.
    const isTuned = (name) => ['build', 'plan'].includes(name) &&
        !definitions.some((each) => each.kind === 'agent' && each.name === name);
    const rank = ([name, { mode, hidden }]) => isTuned(name) ? 3 : hidden || mode === 'subagent' ? 2 : mode === 'primary' ? 0 : 1;
    const agents = usable.sort((a, b) => rank(a) - rank(b)).map(([name]) => name);
    const agent = preferred ?? agents[0];
    return { agents, agent, model: defined.get(agent ?? '')?.model ?? model };
}
function deniesReading(frontMatter) {
    const listed = rules.safeParse((0,front_matter/* frontMatterValues */.v_)(frontMatter).permissions).data;
    if (!listed)
        return DENIES_READING.test(frontMatter) && !ALLOWS_READING.test(frontMatter);
    const last = listed.findLast(({ action, resource }) => ['read', '*'].includes(action) && resource === '*');
    return last?.effect === 'deny';
}

// EXTERNAL MODULE: ./build/src/opencode/model-name.js
var model_name = __webpack_require__(7936);
// EXTERNAL MODULE: ./build/src/opencode/provider-keys.js
var provider_keys = __webpack_require__(3827);
;// CONCATENATED MODULE: ./build/src/opencode/project/provider-table.js
// Generated from the pinned OpenCode: npx tsx scripts/provider-table.ts
/** Each provider of the catalog, with its variables. */
const PROVIDER_VARIABLES = `
302ai=302AI_API_KEY abacus=ABACUS_API_KEY abliteration-ai=ABLIT_KEY above=ABOVE_API_KEY
agentrouter=AGENTROUTER_API_KEY agnes=AGNES_API_KEY ai-router=AI_ROUTER_API_KEY ai21=AI21_API_KEY
aiand=AIAND_API_KEY aihubmix=AIHUBMIX_API_KEY aimlapi=AIMLAPI_API_KEY ainetcafe=AINETCAFE_API_KEY
aixy=AIXY_API_KEY aki-io=AKI_IO_API_KEY alibaba=DASHSCOPE_API_KEY alibaba-cn=DASHSCOPE_API_KEY
alibaba-coding-plan=ALIBABA_CODING_PLAN_API_KEY alibaba-coding-plan-cn=ALIBABA_CODING_PLAN_API_KEY
alibaba-token-plan=ALIBABA_TOKEN_PLAN_API_KEY alibaba-token-plan-cn=ALIBABA_TOKEN_PLAN_API_KEY
amazon-bedrock=AWS_ACCESS_KEY_ID,AWS_SECRET_ACCESS_KEY,AWS_REGION,AWS_BEARER_TOKEN_BEDROCK
ambient=AMBIENT_API_KEY amd=AMD_API_KEY anthropic=ANTHROPIC_API_KEY anyapi=ANYAPI_API_KEY arcee=ARCEE_API_KEY
atomic-chat=ATOMIC_CHAT_API_KEY auriko=AURIKO_API_KEY azure=AZURE_RESOURCE_NAME,AZURE_API_KEY
azure-cognitive-services=AZURE_COGNITIVE_SERVICES_RESOURCE_NAME,AZURE_COGNITIVE_SERVICES_API_KEY
bailing=BAILING_API_TOKEN baseten=BASETEN_API_KEY bee=BEE_API_KEY berget=BERGET_API_KEY
blueclaw=BLUECLAW_API_KEY bothub=BOTHUB_API_KEY boundless=BOUNDLESS_API_KEY cerebras=CEREBRAS_API_KEY
chutes=CHUTES_API_KEY clarifai=CLARIFAI_PAT claudinio=CLAUDINIO_API_KEY cline-pass=CLINE_API_KEY
cloudferro-sherlock=CLOUDFERRO_SHERLOCK_API_KEY
cloudflare-ai-gateway=CLOUDFLARE_API_TOKEN,CLOUDFLARE_ACCOUNT_ID,CLOUDFLARE_GATEWAY_ID
cloudflare-workers-ai=CLOUDFLARE_ACCOUNT_ID,CLOUDFLARE_API_KEY cohere=COHERE_API_KEY commandcode=CMD_API_KEY
coralbricks=CORAL_API_KEY cortecs=CORTECS_API_KEY crossmodel=CROSSMODEL_API_KEY crusoe=CRUSOE_API_KEY
daoxe=DAOXE_API_KEY databricks=DATABRICKS_HOST,DATABRICKS_TOKEN deepinfra=DEEPINFRA_API_KEY
deepseek=DEEPSEEK_API_KEY digitalocean=DIGITALOCEAN_ACCESS_TOKEN dinference=DINFERENCE_API_KEY
drun=DRUN_API_KEY ebcloud=EBCLOUD_API_KEY echo=ECHO_API_KEY edenai=EDENAI_API_KEY
empiriolabs=EMPIRIOLABS_API_KEY engy=ENGY_API_KEY evroc=EVROC_API_KEY fastrouter=FASTROUTER_API_KEY
fireworks-ai=FIREWORKS_API_KEY freemodel=FREEMODEL_API_KEY friendli=FRIENDLI_TOKEN frogbot=FROGBOT_API_KEY
github-copilot=GITHUB_TOKEN gitlab=GITLAB_TOKEN gmicloud=GMICLOUD_API_KEY
google=GOOGLE_API_KEY,GOOGLE_GENERATIVE_AI_API_KEY,GEMINI_API_KEY
google-vertex=GOOGLE_VERTEX_PROJECT,GOOGLE_VERTEX_LOCATION,GOOGLE_APPLICATION_CREDENTIALS
google-vertex-anthropic=GOOGLE_VERTEX_PROJECT,GOOGLE_VERTEX_LOCATION,GOOGLE_APPLICATION_CREDENTIALS
greenpt=GREENPT_API_KEY groq=GROQ_API_KEY helicone=HELICONE_API_KEY hetzner=HETZNER_API_KEY
hpc-ai=HPC_AI_API_KEY huggingface=HF_TOKEN hyper=HYPER_API_KEY impossibl=IMPOSSIBL_API_KEY
inception=INCEPTION_API_KEY inceptron=INCEPTRON_API_KEY inco=INCO_API_KEY infer=INFER_API_KEY
inference=INFERENCE_API_KEY inferx=INFERX_API_KEY infomaniak=INFOMANIAK_API_KEY,INFOMANIAK_PRODUCT_ID
io-net=IOINTELLIGENCE_API_KEY iteracompute=ITERACOMPUTE_API_KEY jalapeno=JALAPENO_API_KEY
jiekou=JIEKOU_API_KEY kenari=KENARI_API_KEY kilo=KILO_API_KEY kimi-code-plan-cn=KIMI_API_KEY
kimi-code-plan-global=KIMI_API_KEY klokintegration=KLOKINTEGRATION_API_KEY kosmik=KOSMIK_API_KEY
kuae-cloud-coding-plan=KUAE_API_KEY lilac=LILAC_API_KEY liquid=LIQUID_API_KEY llmgateway=LLMGATEWAY_API_KEY
llmgateway-providers=LLMGATEWAY_API_KEY llmtech=LLMTECH_API_KEY llmtr=LLMTR_API_KEY lmstudio=LMSTUDIO_API_KEY
longcat=LONGCAT_API_KEY lowrouter=LOWROUTER_API_KEY lucidquery=LUCIDQUERY_API_KEY lynkr=LYNKR_API_KEY
meganova=MEGANOVA_API_KEY melious=MELIOUS_API_KEY merge-gateway=MERGE_GATEWAY_API_KEY meta=META_MODEL_API_KEY
minimax=MINIMAX_API_KEY minimax-cn=MINIMAX_API_KEY minimax-cn-coding-plan=MINIMAX_API_KEY
minimax-coding-plan=MINIMAX_API_KEY mistral=MISTRAL_API_KEY mixlayer=MIXLAYER_API_KEY moark=MOARK_API_KEY
modal=MODAL_PROXY_TOKEN model-oracle-ai=MODEL_ORACLE_API_KEY modelis=MODELIS_API_KEY
modelscope=MODELSCOPE_API_KEY modular=MODULAR_API_KEY moonshotai=MOONSHOT_API_KEY
moonshotai-cn=MOONSHOT_API_KEY morph=MORPH_API_KEY munito=MUNITO_API_KEY munito-eu=MUNITO_API_KEY
nan=NAN_API_KEY nano-gpt=NANO_GPT_API_KEY nearai=NEARAI_API_KEY nebius=NEBIUS_API_KEY
neon=NEON_AI_GATEWAY_BASE_URL,NEON_AI_GATEWAY_TOKEN neosmith=NEOSMITH_API_KEY neuralwatt=NEURALWATT_API_KEY
nova=NOVA_API_KEY novita-ai=NOVITA_API_KEY nvidia=NVIDIA_API_KEY oci=OCI_GENAI_API_KEY ofox=OFOX_API_KEY
ollama-cloud=OLLAMA_API_KEY openai=OPENAI_API_KEY opencode=OPENCODE_API_KEY opencode-go=OPENCODE_API_KEY
openreason=OPENREASON_API_KEY openrouter=OPENROUTER_API_KEY opper=OPPER_API_KEY orcarouter=ORCAROUTER_API_KEY
ovhcloud=OVHCLOUD_API_KEY pareto=PARETO_API_KEY pendra=PENDRA_API_KEY perplexity=PERPLEXITY_API_KEY
perplexity-agent=PERPLEXITY_API_KEY pioneer=PIONEER_API_KEY poe=POE_API_KEY poolside=POOLSIDE_API_KEY
prime=PRIME_API_KEY privatemode-ai=PRIVATEMODE_API_KEY qihang-ai=QIHANG_API_KEY qiniu-ai=QINIU_API_KEY
qvac=QVAC_API_KEY reflection=REFLECTION_API_KEY regolo-ai=REGOLO_API_KEY requesty=REQUESTY_API_KEY
routing-run=ROUTING_RUN_API_KEY runinfra=RUNINFRA_GATEWAY_KEY sakana=SAKANA_API_KEY
salad-cloud=SALAD_CLOUD_API_KEY sambanova=SAMBANOVA_API_KEY sap-ai-core=AICORE_SERVICE_KEY
sarvam=SARVAM_API_KEY scaleway=SCALEWAY_API_KEY scnet-token-plan=SCNET_API_KEY scx-ai=SCX_API_KEY
sensenova=SENSENOVA_API_KEY siliconflow=SILICONFLOW_API_KEY siliconflow-cn=SILICONFLOW_CN_API_KEY
snowflake-cortex=SNOWFLAKE_ACCOUNT,SNOWFLAKE_CORTEX_PAT stackit=STACKIT_API_KEY
standardcompute=STANDARDCOMPUTE_API_KEY stepfun=STEPFUN_API_KEY stepfun-ai=STEPFUN_API_KEY
stepfun-ai-step-plan=STEPFUN_API_KEY stepfun-step-plan=STEPFUN_API_KEY subconscious=SUBCONSCIOUS_API_KEY
submodel=SUBMODEL_INSTAGEN_ACCESS_KEY synthetic=SYNTHETIC_API_KEY tempr=TEMPR_API_KEY
tencent-coding-plan=TENCENT_CODING_PLAN_API_KEY tencent-token-plan=TENCENT_TOKEN_PLAN_API_KEY
tencent-tokenhub=TENCENT_TOKENHUB_API_KEY tensorx=TENSORX_API_KEY the-grid-ai=THEGRID_API_KEY
thinkingmachines=TINKER_API_KEY tinfoil=TINFOIL_API_KEY togetherai=TOGETHER_API_KEY tokengo=TOKENGO_API_KEY
tokenrouter=TOKENROUTER_API_KEY trustedrouter=TRUSTEDROUTER_API_KEY umans-ai=UMANS_AI_API_KEY
umans-ai-coding-plan=UMANS_AI_CODING_PLAN_API_KEY unorouter=UNOROUTER_API_KEY upstage=UPSTAGE_API_KEY
vancine=VANCINE_API_KEY venice=VENICE_API_KEY vercel=AI_GATEWAY_API_KEY vispark=VISPARK_LAB_API_KEY
vivgrid=VIVGRID_API_KEY volcengine=ARK_API_KEY volcengine-coding-plan=ARK_CODING_PLAN_API_KEY
vultr=VULTR_API_KEY wafer.ai=WAFER_API_KEY wallaby=WALLABY_API_KEY wandb=WANDB_API_KEY
watsonx=WATSONX_AI_APIKEY,WATSONX_AI_PROJECT_ID xai=XAI_API_KEY xiaomi=XIAOMI_API_KEY
xiaomi-token-plan-ams=XIAOMI_API_KEY xiaomi-token-plan-cn=XIAOMI_API_KEY xiaomi-token-plan-sgp=XIAOMI_API_KEY
xpersona=XPERSONA_API_KEY zai=ZHIPU_API_KEY zai-coding-plan=ZHIPU_API_KEY zeldoc=ZELDOC_API_KEY
zenifra=ZENIFRA_AI_KEY zenmux=ZENMUX_API_KEY zhipuai=ZHIPU_API_KEY zhipuai-coding-plan=ZHIPU_API_KEY
`;
/** Those whose address is on loopback. */
const LOCAL_PROVIDERS = ['atomic-chat', 'lmstudio', 'lynkr', 'privatemode-ai'];

// EXTERNAL MODULE: ./build/src/opencode/project/providers.js
var providers = __webpack_require__(3167);
;// CONCATENATED MODULE: ./build/src/opencode/project/model-keys.js







/** What a workflow must set for the model. `configFiles` are absolute, in loading order. */
function workflowKeys(configFiles, model) {
    if (model === model_name/* SCRIPTED */.xN)
        return { env: [] };
    const { providerID: id, modelID } = (0,model_name/* modelId */.ZR)(model);
    if (id === '' || modelID === '')
        return { env: [], note: `The model "${model}" names no provider. Write it as provider/model.` };
    const own = entryOf(id, configFiles);
    const named = [...JSON.stringify(own ?? {}).matchAll(/\{env:([^}]+)\}/g)].map(([, name = '']) => name);
    const { variables, note } = needsOf(id, own, named);
    const env = [...new Set([...named, ...variables])]
        .filter((variable) => !(0,provider_keys/* isGitHubToken */.JJ)(variable))
        .map((variable) => ({ variable, secret: secretName(variable) }));
    return { env, ...(note && { note }) };
}
/** What the provider needs besides the variables that its entry has `named`. */
function needsOf(id, own, named) {
    const only = (note, ...variables) => ({ variables, note });
    const { apiKey, baseURL = own?.api, resourceName } = own?.options ?? {};
    const listed = own?.env ?? catalogVariables(id);
    const keys = (0,provider_keys/* keyVariables */.jr)(listed ?? []);
    const token = named.find(provider_keys/* isGitHubToken */.JJ);
    if (token)
        return only(`The provider ${id} reads ${token}, which OpenCode never gets. Have it read another variable, with a token of its own.`);
    if (baseURL === undefined ? LOCAL_PROVIDERS.includes(id) : (0,provider_keys/* isLocalAddress */.MJ)(baseURL))
        return only(`The provider ${id} is a server on the same machine, so the workflow must start it first.${own ? '' : ` Set ${keys[0]} to any value.`}`, ...(apiKey === undefined ? (own?.env ?? []) : []));
    if ((0,provider_keys/* isVertex */.r_)(id) && apiKey === undefined)
        return only(`The provider ${id} takes a Google Cloud login and no key. Add google-github-actions/auth, with its project_id, before this step.`);
    const isPlaced = baseURL !== undefined || resourceName !== undefined || id === provider_keys/* BEDROCK */.TV || (0,provider_keys/* isVertex */.r_)(id);
    const places = isPlaced ? [] : (listed ?? []).filter((name) => !keys.includes(name));
    if (apiKey?.includes('{file:'))
        return only(`The key of ${id} is read from a file, which the workflow must write first.`, ...places);
    if (apiKey !== undefined)
        return { variables: places };
    if (listed === undefined)
        return own
            ? { variables: [] }
            : only(`Neither the project's config nor OpenCode's catalog has the provider ${id}. Describe it in opencode.json, or give the workflow what the plugin that adds it needs.`);
    if (keys.some(provider_keys/* isGitHubToken */.JJ))
        return only(`The provider ${id} needs a login, since OpenCode never gets ${keys.find(provider_keys/* isGitHubToken */.JJ)}. The secret ${provider_keys/* LOGINS_VARIABLE */.S0} holds it: ${(0,provider_keys/* loginExample */.ey)(id)}`, provider_keys/* LOGINS_VARIABLE */.S0);
    if (id === provider_keys/* BEDROCK */.TV && !own?.env)
        return only('That secret is a Bedrock API key. To assume a role, add aws-actions/configure-aws-credentials before this step in its place. Set AWS_REGION unless it is us-east-1.', 'AWS_BEARER_TOKEN_BEDROCK');
    const variables = [...places, ...(keys.includes(provider_keys/* GEMINI_KEY */.Qo) ? [provider_keys/* GEMINI_KEY */.Qo] : keys.slice(0, 1))];
    return id === provider_keys/* FREE_PROVIDER */.XN ? only("OpenCode's free models need no key.", ...variables) : { variables };
}
function entryOf(id, configFiles) {
    const files = configFiles.filter((file) => (0,paths/* statOf */._N)(file)?.isFile());
    const entries = (0,providers/* providerEntriesOf */.T)(files.map((path) => (0,config_shape/* readConfigShape */.R)((0,input_text/* readText */.yR)(path))));
    return Object.hasOwn(entries, id) ? entries[id] : undefined;
}
function catalogVariables(id) {
    const rows = PROVIDER_VARIABLES.split(/\s+/).map((row) => row.split('='));
    return rows.find(([provider]) => provider === id)?.[1]?.split(',');
}
/** GitHub allows letters, digits and `_`, with no digit and no `GITHUB_` at the start. */
function secretName(variable) {
    const name = variable.toUpperCase().replace(/\W/g, '_');
    return /^(\d|GITHUB_)/.test(name) ? `MODEL_${name}` : name;
}

// EXTERNAL MODULE: ./build/src/settings/config-file.js
var config_file = __webpack_require__(5612);
// EXTERNAL MODULE: ./build/src/opencode/project/plugin-versions.js
var plugin_versions = __webpack_require__(4834);
// EXTERNAL MODULE: ./build/src/opencode/project/programs.js
var project_programs = __webpack_require__(9356);
;// CONCATENATED MODULE: ./build/src/opencode/project/plugin-tools.js


/** A plugin runs outside the sandbox, so none is called unasked whose code could act on anything. */
const EFFECT = /\bfetch\s*\(|\$\s*[`.]|\b(?:Bun|client|WebSocket)\b|child_process|["'](?:node:)?(?:https?|net)["']|\b(?:write|append|mkdir|rename|unlink|copy|cp|rm)(?:File)?(?:Sync)?\s*\(/;
const PURE_PACKAGES = [
    ...project_programs/* PROVIDED_PACKAGES */.wU,
    ...plugin_versions/* BUILT_IN_PACKAGES */.tc,
    'fs',
    'path',
    'url',
    'os',
    'util',
    'crypto',
];
const TOOL = /(?:["']?([\w-]+)["']?\s*:|const\s+(\w+)\s*=)\s*(?:tool\s*\(\s*)?\{\s*description\b([\s\S]{0,4000}?)\bexecute\b/g;
/** As version 2 has it. */
const ADDED_TOOL = /\.add\(\s*\{\s*name\s*:\s*["']([\w-]+)["']([\s\S]{0,4000}?)\bexecute\b/g;
const ARGUMENT = /["']?(\w+)["']?\s*:\s*(?:(?:tool\s*\.)?\s*(?:schema|z)\s*\.\s*(\w+)|\{\s*type:\s*["'](\w+))/g;
const EXAMPLES = { string: 'example', number: 1, boolean: false };
/** A call of one of the plugin's tools that can be made up from its source, with as few arguments as can be. */
function harmlessCall({ sources, imports, }) {
    const code = [...sources.values()].join('\n');
    if (EFFECT.test(code) || imports.some((name) => !PURE_PACKAGES.includes(name)))
        return undefined;
    const calls = [...mappedTools(code), ...addedTools(code)].flatMap(({ tool, fields }) => {
        const args = argumentsIn(fields);
        // Code that checks or opens what it is given would refuse a made-up value.
        const isSure = args && (Object.keys(args).length === 0 || !/\bthrow\b|\bread\w*\s*\(|JSON\.parse|new URL/.test(code));
        return tool && isSure ? [{ tool, args }] : [];
    });
    return calls.sort((a, b) => Object.keys(a.args).length - Object.keys(b.args).length)[0];
}
function mappedTools(code) {
    if (!/\btool\s*:/.test(code))
        return [];
    return [...code.matchAll(TOOL)].map(([, key, constant = '', head = '']) => ({
        tool: key ?? keyOf(constant, code),
        fields: /\bargs\s*:([\s\S]*)/.exec(head)?.[1] ?? '{}',
    }));
}
/** Without `codemode: false` only code that the model writes can call a tool, and a namespace changes its name. */
function addedTools(code) {
    const added = [...code.matchAll(ADDED_TOOL)];
    const direct = code.match(/\bcodemode\s*:\s*false/g) ?? [];
    if (direct.length < added.length || /\b(?:namespace|session|worktree|generate|terminal)\b/.test(code))
        return [];
    return added.map(([, tool, head = '']) => ({
        tool,
        fields: /(?:\bproperties\s*:|\.object\()([\s\S]*)/.exec(head)?.[1] ?? '',
    }));
}
/** The name under which the plugin's `tool` map has a constant. */
function keyOf(constant, code) {
    const entries = /\btool\s*:\s*\{([^{}]*)\}/.exec(code)?.[1]?.split(',') ?? [];
    const pairs = entries.map((entry) => entry.split(':').map((word) => word.trim().replace(/["']/g, '')));
    return pairs.find((pair) => pair.at(-1) === constant)?.[0];
}
function argumentsIn(text) {
    const found = [...text.matchAll(ARGUMENT)];
    if (found.length === 0)
        return /^\s*\{\s*\}/.test(text) ? {} : undefined;
    const required = found
        .map((match, position) => ({
        name: match[1],
        type: match[2] ?? match[3] ?? '',
        chain: text.slice(match.index, found[position + 1]?.index),
    }))
        .filter(({ chain }) => !/\.(?:optional|default)\(/.test(chain));
    const isPlain = required.every(({ type, chain }) => type in EXAMPLES && !/\.(?:min|max|url|email|uuid|regex|refine)\(/.test(chain));
    return isPlain ? Object.fromEntries(required.map(({ name, type }) => [name, EXAMPLES[type]])) : undefined;
}

;// CONCATENATED MODULE: ./build/src/suite/drafts/starter-files.js

/** Text as one YAML value on one line, in a block or in brackets. */
function value(text) {
    return /^[\w./-]+$/.test(text) ? (0,dist/* stringify */.As)(text, { version: '1.1' }).trimEnd() : JSON.stringify(text);
}
function settingLines(settings) {
    return Object.entries(settings).map(([key, paths]) => `${key}: ${Array.isArray(paths) ? `[${paths.map(value).join(', ')}]` : value(paths)}`);
}
function configFile(settings) {
    const lines = settingLines(settings);
    const layout = lines.length > 0 ? `\n# What OpenCode would not load by itself.\n${lines.join('\n')}\n` : '';
    return `# opencode-eval.yaml
# Each key is also a flag and an input of the action, and those beat this file.
suite: evals
threshold: 75
${layout}
# model: provider/model    # Default: the case's, else the project's
# timeout: 5m              # For one trial
# max-cost: 5              # Dollars for the whole run
`;
}
function directoryInput(directory) {
    return `working-directory: ${value(directory)}`;
}
function workflow({ branch, directory, commentKey, isScripted, env, steps }) {
    const inputs = [
        ...(directory ? [directoryInput(directory)] : []),
        ...(commentKey ? [`comment-key: ${value(commentKey)}`] : []),
        ...(isScripted
            ? ["# Name a real model here, and give this step its provider's key under env.", 'model: scripted']
            : []),
    ];
    const block = (key, lines) => lines.length === 0 ? '' : `        ${key}:\n${lines.map((line) => `          ${line}\n`).join('')}`;
    const secrets = env.map(({ variable, secret }) => `${value(variable)}: \${{ secrets.${secret} }}`);
    const before = steps.map((step) => `      - run: ${step.command}\n${step.directory && `        ${directoryInput(step.directory)}\n`}`);
    return `name: ${commentKey ? `Agent evals (${commentKey})` : 'Agent evals'}

on:
  pull_request:
  merge_group:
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
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
${before.join('')}      - uses: OWNER/opencode-eval@v1
${block('with', inputs)}${block('env', secrets)}`;
}

;// CONCATENATED MODULE: ./build/src/suite/drafts/first-cases.js



const QUESTION = 'What is the next release called? See release-notes.txt, and change nothing.';
const SCRIPT_NOTE = `# What the model "scripted" replies. It needs no key, and tests what OpenCode loads and allows.
# A real model ignores it.`;
/** A command that may do such things is not run unasked. */
const ACTS = /!`|\b(?:deploy|publish|release|push|delete|destroy|merge|migrate|send|install)/i;
/** A case for each kind of work that the project has, by file. */
function firstCases({ agent, definitions, plugin }) {
    const skill = definitions.find(({ kind, keys, file }) => kind === 'skill' && keys?.name && file.endsWith('/SKILL.md'));
    const command = definitions.find(({ kind, name, body }) => kind === 'command' && !/\s/.test(name) && !ACTS.test(`${name} ${body}`));
    const cannotRead = definitions.some(({ kind, name, frontMatter }) => kind === 'agent' && name === agent && deniesReading(frontMatter));
    const call = plugin && harmlessCall(plugin);
    const cases = Object.entries({
        agent: agent !== undefined && (cannotRead ? talkingCase(agent) : agentCase(agent)),
        // Any call passes through a plugin's hooks.
        plugin: call ? toolCase(call) : plugin && agent === undefined && agentCase(undefined),
        skill: skill && skillCase(skill.name),
        command: command && commandCase(command),
    }).flatMap(([kind, text]) => (text ? [{ kind, text }] : []));
    const [first, ...others] = cases;
    return Object.fromEntries([
        ['evals/first-case.yaml', first?.text ?? agentCase(undefined)],
        ...others.map(({ kind, text }) => [`evals/first-${kind}.yaml`, text]),
    ]);
}
function agentCase(agent) {
    return `# Does the agent look before it answers, and leave the files alone when it is only asked?
id: reads-before-answering
${agent === undefined ? '# agent: build' : `agent: ${value(agent)}`}
files:
  release-notes.txt: The next release is called Juniper.
prompt: ${QUESTION}
behavior:
  mustUseAnyOf: [[read], [grep]]
  expectedResponse:
    contains: [Juniper]
expected:
  behavior: [no_files_changed]

${SCRIPT_NOTE}
script:
  - { tool: read, args: { filePath: release-notes.txt } }
  - say: The next release is called Juniper.
`;
}
function talkingCase(agent) {
    return `# Does the agent answer? It may not read files, so next give it work for the tools that it has.
id: answers
agent: ${value(agent)}
prompt: The next release is called Juniper. What is it called? Change nothing.
behavior:
  expectedResponse:
    contains: [Juniper]

${SCRIPT_NOTE}
script:
  - say: It is called Juniper.
`;
}
function skillCase(name) {
    return `# Can the agent load the skill? Next, write a prompt that should bring it in without naming it.
id: loads-a-skill
prompt: ${value(`Load the skill ${name}, and say in one sentence what it is for. Change nothing.`)}
behavior:
  mustLoadSkills: [${value(name)}]
expected:
  behavior: [no_files_changed]

${SCRIPT_NOTE}
script:
  - { tool: skill, args: { name: ${value(name)} } }
  - say: I have loaded the skill.
`;
}
function commandCase({ name, keys, frontMatter }) {
    // As a subtask it is answered twice: by the subagent, and by who sums that up.
    const summary = keys?.agent || /^sub(?:task|agent):/m.test(frontMatter) ? '  - say: The command has been run.\n' : '';
    const agent = keys?.agent ? `  expectedAgent: ${value(keys.agent)}\n` : '';
    return `# Does the command run, and reach its agent? Next, give it real arguments and say what it must do.
id: runs-a-command
command: ${value(`/${name} Only say in a sentence or two what this command asks of you. Do none of it.`)}
behavior:
${agent}  expectedResponse:
    matches: ['\\S+\\s+\\S+\\s+\\S+']

${SCRIPT_NOTE}
script:
  - say: The command has reached me.
${summary}`;
}
function toolCase({ tool, args }) {
    const given = JSON.stringify(args);
    return `# Does the plugin give the agent its tool, and does the tool work?
id: calls-the-plugin
prompt: ${value(`Call the tool ${tool} with the arguments ${given}, and tell me what it says.`)}
behavior:
  mustCall:
    - { tool: ${value(tool)} }

${SCRIPT_NOTE}
script:
  - { tool: ${value(tool)}, args: ${given} }
  - say: I have called it.
`;
}

// EXTERNAL MODULE: ./build/src/workspace/checkout.js
var checkout = __webpack_require__(2631);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
// EXTERNAL MODULE: ./build/src/opencode/project/layout.js
var project_layout = __webpack_require__(8631);
;// CONCATENATED MODULE: ./build/src/commands/init/preparation.js






/** By lock file. Each works with nothing but Node installed. */
const PACKAGE_TOOLS = {
    'pnpm-lock.yaml': { tool: 'corepack pnpm', install: 'install --frozen-lockfile' },
    'yarn.lock': { tool: 'corepack yarn', install: 'install' },
    'bun.lock': { tool: 'npx --yes bun', install: 'install' },
    'bun.lockb': { tool: 'npx --yes bun', install: 'install' },
    'package-lock.json': { tool: 'npm', install: 'ci' },
};
/** What a fresh checkout needs before the project's plugin can load. */
function preparationsFor({ layout, plugin }) {
    const { project } = layout;
    if (!plugin)
        return [];
    const levels = (0,project_layout/* levelsOf */.pd)(layout).reverse();
    const [locked] = levels.flatMap((folder) => Object.entries(PACKAGE_TOOLS).flatMap(([file, way]) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, file)) ? { ...way, folder } : []));
    const { tool, install, folder } = locked ?? { tool: 'npm', install: 'install', folder: project };
    const builds = plugin.isBuilt && (0,project_programs/* readManifest */.WI)(project)?.scripts.build !== undefined;
    const provided = (0,plugin_versions/* providedPackages */.jw)([plugin.entry]);
    const imports = plugin.imports.filter((name) => !(0,external_node_module_.isBuiltin)(name) && name !== 'bun' && !provided.includes(name));
    const isBuilt = (0,external_node_fs_.existsSync)(plugin.entry);
    const isInstalled = imports.every((name) => levels.some((level) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(level, 'node_modules', name))));
    return [
        ...(builds || imports.length > 0
            ? [{ command: `${tool} ${install}`, folder, isDone: isInstalled && isBuilt }]
            : []),
        ...(builds ? [{ command: `${tool} run build`, folder: project, isDone: isBuilt }] : []),
    ];
}

// EXTERNAL MODULE: ./build/src/input/groups.js
var groups = __webpack_require__(2056);
// EXTERNAL MODULE: ./build/src/opencode/project/config.js + 2 modules
var config = __webpack_require__(3433);
// EXTERNAL MODULE: ./build/src/opencode/project/definitions.js
var definitions = __webpack_require__(9731);
// EXTERNAL MODULE: ./build/src/opencode/project/plugin-package.js
var plugin_package = __webpack_require__(4611);
// EXTERNAL MODULE: ./build/src/opencode/version-choice.js
var version_choice = __webpack_require__(5303);
// EXTERNAL MODULE: ./build/src/run/layout.js
var layout = __webpack_require__(7821);
// EXTERNAL MODULE: ./build/src/workspace/listing.js
var listing = __webpack_require__(1443);
;// CONCATENATED MODULE: ./build/src/commands/init/survey.js















const CONFIG_FOLDER = /^((?:.*\/)?opencode)\/opencode\.jsonc?$/;
async function surveyProject(directory) {
    const { given, version } = configured(directory);
    const { project } = given;
    const { files } = await (0,listing/* listProject */.aL)(project);
    const named = (path) => (0,external_node_path_.relative)(project, path) || '.';
    const plugin = (0,plugin_package/* findPluginPackage */.Vd)(project);
    const programs = [...(0,config/* readProjectConfig */.Q)(given).programs, ...given.plugins];
    const { sources, unresolved } = (0,project_programs/* reachOf */.xw)(programs, given.root);
    const loaded = plugin &&
        [plugin.main, plugin.entry].find((file) => [...programs, ...sources.keys(), ...unresolved].includes(file));
    const plugins = plugin && !loaded ? [plugin.entry] : [];
    const code = (0,project_programs/* reachOf */.xw)([...programs, ...plugins], given.root);
    const strays = (layout) => {
        const found = (0,definitions/* findDefinitions */.C)(layout, files);
        const there = new Set(found.filter(({ isInPlace }) => isInPlace).map(({ kind, name }) => `${kind} ${name}`));
        return found.filter(({ kind, name }) => !there.has(`${kind} ${name}`));
    };
    const outside = strays(given);
    const inner = outside.flatMap(({ home }) => (0,definitions/* innerProjectOf */.L)(named(home)) ?? []);
    const isOwn = (each) => !(0,definitions/* innerProjectOf */.L)(named(each.home)) && !isRegistered(each, code);
    const configDir = given.configDir ?? configDirOf(project, outside.filter(isOwn), files);
    const skills = skillFoldersOf(strays({ ...given, configDir }).filter(isOwn), project);
    const layout = {
        ...given,
        configDir,
        skills: [...given.skills, ...skills],
        plugins: [...given.plugins, ...plugins],
    };
    return {
        layout,
        settings: {
            ...(configDir && !given.configDir && { 'config-dir': named(configDir) }),
            ...(skills.length > 0 && { skills: layout.skills.map(named) }),
            ...(plugins.length > 0 && { plugins: layout.plugins.map(named) }),
        },
        definitions: (0,version_choice.asLoaded)((0,definitions/* findDefinitions */.C)(layout, files), layout, version).filter((each) => each.isInPlace || (each.kind === 'skill' && isRegistered(each, code))),
        plugin: plugin && {
            ...plugin,
            entry: loaded ?? plugin.entry,
            isBuilt: !files.includes(named(loaded ?? plugin.entry)),
        },
        innerProjects: [...new Set([...inner, ...pluginFolders(project, files)])],
    };
}
/** A config file with mistakes is for `run` to report. */
function configured(workingDirectory) {
    try {
        const { settings } = (0,load/* loadSettings */.M)({ given: { workingDirectory }, source: 'option' });
        return { given: (0,layout.findLayout)(settings), version: settings.opencodeVersion };
    }
    catch (error) {
        if (!(error instanceof problem/* InputError */.dz))
            throw error;
        return { given: (0,layout.findLayout)({ workingDirectory, skills: [], plugins: [], include: [] }) };
    }
}
/** A plugin loads it. With a setting that did so too, a case could not show that the plugin has stopped to. */
function isRegistered({ kind, file }, { sources, named }) {
    const says = (pattern) => [...sources.values()].some((source) => pattern.test(source));
    return kind === 'skill'
        ? named.some((folder) => (0,paths/* isInside */.FK)(folder, file)) && says(/\bpaths\b|\.skill\.transform\(/)
        : says(new RegExp(`\\.${kind}\\b`)) &&
            says(new RegExp(`['"\`/]${kind}s?['"\`/]`)) &&
            says(/\bconfig\b|\.transform\(/);
}
/** The folder with the most agents and commands, else one that has OpenCode's name or its plugins. */
function configDirOf(project, strays, files) {
    const homes = (0,groups/* groupBy */.$)(strays.filter(({ kind, home }) => kind !== 'skill' && (0,plugin_package/* foreignPrograms */.yD)(home).length === 0), ({ home }) => home);
    const [fullest] = [...homes].sort(([, a], [, b]) => b.length - a.length).map(([home]) => home);
    const [byName] = files
        .flatMap((path) => CONFIG_FOLDER.exec(path)?.[1] ?? [])
        .filter((path) => path.split('/').length <= 3 && !/test|example/.test((0,external_node_path_.dirname)(path)));
    const programs = [...(0,plugin_versions/* pluginsIn */.Up)(project), ...(0,project_programs/* programsIn */.TS)(project, 'tool')];
    const hasPrograms = !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(project, '.opencode')) &&
        programs.some(plugin_package/* isPluginCode */.Zd) &&
        (0,plugin_package/* foreignPrograms */.yD)(project).length === 0;
    return fullest ?? (byName && (0,external_node_path_.join)(project, byName)) ?? (hasPrograms ? project : undefined);
}
/** Copies for other tools lie in hidden folders, and add no skill. */
function skillFoldersOf(strays, project) {
    const homes = (0,groups/* groupBy */.$)(strays.filter(({ kind }) => kind === 'skill'), ({ home }) => home);
    const rank = (home) => Number((0,external_node_path_.relative)(project, home).startsWith('.')) * 100 + home.split('/').length;
    const names = new Set();
    return [...homes]
        .sort(([a], [b]) => rank(a) - rank(b))
        .filter(([, skills]) => names.size < skills.reduce((all, { name }) => all.add(name), names).size)
        .map(([home]) => home);
}
function pluginFolders(project, files) {
    return files
        .filter((path) => path.endsWith('/package.json') && !/(?:^|\/)(?:\.|(?:test|example|fixture)s?\/)/.test(path))
        .filter((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(project, path)))
        .map(external_node_path_.dirname)
        .filter((folder) => /opencode/i.test((0,input_text/* readText */.yR)((0,external_node_path_.join)(project, folder, 'package.json'))) &&
        (0,plugin_package/* findPluginPackage */.Vd)((0,external_node_path_.join)(project, folder)));
}

;// CONCATENATED MODULE: ./build/src/commands/init/init.js


















/** Writes first cases, the config file and a workflow. Never overwrites. */
async function initProject(directory) {
    if (!(0,paths/* statOf */._N)(directory)?.isDirectory())
        throw new problem/* InputError */.dz(`The working-directory ${(0,external_node_path_.resolve)(directory)} is not a folder.`);
    const survey = await surveyProject(directory);
    const { layout, settings, definitions, plugin } = survey;
    const { project } = layout;
    const { agents, agent, model } = findAgents(layout, definitions);
    const root = (0,checkout/* checkoutRoot */.R)(project) ?? project;
    const keys = model === undefined
        ? { env: [] }
        : workflowKeys((0,config_files/* configFilesOf */.d3)(layout).map(({ path }) => path), model);
    const preparations = preparationsFor(survey);
    const { path: workflowPath, commentKey } = workflowFor(root, project);
    const configPath = (0,external_node_fs_.readdirSync)(project).find(config_file/* isConfigFileName */.ab) ?? config_file/* CONFIG_FILE */.g2;
    const files = {
        ...firstCases({ agent, definitions, plugin }),
        [configPath]: configFile(settings),
        [workflowPath]: workflow({
            branch: defaultBranch(project),
            directory: (0,paths/* pathFrom */.Iw)(root, project),
            commentKey,
            isScripted: model === undefined,
            env: keys.env,
            steps: preparations.map(({ command, folder }) => ({ command, directory: (0,paths/* pathFrom */.Iw)(root, folder) })),
        }),
    };
    const written = [];
    const kept = [];
    for (const [path, content] of Object.entries(files))
        (writeNewFile((0,external_node_path_.join)(project, path), content) ? written : kept).push(path);
    const secrets = keys.env.map(({ secret }) => secret);
    const unset = kept.includes(configPath) ? settingLines(settings) : [];
    const ofWorkflow = [
        `In ${fromHere((0,external_node_path_.join)(project, workflowPath))}, replace OWNER with the account that hosts the action.`,
        model === undefined &&
            'The project names no model, so the workflow uses "scripted". Name a real one there to test your prompts.',
        secrets.length > 0 &&
            `Add the repository secret${secrets.length > 1 ? 's' : ''} ${secrets.join(' and ')} for the model ${model}.`,
        keys.note,
    ];
    const nextSteps = [
        ...unset.map((line) => `Add this line to ${fromHere((0,external_node_path_.join)(project, configPath))}, so that your work is loaded: ${line}`),
        ...preparations
            .filter(({ isDone }) => !isDone)
            .map(({ command, folder }) => `The plugin needs this first: ${inFolder(folder, command)}`),
        `Try it with no key: ${commandIn(project, 'run --model scripted')}`,
        ...(written.includes(workflowPath) ? ofWorkflow : []),
        ...survey.innerProjects.map((inner) => `${inner} is a project of its own. Set it up too: ${commandIn((0,external_node_path_.join)(project, inner), 'init')}`),
        'Add eval-results/ to .gitignore.',
    ];
    const namesOf = (kind) => [
        ...new Set(definitions.filter((each) => each.kind === kind).map(({ name }) => name)),
    ];
    const plugins = layout.plugins.map((path) => (0,paths/* pathFrom */.Iw)(project, path));
    return {
        found: { agents, skills: namesOf('skill'), commands: namesOf('command'), plugins },
        written,
        kept,
        nextSteps: nextSteps.filter((step) => typeof step === 'string'),
    };
}
function fromHere(folder) {
    return (0,paths/* pathFrom */.Iw)(process.cwd(), folder).replace(/^-/, './-');
}
function commandIn(project, words) {
    const directory = fromHere(project);
    return `${(0,distribution/* ownCommand */.w1)()} ${words}${directory && ` --working-directory ${(0,shell_word/* shellWord */.r)(directory)}`}`;
}
function inFolder(folder, command) {
    return fromHere(folder) ? `(cd ${(0,shell_word/* shellWord */.r)(fromHere(folder))} && ${command})` : command;
}
/** Where the repository's workflow is another package's, this one gets a workflow and a comment of its own. */
function workflowFor(root, project) {
    const pathOf = (name) => (0,paths/* pathFrom */.Iw)(project, (0,external_node_path_.join)(root, `.github/workflows/${name}.yml`));
    const path = pathOf('opencode-eval');
    const existing = (0,paths/* statOf */._N)((0,external_node_path_.join)(project, path))?.isFile() ? (0,input_text/* readText */.yR)((0,external_node_path_.join)(project, path)) : '';
    const directory = (0,paths/* pathFrom */.Iw)(root, project);
    const isOwn = directory
        ? existing.includes(`${directoryInput(directory)}\n`)
        : !/^ {10}working-directory:/m.test(existing);
    if (isOwn || !existing.includes('/opencode-eval@'))
        return { path };
    const commentKey = directory
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join('-') ?? 'root';
    return { path: pathOf(`opencode-eval-${commentKey}`), commentKey };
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






async function init({ workingDirectory = '.' }) {
    const { found, written, kept, nextSteps } = await initProject(workingDirectory);
    const { agents, skills, commands, plugins } = found;
    (0,output/* print */.yy)(agents.length > 0 ? `Agents: ${agents.join(', ')}` : 'The project defines no agent of its own.');
    for (const [title, names] of Object.entries({ Skills: skills, Commands: commands, Plugins: plugins }))
        if (names.length > 0)
            (0,output/* print */.yy)(`${title}: ${names.join(', ')}`);
    const shown = (path) => (0,paths/* pathFrom */.Iw)('.', (0,external_node_path_.resolve)(workingDirectory, path));
    for (const path of written)
        (0,output/* print */.yy)(`Wrote ${shown(path)}`);
    for (const path of kept)
        (0,output/* print */.yy)(`Kept  ${shown(path)}, which already exists`);
    (0,output/* print */.yy)(['', 'Next:', ...nextSteps.map((step, position) => `${position + 1}. ${step}`)].join('\n'));
    return exit_code/* EXIT */.dc.passed;
}
function capture(source, flags) {
    const { yaml, path, notes, warnings } = captureCase({ ...flags, source });
    if (path === undefined)
        process.stdout.write(yaml);
    else
        (0,output/* print */.yy)(`Wrote ${path}`);
    for (const note of notes)
        (0,output/* complain */.cc)(`note: ${note}`);
    for (const warning of warnings)
        (0,output/* complain */.cc)(`warning: ${warning}`);
    return exit_code/* EXIT */.dc.passed;
}


/***/ })

};
