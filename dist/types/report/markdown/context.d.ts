import type { CaseResult, Results } from '../../results/summary.js';
import type { Outcome } from '../overview.js';
export interface Links {
    /** The repository's files at the tested commit: `https://github.com/OWNER/REPO/blob/SHA`. */
    blobBase?: string | undefined;
    /** The project's path in the repository, for results that were made without git. */
    directory?: string | undefined;
    artifactUrl?: string | undefined;
    /** `report.html` by itself. */
    pageUrl?: string | undefined;
    runUrl?: string | undefined;
}
export interface Context {
    results: Results;
    links: Links;
    nameOf(result: CaseResult): string;
}
export declare const ICONS: Record<Outcome, string>;
/** `label` as code, linked to the case's YAML at the tested commit. */
export declare function sourceLink({ results, links }: Context, { file, line }: CaseResult, label: string): string;
