import * as z from 'zod';
import { type Written, type WrittenMap, type WrittenScalar } from './written.js';
export declare function unwrap(schema: z.core.$ZodType): z.ZodType;
interface Fields {
    /** Folded keys to their spelling in the schema. */
    names: Map<string, string>;
    required: string[];
    defaulted: string[];
}
export declare function fieldsOf(schema: z.ZodObject): Fields;
/** The field of `schema` that has `key` among its own, for a key that is indented too little. */
export declare function parentOf(key: string, schema: z.ZodObject): string | undefined;
/** A lone value where keys are due: it names a switch (`absent`) or fills the only required key. */
export declare function expandShorthand(schema: z.ZodObject, written: WrittenScalar): WrittenMap | undefined;
/** The items of a list, or a lone value as one. Names may also share one text, between commas or on lines. */
export declare function itemsOf(written: Written, element: z.ZodType): Generator<Written>;
/** The member of a union that was meant, so that a problem is told in its terms alone. */
export declare function chooseOption(union: z.ZodUnion, written: Written): z.ZodType;
export {};
