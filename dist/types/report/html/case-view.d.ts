import type { CaseDetails, CaseResult, Results } from '../../results/summary.js';
import { type Detail } from './detail.js';
import type { CaseView, Row } from './view.js';
export declare function rowOf(result: CaseResult, name: string, sideBySide: boolean): Row;
export declare function caseView(results: Results, result: CaseResult, details: CaseDetails | undefined, detail: Detail): CaseView;
