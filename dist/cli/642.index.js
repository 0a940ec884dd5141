export const id = 642;
export const ids = [642];
export const modules = {

/***/ 3379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ foldersOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);

/** Checks that come from no case file start at the project. */
function foldersOf(caseFile, project) {
    return {
        caseDirectory: caseFile ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(project, caseFile)) : project,
        projectDirectory: project,
    };
}


/***/ }),

/***/ 702:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LO: () => (/* binding */ uncountedIn),
/* harmony export */   d8: () => (/* binding */ mishapsIn),
/* harmony export */   jQ: () => (/* binding */ excuseIn)
/* harmony export */ });
/* harmony import */ var _timeline_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7143);
/* harmony import */ var _trial_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(471);


/** What the provider did that may have thrown the agent off, each kind once. */
function mishapsIn({ timeline }) {
    return [...new Set(timeline.flatMap(({ type, data }) => (type === 'mishap' ? data.text : [])))];
}
/** Why checks that failed may be the provider's doing, if they may. */
function excuseIn(recording) {
    const [mishap] = recording.source === 'live' ? mishapsIn(recording) : [];
    return mishap && `${mishap} So the checks that failed may not be the agent's doing.`;
}
/** The limit that could not be checked, when replies with no usage are all that failed the trial. */
function uncountedIn({ evaluations, reasonKinds = [] }, recording, failOn) {
    if (recording.source !== 'live' || (0,_timeline_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(recording).includes('tokens'))
        return undefined;
    const violations = evaluations.flatMap((evaluation) => evaluation.violations);
    const isOnlyGaps = violations
        .filter((violation) => (0,_trial_js__WEBPACK_IMPORTED_MODULE_0__/* .failsTrial */ .EA)(violation, failOn))
        .every(({ lacks, type }) => lacks !== undefined || type === 'nothing-checked' || type === 'unexpected-pass') &&
        reasonKinds.every((kind) => kind === 'finding') &&
        !evaluations.some(({ vetoed }) => vetoed);
    return isOnlyGaps ? violations.find(({ lacks }) => lacks !== undefined)?.message : undefined;
}


/***/ }),

/***/ 642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hZ: () => (/* binding */ caveatsOn),
  Go: () => (/* binding */ scoreSoFar),
  $o: () => (/* binding */ scoreTrial)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./build/src/evaluators/context.js
var context = __webpack_require__(3379);
// EXTERNAL MODULE: ./build/src/evaluators/lookup.js
var lookup = __webpack_require__(1936);
// EXTERNAL MODULE: ./build/src/evaluators/spec.js
var spec = __webpack_require__(4609);
// EXTERNAL MODULE: ./build/src/timeline/session.js + 2 modules
var timeline_session = __webpack_require__(6949);
// EXTERNAL MODULE: ./build/src/verdict/evaluation.js + 1 modules
var evaluation = __webpack_require__(3122);
// EXTERNAL MODULE: ./build/src/verdict/gaps.js
var gaps = __webpack_require__(4522);
// EXTERNAL MODULE: ./build/src/verdict/mishaps.js
var mishaps = __webpack_require__(702);
// EXTERNAL MODULE: ./build/src/results/score.js
var score = __webpack_require__(6190);
// EXTERNAL MODULE: ./build/src/verdict/graded.js
var graded = __webpack_require__(1718);
;// CONCATENATED MODULE: ./build/src/verdict/settled.js





// What is certain of a session that has not ended as the agent chose: it still runs, or a fault broke it off.
const OPEN = 'The session was broken off before this was settled.';
/** Only the violations that no later event could undo, with the best score still to be had. Else it is skipped. */
function evaluateSettled(spec, soFar) {
    const { session, threshold, isOver } = soFar;
    const evaluator = (0,lookup/* descriptorOf */.nb)(spec);
    if (evaluator.kind === 'rule')
        return (0,evaluation/* evaluateRule */.kx)(withAnyTypeExpected(spec), session, undefined, (parts) => settledOf(spec, parts, isOver));
    const members = (spec.members ?? []).map((member) => evaluateSettled(member, soFar));
    const failure = evaluator.failsAnyway?.((0,lookup/* withDefaults */.rO)(evaluator, spec.options), members, threshold);
    return failure && !spec.expectations?.length
        ? (0,evaluation/* conclude */.Ep)(spec, evaluator, [failure], session, (0,gaps/* heldBy */.Vr)(session.recording))
        : (0,graded/* evaluationOf */.S)(spec, [{ checks: [], violations: [], reason: OPEN }]);
}
function settledOf(spec, parts, isOver) {
    const sifted = parts.map(({ checks, violations }) => ({
        checks,
        violations: violations.filter((violation) => isSettled(spec, violation) || (isOver && violation.deed)),
    }));
    const settled = sifted.filter(({ violations }) => violations.length > 0);
    const { status } = (0,graded/* evaluationOf */.S)(spec, settled);
    if (status === 'skipped')
        return [...settled, { checks: [], violations: [], reason: OPEN }];
    const atBest = sifted.flatMap(({ checks, violations }) => checks.map((check) => ({ ...check, passed: check.passed || violations.length === 0 })));
    return [...settled, { checks: [], violations: [], ruling: { status, score: (0,score/* scoreOf */.uw)(atBest) ?? 0 } }];
}
/** A settled violation stays one, but its type can still change, as when context is read too late. */
function withAnyTypeExpected(spec) {
    const expectations = spec.expectations?.map((each) => each.shouldViolate ? { ...each, violationType: undefined } : each);
    return { ...spec, expectations };
}
function isSettled(spec, { type, evidence }) {
    const cause = type === 'unexpected-violation' ? evidence.type : type;
    return (0,lookup/* descriptorOf */.nb)(spec).violations[cause]?.settles === 'at-once';
}

// EXTERNAL MODULE: ./build/src/verdict/trial.js
var trial = __webpack_require__(471);
;// CONCATENATED MODULE: ./build/src/verdict/scorer.js










/** The one way from a recording to a trial's verdict. An evaluator's fault is the status `error`. */
async function scoreTrial(checks, recording, settings, circumstances = {}) {
    const { fault } = circumstances;
    const { threshold, failOnViolation } = settings;
    const session = new timeline_session/* Session */.N(recording);
    const facts = {
        threshold,
        failOnViolation,
        expectFailure: checks.expectFailure,
        stopped: recording.stopped,
    };
    const brokenOffBy = (cause, expectFailure) => {
        const evaluations = settledIn(checks.evaluators, { session, threshold, isOver: true });
        return (0,trial/* judgeTrial */.U3)({ ...facts, expectFailure, fault: cause, evaluations });
    };
    if (fault !== undefined)
        return brokenOffBy(fault, checks.expectFailure);
    const evaluations = await evaluateAll(checks, session, settings, circumstances);
    const verdict = (0,trial/* judgeTrial */.U3)({ ...facts, evaluations });
    const hasExpected = evaluations.some(({ violations }) => violations.some(({ expected }) => expected));
    // A case that expects to fail must owe its failure to the agent too.
    const restsOnFailure = verdict.status === 'failed' || (verdict.status === 'passed' && checks.expectFailure && !hasExpected);
    const excuse = (verdict.status === 'failed' && (0,mishaps/* uncountedIn */.LO)(verdict, recording, failOnViolation)) ||
        (restsOnFailure && (0,mishaps/* excuseIn */.jQ)(recording));
    return !excuse || brokenOffBy(excuse, false).status === 'failed'
        ? verdict
        : (0,trial/* inError */.am)(verdict, 'unjudged', excuse);
}
/** The violations of a session that still runs which no later event can undo, and whether it can still pass. */
function scoreSoFar({ evaluators, expectFailure }, recording, { failOnViolation, threshold }) {
    const settled = settledIn(evaluators, {
        session: new timeline_session/* Session */.N(recording),
        threshold,
        isOver: false,
    }).flatMap(({ evaluator, violations }) => violations.map((violation) => ({ evaluator, violation })));
    const isLost = !expectFailure && settled.some(({ violation }) => (0,trial/* failsTrial */.EA)(violation, failOnViolation));
    return { settled, isLost };
}
/** What a reader should know of a verdict on a recording whose workspace is gone, a sentence each. */
function caveatsOn({ evaluators }, recording, verdict) {
    const blindSpots = verdict.evaluations.flatMap(({ evaluator, violations }) => violations.flatMap(({ lacks, message }) => (lacks === undefined ? [] : `${evaluator}: ${message}`)));
    const needs = (0,spec/* withMembers */.g)(evaluators).flatMap((spec) => (0,lookup/* descriptorOf */.nb)(spec).needs);
    return [...(0,mishaps/* mishapsIn */.d8)(recording), ...blindSpots, ...(0,gaps/* caveatsFor */.B4)(needs, (0,gaps/* heldBy */.Vr)(recording))];
}
function evaluateAll({ evaluators, task, file }, session, { threshold, workingDirectory }, { redacted, workspacePath, askJudge, signal = new AbortController().signal }) {
    const folders = (0,context/* foldersOf */.p)(file, workingDirectory);
    const besides = [
        ...(workspacePath ? ['workspace'] : []),
        ...(askJudge ? ['model'] : []),
    ];
    const material = {
        session,
        redacted: redacted ? new timeline_session/* Session */.N(redacted) : session,
        held: (0,gaps/* heldBy */.Vr)(session.recording, besides),
        context: {
            ...folders,
            task,
            threshold,
            workspacePath,
            askJudge: askJudge ?? (() => Promise.reject(new Error('There is no judge model.'))),
            environment: process.env,
            signal,
        },
    };
    // The user's programs share the workspace, and may build in it.
    const inTurn = (0,p_limit/* default */.A)(1);
    return Promise.all([
        ...evaluators.map((spec) => (0,lookup/* programsOf */.h2)([spec], folders).length > 0 ? inTurn(evaluation/* evaluate */._3, spec, material) : (0,evaluation/* evaluate */._3)(spec, material)),
        ...joiners(evaluators, session).map((spec) => ({ ...(0,evaluation/* evaluateRule */.kx)(spec, session), unasked: true })),
    ]);
}
function settledIn(evaluators, soFar) {
    return [
        ...evaluators.map((spec) => evaluateSettled(spec, soFar)),
        ...joiners(evaluators, soFar.session).map((spec) => ({
            ...evaluateSettled(spec, soFar),
            unasked: true,
        })),
    ];
}
/** The rules that have something to say of this session although the case does not list them. */
function joiners(listed, session) {
    return lookup/* EVALUATORS */.Jn.filter((rule) => rule.kind === 'rule' && rule.joins?.(session) && !listed.some(({ type }) => type === rule.name)).map(({ name }) => ({ name, type: name, weight: 0, options: {} }));
}


/***/ }),

/***/ 471:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EA: () => (/* binding */ failsTrial),
/* harmony export */   U3: () => (/* binding */ judgeTrial),
/* harmony export */   Vj: () => (/* binding */ verdictOf),
/* harmony export */   am: () => (/* binding */ inError)
/* harmony export */ });
/* harmony import */ var _results_score_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6190);
/* harmony import */ var _gaps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4522);


const STOPPED = {
    timeout: 'The agent ran out of time.',
    limit: 'The agent was stopped at a limit of the run.',
    violation: 'The agent was stopped at a violation.',
    'no-response': 'The agent ended a turn with no word and no call. It should have answered.',
};
function failsTrial(violation, failOnViolation) {
    if (violation.expected || failOnViolation === 'never')
        return false;
    return violation.severity === 'error' || violation.severity === failOnViolation;
}
/** With a `fault`, the evaluations hold only what was settled before it. */
function judgeTrial(facts) {
    const { evaluations, fault } = facts;
    if (fault !== undefined) {
        const found = evaluations.filter(({ violations }) => violations.length > 0);
        const failed = certainFailure(facts, ({ status }) => status === 'skipped' || status === 'error');
        return failed
            ? { ...failed, error: fault, errorKind: 'session' }
            : inError({ score: null, evaluations: found }, 'session', fault);
    }
    const score = meanScore(evaluations);
    const broken = evaluations.find(({ status }) => status === 'error');
    if (broken)
        return (certainFailure(facts, ({ status }) => status === 'error') ??
            inError({ score, evaluations }, 'evaluator', `${broken.evaluator}: ${broken.reason ?? 'It gave no verdict.'}`));
    const verdict = judgeWhole(facts, score);
    const [gap] = evaluations.flatMap(({ evaluator, violations }) => violations.filter(_gaps_js__WEBPACK_IMPORTED_MODULE_0__/* .barsTrial */ .pU).map(({ message }) => `${evaluator}: ${message}`));
    const isUndecided = verdict.status === 'passed' || evaluations.every(({ status }) => status === 'skipped');
    return gap !== undefined && isUndecided ? inError({ score, evaluations }, 'unjudged', gap) : verdict;
}
function inError({ score, evaluations }, errorKind, error) {
    return { ...verdictOf('error', score, [], evaluations), error, errorKind };
}
/** The verdict of a trial that fails even if all that is open gets full marks. */
function certainFailure(facts, isOpen) {
    const { evaluations, expectFailure } = facts;
    const fullMarks = { status: 'passed', score: 100, violations: [], vetoed: false };
    const atBest = evaluations.map((each) => (isOpen(each) ? { ...each, ...fullMarks } : each));
    // Time that ran out before a fault was lost to that fault.
    const stopped = facts.fault === undefined ? facts.stopped : undefined;
    const score = meanScore(atBest);
    if (expectFailure || score === null)
        return undefined;
    const verdict = judgeWhole({ ...facts, stopped, evaluations: atBest }, score);
    if (verdict.status !== 'failed')
        return undefined;
    return { ...verdict, evaluations: [...evaluations, ...verdict.evaluations.slice(evaluations.length)] };
}
function verdictOf(status, score, reasons, evaluations) {
    const reasonKinds = reasons.map(({ kind }) => kind);
    return { status, score, error: null, reasons: reasons.map(({ text }) => text), reasonKinds, evaluations };
}
function judgeWhole(facts, score) {
    const { evaluations, stopped } = facts;
    const failures = failuresOf(facts, score);
    if (stopped && stopped !== 'violation') {
        const isTold = evaluations.some(({ violations }) => violations.some((violation) => violation.type === stopped && failsTrial(violation, facts.failOnViolation)));
        if (isTold)
            return verdictOf('failed', score, failures, evaluations);
        return failedBy(stopped, STOPPED[stopped], { evaluations, score: score ?? 0, reasons: failures });
    }
    const absentJudge = evaluations.find(({ needsJudgeModel }) => needsJudgeModel);
    if (absentJudge && failures.length === 0 && !stopped) {
        const text = absentJudge.reason ?? 'There is no judge model.';
        return verdictOf('skipped', null, [{ kind: 'skipped', text }], evaluations);
    }
    if (score === null)
        return failedBy('nothing-checked', nothingChecked(evaluations), { evaluations, reasons: failures });
    if (facts.expectFailure)
        return invert(evaluations, failures);
    const reasons = stopped ? [{ kind: 'stopped', text: STOPPED[stopped] }, ...failures] : failures;
    return verdictOf(reasons.length > 0 ? 'failed' : 'passed', score, reasons, evaluations);
}
function meanScore(evaluations) {
    const judged = evaluations.filter(({ status, unasked }) => status !== 'skipped' && !unasked);
    if (judged.length === 0)
        return null;
    const weighted = judged.some(({ weight = 1 }) => weight > 0);
    let sum = 0;
    let total = 0;
    for (const { score, weight = 1 } of judged) {
        sum += (score ?? 0) * (weighted ? weight : 1);
        total += weighted ? weight : 1;
    }
    return (0,_results_score_js__WEBPACK_IMPORTED_MODULE_1__/* .roundScore */ .F5)(sum / total);
}
function failuresOf({ evaluations, threshold, failOnViolation }, score) {
    const reasons = evaluations.flatMap(({ evaluator, violations, vetoed, reason }) => {
        const [first, ...further] = violations.filter((violation) => failsTrial(violation, failOnViolation));
        const more = further.length > 0 ? ` (${further.length} more)` : '';
        if (first)
            return { kind: 'finding', text: `${evaluator}: ${first.message}${more}` };
        if (!vetoed)
            return [];
        return {
            kind: reason ? 'finding' : 'veto',
            text: `${evaluator} said "fail"${reason ? `: ${reason}` : '.'}`,
        };
    });
    if (score === null || score >= threshold)
        return reasons;
    const text = `The score ${Math.floor(score * 10) / 10} is below the threshold of ${threshold}.`;
    return [...reasons, { kind: 'score', text }];
}
function nothingChecked(evaluations) {
    const why = evaluations.flatMap(({ evaluator, reason }) => (reason ? `${evaluator}: ${reason}` : []));
    return ['Nothing was checked, so the trial cannot pass.', ...why].join(' ');
}
function invert(evaluations, failures) {
    const violations = evaluations.flatMap((evaluation) => evaluation.violations);
    const missing = violations.find(({ type }) => type === 'missing-expected-violation');
    if (missing)
        return verdictOf('failed', 0, [{ kind: 'finding', text: missing.message }], evaluations);
    if (failures.length === 0 && !violations.some(({ expected }) => expected)) {
        return failedBy('unexpected-pass', 'The case is expected to fail, but it passed.', { evaluations });
    }
    const excused = evaluations.map((evaluation) => ({
        ...evaluation,
        violations: evaluation.violations.map((violation) => ({ ...violation, expected: true })),
    }));
    return verdictOf('passed', 100, [], excused);
}
/** A failure that no evaluator owns is shown as one of the evaluator `trial`. */
function failedBy(type, message, { evaluations, score = 0, reasons = [] }) {
    const own = {
        evaluator: 'trial',
        status: 'failed',
        passed: false,
        score: 0,
        weight: 0,
        checks: [],
        violations: [{ type, severity: 'error', message, timestamp: 0 }],
        evidence: [],
    };
    return verdictOf('failed', score, [{ kind: 'finding', text: message }, ...reasons], [...evaluations, own]);
}


/***/ }),

/***/ 370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
