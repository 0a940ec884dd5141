import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { TOOL_VERSION } from '../../distribution.js';
import type { Program } from '../../evaluators/define.js';
import { isInside, portablePath, statOf } from '../../input/paths.js';
import { settingsFor } from '../../settings/roles.js';
import type { Settings } from '../../settings/schema.js';
import { digestOf } from '../../workspace/file-content.js';
import { followLinks } from '../../workspace/paths.js';
import type { Placements } from '../../workspace/put-files.js';
import { credentialFiles } from '../credential-files.js';
import { hashFiles, hashOf } from '../hash.js';
import { judgePrograms, type PlannedCase, timeoutOf } from '../planned-case.js';
import { isSecretName } from '../secret-values.js';
import type { Templates } from '../slots/templates.js';

interface FingerprintsRequest {
  settings: Settings;
  templates: Templates;
  privatePaths: string[];
  confined: boolean;
  /** OpenCode's. */
  version: string;
  signal: AbortSignal;
}

export function setupHalf(fingerprint: string | undefined): string | undefined {
  return fingerprint?.split('.')[0];
}

export function isWhole(fingerprint: string): boolean {
  return fingerprint.includes('.');
}

/**
 * A fingerprint is `<setup>.<files>`. The setup is the case with its hidden files, the agent configuration, models,
 * settings and versions. The files are all else that a trial or its judges can read. Where those cannot be known,
 * that half is missing.
 */
export class Fingerprints {
  private readonly hashes = new Map<string, Promise<string>>();

  constructor(private readonly request: FingerprintsRequest) {}

  async of(planned: PlannedCase): Promise<string> {
    const { settings, templates } = this.request;
    const { template } = planned.need;
    const project = settings.workingDirectory;
    const programs = judgePrograms(planned.testCase, project);
    const placed = await Promise.all([planned.lent, planned.hidden].map((files) => this.placedHash(files)));
    const setup = this.setupOf(planned, programs, placed);
    const isUnknown =
      settings.readable.length > 0 ||
      templates.config.hasOutsideParts ||
      template.config.hasOutsideParts ||
      template.hasOutsideLinks ||
      programs.some(({ files }) => files.some((path) => !isInside(project, path)));
    if (isUnknown) return setup;
    const parts = [...template.dependencies].map(
      async ([path, from]) => `${path} ${await this.folderHash(from)}`,
    );
    if (programs.length > 0) parts.push(this.once('', () => this.projectHash()));
    const hashes = await Promise.all(parts).catch(() => undefined);
    return hashes ? `${setup}.${hashOf(template.tree, hashes)}` : setup;
  }

  private setupOf(planned: PlannedCase, programs: Program[], placed: string[]): string {
    const { settings, confined, version } = this.request;
    const { testCase, need, agent, model, variant } = planned;
    const inherited = Object.keys(process.env).filter((name) => /^OPENCODE_(?!EVAL)|_BASE_URL$/.test(name));
    const declared = programs.flatMap(({ env }) => env);
    const variables = [...settings.env, ...need.template.config.variables, ...declared, ...inherited].sort();
    const instructions = need.template.instructionFiles.map((name) => join(need.template.directory, name));
    const judges = programs.flatMap(({ files }) => files);
    // What a setting came to for this case counts, not how it was written. A pass needed no retry.
    const effective: Partial<Record<keyof Settings, unknown>> = {
      ...settingsFor(settings, 'play', 'judge', 'score', 'trials'),
      agent,
      model: [model, planned.modelOverridden],
      variant,
      timeout: timeoutOf(planned, settings),
      opencodeVersion: version,
      env: variables.map((name) => [name, isSecretName(name) || process.env[name]]),
      readable: settings.readable.map((path) => portablePath(path, settings.workingDirectory)),
      retries: undefined,
    };
    // An unnamed case is the same under another number, except to a program that is told its id.
    const definition = (programs.length === 0 && testCase.unnamed?.content) || testCase.definition;
    return hashOf(
      [definition, need.configKey, placed, confined, TOOL_VERSION, process.platform],
      Object.entries(effective).sort(([a], [b]) => (a < b ? -1 : 1)),
      [...instructions, ...testCase.task.attachments, ...judges].map((path) => digestOf(followLinks(path))),
    );
  }

  private async placedHash(files: Placements): Promise<string> {
    const hashes: unknown[] = [];
    for (const [path, from] of Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1)))
      hashes.push(path, digestOf(followLinks(from)) ?? (await this.folderHash(from)));
    return hashOf(hashes);
  }

  /** A judge can import any file of the project, other judges too. */
  private async projectHash(): Promise<string> {
    const { templates, privatePaths, signal } = this.request;
    const { root, project } = templates.layout;
    const { files, dependencies } = await templates.projectFiles();
    const credentials = credentialFiles(process.env, project).paths;
    const judges = privatePaths.filter(
      (path) => !/\.(ya?ml|json)$/i.test(path) && statOf(path)?.isFile() && !credentials.includes(path),
    );
    // Reading all installed packages would take seconds. Their lock file is among the files.
    const packages = dependencies.flatMap((folder) => filesUnder(root, `${folder}/`)).sort();
    const sizes = packages.map((path) => `${path} ${statOf(join(root, path))?.size}`);
    return hashOf(
      await hashFiles(root, [...files, ...judges.map((path) => relative(root, path))], signal),
      sizes,
    );
  }

  private folderHash(folder: string): Promise<string> {
    return this.once(folder, async () => hashFiles(folder, filesUnder(folder, ''), this.request.signal));
  }

  private once(key: string, compute: () => Promise<string>): Promise<string> {
    const hash = this.hashes.get(key) ?? compute();
    this.hashes.set(key, hash);
    return hash;
  }
}

function filesUnder(root: string, prefix: string): string[] {
  if (!statOf(join(root, prefix))?.isDirectory()) return [];
  return readdirSync(join(root, prefix), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(root, `${prefix}${entry.name}/`) : prefix + entry.name,
  );
}
