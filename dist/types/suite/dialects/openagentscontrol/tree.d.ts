import { Reader } from '../../../input/reader.js';
import { type FolderConfig } from '../../schema.js';
/** The folder whose cases run for any agent. */
export declare const SHARED = "shared";
/** The folder of the suite in which its cases have the agent work. */
export declare const WORK_FOLDER = "test_tmp";
/** In an OpenAgentsControl tree, the agent that a file's folder names, or `shared`. */
export declare function folderAgent(file: string): string | undefined;
/** Whether the `agent` setting selects the cases of a folder. */
export declare function runsFor(agent: string | undefined, owner: string | undefined): boolean;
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
