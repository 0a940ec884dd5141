import { setTimeout as delay } from 'node:timers/promises';
import { Deadline } from '../../process/deadline.js';
import type { PlainRequest } from '../driver.js';
import { ProviderFault } from '../faults.js';
import type { FollowedSession } from '../live/followed-session.js';
import { replyOf } from '../transcript/reply.js';
import { usageOf } from '../transcript/usage.js';
import { answerIn, firstReply, overflowIn } from './answer.js';

export const AGENT = 'opencode-eval-plain';
const ERROR_WAIT_MS = 2000;

/** One prompt and its first reply, in a session of a plain directory. */
export async function askIn(session: FollowedSession, request: PlainRequest): Promise<string> {
  const { model, system, prompt, timeoutMs, signal, onUsage } = request;
  const { listener, log } = session;
  const limit = new AbortController();
  const settled = new AbortController();
  signal.throwIfAborted();
  const deadline = new Deadline(timeoutMs, () => limit.abort());
  listener.onWait = (over, lostMs) => void deadline.pausedFor(() => over, lostMs);
  // A model that calls tools it does not have would be asked again without end.
  listener.onCallEnded = () => session.fail(new ProviderFault(`${model} called a tool and gave no answer.`));
  // So would one whose stream broke off.
  listener.onReplyEnded = () => {
    const reply = firstReply(log.all());
    const { ending, isEmpty } = reply ? replyOf(reply) : { ending: 'whole', isEmpty: true };
    // An error before any word is the provider's refusal.
    if (ending !== 'whole' && !(reply?.info.error && isEmpty)) settled.abort();
  };
  try {
    const stop = AbortSignal.any([signal, limit.signal, settled.signal]);
    await session.send({ text: prompt, system, model, agent: AGENT }, stop);
  } catch (error) {
    if (!(error instanceof ProviderFault)) throw error;
    await errorRecorded(session);
    throw overflowIn(log.all()) ?? error;
  } finally {
    deadline.cancel();
    const { cost, tokens } = usageOf(log.all());
    onUsage({ cost, tokens });
  }
  signal.throwIfAborted();
  if (limit.signal.aborted)
    throw new ProviderFault(session.providerTrouble ?? `${model} gave no answer in ${timeoutMs / 1000} s.`);
  const reply = firstReply(log.all());
  const answer = overflowIn(log.all()) ?? (reply ? answerIn(reply) : '');
  if (typeof answer !== 'string') throw answer;
  return answer;
}

/** OpenCode reports an error and goes idle before it puts the error, with its kind, on the reply. */
async function errorRecorded({ log, listener, providerTrouble }: FollowedSession): Promise<void> {
  const reply = firstReply(log.all());
  if (!reply || reply.info.time.completed || providerTrouble !== undefined) return;
  const recorded = new Promise<void>((resolve) => {
    listener.onReplyEnded = resolve;
  });
  await Promise.race([recorded, delay(ERROR_WAIT_MS, undefined, { ref: false })]);
}
