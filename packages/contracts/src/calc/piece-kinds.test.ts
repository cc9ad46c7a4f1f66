import { PIECE_CALC_KINDS } from './piece-kinds';
import { runCalc } from './run-calc';

const calc = (name: string, input: object) =>
  runCalc(
    PIECE_CALC_KINDS.find((kind) => kind.name === name)!,
    input,
  );

const WEB = { product: 'i-beam', rule: 'product.web-width', memberLength: '30 m', nominal: '6 in' };

test('a dimension typed in other units passes exactly on its limit', () => {
  expect(calc('dimension', { ...WEB, measured: '161.925 mm' })).toMatchObject({
    verdict: 'pass',
    values: { lower: { value: -0.25, unit: 'in' }, upper: { value: 0.375, unit: 'in' } },
  });
});

test('a dimension that nothing limits is never a pass', () => {
  expect(calc('dimension', { ...WEB, product: 'pile', measured: '6 in' })).toMatchObject({
    verdict: 'incomplete',
    checks: [],
  });
});

test("the piece's length is asked for only where the tolerance depends on it", () => {
  const input = { ...WEB, memberLength: undefined, measured: '6 in' };
  expect(calc('dimension', input)).toMatchObject({ verdict: 'pass' });
  for (const product of ['i-beam', 'double-tee']) {
    expect(calc('dimension', { ...input, product, rule: 'product.sweep' })).toMatchObject({
      error: { field: 'memberLength' },
    });
  }
});

test('a variant picks its tolerance', () => {
  const input = {
    product: 'column',
    rule: 'erection.plan-location',
    memberLength: '30 ft',
    nominal: '0 in',
    measured: '-1/2 in',
  };
  expect(calc('dimension', input)).toMatchObject({ verdict: 'fail' });
  expect(calc('dimension', { ...input, variants: { exposure: 'structural' } })).toMatchObject({
    verdict: 'pass',
  });
});

test.each([
  [{ measured: '-6 in' }, 'measured'],
  [{ measured: '6 kip' }, 'measured'],
  [{ rule: 'product.colour' }, 'rule'],
  [{ product: 'constructor' }, 'product'],
  [{ memberLength: '0 ft' }, 'memberLength'],
])('dimension refuses %j', (change, field) => {
  expect(calc('dimension', { ...WEB, ...change })).toMatchObject({ error: { field } });
});

test('camber has no verdict, and takes an age in days', () => {
  const found = calc('camber', {
    length: '50 ft',
    section: { inertia: '20985 in4', weight: '418 plf' },
    concrete: { modulus: '3600 ksi' },
    prestress: { force: '170 kip' },
    eccentricity: { middle: '13 in' },
    storage: { age: '32 days' },
  });
  expect(found).toMatchObject({
    verdict: undefined,
    values: { creepCoefficient: { value: expect.closeTo((1.88 * 8) / 18, 6) } },
  });
});
