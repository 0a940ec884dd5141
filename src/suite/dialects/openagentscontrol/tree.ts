import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readDocuments } from '../../../input/documents.js';
import { isInside, pathFrom, statOf } from '../../../input/paths.js';
import { Reader } from '../../../input/reader.js';
import { isShortFor } from '../../agent-name.js';
import { isYamlName, suiteFolderAbove } from '../../discovery.js';
import { type FolderConfig, folderConfigSchema } from '../../schema.js';

/** The folder whose cases run for any agent. */
export const SHARED = 'shared';

/** The folder of the suite in which its cases have the agent work. */
export const WORK_FOLDER = 'test_tmp';

/** In an OpenAgentsControl tree, the agent that a file's folder names, or `shared`. */
export function folderAgent(file: string): string | undefined {
  return /(?:^|\/)evals\/agents\/(shared(?=\/)|.+?(?=\/(?:tests|config)\/))/.exec(file)?.[1];
}

/** Whether the `agent` setting selects the cases of a folder. */
export function runsFor(agent: string | undefined, owner: string | undefined): boolean {
  if (agent === undefined || owner === undefined || owner === SHARED) return true;
  const bare = (name: string): string => name.replace(/[-_ ]/g, '');
  return isShortFor(bare(agent), bare(owner)) || isShortFor(bare(owner), bare(agent));
}

/** The `config/*.yaml` files of an OpenAgentsControl tree, each read once. */
export class FolderConfigs {
  /** One for each file that was read. */
  readonly readers: Reader[] = [];
  private readonly byFolder = new Map<string, FolderConfig>();

  constructor(private readonly project: string) {}

  /** What the cases in `folder` get. The nearest file wins. The project's own `config/` is not the suite's. */
  inheritedBy(folder: string): FolderConfig {
    let config = this.byFolder.get(folder);
    if (config) return config;
    if (folder === this.project || dirname(folder) === folder) return {};
    const isTop = folder === suiteFolderAbove(folder, this.project) || !isInside(this.project, folder);
    config = { ...(isTop ? {} : this.inheritedBy(dirname(folder))), ...this.read(join(folder, 'config')) };
    this.byFolder.set(folder, config);
    return config;
  }

  private read(folder: string): FolderConfig {
    const config: FolderConfig = {};
    const names = statOf(folder)?.isDirectory() ? readdirSync(folder) : [];
    for (const name of names.filter((file) => isYamlName(file) && !file.startsWith('.')).sort()) {
      const reader = new Reader(pathFrom(this.project, join(folder, name)));
      this.readers.push(reader);
      for (const document of readDocuments(join(folder, name), reader)) {
        if (document.kind === 'map') Object.assign(config, reader.read(folderConfigSchema, document));
        else
          reader.warn(
            document.line,
            'This has no effect: a config file gives `agent`, `model` and `timeout`.',
          );
      }
    }
    return config;
  }
}
