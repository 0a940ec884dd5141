import type { CaseResult } from './summary.js';
interface Figures {
    score: number | null;
    cost: number | null;
}
/** The baseline's figures and this run's, both over the cases that the two have in common. */
export declare function likeForLike(cases: readonly CaseResult[]): {
    before: Figures;
    after: Figures;
    cases: number;
};
export {};
