/** The name of the embedded model, and the id of its provider. */
export declare const SCRIPTED = "scripted";
export interface ModelId {
    providerID: string;
    modelID: string;
}
/** A model's own id may hold slashes too. */
export declare function modelId(name: string): ModelId;
