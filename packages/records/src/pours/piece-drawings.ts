import type { ShopDrawing } from '@castbook/contracts';
import { asOf, type PourFile } from '../core';
import { markKind } from '../projects';
import { basisTimeOf } from './cast';
import { placedAt } from './milestones';

export interface MarkDrawings {
  isCast: boolean;
  /** What the mark carried when the concrete was placed. */
  castTo?: ShopDrawing;
  /** What it carries today, unless that is the same. */
  later?: ShopDrawing;
}

/**
 * The drawings of a mark on a pour. What a piece was cast to is a fact, so no ruling moves it, and
 * a drawing that came between a placing and its late entry is not it.
 */
export function drawingsOfMark(file: PourFile, markId: string): MarkDrawings {
  const mark = file.definitions.get(markKind, markId);
  const today = mark.data.shopDrawing;
  const basisAt = basisTimeOf(file);
  if (!basisAt) return { isCast: false, later: today };

  const placed = placedAt(file.whole) ?? basisAt;
  const castTo = asOf(mark, placed < basisAt ? placed : basisAt)?.data.shopDrawing;
  const isSame = (['file', 'number', 'revision'] as const).every(
    (field) => castTo?.[field] === today?.[field],
  );
  return { isCast: true, castTo, later: isSame ? undefined : today };
}
