import type { TimelineEvent } from './events.js';
/** The event with its parameters' paths from the workspace's root. Models mostly write absolute ones. */
export declare function withoutWorkspace<Event extends TimelineEvent>(event: Event, directory: string | undefined): Event;
