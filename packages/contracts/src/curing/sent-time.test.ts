import { readSentReadings } from './live-sensors';

const AT = '2026-03-07T23:10:00.000Z';

function timesOf(...extras: object[]) {
  const readings = extras.map((extra) => ({ sensor: 'TC-1', temperature: '70 F', ...extra }));
  return readSentReadings({ readings }).map(({ at }) => at);
}

test.each([
  { at: '2026-03-07T17:10:00-06:00' },
  { time: '2026-03-07 23:10:00Z' },
  { Timestamp: Date.parse(AT) },
  { ts: Date.parse(AT) / 1000 },
  { measured_at: String(Date.parse(AT) / 1000) },
  { time: '17:10', epoch: Date.parse(AT) / 1000 },
  { at: AT, timestamp: '2020-01-01T00:00:00Z' },
])('the time is read from %j', (extra) => {
  expect(timesOf(extra)).toEqual([AT]);
});

test.each([
  ['time', { time: '2026-03-07T23:10:00' }],
  ['ts', { ts: 86_400 }],
  ['date', { date: '2026-03-07' }],
  ['at', { at: 'soon', time: AT }],
])('a reading whose %s is not understood is refused', (field, extra) => {
  expect(() => timesOf(extra)).toThrow(expect.objectContaining({ field: `readings.0.${field}` }));
});

test('a time under an unknown name is refused only if it changes from reading to reading', () => {
  expect(timesOf({ calibrated: AT }, { calibrated: AT, time: null })).toEqual([
    undefined,
    undefined,
  ]);
  expect(() => timesOf({ seen: AT }, { seen: '2026-03-07 17:11' })).toThrow(
    expect.objectContaining({ field: 'readings.1.seen' }),
  );
});
