import { baseOf } from '@castbook/engine';
import {
  checklistOf,
  cylindersOf,
  dimensionSheetOf,
  isUnused,
  MOULD_DIAMETERS,
  packReadings,
  proposeSheets,
  strandGroupsOf,
} from '../src';
import type { Job } from './job';

export function confirmSheets(job: Job) {
  for (const sheet of proposeSheets(job.file, 'us')) job.enter('stressing-sheet', sheet);
}

/** `off` is the percentage by which its elongation misses the target. */
export function strandReading(job: Job, strand: number, off = 0) {
  const { jackForce, grossElongation } = strandGroupsOf(job.file)[0].worked.values;
  const elongation = `${(baseOf(grossElongation) * (1 + off / 100)).toFixed(3)} in`;
  return { strand, force: `${baseOf(jackForce).toFixed(0)} lb`, elongation };
}

export function readStrands(job: Job) {
  for (const { number, reading } of strandGroupsOf(job.file)[0].strands) {
    if (!reading) job.enter('strand-reading', strandReading(job, number));
  }
}

export function checklist(job: Job, stage: 'pre-pour' | 'post-pour', faults: number[] = []) {
  const answers = checklistOf(job.file, job.pieceId, stage).items.map(({ question }, index) => ({
    question,
    answer: faults.includes(index) ? 'fault' : 'ok',
  }));
  return { pieceId: job.pieceId, answers };
}

export function measureDimensions(job: Job) {
  const { pieceId } = job;
  for (const { id, place, nominal } of dimensionSheetOf(job.file, pieceId, 'release').missing) {
    job.enter('dimension', { pieceId, rule: id, part: place, measured: `${nominal} in` });
  }
}

export const GOOD_LOAD = { slump: '6 in', air: '5%', unitWeight: '150 pcf', temperature: '72 F' };

export const CYLINDERS = {
  letter: 'A',
  loadNumber: 1,
  size: '4x8',
  groups: [
    { use: 'release', count: 2, cure: 'product', age: '16 h' },
    { use: 'design', count: 2, cure: 'standard', age: '28 d' },
    { use: 'spare', count: 8, cure: 'product' },
  ],
};

export function loadFor(psi: number) {
  return `${Math.round((psi * Math.PI * MOULD_DIAMETERS['4x8'] ** 2) / 4)} lb`;
}

/** Breaks the next two cylinders that were made for a use, or else two spares. */
export function breakPair(job: Job, use: string, psi: number, envelope = {}) {
  const unused = cylindersOf(job.file).filter(isUnused);
  const usable = [use, 'spare'].flatMap((each) => unused.filter((one) => one.use === each));
  return usable
    .slice(0, 2)
    .map(({ setId, number }) =>
      job.enter('cylinder-break', { setId, cylinder: number, load: loadFor(psi) }, envelope),
    );
}

/** A heat cure that every built-in specification accepts: °F by hours since placing. */
export function goodCure(hours: number) {
  return Math.min(72 + Math.max(0, hours - 4) * 18, 140);
}

/** A logger's file from placing until release, with a curve for each channel. */
export function cureLog(job: Job, curves: Record<string, (hours: number) => number>) {
  const hours = Array.from({ length: 35 }, (_, index) => index / 2);
  const times = hours.map((each) => Date.parse(job.hour(4 + each)));
  const channels = Object.entries(curves).map(([channel, curve]) => ({
    channel,
    placement: 'concrete',
    readings: job.plant.attach(packReadings('F', times, hours.map(curve))),
  }));
  return { source: 'logger', channels };
}
