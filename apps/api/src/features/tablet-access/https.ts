import { DAY_MS } from '@castbook/engine';
import { Logger } from '@nestjs/common';
import type { RequestHandler } from 'express';
import { once } from 'node:events';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import type { HttpsConfig } from '../../platform/config';
import type { HttpAdapter } from '../../platform/http/http-adapter';
import { isLoopback } from '../../platform/http/loopback';
import { CERTIFICATE_PATH, type TabletAddresses } from './addresses';

export interface HttpsListener {
  port: number;
  close(): void;
}

export async function listenWithHttps(
  adapter: HttpAdapter,
  host: string,
  config: HttpsConfig,
): Promise<HttpsListener> {
  const options = { ...adapter.serverOptions, ...(await config.credentials()) };
  const server = https.createServer(options, adapter.getInstance());
  await once(server.listen(config.port, host), 'listening');

  const renew = async (): Promise<void> => server.setSecureContext(await config.credentials());
  const daily = setInterval(
    () => renew().catch((error) => new Logger('HTTPS').error(error)),
    DAY_MS,
  );
  return {
    port: (server.address() as AddressInfo).port,
    close() {
      clearInterval(daily);
      server.close().closeAllConnections();
    },
  };
}

/** Plain HTTP is left to this machine's own browser, and to a tablet that fetches the certificate. */
export function sendToHttps(addresses: TabletAddresses): RequestHandler {
  return (request, response, next) => {
    const { hostname = '', socket } = request;
    const isLocal = isLoopback(hostname) && isLoopback(socket.remoteAddress ?? '');
    if (request.secure || isLocal || request.path === CERTIFICATE_PATH) return next();
    response.redirect(307, addresses.secureUrl(hostname) + request.originalUrl);
  };
}
