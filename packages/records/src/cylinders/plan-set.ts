import { asTyped, type BreakPurpose } from '@castbook/contracts';
import {
  LimitBook,
  limitTerm,
  STRENGTH_RULES,
  testAgeName,
  USUAL_DESIGN_AGE,
} from '@castbook/engine';
import { placedLoadsOf } from '../concrete';
import type { PourFile } from '../core';
import { pourLimits, projectsOf } from '../pours';
import { isSizeAllowed } from './allowed-size';
import { cylinderSetsOf, cylindersOf } from './cylinders';
import { mixesLeftOut } from './each-mix';
import { strengthRequirement } from './requirement';

const A_PAIR = 2;
const OVERNIGHT = '16 h';
const SIZES = { us: ['4x8', '6x12'], si: ['100x200', '150x300'] } as const;

/** A, B, … Z, AA, AB */
function letterAt(index: number): string {
  const last = String.fromCharCode('A'.charCodeAt(0) + (index % 26));
  return index < 26 ? last : letterAt(Math.floor(index / 26) - 1) + last;
}

function nextLetter(file: PourFile): string {
  const taken = cylinderSetsOf(file).map(({ record }) => record.body.data.letter);
  let index = 0;
  while (taken.includes(letterAt(index))) index++;
  return letterAt(index);
}

function usualGroups(file: PourFile, limits: LimitBook): object[] {
  const ages = projectsOf(file).map(({ id }) => strengthRequirement(file, id, 'design').designAge);
  const needed = (purpose: BreakPurpose): number =>
    Math.max(A_PAIR, limits.band(STRENGTH_RULES.count.id, { purpose })?.lower?.value ?? 0);
  const retests = limits.applying(STRENGTH_RULES.retest.id, { purpose: 'design' });
  const forRetest = Math.max(0, ...retests.map((limit) => limitTerm(limit, 'cylinders') ?? 0));
  return [
    { use: 'release', count: needed('release'), cure: 'product', age: OVERNIGHT },
    ...[...new Set(ages.length > 0 ? ages : [USUAL_DESIGN_AGE])].map((age) => ({
      use: 'design',
      count: needed('design'),
      cure: 'standard',
      age: testAgeName(age),
    })),
    { use: 'spare', count: needed('release'), cure: 'product' },
    ...(forRetest > 0 ? [{ use: 'spare', count: forRetest, cure: 'standard' }] : []),
  ];
}

/** On a pour of two mixes, the first load of one that has no cylinders yet. */
export function loadOfUnsampledMix(file: PourFile): number | undefined {
  const unsampled = mixesLeftOut(file, cylindersOf(file)).map(({ id }) => id);
  return placedLoadsOf(file).find(({ mix }) => unsampled.includes(mix.id))?.number;
}

/** The data of the next set, as typed: like the last one, or else what the specifications need. */
export function usualCylinderSet(file: PourFile): Record<string, unknown> {
  const limits = new LimitBook(pourLimits(file));
  const last = cylinderSetsOf(file).at(-1)?.record.body.data;
  const [small, large] = SIZES[file.plant.units];
  return {
    letter: nextLetter(file),
    loadNumber: loadOfUnsampledMix(file) ?? placedLoadsOf(file).at(-1)?.number ?? 1,
    size: last?.size ?? (isSizeAllowed(small, limits) ? small : large),
    groups: last ? asTyped(last).groups : usualGroups(file, limits),
  };
}

/** The loads that a shared set could stand for: those with no cylinders first, and then the latest. */
export function loadsToCover(file: PourFile): number[] {
  const loads = placedLoadsOf(file).map(({ number }) => number);
  if (loads.length === 0) return [1];
  const covered = cylindersOf(file).map(({ loadNumber }) => loadNumber);
  return [...new Set([...loads.filter((load) => !covered.includes(load)), ...loads.toReversed()])];
}
