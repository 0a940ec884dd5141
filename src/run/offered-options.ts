/** Without the quotes, emphasis and full stop that models put around an answer. */
function bare(text: string): string {
  return text
    .trim()
    .replace(/^(answer:|[\s"'`*_“”-])+/i, '')
    .replace(/(?<![\s"'`*_“”.!])[\s"'`*_“”.!]+$/, '')
    .toLowerCase();
}

/** The label that a reply picks: by its words, by its number, or by both, as in `2. Redis`. */
export function pickedOption(reply: string, labels: readonly string[]): string | undefined {
  const named = (text: string): string | undefined =>
    labels.find((label) => bare(label) === text) ??
    labels.find((label) => bare(label.replace(/\(recommended\)/i, '')) === text);
  const answer = bare(reply);
  const [, number, rest = ''] = /^(?:option |#)?(\d+)(?:[.):]\s*|\s+-\s+|$)(.*)$/.exec(answer) ?? [];
  const numbered = labels[Number(number) - 1];
  const agrees = numbered !== undefined && (rest === '' || bare(rest).startsWith(bare(numbered)));
  return (
    named(answer) ??
    (agrees ? numbered : /^\d+\.\d/.test(answer) ? undefined : rest ? named(bare(rest)) : undefined)
  );
}

/** The labels that a reply picks, or none when any part of it is something else. */
export function pickedOptions(reply: string, labels: readonly string[]): string[] {
  for (const separator of [/$^/, /\n/, /[\n,;]/, /[\n,;]| and /]) {
    const parts = reply.split(separator).filter((part) => part.trim() !== '');
    const picked = parts.flatMap((part) => pickedOption(part, labels) ?? []);
    if (picked.length === parts.length && !(parts.length === 1 && /^\d.*\n/.test(reply)))
      return [...new Set(picked)];
  }
  return [];
}
