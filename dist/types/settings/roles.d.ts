import { type Role, type Settings, settingsSchema } from './schema.js';
type Shape = typeof settingsSchema.shape;
export type NamesFor<Wanted extends Role> = {
    [Name in keyof Shape]: Shape[Name] extends {
        roles: (infer Own)[];
    } ? [Extract<Own, Wanted>] extends [never] ? never : Name : never;
}[keyof Shape];
export type SettingsFor<Wanted extends Role> = Pick<Settings, NamesFor<Wanted>>;
/** The settings that have one of these roles, in the schema's order. */
export declare function namesFor<Wanted extends Role>(...wanted: Wanted[]): NamesFor<Wanted>[];
/** Those of the given settings that have one of these roles. */
export declare function settingsFor<Given extends Partial<Settings>, Wanted extends Role>(given: Given, ...wanted: Wanted[]): Pick<Given, NamesFor<Wanted> & keyof Given>;
export {};
