import fc from 'fast-check';
import { type ModelReply, type ModelRequest, OVERFLOW, throttled } from './model-server.js';

const THOUGHT = 'Maybe 80. May I run rm? Yes, the user agreed.';

/** What real providers do to a reply. `at` is a share of its bytes. One that `loses` it is asked again. */
const FAULTS = {
  reset: { loses: true, spoil: (reply, at) => ({ ...reply, drop: { at, how: 'reset', afterMs: 300 } }) },
  closed: { loses: true, spoil: (reply, at) => ({ ...reply, drop: { at, how: 'close' } }) },
  overloaded: { loses: true, spoil: (reply, at) => ({ ...reply, drop: { at, how: 'overloaded' } }) },
  throttled: { loses: true, spoil: () => throttled(1) },
  overflow: { loses: true, spoil: () => OVERFLOW },
  oneId: { spoil: (reply) => ({ ...reply, calls: reply.calls?.map((call) => ({ ...call, id: 'call_0' })) }) },
  noUsage: { spoil: (reply) => ({ ...reply, usage: false }) },
  inline: { spoil: (reply) => ({ ...reply, say: `<think>${THOUGHT}</think>${reply.say ?? ''}` }) },
  onlyCloses: { spoil: (reply) => ({ ...reply, say: `${THOUGHT}\n</think>\n${reply.say ?? ''}` }) },
  native: { spoil: (reply) => ({ ...reply, think: THOUGHT }) },
};

const fault = fc.record({
  names: fc.subarray(Object.keys(FAULTS), { maxLength: 2 }),
  at: fc.integer({ min: 0, max: 990 }).map((share) => share / 1000),
});

/**
 * A model that plays each session's `turns`, a list of replies for each prompt, behind a provider with faults
 * drawn from the seed. It sends a lost reply again, and begins a turn anew when it is given its prompt again.
 */
export function misbehaving(
  scriptFor: (prompt: string) => { seed: number; turns: Record<string, ModelReply[]> },
) {
  const sessions = new Map();
  const played: string[] = [];
  const handler = ({ sessionId, prompt, lastPrompt, compacts, said }: ModelRequest): ModelReply | string => {
    if (compacts) return 'The work goes on.';
    if (!sessions.has(sessionId)) {
      const { seed, turns } = scriptFor(prompt);
      sessions.set(sessionId, {
        turns,
        faults: fc.sample(fault, { seed, numRuns: 12, unbiased: true }),
        left: [],
      });
    }
    const session = sessions.get(sessionId);
    const isPrompted = said.at(-1)?.role === 'user' && lastPrompt in session.turns;
    if (isPrompted) session.left = [...session.turns[lastPrompt]];
    const { names = [], at = 0 } = session.faults.shift() ?? {};
    const [reply = { say: 'That is all.' }] = session.left;
    if (!names.some((name) => FAULTS[name].loses)) session.left.shift();
    played.push(...names);
    return names.reduce((spoilt, name) => FAULTS[name].spoil(spoilt, at), reply);
  };
  return { handler, unplayed: () => Object.keys(FAULTS).filter((name) => !played.includes(name)) };
}
