import type { EvaluationContext } from '../context.js';
/** What a code judge reads. An unknown value is left out, since existing judges refuse null. */
export declare function wireInput({ recording, task, workspacePath }: EvaluationContext, config: Record<string, unknown> | undefined): object;
