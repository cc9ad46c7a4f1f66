import { expect, type Locator, type Page } from '@playwright/test';
import { follow, followNext } from './screens';

/** Works the screens as a technician does, and counts each tap that is not a typed character. */
export class Finger {
  taps = 0;

  constructor(readonly page: Page) {}

  async tap(target: Locator) {
    this.taps++;
    await target.click();
  }

  press(name: string | RegExp, scope: Page | Locator = this.page) {
    return this.tap(scope.getByRole('button', { name, exact: true }));
  }

  async follow(name: string) {
    this.taps++;
    await follow(this.page, name);
  }

  async followNext(task: string) {
    this.taps++;
    await followNext(this.page, task);
  }

  /** A field takes a tap unless it has the focus. A list takes one to open it and one to choose. */
  async fill(scope: Page | Locator, values: Record<string, string | boolean>) {
    for (const [label, value] of Object.entries(values)) {
      const field = scope
        .getByLabel(label, { exact: true })
        .and(scope.locator('input, select, textarea'))
        .last();
      const [tag, hasFocus] = await field.evaluate((each) => [
        each.tagName,
        each === document.activeElement,
      ]);
      if (typeof value === 'boolean') await this.tap(field);
      else if (tag === 'SELECT') {
        this.taps += 2;
        await field.selectOption({ label: value });
      } else {
        if (!hasFocus) this.taps++;
        await field.fill(value);
      }
    }
  }

  /** Opens a form, fills it and submits it. */
  async enter(button: string, values = {}) {
    await this.press(button);
    await this.submit(values);
  }

  async submit(values = {}, dialog = this.page.getByRole('dialog')) {
    await this.fill(dialog, values);
    await this.tap(dialog.locator('button[type=submit]'));
    await expect(dialog).toBeHidden();
  }

  /** Types a grid's cells in the order in which it offers them. A whole number needs Next. */
  async typeCells(readingOf: (piece: string, measurement: string) => string) {
    const cells = this.page.locator('input[data-cell]');
    await this.tap(cells.first());
    const names = await cells.evaluateAll((all) => all.map((cell) => cell.ariaLabel!));
    for (const name of names) {
      await expect(this.page.getByLabel(name, { exact: true })).toBeFocused();
      const [piece, ...measurement] = name.split(', ');
      const reading = readingOf(piece, measurement.join(', '));
      await this.page.keyboard.type(reading);
      if (!reading.includes('/') && name !== names.at(-1)) await this.press('Next');
    }
    return names.length;
  }
}
