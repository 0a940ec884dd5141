import * as z from 'zod';
import type { Reader } from '../../../input/reader.js';
import { type WrittenMap } from '../../../input/written.js';
import type { Implied } from '../../checks/joining.js';
export declare const assertionSchema: z.ZodDiscriminatedUnion<[z.ZodObject<{
    description: z.ZodOptional<z.ZodString>;
    reason: z.ZodOptional<z.ZodString>;
    type: z.ZodEnum<{
        tool_called: "tool_called";
        tool_not_called: "tool_not_called";
    }>;
    tool: z.ZodString;
    withArgs: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    argsContain: z.ZodOptional<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    description: z.ZodOptional<z.ZodString>;
    reason: z.ZodOptional<z.ZodString>;
    type: z.ZodEnum<{
        output_contains: "output_contains";
        output_not_contains: "output_not_contains";
    }>;
    value: z.ZodArray<z.ZodString>;
}, z.core.$strip>, z.ZodObject<{
    description: z.ZodOptional<z.ZodString>;
    reason: z.ZodOptional<z.ZodString>;
    type: z.ZodEnum<{
        context_loaded: "context_loaded";
    }>;
    contexts: z.ZodOptional<z.ZodArray<z.ZodString>>;
}, z.core.$strip>, z.ZodObject<{
    description: z.ZodOptional<z.ZodString>;
    reason: z.ZodOptional<z.ZodString>;
    type: z.ZodEnum<{
        max_duration: "max_duration";
    }>;
    value: z.ZodNumber;
}, z.core.$strip>], "type">;
/** Maps one of OpenAgentsControl's typed assertions, or warns that it means nothing here. */
export declare function readAssertion(written: WrittenMap, reader: Reader, lastTurn: number): Implied | undefined;
