export declare function unicodeEscape(character: string): string;
/** The text with its colours dropped and each hidden character written out, as `\u001b`. Lines stay. */
export declare function visible(text: string): string;
/** At most `limit` characters, never half of a surrogate pair. */
export declare function clip(text: string, limit: number): string;
/** Visible text on one line of at most `limit` characters. */
export declare function oneLine(text: string, limit?: number): string;
/** The same for the end of a text, where an agent puts its question. */
export declare function lineEnd(text: string, limit: number): string;
/** The Actions runner obeys a line that starts with `::`, even after spaces, or that holds `##[`. */
export declare function withoutCommands(text: string): string;
/** Text that neither a terminal nor the Actions runner will act on. */
export declare function logSafe(text: string): string;
/** JSON that parses to the same value, and is inert in a log and inside a `<script>` element. */
export declare function inertJson(value: unknown, indent?: number): string;
/** For text and attribute values of HTML and XML. `[` is there so that no `##[` reaches a log. */
export declare function escapeMarkup(text: string): string;
export declare function entity(character: string): string;
