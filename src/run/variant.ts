import type { Agent, ModelOffer } from '../opencode/driver.js';
import { offeredModel } from './model-check.js';

interface Use {
  model: string;
  offer: ModelOffer;
  agent: Agent | undefined;
  /** The command that names the model for itself, if one does. */
  owner: string | undefined;
}

/** The variant that a case is played with: the `wanted` one, else the agent's, else the project's. */
export async function variantOf(
  wanted: string | undefined,
  { model, offer, agent, owner }: Use,
): Promise<{ variant?: string; problem?: string; caution?: string }> {
  const chooser = [agent, offer.projectModel].find((each) => each?.model === model && each.variant);
  const variant = wanted ?? chooser?.variant;
  const variants = offeredModel(model, offer)?.variants;
  if (variant === undefined || variants === undefined) return {};
  if (variants.includes(variant)) return { variant };
  const others = variants.length > 0 ? `It has: ${variants.join(', ')}.` : 'It has no variants at all.';
  const lack = `The model ${model} has no variant "${variant}". ${others}`;
  if (wanted === undefined) {
    const who = chooser === agent ? `The agent "${agent?.name}"` : "The project's `model`";
    return { caution: `${who} runs without its variant. ${lack}` };
  }
  if (owner === undefined) {
    await offer.awaitCatalog();
    return offeredModel(model, offer)?.variants.includes(variant)
      ? { variant }
      : { problem: `variant: ${lack}` };
  }
  return {
    ...(await variantOf(undefined, { model, offer, agent, owner })),
    caution: `The \`variant\` setting does not reach the ${owner}. ${lack}`,
  };
}
