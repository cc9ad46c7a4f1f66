// A face mix and its back-up mix are different concrete, so the cylinders of one never speak for the other.
import { mixOfLoad } from '../concrete';
import type { PourFile } from '../core';
import type { Mix } from '../plant';
import { mixesOf } from '../pours';

/** On a pour of two mixes, those that none of these cylinders or tests was taken from. */
export function mixesLeftOut(file: PourFile, samples: { loadNumber: number }[]): Mix[] {
  const mixes = mixesOf(file);
  if (mixes.length === 1) return [];
  const sampled = samples.map(({ loadNumber }) => mixOfLoad(file, loadNumber).id);
  return mixes.filter(({ id }) => !sampled.includes(id));
}
