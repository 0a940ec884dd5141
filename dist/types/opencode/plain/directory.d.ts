import type { ModelOffer, ModelSource, PlainModels, PlainRequest } from '../driver.js';
import type { ServerHost } from '../server/host.js';
import { type Limit } from './prompt-room.js';
type PlainHost = Pick<ServerHost<unknown, never>, 'addDirectory' | 'withSession'> & {
    /** By provider. */
    logins: Record<string, unknown>;
};
/** Calls models with no tools, in an empty folder that has the project's providers and nothing else of it. */
export declare abstract class PlainDirectory<Host extends PlainHost> implements PlainModels {
    protected readonly host: Host;
    protected readonly directory: string;
    private readonly source;
    private offered;
    private limits;
    constructor(host: Host, directory: string, source: ModelSource, 
    /** Further keys of its config. */
    settings?: object);
    protected abstract readOffer(): Promise<ModelOffer>;
    /** By `provider/model`. */
    protected abstract readLimits(): Promise<Map<string, Limit | undefined>>;
    offer(): Promise<ModelOffer>;
    mayNeedPlugins(model: string): boolean;
    room(model: string): Promise<number>;
    ask(request: PlainRequest): Promise<string>;
}
/** Sources with the same providers share a directory in `folder`, as long as the catalog's `generation` lasts. */
export declare function plainDirectories(folder: string, make: (directory: string, source: ModelSource) => PlainModels, generation?: () => number): (source: ModelSource) => PlainModels;
export {};
