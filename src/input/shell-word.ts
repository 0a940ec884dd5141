/** What a report or a log would rewrite: hidden characters, line breaks and the runner's commands. */
const REWRITTEN = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff\ufffe\uffff]|^\s*::|##\[/u;

/** Any text as one word of a command that is printed for a person to paste. */
export function shellWord(word: string): string {
  if (!REWRITTEN.test(word))
    return /^[\w./:,+-][\w./:,+=@-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const bytes = [...Buffer.from(word)].map((byte) => {
    const character = String.fromCharCode(byte);
    return /[\w ./-]/.test(character) ? character : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `$'${bytes.join('')}'`;
}
