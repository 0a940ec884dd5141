import { FollowedSession, type SessionMakings } from '../live/followed-session.js';
import type { TurnRequest } from '../session.js';
import { type MessageInfo } from '../transcript/messages.js';
import { type Client } from './client.js';
import type { ServerEvent } from './events.js';
export declare class Session extends FollowedSession<ServerEvent> {
    private readonly client;
    private turn;
    constructor(id: string, makings: SessionMakings, client: Client);
    catchUp(): Promise<void>;
    handle(event: ServerEvent): void;
    protected play(request: TurnRequest, ended: AbortSignal): Promise<void>;
    protected interrupt(sessionID: string, signal: AbortSignal): Promise<boolean>;
    protected noteMessage(info: MessageInfo): void;
    private noteError;
    private answer;
}
