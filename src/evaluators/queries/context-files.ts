import { mentionsOf } from '../../timeline/files/mentions.js';
import { endsWithPath, namesOf } from '../../timeline/paths.js';
import type { Session } from '../../timeline/session.js';
import type { Step } from '../../timeline/step.js';
import type { Read } from './reads.js';
import { matchesWildcards } from './wildcards.js';

export const DEFAULT_CONTEXT = 'a Markdown file under .opencode/context/ or docs/';

function isDefaultContext(path: string): boolean {
  const folder = path.startsWith('/')
    ? /\/(?:\.opencode\/context|docs)\//
    : /^(?:\.opencode\/context|docs)\//;
  return folder.test(path) && /\.(?:mdx?|markdown)$/i.test(path);
}

/** The calls and mentions that showed one of these files. With none given, any context file counts. */
export function contextReads({ steps, recording }: Session, files: readonly string[] = []): Read[] {
  const tests = files.length > 0 ? files.map(endsWithPath) : [isDefaultContext];
  const wanted = (path: string): boolean =>
    namesOf(path, recording.links).some((name) => tests.some((test) => test(name)));
  const calls = steps.filter((step) =>
    step.sources.some(
      (path) => wasShown(step, path) && (wanted(path) || files.some((file) => globShows(path, file))),
    ),
  );
  return [
    ...mentionsOf(recording).map(({ index, files }) => ({ index, files: files.filter(wanted) })),
    ...calls.map((step) => ({ index: step.index, step, files: step.sources })),
  ].filter((read) => read.files.length > 0);
}

/** `cat docs/*.md` shows `docs/standards.md`, and `cat *.md` does not. */
function globShows(source: string, file: string): boolean {
  const depth = (path: string): number => path.split('/').length;
  return source.includes('*') && depth(source) === depth(file) && matchesWildcards(source, file);
}

/** `cat a.md b.md; true` exits 0 whatever it found, so the output decides. */
function wasShown({ tool, ran, commands, call: { data } }: Step, path: string): boolean {
  if (tool === 'read') return data.status === 'completed';
  const name = path.split('/').at(-1);
  const output = data.result?.trim();
  if (!ran || output === '' || output === '(no output)' || output?.includes(`${name}: No such file`))
    return false;
  if (output?.includes(`${name}' for reading`)) return false;
  return data.status === 'completed' || commands.length > 1 || commands.some(({ args }) => args.length > 1);
}
