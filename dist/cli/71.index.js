export const id = 71;
export const ids = [71];
export const modules = {

/***/ 3071:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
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
// EXTERNAL MODULE: ./build/src/opencode/project-config.js + 1 modules
var project_config = __webpack_require__(5436);
;// CONCATENATED MODULE: ./build/src/opencode/catalog-need.js







const describedProvider = schemas/* object */.Ikc({
    npm: schemas/* string */.YjP(),
    options: schemas/* object */.Ikc({ baseURL: schemas/* string */.YjP() }),
    models: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()),
});
const describedModel = schemas/* object */.Ikc({ cost: schemas/* object */.Ikc({}), limit: schemas/* object */.Ikc({}) });
/**
 * OpenCode converts its catalog of several thousand models anew for every directory, which is most of what
 * loading one costs. It is not needed when the project itself describes every model that can be called.
 * Any doubt keeps it. `helpers` are the judge's and the simulated user's models.
 */
function needsCatalog(project, uses, helpers) {
    const real = uses.filter(({ model }) => model !== model_name/* SCRIPTED */.xN);
    const named = helpers.filter((model) => model !== model_name/* SCRIPTED */.xN);
    if (real.length + named.length === 0)
        return false;
    const config = (0,project_config/* readProjectConfig */.QD)(project);
    if (config.runsPrograms || process.env.OPENCODE_CONFIG_CONTENT || uses.some(bringsConfig))
        return true;
    const providers = Object.values(config.providerFiles).map((text) => JSON.parse(text).provider ?? {});
    const isDescribed = (name) => {
        const { providerID, modelID } = (0,model_name/* modelId */.ZR)(name ?? '');
        return providers.some((all) => describedModel.safeParse(describedProvider.safeParse(all[providerID]).data?.models[modelID]).success);
    };
    const chosen = real.map(({ model }) => model ?? config.model);
    return ![...new Set([...chosen, ...named, ...modelsNamedIn(project)])].every(isDescribed);
}
function bringsConfig({ fixtures, files }) {
    return (Object.keys(files).some((path) => path.includes('opencode')) ||
        (fixtures !== undefined &&
            [...project_config/* CONFIG_FILES */.n0, '.opencode'].some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(fixtures, name)))));
}
/** Read by pattern, since a match too many only keeps the catalog. */
function modelsNamedIn(project) {
    const patterns = [...project_config/* CONFIG_FILES */.n0, '.opencode/{agent,command,mode}{,s}/**/*.md'];
    return (0,dist/* globSync */.AZ)(patterns, { cwd: project, dot: true, absolute: true }).flatMap((path) => [...(0,input_text/* readText */.yR)(path).matchAll(/model["']?\s*:\s*["']?([^\s"',]*)/g)].map(([, name = '']) => name));
}

// EXTERNAL MODULE: ./build/src/results/store.js + 1 modules
var store = __webpack_require__(4350);
// EXTERNAL MODULE: ./build/src/run/budget.js
var run_budget = __webpack_require__(4134);
// EXTERNAL MODULE: ./build/src/run/engine.js + 20 modules
var engine = __webpack_require__(8492);
// EXTERNAL MODULE: ./build/src/run/header.js
var run_header = __webpack_require__(4962);
// EXTERNAL MODULE: ./build/src/run/job.js
var run_job = __webpack_require__(8452);
// EXTERNAL MODULE: ./build/src/results/folder.js
var results_folder = __webpack_require__(3062);
// EXTERNAL MODULE: ./build/src/settings/schema.js
var schema = __webpack_require__(4456);
;// CONCATENATED MODULE: ./build/src/run/resume-file.js






const FILE = 'resume.json';
/** What to run and how to judge it. A results folder may come from anywhere, so nothing that grants access. */
const carried = schema/* settingsSchema */.d.pick({
    suite: true,
    model: true,
    agent: true,
    judgeModel: true,
    userModel: true,
    pattern: true,
    tag: true,
    id: true,
    evaluators: true,
    threshold: true,
    minPassRate: true,
    failOnViolation: true,
    retries: true,
    failOnFlaky: true,
    repeat: true,
    timeout: true,
    shard: true,
});
function saveForResume(folder, settings) {
    (0,store/* writeResultFile */.tH)(folder, FILE, `${JSON.stringify(carried.parse(settings), null, 2)}\n`);
}
/** The settings of the run that `run --resume` goes on with. */
function resumedSettings(folder) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, results_folder/* DETAILS_FOLDER */.C1)))
        throw new problem/* InputError */.dz(`There is nothing to resume in ${folder}: it is not a results folder.`);
    const path = (0,external_node_path_.join)(folder, FILE);
    try {
        return (0,external_node_fs_.existsSync)(path) ? carried.parse(JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8'))) : {};
    }
    catch (error) {
        throw new problem/* InputError */.dz(`${path} could not be read: ${(0,problem/* messageOf */.bD)(error)}`);
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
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

// EXTERNAL MODULE: ./build/src/process/abort.js
var abort = __webpack_require__(7533);
// EXTERNAL MODULE: ./build/src/opencode/faults.js
var faults = __webpack_require__(966);
// EXTERNAL MODULE: ./build/src/verdict/case.js
var verdict_case = __webpack_require__(4535);
// EXTERNAL MODULE: ./build/src/run/trial.js + 10 modules
var trial = __webpack_require__(169);
;// CONCATENATED MODULE: ./build/src/run/case-runner.js






/** So many cases must meet a failing provider, with none that got through, before the rest are given up. */
const HOPELESS_CASES = 5;
/** Plays a case's trials: its repeats side by side, its retries one after another. */
class CaseRunner {
    engine;
    trials;
    /** For each model, the cases that its provider failed. */
    failing = new Map();
    working = new Set();
    constructor(engine, trials) {
        this.engine = engine;
        this.trials = trials;
    }
    async run(job, identity) {
        const { settings, signal } = this.engine;
        const unplayable = this.unplayable(job);
        const trials = unplayable ? [unplayable] : await this.play(job);
        const results = trials.map(({ result }) => result);
        const cutShort = signal.aborted && trials.some(({ fault }) => fault === signal.reason);
        const notRun = signal.aborted ? (0,problem/* messageOf */.bD)(signal.reason) : this.givenUp(job);
        const judged = (0,verdict_case/* judgeCase */.iO)(await identity, results, unplayable ? { retries: 0, repeat: 1 } : settings, notRun);
        return {
            result: cutShort ? { ...judged, status: 'error', score: null, notRun } : judged,
            recordings: trials.map(({ recording }) => recording),
        };
    }
    unplayable({ testCase, need, model }) {
        const { settings, notice } = this.engine;
        const { script, evaluators, strategy } = testCase;
        if (need.scripted && script === undefined) {
            if ((0,run_job/* usesEvaluator */.cA)(evaluators, 'llm-judge') && !(0,run_job/* helpingModel */.X8)(settings.judgeModel, model))
                return (0,trial/* unplayedTrial */.r)({
                    skipped: `It needs a real model: the model ${model_name/* SCRIPTED */.xN} cannot judge, and judge-model names no other.`,
                });
            return (0,trial/* unplayedTrial */.r)({ error: `The case has no \`script\`, so the model ${model_name/* SCRIPTED */.xN} cannot play it.` });
        }
        if (strategy.type === 'simulated-user' && !(0,run_job/* helpingModel */.X8)(settings.userModel, model))
            notice('No user-model is named, so cases with a simulated user were answered as with auto-approve.');
        return undefined;
    }
    async play(job) {
        const { settings } = this.engine;
        const { key, id, critical } = job.testCase;
        const title = settings.model.length > 1 ? `${id} (${job.model})` : id;
        const runTrial = async (number, urgent) => {
            const label = {
                name: `${key} ${job.model} ${number}`,
                label: number > 1 ? `${title}, trial ${number}` : title,
            };
            const trial = await this.trials.run(job, label, urgent, () => this.givenUp(job) === undefined);
            if (trial)
                this.learnFrom(job, trial);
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
    learnFrom({ model, testCase }, { fault }) {
        if (!fault)
            this.working.add(model);
        if (!(fault instanceof faults/* ProviderFault */.g))
            return;
        const cases = this.failing.get(model)?.cases ?? new Set();
        this.failing.set(model, {
            cases: cases.add(testCase.key),
            message: this.engine.secrets.redact(fault.message),
        });
    }
    givenUp({ model }) {
        const failing = this.failing.get(model);
        if (!failing || failing.cases.size < HOPELESS_CASES || this.working.has(model))
            return undefined;
        return `The first ${HOPELESS_CASES} cases could not reach the model. ${failing.message}`;
    }
}

// EXTERNAL MODULE: ./build/src/distribution.js
var distribution = __webpack_require__(1919);
// EXTERNAL MODULE: ./build/src/evaluators/programs/files.js
var files = __webpack_require__(5623);
// EXTERNAL MODULE: ./build/src/input/paths.js
var paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/workspace/file-content.js
var file_content = __webpack_require__(6485);
// EXTERNAL MODULE: ./build/src/workspace/paths.js
var workspace_paths = __webpack_require__(663);
// EXTERNAL MODULE: ./build/src/run/digest.js
var digest = __webpack_require__(9027);
// EXTERNAL MODULE: ./build/src/run/secrets.js
var secrets = __webpack_require__(8314);
;// CONCATENATED MODULE: ./build/src/run/fingerprint.js











function setupHalf(fingerprint) {
    return fingerprint?.split('.')[0];
}
function isWhole(fingerprint) {
    return fingerprint.includes('.');
}
/**
 * A fingerprint is `<setup>.<files>`. The setup is the case, the agent configuration, models, settings and
 * versions. The files are all else that a trial or its judges can read. Where those cannot be known, that half
 * is missing.
 */
class Fingerprints {
    engine;
    opencodeVersion;
    hashes = new Map();
    constructor(engine, opencodeVersion) {
        this.engine = engine;
        this.opencodeVersion = opencodeVersion;
    }
    async of(job) {
        const { settings, templates } = this.engine;
        const { template } = job.need;
        const project = settings.workingDirectory;
        const caseFolder = (0,external_node_path_.dirname)((0,external_node_path_.resolve)(project, job.testCase.file));
        const judges = job.testCase.evaluators.flatMap((spec) => (0,files/* programFiles */.S)(spec, caseFolder, project));
        const setup = this.setupOf(job, judges);
        const isUnknown = job.model === undefined ||
            templates.config.hasOutsideParts ||
            template.config.hasOutsideParts ||
            template.hasOutsideLinks ||
            judges.some((path) => !(0,workspace_paths/* isWithin */.UO)(project, path));
        if (isUnknown)
            return setup;
        const parts = [...template.dependencies].map(async ([path, from]) => `${path} ${await this.folderHash(from)}`);
        if ((0,run_job/* runsJudgePrograms */.zs)(job.testCase))
            parts.push(this.once('', () => this.projectHash()));
        const hashes = await Promise.all(parts).catch(() => undefined);
        return hashes ? `${setup}.${(0,digest/* hashOf */.q)(template.tree, hashes)}` : setup;
    }
    setupOf(job, judges) {
        const { settings, sandbox } = this.engine;
        const { testCase, need, agent, model } = job;
        const { judgeModel, userModel, threshold, failOnViolation, repeat, evaluators } = settings;
        const declared = testCase.evaluators.flatMap(({ options }) => Array.isArray(options.env) ? options.env : []);
        const inherited = Object.keys(process.env).filter((name) => /^OPENCODE_(?!EVAL)|_BASE_URL$/.test(name));
        const variables = [...settings.env, ...need.template.config.variables, ...declared, ...inherited].sort();
        const instructions = project_config/* INSTRUCTION_FILES */.XI.map((name) => (0,external_node_path_.join)(need.template.directory, name));
        return (0,digest/* hashOf */.q)([
            testCase.definition,
            need.configKey,
            agent,
            model,
            (0,run_job/* timeoutOf */.Rq)(job, settings),
            settings.model.length > 0,
        ], [judgeModel, userModel, threshold, failOnViolation, repeat, evaluators, sandbox.confined], [distribution/* TOOL_VERSION */.w, this.opencodeVersion, process.platform], variables.map((name) => [name, (0,secrets/* isSecretName */.eh)(name) || process.env[name]]), [...instructions, ...testCase.task.attachments, ...judges].map((path) => (0,file_content/* digestOf */.ol)((0,workspace_paths/* followLinks */.n1)(path))));
    }
    /** A judge can import any file of the project, other judges too. */
    async projectHash() {
        const { templates, settings, privatePaths, signal } = this.engine;
        const project = settings.workingDirectory;
        const { files, dependencies } = await templates.projectFiles();
        const judges = privatePaths.filter((path) => !/\.(ya?ml|json)$/i.test(path) && (0,paths/* statOf */._N)(path)?.isFile());
        // Reading all installed packages would take seconds. Their lock file is among the files.
        const packages = dependencies.flatMap((folder) => filesUnder(project, `${folder}/`)).sort();
        const sizes = packages.map((path) => `${path} ${(0,paths/* statOf */._N)((0,external_node_path_.join)(project, path))?.size}`);
        return (0,digest/* hashOf */.q)(await (0,digest/* hashFiles */.y)(project, [...files, ...judges.map((path) => (0,external_node_path_.relative)(project, path))], signal), sizes);
    }
    folderHash(folder) {
        return this.once(folder, async () => (0,digest/* hashFiles */.y)(folder, filesUnder(folder, ''), this.engine.signal));
    }
    once(key, compute) {
        const hash = this.hashes.get(key) ?? compute();
        this.hashes.set(key, hash);
        return hash;
    }
}
function filesUnder(root, prefix) {
    if (!(0,paths/* statOf */._N)((0,external_node_path_.join)(root, prefix))?.isDirectory())
        return [];
    return (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, prefix), { withFileTypes: true }).flatMap((entry) => entry.isDirectory() ? filesUnder(root, `${prefix}${entry.name}/`) : prefix + entry.name);
}

;// CONCATENATED MODULE: ./build/src/run/earlier-results.js


function byCase(cases) {
    const index = new Map(cases.map((result) => [`${result.model} ${result.key}`, result]));
    return ({ model, testCase }) => index.get(`${model} ${testCase.key}`);
}
/** What need not be paid for again: the finished cases of a run that is resumed, and a baseline's. */
class EarlierResults {
    baseline;
    finishedFor;
    baselineFor;
    constructor(resumedFolder, baseline) {
        this.baseline = baseline;
        this.finishedFor = byCase(resumedFolder === undefined ? [] : (0,store/* readFinishedCases */.E9)(resumedFolder));
        this.baselineFor = byCase(baseline?.summary.cases ?? []);
    }
    /** A stray file in the project does not make a resumed run start over, but a change to the setup does. */
    finished(job, fingerprint) {
        const result = this.finishedFor(job);
        return setupHalf(result?.fingerprint) === setupHalf(fingerprint) ? result : undefined;
    }
    reusable(job, fingerprint) {
        const result = this.baselineFor(job);
        if (result?.status !== 'passed' || result.fingerprint !== fingerprint || !isWhole(fingerprint))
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
    inRunningOrder(jobs) {
        const duration = (job) => this.baselineFor(job)?.durationMs ?? Number.MAX_SAFE_INTEGER;
        return [...jobs].sort((a, b) => duration(b) - duration(a));
    }
}

// EXTERNAL MODULE: ./build/src/run/preflight.js
var preflight = __webpack_require__(4112);
;// CONCATENATED MODULE: ./build/src/run/suite-runner.js







function identityOf(testCase, job, fingerprint) {
    const { key, id, file, line, description, critical, definition } = testCase;
    return {
        key,
        id,
        file,
        line,
        description,
        critical,
        definition,
        agent: job.agent,
        model: job.model,
        fingerprint,
    };
}
/** Runs every case, and saves each as soon as it has ended. The results are in the suite's order. */
async function runCases(engine, request) {
    const { settings, onProgress, notice } = engine;
    const { folder, resume } = request;
    const jobs = await (0,abort/* unlessAborted */.W)((0,preflight/* planJobs */.KR)(request.cases, engine), engine.signal);
    const { version } = await engine.host.connection();
    request.onReady();
    onProgress({ type: 'run-started', cases: jobs.length });
    const earlier = new EarlierResults(resume ? folder : undefined, request.baseline);
    const fingerprints = new Fingerprints(engine, version);
    const runner = new CaseRunner(engine, new trial/* TrialRunner */.l(engine, request.budget));
    const mayBeKnown = resume || (settings.reuse && request.baseline !== undefined);
    const known = new Map();
    for (const job of mayBeKnown ? jobs : []) {
        const fingerprint = await fingerprints.of(job);
        const finished = earlier.finished(job, fingerprint);
        const saved = settings.reuse && !finished ? earlier.reusable(job, fingerprint) : undefined;
        const identity = identityOf(job.testCase, job, fingerprint);
        const result = finished ??
            (saved && (0,store/* writeDetails */.Aw)(folder, { ...saved.result, ...identity, reused: true }, saved.trials));
        if (finished && finished.fingerprint !== fingerprint)
            notice('Files of the project changed between the first part of this run and the rest.');
        if (!result)
            continue;
        known.set(job, result);
        onProgress({ type: 'case-finished', result });
    }
    const runJob = async (job) => {
        const identity = fingerprints.of(job).then((fingerprint) => identityOf(job.testCase, job, fingerprint));
        const { result, recordings } = await runner.run(job, identity);
        known.set(job, result);
        try {
            (0,store/* writeDetails */.Aw)(folder, result, recordings);
            if (result.notRun === undefined)
                onProgress({ type: 'case-finished', result });
        }
        catch (error) {
            request.onFault(error);
        }
    };
    await Promise.all(earlier.inRunningOrder(jobs.filter((job) => !known.has(job))).map(runJob));
    return { cases: jobs.flatMap((job) => known.get(job) ?? []), version };
}

// EXTERNAL MODULE: ./build/src/settings/config-file.js
var config_file = __webpack_require__(5612);
// EXTERNAL MODULE: ./build/src/suite/load.js + 13 modules
var load = __webpack_require__(4228);
// EXTERNAL MODULE: ./build/src/workspace/checkout.js
var workspace_checkout = __webpack_require__(2631);
// EXTERNAL MODULE: ./build/src/commands/conclude.js
var conclude = __webpack_require__(3183);
;// CONCATENATED MODULE: ./build/src/commands/run.js


















class Interruption extends Error {
    kind;
    constructor(kind, message) {
        super(message);
        this.kind = kind;
    }
}
/** Runs the suite and writes the results folder. Throws `InputError`, before any model is called, for bad input. */
async function runCommand(settings, options = {}) {
    const { onProgress = () => { }, resume = false, signal: cancellation } = options;
    const startedAt = new Date();
    const suite = options.suite ?? (0,load/* loadSuite */.b)(settings);
    for (const warning of options.suite ? [] : suite.warnings)
        onProgress({ type: 'warning', message: (0,problem/* formatProblem */.Vw)(warning) });
    if (suite.errors.length > 0)
        throw new problem/* InputError */.dz(suite.errors);
    const { cases, shard } = takeShard(suite.cases, settings.shard);
    const baseline = options.baseline ?? (0,conclude/* namedBaseline */.rR)(settings);
    const folder = (0,conclude/* outputFolder */.qi)(settings);
    const ending = new AbortController();
    const { signal } = ending;
    const end = (kind, message) => ending.abort(new Interruption(kind, message));
    const cancel = () => end('cancelled', 'The run was cancelled.');
    (0,external_node_events_.setMaxListeners)(0, signal);
    if (cancellation?.aborted)
        cancel();
    cancellation?.addEventListener('abort', cancel);
    const budget = new run_budget/* Budget */._(settings.maxCost, () => end('max-cost', `The max-cost of $${settings.maxCost} was reached.`));
    const notices = new Set(options.notices);
    const onReady = () => {
        (0,store/* prepareFolder */.G8)(folder, { resume });
        saveForResume(folder, settings);
    };
    const onFault = (error) => {
        notices.add((0,problem/* messageOf */.bD)(error));
        end('fault', (0,problem/* messageOf */.bD)(error));
    };
    let checkout;
    const request = {
        ...options,
        settings,
        privatePaths: [
            ...suite.privatePaths,
            ...ownPaths(settings, [folder, baseline?.results.folder], options.config),
        ],
        withCatalog: wantsCatalog(settings, cases),
        signal,
        onProgress,
        notice: (message) => notices.add(message),
    };
    let played = {
        cases: [],
        version: null,
    };
    try {
        if (cases.length === 0)
            onReady();
        else
            played = await (0,engine/* withEngine */.f)(request, async (engine) => {
                checkout = (0,workspace_checkout/* describeCheckout */.i)(settings.workingDirectory);
                const work = { cases, folder, baseline: baseline?.results, resume, budget, onReady, onFault };
                return { ...(await runCases(engine, work)), sandbox: engine.sandbox };
            });
    }
    catch (error) {
        if (!signal.aborted)
            throw error;
        onReady();
        played.cases = notStarted(cases, settings, resume ? (0,store/* readFinishedCases */.E9)(folder) : [], (0,problem/* messageOf */.bD)(signal.reason));
    }
    finally {
        cancellation?.removeEventListener('abort', cancel);
    }
    const reason = signal.reason;
    const isCutShort = reason?.kind === 'fault' ||
        played.version === null ||
        played.cases.some(({ notRun }) => notRun !== undefined);
    if (settings.maxCost !== undefined && played.cases.some(({ cost }) => cost === null))
        notices.add('A model has no known price, so max-cost does not count what it spends.');
    const header = (0,run_header/* runHeader */.j)(settings, played.cases, {
        startedAt,
        opencode: played.version,
        git: await (checkout ?? (0,workspace_checkout/* describeCheckout */.i)(settings.workingDirectory)),
        sandbox: played.sandbox,
        shard,
        interrupted: isCutShort ? reason?.kind : undefined,
        notices: [...notices],
    });
    return (0,conclude/* concludeRun */.jf)({ folder, header, cases: played.cases, baseline, settings });
}
/** Results and settings tell what the cases expect. */
function ownPaths({ workingDirectory }, results, config) {
    const usual = (0,external_node_fs_.readdirSync)(workingDirectory)
        .filter(config_file/* isConfigFileName */.ab)
        .map((name) => (0,external_node_path_.join)(workingDirectory, name));
    const paths = [...results, ...usual, (0,config_file/* findConfigFile */["if"])(workingDirectory, config?.trim())];
    return paths.flatMap((path) => (path && (0,external_node_path_.resolve)(path) !== workingDirectory ? (0,external_node_path_.resolve)(path) : []));
}
function wantsCatalog(settings, cases) {
    const { workingDirectory, judgeModel, userModel } = settings;
    const uses = cases.flatMap((testCase) => (0,run_job/* modelsOf */.Wh)(testCase, settings).map((model) => ({ ...testCase, model })));
    return needsCatalog(workingDirectory, uses, [judgeModel ?? [], userModel ?? []].flat());
}
/** The cases of a run that ended before its first trial. Those that an earlier part of it finished stay. */
function notStarted(cases, settings, finished, reason) {
    return cases.flatMap((testCase) => (0,run_job/* modelsOf */.Wh)(testCase, settings).map((model) => finished.find(({ key, model: used }) => key === testCase.key && (model ?? used) === used) ??
        (0,verdict_case/* judgeCase */.iO)(identityOf(testCase, { agent: testCase.agent ?? settings.agent, model }), [], settings, reason)));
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
var findings = __webpack_require__(5636);
// EXTERNAL MODULE: ./build/src/report/format.js
var format = __webpack_require__(5845);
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
    return `${trial} ${paint(violation.severity.padEnd(8))} ${(0,report_text/* oneLine */.TN)((0,findings/* describeFinding */.jb)({ ...violation, evaluator }))}`;
}
function caseLine(result, { finished, total }, palette) {
    const figures = [
        result.score !== null && `score ${(0,format/* formatScore */.y)(result.score)}`,
        result.reused ? 'reused' : result.trials.length > 0 && (0,format/* formatDuration */.a3)(result.durationMs),
        result.model !== undefined && (0,report_text/* oneLine */.TN)(result.model, 80),
    ].filter(Boolean);
    const headline = (0,findings/* headlineOf */.gD)(result);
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
// EXTERNAL MODULE: ./build/src/cli/settings.js + 1 modules
var cli_settings = __webpack_require__(6388);
;// CONCATENATED MODULE: ./build/src/cli/run.js













async function run(paths, flags) {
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
    const kept = Object.entries(resumedSettings(output)).filter(([name]) => !isGiven(name));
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


/***/ })

};
