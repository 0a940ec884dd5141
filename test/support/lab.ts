import { onTestFinished } from 'vitest';
import { startModelServer } from './model-server.js';
import { createProject } from './project.js';

/** A case whose id is also its prompt, and that passes when the agent says "Done.". */
export const plainCase = (id: string, keys = {}) => ({
  id,
  prompt: id,
  behavior: { expectedResponse: { contains: ['Done.'] } },
  ...keys,
});

/** A project whose model `lab/agent` is this handler, for the length of one test. */
export async function labProject(
  handler: Parameters<typeof startModelServer>[0],
  cases: object[],
  config = {},
  files = {},
) {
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
