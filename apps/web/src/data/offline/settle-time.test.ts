import { DAY_MS, HOUR_MS } from '@castbook/engine';
import fc from 'fast-check';
import { settleTime } from './settle-time';

const CONTACT = Date.parse('2026-03-07T11:00:00Z');

/** A reading at `hours` after the last contact, from a clock that is `error` ahead. */
function reading(hours: number, error: number, believed: number, epochMs: number) {
  return {
    deviceMs: CONTACT + hours * HOUR_MS + error,
    offsetMs: -believed,
    epochMs,
    contactMs: CONTACT,
  };
}

test('within a shift, a clock that goes days wrong before or after an entry never moves it', () => {
  const days = fc.integer({ min: -3, max: 3 }).map((count) => count * DAY_MS);
  const hours = fc.integer({ min: 0, max: 10 });
  fc.assert(
    fc.property(
      days,
      days,
      hours,
      hours,
      fc.boolean(),
      (first, second, until, wait, movedFirst) => {
        const saved = reading(until, movedFirst ? second : first, first, 0);
        const checked = reading(until + wait, second, second, 9 * DAY_MS);
        expect(settleTime(saved, checked)).toEqual({ ms: CONTACT + until * HOUR_MS, isSure: true });
      },
    ),
    { seed: 6 },
  );
});

test('a move shorter than the time offline is in doubt, unless the page saw none since', () => {
  const saved = reading(2, HOUR_MS, 0, 0);
  expect(settleTime(saved, reading(8, HOUR_MS, HOUR_MS, DAY_MS)).isSure).toBe(false);
  const unmoved = settleTime(saved, reading(8, HOUR_MS, HOUR_MS, 0));
  expect(unmoved).toEqual({ ms: CONTACT + 2 * HOUR_MS, isSure: true });
});

test('a clock that was wrong only for a while gives no time in the future, and a doubt', () => {
  const settled = settleTime(reading(2, DAY_MS, 0, 0), reading(3, 0, 0, DAY_MS));
  expect(settled).toEqual({ ms: CONTACT + 3 * HOUR_MS, isSure: false });
});
