import type { PourFile, RecordOf } from '../core';
import { evaluateGate, type gateOverrideKind, type JudgedCondition } from '../gates';

type Override = RecordOf<typeof gateOverrideKind>;

/** The conditions that an override names, as the gate had them at the time. */
export function waivedBy(file: PourFile, override: Override): JudgedCondition[] {
  const { gate, pieceId, conditionKeys } = override.body.data;
  const earlier = new Set(file.records.slice(0, file.records.indexOf(override)));
  const then = file.where((record) => earlier.has(record));
  const { conditions } = evaluateGate(then, { gate, pieceId, at: override.measuredAt });
  return conditions.filter(({ key }) => conditionKeys.includes(key));
}

export function titlesWaivedBy(file: PourFile, override: Override): string[] {
  const titles = waivedBy(file, override).map(({ title }) => title);
  return titles.length > 0 ? [...new Set(titles)] : ['A condition that this file does not show'];
}
