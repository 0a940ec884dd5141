// Timelines, rules, checks and scripts speak OpenCode 1's names for tools and arguments.
// A plugin holds this file, so it must stay free of packages.

export interface NamedCall {
  tool: string;
  args: Record<string, unknown>;
}

interface Renaming {
  ours: string;
  /** OpenCode 2's name for the tool. */
  second: string;
  /** Ours, to OpenCode 2's. */
  args: Record<string, string>;
  /** The arguments that tell it from a project's own tool of that name. */
  marks?: string[];
}

const RENAMINGS: Renaming[] = [
  { ours: 'bash', second: 'shell', args: {}, marks: ['command'] },
  { ours: 'apply_patch', second: 'patch', args: {}, marks: ['patchText'] },
  {
    ours: 'task',
    second: 'subagent',
    args: { subagent_type: 'agent', task_id: 'sessionID' },
    marks: ['agent', 'description', 'prompt'],
  },
  { ours: 'skill', second: 'skill', args: { name: 'id' } },
  ...['read', 'write', 'edit'].map((tool) => ({ ours: tool, second: tool, args: { filePath: 'path' } })),
];

const LEAKED_SYNTAX = /^(functions|tools|default_api)\.|[^\w.-]/;

/** The call may be in either version's names. Where it has an argument under both, OpenCode 2's counts. */
export function inOurNames({ tool, args }: NamedCall): NamedCall {
  const renaming = renamingOf(tool);
  if (!renaming) return { tool, args };
  const pairs = Object.entries(renaming.args).map(([ours, second]): [string, string] => [second, ours]);
  return { tool: renaming.ours, args: renamed(args, new Map(pairs)) };
}

export function inSecondNames({ tool, args }: NamedCall): NamedCall {
  const renaming = renamingOf(tool);
  if (!renaming) return { tool, args };
  return { tool: renaming.second, args: renamed(args, new Map(Object.entries(renaming.args))) };
}

/** The tools that a name or a glob in a case can mean. The first is itself, since a project's own tool may be called so. */
export function toolsMeantBy(written: string): string[] {
  return [...new Set([written, renamingOf(written.toLowerCase())?.ours ?? written.replaceAll('.', '_')])];
}

/** Our name for an argument of one of our tools. */
export function ourArgument(tool: string, written: string): string {
  const pairs = Object.entries(renamingOf(tool)?.args ?? {});
  return pairs.find(([, second]) => second.toLowerCase() === written.toLowerCase())?.[0] ?? written;
}

/** A script's call, as either version can play it. One that may be of a project's own tool stays as it is. */
export function asScripted({ tool, args }: NamedCall, hasSubagent: boolean): NamedCall {
  const renaming = renamingOf(tool.toLowerCase());
  // A script may also play a model that leaks its own syntax into a name.
  if (!renaming) return { tool: LEAKED_SYNTAX.test(tool) ? tool : tool.replaceAll('.', '_'), args };
  const { ours, marks = [] } = renaming;
  const isOurs = tool === ours || hasSubagent || marks.every((name) => name in args);
  return isOurs ? inOurNames({ tool: ours, args }) : { tool, args };
}

/** A subagent's prompt as it was given. OpenCode 2 puts a line before it. */
export function withoutPreface(prompt: string): string {
  return prompt.replace(/^You are a subagent spawned by another session\.\n/, '');
}

function renamingOf(tool: string): Renaming | undefined {
  return RENAMINGS.find(({ ours, second }) => tool === ours || tool === second);
}

function renamed(args: NamedCall['args'], names: Map<string, string>): NamedCall['args'] {
  const taken = Object.keys(args).map((key) => names.get(key));
  return Object.fromEntries(
    Object.entries(args).flatMap(([key, value]) =>
      taken.includes(key) ? [] : [[names.get(key) ?? key, value]],
    ),
  );
}
