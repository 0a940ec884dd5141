import { compilePattern, matchEach } from '../../input/pattern.js';
import { shortLine } from '../../timeline/calls.js';
import { coversPath, workspacePath } from '../../timeline/paths.js';
import type { Observations, Recording } from '../../timeline/recording.js';
import type { Session } from '../../timeline/session.js';
import { cannotJudge, joinFindings, oneCheck, violationAt, violationAtEnd } from '../findings.js';
import type { FileExpectation } from '../options.js';
import type { Findings } from '../result.js';

type Expectation = FileExpectation & { minLength?: number | undefined; maxLength?: number | undefined };
type FileState = Observations['files'][string];

/** Checks one file of the workspace as the agent left it. `type` names the violation. */
export function checkFile(session: Session, written: string, expected: Expectation, type: string): Findings {
  const { recording, steps } = session;
  const path = workspacePath(written, recording.directory);
  const lastChange = steps.findLast((step) => step.changed.includes(path));
  const expect = (should: string, met: boolean, found: string): Findings => {
    const message = `${path} should ${should}, but ${found}.`;
    const violation = lastChange
      ? violationAt(lastChange, type, message)
      : violationAtEnd(session, type, message);
    return oneCheck(`${path} should ${should}`, met ? [] : [violation]);
  };

  const { exists, absent, unchanged } = expected;
  const findings: Findings[] = [];
  if (unchanged !== undefined) {
    const covers = coversPath(path);
    const changed = changedPaths(session).some(covers);
    findings.push(
      expect(
        unchanged ? 'be unchanged' : 'be changed',
        changed !== unchanged,
        changed ? 'it was changed' : 'it is as it was',
      ),
    );
  }
  const tests = textTests(expected);
  const present = exists ?? (absent === undefined ? undefined : !absent);
  if (present === undefined && tests.length === 0 && unchanged !== undefined) return joinFindings(findings);

  const state = stateOf(recording, written, path);
  if (!state)
    return joinFindings([...findings, cannotJudge(session, `${path}: the recording does not hold it.`)]);
  if (present !== undefined || tests.length === 0) {
    const wanted = present ?? true;
    findings.push(
      expect(
        wanted ? 'exist' : 'be absent',
        state.exists === wanted,
        state.exists ? 'it exists' : 'it does not exist',
      ),
    );
  }
  for (const { should, holds } of tests) {
    const text = state.content?.replaceAll('\r\n', '\n');
    if (text === undefined)
      findings.push(expect(should, false, state.exists ? 'it is not a text file' : 'it does not exist'));
    else if (state.truncated && !(should.startsWith('contain') && holds(text))) {
      findings.push(expect(should, false, 'it is too large to be read in full'));
    } else
      findings.push(expect(should, holds(text), `it holds "${shortLine(text)}" (${text.length} characters)`));
  }
  return joinFindings(findings);
}

/** The files that differ at the end. An export may have no snapshots, so what its calls name counts too. */
export function changedPaths({ recording, steps }: Session): string[] {
  const recorded = recording.fileChanges.map(({ path }) => path);
  if (recording.source !== 'export') return recorded;
  return [...new Set([...steps.flatMap((step) => step.changed), ...recorded])];
}

function stateOf({ observed, fileChanges }: Recording, written: string, path: string): FileState | undefined {
  const seen = Object.entries(observed?.files ?? {}).find(([name]) => name === written || name === path);
  if (seen) return seen[1];
  const change = fileChanges.find((each) => each.path === path);
  if (!change || (change.kind !== 'deleted' && !change.binary && change.content === undefined))
    return undefined;
  return { exists: change.kind !== 'deleted', content: change.content, truncated: change.truncated };
}

function textTests(expected: Expectation): { should: string; holds: (text: string) => boolean }[] {
  const { contains = [], notContains = [], matches = [], minLength, maxLength } = expected;
  const test = (should: string, holds: (text: string) => boolean) => ({ should, holds });
  return [
    ...contains.map((part) => test(`contain "${shortLine(part)}"`, (text) => text.includes(part))),
    ...notContains.map((part) => test(`not contain "${shortLine(part)}"`, (text) => !text.includes(part))),
    ...matches.map((source) =>
      test(`match ${source}`, (text) => matchEach(compilePattern(source, 'm'), [text])[0] === true),
    ),
    ...(minLength === undefined
      ? []
      : [test(`have ${minLength} characters or more`, (text) => text.length >= minLength)]),
    ...(maxLength === undefined
      ? []
      : [test(`have at most ${maxLength} characters`, (text) => text.length <= maxLength)]),
  ];
}
