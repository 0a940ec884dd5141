import { posix } from 'node:path';
import type { Case } from '../../suite/case.js';
import type { Placements } from '../../workspace/put-files.js';
import { hashOf } from '../hash.js';
import type { AgentTemplate } from './templates.js';

/** What a trial needs of a slot. Trials with the same `key` can follow each other in one. */
export interface SlotNeed extends Pick<Case, 'files' | 'env' | 'stubs'> {
  key: string;
  /** Equal for needs in which OpenCode loads the same configuration. */
  configKey: string;
  template: AgentTemplate;
  scripted: boolean;
  /** Its `files` change what OpenCode loads. */
  configures: boolean;
  /** Needs with the same `key` share one run of it. `place` is its file and line. */
  setup: { key: string; commands: string[]; lent: Placements; place: string } | undefined;
}

export function slotNeed(
  template: AgentTemplate,
  testCase: Case,
  lent: Placements,
  scripted: boolean,
): SlotNeed {
  const { files, env, stubs, setup, file, line, lines } = testCase;
  // A case's own configuration can name any other of its files.
  const configures = Object.keys(files).some((path) => template.isConfig(posix.join(template.start, path)));
  const configKey = hashOf(template.configHash, configures && files, scripted);
  // Plugins and MCP servers remember the files that they found at their start.
  const isBound = template.config.runsPrograms || template.alias !== undefined;
  const sorted = [files, env, stubs].map((map) => Object.entries({ ...map }).sort());
  return {
    key: isBound ? hashOf(configKey, template.directory) : configKey,
    configKey,
    template,
    files,
    env,
    stubs,
    scripted,
    configures,
    setup: setup && {
      key: hashOf(template.directory, setup, sorted),
      commands: setup,
      lent,
      place: `${file}:${lines.setup ?? line}`,
    },
  };
}
