import { LIMIT_FACTS, LIMIT_TERMS, parse, writtenLimitField } from '@castbook/contracts';
import {
  BUILT_IN_SPECIFICATIONS,
  builtInLimits,
  formatPhrase,
  LimitBook,
  PRODUCT_NAMES,
  quantity,
  strictestBand,
} from '@castbook/engine';
import fc from 'fast-check';
import { Definitions } from '../core';
import {
  casesOf,
  figuresOf,
  governingOf,
  limitInWords,
  limitsInForce,
  readLimit,
  scopeKeyOf,
  sharedLimits,
  specificationsOf,
  writeLimit,
} from '.';

const PRODUCTS = Object.keys(PRODUCT_NAMES);

const BUILT_IN = BUILT_IN_SPECIFICATIONS.flatMap(({ limits }) => limits);
const AMOUNTS = { length: 900, width: 20, depth: 45, designWater: 300, required: 8000 };
const words = (phrase: any, units: any = 'us') => formatPhrase(phrase, { units, timeZone: 'UTC' });

function definition(kind: string, id: string, data: any, projectId: string | null = null) {
  return { id, kind, name: id, projectId, retired: false, recordId: id, data };
}

function limitsWith(overrides: object[], agencies: string[] = []) {
  const project = definition('project', 'job', { base: 'pci', agencies }, 'job');
  const all = overrides.map((data, index) =>
    definition('limit-override', `o${index}`, data, 'job'),
  );
  return limitsInForce(project, new Definitions(all));
}

function edges(limits: any[], rule: string, facts: any = {}) {
  const band = new LimitBook(limits).band(rule, facts);
  return [band?.lower?.value, band?.upper?.value];
}

describe('a written limit', () => {
  it.each(['us', 'si'] as const)('gives back every built-in limit, through %s text', (system) => {
    const facts = { ...AMOUNTS, expected: 3, rootStrength: 2 };
    for (const limit of BUILT_IN) {
      const written = parse(writtenLimitField, writeLimit(limit, system));
      const read = { ...limit, ...readLimit(written) };
      expect(scopeKeyOf(read)).toBe(scopeKeyOf(limit));
      expect(Object.keys(read.terms ?? {})).toEqual(Object.keys(limit.terms ?? {}));
      for (const side of ['lower', 'upper'] as const) {
        const [was, is] = [limit, read].map((each) => strictestBand([each], facts)[side]?.value);
        expect(is).toEqual(was === undefined ? undefined : expect.closeTo(was, 5));
      }
    }
  });

  it('has words for every condition and term, and one scope for each built-in limit', () => {
    for (const { limits } of BUILT_IN_SPECIFICATIONS) {
      expect(new Set(limits.map(scopeKeyOf)).size).toBe(limits.length);
    }
    const names = (field: 'when' | 'terms') =>
      BUILT_IN.flatMap((it) => Object.keys(it[field] ?? {}));
    expect(names('when').filter((name) => !LIMIT_FACTS[name])).toEqual([]);
    expect(names('terms').filter((name) => !LIMIT_TERMS[name])).toEqual([]);
  });

  it.each([
    [{ rule: 'product.width', lower: { amount: '1/4 in' } }, 'lower.amount'],
    [{ rule: 'transfer.compression', upper: { amount: '3 ksi' } }, 'upper.amount'],
    [{ rule: 'curing.peak', upper: { amount: '160' } }, 'upper.amount'],
    [{ rule: 'curing.peak', lower: { amount: '100 F' } }, 'lower'],
    [{ rule: 'curing.peak', when: { product: ['pile'] } }, 'when.product'],
    [{ rule: 'concrete.air', lower: { amount: '6%' }, upper: { amount: '2%' } }, 'upper.amount'],
    [{ rule: 'product.length', upper: { amount: '1 in', of: 'length' } }, 'upper.per'],
  ])('refuses %j', (written, field) => {
    expect(() => readLimit(written)).toThrow(expect.objectContaining({ field }));
  });

  it('reads in plain words, in either system', () => {
    const length = BUILT_IN.find(({ rule }) => rule === 'product.length')!;
    expect(words(limitInWords(length))).toBe(`±1/4" per 25'-0" of length, at most 1"`);
    expect(words(limitInWords(length), 'si')).toMatch(/^±6.[34] mm per 7.62 m of length/);
  });
});

describe('an override', () => {
  const wider = { rule: 'product.width', when: { product: ['i-beam'] }, upper: { amount: '1 in' } };

  it('replaces its side of every specification, for its products only', () => {
    const limits = limitsWith([wider], ['wsdot-2026']);
    const facts = { girder: 'standard' };
    expect(edges(limits, 'product.width', { ...facts, product: 'i-beam' })).toEqual([-0.25, 1]);
    expect(edges(limits, 'product.width', { ...facts, product: 'box-beam' })).toEqual([
      -0.25, 0.25,
    ]);
  });

  it('supplies a limit that is by project, but not for another project on the pour', () => {
    const supplied = limitsWith([{ rule: 'strength.by-maturity', lower: { amount: '110%' } }]);
    expect(edges(sharedLimits([supplied]), 'strength.by-maturity')).toEqual([110, undefined]);
    const shared = sharedLimits([supplied, limitsWith([])]);
    expect(new LimitBook(shared).band('strength.by-maturity')).toMatchObject({ lower: undefined });
  });

  it('never widens the band of a project that shares the pour', () => {
    const anyOverride = fc.tuple(fc.constantFrom(...PRODUCTS), fc.integer({ min: 0, max: 32 }));
    const property = fc.property(anyOverride, ([product, sixteenths]) => {
      const upper = { amount: `${sixteenths / 16} in` };
      const ours = limitsWith([
        { rule: 'product.strand-position', when: { product: [product] }, upper },
      ]);
      const facts = { product: 'pile' };
      const [lower, most] = edges(
        sharedLimits([ours, builtInLimits()]),
        'product.strand-position',
        facts,
      );
      return lower === -0.25 && most! <= 0.25;
    });
    fc.assert(property, { seed: 3, numRuns: 40 });
  });
});

describe('a confirmation', () => {
  const peak = BUILT_IN.find(({ rule }) => rule === 'curing.peak')!;
  const confirmed = (figures: string) => {
    const data = { rule: peak.rule, figures: [figures], reference: 'p. 1', by: 'Engineer', at: '' };
    const [pci] = specificationsOf(new Definitions([definition('limit-confirmation', 'c', data)]));
    return pci!.limits.filter((limit) => limit.confirmed);
  };

  it('keeps the mark, and lapses when the figures change', () => {
    expect(confirmed(figuresOf(peak))).toMatchObject([{ mark: 'recalled', upper: 158 }]);
    expect(confirmed(figuresOf({ ...peak, upper: 160 }))).toEqual([]);
  });
});

describe('the governing limits', () => {
  const ofRule = (rule: string) => builtInLimits(['wsdot-2026']).filter((it) => it.rule === rule);

  it('name the strictest on each side', () => {
    const facts = { product: 'i-beam', length: quantity(150, 'ft') };
    const [only, ...others] = casesOf(ofRule('product.length'), facts);
    expect(others).toEqual([]);
    expect(governingOf(only!.limits, 'upper', facts)).toMatchObject([
      { value: 1, limit: { specification: 'PCI, current practice' } },
    ]);
  });

  it('are split only by what makes a difference', () => {
    const cases = casesOf(ofRule('product.sweep'), { product: 'i-beam' });
    expect(cases.map(({ when, limits }) => [when, limits.length])).toEqual([
      [{ stage: ['release'] }, 2],
      [{ stage: ['storage', 'shipping', 'erection'] }, 1],
    ]);
  });

  it('keep limits for different times side by side', () => {
    const governing = governingOf(ofRule('curing.preset'), 'upper', {});
    expect(governing.map(({ value }) => value)).toEqual([104, 100]);
  });
});
