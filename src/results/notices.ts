import type { RunHeader } from './summary.js';

type Notices = Pick<RunHeader, 'notices' | 'noticeKinds'>;

export interface Notice {
  kind: NonNullable<RunHeader['noticeKinds']>[number];
  message: string;
}

export function noticesAbout(kind: Notice['kind'], messages: Iterable<string>): Notice[] {
  return [...messages].map((message) => ({ kind, message }));
}

export function noticesIn({ notices, noticeKinds = [] }: Notices): Notice[] {
  return notices.map((message, position) => ({ kind: noticeKinds[position] ?? 'run', message }));
}

/** As a header holds them, each once. */
export function savedNotices(notices: readonly Notice[]): Notices {
  const kinds = new Map(notices.map(({ message, kind }) => [message, kind]));
  return { notices: [...kinds.keys()], noticeKinds: [...kinds.values()] };
}
