import type { Recording } from '../../../timeline/recording.js';
import type { EvaluationContext } from '../../context.js';
/** What a code judge reads. An unknown value is left out, since existing judges refuse null. */
export declare function wireInput(recording: Recording, { task, workspacePath }: Pick<EvaluationContext, 'task' | 'workspacePath'>, config: Record<string, unknown> | undefined): object;
