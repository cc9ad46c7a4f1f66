import { builtInLimits, needsConfirming } from '@castbook/engine';
import {
  actionFinding,
  calibrationFindings,
  certificationFindings,
  Definitions,
  failedResultFindings,
  figuresOf,
  manualFindings,
  manualsInForce,
  readinessOf,
  routineFindings,
  supplierFindings,
  unconfirmedLimits,
} from '..';

const TODAY = '2026-06-15';
const NONE = new Definitions([]);

function defined(kind: string, name: string, data: object, retired = false): any {
  return { id: name, recordId: name, kind, name, data, retired, projectId: null };
}

const among = (...all) => new Definitions(all);
const said = (findings) => findings.map(({ title, name }) => `${title}: ${name}`);
const answerTo = (findings) => readinessOf(findings, `${TODAY}T12:00:00.000Z`, '2025-12-15');

describe('the answer', () => {
  const action = (dueOn: string) => actionFinding({ title: dueOn, dueOn, href: '/' }, TODAY);

  it('neither ticks nor faults a part that the plant does not use', () => {
    const readiness = answerTo({
      calibrations: calibrationFindings(NONE, [], TODAY),
      certifications: certificationFindings(NONE, TODAY),
      suppliers: supplierFindings(NONE, TODAY),
      results: failedResultFindings([], [], 'UTC'),
      routine: routineFindings([], [], TODAY),
      manual: manualFindings(NONE, TODAY),
    });
    expect(readiness).toMatchObject({ answer: 'nothing-recorded', parts: [] });
  });

  it('is ready while work is only coming due', () => {
    expect(answerTo({ actions: [action(TODAY)] })).toMatchObject({ answer: 'ready', gapCount: 0 });
  });

  it('counts each gap, groups like ones, and puts them first', () => {
    const readiness = answerTo({ actions: [TODAY, '2026-06-14', '2026-01-02'].map(action) });
    expect(readiness.headline).toBe('Not ready: an auditor would find 2 gaps');
    expect(readiness.parts[0].lines.map(({ title, items }) => [title, items.length])).toEqual([
      ['Overdue', 2],
      ['Open, and not yet overdue', 1],
    ]);
  });
});

describe('calibrations', () => {
  it.each([
    ['2026-06-14', ['Overdue']],
    [TODAY, ['Due within 30 days']],
    ['2026-07-15', ['Due within 30 days']],
    ['2026-07-16', []],
    [undefined, ['No due date is recorded']],
  ])('of a machine due on %s', (dueOn, titles) => {
    const found = calibrationFindings(among(defined('testing-machine', 'M', { dueOn })), [], TODAY);
    expect(found!.map(({ title }) => title)).toEqual(titles);
  });

  it('cover every kind of equipment that is not retired', () => {
    const equipment = among(
      defined('jack', 'Old', { calibratedOn: '2024-01-01', dueOn: '2030-01-01' }),
      defined('jack', 'Mended', { calibratedOn: '2026-06-01', repairedOn: '2026-06-02' }),
      defined('sensor', 'T1', { dueOn: '2026-01-01' }),
      defined('sensor', 'Gone', { dueOn: '2020-01-01' }, true),
    );
    const instruments: any = [
      { instrument: defined('instrument', 'Scale', {}), dueOn: '2026-06-01' },
      { instrument: defined('instrument', 'New', {}), dueOn: '2026-12-01' },
    ];
    expect(said(calibrationFindings(equipment, instruments, TODAY))).toEqual([
      'Overdue: Jack: Old',
      'Repaired, and not calibrated since: Jack: Mended',
      'Overdue: Sensor: T1',
      'Overdue: Scale',
      'No check is recorded: New',
    ]);
  });
});

it('takes a renewal only from the same person, for the same work', () => {
  const held = (name: string, userId: string, covers: string, expiresOn: string) =>
    defined('certification', name, { userId, covers, expiresOn });
  const all = among(
    held('Renewed', 'a', 'strength', '2026-01-01'),
    held('Renewal', 'a', 'strength', '2030-01-01'),
    held('Other work', 'a', 'stressing', '2026-01-01'),
    held('Other person', 'b', 'strength', '2026-01-01'),
  );
  expect(said(certificationFindings(all, TODAY))).toEqual([
    'Expired: Other work',
    'Expired: Other person',
  ]);
});

it('lists expired welders, and only the latest bond test of a supplier', () => {
  const bond = (supplier: string, testedOn: string, result: string) =>
    defined('bond-test', `${supplier} ${testedOn}`, { supplier, testedOn, result });
  const all = among(
    defined('welder-certification', 'W1', { expiresOn: '2026-06-14' }),
    defined('welder-certification', 'W2', { expiresOn: '2026-07-15' }),
    bond('A', '2026-01-01', 'fail'),
    bond('A', '2026-02-01', 'pass'),
    bond('B', '2026-02-01', 'fail'),
  );
  expect(said(supplierFindings(all, TODAY)).sort()).toEqual([
    'Expired: Welder: W1',
    'Expiring within 30 days: Welder: W2',
    'Failed: Bond test: B 2026-02-01',
  ]);
});

it.each([
  [['fail', 'pass'], 1],
  [['incomplete', 'fail'], 1],
  [['pass', 'fail'], 0],
])('answers a failed grading only with a later pass: %j, the latest first', (verdicts, gaps) => {
  const analyses: any = verdicts.map((verdict) => ({
    measuredAt: `${TODAY}T08:00:00.000Z`,
    body: { judgement: { verdict } },
  }));
  const graded = [{ stockpile: defined('stockpile', 'Sand', {}), analyses }];
  expect(failedResultFindings(graded, [], 'UTC')).toHaveLength(gaps);
});

it('lists overdue work once, and keeps a miss that has been made up since', () => {
  const frequency = { every: 'weeks', count: 1 };
  const sand = { key: 's', kind: 'sieve-analysis', title: 'Grading', subject: 'Sand', frequency };
  const scale = { key: 'c', kind: 'instrument-check', title: 'Check', subject: 'Scale', frequency };
  const duties: any = [sand, scale].map((item) => ({ ...item, isDue: true, dueOn: '2026-06-14' }));
  const missed: any = [
    { ...sand, days: ['2026-06-14'] },
    { ...scale, days: ['2026-03-02', '2026-03-03'] },
    { ...scale, days: ['2026-06-14'] },
  ];
  expect(routineFindings(duties, missed, TODAY)).toMatchObject([
    { title: 'Missed: Grading', href: '/lab/aggregates/' },
    { title: 'Missed: Check', detail: 'Overdue Mar 2, 2026 to Mar 3, 2026 (every week)' },
  ]);
});

it('lists a limit in use until an engineer has confirmed it', () => {
  const limit = builtInLimits().find(needsConfirming)!;
  const figures = builtInLimits().map(figuresOf);
  const confirmed = among(defined('limit-confirmation', 'C', { rule: limit.rule, figures }));
  expect(unconfirmedLimits([limit, limit], NONE)).toMatchObject([{ detail: limit.source }]);
  expect(unconfirmedLimits([limit], confirmed)).toEqual([]);
});

it.each([
  ['2025-01-01', '2025-12-31', []],
  ['2026-02-01', '2026-02-28', ['A']],
  ['2026-02-28', '2026-03-01', ['A', 'B']],
  ['2026-03-01', '2026-12-31', ['B']],
])('names the manuals in force from %s to %s', (from, to, names) => {
  const manuals = among(
    defined('qc-manual', 'B', { effectiveOn: '2026-03-01' }),
    defined('qc-manual', 'A', { effectiveOn: '2026-01-01' }),
    defined('qc-manual', 'Mistake', { effectiveOn: '2026-02-01' }, true),
  );
  expect(manualsInForce(manuals, { from, to }).map(({ manual }) => manual.name)).toEqual(names);
});
