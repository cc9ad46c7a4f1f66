import type net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** Starts a test's own server on a free port of this computer, and gives the port. */
export async function listen(server: net.Server): Promise<number> {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return (server.address() as net.AddressInfo).port;
}

export async function until(isSo: () => unknown): Promise<void> {
  while (!(await isSo())) await sleep(50);
}
