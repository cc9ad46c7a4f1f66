import { type Doubt, type stressingSheetSchema, valuesOf } from '@castbook/contracts';
import {
  type Area,
  type Force,
  type GaugeCurve,
  judge,
  type Judgement,
  type Limit,
  Refusal,
  say,
  STRAND_SIZES,
  stressingSheet,
  type StressingSheetInput,
} from '@castbook/engine';
import {
  type Definitions,
  type PlantRecord,
  type PourFile,
  pourKind,
  type PourKind,
  type Submission,
  verdictOf,
} from '../core';
import { gaugeCurveOf, jackKind, strandPackKind } from '../equipment';
import {
  basisOf,
  bedOf,
  isAtHand,
  isStillUncovered,
  linePiece,
  marksOf,
  pieceLimits,
  pourLimits,
} from '../pours';
import { patternNumbersOf } from './bed-pattern';
import { departureFrom } from './departures';
import {
  admitNumbers,
  numbersOf,
  SHEET,
  type SheetData,
  type SheetRecord,
  sheetsBeside,
} from './held-strands';

export { numbersOf, sheetsOf, type SheetData, type SheetRecord } from './held-strands';

/** Harping and splices change a strand's length by far less than this share of the bed's. */
const LIKELY_LENGTH_CHANGE = 0.05;

/** The fields that name things, and that the engine has no use for. */
const NOT_WORKED = ['name', 'strands', 'jackId', 'strengthToStress', 'continues'];

export function stressingLimits(file: PourFile, pieceId?: string): Limit[] {
  return pieceId ? pieceLimits(file, pieceId) : pourLimits(file);
}

/** The bed's strands were pulled with the jack and pack as they were. Tendons are pulled later. */
export function equipmentOf(file: PourFile, pieceId?: string): Definitions {
  return pieceId ? file.definitions : basisOf(file);
}

/** A strand can be read again until concrete covers it, and a tendon until its piece leaves. */
export function isStrandAtHand(record: PlantRecord<{ pieceId?: string }>, file: PourFile): boolean {
  return record.body.data.pieceId
    ? isAtHand(record as PlantRecord<{ pieceId: string }>, file)
    : isStillUncovered(record, file);
}

export function workedSheet(sheet: SheetRecord): Judgement<StressingSheetInput> {
  return sheet.body.judgement as Judgement<StressingSheetInput>;
}

/** The jack's present curve, in force on each strand: a gang's ram pulls them all at once. */
export function presentCurve(sheet: SheetData, file: PourFile): GaugeCurve | undefined {
  const jack = equipmentOf(file, sheet.pieceId).find(jackKind, sheet.jackId);
  const pulled = sheet.method === 'gang' ? numbersOf(sheet).length : 1;
  const curve = jack && gaugeCurveOf(jack.data);
  return curve?.map(([pressure, force]) => [pressure, (force / pulled) as Force]);
}

function admit(entry: Submission<SheetData>, file: PourFile): void {
  const { data } = entry;
  if (data.method === 'post-tension' && !data.pieceId) {
    throw new Refusal('pieceId', 'Name the piece that is post-tensioned.');
  }
  if (data.method !== 'post-tension' && data.pieceId) {
    throw new Refusal('method', 'Only post-tensioning is done on one piece.');
  }
  if (data.strandsInTendon && !data.pieceId) {
    throw new Refusal('strandsInTendon', 'This is only for post-tensioning.');
  }
  const pack = file.definitions.find(strandPackKind, data.packId);
  if (pack && pack.data.size !== data.size) {
    throw new Refusal('packId', `This pack holds ${STRAND_SIZES[pack.data.size].title}.`);
  }
  admitNumbers(entry, file);
}

function inputOf(entry: Submission<SheetData>, file: PourFile): StressingSheetInput {
  const { size, packId, pieceId, strandsInTendon = 1, ...sheet } = valuesOf(entry.data);
  const figures = Object.entries(sheet).filter(([name]) => !NOT_WORKED.includes(name));
  const plan = Object.fromEntries(figures) as Omit<typeof sheet, 'name' | 'strands' | 'jackId'>;
  const pack = equipmentOf(file, pieceId).find(strandPackKind, packId)?.data;
  const area = pack?.area?.value ?? STRAND_SIZES[size].area;
  const others = sheetsBeside(entry, file).map(({ body }) => body.data);
  const onSheets = [entry.data, ...others].flatMap(numbersOf);
  return {
    ...plan,
    ...(!pieceId && {
      bed: stressingBedOf(file),
      strands: new Set([...patternNumbersOf(file), ...onSheets]).size,
    }),
    area: (area * strandsInTendon) as Area,
    ...(!pack?.area && STRAND_SIZES[size].isUnchecked && { isAreaUnchecked: true }),
    modulus: plan.modulus ?? pack?.modulus?.value,
    strength: STRAND_SIZES[size].tensileStrength,
    calibration: presentCurve(entry.data, file),
  };
}

function stressingBedOf(file: PourFile): StressingSheetInput['bed'] {
  const { name, data } = bedOf(file);
  if (data.type !== 'table') return data.type;
  throw new Refusal('method', `${name} has no chucks. Move the pour to a stressing bed first.`);
}

function doubts({ data }: Submission<SheetData>, file: PourFile): Doubt[] {
  const questions = {
    size: say`This is not the strand that the drawings give.`,
    finalForce: say`A final force of ${data.finalForce.typed} is not what the drawings give.`,
    strandsInTendon: say`This is not the number of strands that the drawings give.`,
    expectedElongation: say`This is not the elongation that the drawings give.`,
  };
  const marks = data.pieceId ? [linePiece(file, data.pieceId).mark] : marksOf(file);
  const found: Doubt[] = marks
    .flatMap((mark) => departureFrom(file, mark.data, data) ?? [])
    .map((field) => ({ field, question: questions[field] }));
  const lengths =
    data.length && !data.pieceId ? data.length.value / bedOf(file).data.length.value : 1;
  if (Math.abs(lengths - 1) <= LIKELY_LENGTH_CHANGE) return found;
  return [...found, { field: 'length', question: say`This length is far from the bed’s own.` }];
}

export const stressingSheetKind: PourKind<typeof stressingSheetSchema> = pourKind({
  ...SHEET,
  route: 'stressing-sheets',
  permission: 'measure',
  step: 'stressing',
  timeless: true,
  label: (sheet) => sheet.name,
  admit,
  doubts,
  judge: (entry, file) =>
    judge(stressingSheet, inputOf(entry, file), stressingLimits(file, entry.data.pieceId)),
  canMeasureAgain: isStrandAtHand,
  cause(sheet) {
    if (verdictOf(sheet) !== 'fail') return undefined;
    const failed = workedSheet(sheet).checks.filter(({ verdict }) => verdict === 'fail');
    const findings = failed.map(({ rule, measured }) => `${rule} ${measured?.value}`);
    return {
      key: 'stressing-sheet',
      title: 'Stressing sheet outside its limits',
      severity: 'major',
      fingerprint: [sheet.subject, sheet.body.data.strands, ...findings].join(' '),
    };
  },
});
