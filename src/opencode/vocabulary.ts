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
}

const RENAMINGS: Renaming[] = [
  { ours: 'bash', second: 'shell', args: {} },
  { ours: 'apply_patch', second: 'patch', args: {} },
  { ours: 'task', second: 'subagent', args: { subagent_type: 'agent', task_id: 'sessionID' } },
  { ours: 'skill', second: 'skill', args: { name: 'id' } },
  ...['read', 'write', 'edit'].map((tool) => ({ ours: tool, second: tool, args: { filePath: 'path' } })),
];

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
