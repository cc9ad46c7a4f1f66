import {
  type Doubt,
  type strandReadingSchema,
  strandRecheckSchema,
  valuesOf,
} from '@castbook/contracts';
import {
  dayOf,
  type GaugeCurve,
  type Instant,
  inUnit,
  judge,
  type Judgement,
  pressureAtForce,
  Refusal,
  say,
  strandReading,
  type StrandReadingInput,
  strandTargetsOf,
  tapeTargetOf,
} from '@castbook/engine';
import type * as z from 'zod/mini';
import {
  type Cause,
  type PlantRecord,
  type PourFile,
  pourKind,
  type PourKind,
  type RecordOf,
  type Submission,
  verdictOf,
} from '../core';
import { jackKind } from '../equipment';
import { placedAt } from '../pours';
import { READING } from './held-strands';
import {
  equipmentOf,
  isStrandAtHand,
  numbersOf,
  presentCurve,
  type SheetRecord,
  sheetsOf,
  stressingLimits,
  workedSheet,
} from './sheet';

export type ReadingData = z.output<typeof strandReadingSchema>;
export type ReadingRecord = RecordOf<typeof strandReadingKind>;

interface StrandPlace {
  strand: number;
  pieceId?: string;
}

/** Further from its target than this share, a reading is more likely a slip than a bad strand. */
const LIKELY_DEVIATION = 0.2;

export function sheetOver(
  file: PourFile,
  { strand, pieceId }: StrandPlace,
): SheetRecord | undefined {
  return sheetsOf(file, pieceId).find(({ body }) => numbersOf(body.data).includes(strand));
}

export function neededSheet(file: PourFile, place: StrandPlace): SheetRecord {
  const sheet = sheetOver(file, place);
  if (!sheet) throw new Refusal('strand', `${strandName(place)} is on no stressing sheet.`);
  return sheet;
}

export function strandName({ strand, pieceId }: StrandPlace): string {
  return `${pieceId ? 'Tendon' : 'Strand'} ${strand}`;
}

/** The curve in force at a time. A jack keeps only its latest, so older work keeps what it had. */
export function curveAt(
  file: PourFile,
  sheet: SheetRecord,
  at: Instant,
  earlier?: PlantRecord,
): GaugeCurve | undefined {
  const jack = equipmentOf(file, sheet.body.data.pieceId).find(jackKind, sheet.body.data.jackId);
  if (!jack || jack.data.calibratedOn <= dayOf(at, file.plant.timeZone)) {
    return presentCurve(sheet.body.data, file);
  }
  const earlierInput = earlier?.body.judgement?.input as StrandReadingInput | undefined;
  return earlierInput?.calibration ?? workedSheet(sheet).input.calibration;
}

/** What the engine needs to judge a reading against its sheet as that now stands. */
export function readingInput(
  file: PourFile,
  data: ReadingData,
  at: Instant,
  earlier?: PlantRecord,
): StrandReadingInput {
  const sheet = neededSheet(file, data);
  const { force, gaugePressure, elongation, forceOnly } = valuesOf(data);
  return {
    targets: strandTargetsOf(workedSheet(sheet)),
    force,
    gaugePressure,
    calibration: gaugePressure === undefined ? undefined : curveAt(file, sheet, at, earlier),
    elongation,
    // Only strands that are pulled one by one are sampled.
    forceOnly: sheet.body.data.method === 'single' ? forceOnly : undefined,
  };
}

function admit({ data }: Submission<ReadingData>, file: PourFile): void {
  const sheet = neededSheet(file, data).body.data;
  const [first] = numbersOf(sheet);
  if (sheet.method === 'gang' && data.strand !== first) {
    throw new Refusal('strand', `A gang is read once, as strand ${first}.`);
  }
  if (data.force && data.gaugePressure) {
    throw new Refusal('force', 'Give the force or the gauge pressure, not both.');
  }
  if (!data.force && !data.gaugePressure && !data.elongation) {
    throw new Refusal('elongation', 'Give what was read: the gauge, the elongation or both.');
  }
}

function doubts({ data, measuredAt, corrects }: Submission<ReadingData>, file: PourFile): Doubt[] {
  const { targets, calibration } = readingInput(file, data, measuredAt, corrects);
  const pressure = calibration && pressureAtForce(calibration, targets.jackForce);
  const expected = [
    ['force', targets.jackForce, 'lb'],
    ['gaugePressure', pressure, 'psi'],
    ['elongation', tapeTargetOf(targets), 'in'],
  ] as const;
  const found = expected.flatMap(([field, target, unit]): Doubt[] => {
    const read = data[field];
    if (!read || !target || Math.abs(read.value / target - 1) <= LIKELY_DEVIATION) return [];
    return [
      { field, question: say`${read.typed} is far from the target of ${inUnit(target, unit)}.` },
    ];
  });
  if (!data.pieceId || placedAt(file)) return found;
  return [...found, { field: 'strand', question: say`This piece has not been cast yet.` }];
}

/** Judged again against the same targets, a reading is the same failure and needs no new decision. */
function causeOf(record: PlantRecord<StrandPlace>, readingId: string): Cause | undefined {
  if (verdictOf(record) !== 'fail') return undefined;
  const { checks } = record.body.judgement as Judgement;
  const figures = checks.flatMap(({ measured, upper }) => [measured?.value, upper?.value]);
  const what = record.body.data.pieceId ? 'Tendon' : 'Strand';
  return {
    key: `${what.toLowerCase()}-reading`,
    title: `${what} force or elongation outside its limits`,
    severity: 'major',
    fingerprint: [readingId, ...figures].join(' '),
    measurementIds: [readingId],
  };
}

export const strandReadingKind: PourKind<typeof strandReadingSchema> = pourKind({
  ...READING,
  route: 'strand-readings',
  permission: 'measure',
  step: 'stressing',
  label(data, file) {
    const sheet = sheetOver(file, data)?.body.data;
    const name = sheet?.method === 'gang' ? `Gang ${sheet.strands}` : strandName(data);
    return data.pull ? `${name}, pull ${data.pull}` : name;
  },
  slot: ({ pieceId = 'bed', strand, pull = 1 }) => `${pieceId} ${strand} ${pull}`,
  admit,
  doubts,
  judge({ data, measuredAt, corrects }, file) {
    const input = readingInput(file, data, measuredAt, corrects);
    return judge(strandReading, input, stressingLimits(file, data.pieceId));
  },
  cause: (record) => causeOf(record, record.id),
  canMeasureAgain: isStrandAtHand,
});

/** A reading judged again because its sheet changed. Its first verdict stays on the record. */
export const strandRecheckKind: PourKind<typeof strandRecheckSchema> = pourKind({
  name: 'strand-recheck',
  title: 'Judged against the changed sheet',
  permission: 'measure',
  step: 'stressing',
  timeless: true,
  final: true,
  schema: strandRecheckSchema,
  label: strandName,
  judge({ data }, file) {
    const reading = file.record(data.readingId) as ReadingRecord;
    const input = readingInput(file, reading.body.data, reading.measuredAt, reading);
    return judge(strandReading, input, stressingLimits(file, data.pieceId));
  },
  cause: (record) => causeOf(record, record.body.data.readingId),
});
