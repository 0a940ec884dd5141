const Z_95 = 1.959964;

export interface PassCount {
  passes: number;
  trials: number;
}

/** Wilson's score interval at 95%, from 0 to 1. */
export function wilsonInterval({ passes, trials }: PassCount): { low: number; high: number } {
  if (trials === 0) return { low: 0, high: 1 };
  const squared = Z_95 ** 2;
  const centre = (passes + squared / 2) / (trials + squared);
  const margin = (Z_95 * Math.sqrt((passes * (trials - passes)) / trials + squared / 4)) / (trials + squared);
  return { low: passes === 0 ? 0 : centre - margin, high: passes === trials ? 1 : centre + margin };
}

/** The chance that `k` of the trials, drawn without replacement, all passed: C(passes, k) / C(trials, k). */
export function passAllK({ passes, trials }: PassCount, k: number): number {
  let chance = 1;
  for (let drawn = 0; drawn < k && chance > 0; drawn++) chance *= (passes - drawn) / (trials - drawn);
  return chance;
}

/** The chance that at least one of `k` trials passed. */
export function passAtK({ passes, trials }: PassCount, k: number): number {
  return 1 - passAllK({ passes: trials - passes, trials }, k);
}

/** Fisher's exact test, one-sided: the chance of so few passes `after`, or fewer, had nothing changed. */
export function chanceOfFall(before: PassCount, after: PassCount): number {
  const trials = before.trials + after.trials;
  const passes = before.passes + after.passes;
  const logFactorials = [0];
  for (let n = 1; n <= trials; n++) logFactorials.push((logFactorials[n - 1] ?? 0) + Math.log(n));
  const logChoose = (n: number, k: number): number =>
    (logFactorials[n] ?? 0) - (logFactorials[k] ?? 0) - (logFactorials[n - k] ?? 0);

  let chance = 0;
  for (let seen = Math.max(0, passes - before.trials); seen <= after.passes; seen++) {
    const ways = logChoose(after.trials, seen) + logChoose(before.trials, passes - seen);
    chance += Math.exp(ways - logChoose(trials, passes));
  }
  return Math.min(1, chance);
}
