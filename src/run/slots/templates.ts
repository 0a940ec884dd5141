import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { isInside, statOf } from '../../input/paths.js';
import type { Driver } from '../../opencode/driver.js';
import { INSTALL_FILES } from '../../opencode/install/config-packages.js';
import { CONFIG_PATHS, type ProjectConfig, readProjectConfig } from '../../opencode/project/config.js';
import { INSTRUCTION_FILES } from '../../opencode/project/instructions.js';
import { checkoutRoot } from '../../workspace/checkout.js';
import { type Listing, listFolder, listProject, resultFolders } from '../../workspace/listing.js';
import { ancestorsOf, followLinks } from '../../workspace/paths.js';
import { createTemplate, type Layer, type Template } from '../../workspace/template.js';
import { hashFiles } from '../hash.js';

/** A template with the agent configuration that it holds. */
export interface AgentTemplate extends Template {
  config: ProjectConfig;
  /** Equal for templates in which OpenCode loads the same. */
  configHash: string;
  /** OpenCode reads this file once for a directory, so a change to it needs a new one. */
  isConfig(path: string): boolean;
}

export interface TemplatesRequest {
  folder: string;
  /** Absolute files and folders that no workspace may hold. */
  privatePaths: string[];
  project: string;
  config: ProjectConfig;
  confined: boolean;
  driver: Pick<Driver, 'providePackages'>;
  notice(message: string): void;
}

const CONFIG_PACKAGES = '.opencode/node_modules';

/** One template for the project and one for each fixtures folder, each made at its first use. */
export class Templates {
  readonly config: ProjectConfig;
  private readonly project: string;
  private readonly made = new Map<string | undefined, Promise<AgentTemplate>>();
  private readonly privatePaths: Set<string>;
  private listing: Promise<Listing> | undefined;

  constructor(private readonly request: TemplatesRequest) {
    this.project = followLinks(request.project);
    this.config = request.config;
    const hidden = [...request.privatePaths, ...this.config.secretFiles];
    this.privatePaths = new Set(hidden.flatMap((path) => [path, followLinks(path)]));
    this.noticeOuterParts();
  }

  of(fixtures: string | undefined): Promise<AgentTemplate> {
    const template =
      this.made.get(fixtures) ?? this.make(fixtures, join(this.request.folder, `${this.made.size}`));
    this.made.set(fixtures, template);
    return template;
  }

  /** The project's own files, without the answer key. */
  projectFiles(): Promise<Listing> {
    this.listing ??= listProject(this.project).then((listing) => this.withoutPrivate(this.project, listing));
    return this.listing;
  }

  private async make(fixtures: string | undefined, directory: string): Promise<AgentTemplate> {
    const { driver, confined, notice } = this.request;
    const root = followLinks(fixtures ?? this.project);
    const listing =
      root === this.project ? await this.projectFiles() : this.withoutPrivate(root, listFolder(root));
    const agents = this.agentLayer();
    const replaced =
      root === this.project ? undefined : listing.files.find((path) => agents.files.includes(path));
    if (replaced) notice(`The project's ${replaced} replaces the one in ${relative(this.project, root)}.`);
    const own = listing.files.filter((path) => !agents.files.includes(path));
    const base = { ...listing, root, files: own };
    const template = await createTemplate(
      directory,
      [base, agents, this.rewrittenLayer(`${directory}-config`)],
      INSTALL_FILES,
    );
    // Only that sandbox can show a workspace at the path that it was copied from.
    if (template.alias !== undefined && !(confined && process.platform === 'linux'))
      notice(
        'The workspace holds a Python environment. Without the Linux sandbox, its scripts and editable installs still lead to the checkout.',
      );

    const existing = template.dependencies.get(CONFIG_PACKAGES);
    if (!(await driver.providePackages(directory, existing))) template.dependencies.delete(CONFIG_PACKAGES);
    const config = readProjectConfig(directory);
    const isConfig = (path: string): boolean =>
      !INSTRUCTION_FILES.includes(path) && config.paths.some((configPath) => isInside(configPath, path));
    const configHash = await hashFiles(directory, [...template.files.keys()].filter(isConfig));
    return { ...template, config, configHash, isConfig };
  }

  /** Taken even where git ignores it, since OpenCode loads it for a person all the same. */
  private agentLayer(): Layer {
    const layer: Layer = { root: this.project, files: [], dependencies: [], embedsLinks: true };
    for (const path of this.config.paths) {
      const stats = statOf(join(this.project, path));
      if (stats?.isFile()) layer.files.push(path);
      if (!stats?.isDirectory()) continue;
      const { files, dependencies } = listFolder(join(this.project, path));
      layer.files.push(...files.map((file) => join(path, file)));
      layer.dependencies.push(...dependencies.map((folder) => join(path, folder)));
    }
    return { ...layer, ...this.withoutPrivate(this.project, layer) };
  }

  private rewrittenLayer(root: string): Layer {
    const { rewritten } = this.config;
    for (const [name, text] of Object.entries(rewritten)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
    }
    return { root, files: Object.keys(rewritten), dependencies: [] };
  }

  private withoutPrivate(root: string, { files, dependencies }: Listing): Listing {
    const results = new Set(['eval-results', ...resultFolders(files)]);
    const isPublic = (path: string): boolean =>
      ![...ancestorsOf(path).slice(1), path].some(
        (part) => results.has(part) || this.privatePaths.has(`${root}/${part}`),
      );
    return { files: files.filter(isPublic), dependencies: dependencies.filter(isPublic) };
  }

  private noticeOuterParts(): void {
    const isPackage = existsSync(join(this.project, 'package.json'));
    const names = [...CONFIG_PATHS, ...(isPackage ? ['node_modules'] : [])];
    const root = checkoutRoot(this.project) ?? this.project;
    for (let folder = this.project; folder !== root; ) {
      folder = dirname(folder);
      for (const outer of names.map((name) => join(folder, name)).filter(existsSync))
        this.request.notice(
          `${relative(this.project, outer)} lies above working-directory, so the agents run without it.`,
        );
    }
  }
}
