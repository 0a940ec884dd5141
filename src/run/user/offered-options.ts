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
  const [, number, rest = ''] = /^(?:option |#)?(\d+)(?:$|[.):]$|[.):]? +(?:- +)?(.*)$)/.exec(answer) ?? [];
  const numbered = labels[Number(number) - 1];
  const agrees = numbered !== undefined && (rest === '' || bare(rest).startsWith(bare(numbered)));
  return named(answer) ?? (agrees ? numbered : undefined);
}

/** The labels that a reply picks, or none when any part of it is something else. */
export function pickedOptions(reply: string, labels: readonly string[]): string[] {
  const whole = pickedOption(reply, labels);
  const lists = [/\n/, /[\n,;]/, /[\n,;]| and /].map((separator) => {
    const parts = reply.split(separator).filter((part) => part.trim() !== '');
    const picked = parts.flatMap((part) => pickedOption(part, labels) ?? []);
    return picked.length === parts.length ? [...new Set(picked)] : [];
  });
  const list = lists.find((picked) => picked.length > 1);
  const isOneLabel = whole !== undefined && bare(reply).endsWith(bare(whole)) && /[,;]| and /.test(whole);
  return list && !isOneLabel ? list : whole === undefined ? [] : [whole];
}
