import { limitTerm } from '../limits';
import { say } from '../quantities';
import { type Calculation, check, statedCheck } from '../verdicts';
import { STRENGTH_RULES } from './rules';

export interface CylindersMadeInput {
  /** How many cylinders were moulded from each of one production day's loads. */
  byLoad: number[];
  /** The loads' own numbers, where they do not count from 1. */
  loadNumbers?: number[];
}

/** Has no checks unless a specification in force says how many cylinders to mould. */
export const cylindersMade: Calculation<CylindersMadeInput> = {
  name: 'cylinders-made',
  work({ byLoad, loadNumbers }, sheet, limits) {
    const rule = STRENGTH_RULES.cylindersMade;
    const band = limits.band(rule.id);
    const made = byLoad.reduce((sum, cylinders) => sum + cylinders, 0);
    sheet.add(check(rule, band, made, { outside: 'incomplete' }));

    for (const limit of band?.limits ?? []) {
      const perLoad = limitTerm(limit, 'perLoad') ?? 0;
      byLoad.forEach((cylinders, index) => {
        if (cylinders >= perLoad) return;
        const note = say`Load ${loadNumbers?.[index] ?? index + 1} has ${cylinders} of its ${perLoad} cylinders.`;
        sheet.add(statedCheck(rule, limit, 'incomplete', note));
      });
    }
  },
};
