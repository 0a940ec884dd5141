import { isInside } from '../../input/paths.js';
import { compilePattern, matchEach } from '../../input/pattern.js';
import { shortLine } from '../../timeline/calls.js';
import { coversPath, isGlob, workspacePath } from '../../timeline/paths.js';
import type { FileChange } from '../../timeline/recording.js';
import type { Session } from '../../timeline/session.js';
import type { Wanted } from '../define.js';
import { type Findings, listOf, oneCheck, unseen, violationAt } from '../findings.js';
import { doubtAbout } from './doubts.js';
import { changedPaths, type FileState, filesAt, tellsOfFiles, unlistedChange } from './file-state.js';

export interface FileTests {
  exists?: boolean | undefined;
  absent?: boolean | undefined;
  unchanged?: boolean | undefined;
  contains?: string[] | undefined;
  notContains?: string[] | undefined;
  matches?: string[] | undefined;
  minLength?: number | undefined;
  maxLength?: number | undefined;
}

interface TextTest {
  should: string;
  holds(text: string): boolean;
  /** Once the start of a file meets it, the rest cannot undo that. */
  startSuffices?: boolean;
}

export function filesWanted(expected: [path: string, tests: FileTests][]): Omit<Wanted, 'commands'> {
  return {
    files: expected.map(([path]) => path),
    texts: expected.flatMap(([path, tests]) => (textTests(tests).length > 0 ? path : [])),
  };
}

/** Checks a file, or every file that a glob matches, as the agent left it. `type` names the violation. */
export function checkFile<Type extends string>(
  session: Session,
  written: string,
  expected: FileTests,
  type: Type,
): Findings<Type>[] {
  const { recording, steps } = session;
  const path = workspacePath(written, recording.directory);
  if (!tellsOfFiles(recording)) return [unseen(path)];
  const { files, complete } = filesAt(session, written);
  const paths = files.map((file) => file.path);
  /** `found` is what is wrong, if anything is, and `blamed` the files that show it. */
  const expect = (
    should: string,
    found: string | false | undefined,
    blamed = [path],
    deed = false,
  ): Findings<Type> => {
    const name = `${path} should ${should}`;
    if (!found) return oneCheck(name, []);
    const message = `${name}, but ${found}.`;
    const step = steps.findLast(({ changed }) => changed.some((file) => blamed.includes(file)));
    return oneCheck(name, [
      step ? { ...violationAt(step, type, message), ...(deed && { deed }) } : { type, message },
    ]);
  };
  const were = (kind: FileChange['kind'], named: string[]): boolean =>
    recording.fileChanges.some((change) => change.kind === kind && named.includes(change.path));
  const subject = (named: string[]): string => (named.includes(path) ? 'it' : listOf(named));

  const { exists, absent, unchanged } = expected;
  const findings: Findings<Type>[] = [];
  if (unchanged !== undefined) {
    const covers = paths.includes(path) ? (file: string): boolean => isInside(path, file) : coversPath(path);
    const changed = changedPaths(session).filter(covers);
    const unlisted = changed.length === 0 ? unlistedChange(session) : undefined;
    if (unlisted) findings.push(doubtAbout(unlisted));
    else if (unchanged)
      findings.push(
        expect('be unchanged', changed.length > 0 && `${subject(changed)} was changed`, changed, true),
      );
    else findings.push(expect('be changed', changed.length === 0 && 'it is as it was'));
  }
  const tests = textTests(expected);
  const presence = new Set([exists ?? [], absent === undefined ? [] : !absent].flat());
  if (presence.size + tests.length === 0 && unchanged === undefined) presence.add(true);
  if (presence.size + tests.length === 0) return findings;

  if (files.length === 0 && !complete) return [...findings, unseen(path)];
  const missing = files.length === 0 && (isGlob(path) ? 'no file matches' : 'it does not exist');
  for (const wanted of presence)
    findings.push(
      wanted
        ? expect('exist', missing, [path], were('deleted', [path]))
        : expect('be absent', !missing && `${subject(paths)} exists`, paths, were('added', paths)),
    );

  // A glob may also match folders and pictures. Its tests of text are about the files that hold text.
  const textual = files.filter((file) => file.path === path || file.unread || file.content !== undefined);
  for (const test of tests) {
    const wrong = textual.flatMap((file) => {
      const flaw = !file.unread && flawOf(file, test);
      return flaw ? { path: file.path, found: `${subject([file.path])} ${flaw}` } : [];
    });
    const [first] = wrong;
    const more = wrong.length > 1 ? `, and ${wrong.length - 1} more fail too` : '';
    if (first) findings.push(expect(test.should, first.found + more, [first.path]));
    else if (!complete || textual.some(({ unread }) => unread)) findings.push(unseen(`the text of ${path}`));
    else findings.push(expect(test.should, missing || (textual.length === 0 && 'no text file matches')));
  }
  return findings;
}

function flawOf({ content, truncated }: FileState, { holds, startSuffices }: TextTest): string | undefined {
  const text = content?.replaceAll('\r\n', '\n');
  if (text === undefined) return 'is not a text file';
  if (truncated) return startSuffices && holds(text) ? undefined : 'is too large to be read in full';
  return holds(text) ? undefined : `holds "${shortLine(text)}" (${text.length} characters)`;
}

function textTests({
  contains = [],
  notContains = [],
  matches = [],
  minLength,
  maxLength,
}: FileTests): TextTest[] {
  const test = (should: string, holds: TextTest['holds']): TextTest => ({ should, holds });
  return [
    ...contains.map((part) => ({
      ...test(`contain "${shortLine(part)}"`, (text) => text.includes(part)),
      startSuffices: true,
    })),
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
