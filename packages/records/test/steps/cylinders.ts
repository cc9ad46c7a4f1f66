import {
  type Cylinder,
  cylindersOf,
  isUnused,
  marksOf,
  MOULD_DIAMETERS,
  usualCylinderSet,
} from '../../src';
import type { Author } from './staff';

/** Makes the usual set: 1 and 2 for release, 3 and 4 for design, then spares. Gives its id. */
export async function makeCylinders(technician: Author, pourId: string, at?: string, more = {}) {
  const set = { ...usualCylinderSet(await technician.file(pourId)), ...more };
  return technician.add('cylinder-set', set, { pourId, measuredAt: at });
}

/** The load at which a cylinder shows this many psi. */
export function loadFor(psi: number, size: Cylinder['size'] = '4x8'): string {
  return `${Math.round((psi * Math.PI * MOULD_DIAMETERS[size] ** 2) / 4)} lb`;
}

/**
 * Breaks the next two cylinders for a purpose, or else two spares. Unless `psi` is given they pass.
 * Release breaks less than half an hour apart are one test.
 */
export async function breakPair(
  technician: Author,
  pourId: string,
  purpose: 'release' | 'design',
  at?: string,
  psi?: number,
) {
  const file = await technician.file(pourId);
  const required = marksOf(file).map(({ data }) => data[`${purpose}Strength`].value);
  const unused = cylindersOf(file).filter(isUnused);
  const usable = [purpose, 'spare'].flatMap((use) => unused.filter((each) => each.use === use));
  if (usable.length < 2) throw new Error(`No pair of cylinders is left for ${purpose}.`);
  for (const { setId, number, size } of usable.slice(0, 2)) {
    const load = loadFor(psi ?? 1.12 * Math.max(...required), size);
    const data = { setId, cylinder: number, purpose, load };
    await technician.add('cylinder-break', data, { pourId, measuredAt: at, confirmed: true });
  }
}
