import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { type CDPSession, chromium, type Page } from '@playwright/test';
import browserTests from '../../../e2e/playwright.config';
import { median, percentile, rounded, upTo } from '../support/measure';
import type { Plant } from '../support/server';
import { readyToStress, STRANDS } from '../support/stressing';

export interface Spread {
  median: number;
  p95: number;
  worst: number;
}

export interface TabletFigures {
  verdictMs: Spread;
  /** The same taps on a page of two buttons and one word: the browser's own share. */
  baselineMs: Spread;
  scriptKilobytes: number;
}

interface Point {
  x: number;
  y: number;
}

const CPU_SLOWDOWN = 4;

/** Quicker than a hand in a glove, and far quicker than a jack. */
const TOUCH_MS = 50;
const BETWEEN_TAPS_MS = 100;
const BETWEEN_STRANDS_MS = 1000;
const POLL_MS = 50;
const TIMEOUT_MS = 20_000;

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
      const note = () => verdictTimes.push(performance.now() - began);
      requestAnimationFrame(() => scheduler.postTask(note, { priority: 'user-blocking' }));
    }
    wasJudged = isJudged;
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
`;

const BARE_PAGE = `<form>
  <button type="button" onpointerup="verdict.textContent = 'Pass'">Judge</button>
  <button type="button" onpointerup="verdict.textContent = 'Incomplete'">Clear</button>
  <p id="verdict" role="status" aria-label="Verdict"></p>
</form>`;

const FIND_BUTTONS = `
  window.middleOf = (name) => {
    const buttons = [...document.querySelectorAll('form button')];
    const box = buttons.find((each) => (each.ariaLabel ?? each.textContent) === name)?.getBoundingClientRect();
    return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  };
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

/** The value of an expression in the page, once it has one. */
async function whenInPage<Value>(page: Page, expression: string): Promise<Value> {
  for (let waited = 0; waited < TIMEOUT_MS; waited += POLL_MS) {
    const value = await page.evaluate<Value>(expression);
    if (value) return value;
    await sleep(POLL_MS);
  }
  throw new Error(`The page never gave ${expression}.`);
}

/** Touches the screen itself, since a locator's click runs a heavy script of its own in the page. */
async function tap(page: Page, devTools: CDPSession, name: string): Promise<void> {
  const point = await whenInPage<Point>(page, `middleOf('${name}')`);
  await devTools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
  await sleep(TOUCH_MS);
  await devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await sleep(BETWEEN_TAPS_MS);
}

async function enterEveryStrand(page: Page, devTools: CDPSession): Promise<number[]> {
  await page.evaluate(`${WATCH_VERDICTS} ${FIND_BUTTONS}`);
  await page.evaluate(`document.querySelector('form').scrollIntoView({ block: 'center' })`);
  for (const strand of upTo(STRANDS).map((index) => index + 1)) {
    await whenInPage(page, `!!document.querySelector('section[aria-label="Strand ${strand}"]')`);
    await tap(page, devTools, 'On target');
    await tap(page, devTools, '31 in');
    await whenInPage(page, `verdictTimes.length >= ${strand}`);
    await tap(page, devTools, 'Save and next');
    await sleep(BETWEEN_STRANDS_MS);
  }
  return page.evaluate(`verdictTimes.slice(0, ${STRANDS})`);
}

async function tapBarePage(page: Page, devTools: CDPSession): Promise<number[]> {
  await page.goto(`data:text/html,${encodeURIComponent(BARE_PAGE)}`);
  await page.evaluate(`${WATCH_VERDICTS} ${FIND_BUTTONS}`);
  for (const name of upTo(STRANDS).flatMap(() => ['Clear', 'Judge']))
    await tap(page, devTools, name);
  return page.evaluate('verdictTimes');
}

function spreadOf(exact: number[]): Spread {
  const times = exact.map(rounded);
  return { median: median(times), p95: percentile(times, 95), worst: Math.max(...times) };
}

export async function measureTablet(plant: Plant): Promise<TabletFigures> {
  const [reading] = (await readyToStress(plant, 1)).flat();
  const { url, cookie } = plant.technician;
  const [name = '', value = ''] = cookie.split('=');
  const { launchOptions, viewport } = browserTests.use ?? {};
  const browser = await chromium.launch(launchOptions);
  try {
    const context = await browser.newContext({ viewport, hasTouch: true, serviceWorkers: 'block' });
    await context.addCookies([{ name, value, url }]);
    const page = await context.newPage();
    const devTools = await context.newCDPSession(page);
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });

    const bytes = await openSheet(page, `${url}/pour/stressing/?id=${reading?.pourId}`);
    return {
      verdictMs: spreadOf(await enterEveryStrand(page, devTools)),
      baselineMs: spreadOf(await tapBarePage(page, devTools)),
      scriptKilobytes: rounded(bytes / 1000),
    };
  } finally {
    await browser.close();
  }
}
