import type { RequestHandler } from 'express';
import type { SignedInRequest } from '../../access/permit';
import type { Log } from './log';
import type { Answered, Metrics } from './metrics';

function isWorrying({ method, route, status }: Answered): boolean {
  const isWrongSignIn = status === 401 && method === 'POST' && route === '/api/v1/session';
  return status >= 500 || status === 429 || isWrongSignIn;
}

/** Logs and times each request. No header, query or body is read, so no secret reaches the log. */
export function watchRequests(log: Log, metrics: Metrics): RequestHandler {
  return (request: SignedInRequest, response, next) => {
    const began = performance.now();
    response.on('finish', () => {
      const milliseconds = performance.now() - began;
      const route: string = request.route?.path ?? 'unknown';
      const answered = { method: request.method, route, status: response.statusCode };
      metrics.noteAnswer(answered, milliseconds);

      const level = isWorrying(answered) ? 'warn' : 'info';
      if (!log.isLevelEnabled(level)) return;
      const { actor, ip } = request;
      const from = { address: ip, userId: actor?.id, plantId: actor?.plant.id };
      log[level]({ ...answered, ms: Math.round(milliseconds), ...from }, 'request');
    });
    next();
  };
}
