import type { LimitScope } from '@castbook/contracts';
import { type Limit, Refusal } from '@castbook/engine';
import {
  originalOf,
  type OwnSpecificationData,
  scopeKeyOf,
  writeScope,
  writtenKeyOf,
} from '@castbook/records';

type Data = OwnSpecificationData;

function apartFrom<Scope extends LimitScope>(key: string, scopes: Scope[]): Scope[] {
  return scopes.filter((scope) => writtenKeyOf(scope) !== key);
}

export function withoutLimit(data: Data, limit: Limit): Data {
  const key = scopeKeyOf(limit);
  const isCopied = originalOf(data)?.limits.some((each) => scopeKeyOf(each) === key);
  const removed = isCopied ? [...data.removed, writeScope(limit, 'us')] : data.removed;
  return { ...data, limits: apartFrom(key, data.limits), removed };
}

export function withLimitRestored(data: Data, limit: Limit): Data {
  return { ...data, removed: apartFrom(scopeKeyOf(limit), data.removed) };
}

/** Refuses a limit that would take the place of one of `others` unnoticed. */
export function withLimit(data: Data, limit: Data['limits'][number], others: Limit[]): Data {
  const key = writtenKeyOf(limit);
  if (others.some((other) => scopeKeyOf(other) === key)) {
    throw new Refusal('when', 'There is a limit for these cases already. Edit that one.');
  }
  return { ...data, limits: [...data.limits, limit], removed: apartFrom(key, data.removed) };
}

/** The original's limits that the plant has taken out. */
export function removedLimits(data: Data): Limit[] {
  const keys = data.removed.map((scope) => writtenKeyOf(scope));
  return originalOf(data)?.limits.filter((limit) => keys.includes(scopeKeyOf(limit))) ?? [];
}
