import type { PlantRecord } from '../src';
import type { StepName } from './day';
import type { Job } from './job';
import { breakPair, checklist, cureLog, GOOD_LOAD, goodCure, loadFor, strandReading } from './work';

/** One bad measurement, or one hold. */
export interface Fault {
  step: StepName;
  /** True if it takes the place of the step's work. Otherwise it comes first. */
  isInstead?: boolean;
  plant: (job: Job) => PlantRecord | PlantRecord[];
  /** The fields that would have made it pass. */
  good?: (job: Job) => object;
  /** The change to its mark that would have made it pass. */
  easierMark?: object;
  /** Whether it has had an answer that needs no engineer, judged without the rules under test. */
  isAnswered?: (job: Job, bad: PlantRecord[]) => boolean;
}

function ofKind(job: Job, kind: string): PlantRecord<any>[] {
  return job.plant.records.filter((record) => record.kind === kind);
}

function isConfirmedSlip(job: Job, [bad]: PlantRecord[]) {
  return ofKind(job, 'slip-confirmation').some(({ author, body }) => {
    const correction = job.plant.records.find(({ id }) => id === body.data.correctionId)!;
    const minutes = (Date.parse(correction.receivedAt) - Date.parse(bad.receivedAt)) / 60_000;
    const isByItsAuthor = correction.author.id === bad.author.id && author.id !== bad.author.id;
    return correction.body.corrects?.originalId === bad.id && isByItsAuthor && minutes <= 10;
  });
}

function firstTimeOf(job: Job, kind: string) {
  return ofKind(job, kind)[0]?.measuredAt ?? job.plant.now;
}

function isRetestedBeforeTheCut(job: Job, bad: PlantRecord<any>[]) {
  const low = bad.map(({ body }) => body.data.cylinder);
  const cut = ofKind(job, 'detensioning').at(-1)?.measuredAt ?? job.plant.now;
  return ofKind(job, 'cylinder-break').some(
    ({ body, measuredAt }) => !low.includes(body.data.cylinder) && measuredAt <= cut,
  );
}

function isCheckedAgainBeforePlacing(job: Job, [bad]: PlantRecord[]) {
  return ofKind(job, bad.kind).some(
    (each) => each !== bad && each.measuredAt <= firstTimeOf(job, 'placing'),
  );
}

function ofPiece(step: StepName, kind: string, bad: object, good: object): Fault {
  const plant = (job: Job) => job.enter(kind, { pieceId: job.pieceId, ...bad });
  return { step, plant, good: () => good, isAnswered: isConfirmedSlip };
}

function weakPair(step: StepName, use: string, psi: number): Fault {
  const good = () => ({ load: loadFor(6700) });
  const easierMark = { releaseStrength: '4000 psi', designStrength: '4200 psi' };
  return { step, isInstead: true, plant: (job) => breakPair(job, use, psi), good, easierMark };
}

function hold(step: StepName, kind: string, by: string): Fault {
  return {
    step,
    plant: (job) => job.enter(kind, { pieceId: job.pieceId, reason: 'Wrong stirrups' }, { by }),
    isAnswered: (job) => ofKind(job, `${kind}-lifted`).length > 0,
  };
}

const SPALL = { type: 'spall', face: 'left', fromEnd: '20 ft', cosmeticBecause: 'On the face' };

export const FAULTS: Record<string, Fault> = {
  'a short strand': {
    step: 'strands',
    plant: (job) => job.enter('strand-reading', strandReading(job, 1, -9)),
    good: (job) => strandReading(job, 1),
    isAnswered: isConfirmedSlip,
  },
  'a fault in the form': {
    step: 'pre-pour',
    isInstead: true,
    plant: (job) => job.enter('pre-pour-checklist', checklist(job, 'pre-pour', [0])),
    good: (job) => checklist(job, 'pre-pour'),
    isAnswered: (job, bad) => isConfirmedSlip(job, bad) || isCheckedAgainBeforePlacing(job, bad),
  },
  "an inspector's hold": hold('placing', 'owner-hold', 'inspector'),
  "the plant's hold": hold('camber', 'hold', 'technician'),
  'a wet load': {
    step: 'fresh test',
    isInstead: true,
    plant: (job) => job.enter('fresh-test', { ...GOOD_LOAD, slump: '10 in' }),
    good: () => GOOD_LOAD,
    isAnswered: isConfirmedSlip,
  },
  'a low release test': {
    ...weakPair('release break', 'release', 4100),
    isAnswered: isRetestedBeforeTheCut,
  },
  'a hot cure': {
    step: 'cure',
    isInstead: true,
    plant(job) {
      const hot = (hours) => Math.min(72 + Math.max(0, hours - 4) * 18, 180);
      return job.enter('cure-log', cureLog(job, { Live: hot, Dead: goodCure }));
    },
    good: (job) => cureLog(job, { Live: goodCure, Dead: goodCure }),
  },
  'strands that slipped': {
    step: 'detensioning',
    isInstead: true,
    plant: (job) =>
      job.enter('detensioning', { method: 'flame', outcome: 'in-sequence', slip: '1/2 in' }),
    good: () => ({ slip: '0 in' }),
    isAnswered: isConfirmedSlip,
  },
  'too much camber': ofPiece('camber', 'camber-reading', { camber: '2 in' }, { camber: '1/2 in' }),
  'a long piece': ofPiece(
    'dimensions',
    'dimension',
    { rule: 'product.length', measured: '722 in' },
    { measured: '720 in' },
  ),
  'a large spall': ofPiece(
    'dimensions',
    'defect',
    { ...SPALL, length: '12 in', width: '8 in', depth: '2 in' },
    { length: '2 in', width: '2 in', depth: '1/4 in' },
  ),
  'sweep in storage': ofPiece('a week on', 'sweep-reading', { sweep: '3 in' }, { sweep: '0 in' }),
  'a test that fell': {
    ...weakPair('two weeks on', 'spare', 4250),
    plant(job) {
      breakPair(job, 'spare', 6300, { measuredAt: job.hour(172) });
      return breakPair(job, 'spare', 4250);
    },
  },
  'a low design test': weakPair('design break', 'design', 5300),
};
