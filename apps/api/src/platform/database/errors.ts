import { detailsOf } from '@castbook/contracts';

interface DriverError {
  code?: unknown;
  message?: unknown;
  cause?: DriverError;
  originalCode?: unknown;
  kind?: unknown;
  meta?: { driverAdapterError?: DriverError };
}

/** Prisma's code, its adapter's, PostgreSQL's and the socket's, wherever in the error they were wrapped. */
function codesOf(error: unknown): string[] {
  if (typeof error !== 'object' || error === null) return [];
  const { code, originalCode, kind, cause, meta } = error as DriverError;
  const own = [code, originalCode, kind].filter((each) => typeof each === 'string');
  return [...own, ...codesOf(cause), ...codesOf(meta?.driverAdapterError)];
}

function hasCode(error: unknown, pattern: RegExp): boolean {
  return codesOf(error).some((code) => pattern.test(code));
}

export function isDuplicate(error: unknown): boolean {
  return hasCode(error, /^(23505|P2002)$/);
}

export function isDeadlock(error: unknown): boolean {
  return hasCode(error, /^(40P01|40001|P2034)$/);
}

export function isDiskFull(error: unknown): boolean {
  return hasCode(error, /^(53100|ENOSPC)$/);
}

/** The driver gives these no code. The last meets a request that a stopping server has cut off. */
const LOST_CONNECTION =
  /connection (terminated|error)|not queryable|timeout exceeded when trying to connect|pool after calling end/i;

export function isDatabaseAway(error: unknown): boolean {
  const { message } = (error ?? {}) as DriverError;
  return (
    hasCode(error, /^(08...|57P0.|53300|P100[128]|P1017|P2024|P2028)$/) ||
    hasCode(error, /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout)$/) ||
    hasCode(error, /^(ECONN\w+|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN)$/) ||
    (!detailsOf(error) && LOST_CONNECTION.test(String(message)))
  );
}
