import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

/** Listens for a moment and gives the port. Port 0 finds a free one; one in use is an error. */
export async function freePort(port = 0, host = '127.0.0.1'): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, 'listening');
  const address = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return address.port;
}
