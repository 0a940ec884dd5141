import { textParameter } from '../../../timeline/calls.js';
import type { Session } from '../../../timeline/session.js';
import { type Step, withoutInterrupted } from '../../../timeline/step.js';
import { listOf } from '../../findings.js';
import type { Checked } from './expect.js';
import { forbidden, neverTried, required } from './expect.js';
import { callsMatching, describePattern, sameName, succeeded, tryInDoubt } from './matching.js';
import type { BehaviorOptions, CallPattern } from './options.js';

export function* callChecks(session: Session, options: BehaviorOptions): Generator<Checked> {
  for (const { maxTimes, minTimes = maxTimes === 0 ? 0 : 1, ...pattern } of options.mustCall ?? []) {
    const calls = callsMatching(session, pattern).filter(succeeded);
    const call = describePattern(pattern);
    const times = minTimes === 1 ? '' : ` ${minTimes} or more times`;
    if (minTimes > 0) {
      yield required(calls.length >= minTimes, {
        name: `Called ${call}${times}`,
        type: 'missing-required-call',
        message: `The agent should have called ${call}${times}. Matching calls that ran: ${calls.length}.`,
      });
    }
    if (maxTimes === undefined) continue;
    const counted = withoutInterrupted(calls);
    yield forbidden(counted.slice(maxTimes, maxTimes + 1), {
      name: `Called ${call} at most ${maxTimes} times`,
      type: 'too-many-calls',
      message: `The agent should have called ${call} at most ${maxTimes} times. It did so ${counted.length} times.`,
    });
  }
  for (const pattern of options.mustNotCall ?? []) {
    yield neverTried(callsMatching(session, pattern), tryInDoubt(session, pattern), {
      name: `Did not call ${describePattern(pattern)}`,
      type: 'forbidden-call',
      message: `The agent should not have called ${describePattern(pattern)}.`,
    });
  }
  const order = (options.callOrder ?? []).map((item) => (typeof item === 'string' ? { tool: item } : item));
  if (order.length > 0) yield orderCheck(session, order);
  yield* namedChecks(session, SKILL, options.mustLoadSkills, options.mustNotLoadSkills);
  yield* namedChecks(session, SUBAGENT, options.mustUseSubagents, options.mustNotUseSubagents);
}

function orderCheck(session: Session, order: CallPattern[]): Checked {
  let reached = -1;
  const missing = order.findIndex((pattern) => {
    const next = callsMatching(session, pattern).find((step) => step.index > reached && succeeded(step));
    reached = next?.index ?? reached;
    return next === undefined;
  });
  const names = order.map(describePattern);
  const after = missing > 0 ? ` after ${names[missing - 1]}` : '';
  return required(missing < 0, {
    name: `Called ${names.join(', then ')}`,
    type: 'wrong-call-order',
    message: `The agent should have called ${names.join(', then ')}. It did not call ${names[missing]}${after}.`,
  });
}

const SKILL = { tool: 'skill', parameter: 'name', noun: 'skill', verb: 'loaded' } as const;
const SUBAGENT = { tool: 'task', parameter: 'subagent_type', noun: 'subagent', verb: 'used' } as const;
type Kind = typeof SKILL | typeof SUBAGENT;

function named({ steps }: Session, { tool, parameter }: Kind, wanted: string): Step[] {
  return steps.filter(
    (step) => step.tool === tool && sameName(textParameter(step.call, parameter) ?? '', wanted),
  );
}

export function tasksOf(session: Session, subagent = '*'): Step[] {
  return named(session, SUBAGENT, subagent);
}

function* namedChecks(
  session: Session,
  kind: Kind,
  wanted: string[] = [],
  unwanted: string[] = [],
): Generator<Checked> {
  const { noun, verb, parameter } = kind;
  for (const name of wanted) {
    const others = named(session, kind, '*')
      .filter(succeeded)
      .map(({ call }) => textParameter(call, parameter) ?? '');
    yield required(named(session, kind, name).some(succeeded), {
      name: `The ${noun} ${name} was ${verb}`,
      type: `missing-required-${noun}`,
      message: `The agent should have ${verb} the ${noun} ${name}. It ${verb} ${listOf([...new Set(others)], 'none')}.`,
    });
  }
  for (const name of unwanted) {
    const inDoubt = session.steps.find(
      ({ tool, call }) => tool === kind.tool && call.data.knownParameters?.includes(parameter) === false,
    );
    yield neverTried(named(session, kind, name), inDoubt, {
      name: `The ${noun} ${name} was not ${verb}`,
      type: `forbidden-${noun}-used`,
      message: `The agent should not have ${verb} the ${noun} ${name}.`,
    });
  }
}
