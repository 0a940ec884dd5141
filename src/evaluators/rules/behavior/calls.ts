import { skillNamesOf, textParameter } from '../../../timeline/calls.js';
import type { Session } from '../../../timeline/session.js';
import { type Step, withoutInterrupted } from '../../../timeline/step.js';
import { listOf } from '../../findings.js';
import type { Checked } from './expect.js';
import { neverTried, required, undecided } from './expect.js';
import { describeMiss, type Fits, fitsOf, lostArguments } from './fits.js';
import { describePattern, sameName, succeeded } from './matching.js';
import type { BehaviorOptions, CallPattern } from './options.js';
import { describeEnding } from './status.js';

export function* callChecks(session: Session, options: BehaviorOptions): Generator<Checked> {
  for (const { maxTimes, minTimes = maxTimes === 0 ? 0 : 1, ...pattern } of options.mustCall ?? []) {
    if (minTimes > 0) yield fewestCheck(session, pattern, minTimes);
    if (maxTimes !== undefined) yield mostCheck(session, pattern, maxTimes);
  }
  for (const pattern of options.mustNotCall ?? []) {
    const { sure, open } = fitsOf(session, pattern, 'never');
    const call = describePattern(pattern);
    const seen = sure[0] && pattern.status ? ` It did, and the call ${describeEnding(sure[0])}.` : '';
    yield neverTried(sure, open[0]?.doubt, {
      name: `Did not call ${call}`,
      type: 'forbidden-call',
      message: `The agent should not have called ${call}.${seen}`,
    });
  }
  const order = (options.callOrder ?? []).map((item) => (typeof item === 'string' ? { tool: item } : item));
  if (order.length > 0) yield orderCheck(session, order);
  yield* namedChecks(session, SKILL, options.mustLoadSkills, options.mustNotLoadSkills);
  yield* namedChecks(session, SUBAGENT, options.mustUseSubagents, options.mustNotUseSubagents);
}

function fewestCheck(session: Session, pattern: CallPattern, minTimes: number): Checked {
  const fits = fitsOf(session, pattern, 'at-least');
  const { sure, open } = fits;
  const call = `${describePattern(pattern)}${minTimes === 1 ? '' : ` ${minTimes} or more times`}`;
  const count = `Matching calls${pattern.status ? '' : ' that ran'}: ${sure.length}.`;
  const expected = {
    name: `Called ${call}`,
    type: 'missing-required-call' as const,
    message: `The agent should have called ${call}. ${count}${describeMiss(session, pattern, fits)}`,
  };
  const doubt = open[minTimes - sure.length - 1]?.doubt;
  return doubt === undefined ? required(sure.length >= minTimes, expected) : undecided(expected, doubt);
}

function mostCheck(session: Session, pattern: CallPattern, maxTimes: number): Checked {
  const { sure, open } = fitsOf(session, pattern, 'at-most');
  const counted = withoutInterrupted(sure);
  const doubt = open.filter(({ step }) => !step.call.data.interrupted)[maxTimes - counted.length]?.doubt;
  const call = describePattern(pattern);
  return neverTried(counted.slice(maxTimes, maxTimes + 1), doubt, {
    name: `Called ${call} at most ${maxTimes} times`,
    type: 'too-many-calls',
    message: `The agent should have called ${call} at most ${maxTimes} times. It did so ${counted.length} times.`,
  });
}

function orderCheck(session: Session, order: CallPattern[]): Checked {
  const items = order.map((pattern) => ({ pattern, fits: fitsOf(session, pattern, 'at-least') }));
  const firstMissing = (callsOf: (fits: Fits) => Step[]): number => {
    let reached = -1;
    return items.findIndex(({ fits }) => {
      reached = Math.min(...callsOf(fits).flatMap(({ index }) => (index > reached ? index : [])));
      return reached === Infinity;
    });
  };
  const unproven = firstMissing(({ sure }) => sure);
  const missing = firstMissing(({ sure, open }) => [...sure, ...open.map(({ step }) => step)]);
  const names = order.map(describePattern);
  const after = missing > 0 ? ` after ${names[missing - 1]}` : '';
  const item = items[missing];
  const seen = item ? describeMiss(session, item.pattern, item.fits) : '';
  const expected = {
    name: `Called ${names.join(', then ')}`,
    type: 'wrong-call-order' as const,
    message: `The agent should have called ${names.join(', then ')}. It did not call ${names[missing]}${after}.${seen}`,
  };
  const [open] = missing < 0 ? items.slice(0, unproven + 1).flatMap(({ fits }) => fits.open) : [];
  return open ? undecided(expected, open.doubt) : required(missing < 0, expected);
}

const SKILL = { tool: 'skill', parameter: 'name', noun: 'skill', verb: 'loaded' } as const;
const SUBAGENT = { tool: 'task', parameter: 'subagent_type', noun: 'subagent', verb: 'used' } as const;
type Kind = typeof SKILL | typeof SUBAGENT;

function named({ steps }: Session, { tool, parameter }: Kind, wanted: string): Step[] {
  const namesOf = ({ call }: Step): string[] => [
    textParameter(call, parameter) ?? '',
    ...(tool === 'skill' ? skillNamesOf(call) : []),
  ];
  return steps.filter((step) => step.tool === tool && namesOf(step).some((name) => sameName(name, wanted)));
}

/** The agent has no need to load such a skill, and is not to blame for it. */
function isLoadedByUser({ recording }: Session, wanted: string): boolean {
  return recording.timeline.some(
    ({ type, data }) => type === 'user_message' && data.skills?.some((name) => sameName(name, wanted)),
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
    const isGiven = kind === SKILL && isLoadedByUser(session, name);
    yield required(isGiven || named(session, kind, name).some(succeeded), {
      name: `The ${noun} ${name} was ${verb}`,
      type: `missing-required-${noun}`,
      message: `The agent should have ${verb} the ${noun} ${name}. It ${verb} ${listOf([...new Set(others)], 'none')}.`,
    });
  }
  for (const name of unwanted) {
    const inDoubt = session.steps.find(
      ({ tool, call }) => tool === kind.tool && call.data.knownParameters?.includes(parameter) === false,
    );
    yield neverTried(named(session, kind, name), inDoubt && lostArguments(inDoubt), {
      name: `The ${noun} ${name} was not ${verb}`,
      type: `forbidden-${noun}-used`,
      message: `The agent should not have ${verb} the ${noun} ${name}.`,
    });
  }
}
