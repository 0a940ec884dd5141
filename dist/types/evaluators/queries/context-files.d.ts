import type { Session } from '../../timeline/session.js';
import type { Step } from '../../timeline/step.js';
export declare const DEFAULT_CONTEXT = "a Markdown file under .opencode/context/ or docs/";
/** The calls that read one of these files with success. With none given, any context file counts. */
export declare function contextReads({ steps, recording }: Session, files?: readonly string[]): Step[];
