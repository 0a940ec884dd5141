/** The name of the embedded model, and the id of its provider. */
export const SCRIPTED = 'scripted';

export interface ModelId {
  providerID: string;
  modelID: string;
}

/** A model's own id may hold slashes too. */
export function modelId(name: string): ModelId {
  const [providerID = '', ...rest] = name.split('/');
  return { providerID, modelID: rest.join('/') };
}
