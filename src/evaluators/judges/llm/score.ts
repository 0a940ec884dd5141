import { roundScore, scoreOf } from '../../../results/score.js';
import { check } from '../../findings.js';
import type { ModelVerdict } from './verdict.js';

/** Beside met expectations, a score up to this is of another scale, such as 1 to 5. */
const OTHER_SCALE = 10;

/** The judge's own score where it agrees with its verdicts, else the share of them that are met. */
export function scoreFor({ pass, failsAnEntry, score, checks }: ModelVerdict, threshold: number): number {
  const passed = pass && !failsAnEntry;
  const failsUnlisted = !passed && checks.every((each) => each.passed);
  const share = scoreOf(failsUnlisted ? [...checks, check('The whole', false)] : checks) ?? 0;
  if (score === undefined) return share;
  // What is met is at least half done, and what is not is at most half done.
  const [least, most] = [share / 2, share / 2 + 50];
  if (passed) return score < least ? share : roundScore(Math.max(score, threshold));
  if (score > most || (score > 0 && score <= OTHER_SCALE && score < least)) return share;
  // A judge that passes work beside a failed expectation has overrated it too.
  return roundScore(pass ? Math.min(score, share) : score);
}
