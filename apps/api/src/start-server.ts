import { VersioningType } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import compression from 'compression';
import type { RequestHandler } from 'express';
import { X509Certificate } from 'node:crypto';
import type { AddressInfo } from 'node:net';
import 'reflect-metadata';
import { AppModule } from './app.module';
import { asNestLogger, createLog, type LogOptions } from './features/observability/log';
import { Metrics } from './features/observability/metrics';
import { watchRequests } from './features/observability/watch-requests';
import { ApiDescription } from './features/openapi/api-description';
import { describeApi } from './features/openapi/describe-api';
import { FirstStart } from './features/people/first-start';
import { originOf, TabletAddresses } from './features/tablet-access/addresses';
import { type HttpsListener, listenWithHttps, sendToHttps } from './features/tablet-access/https';
import type { Clock } from './platform/clock';
import type { Config, HttpsConfig } from './platform/config';
import { HttpAdapter } from './platform/http/http-adapter';
import { ProblemFilter } from './platform/http/problem.filter';
import { SchemaPipe } from './platform/http/schema.pipe';
import { securityHeaders } from './platform/http/security-headers';
import { webApp } from './platform/http/web-app';

export interface ServerOptions extends Config {
  host: string;
  port: number;
  /** The exported app. Without it, only the API is served. */
  webRoot?: string;
  /** Believe one reverse proxy about each client's address and whether it used HTTPS. */
  behindProxy?: boolean;
  /** Serves HTTPS on a second port, and sends other devices there. */
  https?: HttpsConfig;
  log?: LogOptions;
  clock?: Clock;
}

export interface RunningServer {
  app: NestExpressApplication;
  url: string;
  /** Set with `https`: the address for other devices. */
  secureUrl?: string;
  /** Set while no real plant exists. */
  setupLink?: string;
  close(): Promise<void>;
}

const neverCached: RequestHandler = (_request, response, next) => {
  response.setHeader('Cache-Control', 'no-store');
  next();
};

/** With a `filter`, compression would still wrap the response of every write. */
function compressingReads(): RequestHandler {
  const compress = compression();
  return (request, response, next) =>
    request.method === 'GET' ? compress(request, response, next) : next();
}

async function createApp(options: ServerOptions): Promise<NestExpressApplication> {
  const log = createLog(options.log);
  const app = await NestFactory.create<NestExpressApplication>(
    AppModule.with(options, options.clock),
    new HttpAdapter(),
    {
      logger: asNestLogger(log),
      bodyParser: false,
      abortOnError: false,
    },
  );
  app.set('etag', false);
  app.set('trust proxy', options.behindProxy ? 1 : false);
  app.use(securityHeaders());
  if (options.https) app.use(sendToHttps(app.get(TabletAddresses)));
  if (options.webRoot) app.use(webApp(options.webRoot));
  app.use(watchRequests(log, app.get(Metrics)));
  app.use(neverCached);
  // A pour's file is large and repetitive, and goes over poor Wi-Fi.
  app.use('/api/v1/pours', compressingReads());
  // Only JSON, which a form on another site cannot send.
  app.useBodyParser('json', { limit: '8mb' });
  app.setGlobalPrefix('api');
  app.enableVersioning({ type: VersioningType.URI, defaultVersion: '1' });
  app.useGlobalPipes(new SchemaPipe());
  app.useGlobalFilters(new ProblemFilter());
  app.get(ApiDescription).describe = () => describeApi(app);
  return app;
}

function portOf(app: NestExpressApplication): number {
  return (app.getHttpServer().address() as AddressInfo).port;
}

async function addHttps(
  app: NestExpressApplication,
  host: string,
  config: HttpsConfig,
): Promise<HttpsListener> {
  const listener = await listenWithHttps(app.getHttpAdapter() as HttpAdapter, host, config);
  app.get(TabletAddresses).listening = {
    names: config.names,
    plainPort: portOf(app),
    securePort: listener.port,
    authority: config.authority ? new X509Certificate(config.authority) : undefined,
  };
  return listener;
}

/** Serves the API and the app on one port. The database must have been migrated. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { host, port, https } = options;
  const app = await createApp(options);
  let secure: HttpsListener | undefined;
  const close = (): Promise<void> => {
    secure?.close();
    return app.close();
  };

  try {
    await app.listen(port, host);
    if (https) secure = await addHttps(app, host, https);
    const isEveryAddress = ['0.0.0.0', '::'].includes(host);
    const url = originOf('http', isEveryAddress ? 'localhost' : host, portOf(app));
    const secureUrl = secure && app.get(TabletAddresses).secureUrl();
    const token = await app.get(FirstStart).offerToken();
    // After the # it is never sent in a request, and so stays out of logs.
    return { app, url, secureUrl, setupLink: token && `${url}/welcome/#${token}`, close };
  } catch (error) {
    await close();
    throw error;
  }
}
