import { InputError } from '../../input/problem.js';

export const CODE_CURE =
  'Fix it or remove it. If something that it imports is missing, install or build that before the run. Code under .opencode/ gets the packages of .opencode/package.json.';

/** OpenCode gives such a fault no name of its own. */
const PLUGIN_FAULT = /^Failed to (load|install) plugin /;

/** The parts of a project that OpenCode says it goes on without. */
export class LoadProblems {
  private readonly directories = new Set<string>();
  private readonly removed = new Set<string>();
  private pluginFault: string | undefined;

  constructor(private readonly onProblem: (message: string) => void) {}

  follow(directory: string): void {
    this.directories.add(directory);
  }

  /** A late request can still reach a removed directory. What fails there says nothing of the project. */
  forget(directory: string): void {
    this.removed.add(directory);
  }

  note(said: string): void {
    if ([...this.removed].some((directory) => said.includes(directory))) return;
    let message = said.slice(0, 1000);
    for (const directory of this.directories)
      message = message.replaceAll(`file://${directory}/`, '').replaceAll(`${directory}/`, '');
    if (PLUGIN_FAULT.test(message)) this.pluginFault ??= message;
    this.onProblem(message);
  }

  /** Without a plugin it is another agent, and a pass would say nothing of the user's. */
  requirePlugins(): void {
    if (this.pluginFault)
      throw new InputError(`OpenCode cannot load the project. ${this.pluginFault}\n${CODE_CURE}`);
  }
}
