/** Long enough that a slip of one key is seldom another word. */
const MEANT =
  'ahead proceed continue approve approved implement please confirm execute adelante procede prossiga perfect'.split(
    ' ',
  );
const OTHER_WORDS =
  /^(?:head|dead|[pl]?lease[ds]?|pleas|conform|precede|proce(?:di|da|do|eds)|continu(?:[ao]|e[dsz])|approv(?:[oia]|es)|implement[aeos]|confirm[aeos]|execute[ds]|perfect[oa])$/;

/** The words with "ahaed" and "procced" put right. */
export function withoutTypos(words: string): string {
  return words.replace(/(?<![^ ])[a-z]{4,10}(?![^ ])/g, (word) =>
    MEANT.includes(word) || OTHER_WORDS.test(word)
      ? word
      : (MEANT.find((meant) => isSlip(word, meant)) ?? word),
  );
}

/** One letter is added, dropped or wrong, or two have changed places. */
function isSlip(typed: string, meant: string): boolean {
  if (Math.abs(typed.length - meant.length) > 1) return false;
  let at = 0;
  while (at < typed.length && typed[at] === meant[at]) at++;
  const [left, right] = [typed.slice(at), meant.slice(at)];
  const swapped = `${left.charAt(1)}${left.charAt(0)}${left.slice(2)}`;
  return (
    left.slice(1) === right ||
    left === right.slice(1) ||
    left.slice(1) === right.slice(1) ||
    swapped === right
  );
}
