import { onTestFinished } from 'vitest';
import { type ModelReply, startModelServer } from './model-server.js';
import { createProject } from './project.js';

/** A case whose id is also its prompt, and that passes when the agent says "Done.". */
export const plainCase = (id: string, keys = {}) => ({
  id,
  prompt: id,
  behavior: { expectedResponse: { contains: ['Done.'] } },
  ...keys,
});

type Handler = Parameters<typeof startModelServer>[0];

/** For each prompt, the replies to its requests in order. They run on over a case's trials, and then say "Done.". */
export function inOrder(scripts: Record<string, (ModelReply | string | Handler)[]>): Handler {
  const bySession = new Map();
  return (request) => {
    if (request.compacts) return request.major === 2 ? '## Objective\nA summary.' : 'A summary.';
    if (!bySession.has(request.sessionId)) bySession.set(request.sessionId, scripts[request.prompt] ?? []);
    const reply = bySession.get(request.sessionId).shift();
    return typeof reply === 'function' ? reply(request) : reply;
  };
}

/** A project whose model `lab/agent` is this handler, for the length of one test. */
export async function labProject(handler: Handler, cases: object[], config = {}, files = {}) {
  const model = await startModelServer(handler);
  onTestFinished(model.close);
  const project = createProject({
    'opencode.json': { model: 'lab/agent', provider: model.everyProvider(), ...config },
    'evals/cases.yaml': cases,
    ...files,
  });
  const prompts = () => model.requests.filter(({ step }) => step === 0).map(({ prompt }) => prompt);
  return { model, project, prompts };
}
