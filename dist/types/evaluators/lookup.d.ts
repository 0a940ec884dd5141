import type * as z from 'zod';
import type { Folders } from './context.js';
import type { Descriptor, Program, Wanted } from './define.js';
import type { Need } from './findings.js';
import { type EvaluatorSpec } from './spec.js';
/** Rules first, and each kind by name. */
export declare const EVALUATORS: readonly Descriptor[];
/** By its name or an alias, in any spelling. */
export declare function findEvaluator(name: string): Descriptor | undefined;
export declare function descriptorOf({ type }: Pick<EvaluatorSpec, 'type'>): Descriptor;
export declare function isRule(spec: EvaluatorSpec): boolean;
/** The loader has checked the options against their schema, so they are not parsed again for every trial. */
export declare function withDefaults({ options }: Descriptor, given: Record<string, unknown>): Record<string, unknown>;
/** A bare name is a whole declaration of it. */
export declare function needsNoOptions(evaluator: Descriptor): boolean;
/** What these specs give to one evaluator. The loader has checked it against that one's schema. */
export declare function optionsFor<Schema extends z.ZodObject>(evaluator: {
    name: string;
    options: Schema;
}, specs: readonly EvaluatorSpec[]): z.input<Schema>[];
export declare function anyNeeds(specs: readonly EvaluatorSpec[], need: Need): boolean;
/** The program that this spec itself starts, not its members. */
export declare function programOf(spec: EvaluatorSpec, folders: Folders): Program | undefined;
export declare function programsOf(specs: readonly EvaluatorSpec[], folders: Folders): Program[];
/** The files to read and the commands to run once the agent is done, so that rules can stay pure. */
export declare function neededObservations(specs: readonly EvaluatorSpec[]): Wanted;
/** Undefined when the user's own code names the types. */
export declare function violationTypesOf(spec: EvaluatorSpec): string[] | undefined;
