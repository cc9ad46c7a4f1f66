import { CAMBER_RULES, shippingTimeChecks, type Check, type Instant } from '@castbook/engine';
import type { PourFile } from '../core';
import { pieceLimits, placedAt, type LinePiece } from '../pours';
import { memberOfMark } from '../projects';
import type { ShapeReading } from './readings';
import { SHAPE_MEASURE_NAMES, SHAPE_MEASURES, type ShapeMeasure } from './sample';
import { camberDeadlineOf, startOfPlantDay } from './timetable';

function readInShade(file: PourFile, piece: LinePiece, measure: ShapeMeasure): ShapeReading[] {
  return SHAPE_MEASURES[measure].readingsOf(file, piece.id).filter((reading) => !reading.inSun);
}

/** Only a reading at this stage was judged by the limits for shipping. */
export function shippingReadingsOf(
  file: PourFile,
  piece: LinePiece,
  measure: ShapeMeasure,
): ShapeReading[] {
  return readInShade(file, piece, measure).filter((reading) => reading.stage === 'shipping');
}

export interface ShippingTimeChecks extends Partial<Record<ShapeMeasure, Check>> {
  age?: Check;
}

/** Each is undefined where no agency sets it. */
export function shippingTimesOf(
  file: PourFile,
  piece: LinePiece,
  shipAt: Instant,
): ShippingTimeChecks {
  const timesOf = (measure: ShapeMeasure): Instant[] =>
    shippingReadingsOf(file, piece, measure).map(({ at }) => at);
  const times = {
    member: memberOfMark(piece.mark.data),
    placedAt: placedAt(file),
    shipAt,
    camberReadAt: timesOf('camber'),
    sweepReadAt: timesOf('sweep'),
  };
  const checks = shippingTimeChecks(times, pieceLimits(file, piece.id));
  const [camber, sweep] = checks.filter(({ rule }) => rule === CAMBER_RULES.beforeShipping.id);
  return { age: checks.find(({ rule }) => rule === CAMBER_RULES.shippingAge.id), camber, sweep };
}

export function hasShippingBounds({ mark }: LinePiece): boolean {
  return Boolean(mark.data.leastShippingCamber ?? mark.data.greatestShippingCamber);
}

export interface LongStorageCheck {
  by: Instant;
  /** A reading counts from the start of the day on which it falls due. */
  from: Instant;
  missing: ShapeMeasure[];
}

/** Undefined where no agency asks for one, or the piece leaves at `shipAt` before it falls due. */
export function longStorageCheckOf(
  file: PourFile,
  piece: LinePiece,
  shipAt?: Instant,
): LongStorageCheck | undefined {
  const by = camberDeadlineOf(file, piece, 'storage', shipAt)?.by;
  if (!by) return undefined;
  const from = startOfPlantDay(file, by);
  const missing = SHAPE_MEASURE_NAMES.filter(
    (measure) => !readInShade(file, piece, measure).some(({ at }) => at >= from),
  );
  return { by, from, missing };
}
