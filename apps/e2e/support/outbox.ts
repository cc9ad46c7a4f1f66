import { expect, type Page } from '@playwright/test';

/** The header's word on what waits. */
export function outboxStatus(page: Page) {
  return page.locator('[data-outbox]');
}

/** A measurement is saved on the device first. Wait for this before asking the API about it. */
export async function allSent(page: Page): Promise<void> {
  const waiting = () =>
    page.evaluate(async () => {
      const result = <T>(request: IDBRequest<T>) =>
        new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database = await result(indexedDB.open('castbook'));
      const states = database.transaction('outbox').objectStore('outbox').index('state');
      return result(states.count('waiting')).finally(() => database.close());
    });
  await expect.poll(waiting, { intervals: [100], timeout: 40_000 }).toBe(0);
}
