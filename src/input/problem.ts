import { MAX_PROBLEMS, moreThan } from './limits.js';

/** Something wrong with what the user gave us. `line` counts from 1. */
export interface Problem {
  file: string;
  line: number;
  message: string;
}

export function formatProblem({ file, line, message }: Problem): string {
  return `${file}:${line}: ${message}`;
}

/** A fault that the user can correct. Entry points print it without a stack and give no verdict. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: Problem[];

  constructor(cause: string | Problem[]) {
    super(typeof cause === 'string' ? cause : cause.map(formatProblem).join('\n'));
    this.problems = typeof cause === 'string' ? [] : cause;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** By file and line, each once: a key that several cases share would else be reported for each of them. */
export function sortedProblems(problems: readonly Problem[]): Problem[] {
  const distinct = new Map(problems.map((problem) => [formatProblem(problem), problem]));
  const sorted = [...distinct.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
  const message = `The file has ${moreThan(MAX_PROBLEMS, 'problems')}. The rest are not shown.`;
  return sorted.flatMap((problem, position) => {
    const follows = (count: number): boolean => sorted[position - count]?.file === problem.file;
    if (follows(MAX_PROBLEMS + 1)) return [];
    return follows(MAX_PROBLEMS) ? { ...problem, message } : problem;
  });
}
