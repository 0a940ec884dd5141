import * as z from 'zod';
import type { HostRequest } from '../server/host.js';
declare const credential: z.ZodDiscriminatedUnion<[z.ZodObject<{
    type: z.ZodLiteral<"key">;
    key: z.ZodString;
    metadata: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
}, z.core.$strip>, z.ZodObject<{
    metadata: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    refresh: z.ZodString;
    access: z.ZodString;
    expires: z.ZodNumber;
    type: z.ZodLiteral<"oauth">;
    methodID: z.ZodString;
}, z.core.$strip>, z.ZodObject<{
    type: z.ZodLiteral<"external">;
    methodID: z.ZodString;
    metadata: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
}, z.core.$strip>], "type">;
export type Credential = z.infer<typeof credential>;
export interface Logins {
    /** By provider. */
    usable: Record<string, Credential>;
    /** The providers whose login would have to be renewed first. */
    expired: string[];
    secrets: string[];
}
/** The variable's logins win over the user's database, and that over `auth.json`. */
export declare function gatherLogins(request: HostRequest, now?: number): Logins;
export {};
