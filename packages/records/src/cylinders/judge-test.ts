import type { BreakPurpose } from '@castbook/contracts';
import {
  isEarlyBreak,
  judge,
  LimitBook,
  limitTerm,
  STRENGTH_RULES,
  strengthTest,
  type Duration,
  type Judgement,
  type Limit,
  type StrengthTestInput,
} from '@castbook/engine';
import { placedLoadsOf } from '../concrete';
import type { PourFile, RecordOf } from '../core';
import { mixOf } from '../pours';
import { cylindersOf, isUnused, specimenOf, type BrokenCylinder, type Cylinder } from './cylinders';
import type { TEST } from './names';
import { strengthRequirement } from './requirement';

/** The breaks that make one test, in the order in which they were done. */
export interface Companions {
  projectId: string;
  purpose: BreakPurpose;
  cylinders: BrokenCylinder[];
  earlierLowTests: number;
}

/** Design cylinders planned with these and still to come. A poor one cannot be left out. */
function awaited(file: PourFile, { cylinders }: Companions): Cylinder[] {
  const lastBreak = cylinders.at(-1)?.broken.measuredAt ?? '';
  const isPlannedWith = ({ use, setId, group }: Cylinder): boolean =>
    use === 'design' && cylinders.some((each) => each.setId === setId && each.group === group);
  const isToCome = (other: Cylinder): boolean =>
    isUnused(other) || (other.broken?.measuredAt ?? '') > lastBreak;
  return cylindersOf(file)
    .filter((other) => isPlannedWith(other) && isToCome(other))
    .map((other) => ({ ...other, broken: undefined }));
}

function retestAge(
  { purpose, earlierLowTests }: Companions,
  limits: Limit[],
): Duration | undefined {
  if (earlierLowTests === 0) return undefined;
  const retests = new LimitBook(limits).applying(STRENGTH_RULES.retest.id, { purpose });
  return retests.flatMap((limit) => limitTerm(limit, 'age') ?? [])[0] as Duration | undefined;
}

function loadsIn(
  file: PourFile,
  cylinders: Pick<Cylinder, 'loadNumber'>[],
): StrengthTestInput['loads'] {
  const placed = [
    ...placedLoadsOf(file).map(({ number }) => number),
    ...cylindersOf(file).map(({ loadNumber }) => loadNumber),
  ];
  return {
    tested: new Set(cylinders.map(({ loadNumber }) => loadNumber)).size,
    placed: new Set(placed).size,
  };
}

function inputOf(file: PourFile, companions: Companions): [StrengthTestInput, Limit[]] {
  const { projectId, purpose, cylinders, earlierLowTests } = companions;
  const { limits, ...requirement } = strengthRequirement(file, projectId, purpose);
  const [first] = cylinders;
  // A corrected placing time can come after a break. Its age is then unknown.
  const hasAge = first && first.mouldedAt <= first.broken.measuredAt;
  const input: StrengthTestInput = {
    ...requirement,
    purpose,
    specimens: cylinders.map(specimenOf),
    smallCylinderFactor: mixOf(file).data.smallCylinderFactor,
    loads: loadsIn(file, cylinders),
    castAt: hasAge ? first.mouldedAt : undefined,
    testAge: first?.use === purpose ? first.plannedAge : retestAge(companions, limits),
    earlierLowTests,
    cylindersLeft: cylindersOf(file).filter(isUnused).length,
  };
  if (purpose === 'design' && !isEarlyBreak(input, new LimitBook(limits))) {
    input.specimens.push(...awaited(file, companions).map(specimenOf));
  }
  return [input, limits];
}

/** What a verdict rests on, apart from the requirement, the mix and the limits. */
export function basisOf(file: PourFile, companions: Companions): string {
  const [{ specimens, castAt, earlierLowTests }] = inputOf(file, companions);
  const breakIds = companions.cylinders.map(({ broken }) => broken.id);
  const made = specimens.map(({ label, cure, diameter }) => [label, cure, diameter]);
  const plannedAge = companions.cylinders[0]?.plannedAge;
  return JSON.stringify([breakIds, made, castAt, plannedAge, earlierLowTests]);
}

export function judgeCompanions(
  file: PourFile,
  companions: Companions,
): Judgement<StrengthTestInput> {
  return judge(strengthTest, ...inputOf(file, companions));
}

/** The same specimens, against what the file now asks of them. */
export function judgeTestAgain(
  file: PourFile,
  { body }: RecordOf<typeof TEST>,
): Judgement<StrengthTestInput> {
  const { projectId, purpose, breakIds } = body.data;
  const { limits, ...requirement } = strengthRequirement(file, projectId, purpose);
  const tested = cylindersOf(file).filter(({ broken }) => broken && breakIds.includes(broken.id));
  const input: StrengthTestInput = {
    ...(body.judgement?.input as StrengthTestInput),
    ...requirement,
    smallCylinderFactor: mixOf(file).data.smallCylinderFactor,
    loads: loadsIn(file, tested),
  };
  return judge(strengthTest, input, limits);
}
