import * as z from 'zod';

/** 0 stands for unknown. */
const tokens = z.number().min(0).catch(0);
export const limit = z.object({ context: tokens, input: tokens, output: tokens });

export type Limit = z.infer<typeof limit>;

/** A smaller one shows itself when the provider refuses the prompt. */
const USUAL_WINDOW = 128_000;
/** OpenCode asks for no longer reply. */
const MAX_OUTPUT = 32_000;
/** What OpenCode adds to the system text. */
const OWN_TEXT = 400;

/** The tokens that a prompt may have, with the reply still to come. */
export function promptRoom({ context, input, output }: Limit = { context: 0, input: 0, output: 0 }): number {
  if (context === 0 && input > 0) return input - OWN_TEXT;
  const window = context || USUAL_WINDOW;
  // Catalogs give many models an output limit as large as the window.
  const reply = Math.min(output || window / 4, MAX_OUTPUT, window / 2);
  return Math.floor(Math.min(input || window, window - reply)) - OWN_TEXT;
}
