import { type Instant, type Phrase, say } from '@castbook/engine';
import type { GateCondition, PourFile, Remark } from '../core';
import { type CylinderSet, cylinderSetsOf } from './cylinders';
import { BREAK } from './names';
import { mismatchOf, originOf } from './shared-sets';
import { hasPassed, oldEnoughAt } from './standing';
import type { StrengthTest } from './tests';

function sharedSetsOf(file: PourFile): CylinderSet[] {
  return cylinderSetsOf(file).filter(({ record, isVoid }) => record.body.copyOf && !isVoid);
}

/** Either pour's mix, placing or cure may have been corrected since the set was chosen. */
export function sharedSetsFit(file: PourFile): GateCondition[] {
  return sharedSetsOf(file).flatMap(({ id, record }): GateCondition[] => {
    const origin = originOf(file, record);
    const mismatch = origin && mismatchOf(file, record.body.data.loadNumber, origin);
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

/** What to tell of release tests that have passed, while the pour is too young for them. */
export function tooYoungFor(
  file: PourFile,
  tests: StrengthTest[],
  at: Instant,
): Phrase | undefined {
  const from = oldEnoughAt(file, tests);
  if (!from || at >= from || !tests.every(hasPassed)) return undefined;
  return say`The shared cylinders passed, but this pour's concrete is younger than they were. They count for it from ${{ at: from }}.`;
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
