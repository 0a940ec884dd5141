export const id = 809;
export const ids = [809];
export const modules = {

/***/ 5809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  askForVerdict: () => (/* binding */ askForVerdict)
});

// EXTERNAL MODULE: ./build/src/timeline/turns.js
var turns = __webpack_require__(4457);
// EXTERNAL MODULE: ./build/src/evaluators/judges/llm/ask-again.js
var ask_again = __webpack_require__(9433);
// EXTERNAL MODULE: ./build/src/evaluators/judges/llm/budget.js
var llm_budget = __webpack_require__(1200);
// EXTERNAL MODULE: ./build/src/timeline/parts.js
var parts = __webpack_require__(7143);
// EXTERNAL MODULE: ./build/src/evaluators/judges/llm/tokens.js
var tokens = __webpack_require__(7939);
;// CONCATENATED MODULE: ./build/src/evaluators/judges/llm/changed-files.js



function bodyOf({ kind, binary, content, diff }) {
    if (binary || kind === 'deleted')
        return undefined;
    return kind === 'added' ? (content ?? diff) : (diff ?? content);
}
function headingOf(change) {
    const note = change.binary ? ', binary' : change.truncated ? ', too large to record whole' : '';
    return `${JSON.stringify(change.path)} (${change.kind}${note})`;
}
/** The files that a session changed, for a model to read. */
class ChangedFiles {
    recording;
    fence;
    /** Room for the names of the files that are not shown, which may turn out to be all. */
    names;
    bodies;
    files;
    constructor(recording, fence) {
        this.recording = recording;
        this.fence = fence;
        this.files = recording.fileChanges.map((change) => {
            const heading = headingOf(change);
            const body = bodyOf(change);
            const frame = (0,tokens/* tokensOf */.k8)(`${fence.wrap('file', `${heading}\n`)}\n`);
            return { heading, body: body === undefined ? undefined : new llm_budget/* Cuttable */.H(body, frame) };
        });
        this.names = new llm_budget/* Cuttable */.H(this.files.map(({ heading }) => heading).join('\n'));
        this.bodies = this.files.flatMap(({ body }) => body ?? []);
    }
    toString() {
        const { recording, fence, files, names } = this;
        if (files.length === 0)
            return (0,parts/* partsOf */.CI)(recording).includes('fileChanges')
                ? 'No file changed.'
                : 'The files were not recorded. Go by the tool calls in the timeline.';
        const shown = files.filter(({ body }) => body?.allowed);
        const cut = shown.filter(({ body }) => !body?.isWhole).length;
        const named = files.filter(({ body }) => !body?.allowed).map(({ heading }) => heading);
        const list = named.join('\n');
        return [
            'A new file is shown as its text, a modified one as a diff.',
            cut > 0 && `${cut} of the files were cut to fit.`,
            ...shown.map(({ heading, body }) => fence.wrap('file', `${heading}\n${body?.shown}`)),
            named.length > 0 && `${named.length} changed files are named only, with their content omitted:`,
            named.length > 0 &&
                fence.wrap('file names', (0,tokens/* tokensOf */.k8)(list) <= names.allowed ? list : (0,tokens/* cutTo */.yd)(list, names.allowed)),
        ]
            .filter(Boolean)
            .join('\n');
    }
}

// EXTERNAL MODULE: ./build/src/evaluators/judges/llm/fence.js
var llm_fence = __webpack_require__(6992);
// EXTERNAL MODULE: ./build/src/evaluators/judges/llm/narration.js
var llm_narration = __webpack_require__(6931);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js
var schemas = __webpack_require__(5156);
// EXTERNAL MODULE: ./build/src/evaluators/judges/embedded-json.js
var embedded_json = __webpack_require__(8114);
// EXTERNAL MODULE: ./build/src/evaluators/judges/excerpt.js
var excerpt = __webpack_require__(512);
;// CONCATENATED MODULE: ./build/src/evaluators/judges/llm/verdict.js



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
        const detail = deciding.reasoning && (0,excerpt/* clip */.$Q)(deciding.reasoning, MAX_REASONING);
        checks.push({ name, passed: deciding.pass, weight: 1, ...(detail && { detail }) });
    }
    // Models sometimes score from 0 to 1 whatever they are told.
    const scale = typeof score === 'number' && (score < 1 || (score === 1 && pass)) ? 100 : 1;
    return {
        pass,
        failsAnEntry: entries.some((one) => !one.pass),
        score: typeof score === 'number' ? Math.min(100, Math.max(0, score * scale)) : undefined,
        checks,
        summary: summary && (0,excerpt/* clip */.$Q)(summary, MAX_REASONING),
    };
}
/** The verdict in a judge's reply, or what is wrong with the reply. */
function readModelVerdict(reply, expectations) {
    const objects = (0,embedded_json/* jsonObjectsIn */.E)(reply);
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

;// CONCATENATED MODULE: ./build/src/evaluators/judges/llm/prompt.js








/** Tokens for the sentences and the fence that say which files were cut or left out. */
const FILE_NOTES = 160;
const SYSTEM = `You are the judge of a test of a coding agent. You get a list of expectations and the record of one session. Decide for each expectation whether the record shows that it was met.

- Trust files and tool results over what the agent says about its work. A claim with no evidence is not met.
- Judge each expectation alone and as written. Add none of your own.
- Long parts of the record are cut, and each cut is marked with "…". Do not hold a cut against the agent, and do not guess what it held.

Answer with one JSON object and nothing else:
{"expectations": [{"text": <the expectation, word for word>, "reasoning": <one or two sentences that cite the record>, "pass": <true or false>}], "summary": <one sentence>, "score": <0 to 100, the share of what was expected that was done>, "pass": <true only if every expectation is met>}
List every expectation once, in the order given.`;
function judgePrompt(task, expectations, recording) {
    const fence = (0,llm_fence/* createFence */.K)();
    const write = (timeline, files, reply) => {
        const sections = {
            Goal: task.goal?.trim(),
            Constraints: task.constraints.map((constraint) => `- ${constraint}`).join('\n'),
            'Expected outcome': task.expectedOutcome,
            'Reference answer': task.referenceAnswer,
            Expectations: expectations.map((text, index) => `${index + 1}. ${text}`).join('\n'),
            'The record': fence.notice + (recording.stopped ? ' The agent was stopped before it had finished.' : ''),
            Timeline: fence.wrap('timeline', timeline),
            'Files that changed': files,
            "The agent's last reply": fence.wrap('reply', reply),
            'Your task': 'The record has ended. Give your own verdict on every expectation, as the JSON object.',
        };
        const prompt = Object.entries(sections).flatMap(([title, text]) => (text ? `# ${title}\n${text}` : []));
        return { system: SYSTEM, prompt: prompt.join('\n\n') };
    };
    const lastWords = (0,turns/* finalReply */.LT)(recording.timeline);
    return (room) => {
        const budget = new llm_budget/* Budget */._(room - (0,tokens/* sizeOf */.$d)(write(llm_narration/* Narration */.j.NOTE, ' ', '')) - FILE_NOTES);
        const narration = new llm_narration/* Narration */.j(recording.timeline, lastWords);
        const files = new ChangedFiles(recording, fence);
        const reply = new llm_budget/* Cuttable */.H(lastWords);
        // However many calls there are, the judge sees something of what came of them.
        for (const text of [reply, files.names])
            budget.admit(text);
        for (const texts of [[reply], [files.names], files.bodies])
            budget.share(texts, { most: budget.total / 16 });
        const told = narration.claim(budget);
        budget.share([files.names], { most: budget.left / 4 });
        budget.share([reply, files.names, ...files.bodies, ...told]);
        return write(`${narration}`, `${files}`, reply.shown ?? '');
    };
}
function askForVerdict(ask, task, expectations, recording) {
    const write = judgePrompt(task, expectations, recording);
    return (0,ask_again/* askUntilRead */.k)('The judge', ask, write, (reply) => readModelVerdict(reply, expectations));
}


/***/ })

};
