import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ownCommand } from '../../distribution.js';
import { pathFrom, statOf } from '../../input/paths.js';
import { InputError } from '../../input/problem.js';
import { shellWord } from '../../input/shell-word.js';
import { readText } from '../../input/text.js';
import { findAgents } from '../../opencode/project/agents.js';
import { configFilesOf } from '../../opencode/project/config-files.js';
import { workflowKeys } from '../../opencode/project/model-keys.js';
import { CONFIG_FILE, isConfigFileName } from '../../settings/config-file.js';
import { firstCases } from '../../suite/drafts/first-cases.js';
import { writeNewFile } from '../../suite/drafts/new-file.js';
import { configFile, directoryInput, settingLines, workflow } from '../../suite/drafts/starter-files.js';
import { checkoutRoot } from '../../workspace/checkout.js';
import { preparationsFor } from './preparation.js';
import { surveyProject } from './survey.js';

export interface Initialisation {
  /** The owner's work that a run will load. */
  found: Record<'agents' | 'skills' | 'commands' | 'plugins', string[]>;
  /** Paths from the project. */
  written: string[];
  /** Files that were already there, and are unchanged. */
  kept: string[];
  /** What the user does now, a sentence each. */
  nextSteps: string[];
}

/** Writes first cases, the config file and a workflow. Never overwrites. */
export async function initProject(directory: string): Promise<Initialisation> {
  if (!statOf(directory)?.isDirectory())
    throw new InputError(`The working-directory ${resolve(directory)} is not a folder.`);
  const survey = await surveyProject(directory);
  const { layout, settings, definitions, plugin } = survey;
  const { project } = layout;
  const { agents, agent, model } = findAgents(layout, definitions);
  const root = checkoutRoot(project) ?? project;
  const keys =
    model === undefined
      ? { env: [] }
      : workflowKeys(
          configFilesOf(layout).map(({ path }) => path),
          model,
        );
  const preparations = preparationsFor(survey);
  const { path: workflowPath, commentKey } = workflowFor(root, project);
  const configPath = readdirSync(project).find(isConfigFileName) ?? CONFIG_FILE;
  const files = {
    ...firstCases({ agent, definitions, plugin }),
    [configPath]: configFile(settings),
    [workflowPath]: workflow({
      branch: defaultBranch(project),
      directory: pathFrom(root, project),
      commentKey,
      isScripted: model === undefined,
      env: keys.env,
      steps: preparations.map(({ command, folder }) => ({ command, directory: pathFrom(root, folder) })),
    }),
  };
  const written: string[] = [];
  const kept: string[] = [];
  for (const [path, content] of Object.entries(files))
    (writeNewFile(join(project, path), content) ? written : kept).push(path);

  const secrets = keys.env.map(({ secret }) => secret);
  const unset = kept.includes(configPath) ? settingLines(settings) : [];
  const ofWorkflow = [
    `In ${fromHere(join(project, workflowPath))}, replace OWNER with the account that hosts the action.`,
    model === undefined &&
      'The project names no model, so the workflow uses "scripted". Name a real one there to test your prompts.',
    secrets.length > 0 &&
      `Add the repository secret${secrets.length > 1 ? 's' : ''} ${secrets.join(' and ')} for the model ${model}.`,
    keys.note,
  ];
  const nextSteps = [
    ...unset.map(
      (line) =>
        `Add this line to ${fromHere(join(project, configPath))}, so that your work is loaded: ${line}`,
    ),
    ...preparations
      .filter(({ isDone }) => !isDone)
      .map(({ command, folder }) => `The plugin needs this first: ${inFolder(folder, command)}`),
    `Try it with no key: ${commandIn(project, 'run --model scripted')}`,
    ...(written.includes(workflowPath) ? ofWorkflow : []),
    ...survey.innerProjects.map(
      (inner) =>
        `${inner} is a project of its own. Set it up too: ${commandIn(join(project, inner), 'init')}`,
    ),
    'Add eval-results/ to .gitignore.',
  ];
  const namesOf = (kind: string): string[] => [
    ...new Set(definitions.filter((each) => each.kind === kind).map(({ name }) => name)),
  ];
  const plugins = layout.plugins.map((path) => pathFrom(project, path));
  return {
    found: { agents, skills: namesOf('skill'), commands: namesOf('command'), plugins },
    written,
    kept,
    nextSteps: nextSteps.filter((step) => typeof step === 'string'),
  };
}

function fromHere(folder: string): string {
  return pathFrom(process.cwd(), folder).replace(/^-/, './-');
}

function commandIn(project: string, words: string): string {
  const directory = fromHere(project);
  return `${ownCommand()} ${words}${directory && ` --working-directory ${shellWord(directory)}`}`;
}

function inFolder(folder: string, command: string): string {
  return fromHere(folder) ? `(cd ${shellWord(fromHere(folder))} && ${command})` : command;
}

/** Where the repository's workflow is another package's, this one gets a workflow and a comment of its own. */
function workflowFor(root: string, project: string): { path: string; commentKey?: string } {
  const pathOf = (name: string): string => pathFrom(project, join(root, `.github/workflows/${name}.yml`));
  const path = pathOf('opencode-eval');
  const existing = statOf(join(project, path))?.isFile() ? readText(join(project, path)) : '';
  const directory = pathFrom(root, project);
  const isOwn = directory
    ? existing.includes(`${directoryInput(directory)}\n`)
    : !/^ {10}working-directory:/m.test(existing);
  if (isOwn || !existing.includes('/opencode-eval@')) return { path };
  const commentKey =
    directory
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'root';
  return { path: pathOf(`opencode-eval-${commentKey}`), commentKey };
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
