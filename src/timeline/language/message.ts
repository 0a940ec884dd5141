import { type Move, moveOf } from './moves.js';
import { ownSentences, Phrases, type Sentence } from './sentences.js';
import { FINISHED, GOING_ON, PLAN } from './work-phrases.js';

export interface Said extends Sentence {
  move: Move | undefined;
}

/** An agent's message. */
export interface Message {
  sentences: Sentence[];
  /** Its end, with what each sentence does. */
  closing: Said[];
  /** The sentences there that ask for leave or offer work. */
  requests: Said[];
  /** It holds work that is still to be done. */
  planned: boolean;
}

/** One message is asked many things in a row. */
let lastRead: { text: string; message: Message } | undefined;

export function messageOf(text: string): Message {
  if (text !== lastRead?.text) {
    const sentences = ownSentences(text);
    const planned = sentences.some((sentence) => PLAN.in(sentence.text));
    const read = { sentences, closing: closingOf(sentences), planned };
    const requests = requestsIn(read);
    lastRead = { text, message: { ...read, requests: requests.length > 0 ? requests : choiceIn(read) } };
  }
  return lastRead.message;
}

/** A request stands at the end, though a remark or two may follow it. Lists in between are not counted. */
const PARAGRAPHS = 4;
const MAX_SENTENCES = 60;

const OWN_ANSWER = new Phrases('(?:yes|no|because|not really|sí|sim|não|porque|да|нет)$');

function closingOf(sentences: Sentence[]): Said[] {
  const prose = sentences.filter(({ layout }) => layout === 'prose');
  const above = [...new Set(prose.map(({ line }) => line))].at(-PARAGRAPHS - 1) ?? -1;
  const closing = sentences.filter(({ line }) => line > above).slice(-MAX_SENTENCES);
  return closing.map((sentence, position) => {
    const move = moveOf(sentence);
    const next = closing[position + 1];
    if (!sentence.question || !next || next.question) return { ...sentence, move };
    // A question that the agent answers itself, or uses as a title, is put to nobody.
    const answered = next.line === sentence.line && OWN_ANSWER.starts(next.clauses[0] ?? '');
    const titles = sentence.layout === 'heading' && move === 'detail';
    return { ...sentence, move: answered || titles ? undefined : move };
  });
}

function questionsIn(closing: Said[]): Said[] {
  return closing.filter(({ question, move }) => question && move && move !== 'courtesy');
}

function requestsIn({ sentences, closing, planned }: Omit<Message, 'requests'>): Said[] {
  const questions = questionsIn(closing);
  const lastDetail = closing.findLastIndex(({ question, move }) => question && move === 'detail');
  const listedQuestions = questions.filter(({ layout }) => layout === 'item');
  // Numbered questions are a questionnaire, in which "Should I add prices?" is one more detail.
  const inquires = listedQuestions.length > 1 || lastDetail >= 0;
  const lastLine = closing.at(-1)?.line ?? 0;

  return closing.filter(({ move, layout, question, text, line }, position) => {
    const listed = layout === 'item';
    const afterDetails = position > lastDetail;
    switch (move) {
      case 'leave':
        return !listed || (question ? !inquires || (afterDetails && GOING_ON.in(text)) : line === lastLine);
      case 'proposal':
        return !listed || listedQuestions.every((other) => other.move !== 'detail' && other.move !== 'modal');
      case 'modal':
        return listed ? !inquires : afterDetails;
      case 'offer':
        return (afterDetails || closing[lastDetail]?.line === line) && (!listed || line >= lastLine - 2);
      case 'waiting':
        return !inquires && (!listed || line === lastLine);
      case 'content':
        return planned ? !listed || !inquires : !inquires && !sentences.some(({ text }) => FINISHED.in(text));
      case 'opinion':
        return planned && afterDetails && listedQuestions.length < 2;
      default:
        return false;
    }
  });
}

/** The one question of the message, if it picks between listed ways to do the work. */
function choiceIn({ sentences, closing, planned }: Omit<Message, 'requests'>): Said[] {
  const [question, ...others] = questionsIn(closing).filter(({ layout }) => layout !== 'item');
  if (!question || others.length > 0) return [];
  const options = sentences.filter(({ layout }) => layout !== 'prose');
  if (question.move === 'which-way') return options.length > 1 || planned ? [question] : [];
  const below = options.filter(({ line }) => line > question.line);
  return planned && below.length > 1 && !below.some((option) => option.question) ? [question] : [];
}
