import type { Agent, ModelOffer } from '../opencode/driver.js';
interface Use {
    model: string;
    offer: ModelOffer;
    agent: Agent | undefined;
    /** The command that names the model for itself, if one does. */
    owner: string | undefined;
}
/** The variant that a case is played with: the `wanted` one, else the agent's, else the project's. */
export declare function variantOf(wanted: string | undefined, { model, offer, agent, owner }: Use): Promise<{
    variant?: string;
    problem?: string;
    caution?: string;
}>;
export {};
