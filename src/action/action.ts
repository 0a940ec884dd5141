import { connect } from '../github/api.js';
import { keySlug } from '../github/artifacts.js';
import { mask } from '../github/step.js';
import { readWorkflow } from '../github/workflow.js';
import { watchForCancellation } from './cancellation.js';
import { type Commenter, commenterFor } from './commenter.js';
import { readInputs } from './inputs.js';
import type { Job } from './job.js';
import { produceResults } from './produce.js';
import { publishFailure, publishResults } from './publish.js';
import { withholdTokens } from './tokens.js';

/** Resolves to the exit code. */
export async function runAction(): Promise<number> {
  const cancellation = watchForCancellation();
  const inputs = readInputs(process.env);
  const workflow = readWorkflow(process.env);
  const { secrets, restoreArtifactToken } = withholdTokens(process.env, inputs.token);
  for (const secret of secrets) mask(secret);
  const api = inputs.token ? connect(inputs.token, workflow.apiUrl) : undefined;
  const job: Job = { workflow, inputs, key: keySlug(inputs.commentKey), api, secrets, cancellation };

  const isShard = inputs.given.shard !== undefined && inputs.merge.length === 0;
  const comment: Commenter = isShard ? async () => undefined : commenterFor(job);
  try {
    const results = await produceResults(job);
    restoreArtifactToken();
    return await publishResults(results, job, comment);
  } catch (error) {
    restoreArtifactToken();
    return publishFailure(error, job, comment);
  }
}
