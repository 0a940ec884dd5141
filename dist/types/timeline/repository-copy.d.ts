/** The name of a workspace whose project is a subfolder. The files above that project are the user's too. */
export declare const REPOSITORY_COPY = "repository-copy";
/** The folder of that name above the root, if there is one. */
export declare function repositoryAround(root: string): string | undefined;
