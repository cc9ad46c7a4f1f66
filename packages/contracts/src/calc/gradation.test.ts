import { gradationCalc } from './gradation';
import { runCalc } from './run-calc';

const STONE = {
  '1"': '0 lb',
  '3/4 in': '1 lb',
  '9.5 mm': '12 lb',
  '#4': '6 lb',
  'No. 8': '0.6 lb',
};

function calc(changes: object) {
  const retained = { ...STONE, Pan: '181.4 g' };
  return runCalc(gradationCalc, { grading: 'No. 67', dryMass: '9.072 kg', retained, ...changes });
}

it.each(['No. 67', '67', 'no-67'])(
  'reads sieves and masses in either system, for %s',
  (grading) => {
    expect(calc({ grading })).toMatchObject({
      verdict: 'pass',
      values: { 'passing 3/8 in': { value: expect.closeTo(35, 1), unit: '%' } },
    });
  },
);

it.each([
  [{ grading: 'No. 5' }, 'grading'],
  [{ retained: { 'No. 5': '1 g' } }, 'retained'],
  [{ retained: { 'No. 30': '1 g', '600 µm': '1 g' } }, 'retained'],
  [{ retained: { pan: '-1 g' } }, 'retained.pan'],
  [{ dryMass: '0 g' }, 'dryMass'],
])('refuses %j', (changes, field) => {
  expect(calc(changes)).toMatchObject({ error: { field } });
});
