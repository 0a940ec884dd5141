import { setTimeout as delay } from 'node:timers/promises';
import type { ServerLog } from '../server/log.js';
import type { Client } from './client.js';

const CAME = 'models-dev.refreshed';
const FAILED = 'Failed to fetch models.dev';
/** OpenCode gives its download up after 10 s. */
const DOWNLOAD_LIMIT_MS = 11_000;
const LOOK_MS = 100;

/** OpenCode starts with its built-in catalog and downloads another meanwhile, which it keeps in its database. */
export class CatalogDownload {
  readonly isOn: boolean;
  private hasCome = false;
  private end = 0;

  /** `environment` is the server's. */
  constructor(
    environment: Record<string, string>,
    private readonly log: ServerLog,
  ) {
    this.isOn = !/^(1|true)$/i.test(environment.OPENCODE_DISABLE_MODELS_FETCH ?? '');
  }

  /** Call it for each server. One that replaces another waits, as the run may count on a downloaded model. */
  async follow(client: Client): Promise<void> {
    if (!this.isOn) return;
    const isReplacement = this.end > 0;
    this.hasCome = false;
    this.end = performance.now() + DOWNLOAD_LIMIT_MS;
    // A stream that fails only makes the wait a whole one.
    this.listen(client).catch(() => {});
    if (isReplacement) await this.wait();
  }

  /** False when one was tried and did not come. It may have come before we listened, so only a failure tells. */
  async wait(): Promise<boolean> {
    do {
      await delay(this.isOn ? LOOK_MS : 0);
      if (!this.hasCome && this.log.text.includes(FAILED)) return false;
    } while (!this.hasCome && performance.now() < this.end);
    return true;
  }

  private async listen(client: Client): Promise<void> {
    const { body } = await client.open('GET /event', { types: CAME }, AbortSignal.timeout(DOWNLOAD_LIMIT_MS));
    let said = '';
    for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) {
      said += text;
      this.hasCome = said.includes(CAME);
      if (this.hasCome) return;
    }
  }
}
