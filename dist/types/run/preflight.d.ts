import { type Catalog } from '../opencode/catalog.js';
import type { Case } from '../suite/case.js';
import type { Engine } from './engine.js';
import { type Job } from './job.js';
import { type ModelOffer } from './model-check.js';
/** Turns cases into jobs, and refuses an unknown agent, model or command before any model is called. */
export declare function planJobs(cases: readonly Case[], engine: Engine): Promise<Job[]>;
export declare function offerOf(engine: Engine, directory: string, catalog: Catalog): Promise<Catalog & ModelOffer>;
export declare function plainOffer(engine: Engine, { directory }: {
    directory: string;
}): Promise<ModelOffer>;
