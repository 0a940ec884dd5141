import type { ModelOffer, ModelSource, PlainModels, PlainRequest } from '../driver.js';
import type { Host } from './host.js';
/** Calls models with no tools, in an empty folder that has the project's providers and nothing else of it. */
export declare class PlainDirectory implements PlainModels {
    private readonly host;
    private readonly directory;
    private readonly source;
    private offered;
    private limits;
    constructor(host: Host, directory: string, source: ModelSource);
    offer(): Promise<ModelOffer>;
    mayNeedPlugins(model: string): boolean;
    room(model: string): Promise<number>;
    ask(request: PlainRequest): Promise<string>;
}
