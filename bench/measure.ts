import { readFileSync } from 'node:fs';
import { execa } from 'execa';

export interface Measurement {
  seconds: number;
  /** Peak megabytes of the program itself, and of its largest child. Linux only. */
  ownMemory: number;
  serverMemory: number;
}

function processFile(pid: number | string | undefined, name: string) {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'utf8');
  } catch {
    return '';
  }
}

const peakOf = (pid) => Number(/VmHWM:\s*(\d+)/.exec(processFile(pid, 'status'))?.[1] ?? 0) / 1024;

/** Runs Node to its end, and throws unless it exits 0. */
export async function measure(args: string[], cwd?: string, env = {}): Promise<Measurement> {
  const startedAt = performance.now();
  const child = execa(process.execPath, args, { cwd, env });
  const peaks = { ownMemory: 0, serverMemory: 0 };
  const watch = setInterval(() => {
    const children = processFile(child.pid, `task/${child.pid}/children`).split(' ');
    peaks.ownMemory = Math.max(peaks.ownMemory, peakOf(child.pid));
    peaks.serverMemory = Math.max(peaks.serverMemory, ...children.map(peakOf));
  }, 50);
  await child.finally(() => clearInterval(watch));
  return { seconds: (performance.now() - startedAt) / 1000, ...peaks };
}

/** Runs each contender in turn, `rounds` times over, and gives the median of each of its figures. */
export async function interleaved<T extends object>(
  rounds: number,
  contenders: (() => Promise<T>)[],
): Promise<T[]> {
  const results = contenders.map((): T[] => []);
  for (let round = 0; round < rounds; round++)
    for (const [position, contender] of contenders.entries()) results[position].push(await contender());
  const median = (values: number[]) => values.sort((a, b) => a - b)[Math.floor(values.length / 2)];
  return results.map(
    (runs) =>
      Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))])) as T,
  );
}
