import type { Session } from '../../../timeline/session.js';
import { cannotJudge, listOf, nothingToJudge } from '../../findings.js';
import type { Findings } from '../../result.js';
import { tasksOf } from './calls.js';
import { required } from './expect.js';
import { sameName } from './matching.js';
import type { BehaviorOptions } from './options.js';
import { wasUsed } from './tools.js';

export function* identityChecks(
  session: Session,
  { expectedAgent, expectedModel }: BehaviorOptions,
): Generator<Findings> {
  const { recording } = session;
  const replies = recording.timeline.filter(
    ({ type, parentCallId }) => type !== 'user_message' && !parentCallId,
  );
  const expect = (what: 'agent' | 'model', wanted: string): Findings => {
    const names = [...new Set(replies.flatMap((event) => event[what] ?? []))];
    const seen = names.length > 0 ? names : [recording[what] ?? []].flat();
    if (seen.length === 0)
      return cannotJudge(session, `which ${what} answered: the recording does not name it.`);
    return required(
      session,
      seen.every((name) => sameName(name, wanted)),
      {
        name: `The ${what} was ${wanted}`,
        type: `wrong-${what}`,
        message: `The ${what} should have been ${wanted}. It was ${listOf(seen)}.`,
      },
    );
  };
  if (expectedAgent) yield expect('agent', expectedAgent);
  if (!expectedModel) return;
  yield recording.modelOverridden
    ? nothingToJudge('The `model` setting overrides expectedModel.')
    : expect('model', expectedModel);
}

export function* subagentChecks(
  session: Session,
  { delegationExpectations }: BehaviorOptions,
): Generator<Findings> {
  if (!delegationExpectations) return;
  const {
    subagentType,
    subagentMustUseTools = [],
    subagentMinToolCalls,
    subagentMustComplete,
  } = delegationExpectations;
  const subagent = subagentType ? `the subagent ${subagentType}` : 'a subagent';
  const expect = (did: string, met: boolean, type: string): Findings =>
    required(session, met, {
      name: `${subagent}: ${did}`,
      type,
      message: `The case expects that ${subagent} ${did}. That did not happen.`,
    });

  const tasks = tasksOf(session, subagentType).filter(({ ran }) => ran);
  yield expect('was given a task', tasks.length > 0, 'missing-required-subagent');
  if (subagentMustComplete) {
    yield expect(
      'completed its task',
      tasks.some(({ call }) => call.data.status === 'completed'),
      'subagent-incomplete',
    );
  }
  if (subagentMustUseTools.length === 0 && subagentMinToolCalls === undefined) return;
  if (session.recording.source === 'export' && tasks.length > 0) {
    yield cannotJudge(session, "a subagent's calls: an export does not hold them.");
    return;
  }
  const parents = new Set<string | undefined>(tasks.map(({ call }) => call.data.callId));
  const own = session.steps.filter(({ call }) => parents.has(call.parentCallId));
  for (const tool of subagentMustUseTools)
    yield expect(`used ${tool}`, wasUsed(own, tool), 'missing-required-tool');
  if (subagentMinToolCalls === undefined) return;
  yield expect(
    `made ${subagentMinToolCalls} or more tool calls`,
    own.length >= subagentMinToolCalls,
    'insufficient-tool-calls',
  );
}
