import { readdirSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { TOOL_VERSION } from '../../distribution.js';
import { programFiles } from '../../evaluators/judges/programs/files.js';
import { isInside, statOf } from '../../input/paths.js';
import { INSTRUCTION_FILES } from '../../opencode/project/config.js';
import { digestOf } from '../../workspace/file-content.js';
import { followLinks } from '../../workspace/paths.js';
import { hashFiles, hashOf } from '../hash.js';
import { type PlannedCase, runsJudgePrograms, timeoutOf } from '../planned-case.js';
import { isSecretName } from '../secrets.js';
import type { Engine } from '../start.js';

export function setupHalf(fingerprint: string | undefined): string | undefined {
  return fingerprint?.split('.')[0];
}

export function isWhole(fingerprint: string): boolean {
  return fingerprint.includes('.');
}

/**
 * A fingerprint is `<setup>.<files>`. The setup is the case, the agent configuration, models, settings and
 * versions. The files are all else that a trial or its judges can read. Where those cannot be known, that half
 * is missing.
 */
export class Fingerprints {
  private readonly hashes = new Map<string, Promise<string>>();

  constructor(
    private readonly engine: Engine,
    private readonly opencodeVersion: string,
  ) {}

  async of(planned: PlannedCase): Promise<string> {
    const { settings, templates } = this.engine;
    const { template } = planned.need;
    const project = settings.workingDirectory;
    const caseFolder = dirname(resolve(project, planned.testCase.file));
    const judges = planned.testCase.evaluators.flatMap((spec) => programFiles(spec, caseFolder, project));
    const setup = this.setupOf(planned, judges);
    const isUnknown =
      planned.model === undefined ||
      templates.config.hasOutsideParts ||
      template.config.hasOutsideParts ||
      template.hasOutsideLinks ||
      judges.some((path) => !isInside(project, path));
    if (isUnknown) return setup;
    const parts = [...template.dependencies].map(
      async ([path, from]) => `${path} ${await this.folderHash(from)}`,
    );
    if (runsJudgePrograms(planned.testCase)) parts.push(this.once('', () => this.projectHash()));
    const hashes = await Promise.all(parts).catch(() => undefined);
    return hashes ? `${setup}.${hashOf(template.tree, hashes)}` : setup;
  }

  private setupOf(planned: PlannedCase, judges: string[]): string {
    const { settings, sandbox } = this.engine;
    const { testCase, need, agent, model } = planned;
    const { judgeModel, userModel, threshold, failOnViolation, repeat, evaluators } = settings;
    const declared = testCase.evaluators.flatMap(({ options }) =>
      Array.isArray(options.env) ? options.env : [],
    );
    const inherited = Object.keys(process.env).filter((name) => /^OPENCODE_(?!EVAL)|_BASE_URL$/.test(name));
    const variables = [...settings.env, ...need.template.config.variables, ...declared, ...inherited].sort();
    const instructions = INSTRUCTION_FILES.map((name) => join(need.template.directory, name));
    return hashOf(
      [
        testCase.definition,
        need.configKey,
        agent,
        model,
        timeoutOf(planned, settings),
        settings.model.length > 0,
      ],
      [judgeModel, userModel, threshold, failOnViolation, repeat, evaluators, sandbox.confined],
      [TOOL_VERSION, this.opencodeVersion, process.platform],
      variables.map((name) => [name, isSecretName(name) || process.env[name]]),
      [...instructions, ...testCase.task.attachments, ...judges].map((path) => digestOf(followLinks(path))),
    );
  }

  /** A judge can import any file of the project, other judges too. */
  private async projectHash(): Promise<string> {
    const { templates, settings, privatePaths, signal } = this.engine;
    const project = settings.workingDirectory;
    const { files, dependencies } = await templates.projectFiles();
    const judges = privatePaths.filter((path) => !/\.(ya?ml|json)$/i.test(path) && statOf(path)?.isFile());
    // Reading all installed packages would take seconds. Their lock file is among the files.
    const packages = dependencies.flatMap((folder) => filesUnder(project, `${folder}/`)).sort();
    const sizes = packages.map((path) => `${path} ${statOf(join(project, path))?.size}`);
    return hashOf(
      await hashFiles(project, [...files, ...judges.map((path) => relative(project, path))], signal),
      sizes,
    );
  }

  private folderHash(folder: string): Promise<string> {
    return this.once(folder, async () => hashFiles(folder, filesUnder(folder, ''), this.engine.signal));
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
