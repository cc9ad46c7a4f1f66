import { camberSampleSize, sweepSampleSize } from '@castbook/engine';
import { remembered, type PourFile } from '../core';
import { isAccepted, isRejected } from '../nonconformances';
import { lineOf, pieceLimits, planOf, type LinePiece } from '../pours';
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
  /** Only camber can be late, since it grows. */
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
    isLate: measure === 'camber' && isPastReleaseWindow(file, piece, reading.at),
  }));
  const sound = readings.filter(({ isLate, inSun }) => !isLate && !inSun);
  return readingAtStage(sound, 'release') ?? readingAtStage(readings, 'release');
}

/** One project's pieces of one product on a pour, and how many must be read at release. */
export interface ReleaseSample {
  measure: ShapeMeasure;
  pieces: LinePiece[];
  required: number;
  /** Those whose reading counts: judged, in shade, and in time or accepted by an engineer. */
  read: LinePiece[];
  /** Those that can still be read. */
  unread: LinePiece[];
  missing: number;
}

function counts(file: PourFile, piece: LinePiece, measure: ShapeMeasure): boolean {
  const reading = releaseReadingOf(file, piece, measure);
  if (!reading || reading.inSun || reading.verdict === 'incomplete') return false;
  return (
    !reading.isLate ||
    isAccepted(file, reading.record, { gate: 'ship', at: reading.at, pieceId: piece.id })
  );
}

function sampleOf(file: PourFile, pieces: LinePiece[], measure: ShapeMeasure): ReleaseSample {
  const newLayout = planOf(file).newLayout === true;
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
