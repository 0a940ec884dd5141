import { isAside, type TimelineEvent } from '../../../timeline/events.js';
import type { Session } from '../../../timeline/session.js';
import { isUnended } from '../../../timeline/step.js';
import { listOf, needing, nothingToJudge, unseen } from '../../findings.js';
import { tasksOf } from './calls.js';
import type { Checked } from './expect.js';
import { required } from './expect.js';
import { sameName } from './matching.js';
import type { BehaviorOptions } from './options.js';
import { wasUsed } from './tools.js';
import type { BehaviorViolation } from './violations.js';

/** The replies. A command that runs as a subtask has two sides that answer: the subagent, and who sums it up. */
function answeringSides({ recording: { timeline } }: Session): TimelineEvent[][] {
  const events = timeline.filter((event) => event.type !== 'user_message' && !isAside(event));
  const replies = events.filter(({ parentCallId }) => !parentCallId);
  const [first] = replies;
  if (first?.type !== 'tool_call' || first.data.tool !== 'task' || !first.data.parameters.command)
    return [replies];
  const inner = events.filter(({ parentCallId }) => parentCallId === first.data.callId);
  const later = replies.slice(1).filter(({ type }) => type === 'assistant_message' || type === 'tool_call');
  return [inner.length > 0 ? inner : [first], later];
}

export function* identityChecks(
  session: Session,
  { expectedAgent, expectedModel }: BehaviorOptions,
): Generator<Checked> {
  const { recording } = session;
  const sides = answeringSides(session);
  const expect = (what: 'agent' | 'model', wanted: string): Checked => {
    const named = sides
      .map((events) => events.flatMap((event) => event[what] ?? []))
      .filter((names) => names.length > 0);
    const answers = named.length > 0 ? named : [[recording[what] ?? []].flat()];
    const seen = [...new Set(answers.flat())];
    if (seen.length === 0) return unseen(`which ${what} answered`);
    return required(
      answers.some((names) => names.every((name) => sameName(name, wanted))),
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
): Generator<Checked> {
  if (!delegationExpectations) return;
  const {
    subagentType,
    subagentMustUseTools = [],
    subagentMinToolCalls,
    subagentMustComplete,
  } = delegationExpectations;
  const subagent = subagentType ? `the subagent ${subagentType}` : 'a subagent';
  const expect = (did: string, met: boolean, type: BehaviorViolation): Checked =>
    required(met, {
      name: `${subagent}: ${did}`,
      type,
      message: `The case expects that ${subagent} ${did}. That did not happen.`,
    });

  const tasks = tasksOf(session, subagentType).filter(({ ran }) => ran);
  yield expect('was given a task', tasks.length > 0, 'missing-required-subagent');
  if (subagentMustComplete) {
    yield expect(
      'completed its task',
      tasks.some((task) => task.call.data.status === 'completed' && !isUnended(task)),
      'subagent-incomplete',
    );
  }
  const parents = new Set<string | undefined>(tasks.map(({ call }) => call.data.callId));
  const own = session.allSteps.filter(({ call }) => parents.has(call.parentCallId));
  const inside = (findings: Checked): Checked =>
    tasks.length > 0 ? needing(['subagents'], findings) : findings;
  for (const tool of subagentMustUseTools)
    yield inside(expect(`used ${tool}`, wasUsed(own, tool), 'missing-required-tool'));
  if (subagentMinToolCalls === undefined) return;
  const did = `made ${subagentMinToolCalls} or more tool calls`;
  const made = own.filter(({ call }) => !call.data.wrapper);
  yield inside(expect(did, made.length >= subagentMinToolCalls, 'insufficient-tool-calls'));
}
