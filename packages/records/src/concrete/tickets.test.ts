import { calculationNamed, judge } from '@castbook/engine';
import { judgedAgain } from '..';
import { work } from '../../test/day';
import { Job } from '../../test/job';
import { GOOD_LOAD } from '../../test/work';

/** A job whose mix has proportions for one cubic yard, and a good ticket for four. */
function proportioned({ project = {}, proportions: more = {}, isGiven = true }: any = {}) {
  const job = new Job({ project });
  const [sand, stone] = [
    { name: 'Sand', grading: 'fine' },
    { name: 'Stone', grading: 'no-67' },
  ].map((stockpile) => job.plant.enter('engineer', 'stockpile', stockpile).id);
  const proportions = {
    volume: '1 yd3',
    cementitiousMaterials: [
      { kind: 'cement', weight: '600 lb' },
      { kind: 'fly-ash', weight: '100 lb' },
    ],
    aggregates: [
      { stockpileId: sand, weight: '1200 lb' },
      { stockpileId: stone, weight: '1800 lb' },
    ],
    water: '32 gal',
    admixtures: [{ name: 'Air-mix 200', dose: '6 fl oz' }],
    ...more,
  };
  if (isGiven) job.revise(job.mixId, { proportions });
  const ticket = {
    volume: '4 yd3',
    cementitiousMaterials: [
      { kind: 'cement', weight: '2405 lb' },
      { kind: 'fly-ash', weight: '400 lb' },
    ],
    aggregates: [
      { stockpileId: sand, weight: '4990 lb', freeMoisture: '4%' },
      { stockpileId: stone, weight: '7270 lb', freeMoisture: '1%' },
    ],
    addedWater: '96 gal',
    admixtures: [{ name: 'AIR MIX 200', dose: '710 mL' }],
  };
  work(job, { until: 'fresh test' });
  return { job, proportions, ticket };
}

const LOW_CEMENT = [
  { kind: 'cement', weight: '2300 lb' },
  { kind: 'fly-ash', weight: '400 lb' },
];

const judgementOf = (job: Job, kind = 'batch') =>
  judgedAgain(job.file).record(job.last(kind).id)?.body.judgement;
const finish = (job: Job) => work(job, { from: 'fresh test' }).conclusion;

test('a ticket within its limits passes, is worked again to the same result, and ships clean', () => {
  const { job, ticket } = proportioned();
  job.enter('batch', ticket);
  const stored = JSON.parse(JSON.stringify(job.last('batch').body.judgement));
  expect(stored.verdict).toBe('pass');
  const again = judge(calculationNamed(stored.calculation)!, stored.input, stored.limits);
  expect(again).toEqual(stored);
  expect(finish(job).outcome).toBe('clean');
});

test('a load that is out opens a nonconformance if it is placed', () => {
  const { job, ticket } = proportioned();
  job.enter('batch', { ...ticket, cementitiousMaterials: LOW_CEMENT });
  expect(job.nonconformances).toHaveLength(1);
  job.correct(job.last('batch'), { cementitiousMaterials: undefined });
  work(job, { from: 'fresh test', until: 'release' });
  expect(() => job.enter('release', {})).toThrow(/NC-0001 decided/);
});

test('a load that is out and turned away is routine', () => {
  const { job, ticket } = proportioned();
  job.enter('batch', {
    ...ticket,
    loadNumber: 2,
    cementitiousMaterials: LOW_CEMENT,
    turnedAway: true,
  });
  expect(judgementOf(job)?.verdict).toBe('fail');
  expect(finish(job).outcome).toBe('clean');
});

describe('an incomplete ticket never passes, is named on the certificate, and shuts no gate', () => {
  test.each<[string, (ticket) => object, string]>([
    ['a missing admixture', () => ({ admixtures: [] }), 'Air-mix 200'],
    ['a missing aggregate', ({ aggregates }) => ({ aggregates: [aggregates[0]] }), 'Stone'],
    [
      'an aggregate with no moisture',
      ({ aggregates: [sand, stone] }) => ({
        aggregates: [{ ...sand, freeMoisture: undefined }, stone],
      }),
      'Sand',
    ],
    [
      'a material that the mix lacks',
      ({ admixtures }) => ({ admixtures: [...admixtures, { name: 'Retarder', dose: '9 oz' }] }),
      'Retarder',
    ],
    ['no volume', () => ({ volume: undefined }), 'weights'],
    ['no water', () => ({ addedWater: undefined }), 'water'],
    [
      'totals alone, as before the mix had proportions',
      ({ aggregates }) => ({
        cementitious: '2805 lb',
        cementitiousMaterials: undefined,
        admixtures: undefined,
        aggregates: aggregates.map((each) => ({ ...each, stockpileId: undefined })),
      }),
      'Fly ash',
    ],
  ])('%s', (_what, change, named) => {
    const { job, ticket } = proportioned();
    job.enter('batch', { ...ticket, ...change(ticket) });
    expect(judgementOf(job)?.verdict).toBe('incomplete');
    const conclusion = finish(job);
    expect(conclusion.outcome).toBe('clean');
    expect(JSON.stringify(conclusion)).toMatch(RegExp(`load 1 is incomplete: [^"]*${named}`));
  });
});

test('one figure for the cementitious materials is judged by their sum', () => {
  const { job, ticket } = proportioned();
  job.enter('batch', { ...ticket, cementitiousMaterials: undefined, cementitious: '2700 lb' });
  expect(judgementOf(job)?.verdict).toBe('fail');
});

test('a ticket that weighs nothing has nothing to judge', () => {
  const { job } = proportioned();
  job.enter('batch', { ticket: '1041', volume: '4 yd3' });
  expect(judgementOf(job)).toBeUndefined();
  expect(finish(job).outcome).toBe('clean');
});

test('proportions that are given or revised after the placing are for later pours', () => {
  const before = proportioned({ isGiven: false, project: { agencies: ['wsdot-2026'] } });
  before.job.revise(before.job.mixId, { proportions: before.proportions });
  before.job.enter('batch', { ...before.ticket, cementitiousMaterials: LOW_CEMENT });
  expect(judgementOf(before.job)?.calculation).toBe('batch-water');

  const { job, ticket, proportions } = proportioned();
  const cementitiousMaterials = [
    { kind: 'cement', weight: '575 lb' },
    proportions.cementitiousMaterials[1],
  ];
  job.revise(job.mixId, { proportions: { ...proportions, cementitiousMaterials } });
  job.enter('batch', { ...ticket, cementitiousMaterials: LOW_CEMENT });
  expect(judgementOf(job)?.verdict).toBe('fail');
});

test("a plant's own copy of a specification takes the limits on weights from its original", () => {
  const job = new Job();
  const copy = { name: 'Ours', version: 1, copyOf: 'pci' };
  job.revise(job.projectId, { base: job.plant.enter('engineer', 'specification', copy).id });
  const { proportions, ticket } = proportioned();
  const stockpileId = job.plant.enter('engineer', 'stockpile', {
    name: 'Sand',
    grading: 'fine',
  }).id;
  job.revise(job.mixId, {
    proportions: { ...proportions, aggregates: [{ stockpileId, weight: '3000 lb' }] },
  });
  job.enter('batch', { ...ticket, aggregates: [], cementitiousMaterials: LOW_CEMENT });
  const [cement] = judgementOf(job)!.checks;
  expect(cement).toMatchObject({
    verdict: 'fail',
    specification: 'Ours, version 1',
    mark: 'recalled',
  });
});

describe('yield', () => {
  const relativeYield = { min: '97%', max: '102%' };
  const heavy = { ...GOOD_LOAD, unitWeight: '156 pcf' };

  test('is shown, and not judged without a range', () => {
    const { job, ticket } = proportioned();
    job.enter('batch', ticket);
    job.enter('fresh-test', heavy);
    expect(judgementOf(job)?.values.relativeYield.value).toBeCloseTo(97.94, 2);
    expect(judgementOf(job, 'fresh-test')?.values.relativeYield.value).toBeCloseTo(94.17, 2);
    expect(job.nonconformances).toEqual([]);
  });

  test.each([[['batch', 'fresh-test']], [['fresh-test', 'batch']]])(
    "is judged by the load's own unit weight, in the order %j",
    (order) => {
      const { job, ticket } = proportioned({ proportions: { relativeYield } });
      for (const kind of order) job.enter(kind, kind === 'batch' ? ticket : heavy);
      const failed = order.map((kind) => judgementOf(job, kind)?.verdict === 'fail');
      expect(failed).toEqual([false, true]);
      expect(job.nonconformances).toHaveLength(1);
    },
  );
});

test('refuses a mix that lists a stockpile twice, and a moisture that cannot be', () => {
  const { job, proportions, ticket } = proportioned();
  const [sand] = proportions.aggregates;
  const twice = { ...proportions, aggregates: [sand, sand] };
  expect(() => job.revise(job.mixId, { proportions: twice })).toThrow(/in the mix already/);
  const aggregates = [{ ...sand, freeMoisture: '-100%' }];
  expect(() => job.enter('batch', { ...ticket, aggregates })).toThrow(/more than −100%/);
});
