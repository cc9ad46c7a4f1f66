import type { Doubt } from '@castbook/contracts';
import { Refusal, say } from '@castbook/engine';
import type { PlantRecord, PourFile, Submission } from '../core';
import type { Mix } from '../plant';
import { faceMixOf, mixOf, pourPlanKind } from '../pours';
import { BATCH, FRESH_TEST } from './names';

/** What a batch or a fresh test says of its load. */
export interface LoadLabel {
  loadNumber: number;
  faceMix?: boolean;
}

/** Each entry is judged by the mix that it names, so that editing another cannot move its limits. */
export function mixOfEntry(file: PourFile, { faceMix }: Pick<LoadLabel, 'faceMix'>): Mix {
  return (faceMix ? faceMixOf(file) : undefined) ?? mixOf(file);
}

function entriesOfLoad(file: PourFile, loadNumber: number): PlantRecord<LoadLabel>[] {
  const entries = [...file.current(BATCH), ...file.current(FRESH_TEST)];
  return entries.filter(({ body }) => body.data.loadNumber === loadNumber);
}

/** By its last test, or else its batch. A load with neither is not of the face mix. */
export function isFaceLoad(file: PourFile, loadNumber: number): boolean {
  return entriesOfLoad(file, loadNumber).at(-1)?.body.data.faceMix ?? false;
}

/** The mix of a load, and so of the cylinders that were made from it. */
export function mixOfLoad(file: PourFile, loadNumber: number): Mix {
  return mixOfEntry(file, { faceMix: isFaceLoad(file, loadNumber) });
}

export function namesTwoMixes(file: PourFile, loadNumber: number): boolean {
  const mixIds = entriesOfLoad(file, loadNumber).map(({ body }) => mixOfEntry(file, body.data).id);
  return new Set(mixIds).size > 1;
}

export function loadName({ loadNumber, faceMix }: LoadLabel): string {
  return faceMix ? `Load ${loadNumber}, face mix` : `Load ${loadNumber}`;
}

/** Any version of the plan will do, since a tablet may not have heard of the last. */
export function refuseUnplannedFaceMix({ data }: Submission<LoadLabel>, file: PourFile): void {
  if (!data.faceMix || file.whole.ever(pourPlanKind).some(({ body }) => body.data.faceMixId))
    return;
  throw new Refusal('faceMix', "This pour has no face mix. Add one to the pour's plan first.");
}

export function doubtsOfLoadMix(
  { data, corrects }: Submission<LoadLabel>,
  file: PourFile,
): Doubt[] {
  const other = entriesOfLoad(file, data.loadNumber)
    .filter(({ id }) => id !== corrects?.id)
    .map(({ body }) => mixOfEntry(file, body.data))
    .find(({ id }) => id !== mixOfEntry(file, data).id);
  if (!other) return [];
  const question = say`Load ${data.loadNumber} is already recorded as ${other.name}. Each load needs its own number, whichever mix it is.`;
  return [{ field: 'loadNumber', question }];
}
