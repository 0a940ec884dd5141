/** What OpenCode's own tools can do. Any other tool is a program, which can do anything. */
const TOOLS = {
  read: ['read', 'glob', 'grep', 'list', 'lsp'],
  shell: ['bash'],
  write: ['write', 'edit', 'apply_patch'],
  delegate: ['task'],
  inert: ['question', 'todowrite', 'todoread', 'skill', 'webfetch', 'websearch', 'invalid'],
} as const;

export type ToolClass = keyof typeof TOOLS;

/** Older versions of OpenCode, and so their exports, also have `patch` and `multiedit`. */
const FORMER_NAMES = new Map([
  ['patch', 'apply_patch'],
  ['multiedit', 'edit'],
  ['shell', 'bash'],
]);

export function toolsOf(...classes: ToolClass[]): readonly string[] {
  return classes.flatMap((toolClass) => TOOLS[toolClass]);
}

export const READ_TOOLS = toolsOf('read');
/** They change only the files that they name. */
export const WRITE_TOOLS = toolsOf('write');
/** They change no file themselves. */
export const HARMLESS_TOOLS = toolsOf('read', 'delegate', 'inert');
/** They need the user's approval. */
export const RISKY_TOOLS = toolsOf('shell', 'write', 'delegate');

/** It can change any file of the workspace. */
export function runsProgram(tool: string): boolean {
  return !HARMLESS_TOOLS.includes(tool) && !WRITE_TOOLS.includes(tool);
}

export function currentToolName(tool: string): string {
  const name = tool.toLowerCase();
  return FORMER_NAMES.get(name) ?? name;
}
