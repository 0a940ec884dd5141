import type { MessageInfo } from './v1/session/messages.js';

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

export function modelOf(info: MessageInfo): string | undefined {
  const { providerID, modelID } = info.model ?? info;
  if (providerID === SCRIPTED) return SCRIPTED;
  return providerID && modelID ? `${providerID}/${modelID}` : undefined;
}
