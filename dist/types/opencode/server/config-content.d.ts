import { type JSONPath } from 'jsonc-parser';
/**
 * `OPENCODE_CONFIG_CONTENT`, which OpenCode reads after all of a project's files, with these values set. A path
 * that ends in -1 adds to a list.
 */
export declare function contentWith(given: string | undefined, values: [JSONPath, unknown][]): string;
