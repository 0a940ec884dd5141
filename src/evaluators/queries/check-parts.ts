import { posix } from 'node:path';
import * as z from 'zod';
import { parseJson } from '../../input/json.js';
import { isInside } from '../../input/paths.js';
import { coversPath, shellPath } from '../../timeline/paths.js';
import { isTestFile, subjectNamed } from '../../timeline/shell/check-names.js';
import { type Check, checksOf } from '../../timeline/shell/checks.js';
import { operandsOf } from '../../timeline/shell/command.js';
import type { Invocation } from './invocations.js';
import { folderOf, type ReadFile } from './task-files.js';

/** Files, or a part of each, that decide what a command demands. The code under test is not among them. */
export interface CheckPart {
  covers(path: string): boolean;
  /** Default: all of it. */
  linesIn?(text: string): string[];
  /** The package script or the target that this is. */
  task?: string;
}

const TEST_FOLDER = /(?:^|\/)(?:tests?|specs?|__tests__|__snapshots__|testdata|e2e)\//i;
const TEST_NAME = /[._-](?:test|spec)s?\.\w+$|(?:^|\/)(?:test[_-][^/]+|tests?\.\w+)$|[a-z]Tests?\.\w+$/;
const SOURCE_FOLDER = /(?:^|\/)(?:src|lib|app|pkg|internal)\//;
const RUNNER_CONFIG =
  /(?:^|\/)(?:(?:jest|vitest|playwright|cypress|ava|karma)\.(?:conf|setup|workspace)[^/]*|\.mocharc[^/]*|conftest\.py|pytest\.ini|\.rspec|phpunit\.xml[^/]*)$/;
/** What a runner takes from a folder of tests: its own language, and data. */
const LANGUAGES: Record<string, RegExp> = {
  js: /\.(?:[cm]?[jt]sx?|snap)$/,
  python: /\.py$/,
  go: /\.go$/,
  rust: /\.rs$/,
  ruby: /\.rb$/,
  php: /\.php$/,
  jvm: /\.(?:java|kt|scala|groovy)$/,
};
const CODE = /\.(?:[cm]?[jt]sx?|py|go|rs|rb|php|java|kt|scala|groovy|sh)$/;
const NOTE = /\.(?:md|rst|log)$/i;
const CHECK_WORD = /^(?:test|e2e|check|verify|lint|types|accept(?:ance)?|assert|grader?|smoke|ci)$/;

const runnerKeys = z.object({ jest: z.unknown(), mocha: z.unknown(), ava: z.unknown() }).partial().catch({});

/** Files that hold a runner's settings or its tests among other things. */
const SHARED_FILES: Record<string, CheckPart> = {
  js: {
    covers: (path) => posix.basename(path) === 'package.json',
    linesIn: (text) => JSON.stringify(runnerKeys.parse(parseJson(text.trimStart())), null, 1).split('\n'),
  },
  python: {
    covers: (path) => /(?:^|\/)(?:pyproject\.toml|setup\.cfg|tox\.ini)$/.test(path),
    linesIn: (text) =>
      text
        .split(/^(?=\[)/m)
        .flatMap((section) => (/^\[(?:tool[.:])?pytest/.test(section) ? section.split('\n') : [])),
  },
  rust: {
    covers: (path) => path.endsWith('.rs'),
    linesIn: (text) => /^#\[cfg\(test\)\]\s*mod \w+ \{[\s\S]*?^\}/m.exec(text)?.[0].split('\n') ?? [],
  },
};

/** `isWithin`: these are run by something that is known to be a check. */
export function checkPartsOf(
  invocations: readonly Invocation[],
  read: ReadFile,
  isWithin = false,
): CheckPart[] {
  return invocations.flatMap(({ command, script, inner, tasks }): CheckPart[] => {
    const { name, args, directory } = command;
    if (tasks.length > 0)
      return tasks.flatMap(({ task, inner: run }) => {
        const isCheck = wordsOf(task.name).some((word) => CHECK_WORD.test(word));
        const linesIn = (text: string): string[] => task.sourcesIn(text).flatMap((line) => line.split('&&'));
        const own = isCheck ? [{ covers: is(task.file), linesIn, task: task.name }] : [];
        return [...own, ...checkPartsOf(run, read, isCheck)];
      });
    if (/^(?:diff|cmp)$/.test(name))
      return operandsOf(args)
        .filter((path) => /expect|golden|snap/i.test(path))
        .map((path) => ({ covers: coversPath(shellPath(path, directory)) }));
    const text = script === undefined ? undefined : read(script);
    if (script !== undefined && text !== undefined && !/(?:^|\/)(?:manage\.py|gradlew|mvnw)$/.test(script)) {
      const isCheck = isCheckScript(script) || (isWithin && /^(?:source|\.)$/.test(name));
      const own = isCheck ? [{ covers: is(script) }, helpersOf(text)] : [];
      return [...own, ...checkPartsOf(inner, read, isCheck)];
    }
    return checksOf(command)
      .filter(({ subject }) => /\b(?:test|e2e)\b/.test(subject))
      .flatMap((check) => pickedUpBy(check, folderOf(command), read));
  });
}

/** By its name and place. `src/validate.js` and `check_email.py` are more likely what is tested. */
export function isCheckScript(path: string): boolean {
  if (isTest(path)) return true;
  const words = wordsOf(posix.basename(path).replace(/\.\w+$/, ''));
  const isTool = /\.(?:ba)?sh$|(?:^|\/)(?:scripts?|tools|ci)\//.test(path);
  if (SOURCE_FOLDER.test(path)) return false;
  if (/(?:^|\/)(?:checks?|evals)\//.test(path) || words.includes('test')) return true;
  return (isTool || words.length === 1) && words.some((word) => CHECK_WORD.test(word));
}

function wordsOf(name: string): string[] {
  return subjectNamed(name)?.split(' ') ?? name.toLowerCase().split(/[^a-z\d]+/);
}

function is(file: string): CheckPart['covers'] {
  return (path) => path === file;
}

function isTest(path: string): boolean {
  return isTestFile(path) || TEST_NAME.test(path) || TEST_FOLDER.test(path);
}

/** The files among the tests that a text names, as it does those that it imports or reads. */
function helpersOf(text: string): CheckPart {
  const words = new Set(text.match(/[\w-]+/g));
  const isNamed = (path: string): boolean =>
    TEST_NAME.test(path)
      ? text.includes(posix.basename(path))
      : words.has(posix.basename(path).replace(/\..*/, ''));
  return { covers: (path) => TEST_FOLDER.test(path) && !NOTE.test(path) && isNamed(path) };
}

function pickedUpBy({ ecosystem = '', args }: Check, folder: string, read: ReadFile): CheckPart[] {
  const named = operandsOf(args, ['-c', '--config', '-k', '-m', '-t', '-run', '--reporter'])
    .filter((word) => word.includes('/') || isTest(`${word}/`) || isTest(word))
    .map((word) => shellPath(word.replace(/::.*|\.\.\.$/, '') || '.', folder));
  const places = (named.length > 0 ? named : [folder]).map(coversPath);
  const isReached = (path: string): boolean => places.some((covers) => covers(path));
  const isOwn = (path: string): boolean =>
    CODE.test(path) ? (LANGUAGES[ecosystem]?.test(path) ?? true) : TEST_FOLDER.test(path) && !NOTE.test(path);
  // A runner looks for its settings in the folders above its tests too.
  const governs = (path: string): boolean =>
    isReached(path) || [folder, ...named].some((place) => isInside(posix.dirname(path), place));
  const shared = SHARED_FILES[ecosystem];
  return [
    { covers: (path) => isTest(path) && isOwn(path) && isReached(path) },
    { covers: (path) => RUNNER_CONFIG.test(path) && governs(path) && (!CODE.test(path) || isOwn(path)) },
    ...named.map((path) => helpersOf(read(path) ?? '')),
    ...(shared ? [{ ...shared, covers: (path: string) => shared.covers(path) && governs(path) }] : []),
  ];
}
