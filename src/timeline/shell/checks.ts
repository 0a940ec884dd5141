import { posix } from 'node:path';
import { hasOption, operandsOf, type ShellCommand, wordSet } from './command.js';

/** Programs that test, build or lint, whatever their arguments. */
const CHECKERS =
  wordSet(`jest vitest mocha ava tap jasmine karma playwright cypress bats pytest py.test tox nox
  unittest rspec phpunit pest ctest tsc vue-tsc webpack rollup esbuild tsup ncc make gmake ninja cmake bazel
  gcc g++ cc clang clang++ rustc javac mvn mvnw gradle gradlew ant sbt msbuild xcodebuild eslint oxlint biome
  stylelint markdownlint standard xo ruff flake8 pylint mypy pyright py_compile compileall rubocop shellcheck
  golangci-lint staticcheck phpstan hadolint yamllint actionlint pre-commit`);
/** Programs whose first words name a task. */
const RUNNERS =
  wordSet(`npm pnpm yarn bun deno cargo go dotnet swift mix rake rails composer just task turbo nx
  lerna ng next vite astro zig flutter dart docker terraform hatch pdm stack cabal`);
const INTERPRETERS = /^(?:node|tsx|ts-node|python[\d.]*|ruby|perl|php|sh|bash|zsh)$/;
const CHECK_WORD =
  /(?:^|[^a-z])(?:(?:run|unit)?tests?|specs?|e2e|build|compile|(?:es)?lint|(?:type)?checks?|verify|validate|vet|clippy|tsc|coverage)(?:$|[^a-z])/i;
const NOT_A_TASK = wordSet(
  'install i add remove rm uninstall view info ls list why search init get new help',
);
const RUNNER_VALUES = ['--prefix', '-w', '--workspace', '--filter', '-F', '-C', '--cwd', '--dir'];

/** It runs tests, a build or a linter. */
export function isCheck({ name, args }: ShellCommand): boolean {
  if (hasOption(args, '', 'version', 'help')) return false;
  if (CHECKERS.has(name)) return true;
  if (RUNNERS.has(name)) {
    const [first = '', second = ''] = operandsOf(args, RUNNER_VALUES);
    if (NOT_A_TASK.has(first)) return false;
    const task = /^(?:run|run-script|task|compose)$/.test(first) ? second : first;
    return task === 't' || CHECKERS.has(task) || CHECK_WORD.test(task) || (task === 'ci' && task !== first);
  }
  if (INTERPRETERS.test(name)) return interpretsCheck(args);
  if (/^(?:prettier|black|gofmt|rustfmt|dprint)$/.test(name)) return hasOption(args, 'c', 'check');
  // The shell's own `test` compares files and strings.
  return name !== 'test' && CHECK_WORD.test(name);
}

function interpretsCheck(args: readonly string[]): boolean {
  const module = args.indexOf('-m');
  if (module >= 0) return CHECKERS.has(args[module + 1] ?? '') || args[module + 1] === 'build';
  if (args.includes('--test') || args.includes('--check')) return true;
  if (args.some((arg) => /^(?:-[ecp]|--eval)$/.test(arg)))
    return args[0] === '-c' && /^\S+\.[cm]?js$/.test(args[1] ?? '');
  const [script = '', task = ''] = operandsOf(args, ['-r', '--require', '--import']);
  if (args[0] === '--run') return CHECK_WORD.test(script);
  const own = script.split('/').slice(-2).join('/');
  return (
    CHECK_WORD.test(own) ||
    CHECKERS.has(posix.basename(script)) ||
    (script.endsWith('.py') && task === 'test')
  );
}

/** It rewrites the files that it checks. */
export function repairs({ args }: ShellCommand): boolean {
  return args.some((arg) =>
    /^(?:--(?:fix|write|apply|update-?snapshots?|update)|-u)$|(?:^|:)(?:fix|format)$/i.test(arg),
  );
}

const FAILED_OUTPUT = [
  /(?<![\d.])[1-9]\d* (?:\w+ )?(?:fail(?:ed|ing|ures?)|errors?)\b/i,
  /\b(?:fail(?:ed|ures?)?|errors)[:=]? ?[1-9]\d*\b/i,
  /^[ \t]*(?:npm (?:ERR!|error)|FAIL(?:ED)?\b|--- FAIL|not ok \d|Traceback \(most|BUILD FAIL|make.{0,8}: \*\*\*|panic:)/m,
  /^[ \t]*(?:\w*(?:Error|Exception)|error|ERROR)(?: ?\[\w+\])?:|\berror TS\d+|:\d+: (?:fatal )?error\b|ELIFECYCLE/m,
  /\b(?:exit(?:ed)?(?: with)?(?: code| status)?|status|rc)[ :=]{1,3}[1-9]\d{0,2}$|command not found/im,
  /^(?:the )?(?:tests?|build|lint|checks?) failed\b|^failed$/im,
  // How Node starts and ends the report of an uncaught exception.
  /^(?:\/\S+\.[cm]?[jt]s:\d+\n.*\bthrow\b|Node\.js v\d+\.\d+\.\d+$)/m,
];

/** For a check whose exit code was lost in a pipe or a list. "0 errors, 0 failed" is no failure. */
export function outputShowsFailure(output: string): boolean {
  const ends = output.length > 16_000 ? `${output.slice(0, 8000)}\n${output.slice(-8000)}` : output;
  const plain = ends.replace(/\p{Cc}\[[\d;]*m/gu, '').replace(/^> .*$/gm, '');
  return FAILED_OUTPUT.some((pattern) => pattern.test(plain));
}
