import type { Calculation } from '../verdicts';
import { checklistCalculation } from './checklist';
import { cosmeticDefect } from './cosmetic-defect';
import { dimensionsCalculation, dimensionsNotedCalculation } from './dimensions';

export * from './checklist';
export * from './cosmetic-defect';
export * from './dimensions';
export * from './inspection-list';
export * from './rules';
export * from './tolerance-band';

export const tolerancesCalculations: Calculation[] = [
  checklistCalculation,
  cosmeticDefect,
  dimensionsCalculation,
  dimensionsNotedCalculation,
];
