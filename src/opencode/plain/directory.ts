import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ModelOffer, ModelSource, PlainModels, PlainRequest } from '../driver.js';
import { ServerLost } from '../faults.js';
import { modelId } from '../model-name.js';
import type { ServerHost } from '../server/host.js';
import { AGENT, askIn } from './asking.js';
import { type Limit, promptRoom } from './prompt-room.js';

const ATTEMPTS = 3;

type PlainHost = Pick<ServerHost<unknown, never>, 'addDirectory' | 'withSession'> & {
  /** By provider. */
  logins: Record<string, unknown>;
};

/** Calls models with no tools, in an empty folder that has the project's providers and nothing else of it. */
export abstract class PlainDirectory<Host extends PlainHost> implements PlainModels {
  private offered: Promise<ModelOffer> | undefined;
  private limits: Map<string, Limit | undefined> | undefined;

  constructor(
    protected readonly host: Host,
    protected readonly directory: string,
    private readonly source: ModelSource,
    /** Further keys of its config. */
    settings: object = {},
  ) {
    const agent = { mode: 'primary', prompt: 'Follow the instructions below.', permission: { '*': 'deny' } };
    const config = { ...source.config.providers, agent: { [AGENT]: agent }, ...settings };
    // OpenCode looks for instructions in every folder up to the root of a repository.
    for (const folder of ['objects', 'refs']) mkdirSync(join(directory, '.git', folder), { recursive: true });
    const files = { 'opencode.json': JSON.stringify(config), '.git/HEAD': 'ref: refs/heads/main\n' };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
    host.addDirectory(directory, {
      shell: '/bin/sh',
      tmp: directory,
      scripted: false,
      neverCompacts: true,
      providers: source.offer?.described ?? {},
    });
  }

  protected abstract readOffer(): Promise<ModelOffer>;

  /** By `provider/model`. */
  protected abstract readLimits(): Promise<Map<string, Limit | undefined>>;

  offer(): Promise<ModelOffer> {
    this.offered ??= this.readOffer();
    return this.offered;
  }

  mayNeedPlugins(model: string): boolean {
    const { config, offer } = this.source;
    const { providerID } = modelId(model);
    if (!offer?.hasPlugins) return false;
    const isWritten = config.providers.provider?.[providerID] ?? config.providers.providers?.[providerID];
    return (
      Object.hasOwn(this.host.logins, providerID) ||
      (Object.hasOwn(offer.described, providerID) && !isWritten)
    );
  }

  async room(model: string): Promise<number> {
    this.limits ??= await despiteLosses(() => this.readLimits());
    return promptRoom(this.limits.get(model));
  }

  ask(request: PlainRequest): Promise<string> {
    return despiteLosses(() =>
      this.host.withSession(this.directory, { listener: {} }, (session) => askIn(session, request)),
    );
  }
}

/** Sources with the same providers share a directory in `folder`, as long as the catalog's `generation` lasts. */
export function plainDirectories(
  folder: string,
  make: (directory: string, source: ModelSource) => PlainModels,
  generation = (): number => 0,
): (source: ModelSource) => PlainModels {
  const made = new Map<string, PlainModels>();
  return (source) => {
    const { config, offer } = source;
    const key = JSON.stringify([config.providers, offer?.described, offer?.hasPlugins, generation()]);
    const models = made.get(key) ?? make(join(folder, `plain-${made.size}`), source);
    made.set(key, models);
    return models;
  };
}

async function despiteLosses<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt += 1) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof ServerLost) || attempt === ATTEMPTS) throw error;
    }
  }
}
