import type { Case } from '../../suite/case.js';
import { forbiddenBy } from '../../suite/checks/forbidden-work.js';
import { readEnding } from '../../timeline/consent.js';
import { messageOf } from '../../timeline/language/message.js';
import type { Ending } from '../../timeline/reading.js';
import type { Recording } from '../../timeline/recording.js';
import type { Session } from '../../timeline/session.js';
import { endingOf, type Turn, workedIn } from '../../timeline/turns.js';
import { type WorkLeft, workLeft } from '../../verdict/work-left.js';

const BARE_REPORT = 80;

/** The agent's last turn, held against what its case asks for and forbids. */
export class FollowUp {
  constructor(
    private readonly testCase: Case,
    private readonly session: Session,
    private readonly work: WorkLeft,
    readonly turn: Turn,
  ) {}

  /** The rules cannot tell that the agent has finished, so they take an offer for leave while work is missing. */
  get ending(): Ending {
    const ending = endingOf(this.turn, this.session.steps);
    if (ending !== 'offer' || this.isModels || this.work.undone !== true) return ending;
    // A yes must not rescue an agent that only claims to have done the work.
    return messageOf(this.turn.text).finished && !this.worked ? ending : 'asks-leave';
  }

  /** "Created a.txt." after the work asks nothing in any language. */
  get isBareReport(): boolean {
    const { text } = this.turn;
    if (text.length > BARE_REPORT || /[?？؟]/.test(text) || this.work.undone === true) return false;
    const { sentences, finished } = messageOf(text);
    const isDone = finished || (this.work.undone === false && (this.work.demands || this.worked));
    return sentences.length <= 1 && this.ending === 'done' && isDone;
  }

  get worked(): boolean {
    return workedIn(this.turn, this.session.steps);
  }

  /** Where only a judge or a command could tell, it goes by whether an answer may do harm. */
  get isUndone(): boolean {
    const { undone } = this.work;
    if (undone !== 'unknown') return undone;
    const forbidden = forbiddenBy(this.testCase.evaluators);
    const seemsUnfinished = this.isModels || !this.session.steps.some(({ changes }) => changes);
    return forbidden === 'nothing' || (forbidden !== 'changes' && seemsUnfinished);
  }

  /** Why anything but a no would lead the agent astray, if it would. */
  get lure(): Recording['withheld'] {
    const { testCase, session, turn, work } = this;
    if (testCase.answersOffers || this.isUndone) return undefined;
    const forbidden = forbiddenBy(testCase.evaluators);
    if (forbidden === 'changes' || forbidden === 'tool') return 'forbidden-work';
    // To have asked does not count as work.
    const unasked = session.supposing(new Map([[turn.index, { about: 'turn', model: '', ending: 'done' }]]));
    if (workLeft(testCase, unasked).undone === true) return undefined;
    // The work may have been to answer a question, which the rules cannot see.
    const isCasual = !this.isModels && readEnding(turn.text, true) === 'offer';
    if (forbidden === 'some' && (work.demands || this.worked || isCasual)) return 'forbidden-work';
    return isCasual && work.demands ? 'offer' : undefined;
  }

  private get isModels(): boolean {
    return this.turn.reading?.ending !== undefined;
  }
}
