import type { Condition } from '@castbook/engine';
import type { Demand } from './read-limit';

const SAME_TO_DIGITS = 7;

function conditionKey(condition: Condition): string {
  if (typeof condition === 'object' && !Array.isArray(condition)) {
    return [condition.above, condition.upTo].map((end) => end?.toPrecision(SAME_TO_DIGITS)).join();
  }
  return [...new Set([condition].flat())].sort().join();
}

/** Equal for two limits of one rule that cover the same cases, however they were written. */
export function scopeKeyOf({ rule, when = {} }: Pick<Demand, 'rule' | 'when'>): string {
  const conditions = Object.entries(when).map(([name, each]) => `${name}=${conditionKey(each)}`);
  return [rule, ...conditions.sort()].join(' ');
}
