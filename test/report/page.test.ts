import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { renderHtml } from '../../src/report/html.js';
import type { Results } from '../../src/results/summary.js';
import { chromiumPath, launchChromium } from '../support/chromium.js';
import {
  call,
  failing,
  failingTrial,
  HASTY,
  mixedResults,
  recording,
  results,
  resultsSaying,
  sample,
} from './samples.js';

// The page's script comes from dist/page: run `npm run bundle` after changing src/report/page.
describe.skipIf(!chromiumPath() && !process.env.REQUIRE_CHROMIUM)('report.html in Chromium', () => {
  let browser: Browser;
  let page: Page;
  let folder: string;
  let files = 0;
  const faults: string[] = [];

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'report-'));
    browser = await launchChromium();
    page = await browser.newPage({ offline: true, viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(30_000);
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on('console', (message) => faults.push(message.text()));
    page.on('request', (request) => request.url().startsWith('file:') || faults.push(request.url()));
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function open(run: Results, name?: string): Promise<void> {
    const path = join(folder, `${files++}.html`);
    writeFileSync(path, renderHtml(run));
    await page.goto(`${pathToFileURL(path)}${name ? `#case=${encodeURIComponent(name)}` : ''}`);
    await page.waitForSelector(name ? 'article' : '.cases');
  }

  const texts = (selector: string): Promise<string[]> => page.locator(selector).allTextContents();
  const focused = (): Promise<string | null | undefined> =>
    page.evaluate(() => document.activeElement?.textContent);

  it('filters and sorts the overview', async () => {
    await open(mixedResults());
    expect((await texts('.cases a')).slice(0, 3)).toEqual([
      'asks-before-editing',
      'provider-down',
      'explains-the-fix',
    ]);
    await page.click('.chip[value=failed]');
    expect(await texts('.cases a')).toEqual(['asks-before-editing', 'explains-the-fix']);
    await page.click('.chip[value=passed]');
    await page.click('th.score button');
    expect(await texts('.cases a')).toEqual(['explains-the-total', 'reads-the-docs', 'cleans-up']);
    await page.click('.chip[value=all]');
    await page.fill('input', 'MISSING-approval');
    await page.click('th.score button');
    expect(await texts('.cases a')).toEqual(['delegates', 'asks-before-editing']);
  });

  it('opens a case from a link, with its violation pinned and the baseline beside it', async () => {
    await open(mixedResults(), 'evals/asks-before-editing.yaml#asks-before-editing');
    expect(await texts('.trial h2')).toEqual(['This run', 'Baseline']);
    const [now, then] = await Promise.all(
      (await page.locator('.chart').all()).map((chart) => chart.boundingBox()),
    );
    expect(then?.y).toBe(now?.y);
    expect(await texts('.divergence + .event .what')).toEqual(['grep discount', 'edit src/cart.js']);
    expect(await texts('.event.severity-error .what')).toEqual(['edit src/cart.js']);

    await page.click('.mark:has(.pin)');
    expect(await focused()).toContain('missing-approval');
    expect(await texts('.event[open] pre')).toEqual([
      'src/cart.js',
      'price - discount',
      'price * (1 - discount)',
      'Edit applied.',
    ]);
    expect((await texts('.diff .added'))[0]).toContain('price * (1 - discount)');
  });

  it('draws lanes to scale, ties approvals to their calls, and gives the reasoning', async () => {
    await open(mixedResults(), 'explains-the-total');
    expect(await texts('.lane')).toEqual(['User', 'careful', '↳ reviewer']);
    const width = async (call: string): Promise<number> =>
      (await page.locator(`.mark[title*="call ${call}"]`).boundingBox())?.width ?? 0;
    expect((await width('task')) / (await width('bash'))).toBeCloseTo(3100 / 1500, 1);

    await page.click('.event:has-text("Yes, go ahead.") summary');
    await page.waitForSelector('.ties');
    expect(await texts('.ties button')).toEqual([
      '4.1s · edit src/cart.js',
      '5.2s · task reviewer: Review the fix',
    ]);
    expect(await page.locator('.track path.approved').count()).toBe(3);
    expect(await texts('.checks p')).toContain('The reply says that discounts are shares.');
  });

  it('works by keyboard alone', async () => {
    await open(mixedResults());
    await page.keyboard.press('/');
    await page.keyboard.type('missing');
    for (let stop = 0; stop < 6; stop++) await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.waitForSelector('article h1:text-is("asks-before-editing"):focus');
    await page.keyboard.press('j');
    await page.waitForSelector('article h1:text-is("delegates"):focus');
    await page.getByLabel('Trial 2, passed').press('Enter');
    expect(await texts('.trial > header .badge')).toEqual(['passed']);
    await page.keyboard.press('Escape');
    await page.waitForSelector('.cases');
    expect(await focused()).toBe('delegates');
  });

  it("follows the system's theme, and switches", async () => {
    const background = (): Promise<string> =>
      page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    await open(results([failing('a')]));
    const light = await background();
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await background()).not.toBe(light);
    await page.click('#theme');
    expect(await background()).toBe(light);
  });

  it('shows markup as text, and fits a narrow screen whatever the text', async () => {
    const text = `</script><img src=x><b>${'W'.repeat(120)}`;
    const overflow = (): Promise<number> =>
      page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await page.setViewportSize({ width: 360, height: 700 });
    await open(resultsSaying(text));
    expect(await overflow()).toBe(0);
    await page.click('.cases a');
    await page.click('.event summary');
    expect(await texts('.event[open] .what')).toEqual([text]);
    expect(await page.locator('img').count()).toBe(0);
    expect(await overflow()).toBe(0);
    await page.setViewportSize({ width: 1280, height: 800 });
  });

  it('draws only a page of 1,000 cases, and opens one that is compressed', async () => {
    const timeline = [
      ...HASTY.timeline,
      call(9000, 'bash', { command: 'make' }, { result: 'a line é\n'.repeat(2000) }),
    ];
    const large = sample('large', [failingTrial()], [recording(timeline)]);
    await open(results([large, ...Array.from({ length: 999 }, (_, n) => failing(`case-${n}`))]));
    expect(await page.getAttribute('#case-0', 'type')).toBe('application/gzip');
    expect(await texts('[role=status]')).toEqual(['100 of 1,000 cases']);
    await page.click('.more button');
    expect(await page.locator('.cases tbody tr').count()).toBe(200);
    await page.fill('input', 'case-998');
    expect(await texts('.cases a')).toEqual(['case-998']);
    await page.fill('input', 'large');
    await page.click('.cases a');
    await page.click('.event:last-child summary');
    await page.waitForSelector('.event pre');
    expect(await texts('.event pre')).toEqual(['make', 'a line é\n'.repeat(2000)]);
  });
});
