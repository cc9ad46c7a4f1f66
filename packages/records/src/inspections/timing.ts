import type { Doubt } from '@castbook/contracts';
import { say } from '@castbook/engine';
import {
  originalIdOf,
  pieceIdOf,
  type PlantRecord,
  type PourFile,
  type RoutineAnswer,
  type Submission,
} from '../core';
import { hadConcreteOn, isOnLine, placedAt } from '../pours';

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

/** A fault in the form is routine once a new entry, before placing, has found it fixed, or its piece was taken off. */
export function answerToFormFault(
  fault: PlantRecord,
  file: PourFile,
  /** For each thing that was wrong, the entries that found it right. */
  rechecks: PlantRecord[][],
): RoutineAnswer {
  const isRecheck = (each: PlantRecord): boolean =>
    originalIdOf(each) !== originalIdOf(fault) &&
    !isCastIn(each, file) &&
    file.versionsOf(each).every(({ measuredAt }) => measuredAt >= fault.measuredAt);
  if (rechecks.every((entries) => entries.some(isRecheck))) return { state: 'answered' };
  const pieceId = pieceIdOf(fault) ?? '';
  if (!isOnLine(file, pieceId) && !hadConcreteOn(file, pieceId)) return { state: 'answered' };
  if (!placedAt(file))
    return { state: 'awaited', gate: 'pour', need: say`Fix it, and check it again.` };
  const title = 'Placed over a fault that was not checked again';
  return { state: 'unanswered', cause: { key: 'form-fault', title, severity: 'major' } };
}
