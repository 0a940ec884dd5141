import type { Settings } from '../../settings/schema.js';
import type { Recording } from '../../timeline/recording.js';
import type { Ending } from '../ending.js';
import { type PlannedCase } from '../planned-case.js';
import type { ModelReader } from '../reader/reader.js';
import type { Slot } from '../slots/slot.js';
import type { User } from '../user/user.js';
import type { LiveView } from './live-view.js';
export interface RecordRequest {
    settings: Settings;
    /** Places outside its workspace that the agent may read. */
    readable: string[];
    ending: Ending;
    live: LiveView | undefined;
    simulatedUser: User | undefined;
    /** The reader beside an agent on this model, unless the rules read. */
    readerFor(agentModel: string | undefined): ModelReader | undefined;
    /** The provider pushed back. */
    onRetry(): void;
}
/** Plays one trial in a slot. What happened before a fault is recorded too. Nothing is redacted yet. */
export declare function recordTrial(planned: PlannedCase, slot: Slot, { settings, readable, ending: { signal, spending }, live, simulatedUser, readerFor, onRetry, }: RecordRequest): Promise<{
    recording: Recording;
    fault?: unknown;
}>;
