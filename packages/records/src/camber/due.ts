import type { DueWork, PourFile } from '../core';
import { isRejected } from '../nonconformances';
import { lineOf, releasedAt, shipmentOf, type LinePiece } from '../pours';
import {
  hasShippingBounds,
  longStorageCheckOf,
  shippingReadingsOf,
  shippingTimesOf,
} from './later-readings';
import {
  releaseReadingOf,
  releaseSamplesOf,
  SHAPE_MEASURE_NAMES,
  SHAPE_MEASURES,
  type ReleaseSample,
  type ShapeMeasure,
} from './sample';
import { camberDeadlineOf, plannedShipTime, shippingReadingsFrom } from './timetable';

function namesOf(measures: ShapeMeasure[]): string {
  return measures
    .map((measure, index) => (index === 0 ? SHAPE_MEASURES[measure].title : measure))
    .join(' and ');
}

function atRelease(file: PourFile, sample: ReleaseSample): DueWork[] {
  const { measure, pieces, unread } = sample;
  // A reading that waits for a limit is no longer work for a technician.
  const toRead = unread.filter((piece) => {
    const reading = releaseReadingOf(file, piece, measure);
    return !reading || reading.inSun;
  });
  const count = sample.missing - (unread.length - toRead.length);
  const next = toRead.find((piece) => !shipmentOf(file, piece.id));
  const deadline = next && camberDeadlineOf(file, next, 'release');
  if (count <= 0 || !deadline) return [];
  return [
    {
      key: `${measure}:release:${pieces[0]?.placeId}`,
      title: `${namesOf([measure])} at release, on ${count} ${count === 1 ? 'piece' : 'pieces'}`,
      step: 'camber',
      pieceId: next.id,
      dueAt: deadline.by,
      opensAt: deadline.from,
      closesAt: deadline.by,
    },
  ];
}

/** It stays listed whatever date is planned, since a planned date may slip. */
function afterLongStorage(file: PourFile, piece: LinePiece): DueWork[] {
  const check = longStorageCheckOf(file, piece);
  if (!check || check.missing.length === 0) return [];
  const title = `${namesOf(check.missing)} after long storage`;
  return [
    {
      key: `camber:storage:${piece.placeId}`,
      title,
      step: 'camber',
      pieceId: piece.id,
      dueAt: check.by,
      opensAt: check.from,
    },
  ];
}

function beforeShipping(file: PourFile, piece: LinePiece): DueWork[] {
  const shipAt = plannedShipTime(file, piece);
  if (!shipAt) return [];
  const times = shippingTimesOf(file, piece, shipAt);
  const missing = SHAPE_MEASURE_NAMES.filter((measure) => {
    const readings = shippingReadingsOf(file, piece, measure);
    const timing = times[measure];
    // Once the planned time has passed, only the gate can say whether a reading is recent enough.
    if (timing) return timing.verdict !== 'pass' && !readings.some(({ at }) => at > shipAt);
    return hasShippingBounds(piece) && readings.length === 0;
  });
  if (missing.length === 0) return [];
  const dueAt = camberDeadlineOf(file, piece, 'shipping', shipAt)?.by ?? shipAt;
  return [
    {
      key: `camber:shipping:${piece.placeId}`,
      title: `${namesOf(missing)} before shipping`,
      step: 'camber',
      pieceId: piece.id,
      dueAt,
      opensAt: shippingReadingsFrom(file, piece),
      closesAt: dueAt,
    },
  ];
}

export function camberDue(file: PourFile): DueWork[] {
  if (!releasedAt(file)) return [];
  const inYard = lineOf(file).filter(({ id }) => !shipmentOf(file, id) && !isRejected(file, id));
  return [
    ...releaseSamplesOf(file).flatMap((sample) => atRelease(file, sample)),
    ...inYard.flatMap((piece) => [
      ...afterLongStorage(file, piece),
      ...beforeShipping(file, piece),
    ]),
  ];
}
