import { Definitions, describeData, limitsInForce, moistureOf, sieveAnalysisKind } from '..';
import { Plant } from '../../test/plant';

const GRAMS = { in3_8: 0, no4: 30, no8: 120, no16: 180, no30: 220, no50: 260, no100: 150, pan: 40 };
const retained = Object.fromEntries(Object.entries(GRAMS).map(([at, g]) => [at, `${g} g`]));

function sandPile(data: object = {}, plant = new Plant()) {
  const sand = { name: 'Sand', grading: 'fine', ...data };
  const stockpileId = plant.enter('engineer', 'stockpile', sand).id;
  const enter = (kind: string, test: object, envelope = {}) =>
    plant.enter('technician', kind, { stockpileId, ...test }, envelope);
  const sieve = () => enter('sieve-analysis', { dryMass: '1 kg', retained }).body.judgement!;
  return { enter, sieve };
}

describe('a sieve analysis', () => {
  it("is judged by its stockpile's specifications and design", () => {
    expect(sandPile().sieve()).toMatchObject({
      verdict: 'pass',
      values: { finenessModulus: { value: expect.closeTo(2.83) } },
    });
    expect(sandPile({ agencies: ['njdot-2019'] }).sieve().verdict).toBe('incomplete');
    expect(sandPile({ designFinenessModulus: 2.5 }).sieve().verdict).toBe('fail');
  });

  it("is judged by the plant's own copy, which has the published limits that it did not change", () => {
    const plant = new Plant();
    const limit = {
      rule: 'aggregate.passing',
      when: { grading: ['fine'], sieve: ['no30'] },
      upper: { amount: '40%' },
      source: 'QC manual',
    };
    const own = { name: 'Ours', version: 1, copyOf: 'pci', limits: [limit], removed: [] };
    const base = plant.enter('engineer', 'specification', own).id;
    const { checks } = sandPile({ base }, plant).sieve();
    expect(checks.filter(({ verdict }) => verdict !== 'pass')).toMatchObject([
      { subject: 'No. 30', mark: 'plant' },
    ]);
    expect(checks).toHaveLength(10);
  });

  it('is described sieve by sieve, with each mass as it was typed', () => {
    const masses = { dryMass: '1.25 kg', retained: { no4: '0.045 lb' } };
    const { data } = sandPile().enter('sieve-analysis', masses).body;
    expect(describeData(sieveAnalysisKind, data, new Definitions([])).slice(1)).toMatchObject([
      { title: 'Dry sample', value: ['1.25 kg'] },
      { title: 'No. 4', value: ['0.045 lb'] },
    ]);
  });

  it("adds nothing to a project's limits", () => {
    const project: any = { id: 'job', data: { base: 'pci', agencies: ['njdot-2019'] } };
    const rules = limitsInForce(project, new Definitions([])).map(({ rule }) => rule);
    expect(rules.filter((rule) => rule.startsWith('aggregate.'))).toEqual([]);
  });
});

describe('a stockpile', () => {
  it.each([
    [{ base: 'njdot-2019' }, 'base'],
    [{ grading: 'no-57', designFinenessModulus: 2.8 }, 'designFinenessModulus'],
  ])('refuses %j', (data, field) => {
    expect(() => sandPile(data)).toThrow(expect.objectContaining({ field }));
  });
});

describe('a moisture test', () => {
  const masses = { wetMass: '10.5 lb', dryMass: '10 lb' };

  it('gives free moisture only where the absorption is known', () => {
    const tested = (pile: object) => moistureOf(sandPile(pile).enter('moisture-test', masses));
    expect(tested({ absorption: '1.2%' })).toEqual({ total: 5, free: 3.8 });
    expect(tested({})).toEqual({ total: 5, free: undefined });
  });

  it('asks about a moisture that no stockpile holds', () => {
    const slip = { ...masses, wetMass: '105 lb' };
    expect(() => sandPile().enter('moisture-test', slip, { confirmed: false })).toThrow(
      expect.objectContaining({ doubts: [expect.objectContaining({ field: 'dryMass' })] }),
    );
  });
});
