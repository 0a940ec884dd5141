import { join } from 'node:path';
import * as z from 'zod';
import type { ModelOffer, ModelSource } from '../driver.js';
import { satisfiedInstall } from '../install/config-packages.js';
import { PlainDirectory } from '../plain/directory.js';
import { type Limit, limit } from '../plain/prompt-room.js';
import { readCatalog } from './catalog.js';
import { answerOf } from './client.js';
import type { Host } from './host.js';
import { offerIn } from './offer.js';

const providers = z.array(
  z.object({ id: z.string(), models: z.record(z.string(), z.object({ limit: limit.optional() })) }),
);

export class PlainModels extends PlainDirectory<Host> {
  constructor(host: Host, directory: string, source: ModelSource) {
    super(host, directory, source);
    satisfiedInstall(join(directory, '.opencode'), []);
  }

  protected async readOffer(): Promise<ModelOffer> {
    const { host, directory } = this;
    const { generation } = host.download;
    const catalog = await host.ask((client) => readCatalog(client, directory, host));
    return offerIn(host, directory, catalog, generation);
  }

  protected async readLimits(): Promise<Map<string, Limit | undefined>> {
    const { host, directory } = this;
    const answer = await host.ask((client) => answerOf(client.config.providers({ directory })));
    return new Map(
      providers
        .parse(answer.providers)
        .flatMap(({ id, models }) =>
          Object.entries(models).map(([name, model]) => [`${id}/${name}`, model.limit] as const),
        ),
    );
  }
}
