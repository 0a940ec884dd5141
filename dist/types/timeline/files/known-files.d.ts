export interface KnownFile {
    /** The agent made it. */
    own: boolean;
    /** Its path before any move. */
    origin: string;
    /** Where it was last copied to. */
    copy?: string;
    wasRead?: boolean;
}
/** The files that a session has shown to exist so far. */
export declare class KnownFiles {
    private readonly files;
    private readonly folders;
    get(path: string): KnownFile | undefined;
    /** It holds a known file, or once did. */
    isFolder(path: string): boolean;
    set(path: string, file: KnownFile): void;
    delete(path: string): void;
    /** The file of that name, or those in that folder, or those that match that glob. */
    at(path: string): string[];
}
