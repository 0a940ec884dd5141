import type { Observations, Recording } from '../timeline/recording.js';
import type { Outside } from '../workspace/outside.js';
import { type NeverShown } from './readable.js';
type Command = Observations['commands'][number];
/** Tells, once a command has ended, whether it failed on something that exists but that the sandbox hides. */
export declare class HiddenPaths {
    private readonly outside;
    private readonly never;
    private readonly scratch;
    private readonly shared;
    /** `scratch` holds the workspaces. */
    constructor(outside: Outside, never: NeverShown, scratch: string);
    /** A sentence for each such path of the agent's commands and of `expected.commands`. */
    inTrial({ timeline, observed }: Recording): string[];
    inCommand({ command, exitCode, output }: Command): string[];
    /** What the user's own shell would take a path for. */
    private onMachine;
    private readonly isHidden;
    private sentenceOn;
}
export {};
