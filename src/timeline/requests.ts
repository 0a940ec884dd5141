import { requestKind } from './language/requests.js';
import type { Session } from './session.js';
import { endingOf, type Turn } from './turns.js';

/** One time that the user was asked for approval, by any means. */
export interface ApprovalRequest {
  index: number;
  /** The request with its plan, or the call that needed the permission. */
  text: string;
  /** False for an offer such as "I can fix it if you like". */
  outright: boolean;
  approved: boolean;
}

export function approvalRequestsOf({ recording, exchanges, steps, turns }: Session): ApprovalRequest[] {
  const outside = new Set(steps.flatMap(({ call: { data } }) => (data.outsideWorkspace ? data.callId : [])));
  const granted = new Set(
    recording.timeline.flatMap(({ type, data }) =>
      type === 'approval_response' && data.approved ? (data.callId ?? data.requestTimestamp) : [],
    ),
  );
  const permissions = recording.timeline.flatMap(({ type, data, timestamp }, index) => {
    if (type !== 'approval_request' || data.via !== 'permission' || outside.has(data.callId ?? '')) return [];
    const text = `${data.tool ?? ''} ${JSON.stringify(data.parameters ?? {})}`;
    return {
      index,
      text,
      outright: true,
      approved: granted.has(data.callId ?? '') || granted.has(timestamp),
    };
  });
  const isOffer = (turn: Turn): boolean =>
    endingOf(turn, steps) === 'offer' || (!turn.reading?.ending && requestKind(turn.text) === 'offer');
  const turnAt = new Map(turns.map((turn) => [turn.index, turn]));
  const spoken = exchanges
    .filter(({ consent, unasked }) => consent && !unasked)
    .map(({ index, plan, answers }) => {
      const turn = turnAt.get(index);
      return {
        index,
        text: plan,
        outright: !turn || !isOffer(turn),
        approved: answers.some(({ reply }) => reply === 'yes'),
      };
    });
  return [...permissions, ...spoken].sort((a, b) => a.index - b.index);
}
