export const id = 215;
export const ids = [215];
export const modules = {

/***/ 5215:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compare: () => (/* binding */ compare),
  merge: () => (/* binding */ merge),
  report: () => (/* binding */ report)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/results/store.js + 2 modules
var store = __webpack_require__(7434);
// EXTERNAL MODULE: ./build/src/verdict/comparison.js + 2 modules
var verdict_comparison = __webpack_require__(7915);
// EXTERNAL MODULE: ./build/src/verdict/suite.js + 1 modules
var suite = __webpack_require__(6303);
;// CONCATENATED MODULE: ./build/src/commands/compare.js



/** The results at `headPath` as if `basePath` had been their baseline. Writes nothing. */
function compareResults(basePath, headPath, limits = {}) {
    const baseline = { results: (0,store/* readResults */.x8)(basePath), source: basePath };
    const { folder, summary, readDetails } = (0,store/* readResults */.x8)(headPath);
    const header = { ...summary, gate: { ...summary.gate, ...limits } };
    const comparison = (0,verdict_comparison/* compareWithBaseline */.$)({ header, cases: summary.cases, readDetails }, baseline);
    return {
        folder,
        summary: (0,suite/* judgeSuite */.C)(comparison.header, comparison.cases, comparison.baseline),
        readDetails(result) {
            const details = readDetails(result);
            return details && { ...details, baseline: comparison.earlierTrial(result) };
        },
    };
}

// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: ./build/src/results/folder.js
var results_folder = __webpack_require__(3062);
// EXTERNAL MODULE: ./build/src/results/notices.js
var notices = __webpack_require__(5481);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./build/src/results/like-for-like.js
var like_for_like = __webpack_require__(7039);
// EXTERNAL MODULE: ./build/src/verdict/case.js
var verdict_case = __webpack_require__(4535);
;// CONCATENATED MODULE: ./build/src/verdict/shards.js





const SHARED = {
    commits: ({ git }) => git?.revision ?? null,
    'numbers of shards': ({ shard }) => shard?.count ?? 'not a shard',
    'sets of cases': ({ shard }) => shard?.suite,
    'gate settings': ({ gate }) => gate,
};
function requireAgreement([first, ...others]) {
    for (const [what, read] of Object.entries(SHARED)) {
        const odd = others.find(({ summary }) => !(0,external_node_util_.isDeepStrictEqual)(read(summary), read(first.summary)));
        if (!odd)
            continue;
        const sides = [first, odd].map(({ folder, summary }) => `${folder} has ${JSON.stringify(read(summary))}`);
        throw new problem/* InputError */.dz(`Results of different ${what} cannot be merged: ${sides.join(', but ')}.`);
    }
}
function requireEveryShardOnce(parts) {
    const { shard } = parts[0].summary;
    if (!shard)
        return;
    const missing = [];
    for (let index = 1; index <= shard.count && missing.length < 20; index++) {
        const folders = parts.filter(({ summary }) => summary.shard?.index === index).map(({ folder }) => folder);
        if (folders.length === 0)
            missing.push(index);
        if (folders.length > 1)
            throw new problem/* InputError */.dz(`Shard ${index}/${shard.count} is given twice: ${folders.join(' and ')}.`);
    }
    if (missing.length > 0) {
        const names = missing.map((index) => `${index}/${shard.count}`).join(', ');
        throw new problem/* InputError */.dz(`${missing.length === 1 ? `Shard ${names} is` : `Shards ${names} are`} missing.`);
    }
    const found = new Set(parts.flatMap(({ summary }) => summary.cases.map(({ key }) => key))).size;
    if (found !== shard.cases)
        throw new problem/* InputError */.dz(`The shards hold ${found} cases, but their suite has ${shard.cases}.`);
}
function requireDistinctCases(parts) {
    const seen = new Map();
    for (const { folder, summary } of parts)
        for (const { key, model } of summary.cases) {
            const flag = summary.rerunFlags.indexOf('--model');
            const asked = flag < 0 ? [] : (summary.rerunFlags[flag + 1]?.split(',') ?? []);
            // Runs of different models each hold a case that keeps a model of its own.
            const name = JSON.stringify([key, model, asked.includes(model ?? '') ? [model] : asked]);
            if (seen.has(name))
                throw new problem/* InputError */.dz(`The case ${key} is in both ${seen.get(name)} and ${folder}.`);
            seen.set(name, folder);
        }
}
/** Of a case that several parts played on one model, the first result that did not pass is kept. */
function distinctResults(parts) {
    const kept = new Map();
    for (const result of parts.flatMap(({ summary }) => summary.cases)) {
        const name = JSON.stringify([result.key, result.model]);
        const other = kept.get(name);
        if (!other || ((0,verdict_case/* hasPassed */.Pc)(other) && result.status !== 'passed'))
            kept.set(name, result);
    }
    return new Set(kept.values());
}
/** Throws unless the parts are every shard of one run, or whole runs of one commit with no case in common. */
function requireOneRun(parts) {
    requireAgreement(parts);
    requireEveryShardOnce(parts);
    requireDistinctCases(parts);
}
/** Shards run side by side, so the whole takes as long as the longest. */
function joinHeaders(parts) {
    const { summary: first } = parts[0];
    const all = parts.map(({ summary }) => summary);
    const sandboxes = all.flatMap(({ sandbox }) => sandbox ?? []);
    const withCases = all.find(({ cases }) => cases.length > 0) ?? first;
    return {
        ...withCases,
        startedAt: all.map(({ startedAt }) => startedAt).sort()[0] ?? first.startedAt,
        durationMs: Math.max(...all.map(({ durationMs }) => durationMs)),
        git: first.git && { ...first.git, dirty: all.some(({ git }) => git?.dirty) },
        models: [...new Set(all.flatMap(({ models }) => models))],
        judgeModel: all.find(({ judgeModel }) => judgeModel)?.judgeModel,
        userModel: all.find(({ userModel }) => userModel)?.userModel,
        loaded: joinLoaded(all.flatMap(({ loaded }) => loaded ?? [])),
        sandbox: sandboxes.find(({ confined }) => !confined) ?? sandboxes[0],
        shard: undefined,
        interrupted: all.find(({ interrupted }) => interrupted)?.interrupted,
        ...(0,notices/* savedNotices */.VA)(all.flatMap(notices/* noticesIn */.pY)),
    };
}
function joinLoaded(parts) {
    const names = (kind) => [...new Set(parts.flatMap((part) => part[kind]))].sort();
    return parts[0] && Object.fromEntries(Object.keys(parts[0]).map((kind) => [kind, names(kind)]));
}
/** The baseline that the parts were compared with. A case that none of them held was removed. */
function joinBaselines(parts) {
    const baseline = parts.find(({ summary }) => summary.baseline)?.summary.baseline;
    if (!baseline)
        return undefined;
    const cases = [...distinctResults(parts)];
    const keys = new Set(cases.map(({ key }) => key));
    const removed = [...baseline.removed, ...(baseline.leftOut ?? [])].filter(({ key }) => !keys.has(key));
    return { ...baseline, ...(0,like_for_like/* likeForLike */.s)(cases).before, removed, leftOut: [] };
}
function inSuiteOrder(cases) {
    return cases.toSorted((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}

// EXTERNAL MODULE: ./build/src/commands/conclude.js
var conclude = __webpack_require__(3183);
;// CONCATENATED MODULE: ./build/src/commands/merge.js










/** A results folder, a folder of them (as downloaded artifacts lie), or a glob. */
function resultsAt(given, output) {
    if ((0,external_node_fs_.existsSync)(given) && (!(0,external_node_fs_.statSync)(given).isDirectory() || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(given, results_folder/* SUMMARY_FILE */.u7))))
        return [given];
    const found = (0,external_node_fs_.existsSync)(given)
        ? (0,dist/* globSync */.AZ)(`*/${results_folder/* SUMMARY_FILE */.u7}`, { cwd: given, absolute: true })
        : (0,dist/* globSync */.AZ)([given, `${given.replace(/\/$/, '')}/${results_folder/* SUMMARY_FILE */.u7}`], {
            absolute: true,
            expandDirectories: false,
        });
    const summaries = found.filter((path) => path.endsWith(results_folder/* SUMMARY_FILE */.u7) && (0,external_node_path_.resolve)(path, '..') !== output);
    // With no match, reading the path itself says what is wrong with it.
    return summaries.length > 0 ? summaries.sort() : [given];
}
/** The commit that the results to merge are of. They must all agree, so the first one tells. */
function mergedRevision(paths, settings) {
    const [first] = paths.flatMap((path) => resultsAt(path, outputFolder(settings)));
    return first && readResults(first).summary.git?.revision;
}
function copyCases(part, kept, folder, keepEarlierTrials) {
    return part.summary.cases
        .filter((result) => kept.has(result))
        .map((result) => {
        const details = part.readDetails(result);
        if (details)
            (0,store/* writeDetails */.Aw)(folder, result, details.trials, keepEarlierTrials ? details.baseline : undefined);
        return { ...result, details: (0,store/* detailsName */.sy)(result) };
    });
}
/** Joins shards into one results folder with one verdict. Relative paths start at the current directory. */
async function mergeResults(paths, settings, options = {}) {
    const folder = (0,conclude/* outputFolder */.qi)(settings);
    const [first, ...others] = paths
        .flatMap((path) => resultsAt(path, folder))
        .map((path) => (0,store/* readResults */.x8)(path));
    if (!first)
        throw new problem/* InputError */.dz('Name the results folders to merge.');
    const parts = [first, ...others];
    requireOneRun(parts);
    if (parts.some((part) => part.folder === folder))
        throw new problem/* InputError */.dz(`The output folder ${folder} is one of those to merge. Choose another.`);
    const baseline = options.baseline ?? (0,conclude/* namedBaseline */.rR)(settings);
    (0,results_folder/* prepareFolder */.G8)(folder);
    const kept = distinctResults(parts);
    const cases = inSuiteOrder(parts.flatMap((part) => copyCases(part, kept, folder, !baseline)));
    const joined = joinHeaders(parts);
    const header = {
        ...joined,
        gate: { ...joined.gate, ...options.limits },
        ...(0,notices/* savedNotices */.VA)([...(0,notices/* noticesIn */.pY)(joined), ...(options.notices ?? [])]),
    };
    if (baseline)
        return (0,conclude/* concludeRun */.jf)({ folder, header, cases, baseline });
    // A regression that a shard found against its own baseline still counts.
    return (0,conclude/* saveResults */.Iq)(folder, (0,suite/* judgeSuite */.C)(header, cases, joinBaselines(parts)));
}

// EXTERNAL MODULE: ./build/src/report/html.js + 6 modules
var html = __webpack_require__(6971);
// EXTERNAL MODULE: ./build/src/report/junit.js
var junit = __webpack_require__(3356);
// EXTERNAL MODULE: ./build/src/report/markdown.js + 7 modules
var markdown = __webpack_require__(4315);
// EXTERNAL MODULE: ./build/src/report/palette.js
var palette = __webpack_require__(8303);
// EXTERNAL MODULE: ./build/src/report/terminal.js
var terminal = __webpack_require__(2453);
// EXTERNAL MODULE: ./build/src/report/text.js
var report_text = __webpack_require__(4913);
// EXTERNAL MODULE: ./build/src/settings/names.js
var names = __webpack_require__(8951);
// EXTERNAL MODULE: ./build/src/settings/roles.js
var roles = __webpack_require__(3818);
// EXTERNAL MODULE: ./build/src/verdict/exit-code.js
var exit_code = __webpack_require__(4805);
// EXTERNAL MODULE: ./build/src/cli/flags.js
var cli_flags = __webpack_require__(8055);
// EXTERNAL MODULE: ./build/src/cli/output.js
var output = __webpack_require__(3135);
// EXTERNAL MODULE: ./build/src/cli/results.js
var cli_results = __webpack_require__(1210);
// EXTERNAL MODULE: ./build/src/cli/settings.js
var cli_settings = __webpack_require__(1579);
;// CONCATENATED MODULE: ./build/src/cli/saved-results.js



















function render(results, { format, json, output }) {
    const colors = output === undefined && (0,palette/* wantsColors */.Eh)(process.stdout);
    const renderers = {
        terminal: () => (0,terminal/* renderTerminal */.b)(results, { colors }),
        markdown: () => (0,markdown/* renderMarkdown */.G)(results),
        junit: () => (0,junit/* renderJunit */.R)(results),
        html: () => (0,html/* renderHtml */.K)(results),
        json: () => (0,report_text/* inertJson */.nl)(results.summary, 2),
    };
    const text = `${renderers[json ? 'json' : format]().trimEnd()}\n`;
    if (output === undefined)
        process.stdout.write(text);
    else
        try {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(output), { recursive: true });
            (0,external_node_fs_.writeFileSync)(output, text);
        }
        catch (error) {
            throw new problem/* InputError */.dz(`${output} could not be written: ${(0,problem/* messageOf */.bD)(error)}`);
        }
}
/** Saved trials are not played or judged again, so most flags would be lost without a word. */
function usedSettings(command, flags, ...further) {
    const { settings, asked, warnings } = (0,cli_settings/* loadFlags */.I)(flags);
    (0,output/* printProblems */.Mr)('warning', warnings);
    const used = (0,roles/* namesFor */.G)('project', 'results', 'limit', ...further);
    for (const name of Object.keys((0,cli_flags/* givenSettings */.j)(flags)))
        if (!used.includes(name))
            (0,output/* complain */.cc)(`warning: --${(0,names/* kebabCase */.k)(name)} has no effect on ${command}.`);
    return { settings, limits: (0,roles/* settingsFor */.z)(asked, 'limit') };
}
/** Rendering is no gate, so it exits 0 whatever the verdict. */
function report(folder, flags) {
    render((0,store/* readResults */.x8)(folder), flags);
    return exit_code/* EXIT */.dc.passed;
}
function compare(base, head, flags) {
    const results = compareResults(base, head, usedSettings('compare', flags).limits);
    render(results, flags);
    return exit_code/* EXIT */.dc[results.summary.status];
}
async function merge(folders, flags) {
    const { settings, limits } = usedSettings('merge', flags, 'comparison');
    const results = await mergeResults(folders, settings, { limits });
    (0,cli_results/* showResults */.G)(results, flags.json);
    return exit_code/* EXIT */.dc[results.summary.status];
}


/***/ })

};
