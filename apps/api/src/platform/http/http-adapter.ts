import { ExpressAdapter } from '@nestjs/platform-express';
import type { Express } from 'express';
import http from 'node:http';

/**
 * Express changes the prototype of every request and response, which slows all of Node's code that
 * touches them, and costs a sixth of a write. A server with these options leaves it nothing to change.
 */
function optionsFor(app: Express): http.ServerOptions {
  class IncomingMessage extends http.IncomingMessage {}
  class ServerResponse extends http.ServerResponse<IncomingMessage> {}
  app.request = Object.setPrototypeOf(IncomingMessage.prototype, app.request);
  app.response = Object.setPrototypeOf(ServerResponse.prototype, app.response);
  return { IncomingMessage, ServerResponse } as http.ServerOptions;
}

export class HttpAdapter extends ExpressAdapter {
  /** For every server that listens for this app. */
  readonly serverOptions = optionsFor(this.getInstance());

  override initHttpServer(): void {
    this.httpServer = http.createServer(this.serverOptions, this.getInstance());
  }

  /** A live update's connection never ends by itself. */
  override async close(): Promise<void> {
    const closed = super.close();
    this.httpServer?.closeAllConnections();
    await closed;
  }
}
