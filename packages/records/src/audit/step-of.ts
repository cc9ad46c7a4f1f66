import type { Step } from '@castbook/contracts';
import type { PlantRecord } from '../core';
import { kindNamed } from '../features';

export function stepOf(record: PlantRecord): Step | undefined {
  const kind = kindNamed(record.kind);
  return kind.scope === 'pour' ? kind.step : undefined;
}
