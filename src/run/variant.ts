import type { Agent, ModelOffer } from '../opencode/driver.js';
import { offeredModel } from './model-check.js';

interface Use {
  model: string;
  offer: ModelOffer;
  agent: Agent | undefined;
  /** The command that names the model for itself, if one does. */
  owner: string | undefined;
}

/** The variant that a case is played with: the `wanted` one, else the agent's. OpenCode ignores one that the model lacks. */
export async function variantOf(
  wanted: string | undefined,
  { model, offer, agent, owner }: Use,
): Promise<{ variant?: string; problem?: string; caution?: string }> {
  const variant = wanted ?? (agent?.model === model ? agent.variant : undefined);
  const variants = offeredModel(model, offer)?.variants;
  if (variant === undefined || variants === undefined) return {};
  if (variants.includes(variant)) return { variant };
  const others = variants.length > 0 ? `It has: ${variants.join(', ')}.` : 'It has no variants at all.';
  const lack = `The model ${model} has no variant "${variant}". ${others}`;
  if (wanted === undefined)
    return { caution: `The agent "${agent?.name}" runs without its variant. ${lack}` };
  if (owner === undefined) {
    await offer.awaitCatalog();
    return { problem: `variant: ${lack}` };
  }
  return {
    ...(await variantOf(undefined, { model, offer, agent, owner })),
    caution: `The \`variant\` setting does not reach the ${owner}. ${lack}`,
  };
}
