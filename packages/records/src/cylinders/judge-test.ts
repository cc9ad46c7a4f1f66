import type { BreakPurpose } from '@castbook/contracts';
import {
  type Duration,
  isEarlyBreak,
  judge,
  type Judgement,
  type Limit,
  LimitBook,
  limitTerm,
  STRENGTH_RULES,
  strengthTest,
  type StrengthTestInput,
} from '@castbook/engine';
import { mixOfLoad, placedLoadsOf } from '../concrete';
import type { PourFile, RecordOf } from '../core';
import { originalIdOf } from '../core';
import { mixOf } from '../pours';
import { type BrokenCylinder, type Cylinder, cylindersOf, isUnused, specimenOf } from './cylinders';
import type { TEST } from './names';
import { BREAK, SET } from './names';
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

function factorOf(file: PourFile, sample?: { loadNumber: number }): number | undefined {
  return (sample ? mixOfLoad(file, sample.loadNumber) : mixOf(file)).data.smallCylinderFactor;
}

/** The set of a test whose breaks no longer stand. */
function sampleOf(file: PourFile, [breakId]: string[]): { loadNumber: number } | undefined {
  const setId = file.ever(BREAK).find(({ id }) => id === breakId)?.body.data.setId;
  return file.ever(SET).findLast((set) => originalIdOf(set) === setId)?.body.data;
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
    smallCylinderFactor: factorOf(file, first),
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
    smallCylinderFactor: factorOf(file, tested[0] ?? sampleOf(file, breakIds)),
    loads: loadsIn(file, tested),
  };
  return judge(strengthTest, input, limits);
}
