import { type Band, type Limit, limitTerm, strictestBand } from '../limits';
import type { Area } from '../quantities';
import { Refusal } from '../refusal';
import { type Calculation, check } from '../verdicts';
import { STRESSING_RULES } from './rules';

const WIRES_IN_A_STRAND = 7;

export interface BrokenWiresGroup {
  strands: number;
  /** Of one strand. Matters only where the groups differ in size. */
  area?: Area;
  /** A count for each damaged strand. */
  brokenWires: number[];
}

/** Every strand group on the bed, damaged or not. */
export interface BrokenWiresInput {
  groups: BrokenWiresGroup[];
}

function total(amounts: number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

function refuseImpossible({ strands, brokenWires }: BrokenWiresGroup): void {
  if (brokenWires.length > strands) {
    throw new Refusal(
      'brokenWires',
      `This lists more damaged strands than the ${strands} there are.`,
    );
  }
  if (brokenWires.some((wires) => wires < 0 || wires > WIRES_IN_A_STRAND)) {
    throw new Refusal('brokenWires', `A strand has ${WIRES_IN_A_STRAND} wires.`);
  }
}

function perStrandBand(limits: Limit[]): Band | undefined {
  const perStrand = limits.flatMap((limit): Limit[] => {
    const upper = limitTerm(limit, 'wiresPerStrand');
    return upper === undefined ? [] : [{ ...limit, lower: undefined, upper, unit: '1' }];
  });
  return perStrand.length > 0 ? strictestBand(perStrand, {}) : undefined;
}

export const brokenWires: Calculation<BrokenWiresInput> = {
  name: 'broken-wires',
  work({ groups }, sheet, limits) {
    groups.forEach(refuseImpossible);
    const strands = total(groups.map((group) => group.strands));
    if (strands === 0) throw new Refusal('strands', 'Give the number of strands on the bed.');

    const knowsAreas = groups.every((group) => group.area !== undefined);
    const sizeOf = (group: BrokenWiresGroup): number => (knowsAreas ? (group.area ?? 1) : 1);
    const steel = total(groups.map((group) => group.strands * sizeOf(group)));
    const broken = total(groups.map((group) => total(group.brokenWires) * sizeOf(group)));
    const counts = groups.flatMap((group) => group.brokenWires);

    sheet.write(strands, { label: 'Strands on the bed', unit: '1' });
    sheet.write(total(counts), { label: 'Broken wires', unit: '1' });
    const lost = sheet.write((100 * broken) / WIRES_IN_A_STRAND / steel, {
      label: 'Steel lost',
      formula: 'area of the broken wires, each 1/7 of its strand / area of all strands',
      unit: '%',
      as: 'brokenPercent',
    });

    const rule = STRESSING_RULES.brokenWires;
    const band = limits.band(rule.id, { strands });
    sheet.add(check(rule, band, lost));
    const countRule = STRESSING_RULES.brokenWireCount;
    const countBand = limits.band(countRule.id, { strands });
    sheet.add(check(countRule, countBand, total(counts)));

    const perStrand = perStrandBand([band, countBand].flatMap((each) => each?.limits ?? []));
    const inOneStrand = { unit: '1', subject: 'Most in one strand' } as const;
    sheet.add(check(rule, perStrand, Math.max(0, ...counts), inOneStrand));
  },
};
