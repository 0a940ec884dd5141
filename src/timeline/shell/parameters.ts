/** Stands between the items of a list such as `a, "b"`, since a comma in quotes is part of a name. */
export const ITEM_BREAK = '\u001f';

/** A command's arguments, by the parameter that each is bound to. */
export interface Bound {
  (parameter: string): string[];
  has(...switches: string[]): boolean;
}

/** PowerShell takes any unambiguous start of a parameter's name, so the common ones come first. */
const SWITCHES = `recurse force whatif confirm append raw wait file directory hidden nonewline passthru quiet
  simplematch casesensitive notmatch allmatches list noclobber verbose usebasicparsing nonewwindow`.split(
  /\s+/,
);
const VALUED =
  `path literalpath filepath filter include exclude destination destinationpath newname name value
  pattern itemtype type outfile argumentlist`.split(/\s+/);
const SAME = new Map(
  Object.entries({
    literalpath: 'path',
    filepath: 'path',
    lp: 'path',
    type: 'itemtype',
    destinationpath: 'destination',
  }),
);
const CMD_SWITCHES = new Map(Object.entries({ '/s': 'recurse', '/e': 'recurse' }));

/** `unnamed` are the parameters that take the arguments with no name, and `own` this command's further switches. */
export function bind(args: readonly string[], unnamed: readonly string[], own: readonly string[]): Bound {
  const values = new Map<string, string[]>();
  const switches = new Set<string>();
  const loose: string[] = [];
  const add = (parameter: string, value: string): void => {
    values.set(parameter, [...(values.get(parameter) ?? []), ...value.split(ITEM_BREAK)]);
  };
  for (let position = 0; position < args.length; position++) {
    const arg = args[position] ?? '';
    const [, letters, attached] = /^-([a-z]+)(?::(.*))?$/i.exec(arg) ?? [];
    const start = letters?.toLowerCase() ?? '';
    const fits = (parameter: string): boolean => parameter.startsWith(start);
    const toggle = [...own, ...SWITCHES].find(fits);
    if (/^\/c:/i.test(arg)) add('pattern', arg.slice(3));
    else if (/^\/[a-z](?::.*|-\w)?$/i.test(arg)) switches.add(CMD_SWITCHES.get(arg.toLowerCase()) ?? arg);
    else if (letters === undefined) loose.push(arg);
    else if (toggle && start !== 'p') switches.add(attached === '$false' ? '' : toggle);
    else {
      const parameter = VALUED.find(fits) ?? start;
      add(SAME.get(parameter) ?? parameter, attached ?? args[++position] ?? '');
    }
  }
  const open = unnamed.filter((parameter) => !values.has(parameter));
  loose.forEach((value, position) => {
    add(open[position] ?? open.at(-1) ?? '', value);
  });
  return Object.assign((parameter: string) => values.get(parameter) ?? [], {
    has: (...names: string[]) => names.some((name) => switches.has(name)),
  });
}
