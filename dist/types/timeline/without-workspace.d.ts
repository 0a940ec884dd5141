import type { TimelineEvent } from './events.js';
/** The text with its paths from the workspace's root. Models mostly write absolute ones. */
export declare function withWorkspacePaths(text: string, directory: string | undefined): string;
/** The same for an event's words and parameters. */
export declare function withoutWorkspace<Event extends TimelineEvent>(event: Event, directory: string | undefined): Event;
