import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import browserTests from '../../../e2e/playwright.config';
import { median, percentile, rounded } from '../support/measure';
import type { Plant } from '../support/server';
import { readyToStress, STRANDS } from '../support/stressing';

export interface TabletFigures {
  verdictMs: { median: number; p95: number; worst: number };
  scriptKilobytes: number;
}

const CPU_SLOWDOWN = 4;

/** Runs in the page. Keeps the time from each touch to the first frame after the verdict shows. */
const WATCH_VERDICTS = `
  window.verdictTimes = [];
  let touchedAt;
  addEventListener('pointerup', (event) => (touchedAt = event.timeStamp), true);
  const verdict = () => document.querySelector('[role=status][aria-label=Verdict]')?.textContent;
  let wasJudged = false;
  new MutationObserver(() => {
    const isJudged = /Pass|Fail/.test(verdict() ?? '');
    const began = touchedAt;
    if (isJudged && !wasJudged) {
      requestAnimationFrame(() => setTimeout(() => verdictTimes.push(performance.now() - began)));
    }
    wasJudged = isJudged;
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
`;

/** Gives the gzipped size of every script that was fetched before the sheet could be used. */
async function openSheet(page: Page, address: string): Promise<number> {
  const scripts = new Map<string, Promise<Buffer>>();
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script')
      scripts.set(response.url(), response.body());
  });
  await page.goto(address);
  await page.getByRole('button', { name: 'On target', exact: true }).waitFor();
  page.removeAllListeners('response');
  const bodies = await Promise.all(scripts.values());
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
}

async function enterEveryStrand(page: Page): Promise<number[]> {
  const tap = (name: string): Promise<void> => page.locator(`button:text-is("${name}")`).click();
  await page.evaluate(WATCH_VERDICTS);
  for (let strand = 1; strand <= STRANDS; strand++) {
    await tap('On target');
    await page.locator('button[aria-label="31 in"]').click();
    await page.waitForFunction(`verdictTimes.length >= ${strand}`);
    if (strand === STRANDS) break;
    await tap('Save and next');
    await page
      .locator(`[aria-label^="Strand ${strand + 1}:"][aria-pressed=true]:visible`)
      .first()
      .waitFor();
  }
  return page.evaluate('verdictTimes');
}

export async function measureTablet(plant: Plant): Promise<TabletFigures> {
  const [reading] = (await readyToStress(plant, 1)).flat();
  const { url, cookie } = plant.technician;
  const [name = '', value = ''] = cookie.split('=');
  const { launchOptions, viewport } = browserTests.use ?? {};
  const browser = await chromium.launch(launchOptions);
  try {
    const context = await browser.newContext({ viewport, serviceWorkers: 'block' });
    await context.addCookies([{ name, value, url }]);
    const page = await context.newPage();
    const devTools = await context.newCDPSession(page);
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });

    const bytes = await openSheet(page, `${url}/pour/stressing/?id=${reading?.pourId}`);
    const times = (await enterEveryStrand(page)).map(rounded);
    return {
      verdictMs: { median: median(times), p95: percentile(times, 95), worst: Math.max(...times) },
      scriptKilobytes: rounded(bytes / 1000),
    };
  } finally {
    await browser.close();
  }
}
