import type { CaseResult, Results, RunHeader, Summary } from '../results/summary.js';
import type { SettingsFor } from '../settings/roles.js';
import type { Settings } from '../settings/schema.js';
import { type Baseline } from '../verdict/comparison.js';
import type { Present } from '../verdict/unnamed.js';
export interface FinishedRun {
    folder: string;
    header: RunHeader;
    /** Their details are in `folder` already. */
    cases: CaseResult[];
    baseline?: Baseline | undefined;
    present?: Present | undefined;
    /** Tells a case whose file is gone from one that a filter left out. */
    settings?: SettingsFor<'project'> | undefined;
}
/** Call it once for a run: the default holds the time. */
export declare function outputFolder({ output, workingDirectory, }: Pick<Settings, 'output' | 'workingDirectory'>): string;
/** The baseline that the setting names by its path. Call it before `prepareFolder`. */
export declare function namedBaseline({ baseline, output, workingDirectory }: Settings): Baseline | undefined;
/** Writes the summary first, so that a report which cannot be written loses no verdict. */
export declare function saveResults(folder: string, summary: Summary): Results;
/** Compares with the baseline, applies the gate, and writes the summary and the reports. */
export declare function concludeRun({ folder, cases, baseline, present, settings, header, }: FinishedRun): Promise<Results>;
