import { requestKind } from './language/requests.js';
import type { Session } from './session.js';

/** One time that the user was asked for approval, by any means. */
export interface ApprovalRequest {
  index: number;
  /** The request with its plan, or the call that needed the permission. */
  text: string;
  /** False for an offer such as "I can fix it if you like". */
  outright: boolean;
  approved: boolean;
}

export function approvalRequestsOf({ recording, exchanges, steps }: Session): ApprovalRequest[] {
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
  const spoken = exchanges
    .filter(({ consent }) => consent)
    .map(({ index, via, text, plan, answers }) => ({
      index,
      text: plan,
      outright: via === 'question' || requestKind(text) !== 'offer',
      approved: answers.some(({ reply }) => reply === 'yes'),
    }));
  return [...permissions, ...spoken].sort((a, b) => a.index - b.index);
}
