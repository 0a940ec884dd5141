import type { Question } from '../../opencode/session.js';
import type { Case } from '../../suite/case.js';
import { questionAsksForConsent, readEnding } from '../../timeline/consent.js';
import type { TimelineEvent } from '../../timeline/events.js';
import { isFromUser } from '../../timeline/exchanges.js';
import { questionPassage, turnPassage } from '../../timeline/passages.js';
import type { Recording } from '../../timeline/recording.js';
import { Session } from '../../timeline/session.js';
import { endingOf, lastTurnOf, type Turn, workedIn } from '../../timeline/turns.js';
import { type ScoringSettings, scoreSoFar } from '../../verdict/scorer.js';
import { type WorkLeft, workLeft } from '../../verdict/work-left.js';
import type { ModelReader } from '../reader/reader.js';
import { FollowUp } from './follow-up.js';
import { optionFor, RuleUser } from './strategy.js';
import type { Answer, AskedQuestion, User } from './user.js';

interface ResponderRequest {
  testCase: Case;
  settings: ScoringSettings;
  simulatedUser: User | undefined;
  reader(): ModelReader | undefined;
  /** The session so far with its readings, without calls that still run. */
  snapshot(): Recording;
  /** The same with its files as they are now. */
  withFiles(recording: Recording): Recording;
}

/** With neither an answer nor a reason, the agent is done. */
export type Response = Answer | { withheld?: Recording['withheld'] };

/** Decides what of the agent's gets an answer, so that no answer of ours leads it into a failure. */
export class Responder {
  readonly user: User;
  private replies = 0;

  constructor(private readonly request: ResponderRequest) {
    this.user = request.simulatedUser ?? new RuleUser(request.testCase.strategy);
  }

  /** To the turn that has just ended, when no prompt is left. */
  async respond(): Promise<Response> {
    const { testCase, simulatedUser, snapshot, withFiles } = this.request;
    if (!testCase.followUp) return { withheld: 'follow-up-off' };
    if (this.replies++ >= testCase.maxTurns) return { withheld: 'max-turns' };
    const reader = this.request.reader();
    const unread = snapshot();
    const last = lastTurnOf(unread.timeline);
    if (!last || (!reader && !simulatedUser && endingOf(last) === 'done')) return {};

    const recording = withFiles(unread);
    const session = new Session(reader ? await reader.settle(recording) : recording);
    const turn = session.turns.at(-1) ?? last;
    const work = workLeft(testCase, session);
    const followUp = (reading: Turn['reading']): FollowUp =>
      new FollowUp(testCase, session, work, { ...turn, reading });
    const byRules = followUp(turn.reading);
    const isToBeRead = reader && !turn.reading && this.mayMatter(session, work, byRules.isBareReport);
    const { timeline } = session.recording;
    return this.answer(
      isToBeRead ? followUp(await reader.read(turnPassage(session, turn), timeline)) : byRules,
      timeline,
    );
  }

  /** A question blocks the agent, so an offer that would get no answer gets a no. */
  async answerQuestions(questions: readonly Question[]): Promise<string[][]> {
    const { testCase, snapshot, withFiles } = this.request;
    const recording = withFiles(snapshot());
    const session = new Session(
      (await this.request.reader()?.settle(recording, { midTurn: true })) ?? recording,
    );
    const work = workLeft(testCase, session);
    const asked = await Promise.all(
      questions.map((each, position) => this.understand(each, position, session, work)),
    );
    const open = asked.filter(({ ending }) => ending !== 'offer' || testCase.answersOffers);
    const answers = await this.user.answerQuestions(open, session.recording.timeline);
    return asked.map((question) => answers[open.indexOf(question)] ?? optionFor(question, false));
  }

  private async answer(followUp: FollowUp, timeline: readonly TimelineEvent[]): Promise<Response> {
    const { testCase, simulatedUser } = this.request;
    const { ending, turn } = followUp;
    if (ending === 'done' && !(simulatedUser && this.mayBeWaiting(followUp))) return {};
    if (ending === 'offer' && !testCase.answersOffers) return { withheld: 'offer' };
    if (ending === 'asks-detail' && !simulatedUser && !followUp.isUndone)
      return { withheld: 'nothing-undone' };
    const answer = await this.user.reply(turn.text, ending, timeline);
    if (!answer) return ending === 'done' ? {} : { withheld: 'user-done' };
    const withheld = answer.approves === false ? undefined : followUp.lure;
    return withheld ? { withheld } : answer;
  }

  /** The rules can miss a request, and the simulated user can tell for itself, unless its model has just failed. */
  private mayBeWaiting({ turn: { reading }, worked, isUndone }: FollowUp): boolean {
    if (!this.request.reader()) return true;
    return reading !== undefined && reading.ending === undefined && (isUndone || !worked);
  }

  /** Whether an answer, which hangs on the reading, could change the verdict. */
  private mayMatter(session: Session, { undone, forbids }: WorkLeft, isBareReport = false): boolean {
    const { testCase, settings } = this.request;
    if (scoreSoFar(testCase, session.recording, settings).isLost) return false;
    return testCase.answersOffers || (!isBareReport && (undone !== false || forbids));
  }

  private async understand(
    asked: Question,
    position: number,
    session: Session,
    work: WorkLeft,
  ): Promise<AskedQuestion> {
    const { timeline } = session.recording;
    const question = { text: asked.question, labels: (asked.options ?? []).map(({ label }) => label) };
    const passage = questionPassage(session, timeline.length, question, position);
    // The simulated user understands the question itself.
    const wantsModel = !this.request.simulatedUser && this.mayMatter(session, work);
    const reading = wantsModel ? await this.request.reader()?.read(passage, timeline) : undefined;
    if (reading?.ending) return { ...asked, ending: reading.ending, meanings: reading.options };
    if (!questionAsksForConsent(question)) return { ...asked, ending: 'asks-detail' };
    const worked = workedIn(
      { start: timeline.findLastIndex(isFromUser), index: timeline.length },
      session.steps,
    );
    const isOffer = worked && !work.undone && readEnding(question.text, worked) === 'offer';
    return { ...asked, ending: isOffer ? 'offer' : 'asks-leave' };
  }
}
