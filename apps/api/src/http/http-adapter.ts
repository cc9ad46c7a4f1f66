import http from 'node:http';
import { ExpressAdapter } from '@nestjs/platform-express';
import type { Express } from 'express';

/**
 * Express changes the prototype of every request and response, and that slows all of Node's code
 * that touches them. Here they are made with Express's prototypes, so there is nothing to change.
 */
function createServer(app: Express): http.Server {
  class IncomingMessage extends http.IncomingMessage {}
  class ServerResponse extends http.ServerResponse<IncomingMessage> {}
  app.request = Object.setPrototypeOf(IncomingMessage.prototype, app.request);
  app.response = Object.setPrototypeOf(ServerResponse.prototype, app.response);
  return http.createServer({ IncomingMessage, ServerResponse } as http.ServerOptions, app);
}

export class HttpAdapter extends ExpressAdapter {
  override initHttpServer(): void {
    this.httpServer = createServer(this.getInstance());
  }

  /** A live update's connection never ends by itself. */
  override async close(): Promise<void> {
    const closed = super.close();
    this.httpServer?.closeAllConnections();
    await closed;
  }
}
