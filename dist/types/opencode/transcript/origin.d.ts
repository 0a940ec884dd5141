import type { TimelineEvent } from '../../timeline/events.js';
import { type MessageInfo } from './messages.js';
export type Origin = Pick<TimelineEvent, 'sessionId' | 'agent' | 'model' | 'parentCallId'>;
export declare function originOf(info: Omit<MessageInfo, 'id' | 'role' | 'time'>, parentCallId: string | undefined): Origin;
