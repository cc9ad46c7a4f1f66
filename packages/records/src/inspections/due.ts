import { addHours, instantAt, type Instant } from '@castbook/engine';
import type { DueWork, PourFile } from '../core';
import { isRejected } from '../nonconformances';
import { lineOf, placedAt, planOf, releasedAt, shipmentOf } from '../pours';
import { checklistOf } from './checklist-answers';
import { dimensionSheetOf } from './dimension-sheet';

/** House reminders, which judge nothing: when on the planned day, and how long after release. */
const PRE_POUR_BY = '12:00';
const POST_POUR_WITHIN_HOURS = 24;

function prePourDue(file: PourFile): DueWork[] {
  const isOpen = lineOf(file).some(
    ({ id }) => checklistOf(file, id, 'pre-pour').verdict !== 'pass',
  );
  if (!isOpen) return [];
  const onTheDay = (time: string): Instant =>
    instantAt(`${planOf(file).plannedFor}T${time}`, file.plant.timeZone);
  // A pour may be planned in the afternoon for that evening, so it is late only once its day is over.
  const times = { dueAt: onTheDay(PRE_POUR_BY), closesAt: onTheDay('23:59') };
  return [{ key: 'pre-pour-checklist', title: 'Pre-pour checklist', step: 'pre-pour', ...times }];
}

function isInspected(file: PourFile, pieceId: string): boolean {
  const { items } = checklistOf(file, pieceId, 'post-pour');
  const isAnswered = items.every(({ verdict }) => verdict !== 'incomplete');
  return isAnswered && dimensionSheetOf(file, pieceId, 'release').missing.length === 0;
}

export function inspectionsDue(file: PourFile): DueWork[] {
  const released = releasedAt(file);
  if (!released) return placedAt(file) ? [] : prePourDue(file);
  return lineOf(file)
    .filter(({ id }) => !shipmentOf(file, id) && !isRejected(file, id) && !isInspected(file, id))
    .map(({ id, placeId }) => ({
      key: `post-pour-inspection:${placeId}`,
      title: 'Post-pour inspection',
      step: 'inspection',
      dueAt: addHours(released, POST_POUR_WITHIN_HOURS),
      pieceId: id,
    }));
}
