import type { EvaluatorEvent, SessionInfo } from '../../../sdk/evaluator.js';
import type { Recording } from '../../../timeline/recording.js';
import type { EvaluationContext } from '../../context.js';
import type { Findings } from '../../findings.js';
import type { Launch } from './launch.js';
export interface HostRequest {
    path: string;
    timeline: EvaluatorEvent[];
    sessionInfo: SessionInfo;
}
export type HostReply = {
    hosted: 'returned';
    result?: unknown;
} | {
    hosted: 'threw';
    message: string;
};
export declare function runModule(options: Pick<Launch, 'timeout' | 'env'> & {
    path: string;
    config?: SessionInfo['config'] | undefined;
}, recording: Recording, context: EvaluationContext): Promise<Findings>;
