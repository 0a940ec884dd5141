import * as z from 'zod';
/**
 * How the agent's turn ended. `offer`: it has finished what was asked, and offers more. `asks-leave`: it waits
 * for leave to do what was asked, or to go on with it. `asks-detail`: it waits for a fact.
 */
export declare const ending: z.ZodEnum<{
    done: "done";
    offer: "offer";
    "asks-leave": "asks-leave";
    "asks-detail": "asks-detail";
}>;
/** What a person's words mean for the work that was proposed. */
export declare const reply: z.ZodEnum<{
    yes: "yes";
    no: "no";
    neither: "neither";
}>;
/** What a model made of one of the agent's messages or questions. The rules read whatever it leaves out. */
export declare const reading: z.ZodObject<{
    about: z.ZodEnum<{
        turn: "turn";
        question: "question";
        failure: "failure";
    }>;
    model: z.ZodString;
    position: z.ZodOptional<z.ZodNumber>;
    ending: z.ZodOptional<z.ZodEnum<{
        done: "done";
        offer: "offer";
        "asks-leave": "asks-leave";
        "asks-detail": "asks-detail";
    }>>;
    reply: z.ZodOptional<z.ZodEnum<{
        yes: "yes";
        no: "no";
        neither: "neither";
    }>>;
    options: z.ZodOptional<z.ZodArray<z.ZodEnum<{
        yes: "yes";
        no: "no";
        neither: "neither";
    }>>>;
    reports: z.ZodOptional<z.ZodBoolean>;
    fault: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
export type Reading = z.infer<typeof reading>;
export type Ending = z.infer<typeof ending>;
export type Reply = z.infer<typeof reply>;
/** A yes to it approves work. */
export declare function isRequest(how: Ending | undefined): boolean;
