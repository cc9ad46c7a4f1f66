import { type cylinderSetSchema, type Doubt, Problem } from '@castbook/contracts';
import { addHours, hoursBetween, LimitBook, quantity, Refusal, say } from '@castbook/engine';
import { originalIdOf, type PlantRecord, type PourFile, pourKind, type PourKind } from '../core';
import { placedAt, pourLimits } from '../pours';
import { isSizeAllowed } from './allowed-size';
import { type BrokenCylinder, cylinderSetsOf, isBroken, MAX_LIKELY_POUR_TIME } from './cylinders';
import { SET } from './names';

const CLOCK_ALLOWANCE = quantity(5, 'min');

function brokenOf(record: PlantRecord | undefined, file: PourFile): BrokenCylinder[] {
  const set = record && cylinderSetsOf(file).find(({ id }) => id === originalIdOf(record));
  return set?.cylinders.filter(isBroken) ?? [];
}

export const cylinderSetKind: PourKind<typeof cylinderSetSchema> = pourKind({
  ...SET,
  route: 'cylinder-sets',
  permission: 'measure',
  step: 'cylinders',
  timeless: true,
  label: ({ letter }) => `Set ${letter}`,
  slot: ({ letter }) => letter,
  admit({ data: { groups, mouldedAt }, corrects, measuredAt }, file) {
    if (!corrects && mouldedAt && mouldedAt > addHours(measuredAt, CLOCK_ALLOWANCE)) {
      throw new Refusal('mouldedAt', 'This time is in the future.');
    }
    const made = groups.reduce((sum, group) => sum + group.count, 0);
    for (const { label, number, broken } of brokenOf(corrects, file)) {
      if (number > made) throw new Refusal('groups', `${label} is broken, so it must stay.`);
      if (mouldedAt && mouldedAt > broken.measuredAt) {
        throw new Refusal('mouldedAt', `This is after ${label} was broken.`);
      }
    }
  },
  admitWithdrawal(record, file) {
    const [broken] = brokenOf(record, file);
    const hasRival = file
      .current(SET)
      .some((other) => other !== record && originalIdOf(other) === originalIdOf(record));
    if (!broken || hasRival) return;
    throw new Problem('conflict', `${broken.label} is broken. Correct the set instead.`);
  },
  doubts({ data: { size, mouldedAt } }, file) {
    const doubts: Doubt[] = [];
    if (!isSizeAllowed(size, new LimitBook(pourLimits(file)))) {
      const question = say`A specification on this pour asks for another size of cylinder.`;
      doubts.push({ field: 'size', question });
    }
    const placed = placedAt(file);
    if (placed && mouldedAt && Math.abs(hoursBetween(placed, mouldedAt)) > MAX_LIKELY_POUR_TIME) {
      const question = say`The concrete was placed ${{ at: placed }}, far from this time.`;
      doubts.push({ field: 'mouldedAt', question });
    }
    return doubts;
  },
});
