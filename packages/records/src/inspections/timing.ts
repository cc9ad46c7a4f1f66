import type { Doubt } from '@castbook/contracts';
import { say } from '@castbook/engine';
import type { PlantRecord, PourFile, Submission } from '../core';
import { placedAt } from '../pours';

/** Asked and not refused, since the placing may still be waiting on another tablet. */
export function doubtIfNotCast({ measuredAt }: Submission, file: PourFile): Doubt[] {
  const placed = placedAt(file);
  if (placed && placed <= measuredAt) return [];
  const question = say`The record does not show this piece as cast by that time.`;
  return [{ field: 'measuredAt', question }];
}

/** A fault in the form is mended there. Once the concrete is in, it is an engineer's matter. */
export function isCastIn(record: PlantRecord, file: PourFile): boolean {
  const placed = placedAt(file);
  return placed !== undefined && placed < record.measuredAt;
}
