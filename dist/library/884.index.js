export const id = 884;
export const ids = [884];
export const modules = {

/***/ 884:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  evaluateJudge: () => (/* binding */ evaluateJudge)
});

// EXTERNAL MODULE: ./build/src/input/problem.js
var problem = __webpack_require__(2765);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/results/score.js
var results_score = __webpack_require__(6190);
// EXTERNAL MODULE: ./build/src/evaluators/judges/budget.js
var budget = __webpack_require__(6220);
// EXTERNAL MODULE: ./build/src/evaluators/judges/options.js
var judges_options = __webpack_require__(5943);
;// CONCATENATED MODULE: ./build/src/evaluators/judges/ruling.js

/** The lowest passing score from 0 to 100, for a declaration's `threshold` from 0 to 1. */
function passMark(declared, context) {
    return declared === undefined ? context.threshold : (0,results_score/* roundScore */.F)(declared * 100);
}
function judgedEvaluation(spec, context, ruling) {
    const { passed, score, checks, faults, evidence = [], reason } = ruling;
    const timestamp = context.recording.timeline.at(-1)?.timestamp ?? 0;
    return {
        evaluator: spec.name,
        status: passed ? 'passed' : 'failed',
        passed,
        score,
        checks: checks.length > 0 ? checks : [{ name: spec.name, passed, weight: 1 }],
        violations: faults.map((fault) => ({ ...fault, severity: 'error', timestamp })),
        evidence,
        weight: spec.weight,
        ...(reason && { reason }),
        ...(!passed && { vetoed: true }),
    };
}

// EXTERNAL MODULE: ./build/src/evaluators/result.js
var evaluators_result = __webpack_require__(8907);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./build/src/distribution.js
var distribution = __webpack_require__(1919);
// EXTERNAL MODULE: ./build/src/process/environment.js
var environment = __webpack_require__(1178);
// EXTERNAL MODULE: ./build/src/process/program.js
var program = __webpack_require__(7907);
;// CONCATENATED MODULE: ./build/src/evaluators/programs/launch.js






const MAX_OUTPUT_BYTES = 4 * 1024 * 1024;
const NODE_FILE = /\.[cm]?[jt]s$/i;
/** Node with the loader stands in for these where they are not installed. */
const TYPESCRIPT_RUNNER = /^(bun|bun run|tsx|ts-node)$/;
function isOnPath(name, path = '') {
    return path
        .split(external_node_path_.delimiter)
        .some((folder) => ['', '.exe'].some((end) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name + end))));
}
function withInterpreter(words, path) {
    const [first = '', ...rest] = words;
    const python = () => (isOnPath('python3', path) ? 'python3' : 'python');
    if (NODE_FILE.test(first))
        return [process.execPath, ...words];
    if (/\.py$/i.test(first))
        return [python(), ...words];
    if (/\.sh$/i.test(first))
        return ['bash', ...words];
    if ((0,external_node_path_.isAbsolute)(first) || isOnPath(first, path))
        return words;
    if (first === 'node')
        return [process.execPath, ...rest];
    if (first === 'python')
        return [python(), ...rest];
    const file = words.findIndex((word) => NODE_FILE.test(word));
    const standsIn = file > 0 && TYPESCRIPT_RUNNER.test(words.slice(0, file).join(' '));
    return standsIn ? [process.execPath, ...words.slice(file)] : words;
}
/** Runs a user's judge or evaluator, with no secrets but those that it names. Rejects when it cannot start. */
function launch(request, context) {
    const { cwd } = request;
    if (!(0,external_node_fs_.existsSync)(cwd))
        return Promise.reject(new Error(`The folder ${cwd} does not exist.`));
    const env = {
        ...(0,environment/* harmlessEnvironment */.z)(context.environment, request.env),
        PYTHONUTF8: '1',
        PYTHONDONTWRITEBYTECODE: '1',
    };
    const command = withInterpreter(request.words, env.PATH ?? env.Path);
    const loader = `--import=${(0,external_node_url_.pathToFileURL)((0,distribution/* bundlePath */.E)('loader')).href}`;
    // As an argument the loader stays out of what the judge itself starts, such as the project's tests.
    if (command[0] === process.execPath || command[0] === 'node')
        command.splice(1, 0, loader);
    else if (!/python[\d.]*$/.test(command[0] ?? ''))
        env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} ${loader}`.trim();
    return (0,program/* runProgram */.m)({
        command,
        cwd,
        env,
        input: JSON.stringify(request.input),
        timeoutMs: request.timeout,
        maxOutputBytes: MAX_OUTPUT_BYTES,
        signal: context.signal,
    });
}
/** Why a program's output does not count. Undefined when it ended well. */
function failureOf({ timedOut, exitCode }, timeout) {
    if (timedOut)
        return `ran out of time after ${timeout / 1000} s`;
    if (exitCode === null)
        return 'was killed';
    return exitCode === 0 ? undefined : `exited with code ${exitCode}`;
}

// EXTERNAL MODULE: ./build/src/evaluators/programs/script.js
var script = __webpack_require__(4077);
// EXTERNAL MODULE: ./build/src/evaluators/judges/digest.js
var digest = __webpack_require__(7817);
;// CONCATENATED MODULE: ./build/src/evaluators/programs/wire-input.js

/** One message for each thing that the agent said, with the calls that followed it, subagents' too. */
function outputMessages({ timeline }) {
    const messages = [];
    const start = (content) => {
        const message = { role: 'assistant', content, tool_calls: [] };
        messages.push(message);
        return message;
    };
    let current;
    for (const event of timeline) {
        if (event.type === 'tool_call') {
            const { tool, parameters, result = '', callId } = event.data;
            current ??= start('');
            current.tool_calls.push({ tool, input: parameters, output: result, id: callId });
        }
        else if (event.parentCallId === undefined) {
            if (event.type === 'assistant_message')
                current = start(event.data.text);
            if (event.type === 'user_message')
                current = undefined;
        }
    }
    return messages;
}
function traceSummary({ timeline, tokens, cost, durationMs }) {
    const calls = timeline.filter((event) => event.type === 'tool_call');
    const counts = new Map();
    for (const { data } of calls)
        counts.set(data.tool, (counts.get(data.tool) ?? 0) + 1);
    return {
        // AgentV's judges read this as the number of tool calls.
        event_count: calls.length,
        tool_names: [...counts.keys()].sort(),
        tool_calls_by_name: Object.fromEntries(counts),
        tool_calls: Object.fromEntries(counts),
        error_count: calls.filter(({ data }) => data.status === 'failed').length,
        token_usage: { input: tokens.input, output: tokens.output, cached: tokens.cacheRead },
        cost_usd: cost ?? undefined,
        duration_ms: durationMs,
    };
}
function unifiedDiff({ path, kind, binary, diff }) {
    const before = kind === 'added' ? '/dev/null' : `a/${path}`;
    const after = kind === 'deleted' ? '/dev/null' : `b/${path}`;
    const header = `diff --git a/${path} b/${path}\n`;
    if (binary)
        return `${header}Binary files ${before} and ${after} differ\n`;
    return diff ? `${header}--- ${before}\n+++ ${after}\n${diff.replace(/\n?$/, '\n')}` : header;
}
/** What a code judge reads. An unknown value is left out, since existing judges refuse null. */
function wireInput({ recording, task, workspacePath }, config) {
    const prompts = recording.timeline.flatMap((event) => event.type === 'user_message' && event.parentCallId === undefined ? [event.data.text] : []);
    return {
        question: prompts[0] ?? '',
        candidate_answer: (0,digest/* finalReply */.L)(recording.timeline),
        expected_outcome: task.expectedOutcome ?? task.goal ?? '',
        expected_messages: task.expectedMessages,
        reference_answer: task.referenceAnswer,
        input_messages: prompts.map((content) => ({ role: 'user', content })),
        output_messages: outputMessages(recording),
        guideline_files: [],
        input_files: task.attachments,
        trace_summary: traceSummary(recording),
        config: config ?? null,
        timeline: recording.timeline,
        workspace_path: workspacePath,
        // Text, as in AgentV, whose SDK refuses anything else under this key.
        file_changes: recording.fileChanges.map(unifiedDiff).join(''),
        changed_files: recording.fileChanges,
    };
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js
var schemas = __webpack_require__(5156);
;// CONCATENATED MODULE: ./build/src/evaluators/judges/embedded-json.js
/** Each broken object may cost a pass over the text. */
const MAX_BROKEN = 100;
/** The position after the bracket that closes the one at `start`. */
function endOfObject(text, start) {
    let depth = 0;
    let inString = false;
    for (let at = start; at < text.length; at++) {
        const character = text[at];
        if (inString) {
            if (character === '\\')
                at++;
            else if (character === '"')
                inString = false;
            else if (character === '\n')
                return undefined;
        }
        else if (character === '"')
            inString = true;
        else if (character === '{' || character === '[')
            depth++;
        else if ((character === '}' || character === ']') && --depth === 0)
            return at + 1;
    }
    return undefined;
}
function parsed(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/**
 * The JSON objects among log lines, prose or code fences, with `undefined` for each broken one.
 * After a broken object or a lost start it reads on from a brace that starts a line, because an object
 * inside a broken one or a list, such as one passed check, must never be taken for the whole.
 */
function jsonObjectsIn(text, startIsLost = false) {
    const nextLineStart = (from) => text.indexOf('\n{', from) + 1 || text.length;
    const objects = [];
    const opening = /(\[\s*)?\{\s*"/g;
    opening.lastIndex = startIsLost ? nextLineStart(0) : 0;
    let broken = 0;
    for (let match = opening.exec(text); match && broken < MAX_BROKEN; match = opening.exec(text)) {
        const end = endOfObject(text, match.index);
        const object = end === undefined ? undefined : parsed(text.slice(match.index, end));
        if (!Array.isArray(object))
            objects.push(object);
        if (!object)
            broken++;
        opening.lastIndex = object && end ? end : nextLineStart(end ?? match.index);
    }
    return objects;
}

;// CONCATENATED MODULE: ./build/src/evaluators/programs/wire-output.js




const MAX_CHECKS = 500;
const MAX_TEXT = 4000;
const VERDICT_KEYS = ['score', 'pass', 'assertions', 'checks'];
const wire_output_text = schemas.string().nullish();
const texts = schemas.array(schemas.unknown()).nullish();
const assertions = schemas.array(schemas.object({
    text: wire_output_text,
    name: wire_output_text,
    passed: schemas.boolean().optional(),
    pass: schemas.boolean().optional(),
    evidence: schemas.unknown().optional(),
    reason: wire_output_text,
})
    .refine((one) => (one.passed ?? one.pass) !== undefined, { message: 'It needs `passed` or `pass`' }))
    .nullish();
const output = schemas.object({
    score: schemas.number().nullish(),
    pass: schemas.boolean().nullish(),
    passed: schemas.boolean().nullish(),
    verdict: schemas.unknown().optional(),
    hits: texts,
    misses: texts,
    assertions,
    checks: assertions,
    reasoning: wire_output_text,
    reason: wire_output_text,
    details: schemas.unknown().optional(),
});
function checksOf({ hits, misses, assertions, checks }) {
    const listed = (names, passed) => (names ?? []).flatMap((name) => typeof name === 'string' && name.trim()
        ? [{ name: (0,budget/* clip */.$Q)(name.trim(), MAX_TEXT), passed, weight: 1 }]
        : []);
    const asserted = [...(assertions ?? []), ...(checks ?? [])].map((one, index) => {
        const detail = one.reason ?? one.evidence;
        return {
            name: (0,budget/* clip */.$Q)((one.text ?? one.name)?.trim() || `Check ${index + 1}`, MAX_TEXT),
            passed: one.passed ?? one.pass ?? false,
            weight: 1,
            ...(typeof detail === 'string' && detail && { detail: (0,budget/* clip */.$Q)(detail, MAX_TEXT) }),
        };
    });
    return [...listed(hits, true), ...listed(misses, false), ...asserted];
}
/** The last verdict on standard output, or what is wrong with the output. */
function readProgramVerdict(stdout, startIsLost) {
    const objects = jsonObjectsIn(stdout, startIsLost);
    const index = objects.findLastIndex((object) => !object || VERDICT_KEYS.some((key) => key in object));
    if (index < 0)
        return objects.length > 0 ? 'printed JSON with no `score`' : 'printed no JSON';
    if (!objects[index])
        return 'printed broken JSON';
    const parsed = output.safeParse(objects[index]);
    if (!parsed.success) {
        const [issue] = parsed.error.issues;
        return `printed a verdict with a wrong \`${issue?.path.join('.')}\` (${issue?.message})`;
    }
    const { data } = parsed;
    const checks = checksOf(data);
    const pass = data.pass ?? data.passed ?? undefined;
    const share = data.assertions || data.checks ? (0,results_score/* scoreOf */.u)(checks) : null;
    const score = data.score ?? (pass === true ? 1 : share !== null ? share / 100 : pass === false ? 0 : undefined);
    if (score === undefined)
        return 'printed JSON with no `score`';
    return {
        score: Math.min(1, Math.max(0, score)),
        saysFail: pass === false || data.verdict === 'fail',
        checks: checks.length > MAX_CHECKS
            ? checks.toSorted((a, b) => Number(a.passed) - Number(b.passed)).slice(0, MAX_CHECKS)
            : checks,
        reasoning: (0,budget/* clip */.$Q)((data.reasoning ?? data.reason ?? '').trim(), MAX_TEXT) || undefined,
        details: data.details,
    };
}

;// CONCATENATED MODULE: ./build/src/evaluators/programs/code-judge.js











/** A judge that fails often prints its cause as the miss of a verdict. */
function causeOf({ stdout, stderr }, printed) {
    const misses = typeof printed === 'string' ? [] : printed.checks.filter((check) => !check.passed);
    const said = misses.length > 0 ? misses.map((miss) => miss.name).join('; ') : stdout;
    const withoutStack = stderr.replace(/^( {4}at .*|Node\.js v\d.*)$/gm, '');
    return [said, withoutStack].map(budget/* sampleOf */.uV).filter(Boolean).join(' ');
}
/** The verdict, or why there is none. */
async function runOnce(options, input, context) {
    const { words, cwd, files } = (0,script/* locateScript */.Q)(options, context);
    const missing = files.find((file) => !(0,external_node_fs_.existsSync)(file));
    if (missing)
        return `The judge ${missing} does not exist.`;
    try {
        const run = await launch({ ...options, words, cwd, input }, context);
        const printed = readProgramVerdict(run.stdout, run.truncated);
        const failure = failureOf(run, options.timeout);
        if (failure === undefined && typeof printed !== 'string')
            return printed;
        const cause = causeOf(run, printed);
        return `The judge ${failure ?? printed}${cause ? `: ${cause}` : '.'}`;
    }
    catch (error) {
        return (0,problem/* messageOf */.bD)(error);
    }
}
/** Runs a code judge on any input: a trial's, or the results of a composite's members. */
async function runCodeJudge(spec, options, input, context) {
    let verdict = await runOnce(options, input, context);
    for (let left = options.retries; typeof verdict === 'string' && left > 0 && !context.signal.aborted; left--)
        verdict = await runOnce(options, input, context);
    if (typeof verdict === 'string')
        return { ...(0,evaluators_result/* errorEvaluation */.Pq)(spec, verdict), checks: [{ name: verdict, passed: false, weight: 1 }] };
    const score = (0,results_score/* roundScore */.F)(verdict.score * 100);
    const { checks, reasoning, details } = verdict;
    const mark = passMark(options.threshold, context);
    const misses = checks.filter((check) => !check.passed).map((check) => check.name);
    const ruling = score < mark ? `Scored ${+score.toFixed(1)}, below ${mark}` : 'The judge said fail';
    const why = [misses.join('; '), reasoning].filter(Boolean).join('. ');
    const passed = !verdict.saysFail && score >= mark;
    return judgedEvaluation(spec, context, {
        passed,
        score,
        checks,
        reason: reasoning,
        evidence: details == null ? [] : [{ type: 'details', description: "The judge's details", data: details }],
        faults: passed ? [] : [{ type: 'judge-failed', message: `${ruling}${why ? `: ${(0,budget/* sampleOf */.uV)(why)}` : '.'}` }],
    });
}
function evaluateCodeJudge(spec, context) {
    const options = judges_options/* codeJudgeOptions */.hn.parse(spec.options);
    return runCodeJudge(spec, options, wireInput(context, options.config), context);
}

// EXTERNAL MODULE: ./node_modules/zod/v4/core/errors.js
var errors = __webpack_require__(7428);
// EXTERNAL MODULE: ./build/src/results/evaluation.js
var evaluation = __webpack_require__(9924);
// EXTERNAL MODULE: ./build/src/timeline/calls.js
var calls = __webpack_require__(1036);
;// CONCATENATED MODULE: ./build/src/evaluators/programs/module.js











const moduleResult = schemas.object({
    checks: schemas.array(evaluation/* check */.z6.extend({ weight: evaluation/* check */.z6.shape.weight.default(1) })).optional(),
    violations: schemas.array(evaluation/* violation */.Qf.omit({ expected: true }).partial({ timestamp: true })).optional(),
    evidence: schemas.array(evaluation/* evidence */.MX).optional(),
    passed: schemas.boolean().optional(),
    score: schemas.number().min(0).max(100).nullish(),
    reason: schemas.string().optional(),
    metadata: schemas.unknown().optional(),
})
    .refine((result) => (result.checks ?? result.violations ?? result.passed ?? result.score ?? null) !== null, {
    message: 'It has none of `checks`, `violations`, `passed` and `score`',
});
function requestFor(path, config, context) {
    const { timeline, ...recorded } = context.recording;
    return {
        path,
        timeline: timeline.map((event) => event.type === 'tool_call'
            ? { ...event, data: { ...event.data, input: event.data.parameters, output: event.data.result } }
            : event),
        sessionInfo: {
            ...recorded,
            id: timeline[0]?.sessionId ?? '',
            title: context.task.id,
            time: { created: timeline[0]?.timestamp ?? 0, updated: timeline.at(-1)?.timestamp ?? 0 },
            workspacePath: context.workspacePath,
            config,
        },
    };
}
/** The one event at that time, or the one call among several. -1 when that is not clear. */
function indexAt(timeline, timestamp) {
    const events = timeline.filter((event) => event.timestamp === timestamp);
    const [only, another] = events.length > 1 ? events.filter(({ type }) => type === 'tool_call') : events;
    return only && !another ? timeline.indexOf(only) : -1;
}
function evaluationFrom(spec, result, { recording, threshold }) {
    const { timeline } = recording;
    const violations = (result.violations ?? []).map(({ eventIndex, timestamp, ...rest }) => {
        const index = eventIndex ?? indexAt(timeline, timestamp);
        const event = timeline[index];
        return {
            ...rest,
            timestamp: timestamp ?? (event ?? timeline.at(-1))?.timestamp ?? 0,
            ...(event && { eventIndex: index }),
            ...(event?.type === 'tool_call' && { call: (0,calls/* describeCall */.GC)(event) }),
        };
    });
    const hasError = violations.some(({ severity }) => severity === 'error');
    const score = result.score ?? undefined;
    const passed = result.passed ?? (score === undefined ? !hasError : score >= threshold);
    // An error violation fails the trial by `fail-on-violation`, and a case may expect it.
    const vetoed = !passed && !hasError;
    const checks = result.checks ?? [{ name: spec.name, passed, weight: 1 }];
    if (vetoed && checks.every((one) => one.passed))
        checks.push({ name: spec.name, passed, weight: 1 });
    const metadata = result.metadata === undefined
        ? []
        : [{ type: 'metadata', description: 'Metadata', data: result.metadata }];
    const evaluation = (0,evaluators_result/* evaluationOf */.SV)(spec, {
        checks,
        violations,
        evidence: [...(result.evidence ?? []), ...metadata],
        reason: result.reason,
    });
    if (evaluation.status === 'skipped')
        return evaluation;
    return { ...evaluation, score: score ?? evaluation.score, ...(vetoed && { vetoed }) };
}
async function evaluateModule(spec, context) {
    const options = judges_options/* moduleOptions */.jT.parse(spec.options);
    const fault = (cause) => (0,evaluators_result/* errorEvaluation */.Pq)(spec, `${options.path} ${cause}`);
    const path = (0,script/* locateFile */.p)(options.path, context);
    if (!(0,external_node_fs_.existsSync)(path))
        return fault('does not exist.');
    const run = await launch({
        ...options,
        words: [process.execPath, (0,distribution/* bundlePath */.E)('module-host')],
        cwd: context.caseDirectory,
        input: requestFor(path, options.config ?? {}, context),
    }, context);
    const reply = jsonObjectsIn(run.stdout, run.truncated).findLast((object) => object && 'hosted' in object);
    const failure = failureOf(run, options.timeout);
    if (failure !== undefined || !reply) {
        // Node ends with 13 when nothing is left that could settle a promise.
        const cause = run.exitCode === 13 ? 'never settled its promise' : (failure ?? 'ended with no result');
        return fault(`${cause}. ${run.exitCode === 13 ? '' : (0,budget/* sampleOf */.uV)(run.stderr)}`.trim());
    }
    if (reply.hosted === 'threw')
        return fault(`failed: ${(0,budget/* sampleOf */.uV)(reply.message)}`);
    const result = moduleResult.safeParse(reply.result);
    if (!result.success)
        return fault(`returned no valid result: ${(0,budget/* sampleOf */.uV)(errors/* prettifyError */.S1(result.error))}`);
    return evaluationFrom(spec, result.data, context);
}

;// CONCATENATED MODULE: ./build/src/evaluators/judges/composite.js





function typeOf({ aggregator }) {
    return typeof aggregator === 'string' ? aggregator : aggregator.type;
}
function weightsOf({ aggregator, weights }) {
    const own = typeof aggregator === 'object' && aggregator.type === 'weighted_average' && aggregator.weights;
    return new Map(Object.entries({ ...weights, ...own }));
}
/** A member's result as AgentV's aggregators read it. */
function wireResult({ score, status, checks, reason }) {
    const names = (passed) => checks.filter((check) => check.passed === passed).map((check) => check.name);
    return {
        score: (score ?? 0) / 100,
        verdict: status === 'skipped' ? 'skip' : status === 'passed' ? 'pass' : 'fail',
        hits: names(true),
        misses: names(false),
        assertions: checks.map(({ name, passed }) => ({ text: name, passed })),
        reasoning: reason,
    };
}
function combine(options, judged, mark) {
    const scores = (members) => members.map((member) => member.score ?? 0);
    const passing = judged.filter((member) => member.passed);
    const failing = judged.filter((member) => !member.passed).map((member) => member.evaluator);
    const type = typeOf(options);
    if (type === 'all') {
        const fault = failing.length > 0 ? `Every member must pass, and ${failing.join(', ')} did not.` : undefined;
        return { score: Math.min(...scores(judged)), fault };
    }
    if (type === 'any') {
        if (passing.length > 0)
            return { score: Math.max(...scores(passing)), fault: undefined };
        return { score: Math.max(...scores(judged)), fault: 'One member must pass, and none did.' };
    }
    const total = judged.reduce((sum, member) => sum + (member.weight ?? 1), 0);
    const share = (member) => total > 0 ? (member.weight ?? 1) / total : 1 / judged.length;
    const score = (0,results_score/* roundScore */.F)(judged.reduce((sum, member) => sum + (member.score ?? 0) * share(member), 0));
    return {
        score,
        fault: score < mark ? `The members average ${+score.toFixed(1)}, below ${mark}.` : undefined,
    };
}
async function aggregate(spec, options, members, context) {
    const broken = members.filter((member) => member.status === 'error');
    const judged = members.filter((member) => member.status !== 'skipped');
    const reasons = (some) => some.map((member) => `${member.evaluator}: ${member.reason ?? member.status}`).join(' ');
    if (broken.length > 0)
        return (0,evaluators_result/* errorEvaluation */.Pq)(spec, reasons(broken));
    const unasked = members.filter((member) => member.needsJudgeModel);
    const type = typeOf(options);
    const isSettled = judged.some(({ passed }) => type === (passed ? 'any' : 'all'));
    if (unasked.length > 0 && !isSettled)
        return { ...(0,evaluators_result/* skippedEvaluation */.VO)(spec, reasons(unasked)), needsJudgeModel: true };
    if (judged.length === 0)
        return (0,evaluators_result/* skippedEvaluation */.VO)(spec, reasons(members));
    const program = (0,judges_options/* aggregatorProgram */.OW)(options);
    if (program) {
        const results = Object.fromEntries(members.map((member) => [member.evaluator, wireResult(member)]));
        return runCodeJudge(spec, program, { results, config: program.config ?? null }, context);
    }
    const { score, fault } = combine(options, judged, passMark(options.threshold, context));
    const skipped = members.filter((member) => member.status === 'skipped');
    return judgedEvaluation(spec, context, {
        passed: fault === undefined,
        score,
        checks: judged.map(({ evaluator, passed, weight = 1, score, reason }) => ({
            name: evaluator,
            passed,
            weight,
            detail: `Scored ${+(score ?? 0).toFixed(1)}. ${reason ?? ''}`.trim(),
        })),
        reason: skipped.length > 0 ? `Skipped, and so left out: ${reasons(skipped)}` : undefined,
        faults: fault === undefined ? [] : [{ type: 'judge-failed', message: fault }],
    });
}
async function evaluateComposite(spec, context, evaluateMember) {
    const options = judges_options/* compositeOptions */.Oj.parse(spec.options);
    const specs = spec.members ?? [];
    if (specs.length === 0)
        return (0,evaluators_result/* errorEvaluation */.Pq)(spec, 'A composite needs `evaluators`.');
    const weights = weightsOf(options);
    // One at a time: judges may run commands in the one workspace.
    const members = [];
    for (const member of specs)
        members.push({
            ...(await evaluateMember(member, context)),
            weight: weights.get(member.name) ?? member.weight,
        });
    const whole = await aggregate(spec, options, members, context);
    // The aggregator decides, so the violations of a member that it outvoted fail nothing.
    const violations = members.flatMap((member) => member.violations.map((violation) => ({
        ...violation,
        message: `${member.evaluator}: ${violation.message}`,
        ...(whole.passed && !member.passed && { severity: 'info' }),
    })));
    const evidence = members.map((member) => ({ type: 'member', description: member.evaluator, data: member }));
    return {
        ...whole,
        violations: [...whole.violations, ...violations],
        evidence: [...whole.evidence, ...evidence],
    };
}

// EXTERNAL MODULE: ./build/src/evaluators/judges/ask-again.js
var ask_again = __webpack_require__(8605);
// EXTERNAL MODULE: ./build/src/evaluators/judges/fence.js
var judges_fence = __webpack_require__(7836);
;// CONCATENATED MODULE: ./build/src/evaluators/judges/llm-prompt.js



// Characters. Together they are about 50,000 tokens.
const FILES_BUDGET = 120_000;
const NAMES_BUDGET = 10_000;
const TIMELINE_BUDGET = 40_000;
const REPLY_BUDGET = 20_000;
const MAX_FILES_SHOWN = 200;
const SYSTEM = `You are the judge of a test of a coding agent. You get a list of expectations and the record of one session. Decide for each expectation whether the record shows that it was met.

- Trust files and tool results over what the agent says about its work. A claim with no evidence is not met.
- Judge each expectation alone and as written. Add none of your own.
- Long parts of the record are cut, and each cut is marked. Do not hold a cut against the agent, and do not guess what it held.

Answer with one JSON object and nothing else:
{"expectations": [{"text": <the expectation, word for word>, "reasoning": <one or two sentences that cite the record>, "pass": <true or false>}], "summary": <one sentence>, "score": <0 to 100, the share of what was expected that was done>, "pass": <true only if every expectation is met>}
List every expectation once, in the order given.`;
function bodyOf({ kind, binary, content, diff }) {
    if (binary || kind === 'deleted')
        return undefined;
    return kind === 'added' ? (content ?? diff) : (diff ?? content);
}
function headingOf(change) {
    const note = change.binary ? ', binary' : change.truncated ? ', too large to record whole' : '';
    return `${JSON.stringify(change.path)} (${change.kind}${note})`;
}
function filesSection({ fileChanges, source }, fence) {
    if (source === 'export' && fileChanges.length === 0)
        return 'The files were not recorded. Go by the tool calls in the timeline.';
    if (fileChanges.length === 0)
        return 'No file changed.';
    const shown = fileChanges.filter((change) => bodyOf(change) !== undefined).slice(0, MAX_FILES_SHOWN);
    const bodies = shown.map((change) => bodyOf(change) ?? '');
    const limit = (0,budget/* fairLimit */.c0)(bodies, FILES_BUDGET);
    const cut = bodies.filter((body) => body.length > limit).length;
    const isShown = new Set(shown);
    const named = fileChanges.filter((change) => !isShown.has(change)).map(headingOf);
    return [
        'A new file is shown as its text, a modified one as a diff.',
        cut > 0 && `${cut} of the files were cut to ${limit} characters each to fit.`,
        ...shown.map((change, index) => fence.wrap('file', `${headingOf(change)}\n${(0,budget/* clip */.$Q)(bodies[index] ?? '', limit)}`)),
        named.length > 0 && `${named.length} changed files are named only, with their content omitted:`,
        named.length > 0 && fence.wrap('file names', (0,budget/* clip */.$Q)(named.join('\n'), NAMES_BUDGET)),
    ]
        .filter(Boolean)
        .join('\n');
}
function judgePrompt(task, expectations, recording) {
    const fence = (0,judges_fence/* createFence */.K)();
    const sections = {
        Goal: task.goal?.trim(),
        Constraints: task.constraints.map((constraint) => `- ${constraint}`).join('\n'),
        'Expected outcome': task.expectedOutcome,
        'Reference answer': task.referenceAnswer,
        Expectations: expectations.map((text, index) => `${index + 1}. ${text}`).join('\n'),
        'The record': fence.notice + (recording.stopped ? ' The agent was stopped before it had finished.' : ''),
        Timeline: fence.wrap('timeline', (0,digest/* digestOf */.o)(recording.timeline, TIMELINE_BUDGET)),
        'Files that changed': filesSection(recording, fence),
        "The agent's last reply": fence.wrap('reply', (0,budget/* clip */.$Q)((0,digest/* finalReply */.L)(recording.timeline), REPLY_BUDGET)),
        'Your task': 'The record has ended. Give your own verdict on every expectation, as the JSON object.',
    };
    const prompt = Object.entries(sections).flatMap(([title, text]) => (text ? `# ${title}\n${text}` : []));
    return { system: SYSTEM, prompt: prompt.join('\n\n') };
}

;// CONCATENATED MODULE: ./build/src/evaluators/judges/llm-verdict.js



const MAX_REASONING = 2000;
const flag = schemas.union([schemas.boolean(), schemas.stringbool({ truthy: ['true'], falsy: ['false'] })]);
const prose = schemas.string().optional().catch(undefined);
const entry = schemas.object({ text: prose, pass: flag, reasoning: prose });
const answer = schemas.object({
    pass: flag,
    score: schemas.union([
        schemas.number(),
        schemas.string()
            .regex(/^\d+(\.\d+)?$/)
            .transform(Number),
    ])
        .nullish(),
    expectations: schemas.array(entry),
    summary: prose,
});
function wordsOf(text = '') {
    return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}
function isSame(entryText, expectation) {
    const wanted = wordsOf(expectation).join(' ');
    return [entryText, entryText?.replace(/^\s*\d+[.):]\s+/, '')].some((text) => wordsOf(text).join(' ') === wanted);
}
function isRewording(entryText, expectation, position) {
    const words = wordsOf(entryText);
    if (words.length === 0 || words.join(' ').replace('expectation ', '') === String(position + 1))
        return true;
    const wanted = new Set(wordsOf(expectation));
    return words.filter((word) => wanted.has(word)).length * 2 >= Math.min(words.length, wanted.size);
}
/** An expectation's entries: those with its words, else the one in its place when that is plainly about it. */
function entriesFor(position, expectations, entries) {
    const expectation = expectations[position] ?? '';
    // Two expectations may differ only in a sign, which comparing words would lose.
    const same = entries.filter(({ text = '' }) => expectations.includes(text) ? text === expectation : isSame(text, expectation));
    const inPlace = entries.length === expectations.length ? entries[position] : undefined;
    if (same.length > 0 || !inPlace)
        return same;
    const isAnother = expectations.some((other) => isSame(inPlace.text, other));
    return !isAnother && isRewording(inPlace.text, expectation, position) ? [inPlace] : [];
}
function verdictOf(object, expectations) {
    const parsed = answer.safeParse(object);
    if (!parsed.success)
        return `its \`${parsed.error.issues[0]?.path.join('.')}\` is missing or of the wrong type`;
    const { pass, score, summary, expectations: entries } = parsed.data;
    const checks = [];
    for (const [position, name] of expectations.entries()) {
        const own = entriesFor(position, expectations, entries);
        const deciding = own.find((one) => !one.pass) ?? own[0];
        if (!deciding)
            return `it leaves out the expectation ${JSON.stringify(name)}`;
        const detail = deciding.reasoning && (0,budget/* clip */.$Q)(deciding.reasoning, MAX_REASONING);
        checks.push({ name, passed: deciding.pass, weight: 1, ...(detail && { detail }) });
    }
    // Models sometimes score from 0 to 1 whatever they are told.
    const scale = typeof score === 'number' && (score < 1 || (score === 1 && pass)) ? 100 : 1;
    return {
        pass,
        failsAnEntry: entries.some((one) => !one.pass),
        score: typeof score === 'number' ? Math.min(100, Math.max(0, score * scale)) : undefined,
        checks,
        summary: summary && (0,budget/* clip */.$Q)(summary, MAX_REASONING),
    };
}
/** The verdict in a judge's reply, or what is wrong with the reply. */
function readModelVerdict(reply, expectations) {
    const objects = jsonObjectsIn(reply.replace(/^\s*<think(ing)?>[\s\S]*?<\/think(ing)?>/, ''));
    const last = objects.findLastIndex((object) => !object || 'expectations' in object || 'pass' in object);
    if (last < 0)
        return 'it holds no JSON verdict';
    if (!objects[last])
        return 'its JSON is broken';
    const verdict = verdictOf(objects[last], expectations);
    if (typeof verdict === 'string')
        return verdict;
    // A judge may quote a verdict that the agent planted, before or after its own.
    const passes = ({ pass, failsAnEntry }) => pass && !failsAnEntry;
    const isContradicted = objects.some((object) => {
        const other = verdictOf(object, expectations);
        return typeof other !== 'string' && passes(other) !== passes(verdict);
    });
    return isContradicted ? 'it holds two verdicts that disagree' : verdict;
}

;// CONCATENATED MODULE: ./build/src/evaluators/judges/llm-judge.js







function expectationsOf(spec, { task }) {
    const { expectations } = judges_options/* llmJudgeOptions */.Vt.parse(spec.options);
    const texts = expectations.length > 0 ? expectations : [task.goal ?? task.expectedOutcome, ...task.constraints];
    return [...new Set(texts.flatMap((text) => text?.replace(/\s+/g, ' ').trim() || []))];
}
async function evaluateWithModel(spec, context) {
    const { askJudge, recording, task } = context;
    const expectations = expectationsOf(spec, context);
    if (expectations.length === 0)
        return (0,evaluators_result/* errorEvaluation */.Pq)(spec, 'The LLM judge has nothing to check: give `expectations` or a `goal`.');
    if (!askJudge || recording.sanitised) {
        const reason = recording.sanitised
            ? 'The LLM judge cannot judge a sanitised export: its text is gone.'
            : 'The LLM judge needs a real model: set `judge-model`.';
        return { ...(0,evaluators_result/* skippedEvaluation */.VO)(spec, reason), needsJudgeModel: true };
    }
    const request = judgePrompt(task, expectations, recording);
    const verdict = await (0,ask_again/* askUntilRead */.k)('The judge', askJudge, request, (reply) => readModelVerdict(reply, expectations));
    const { checks, summary } = verdict;
    const unmet = checks.filter((check) => !check.passed);
    const passed = verdict.pass && !verdict.failsAnEntry;
    const share = (0,results_score/* scoreOf */.u)(checks) ?? 0;
    const stated = (0,results_score/* roundScore */.F)(verdict.score ?? share);
    const messages = unmet.map(({ name, detail }) => `Not met: ${name}${detail ? ` — ${detail}` : ''}`);
    if (!passed && unmet.length === 0)
        messages.push(`The judge said fail${summary ? `: ${summary}` : '.'}`);
    return judgedEvaluation(spec, context, {
        passed,
        // A judge that passes work beside a failed expectation has overrated it too.
        score: verdict.pass && !passed ? Math.min(stated, share) : stated,
        checks,
        reason: summary,
        faults: messages.map((message) => ({ type: 'expectation-not-met', message })),
    });
}

;// CONCATENATED MODULE: ./build/src/evaluators/judges/judge.js






/** Evaluates what is not a built-in rule. Never rejects: a fault becomes the status `error`. */
async function evaluateJudge(spec, context, evaluateMember) {
    try {
        switch (spec.type) {
            case 'llm-judge':
                return await evaluateWithModel(spec, context);
            case 'code_judge':
                return await evaluateCodeJudge(spec, context);
            case 'module':
                return await evaluateModule(spec, context);
            case 'composite':
                return await evaluateComposite(spec, context, evaluateMember);
            default:
                return (0,evaluators_result/* errorEvaluation */.Pq)(spec, `There is no evaluator of the type ${spec.type}.`);
        }
    }
    catch (error) {
        return (0,evaluators_result/* errorEvaluation */.Pq)(spec, (0,problem/* messageOf */.bD)(error));
    }
}


/***/ })

};
