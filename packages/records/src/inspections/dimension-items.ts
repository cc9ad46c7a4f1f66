import { isInspectedAt, valuesOf, type InspectionStage } from '@castbook/contracts';
import {
  isHarped,
  tolerancesAt,
  type Length,
  type ToleranceItem,
  type ToleranceRuleId,
} from '@castbook/engine';
import type { PourFile } from '../core';
import { linePiece, pieceLimits } from '../pours';
import { memberOfMark, sectionFrom, type Mark } from '../projects';

/** A line of a piece's inspection sheet. Its `place` is what an entry gives as `part`. */
export interface DimensionItem extends ToleranceItem {
  /** The ship gate needs it. Any other is judged only if it is measured. */
  isRequired: boolean;
}

const MAIN_DIMENSIONS: ToleranceRuleId[] = ['product.length', 'product.width', 'product.depth'];

/** One line for each row of straight strands, and one for any other strand or direction. */
function strandRows(item: ToleranceItem, mark: Mark): ToleranceItem[] {
  const strands = valuesOf(mark.data.strands);
  if (strands.length === 0) return [];
  const heights: Length[] = strands.filter((strand) => !isHarped(strand)).map(({ y }) => y);
  const rows = [...new Set(heights)].sort((a, b) => a - b);
  const byRow = rows.map((nominal, index) => {
    return { ...item, place: `Row ${index + 1}, above the soffit`, nominal };
  });
  return [...byRow, item];
}

/** What the piece's specifications limit at a stage, with the nominal sizes that its mark gives. */
export function dimensionItemsOf(
  file: PourFile,
  pieceId: string,
  stage: InspectionStage,
): DimensionItem[] {
  const { mark } = linePiece(file, pieceId);
  const section = sectionFrom(mark.data.section);
  return tolerancesAt(stage, memberOfMark(mark.data), pieceLimits(file, pieceId), section)
    .filter(({ id }) => isInspectedAt(stage, id))
    .flatMap((item) => (item.id === 'product.strand-position' ? strandRows(item, mark) : item))
    .map((item) => ({
      ...item,
      isRequired: stage === 'release' && MAIN_DIMENSIONS.includes(item.id),
    }));
}
