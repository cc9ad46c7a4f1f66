import { wallClockOf } from '@castbook/engine';
import type { Locator, Page } from '@playwright/test';
import { enter, expect } from './fixtures';

/** It keeps no summer time, so no hour that a test types is ever doubled or missing. */
export const TIME_ZONE = 'America/Phoenix';

export function press(scope: Page | Locator, name: string): Promise<void> {
  return scope.getByRole('button', { name, exact: true }).click();
}

export function card(page: Page, name: string): Locator {
  return page.getByRole('region', { name, exact: true });
}

/** The address changes while the last screen is still there, so this waits for the next to be drawn. */
async function arriveBy(page: Page, link: Locator): Promise<void> {
  await link.evaluate(() => {
    const tab = window as any;
    tab.isOnItsWay = true;
    tab.next.router.events.on('routeChangeComplete', () => (tab.isOnItsWay = false));
  });
  await link.click();
  await expect.poll(() => page.evaluate('!window.isOnItsWay'), { intervals: [25] }).toBe(true);
}

/** Follows links by the starts of their names. */
export async function follow(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) {
    await arriveBy(page, page.getByRole('link', { name: new RegExp(`^(\\w+ )?${name}`) }).first());
  }
}

/** Goes where the screen says to, if it says what is expected. */
export async function followNext(page: Page, task: string): Promise<void> {
  await expect(page.getByRole('link', { name: /^Next: / })).toContainText(`Next: ${task}`);
  await follow(page, 'Next: ');
}

export async function goTo(page: Page, place: string): Promise<void> {
  const places = page.getByRole('navigation', { name: 'Main' });
  await places.getByRole('link', { name: place, exact: true }).click();
  await expect(page.getByRole('heading', { level: 1, name: place, exact: true })).toBeVisible();
}

/** What is entered on this screen from here on was done at that time. */
export async function workAsOf(page: Page, at: string): Promise<void> {
  await enter(page, 'Earlier time', { 'When the work was done': wallClockOf(at, TIME_ZONE) });
  await expect(page.getByText('Entries are saved as of')).toBeVisible();
}

/** Gives the instants of a pour that was stressed so many hours ago, by the hours since. */
export function clockFrom(hoursAgo: number): (hours: number) => string {
  const start = Math.floor(Date.now() / 60_000) * 60_000 - hoursAgo * 3_600_000;
  return (hours) => new Date(start + hours * 3_600_000).toISOString();
}

export function idInAddress(page: Page): string {
  return new URL(page.url()).searchParams.get('id')!;
}
