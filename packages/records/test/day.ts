import { Job } from './job';
import {
  breakPair,
  checklist,
  confirmSheets,
  cureLog,
  CYLINDERS,
  GOOD_LOAD,
  goodCure,
  measureDimensions,
  readStrands,
} from './work';

export type Work = (job: Job) => unknown;

const CUT = { method: 'flame', outcome: 'in-sequence', restraintsFreed: true };
const DONE = { alreadyDone: true };

/** Each piece of work that passes, with its hours after the pour was planned. */
export const DAY = {
  sheet: [0, confirmSheets],
  strands: [1, readStrands],
  'pre-pour': [2, (job) => job.enter('pre-pour-checklist', checklist(job, 'pre-pour'))],
  placing: [4, (job) => job.enter('placing', DONE)],
  'fresh test': [4.1, (job) => job.enter('fresh-test', GOOD_LOAD)],
  cylinders: [4.25, (job) => job.enter('cylinder-set', CYLINDERS)],
  'release break': [20, (job) => breakPair(job, 'release', 5000)],
  cure: [21, (job) => job.enter('cure-log', cureLog(job, { Live: goodCure, Dead: goodCure }))],
  release: [21.1, (job) => job.enter('release', DONE)],
  detensioning: [21.5, (job) => job.enter('detensioning', CUT)],
  camber: [23, (job) => job.enter('camber-reading', { pieceId: job.pieceId, camber: '1/2 in' })],
  sweep: [23.1, (job) => job.enter('sweep-reading', { pieceId: job.pieceId, sweep: '1/8 in' })],
  'post-pour': [24, (job) => job.enter('post-pour-checklist', checklist(job, 'post-pour'))],
  dimensions: [24.5, measureDimensions],
  'a week on': [172, () => undefined],
  'two weeks on': [340, () => undefined],
  'design break': [676, (job) => breakPair(job, 'design', 6700)],
  shipping: [700, (job) => job.enter('shipment', { pieceId: job.pieceId, ...DONE })],
} satisfies Record<string, [number, Work]>;

export type StepName = keyof typeof DAY;

export const STEPS = Object.keys(DAY) as StepName[];

export type Plan = Partial<Record<StepName, Work>>;

interface DayOptions {
  from?: StepName;
  /** Stops before this. */
  until?: StepName;
  /** Work to do in place of the passing one. */
  instead?: Plan;
}

export function work(job: Job, { from = 'sheet', until, instead = {} }: DayOptions = {}) {
  for (const step of STEPS.slice(STEPS.indexOf(from), until && STEPS.indexOf(until))) {
    const [hours, usual] = DAY[step];
    job.plant.waitUntil(job.hour(hours));
    (instead[step] ?? usual)(job);
  }
  return job;
}

/** A job that has gone well up to a step, and whose clock stands at that step's time. */
export function workedUntil(until: StepName, options?: object) {
  const job = work(new Job(options), { until });
  job.plant.waitUntil(job.hour(DAY[until][0]));
  return job;
}
