import { CALC_KINDS, runCalc } from './run-calc';

const calc = (name, input) =>
  runCalc(
    CALC_KINDS.find((kind) => kind.name === name),
    input,
  );

const TENDON = { method: 'post-tension', finalForce: '40 kip', expectedElongation: '10 in' };
const CURE = { placedAt: '2026-04-01T15:00:00Z', releasedAt: '2026-04-01T16:00:00Z' };

test('null is a missing value: incomplete for a measurement, refused for a required field', () => {
  const measured = { force: '40 kip', elongation: null };
  expect(calc('stressing', { ...TENDON, area: null, measured }).verdict).toBe('incomplete');
  expect(calc('stressing', { ...TENDON, finalForce: null }).error.field).toBe('finalForce');
});

test.each([
  '2026-04-01 09:30:00-06:00',
  '2026-04-01T09:30-06:00',
  '2026-04-01T09:30:00.000-0600',
  '2026-04-01 09:30:00-06',
  '2026-04-01 21:00:00 +0530',
  '2026-04-01T15:30Z',
])('%s is half an hour after placing', (at) => {
  const readings = [
    [CURE.placedAt, 20],
    [at, 20],
  ];
  const { values } = calc('curing', { ...CURE, channels: [{ unit: 'C', readings }] });
  expect(values.equivalentAge.value).toBeCloseTo(0.5, 9);
});

test('a time with no offset is refused, and its entry is named', () => {
  const readings = [
    [CURE.placedAt, 20],
    ['2026-04-01 15:30', 20],
  ];
  expect(calc('curing', { ...CURE, channels: [{ unit: 'C', readings }] }).error).toEqual({
    field: 'channels.0.readings',
    message: expect.stringMatching(/^Entry 2: .*offset/),
  });
});

test('a refusal in a list names the list, or the field within its entry', () => {
  expect(calc('stressing', { ...TENDON, spec: ['pci', 'ohio'] }).error.field).toBe('spec');
  const set = { purpose: 'release', required: '4 ksi', specimens: [{ diameter: '0 in' }] };
  expect(calc('cylinders', set).error.field).toBe('specimens.0.diameter');
});
