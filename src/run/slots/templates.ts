import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { isInside } from '../../input/paths.js';
import { formatProblem, InputError } from '../../input/problem.js';
import type { Driver, InstanceOptions } from '../../opencode/driver.js';
import { INSTALL_FILES } from '../../opencode/install/config-packages.js';
import { type ProjectConfig, readProjectConfig } from '../../opencode/project/config.js';
import { configFilesOf } from '../../opencode/project/config-files.js';
import { type Layout, levelsOf, plainLayout } from '../../opencode/project/layout.js';
import { reachOf } from '../../opencode/project/programs.js';
import type { AnswerKey } from '../../suite/answer-key.js';
import { type Listing, listFolder, listProject } from '../../workspace/listing.js';
import { ancestorsOf, followLinks } from '../../workspace/paths.js';
import { createTemplate, type Layer, type Template } from '../../workspace/template.js';
import { hashFiles } from '../hash.js';
import { type AgentLayers, agentLayers, staysInPlace } from './layers.js';
import { Withheld } from './withheld.js';

/** A template with the agent configuration that it holds. */
export interface AgentTemplate extends Template {
  config: ProjectConfig;
  /** Equal for templates in which OpenCode loads the same. */
  configHash: string;
  /** OpenCode reads this file once for a directory, so a change to it needs a new one. */
  isConfig(path: string): boolean;
  /** Those that OpenCode reads anew for each request. */
  instructionFiles: string[];
  /** What OpenCode would not find by itself. */
  additions: InstanceOptions['additions'];
  /** Its `.opencode/` stands for a global configuration. */
  isGlobal: boolean;
  /** `links`, as the agent would name them. */
  linksFromStart: Record<string, string>;
  /** The name that one of its files has for the user. Both are from the project. */
  sourceOf(path: string): string;
}

export interface TemplatesRequest {
  folder: string;
  /** Absolute files and folders that no workspace may hold. */
  privatePaths: string[];
  suite: AnswerKey;
  layout: Layout;
  config: ProjectConfig;
  confined: boolean;
  driver: Pick<Driver, 'providePackages' | 'instructionFiles'>;
  notice(message: string): void;
}

/** One template for the project and one for each fixtures folder, each made at its first use. */
export class Templates {
  readonly config: ProjectConfig;
  readonly layout: Layout;
  private readonly made = new Map<string | undefined, Promise<AgentTemplate>>();
  readonly withheld: Withheld;
  private listing: Promise<Listing> | undefined;
  private ownListing: Promise<Listing> | undefined;
  private layers: Promise<AgentLayers> | undefined;

  constructor(private readonly request: TemplatesRequest) {
    this.layout = request.layout;
    this.config = request.config;
    const { suite, privatePaths } = request;
    this.withheld = new Withheld([...privatePaths, ...this.config.secretFiles], suite);
    const { errors, warnings } = this.config.missing;
    if (errors.length > 0) throw new InputError(errors);
    for (const warning of warnings) request.notice(formatProblem(warning));
  }

  of(fixtures: string | undefined): Promise<AgentTemplate> {
    const template =
      this.made.get(fixtures) ?? this.make(fixtures, join(this.request.folder, `${this.made.size}`));
    this.made.set(fixtures, template);
    return template;
  }

  /** All that git tracks or would track under the layout's root. */
  checkoutFiles(): Promise<Listing> {
    this.listing ??= listProject(this.layout.root);
    return this.listing;
  }

  /** The same without case files, judges, hidden files and keys. */
  projectFiles(): Promise<Listing> {
    this.ownListing ??= this.checkoutFiles().then((listing) =>
      this.withheld.withoutPrivate({ root: this.layout.root, ...listing }),
    );
    return this.ownListing;
  }

  private async make(fixtures: string | undefined, directory: string): Promise<AgentTemplate> {
    const { layout, driver, confined, notice } = this.request;
    const { root, project, configDir } = layout;
    const start = relative(root, project);
    const levels = levelsOf(layout).map((level) => relative(root, level));
    const inLevels = (names: string[]): string[] =>
      levels.flatMap((level) => names.map((name) => join(level, name)));
    const { doubles, ...parts } = await this.agentLayers();
    const untracked = [...inLevels(INSTALL_FILES), ...doubles].map((path) => join('/', path));
    const template = await createTemplate(directory, await this.layersFor(fixtures, parts), untracked, start);
    // Only that sandbox can show a workspace at the path that it was copied from.
    if (template.alias !== undefined && !(confined && process.platform === 'linux'))
      notice(
        'The workspace holds a Python environment. Without the Linux sandbox, its scripts and editable installs still lead to the checkout.',
      );
    for (const level of levels) {
      const packages = join(level, '.opencode/node_modules');
      if (!(await driver.providePackages(join(directory, level), template.dependencies.get(packages))))
        template.dependencies.delete(packages);
    }

    const skills = layout.skills
      .filter((path) => staysInPlace(layout, path))
      .map((path) => relative(project, path));
    const own = plainLayout(join(directory, start), directory);
    const config = readProjectConfig(own);
    const code = [...reachOf(config.programs, directory).sources.keys()].map((path) =>
      relative(directory, path),
    );
    const loadedOnce = new Set([...config.paths, ...code, ...skills.map((path) => join(start, path))]);
    const instructionFiles = inLevels(driver.instructionFiles);
    const isConfig = (path: string): boolean =>
      !instructionFiles.includes(path) && [...ancestorsOf(path), path].some((part) => loadedOnce.has(part));
    const fromStart = (path: string): string => relative(own.project, join(directory, path));
    const hasOwnRules =
      configDir && !isInside(configDir, project) && existsSync(join(configDir, 'AGENTS.md'));
    return {
      ...template,
      config,
      configHash: await hashFiles(directory, [...template.files.keys()].filter(isConfig)),
      isConfig,
      instructionFiles,
      additions: { skills, instructions: hasOwnRules ? ['.opencode/AGENTS.md'] : [] },
      isGlobal: configDir !== undefined,
      linksFromStart: Object.fromEntries(Object.entries(template.links).map((link) => link.map(fromStart))),
      sourceOf: (path) => this.sourceOf(template, path),
    };
  }

  private async agentLayers(): Promise<AgentLayers> {
    const { layout, config, folder } = this.request;
    const listing = await this.projectFiles();
    this.layers ??= agentLayers({ layout, config, folder: join(folder, 'written'), listing });
    return this.layers;
  }

  private async layersFor(
    fixtures: string | undefined,
    { support, over, named }: Omit<AgentLayers, 'doubles'>,
  ): Promise<Layer[]> {
    const { layout, notice } = this.request;
    const { root, project } = layout;
    const { withheld } = this;
    const listing = withheld.withoutSuite({ ...(await this.projectFiles()), root }, []);
    const tracked = new Set(listing.files.map((path) => `${root}/${path}`));
    const guarded = (layer: Layer): Layer => ({ ...withheld.from(layer, named), tracked });
    const agents = over.map(guarded);
    const taken = new Set(agents.flatMap(({ at = '', files }) => files.map((path) => join(at, path))));
    const source = followLinks(fixtures ?? project);
    const base: Layer =
      source === project
        ? listing
        : withheld.from({ ...listFolder(source), root: source, at: relative(root, project) }, []);
    const isTaken = (path: string): boolean => taken.has(base.at ? join(base.at, path) : path);
    const replaced = source === project ? undefined : base.files.find(isTaken);
    if (replaced) notice(`The project's ${replaced} replaces the one in ${relative(project, source)}.`);
    return [guarded(support), { ...base, files: base.files.filter((path) => !isTaken(path)) }, ...agents];
  }

  private sourceOf({ start, files, links }: Template, path: string): string {
    const { root, project } = this.layout;
    const inTemplate = join(start, path);
    const moved = configFilesOf(this.layout).find(({ place }) => place === resolve(project, path));
    const isWritten = isInside(this.request.folder, files.get(inTemplate) ?? '');
    const source = moved?.path ?? files.get((isWritten && links[inTemplate]) || inTemplate);
    return source && isInside(root, source) ? relative(project, source) : path;
  }
}
