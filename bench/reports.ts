// What report.html costs for a large run: `npx tsx bench/reports.ts [cases]`. Needs Linux, dist/ and Chromium.
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execaNode } from 'execa';
import { writeDetails, writeResultFile } from '../src/results/store.js';
import {
  call,
  failingTrial,
  HASTY,
  passingTrial,
  recording,
  results,
  sample,
} from '../test/report/samples.js';
import { launchChromium } from '../test/support/chromium.js';

const count = Number(process.argv[2] ?? 1000);
// `maxRSS` would start from that of this process, which a child inherits.
const PRINT_PEAK = `data:text/javascript,import fs from 'node:fs';
  process.on('exit', () => console.error(/VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]))`;
const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6)} MB`;

/** Each case has 41 events and 120 kB of output that compresses badly. One in ten fails. */
function writeRun(folder: string, cases: number): number {
  let bytes = 0;
  const samples = Array.from({ length: cases }, (_, n) => {
    const reads = Array.from({ length: 30 }, (_, step) => {
      const result = createHash('shake256', { outputLength: 2000 }).update(`${n}/${step}`).digest('hex');
      return call(9000 + step * 200, 'read', { filePath: `src/${step}.js` }, { result });
    });
    const { result } = sample(`case-${n}`, [n % 10 === 0 ? failingTrial() : passingTrial()]);
    writeDetails(folder, result, [recording([...HASTY.timeline, ...reads])]);
    bytes += statSync(join(folder, result.details)).size;
    return { result };
  });
  writeResultFile(folder, 'summary.json', JSON.stringify(results(samples).summary));
  return bytes;
}

async function measure(cases: number): Promise<Record<string, string | number>> {
  const folder = mkdtempSync(join(tmpdir(), 'bench-reports-'));
  const file = join(folder, 'report.html');
  const browser = await launchChromium();
  try {
    const details = writeRun(folder, cases);
    const { stderr, durationMs } = await execaNode(
      'dist/cli/index.js',
      ['report', folder, '--format', 'html'],
      {
        nodeOptions: ['--import', PRINT_PEAK],
        stdout: { file },
        buffer: { stdout: false },
        reject: false,
      },
    );
    const page = await browser.newPage();
    await page.goto(pathToFileURL(file).href);
    await page.waitForSelector('.cases');
    const ready = await page.evaluate(
      () =>
        (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming)
          .domContentLoadedEventEnd,
    );
    return {
      cases,
      details: megabytes(details),
      'report.html': megabytes(statSync(file).size),
      'peak memory': megabytes(Number(stderr) * 1024),
      'written in': `${(durationMs / 1000).toFixed(1)} s`,
      'overview in': `${(ready / 1000).toFixed(2)} s`,
    };
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

console.log(`Node ${process.version}`);
console.table([await measure(10), await measure(count)]);
