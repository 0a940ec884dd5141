import type { ModelOffer, PlainModels, PlainRequest } from '../driver.js';
import type { Host } from './host.js';
/** Calls models with no tools, in an empty folder that has the project's providers and nothing else of it. */
export declare class PlainDirectory implements PlainModels {
    private readonly host;
    private readonly directory;
    private offered;
    private limits;
    constructor(host: Host, directory: string, providerFiles: Record<string, string>);
    offer(): Promise<ModelOffer>;
    room(model: string): Promise<number>;
    ask(request: PlainRequest): Promise<string>;
}
