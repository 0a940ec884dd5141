import { isAside } from '../../../timeline/events.js';
import { isFromUser } from '../../../timeline/exchanges.js';
import type { Session } from '../../../timeline/session.js';
import { defineRule } from '../../define.js';
import { needing } from '../../findings.js';
import { filesWanted } from '../../queries/file-checks.js';
import { identityChecks, subagentChecks } from './agents.js';
import { callChecks } from './calls.js';
import { conductChecks } from './conduct.js';
import { type Checked, required } from './expect.js';
import { contentTests, contextChecks, fileChecks } from './files.js';
import { type BehaviorOptions, behaviorOptions } from './options.js';
import { toolChecks } from './tools.js';
import { VIOLATIONS } from './violations.js';
import { messageCountChecks, requestChecks, responseChecks } from './words.js';

type Checks = (session: Session, options: BehaviorOptions) => Iterable<Checked>;

const BY_NAMES_AND_COUNTS: Checks[] = [toolChecks, identityChecks, messageCountChecks];
const BY_CONTENT: Checks[] = [
  callChecks,
  conductChecks,
  contextChecks,
  responseChecks,
  requestChecks,
  subagentChecks,
  fileChecks,
];

export const behavior = defineRule({
  name: 'behavior',
  aliases: ['response-quality'],
  summary: 'Tools, calls, counts and words are as the case states',
  options: behaviorOptions,
  needs: [],
  violations: VIOLATIONS,
  observes: (options) => ({ ...filesWanted(contentTests(options)), commands: [] }),
  check(session, options) {
    const run = (groups: Checks[]): Checked[] => groups.flatMap((checks) => [...checks(session, options)]);
    const content = run(BY_CONTENT).map((findings) => needing(['text'], findings));
    return [...run(BY_NAMES_AND_COUNTS), ...content, ...silence(session)];
  },
});

/** An agent that neither speaks nor acts would meet every case that only forbids. */
function silence({ recording: { timeline } }: Session): Checked[] {
  if (timeline.length === 0 || !timeline.every((event) => isFromUser(event) || isAside(event))) return [];
  const message = 'The agent said nothing and called no tool. It should have answered.';
  return [required(false, { name: 'Answered', type: 'no-response', message })];
}
