import type { CamberStage } from '@castbook/contracts';
import {
  baseOf,
  inUnit,
  say,
  type Duration,
  type Instant,
  type Length,
  type Verdict,
} from '@castbook/engine';
import type { PlantRecord, PourFile, RecordOf, Remark } from '../core';
import { camberReadingKind, stageOfReading } from './camber-reading';
import { differentialCamberKind } from './differential-camber';
import type { ExpectedCamber } from './predictions';
import { sweepReadingKind } from './sweep-reading';
import { ageSinceRelease } from './timetable';

/** A camber or sweep reading that stands. */
export interface ShapeReading {
  record: PlantRecord;
  at: Instant;
  stage: CamberStage;
  /** Since release. */
  age?: Duration;
  /** Camber is positive upward, and sweep to the right. */
  measured: Length;
  inSun: boolean;
  /** Undefined where nothing limits it at its stage. */
  verdict?: Verdict;
}

/** Its predictions are those kept in its judgement. */
export interface PieceCamber extends ShapeReading, ExpectedCamber {
  /** The design camber, or else the calculated one. */
  expected?: Length;
}

function lengthIn(record: PlantRecord, name: string): Length | undefined {
  const value = record.body.judgement?.values[name];
  return value && (baseOf(value) as Length);
}

function readingsIn(
  file: PourFile,
  records: PlantRecord<{ pieceId: string; inSun?: boolean }>[],
  pieceId: string,
  valueName: string,
): ShapeReading[] {
  return records.flatMap((record) => {
    const { data, judgement } = record.body;
    const [stage, measured] = [stageOfReading(record), lengthIn(record, valueName)];
    if (data.pieceId !== pieceId || !stage || measured === undefined) return [];
    const at = record.measuredAt;
    const age = ageSinceRelease(file, at);
    return {
      record,
      at,
      stage,
      age,
      measured,
      inSun: data.inSun === true,
      verdict: judgement?.verdict,
    };
  });
}

/** The earliest first. */
export function camberReadingsOf(file: PourFile, pieceId: string): PieceCamber[] {
  return readingsIn(file, file.current(camberReadingKind), pieceId, 'measuredCamber').map(
    (reading) => ({
      ...reading,
      design: lengthIn(reading.record, 'designCamber'),
      calculated: lengthIn(reading.record, 'calculatedCamber'),
      asCast: lengthIn(reading.record, 'asCastCamber'),
      expected: lengthIn(reading.record, 'expectedCamber'),
    }),
  );
}

/** The earliest first. */
export function sweepReadingsOf(file: PourFile, pieceId: string): ShapeReading[] {
  return readingsIn(file, file.current(sweepReadingKind), pieceId, 'measured');
}

/** The reading that speaks for a stage: the latest, and one in shade before one in sun. */
export function readingAtStage<Reading extends ShapeReading>(
  readings: Reading[],
  stage: CamberStage,
): Reading | undefined {
  const atStage = readings.filter((reading) => reading.stage === stage);
  return atStage.findLast((reading) => !reading.inSun) ?? atStage.at(-1);
}

/** Those in this file that name the piece, on either side. */
export function differentialCambersOf(
  file: PourFile,
  pieceId: string,
): RecordOf<typeof differentialCamberKind>[] {
  return file
    .current(differentialCamberKind)
    .filter(({ body: { data } }) => data.pieceId === pieceId || data.neighbourId === pieceId);
}

/** A differential reading judges only the difference, so the reader is given the piece's own figure. */
export function differentialRemarks(file: PourFile, pieceId: string): Remark[] {
  return differentialCambersOf(file, pieceId).map(({ body: { data } }) => {
    const own = data.pieceId === pieceId ? data.camber : data.neighbourCamber;
    const detail = say`Its own camber in a differential reading was ${inUnit(own.value, 'in')}.`;
    return { title: 'Not judged', detail };
  });
}
