import { unique } from './planning';
import type { Staff } from './staff';

const SIEVES = ['in3_8', 'no4', 'no8', 'no16', 'no30', 'no50', 'no100', 'pan'];

/** Grams on each sieve, of a 500 g sample. */
export const GOOD_SAND = [0, 12, 63, 98, 104, 118, 88, 17];
export const COARSE_SAND = [0, 22, 96, 101, 99, 98, 69, 15];

export function sieved(stockpileId: string, grams: number[]) {
  const retained = Object.fromEntries(SIEVES.map((sieve, index) => [sieve, `${grams[index]} g`]));
  return { stockpileId, dryMass: '500 g', retained };
}

/** A stockpile of sand, and the part of a mix that names it. */
export async function addSand({ engineer }: Staff) {
  const name = unique('Sand');
  const stockpileId = await engineer.add('stockpile', { name, grading: 'fine', absorption: '1%' });
  const proportions = {
    volume: '1 yd3',
    cementitiousMaterials: [{ kind: 'cement', weight: '700 lb' }],
    aggregates: [{ stockpileId, weight: '3050 lb' }],
    water: '32 gal',
  };
  return { stockpileId, name, mix: { proportions } };
}
