import type { Rule } from '../limits';
import type { Length } from '../quantities';
import { type Calculation, check } from '../verdicts';

export const DEFECT_RULES = {
  area: { id: 'defect.cosmetic-area', title: 'Area of a cosmetic defect', unit: 'in2' },
  depth: { id: 'defect.cosmetic-depth', title: 'Depth of a cosmetic defect', unit: 'in' },
} as const satisfies Record<string, Rule>;

export interface CosmeticDefectInput {
  length: Length;
  width: Length;
  depth?: Length;
}

/** Whether a spall or honeycomb is small enough to be called cosmetic without an engineer. */
export const cosmeticDefect: Calculation<CosmeticDefectInput> = {
  name: 'cosmetic-defect',
  work({ length, width, depth }, sheet, limits) {
    const rules = DEFECT_RULES;
    const area = sheet.write(length * width, {
      label: 'Area',
      formula: 'length × width',
      unit: 'in2',
    });
    sheet.add(check(rules.area, limits.band(rules.area.id), area));
    sheet.add(check(rules.depth, limits.band(rules.depth.id), depth));
  },
};
