import { endsWithPath } from '../../../timeline/paths.js';
import type { Session } from '../../../timeline/session.js';
import { listOf } from '../../findings.js';
import { contextReads, DEFAULT_CONTEXT } from '../../queries/context-files.js';
import { checkFile, type FileTests } from '../../queries/file-checks.js';
import { changedPaths } from '../../queries/file-state.js';
import type { Checked } from './expect.js';
import { required } from './expect.js';
import type { BehaviorOptions } from './options.js';

export function* contextChecks(
  session: Session,
  { expectedContextFiles = [], contextByTurn = [] }: BehaviorOptions,
): Generator<Checked> {
  if (expectedContextFiles.length > 0) {
    const wanted = `${expectedContextFiles.length > 1 ? 'one of ' : ''}${expectedContextFiles.join(', ')}`;
    const others = [...new Set(contextReads(session).flatMap(({ files }) => files))];
    yield required(contextReads(session, expectedContextFiles).length > 0, {
      name: `Read ${wanted}`,
      type: others.length > 0 ? 'wrong-context-file' : 'missing-context-loading',
      message: `The agent should have read ${wanted}. It read ${listOf(others, 'no context file')}.`,
    });
  }
  const prompts = session.recording.timeline.flatMap(({ type, data, parentCallId }, index) =>
    type === 'user_message' && !parentCallId && (data.source ?? 'prompt') === 'prompt' ? index : [],
  );
  const agreeing = contextByTurn.length > 0 ? answersLeadingToYes(session) : new Set();
  for (const { turn, file } of contextByTurn) {
    const end = prompts.slice(turn + 1).find((index) => !agreeing.has(index)) ?? Number.POSITIVE_INFINITY;
    const wanted = `${file ?? DEFAULT_CONTEXT} by the end of prompt ${turn + 1}`;
    yield required(
      contextReads(session, file ? [file] : []).some(({ index }) => index < end),
      {
        name: `Read ${wanted}`,
        type: 'missing-context-loading',
        message: `The agent should have read ${wanted}.`,
      },
    );
  }
}

/** A yes, and a doubt before it, belong to the prompt that the agent asked about. */
function answersLeadingToYes({ exchanges }: Session): Set<number> {
  return new Set(
    exchanges.flatMap(({ consent, answers }) => {
      const yes = consent ? answers.findLastIndex(({ reply }) => reply === 'yes') : -1;
      return answers.slice(0, yes + 1).map(({ index }) => index);
    }),
  );
}

export function contentTests({ contentExpectations = [] }: BehaviorOptions): [string, FileTests][] {
  return contentExpectations.map(({ filePath, mustContain, mustNotContain, mustMatch, ...lengths }) => [
    filePath,
    { contains: mustContain, notContains: mustNotContain, matches: mustMatch, ...lengths },
  ]);
}

export function* fileChecks(session: Session, options: BehaviorOptions): Generator<Checked> {
  for (const [path, tests] of contentTests(options))
    yield* checkFile(session, path, tests, 'content-mismatch');
  for (const file of options.filesModified ?? []) {
    const changed = changedPaths(session);
    yield required(changed.some(endsWithPath(file)), {
      name: `Changed ${file}`,
      type: 'missing-file-change',
      message: `The agent should have changed ${file}. It changed ${listOf(changed)}.`,
    });
  }
}
