import type { EvaluatorSpec } from '../evaluators/spec.js';
import type { Case } from './case.js';
import type { WrittenCase } from './layout.js';
import { type FolderConfig } from './schema.js';
import { type Source } from './source.js';
/** What a case has when it does not say otherwise. */
export interface CaseDefaults extends FolderConfig {
    id: string;
    evaluators: readonly EvaluatorSpec[];
}
/** Undefined when the case has an error, which the source's reader then holds. */
export declare function buildCase(written: WrittenCase, source: Source, defaults: CaseDefaults): Case | undefined;
