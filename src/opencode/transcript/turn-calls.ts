import { isDeepStrictEqual } from 'node:util';
import type { CallData } from './tool-call.js';

/** The calls of one turn. It marks those that the agent made a second time only because of the provider. */
export class TurnCalls {
  private readonly calls: CallData[] = [];
  private forgotten: CallData[] = [];
  private condensed: CallData[] = [];
  private broken: CallData[] = [];

  get isEmpty(): boolean {
    return this.calls.length === 0;
  }

  /** The model begins the turn anew, and knows nothing of its calls so far. */
  forget(): void {
    this.forgotten = [...this.calls];
  }

  /** The model has only a summary of its calls so far. */
  condense(): void {
    this.condensed = [...this.calls];
  }

  addReply(calls: CallData[], brokeOff: boolean): void {
    for (const call of calls) {
      const same = [...this.broken, ...this.condensed].filter(({ parameters }) =>
        isDeepStrictEqual(parameters, call.parameters),
      );
      const twin = [...same, ...this.forgotten].find(
        ({ tool, interrupted }) => tool === call.tool && !interrupted,
      );
      if (twin && !call.interrupted) twin.interrupted = true;
    }
    this.calls.push(...calls);
    this.broken = brokeOff ? [...this.broken, ...calls] : calls.length > 0 ? [] : this.broken;
  }
}
