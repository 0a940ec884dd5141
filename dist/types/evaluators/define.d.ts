import type * as z from 'zod';
import type { Evaluation, Severity } from '../results/evaluation.js';
import type { Session } from '../timeline/session.js';
import type { EvaluationContext, Folders } from './context.js';
import type { Findings, Need } from './findings.js';
import type { EvaluatorSpec } from './spec.js';
export interface ViolationType {
    severity: Severity;
    /** `at-once`: no later event can undo it, so it may stop a trial that still runs. */
    settles: 'at-once' | 'at-end';
    /** For the manual. */
    when: string;
}
/** What to look at once the agent is done. Paths may be globs. */
export interface Wanted {
    files: string[];
    /** Those of `files` whose text is checked. */
    texts: string[];
    commands: string[];
}
/** A program of the user's that an evaluator starts. */
export interface Program {
    /** The option that names it. */
    option: string;
    /** Absolute. One may not exist. */
    files: string[];
    cwd?: string | undefined;
    /** Names of the variables that it may see. */
    env: string[];
}
type Options<Schema extends z.ZodObject> = z.output<Schema>;
type Result<Type extends string> = Findings<Type> | Findings<Type>[];
interface Facts<Schema extends z.ZodObject, Type extends string> {
    name: string;
    aliases?: readonly string[];
    /** For the manual: what it checks. */
    summary: string;
    options: Schema;
    /** For all its checks. The findings of one check can name more. */
    needs: readonly Need[];
    violations: Record<Type, ViolationType>;
    observes?(options: Options<Schema>): Wanted;
}
/** A pure function of the recording, so it can run while the agent works and costs nothing. */
export interface Rule<Schema extends z.ZodObject = z.ZodObject, Type extends string = string> extends Facts<Schema, Type> {
    kind: 'rule';
    /** When it joins a trial whose case does not list it. */
    joins?(session: Session): boolean;
    check(session: Session, options: Options<Schema>): Result<NoInfer<Type>>;
}
/** Asks a model, a program or other evaluators. Its session is redacted. */
export interface Judge<Schema extends z.ZodObject = z.ZodObject, Type extends string = string> extends Facts<Schema, Type> {
    kind: 'judge';
    /** The key that it cannot do without. A declaration that has this key needs no `type`. */
    sign?: string;
    /** The option that gets the keys of a declaration that are no options. */
    rest?: keyof Options<Schema> & string;
    /** Its declaration lists `evaluators` of its own. */
    hasMembers?: boolean;
    /** Its findings where members without a verdict could not turn a failure. `threshold` is the suite's. */
    failsAnyway?(options: Options<Schema>, members: readonly Evaluation[], threshold: number): Findings<NoInfer<Type>> | undefined;
    /** The user's code names further violation types. */
    hasOwnViolations?: boolean;
    program?(options: Options<Schema>, folders: Folders): Program | undefined;
    /** What is wrong with a declaration beyond its schema. */
    mistakes?(options: Options<Schema>, members: readonly EvaluatorSpec[]): {
        option: string;
        message: string;
    }[];
    check(session: Session, options: Options<Schema>, context: EvaluationContext): Promise<Result<NoInfer<Type>>>;
}
export type Descriptor = Rule | Judge;
export declare function defineRule<Schema extends z.ZodObject, Type extends string>(rule: Omit<Rule<Schema, Type>, 'kind'>): Rule<Schema, Type>;
export declare function defineJudge<Schema extends z.ZodObject, Type extends string>(judge: Omit<Judge<Schema, Type>, 'kind'>): Judge<Schema, Type>;
export {};
