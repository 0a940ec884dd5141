import type { ModelOffer } from '../driver.js';
import { PlainDirectory } from '../plain/directory.js';
import type { Limit } from '../plain/prompt-room.js';
import { listAgents } from './catalog.js';
import type { Host } from './host.js';
import { modelsIn } from './offer.js';
import { modelLimit } from './providers.js';

export class PlainModels extends PlainDirectory<Host> {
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
