import * as z from 'zod';
/** Under version 1, every config folder gets these. */
export declare const PROVIDED_PACKAGES: string[];
export declare const COMMENT_LINES: RegExp;
declare const manifest: z.ZodObject<{
    name: z.ZodCatch<z.ZodString>;
    keywords: z.ZodCatch<z.ZodArray<z.ZodString>>;
    main: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    module: z.ZodCatch<z.ZodOptional<z.ZodString>>;
    exports: z.ZodCatch<z.ZodOptional<z.ZodUnion<readonly [z.ZodPipe<z.ZodObject<{
        './server': z.ZodUnion<readonly [z.ZodString, z.ZodPipe<z.ZodObject<{
            import: z.ZodString;
        }, z.core.$strip>, z.ZodTransform<string, {
            import: string;
        }>>, z.ZodPipe<z.ZodObject<{
            default: z.ZodString;
        }, z.core.$strip>, z.ZodTransform<string, {
            default: string;
        }>>]>;
    }, z.core.$strip>, z.ZodTransform<{
        server: string;
        main: undefined;
    }, {
        './server': string;
    }>>, z.ZodPipe<z.ZodUnion<readonly [z.ZodUnion<readonly [z.ZodString, z.ZodPipe<z.ZodObject<{
        import: z.ZodString;
    }, z.core.$strip>, z.ZodTransform<string, {
        import: string;
    }>>, z.ZodPipe<z.ZodObject<{
        default: z.ZodString;
    }, z.core.$strip>, z.ZodTransform<string, {
        default: string;
    }>>]>, z.ZodPipe<z.ZodObject<{
        '.': z.ZodUnion<readonly [z.ZodString, z.ZodPipe<z.ZodObject<{
            import: z.ZodString;
        }, z.core.$strip>, z.ZodTransform<string, {
            import: string;
        }>>, z.ZodPipe<z.ZodObject<{
            default: z.ZodString;
        }, z.core.$strip>, z.ZodTransform<string, {
            default: string;
        }>>]>;
    }, z.core.$strip>, z.ZodTransform<string, {
        '.': string;
    }>>]>, z.ZodTransform<{
        server: undefined;
        main: string;
    }, string>>]>>>;
    bin: z.ZodOptional<z.ZodUnknown>;
    scripts: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    dependencies: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    devDependencies: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    peerDependencies: z.ZodCatch<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
}, z.core.$strip>;
export type Manifest = z.infer<typeof manifest>;
export declare function readManifest(folder: string): Manifest | undefined;
/** The file that a path stands for in an import. TypeScript spells `a.ts` as `a.js`. */
export declare function moduleAt(path: string): string | undefined;
/** The file that OpenCode loads for a plugin's path, which may be a package's folder. It may not be built yet. */
export declare function entryOf(path: string): string;
/** The plugins, or the custom tools, that OpenCode finds in a config folder. */
export declare function programsIn(folder: string, kind: 'plugin' | 'tool'): string[];
export interface Reach {
    /** The entries and the code that they import, each with its text. */
    sources: Map<string, string>;
    /** Other files and folders that the code names. */
    named: string[];
    /** What it imports by a path that leads nowhere, as before a build. */
    unresolved: string[];
    /** By each file, the packages that it imports. */
    packages: Map<string, string[]>;
}
/** Follows imports from the entries, as far as they stay in `root`. */
export declare function reachOf(entries: readonly string[], root: string): Reach;
export {};
