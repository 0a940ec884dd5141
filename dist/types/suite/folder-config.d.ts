import { Reader } from '../input/reader.js';
import { type FolderConfig } from './schema.js';
/** The `config/*.yaml` files of an OpenAgentsControl tree, each read once. */
export declare class FolderConfigs {
    private readonly project;
    /** One for each file that was read. */
    readonly readers: Reader[];
    private readonly byFolder;
    constructor(project: string);
    /** What the cases in `folder` get. The nearest file wins. The project's own `config/` is not the suite's. */
    inheritedBy(folder: string): FolderConfig;
    private read;
}
