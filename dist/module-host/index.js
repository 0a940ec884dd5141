import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 321:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");

/***/ }),

/***/ 136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 570:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(321);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(136);
/* harmony import */ var _input_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(765);
// The process in which a `type: module` evaluator runs, so that one which hangs or exits spares the run.



function hasEvaluate(value) {
    return typeof value?.evaluate === 'function';
}
function isClass(value) {
    return typeof value === 'function' && (hasEvaluate(value.prototype) || /^class\b/.test(String(value)));
}
function instanceOf(exported) {
    const instance = isClass(exported) ? new exported() : exported;
    return hasEvaluate(instance) ? instance : undefined;
}
function evaluatorIn(exports) {
    // Compiled CommonJS keeps its default export one level down.
    const exported = exports.default?.default ?? exports.default;
    const evaluator = instanceOf(exported);
    if (evaluator)
        return evaluator;
    if (typeof exported === 'function' && !isClass(exported))
        return { evaluate: exported };
    const named = Object.values(exports).filter((value) => hasEvaluate(value) || (isClass(value) && hasEvaluate(value.prototype)));
    const only = named.length === 1 ? instanceOf(named[0]) : undefined;
    if (only)
        return only;
    throw new Error('Its default export must be a class or an object with an `evaluate` method.');
}
async function answer({ path, timeline, sessionInfo }) {
    const url = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)(path).href;
    try {
        const evaluator = evaluatorIn(await import(/* webpackIgnore: true */ url));
        const result = await evaluator.evaluate(timeline, sessionInfo);
        return JSON.stringify({ hosted: 'returned', result }, (_, value) => 
        // JSON would turn these into null, which reads as "not given".
        typeof value === 'number' && !Number.isFinite(value) ? String(value) : value);
    }
    catch (error) {
        const [, line] = String(error?.stack).split(`${url}:`);
        const message = line ? `${(0,_input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)} (line ${Number.parseInt(line, 10)})` : (0,_input_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
        return JSON.stringify({ hosted: 'threw', message });
    }
}
const reply = await answer((await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_0__.json)(process.stdin)));
process.stdout.write(`\n${reply}\n`, () => process.exit(0));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   bD: () => (/* binding */ messageOf)
/* harmony export */ });
/* unused harmony exports formatProblem, InputError, sortedProblems */

function formatProblem({ file, line, message }) {
    return `${file}:${line}: ${message}`;
}
/** A fault that the user can correct. Entry points print it without a stack and give no verdict. */
class InputError extends Error {
    name = 'InputError';
    problems;
    constructor(cause) {
        super(typeof cause === 'string' ? cause : cause.map(formatProblem).join('\n'));
        this.problems = typeof cause === 'string' ? [] : cause;
    }
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** By file and line, each once: a key that several cases share would else be reported for each of them. */
function sortedProblems(problems) {
    const distinct = new Map(problems.map((problem) => [formatProblem(problem), problem]));
    const sorted = [...distinct.values()].sort((a, b) => a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1);
    const message = `The file has ${moreThan(MAX_PROBLEMS, 'problems')}. The rest are not shown.`;
    return sorted.flatMap((problem, position) => {
        const follows = (count) => sorted[position - count]?.file === problem.file;
        if (follows(MAX_PROBLEMS + 1))
            return [];
        return follows(MAX_PROBLEMS) ? { ...problem, message } : problem;
    });
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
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
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(570);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
