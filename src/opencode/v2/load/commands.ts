import * as z from 'zod';
import type { Command } from '../../driver.js';
import type { Client } from '../client.js';
import { type Finding, faultOf, note, placeIn } from './findings.js';
import { foldersOf, modelName, pagesIn, type Source } from './sources.js';

const commandKeys = z
  .object({
    description: z.string(),
    agent: z.string(),
    model: modelName,
    subagent: z.boolean(),
    subtask: z.boolean(),
  })
  .partial()
  .meta({ model: 'Write it as provider/model.' });

/** OpenCode tells no more of a command than its name and description. */
export async function commandNames(client: Client, directory: string): Promise<string[]> {
  const listed = await client.list('GET /command', directory, z.object({ name: z.string() }));
  return listed.map(({ name }) => name);
}

/** Those of the configs and the files. A later one replaces the whole of an earlier one. */
export function writtenCommands(sources: Source[]): Map<string, Command> {
  const written = sources.flatMap((source) =>
    source.type === 'document'
      ? Object.entries(source.info.commands).map(([name, values]) => ({
          name,
          values,
          body: `${values.template}`,
        }))
      : pagesIn(source.path, 'command').filter((page) => !faultOf(page, commandKeys)),
  );
  return new Map(
    written.map(({ name, values, body }) => {
      const { agent, model, subagent, subtask } = commandKeys.safeParse(values).data ?? {};
      return [
        name,
        { name, template: body, agent, model, subtask: subagent ?? subtask, overridesAgent: true },
      ];
    }),
  );
}

export function commandFindings(sources: Source[], names: string[]): Finding[] {
  return foldersOf(sources)
    .flatMap((folder) => pagesIn(folder, 'command'))
    .flatMap((page) => {
      const fault = faultOf(page, commandKeys);
      if (fault || !names.includes(page.name)) {
        const cause = fault?.message ?? 'Check the values in its front matter.';
        return note(fault ?? placeIn(page, []), `OpenCode skips this command's file. ${cause}`);
      }
      return 'variant' in page.values
        ? note(placeIn(page, ['variant']), 'OpenCode 2 ignores "variant" here. Write provider/model#variant.')
        : [];
    });
}
