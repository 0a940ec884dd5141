import { PATCH_HEADER, patchTargets } from '../timeline/calls.js';
import { toolsOf } from '../timeline/tools.js';
import type { HookCall } from './session.js';

type Call = Pick<HookCall, 'tool' | 'args'>;

const PATH_ARGUMENTS = ['filePath', 'path', 'workdir'];

/** The places that a call of one of OpenCode's own tools names. */
export function pathsOf({ tool, args }: Call): string[] {
  if (tool === 'apply_patch') return patchTargets(String(args.patchText)).map(({ path }) => path);
  if (!toolsOf('read', 'shell', 'write').includes(tool)) return [];
  return PATH_ARGUMENTS.map((name) => args[name]).filter((path) => typeof path === 'string');
}

/** The arguments that name places, with each place changed. Undefined when none changes. */
export function withPaths(call: Call, change: (path: string) => string): Call['args'] | undefined {
  const { tool, args } = call;
  if (pathsOf(call).every((path) => change(path) === path)) return undefined;
  if (tool === 'apply_patch') {
    const header = (_: string, action: string, path: string): string =>
      `*** ${action}: ${change(path.trim())}`;
    return { patchText: String(args.patchText).replace(PATCH_HEADER, header) };
  }
  const named = PATH_ARGUMENTS.filter((name) => typeof args[name] === 'string');
  return Object.fromEntries(named.map((name) => [name, change(`${args[name]}`)]));
}

/** A file tool reaches the trial's `/tmp` by its real path, so a rule's pattern for `/tmp` gets a twin for that. */
export function withTmpTwin(pattern: string, tmp: string): string[] {
  return [...new Set([pattern, pattern.replace(/^\/tmp(?=[/*])/, () => tmp)])];
}
