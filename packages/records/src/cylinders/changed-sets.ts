import { say } from '@castbook/engine';
import type { GateCondition, PourFile } from '../core';
import {
  type CylinderSet,
  cylinderSetsOf,
  setWhen,
  timeMoulded,
  wasVoidAtFirstBreak,
} from './cylinders';
import { BREAK } from './names';
import { originOf } from './shared-sets';

function changeOf(
  file: PourFile,
  { id, record, isVoid, mouldedAt }: CylinderSet,
): string | undefined {
  if (isVoid) return undefined;
  const wasVoid = originOf(file, record)?.wasVoid === true || wasVoidAtFirstBreak(file, record);
  if (wasVoid) return 'was from a load that was turned away';
  const first = file.whole.ever(BREAK).find(({ body }) => body.data.setId === id);
  const then = first && setWhen(file, id, first);
  if (!then) return undefined;
  if (then.body.data.size !== record.body.data.size) return `was of size ${then.body.data.size}`;
  // Younger cylinders would turn a low test at age into an early one.
  return mouldedAt > timeMoulded(then, file) ? 'had an earlier time of molding' : undefined;
}

/** Once strengths have been seen, a change that could raise them needs an engineer's override. */
export function changedSets(file: PourFile): GateCondition[] {
  return cylinderSetsOf(file).flatMap((set): GateCondition[] => {
    const change = changeOf(file, set);
    if (!change) return [];
    const { letter } = set.record.body.data;
    return [
      {
        key: `changed-set:${set.id}`,
        title: `Set ${letter} as it was made`,
        verdict: 'incomplete',
        detail: say`When cylinders were first broken, set ${letter} ${change}. Change it back, or ask an engineer for an override.`,
        step: 'cylinders',
      },
    ];
  });
}
