/** The name of the embedded model, and the id of its provider. */
export declare const SCRIPTED = "scripted";
/** OpenCode offers `apply_patch`, in place of `edit` and `write`, to a model whose id holds `gpt-`. */
export declare const PATCHING = "gpt-scripted";
/** So large that no script is ever condensed. */
export declare const SCRIPTED_LIMIT: {
    context: number;
    output: number;
};
export interface ModelId {
    providerID: string;
    modelID: string;
}
/** A model's own id may hold slashes too. */
export declare function modelId(name: string): ModelId;
