import type { Major } from './releases.js';
export interface Platform {
    os: string;
    arch: string;
    musl: boolean;
    avx2: boolean;
}
export declare function thisPlatform(): Platform;
export declare function assertSupported({ os, arch }: Platform): void;
/** The npm package that holds the OpenCode binary. */
export declare function opencodePackage(platform: Platform, major?: Major): string;
