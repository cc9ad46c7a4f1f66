import { work, workedUntil } from '../../test/day';
import { breakPair, checklist, GOOD_LOAD, loadFor, strandReading } from '../../test/work';
import { evaluateGate } from '../gates';

const outcomeAfter = (job, from) => work(job, { from }).conclusion.outcome;
const said = (remarks) => remarks.map(({ title, detail }) => `${title}: ${detail}`).join('\n');

describe('a low release test', () => {
  function low() {
    const job = workedUntil('release break');
    return { job, breaks: breakPair(job, 'release', 4100) };
  }

  test('is routine when a later one passes before the cut', () => {
    const { job } = low();
    job.plant.wait(0.75);
    breakPair(job, 'release', 4700);
    expect([outcomeAfter(job, 'cure'), job.nonconformances]).toEqual(['clean', []]);
    expect(said(job.conclusion.notes)).toMatch(/Routine: A1, A2: 4,100 psi/);
  });

  test('is not answered by retyping its loads', () => {
    const { job, breaks } = low();
    for (const each of breaks) job.correct(each, { load: loadFor(5000) });
    expect(() => job.confirmSlip(job.last('cylinder-break'))).toThrow(/engineer must decide/);
    expect(outcomeAfter(job, 'cure')).toBe('not-certified');
    job.decide();
    expect(job.conclusion.outcome).toBe('with-exceptions');
  });

  test('is not answered by a pass after the first strand was cut', () => {
    const { job } = low();
    const cut = job.plant.now;
    job.plant.wait(0.75);
    breakPair(job, 'release', 4700);
    work(job, { from: 'cure', until: 'detensioning' });
    job.enter('detensioning', { method: 'flame', outcome: 'in-sequence' }, { measuredAt: cut });
    expect(outcomeAfter(job, 'camber')).toBe('not-certified');
  });
});

describe('a low test before the design age', () => {
  test('is routine when the design test passes', () => {
    const job = workedUntil('a week on');
    breakPair(job, 'spare', 5500);
    expect([outcomeAfter(job, 'design break'), job.nonconformances]).toEqual(['clean', []]);
  });

  test('goes to an engineer when an earlier one had reached the strength', () => {
    const job = workedUntil('a week on');
    breakPair(job, 'spare', 6300);
    job.plant.waitUntil(job.hour(4 + 27 * 24));
    breakPair(job, 'spare', 4250);
    expect(job.nonconformances).toMatchObject([{ title: 'Design strength not reached' }]);
    expect(outcomeAfter(job, 'design break')).toBe('not-certified');
  });
});

test('a piece that shipped on an early pass is not certified while its design test is overdue', () => {
  const job = workedUntil('a week on');
  const { pieceId } = job;
  breakPair(job, 'spare', 6300);
  job.enter('shipment', { pieceId });
  expect(job.conclusion.outcome).toBe('clean');

  job.plant.waitUntil(job.hour(4 + 30 * 24));
  expect(job.conclusion).toMatchObject({ outcome: 'not-certified', hasLapsed: true });
  breakPair(job, 'design', 6700, { measuredAt: job.hour(676) });
  expect(job.conclusion.outcome).toBe('clean');
});

describe('a load that fails its fresh test', () => {
  const wet = { ...GOOD_LOAD, loadNumber: 2, slump: '10 in' };

  test('is routine when its own test says that it was turned away', () => {
    const job = workedUntil('cylinders');
    job.enter('fresh-test', { ...wet, outcome: 'turned-away' });
    expect([outcomeAfter(job, 'cylinders'), job.nonconformances]).toEqual(['clean', []]);
  });

  test('is not when that is said afterward', () => {
    const job = workedUntil('cylinders');
    job.correct(job.enter('fresh-test', wet), { outcome: 'turned-away' });
    expect(outcomeAfter(job, 'cylinders')).toBe('not-certified');
  });
});

describe('a fault that is found before the pour', () => {
  function faulty() {
    const job = workedUntil('pre-pour');
    return { job, fault: job.enter('pre-pour-checklist', checklist(job, 'pre-pour', [0])) };
  }

  test('is routine when it is checked again before placing', () => {
    const { job } = faulty();
    expect([outcomeAfter(job, 'pre-pour'), job.nonconformances]).toEqual(['clean', []]);
  });

  test('is not when its entry is corrected after placing', () => {
    const { job, fault } = faulty();
    work(job, { from: 'placing', until: 'release break' });
    job.correct(fault, checklist(job, 'pre-pour'));
    expect(outcomeAfter(job, 'release break')).toBe('not-certified');
  });
});

describe('a typing slip', () => {
  function mistyped() {
    const job = workedUntil('strands');
    const slip = job.enter('strand-reading', strandReading(job, 1, -10));
    return { job, slip, mend: (envelope?) => job.correct(slip, strandReading(job, 1), envelope) };
  }

  test('that a second person confirms needs no engineer, and is a note with both values', () => {
    const { job, mend } = mistyped();
    job.confirmSlip(mend());
    work(job, { from: 'strands', until: 'placing' });
    expect(evaluateGate(job.file, { gate: 'pour', at: job.plant.now }).isOpen).toBe(true);
    expect(outcomeAfter(job, 'placing')).toBe('clean');
    expect(job.nonconformances).toMatchObject([{ need: 'nothing' }]);
    expect(said(job.conclusion.notes)).toMatch(/typed as 27.* and is 30.*Second technician/);
  });

  test('is not confirmed by its author, or by an inspector', () => {
    const { job, mend } = mistyped();
    const correction = mend();
    expect(() => job.confirmSlip(correction, 'technician')).toThrow(/You made this entry/);
    expect(() => job.confirmSlip(correction, 'inspector')).toThrow(/role/);
  });

  test('is corrected by its author, within ten minutes', () => {
    const other = mistyped();
    const byAnother = other.mend({ by: 'coworker' });
    expect(() => other.job.confirmSlip(byAnother, 'engineer')).toThrow(/Only the author/);
    const { job, mend } = mistyped();
    job.plant.wait(11 / 60);
    expect(() => job.confirmSlip(mend())).toThrow(/10 minutes/);
  });

  test('cannot be confirmed once the strand is under concrete', () => {
    const { job, mend } = mistyped();
    const correction = mend();
    work(job, { from: 'strands', until: 'cylinders' });
    expect(() => job.confirmSlip(correction)).toThrow(/no longer be measured again/);
  });

  test('is open again if the confirmed value is changed', () => {
    const { job, mend } = mistyped();
    const correction = mend();
    job.confirmSlip(correction);
    job.correct(correction, strandReading(job, 1, 1));
    expect(outcomeAfter(job, 'strands')).toBe('not-certified');
  });

  test('is no way to move a bad reading to another strand', () => {
    const { job, slip } = mistyped();
    expect(() => job.confirmSlip(job.correct(slip, strandReading(job, 2)))).toThrow(/more than/);
  });
});

test('an override of a condition that was met does not cover its later failure', () => {
  const job = workedUntil('shipping');
  const { pieceId } = job;
  const override = { gate: 'ship', pieceId, conditionKeys: ['design-strength'], reason: 'In case' };
  job.enter('gate-override', override, { by: 'engineer' });
  for (const each of job.file.records.filter(({ kind }) => kind === 'cylinder-break').slice(-2)) {
    job.withdraw(each);
  }
  expect(said(job.conclusion.obstacles)).toMatch(/Design strength/);
});
