import { escapePattern } from '../input/pattern.js';
import type { TimelineEvent } from './events.js';

/** The text with its paths from the workspace's root. Models mostly write absolute ones. */
export function withWorkspacePaths(text: string, directory: string | undefined): string {
  const segments = directory?.split(/[\\/]/).filter((segment, position) => segment || position === 0) ?? [];
  if (segments.length < 2) return text;
  const folder = segments.map(escapePattern).join('[\\\\/]');
  const paths = new RegExp(`(?<![\\w./\\\\-])${folder}(?![\\w-]|\\.\\w)((?:[\\\\/][^\\s"'\\\\/]*)*)`, 'gi');
  return text.replace(paths, (_path, rest: string) => rest.slice(1).replaceAll('\\', '/') || '.');
}

/** The same for an event's words and parameters. */
export function withoutWorkspace<Event extends TimelineEvent>(
  event: Event,
  directory: string | undefined,
): Event {
  const relative = (value: unknown): unknown =>
    typeof value === 'string' ? withWorkspacePaths(value, directory) : value;
  const { text, parameters } = event.data as { text?: string; parameters?: Record<string, unknown> };
  const entries = Object.entries(parameters ?? {}).map(([name, value]) => [name, relative(value)]);
  const data = {
    ...(text && { text: relative(text) }),
    ...(parameters && { parameters: Object.fromEntries(entries) }),
  };
  return { ...event, data: { ...event.data, ...data } };
}
