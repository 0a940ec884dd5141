import * as z from 'zod';
import type { Descriptor } from '../../evaluators/define.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { type Written } from '../../input/written.js';
import type { Source } from '../source.js';
/** The keys of an entry of `evaluators`. Made on first use, as most suites use few types. */
export declare function declarationSchema(evaluator: Descriptor): z.ZodObject;
/** Reads a case's `evaluators`, or a composite's. */
export declare function readDeclarations(items: readonly Written[], source: Source, freeForm: boolean): EvaluatorSpec[];
