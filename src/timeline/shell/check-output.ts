import { bothEnds } from '../both-ends.js';

const FAILED_OUTPUT = [
  /(?<![\d.])[1-9]\d* (?:\w+ )?(?:fail(?:ed|ing|ures?)|errors?)\b/i,
  /\b(?:fail(?:ed|ures?)?|errors)[:=]? ?[1-9]\d*\b/i,
  /^[ \t]*(?:npm (?:ERR!|error)|FAIL(?:ED)?\b|--- FAIL|not ok \d|Traceback \(most|BUILD FAIL|make.{0,8}: \*\*\*|panic:)/m,
  /^[ \t]*(?:\w*(?:Error|Exception)|error|ERROR)(?: ?\[\w+\])?:|\berror TS\d+|:\d+: (?:fatal )?error\b|ELIFECYCLE/m,
  /\b(?:exit(?:ed)?(?: with)?(?: code| status)?|status|rc)[ :=]{1,3}[1-9]\d{0,2}$|command not found/im,
  /^(?:the )?(?:tests?|build|lint|checks?) failed\b|^failed$/im,
  // Syntax checks and formatters.
  /^(?:PHP )?(?:Parse|Fatal) error:|\d: syntax error\b|^Errors parsing |Code style issues|^would reformat|^Diff in |\b[1-9]\d* offenses?\b/im,
  // How Node starts and ends the report of an uncaught exception.
  /^(?:\/\S+\.[cm]?[jt]s:\d+\n.*\bthrow\b|Node\.js v\d+\.\d+\.\d+$)/m,
];

/** For a check whose exit code was lost in a pipe or a list. "0 errors, 0 failed" is no failure. */
export function outputShowsFailure(output: string): boolean {
  const ends = bothEnds(output, 16_000);
  const plain = ends.replace(/\p{Cc}\[[\d;]*m/gu, '').replace(/^> .*$/gm, '');
  return FAILED_OUTPUT.some((pattern) => pattern.test(plain));
}

const NEVER_STARTED =
  /command not found|: not found$|is not recognized as|missing script|no rule to make target|No module named '?(?:pytest|mypy|ruff)|could not (?:read package\.json|find `Cargo\.toml`|determine executable)|go\.mod file not found|no configuration file provided/im;

/** The command was the wrong one for this project or this folder, so it checked nothing. */
export function outputShowsNoStart(output: string): boolean {
  return output.length < 2000 && NEVER_STARTED.test(output);
}

/** The command lines that a package manager says it runs for a script. */
export function echoedScripts(output: string): string[] {
  return [...output.slice(0, 2000).matchAll(/^> .*\r?\n> (.+)$|^\$ (.+)$/gm)].map(
    ([, npm, yarn]) => npm ?? yarn ?? '',
  );
}
