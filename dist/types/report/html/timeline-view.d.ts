import type { TrialResult } from '../../results/summary.js';
import type { Recording } from '../../timeline/recording.js';
import { type Detail } from './detail.js';
import type { TimelineView } from './view.js';
export declare function timelineView(recording: Recording, trial: TrialResult, detail: Detail): TimelineView;
