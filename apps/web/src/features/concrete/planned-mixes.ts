import { fitsConsistency, FRESH_TESTS, type FreshTest } from '@castbook/engine';
import {
  faceMixOf,
  fieldOfTest,
  type Mix,
  mixOf,
  mixOfEntry,
  type PourFile,
  revisedViewsOf,
} from '@castbook/records';

/** One of a pour's mixes. A pour with only one gives it no part. */
export interface PlannedMix {
  mix: Mix;
  part?: 'face' | 'back-up';
}

/** A revised plan must be met too, so what it adds must be open to testing. */
function viewsOf(file: PourFile): PourFile[] {
  return [file, ...revisedViewsOf(file)];
}

/** In the order of placing. */
export function plannedMixesOf(file: PourFile): PlannedMix[] {
  const [face] = viewsOf(file).flatMap((view) => faceMixOf(view) ?? []);
  const mix = mixOf(file);
  if (!face) return [{ mix }];
  return [
    { mix: face, part: 'face' },
    { mix, part: 'back-up' },
  ];
}

function takesTest({ data: { consistency, ranges } }: Mix, test: FreshTest): boolean {
  if (consistency) return fitsConsistency(test, consistency);
  // A mix that does not say what it is shows it by its ranges.
  const { slump, slumpFlow } = ranges ?? {};
  if (slumpFlow && !slump) return fitsConsistency(test, 'self-consolidating');
  return fitsConsistency(test, slump && !slumpFlow ? 'conventional' : undefined);
}

/** The fields of a fresh test that do not fit a load's mix. */
export function unfitFields(file: PourFile, faceMix?: boolean): string[] {
  const mixes = viewsOf(file).map((view) => mixOfEntry(view, { faceMix }));
  return (Object.keys(FRESH_TESTS) as FreshTest[])
    .filter((test) => !mixes.some((mix) => takesTest(mix, test)))
    .map(fieldOfTest);
}
