import type { PlainRequest } from '../driver.js';
import type { FollowedSession } from '../live/followed-session.js';
export declare const AGENT = "opencode-eval-plain";
/** One prompt and its first reply, in a session of a plain directory. */
export declare function askIn(session: FollowedSession, request: PlainRequest): Promise<string>;
