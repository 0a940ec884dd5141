import type { Observations } from '../timeline/recording.js';
/** What lies at these paths or globs in a folder. Of a glob's files, only those of one in `texts` are read. */
export declare function observeFiles(folder: string, { files: wanted, texts }: {
    files: readonly string[];
    texts: readonly string[];
}): Omit<Observations, 'commands'>;
