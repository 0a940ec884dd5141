import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathFrom, statOf } from '../input/paths.js';
import { InputError } from '../input/problem.js';
import { findAgents } from '../opencode/project/agents.js';
import { CONFIG_FILE, isConfigFileName } from '../settings/config-file.js';
import { writeNewFile } from '../suite/drafts/new-file.js';
import { configFile, firstCase, keyVariable, workflow } from '../suite/drafts/starter-files.js';

export interface Initialisation {
  /** The agents that the project defines. */
  agents: string[];
  /** Paths from the project. */
  written: string[];
  /** Files that were already there, and are unchanged. */
  kept: string[];
  /** What the user does now, a sentence each. */
  nextSteps: string[];
}

/** Writes a first case, the config file and a workflow. Never overwrites. */
export function initProject(directory: string): Initialisation {
  const project = resolve(directory);
  if (!statOf(project)?.isDirectory())
    throw new InputError(`The working-directory ${project} is not a folder.`);
  const { agents, agent, model } = findAgents(project);
  const root = resolve(project, git(project, 'rev-parse', '--show-cdup') ?? '');
  const workflowPath = pathFrom(project, join(root, '.github/workflows/opencode-eval.yml'));
  const files = {
    'evals/first-case.yaml': firstCase(agent),
    [readdirSync(project).find(isConfigFileName) ?? CONFIG_FILE]: configFile(),
    [workflowPath]: workflow({ branch: defaultBranch(project), directory: pathFrom(root, project), model }),
  };
  const written: string[] = [];
  const kept: string[] = [];
  for (const [path, content] of Object.entries(files)) {
    (writeNewFile(join(project, path), content) ? written : kept).push(path);
  }

  const nextSteps = ['Try it with no key: opencode-eval run --model scripted'];
  if (written.includes(workflowPath)) {
    nextSteps.push(
      `In ${workflowPath}, replace OWNER with the account that hosts the action.`,
      model === undefined
        ? 'The project names no model, so the workflow uses "scripted". Name a real one there to test your prompts.'
        : `Add the repository secret ${keyVariable(model)} for the model ${model}.`,
    );
  }
  return { agents, written, kept, nextSteps: [...nextSteps, 'Add eval-results/ to .gitignore.'] };
}

function git(cwd: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8' });
  return (status === 0 && stdout.trim()) || undefined;
}

function defaultBranch(project: string): string {
  return (
    git(project, 'symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ??
    ['main', 'master'].find((name) => git(project, 'rev-parse', '--verify', `refs/heads/${name}`)) ??
    git(project, 'symbolic-ref', '--short', 'HEAD') ??
    'main'
  );
}
