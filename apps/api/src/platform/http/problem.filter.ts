import { detailsOf, PROBLEM_STATUSES, type ProblemDetails } from '@castbook/contracts';
import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
  HttpException,
  Logger,
} from '@nestjs/common';
import type { Request, Response } from 'express';
import { finished } from 'node:stream';
import { isDatabaseAway, isDiskFull } from '../database/errors';

function statusOf(error: unknown): unknown {
  if (error instanceof HttpException) return error.getStatus();
  return error instanceof Error && 'status' in error ? error.status : undefined;
}

/** What the user is told. Undefined for a fault of Castbook's own. */
export function explain(error: unknown): ProblemDetails | undefined {
  const details = detailsOf(error);
  if (details) return details;
  if (isDiskFull(error)) {
    const message = "The server's disk is full, so this was not saved. Tell your administrator.";
    return { code: 'disk-full', message };
  }
  if (isDatabaseAway(error)) {
    return { code: 'unavailable', message: 'The database is not answering. Try again shortly.' };
  }

  const status = statusOf(error);
  if (status === 404) return { code: 'not-found', message: 'There is nothing at this address.' };
  if (status === 413) return { code: 'too-large', message: 'This request is too large.' };
  if (error instanceof Error && typeof status === 'number' && status < 500) {
    return { code: 'refused', field: 'body', message: `This cannot be read: ${error.message}` };
  }
  return undefined;
}

const FAULT: ProblemDetails = {
  code: 'fault',
  message: "Castbook ran into a fault of its own. The server's log has the details.",
};

@Catch()
export class ProblemFilter implements ExceptionFilter {
  private readonly logger = new Logger('Fault');

  catch(error: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const details = explain(error);
    if (!details) this.logger.error(error instanceof Error ? error.stack : error);
    // A download that has begun can only be cut off, so that it is not taken for whole.
    if (response.headersSent) return void response.destroy();
    const problem = details ?? FAULT;
    const answer = (): void =>
      void response.status(PROBLEM_STATUSES[problem.code]).type('json').json({ error: problem });
    if (problem.code !== 'too-large') return answer();
    // A browser reads no answer until it has sent everything, so the rest is taken and thrown away.
    finished(host.switchToHttp().getRequest<Request>().resume(), answer);
  }
}
