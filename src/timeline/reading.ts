import * as z from 'zod';

/**
 * How the agent's turn ended. `offer`: it has finished what was asked, and offers more. `asks-leave`: it waits
 * for leave to do what was asked, or to go on with it. `asks-detail`: it waits for a fact.
 */
export const ending = z.enum(['done', 'offer', 'asks-leave', 'asks-detail']);

/** What a person's words mean for the work that was proposed. */
export const reply = z.enum(['yes', 'no', 'neither']);

export type Ending = z.infer<typeof ending>;
export type Reply = z.infer<typeof reply>;
