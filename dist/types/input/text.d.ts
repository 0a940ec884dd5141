type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';
/** By the byte-order mark, else by the zero bytes of a first ASCII character. What is not UTF-8 is a guess. */
export declare function encodingOf(bytes: Uint8Array): Encoding;
/** The text of a file as people save it, without a byte-order mark. Line ends are kept. */
export declare function decodeText(bytes: Uint8Array): string;
export declare function readText(path: string): string;
export {};
