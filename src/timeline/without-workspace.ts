import type { TimelineEvent } from './events.js';

/** The event with its parameters' paths from the workspace's root. Models mostly write absolute ones. */
export function withoutWorkspace<Event extends TimelineEvent>(
  event: Event,
  directory: string | undefined,
): Event {
  if (!directory || !('parameters' in event.data)) return event;
  const entries = Object.entries(event.data.parameters ?? {}).map(([name, value]) => [
    name,
    typeof value === 'string' ? value.replaceAll(`${directory}/`, '').replaceAll(directory, '.') : value,
  ]);
  return { ...event, data: { ...event.data, parameters: Object.fromEntries(entries) } };
}
