import { type Written } from './written.js';
export declare const MAX_ALIASES = 50000;
export declare const MAX_EXPANDED_BYTES: number;
type Report = (line: number, message: string) => void;
/** The documents of a YAML or JSON text, with aliases and merge keys resolved. Empty and broken ones are left out. */
export declare function parseDocuments(text: string, report: Report): Written[];
export {};
