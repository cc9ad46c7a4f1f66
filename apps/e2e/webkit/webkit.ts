import { expect } from '@playwright/test';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { freePort } from '../../cli/src/free-port';

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const IN_DIALOG = '//dialog[@open]';

/** Tries until the screen is ready for it. */
async function patiently(step: () => Promise<unknown>): Promise<void> {
  await expect(step).toPass({ timeout: 60_000, intervals: [200] });
}

/** WebKitGTK, through the few WebDriver commands that a pour needs. Places are XPaths. */
export class WebKit {
  private constructor(
    private readonly driver: ChildProcess,
    private url: string,
  ) {}

  static async open(): Promise<WebKit> {
    const port = await freePort();
    const driver = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: 'ignore' });
    await once(driver, 'spawn');
    const browser = new WebKit(driver, `http://127.0.0.1:${port}`);
    await patiently(() => browser.send('GET', '/status'));
    const { sessionId } = await browser.send('POST', '/session', { capabilities: {} });
    browser.url += `/session/${sessionId}`;
    await browser.send('POST', '/window/rect', { width: 820, height: 1220 });
    return browser;
  }

  async close(): Promise<void> {
    await this.send('DELETE', '').finally(() => this.driver.kill());
  }

  visit(url: string): Promise<void> {
    return this.send('POST', '/url', { url });
  }

  reload(): Promise<void> {
    return this.send('POST', '/refresh', {});
  }

  run(script: string, ...args: unknown[]): Promise<any> {
    return this.send('POST', '/execute/sync', { script, args });
  }

  async screenshot(file: string): Promise<void> {
    fs.writeFileSync(file, await this.send('GET', '/screenshot'), 'base64');
  }

  async shows(text: string): Promise<void> {
    await expect.poll(() => this.run('return document.body.innerText')).toContain(text);
  }

  click(place: string): Promise<void> {
    return patiently(async () => {
      const element = await this.find(place);
      await this.run('arguments[0].scrollIntoView({ block: "center" })', element);
      await this.send('POST', `/element/${element[ELEMENT]}/click`, {});
    });
  }

  press(name: string, within = ''): Promise<void> {
    const isNamed = `normalize-space()="${name}" or @aria-label="${name}"`;
    return this.click(`${within}//button[not(@disabled)][${isNamed}]`);
  }

  followNext(task: string): Promise<void> {
    return this.click(`//a[starts-with(normalize-space(), "Next: ${task}")]`);
  }

  /** Types into fields by their labels, key by key. */
  async fill(values: Record<string, string>, within = ''): Promise<void> {
    for (const [label, text] of Object.entries(values)) {
      await this.type(`//*[@id=${within}//label[normalize-space()="${label}"]/@for]`, text);
    }
  }

  type(place: string, text: string): Promise<void> {
    return patiently(async () => {
      const element = await this.find(place);
      await this.send('POST', `/element/${element[ELEMENT]}/value`, { text });
    });
  }

  /** Presses a button that opens a form, fills it, submits it, and waits for it to close. */
  async enter(button: string, values: Record<string, string> = {}): Promise<void> {
    await this.press(button);
    await this.fill(values, IN_DIALOG);
    await this.click(`${IN_DIALOG}//button[@type="submit"][not(@disabled)]`);
    await expect.poll(() => this.count(IN_DIALOG)).toBe(0);
  }

  async count(place: string): Promise<number> {
    return (await this.send('POST', '/elements', { using: 'xpath', value: place })).length;
  }

  async textOf(place: string): Promise<string> {
    await expect.poll(() => this.count(place)).toBeGreaterThan(0);
    return this.run('return arguments[0].innerText', await this.find(place));
  }

  private find(place: string): Promise<Record<string, string>> {
    return this.send('POST', '/element', { using: 'xpath', value: place });
  }

  private async send(method: string, path: string, body?: object): Promise<any> {
    const response = await fetch(this.url + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (response.ok) return value;
    throw new Error(`${value.error}: ${path} ${JSON.stringify(body)} ${value.message}`);
  }
}
