// Our plugins hold this file, so it must stay free of packages.
import { request } from 'node:http';
import type { HookRequest } from './bridge.js';

/** Of a call's output, what a plugin passes on. */
export const MAX_OUTPUT = 200_000;

let calls = 0;

/** Names a call. The names sort in the order of the calls, which may reach the bridge in another. */
export function nextSerial(): string {
  return `${++calls}`.padStart(12, '0');
}

/** Asks the bridge. Rejects with what the harness threw. */
export function post<Answer>(message: HookRequest): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const outgoing = request(`${process.env.OPENCODE_EVAL_BRIDGE}/hook`, { method: 'POST' }, (response) => {
      response.toArray().then((chunks) => {
        const text = Buffer.concat(chunks).toString();
        if (response.statusCode === 200) resolve(JSON.parse(text));
        else reject(new Error(text));
      }, reject);
    });
    outgoing.on('error', reject).end(JSON.stringify(message));
  });
}
