import pLimit from 'p-limit';
import type { AskModel } from '../../evaluators/context.js';
import type { EvaluatorSpec } from '../../evaluators/spec.js';
import { messageOf } from '../../input/problem.js';
import { UnusableReply } from '../../opencode/faults.js';
import { questionsOf } from '../../timeline/calls.js';
import type { Question } from '../../timeline/consent.js';
import { readingsOf, type TimelineEvent, withReadings } from '../../timeline/events.js';
import { isFromUser } from '../../timeline/exchanges.js';
import type { Passage } from '../../timeline/passages.js';
import type { Reading } from '../../timeline/reading.js';
import type { Recording } from '../../timeline/recording.js';
import { withSpokenApprovals } from '../../timeline/spoken-approvals.js';
import { lastTurnOf } from '../../timeline/turns.js';
import { decidingPassages } from '../../verdict/deciding-passages.js';
import { type Answer, answerIn } from './answers.js';
import { promptFor } from './prompts.js';

interface ReaderRequest {
  model: string;
  ask: AskModel;
  evaluators: readonly EvaluatorSpec[];
  signal: AbortSignal;
}

const CALLS_AT_ONCE = 4;
/** After so many faults of its provider in a row, the model is not asked again in this session. */
const MAX_FAULTS = 2;

/** Has a model read the words of one session, each passage once. */
export class ModelReader {
  /** A timeline that still grows is built anew each time, so a message is known by its turn and its words. */
  private readonly readings = new Map<string, Reading[]>();
  private readonly calls = pLimit(CALLS_AT_ONCE);
  private faults: string[] = [];

  constructor(private readonly request: ReaderRequest) {}

  /** A new snapshot of the session with the readings so far, and with the approvals that follow from them. */
  annotate(recording: Recording): Recording {
    if (this.readings.size === 0) return recording;
    let turn = 0;
    return withAdded(recording, (event) => {
      if (isFromUser(event)) turn += 1;
      return wordsOf(event).flatMap((words) => this.readings.get(`${turn} ${words}`) ?? []);
    });
  }

  /** The recording with all read that decides a rule's findings. One reading can make another matter. */
  async settle(recording: Recording, { midTurn = false } = {}): Promise<Recording> {
    const { timeline } = recording;
    // The turn may go on, and a prompt may answer it.
    const growing = midTurn ? lastTurnOf(timeline)?.index : undefined;
    const passages = decidingPassages(this.request.evaluators, recording).filter(
      ({ about, index }) => about !== 'turn' || index !== growing,
    );
    if (passages.length === 0) return recording;
    const readings = await Promise.all(passages.map((passage) => this.read(passage, timeline)));
    const read = withAdded(recording, (_, at) => readings.filter((_, each) => passages[each]?.index === at));
    return this.settle(read, { midTurn });
  }

  /** Rejects only when the run has ended. Any other fault is the reading's `fault`. */
  async read(passage: Passage, timeline: readonly TimelineEvent[]): Promise<Reading> {
    const { about, index } = passage;
    const answer = await this.calls(() => this.answerTo(passage));
    const position = about === 'question' ? { position: passage.position } : {};
    const reading = { about, model: this.request.model, ...position, ...answer };
    const [words] =
      about === 'question'
        ? [questionWords({ text: passage.said, labels: passage.labels }, passage.position)]
        : timeline.slice(index, index + 1).flatMap(wordsOf);
    const key = `${timeline.slice(0, index).filter(isFromUser).length} ${words}`;
    this.readings.set(key, [
      ...(this.readings.get(key) ?? []).filter((other) => other.about !== about),
      reading,
    ]);
    return reading;
  }

  private async answerTo(passage: Passage): Promise<Answer> {
    const { ask, signal } = this.request;
    try {
      if (this.faults.length < MAX_FAULTS) {
        const text = await ask(promptFor(passage));
        this.faults = [];
        return answerIn(text, passage);
      }
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof UnusableReply) return { fault: error.message };
      this.faults.push(messageOf(error));
    }
    return { fault: this.faults.at(-1) };
  }
}

function wordsOf(event: TimelineEvent): string[] {
  if (event.type === 'assistant_message') return event.parentCallId === undefined ? [event.data.text] : [];
  if (event.type !== 'tool_call' || event.data.tool !== 'question') return [];
  return questionsOf(event).map(questionWords);
}

function questionWords({ text, labels }: Question, position: number): string {
  return JSON.stringify([position, text, labels]);
}

function withAdded(
  recording: Recording,
  readingsFor: (event: TimelineEvent, index: number) => Reading[],
): Recording {
  const timeline = recording.timeline.map((event, index) => withReadings(event, readingsFor(event, index)));
  return { ...recording, timeline: withSpokenApprovals(timeline) };
}

/** What a report says of the readings that fell back to the rules. */
export function fallbacksIn({ timeline }: Recording): string[] {
  const faulty = timeline.flatMap(readingsOf).filter(({ fault }) => fault !== undefined);
  return [
    ...new Set(
      faulty.map(
        ({ model, fault }) =>
          `The reader \`${model}\` gave no usable answer, so the rules read some words in its place. ${fault}`,
      ),
    ),
  ];
}
