import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { Annotation } from '../github/annotations.js';
import type { Api } from '../github/api.js';
import type { Workflow } from '../github/workflow.js';
import type { Problem } from '../input/problem.js';
import type { Cancellation } from './cancellation.js';
import type { Inputs } from './inputs.js';

/** What every part of the action needs to know. */
export interface Job {
  workflow: Workflow;
  inputs: Inputs;
  /** The `comment-key`, made safe for markers and names. */
  key: string;
  /** Absent when the token was set to nothing. */
  api: Api | undefined;
  secrets: string[];
  cancellation: Cancellation;
}

/** A path of the project as a path from the checkout, which is where a step starts. */
export function fromCheckout({ given }: Inputs, file: string): string {
  const inProject = resolve((given['working-directory'] ?? '.').replaceAll('\\', '/'), file);
  const path = existsSync(inProject) ? inProject : resolve(file);
  return relative(process.cwd(), path).replaceAll('\\', '/');
}

export function problemAnnotations(inputs: Inputs, problems: readonly Problem[]): Annotation[] {
  return problems.map((problem) => ({
    ...problem,
    file: fromCheckout(inputs, problem.file),
    title: 'opencode-eval',
  }));
}
