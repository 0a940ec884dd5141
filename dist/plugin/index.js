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
  A: () => (/* binding */ harness)
});

;// CONCATENATED MODULE: external "node:http"
const external_node_http_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");
;// CONCATENATED MODULE: ./build/src/opencode/v1/plugin.js
// Runs inside OpenCode, once for each directory. It decides nothing: the harness does, through the bridge.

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
/** No agent or command may keep a model of its own, or a run with no key would call it. */
function useScriptedModel(config, { provider, model }) {
    Object.assign(config, { provider, enabled_providers: Object.keys(provider), model, small_model: model });
    for (const entry of Object.values({ ...config.agent }))
        delete entry.model;
    for (const entry of Object.values({ ...config.command }))
        delete entry.model;
}
async function harness({ directory }) {
    const setup = await post({ hook: 'setup', directory });
    const callOf = ({ tool, sessionID, callID }, args) => ({
        tool,
        sessionId: sessionID,
        callId: callID,
        // What a call writes can be large, and only its paths matter.
        args: { ...args, content: undefined, oldString: undefined, newString: undefined },
    });
    return {
        config(config) {
            Object.assign(config, { shell: setup.shell, snapshot: false, share: 'disabled' });
            if (setup.scripted)
                useScriptedModel(config, setup.scripted);
        },
        'tool.definition'(_, definition) {
            // OpenCode offers the agent a temporary folder that all trials would share.
            definition.description = definition.description.replaceAll(`${process.env.TMPDIR}/opencode`, setup.tmp);
        },
        'tool.execute.before'(call, { args }) {
            return post({ hook: 'before', directory, call: callOf(call, args) });
        },
        'tool.execute.after'(call, result) {
            const path = result?.metadata?.outputPath;
            return post({
                hook: 'after',
                directory,
                call: callOf(call, {}),
                savedOutput: path ? `${path}` : undefined,
            });
        },
    };
}

var __webpack_exports__default = __webpack_exports__.A;
export { __webpack_exports__default as default };
