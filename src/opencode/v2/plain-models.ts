import type { ModelOffer, ModelSource, PlainRequest } from '../driver.js';
import { PromptTooLong, ProviderFault } from '../faults.js';
import { PlainDirectory } from '../plain/directory.js';
import type { Limit } from '../plain/prompt-room.js';
import { listAgents } from './catalog.js';
import type { Host } from './host.js';
import { modelsIn } from './offer.js';
import { NO_COMPACTION } from './plugin-models.js';
import { modelLimit } from './providers.js';

export class PlainModels extends PlainDirectory<Host> {
  constructor(host: Host, directory: string, source: ModelSource) {
    // Only by starting to compact, which our plugin refuses, does OpenCode tell that a provider's error is an overflow.
    super(host, directory, source, { compaction: { auto: true, buffer: 0 } });
  }

  override ask(request: PlainRequest): Promise<string> {
    return super.ask(request).catch((error: unknown) => {
      const wouldCompact = error instanceof ProviderFault && error.message.includes(NO_COMPACTION);
      throw wouldCompact ? new PromptTooLong(NO_COMPACTION) : error;
    });
  }

  protected async readOffer(): Promise<ModelOffer> {
    await this.load();
    return (await modelsIn(this.host, this.directory)).offer;
  }

  protected async readLimits(): Promise<Map<string, Limit>> {
    await this.load();
    const models = await this.host.ask((client) => client.list('GET /model', this.directory, modelLimit));
    return new Map(models.map(({ providerID, id, limit }) => [`${providerID}/${id}`, limit]));
  }

  private load(): Promise<unknown> {
    return this.host.ask((client) => listAgents(client, this.directory));
  }
}
