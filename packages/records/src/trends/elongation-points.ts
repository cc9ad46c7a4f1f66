import type { ElongationPoint, Labelled, SheetDeviations } from '@castbook/contracts';
import { groupBy } from './group-by';

export interface SheetOnPour extends SheetDeviations {
  pour: Labelled;
}

/** One point for each pour among these sheets, oldest first. */
export function elongationPoints(sheets: SheetOnPour[]): ElongationPoint[] {
  const inOrder = [...sheets].sort((a, b) => a.at.localeCompare(b.at));
  return [...groupBy(inOrder, ({ pour }) => pour.id).values()].map((ofPour) => {
    const [{ pour, at }] = ofPour;
    const deviations = ofPour.flatMap((sheet) => sheet.deviations);
    const limits = ofPour.flatMap(({ limit }) => limit ?? []);
    return {
      pour,
      at,
      strands: deviations.length,
      mean: deviations.reduce((sum, deviation) => sum + deviation, 0) / deviations.length,
      least: Math.min(...deviations),
      greatest: Math.max(...deviations),
      limit: limits.length > 0 ? Math.min(...limits) : undefined,
    };
  });
}
