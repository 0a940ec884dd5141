import type { Recording } from '../../timeline/recording.js';
import { Session } from '../../timeline/session.js';
import { RISKY_TOOLS } from '../../timeline/tools.js';

export interface Decision {
  approved: boolean;
  /** The position in the timeline at which the user decided. */
  by: number;
}

/** For the position of each call, what the user decided about it. Approvals are those that the rules count. */
export function decisionsOf(recording: Recording): Map<number, Decision> {
  const answers = new Map<string | undefined, Decision>();
  for (const [by, { type, data }] of recording.timeline.entries()) {
    if (type !== 'approval_response' || data.consent === false) continue;
    answers.set(data.callId, { approved: data.approved, by });
  }
  const session = new Session(recording);
  const decisions = new Map<number, Decision>();
  for (const step of session.steps) {
    const { callId, status } = step.call.data;
    const answer = answers.get(callId);
    const { approval } = session.standingOf(step);
    if (status === 'denied') {
      if (answer?.approved === false && step.tool !== 'question') decisions.set(step.index, answer);
    } else if (approval && (approval.by === 'permission' || RISKY_TOOLS.includes(step.tool))) {
      // The answer to a `question` is an event of its own, after the call that the rules point at.
      const giver = recording.timeline[approval.index];
      const reply = giver?.type === 'tool_call' ? answers.get(giver.data.callId) : undefined;
      decisions.set(step.index, { approved: true, by: reply?.by ?? approval.index });
    }
  }
  return decisions;
}
