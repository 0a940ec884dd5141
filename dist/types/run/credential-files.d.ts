export interface CredentialFiles {
    /** The variables that name one, each with its absolute path, since OpenCode has other folders than ours. */
    variables: Record<string, string>;
    /** Each file under all its names: as it was given, each link to it, and where those lead. */
    paths: string[];
}
/** The files with credentials that variables name. A variable's name tells, or else a private key in the file. */
export declare function credentialFiles(env: NodeJS.ProcessEnv, project: string): CredentialFiles;
/** Empty for a file that cannot be read, or is too large to be a credential. */
export declare function credentialText(path: string): string;
