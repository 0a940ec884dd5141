import { QUESTION_WORD, TROUBLE, WORKING } from './common-words.js';
import { type Move, moveOf } from './moves.js';
import { OR } from './question-phrases.js';
import { ownSentences, Phrases, type Sentence } from './sentences.js';
import { infinitiveOpens } from './verb-endings.js';
import { FINISHED, GOING_ON, PLAN, STARTING } from './work-phrases.js';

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
  /** It reports work that is done. */
  finished: boolean;
}

/** One message is asked many things in a row. */
let lastRead: { text: string; message: Message } | undefined;

export function messageOf(text: string): Message {
  if (text !== lastRead?.text) {
    const sentences = ownSentences(text);
    const planned = sentences.some((sentence) => PLAN.in(sentence.text));
    const finished = sentences.some((sentence) => FINISHED.in(sentence.text));
    const read = { sentences, closing: closingOf(sentences), planned, finished };
    const requests = requestsIn(read);
    lastRead = {
      text,
      message: {
        ...read,
        requests: requests.length > 0 ? requests : [...choiceIn(read), ...signOffIn(read)].slice(0, 1),
      },
    };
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

function requestsIn({ closing, planned, finished }: Omit<Message, 'requests'>): Said[] {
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
        return !inquires || (!listed && afterDetails && (GOING_ON.in(text) || STARTING.in(text)));
      case 'offer':
        return (afterDetails || closing[lastDetail]?.line === line) && (!listed || line >= lastLine - 2);
      case 'able':
        return !inquires && position === closing.length - 1;
      case 'waiting':
        return (
          (!inquires || (planned && afterDetails && STARTING.in(text))) &&
          (!listed || line === lastLine) &&
          !closing.some((said) => said.move === 'courtesy')
        );
      case 'content':
        return planned ? !listed || !inquires : (!inquires || (!listed && afterDetails)) && !finished;
      case 'opinion':
        return planned && afterDetails && listedQuestions.length < 2;
      default:
        return false;
    }
  });
}

const NAMED_OPTION = new Phrases(
  '(?:option|opci[oó]n|opção|opzione|variante?|вариант|方案|案) ?(?:[1-4a-dабв]|[一二三])',
);
const ADVICE = new Phrases('recomm[ae]nd\\w*|recom[ie]+nd\\w+|i lean|consiglio|рекоменд\\S+|推荐');
const LETTERED = /^[b-d] (?!\d)/;

/** The one question of the message, if it picks between listed ways to do the work. */
function choiceIn({ sentences, closing, planned, finished }: Omit<Message, 'requests'>): Said[] {
  const [question, ...others] = closing.filter(
    (said) => said.question && said.move && said.layout !== 'item',
  );
  if (!question || others.some(({ move }) => move !== 'courtesy')) return [];
  const options = sentences.filter(({ layout }) => layout !== 'prose');
  const titled = sentences.some(
    ({ text, layout }) => layout === 'heading' && /^(?:\w+ )?options$/.test(text),
  );
  const named = sentences.filter(({ text }) => NAMED_OPTION.starts(text) || LETTERED.test(text)).length;
  if (named > 1 || (named > 0 && (planned || question.move !== 'detail')))
    return question.move === 'courtesy' ? [] : [question];
  const tasksAbove = options.filter(
    ({ text, layout }) => layout === 'item' && (WORKING.starts(text) || infinitiveOpens(text)),
  );
  if (
    question.move !== 'courtesy' &&
    QUESTION_WORD.starts(question.text) &&
    !finished &&
    tasksAbove.length > 1
  )
    return [question];
  const advises = sentences.some(({ text }) => ADVICE.in(text)) && QUESTION_WORD.starts(question.text);
  if (question.move === 'which-way' || titled || (advises && question.move !== 'courtesy' && !finished))
    return options.length > 1 || planned ? [question] : [];
  const below = options.filter(({ line }) => line > question.line);
  if (below.length < 2) return [];
  const tasks = below.filter(({ text }) => WORKING.starts(text)).length > 1 && below[0]?.layout === 'item';
  return tasks || (planned && question.move !== 'courtesy' && !below.some((option) => option.question))
    ? [question]
    : [];
}

/** Points to what the message has just laid out. */
const POINTING = new Phrases(
  'this|these|that|eso|est[eoa]|así|isso|ess[ea]|assim|quest[oa]|così|ça|ce(?:la|tte)?|das|dies\\w*|это\\S*|так|ini|这|それ|これ|이',
);
const UNDERSTOOD = new Phrases('clarif\\w+|clear|helps?|answers?|aclara|claro|ayuda|ajuda|понятно');
const LAID_OUT = 2;

/** A last question that a yes would answer, and that is about going on or about the work laid out above it. */
function signOffIn({ sentences, closing, planned, finished }: Omit<Message, 'requests'>): Said[] {
  const last = closing.findLast(({ question }) => question);
  if (!last || last.layout === 'item' || last.line < (closing.at(-1)?.line ?? 0) - 2 || !last.move) return [];
  const { text, clauses, move } = last;
  if (clauses.some((clause) => QUESTION_WORD.starts(clause)) || TROUBLE.in(text) || UNDERSTOOD.in(text))
    return [];
  const items = sentences.filter(({ layout, question }) => layout !== 'prose' && !question).length;
  if (!planned && items < LAID_OUT) return [];
  if (STARTING.in(text) || (move !== 'courtesy' && GOING_ON.in(text))) return [last];
  return !finished && move !== 'courtesy' && !OR.in(text) && POINTING.in(text) ? [last] : [];
}
