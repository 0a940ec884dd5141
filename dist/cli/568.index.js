export const id = 568;
export const ids = [568];
export const modules = {

/***/ 4568:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  evaluate: () => (/* binding */ evaluate)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./build/src/evaluators/lookup.js
var lookup = __webpack_require__(1936);
// EXTERNAL MODULE: ./build/src/input/problem.js
var input_problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/src/results/notices.js
var notices = __webpack_require__(5481);
// EXTERNAL MODULE: ./build/src/results/store.js + 2 modules
var store = __webpack_require__(7434);
// EXTERNAL MODULE: ./build/src/run/credential-files.js
var credential_files = __webpack_require__(1252);
// EXTERNAL MODULE: ./build/src/run/ending.js + 1 modules
var run_ending = __webpack_require__(9080);
// EXTERNAL MODULE: ./build/src/run/header.js
var run_header = __webpack_require__(4962);
// EXTERNAL MODULE: ./build/src/run/rerun-flags.js
var rerun_flags = __webpack_require__(6595);
// EXTERNAL MODULE: ./build/src/run/secrets.js
var run_secrets = __webpack_require__(8314);
// EXTERNAL MODULE: ./build/src/settings/roles.js
var roles = __webpack_require__(3818);
// EXTERNAL MODULE: ./build/src/suite/selection.js
var selection = __webpack_require__(6196);
// EXTERNAL MODULE: ./build/src/verdict/case.js
var verdict_case = __webpack_require__(4535);
// EXTERNAL MODULE: ./build/src/verdict/deciding-passages.js
var deciding_passages = __webpack_require__(5468);
// EXTERNAL MODULE: ./build/src/commands/conclude.js
var conclude = __webpack_require__(3183);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/input/paths.js
var paths = __webpack_require__(6454);
// EXTERNAL MODULE: ./build/src/opencode/export/export.js + 7 modules
var export_export = __webpack_require__(1022);
// EXTERNAL MODULE: ./build/src/results/folder.js
var folder = __webpack_require__(3062);
// EXTERNAL MODULE: ./build/src/suite/checks/evaluator-specs.js
var evaluator_specs = __webpack_require__(7246);
// EXTERNAL MODULE: ./build/src/suite/load.js + 16 modules
var load = __webpack_require__(6993);
// EXTERNAL MODULE: ./build/src/timeline/events.js
var events = __webpack_require__(6404);
// EXTERNAL MODULE: ./build/src/verdict/unnamed.js
var unnamed = __webpack_require__(3343);
;// CONCATENATED MODULE: ./build/src/commands/evaluate/recorded-run.js












function casesAt(paths, settings, notices) {
    const { cases, present, errors, warnings } = (0,load/* loadSuite */.b)({ ...settings, suite: paths });
    if (errors.length > 0)
        throw new input_problem/* InputError */.dz(errors);
    notices.push(...warnings.map(input_problem/* formatProblem */.Vw));
    return { cases, present };
}
function namedRules(id, settings) {
    const evaluators = (0,evaluator_specs/* specsFromNames */.dm)(settings.evaluators);
    return {
        evaluators,
        task: { id, constraints: [], expectedMessages: [], attachments: [] },
        expectFailure: false,
        definition: (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(evaluators)).digest('hex'),
    };
}
function fromExport(path, given, settings) {
    const { title, version, fault, notes, recording } = (0,export_export/* openExport */.V)(path);
    if (!given && settings.evaluators.length === 0)
        throw new input_problem/* InputError */.dz(`${path} holds no rules. Give them with --evaluators a,b or --case <file>.`);
    const { agent, model, sanitised, timeline } = recording;
    const hasActed = timeline.some((event) => event.type !== 'user_message' && !(0,events/* isAside */.Zl)(event));
    const ending = fault && `The session ended in an error: ${fault}`;
    const trials = () => [{ recording, fault: hasActed ? undefined : ending }];
    const file = (0,paths/* pathFrom */.Iw)(settings.workingDirectory, (0,external_node_path_.resolve)(path));
    const id = (0,external_node_path_.parse)(path).name;
    const named = namedRules(id, settings);
    const own = { key: `${file}#${id}`, id, file, line: 1, description: title, critical: false };
    const cases = given?.map((rules) => ({ identity: { ...rules, agent, model }, rules, trials })) ?? [
        { identity: { ...own, agent, model, definition: named.definition }, rules: named, trials },
    ];
    const notices = [
        `Scored the export ${(0,external_node_path_.basename)(path)}, with no agent run. An export holds no permission prompts and no calls of subagents.`,
        ...(sanitised ? ['The export is sanitised: its text, tool inputs and exit codes are gone.'] : []),
        ...notes,
        ...(ending ? [ending] : []),
    ];
    return { cases, notices, opencodeVersion: version ?? null };
}
/** The case of the same key, else the only one of the same id. */
function counterpart(saved, cases, byKey) {
    if (byKey.has(saved.key))
        return byKey.get(saved.key);
    const [only, another] = cases.filter(({ id }) => id === saved.id);
    return another ? undefined : only;
}
function savedCase(results, saved, rules, changed) {
    return {
        // Without its fingerprint, `reuse` never takes this verdict for that of a run.
        identity: { ...saved, ...changed, fingerprint: undefined },
        rules,
        notRun: saved.notRun,
        trials() {
            const recordings = (results.readDetails(saved)?.trials ?? []).map((each) => ({
                ...each,
                redacted: true,
            }));
            return saved.trials.map((trial, index) => ({ recording: recordings[index], saved: trial }));
        },
    };
}
function withCaseRules(results, { cases, present }, isGiven, notices) {
    const { cases: all } = results.summary;
    const byKey = new Map(cases.map((rules) => [rules.key, rules]));
    const successors = (0,unnamed/* successorsOf */.L6)(results, present);
    const files = new Set(present.unnamed.map(({ file }) => file));
    const pairs = all.map((saved) => ({
        saved,
        rules: successors.has(saved.key) && files.has(saved.file)
            ? byKey.get(successors.get(saved.key)?.key ?? '')
            : counterpart(saved, cases, byKey),
    }));
    const [only] = cases;
    if (isGiven && only && cases.length === 1 && pairs.every(({ rules }) => !rules))
        return all.map((saved) => savedCase(results, saved, only, { definition: only.definition }));
    const leftOut = (ids, why) => {
        const more = ids.length > 10 ? ` and ${ids.length - 10} more` : '';
        if (ids.length > 0)
            notices.push(`Not scored, as ${why}: ${ids.slice(0, 10).join(', ')}${more}.`);
    };
    const paired = new Set(pairs.map(({ rules }) => rules));
    leftOut(pairs.filter(({ rules }) => !rules).map(({ saved }) => saved.id), 'no selected case gives their rules');
    leftOut(cases.filter((rules) => !paired.has(rules)).map(({ id }) => id), 'they have no saved session');
    return pairs.flatMap(({ saved, rules }) => {
        if (!rules)
            return [];
        const { key, id, file, critical, definition, unnamed, line } = rules;
        return savedCase(results, saved, rules, {
            critical,
            definition,
            unnamed,
            ...((key === saved.key || (unnamed && file === saved.file)) && { key, id, line }),
        });
    });
}
function fromResults(path, given, settings, useNames) {
    const results = (0,store/* readResults */.x8)(path);
    const { folder, summary } = results;
    const all = summary.cases;
    const notices = [`Scored the sessions saved in ${path} again, with no agent run.`];
    let cases;
    if (!given && useNames) {
        const chosen = all.filter(({ id }) => (0,selection/* selectsId */.r_)(settings.id, id));
        if (chosen.length === 0 && all.length > 0)
            throw new input_problem/* InputError */.dz(`No case saved in ${path} has the id ${settings.id.join(', ')}.`);
        if (settings.pattern.length + settings.tag.length > 0)
            notices.push('With --evaluators no case file is read, so `pattern` and `tag` select nothing: all were scored.');
        cases = chosen.map((saved) => {
            const rules = namedRules(saved.id, settings);
            return savedCase(results, saved, rules, { definition: rules.definition });
        });
    }
    else {
        const files = [...new Set(all.map(({ file }) => file))].filter((file) => (0,paths/* statOf */._N)((0,external_node_path_.join)(settings.workingDirectory, file))?.isFile() && !isExportCase(file, results));
        const current = given ?? (files.length > 0 ? casesAt(files, settings, notices) : undefined);
        cases = current ? withCaseRules(results, current, given !== undefined, notices) : [];
    }
    if (cases.length === 0)
        throw new input_problem/* InputError */.dz(`There are no rules for the cases saved in ${path}. Name their project with --working-directory, or give rules with --evaluators a,b or --case <file>.`);
    return { cases, notices, folder, saved: summary, opencodeVersion: summary.versions.opencode };
}
/** The results of an export that named evaluators scored have that export as their `file`. */
function isExportCase(file, { summary, readDetails }) {
    const saved = /\.ya?ml$/i.test(file) ? undefined : summary.cases.find((result) => result.file === file);
    return saved !== undefined && readDetails(saved)?.trials[0]?.source === 'export';
}
/** Pairs each session in an export or a results folder with the rules to score it by. */
function recordedRun(target, settings, source) {
    const { caseFile, evaluatorsGiven = true } = source;
    const warnings = [];
    const casePath = caseFile !== undefined && (0,paths/* statOf */._N)(caseFile) ? (0,external_node_path_.resolve)(caseFile) : caseFile;
    const given = casePath === undefined ? undefined : casesAt([casePath], settings, warnings);
    const isResults = (0,paths/* statOf */._N)(target)?.isDirectory() || (0,external_node_path_.basename)(target) === folder/* SUMMARY_FILE */.u7;
    const run = isResults
        ? fromResults(target, given, settings, evaluatorsGiven && settings.evaluators.length > 0)
        : fromExport(target, given?.cases, settings);
    return { ...run, notices: [...run.notices, ...warnings] };
}

// EXTERNAL MODULE: ./build/src/run/reader/reader.js + 2 modules
var reader = __webpack_require__(3545);
// EXTERNAL MODULE: ./build/src/verdict/scorer.js + 1 modules
var scorer = __webpack_require__(642);
// EXTERNAL MODULE: ./build/src/verdict/trial-result.js
var trial_result = __webpack_require__(2961);
;// CONCATENATED MODULE: ./build/src/commands/evaluate/rescore.js




/** One recorded trial under these checks. What the agent spent stays as it was, and so do its readings. */
async function rescore(trial, checks, scoring) {
    const { settings, models, secrets, signal } = scoring;
    const { saved } = trial;
    let { recording } = trial;
    if (!recording)
        return (0,trial_result/* unplayedTrial */.r)({ error: 'Its timeline is missing from the results folder.' });
    if (saved?.status === 'skipped' && recording.timeline.length === 0)
        return { result: saved, recording: secrets.clean(recording) };
    const spent = { judge: [], user: saved?.userUsage ? [saved.userUsage] : [] };
    // A trial that a provider or the server broke off has no whole session, unlike one that only a judge failed.
    let fault = trial.fault ?? (saved?.errorKind === 'session' ? (saved.error ?? 'It was broken off.') : undefined);
    try {
        if (models.reader)
            recording = await models.reader(spent.user, checks.evaluators).settle(recording);
    }
    catch (error) {
        fault ??= (0,input_problem/* messageOf */.bD)(error);
    }
    const redacted = secrets.clean(recording);
    const verdict = await (0,scorer/* scoreTrial */.$o)(checks, recording, settings, {
        fault,
        redacted,
        askJudge: models.judge?.(spent.judge),
        signal,
    });
    for (const caveat of [...(0,reader/* fallbacksIn */.l)(redacted), ...(0,scorer/* caveatsOn */.hZ)(checks, recording, verdict)])
        scoring.notice(caveat);
    return { result: (0,trial_result/* trialResultOf */.L)(secrets.clean(verdict), saved ?? recording, spent), recording: redacted };
}

// EXTERNAL MODULE: ./build/src/run/layout.js
var run_layout = __webpack_require__(7821);
// EXTERNAL MODULE: ./build/src/run/model-calls.js + 1 modules
var model_calls = __webpack_require__(5394);
// EXTERNAL MODULE: ./build/src/run/planned-case.js
var planned_case = __webpack_require__(6610);
// EXTERNAL MODULE: ./build/src/run/start.js + 81 modules
var start = __webpack_require__(9858);
;// CONCATENATED MODULE: ./build/src/commands/evaluate/scoring-models.js






/** Starts OpenCode for the judge and the reader alone, and nothing when neither has work. */
async function withScoringModels(settings, { signal, spending }, hasUnreadWords, use) {
    const judge = (0,planned_case/* helpingModel */.X8)(settings.judgeModel, undefined);
    const named = (0,planned_case/* readingModel */.gR)(settings, undefined);
    const model = named !== undefined && hasUnreadWords() ? named : undefined;
    if (judge === undefined && model === undefined)
        return use({});
    const layout = (0,run_layout.findLayout)({ ...settings, skills: [], plugins: [], include: [] });
    const request = { settings, layout, withCatalog: true, signal, onProgress() { }, notice() { } };
    return (0,start/* withOpenCode */.e)(request, async ({ driver, secrets, config }) => {
        const models = new model_calls/* ModelCalls */.r({ driver, secrets, spending, signal, timeoutMs: settings.timeout });
        const problem = judge && (await models.problemAsking({ config }, judge));
        if (problem)
            throw new input_problem/* InputError */.dz(`judge-model: ${problem}`);
        // A new model makes it wait for the catalog. Any problem with a reader leaves the words to the rules.
        if (model)
            await models.problemAsking({ config }, model);
        return use({
            judge: judge === undefined ? undefined : (spent) => models.asker({ config }, judge, spent),
            reader: model === undefined
                ? undefined
                : (spent, evaluators) => new reader/* ModelReader */.J({ model, ask: models.reader({ config }, model, spent), evaluators, signal }),
        });
    });
}

;// CONCATENATED MODULE: ./build/src/commands/evaluate/evaluate.js




















const MAX_CAVEATS = 10;
async function scoreCase(recorded, repeat, folder, scoring) {
    const trials = [];
    for (const trial of scoring.signal.aborted ? [] : recorded.trials())
        trials.push(await rescore(trial, recorded.rules, scoring));
    const results = trials.map(({ result }) => result);
    const isCutShort = scoring.signal.aborted && (results.length === 0 || results.some(({ error }) => error));
    const notRun = isCutShort ? 'The scoring ended before this case.' : recorded.notRun;
    // A case that was skipped before its first trial has that one entry, whatever `repeat` was.
    const plan = { retries: 0, repeat: Math.max(1, Math.min(repeat, results.length)) };
    const judged = (0,verdict_case/* judgeCase */.iO)(recorded.identity, results, plan);
    const result = notRun ? { ...judged, status: 'error', score: null, notRun } : judged;
    const recordings = trials.map(({ recording }) => recording);
    return (0,store/* writeDetails */.Aw)(folder, result, recordings);
}
function hasUnreadWords({ rules, trials }) {
    return trials().some(({ recording }) => recording && (0,deciding_passages/* decidingPassages */.n)(rules.evaluators, recording).length > 0);
}
function noticesOn(run, caveats, { threshold }) {
    const before = run.saved?.gate.threshold ?? threshold;
    return [
        ...run.notices,
        ...[...caveats].slice(0, MAX_CAVEATS),
        ...(before === threshold ? [] : [`The threshold is ${threshold}; the saved run had ${before}.`]),
    ];
}
/** The revision, models and plan of trials are those of the run that was saved. */
function headerOf({ saved }, header, cases, isNarrowed) {
    if (!saved) {
        const suite = [...new Set(cases.map(({ file }) => file))];
        return { ...header, selection: header.selection && { ...header.selection, suite } };
    }
    const { git, userModel, gate, shard, interrupted } = saved;
    const isWhole = cases.length === saved.cases.length;
    const selection = saved.selection ?? header.selection;
    return {
        ...header,
        git,
        userModel: userModel ?? header.userModel,
        rerunFlags: (0,rerun_flags/* withScoringOf */.X)(saved.rerunFlags, header.rerunFlags),
        selection: selection && isNarrowed && !isWhole ? { ...selection, id: cases.map(({ id }) => id) } : selection,
        gate: { ...header.gate, ...(0,roles/* settingsFor */.z)(gate, 'trials') },
        ...(isWhole && { shard, interrupted: header.interrupted ?? interrupted }),
    };
}
/** Scores an `opencode export` file or a results folder with no agent run, and writes a new results folder. */
async function evaluateRecorded(target, settings, options = {}) {
    const startedAt = new Date();
    const run = recordedRun(target, settings, options);
    const folder = (0,conclude/* outputFolder */.qi)(settings);
    if (run.folder && (0,external_node_fs_.existsSync)(folder) && (0,external_node_fs_.realpathSync)(folder) === (0,external_node_fs_.realpathSync)(run.folder))
        throw new input_problem/* InputError */.dz(`The output folder ${folder} is the one to score. Choose another with --output.`);
    const baseline = (0,conclude/* namedBaseline */.rR)(settings);
    const ending = new run_ending/* Ending */._(settings.maxCost, options.signal);
    const { signal } = ending;
    const secrets = new run_secrets/* Secrets */.S();
    const credentials = (0,credential_files/* credentialFiles */.x)(process.env, settings.workingDirectory);
    secrets.addEnvironment({ ...process.env, ...credentials.variables });
    secrets.addFiles(credentials.paths);
    const caveats = new Set();
    const scoreAll = async (models) => {
        (0,store/* prepareFolder */.G8)(folder);
        const scoring = {
            settings,
            models,
            secrets,
            signal,
            notice: (caveat) => caveats.add(caveat),
        };
        const limit = (0,p_limit/* default */.A)(settings.concurrency ?? 2 * (0,external_node_os_.availableParallelism)());
        return limit.map(run.cases, (recorded) => scoreCase(recorded, run.saved?.gate.repeat ?? 1, folder, scoring));
    };
    const needsModel = run.cases.some(({ rules }) => (0,lookup/* anyNeeds */.wW)(rules.evaluators, 'model'));
    const judgeModel = needsModel
        ? (settings.judgeModel ?? settings.model[0] ?? run.saved?.judgeModel ?? run.saved?.models[0])
        : undefined;
    const judging = { ...settings, model: [], judgeModel };
    const cases = await withScoringModels(judging, ending, () => run.cases.some(hasUnreadWords), scoreAll)
        .catch((error) => {
        if (signal.aborted)
            return scoreAll({});
        throw error;
    })
        .finally(() => ending.release());
    const isCutShort = signal.aborted && cases.some(({ notRun }) => notRun !== undefined);
    const header = (0,run_header/* runHeader */.j)(judging, cases, {
        startedAt,
        opencode: run.opencodeVersion,
        git: null,
        interrupted: isCutShort ? ending.kind : undefined,
        notices: (0,notices/* noticesAbout */.NX)('run', secrets.clean(noticesOn(run, caveats, settings))),
        rerunFlags: (0,rerun_flags/* rerunFlags */.q)(judging, options.config),
    });
    // Saved cases that a filter or a case file passed over were left out, not removed.
    const isNarrowed = options.caseFile !== undefined || (0,selection/* narrows */.zC)(settings);
    return (0,conclude/* concludeRun */.jf)({ folder, header: headerOf(run, header, cases, isNarrowed), cases, baseline });
}

// EXTERNAL MODULE: ./build/src/cli/cancellation.js
var cancellation = __webpack_require__(13);
// EXTERNAL MODULE: ./build/src/cli/results.js
var results = __webpack_require__(1210);
// EXTERNAL MODULE: ./build/src/cli/settings.js
var settings = __webpack_require__(1579);
;// CONCATENATED MODULE: ./build/src/cli/evaluate.js




async function evaluate(target, flags) {
    const options = {
        caseFile: flags.case,
        config: flags.config,
        evaluatorsGiven: flags.evaluators !== undefined,
        signal: (0,cancellation/* cancellationSignal */.w)(),
    };
    return (0,results/* showResults */.G)(await evaluateRecorded(target, (0,settings/* settingsFrom */.m)(flags), options), flags.json);
}


/***/ })

};
