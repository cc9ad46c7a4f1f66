import { type CureReading, HOUR_MS } from '@castbook/engine';
import fc from 'fast-check';
import { plotCure } from '.';
import { packReadings, unpackReadings } from '../packed-readings';
import { thinReadings } from '../thin';
import { shareLabels } from './share-labels';
import { timeTicks } from './time-ticks';

const series = fc
  .array(fc.tuple(fc.integer({ min: 0, max: 1e7 }), fc.integer({ min: 0, max: 200 })), {
    minLength: 1,
    size: 'large',
  })
  .map((readings): CureReading[] => readings.sort((a, b) => a[0] - b[0]));

test('packing keeps every reading, and thinning keeps the ends and extremes in order', () => {
  const holds = fc.property(series, (readings) => {
    const [times, values] = [readings.map(([at]) => at), readings.map(([, value]) => value)];
    expect([...unpackReadings(packReadings('F', times, values))]).toEqual(readings);

    const thin = thinReadings(readings, 20);
    expect(thin.length).toBeLessThanOrEqual(24);
    expect(thin.map(([at]) => at)).toEqual(thin.map(([at]) => at).sort((a, b) => a - b));
    expect([thin[0]![0], thin.at(-1)![0]]).toEqual([times[0], times.at(-1)]);
    expect(thin.map(([, value]) => value)).toEqual(
      expect.arrayContaining([Math.min(...values), Math.max(...values)]),
    );
  });
  fc.assert(holds, { seed: 7, numRuns: 50 });
});

test('times stay round through a clock change', () => {
  const span = { from: Date.parse('2026-03-08T00:00Z'), to: Date.parse('2026-03-08T14:00Z') };
  const labels = timeTicks(span, 5, 'America/Chicago').map(({ label }) => label);
  expect(labels).toEqual(['6 PM', '9 PM', 'Mar 8', '3 AM', '6 AM', '9 AM']);
});

test('a reading over its limit is drawn above the line, in the reader’s units', () => {
  const span = { from: 0, to: HOUR_MS };
  const cited = { specification: 'Test', source: 'Test', mark: 'house' } as const;
  const { curves, limits } = plotCure(
    {
      span,
      curves: [
        {
          name: 'A',
          placement: 'concrete',
          readings: [
            [0, 70],
            [HOUR_MS, 160],
          ],
        },
      ],
      lines: [
        { ...span, ...cited, rule: 'curing.peak', title: 'Peak', side: 'upper', temperature: 158 },
      ],
    },
    { width: 600, height: 300 },
    { units: 'si', timeZone: 'UTC' },
  );
  expect(limits[0]!.label).toBe('Max 70 °C');
  expect(curves[0]!.dots.map(({ y }) => y < limits[0]!.y)).toEqual([false, true]);
});

test('limits that lie close together share one label', () => {
  const line = (y: number, label: string) => ({ x: 0, y, side: 'upper' as const, label });
  const lines = shareLabels([line(200, 'Preset 100'), line(191, 'Preset 104'), line(70, 'Max')]);
  expect(lines.map(({ label }) => label)).toEqual(['', 'Preset 100 · Preset 104', 'Max']);
});
