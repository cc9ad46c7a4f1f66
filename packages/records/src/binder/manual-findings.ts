import { type Day, formatDay } from '@castbook/engine';
import type { Definitions } from '../core';
import { settingsHref } from './expiry';
import { manualsInForce, qcManualKind } from './manual';
import type { ReadinessFinding } from './readiness';

export function manualFindings(
  definitions: Definitions,
  today: Day,
): ReadinessFinding[] | undefined {
  const all = definitions.inUse(qcManualKind);
  if (all.length === 0) return undefined;
  if (manualsInForce(definitions, { from: today, to: today }).length > 0) return [];
  return all.map(({ name, data }) => ({
    title: 'No revision is in force yet',
    name,
    detail: `In force from ${formatDay(data.effectiveOn)}`,
    href: settingsHref(qcManualKind),
  }));
}
