import { once } from 'node:events';
import net from 'node:net';

/** A way to the test's database that can be cut, as if PostgreSQL had gone, and mended. */
export async function cableTo(databaseUrl: string) {
  const database = new URL(databaseUrl);
  const sockets = new Set<net.Socket>();
  const relay = net.createServer((near) => {
    const far = net.connect(Number(database.port || 5432), database.hostname);
    near.pipe(far).pipe(near);
    for (const socket of [near, far]) {
      sockets.add(socket.setNoDelay());
      socket.on('error', () => undefined);
      socket.on('close', () => [near, far].forEach((each) => sockets.delete(each.destroy())));
    }
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  const { port } = relay.address() as net.AddressInfo;

  return {
    url: Object.assign(new URL(databaseUrl), { host: `127.0.0.1:${port}` }).href,
    async cut() {
      sockets.forEach((socket) => socket.destroy());
      await once(relay.close(), 'close');
    },
    async mend() {
      await once(relay.listen(port, '127.0.0.1'), 'listening');
    },
  };
}
