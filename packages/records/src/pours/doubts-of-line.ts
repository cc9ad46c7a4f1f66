import type { Doubt } from '@castbook/contracts';
import { atMost, inUnit, isHarped, say } from '@castbook/engine';
import type { PourFile, Submission } from '../core';
import { bedKind } from '../plant';
import {
  isSameFigure,
  isSameOffset,
  type Mark,
  markKind,
  type MarkStrand,
  partnersAmong,
  pieceKind,
  strandsOfMark,
} from '../projects';
import { LINE_PLACE } from './names';
import { planOf } from './plan';

// A doubt is kept with its record, and the other pieces may be another project's. So no question
// names them, or gives a figure of theirs.

function markOfPiece({ definitions }: PourFile, pieceId: string): Mark {
  return definitions.get(markKind, definitions.get(pieceKind, pieceId).data.markId);
}

/** Each piece has its own hold-downs and sheathing, so harping and debonding may differ. */
function isOnSameLine(one: MarkStrand, other: MarkStrand): boolean {
  if (!isSameOffset(one.x, other.x) || isHarped(one) !== isHarped(other)) return false;
  return isHarped(one) || isSameOffset(one.y, other.y);
}

function isSameStrand(one: MarkStrand, other: MarkStrand): boolean {
  return (
    isOnSameLine(one, other) &&
    one.steel.size === other.steel.size &&
    isSameFigure(one.steel.finalForce, other.steel.finalForce)
  );
}

/** A mark may leave its pattern out, and then nothing is known against it. */
function differenceBetween(mark: Mark, other: Mark): string | undefined {
  const [own, others] = [strandsOfMark(mark.data), strandsOfMark(other.data)];
  if (own.length === 0 || others.length === 0) return undefined;
  if (own.length !== others.length) return 'number';
  if (!partnersAmong(own, others, isOnSameLine)) return 'position';
  return partnersAmong(own, others, isSameStrand) ? undefined : 'size or force';
}

function doubtsOfStrands(mark: Mark, others: Mark[]): Doubt[] {
  // It was asked when the first piece of the mark was added.
  if (others.some(({ id }) => id === mark.id)) return [];
  const difference = others.map((other) => differenceBetween(mark, other)).find(Boolean);
  if (!difference) return [];
  const question = say`Strands run the whole bed, but this piece's differ in ${difference} from those of a piece that is on it already.`;
  return [{ field: 'pieceId', question }];
}

/** What is asked when a piece is put on a line: whether it fits, and whether it can share the strands. */
export function doubtsOfLine(
  { data, corrects }: Submission<{ pieceId: string }>,
  file: PourFile,
): Doubt[] {
  if (corrects) return [];
  const bed = file.definitions.get(bedKind, planOf(file).bedId).data;
  const mark = markOfPiece(file, data.pieceId);
  if (bed.type === 'table') {
    const question = say`This piece has strands, but a table has no chucks to stress them with.`;
    return mark.data.strands.length > 0 ? [{ field: 'pieceId', question }] : [];
  }

  const others = file.current(LINE_PLACE).map(({ body }) => markOfPiece(file, body.data.pieceId));
  const doubts = doubtsOfStrands(mark, others);
  const length = [mark, ...others].reduce((sum, each) => sum + each.data.length.value, 0);
  if (atMost(length, bed.length.value)) return doubts;
  const question = say`With this piece, the line is longer than the bed's ${inUnit(bed.length.value, 'ft')}.`;
  return [...doubts, { field: 'position', question }];
}
