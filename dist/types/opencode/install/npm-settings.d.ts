type Environment = Record<string, string>;
/** The project and the packages above it in its repository, outermost first. npm reads the home folder's itself. */
export declare function settingsFolders(project: string, { HOME }: Environment): string[];
/** The lines of these folders' `.npmrc` files for an npm that runs elsewhere. It fills in variables itself. */
export declare function carriedSettings(folders: string[], environment: Environment): string[];
/** Without the settings that `npm run`, `npx` and their like export for the command that they started. */
export declare function carriedEnvironment(environment: Environment, project: string): Environment;
export {};
