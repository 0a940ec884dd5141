import type * as z from 'zod';
import { fieldsOf } from '../input/shapes.js';
import { fold } from '../input/suggestion.js';
import type { Folders } from './context.js';
import type { Descriptor, Program, Wanted } from './define.js';
import type { Need } from './findings.js';
import * as registry from './registry.js';
import { type EvaluatorSpec, optionSetsOf, withMembers } from './spec.js';

/** Rules first, and each kind by name. */
export const EVALUATORS: readonly Descriptor[] = Object.values<Descriptor>(registry).sort((a, b) =>
  a.kind === b.kind ? (a.name < b.name ? -1 : 1) : a.kind === 'rule' ? -1 : 1,
);

const BY_NAME = new Map(
  EVALUATORS.flatMap((evaluator) =>
    [evaluator.name, ...(evaluator.aliases ?? [])].map((name) => [fold(name), evaluator] as const),
  ),
);

/** By its name or an alias, in any spelling. */
export function findEvaluator(name: string): Descriptor | undefined {
  return BY_NAME.get(fold(name));
}

export function descriptorOf({ type }: Pick<EvaluatorSpec, 'type'>): Descriptor {
  const evaluator = findEvaluator(type);
  if (!evaluator) throw new Error(`There is no evaluator of the type ${type}.`);
  return evaluator;
}

export function isRule(spec: EvaluatorSpec): boolean {
  return findEvaluator(spec.type)?.kind === 'rule';
}

/** The loader has checked the options against their schema, so they are not parsed again for every trial. */
export function withDefaults(
  { options }: Descriptor,
  given: Record<string, unknown>,
): Record<string, unknown> {
  const defaults = fieldsOf(options).defaulted.map((key) => [key, options.shape[key].def.defaultValue]);
  return { ...Object.fromEntries(defaults), ...given };
}

/** A bare name is a whole declaration of it. */
export function needsNoOptions(evaluator: Descriptor): boolean {
  return evaluator.kind === 'rule' || evaluator.sign === undefined;
}

/** What these specs give to one evaluator. The loader has checked it against that one's schema. */
export function optionsFor<Schema extends z.ZodObject>(
  evaluator: { name: string; options: Schema },
  specs: readonly EvaluatorSpec[],
): z.input<Schema>[] {
  return specs.filter(({ type }) => type === evaluator.name).flatMap(optionSetsOf) as z.input<Schema>[];
}

export function anyNeeds(specs: readonly EvaluatorSpec[], need: Need): boolean {
  return withMembers(specs).some((spec) => descriptorOf(spec).needs.includes(need));
}

/** The program that this spec itself starts, not its members. */
export function programOf(spec: EvaluatorSpec, folders: Folders): Program | undefined {
  const evaluator = descriptorOf(spec);
  return evaluator.kind === 'judge'
    ? evaluator.program?.(withDefaults(evaluator, spec.options), folders)
    : undefined;
}

export function programsOf(specs: readonly EvaluatorSpec[], folders: Folders): Program[] {
  return withMembers(specs).flatMap((spec) => programOf(spec, folders) ?? []);
}

/** The files to read and the commands to run once the agent is done, so that rules can stay pure. */
export function neededObservations(specs: readonly EvaluatorSpec[]): Wanted {
  const wanted = withMembers(specs).flatMap((spec) => {
    const evaluator = descriptorOf(spec);
    return optionSetsOf(spec).flatMap((set) => evaluator.observes?.(withDefaults(evaluator, set)) ?? []);
  });
  const all = (key: keyof Wanted): string[] => [...new Set(wanted.flatMap((each) => each[key]))];
  return { files: all('files'), texts: all('texts'), commands: all('commands') };
}

/** Undefined when the user's own code names the types. */
export function violationTypesOf(spec: EvaluatorSpec): string[] | undefined {
  const evaluators = withMembers([spec]).map(descriptorOf);
  if (evaluators.some((evaluator) => evaluator.kind === 'judge' && evaluator.hasOwnViolations))
    return undefined;
  return [...new Set(evaluators.flatMap(({ violations }) => Object.keys(violations)))];
}
