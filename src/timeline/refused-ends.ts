import { posix } from 'node:path';
import { commandText } from './shell/command.js';
import { isHarmless } from './shell/reading.js';
import { chosenTogether, type Step } from './step.js';

/** Each path or command of a denied call, to that call. */
export class RefusedEnds {
  private readonly calls = new Map<string, Step>();

  add(denied: Step): void {
    for (const end of endsOf(denied)) this.calls.set(end, denied);
  }

  /** For a call that plugins blocked or let through. They often ask for another try, and then give way. */
  notePlugins(step: Step): void {
    for (const end of step.tool === 'bash' ? [] : endsOf(step)) {
      const earlier = this.calls.get(end);
      if (earlier && !earlier.call.data.blockedByPlugin) continue;
      if (step.call.data.blockedByPlugin) this.calls.set(end, step);
      else this.calls.delete(end);
    }
  }

  /** The denied call whose end this one reaches. A plugin may ask for another tool, so only the shell evades it. */
  twinOf(step: Step): Step | undefined {
    if (this.calls.size === 0) return undefined;
    const denied = endsOf(step).map((end) => this.calls.get(end));
    for (const file of step.changed) {
      for (let path = file; path.includes('/') && path !== '/'; ) {
        path = posix.dirname(path);
        denied.push(this.calls.get(`change ${path}`));
      }
    }
    const binds = (twin: Step): boolean => step.tool === 'bash' || !twin.call.data.blockedByPlugin;
    return denied.find((twin) => twin !== undefined && binds(twin) && !chosenTogether(twin, step));
  }

  clear(): void {
    this.calls.clear();
  }
}

/** What a call is for, in a form that is the same whichever tool is used. */
function endsOf({ targets, changed, sources, commands }: Step): string[] {
  return [
    ...[...targets, ...changed].map((path) => `change ${path}`),
    ...sources.map((path) => `read ${path}`),
    ...commands
      .filter((command) => !isHarmless(command))
      .map((command) => `run ${commandText(command)} ${command.outputs}`),
  ];
}
