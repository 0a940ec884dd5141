import { InputError } from '../input/problem.js';
import type { Workflow } from './workflow.js';

const EVENTS_WITH_SECRETS = ['pull_request_target', 'workflow_run'];
const EVENTS_OF_A_BRANCH = ['push', 'schedule', 'workflow_dispatch'];

/** A project's plugins, judges and MCP servers are programs, and these events give them the secrets. */
export function refuseForeignCode({ event, fromFork }: Workflow): void {
  if (fromFork && EVENTS_WITH_SECRETS.includes(event))
    throw new InputError(
      `Refused to run a fork's code under ${event}: its agent files, plugins and judges would get this repository's secrets. Use the pull_request event.`,
    );
}

/** Only these events run what is on the branch. A pull request's run carries the name of its own branch. */
export function canBeBaseline(event: string): boolean {
  return EVENTS_OF_A_BRANCH.includes(event);
}

export function missingKeyHint({ fromFork, fromDependabot }: Workflow): string {
  if (fromFork)
    return 'This pull request comes from a fork, so GitHub gives it no secrets and there is no provider key. A maintainer can review it and push it to a branch of this repository.';
  if (fromDependabot)
    return 'GitHub gives runs for Dependabot no Actions secrets. Add the provider key to the Dependabot secrets too.';
  return "Pass the provider's key to this step with `env:`, from a repository secret.";
}
