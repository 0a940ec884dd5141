import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundlePath } from '../../distribution.js';
import { satisfiedInstall } from '../install/config-packages.js';
import { modelId } from '../model-name.js';
import { type HomeRequest, linkInHome, loginFile, prepareHome, writeInHome } from '../server/home.js';
import { LAST_PLUGIN, OWN_PLUGINS, withLastPlugin } from './own-plugins.js';

/** OpenCode takes a person's recent models before a default of its own, which may be a free one. */
export function rememberModels(environment: Record<string, string>, models: readonly string[]): void {
  const recent = models.map(modelId);
  writeInHome(`${environment.XDG_STATE_HOME}`, 'opencode/model.json', JSON.stringify({ recent }));
}

/** Returns the server's environment. */
export function furnishHome(request: HomeRequest): Record<string, string> {
  const { folder, environment } = request;
  const plugin = writeInHome(folder, OWN_PLUGINS.first, readFileSync(bundlePath('plugin'), 'utf8'));
  const last = writeInHome(folder, OWN_PLUGINS.last, LAST_PLUGIN);
  const config = {
    $schema: 'https://opencode.ai/config.json',
    plugin: [pathToFileURL(plugin).href],
    snapshot: false,
    share: 'disabled',
  };
  writeInHome(folder, '.config/opencode/opencode.json', JSON.stringify(config));
  satisfiedInstall(join(folder, '.config/opencode'), []);
  // A link, since OpenCode renews tokens in the file and the old ones then stop working.
  linkInHome(folder, '.local/share/opencode/auth.json', loginFile());
  return {
    ...prepareHome(request),
    OPENCODE_CONFIG_CONTENT: withLastPlugin(environment.OPENCODE_CONFIG_CONTENT, last),
    OPENCODE_DISABLE_SHARE: '1',
    OPENCODE_ENABLE_QUESTION_TOOL: '1',
    // It keeps a picture of the folder that would outlive a reset.
    OPENCODE_EXPERIMENTAL_DISABLE_FILEWATCHER: '1',
  };
}
