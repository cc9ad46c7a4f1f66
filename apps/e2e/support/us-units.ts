import type { Page } from '@playwright/test';

/** Runs in the page. A unit counts after a figure, or alone, as beside a field. */
function watch(): void {
  const units = 'in|ft|lbs?|kips?|psi|ksi|pcf|yd|gal';
  const pattern = new RegExp(`\\d\\s?(${units})\\b|^(${units})$|°F|\\d"|\\d'-`);
  const look = () => {
    const texts = Array.from(document.querySelectorAll('input'), (input) => input.value);
    const nodes = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (nodes.nextNode()) {
      const { parentElement, textContent } = nodes.currentNode;
      if (parentElement?.tagName !== 'SCRIPT') texts.push(textContent ?? '');
    }
    for (const text of texts.filter((each) => pattern.test(each))) {
      (window as any).sawUsUnit(`${location.pathname} ${text}`);
    }
  };
  const changes = { subtree: true, childList: true, characterData: true };
  new MutationObserver(() => document.body && look()).observe(document, changes);
}

/** Collects every text with a US unit that the page draws from now on, however briefly. */
export async function watchForUsUnits(page: Page): Promise<Set<string>> {
  const seen = new Set<string>();
  await page.exposeFunction('sawUsUnit', (text: string) => void seen.add(text));
  await page.addInitScript(watch);
  return seen;
}
