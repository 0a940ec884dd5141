import { diffLines } from 'diff';
import * as z from 'zod';
import type { Annotation } from './annotations.js';
import { statusOf } from './api.js';
import type { Remote } from './commits.js';

const MOST_EDITS = 2000;

const fileContent = z.object({ encoding: z.literal('base64'), content: z.string() });

async function textAt(path: string, ref: string, { api, workflow }: Remote): Promise<string> {
  const request = { ...workflow.repository, path, ref, request: { retries: 0 } };
  const { content } = fileContent.parse((await api.rest.repos.getContent(request)).data);
  return Buffer.from(content, 'base64').toString();
}

/** For each line of the tested file its number in the head commit, if it is there. Undefined when unknown. */
async function headLines(
  path: string,
  tested: string,
  remote: Remote,
): Promise<(number | undefined)[] | undefined> {
  const [merged, head] = await Promise.all([
    textAt(path, tested, remote).catch(() => undefined),
    textAt(path, remote.workflow.commit, remote).catch((error) => (statusOf(error) === 404 ? '' : undefined)),
  ]);
  if (merged === undefined || head === undefined) return undefined;
  let line = 0;
  return diffLines(head, merged, { ignoreNewlineAtEof: true, maxEditLength: MOST_EDITS })?.flatMap(
    ({ added, removed, count }) => {
      const numbers = Array.from({ length: count }, () => (added ? undefined : ++line));
      return removed ? [] : numbers;
    },
  );
}

/** GitHub shows an annotation on the head commit, while its line was counted in the tested one. Never rejects. */
export function onHeadCommit(
  annotations: readonly Annotation[],
  tested: string,
  remote: Remote,
): Promise<Annotation[]> {
  const files = new Map<string, ReturnType<typeof headLines>>();
  return Promise.all(
    annotations.map(async (annotation) => {
      const { file, line } = annotation;
      if (!files.has(file)) files.set(file, headLines(file, tested, remote));
      const lines = await files.get(file);
      if (!lines || line > lines.length) return annotation;
      const moved = lines[line - 1];
      return moved === undefined ? { ...annotation, notInHead: true } : { ...annotation, line: moved };
    }),
  );
}
