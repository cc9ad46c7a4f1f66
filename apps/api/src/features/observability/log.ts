import type { LoggerService } from '@nestjs/common';
import {
  type DestinationStream,
  type LevelWithSilent,
  type Logger,
  pino,
  stdTimeFunctions,
} from 'pino';

export type Log = Logger;

export interface LogOptions {
  level?: LevelWithSilent;
  /** Standard error, unless given. Standard output is for the plain start-up messages. */
  to?: DestinationStream;
}

/** A line of JSON for each event. */
export function createLog({ level = 'error', to = process.stderr }: LogOptions = {}): Log {
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, formatters, timestamp: stdTimeFunctions.isoTime }, to);
}

/** Sends what features write with Nest's `Logger` to the same log. */
export function asNestLogger(log: Log): LoggerService {
  const at =
    (level: 'debug' | 'warn' | 'error') =>
    (message: unknown, ...rest: unknown[]): void => {
      // Nest gives the logger's name last, after a stack if there is one.
      const [context, stack] = rest.toReversed();
      const text = message instanceof Error ? message.stack : String(message);
      log[level]({ context, stack }, text);
    };
  // Nest's own ordinary messages list every module and route at each start.
  return { log: at('debug'), warn: at('warn'), error: at('error'), fatal: at('error') };
}
