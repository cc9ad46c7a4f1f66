import type { BreakPurpose } from '@castbook/contracts';
import { addHours } from '@castbook/engine';
import {
  coreTestKind,
  type Cylinder,
  cylinderBreakKind,
  cylinderSetKind,
  cylindersOf,
  lineOf,
  marksOf,
} from '@castbook/records';
import { daysMatured, strengthAt } from '../concrete-model';
import type { Desk, Step } from '../desk';
import { scatter, toNearest } from '../scatter';
import type { SamplePour } from '../schedule';
import { MACHINE } from '../script/plant';

const GROUPS = {
  release: { use: 'release', count: 2, cure: 'product', age: '16 h' },
  design: { use: 'design', count: 2, cure: 'standard', age: '28 d' },
  spare: { use: 'spare', count: 2, cure: 'product' },
  early: { use: 'design', count: 2, cure: 'standard', age: '7 d' },
};

type Group = keyof typeof GROUPS;

const MINUTES_A_BREAK = 4;

function loadAt(psi: number, diameter: number): string {
  return `${toNearest((psi * Math.PI * diameter ** 2) / 4, 10)} lb`;
}

/** Only the first set has cylinders for seven days. */
export async function makeCylinders(
  desk: Desk,
  pour: SamplePour,
  loadNumber: number,
): Promise<void> {
  const { early, ...usual } = GROUPS;
  const count = pour.story.earlyCylinders ?? early.count;
  const groups = [...Object.values(usual), ...(loadNumber === 1 ? [{ ...early, count }] : [])];
  const letter = String.fromCharCode('A'.charCodeAt(0) + loadNumber - 1);
  await desk.add(
    cylinderSetKind,
    { letter, loadNumber, size: '4x8', groups },
    { as: `${pour.name} ${letter}` },
  );
}

/** Breaks one group of every set. With `share`, they show that much of the required strength. */
function breaking(pour: SamplePour, group: Group, days: number, share?: number): Step['work'] {
  const purpose: BreakPurpose = GROUPS[group].use === 'design' ? 'design' : 'release';
  const isOfGroup = (cylinder: Cylinder): boolean =>
    cylinder.group === Object.keys(GROUPS).indexOf(group);
  return async (desk) => {
    const file = await desk.file();
    const required = Math.max(...marksOf(file).map(({ data }) => data[`${purpose}Strength`].value));
    const cylinders = cylindersOf(file).filter(isOfGroup);
    for (const [index, { setId, number, label, loadNumber }] of cylinders.entries()) {
      const strength = share ? share * required : strengthAt(pour, loadNumber, days);
      const diameter = toNearest(4 + 0.02 * scatter('mould', pour.seed, label), 0.01);
      const data = {
        setId,
        cylinder: number,
        purpose,
        diameter: `${diameter.toFixed(2)} in`,
        load: loadAt(strength * (1 + 0.025 * scatter('break', pour.seed, label)), diameter),
        cap: 'unbonded',
        fracture: String(Math.round(2 + 1.4 * scatter('fracture', pour.seed, label))),
        machineId: desk.idOf(MACHINE),
      };
      await desk.add(cylinderBreakKind, data, {
        minutesAgo: (cylinders.length - 1 - index) * MINUTES_A_BREAK,
      });
    }
  };
}

export async function breakCores(desk: Desk, pour: SamplePour): Promise<void> {
  for (const { id: pieceId, position } of lineOf(await desk.file())) {
    const cores = [1, 2, 3].map((core) => {
      const strength = strengthAt(pour, 1, 28) * (0.9 + 0.04 * scatter('core', position, core));
      return { diameter: '3.75 in', length: '7.5 in', load: loadAt(strength, 3.75) };
    });
    const location = 'The solid end block, clear of the strands';
    await desk.add(coreTestKind, { pieceId, location, cores, machineId: desk.idOf(MACHINE) });
  }
}

export function cylinderSteps(pour: SamplePour): Step[] {
  const { releaseBreaks, designBreak, missesEarlyBreak } = pour.story;
  const atAge = (days: number): string => addHours(pour.placedAt, days * 24 - 0.5);
  const matured = daysMatured(pour);
  const beforeRelease = addHours(pour.releasedAt, -0.9);
  const steps: Step[] = [{ at: atAge(28), work: breaking(pour, 'design', 28, designBreak) }];
  if (!missesEarlyBreak)
    steps.push({
      at: atAge(7),
      work: breaking(pour, 'early', 7, designBreak && 0.92 * designBreak),
    });
  if (!releaseBreaks)
    return [...steps, { at: beforeRelease, work: breaking(pour, 'release', matured) }];

  const [first, second] = releaseBreaks;
  return [
    ...steps,
    { at: addHours(pour.placedAt, 16), work: breaking(pour, 'release', matured, first) },
    { at: beforeRelease, work: breaking(pour, 'spare', matured, second) },
  ];
}
