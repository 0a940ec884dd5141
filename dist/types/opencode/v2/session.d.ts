import type { DriverRequest } from '../driver.js';
import { FollowedSession, type SessionHook, type SessionMakings } from '../live/followed-session.js';
import { type TurnRequest } from '../session.js';
import type { Client } from './client.js';
import type { ServerEvent } from './events.js';
export declare class Session extends FollowedSession<ServerEvent> {
    private readonly client;
    private readonly owner;
    private readonly replies;
    private readonly background;
    private readonly outputs;
    private readonly inbox;
    /** The turn that was sent, until OpenCode shows a prompt for it. */
    private sent;
    private held;
    private catchingUp;
    constructor(id: string, makings: SessionMakings, client: Client, owner: Pick<DriverRequest, 'folder' | 'onProblem'>);
    get leavesWork(): boolean;
    onHook(hook: SessionHook): Promise<unknown>;
    handle(event: ServerEvent): void;
    /** Events wait meanwhile, so that none is undone by an older state. */
    catchUp(): Promise<void>;
    protected play(request: TurnRequest, ended: AbortSignal): Promise<void>;
    protected interrupt(sessionID: string, signal: AbortSignal): Promise<boolean>;
    private follow;
    private noteEnqueued;
    private noteCutShort;
    private noteStored;
    private noteTranslated;
}
