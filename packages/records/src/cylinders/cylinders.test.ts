import { randomUUID } from 'node:crypto';
import {
  applyEntry,
  clashesOf,
  cylindersOf,
  fileSeenBy,
  loadsOf,
  overrideKind,
  parseEntry,
  releaseStrengthAt,
  strengthResultsOf,
  strengthTestsOf,
  verdictOfLoad,
} from '..';
import { formatPhrase, quantity } from '@castbook/engine';
import fc from 'fast-check';
import { memoryStaff } from '../../test/memory-staff';
import { castLongAgo, day, hour } from '../../test/steps/cast-pour';
import { testFreshConcrete } from '../../test/steps/concrete';
import { breakPair, loadFor, makeCylinders } from '../../test/steps/cylinders';
import { GIRDER, planSharedPour } from '../../test/steps/planning';

const plant = memoryStaff();
const under = (agency) => ({ project: { agencies: [agency] } });
const cast = (options?, plan?) => castLongAgo(plant, options, plan);

const correcting = (recordId, withdrawn?) => ({
  corrects: { recordId, reason: 'Slip', withdrawn },
});
const RELEASE = 'Release strength';
const DESIGN = 'Design strength';

describe('release strength', () => {
  it('waits after a low break, with no nonconformance, and opens on a later test', async () => {
    const pour = await cast();
    expect(await pour.verdict(RELEASE)).toBe('incomplete');
    await pour.breaks(1, 'release', 4100, hour(14));
    expect(await pour.verdict(RELEASE)).toBe('fail');
    expect(releaseStrengthAt(await pour.file())).toBeUndefined();

    await pour.breaks(2, 'release', 4500, hour(16));
    expect(await pour.verdict(RELEASE)).toBe('pass');
    expect(await pour.verdict(RELEASE, hour(15))).toBe('fail');
    expect(releaseStrengthAt(await pour.file())).toBe(hour(16));
    expect(await pour.opened()).toEqual([]);
  });

  it('averages one sitting, so that a good cylinder cannot be picked', async () => {
    const pour = await cast();
    await pour.breaks(1, 'release', 4100, hour(14));
    await pour.breaks(2, 'release', 4700, hour(14.1));
    const [test, ...others] = strengthTestsOf(await pour.file());
    expect(others).toEqual([]);
    expect(test.judgement.values.mean.value).toBe(4400);
    expect(await pour.verdict(RELEASE)).toBe('fail');
  });

  it('is shut again by a later test that is low, even an unfinished one', async () => {
    const pour = await cast(under('wsdot-2026'));
    await pour.breaks(1, 'release', 4800, hour(14));
    expect(await pour.verdict(RELEASE)).toBe('incomplete');
    await pour.breaks(2, 'release', 4800, hour(15));
    expect(await pour.verdict(RELEASE)).toBe('pass');
    await pour.breaks(5, 'release', 4000, hour(17));
    expect(await pour.verdict(RELEASE)).toBe('fail');
  });

  it("does not let one load's pass excuse another", async () => {
    const pour = await cast();
    const setId = await makeCylinders(plant.technician, pour.pourId, hour(2), { loadNumber: 2 });
    await pour.breaks(1, 'release', 4000, hour(14));
    const other = { setId, cylinder: 1, purpose: 'release', load: loadFor(5500) };
    await pour.record('cylinder-break', other, hour(16));
    expect(await pour.verdict(RELEASE)).toBe('fail');
  });

  it("takes WSDOT 1997's second pair as a test of its own, once", async () => {
    const groups = [
      { use: 'release', count: 2, cure: 'product' },
      { use: 'design', count: 2, cure: 'standard' },
      { use: 'spare', count: 4, cure: 'product' },
    ];
    const pour = await cast({ ...under('wsdot-1997'), set: { groups } });
    await breakPair(plant.technician, pour.pourId, 'release', hour(14), 4200);
    expect(await pour.due()).toEqual(expect.arrayContaining(['Break A5: release']));
    await breakPair(plant.technician, pour.pourId, 'release', hour(14.1), 4400);
    await breakPair(plant.technician, pour.pourId, 'release', hour(14.2), 4520);
    const tests = strengthTestsOf(await pour.file());
    expect(tests.map(({ cylinders }) => cylinders.length)).toEqual([2, 4]);
    expect(await pour.verdict(RELEASE)).toBe('fail');
  });

  it('follows a correction and a withdrawal, and ends its history on the truth', async () => {
    const pour = await cast(under('wsdot-2026'));
    const first = await pour.breaks(1, 'release', 4000, hour(14));
    const second = await pour.breaks(2, 'release', 5000, hour(14.1));
    expect(await pour.verdict(RELEASE)).toBe('fail');
    await pour.breaks(1, 'release', 4900, undefined, correcting(first));
    expect(await pour.verdict(RELEASE)).toBe('pass');
    expect(await pour.verdict(RELEASE, hour(14.05))).toBe('incomplete');

    await pour.breaks(2, 'release', 5000, undefined, correcting(second, true));
    expect(await pour.verdict(RELEASE)).toBe('incomplete');
    expect((await pour.file()).records.at(-1)!.body.judgement!.verdict).toBe('incomplete');
  });

  it('keeps its verdict when the mark is changed, but does not release on it', async () => {
    const pour = await cast();
    await pour.breaks(1, 'release', 4600, hour(14));
    const definition = plant.definition(pour.markId);
    const { projectId, name } = definition.data;
    const raised = { ...GIRDER, projectId, name, releaseStrength: '5000 psi' };
    await plant.engineer.add('mark', raised, correcting(definition.recordId));
    expect(strengthTestsOf(await pour.file())[0].judgement.verdict).toBe('pass');
    expect(await pour.verdict(RELEASE)).toBe('pass');
    expect(await pour.verdict(`${RELEASE}, as revised`)).toBe('fail');
  });

  it('counts one of two entries for a cylinder, and shows them as a clash', async () => {
    const pour = await cast(under('wsdot-2026'));
    await Promise.all([1, 2].map(() => pour.breaks(1, 'release', 5000, hour(14))));
    expect(clashesOf(await pour.file())).toHaveLength(1);
    expect(await pour.verdict(RELEASE)).toBe('incomplete');
  });

  it('is shown by maturity only with a project override, and until a low cylinder', async () => {
    const points = [
      { maturity: '400 C*h', strength: '3000 psi' },
      { maturity: '800 C*h', strength: '6000 psi' },
    ];
    const pour = await cast({ mix: { strengthCurve: { tests: 30, points } } });
    const estimate = { projectId: pour.projectId, maturity: '700 C*h' };
    const { record } = await pour.record('maturity-estimate', estimate, hour(14));
    expect(record.body.judgement.input.estimated).toBeCloseTo(5250);
    expect(await pour.verdict(RELEASE)).toBe('incomplete');

    const agreed = { projectId: pour.projectId, approver: 'Owner', agreement: 'Letter 1' };
    await plant.engineer.add(overrideKind.name, {
      ...agreed,
      rule: 'strength.by-maturity',
      lower: { amount: '100%' },
    });
    await pour.record('maturity-estimate', estimate, hour(15));
    expect(await pour.verdict(RELEASE)).toBe('pass');
    expect(releaseStrengthAt(await pour.file())).toBe(hour(15));
    await pour.breaks(1, 'release', 4000, hour(16));
    expect(await pour.verdict(RELEASE)).toBe('fail');
  });

  it('is the same in whatever order the tablets send their breaks', async () => {
    const pour = await cast(under('wsdot-1997'));
    const start = await pour.file();
    const writing = { author: pour.placing.author, receivedAt: day(59) };
    const testsAfter = (entries) => {
      const file = entries.reduce(
        (before, entry) => applyEntry(before, entry, writing).file,
        start,
      );
      return strengthTestsOf(file).map(({ basis, record }) => [
        basis,
        record!.body.judgement!.verdict,
      ]);
    };
    const aBreak = fc.tuple(fc.integer({ min: 4100, max: 4900 }), fc.integer({ min: 0, max: 12 }));

    const isOrderFree = fc.property(fc.array(aBreak, { minLength: 2, maxLength: 6 }), (breaks) => {
      const entries = breaks.map(([psi, step], index) =>
        parseEntry({
          id: randomUUID(),
          kind: 'cylinder-break',
          measuredAt: hour(14 + step / 6 + index / 100),
          confirmed: true,
          data: { setId: pour.setId, cylinder: index + 1, purpose: 'release', load: loadFor(psi) },
        }),
      );
      expect(testsAfter(entries.toReversed())).toEqual(testsAfter(entries));
    });
    fc.assert(isOrderFree, { seed: 1, numRuns: 25 });
  });
});

describe('design strength', () => {
  it.each([
    ['wsdot-1997', ['standard'], 'incomplete'],
    ['wsdot-1997', ['product'], 'pass'],
    ['wsdot-1997', ['product', 'standard'], 'pass'],
    ['wsdot-2026', ['standard'], 'incomplete'],
    ['wsdot-2026', ['product'], 'pass'],
  ])('under %s, early pairs cured as %j are %s for shipping', async (agency, cures, verdict) => {
    const early = cures.map((cure, week) => ({
      use: 'design',
      count: 2,
      cure,
      age: `${7 * week + 7} d`,
    }));
    const groups = [{ use: 'design', count: 2, cure: 'standard' }, ...early];
    const pour = await cast({ ...under(agency), set: { groups }, isReleased: true });
    for (const week of cures.keys()) {
      for (const cylinder of [3, 4])
        await pour.breaks(cylinder + 2 * week, 'design', 7000, day(7 * week + 7));
    }
    expect(await pour.verdict(DESIGN)).toBe(verdict);
    for (const cylinder of [1, 2]) await pour.breaks(cylinder, 'design', 7000, day(28));
    expect(await pour.verdict(DESIGN)).toBe('pass');
  });

  it('is met by an early test until one at age fails, which cores can answer', async () => {
    const pour = await cast({ isReleased: true });
    await breakPair(plant.technician, pour.pourId, 'design', day(7), 6100);
    expect(await pour.verdict(DESIGN)).toBe('pass');
    await pour.breaks(5, 'design', 5500, day(28));
    expect([await pour.verdict(DESIGN), await pour.opened()]).toEqual(['incomplete', []]);
    await pour.breaks(6, 'design', 6200, day(29));
    expect(await pour.verdict(DESIGN)).toBe('fail');
    expect((await pour.opened()).map(({ pieces }) => pieces.length)).toEqual([2]);

    const core = { diameter: '4 in', length: '8 in', load: loadFor(5200) };
    await pour.record(
      'core-test',
      { pieceId: pour.pieceIds[0], cores: [core, core, core] },
      day(30),
    );
    expect(await pour.verdict(DESIGN)).toBe('pass');
    expect(await pour.verdict(DESIGN, day(59), pour.pieceIds[1])).toBe('fail');
  });

  it('becomes a nonconformance when a corrected placing makes an early test one at age', async () => {
    const pour = await cast();
    await breakPair(plant.technician, pour.pourId, 'design', day(26), 5500);
    expect([await pour.verdict(DESIGN), await pour.opened()]).toEqual(['incomplete', []]);
    await pour.record('placing', { alreadyDone: true }, day(-2), correcting(pour.placing.id));
    expect(await pour.verdict(DESIGN)).toBe('fail');
    expect(await pour.opened()).toHaveLength(1);
  });

  it('waits for every planned companion to be broken or discarded', async () => {
    const groups = [{ use: 'design', count: 3, cure: 'standard' }];
    const pour = await cast({ set: { groups } });
    await breakPair(plant.technician, pour.pourId, 'design', day(28));
    expect(await pour.verdict(DESIGN)).toBe('incomplete');
    const dropped = { setId: pour.setId, cylinder: 3, reason: 'Dropped' };
    await pour.record('cylinder-discard', dropped, day(28));
    expect(await pour.verdict(DESIGN)).toBe('pass');
  });

  it("goes by the mark's own design age", async () => {
    const pour = await cast({ mark: { designAge: '56 d' } });
    expect(await pour.due()).toContain('Break A3: 56 days');
    await breakPair(plant.technician, pour.pourId, 'design', day(28), 5000);
    expect(await pour.opened()).toEqual([]);
  });

  it('is judged for each project of a shared pour by its own marks', async () => {
    const pour = await cast({ other: { mark: { designStrength: '8000 psi' } } }, planSharedPour);
    await breakPair(plant.technician, pour.pourId, 'design', day(28), 7000);
    expect(await pour.verdict(DESIGN)).toBe('pass');
    expect(await pour.verdict(DESIGN, day(59), pour.other.pieceIds[0])).toBe('fail');
    expect((await pour.opened()).map((nc) => nc.projectId)).toEqual([pour.other.projectId]);

    const seen = fileSeenBy({ projectIds: [pour.projectId] }, await pour.file())!;
    expect(JSON.stringify(seen)).not.toContain('"required":8000');
    expect(strengthTestsOf(seen).map((test) => test.record?.body.judgement?.verdict)).toEqual([
      'pass',
    ]);
  });

  it("calls for Nebraska's size and its retest at 56 days", async () => {
    const pour = await cast(under('nebraska-1997'));
    expect(cylindersOf(await pour.file())[0].size).toBe('6x12');
    await breakPair(plant.technician, pour.pourId, 'release', hour(16));
    await breakPair(plant.technician, pour.pourId, 'design', day(28), 5800);
    expect(await pour.due()).toEqual([
      'Break A7: retest at 56 days',
      'Break A8: retest at 56 days',
    ]);
    for (const cylinder of [7, 8]) await pour.breaks(cylinder, 'design', 6300, day(56));
    expect(strengthTestsOf(await pour.file()).at(-1)!.judgement.warnings).toEqual([]);
    expect(await pour.verdict(DESIGN)).toBe('pass');
    expect((await pour.opened()).map(({ status }) => status)).toEqual(['open']);
  });

  it("gives each result once, for the mix's acceptance", async () => {
    const pour = await cast({ mix: { specifiedStrength: '7000 psi' } }, planSharedPour);
    await breakPair(plant.technician, pour.pourId, 'release', hour(16), 5000);
    await breakPair(plant.technician, pour.pourId, 'design', day(28), 6200);
    const file = await pour.file();
    const results = strengthResultsOf(file);
    expect(results).toMatchObject([
      { age: 16, cure: 'product', strength: 5000, isAcceptanceTest: false },
      { age: quantity(28, 'd'), cure: 'standard', strength: 6200, isAcceptanceTest: true },
    ]);
  });
});

describe('a break', () => {
  it.each([
    [{ cylinder: 99 }, hour(16), 400, 'cylinder'],
    [{}, hour(-1), 400, 'measuredAt'],
    [{ length: '3 in' }, hour(16), 400, 'length'],
    [{ load: '63 lb' }, hour(16), 422, 'load'],
    [{ diameter: '3.5 in' }, hour(16), 422, 'diameter'],
  ])('is refused or queried: %j', async (change, measuredAt, status, field) => {
    const { pourId, setId } = await cast({ pieces: 1 });
    const data = { setId, cylinder: 1, purpose: 'release', load: '63 kip', ...change };
    const reply = await plant.technician.attempt('cylinder-break', data, { pourId, measuredAt });
    expect([reply.status, reply.body.error.field]).toEqual([status, field]);
  });
});

describe('fresh concrete', () => {
  const FRESH = 'Fresh concrete tested';
  const ranges = { slump: { min: '3 in', max: '7 in' }, air: { min: '4%', max: '8%' } };
  const detailOf = async (pour) =>
    formatPhrase((await pour.conditions(FRESH))[0].detail, { units: 'us', timeZone: 'UTC' });
  const loadVerdicts = async ({ pourId }) => {
    const file = await plant.technician.file(pourId);
    return loadsOf(file).map((load) => verdictOfLoad(file, load));
  };

  it('is needed for release, and says what a mix with only a slump range leaves unjudged', async () => {
    const pour = await cast();
    expect(await pour.verdict(FRESH)).toBe('incomplete');
    const { record } = await testFreshConcrete(plant.technician, pour.pourId, hour(0));
    expect(record.body.judgement.verdict).toBe('incomplete');
    expect(await pour.verdict(FRESH)).toBe('pass');
    expect(await detailOf(pour)).toMatch(/no range: air content/);
    expect(await loadVerdicts(pour)).toEqual([undefined]);
  });

  it('does not pass a slump that had no range, until it is judged by one', async () => {
    const pour = await cast({ mix: { ranges: undefined } });
    await pour.record('fresh-test', { slump: '11 in' }, hour(0));
    expect(await pour.verdict(FRESH)).toBe('incomplete');
    expect(await detailOf(pour)).toMatch(/^Load 1 had no slump range/);

    const { name } = (await pour.file()).definitions.withId(pour.mixId)!;
    await plant.engineer.add(
      'mix',
      { name, unitWeight: '150 pcf', ranges },
      correcting(pour.mixId),
    );
    expect(await pour.verdict(FRESH)).toBe('fail');
  });

  it('opens a nonconformance only for a failed load that was placed', async () => {
    const pour = await cast({ mix: { ranges } });
    const test = (more) => testFreshConcrete(plant.technician, pour.pourId, hour(0), more);
    await test({ loadNumber: 2, slump: '9 in', outcome: 'turned-away' });
    await test({ loadNumber: 3, air: '3%', outcome: 'adjusted' });
    expect([await pour.verdict(FRESH), await pour.opened()]).toEqual(['incomplete', []]);
    await test({ loadNumber: 3 });
    expect(await pour.verdict(FRESH)).toBe('pass');
    await test({ loadNumber: 4, slump: '7 1/4 in' });
    expect((await loadVerdicts(pour)).at(-1)).toBe('fail');
    expect(await pour.verdict(FRESH)).toBe('fail');
    expect(await pour.opened()).toHaveLength(1);
  });

  it('needs every test that has a limit, in one entry or several', async () => {
    const pour = await cast({ mix: { ranges }, ...under('wsdot-2026') });
    await pour.record('fresh-test', { slump: '5 in' }, hour(0));
    expect(await detailOf(pour)).toBe('Load 1 is incomplete: air content, placing temperature.');
    expect(await loadVerdicts(pour)).toEqual(['incomplete']);
    await pour.record('fresh-test', { air: '5%', temperature: '90 F' }, hour(0.1));
    expect(await loadVerdicts(pour)).toEqual(['pass']);
    expect(await pour.verdict(FRESH)).toBe('pass');
  });

  it("counts the aggregates' moisture against the mix's water", async () => {
    const pour = await cast({ mix: { waterPerVolume: '10 pcf' } });
    const batch = { volume: '4 yd3', addedWater: '129.5 gal' };
    const dry = await pour.record('batch', batch, hour(0));
    const aggregates = [{ weight: '5200 lb', freeMoisture: '4%' }];
    const wet = await pour.record('batch', { ...batch, loadNumber: 2, aggregates }, hour(0));
    expect([dry, wet].map(({ record }) => record.body.judgement.verdict)).toEqual(['pass', 'fail']);
    expect(await pour.opened()).toHaveLength(1);
  });

  it("refuses a mix's range that is upside down", async () => {
    const mix = { name: 'M', unitWeight: '150 pcf', ranges: { air: { min: '8%', max: '4%' } } };
    expect((await plant.engineer.attempt('mix', mix)).body.error.field).toBe('ranges.air.min');
  });
});
