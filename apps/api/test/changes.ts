import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from './client';

export async function eventually(isSo: () => unknown): Promise<void> {
  while (!(await isSo())) await sleep(50);
}

/** Follows someone's live updates. `text` is all that has come so far. */
export async function followChanges({ url, cookie }: Client) {
  const stop = new AbortController();
  const response = await fetch(`${url}/api/v1/changes`, {
    headers: { cookie },
    signal: stop.signal,
  });
  const heard = { text: '', stop: () => stop.abort() };
  const keep = new WritableStream({ write: (part) => void (heard.text += Buffer.from(part)) });
  response.body!.pipeTo(keep).catch(() => undefined);
  await eventually(() => heard.text.includes('ready'));
  return heard;
}

/** Has the server check its ledger and lists, which it does as a job. Gives what it found. */
export async function checkedLedger(asker: Client, reader = asker) {
  await asker.ok('POST', '/ledger-checks', {});
  await eventually(async () => (await reader.get('/ledger-checks'))[0].finishedAt);
  return (await reader.get('/ledger-checks'))[0];
}
