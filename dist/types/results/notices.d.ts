import type { RunHeader } from './summary.js';
type Notices = Pick<RunHeader, 'notices' | 'noticeKinds'>;
export interface Notice {
    kind: NonNullable<RunHeader['noticeKinds']>[number];
    message: string;
}
export declare function noticesAbout(kind: Notice['kind'], messages: Iterable<string>): Notice[];
export declare function noticesIn({ notices, noticeKinds }: Notices): Notice[];
/** As a header holds them, each once. */
export declare function savedNotices(notices: readonly Notice[]): Notices;
export {};
