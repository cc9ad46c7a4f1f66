import type { PlantRecord } from '@castbook/records';
import type { ReactNode } from 'react';
import { clockError } from './words';

export function ClockNote({ record }: { record: PlantRecord }): ReactNode {
  const seconds = record.body.clockCorrectionSeconds;
  if (!seconds) return null;
  return (
    <p className="text-sm text-muted">
      The device’s clock was {clockError(-seconds * 1000)}. The time was corrected.
    </p>
  );
}
