import { resolve } from 'node:path';
import { type CaptureRequest, captureCase } from '../commands/capture.js';
import { initProject } from '../commands/init/init.js';
import { pathFrom } from '../input/paths.js';
import { EXIT } from '../verdict/exit-code.js';
import { complain, print } from './output.js';

export async function init({ workingDirectory = '.' }: { workingDirectory?: string }): Promise<number> {
  const { found, written, kept, nextSteps } = await initProject(workingDirectory);
  const { agents, skills, commands, plugins } = found;
  print(agents.length > 0 ? `Agents: ${agents.join(', ')}` : 'The project defines no agent of its own.');
  for (const [title, names] of Object.entries({ Skills: skills, Commands: commands, Plugins: plugins }))
    if (names.length > 0) print(`${title}: ${names.join(', ')}`);
  const shown = (path: string): string => pathFrom('.', resolve(workingDirectory, path));
  for (const path of written) print(`Wrote ${shown(path)}`);
  for (const path of kept) print(`Kept  ${shown(path)}, which already exists`);
  print(['', 'Next:', ...nextSteps.map((step, position) => `${position + 1}. ${step}`)].join('\n'));
  return EXIT.passed;
}

export function capture(source: string, flags: Omit<CaptureRequest, 'source'>): number {
  const { yaml, path, notes, warnings } = captureCase({ ...flags, source });
  if (path === undefined) process.stdout.write(yaml);
  else print(`Wrote ${path}`);
  for (const note of notes) complain(`note: ${note}`);
  for (const warning of warnings) complain(`warning: ${warning}`);
  return EXIT.passed;
}
