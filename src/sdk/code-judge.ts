import { realpathSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import * as z from 'zod';
import { messageOf } from '../input/problem.js';
import { TREE_VARIABLE } from '../process/tree.js';
import { type CodeJudgeResult, CodeJudgeResultSchema, type CodeJudgeVerdict, GIVEN_SCORE } from './result.js';
import { type CodeJudgeInput, CodeJudgeInputSchema } from './schemas.js';

export type CodeJudgeHandler = (input: CodeJudgeInput) => CodeJudgeResult | Promise<CodeJudgeResult>;

export interface CodeJudge {
  /** Judges in this process, as in a test or a debugger. Takes the input in camelCase or as it is piped. */
  run(input: Partial<CodeJudgeInput> | Record<string, unknown>): Promise<CodeJudgeVerdict>;
}

/** The format's own objects. Any other value is the user's, and its keys keep their spelling. */
const STRUCTURE = new Set(['traceSummary', 'inputMessages', 'outputMessages', 'expectedMessages']);

function camelCased(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(camelCased);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([written, inner]) => {
      const key = written.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
      return [key, STRUCTURE.has(key) ? camelCased(inner) : inner];
    }),
  );
}

function checked<Schema extends z.ZodType>(schema: Schema, value: unknown, what: string): z.output<Schema> {
  const result = schema.safeParse(value);
  if (!result.success) throw new Error(`The judge's ${what} is not valid: ${z.prettifyError(result.error)}`);
  return result.data;
}

async function resultOf(handler: CodeJudgeHandler, given: unknown): Promise<CodeJudgeResult> {
  const input = camelCased(given);
  const isAggregator = typeof input === 'object' && input !== null && 'results' in input;
  const whole = isAggregator ? { candidateAnswer: '', ...input } : input;
  return handler(checked(CodeJudgeInputSchema, whole, 'input'));
}

function verdictOf(result: CodeJudgeResult): CodeJudgeVerdict {
  return checked(CodeJudgeResultSchema, result, 'result');
}

async function serve(handler: CodeJudgeHandler): Promise<void> {
  const finish = (result: CodeJudgeResult, exitCode: number): void => {
    process.stdout.write(`${JSON.stringify(result)}\n`, () => process.exit(exitCode));
  };
  try {
    if (process.stdin.isTTY) throw new Error('Pipe the input in as JSON.');
    const result = await resultOf(handler, JSON.parse(await text(process.stdin)));
    const verdict = verdictOf(result);
    const isClamped = verdict.score !== undefined && verdict.score !== result.score;
    finish({ ...verdict, ...(isClamped && { [GIVEN_SCORE]: String(result.score) }) }, 0);
  } catch (error) {
    finish({ score: 0, hits: [], misses: [messageOf(error)], reasoning: messageOf(error) }, 1);
  }
}

/** Whether the program's own file is making this call, as opposed to a module that it imports. */
function isCalledByProgram(): boolean {
  try {
    const program = realpathSync(process.argv[1] ?? '');
    const stack = new Error().stack ?? '';
    return [program, pathToFileURL(program).href].some((name) => stack.includes(`${name}:`));
  } catch {
    return false;
  }
}

let defined = 0;

/**
 * Makes a file a code judge. Run as a program it reads standard input and prints the verdict.
 * Imported, it does nothing until `run` is called.
 */
export function defineCodeJudge(handler: CodeJudgeHandler): CodeJudge {
  const start = (): Promise<void> => serve(handler);
  const startIfSilent = (): void => {
    // Of several imported judges none is the program, and what has printed has given its own verdict.
    if (defined === 1 && process.stdout.bytesWritten === 0) void start();
  };
  defined++;
  const scheduled = isCalledByProgram() ? setImmediate(start) : undefined;
  // A declaration may name a file that only imports the judge.
  if (!scheduled && process.env[TREE_VARIABLE]) process.once('beforeExit', startIfSilent);
  return {
    run(input) {
      clearImmediate(scheduled);
      process.off('beforeExit', startIfSilent);
      return resultOf(handler, input).then(verdictOf);
    },
  };
}
