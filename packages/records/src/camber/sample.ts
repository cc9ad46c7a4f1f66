import { camberSampleSize, inUnit, say, sweepSampleSize } from '@castbook/engine';
import { pieceIdOf, remembered, type PourFile, type Remark } from '../core';
import { isRejected } from '../nonconformances';
import { castPlanOf, lineOf, pieceLimits, type LinePiece } from '../pours';
import { memberOfMark } from '../projects';
import { camberReadingsOf, readingAtStage, sweepReadingsOf, type ShapeReading } from './readings';
import { isPastReleaseWindow } from './timetable';

export const SHAPE_MEASURES = {
  camber: { title: 'Camber', readingsOf: camberReadingsOf, sampleSize: camberSampleSize },
  sweep: { title: 'Sweep', readingsOf: sweepReadingsOf, sampleSize: sweepSampleSize },
};

export type ShapeMeasure = keyof typeof SHAPE_MEASURES;

export const SHAPE_MEASURE_NAMES = Object.keys(SHAPE_MEASURES) as ShapeMeasure[];

export interface ReleaseReading extends ShapeReading {
  /** It was taken at a later stage, and stands in for the one that was missed. */
  isLate: boolean;
}

/** The reading at release that speaks for a piece. One taken in time outranks a late one. */
export function releaseReadingOf(
  file: PourFile,
  piece: LinePiece,
  measure: ShapeMeasure,
): ReleaseReading | undefined {
  const readings = SHAPE_MEASURES[measure].readingsOf(file, piece.id).map((reading) => ({
    ...reading,
    isLate:
      reading.stage !== 'release' ||
      (measure === 'camber' && isPastReleaseWindow(file, piece, reading.at)),
  }));
  const inShade = readings.filter(({ inSun }) => !inSun);
  return (
    inShade.findLast(({ isLate }) => !isLate) ?? inShade[0] ?? readingAtStage(readings, 'release')
  );
}

/** One project's pieces of one product on a pour, and how many must be read at release. */
export interface ReleaseSample {
  measure: ShapeMeasure;
  pieces: LinePiece[];
  required: number;
  /** Those whose reading counts: judged, and in shade. */
  read: LinePiece[];
  /** Those that can still be read. */
  unread: LinePiece[];
  missing: number;
}

function counts(file: PourFile, piece: LinePiece, measure: ShapeMeasure): boolean {
  const reading = releaseReadingOf(file, piece, measure);
  return reading !== undefined && !reading.inSun && reading.verdict !== 'incomplete';
}

function sampleOf(file: PourFile, pieces: LinePiece[], measure: ShapeMeasure): ReleaseSample {
  const newLayout = castPlanOf(file).newLayout === true;
  const sizes = pieces.map(({ id, mark }) => {
    const batch = { member: memberOfMark(mark.data), pieces: pieces.length, newLayout };
    return SHAPE_MEASURES[measure].sampleSize(batch, pieceLimits(file, id));
  });
  const required = Math.max(...sizes);
  const read = pieces.filter((piece) => counts(file, piece, measure));
  const unread = pieces.filter((piece) => !read.includes(piece) && !isRejected(file, piece.id));
  const missing = Math.min(unread.length, Math.max(0, required - read.length));
  return { measure, pieces, required, read, unread, missing };
}

/**
 * The rule is a share of the day's pieces. Rounding up within each pour, project and product never
 * asks for fewer, and lets a project's inspector check it from their own records alone.
 */
export const releaseSamplesOf = remembered((file: PourFile): ReleaseSample[] => {
  const batches = new Map<string, LinePiece[]>();
  for (const piece of lineOf(file)) {
    const key = `${piece.project.id} ${piece.mark.data.product}`;
    batches.set(key, [...(batches.get(key) ?? []), piece]);
  }
  return [...batches.values()].flatMap((pieces) =>
    SHAPE_MEASURE_NAMES.map((measure) => sampleOf(file, pieces, measure)),
  );
});

export function releaseSampleOf(
  file: PourFile,
  pieceId: string,
  measure: ShapeMeasure,
): ReleaseSample | undefined {
  return releaseSamplesOf(file).find(
    (sample) => sample.measure === measure && sample.pieces.some(({ id }) => id === pieceId),
  );
}

/** A late first reading lets the piece ship, but what it was at release is not known. */
export function lateReadingRemarks(file: PourFile, pieceId: string): Remark[] {
  return SHAPE_MEASURE_NAMES.flatMap((measure): Remark[] => {
    const { read = [], required = 0 } = releaseSampleOf(file, pieceId, measure) ?? {};
    const readings = read.flatMap((piece) => releaseReadingOf(file, piece, measure) ?? []);
    const inTime = readings.filter(({ isLate }) => !isLate);
    const late = readings.find(({ isLate }) => isLate);
    const isItsOwnInTime = inTime.some(({ record }) => pieceIdOf(record) === pieceId);
    if (!late || inTime.length >= required || isItsOwnInTime) return [];
    const title = `${SHAPE_MEASURES[measure].title} was first read late`;
    const detail = say`It was read ${inUnit(late.age ?? 0, 'd')} after release, at ${inUnit(late.measured, 'in')}.`;
    return [{ title, detail, isException: true, step: 'camber' }];
  });
}
