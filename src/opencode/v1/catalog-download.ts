import { createHash, randomUUID } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import * as z from 'zod';
import { parseJson } from '../../input/json.js';
import { statOf } from '../../input/paths.js';

const CATALOG_FILE = /^models(-\w+)?\.json$/;
/** OpenCode gives its download up after 10 s. */
const DOWNLOAD_LIMIT_MS = 11_000;
const LOOK_MS = 100;

/** What OpenCode cannot load a project without. It saves whatever the address answered. */
const catalog = z
  .record(z.string(), z.object({ models: z.record(z.string(), z.object({ limit: z.object({}) })) }))
  .refine((providers) => Object.keys(providers).length > 0);

/**
 * OpenCode starts with the catalog in its cache, else its built-in one, and downloads another meanwhile.
 * Only its next start uses that one. Its cache lasts for the run alone, so the file is kept in ours.
 */
export class CatalogDownload {
  /** Once `wait` has seen the download, what was loaded before it is out of date. */
  generation = 0;
  private readonly kept: string | undefined;
  private readonly served: string;
  private readonly isOn: boolean;
  private startedAt: number | undefined;
  private waiting: Promise<boolean> | undefined;

  /** `environment` is the server's. */
  constructor(
    environment: Record<string, string>,
    { cache, binary }: { cache?: string; binary: string },
    private readonly stopServer: () => Promise<void> | undefined,
  ) {
    const {
      OPENCODE_MODELS_URL: url = '',
      OPENCODE_MODELS_PATH: path,
      XDG_CACHE_HOME: home = '',
    } = environment;
    // A newer binary's own catalog may be newer than the one that was kept.
    const source = createHash('sha256').update(`${binary} ${url}`).digest('hex').slice(0, 16);
    this.kept = cache && !path ? join(cache, 'catalogs', source) : undefined;
    this.served = join(home, 'opencode');
    this.isOn = !/^(1|true)$/i.test(environment.OPENCODE_DISABLE_MODELS_FETCH ?? '');
    mkdirSync(this.served, { recursive: true });
    const { kept } = this;
    if (kept === undefined) return;
    for (const name of catalogsIn(kept)) {
      copyFileSync(join(kept, name), join(this.served, name));
      // So OpenCode downloads one in any case, and the time tells the two apart.
      utimesSync(join(this.served, name), 0, 0);
    }
  }

  /** The server is up, and with it the download. */
  noteStart(): void {
    this.startedAt ??= performance.now();
  }

  /** Stops the server once the download is there. False when one was tried and did not come. */
  wait(): Promise<boolean> {
    this.waiting ??= this.isOn ? this.watch() : Promise.resolve(true);
    return this.waiting;
  }

  /** Keeps what was downloaded for later runs. */
  keep(): void {
    try {
      const name = this.downloaded();
      if (name === undefined || this.kept === undefined) return;
      const text = readFileSync(join(this.served, name), 'utf8');
      if (!catalog.safeParse(parseJson(text)).success) return;
      mkdirSync(this.kept, { recursive: true });
      const part = join(this.kept, `${randomUUID()}.part`);
      writeFileSync(part, text);
      renameSync(part, join(this.kept, name));
    } catch {
      // A cache that cannot be written only costs the next run a wait.
    }
  }

  private async watch(): Promise<boolean> {
    const end = (this.startedAt ?? performance.now()) + DOWNLOAD_LIMIT_MS;
    while (this.downloaded() === undefined) {
      if (performance.now() > end) return false;
      await delay(LOOK_MS, undefined, { ref: false });
    }
    this.generation += 1;
    await this.stopServer();
    return true;
  }

  private downloaded(): string | undefined {
    return catalogsIn(this.served).find((name) => statOf(join(this.served, name))?.mtimeMs);
  }
}

function catalogsIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).filter((name) => CATALOG_FILE.test(name)) : [];
}
