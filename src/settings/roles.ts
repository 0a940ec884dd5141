import { type Role, type Settings, settingsSchema } from './schema.js';

type Shape = typeof settingsSchema.shape;

export type NamesFor<Wanted extends Role> = {
  [Name in keyof Shape]: Shape[Name] extends { roles: (infer Own)[] }
    ? [Extract<Own, Wanted>] extends [never]
      ? never
      : Name
    : never;
}[keyof Shape];

export type SettingsFor<Wanted extends Role> = Pick<Settings, NamesFor<Wanted>>;

/** The settings that have one of these roles, in the schema's order. */
export function namesFor<Wanted extends Role>(...wanted: Wanted[]): NamesFor<Wanted>[] {
  return Object.entries(settingsSchema.shape)
    .filter(([, field]) => 'roles' in field && field.roles.some((role) => wanted.includes(role as Wanted)))
    .map(([name]) => name as NamesFor<Wanted>);
}

/** Those of the given settings that have one of these roles. */
export function settingsFor<Given extends Partial<Settings>, Wanted extends Role>(
  given: Given,
  ...wanted: Wanted[]
): Pick<Given, NamesFor<Wanted> & keyof Given> {
  const entries = namesFor(...wanted).flatMap((name) =>
    given[name] === undefined ? [] : [[name, given[name]]],
  );
  return Object.fromEntries(entries);
}
