import { readCamberAndSweep } from './camber';
import { testFreshConcrete } from './concrete';
import { cureWell } from './curing';
import { breakPair, makeCylinders } from './cylinders';
import { passPostPour, passPrePour } from './inspections';
import { hoursAgo } from './planning';
import type { Staff } from './staff';
import { detension, stressStrands } from './stressing';

type Work = (staff: Staff, pourId: string, at: string) => Promise<unknown>;

const milestone =
  (kind: string): Work =>
  ({ technician }, pourId, measuredAt) =>
    technician.add(kind, {}, { pourId, measuredAt });

/** Each piece of work that passes, with its hours after the strands were stressed. */
const DAY = {
  stressing: [0, stressStrands],
  'pre-pour': [2, passPrePour],
  placing: [4, milestone('placing')],
  'fresh test': [4, ({ technician }, pourId, at) => testFreshConcrete(technician, pourId, at)],
  cylinders: [4.25, ({ technician }, pourId, at) => makeCylinders(technician, pourId, at)],
  cure: [20, cureWell],
  'release break': [
    20,
    ({ technician }, pourId, at) => breakPair(technician, pourId, 'release', at),
  ],
  release: [20.5, milestone('release')],
  detensioning: [21, detension],
  camber: [23, (staff, pourId, at) => readCamberAndSweep(staff, pourId, { at })],
  'post-pour': [24, passPostPour],
  'design break': [
    676,
    ({ technician }, pourId, at) => breakPair(technician, pourId, 'design', at),
  ],
} satisfies Record<string, [number, Work]>;

export type WorkName = keyof typeof DAY;

interface DayOptions {
  /** Stops before this. */
  until?: WorkName;
  without?: WorkName[];
  /** Work to do in place of the passing one. */
  instead?: Partial<Record<WorkName, Work>>;
}

/** Works a planned pour from its stressing, a month ago, to where its pieces may ship. */
export async function workPour(staff: Staff, pourId: string, options: DayOptions = {}) {
  const { until, without = [], instead = {} } = options;
  const start = Date.parse(hoursAgo(30 * 24));
  const timeOf = (name: WorkName) => new Date(start + DAY[name][0] * 3_600_000).toISOString();
  for (const name of Object.keys(DAY) as WorkName[]) {
    if (name === until) break;
    const work: Work = instead[name] ?? DAY[name][1];
    if (!without.includes(name)) await work(staff, pourId, timeOf(name));
  }
  return timeOf;
}
