import { addHours, type Day, type Instant } from '@castbook/engine';
import {
  completedTaskKind,
  instrumentCheckKind,
  materialDecisionKind,
  moistureTestKind,
  sieveAnalysisKind,
} from '@castbook/records';
import { materialNonconformancesOf } from '../../../ledger/grading-history';
import { dayAt, daysAfter, timeOn, workdaysAfter } from '../calendar';
import type { Desk, Step } from '../desk';
import { scatter, toNearest } from '../scatter';
import type { SamplePour } from '../schedule';
import {
  COARSE_SAND,
  INSTRUMENTS,
  type SampleStockpile,
  SAND,
  STOCKPILES,
  WEEKLY_TASK,
} from '../script/lab';

/** In percent. */
export function freeMoistureOn(stockpile: SampleStockpile, day: Day): number {
  const { name, freeMoisture, moistureSwing } = stockpile;
  return toNearest(freeMoisture + moistureSwing * scatter(name, day), 0.1);
}

async function testMoisture(desk: Desk, day: Day): Promise<void> {
  for (const stockpile of STOCKPILES) {
    const total = stockpile.absorption + freeMoistureOn(stockpile, day);
    await desk.add(moistureTestKind, {
      stockpileId: desk.idOf(stockpile.name),
      wetMass: `${Math.round(1000 + 10 * total)} g`,
      dryMass: '1000 g',
    });
  }
}

function sieve(desk: Desk, { name, retained }: SampleStockpile, seed: string): Promise<string> {
  const masses = Object.entries(retained).map(
    ([size, grams]) => [size, toNearest(grams * (1 + 0.08 * scatter(seed, size)), 0.1)] as const,
  );
  const total = masses.reduce((sum, [, grams]) => sum + grams, 0);
  return desk.add(sieveAnalysisKind, {
    stockpileId: desk.idOf(name),
    dryMass: `${(total + 0.4).toFixed(1)} g`,
    retained: Object.fromEntries(masses.map(([size, grams]) => [size, `${grams} g`])),
  });
}

async function doWeeklyWork(desk: Desk, week: number): Promise<void> {
  for (const stockpile of STOCKPILES) await sieve(desk, stockpile, `week ${week}`);
  await desk.add(completedTaskKind, { taskId: desk.idOf(WEEKLY_TASK) });
}

async function checkInstruments(desk: Desk): Promise<void> {
  for (const [name, { check }] of Object.entries(INSTRUMENTS)) {
    const points = check.references.map((reference) => ({
      reference: `${reference} ${check.unit}`,
      reading: `${(reference + check.error * scatter(name, reference)).toFixed(1)} ${check.unit}`,
    }));
    await desk.add(instrumentCheckKind, { instrumentId: desk.idOf(name), [check.list]: points });
  }
}

async function acceptCoarseSand(desk: Desk): Promise<void> {
  const [opened] = await materialNonconformancesOf(desk.ledger.db, desk.staff.engineer.plant.id);
  const decision = {
    nonconformanceId: opened?.nonconformance.id,
    decision: 'accept',
    reason: 'Slump, air and the release breaks were all as usual for this mix.',
    correctiveAction: 'The delivery was dug out and sent back, and the stockpile was tested again.',
  };
  await desk.add(materialDecisionKind, decision, { by: 'engineer' });
}

/** One delivery fails, between two good tests, so that only this day's concrete is in doubt. */
function coarseSandSteps({ placedAt }: SamplePour): Step[] {
  const coarse = { ...SAND, retained: COARSE_SAND };
  return [
    { at: addHours(placedAt, -4), work: (desk) => sieve(desk, SAND, 'before') },
    { at: addHours(placedAt, 1.5), work: (desk) => sieve(desk, coarse, 'delivery') },
    { at: addHours(placedAt, 3), work: (desk) => sieve(desk, SAND, 'after') },
    { at: workdaysAfter(placedAt, 1, '10:00'), work: acceptCoarseSand },
  ];
}

function moistureSteps(pours: SamplePour[]): Step[] {
  const cast = pours.filter(({ story }) => !story.cancelledBecause);
  const days = new Set(cast.map(({ placedAt }) => dayAt(placedAt)));
  return [...days].map((day) => {
    const placings = cast.map(({ placedAt }) => placedAt).filter((at) => dayAt(at) === day);
    const [at = ''] = [timeOn(day, '06:00'), ...placings].sort();
    return { at, work: (desk) => testMoisture(desk, day) };
  });
}

function weeklySteps(foundedAt: Instant, now: Instant): Step[] {
  const steps: Step[] = [];
  for (let week = 0; ; week++) {
    const at = timeOn(daysAfter(dayAt(foundedAt), 7 * week), '10:00');
    if (at > now) return steps;
    steps.push({ at, work: (desk) => doWeeklyWork(desk, week) });
  }
}

/** The lab's work, which belongs to no pour. */
export function labSteps(pours: SamplePour[], foundedAt: Instant, now: Instant): Step[] {
  return [
    { at: addHours(foundedAt, 2), work: checkInstruments },
    ...weeklySteps(foundedAt, now),
    ...moistureSteps(pours),
    ...pours.filter(({ story }) => story.hasCoarseSand).flatMap(coarseSandSteps),
  ];
}
