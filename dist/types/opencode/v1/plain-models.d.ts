import type { ModelOffer, ModelSource } from '../driver.js';
import { PlainDirectory } from '../plain/directory.js';
import { type Limit } from '../plain/prompt-room.js';
import type { Host } from './host.js';
export declare class PlainModels extends PlainDirectory<Host> {
    constructor(host: Host, directory: string, source: ModelSource);
    protected readOffer(): Promise<ModelOffer>;
    protected readLimits(): Promise<Map<string, Limit | undefined>>;
}
