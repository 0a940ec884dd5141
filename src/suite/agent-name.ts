function normalise(name: string): string {
  return name
    .replaceAll('\\', '/')
    .replace(/^@|\.md$/g, '')
    .toLowerCase();
}

/** `openagent` is short for `core/openagent`. */
export function isShortFor(name: string, full: string): boolean {
  return `/${normalise(full)}`.endsWith(`/${normalise(name)}`);
}

/** The one known agent that `name` means: with or without its folders, in any letter case. */
export function resolveAgent(name: string, known: readonly string[]): string | undefined {
  const baseName = (agent: string): string => normalise(agent).replace(/^.*\/|[-_ ]/g, '');
  const tests: ((agent: string) => boolean)[] = [
    (agent) => agent === name,
    (agent) => normalise(agent) === normalise(name),
    (agent) => isShortFor(name, agent),
    // An agent whose file sets `name: CoderAgent` is known by that, not as `subagents/code/coder-agent`.
    (agent) => !agent.includes('/') && baseName(agent) === baseName(name),
  ];
  for (const test of tests) {
    const matches = [...new Set(known.filter(test))];
    if (matches.length > 0) return matches.length === 1 ? matches[0] : undefined;
  }
  return undefined;
}
