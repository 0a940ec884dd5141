import { join } from 'node:path';
import type { Driver } from '../../opencode/driver.js';
import type { ShellPolicy } from '../../workspace/shell.js';
import type { SlotNeed } from './need.js';
import { Pace } from './pace.js';
import { SetupFailure, Setups } from './setup.js';
import { Slot } from './slot.js';

export interface Lease {
  slot: Slot;
  /** Cleans the slot and hands it on. `thorough` when a program ran in it after the trial's own last look. */
  release(thorough?: boolean): void;
}

interface Waiter {
  need: SlotNeed;
  resolve(lease: Lease): void;
  reject(error: unknown): void;
}

export interface PoolRequest {
  open(need: SlotNeed): Promise<Slot>;
  /** That of the slots which can serve the need. */
  keyOf(need: SlotNeed): string;
  pace: Pace;
  /** The server's busy time so far, where it is known. */
  busyMs(): number | undefined;
}

interface RunPool {
  folder: string;
  driver: Driver;
  policy: ShellPolicy;
  concurrency: number;
  signal: AbortSignal;
  notice(message: string): void;
}

const GROWTH_CHECK_MS = 75;

/** Lends a pool whose slots lie in `folder`, and closes it when `use` or the run has ended. */
export async function withPool<T>(request: RunPool, use: (pool: Pool) => Promise<T>): Promise<T> {
  const { folder, driver, policy, concurrency, signal, notice } = request;
  let slots = 0;
  const setups = new Setups(join(folder, 'setups'), signal, notice);
  const pool = new Pool({
    // Names of one length, so that a start state can be moved from one to another.
    open: (need) => Slot.open(join(folder, `${++slots}`.padStart(5, '0')), need, { driver, policy, setups }),
    keyOf: (need) => setups.keyOf(need),
    pace: new Pace(concurrency),
    busyMs: () => driver.busyMs(),
  });
  const close = (): void => pool.close(signal.reason ?? new Error('The run has ended.'));
  signal.throwIfAborted();
  signal.addEventListener('abort', close);
  try {
    return await use(pool);
  } finally {
    signal.removeEventListener('abort', close);
    close();
  }
}

/** Lends warm slots to trials in the order they asked, and opens another only when that pays. */
export class Pool {
  private readonly waiters: Waiter[] = [];
  /** The waiters, and those whose slot is still being made ready. */
  private readonly unserved = new Set<Waiter>();
  private readonly idle: Slot[] = [];
  /** When each lent slot was lent. */
  private readonly lent = new Map<Slot, number>();
  private opening = 0;
  private growthCheck: NodeJS.Timeout | undefined;
  private lastBusy = 1;
  private closedBy: unknown;

  constructor(private readonly request: PoolRequest) {}

  /** `urgent` goes before those that wait, so that a case which has begun ends soon and is saved. */
  acquire(need: SlotNeed, urgent = false): Promise<Lease> {
    return new Promise((resolve, reject) => {
      if (this.closedBy) return reject(this.closedBy);
      const waiter = { need, resolve, reject };
      this.unserved.add(waiter);
      this.waiters[urgent ? 'unshift' : 'push'](waiter);
      this.dispatch();
    });
  }

  /** Reads from a slot without a trial, so that it counts for nothing in the pace. */
  async inspect<T>(need: SlotNeed, read: (slot: Slot) => Promise<T>): Promise<T> {
    const slot =
      this.idle.find(({ key, isUsable }) => key === need.key && isUsable) ?? (await this.openTimed(need));
    if (!this.idle.includes(slot)) this.idle.push(slot);
    const result = await read(slot);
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
      const slot = this.idle.shift();
      if (!slot && this.active > 0) break;
      const waiter = slot?.isUsable ? this.takeWaiterFor(slot) : undefined;
      if (slot && waiter) void this.lend(slot, waiter);
      else void this.openForNext(slot);
    }
    if (this.waiters.length > 0 && this.active < this.request.pace.limit && this.opening === 0)
      this.considerGrowth();
  }

  private takeWaiterFor({ key, workspace }: Slot): Waiter | undefined {
    const fits = ({ need }: Waiter): boolean => this.request.keyOf(need) === key;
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
        slots: this.active,
        waiting: this.waiters.length,
        busy: Math.max(busy, this.lastBusy),
        longestMs,
      };
      this.lastBusy = busy;
      if (load.waiting > 0 && this.opening === 0 && pace.paysToOpen(load)) void this.openForNext(undefined);
      this.dispatch();
    }, GROWTH_CHECK_MS);
  }

  private async openTimed(need: SlotNeed): Promise<Slot> {
    const slot = await this.request.open(need);
    this.request.pace.opened(slot.openingMs);
    return slot;
  }

  private async openForNext(replaced: Slot | undefined): Promise<void> {
    const waiter = this.waiters.shift();
    if (!waiter) return;
    this.opening += 1;
    await replaced?.close().catch(() => {});
    const slot = await this.openTimed(waiter.need).catch(waiter.reject);
    this.opening -= 1;
    if (slot) void this.lend(slot, waiter);
    this.dispatch();
  }

  private async lend(slot: Slot, waiter: Waiter): Promise<void> {
    const { need, resolve, reject } = waiter;
    const since = performance.now();
    this.lent.set(slot, since);
    let released = false;
    const release = (thorough = false): void => {
      if (released || this.closedBy) return;
      released = true;
      this.request.pace.finished(performance.now() - since);
      void this.takeBack(slot, need, thorough);
    };
    try {
      const fits = await slot.prepare(need);
      if (this.closedBy) throw this.closedBy;
      if (!fits) {
        this.waiters.unshift(waiter);
        return release();
      }
      resolve({ slot, release });
    } catch (error) {
      slot.spoiled ||= !(error instanceof SetupFailure);
      release();
      reject(error);
    }
    this.unserved.delete(waiter);
  }

  private async takeBack(slot: Slot, need: SlotNeed, thorough: boolean): Promise<void> {
    await slot.clean(need, thorough).catch(() => {
      slot.spoiled = true;
    });
    this.lent.delete(slot);
    this.idle.push(slot);
    // After the case has had its chance to ask for a retry.
    setImmediate(() => this.dispatch());
  }
}
