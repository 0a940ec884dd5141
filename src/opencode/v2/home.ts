import { chmodSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bundlePath } from '../../distribution.js';
import { shellWord } from '../../input/shell-word.js';
import type { InstanceOptions } from '../driver.js';
import { SCRIPTED } from '../model-name.js';
import { contentWith } from '../server/config-content.js';
import { type HomeRequest, prepareHome, writeInHome } from '../server/home.js';
import { FALLBACK_FILE } from './plugin-models.js';

export const OWN_PLUGIN_ID = /^opencode-eval\.(first|last)$/;

const PLUGINS = 'opencode-eval';
/** The plugins that OpenCode finds in folders are set up before all that a config lists. */
const FIRST_PLUGIN = '.config/opencode/plugins/opencode-eval.js';
const SHELLS = 'shells';

/** Returns the server's environment. */
export function furnishHome(request: HomeRequest): Record<string, string> {
  const { folder, environment } = request;
  writeInHome(folder, `${PLUGINS}/plugin.mjs`, readFileSync(bundlePath('plugin-v2'), 'utf8'));
  writeInHome(folder, FIRST_PLUGIN, `export { first as default } from '../../../${PLUGINS}/plugin.mjs';\n`);
  writeInHome(folder, `${PLUGINS}/last/index.js`, "export { last as default } from '../plugin.mjs';\n");
  writeGlobalConfig(folder, { skills: [], instructions: [] });
  // No hook reaches a slash command's shell blocks, and the key `shell` is one for all directories.
  const script = `#!/bin/sh\nexec ${shellWord(join(folder, SHELLS))}"$(pwd -P)/.shell" "$@"\n`;
  const shell = writeInHome(folder, `${PLUGINS}/bash`, script);
  chmodSync(shell, 0o755);
  const prepared = prepareHome(request);
  rememberModels(prepared, []);
  return {
    ...prepared,
    OPENCODE_CONFIG_CONTENT: contentWith(environment.OPENCODE_CONFIG_CONTENT, [
      // A project may have switched these off. The last two are OpenCode's own, and apply the keys below.
      [['plugins', -1], 'opencode-eval.first'],
      [['plugins', -1], 'opencode.config.shell'],
      [['plugins', -1], 'opencode.config.snapshot'],
      [['plugins', -1], join(folder, PLUGINS, 'last')],
      [['shell'], shell],
      [['snapshots'], false],
      [['share'], 'disabled'],
    ]),
    // On disk, a server that replaces a lost one would resume its sessions.
    OPENCODE_DB: ':memory:',
    // It keeps a picture of the folder that would outlive a reset.
    OPENCODE_DISABLE_FILEWATCHER: '1',
  };
}

/** For our plugin, which makes the first of them that a directory has its default. */
export function rememberModels(environment: Record<string, string>, models: readonly string[]): void {
  writeInHome(`${environment.XDG_STATE_HOME}`, FALLBACK_FILE, JSON.stringify(models));
}

/** OpenCode reads it anew for each directory, and resolves the additions from there. */
export function writeGlobalConfig(folder: string, additions: InstanceOptions['additions']): void {
  // Of all policies, the global ones win.
  const policies = [
    { action: 'provider.use', resource: SCRIPTED, effect: 'allow' },
    { action: 'plugin.use', resource: join(folder, PLUGINS, '*'), effect: 'allow' },
    { action: 'plugin.use', resource: join(folder, FIRST_PLUGIN), effect: 'allow' },
  ];
  // Loaded anew, a directory would run what the agent has put in it.
  const config = { ...additions, policies, experimental: { location_idle_timeout: false } };
  writeInHome(folder, '.config/opencode/opencode.json', JSON.stringify(config));
}

/** A directory with no shell can run no command. */
export function setShell(folder: string, directory: string, shell: string | undefined): void {
  const link = join(folder, SHELLS, directory, '.shell');
  rmSync(link, { force: true });
  mkdirSync(dirname(link), { recursive: true });
  if (shell !== undefined) symlinkSync(shell, link);
}
