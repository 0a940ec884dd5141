import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { groupBy } from '../input/groups.js';
import type { CaseResult, Results, Traits } from '../results/summary.js';

// A case with no id of its own is numbered by its position, which says nothing of what it is.

export interface UnnamedCase
  extends Pick<CaseResult, 'key' | 'id' | 'file' | 'line' | 'description' | 'definition'> {
  unnamed: Traits;
  /** The `definition` that it would have under another id. Results cannot tell that. */
  definitionAs?: ((id: string) => string) | undefined;
}

export interface Present {
  /** Of all cases, named or not. */
  keys: ReadonlySet<string>;
  unnamed: readonly UnnamedCase[];
  /** `unnamed` has all that their files hold, selected or not. */
  isComplete: boolean;
}

type Saved = Pick<Results, 'readDetails'> & { summary: Pick<Results['summary'], 'cases'> };

/** Results of version 1.0.0 have no traits. Their prompt is in their recording, if that is at hand. */
interface Earlier {
  result: CaseResult;
  prompt(): string | undefined;
}

/** Beyond so many pairs, a file's cases are not hashed under each other's ids. */
const MAX_REHASHED = 100_000;

export function promptHash(text: string): string {
  return createHash('sha256').update(text.trim()).digest('hex').slice(0, 16);
}

/** For each key of the earlier results, the unnamed case that it is now, or undefined when that is gone. */
export function successorsOf(base: Saved, present: Present): Map<string, UnnamedCase | undefined> {
  const now = groupBy(uniqueByKey(present.unnamed), ({ file }) => file);
  const numbered = new Set(present.unnamed.map(({ key }) => key));
  const isUnnamed = ({ key, id, file, unnamed }: CaseResult): boolean =>
    (numbered.has(key) || !present.keys.has(key)) &&
    (unnamed !== undefined || [id, id.replace(/-\d+$/, '')].includes(posix.parse(file).name));
  const earlier = groupBy(uniqueByKey(base.summary.cases.filter(isUnnamed)), ({ file }) => file);
  return new Map(
    [...earlier].flatMap(([file, results]) => {
      const olds = results.map((result) => earlierOf(result, base));
      const pairs = pair(olds, now.get(file) ?? [], present.isComplete);
      return olds.map((old) => [old.result.key, pairs.get(old)] as const);
    }),
  );
}

/** The baseline under the keys that its cases have now. One that is gone makes way for whatever took its number. */
export function renumbered(base: Results, present: Present): Results {
  const successors = successorsOf(base, present);
  const taken = new Set(present.unnamed.map(({ key }) => key));
  const cases = base.summary.cases.map((result) => {
    const now = successors.get(result.key);
    if (now) return { ...result, key: now.key, ...(isSame(result, now) && { definition: now.definition }) };
    return successors.has(result.key) && taken.has(result.key)
      ? { ...result, key: `${result.key} (former)` }
      : result;
  });
  return { ...base, summary: { ...base.summary, cases } };
}

function uniqueByKey<T extends { key: string; line: number }>(items: readonly T[]): T[] {
  // Rows on one line are told apart by their number.
  return [...new Map(items.map((item) => [item.key, item])).values()].sort(
    (a, b) => a.line - b.line || a.key.length - b.key.length || (a.key < b.key ? -1 : 1),
  );
}

function earlierOf(result: CaseResult, base: Saved): Earlier {
  const recorded = (): string | undefined => {
    try {
      const said = base.readDetails(result)?.trials[0]?.timeline.find(({ type }) => type === 'user_message');
      return said?.type === 'user_message' ? promptHash(said.data.text) : undefined;
    } catch {
      return undefined;
    }
  };
  let known: { prompt: string | undefined } | undefined = result.unnamed;
  return {
    result,
    prompt() {
      known ??= { prompt: recorded() };
      return known.prompt;
    },
  };
}

function isSame(old: CaseResult, now: UnnamedCase): boolean {
  if (old.unnamed) return old.unnamed.content === now.unnamed.content;
  return old.definition === (old.id === now.id ? now.definition : now.definitionAs?.(old.id));
}

/** From the surest sign to the weakest. Among equals, the order decides. */
function pair(olds: Earlier[], nows: UnnamedCase[], isComplete: boolean): Map<Earlier, UnnamedCase> {
  const pairs = new Map<Earlier, UnnamedCase>();
  const open = new Set(nows);
  const left = (): Earlier[] => olds.filter((old) => !pairs.has(old));
  const join = (old: Earlier, now: UnnamedCase | undefined): void => {
    if (now && open.delete(now)) pairs.set(old, now);
  };
  const joinBy = (
    ofOld: (old: Earlier) => string | undefined,
    ofNow: (now: UnnamedCase) => string | undefined,
    fits: (old: Earlier, now: UnnamedCase) => boolean = () => true,
  ): void => {
    const groups = groupBy([...open], (now) => ofNow(now) ?? '');
    for (const old of open.size > 0 ? left() : []) {
      const sign = ofOld(old);
      join(old, sign ? groups.get(sign)?.find((now) => open.has(now) && fits(old, now)) : undefined);
    }
  };
  const same = (old: Earlier, now: UnnamedCase): boolean => isSame(old.result, now);
  const sameChecks = ({ result }: Earlier, now: UnnamedCase): boolean =>
    result.unnamed?.checks === now.unnamed.checks;
  const byKey = [({ result }: Earlier) => result.key, ({ key }: UnnamedCase) => key] as const;
  const byPrompt = [(old: Earlier) => old.prompt(), ({ unnamed }: UnnamedCase) => unnamed.prompt] as const;

  joinBy(...byKey, same);
  joinBy(
    ({ result }) => result.unnamed?.content,
    ({ unnamed }) => unnamed.content,
  );
  if (left().length * open.size <= MAX_REHASHED)
    for (const old of left())
      join(
        old,
        [...open].find((now) => same(old, now)),
      );
  joinBy(
    ({ result }) => result.description,
    ({ description }) => description,
    (old, now) => old.prompt() === now.unnamed.prompt,
  );
  joinBy(...byPrompt, sameChecks);
  // A place is known by the nearest case above it that has been paired.
  const inPlace = (fits: (old: Earlier, now: UnnamedCase) => boolean): void => {
    const oldPlaces = placesOf(olds, (old) => pairs.get(old)?.key);
    const nowPlaces = placesOf(nows, (now) => (open.has(now) ? undefined : now.key));
    joinBy(
      (old) => oldPlaces.get(old),
      (now) => nowPlaces.get(now),
      fits,
    );
  };
  inPlace((old, now) => old.prompt() === now.unnamed.prompt);
  joinBy(...byPrompt);
  // With only some of a file's cases at hand, a number may have gone to one that is not.
  if (isComplete) inPlace((old, now) => !old.result.unnamed || sameChecks(old, now));
  // A file's only case is named by the file.
  joinBy(...byKey, ({ result }) => result.id === posix.parse(result.file).name);
  return pairs;
}

function placesOf<T>(items: T[], anchorOf: (item: T) => string | undefined): Map<T, string> {
  let anchor = 'top';
  return new Map(
    items.map((item) => {
      anchor = anchorOf(item) ?? anchor;
      return [item, anchor];
    }),
  );
}
