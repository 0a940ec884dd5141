import { formatProblem, type Problem } from '../input/problem.js';
import { inertJson, logSafe } from '../report/text.js';

export function print(text: string): void {
  process.stdout.write(`${logSafe(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${inertJson(value, 2)}\n`);
}

export function complain(text: string): void {
  process.stderr.write(`${logSafe(text)}\n`);
}

export function printProblems(level: 'error' | 'warning', problems: readonly Problem[]): void {
  for (const problem of problems) complain(`${level}: ${formatProblem(problem)}`);
}
