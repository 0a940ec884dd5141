const CODE = /^[ \t]*(`{3,}|~{3,})[^`\n]*$[\s\S]*?(?:^[ \t]*\1|$(?![\s\S]))|``[^\n]{1,2000}?``|`[^`\n]*`/gm;
/** Not inside a word, an address or a path. */
const MENTION = /(?<![\p{L}\p{N}_`/\\@])@(?=([^\s`,]{1,500}))/gu;
/** Where a name may end: at punctuation, unless that joins the parts of a name or a path. */
const NAME_END = /(?<!\/)[^\p{L}\p{N}\p{M}./_-]|[^\p{L}\p{N}/]+$|(?<!\/)\.{2,}|$/gu;

/**
 * For each `@` outside code, what it may name, longest first. Only the workspace can tell whether the bracket
 * of `@a.ts)` belongs to the name.
 */
export function mentionsIn(text: string): string[][] {
  const words = new Set(Array.from(text.replace(CODE, '`').matchAll(MENTION), ([, word = '']) => word));
  return [...words].map((word) => {
    const names = Array.from(word.matchAll(NAME_END), ({ index }) => word.slice(0, index));
    return names.filter((name) => /[\p{L}\p{N}]|^\.\/$/u.test(name)).reverse();
  });
}
