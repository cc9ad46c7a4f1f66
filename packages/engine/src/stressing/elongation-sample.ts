import { type Band, type LimitBook, mapBand } from '../limits';
import { roundTo, say } from '../quantities';
import { Refusal } from '../refusal';
import { type Calculation, check, statedCheck } from '../verdicts';
import { STRESSING_RULES } from './rules';

export interface ElongationSampleInput {
  strands: number;
  /** The strands that have an elongation, numbered from 1 in the order of stressing. */
  withElongation: number[];
}

function strandsBetweenEnds(strands: number): number {
  return Math.max(0, strands - 2);
}

/** How many of the strands between the first and the last need an elongation. */
function countBand(strands: number, limits: LimitBook): Band | undefined {
  const band = limits.band(STRESSING_RULES.sample.id);
  const others = strandsBetweenEnds(strands);
  return band && mapBand(band, (percent) => roundTo((others * percent) / 100, 1, 'up'));
}

/** The fewest strands that meet the rule, spread evenly. With no rule, all of them. */
export function strandsToSample(strands: number, limits: LimitBook): number[] {
  const others = strandsBetweenEnds(strands);
  const needed = Math.min(others, countBand(strands, limits)?.lower?.value ?? others);
  const picks = Array.from({ length: needed + 2 }, (_, index) =>
    Math.round(1 + (index * (strands - 1)) / (needed + 1)),
  );
  return strands > 0 ? [...new Set(picks)] : [];
}

export const elongationSample: Calculation<ElongationSampleInput> = {
  name: 'elongation-sample',
  work({ strands, withElongation }, sheet, limits) {
    const read = new Set(withElongation);
    const stray = withElongation.find((strand) => strand < 1 || strand > strands);
    if (stray !== undefined) {
      throw new Refusal('withElongation', `There is no strand ${stray} among ${strands}.`);
    }
    const rule = STRESSING_RULES.sample;
    const band = countBand(strands, limits);
    const limit = band?.lower?.limit ?? band?.limits[0];
    if (!limit) return;

    for (const [name, strand] of Object.entries({ first: 1, last: strands })) {
      if (read.has(strand)) continue;
      const note = say`The ${name} strand has no elongation.`;
      sheet.add(statedCheck(rule, limit, 'incomplete', note));
    }
    const others = [...read].filter((strand) => strand !== 1 && strand !== strands).length;
    const subject = 'Between the first and the last';
    sheet.add(check(rule, band, others, { unit: '1', subject, outside: 'incomplete' }));
  },
};
