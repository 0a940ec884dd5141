export interface MentionedFile {
    /** Absolute, with no link on the way. */
    path: string;
    kind: 'folder' | 'text' | 'image' | 'pdf';
}
/** Undefined for what is missing, binary, unreadable or outside the workspace. */
export declare function mentionedFile(name: string, workspace: string): MentionedFile | undefined;
/** For a text that OpenCode resolves itself: puts backticks round each mention that it must not read. */
export declare function withSafeMentions(text: string, worktree: string, workspace: string): string;
