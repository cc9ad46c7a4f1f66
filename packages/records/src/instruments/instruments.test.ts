import { calculationNamed, judge } from '@castbook/engine';
import { Plant } from '../../test/plant';
import { presentStanding, summariesOfChecks } from '..';

function bench(instrument: object) {
  const plant = new Plant();
  const instrumentId = plant.enter('engineer', 'instrument', { name: 'No. 1', ...instrument }).id;
  const check = (data: object, envelope?: object) => {
    plant.wait(1);
    return plant.enter('technician', 'instrument-check', { instrumentId, ...data }, envelope);
  };
  const standing = () => {
    const checks = summariesOfChecks(
      plant.records.filter(({ kind }) => kind === 'instrument-check'),
    );
    return presentStanding(
      { ...plant.definition(instrumentId), checks } as any,
      [],
      'UTC',
      plant.now,
    );
  };
  return { plant, instrumentId, check, standing };
}

const SCALE = { type: 'scale', percentTolerance: '0.4 %' };
const weighs = (reading: string, reference = '1000 lb') => ({ weights: [{ reference, reading }] });
const reads = (reading: string) => ({ temperatures: [{ reference: '0 C', reading }] });
const correcting = ({ id, measuredAt }) => ({
  corrects: { recordId: id, reason: 'Slip' },
  measuredAt,
});
const OUTSIDE = { service: 'A scale company' };

it.each([
  [SCALE, weighs('1004 lb'), 'pass'],
  [SCALE, weighs('996 lb'), 'pass'],
  [SCALE, weighs('1004.1 lb'), 'fail'],
  [SCALE, weighs('451 kg'), 'fail'],
  [SCALE, weighs('1 lb', '0 lb'), 'fail'],
  [{ ...SCALE, weightTolerance: '5 lb' }, weighs('105 lb', '100 lb'), 'pass'],
  [{ ...SCALE, weightTolerance: '5 lb' }, weighs('10041 lb', '10000 lb'), 'fail'],
  [{ type: 'thermometer', temperatureTolerance: '0.5 C' }, reads('32.9 F'), 'pass'],
  [{ type: 'thermometer', temperatureTolerance: '0.5 C' }, reads('-0.6 C'), 'fail'],
  [{ type: 'water-meter', volumeTolerance: '1 gal' }, weighs('1000 lb'), 'incomplete'],
  [{ type: 'scale' }, weighs('1000 lb'), 'incomplete'],
  [{ type: 'scale' }, { ...OUTSIDE, certified: 'passed', ...weighs('1001 lb') }, 'pass'],
  [{ type: 'scale' }, { ...OUTSIDE, certified: 'failed' }, 'fail'],
  [SCALE, { ...OUTSIDE, certified: 'passed', ...weighs('1010 lb') }, 'fail'],
])('judges %j, checked as %j: %s', (instrument, data, verdict) => {
  const judgement = bench(instrument).check(data).body.judgement!;
  expect(judgement.verdict).toBe(verdict);
  expect(judgement.checks.every(({ mark }) => mark === 'plant')).toBe(true);
  expect(judge(calculationNamed(judgement.calculation)!, judgement.input)).toEqual(judgement);
});

it('refuses what does not fit the instrument', () => {
  const { check } = bench(SCALE);
  expect(() => check({})).toThrow('Give a reading');
  expect(() => check(reads('0 C'))).toThrow('does not apply to scales');
  expect(() => check({ certified: 'passed' })).toThrow('Name the outside service');
  expect(() => bench({ ...SCALE, type: 'thermometer' })).toThrow('does not apply to thermometers');
});

describe('a failed check', () => {
  it.each([
    ['corrected', weighs('1000 lb')],
    ['taken back', { ...weighs('1010 lb'), retired: true }],
  ])('stands although it is %s, until a later one passes', (_, correction) => {
    const { check, standing } = bench(SCALE);
    const failed = check(weighs('1010 lb'));
    check(correction, correcting(failed));
    expect(standing().outOfToleranceSince).toBe(failed.measuredAt);
    check(weighs('1001 lb'));
    expect(standing().outOfToleranceSince).toBeUndefined();
  });

  it('is not answered by an earlier pass that is moved, or by a pass that is taken back', () => {
    const { plant, check, standing } = bench(SCALE);
    const earlier = check(weighs('1000 lb'));
    const failed = check(weighs('1010 lb'));
    const later = check(weighs('1000 lb'));
    check({ ...weighs('1000 lb'), retired: true }, correcting(later));
    check(weighs('1000 lb'), correcting({ ...earlier, measuredAt: plant.now }));
    expect(standing().outOfToleranceSince).toBe(failed.measuredAt);
  });
});

it('is due by the routine or by its certificate, whichever comes first', () => {
  const { check, standing } = bench({ ...SCALE, calibratedOn: '2026-01-15', dueOn: '2026-08-01' });
  expect(standing().dueOn).toBe('2026-07-15');
  check(weighs('1000 lb'));
  expect(standing()).toMatchObject({ checkDueOn: '2026-09-02', dueOn: '2026-08-01' });
});
