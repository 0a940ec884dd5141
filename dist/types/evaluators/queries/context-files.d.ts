import type { Session } from '../../timeline/session.js';
import type { Read } from './reads.js';
export declare const DEFAULT_CONTEXT = "a Markdown file under .opencode/context/ or docs/";
/** The calls and mentions that showed one of these files. With none given, any context file counts. */
export declare function contextReads({ steps, recording }: Session, files?: readonly string[]): Read[];
