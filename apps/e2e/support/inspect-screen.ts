import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect } from './fixtures';

const WIDTHS = [390, 1180, 820];
const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const UNFIT_TO_SHOW =
  /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|\bundefined\b|\bNaN\b|\[object |Invalid Date|ran into a fault/g;

function inWords(violations: { id: string; nodes: { html: string }[] }[]): string[] {
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`);
}

async function violations(page: Page): Promise<string[]> {
  // Describing all that passes takes axe longer than checking it.
  const axe = new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).withTags(WCAG_AA);
  // The app has no frames, and the way that axe reaches into them opens a tab for each run.
  return inWords((await axe.setLegacyMode().analyze()).violations);
}

/** By the axe that `violations` left in the page, which is slow to load again. */
async function colourViolations(page: Page): Promise<string[]> {
  const found = await page.evaluate(async () => {
    const runOnly = ['color-contrast', 'link-in-text-block'];
    return (await (window as any).axe.run({ runOnly, resultTypes: ['violations'] })).violations;
  });
  return inWords(found);
}

/** The page, the dialog and the navigation must all fit. A wide table may scroll in its own frame. */
function scrollingSideways(page: Page): Promise<string[]> {
  return page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    return [...document.querySelectorAll('html, dialog[open], nav[aria-label=Main]')]
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
      .map(({ localName, scrollWidth }) => `${localName} is ${scrollWidth} px wide`);
  });
}

function setTheme(page: Page, theme: string): Promise<string> {
  return page.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
}

/** All that is wrong with what is on the screen, in both themes and at every width. */
export async function faultsOnScreen(page: Page): Promise<string[]> {
  await expect(page.getByText('Loading…')).toHaveCount(0);
  const faults: string[] = [
    ...((await page.locator('body').innerText()).match(UNFIT_TO_SHOW) ?? []),
  ];
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 1180 });
    faults.push(...(await scrollingSideways(page)).map((fault) => `at ${width} px, ${fault}`));
  }
  faults.push(...(await violations(page)));

  // A theme changes only colours.
  await setTheme(page, 'dark');
  faults.push(...(await colourViolations(page)).map((fault) => `at night, ${fault}`));
  await setTheme(page, 'light');
  return faults;
}
