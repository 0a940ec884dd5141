import { type Command, Option } from 'commander';
import { unwrap } from '../input/shapes.js';
import { kebabCase } from '../settings/names.js';
import { namesFor } from '../settings/roles.js';
import { type Role, settingsSchema } from '../settings/schema.js';

export type Flags = Record<string, unknown> & { config?: string; json?: boolean };

const FLAGS = Object.entries(settingsSchema.shape)
  .filter(([name]) => name !== 'suite')
  .map(([name, field]) => ({ name, field, flag: `--${kebabCase(name)}`, type: unwrap(field).type }));

/** Every command takes every setting, and its help lists those that have one of these roles. */
export function withSettings(command: Command, roles: Role[] | 'all'): Command {
  const shown: string[] | undefined = roles === 'all' ? undefined : namesFor(...roles);
  for (const { name, field, flag, type } of FLAGS) {
    const preset =
      'defaultValue' in field.def && !['array', 'boolean'].includes(type)
        ? field.def.defaultValue
        : undefined;
    const description = `${field.description}${preset === undefined ? '' : ` (default: ${preset})`}`;
    const option = new Option(`${flag} ${type === 'boolean' ? '[yes|no]' : '<value>'}`, description);
    if (type === 'array')
      option.argParser((value, earlier?: string) => (earlier ? `${earlier}\n${value}` : value));
    command.addOption(option.hideHelp(shown?.includes(name) === false));
  }
  return command.option('--config <file>', 'The config file (default: opencode-eval.yaml in the project)');
}

/** The settings among the flags, as they were typed. */
export function givenSettings(flags: Flags): Record<string, unknown> {
  return Object.fromEntries(
    FLAGS.flatMap(({ name }) => (flags[name] === undefined ? [] : [[name, flags[name]]])),
  );
}

/** Gives each switch its value, so that `--verbose evals` does not take the path for one. */
export function withSwitchValues(args: readonly string[]): string[] {
  const switches = FLAGS.filter(({ type }) => type === 'boolean').map(({ flag }) => flag);
  return args.map((arg, position) => {
    const negated = arg.replace(/^--no-/, '--');
    if (negated !== arg && switches.includes(negated)) return `${negated}=false`;
    const hasValue = /^(true|false|yes|no|on|off|0|1)$/i.test(args[position + 1] ?? '');
    return switches.includes(arg) && !hasValue ? `${arg}=true` : arg;
  });
}
