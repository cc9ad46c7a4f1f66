import {
  DIMENSION_RULES,
  LimitBook,
  type MeasuredMember,
  quantity,
  SLIP_RULE_ID,
  toleranceBand,
} from '@castbook/engine';
import { pieceIdOf, type PlantRecord, type PourFile } from '../core';
import { linePiece, pieceLimits } from '../pours';
import { memberOfMark } from '../projects';
import { strandsOnBed } from '../stressing';
import type { DimensionItem } from './dimension-item';
import { DIMENSION } from './names';

const ENDS = ['Marked end', 'Far end'];

/** The first engine whose sheets ask for the slip at each end. */
const ASKED_SINCE_ENGINE = 2;

/** Work that an earlier release judged shows that the piece was made before slip was asked for. */
function wasMadeEarlier(file: PourFile, pieceId: string): boolean {
  // Only what the piece's own inspector can see counts, so that everyone reads it alike.
  const isThePieces = (record: PlantRecord): boolean =>
    pieceIdOf(record) === pieceId || !record.projectId;
  return file.whole.records.filter(isThePieces).some(({ stored, body }) => {
    const engine = (stored ?? body).judgement?.engine;
    return engine !== undefined && engine < ASKED_SINCE_ENGINE;
  });
}

/** Slip does not go back, so a later reading of 0 does not undo it. Only a correction does. */
function hasSlipped(file: PourFile, pieceId: string, end: string): boolean {
  return file.current(DIMENSION).some(({ body: { data } }) => {
    const isOfEnd = data.pieceId === pieceId && data.part?.startsWith(end);
    return isOfEnd && data.rule === SLIP_RULE_ID && data.measured.value > 0;
  });
}

export function memberWithStrands(file: PourFile, pieceId: string): MeasuredMember {
  return { ...memberOfMark(linePiece(file, pieceId).mark.data), strands: strandsOnBed(file) };
}

/** A plank's greatest slip at each sawn end, and each strand's own at an end where any slipped. */
export function slipItemsOf(file: PourFile, pieceId: string): DimensionItem[] {
  const { product, strands } = linePiece(file, pieceId).mark.data;
  if (product !== 'hollow-core') return [];
  const rule = DIMENSION_RULES[SLIP_RULE_ID];
  const member = memberWithStrands(file, pieceId);
  const band = toleranceBand(rule, member, 'release', new LimitBook(pieceLimits(file, pieceId)));
  if (!band || member.strands?.length === 0) return [];

  const eachStrand = ENDS.filter((end) => hasSlipped(file, pieceId, end)).flatMap((end) =>
    strands.map((_strand, index) => `${end}, strand ${index + 1}`),
  );
  const isRequired = !wasMadeEarlier(file, pieceId);
  return [...ENDS, ...eachStrand].map((place) => {
    return { id: SLIP_RULE_ID, rule, band, place, nominal: quantity(0, 'in'), isRequired };
  });
}
