import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect } from './fixtures';

const WIDTHS = [390, 1180, 820];
const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const UNFIT_TO_SHOW =
  /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}|\bundefined\b|\bNaN\b|\[object |Invalid Date|ran into a fault/g;

async function violations(axe: AxeBuilder): Promise<string[]> {
  // The app has no frames, and the way that axe reaches into them opens a tab for each run.
  const results = await axe.setLegacyMode().analyze();
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`);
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
  faults.push(...(await violations(new AxeBuilder({ page }).withTags(WCAG_AA))));

  // A theme changes only colours.
  await setTheme(page, 'dark');
  const colours = new AxeBuilder({ page }).withRules(['color-contrast', 'link-in-text-block']);
  faults.push(...(await violations(colours)).map((fault) => `at night, ${fault}`));
  await setTheme(page, 'light');
  return faults;
}
