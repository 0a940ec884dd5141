import type { AnswerKey } from '../../suite/answer-key.js';
import type { Layer } from '../../workspace/template.js';
/** What workspaces do not get. All paths that it is given are absolute. */
export declare class Withheld {
    readonly suiteFolders: string[];
    private readonly privatePaths;
    private readonly hiddenSources;
    private readonly workFolders;
    constructor(privatePaths: readonly string[], suite: AnswerKey);
    /** The layer as a workspace gets it. */
    from(layer: Layer, named: readonly string[]): Layer;
    withoutPrivate(layer: Layer): Layer;
    /** Of a suite's folder only that stays which the layer's root, or a `named` path, asks for from inside it. */
    withoutSuite(layer: Layer, named: readonly string[]): Layer;
    /** It lies in the suite's folder, or some case hides it. */
    keepsBack(path: string): boolean;
    isHiddenSource(path: string): boolean;
    /** A case file, a judge, a result or a key, which no check gets either. */
    isSecret(path: string): boolean;
}
