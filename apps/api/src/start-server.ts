import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import { VersioningType } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import type { RequestHandler } from 'express';
import { AppModule } from './app.module';
import type { Clock } from './clock';
import type { Config } from './config';
import { describeApi } from './http/openapi';
import { ProblemFilter } from './http/problem.filter';
import { SchemaPipe } from './http/schema.pipe';
import { securityHeaders } from './http/security-headers';
import { ApiDescription } from './http/service.controller';
import { webApp } from './http/web-app';
import { FirstStart } from './people/first-start';

export interface ServerOptions extends Config {
  host: string;
  port: number;
  /** The exported app. Without it, only the API is served. */
  webRoot?: string;
  /** Believe one reverse proxy about each client's address and whether it used HTTPS. */
  behindProxy?: boolean;
  clock?: Clock;
}

export interface RunningServer {
  app: NestExpressApplication;
  url: string;
  /** Set while no real plant exists. */
  setupLink?: string;
  close(): Promise<void>;
}

const neverCached: RequestHandler = (_request, response, next) => {
  response.setHeader('Cache-Control', 'no-store');
  next();
};

async function createApp(options: ServerOptions): Promise<NestExpressApplication> {
  const app = await NestFactory.create<NestExpressApplication>(
    AppModule.with(options, options.clock),
    {
      logger: ['error', 'warn'],
      bodyParser: false,
      abortOnError: false,
      forceCloseConnections: true,
    },
  );
  app.set('etag', false);
  app.set('trust proxy', options.behindProxy ? 1 : false);
  app.use(securityHeaders());
  if (options.webRoot) app.use(webApp(options.webRoot));
  app.use(neverCached);
  // A pour's file is large and repetitive, and goes over poor Wi-Fi.
  app.use('/api/v1/pours', compression({ filter: (request) => request.method === 'GET' }));
  // Only JSON, which a form on another site cannot send.
  app.useBodyParser('json', { limit: '8mb' });
  app.setGlobalPrefix('api');
  app.enableVersioning({ type: VersioningType.URI, defaultVersion: '1' });
  app.useGlobalPipes(new SchemaPipe());
  app.useGlobalFilters(new ProblemFilter());
  app.get(ApiDescription).describe = () => describeApi(app);
  return app;
}

/** Serves the API and the app on one port. The database must have been migrated. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const app = await createApp(options);
  try {
    await app.listen(options.port, options.host);
  } catch (error) {
    await app.close();
    throw error;
  }

  const { port } = app.getHttpServer().address() as AddressInfo;
  const isEveryAddress = ['0.0.0.0', '::'].includes(options.host);
  const host = options.host.includes(':') ? `[${options.host}]` : options.host;
  const url = `http://${isEveryAddress ? 'localhost' : host}:${port}`;
  const token = await app.get(FirstStart).offerToken();
  // After the # it is never sent in a request, and so stays out of logs.
  return { app, url, setupLink: token && `${url}/welcome/#${token}`, close: () => app.close() };
}
