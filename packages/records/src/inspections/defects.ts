import { DEFECT_NAMES, defectSchema, FACE_NAMES, valuesOf, type Doubt } from '@castbook/contracts';
import { atMost, cosmeticDefect, inUnit, judge, quantity, say } from '@castbook/engine';
import type * as z from 'zod/mini';
import { pourKind, verdictOf, type PlantRecord, type PourFile, type Remark } from '../core';
import { isAtHand, linePiece, pieceLimits } from '../pours';
import { sectionFrom } from '../projects';
import { doubtIfNotCast } from './timing';

export type Defect = z.output<typeof defectSchema>;

/** Not a limit. A wider opening is queried once, in case a decimal point was lost. */
const UNLIKELY_CRACK_WIDTH = quantity(1 / 4, 'in');

function mayBeStructural({ type, steelExposed, atBearing }: Defect): boolean {
  return type === 'crack' || Boolean(steelExposed) || Boolean(atBearing);
}

/** A stain has no depth, and no size makes it more than cosmetic. */
function isClaimedCosmetic(defect: Defect): boolean {
  const isLossOfConcrete = defect.type !== 'other' || defect.depth !== undefined;
  return isLossOfConcrete && !mayBeStructural(defect) && defect.cosmeticBecause !== undefined;
}

/** A defect goes to an engineer unless it is plainly cosmetic, and small. */
export function isReferred(record: PlantRecord<Defect>): boolean {
  const defect = record.body.data;
  return (
    mayBeStructural(defect) || defect.cosmeticBecause === undefined || verdictOf(record) === 'fail'
  );
}

function doubtsOfDefect(defect: Defect, file: PourFile): Doubt[] {
  const mark = linePiece(file, defect.pieceId).mark.data;
  const { depth } = sectionFrom(mark.section);
  const doubts: Doubt[] = [];
  if (!atMost(defect.fromEnd.value, mark.length.value)) {
    const question = say`The piece is only ${inUnit(mark.length.value, 'ft')} long.`;
    doubts.push({ field: 'fromEnd', question });
  }
  if (defect.height && !atMost(defect.height.value, depth)) {
    doubts.push({ field: 'height', question: say`The piece is only ${inUnit(depth, 'in')} deep.` });
  }
  if (defect.type === 'crack' && defect.width.value > UNLIKELY_CRACK_WIDTH) {
    doubts.push({ field: 'width', question: say`${defect.width.typed} is very wide for a crack.` });
  }
  return doubts;
}

export const defectKind = pourKind({
  name: 'defect',
  title: 'Defect',
  route: 'defects',
  permission: 'measure',
  step: 'inspection',
  schema: defectSchema,
  label: ({ type, face }) => `${DEFECT_NAMES[type]}, ${FACE_NAMES[face].toLowerCase()}`,
  doubts: (entry, file) => [...doubtsOfDefect(entry.data, file), ...doubtIfNotCast(entry, file)],
  judge({ data }, file) {
    if (!isClaimedCosmetic(data)) return undefined;
    const { length, width, depth } = valuesOf(data);
    return judge(cosmeticDefect, { length, width, depth }, pieceLimits(file, data.pieceId));
  },
  canMeasureAgain: isAtHand,
  cause(record) {
    const { data } = record.body;
    if (!isReferred(record)) return undefined;
    const severity = mayBeStructural(data) ? 'major' : 'minor';
    // With the severity in the key, a serious defect never hides in a minor nonconformance.
    return {
      key: `defect.${data.type}.${severity}`,
      title: `${DEFECT_NAMES[data.type]} found`,
      severity,
    };
  },
});

export function defectsOf(file: PourFile, pieceId: string): PlantRecord<Defect>[] {
  return file.current(defectKind).filter(({ body }) => body.data.pieceId === pieceId);
}

export function cosmeticDefectRemarks(file: PourFile, pieceId: string): Remark[] {
  return defectsOf(file, pieceId)
    .filter((record) => !isReferred(record))
    .map(({ body: { data } }) => {
      const size = say`${inUnit(data.length.value, 'in')} by ${inUnit(data.width.value, 'in')}`;
      return {
        title: `${DEFECT_NAMES[data.type]}, called cosmetic`,
        detail: say`${size}. ${data.cosmeticBecause ?? ''}`,
      };
    });
}
