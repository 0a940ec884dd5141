/** Rounded down, so that a score which misses a threshold never looks as if it met it. */
export function formatScore(score: number | null): string {
  return score === null ? '–' : String(Math.floor(score * 10 + 1e-6) / 10);
}

/** `share` is from 0 to 100. Only all of it reads 100%. */
export function formatPercent(share: number | null): string {
  if (share === null) return '–';
  return `${Math.min(Math.round(share * 10) / 10, share < 100 - 1e-6 ? 99.9 : 100)}%`;
}

export function formatCost(cost: number | null): string {
  if (cost === null) return 'unknown';
  if (cost > 0 && cost < 0.0001) return '<$0.0001';
  const digits = cost === 0 || cost >= 1 ? 2 : cost >= 0.01 ? 3 : 4;
  return `$${cost.toFixed(digits).replace(/(\.\d\d\d*?)0+$/, '$1')}`;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.round(milliseconds)}ms`;
  if (milliseconds < 59_950) return `${(milliseconds / 1000).toFixed(1)}s`;
  const seconds = Math.round(milliseconds / 1000);
  if (seconds < 3600) return `${Math.floor(seconds / 60)}m ${seconds % 60}s`;
  return `${Math.floor(seconds / 3600)}h ${Math.floor((seconds % 3600) / 60)}m`;
}

/** With commas between thousands. `Intl` would add tens of milliseconds to every command. */
export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** `80 → 50 (−30)`, or the one value when both look the same. */
export function formatShift(
  before: number | null,
  after: number | null,
  format: (value: number | null) => string,
): string {
  if (format(before) === format(after)) return format(after);
  const both = `${format(before)} → ${format(after)}`;
  if (before === null || after === null) return both;
  return `${both} (${after > before ? '+' : '−'}${format(Math.abs(after - before))})`;
}
