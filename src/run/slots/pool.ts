import type { Pace } from './pace.js';
import type { Site, SiteNeed } from './slot.js';

export interface Lease {
  site: Site;
  /** Cleans the site and hands it on. `thorough` when a program ran in it after the trial's own last look. */
  release(thorough?: boolean): void;
}

interface Waiter {
  need: SiteNeed;
  resolve(lease: Lease): void;
  reject(error: unknown): void;
}

export interface PoolRequest {
  open(need: SiteNeed): Promise<Site>;
  pace: Pace;
  /** The server's busy time so far, where it is known. */
  busyMs(): number | undefined;
}

const GROWTH_CHECK_MS = 75;

/** Lends warm sites to trials in the order they asked, and opens another only when that pays. */
export class Pool {
  private readonly waiters: Waiter[] = [];
  /** The waiters, and those whose site is still being made ready. */
  private readonly unserved = new Set<Waiter>();
  private readonly idle: Site[] = [];
  /** When each lent site was lent. */
  private readonly lent = new Map<Site, number>();
  private opening = 0;
  private growthCheck: NodeJS.Timeout | undefined;
  private lastBusy = 1;
  private closedBy: unknown;

  constructor(private readonly request: PoolRequest) {}

  /** `urgent` goes before those that wait, so that a case which has begun ends soon and is saved. */
  acquire(need: SiteNeed, urgent = false): Promise<Lease> {
    return new Promise((resolve, reject) => {
      if (this.closedBy) return reject(this.closedBy);
      const waiter = { need, resolve, reject };
      this.unserved.add(waiter);
      this.waiters[urgent ? 'unshift' : 'push'](waiter);
      this.dispatch();
    });
  }

  /** Reads from a site without a trial, so that it counts for nothing in the pace. */
  async inspect<T>(need: SiteNeed, read: (site: Site) => Promise<T>): Promise<T> {
    const site =
      this.idle.find(({ key, isUsable }) => key === need.key && isUsable) ?? (await this.openTimed(need));
    if (!this.idle.includes(site)) this.idle.push(site);
    const result = await read(site);
    if (this.idle.length > this.request.pace.limit) await this.idle.pop()?.close();
    return result;
  }

  slowDown(): void {
    this.request.pace.slowDown(this.lent.size);
  }

  close(reason: unknown): void {
    this.closedBy ??= reason;
    clearTimeout(this.growthCheck);
    this.waiters.length = 0;
    for (const { reject } of this.unserved) reject(reason);
  }

  private get active(): number {
    return this.lent.size + this.opening;
  }

  private dispatch(): void {
    while (this.waiters.length > 0 && this.active < this.request.pace.limit) {
      const site = this.idle.shift();
      if (!site && this.active > 0) break;
      const waiter = site?.isUsable ? this.takeWaiterFor(site) : undefined;
      if (site && waiter) void this.lend(site, waiter);
      else void this.openForNext(site);
    }
    if (this.waiters.length > 0 && this.active < this.request.pace.limit && this.opening === 0)
      this.considerGrowth();
  }

  private takeWaiterFor({ key, workspace }: Site): Waiter | undefined {
    const fits = ({ need }: Waiter): boolean => need.key === key;
    const same = this.waiters.findIndex(
      (waiter) => fits(waiter) && waiter.need.template === workspace.template,
    );
    const position = same >= 0 ? same : this.waiters.findIndex(fits);
    return position < 0 ? undefined : this.waiters.splice(position, 1)[0];
  }

  private considerGrowth(): void {
    if (this.growthCheck) return;
    const { pace, busyMs } = this.request;
    const before = { at: performance.now(), busy: busyMs() ?? 0 };
    this.growthCheck = setTimeout(() => {
      this.growthCheck = undefined;
      const now = performance.now();
      const busy = ((busyMs() ?? 0) - before.busy) / (now - before.at);
      const longestMs = now - Math.min(now, ...this.lent.values());
      // One quiet look may only mean that the server waited for us.
      const load = {
        sites: this.active,
        waiting: this.waiters.length,
        busy: Math.max(busy, this.lastBusy),
        longestMs,
      };
      this.lastBusy = busy;
      if (load.waiting > 0 && this.opening === 0 && pace.paysToOpen(load)) void this.openForNext(undefined);
      this.dispatch();
    }, GROWTH_CHECK_MS);
  }

  private async openTimed(need: SiteNeed): Promise<Site> {
    const site = await this.request.open(need);
    this.request.pace.opened(site.openingMs);
    return site;
  }

  private async openForNext(replaced: Site | undefined): Promise<void> {
    const waiter = this.waiters.shift();
    if (!waiter) return;
    this.opening += 1;
    await replaced?.close().catch(() => {});
    const site = await this.openTimed(waiter.need).catch(waiter.reject);
    this.opening -= 1;
    if (site) void this.lend(site, waiter);
    this.dispatch();
  }

  private async lend(site: Site, waiter: Waiter): Promise<void> {
    const { need, resolve, reject } = waiter;
    const since = performance.now();
    this.lent.set(site, since);
    let released = false;
    const release = (thorough = false): void => {
      if (released || this.closedBy) return;
      released = true;
      this.request.pace.finished(performance.now() - since);
      void this.takeBack(site, need, thorough);
    };
    try {
      await site.prepare(need);
      if (this.closedBy) throw this.closedBy;
      resolve({ site, release });
    } catch (error) {
      site.spoiled = true;
      release();
      reject(error);
    }
    this.unserved.delete(waiter);
  }

  private async takeBack(site: Site, need: SiteNeed, thorough: boolean): Promise<void> {
    await site.clean(need, thorough).catch(() => {
      site.spoiled = true;
    });
    this.lent.delete(site);
    this.idle.push(site);
    // After the case has had its chance to ask for a retry.
    setImmediate(() => this.dispatch());
  }
}
