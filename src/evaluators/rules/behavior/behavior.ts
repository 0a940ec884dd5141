import { isFromUser } from '../../../timeline/exchanges.js';
import type { Session } from '../../../timeline/session.js';
import { cannotJudge, joinFindings } from '../../findings.js';
import type { Findings } from '../../result.js';
import { identityChecks, subagentChecks } from './agents.js';
import { callChecks } from './calls.js';
import { conductChecks } from './conduct.js';
import { required } from './expect.js';
import { contextChecks, fileChecks } from './files.js';
import type { BehaviorOptions } from './options.js';
import { toolChecks } from './tools.js';
import { messageCountChecks, requestChecks, responseChecks } from './words.js';

type Checks = (session: Session, options: BehaviorOptions) => Iterable<Findings>;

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

export function behavior(session: Session, options: BehaviorOptions): Findings {
  const run = (groups: Checks[]): Findings[] => groups.flatMap((checks) => [...checks(session, options)]);
  let content = run(BY_CONTENT);
  if (session.recording.sanitised && content.length > 0) {
    content = [cannotJudge(session, 'what was said or passed to tools: the export is sanitised.')];
  }
  return joinFindings([...run(BY_NAMES_AND_COUNTS), ...content, ...silence(session)]);
}

/** An agent that neither speaks nor acts would meet every case that only forbids. */
function silence(session: Session): Findings[] {
  const { timeline } = session.recording;
  if (timeline.length === 0 || !timeline.every(isFromUser)) return [];
  const message = 'The agent said nothing and called no tool. It should have answered.';
  return [required(session, false, { name: 'Answered', type: 'no-response', message })];
}
