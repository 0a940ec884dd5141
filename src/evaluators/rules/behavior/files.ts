import { endsWithPath } from '../../../timeline/paths.js';
import type { Session } from '../../../timeline/session.js';
import { listOf } from '../../findings.js';
import { contextReads, DEFAULT_CONTEXT } from '../../queries/context-files.js';
import { changedPaths, checkFile } from '../../queries/file-checks.js';
import type { Findings } from '../../result.js';
import { required } from './expect.js';
import type { BehaviorOptions } from './options.js';

export function* contextChecks(
  session: Session,
  { expectedContextFiles = [], contextByTurn = [] }: BehaviorOptions,
): Generator<Findings> {
  if (expectedContextFiles.length > 0) {
    const wanted = `${expectedContextFiles.length > 1 ? 'one of ' : ''}${expectedContextFiles.join(', ')}`;
    const others = [...new Set(contextReads(session).flatMap(({ sources }) => sources))];
    yield required(session, contextReads(session, expectedContextFiles).length > 0, {
      name: `Read ${wanted}`,
      type: others.length > 0 ? 'wrong-context-file' : 'missing-context-loading',
      message: `The agent should have read ${wanted}. It read ${listOf(others, 'no context file')}.`,
    });
  }
  const prompts = session.recording.timeline.flatMap(({ type, data, parentCallId }, index) =>
    type === 'user_message' && !parentCallId && (data.source ?? 'prompt') === 'prompt' ? index : [],
  );
  for (const { turn, file } of contextByTurn) {
    const end = prompts[turn + 1] ?? Number.POSITIVE_INFINITY;
    const wanted = `${file ?? DEFAULT_CONTEXT} by the end of prompt ${turn + 1}`;
    yield required(
      session,
      contextReads(session, file ? [file] : []).some(({ index }) => index < end),
      {
        name: `Read ${wanted}`,
        type: 'missing-context-loading',
        message: `The agent should have read ${wanted}.`,
      },
    );
  }
}

export function* fileChecks(
  session: Session,
  { contentExpectations = [], filesModified = [] }: BehaviorOptions,
): Generator<Findings> {
  for (const { filePath, mustContain, mustNotContain, mustMatch, ...lengths } of contentExpectations) {
    const expected = { contains: mustContain, notContains: mustNotContain, matches: mustMatch, ...lengths };
    yield checkFile(session, filePath, expected, 'content-mismatch');
  }
  for (const file of filesModified) {
    const changed = changedPaths(session);
    yield required(session, changed.some(endsWithPath(file)), {
      name: `Changed ${file}`,
      type: 'missing-file-change',
      message: `The agent should have changed ${file}. It changed ${listOf(changed)}.`,
    });
  }
}
