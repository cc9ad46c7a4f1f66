import { say, type Check, type Instant, type Phrase } from '@castbook/engine';
import type { GateCondition, GateQuestion, PourFile } from '../core';
import { linePiece, type LinePiece } from '../pours';
import {
  hasShippingBounds,
  longStorageCheckOf,
  shippingReadingsOf,
  shippingTimesOf,
} from './later-readings';
import type { ShapeReading } from './readings';
import {
  releaseReadingOf,
  releaseSampleOf,
  SHAPE_MEASURE_NAMES,
  SHAPE_MEASURES,
  type ReleaseSample,
  type ShapeMeasure,
} from './sample';
import { camberDeadlineOf } from './timetable';

type Standing = Pick<GateCondition, 'verdict' | 'detail' | 'failures'>;
type Need = Standing & Pick<GateCondition, 'key' | 'title' | 'task' | 'takesTime'>;

const MET: Standing = { verdict: 'pass' };

function lacking(detail: Phrase): Standing {
  return { verdict: 'incomplete', detail };
}

function standingOf({ record, verdict }: ShapeReading): Standing {
  if (verdict === 'fail')
    return { verdict, failures: [record], detail: say`It is out of tolerance.` };
  if (verdict !== 'incomplete') return MET;
  const note =
    record.body.judgement?.checks.find((check) => check.verdict === 'incomplete')?.note ?? [];
  return lacking(note);
}

function stillToRead(file: PourFile, piece: LinePiece, sample: ReleaseSample, at: Instant): Phrase {
  const { required, pieces, read, measure } = sample;
  const what =
    required === pieces.length
      ? say`It has not been read on this piece.`
      : say`It is needed on ${required} of these ${pieces.length} pieces, with ${read.length} done.`;
  const by = camberDeadlineOf(file, piece, 'release')?.by;
  if (!by) return what;
  if (at <= by) return measure === 'camber' ? say`${what} Read it by ${{ at: by }}.` : what;
  return say`${what} It was due by ${{ at: by }}. Enter it with the time it was read. A late one is an exception on the certificate.`;
}

function atRelease(
  file: PourFile,
  piece: LinePiece,
  measure: ShapeMeasure,
  at: Instant,
): Standing | undefined {
  const sample = releaseSampleOf(file, piece.id, measure);
  const reading = releaseReadingOf(file, piece, measure);
  if (reading && reading.verdict !== undefined && reading.verdict !== 'pass')
    return standingOf(reading);
  if (!sample || sample.required === 0) return reading?.verdict && MET;
  if (sample.read.includes(piece) || sample.missing === 0) return MET;

  if (reading?.inSun) return lacking(say`It was read in sun. Read it again in shade or at dawn.`);
  return lacking(stillToRead(file, piece, sample, at));
}

function windowOf({ lower, upper }: Check): Phrase {
  if (lower && upper) return say`${lower} to ${upper} before shipping`;
  if (lower) return say`at least ${lower} before shipping`;
  return upper ? say`within ${upper} of shipping` : say`before shipping`;
}

function beforeShipping(
  file: PourFile,
  piece: LinePiece,
  measure: ShapeMeasure,
  timing?: Check,
): Standing | undefined {
  const reading = shippingReadingsOf(file, piece, measure).at(-1);
  if (timing && timing.verdict !== 'pass') {
    const last = reading
      ? say`It was last read ${{ at: reading.at }}.`
      : say`Read it in shade, with the stage “Before shipping”.`;
    return lacking(say`It must be read ${windowOf(timing)}. ${last}`);
  }
  if (reading) return (timing ?? reading.verdict) && standingOf(reading);
  if (!hasShippingBounds(piece)) return undefined;
  return lacking(
    say`The plans give bounds for its camber. Read it in shade, with the stage “Before shipping”.`,
  );
}

function longStorage(file: PourFile, piece: LinePiece, at: Instant): Standing | undefined {
  const check = longStorageCheckOf(file, piece, at);
  if (!check) return undefined;
  const missing = check.missing.join(' and ');
  return missing
    ? lacking(say`Read its ${missing} again. That fell due ${{ at: check.by }}.`)
    : MET;
}

function oldEnough(age?: Check): Standing | undefined {
  if (!age) return undefined;
  if (age.verdict === 'pass') return MET;
  if (!age.measured || !age.lower)
    return lacking(age.note ?? say`The time of placing is not recorded.`);
  return lacking(say`It is ${age.measured} old, and must be ${age.lower}.`);
}

function need(standing: Standing | undefined, names: Omit<Need, keyof Standing>): Need[] {
  return standing ? [{ ...names, ...standing }] : [];
}

export function camberConditions(
  { gate, at, pieceId }: GateQuestion,
  file: PourFile,
): GateCondition[] {
  if (gate !== 'ship' || !pieceId) return [];
  const piece = linePiece(file, pieceId);
  const times = shippingTimesOf(file, piece, at);
  const ofMeasure = (measure: ShapeMeasure): Need[] => {
    const { title } = SHAPE_MEASURES[measure];
    const first = atRelease(file, piece, measure, at);
    const last = beforeShipping(file, piece, measure, times[measure]);
    return [
      ...need(first, {
        key: `${measure}:release`,
        title: `${title} at release`,
        task: `Read ${measure} at release`,
      }),
      ...need(last, {
        key: `${measure}:shipping`,
        title: `${title} before shipping`,
        task: `Read ${measure} before shipping`,
        takesTime: true,
      }),
    ];
  };
  const readings = [
    ...SHAPE_MEASURE_NAMES.flatMap(ofMeasure),
    ...need(longStorage(file, piece, at), {
      key: 'camber:storage',
      title: 'Camber and sweep after long storage',
    }),
  ];
  const age = need(oldEnough(times.age), {
    key: 'shipping-age',
    title: 'Old enough to ship',
    task: 'Wait until it is old enough to ship',
    takesTime: true,
  });
  return [
    ...readings.map((each): GateCondition => ({ ...each, step: 'camber', pieceId })),
    ...age.map((each): GateCondition => ({ ...each, step: 'shipping', pieceId })),
  ];
}
