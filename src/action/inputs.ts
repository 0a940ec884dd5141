import { InputError } from '../input/problem.js';
import { nearMiss, respell } from '../input/suggestion.js';
import { kebabCase } from '../settings/names.js';
import { type Settings, settingsSchema } from '../settings/schema.js';

/** Where the action's defaults differ from the CLI's. The config file beats them. */
export const ACTION_DEFAULTS = { retries: 2, baseline: 'auto' } satisfies Partial<Settings>;

/** The inputs that are not settings. */
export const ACTION_INPUTS = {
  config: 'The config file. Default: `opencode-eval.yaml` in the project',
  'github-token': 'The token that writes the comment and reads the baseline',
  comment: 'When to comment on the pull request: `always` (default), `on-failure` or `never`',
  'comment-key': 'Keeps the comments, artifacts and baselines of several suites apart',
  merge: 'Results folders to join instead of running, one a line',
};

const COMMENT_MODES = ['always', 'on-failure', 'never'] as const;
export type CommentMode = (typeof COMMENT_MODES)[number];

export interface Inputs {
  /** The settings that were given, as written. */
  given: Record<string, string>;
  config: string | undefined;
  token: string | undefined;
  comment: string;
  commentKey: string;
  merge: string[];
}

export function readInputs(env: NodeJS.ProcessEnv): Inputs {
  const known = [...Object.keys(settingsSchema.shape).map(kebabCase), ...Object.keys(ACTION_INPUTS)];
  const values: Record<string, string> = {};
  for (const [variable, value = ''] of Object.entries(env)) {
    if (!variable.startsWith('INPUT_') || value.trim() === '') continue;
    const written = variable.slice('INPUT_'.length).toLowerCase();
    const name = respell(written, known);
    // A misspelt input is kept, so that it is refused. Any other may be a variable of the job.
    if (name ?? nearMiss(written, known)) values[name ?? written] = value.trim();
  }
  const { config, 'github-token': token, comment, 'comment-key': commentKey, merge, ...given } = values;
  return {
    given,
    config,
    token,
    comment: comment?.toLowerCase() ?? 'always',
    commentKey: commentKey ?? 'default',
    merge: (merge ?? '').split('\n').flatMap((line) => line.trim() || []),
  };
}

export function commentModeOf(written: string): CommentMode | undefined {
  if (['true', 'yes'].includes(written)) return 'always';
  if (['false', 'no'].includes(written)) return 'never';
  return respell(written, COMMENT_MODES);
}

export function requireCommentMode({ comment }: Inputs): void {
  if (!commentModeOf(comment))
    throw new InputError(`The input comment must be always, on-failure or never, not "${comment}".`);
}
