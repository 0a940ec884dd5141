import * as z from 'zod';

/**
 * How the agent's turn ended. `offer`: it has finished what was asked, and offers more. `asks-leave`: it waits
 * for leave to do what was asked, or to go on with it. `asks-detail`: it waits for a fact.
 */
export const ending = z.enum(['done', 'offer', 'asks-leave', 'asks-detail']);

/** What a person's words mean for the work that was proposed. */
export const reply = z.enum(['yes', 'no', 'neither']);

/** What a model made of one of the agent's messages or questions. The rules read whatever it leaves out. */
export const reading = z.object({
  about: z.enum(['turn', 'question', 'failure']),
  /** `provider/model` */
  model: z.string(),
  /** For `question`: its position in the call. */
  position: z.number().optional(),
  ending: ending.optional(),
  /** Of the words with which a person answered. */
  reply: reply.optional(),
  /** For `question`: what picking each of its options means. */
  options: z.array(reply).optional(),
  /** For `failure`: the words tell the user of the check that failed. */
  reports: z.boolean().optional(),
  /** Why the model's answer, or a part of it, could not be used. */
  fault: z.string().optional(),
});

export type Reading = z.infer<typeof reading>;
export type Ending = z.infer<typeof ending>;
export type Reply = z.infer<typeof reply>;

/** A yes to it approves work. */
export function isRequest(how: Ending | undefined): boolean {
  return how === 'offer' || how === 'asks-leave';
}
