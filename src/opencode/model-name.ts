/** The name of the embedded model, and the id of its provider. */
export const SCRIPTED = 'scripted';

/** OpenCode offers `apply_patch`, in place of `edit` and `write`, to a model whose id holds `gpt-`. */
export const PATCHING = 'gpt-scripted';

/** So large that no script is ever condensed. */
export const SCRIPTED_LIMIT = { context: 100_000_000, output: 1_000_000 };

export interface ModelId {
  providerID: string;
  modelID: string;
}

/** A model's own id may hold slashes too. */
export function modelId(name: string): ModelId {
  const [providerID = '', ...rest] = name.split('/');
  return { providerID, modelID: rest.join('/') };
}
