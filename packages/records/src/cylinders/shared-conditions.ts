import { addHours, hoursBetween, type Instant, quantity, say } from '@castbook/engine';
import type { GateCondition, PourFile, Remark } from '../core';
import { placedAt } from '../pours';
import { type CylinderSet, cylinderSetsOf } from './cylinders';
import type { Finding } from './findings';
import { BREAK } from './names';
import { mismatchOf, originOf } from './shared-sets';
import { cylinderLabelsOf, isOfSharedSet, type StrengthTest } from './tests';

/** Castbook's own allowance. One bed can take as long to fill. */
const HOURS_YOUNGER = quantity(2, 'h');

function sharedSetsOf(file: PourFile): CylinderSet[] {
  return cylinderSetsOf(file).filter(({ record, isVoid }) => record.body.copyOf && !isVoid);
}

/** Either pour's mix, placing or cure may have been corrected since the set was chosen. */
export function sharedSetsFit(file: PourFile): GateCondition[] {
  return sharedSetsOf(file).flatMap(({ id, record }): GateCondition[] => {
    const origin = originOf(file, record);
    const mismatch = origin && mismatchOf(file, origin);
    if (!mismatch) return [];
    return [
      {
        key: `shared-set:${id}`,
        title: `Shared set ${record.body.data.letter} is of this pour's concrete`,
        verdict: 'incomplete',
        detail: say`${mismatch} Correct the entry that is wrong, or ask an engineer for an override.`,
        step: 'cylinders',
      },
    ];
  });
}

/** A bed that was filled later is weaker than the cylinders until it is as old as they were. */
export function tooYoungFor(
  file: PourFile,
  tests: StrengthTest[],
  at: Instant,
): Finding | undefined {
  const placed = placedAt(file);
  if (!placed || !tests.every(isOfSharedSet)) return undefined;
  const waits = tests.map((test) => {
    const age = hoursBetween(test.cylinders[0]?.mouldedAt ?? placed, test.testedAt);
    return { test, until: addHours(placed, age - HOURS_YOUNGER) };
  });
  const [longest] = waits.sort((a, b) => b.until.localeCompare(a.until));
  if (!longest || at >= longest.until) return undefined;
  const detail = say`${cylinderLabelsOf(longest.test)} passed, but this pour's concrete is younger than they were. They count for it from ${{ at: longest.until }}.`;
  return { verdict: 'incomplete', detail };
}

export function sharedSetRemarks(file: PourFile): Remark[] {
  return sharedSetsOf(file).map(({ id, record, mouldedAt }) => {
    const link = file.record(record.body.copyOf?.linkId ?? '');
    const chosenAt = link?.body.enteredAt ?? link?.receivedAt ?? '';
    const wasTested = file
      .ever(BREAK)
      .some(({ body, measuredAt }) => body.data.setId === id && measuredAt < chosenAt);
    const when = wasTested ? ' It was chosen after its first cylinder was broken.' : '';
    return {
      title: `Set ${record.body.data.letter} is shared`,
      detail: say`It was molded with another pour, ${{ at: mouldedAt }}.${when}`,
    };
  });
}
